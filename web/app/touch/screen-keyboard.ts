/** A machine's own keyboard, drawn from its layout. */
import { html, nothing, type TemplateResult } from "lit/html.js";
import { loadKeyboard } from "../../element/machines/index.ts";
import type { HeldShifts, Key, KeyboardLayout, KeyCodes } from "../../element/machines/types.ts";
import type { MachineDescription } from "../../emulator/machines.ts";
import { say } from "../../locales/access/index.ts";
import type { Page } from "../page.ts";
import { type Hold, Holds, keepFocus } from "./holding.ts";
import "./screen-keyboard.css";

/** How long the repeat key is held, by itself, before it goes on repeating. */
const REPEAT_DELAY_MS = 400;
const STEPS: Record<string, [rows: number, keys: number]> = {
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
};

const CURSOR_MOVES: Record<string, string> = { "\x1bA": "ESC→", "\x1bB": "ESC←", "\x1bC": "ESC↓", "\x1bD": "ESC↑" };

/** A key that is a game button stays down this long after the key that it stuck for, so that a program can look. */
const BUTTON_LINGER_MS = 150;

/** Shift, Ctrl or such a button. A tap makes it stick for one key, and it also works held down by another finger. */
class Modifier {
  #isStuck = false;
  #fingers = 0;

  get isOn(): boolean {
    return this.#isStuck || this.#fingers > 0;
  }

  down(): void {
    this.#isStuck = !this.#isStuck;
    this.#fingers++;
  }

  up(): void {
    this.#fingers--;
  }

  unstick(): void {
    this.#isStuck = false;
  }
}

export class ScreenKeyboard {
  readonly #page: Page;
  readonly #layout: KeyboardLayout;
  readonly #machineName: string;
  readonly #holds = new Holds();
  readonly #modifiers = { shift: new Modifier(), control: new Modifier(), small: new Modifier() };
  readonly #buttons = [new Modifier(), new Modifier()];
  #rows: KeyboardLayout["rows"];
  /** Old programs know only capitals. */
  #hasCapitals = true;
  #lastCode: number | undefined;
  #repeating: ReturnType<typeof setTimeout> | undefined;
  /** The whole keyboard is one stop for Tab, at this key. */
  #tabStop: Key | undefined;

  constructor(page: Page, layout: KeyboardLayout, machineName: string) {
    this.#page = page;
    this.#layout = layout;
    this.#machineName = machineName;
    this.#rows = layout.rows;
    this.#tabStop = layout.rows[0]?.keys[0];
    layout.watch?.(page.update);
  }

  release(): void {
    this.#holds.release();
    this.#unstick();
  }

  /** With `hide`, it has a button for that. */
  render(hide: (() => void) | undefined): TemplateResult {
    const [{ width, otherRows }, rows] = [this.#layout, this.#rows];
    const close = () => {
      hide?.();
      this.#page.leaveControls();
    };
    return html`<div
      class="screen-keyboard ${otherRows ? "full" : ""}"
      role="group"
      aria-label=${say("keyboardOf", { machine: this.#machineName })}
      .style=${`--units: ${width}`}
      @mousedown=${keepFocus}
      @contextmenu=${keepFocus}
    >
      ${rows.map(({ indent, keys }, row) => html`<div .style=${`--indent: ${indent}`}>${keys.map((key) => this.#key(key, row))}</div>`)}
      ${hide ? html`<button class="quiet" aria-label=${say("hideKeyboard")} @click=${close}>✕</button>` : nothing}
    </div>`;
  }

  #key(key: Key, row: number): TemplateResult {
    const press = this.#holds.listener(this.#holdOf(key));
    const isPressed =
      key.role === "lock" ? key.isOn() : key.role === "capitals" ? this.#hasCapitals : this.#modifierOf(key)?.isOn;
    const face = this.#faceOf(key);
    const isShifted = face.toUpperCase() !== key.label.toUpperCase();
    const sent = key.role === "code" ? this.#sentBy(key.codes) : "";
    // A key that would send a word shows it.
    const word = typeof sent === "string" && (CURSOR_MOVES[sent] ?? /^[ -~]{2,}/.exec(sent)?.[0]);
    const typed = word || face;
    return html`<button
      class="cap ${word ? "string" : key.label.length > 1 ? "worded" : ""} ${isShifted || word ? "shifted" : ""} ${key.role === "lock" ? "lock" : ""}"
      .style=${`--width: ${key.width ?? 1}`}
      tabindex=${key === this.#tabStop ? 0 : -1}
      aria-label=${key.name ? say(`key_${key.name}`) : typed || key.label}
      aria-pressed=${isPressed ?? nothing}
      data-upper=${(isShifted || word ? "" : key.upper) || nothing}
      data-typed=${typed.length === 1 ? typed : nothing}
      @pointerdown=${press}
      @click=${press}
      @keydown=${(event: KeyboardEvent) => this.#step(event, key, row)}
    >${typed}${key.lower && !word && !(isShifted && key.role === "encoded") ? html`<small data-parts=${key.lower}></small>` : nothing}</button>`;
  }

  /** What the key would type now. */
  #faceOf(key: Key): string {
    if (key.role === "encoded") return key.face?.(this.#shifts) ?? key.label;
    const isShifted = key.role === "code" && this.#modifiers.shift.isOn && key.codes[1] !== key.codes[0];
    return isShifted ? String.fromCharCode(key.codes[1]) : key.label;
  }

  get #shifts(): HeldShifts {
    return { shift: this.#modifiers.shift.isOn, control: this.#modifiers.control.isOn };
  }

  #holdOf(key: Key): Hold {
    const page = this.#page;
    switch (key.role) {
      case "code":
        return this.#layout.repeatsByItself
          ? this.#heldKey(key.codes)
          : { down: () => this.#press(key.codes), up() {} };
      case "encoded": {
        let letGo = () => {};
        const down = () => {
          letGo = key.hold(this.#shifts);
          this.#typed();
        };
        return { down, up: () => letGo() };
      }
      case "lock":
        return { down: key.toggle, up() {} };
      case "others":
        return { down() {}, up: () => this.#turn() };
      case "capitals":
        return { down: () => this.#toggleCapitals(), up() {} };
      case "reset":
        return { down() {}, up: () => page.attempt(() => page.machine.reset()).then(() => this.#unstick()) };
      case "repeat":
        return { down: () => this.#repeat(REPEAT_DELAY_MS, false), up: () => clearTimeout(this.#repeating) };
      default: {
        const change = (way: "down" | "up") => () => {
          this.#modifierOf(key)?.[way]();
          if (key.role === "button") this.#sendButton(key.index);
          page.update();
        };
        return { down: change("down"), up: change("up") };
      }
    }
  }

  #modifierOf(key: Key): Modifier | undefined {
    if (key.role === "button") return this.#buttons[key.index];
    return key.role === "shift" || key.role === "control" || key.role === "small"
      ? this.#modifiers[key.role]
      : undefined;
  }

  #sendButton(index: number): void {
    this.#page.inside.keys.act((machine) => machine.setButton(index, this.#buttons[index]?.isOn ?? false));
  }

  /** The key that turns back lies where this one does, and so has the focus if this had. */
  #turn(): void {
    const { rows, otherRows = rows } = this.#layout;
    this.#rows = this.#rows === rows ? otherRows : rows;
    this.#tabStop = this.#rows.flatMap(({ keys }) => keys).find(({ role }) => role === "others");
    this.#page.update();
  }

  #toggleCapitals(): void {
    this.#hasCapitals = !this.#hasCapitals;
    this.#page.update();
  }

  #heldKey(codes: KeyCodes): Hold {
    const hold = (down: boolean) => {
      clearTimeout(this.#repeating);
      this.#page.inside.keys.act((machine) => machine.send({ kind: "hold", down }));
    };
    const down = () => {
      hold(true);
      this.#press(codes);
      this.#repeating = setTimeout(() => this.#repeat(1000 / this.#layout.repeatHz, true), REPEAT_DELAY_MS);
    };
    return { down, up: () => hold(false) };
  }

  #sentBy(codes: KeyCodes): number | string {
    const { shift, control, small } = this.#modifiers;
    const alone = String.fromCharCode(codes[0]);
    if (small.isOn && !shift.isOn && !control.isOn) return alone.toLowerCase().charCodeAt(0);
    const isLocked = this.#hasCapitals && /[a-z]/.test(alone);
    return codes[Number(shift.isOn || isLocked) + 2 * Number(control.isOn)] ?? codes[0];
  }

  #press(codes: KeyCodes): void {
    const sent = this.#sentBy(codes);
    const keys = typeof sent === "string" ? sent : String.fromCharCode(sent);
    this.#lastCode = keys.codePointAt(keys.length - 1);
    this.#page.inside.keys.pressAll(keys, false);
    this.#typed();
  }

  #typed(): void {
    if (Object.values(this.#modifiers).some(({ isOn }) => isOn)) this.#page.update();
    this.#unstick();
  }

  #unstick(): void {
    for (const modifier of Object.values(this.#modifiers)) modifier.unstick();
    this.#buttons.forEach((button, index) => {
      if (!button.isOn) return;
      button.unstick();
      setTimeout(() => this.#sendButton(index), BUTTON_LINGER_MS);
      this.#page.update();
    });
  }

  /** Sends the last code again, as the real key does, and goes on while it is held, since a mouse cannot hold two. */
  #repeat(delay: number, isRepeat: boolean): void {
    if (this.#lastCode !== undefined) this.#page.inside.keys.press(this.#lastCode, isRepeat);
    this.#repeating = setTimeout(() => this.#repeat(1000 / this.#layout.repeatHz, true), delay);
  }

  #step(event: KeyboardEvent, key: Key, row: number): void {
    const [down, across] = STEPS[event.key] ?? [];
    if (down === undefined || across === undefined) return;
    event.preventDefault();
    const rows = this.#rows;
    const index = (rows[row]?.keys.indexOf(key) ?? 0) + across;
    const keys = rows[row + down]?.keys ?? [];
    this.#tabStop = keys[Math.min(index, keys.length - 1)] ?? key;
    const board = (event.currentTarget as HTMLElement).closest(".screen-keyboard");
    this.#page.update().then(() => board?.querySelector<HTMLElement>("[tabindex='0']")?.focus());
  }
}

export async function keyboardOf(page: Page, { id, name }: MachineDescription): Promise<ScreenKeyboard> {
  const { keyboard } = await loadKeyboard(id as Parameters<typeof loadKeyboard>[0]);
  return new ScreenKeyboard(page, typeof keyboard === "function" ? keyboard(page.inside.keys) : keyboard, name);
}
