// What each example of the course must do, in the order of its lesson, as the lines of a check.

/** An example whose text teaches an error must stop with just that error. */
type Outcome = string | { error: string };

const rows = (...lines: (string | number)[]) => lines.map((line) => `\n  ${line}`).join("");
const only = (...lines: (string | number)[]) => `prints only:${rows(...lines)}`;
/** For a command at the prompt. */
const answers = (line: string | number) => `prints:${rows(line)}`;

export const OUTCOMES: Record<string, Outcome[]> = {
  "basic-01": [
    answers("HELLO!"),
    { error: "?SYNTAX ERROR" },
    answers(5555),
    `screen:${rows("6 * 7", "]PRINT 6 * 7", 42)}`,
    "prints: 32\nprints: 50",
    answers("3 SPIDERS HAVE 24 LEGS"),
    only("I AM A PROGRAM"),
  ],
  "basic-02": [
    only("PUT ON SOCKS", "PUT ON SHOES", "GO OUTSIDE"),
    only("PUT ON SHOES", "PUT ON SOCKS", "GO OUTSIDE"),
    "at: 1,2 = (O,O)\nat: 5,1 = HOOT!",
    "at: 2,35 = SUN\nat: 8,15 = BIRD\nat: 20,1 = WORM",
    "memory: $400 = 18 5 4\nclicks: 576",
  ],
  "basic-03": [
    only("S", 50),
    only(120),
    "type: TWELVE\nprints: ?REENTER\ntype: 12\nprints: 88 YEARS",
    "type: MIA\nprints: THREE CHEERS FOR MIA",
    { error: "?TYPE MISMATCH ERROR IN 10" },
    only(500),
  ],
  "basic-04": [
    "prints: 100 I MUST NOT TALK\nnot prints: 101",
    only("HIP", "HIP", "HOORAY!"),
    "at: 1,2 = WHEE\nat: 15,30 = WHEE",
    only("0 10 20 30 40 50", "5 4 3 2 1"),
    only("********", "********", "********"),
    `screen:${rows("><>")}\nat: 10,36 = ><>`,
  ],
  "basic-05": [
    "dot: 20,20 = 13\ndots: 1",
    "not screen: TEXT",
    "dot: 0,0\ndot: 39,0\ndot: 39,39\ndots: 3",
    { error: "?ILLEGAL QUANTITY ERROR IN 20" },
    "dot: 6-7,0-39 = 1\ndot: 34-35,0-39 = 15",
    "dot: 0-39,0-16 = 6\ndot: 8-32,29 = 12\ndot: 20,30-39 = 8",
  ],
  "basic-06": [
    `ends: no\ntype: 54\n${only("NO, 56")}\ncommand: RUN\nends: no\ntype: 56\n${only("RIGHT!")}`,
    only(20, 40),
    "wait: 0.5\nprints: HELP! HELP!\nends: no",
    "type: NO\nends: no\ntype: YES\nprints: HOORAY!",
    "type: RUN\nprints: CRUNCH!\nnot prints: GOLD\ncommand: RUN\ntype: SING\nprints: GOLD\nnot prints: CRUNCH!",
  ],
  "basic-07": [
    "variable: I = 6\nnot prints: 0\nprints: .",
    "prints: YOU THROW A\nvariable: D >= 1\nvariable: D <= 6",
    "seconds: 30\ndots: > 200",
    "with: 20 G = 22\npress: A D D\nends: no\npress: D\nprints: GOLD!\ndot: 19-21,20 = 8\ndot: 22,20 = 13",
  ],
  "basic-08": [
    only("SUNFLOWER", 9),
    "prints: 46\nprints: 1234",
    only("CAR", "PETS", "ARM"),
    `type: OWL\nprints:${rows("GIVE ME O!", "GIVE ME W!", "GIVE ME L!", "GO, OWL!")}`,
    only(65, "ABCDEFGHIJKLMNOPQRSTUVWXYZ"),
    only("SPY"),
  ],
  "basic-09": [
    only("A HEN HAS 2 LEGS", "AN ANT HAS 6 LEGS", "A CRAB HAS 10 LEGS"),
    { error: "?OUT OF DATA ERROR IN 20" },
    "dot: 16-22,19 = 12\ndot: 18,18 = off\ndots: 25",
    only(70, 50, 0),
    'type: WILL IT RAIN\nvariable: A$(4) = "ASK YOUR CAT"\nends: yes',
    "variable: C(7) > 20\nvariable: C(2) < 15\nvariable: C(1) = 0\nprints: 12:",
  ],
  "basic-10": [
    "dot: 0,159\ndot: 140,0\ndot: 279,159\ndots: > 300",
    "dot: 60,0-150\ndot: 60-210,150",
    only("VERSE 1", "LA LA LA!", "VERSE 2", "LA LA LA!"),
    "dot: 12-28,20\ndot: 252-268,140",
  ],
  "computer-1": [
    "type: 00010100\nprints: 20\ncommand: RUN\ntype: 11111111\nprints: 255",
    only(42),
    { error: "?ILLEGAL QUANTITY ERROR IN 10" },
    only("72 H", "69 E", "76 L", "76 L", "79 O"),
  ],
  "computer-2": [
    "at: 1,1 = A",
    `at: 1,1 = ${"*".repeat(40)}\nat: 9,1 = *`,
    "dot: 0,0 = 4\ndot: 0,1 = 13\npress: X\nat: 1,1 = THESE\npress: X\ndot: 0,0 = 4\npress: Q\nscreen: THESE\nends: yes",
    "clicks: 400",
    "wait: 1\nends: no\npress: SPACE\nscreen: YOU STOPPED AT\nvariable: N > 10",
  ],
  "computer-3": [
    "at: 1,1 = A\nmemory: $300 = $A9 $C1 $8D 0 4 $60",
    "screen: 0300- A9 DA 8D 27 04 60\nat: 1,40 = Z\nends: yes",
    "screen: 0342- 0C\nends: yes",
  ],
  "computer-4": [
    "at: 1,40 = A",
    "at: 1,1 = HI\nclicks: 192",
    only("*****"),
    only("0123456789"),
    "clicks: 250",
    "clicks: 2000",
  ],
  "fm7-1": [
    "at: 17,9 = ｺﾝﾆﾁﾊ\ncolours: 6",
    "at: 0,6 = ｲﾛ 7\ncolours: 1 2 3 4 5 6 7",
    "prints: ｱ ｲ ｳ\nprints: ﾛ ﾜ ﾝ",
    only(5, "222 223"),
    "kanji: 280,80 = 山川\nkanji: 280,100 = 花火",
  ],
  "fm7-2": [
    "dots: 640\ndot: 0,40 = 6\ndot: 635,167 = 6",
    "dot: 180,120 = 2\ndot: 240-380,60 = 4\ndot: 300,90 = off\ndot: 440-580,60-120 = 1",
    "dot: 320,60 = 6\ndot: 320,100 = 7\ndot: 240,100 = 3\ndot: 400,100 = 5",
    "dot: 205-435,100 = 1\ndot: 440,100 = 7\ndot: 450,100 = off",
    "type: 2\ndot: 320,100 = 2\ntype: 0\ndot: 320,100 = 1\nends: yes",
  ],
  "fm7-3": [
    "wait: 0.3\nprints: ｵﾜﾘ\nplays: C",
    "plays: GABC GAB O5 C",
    "plays: GAG, EFE, O3 CFC",
    "plays: C C# D D# E F F# G G# A A# B O5 C",
  ],
  "fm7-4": [only("ｱｲ"), 'command: ?"A"\ncolours: 4', only(24600), only("ｻｸﾗ")],
  "xmf-1": [
    "memory: $ED = $FF",
    only("你好！", "我是小蜜蜂。"),
    "at: 1,5 = 56\nat: 2,5 = 蜂",
    "at: 1,29 = 太阳\nat: 4,15 = 飞鸟\nat: 8,3 = 小鱼",
    "at: 1,5 = ┐\nat: 2,3 = 福│\nat: 3,5 = ┘",
  ],
  "xmf-2": [
    "type: 小明\nprints only: 欢迎你，小明！",
    only(3, 6),
    only(127, 86, 80),
    only("春", "秋", "冬"),
    only("春天", "夏天", "秋天", "冬天"),
    only("大的反义词是小", "上的反义词是下", "黑的反义词是白"),
  ],
  "xmf-3": [
    "at: 5,16 = 泰山\ndot: 60-220,110 = on",
    "at: 1,7 = 重点\ndot: 48-79,16 = on\ndot: 80,16 = off",
    "screen: 第9天\nnot screen: 第6天\ndot: 140,30 = on\ndot: 20,110 = on",
    "at: 1,17 = 更\nat: 5,17 = 楼",
  ],
  "xmf-4": [
    only(10, 16, 255),
    only("中$5650"),
    only("教室：54平方米", "操场：4000平方米"),
    only("高高兴兴", "干干净净"),
    only("三个人的总分：", 175, 165, 176),
  ],
};
