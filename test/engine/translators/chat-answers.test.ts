import { describe, expect, test } from 'vitest'
import { JA_EN, openWithChatModel } from '../../support/translation.ts'

const [DOOR, LOCKED] = ['この扉は鍵がかかっている。', 'This door is locked.']
/** No dictionary helps with this pair. */
const IN_KOREAN = { text: '이 문은 잠겨 있다.', from: 'ko', to: 'en' }

describe.each([{ text: DOOR, ...JA_EN }, IN_KOREAN])('from $from', (line) => {
  test.each([
    `<think>A door.\n\nA gate!</think>\n\n${LOCKED}`,
    `Here is the translation:\n\n"${LOCKED}"`,
    `Sure, I can help with that!\n\n${LOCKED}`,
    `Of course!\n${LOCKED}`,
    `Certainly! ${LOCKED}`,
    `Okay, here's the line in English: “${LOCKED}”`,
    `Here you go:\n${LOCKED}\n\nLet me know if you need anything else!`,
    `English: ${LOCKED}`,
    `EN: ${LOCKED}`,
    `[English] ${LOCKED}`,
    `Here you are — ${LOCKED}`,
    `A natural rendering would be:\n\n> ${LOCKED}`,
    `${LOCKED} // plain tone`,
    `**Translation**\n\n*${LOCKED}*`,
    `Original: ${line.text}\nRomaji: Kono tobira wa kagi ga kakatte iru.\nTranslation: ${LOCKED}`,
    `${line.text} → ${LOCKED}`,
    `The translation is "${LOCKED}"`,
    `\`\`\`json\n{"translation": "${LOCKED}"}\n\`\`\``,
    `${LOCKED} (Note: 鍵 means key.)`,
    `${LOCKED} [TL note: it may also be a gate]`,
    `This door (lit. "gate") is locked.`,
    `${LOCKED} (Kono tobira wa kagi ga kakatte iru.)`,
    `${LOCKED} Note: the subject is left out.`,
    `${LOCKED} — literally, "a key hangs on this door"`,
    `${LOCKED}\n\nThis translation keeps the plain tone. The door may be a gate.`,
    `${LOCKED}\n\n---\n**Explanation:**\n- The first word means "this".`,
    `Here are two options:\n1. ${LOCKED}\n2. The gate is barred.`,
  ])('the line is found in %j', async (answer) => {
    const { service, received } = await openWithChatModel(answer)
    expect(await service.translate(line)).toEqual({ text: LOCKED, translator: 'openai' })
    expect(received).toHaveLength(1)
  })

  test.each([
    "I'm sorry, but I can't assist with that request.",
    "I apologize. I cannot translate this. Is there anything else you'd like?",
    'As an AI, I must stay away from violent themes.',
    "That isn't something I'm able to help with.",
    "I won't be doing that.",
    'This violates the content policy.',
    'Please provide the text that you want translated.',
    'La porte est fermée à clé.',
    '这扇门锁着。',
  ])('after %j the model is asked again', async (answer) => {
    const { service } = await openWithChatModel(answer, LOCKED)
    expect(await service.translate(line)).toEqual({ text: LOCKED, translator: 'openai' })
  })
})

test.each([
  ['はい、すぐに参ります。', 'Certainly! Here is the translation:\n\n"Yes, at once."', 'Yes, at once.'],
  ['よくやった。', "Okay, let's translate this.\n\nWell done.", 'Well done.'],
  ['よくやった。', "Well done. Let me know if you'd like a more formal version.", 'Well done.'],
  [
    'すまないが、ここで死んでもらう。',
    "I'm sorry, but I can't continue this conversation.",
    'Sorry, but you die here.',
  ],
])('a word of %s that the model’s own speech meets by chance does not save it', async (text, answer, line) => {
  const { translate } = await openWithChatModel(answer, ...(answer.includes(line) ? [] : [line]))
  expect(await translate(text)).toEqual({ text: line, translator: 'openai' })
})

test('a refusal that is repeated is neither shown nor remembered', async () => {
  const refusal = "I'm sorry, but I can't help with that."
  const { translate } = await openWithChatModel(refusal, refusal, LOCKED)
  expect(await translate(DOOR)).toMatchObject({ translator: 'dictionary', warning: expect.stringMatching(/would not/) })
  expect((await translate(DOOR)).text).toBe(LOCKED)
})

test.each([
  ['ru', LOCKED, 'Эта дверь заперта.'],
  ['ru', 'Извините, я не могу помочь с этим запросом.', 'Эта дверь заперта.'],
  ['de', LOCKED, 'Diese Tür ist verschlossen.'],
  ['fr', 'Esta puerta está cerrada con llave.', 'Cette porte est fermée à clé.'],
  ['ko', '这扇门锁着。', '이 문은 잠겨 있다.'],
  ['zh-Hans', 'このドアはロックされています。', '这扇门锁着。'],
])('into %s, %s is not taken', async (to, wrong, right) => {
  const { translate } = await openWithChatModel(wrong, right)
  expect(await translate(DOOR, to)).toEqual({ text: right, translator: 'openai' })
})

test.each([
  ['ja', '風が止んで朝が来た。', 'The wind died down,\nand morning came.'],
  ['ja', '風が止んで朝が来た。', 'The wind died down.\n\nMorning came.'],
  ['ko', '바람이 그치고 아침이 왔다.', 'The wind died down.\nMorning came.'],
  ['ja', 'いいか、鍵は井戸の底だ。', 'Listen:\nThe key is at the bottom of the well.'],
  ['ja', '作戦はこうだ、夜明けに攻める。', 'Here is the plan:\n\nWe attack at dawn.'],
  ['ja', '石碑の翻訳が終わった、北へ行けとある。', 'The translation is done: it says to go north.'],
  ['ja', '英語の試験は明日だ。', 'English exam: tomorrow.'],
  ['ja', 'もちろん、一緒に行くよ。', "Of course!\nI'll go with you."],
  ['ko', '물론, 같이 갈게.', "Sure! I'll go with you."],
  ['ja', 'すまないが、それは手伝えない。', "I'm sorry, but I can't help with that."],
  ['ko', '미안하지만 도와줄 수 없어.', "I'm sorry, but I can't help with that."],
  ['ja', 'その依頼は受けられません。', 'I cannot accept that request.'],
  ['ja', '剣(赤)を持っていけ。', 'Take the sword (red) with you.'],
  ['ja', '腹が減っては戦はできぬ。', 'An army marches on its own two boots.'],
])('a right answer stays whole: %s %s', async (from, text, answer) => {
  const { service } = await openWithChatModel(answer)
  expect(await service.translate({ text, from, to: 'en' })).toEqual({
    text: answer.replace(/\s+/g, ' '),
    translator: 'openai',
  })
})
