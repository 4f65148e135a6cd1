/** A joystick under the thumbs. Like a game controller it works beside any setting, so it is in no link or workspace. */
import { html, type TemplateResult } from "lit/html.js";
import type { Joystick, Stick } from "../../element/joystick.ts";
import { say } from "../../locales/access/index.ts";
import { Holds, keepFocus } from "./holding.ts";
import "./stick.css";

/** The knob's centre travels this share of the way to the edge of its well. */
const TRAVEL = 0.6;

const along = (offset: number, size: number) => Math.max(-1, Math.min(1, ((2 * offset) / size - 1) / TRAVEL));

export class TouchStick {
  readonly #joystick: Joystick;
  readonly #holds = new Holds();
  #stick: Stick = { x: 0, y: 0, buttons: 0 };
  #well: HTMLElement | undefined;

  constructor(joystick: Joystick) {
    this.#joystick = joystick;
  }

  release(): void {
    this.#holds.release();
  }

  render(): TemplateResult {
    const steer = this.#holds.listener({
      down: (event) => {
        this.#well = event?.currentTarget as HTMLElement | undefined;
        if (event) this.#steer(event);
      },
      move: (event) => this.#steer(event),
      up: () => this.#set({ x: 0, y: 0 }),
    });
    return html`<div class="touch-stick" @mousedown=${keepFocus} @contextmenu=${keepFocus}>
      <div class="well" role="img" aria-label=${say("stick")} @pointerdown=${steer}><span></span></div>
      <div class="fire">${this.#button(0)} ${this.#button(1)}</div>
    </div>`;
  }

  #button(number: number): TemplateResult {
    const bit = 1 << number;
    const fire = this.#holds.listener({
      down: () => this.#set({ buttons: this.#stick.buttons | bit }),
      up: () => this.#set({ buttons: this.#stick.buttons & ~bit }),
    });
    return html`<button aria-label=${say("fireButton", { number })} @pointerdown=${fire} @click=${fire}>${say("fireFace", { number })}</button>`;
  }

  /** The well is square, as the travel of the machine's own stick is. */
  #steer({ clientX, clientY }: PointerEvent): void {
    const well = this.#well?.getBoundingClientRect();
    if (well?.width)
      this.#set({ x: along(clientX - well.left, well.width), y: along(clientY - well.top, well.height) });
  }

  #set(change: Partial<Stick>): void {
    this.#stick = { ...this.#stick, ...change };
    this.#joystick.touch = this.#stick;
    this.#well?.style.setProperty("--x", `${this.#stick.x}`);
    this.#well?.style.setProperty("--y", `${this.#stick.y}`);
  }
}
