import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const zhHans: Translation<typeof en> = {
  // Any file
  empty: "{name} 是空的。请重新下载或复制。",
  emptyText: "{name} 是空的。请把程序保存进去后再试。",
  notListing: '{name} 是文本，但不是 BASIC 程序：其中没有像 10 PRINT "HELLO" 这样带行号的行。请检查是不是选错了文件。',
  unknown:
    "{name}（{size, plural, other {# 字节}}）不是这里能识别的磁盘映像、磁带录音或 ROM，作为程序又太大。请检查是不是选错了文件。",
  truncated:
    "{name} 不完整：它只有 {size, plural, other {# 字节}}，而{whole, select, nibbles {半字节（nibble）映像} thirteen {十三扇区的磁盘映像} volume {其中的卷} prodos {其中的 ProDOS 卷} header {仅 2IMG 映像的文件头就} twoImg {完整的 2IMG 映像} woz {完整的 WOZ 映像} diskCopy {完整的 DiskCopy 映像} binaryTwo {完整的 Binary II 压缩包} other {一个 5.25 英寸磁盘映像}}应有 {expected, plural, other {# 字节}}。请重新下载或复制。",
  wrongChecksum: "{name} 可能已损坏：它的校验和不对。如果不能用，请重新下载或复制。",

  // What a web server sent in place of the file
  notTheFile:
    "{name} 是{what, select, html {一个 HTML 网页} xml {一条 XML 消息} json {一条 JSON 消息} other {网站服务器的错误消息}}{quote}，不是 {computer} 的文件。",
  quote: "（“{words}”）",
  plainText: "如果里面有 BASIC 程序，请把程序另存为纯文本，再打开那个文本文件。",
  downloadFailed: "下载很可能失败了。请回到那个网站，使用它的“下载”（Download）或“Raw”链接。",
  gitPointer: "{name} 只是指向真正文件的 Git LFS 指针。请运行“git lfs pull”，或使用网站上的下载链接。",
  gitPointerOfSize:
    "{name} 只是指向真正文件（{size, plural, other {# 字节}}）的 Git LFS 指针。请运行“git lfs pull”，或使用网站上的下载链接。",

  // Archives
  nestedTooDeep: "{name} 外面套了太多层压缩包。请先在电脑上解压，再打开其中的文件。",
  inArchive: "在 {name} 中：{cause}",
  nothingInArchive: "{name} 中没有磁盘、磁带或程序。请检查是不是选错了压缩包。",
  officeDocument:
    "{name} 是文字处理软件或其他办公软件的文档。如果里面有 BASIC 程序，请把程序另存为纯文本，再打开那个文本文件。",
  tooMuch:
    "{name} 解压后超过 {megabytes} MB 或 {files} 个文件，无法一次全部打开。请先在电脑上解压，再只打开需要的文件。",
  tooManyPieces: "{name} 被分成了超过 {most} 段来压缩，无法在这里解压。请先在电脑上解压，再打开其中的文件。",
  squeezed:
    "{name} 中的 {path} 经过了 Squeeze 压缩，这里无法解开。请用 CiderPress II 或 NuLib2 解压，再打开其中的文件。",
  damagedGzip: "{name} 是不完整或已损坏的 gzip 文件。请重新下载或复制。",
  zipLocked: "{name} 设有密码。请先在电脑上解压，再打开其中的文件。",
  zipMethod: "{name} 使用了这里无法解开的压缩方法（编号 {method}）。请先在电脑上解压，再打开其中的文件。",
  zipChecksum: "{name} 已损坏：{path} 与它的校验和不符。请重新下载或复制。",
  damagedZip: "{name} 是不完整或已损坏的 zip 文件：找不到它的文件列表。请重新下载或复制。",

  // Programs
  emptyProgram: "{name} 是空的。请检查是不是选错了文件。",
  programTooLarge:
    "{name} 在内存中放不下：从 {start} 开始，它的 {length} 字节会超过 {end}。如果它是某个大程序的一部分，请打开它所在的磁盘。",
  gsProgram: "{name} 是 Apple IIgs 的程序。请找 Apple II Plus 的版本。",
  dataFile: "{name} 的文件类型是 {type}，它是数据而不是程序。请把它复制到读取它的程序所在的磁盘上。",
  commodoreProgram: "{name} 是 Commodore 64 的程序。请找 Apple II 的版本。",
  appleSingleCutShort: "{name} 是不完整的 AppleSingle 文件。请重新复制。",
  appleSingleEmpty: "{name} 是没有数据的 AppleSingle 文件。请检查是不是选错了文件。",
  appleDouble: "{name} 里只有 Mac 为另一个文件所做的记录。请使用名字中不带“._”的那个文件。",
  dump_notByte: "{name} 是十六进制转储，但第 {line} 行在本应是 A9 这样的字节的地方写着“{found}”。请改正或删除这一行。",
  dump_noAddress: "{name} 是十六进制转储，但第 {line} 行的字节前面没有 300: 这样的地址。请改正或删除这一行。",
  dump_neither: "{name} 是十六进制转储，但第 {line} 行既不是地址加字节，也不是命令。请改正或删除这一行。",
  dump_aboveRam: "{name} 是十六进制转储，但第 {line} 行有字节超出了 RAM 的末尾 {end}。请改正或删除这一行。",

  // Tapes
  notTape:
    "{name} 是声音，但不是 Apple II 磁带：其中没有稳定的 770 Hz 引导音和随后的数据。它可能属于别的电脑，也可能需要重新录制。",
  wavCutShort: "{name} 是 WAV 文件，但声音还没开始文件就结束了。请重新下载或复制。",
  wavCompressed: "{name} 是声音经过压缩的 WAV 文件。请用音频编辑软件把它另存为 16 位 PCM 的 WAV 文件。",
  wavDamaged: "{name} 是文件头已损坏的 WAV 文件。请用音频编辑软件把它另存为 16 位 PCM 的 WAV 文件。",
  wavTooLong: "{name} 的时长超过 {hours} 小时，比任何磁带都长。请用音频编辑软件把它分成几段。",
  tooManyRecords: "{name} 里的记录超过 {most} 条，对一盘磁带来说太多了。请用音频编辑软件把它分成几段。",
  wavTooSlow: "{name} 每秒只有 {rate} 个采样，不足以记录磁带的音调。请以 22,050 或更高的采样率录制。",

  // ROMs
  laterRom: "{name} 是 Apple IIc 的 ROM，而 Windfall 没有 IIc。请使用 II、II Plus 或 IIe 的 ROM。",
  needless_logic: "{name} 是磁盘控制器的逻辑 PROM，它已内置且不能替换。不必打开它。",
  needless_characters: "{name} 是字符发生器，它已内置且不能替换。不必打开它。",
  strayChip: "{name} 是 2K 的 ROM，但看起来不属于主板。如果确实属于主板，请在文件名中写上它的插座：{sockets} 之一。",
  notRom:
    "{name}（{size, plural, other {# 字节}}）不是 Apple II 或 II Plus 的 ROM。请使用完整的 12K 转储（{whole, plural, other {# 字节}}）、单独的 2K 芯片，或 Disk II 的 256 字节引导 ROM。",
};
