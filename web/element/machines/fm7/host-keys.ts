/**
 * The keys of a computer that type no character of their own on the FM-7. Plain typing goes by character, as on any
 * machine; GRAPH and KANA go by a key's place, which is that of a JIS keyboard.
 */
import { isForInputMethod } from "../../keyboard.ts";
import type { Surround } from "../types.ts";
import type { Shifts } from "./encoder.ts";
import type { Keys } from "./keys.ts";
import type { Steering } from "./steering.ts";

const PLACES: Partial<Record<string, string>> = {
  Minus: "-",
  Equal: "^",
  IntlYen: "¥",
  BracketLeft: "@",
  BracketRight: "[",
  Semicolon: ";",
  Quote: ":",
  Backslash: "]",
  Comma: ",",
  Period: ".",
  Slash: "/",
  IntlRo: '"',
};
const KEYPAD: Partial<Record<string, string>> = {
  Multiply: "*",
  Divide: "/",
  Add: "+",
  Subtract: "-",
  Equal: "=",
  Comma: ",",
  Decimal: ".",
};
const NAMES: Partial<Record<string, string>> = {
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  Insert: "INS",
  Delete: "DEL",
  Home: "HOME",
  End: "EL",
  PageUp: "CLS",
  PageDown: "DUP",
};
const KANA_KEYS = /^(KanaMode|HiraganaKatakana|Hiragana|Katakana)$/;

function keypadKey({ code }: KeyboardEvent): string | undefined {
  const name = /^Numpad(.+)/.exec(code)?.[1] ?? "";
  const sign = /^\d$/.test(name) ? name : KEYPAD[name];
  return sign && `pad${sign}`;
}

/** A US keyboard lacks two keys, and the one before its 1 stands for both. */
function byPlace({ code, key, shiftKey: shift }: KeyboardEvent): [string | undefined, Shifts] {
  if (code === "Backquote" && key.length === 1) return [shift ? "¥" : '"', {}];
  return [/^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? PLACES[code], { shift }];
}

/** A Mac's Option is the only way to some signs on most of its layouts. */
const isSignOfMac = ({ key }: KeyboardEvent) => /Mac|iPhone|iPad/.test(navigator.platform) && /^[ -~]$/.test(key);

/** The FM-7's key, if this is not one to be left to plain typing or to the browser. */
function keyFor(event: KeyboardEvent, { locks }: Keys): [string | undefined, Shifts] {
  const { key, ctrlKey, altKey, shiftKey: shift } = event;
  const [place, shifts] = byPlace(event);
  if (ctrlKey) {
    if (shift) return [/^[01]$/.test(place ?? "") ? place : undefined, { control: true, shift }];
    // Ctrl and minus zooms.
    return [(altKey ? /^[-@[\]^]$/ : /^[@[\]^]$/).test(key) ? key : undefined, { control: true }];
  }
  const onKeypad = keypadKey(event);
  if (altKey) return [isSignOfMac(event) && !onKeypad ? undefined : (onKeypad ?? place), { graph: true }];
  // Shift and Insert pastes.
  const named =
    key === "Insert" && shift ? undefined : (NAMES[key] ?? /^F([1-9]|10)$/.exec(key)?.[0].replace("F", "PF"));
  if (onKeypad || named) return [onKeypad ?? named, { shift }];
  return [locks.kana || locks.graph ? place : undefined, shifts];
}

function isBreak({ key, ctrlKey, altKey, shiftKey, code }: KeyboardEvent): boolean {
  const isC = /^[a-z]$/i.test(key) ? key.toUpperCase() === "C" : code === "KeyC";
  return key === "Pause" || key === "Cancel" || (ctrlKey && isC && !altKey && !shiftKey);
}

export function followHostKeys({ root, view: { field } }: Surround, keys: Keys, steering: Steering): void {
  let letGoOfBreak: (() => void) | undefined;
  /** Whether the right Alt is down, and no other key has been pressed with it. */
  let isLoneAlt = false;
  const releaseBreak = () => {
    letGoOfBreak?.();
    letGoOfBreak = undefined;
  };

  const take = (event: KeyboardEvent): boolean => {
    if (isBreak(event)) {
      letGoOfBreak ??= keys.hold("BREAK");
      return true;
    }
    if (KANA_KEYS.test(event.key)) {
      if (!event.repeat) keys.toggle("kana");
      return true;
    }
    const [key, shifts] = keyFor(event, keys);
    if (steering.keyDown(event, key)) return true;
    if (key) keys.press(key, shifts, event.repeat);
    return key !== undefined;
  };
  const keyDown = (event: KeyboardEvent) => {
    isLoneAlt = event.key === "Alt" && event.code === "AltRight";
    const isForOthers = event.defaultPrevented || event.metaKey || event.getModifierState("AltGraph");
    if (event.target === field && !isForOthers && !isForInputMethod(event) && take(event)) event.preventDefault();
  };
  const keyUp = (event: KeyboardEvent) => {
    if (isLoneAlt && event.code === "AltRight") keys.toggle("kana");
    // Or a browser on Windows would open its menu.
    if (event.key === "Alt") event.preventDefault();
    if (/^(Pause|KeyC|Control)/.test(event.code) || isBreak(event)) releaseBreak();
    isLoneAlt = false;
    steering.keyUp(event);
  };
  // On the root, so as to come before the joystick, which listens on the field.
  root.addEventListener("keydown", keyDown as EventListener, { capture: true });
  field.addEventListener("keyup", keyUp);
  field.addEventListener("blur", () => {
    isLoneAlt = false;
    releaseBreak();
    steering.release();
  });
}
