import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const ja: Translation<typeof en> = {
  atLine: "{line} 行目：{text}",
  unclosed: "このブロックは閉じられていません。バッククォート 3 つの行で閉じてください。",
  unknownBlock: "「{word}」というブロックはありません。使えるのは {known} です。",
  otherCode: "{machine} のレッスンには「{word}」のプログラムを書けません。使えるもの：{known}。",
  unknownKey: "このブロックに、キーではない語があります。使えるキーは 16 進数の数字と {known} です。",
  noCheck: "この {word} ブロックはどの課題にも属していません。同じ見出しの下に check ブロックを加えてください。",
  twoStarts: "1 つの課題に start ブロックは 1 つだけです。次の課題には別の見出しを付けてください。",
  unknownSetting: "「{word}」という設定はありません。使えるのは {known} です。",
  unknownMachine: "「{word}」というコンピューターはありません。使えるのは {known} です。",
  newer: "このレッスンは新しい Windfall 用なので、ここでは一部が動かないかもしれません。",
  noColon: "「{text}」の前には「prints: HELLO」のように語とコロンが必要です。期待する行は字下げしてください。",
  unknownWord: "チェックに「{word}」はありません。使えるのは {known} です。",
  badValue: "「{word}」の後が読めません。次のように書いてください：{example}",
  noSuchCharacter: "このマシンには「{character}」がないので、入力も表示もできません。",
  tooLate: "「{word}」はプログラムの開始前に働きます。チェックの先頭に移してください。",
  solutionFails: "この解答例は {check} 行目のチェックに通りません。{why}",
  wrongPasses: "この誤答例はすべてのチェックに通ってしまいます。見つけられるチェックを加えてください。",
  tooLong: "1 つのレッスンにしては長すぎるため、読み込みませんでした。いくつかに分けてください。",
  tooManyBlocks:
    "1 つのレッスンに入れられるブロックは {limit} 個までです。それを超えているため、読み込みませんでした。いくつかに分けてください。",
  tooManyTasks:
    "1 つのレッスンに入れられる課題は {limit} 個までなので、この課題は省きました。別のレッスンに移してください。",
  longCheck: "1 つのチェックに書けるのは {lines} 行まで、1 行は {length} 文字までです。分けてください。",
  longWaits:
    "1 つの課題のチェックは、合わせて {seconds} 秒まで実行できます。待ち時間がそれを超えているので、短くしてください。",
  longReview:
    "ここまでの解答例と誤答例の実行が合わせて {seconds} 秒に達したため、これ以降は試していません。チェックを短くするか、レッスンを分けてください。",

  theProgram: "プログラム",
  empty: "まだプログラムがありません。",
  tooLarge: "プログラムがメモリーに入りきりません。",
  error: "プログラムは {error} で止まりました。{explanation}",
  crashed:
    "プログラムが暴走しました。プロセッサーがプログラムの外へ飛び出しています。{call} と POKE を見直し、機械語が RTS で終わっているか確かめてください。",
  endless:
    "{seconds} 秒たっても終わらないので、プログラムを止めました。{where, select, line {{first} 行をずっとくり返していました。} lines {{first} 行から {last} 行までをずっと回っていました。} other {ずっとループを回っていました。}}このループは、どうなったら終わるはずでしょう？",
  outOfTime:
    "チェックの実行が合わせて {seconds} 秒に達したため、プログラムを止めました。プログラムが遅すぎるか、チェックが長すぎます。",
  endedEarly:
    "チェックが「{text}」を入力しようとしましたが、プログラムはもう終わっていました。この入力を待つ必要があります。",
  notEnded: "チェックがコマンド「{text}」を入力しようとしましたが、プログラムがまだ終わっていません。",
  stillWaiting: "プログラムは入力を待っていましたが、チェックにはもう入力するものがありません。",

  about_prints: "出力に含まれるはずのもの",
  about_not_prints: "出力に含まれてはいけないもの",
  about_printsOnly: "これだけを出力するはず",
  about_screen: "画面に出るはずのもの",
  about_not_screen: "画面に出てはいけないもの",
  about_at: "{row} 行 {column} 桁目の文字",
  about_locate: "横 {column}、たて {row} の位置の文字",
  about_variable: "変数 {name}",
  about_memory: "アドレス {address} のメモリー",
  about_dot: "絵の {x}, {y} の位置",
  about_dots: "点灯しているドットの数",
  about_colours: "画面にある、黒以外の色",
  about_tune: "鳴らした音",
  about_timedTune: "鳴らした音と、その長さ（秒）",
  about_clicks: "スピーカーのクリックの回数",
  about_lines: "行数",
  about_uses: "プログラムは {code} を使っている？",
  about_ends: "プログラムは終わっている？",
  comparison:
    "{relation, select, not {{value} 以外} less {{value} 未満} most {{value} 以下} more {{value} より大きい} least {{value} 以上} other {{value}}}",
  shade: "{shade, select, on {点灯} off {消灯} other {色 {shade}}}",
  dotAt: "{x}, {y} は{shade}",
  noGraphics: "画面はグラフィックスではなく文字を表示しています。",
  otherGraphics: "画面は別のグラフィックス（{width} × {height} ドット）を表示しています。",
  noKanji: "画面に、欠けていない漢字はありません。",
  silence: "（音なし）",
  without: "{text} がないこと",
  neverSet: "プログラムは値を入れていません。",
  yes: "はい",
  no: "いいえ",
  nothing: "（なし）",
  summary: "{about} — 期待：{expected}／実際：{actual}",
};
