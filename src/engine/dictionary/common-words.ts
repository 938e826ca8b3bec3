// Model-written. EDICT orders senses for a reader with context; these are the ones that game dialogue most often means.
import { wordList } from '../../core/translation/word-list.ts'

/** People as games name them above their lines. Any other name in kana is romanised. */
export const ROLES = wordList(`
おとこ 男=man; おんな 女=woman; こども 子供=child; おとこのこ しょうねん 少年=boy; おんなのこ しょうじょ 少女=girl; ろうじん 老人 おじいさん=old man
ろうば おばあさん=old woman; むらびと 村人=villager; てんいん 店員=clerk; しょうにん 商人=merchant; へいし 兵士=soldier; おう おうさま 王 王様=king
おうじ 王子=prince; ひめ 姫=princess; せんせい 先生=teacher; せいと 生徒=student; いしゃ 医者=doctor; けいかん 警官=police officer; けいじ 刑事=detective
ゆうしゃ 勇者=hero; まおう 魔王=demon king; そんちょう 村長=village chief; ちょうろう 長老=elder; しんぷ 神父=priest; はは 母=mother; ちち 父=father`)

const OTHERS = wordList(`
私 わたし わたくし あたし 僕 ぼく ボク 俺 おれ オレ わし ワシ おいら オイラ 拙者=I; あなた 貴方 あんた 君 きみ キミ お前 おまえ 貴様 そなた おぬし てめえ=you
我々 われわれ 私たち 僕ら 俺たち=we; 彼 かれ やつ ヤツ 奴 あいつ=he; 彼女 かのじょ=she; 彼ら やつら=they; こいつ=this guy; 我が わが=my; 自分=oneself
皆 みんな みな 皆さん=everyone; 誰 だれ どなた=who; 誰か だれか=someone; 誰も だれも=anyone; 何 なに なん=what; 何か なにか=something; 何も なにも=anything
これ この こんな=this; それ その あれ あの=that; そんな あんな=such; どれ どの どちら=which; どんな=what kind of; ここ こちら こっち=here; そこ あそこ そちら=there
どこ=where; どこか=somewhere; いつ=when; いつか=someday; なぜ どうして なんで=why; どう=how; そう=so; こう=like this; いくら=how much; いったい 一体=on earth
する=do; いる 居る おる ある 有る ござる いらっしゃる=be; なる 成る=become; できる 出来る=can; やる なさる いたす 致す=do; ない 無い=no
くれる あげる 与える=give; くださる 下さる=give; もらう いただく 頂く=get; 行く いく ゆく=go; 来る くる 参る=come; 帰る=go home; 戻る=return; 出る=leave; 入る=enter
言う いう おっしゃる 申す=say; 話す=talk; 聞く=hear; 見る みる=see; 見える=be seen; 見せる=show; 思う=think; 考える=think; 知る=know; 分かる 分る わかる=understand
会う=meet; 待つ=wait; 持つ=have; 取る=take; 使う=use; 作る=make; 買う=buy; 売る=sell; 探す 捜す=look for; 見つける=find; 見つかる=be found; 調べる=examine
教える=tell; 覚える=remember; 思い出す=recall; 忘れる=forget; 信じる=believe; 頼む=ask; 願う=wish; 呼ぶ=call; 答える=answer; 読む=read; 書く=write; 伝える=tell
助ける=help; 救う=save; 守る=protect; 戦う=fight; 倒す=defeat; 倒れる=fall; 殺す=kill; 死ぬ=die; 生きる=live; 逃げる=run away; 勝つ=win; 負ける=lose; 襲う=attack
盗む=steal; 奪う=seize; 隠す=hide; 捕まえる=catch; 落ちる=fall; 落とす=drop; 消える=vanish; 現れる=appear; 起こる=happen; 起きる=get up; 眠る 寝る=sleep
住む=live; 働く=work; 遊ぶ=play; 休む=rest; 食べる=eat; 飲む=drink; 歩く=walk; 走る=run; 飛ぶ=fly; 急ぐ=hurry; 進む=go on; 通る=pass; 着く=arrive; 乗る=ride
開ける 開く=open; 閉める=close; 置く=put; 入れる=put in; 出す=take out; 渡す=hand over; 受ける=receive; 返す=return; 送る=send; 連れる=bring; 残る=remain
始める 始まる=begin; 終わる=end; 続く 続ける=continue; 変わる=change; 違う=differ; 困る=be troubled; 驚く=be surprised; 怒る=get angry; 泣く=cry; 笑う=laugh
許す=forgive; 頑張る がんばる=do one's best; 気づく 気付く=notice; 似る=resemble; 立つ=stand; 並ぶ=line up; 亡くなる=pass away; 壊れる=break; 決める=decide
手に入れる=obtain; 気をつける 気を付ける=be careful; 気になる=be curious; 気に入る=like; かもしれない かも知れない かもしれません=maybe; お願い おねがい お願いします=please
いい よい 良い=good; 悪い=bad; 大きい 大きな=big; 小さい 小さな=small; 強い=strong; 弱い=weak; 高い=high; 早い=early; 早く はやく=quickly; 遅い=late; 長い=long
新しい=new; 古い=old; 若い=young; 近い=near; 遠い=far; 多い=many; 怖い=scary; 恐ろしい=terrible; 危ない=dangerous; 嬉しい=happy; 悲しい=sad; 楽しい=fun
欲しい ほしい=want; 美しい=beautiful; 優しい=kind; 詳しい=detailed; 忙しい=busy; 怪しい=suspicious; おかしい=strange; すごい=amazing; ひどい=awful; 同じ=same
好き=like; 大丈夫=all right; 大切 大事=important; 大変=terrible; 本当 ほんとう=true; 本当に ほんとうに=really; 必要=required; 無理=impossible; だめ ダメ=no good
元気=well; 無事=safe; 心配=worry; 安心=relief; 不思議=mysterious; 変=strange; 確か たしか=surely; 残念=too bad; 危険=danger; 平和=peace; バカ ばか 馬鹿=fool
人 ひと 者 方=person; 人間=human; 人々=people; 子=child; 娘=daughter; 息子=son; 兄=brother; 弟=brother; 姉 妹=sister; 妻=wife; 夫=husband; 親=parent; 主人=master
お父さん=father; お母さん=mother; 家族=family; 友達=friend; 仲間=companion; 敵=enemy; 魔物=monster; 神=god; 竜=dragon; 犯人=culprit; 探偵=detective; 客=guest
名前=name; 顔=face; 目=eye; 手=hand; 声=voice; 体=body; 心=heart; 命=life; 姿=figure; 力=power; 気=feeling; 気持ち=feelings; 夢=dream; 話=story; 言葉=word
事 こと 物 もの=thing; 所 ところ 場所=place; 時 とき=when; 時間=time; ため 為=for; はず=should; わけ 訳=reason; つもり=intend; まま=as is; せい=fault; おかげ=thanks
今 いま=now; 今日 きょう=today; 明日=tomorrow; 昨日=yesterday; 昔=long ago; 朝=morning; 夜=night; 日=day; 年=year; 頃 ころ=around; 最近=lately; 最後=last; 次=next
前=before; 後 あと=after; 先=ahead; 中=inside; 外=outside; 上=above; 下=below; 奥=depths; 近く=nearby; 他 ほか=other; 北=north; 南=south; 東=east; 西=west
国=country; 町 街=town; 村=village; 城=castle; 家=house; 部屋=room; 店=shop; 学校=school; 会社=company; 道=road; 山=mountain; 海=sea; 川=river; 森=forest; 島=island
世界=world; 塔=tower; 港=port; 船=ship; 墓=grave; 扉=door; 鍵 カギ=key; 剣=sword; 宝=treasure; 金 お金=money; 薬=medicine; 水=water; 火=fire; 光=light; 闇=darkness
貸す=lend; 借りる=borrow; 魔法=magic; 呪文=spell; 旅=journey; 仕事=work; 事件=incident; 事故=accident; 関係=connection; 理由=reason; 秘密=secret; 約束=promise; 噂 うわさ=rumor; 様子=state
手紙=letter; 写真=photo; 電話=phone; 本=book; 絵=picture; 用=business; 一緒 いっしょ 一緒に=together; 一人 ひとり=alone; 二人 ふたり=two people; 全部 すべて=all
もう=already; まだ=still; また=again; もっと=more; とても=very; 少し すこし ちょっと=a little; よく=well; すぐ=soon; ずっと=all along; きっと 必ず=surely; いつも=always
やはり やっぱり=as expected; 実は じつは=actually; たぶん=probably; もし=if; どうか どうぞ ぜひ=please; どうも どうやら=somehow; あまり=much; 全く まったく=at all; ただ=just
でも しかし だが けど ですが ところが=but; だから ですから=so; そして それから それに=and; では じゃあ それでは それで=then; ところで=by the way; について=about; として=as
ありがとう ありがとうございます ありがとうございました=thank you; ごめんなさい すみません 申し訳ない=sorry; ようこそ=welcome; よろしく=regards
洞窟=cave; 道具屋=item shop; 武器屋=weapon shop; 防具屋=armor shop; 宿屋 宿=inn; 周り まわり=around; 仇 かたき=foe; 以外=except; 向かう=head; 討つ=strike down
大好き=love; 感謝=thank; 旦那 だんな=husband; 屋敷=mansion; 現場=scene; 調査=investigation; 被害者=victim; 殺人 殺人事件=murder; 死体 遺体=body; 知り合い=acquaintance
うるさい=shut up; さすが=as expected; なるほど=I see; もちろん=of course; とにかく=anyway; まさか=no way; しばらく=for a while; たくさん=many; いろいろ 色々=various
決して=never; ちっとも 全然=at all; あんなに そんなに こんなに=so; かなり ずいぶん=quite; 特に 別に=particularly; 突然 急に=suddenly; 初めて はじめて=first time
鳴る=ring; 降る=fall; 迷う=get lost; なくす 失う=lose; 得る=gain; 選ぶ=choose; 押す=push; 引く=pull; 止める=stop; 試す=try; 唱える=cast; 上がる=rise; 下がる=fall
オーク=orc; 薬草=herb; 毒消し=antidote; ポーション 回復薬=potion; 回復=recover; 冒険=adventure; 書=book; 攻撃=attack; 防御=defend; 装備=equip; 経験値=experience; 所持金=money
宝箱=treasure chest; 武器=weapon; 鎧=armor; 盾=shield; 道具=item; 毒=poison; 呪い=curse; 封印=seal; 伝説=legend; 妖精=fairy; 魔女=witch; 盗賊=thief; 騎士=knight`)

/** What these mean in menus, shops and system messages. */
const INTERFACE_WORDS = wordList(`
設定=setting; 端末=device; 最大=max; 最大値=maximum; 最小値=minimum; 更新=update; 表示=display; 指定=set; 保存=save; 中断=suspend; 再開=resume
破棄=discard; 獲得 入手=obtain; 解放=unlock; 取引=trade; 交換所=exchange; 回数=count; 選択=select; 上昇=rise; 報酬=reward; 物理=physical; 受取=claim
キャッシュ=cache; デイリー=daily; ウィークリー=weekly; 一括=all at once; 製品版=full game; 体験版=demo; 初期=initial; 所持=own; 消費=use; 発動=activate`)

/** Katakana spells many English words alike, and EDICT's first is seldom the one in an item's name. */
const LOAN_WORDS = wordList(`
コマンド=command; アンクル=ankle; ヒール=heal; リスト=list; ライト=light; ロック=lock; ロード=lord; ナイト=knight; メイル メール=mail; フレイム=flame
ボウ=bow; ロッド=rod; スタッフ=staff; リング=ring; ローブ=robe; グローブ=glove; ベスト=vest; バンド=band; クラブ=club; スチール=steel; ウェイト ウエイト=weight
ボルト=bolt; フォール=fall; ホーリー=holy; ホール=hall; ソウル=soul; ブレス=breath; レイ=ray; レイン=rain; サンド=sand; ラック=luck; ピース=piece
チャージ=charge; スロー=slow; バースト=burst; クロー=claw; ファング=fang; ホーン=horn; テイル=tail; ウィング=wing; コア=core; ベル=bell; パス=pass`)

export const COMMON_WORDS: ReadonlyMap<string, string> = new Map([
  ...ROLES,
  ...INTERFACE_WORDS,
  ...OTHERS,
  ...LOAN_WORDS,
])
