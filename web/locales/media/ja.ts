import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const ja: Translation<typeof en> = {
  // Any file
  empty: "{name} は空です。ダウンロードかコピーをやり直してください。",
  emptyText: "{name} は空です。プログラムを保存してから、もう一度試してください。",
  notListing:
    '{name} はテキストですが、BASIC のプログラムではありません。10 PRINT "HELLO" のような行番号つきの行がありません。正しいファイルか確かめてください。',
  unknown:
    "{name}（{size, plural, other {# バイト}}）は、ここで扱えるディスクイメージ、カセットの録音、ROM のどれでもなく、プログラムにしては大きすぎます。正しいファイルか確かめてください。",
  truncated:
    "{name} は途中で切れています。{whole, select, nibbles {ニブルイメージ} thirteen {13 セクターのディスクイメージ} volume {中のボリューム} prodos {中の ProDOS ボリューム} header {2IMG イメージのヘッダーだけで} twoImg {この 2IMG イメージの全体} woz {この WOZ イメージの全体} diskCopy {この DiskCopy イメージの全体} binaryTwo {この Binary II アーカイブの全体} other {5.25 インチのディスクイメージ}}は {expected, plural, other {# バイト}}あるはずですが、{size, plural, other {# バイト}}しかありません。ダウンロードかコピーをやり直してください。",
  wrongChecksum:
    "{name} はチェックサムが合わず、壊れているかもしれません。動かないときは、ダウンロードかコピーをやり直してください。",

  // What a web server sent in place of the file
  notTheFile:
    "{name} は{what, select, html { HTML のウェブページ} xml { XML のメッセージ} json { JSON のメッセージ} other {ウェブサーバーのエラーメッセージ}}{quote}で、{computer} のファイルではありません。",
  quote: "（「{words}」）",
  plainText: "BASIC のプログラムが入っているなら、テキスト形式で保存して、そのファイルを開いてください。",
  downloadFailed:
    "ダウンロードに失敗したようです。元のサイトに戻って、「ダウンロード」（Download）か「Raw」のリンクを使ってください。",
  gitPointer:
    "{name} は、本物のファイルを指す Git LFS のポインターにすぎません。「git lfs pull」を実行するか、サイトのダウンロードリンクを使ってください。",
  gitPointerOfSize:
    "{name} は、本物のファイル（{size, plural, other {# バイト}}）を指す Git LFS のポインターにすぎません。「git lfs pull」を実行するか、サイトのダウンロードリンクを使ってください。",

  // Archives
  nestedTooDeep:
    "{name} は、アーカイブが何重にも入れ子になっています。コンピューターで展開して、中のファイルを開いてください。",
  inArchive: "{name} の中：{cause}",
  nothingInArchive: "{name} には、ディスクもテープもプログラムも入っていません。正しいアーカイブか確かめてください。",
  officeDocument:
    "{name} は、ワープロなどのオフィスソフトの文書です。BASIC のプログラムが入っているなら、テキスト形式で保存して、そのファイルを開いてください。",
  tooMuch:
    "{name} は展開すると {megabytes} MB またはファイル {files} 個を超えるため、一度には開けません。コンピューターで展開して、必要なファイルだけを開いてください。",
  tooManyPieces:
    "{name} は {most} 個を超える断片に分けて圧縮されているため、ここでは展開できません。コンピューターで展開して、中のファイルを開いてください。",
  squeezed:
    "{name} の中の {path} は Squeeze で圧縮されていて、ここでは展開できません。CiderPress II か NuLib2 で展開して、中のファイルを開いてください。",
  damagedGzip: "{name} は、途中で切れているか壊れている gzip ファイルです。ダウンロードかコピーをやり直してください。",
  zipLocked: "{name} にはパスワードがかかっています。コンピューターで展開して、中のファイルを開いてください。",
  zipMethod:
    "{name} は、ここでは展開できない方式（{method} 番）で圧縮されています。コンピューターで展開して、中のファイルを開いてください。",
  zipChecksum: "{name} は壊れています。{path} のチェックサムが合いません。ダウンロードかコピーをやり直してください。",
  damagedZip:
    "{name} は、途中で切れているか壊れている zip ファイルです。ファイルの一覧がありません。ダウンロードかコピーをやり直してください。",

  // Programs
  emptyProgram: "{name} は空です。正しいファイルか確かめてください。",
  programTooLarge:
    "{name} はメモリーに収まりません。{start} から {length} バイトを読み込むと、{end} を超えてしまいます。大きなプログラムの一部なら、元のディスクを開いてください。",
  gsProgram: "{name} は Apple IIgs 用のプログラムです。Apple II Plus 版を探してください。",
  dataFile:
    "{name} のファイルタイプは {type} で、プログラムではなくデータです。このデータを読むプログラムのディスクにコピーしてください。",
  commodoreProgram: "{name} は Commodore 64 用のプログラムです。Apple II 版を探してください。",
  appleSingleCutShort: "{name} は、途中で切れた AppleSingle ファイルです。もう一度コピーしてください。",
  appleSingleEmpty: "{name} は、データの入っていない AppleSingle ファイルです。正しいファイルか確かめてください。",
  appleDouble:
    "{name} には、Mac が別のファイルについて記録した情報しか入っていません。名前に「._」が付いていないほうのファイルを使ってください。",
  dump_notByte:
    "{name} は 16 進ダンプですが、{line} 行目で、A9 のようなバイトがあるはずの場所に「{found}」があります。その行を直すか、削除してください。",
  dump_noAddress:
    "{name} は 16 進ダンプですが、{line} 行目のバイトの前に 300: のようなアドレスがありません。その行を直すか、削除してください。",
  dump_neither:
    "{name} は 16 進ダンプですが、{line} 行目はアドレスとバイトでも、コマンドでもありません。その行を直すか、削除してください。",
  dump_aboveRam:
    "{name} は 16 進ダンプですが、{line} 行目のバイトが RAM の終わり（{end}）を超えています。その行を直すか、削除してください。",

  // Tapes
  notTape:
    "{name} は音声ですが、Apple II のテープではありません。770 Hz の一定の音と、それに続くデータがありません。別のコンピューター用か、録音し直す必要があるのかもしれません。",
  wavCutShort: "{name} は、音が始まる前に終わっている WAV ファイルです。ダウンロードかコピーをやり直してください。",
  wavCompressed:
    "{name} は、音が圧縮された WAV ファイルです。音声編集ソフトで、16 ビット PCM の WAV ファイルとして保存してください。",
  wavDamaged:
    "{name} は、ヘッダーが壊れた WAV ファイルです。音声編集ソフトで、16 ビット PCM の WAV ファイルとして保存してください。",
  wavTooLong:
    "{name} は {hours} 時間を超えていて、どのカセットよりも長い録音です。音声編集ソフトでいくつかに分けてください。",
  tooManyRecords:
    "{name} にはレコードが {most} 個より多くあり、1 本のテープには多すぎます。音声編集ソフトでいくつかに分けてください。",
  wavTooSlow: "{name} は 1 秒あたり {rate} サンプルしかなく、テープの音には足りません。22,050 以上で録音してください。",

  // ROMs
  laterRom:
    "{name} は Apple IIc の ROM ですが、Windfall に IIc はありません。II、II Plus、IIe の ROM を使ってください。",
  needless_logic:
    "{name} はディスクコントローラーのロジック PROM です。内蔵されていて交換できないので、このファイルは不要です。",
  needless_characters:
    "{name} はキャラクタージェネレーターです。内蔵されていて交換できないので、このファイルは不要です。",
  strayChip:
    "{name} は 2K の ROM ですが、メインボード用ではないようです。メインボード用なら、ファイル名にソケット名（{sockets} のどれか）を入れてください。",
  notRom:
    "{name}（{size, plural, other {# バイト}}）は、Apple II や II Plus の ROM ではありません。12K 全体のダンプ（{whole, plural, other {# バイト}}）、2K ずつのチップ、または Disk II の 256 バイトのブート ROM を使ってください。",
};
