/**
 * Turns what a person types into characters and keys, through a text field that lies unseen over the screen.
 *
 * Typing goes by character, never by a key's position, so every layout works. A plain character is taken from its
 * keydown, which also says whether it is a repeat. All else (AltGr, Option, dead keys, input methods, a phone's
 * keyboard) is left to the browser to put into the field, and is read from there.
 */

import { keysForCharacter } from "../emulator/listing/characters.ts";

export type NamedKey = "RETURN" | "ESC" | "LEFT" | "RIGHT" | "UP" | "DOWN" | "TAB" | "ERASE";

export interface KeyboardListener {
  /** A key that the machine lacks is left to the browser. */
  has(key: NamedKey): boolean;
  /** Whether the signs of an input method are wanted as they are. */
  takesAnySign(): boolean;
  character(character: string, repeat: boolean): void;
  /** `code` is an ASCII control code. */
  control(code: number, repeat: boolean): void;
  named(key: NamedKey, repeat: boolean): void;
  paste(text: string): void;
}

const NAMED_KEYS: Record<string, NamedKey> = {
  Enter: "RETURN",
  Escape: "ESC",
  ArrowLeft: "LEFT",
  ArrowRight: "RIGHT",
  ArrowUp: "UP",
  ArrowDown: "DOWN",
  Tab: "TAB",
  Backspace: "ERASE",
};

/** What Chinese and Japanese input methods give for keys that BASIC needs, where it is no full-width form of them. */
const ENGRAVINGS: Record<string, string> = {
  "《": "<",
  "》": ">",
  "【": "[",
  "】": "]",
  "￥": "$",
  "・": "/",
  "……": "^",
};
export const asEngraved = (text: string) => text.replace(/……|./gsu, (typed) => ENGRAVINGS[typed] ?? typed);

/** Where Ctrl is the browser's own modifier, it keeps these letters; Ctrl+Alt sends them to the machine instead. */
const BROWSER_LETTERS = "DEFHJKLNOPRTUVW";
const CONTROL_CODE_MASK = 0x1f;
/** The keyCode of any key that an input method has taken. */
const INPUT_METHOD_KEY = 229;
/** Stays in the field, since a phone reports Backspace only when there is something to delete. */
const FILLER = "\u200b";

/** Safari ends a composition before it tells of the key that did so, which then has only its keyCode to show for it. */
export const isForInputMethod = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === INPUT_METHOD_KEY;

/** The control code that a key gives with Ctrl down, unless the combination belongs to the browser or the layout. */
function controlCode(event: KeyboardEvent): number | undefined {
  if (event.shiftKey || event.getModifierState("AltGraph")) return undefined;
  let letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : undefined;
  // On a Cyrillic or Greek layout, Ctrl-C is where C is engraved. With Alt as well, it is AltGr giving a character.
  if (!event.altKey && /^\p{L}$/u.test(event.key)) letter ??= /^Key([A-Z])$/.exec(event.code)?.[1];
  if (!letter) return undefined;
  const browserUsesControl = !/Mac|iPhone|iPad/.test(navigator.platform);
  if (browserUsesControl && !event.altKey && BROWSER_LETTERS.includes(letter)) return undefined;
  return letter.charCodeAt(0) & CONTROL_CODE_MASK;
}

export class Keyboard {
  readonly #field: HTMLTextAreaElement;
  readonly #listener: KeyboardListener;
  /** What the field held when it was last read. */
  #taken = FILLER;
  #composing = false;
  #afterDeadKey = false;
  /** Android names no keys, and composes even plain words, which must reach the machine letter by letter. */
  #unnamedKeys = false;

  constructor(field: HTMLTextAreaElement, listener: KeyboardListener) {
    this.#field = field;
    this.#listener = listener;
    this.#empty();
    field.addEventListener("keydown", (event) => this.#keyDown(event));
    field.addEventListener("beforeinput", (event) => {
      // Undo would bring back text that the machine has already had.
      if (event.inputType.startsWith("history")) event.preventDefault();
    });
    field.addEventListener("input", (event) => this.#readField((event as InputEvent).inputType));
    field.addEventListener("compositionstart", () => this.#setComposing(true));
    field.addEventListener("compositionend", () => {
      this.#setComposing(false);
      this.#readField();
    });
    field.addEventListener("paste", (event) => {
      event.preventDefault();
      listener.paste(event.clipboardData?.getData("text/plain") ?? "");
    });
    for (const type of ["focus", "click", "select"]) field.addEventListener(type, () => this.#caretToEnd());
  }

  #keyDown(event: KeyboardEvent): void {
    this.#unnamedKeys = event.key === "Unidentified";
    if (event.key === "Dead") this.#afterDeadKey = true;
    if (event.defaultPrevented || isForInputMethod(event) || event.metaKey) return;

    const named = NAMED_KEYS[event.key];
    if (event.ctrlKey) {
      const code = controlCode(event);
      if (code === undefined) return;
      this.#listener.control(code, event.repeat);
    } else if (event.altKey) {
      return;
    } else if (named) {
      // Shift-Tab always leaves.
      if (!this.#listener.has(named) || (named === "TAB" && event.shiftKey)) return;
      this.#afterDeadKey = false;
      this.#listener.named(named, event.repeat);
    } else if ([...event.key].length === 1 && !this.#afterDeadKey) {
      this.#listener.character(this.#plain(event.key), event.repeat);
    } else {
      return;
    }
    event.preventDefault();
  }

  #plain(text: string): string {
    return this.#listener.takesAnySign() ? text : asEngraved(text);
  }

  #setComposing(composing: boolean): void {
    this.#composing = composing;
    this.#field.classList.toggle("composing", composing && !this.#unnamedKeys);
  }

  /** Sends the difference between what the field holds and what it held. */
  #readField(inputType = ""): void {
    // Kana change as they are composed, and could not be taken back.
    const isUnsettled =
      !this.#unnamedKeys || (this.#listener.takesAnySign() && /[\u3000-\uffef]/.test(this.#field.value));
    if (this.#composing && isUnsettled) return;
    const before = [...this.#taken];
    const now = [...this.#field.value];
    let same = 0;
    while (same < before.length && before[same] === now[same]) same++;
    const added = now.slice(same).filter((character) => character !== FILLER);
    // Only what reached the machine can be taken back: none of あ, and two keys of ß.
    const removed = [...asEngraved(before.slice(same).join(""))].map(keysForCharacter).join("").length;
    const wasEmpty = this.#taken === FILLER && same === 0;
    const erasures = wasEmpty && /^delete.*Backward$/.test(inputType) ? 1 : removed;

    for (let count = 0; count < erasures; count++) this.#listener.named("ERASE", false);
    if (added.length > 1 && (added.includes("\n") || inputType === "insertFromDrop")) {
      // A phone's keyboard pastes by inserting, with no paste event.
      this.#listener.paste(added.join(""));
    } else {
      for (const character of this.#plain(added.join("").normalize())) {
        if (character === "\n") this.#listener.named("RETURN", false);
        else this.#listener.character(character, false);
      }
    }
    this.#afterDeadKey = false;
    if (this.#composing) this.#taken = this.#field.value;
    else this.#empty();
  }

  #empty(): void {
    this.#taken = FILLER;
    this.#field.value = FILLER;
  }

  #caretToEnd(): void {
    const end = this.#field.value.length;
    if (!this.#composing && this.#field.selectionStart !== end) this.#field.setSelectionRange(end, end);
  }
}
