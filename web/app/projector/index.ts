/** Projector mode: only the screen, as large as can be, with the keys that are pressed beside it. */
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { MachineDescription } from "../../emulator/machines.ts";
import { say } from "../../locales/access/index.ts";
import { message } from "../../locales/index.ts";
import { faceOf, KEY_FACES } from "../key-faces.ts";
import type { Page } from "../page.ts";
import "./projector.css";

const KEYS_SHOWN = 7;
/** As long as the fading in projector.css. */
const KEY_MS = 3000;
const HINT_MS = 6000;

interface Pressed {
  face: string;
}

export class Projector {
  readonly #page: Page;
  readonly #description: MachineDescription;
  #visit: AbortController | undefined;
  #keys: Pressed[] = [];
  #showsHint = false;
  #wasFullScreen = false;

  constructor(page: Page, description: MachineDescription) {
    this.#page = page;
    this.#description = description;
  }

  async enter(): Promise<void> {
    if (this.#visit) return;
    const page = this.#page;
    const visit = new AbortController();
    this.#visit = visit;
    document.documentElement.id = "projecting";
    this.#keys = [];
    this.#showsHint = true;
    this.#later(HINT_MS, () => {
      this.#showsHint = false;
    });
    page.status.keepOnlyOffers();
    page.inside.keys.onKey = (key) =>
      this.#show((key !== "ERASE" && page.outfit?.faceOf?.(key)) || faceOf(key, this.#description));
    page.machine.addEventListener("keydown", (event) => this.#steered(event), visit);
    // Esc is the browser's way out of full screen, and everyone expects it to end the show.
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.leave(), visit);
    this.#wasFullScreen = Boolean(document.fullscreenElement);
    // An iPhone and some frames allow no full screen. The window will do.
    if (document.fullscreenEnabled) await document.documentElement.requestFullscreen().catch(() => {});
  }

  leave(): void {
    this.#visit?.abort();
    this.#visit = undefined;
    document.documentElement.removeAttribute("id");
    this.#page.inside.keys.onKey = () => {};
    if (document.fullscreenElement && !this.#wasFullScreen) document.exitFullscreen().catch(() => {});
    this.#page.update();
    this.#page.leaveControls();
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#visit) return nothing;
    const page = this.#page;
    const escaped = ({ key }: KeyboardEvent) => key === "Escape" && this.leave();
    return html`<div class="projector">
      <div class="pressed" aria-hidden="true">
        ${repeat(
          this.#keys,
          (key) => key,
          ({ face }) => html`<kbd class=${face.length > 1 ? "worded" : ""}>${face}</kbd>`,
        )}
      </div>
      <p aria-live="polite">${this.#showsHint ? say("projectorHint") : nothing}</p>
      <div class="way-out" @keydown=${escaped}>
        <button @click=${() => page.attempt(() => page.machine.stop())}>${message("stop")}</button>
        <button aria-label=${say("leaveProjector")} @click=${() => this.leave()}>${say("leave")}</button>
      </div>
    </div>`;
  }

  /** Arrows that work the joystick are no keys to the machine, but the class should see them. */
  #steered({ key, repeat }: KeyboardEvent): void {
    const arrow = /^Arrow(.+)/.exec(key)?.[1]?.toUpperCase() as keyof typeof KEY_FACES | undefined;
    if (arrow && !repeat && this.#page.machine.joystick === "arrows") this.#show(KEY_FACES[arrow]);
  }

  #show(face: string): void {
    const key = { face };
    this.#keys = [...this.#keys, key].slice(-KEYS_SHOWN);
    this.#showsHint = false;
    this.#page.update();
    this.#later(KEY_MS, () => {
      this.#keys = this.#keys.filter((other) => other !== key);
    });
  }

  #later(delay: number, change: () => void): void {
    setTimeout(() => {
      change();
      this.#page.update();
    }, delay);
  }
}
