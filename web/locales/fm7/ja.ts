import type { en } from "./en.ts";

export const ja: typeof en = {
  forFm7: "{name} は FM-7 用のファイルで、このコンピューターでは使えません。",
  forApple: "{name} は Apple II 用のファイルで、FM-7 では使えません。",
  wantsFm7: "このプログラムは F-BASIC で書かれているようです。F-BASIC は FM-7 にしかありません。",
  wantsKana: "このプログラムはカナを表示します。カナは、このコンピューターにはなく、FM-7 にあります。",
  advice_otherComputer: "FM-7 版を探すか、そのコンピューターのエミュレーターを使ってください。",
  advice_convertDisk: "FM-7 のディスクなら、ディスクイメージのツールで .d77 に変換してください。",
  advice_openAppleFile: "FM-7 用のディスクイメージ、テープ、プログラムを開いてください。",
  advice_convertPicture: "プログラムが写っているなら、それを入力してください。",
  outsideString: "「{text}」は、引用符の中、DATA、注釈にしか書けません。",
  numberTooLarge: "数 {text} は大きすぎます。",
  diskCutShort:
    "{name} は途中で切れています。ディスク全体は {expected, plural, other {# バイト}}あるはずですが、{size, plural, other {# バイト}}しかありません。ダウンロードかコピーをやり直してください。",
  diskHeader:
    "{name} は壊れているか、D77 イメージではありません。ヘッダーが最初のトラックを指していません。ダウンロードかコピーをやり直してください。",
  trackOutside:
    "{name} は壊れています。ヘッダーが示すシリンダー {cylinder}、サイド {side} の位置には、トラックがありえません。ダウンロードかコピーをやり直してください。",
  trackTooLong:
    "{name} は壊れています。シリンダー {cylinder}、サイド {side} が、トラックにしては長すぎます。ダウンロードかコピーをやり直してください。",
  sectorsMissing:
    "{name} は壊れているかもしれません。シリンダー {cylinder}、サイド {side} のセクターが、記録された数より少なくなっています。動かないときは、ダウンロードかコピーをやり直してください。",
  otherDensity: "{name} は、後の機種用の {kind} ディスクです。FM-7 のドライブで使えるのは 2D のディスクだけです。",
  tooManyDisks: "{name} には {most} 枚を超えるディスクが入っていて、一度には開けません。先に分割してください。",
  bareSize:
    "{name} は {size, plural, other {# バイト}}ですが、2D イメージは {expected, plural, other {# バイト}}のはずです。ダウンロードかコピーをやり直してください。",
  savedAsD77:
    "{name} には標準でないフォーマットの部分があり、2D イメージには収まらないため、{now} として保存しました。",
  notTape: "{name} には、読み取れる FM-7 の録音がありません。音量を上げて、信号音が始まる前から録音し直してください。",
  tooLarge:
    "{name} は {megabytes} MB を超えていて、FM-7 のどんなテープやディスクのセットよりも大きすぎます。正しいファイルか確かめてください。",
  tapeEmpty: "{name} は何も入っていないテープか、途中で切れています。ダウンロードかコピーをやり直してください。",
  tapeHeader:
    "{name} は壊れているか、T77 イメージではありません。XM7 TAPE IMAGE 0 で始まっていません。ダウンロードかコピーをやり直してください。",
  notRom:
    "{name} は {size, plural, other {# バイト}}で、FM-7 のどの ROM でもありません。BASIC は 31,744、サブシステムは 10,240、ブート ROM は 512、漢字 ROM は 131,072 バイトです。",
  protected: "{name} はプロテクトをかけて保存されているため、実行はできますが、リストの表示や編集はできません。",
  basicDamaged: "{name} のプログラムは、途中で切れているか壊れています。別のコピーを探してください。",
  rowSum:
    "{name} の {line} 行目：チェックサムは {found} ですが、この行のバイトの合計は {right} です。どこかの数字が違っています。何も読み込んでいません。",
  noMemory: "{name} は {address} にかかりますが、そこは FM-7 の ROM です。機械語は $8000 より下に置いてください。",
  needsAddress:
    "{name} はディスクでも、テープでも、BASIC のプログラムでもありません。機械語ならアドレスが必要です。{address} に読み込むには、名前の最後を -{digits}.bin にしてください。",
  execToStart: "{name} を実行するには、EXEC &H{start} と入力してください。",
  noStart:
    "{name} をメモリーに読み込みましたが、実行開始アドレスがその中にありません。ほかのプログラムのデータかもしれません。",
  cannotBoot:
    "{name} は起動できず、F-BASIC のディレクトリーもありません。空のディスクか、ほかのディスク用のデータかもしれません。必要なプログラムが使えるよう、ドライブに入れてあります。",
  dataDisk:
    "{name} には起動できるシステムがありません。プログラムは「ファイル」パネルから実行するか、RUN に続けて名前を引用符で囲んで入力してください。",
  diskBasic:
    "{name} の DISK BASIC にはオリジナルの BASIC ROM が必要なため、Windfall の BASIC を DISK BASIC なしで起動しました。プログラムは「ファイル」パネルから実行するか、RUN に続けて名前を引用符で囲んで入力してください。",
  diskPrograms: "{names} などのプログラムが入っています。",
  tapePrograms: "テープには {names} も入っています。「ファイル」パネルから実行できます。",
  tapeDamaged:
    "{names} の一部が読み取れないため、読み込みに失敗します。テープを録音し直すか、別のコピーを探してください。",
  tapeOfData:
    "{name} には、BASIC で読み込めるプログラムがありません。これを読むプログラムが使えるよう、デッキに入れてあります。",
  noDirectory: "{name} には F-BASIC のディレクトリーがないため、ファイルを扱えません。",
  directoryDamaged: "{name} のディレクトリーの一部が壊れているため、変更できません。ファイルを取り出してください。",
  copyDamaged: "{name} の一部が読み取れないため、取り出したファイルは不完全です。",
  keptAsTokens: "{name} にはテキストで表せない行があるため、SAVE したときの形式のままにしました。",
  exists: "{name} には、すでにファイル {path} があります。",
  diskFull: "{name} には {path} を入れる空きがありません。ファイルを削除するか、別のディスクを使ってください。",
  notAFile:
    "{name} はディスク、テープ、ROM のどれかなので、ディスクやテープにはコピーできません。そのまま開いてください。",
};
