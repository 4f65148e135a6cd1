import type { Translation } from "../catalogue.ts";
import type { en } from "./en.ts";

export const zhHans: Translation<typeof en> = {
  next: "程序遇到了 NEXT，却没有正在进行的、使用这个变量的 FOR 循环。请检查：FOR 是否在前面，两处的变量是否相同，里层循环是否先于外层循环结束。",
  syntax:
    "BASIC 看不懂这里写的内容。找找有没有拼错的单词，漏掉的引号、括号或冒号，或者藏在名字里的关键字（比如 SCORE 里的 OR）。",
  return: "程序遇到了 RETURN，却没有可以返回的 GOSUB。可能是不小心直接走进了子程序：请在子程序前面加一行 END。",
  data: "READ 还想读一个值，但 DATA 已经用完了。请增加 DATA，少读几个值，或者用 RESTORE 从头再读。",
  quantity:
    "有个数太大或太小，不能用在这里，比如点画到了屏幕外面，或者对负数开平方。用 PRINT 看看这一行的变量，找出是哪一个不对。",
  overflow: "有个数太大了。BASIC 最大只能算到约 1.7E+38，也就是 39 位数。找找有没有反复相乘的地方。",
  memory: "计算机的内存不够用了。可能是数组太大，循环套得太深，或者反复使用 GOSUB 却没有 RETURN。",
  statement: "程序想跳到一个不存在的行。请检查 GOTO、GOSUB 或 THEN 后面的行号，或者补上缺少的那一行。",
  subscript:
    "数组括号里的数超出了范围，或者下标的个数不对。不用 DIM 时，下标只能是 0 到 10；写 DIM A(50) 就能放下更多。",
  redim: "这个数组已经存在，不能再用 DIM 建立一次。请把 DIM 放在程序开头、使用数组之前，并且不要再跳回那一行。",
  division: "程序想除以零。变量在赋值之前都是 0，所以请检查 / 后面的变量有没有拼错，或者先用 IF 判断一下。",
  direct: "INPUT、GET 和 DEF FN 只能在程序里使用。请在前面加上行号，再输入 RUN。",
  type: "该用数字的地方用了文字，或者该用文字的地方用了数字。存放文字的变量，名字要以 $ 结尾，比如 N$。VAL 和 STR$ 可以在两者之间转换。",
  long: "一个字符串最多只能有 255 个字符，这个字符串超过了。找找有没有循环在不停地往里加，或者把文字分到几个字符串里。",
  complex: "这个算式同时处理的字符串太多了。请分成几步来算，并确认每个 IF 都把字符串和别的内容作了比较。",
  continue: "CONT 只能在 STOP、END 或 Ctrl-C 之后使用，出错或修改程序之后就不行了。请输入 RUN 重新开始。",
  function: "还没有用 DEF FN 定义，就使用了 FN。请把 DEF FN 放在前面的行里，并检查名字是否一致。",
  reenter: "INPUT 需要一个数字，得到的却不是。请输入数字。如果想输入文字，要用以 $ 结尾的变量。",
  extra: "回答里有逗号或冒号，INPUT 把后面的部分丢掉了。给回答加上引号就能全部保留。",
  diskLanguage: "这需要另一种 BASIC——Integer BASIC，但计算机里没有。可以在“更多”中开启它。",
  diskRange: "磁盘命令里有个数太大或太小。比如，驱动器只能是 D1 或 D2。",
  diskProtected: "这张磁盘有写保护，不能修改。请在驱动器的菜单里取消保护，或者换一张磁盘。",
  diskEnd: "程序想读的内容比文件里的多。请检查文件名，并确认写入的内容和要读的一样多。",
  diskNotFound: "这张磁盘上没有叫这个名字的文件。输入 CATALOG 查看文件名，再检查一下拼写。",
  diskVolume: "V 后面的数不是这张磁盘的卷号。请去掉 V 和它后面的数，或者换上正确的磁盘。",
  diskUnreadable:
    "无法读取磁盘。驱动器可能是空的，也可能磁盘损坏或种类不对。请检查驱动器，或者加上 ,D1 来使用 1 号驱动器。",
  diskFull: "这张磁盘已经满了。请用 DELETE 删除不需要的文件，或者换一张新的空白磁盘再试。",
  diskLocked: "这个文件已锁定，不能修改或删除。请先用 UNLOCK 解锁，或者换一个名字。",
  diskSyntax: "磁盘命令写得不对。文件名必须以字母开头，而且不能含有逗号。",
  diskBuffers: "同时打开的文件太多了。请输入 CLOSE，并让程序用完一个文件就把它关闭。",
  diskType:
    "这个文件的类型和命令不符。在 CATALOG 里，标着 A 的文件用 RUN，标着 B 的用 BRUN。如果要保存，请换一个新名字。",
  diskLarge: "剩余的内存放不下这个程序。输入 FP 可以清除当前程序并腾出内存，然后再载入一次。",
  diskDirect: '这个磁盘命令只能在程序里使用。请写成这样的一行：10 PRINT CHR$(4);"OPEN NOTES"。',
  diskDuplicate: "已经有一个同名的文件了。请换一个名字。",
  diskNotOpen: "文件还没有打开。请在 READ 或 WRITE 之前，用同一个文件名执行 OPEN。",
  fSyntax:
    "BASIC 看不懂这里。请检查是否有拼错的单词，是否少了引号、括号或逗号，或者变量名是否以关键字开头，例如 TOTAL 中的 TO。",
  fQuantity:
    "有个值超出了命令允许的范围，比如颜色大于 7、PLAY 里写错了字母，或者对负数开平方。用 PRINT 看看这一行的变量，找出是哪一个。",
  fOverflow: "数太大了：整数（带 % 的变量，或 MOD、AND 等运算）不能超过 32767，其他数不能超过约 1.7E+38。",
  fDirect: "INPUT 和 DEF FN 只能在程序中使用。请在前面加上行号，再输入 RUN。",
  fStringSpace: "字符串的空间用完了，它起初只有 300 个字符。请在程序开头加上 CLEAR 2000。",
  fOperand: "少了一个值，比如 PRINT 1+ 的加号后面。请把式子写完整，或者补上命令需要的值。",
  fWhile: "每个 WHILE 后面都要有 WEND，每个 WEND 前面都要有 WHILE。请检查是否有 GOTO 跳进了循环。",
  fResume: "ON ERROR GOTO 指向的那几行必须以 RESUME 结束，而且只能在出错时到达。请在它们前面加上 END。",
  fOwnError: "程序用 ERROR 引发了一个没有对应消息的错误，而且没有用 ON ERROR GOTO 捕获它。",
  fFileUse: '使用文件编号之前，必须先打开文件一次：读用 "I"，写用 "O"。请检查每个 OPEN 和 CLOSE。',
  fFileName: "文件名最多 8 个字符，要放在引号里，前面可以加 CAS0: 之类的设备名。",
  fFileEnd: "程序想读的内容比文件里的多。请在每次 INPUT # 之前检查 EOF。",
  fTape: "磁带读不出来，或者上面的文件不是这条命令需要的类型。请倒带后再试。",
  fDevice: "没有安装这个设备。这个 BASIC 把文件存到磁带上，没有磁盘和串行口的命令。",
  fProtected: "这个程序保存时加了保护，不能列出或修改。用 NEW 可以清除它。",
  integerOverflow:
    "某个数超出了 Integer BASIC 能表示的范围（-32767 到 32767），或者程序除以了 0。请用 PRINT 看看这一行的变量。",
  integerByte:
    "这里的数必须在 0 到 255 之间，比如 POKE 的值、COLOR=、屏幕位置或字符串的长度。请用 PRINT 看看这一行哪个变量不对。",
  integerLong: "这一行太长，无法输入，或者括号套得太多。请把它分成两行。",
  integerSyntax:
    "Integer BASIC 看不懂这一行，也没有保存它。看看是不是拼错了词、少了引号，或者用了 HOME 之类 Applesoft 的词。不带行号时只能写一条语句，而且不能用 FOR、INPUT 和 GOSUB。",
  integerMemory: "内存装不下程序和变量了。请把数组或字符串改小，或者检查 HIMEM: 和 LOMEM:。",
  integerBrackets: "这个式子的括号套得太多了。请分成几步来算。",
  integerString: "字符串里的位置是 0，或者超出了末尾。位置从 1 数到 LEN；在 A$(I,J) 里，J 不能小于 I。",
  integerEnd: "程序越过了最后一行。Integer BASIC 的程序必须以 END 结束，请加上一行 END。",
  integerCalls: "同时进入的子程序超过了 16 层。请检查每个 GOSUB 是否都走到了 RETURN，而不是用 GOTO 跳了出去。",
  integerLoops: "同时进行的循环超过了 16 层。请检查每个 FOR 是否都走到了 NEXT，而不是用 GOTO 跳了出去。",
  integerRange:
    "某个数超出了范围：可能是屏幕外的位置，也可能是数组的下标。每个数组都要先用 DIM 声明；DIM A(50) 给出 A(0) 到 A(50)。",
  integerRoom: "文字太长，变量装不下。没有 DIM 时字符串只能存一个字符；DIM A$(40) 可以留出 40 个字符的位置。",
  integerDirect: "这个磁盘命令只能在程序里使用。请用 PRINT 打印它，并在开头的引号后面紧跟一个 Ctrl-D。",
};
