import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const ja: Translation<typeof en> = {
  // Starting
  noFile: "ファイルが指定されていません。",
  noDriveFor: "{machine} には、{name} を入れられるドライブがありません。",
  putOnProdos:
    "{name} には ProDOS が必要なため、別のディスクの ProDOS と一緒に、新しいディスク {diskName} に入れました。",
  withoutDos: "{name} は DOS が使うメモリーを必要とするため、DOS なしで実行します。",
  noPrompt: "{disk} は起動しても BASIC のプロンプトにならないため、その上で {name} を実行することはできません。",
  underOurDos:
    "{name} には起動するシステムがないため、Windfall の DOS で開きました。RUN か BRUN に続けてファイル名を入力してください。",
  underOtherProdos:
    "{name} には起動するシステムがないため、別のディスクの ProDOS で開きました。- に続けてファイル名を入力してください。",
  needsSystem:
    "{name} には起動するシステムがなく、中のファイルに必要な {system} は Windfall にありません。{system} の起動ディスクと一緒に開くか、ファイルを 1 つずつ実行またはコピーしてください。",
  noCatalogNorSystem:
    "{name} は起動できず、DOS や ProDOS のカタログもありません。空のディスクか、別のディスク用のデータかもしれません。必要とするプログラムのために、ドライブに入れてあります。",
  tapeInDeck:
    "{name} をカセットレコーダーに入れました。LOAD など、テープのラベルに書かれたコマンドを入力してください。",
  rivalEjected: "{first} の代わりに起動してしまわないように、{name} をボックスに戻しました。",
  romNotWhole: "ROM がまだそろっていないため、Windfall の ROM を使っています。{sockets} のチップも開いてください。",

  // Programs
  theProgram: "このプログラム",
  tooLargeForBasic: "{name} は大きすぎて、BASIC が使えるメモリーに収まりません。",
  leavePicture: "画像の表示を終えるには、TEXT と入力して Return キーを押します。",
  noStart: "{name} には開始アドレスが書かれていません。先頭のバイトから実行するには、{address}G と入力します。",
  withoutProdos:
    "{name} は ProDOS のシステムプログラムですが、ProDOS なしで実行しました。止まってしまうときは、ProDOS の起動ディスクを開いてから、このファイルをもう一度開いてください。",
  callToStart: "{name} を実行するには、CALL {start} と入力します。",
  needsAddress:
    "{name} は、ディスクでもテープでも BASIC のプログラムでもありません。機械語ならアドレスが必要です。{address} に読み込むには、名前の最後に #06{digits} を付けてください。",
  addressTooHigh:
    "そのアドレスでは、{name} がメモリーに収まりません。$0000 から {highest} までのアドレスにしてください。",
  mayNeedApplesoft:
    "{name} は Applesoft BASIC のようですが、{machine} には Applesoft がありません。Apple II Plus で開くか、Integer BASIC 用に直してください。{fault}",
  needsApplesoft:
    "{name} は Applesoft BASIC のプログラムですが、{machine} には Applesoft がありません。Apple II Plus で開いてください。",
  romOfOther: "{name} は {other} の ROM で、{machine} には使えません。",
  forTrainer: "{name} は Intel HEX で、TP801 用です。Apple では読み込めません。",
  wantsXmf_hanzi: "このプログラムには漢字があり、表示できるのは XMF-I だけです。",
  wantsXmf_basic: "このプログラムは XMF-BASIC で書かれていて、動くのは XMF-I だけです。",
  needsXmf: "{name} は漢字か XMF-BASIC を使っていて、{machine} では実行できません。XMF-I で開いてください。",
  needsInteger:
    "{name} は Integer BASIC のプログラムですが、{machine} には Integer BASIC がありません。Apple II で開いてください。",
  tooLargeForChinese:
    "{name} は大きすぎて、中国語システムと一緒にメモリーに入りません。{length} バイトありますが、使えるのは {limit} バイトです。漢字は 1 文字 3 バイトです。",
  wantsApplesoft: "Applesoft BASIC が必要ですが、Apple II にはありません。",
  wantsIIe_switches: "このプログラムは Apple IIe のメモリーか画面を使っています。",
  wantsIIe_refusal: "このプログラムには Apple IIe が必要なようです。",
  wantsIIe_jam: "プロセッサーが止まりました。プログラムが壊れているか、Apple IIe の 65C02 用かもしれません。",
  wantsIIe_label: "このディスクには Apple IIe 用と書かれています。",
  integerIsOff: "Integer BASIC が必要ですが、オフになっています。オンにするとコンピューターが再起動します。",
  turnOnInteger: "オンにする",
  integerIsOn: "Integer BASIC が必要なため、それを入れて再起動しました。FP で Applesoft に戻ります。",
  openOn: "{machine} で開く",
  noProgram: 'BASIC のプログラムはまだありません。プログラムの行は、10 PRINT "HELLO" のように番号で始めます。',
  tooLargeForDisk:
    "プログラムが大きすぎて、DOS と一緒にはメモリーに入りません。代わりにカセットテープを作ってください。",

  // The drives and the box
  awaitsFile:
    "BASIC はファイル「{name}」を待っていますが、ここにあるテープやディスクにはありません。「停止」を押すか、そのファイルが入ったテープを入れてください。",
  awaitsDisk: "DOS モードには BASIC がありません。最初のドライブに起動用のディスクが入るのを待っています。",
  awaitsTape:
    "プログラムはカセットを待っていますが、もう再生するものがありません。「停止」を押すか、別のテープを入れてください。",
  deckEmpty: "カセットレコーダーは空です。先に WAV の録音を開いてください。",
  notDisk: "{name} はディスクではありません。",
  noSuchDrive: "「{drive}」というドライブはありません。あるのは {drives} です。",
  wrongDrive:
    "{name} は{kind, select, floppy { 5.25 インチのディスク} blocks {ハードディスク} other {カセットテープ}}ですが、このドライブに入るのは{wanted, select, floppy { 5.25 インチのディスク} blocks {ハードディスク} other {カセットテープ}}です。「開く」で開くか、種類の合うドライブを使ってください。",
  programInDrive:
    "{name} はプログラムですが、このドライブに入るのは{wanted, select, floppy { 5.25 インチのディスク} blocks {ハードディスク} other {カセットテープ}}です。「開く」で開いてください。",
  romInDrive:
    "{name} は ROM で、ディスクやテープではありません。「開く」で開くと、Windfall の ROM の代わりに使えます。",
  noNewCassette: "新しいカセットテープは要りません。名前を付けずに SAVE すると作られます。",
  downloadFirst: "{name} には、まだダウンロードしていない変更があります。先にダウンロードしてください。",
  needsNoCopy: "{name} は開いたときのファイルのままなので、コピーは要りません。",

  // The files on a disk
  noCatalog: "{name} には DOS や ProDOS のカタログがないため、中のファイルを扱えません。",
  noSuchFile: "{name} に {path} というファイルはありません。",
  writeProtected: "{name} は保護（書き込み禁止）されています。先に保護を外してください。",
  diskBusy: "プログラムが {name} を使っています。プログラムを停止するかディスクを取り出して、もう一度試してください。",
  fileOpen:
    "プログラムがファイルを開いているため、{name} を変更できません。プログラムを停止して、CLOSE と入力してください。",
  sameName: "{name} と別のファイルが、どちらも {both} という名前になってしまいます。片方の名前を変えてください。",
  isData: "{path} はプログラムではなくデータです。このデータを読むプログラムを実行してください。",
  withoutSystem: "{path} は {system} なしで実行したため、同じディスクのほかのファイルは使えません。",

  // Copies of work
  newerCopy: "{name} は、より新しい Windfall で保存されています。そちらで開くか、この Windfall を更新してください。",
  damagedCopy:
    "{name} は作品のバックアップですが、途中で切れているか壊れています。ダウンロードかコピーをやり直してください。",
  largeCopy:
    "{name} は、Windfall が一度に開ける大きさを超えているか、壊れています。作品を 1 つずつ書き出してください。",
  tooMuchForCopy:
    "1 つのバックアップに入る大きさを超えています。作品を 1 つずつ書き出すか、ハードディスクをダウンロードしてください。",
  noInteger: "{name} は Integer BASIC のプログラムで、ProDOS の上では動きません。そのディスクなしで開いてください。",
};
