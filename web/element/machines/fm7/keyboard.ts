/** The FM-7's keys on screen. They are too many for one phone, so the keypad and the PF and editing keys are a second set. */
import { GLYPHS } from "../../../emulator/families/fm7/characters.ts";
import type { LiveInput } from "../../live-input.ts";
import type { Key, KeyboardLayout, KeyName } from "../types.ts";
import { encode, REPEAT_MS } from "./encoder.ts";
import { type Keys, keysOf, type Lock } from "./keys.ts";

const WIDTH = 14;
const SIGNS: Partial<Record<string, [label: string, name: KeyName]>> = {
  LEFT: ["←", "left"],
  RIGHT: ["→", "right"],
  UP: ["↑", "up"],
  DOWN: ["↓", "down"],
  SPACE: ["", "space"],
};
const MARKS: Partial<Record<string, string>> = { ﾞ: "゛", ﾟ: "゜" };

/** Kana are engraved at full width. */
function legend(code: number | undefined): string {
  if (code === undefined || code <= 0x20) return "";
  const character = GLYPHS.charAt(code);
  return MARKS[character] ?? (/[｡-ﾝ]/.test(character) ? character.normalize("NFKC") : character);
}

function capsFor(keys: Keys) {
  const named = (key: string, width = 1): Key => {
    const [label = key, name] = SIGNS[key] ?? [];
    return { role: "encoded", label, width, hold: (shifts) => keys.hold(key, shifts), ...(name && { name }) };
  };
  const character = (key: string, width = 1): Key => {
    const label = key.replace("pad", "");
    const isOnKeypad = label !== key;
    const parts = [isOnKeypad ? "" : legend(encode(key, { kana: true })), legend(encode(key, { graph: true }))];
    return {
      ...named(key, width),
      label,
      upper: isOnKeypad || /[A-Z]/.test(key) ? "" : legend(encode(key, { shift: true })),
      // A narrow key shows only the first.
      lower: parts.join("\u200b"),
      face: ({ shift, control }) => (control ? label : legend(keys.codeOf(key, { shift }))),
    } as Key;
  };
  const lock = (name: Lock, label: string, width: number): Key => ({
    role: "lock",
    label,
    width,
    isOn: () => keys.locks[name],
    toggle: () => keys.toggle(name),
  });
  return { named, character, lock };
}

export function keyboard(live: LiveInput): KeyboardLayout {
  const keys = keysOf(live);
  const { named, character, lock } = capsFor(keys);
  const characters = (labels: string) => [...labels].map((label) => character(label));
  const keypad = (signs: string) => [...signs].map((sign) => character(`pad${sign}`, 1.5));
  const wide = (names: string) => names.split(" ").map((name) => named(name, 1.6));
  const rowsOf = (...rows: Key[][]) => rows.map((row) => ({ indent: 0, keys: row }));
  return {
    width: WIDTH,
    repeatHz: 1000 / REPEAT_MS.later,
    watch: (listener) => keys.addEventListener("change", listener),
    rows: rowsOf(
      [...characters("1234567890-^¥"), named("BS")],
      [named("TAB"), ...characters("QWERTYUIOP@["), named("DEL")],
      [{ role: "control", label: "CTRL", width: 2 }, ...characters("ASDFGHJKL;:]")],
      [{ role: "shift", label: "SHIFT", width: 2 }, ...characters('ZXCVBNM,./"'), named("UP")],
      [
        { role: "others", label: "PF…", name: "otherKeys", width: 1.5 },
        lock("capitals", "CAP", 1.5),
        lock("graph", "GRAPH", 1.75),
        named("SPACE", 2.5),
        lock("kana", "カナ", 1.5),
        named("RETURN", 2.25),
        ...["LEFT", "RIGHT", "DOWN"].map((name) => named(name)),
      ],
    ),
    otherRows: rowsOf(
      [...wide("PF1 PF2 PF3 PF4 PF5"), ...keypad("*/+-")],
      [...wide("PF6 PF7 PF8 PF9 PF10"), ...keypad("789=")],
      [...wide("BREAK ESC EL CLS DUP"), ...keypad("456,")],
      [
        { role: "shift", label: "SHIFT", width: 1.6 },
        ...wide("HOME INS UP DEL"),
        ...keypad("123"),
        named("SPACE", 1.5),
      ],
      [
        { role: "others", label: "ABC", name: "letters", width: 1.6 },
        lock("graph", "GRAPH", 1.6),
        ...wide("LEFT DOWN RIGHT"),
        ...keypad("0."),
        named("RETURN", 3),
      ],
    ),
  };
}
