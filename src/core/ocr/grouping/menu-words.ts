// The commands that most games' menus share, model-written. Each is whole as it stands, though some end like a clause.

const WORDS = {
  ja:
    'はじめから|つづきから|最初から|初めから|続きから|さいしょから|ニューゲーム|コンティニュー|セーブ|ロード|オプション|コンフィグ|設定|せってい|終了|' +
    'おわる|やめる|戻る|もどる|タイトルへ|タイトルに戻る|次へ|前へ|つぎへ|閉じる|とじる|決定|けってい|キャンセル|確認|はい|いいえ|ハイ|イイエ|' +
    'たたかう|戦う|こうげき|攻撃|ぼうぎょ|防御|にげる|逃げる|まほう|魔法|じゅもん|とくぎ|特技|スキル|どうぐ|道具|アイテム|もちもの|そうび|装備|' +
    'つよさ|ステータス|ならびかえ|さくせん|はなす|話す|しらべる|調べる|みる|見る|きく|聞く|とる|つかう|使う|すてる|捨てる|わたす|はずす|いどう|' +
    '移動|かう|買う|うる|売る|購入|売却|強化|合成|編成|図鑑|ずかん|マップ|クエスト|ミッション|ショップ|ヘルプ|ギャラリー|おまけ|クレジット|' +
    'オート|スキップ|ログ|履歴|メニュー|ホーム|詳細|一覧|すべて|その他|並べ替え|受け取る|難易度|音量|言語|操作方法|さいごから|おわり',
  zh:
    '开始游戏|新游戏|继续游戏|继续|保存|读取|存档|读档|设置|选项|退出|退出游戏|返回|确定|确认|取消|关闭|是|否|攻击|防御|逃跑|技能|道具|物品|' +
    '背包|装备|状态|地图|任务|商店|购买|出售|强化|帮助|自动|跳过|历史|菜单|详情|全部|领取|開始遊戲|繼續|設定|選項|離開|確定|關閉|裝備|任務',
  ko:
    '새 게임|게임 시작|시작|처음부터|이어하기|계속하기|저장|저장하기|불러오기|설정|환경 설정|옵션|종료|게임 종료|나가기|뒤로|돌아가기|확인|취소|' +
    '닫기|예|아니오|아니요|공격|방어|도망|스킬|마법|아이템|가방|장비|상태|지도|퀘스트|상점|구매|판매|강화|도움말|자동|스킵|메뉴|전체|켜기|끄기|언어',
  en:
    'new game|continue|start|start game|resume|save|load|save game|load game|options|settings|quit|exit|back|next|close|ok|cancel|confirm|' +
    'yes|no|on|off|attack|fight|defend|run|flee|magic|skills|items|item|inventory|equip|equipment|status|map|quests|shop|buy|sell|talk|' +
    'help|credits|auto|skip|history|menu|main menu|select|apply|controls|language|audio|video|graphics',
  ru:
    'новая игра|продолжить|начать|сохранить|загрузить|настройки|выход|назад|далее|закрыть|отмена|да|нет|атака|защита|магия|предметы|' +
    'инвентарь|карта|задания|магазин|купить|продать|помощь|меню|главное меню|управление|язык',
} as const

export const menuWordsOf = (language: string): string[] =>
  language in WORDS ? WORDS[language as keyof typeof WORDS].split('|') : []

const keyOf = (text: string): string => text.toLowerCase().replaceAll(' ', '')
const KNOWN = new Set(Object.keys(WORDS).flatMap(menuWordsOf).map(keyOf))

export const isMenuWord = (text: string): boolean => KNOWN.has(keyOf(text))
