import { createTheme, type CSSVariablesResolver } from '@mantine/core'
import { t } from '../../core/language/interface/labels.ts'

/** Indigo ink on warm paper. Every pair of text and ground holds 4.5:1 in both schemes. */
export const theme = createTheme({
  fontFamily: '"Noto Sans", system-ui, "Noto Sans JP", "Noto Sans KR", "Noto Sans SC", sans-serif',
  headings: { fontWeight: '500', sizes: { h1: { fontSize: '1.6rem' }, h2: { fontSize: '1.1rem' } } },
  defaultRadius: 'md',
  primaryColor: 'ink',
  primaryShade: { light: 7, dark: 6 },
  respectReducedMotion: true,
  cursorType: 'pointer',
  colors: {
    ink: ['#eff0fc', '#dfe1f7', '#c3c6f0', '#aaaef0', '#959aeb', '#7378d9', '#565bc2', '#45499f', '#373a80', '#2a2c61'],
    dark: [
      '#e6e5f0',
      '#c9cade',
      '#a9aac6',
      '#8a8caf',
      '#41435f',
      '#32344c',
      '#242538',
      '#1b1c29',
      '#161722',
      '#101119',
    ],
    red: ['#fdf0ec', '#fbdcd3', '#f8bcab', '#ffa08a', '#f7866a', '#e8664a', '#c2412a', '#ad3620', '#a02f1b', '#822515'],
  },
  components: {
    Modal: {
      defaultProps: {
        centered: true,
        padding: 'lg',
        closeButtonProps: {
          get 'aria-label'() {
            return t`Close`
          },
        },
      },
    },
    Select: { defaultProps: { allowDeselect: false, checkIconPosition: 'right' } },
  },
})

export const cssVariables: CSSVariablesResolver = () => ({
  variables: { '--accent': '#ff7a59' },
  light: {
    '--page': '#faf8f4',
    '--rail': '#f1eee7',
    '--card': '#ffffff',
    '--line': '#e2ded4',
    '--good': '#1f7a4d',
    '--mantine-color-text': '#22233a',
    '--mantine-color-dimmed': '#5f6078',
    '--mantine-color-placeholder': '#6f7087',
    '--mantine-color-error': '#ad3620',
  },
  dark: {
    '--page': '#1b1c29',
    '--rail': '#161722',
    '--card': '#212233',
    '--line': '#32344c',
    '--good': '#6fd6a0',
    '--mantine-color-ink-light': '#2e3059',
    '--mantine-color-ink-light-hover': '#373a6b',
    '--mantine-color-red-light': '#43292f',
    '--mantine-color-dimmed': '#a9aac6',
    '--mantine-color-placeholder': '#9a9cbb',
    '--mantine-color-error': '#ffa08a',
  },
})
