/** The FM-7's keyboard, with its locks. The computer's own keys, those on screen and the joystick all work it. */
import { keysOfCharacter } from "../../../emulator/listing/fbasic/characters.ts";
import { bytesOfKeys } from "../../../emulator/listing/fbasic/codes.ts";
import { say } from "../../../locales/fm7-keys/index.ts";
import type { LiveInput } from "../../live-input.ts";
import type { Surround } from "../types.ts";
import { encode, REPEAT_MS, type Shifts } from "./encoder.ts";

export type Lock = "capitals" | "kana" | "graph";

/** CTRL and SHIFT with these switch the repeat off and on. */
const REPEAT_KEYS: Partial<Record<string, boolean>> = { 0: false, 1: true };

const KEYS = new WeakMap<LiveInput, Keys>();

export const keysOf = (live: LiveInput) => KEYS.get(live) as Keys;

const inOtherCase = (letter: string) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase());

/** It sends `change` when a lock does. */
export class Keys extends EventTarget {
  /** The real GRAPH has to be held, which a mouse cannot do. */
  readonly locks: Record<Lock, boolean> = { capitals: false, kana: false, graph: false };

  readonly #surround: Surround;
  #repeats = true;
  #repeating: ReturnType<typeof setTimeout> | undefined;

  constructor(surround: Surround) {
    super();
    this.#surround = surround;
    KEYS.set(surround.live, this);
  }

  toggle(lock: Lock): void {
    this.locks[lock] = !this.locks[lock];
    this.dispatchEvent(new Event("change"));
  }

  codeOf(key: string, shifts: Shifts = {}): number | undefined {
    return encode(key, { ...this.locks, ...shifts });
  }

  press(key: string, shifts: Shifts = {}, isRepeat = false): void {
    if (shifts.control && shifts.shift) this.#repeats = REPEAT_KEYS[key] ?? this.#repeats;
    const code = this.codeOf(key, shifts);
    if (code !== undefined && (this.#repeats || !isRepeat)) this.#surround.live.press(code, isRepeat);
  }

  /** Presses a key and repeats it, until another is held. Gives the way to let go. */
  hold(key: string, shifts: Shifts = {}): () => void {
    const { live } = this.#surround;
    const setBreak = (down: boolean) => live.act((machine) => machine.setLine("break", Number(down)));
    if (key === "BREAK") {
      live.press(this.#surround.running.machine.description.keys.BREAK as number, false);
      setBreak(true);
      return () => setBreak(false);
    }
    let timer: ReturnType<typeof setTimeout>;
    const strike = (delay: number, isRepeat: boolean) => {
      this.press(key, shifts, isRepeat);
      clearTimeout(this.#repeating);
      timer = this.#repeating = setTimeout(() => strike(REPEAT_MS.later, true), delay);
    };
    strike(REPEAT_MS.first, false);
    return () => clearTimeout(timer);
  }

  /** A character from the computer's keyboard or its input method. */
  type(character: string, isRepeat: boolean): void {
    const { live, notify } = this.#surround;
    const keys = keysOfCharacter(character);
    if (keys === undefined) notify({ kind: "note", text: say("noSuchCharacter", { character }) });
    if (isRepeat && !this.#repeats) return;
    const typed = this.locks.capitals ? keys?.replace(/[a-z]/gi, inOtherCase) : keys;
    for (const code of bytesOfKeys(typed ?? "")) live.press(live.modify(code), isRepeat);
  }

  hear(): void {}
}
