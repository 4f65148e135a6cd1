import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const ja: Translation<typeof en> = {
  views: "見るもの",
  view_map: "メモリーの地図",
  view_lamps: "スイッチ",
  view_dots: "画面のドット",
  uses: "光らせるもの",
  use_read: "読み出し",
  use_write: "書き込み",
  use_fetch: "実行",
  mapLabel: "メモリーの地図。矢印キーでバイトを、Page Up と Page Down で場所を移動します。",
  mapHint:
    "小さな点の 1 つ 1 つがメモリーの 1 バイトで、プロセッサーが使うと光ります。何か入力するか、地図を指してみましょう。",
  holds: "アドレス {address} の中身は {value}",
  justNow: "たった今：{uses}",
  lampsHint: "プログラムは、アドレスにさわるだけでスイッチを切りかえます。GR、HGR、TEXT を試してみましょう。",
  on: "オン",
  off: "オフ",
  address_write: "書きこみ",
  address_on: "オン",
  address_off: "オフ",
  address_flip: "反転",
  address_read: "読む",
  address_port: "ポート",
  dotsHint: "画面を指すと、そのドットのもとになるバイトが見られます。クリックかタップで固定できます。",
  pointWithKeys: "矢印キーで指す",
  overlayLabel: "画面のポインター。矢印キーで動きます。Shift を押すと大きく動きます。",
  magnified: "ドットのまわりを拡大した画面",
  bits: "バイトのビット",
  bit: "ビット {bit}{own, select, true {、このドットを決めるビット} other {}}",
  flipHint: "ビットを押すと反転します。画面を見てみましょう。",
};
