/** The codes that the FM-7's key encoder gives. A key goes by its engraving, and one of the keypad has `pad` before that. */

export interface Shifts {
  shift?: boolean;
  control?: boolean;
  graph?: boolean;
  kana?: boolean;
  capitals?: boolean;
}

/** For each key: its code alone, and with SHIFT, GRAPH, KANA, and KANA and SHIFT. */
const MAIN = `
  1 31 21 F9 C7 --   2 32 22 FA CC --   3 33 23 FB B1 A7   4 34 24 FC B3 A9   5 35 25 F2 B4 AA   6 36 26 F3 B5 AB
  7 37 27 F4 D4 AC   8 38 28 F5 D5 AD   9 39 29 F6 D6 AE   0 30 -- F7 DC A6   - 2D 3D 8C CE --   ^ 5E 7E 8B CD --
  ¥ 5C 7C F1 B0 --   Q 71 51 FD C0 --   W 77 57 F8 C3 --   E 65 45 E4 B2 A8   R 72 52 E5 BD --   T 74 54 9C B6 --
  Y 79 59 9D DD --   U 75 55 F0 C5 --   I 69 49 E8 C6 --   O 6F 4F E9 D7 --   P 70 50 8D BE --   @ 40 60 8A DE --
  [ 5B 7B ED DF A2   A 61 41 95 C1 --   S 73 53 96 C4 --   D 64 44 E6 BC --   F 66 46 E7 CA --   G 67 47 9E B7 --
  H 68 48 9F B8 --   J 6A 4A EA CF --   K 6B 4B EB C9 --   L 6C 4C 8E D8 --   ; 3B 2B 89 DA --   : 3A 2A 94 B9 --
  ] 5D 7D EC D1 A3   Z 7A 5A 80 C2 AF   X 78 58 81 BB --   C 63 43 82 BF --   V 76 56 83 CB --   B 62 42 84 BA --
  N 6E 4E 85 D0 --   M 6D 4D 86 D3 --   , 2C 3C 87 C8 A4   . 2E 3E 88 D9 A1   / 2F 3F 97 D2 A5   " 22 5F E0 DB --`;
/** With GRAPH. Any other shift leaves the keypad as it is. */
const KEYPAD = "* 98 / 91 + 99 - EE 7 E1 8 E2 9 E3 = EF 4 93 5 8F 6 92 , -- 1 9A 2 90 3 9B 0 -- . --";
/** Alone, and with SHIFT. */
const OTHERS = `ESC 1B 1B BS 08 08 TAB 09 09 RETURN 0D 0D SPACE 20 20 INS 12 12 DEL 7F 7F EL 05 05 CLS 0C 0C DUP 11 11
  HOME 0B 0B RIGHT 1C 06 LEFT 1D 02 UP 1E 19 DOWN 1F 1A`;
/** Those of the signs that give a code with CTRL. */
const CONTROLS: Partial<Record<string, number>> = { "@": 0x00, "[": 0x1b, "^": 0x1c, "]": 0x1d, "-": 0x1e, '"': 0x1f };
const CONTROL_MASK = 0x1f;
const BEFORE_PF1 = 0x100;

function table(text: string, columns: number): Map<string, (number | undefined)[]> {
  const rows = text.match(new RegExp(`\\S+( [-\\dA-F]{2}){${columns}}`, "g")) ?? [];
  const codeOf = (digits: string) => (digits === "--" ? undefined : Number.parseInt(digits, 16));
  return new Map(rows.map((row) => row.split(" ")).map(([key = "", ...codes]) => [key, codes.map(codeOf)]));
}

const [MAIN_KEYS, KEYPAD_KEYS, OTHER_KEYS] = [table(MAIN, 5), table(KEYPAD, 1), table(OTHERS, 2)];

/** Undefined if the key gives nothing. CTRL comes before GRAPH, and GRAPH before KANA. */
export function encode(
  key: string,
  { shift = false, control, graph, kana, capitals }: Shifts = {},
): number | undefined {
  const codes = MAIN_KEYS.get(key);
  if (codes) {
    const isLetter = /[A-Z]/.test(key);
    if (control) return isLetter ? key.charCodeAt(0) & CONTROL_MASK : CONTROLS[key];
    return codes[graph ? 2 : kana ? 3 + Number(shift) : Number(isLetter && capitals ? !shift : shift)];
  }
  const [, onKeypad] = /^pad(.)$/.exec(key) ?? [];
  if (onKeypad) return control ? undefined : graph ? KEYPAD_KEYS.get(onKeypad)?.[0] : onKeypad.charCodeAt(0);
  const [, pf] = /^PF(\d+)$/.exec(key) ?? [];
  if (pf) return shift ? undefined : BEFORE_PF1 + Number(pf);
  return OTHER_KEYS.get(key)?.[Number(shift)];
}

/** The encoder repeats a key after this long, and then this often. */
export const REPEAT_MS = { first: 700, later: 70 };
