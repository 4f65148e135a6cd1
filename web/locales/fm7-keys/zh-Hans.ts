import type { en } from "./en.ts";

export const zhHans: typeof en = {
  lamps: "键盘指示灯",
  noSuchCharacter: "FM-7 没有“{character}”这个字符，所以没有输入。它只有字母、片假名和一些符号。",
  noKanji: "未能获取汉字字库，所以汉字会显示为方块。请重新加载页面再试。",
  typing: "照常打字即可，BASIC 也接受小写字母。用电脑的输入法打出的假名会变成片假名。",
  steerByArrows: "用方向键玩游戏",
  aboutSteering:
    "游戏用小键盘的 2、4、6、8 控制方向，按 5 才会停下。选中后，方向键会按下这些键，松开时按下 5。游戏手柄总是这样工作。",
  onYourKeyboard: "你的键盘",
  about_break: "停止程序，和“停止”按钮一样。",
  about_arrows: "移到屏幕上的任意一行，修改后按回车键即可保存。",
  about_insert: "打开或关闭插入状态；删除光标处的字符。",
  about_home: "回到左上角；删除这一行余下的部分。",
  about_clear: "清屏；复制上一行的字符。",
  about_escape: "暂停列表显示，直到按下其他键。",
  about_pf: "F2 输入 LIST，F3 输入 RUN，F4 输入 CONT。KEY LIST 显示全部。",
  about_graph: "按住它可以输入图形字符。“更多”里的屏幕键盘标出了它们的位置。",
  about_kana: "也可以按一下右 Alt。之后每个键都输入它的假名，再按一次即可恢复。",
};
