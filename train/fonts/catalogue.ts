// Free fonts, fetched when first needed. None of them is shipped.
import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { writeFile } from 'atomically'
import { withDebianPackage, withNpmPackage } from '../../scripts/setup/sources.ts'
import { packageFolder } from '../../src/engine/paths.ts'
import type { Font } from './font.ts'
import { openFont } from './open-font.ts'

const CACHE = join(packageFolder, '.cache', 'training', 'fonts')

/** For each package, the names of its fonts' files up to the first dot. */
type Listing = Readonly<Record<string, string>>

/** Any other package is Debian's. */
const NPM_PINS: Readonly<Record<string, string>> = {
  'galmuri@2.40.3': 'sha512-eXflXih1AWy2J+jWeT5sGVj4PUCb1bMK7lnwKDKMzEd3lx+F6myuxqp6c0eZlD7EMXOicUYaM+FH7DAoQ7mWbw==',
  '@fontsource/fusion-pixel-10px-monospaced-jp@5.3.0':
    'sha512-0GZlNRX091du52NGMAsPvFw+qMBuxajmt+JVsS2bN47fpC6pU2uB8SdoDzZ3Uykvp5QKmnYX142Xnh+l4sJvmg==',
  '@expo-google-fonts/dotgothic16@0.4.1':
    'sha512-ioNx6IGd+vFbFxWpNxtrOoiE8vecqIOQPsH72V3wyidMpf2AvQ3dUJEBgYoqOtcW7u54zJw39wXciP9yAA40EA==',
  '@expo-google-fonts/press-start-2p@0.4.1':
    'sha512-L6SjPh8qwQ9i34VRNa8XPHH0gYACE1AGcq2MDLGfmBpxDnJnbECuChv6pWO81F2XqPx+V7gUlvSL0rbgh/F6/w==',
  '@expo-google-fonts/kiwi-maru@0.4.1':
    'sha512-Ku9dxRshLkpxOWuCcqRQtJaKcnOolq+hiMIkqPoBTngnDViAppihhWbA4pv/EHr6zlGy3UtNOGupkl5lJThlZw==',
  '@fontsource/fusion-pixel-8px-monospaced-jp@5.3.0':
    'sha512-x0V/5hvu1pYn9lL34vBAn1e4qh7JPKPtLAuKPKt7y0gWehntcwJsVg2GxipSRu/6ErswmZzR4PJjJSw2EfjIrA==',
  '@fontsource/fusion-pixel-12px-monospaced-jp@5.3.0':
    'sha512-eIDqFI6TfpRCCchiPJtZWzHAHHiradMUObBTutAXmeP9Yv0oXRJ7seV0rirKLFXRbp16NWzeSDnXcSkKnpcstw==',
  '@expo-google-fonts/zen-maru-gothic@0.4.1':
    'sha512-DCDiIfyvhsq4geQRW5WBf2cxIU4qdz95RMcBMXsUgCORZUcLQEyKG/UwaRWjEBp+94GnnPEVEklhSa6DGn2raA==',
  '@expo-google-fonts/shippori-mincho@0.4.1':
    'sha512-+nyw31jQWKm8GJLU1kcDYBRJ9jIp/8H6R1RSipkXQMf3+GIKSR3l8zJxuyoeal2+EzFDgo/xFQceM24MItobyA==',
  '@expo-google-fonts/m-plus-rounded-1c@0.4.4':
    'sha512-qGl+hIQLzVL73svgaTktKN8AyQYjYxBG3W2axoxhpVo/KmcICrnVlgFGfuc0r3flQ4KJlnv1UKzmYoRV7sPRpA==',
  '@expo-google-fonts/hachi-maru-pop@0.4.1':
    'sha512-Aay9Y5BoFgYky0ctL9envPSjIPyVQN7eNBekPtL96b7f8n0vF91ZyhaP4DXZvdw36ZuvfW4ANX57kBeNFzAg+A==',
  '@expo-google-fonts/klee-one@0.4.1':
    'sha512-3hMj7H5o3mD6lNPPPew1dezDVe1T+CzxSnNfH0UxdOHhxYSbbnFWPNv5CjCgf7w3zJLLuvE4a9NLEUOE/5FpOQ==',
  '@expo-google-fonts/mochiy-pop-one@0.4.1':
    'sha512-7XCXK3EnKX4lqnYptzioNzmp22wAOtGCyIqEBDC/X74tvNEsQtxfnBkhXTuaDRLPmek60501LvlnDQKcgRWDoQ==',
  '@expo-google-fonts/yuji-syuku@0.4.1':
    'sha512-QJiK59IQ0W0Fme/X4CdxAItpCCNj+iGuz/EAFo02Nce7CtOiHvSKdzzsLAlI2s9fpnLGfsNyDX7jBOOlrJ8Q9Q==',
  '@expo-google-fonts/silkscreen@0.4.2':
    'sha512-3btwlD7Yreei/7IbXmUWW9h9fH7q/GJTNqF2g52fAYbyGqq/nNqnIegD6Wi5ewTnWrD8ZBF1sRim8UHaZFZhNQ==',
}

export const EIGHT_PIXEL_FONTS: Listing = {
  'fonts-misaki': 'misaki_gothic misaki_gothic_2nd misaki_mincho',
  'galmuri@2.40.3': 'Galmuri7 GalmuriMono7',
  '@fontsource/fusion-pixel-8px-monospaced-jp@5.3.0': 'fusion-pixel-8px-monospaced-jp-latin-400-normal',
}

export const LARGER_PIXEL_FONTS: Listing = {
  'galmuri@2.40.3': 'Galmuri9 Galmuri11 Galmuri11-Bold Galmuri11-Condensed Galmuri14',
  'xfonts-shinonome': 'shnmk12 shnmk12maru shnmk12min shnmk14 shnmk14min shnmk16 shnmk16min',
  'xfonts-mplus': 'mplus_j10r mplus_j12r mplus_j10b mplus_j12b',
  'xfonts-efont-unicode': 'b10 b12',
  'xfonts-base': '12x13ja jiskan16 jiskan24 gb16st',
  'xfonts-kaname': 'knmzn12x',
  'xfonts-a12k12': 'k12',
  'xfonts-marumoji': 'maru14 maru16',
  'xfonts-unifont': 'unifont',
  'xfonts-wqy': 'wenquanyi_9pt',
  'xfonts-efont-unicode-ib': 'b12_b b14_b b16_b',
  'xfonts-ayu': 'k18gm k18m k20gm',
  'xfonts-kappa20': 'k20m k20b',
  'xfonts-mona': 'monak12 monak14 monak16',
  '@fontsource/fusion-pixel-12px-monospaced-jp@5.3.0': 'fusion-pixel-12px-monospaced-jp-latin-400-normal',
}

/** Half-width katakana, and Latin. */
export const NARROW_PIXEL_FONTS: Listing = {
  'xfonts-shinonome': 'shnm6x12r shnm7x14r shnm8x16r',
  'xfonts-mplus': 'mplus_j10r-jisx0201 mplus_f12r-jisx0201 mplus_h12r-jisx0201',
  'xfonts-base': '8x16rk 7x14-JISX0201 5x7 clR6x8 clR8x8 clB8x8',
  'xfonts-marumoji': '7x14rkmr',
  '@expo-google-fonts/silkscreen@0.4.2': 'Silkscreen_400Regular Silkscreen_700Bold',
}

export const OUTLINE_FONTS: Listing = {
  'fonts-ipaexfont-mincho': 'ipaexm',
  'fonts-vlgothic': 'VL-PGothic-Regular',
  'fonts-motoya-l-maruberi': 'MTLmr3m',
  'fonts-konatu': 'Konatu',
  'fonts-kiloji': 'kiloji',
  'fonts-seto': 'setofont',
  'fonts-reggae': 'ReggaeOne-Regular',
  'fonts-rocknroll': 'RocknRollOne-Regular',
  'fonts-yusei-magic': 'YuseiMagic-Regular',
  'fonts-ipafont-gothic': 'ipag',
  'fonts-sawarabi-mincho': 'sawarabi-mincho-medium',
  'fonts-yozvox-yozfont-cute': 'YOzBCF',
  '@expo-google-fonts/zen-maru-gothic@0.4.1': 'ZenMaruGothic_400Regular ZenMaruGothic_700Bold',
  '@expo-google-fonts/shippori-mincho@0.4.1': 'ShipporiMincho_700Bold',
  '@expo-google-fonts/m-plus-rounded-1c@0.4.4': 'MPLUSRounded1c_400Regular MPLUSRounded1c_800ExtraBold',
  '@expo-google-fonts/hachi-maru-pop@0.4.1': 'HachiMaruPop_400Regular',
  '@expo-google-fonts/klee-one@0.4.1': 'KleeOne_600SemiBold',
  '@expo-google-fonts/mochiy-pop-one@0.4.1': 'MochiyPopOne_400Regular',
  '@expo-google-fonts/yuji-syuku@0.4.1': 'YujiSyuku_400Regular',
}

/** Never trained on. They come from npm, so that they can be had on any system. */
export const UNSEEN_FONTS: Listing = {
  '@fontsource/fusion-pixel-10px-monospaced-jp@5.3.0': 'fusion-pixel-10px-monospaced-jp-latin-400-normal',
  '@expo-google-fonts/dotgothic16@0.4.1': 'DotGothic16_400Regular',
  '@expo-google-fonts/press-start-2p@0.4.1': 'PressStart2P_400Regular',
  '@expo-google-fonts/kiwi-maru@0.4.1': 'KiwiMaru_400Regular',
}

async function fetchFonts(source: string, names: readonly string[]): Promise<void> {
  async function keep(folder: string): Promise<void> {
    const files = (await readdir(folder, { recursive: true })).filter((file) => /\.(bdf|pcf|gz|ttf|woff)$/.test(file))
    for (const name of names) {
      const file = files.sort().find((each) => basename(each).startsWith(`${name}.`))
      if (!file) throw new Error(`The package ${source} has no font ${name}.`)
      await writeFile(join(CACHE, name), await readFile(join(folder, file)))
    }
  }
  const pin = NPM_PINS[source]
  await (pin ? withNpmPackage(source, pin, keep) : withDebianPackage(source, keep))
}

export async function openFonts(listing: Listing, onNotice: (text: string) => void): Promise<Font[]> {
  const fonts: Font[] = []
  for (const [source, list] of Object.entries(listing)) {
    const names = list.split(' ')
    if (!names.every((name) => existsSync(join(CACHE, name)))) {
      onNotice(`Fetching fonts from ${source}…`)
      await fetchFonts(source, names)
    }
    for (const name of names) fonts.push(await openFont(join(CACHE, name)))
  }
  return fonts
}
