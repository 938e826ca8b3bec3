// Draws resources/icons: one card laid over another. Run `npm run setup`, then `npx tsx scripts/draw-icons.ts`.
import { mkdir, writeFile } from 'node:fs/promises'
import { createCanvas, type SKRSContext2D } from '@napi-rs/canvas'
import { resourcePath } from '../src/engine/paths.ts'
import { registerBundledFonts } from '../src/engine/picture/render-scene.ts'

const [INK, PERSIMMON] = ['#2a2c61', '#ff7a59']
const TRAY_COLOURS = { idle: '#aaaef0', busy: PERSIMMON, live: '#4fce8d', problem: '#ffc94d' }

/** `draw` works on a square of 100 units. */
async function save(name: string, side: number, draw: (context: SKRSContext2D) => void): Promise<void> {
  const canvas = createCanvas(side, side)
  const context = canvas.getContext('2d')
  context.scale(side / 100, side / 100)
  draw(context)
  await writeFile(resourcePath('icons', `${name}.png`), await canvas.encode('png'))
}

function card(context: SKRSContext2D, corner: number, side: number, colour: string): void {
  context.beginPath()
  context.roundRect(corner, corner, side, side, side * 0.22)
  context.fillStyle = colour
  context.fill()
}

function letter(context: SKRSContext2D, text: string, x: number, y: number, size: number): void {
  context.font = `500 ${size}px "Noto Sans JP"`
  context.textAlign = 'center'
  context.fillStyle = INK
  context.fillText(text, x, y)
}

function drawApp(context: SKRSContext2D): void {
  card(context, 4, 92, INK)
  card(context, 16, 44, '#aaaef0')
  letter(context, 'あ', 34.5, 44, 26)
  card(context, 43.5, 43, INK)
  card(context, 46, 38, PERSIMMON)
  letter(context, 'A', 65, 75, 28)
}

/** The front card's colour gives the state. A macOS template has no colour, so there its mark does. */
function drawTray(context: SKRSContext2D, state: string, colour: string | undefined): void {
  card(context, 4, 62, colour ? '#7378d9' : '#000')
  context.globalCompositeOperation = 'destination-out'
  card(context, 26, 78, '#000')
  context.globalCompositeOperation = 'source-over'
  card(context, 34, 62, colour ?? '#000')
  if (!colour) context.globalCompositeOperation = 'destination-out'
  letter(
    context,
    { idle: 'A', busy: '…', live: '▶', problem: '!' }[state] ?? '',
    65,
    state === 'live' ? 79 : 83,
    state === 'live' ? 36 : 48,
  )
}

registerBundledFonts()
await mkdir(resourcePath('icons'), { recursive: true })
await save('app', 512, drawApp)
for (const [state, colour] of Object.entries(TRAY_COLOURS)) {
  await save(`tray-${state}`, 48, (context) => drawTray(context, state, colour))
  await save(`tray-${state}Template`, 18, (context) => drawTray(context, state, undefined))
  await save(`tray-${state}Template@2x`, 36, (context) => drawTray(context, state, undefined))
}
