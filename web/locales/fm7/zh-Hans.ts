import type { en } from "./en.ts";

export const zhHans: typeof en = {
  forFm7: "{name} 是给 FM-7 用的，这台电脑不能使用。",
  forApple: "{name} 是给 Apple II 用的，FM-7 不能使用。",
  wantsFm7: "这个程序似乎是用 F-BASIC 写的，只有 FM-7 才有这种 BASIC。",
  wantsKana: "这个程序要显示日文假名。FM-7 有假名，这台电脑没有。",
  advice_otherComputer: "请找 FM-7 的版本，或使用那种电脑的模拟器。",
  advice_convertDisk: "如果它来自 FM-7 磁盘，请用磁盘映像工具把它转换成 .d77。",
  advice_openAppleFile: "请打开 FM-7 的磁盘映像、磁带或程序。",
  advice_convertPicture: "如果图中是程序，请照着输入。",
  outsideString: "“{text}”只能写在引号里、DATA 里或注释里。",
  numberTooLarge: "数 {text} 太大了。",
  diskCutShort:
    "{name} 不完整：它只有 {size, plural, other {# 字节}}，而完整的磁盘应有 {expected, plural, other {# 字节}}。请重新下载或复制。",
  diskHeader: "{name} 已损坏，或者不是 D77 映像：从文件头找不到第一条磁道。请重新下载或复制。",
  trackOutside: "{name} 已损坏：文件头给出的第 {cylinder} 柱面第 {side} 面的位置不可能有磁道。请重新下载或复制。",
  trackTooLong: "{name} 已损坏：第 {cylinder} 柱面第 {side} 面远远长于一条磁道。请重新下载或复制。",
  sectorsMissing:
    "{name} 可能已损坏：第 {cylinder} 柱面第 {side} 面的扇区比它声明的少。如果不能使用，请重新下载或复制。",
  otherDensity: "{name} 是给后来的电脑用的 {kind} 磁盘。FM-7 的驱动器只能用 2D 磁盘。",
  tooManyDisks: "{name} 里的磁盘超过 {most} 张，不能一次打开。请先把它拆开。",
  bareSize:
    "{name} 有 {size, plural, other {# 字节}}，而 2D 映像应有 {expected, plural, other {# 字节}}。请重新下载或复制。",
  savedAsD77: "{name} 已不完全是标准格式，而 2D 映像只能保存标准格式，所以存成了 {now}。",
  notTape: "{name} 里没有能读出的 FM-7 录音。请调大音量，从引导音开始之前重新录制。",
  tooLarge: "{name} 超过 {megabytes} MB，比任何 FM-7 磁带或整套磁盘都大。请检查是不是选错了文件。",
  tapeEmpty: "{name} 是一盘空磁带，或者不完整。请重新下载或复制。",
  tapeHeader: "{name} 已损坏，或者不是 T77 映像：它不是以 XM7 TAPE IMAGE 0 开头的。请重新下载或复制。",
  notRom:
    "{name} 有 {size, plural, other {# 字节}}，不是 FM-7 的任何一个 ROM。BASIC 是 31,744 字节，子系统 10,240，引导 ROM 512，汉字 ROM 131,072。",
  protected: "{name} 是加了保护保存的，所以可以运行，但不能列出或编辑。",
  basicDamaged: "{name} 这个程序不完整或已损坏。请另找一份。",
  rowSum: "{name} 第 {line} 行：校验和是 {found}，但这一行的字节加起来是 {right}。有一位数字错了。没有载入任何内容。",
  noMemory: "{name} 会写到 {address}，那里是 FM-7 的 ROM。机器码必须放在 $8000 以下。",
  needsAddress:
    "{name} 不是磁盘、磁带或 BASIC 程序。如果它是机器码，就需要一个地址：要载入到 {address}，请让文件名以 -{digits}.bin 结尾。",
  execToStart: "要运行 {name}，请输入 EXEC &H{start}。",
  noStart: "{name} 已在内存里，但没有说明从其中哪里开始运行。它可能是别的程序的数据。",
  cannotBoot:
    "{name} 不能启动，也没有 F-BASIC 的目录：它可能是空盘，或是别的磁盘的数据盘。它已在驱动器里，供需要它的程序使用。",
  dataDisk: "{name} 上没有可启动的系统。请从“文件”面板运行其中的程序，或输入 RUN 和加引号的名字。",
  diskBasic:
    "{name} 上是 Disk BASIC，它需要原版 BASIC ROM，所以启动的是不带它的 Windfall 的 BASIC。请从“文件”面板运行其中的程序，或输入 RUN 和加引号的名字。",
  diskPrograms: "其中的程序包括 {names}。",
  tapePrograms: "磁带上还有 {names}。可以在“文件”面板里运行它们。",
  tapeDamaged: "{names} 有一部分读不出来，载入会失败。请重新录制磁带，或另找一份。",
  tapeOfData: "{name} 上没有 BASIC 能载入的程序。它已在录音机里，供要读它的程序使用。",
  noDirectory: "{name} 上没有 F-BASIC 的目录，所以无法访问其中的文件。",
  directoryDamaged: "{name} 的目录有一部分已损坏，所以不能修改。请把其中的文件复制出来。",
  copyDamaged: "{name} 有一部分读不出来，所以复制出的文件不完整。",
  keptAsTokens: "{name} 里有文本无法表示的行，所以保持 SAVE 保存时的形式。",
  exists: "{name} 上已经有文件 {path}。",
  diskFull: "{name} 上没有空间存放 {path}。请删除文件，或换一张磁盘。",
  notAFile: "{name} 是磁盘、磁带或 ROM，不能复制到磁盘或磁带上。请直接打开它。",
};
