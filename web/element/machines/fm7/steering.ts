/**
 * The FM-7 has no joystick, and cannot tell when a key is let go. Its games are steered with the keypad, and move on until
 * 5 is pressed. So a stick presses the key of its direction, and 5 as it comes back to the middle.
 */
import { INSIDES, type Inside } from "../../inside.ts";
import type { Surround } from "../types.ts";
import type { Keys } from "./keys.ts";

const MIDDLE = 5;
const PADDLE_CENTRE = 127;
/** How far a stick has to be pushed, of the 127 that it can be. */
const THRESHOLD = 56;
/** Games fire with BREAK, as the only key that they can see held, and that does not take a direction's place. */
const BUTTONS = ["SPACE", "BREAK"];
/** What each key adds to the digit in the middle. */
const MOVES: Partial<Record<string, [across: number, up: number]>> = {
  LEFT: [-1, 0],
  RIGHT: [1, 0],
  UP: [0, 1],
  DOWN: [0, -1],
  ...Object.fromEntries([1, 2, 3, 4, 6, 7, 8, 9].map((n) => [`pad${n}`, [((n - 1) % 3) - 1, Math.ceil(n / 3) - 2]])),
};

export class Steering {
  readonly #surround: Surround;
  readonly #keys: Keys;
  readonly #inside: Inside;
  /** The direction keys that are down, by their places. */
  readonly #held = new Map<string, [number, number]>();
  readonly #buttons: ((() => void) | undefined)[] = [];
  #digit = MIDDLE;
  #letGo: (() => void) | undefined;

  constructor(surround: Surround, keys: Keys) {
    this.#surround = surround;
    this.#keys = keys;
    this.#inside = INSIDES.get(surround.root.host as HTMLElement) as Inside;
  }

  /** `key` is the FM-7's. Returns whether it has dealt with it. */
  keyDown(event: KeyboardEvent, key: string | undefined): boolean {
    if (this.#inside.joystick.source !== "arrows" || event.ctrlKey || event.altKey) return false;
    const move = MOVES[key ?? ""];
    // The element's own joystick would take these for its stick and its buttons.
    const isButton = /^[ x]$/i.test(event.key);
    if (move || isButton) event.stopPropagation();
    if (isButton && !key) {
      this.#keys.type(event.key, event.repeat);
      return true;
    }
    if (!move || this.#isEditing) return false;
    this.#held.set(event.code, move);
    this.look();
    return true;
  }

  keyUp({ code }: KeyboardEvent): void {
    if (this.#held.delete(code)) this.look();
  }

  release(): void {
    this.#held.clear();
    this.look();
  }

  /** To be called at each frame, for the controllers, the mouse and the stick on screen. */
  look(): void {
    const { stick } = this.#inside;
    const [across = 0, up = 0] = [0, 1].map((axis) => {
      const travel = (Number(stick[`paddle${axis}`] ?? PADDLE_CENTRE) - PADDLE_CENTRE) * (axis ? -1 : 1);
      const byKeys = [...this.#held.values()].reduce((sum, move) => sum + (move[axis] ?? 0), 0);
      return Math.sign(byKeys || Math.trunc(travel / THRESHOLD));
    });
    this.#steer(MIDDLE + across + 3 * up);
    for (const [index, key] of BUTTONS.entries()) {
      const letGo = this.#buttons[index];
      const isDown = stick[`button${index}`] === true && !this.#isEditing;
      if (!isDown) letGo?.();
      this.#buttons[index] = isDown ? (letGo ?? this.#keys.hold(key)) : undefined;
    }
  }

  /** At the prompt and at INPUT, the arrows move the cursor and a stick must type nothing. */
  get #isEditing(): boolean {
    return this.#surround.running.machine.readingLine;
  }

  #steer(wanted: number): void {
    const digit = this.#isEditing ? MIDDLE : wanted;
    if (digit === this.#digit) return;
    this.#digit = digit;
    this.#letGo?.();
    if (this.#isEditing) return;
    this.#letGo = this.#keys.hold(`pad${digit}`, { graph: false });
    if (digit === MIDDLE) this.#letGo();
  }
}
