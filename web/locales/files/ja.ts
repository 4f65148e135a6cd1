import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const ja: Translation<typeof en> = {
  whichDisk: "ディスク",
  noDisk:
    "表示できるディスクがありません。ページにドロップするか、ドライブのメニューで「新しい空のディスク」を選んでください。",
  noCatalog: "{file} には、読み取れるファイル一覧がありません。ゲームの多くは、独自の方式でディスクを使っています。",
  noFiles:
    "このディスクには、まだファイルがありません。プログラムを書いて {example} と入力すると、ここに保存できます。",
  noFiles_fbasic:
    "このディスクには、まだファイルがありません。プログラムのリストや機械語をここにドロップすると、コピーできます。",
  noFiles_tape: "このテープには、BASIC で読めるファイルがありません。",
  nothingSaved: "表示するテープやディスクがありません。プログラムを書いて {example} と入力すると、ここに保存されます。",
  cassette: "カセット",
  downloadAsSound: "音声（WAV）でダウンロード",
  downloadTape: "テープをダウンロード",
  loadedForTape: '{file} をエディターに読み込みました。SAVE "{file}" と入力すると、変更をテープに保存できます。',
  saveExample: "SAVE MY GAME",
  damaged: "破損（ファイルが欠けているかもしれません）",
  free: "空き {size}",
  bytes: "{count, plural, other {# バイト}}",
  megabytes: "{count} MB",
  type_basic: "BASIC",
  type_integer: "整数 BASIC",
  type_binary: "バイナリ",
  type_text: "テキスト",
  type_system: "システム",
  type_folder: "フォルダー",
  locked: "ロック中",
  up: "上へ",
  upOneFolder: "このフォルダーから出る",
  copyOut: "書き出す",
  copyIn: "ファイルを入れる…",
  dropOnDisk: "ドロップすると {file} にコピーします",
  copiedIn: "{names} を {disk} にコピーしました。",
  replaceTitle: "ディスクのファイルを置き換えますか？",
  deleteTitle: "このファイルを削除しますか？",
  deleteText: "{disk} から {file} を削除します。元には戻せません。",
  deleted: "{disk} から {file} を削除しました。",
  edit: "編集",
  loaded: "{file} をエディターで開きました。変更をディスクに保存するには、SAVE {file} と入力します。",
};
