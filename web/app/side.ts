/** The side panel. Each thing that it can show is a folder of panels/, loaded on first use. */
import { html, nothing, type TemplateResult } from "lit";
import { message } from "../locales/index.ts";
import type { Page } from "./page.ts";
import { loadPagePart } from "./parts.ts";

const PANELS = ["work", "versions", "files", "box", "printer"] as const;
export type PanelId = (typeof PANELS)[number];

/** What a panel's index.ts exports. */
interface Panel {
  render(page: Page): TemplateResult;
}

export class SidePanel {
  readonly #page: Page;
  #wanted: PanelId | undefined;
  #shown: { id: PanelId; panel: Panel } | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  get showing(): PanelId | undefined {
    return this.#shown?.id;
  }

  /** A panel that was asked for is scrolled to, and takes the focus if it was asked for by keyboard. */
  open(id: PanelId, { wasAsked = true } = {}): void {
    const takesFocus = wasAsked && this.#page.usingKeyboard;
    this.#wanted = id;
    this.#page.attempt(async () => {
      const panel = await loadPagePart(id);
      if (this.#wanted !== id) return;
      this.#shown = { id, panel };
      await this.#page.update();
      if (wasAsked) document.querySelector(".side")?.scrollIntoView({ block: "nearest" });
      if (takesFocus) document.querySelector<HTMLElement>(".side [aria-current=true]")?.focus();
    });
  }

  close(): void {
    this.#wanted = this.#shown = undefined;
    this.#page.update();
    this.#page.leaveControls();
  }

  toggle(id: PanelId): void {
    if (this.showing === id) this.close();
    else this.open(id);
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#shown) return nothing;
    const { id, panel } = this.#shown;
    const tab = (other: PanelId) =>
      html`<button class="tab" aria-current=${other === id} @click=${() => this.open(other)}>
        ${message(`panel_${other}`)}
      </button>`;
    return html`<aside class="side" aria-label=${message(`panel_${id}`)}>
      <header>
        <div class="tabs">${PANELS.map(tab)}</div>
        <button class="quiet" @click=${() => this.close()}>${message("close")}</button>
      </header>
      ${panel.render(this.#page)}
    </aside>`;
  }
}
