// The characters that the pixel recogniser can give.
import iconv from 'iconv-lite'

/** Class 0 is any other character: a line that has one is left to PP-OCR. */
const OTHER = '\ufffd'
const SIGNS = ' 、。・…「」『』【】～―♪×○☆★→←々ー！？ⅠⅡⅢⅣⅤ'
/** The second level of JIS X 0208 has 3,390 kanji. These are the ones that games use. */
const RARER_KANJI =
  '丼乖亢仄佇侘俯倅偕傀傲儀儘儚儡冑冥冤凛凰刮刹剋剪勁匣卍卷叛叱吼呂呟咄咆咎咤哄哭哮唸啖喘喩嗅嗚嗜嘔嘲嘯噤囁囮國團址垓埃埒堡壺奢奸妲姜娑婉媚孕孵寇實對屁屏屓峙崑崙嵌巫帛帷幟廣弩彌彗彷彿徊徘徨忿恍恫悍悸惧愕愴慄慟憊憑憚憫懺戮戰扁抉拗拉拮拿挽捏掟揄揉揶搦摯撥撼擲攫敖斂斧旛晰暈曖曰曼朦朧杖枷柩框梟棍棘椒楔楯榴槃槍樓檄檻櫂櫃櫓櫻欒殲毬氣氾沁沐洒涅淹渾溟滲滸漲漿潰澄澤澪濤濱瀑瀕灼炒炙炸烙焉焔煌煥熾燵爛爬牢牲狐狗狡狸狼猊猜猥猾獏獰珀珈琥琲瑕瑙瑪璧甦甕疇疼疾痍痙痺瘡瘴癇癪皓皺盧眈眞眩眷睨瞑瞞瞼矜矮砦碌磊磔礫祀祓祟祠祿禊禍稟穢穹窟竄竈笏筐箋箒箔篭簒籠粛絆絨綺綻緋緻縋縛縷繚繹纏罠羞翔翡翳聊聰肛胚脛脾腋腑腱膀膠膣臀臍臑舐艘艱苺茫茉茸莉菫萬萼蒼蓮蔓蕾薇薔薙藝藪蘇虔蛛蛟蜀蜃蜘蜥蜴蝕蝙蝠蝦螢螺蟲蟷蠍蠢蠱衒袁袂裔褄褪襞覗訝訣訶詛詭誅誑誣誦諍諜諫謀謁謎謗謳譚譬讐豹貂貪貶賁賤賽贄贅贔贖赳趙跋跪踪踵蹂蹙蹲躇躊躓躙躰躱軀軋輛輻轟辟辣迸逅逞邁邂邊邏鄙酊酩醍釉鉈鉤銜鋏錆錚錮鍼鎌鎖鎚鏃鏖鐵鑽閃閻闊闍闢陀隕隘雉雹霆霰霸靄靈靡靭鞘鞭韋頷頽顆顰颯飄餃餞饅饉饒馗駕駱騙騷驕驛骸髏髑髭鬚鬱魁魄魃魍魎魏魑鮑鯱鰐鴉鵺鶯鷲鸞麒麟麾黎黴鼬鼾齟齧齬龍'

const range = (first: string, last: string): string =>
  String.fromCharCode(
    ...Array.from({ length: last.charCodeAt(0) - first.charCodeAt(0) + 1 }, (_, i) => first.charCodeAt(0) + i),
  )

/** Rows 16 to 47 of JIS X 0208. */
function commonKanji(): string {
  const bytes = Array.from({ length: 32 * 94 }, (_, i) => [0xb0 + Math.floor(i / 94), 0xa1 + (i % 94)]).flat()
  return iconv.decode(Buffer.from(bytes), 'euc-jp').replace(/\P{sc=Han}/gu, '')
}

export const KANJI = [...new Set(commonKanji() + RARER_KANJI)]
export const CHARACTERS = [
  ...new Set(OTHER + SIGNS + range('!', '~').replace(/[!?~]/g, '') + range('ぁ', 'ん') + range('ァ', 'ヶ')),
  ...KANJI,
]

const ALIKE: Readonly<Record<string, string>> = {
  '!': '！',
  '?': '？',
  '~': '～',
  '〜': '～',
  '—': '―',
  '─': '―',
  '‥': '…',
  '−': '-',
  '·': '・',
  '’': "'",
  '“': '"',
  '”': '"',
}
const classes = new Map(CHARACTERS.map((character, index) => [character, index]))

export const classOf = (character: string): number =>
  classes.get(ALIKE[character] ?? character) ?? classes.get(character.normalize('NFKC')) ?? 0
