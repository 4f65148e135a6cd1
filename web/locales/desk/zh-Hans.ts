import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const zhHans: Translation<typeof en> = {
  // Starting
  noFile: "没有提供文件。",
  noDriveFor: "{machine} 没有可以放入 {name} 的驱动器。",
  putOnProdos: "{name} 需要 ProDOS，所以已把它连同另一张磁盘上的 ProDOS 一起放到新磁盘 {diskName} 上。",
  withoutDos: "{name} 需要用到 DOS 占用的内存，所以在没有 DOS 的情况下运行。",
  noPrompt: "{disk} 启动后不会出现 BASIC 提示符，所以 {name} 无法在它下面运行。",
  underOurDos: "{name} 上没有可启动的系统，所以用 Windfall 的 DOS 打开了它。请输入 RUN 或 BRUN，再加上文件名。",
  underOtherProdos: "{name} 上没有可启动的系统，所以用另一张磁盘上的 ProDOS 打开了它。请输入 -，再加上文件名。",
  needsSystem:
    "{name} 上没有可启动的系统，而其中的文件需要 {system}，Windfall 没有这个系统。请把它和 {system} 启动盘一起打开，或者逐个运行、复制其中的文件。",
  noCatalogNorSystem:
    "{name} 不能启动，也没有 DOS 或 ProDOS 目录：它可能是空白的，也可能存着另一张磁盘的数据。它已放在驱动器中，供需要它的程序使用。",
  tapeInDeck: "{name} 已放入录音机。请输入磁带标签上写的命令，例如 LOAD。",
  rivalEjected: "{name} 已放回磁盘盒，以免它抢在 {first} 之前启动。",
  romNotWhole: "ROM 还不完整，所以仍在使用 Windfall 的 ROM。请再打开 {sockets} 的芯片。",

  // Programs
  theProgram: "这个程序",
  tooLargeForBasic: "{name} 太大，BASIC 的内存放不下。",
  leavePicture: "要离开图片，请输入 TEXT 并按回车键。",
  noStart: "{name} 没有注明从哪里开始运行。要从它的第一个字节开始，请输入 {address}G。",
  withoutProdos:
    "{name} 是 ProDOS 系统程序，现在是在没有 ProDOS 的情况下启动的。如果它停了下来，请先打开一张 ProDOS 启动盘，再重新打开这个文件。",
  callToStart: "要运行 {name}，请输入 CALL {start}。",
  needsAddress:
    "{name} 不是磁盘、磁带或 BASIC 程序。如果它是机器码，就需要一个地址：要载入到 {address}，请在文件名后加上 #06{digits}。",
  addressTooHigh: "{name} 在那个地址放不下。请给出 $0000 到 {highest} 之间的地址。",
  mayNeedApplesoft:
    "{name} 看起来是用 Applesoft BASIC 写的，而 {machine} 没有 Applesoft。请在 Apple II Plus 上打开它，或按 Integer BASIC 修改。{fault}",
  needsApplesoft: "{name} 是用 Applesoft BASIC 写的，而 {machine} 没有 Applesoft。请在 Apple II Plus 上打开它。",
  romOfOther: "{name} 是 {other} 的 ROM，不能用于 {machine}。",
  forTrainer: "{name} 是 Intel HEX 文件，供 TP801 使用，Apple 无法载入。",
  wantsXmf_hanzi: "这个程序里有汉字，只有 XMF-I 能显示。",
  wantsXmf_basic: "这个程序是用 XMF-BASIC 写的，只有 XMF-I 才有这种 BASIC。",
  needsXmf: "{name} 里有汉字，或者是用 XMF-BASIC 写的，{machine} 无法运行它。请在 XMF-I 上打开它。",
  needsInteger: "{name} 是用 Integer BASIC 写的，而 {machine} 没有 Integer BASIC。请在 Apple II 上打开它。",
  tooLargeForChinese:
    "{name} 太大，无法和汉字系统同时放进内存：它占 {length} 字节，而可用的只有 {limit} 字节。一个汉字占三个字节。",
  wantsApplesoft: "这需要 Applesoft BASIC，而 Apple II 没有它。",
  wantsIIe_switches: "这个程序用到了 Apple IIe 的内存或显示。",
  wantsIIe_refusal: "这个程序似乎需要 Apple IIe。",
  wantsIIe_jam: "处理器卡住了。程序可能已损坏，或者是为 Apple IIe 的 65C02 写的。",
  wantsIIe_label: "这张磁盘注明用于 Apple IIe。",
  integerIsOff: "这需要 Integer BASIC，但它没有开启。开启它会重新启动计算机。",
  turnOnInteger: "开启",
  integerIsOn: "这需要 Integer BASIC，所以计算机已带着它重新启动。输入 FP 可回到 Applesoft。",
  openOn: "在 {machine} 上打开",
  noProgram: '还没有 BASIC 程序。程序的每一行都以行号开头，例如 10 PRINT "HELLO"。',
  tooLargeForDisk: "程序太大，无法与 DOS 同时放在内存中运行。请改为制作磁带。",

  // The drives and the box
  awaitsFile: "BASIC 正在等待文件“{name}”，但这里的磁带和磁盘上都没有它。请按“停止”，或放入有它的磁带。",
  awaitsDisk: "DOS 模式下没有 BASIC。电脑正在等待第一个驱动器里的启动盘。",
  awaitsTape: "程序正在等待磁带，但磁带上已经没有可播放的内容。请按“停止”，或换一盘磁带。",
  deckEmpty: "录音机是空的。请先打开一个 WAV 录音。",
  notDisk: "{name} 不是磁盘。",
  noSuchDrive: "没有名为“{drive}”的驱动器。现有的驱动器是 {drives}。",
  wrongDrive:
    "{name} 是{kind, select, floppy { 5.25 英寸磁盘} blocks {硬盘} other {磁带}}，而这个驱动器只能放{wanted, select, floppy { 5.25 英寸磁盘} blocks {硬盘} other {磁带}}。请直接打开它，或使用相应的驱动器。",
  programInDrive:
    "{name} 是程序，而这个驱动器只能放{wanted, select, floppy { 5.25 英寸磁盘} blocks {硬盘} other {磁带}}。请直接打开它。",
  romInDrive: "{name} 是 ROM，不是磁盘或磁带。直接打开它，就可以用它代替 Windfall 的 ROM。",
  noNewCassette: "不需要新磁带：输入不带名字的 SAVE 就会生成一盘。",
  downloadFirst: "{name} 有尚未下载的改动。请先下载它。",
  needsNoCopy: "{name} 仍是当初打开的那个文件，所以不需要副本。",

  // The files on a disk
  noCatalog: "{name} 没有 DOS 或 ProDOS 目录，所以无法访问其中的文件。",
  noSuchFile: "{name} 上没有文件 {path}。",
  writeProtected: "{name} 有写保护。请先取消写保护。",
  diskBusy: "程序正在使用 {name}。请停止程序或取出磁盘后再试。",
  fileOpen: "程序打开着一个文件，所以不能修改 {name}。请停止程序并输入 CLOSE。",
  sameName: "{name} 和另一个文件都会被命名为 {both}。请给其中一个改名。",
  isData: "{path} 是数据，不是程序。请运行读取它的程序。",
  withoutSystem: "{path} 是在没有 {system} 的情况下启动的，所以无法访问同一磁盘上的其他文件。",

  // Copies of work
  newerCopy: "{name} 是由更新版本的 Windfall 保存的。请在那个版本中打开，或更新这个 Windfall。",
  damagedCopy: "{name} 是不完整或已损坏的作品副本。请重新下载或复制。",
  largeCopy: "{name} 的内容超出了 Windfall 一次能打开的大小，或者已损坏。请逐个导出其中的作品。",
  tooMuchForCopy: "内容太多，一个作品副本装不下。请逐个导出作品，或下载其中的硬盘。",
  noInteger: "{name} 是 Integer BASIC 程序，不能在 ProDOS 下运行。请不带那张磁盘打开它。",
};
