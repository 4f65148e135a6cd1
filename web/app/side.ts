/** The side panel. Each thing that it can show is a folder of panels/, loaded on first use. */
import { html, nothing, type TemplateResult } from "lit/html.js";
import { message } from "../locales/index.ts";
import type { Page } from "./page.ts";
import type { Panel } from "./panels/index.ts";
import { loadPagePart } from "./parts.ts";

const GROUPS = {
  editor: ["editor", "assembly"],
  debugger: ["trace", "processor", "inside"],
  lessons: ["lesson", "gallery", "author", "marking"],
  desk: ["work", "versions", "files", "box", "printer"],
} as const;
type GroupId = keyof typeof GROUPS | "bench";
export type PanelId = (typeof GROUPS)[keyof typeof GROUPS][number] | "bench" | "cassette" | "eproms" | "keys";
export type Groups = Partial<Record<GroupId, readonly PanelId[]>>;

/** The files that go to a panel and not to the machine, by their names. */
const CLAIMS: [RegExp, PanelId][] = [
  [/\.(s|asm|a65|65s|z80|[as]09)$/i, "assembly"],
  [/\.(lbl|labels|sym|dbg)$/i, "processor"],
];

export class SidePanel {
  readonly #page: Page;
  #wanted: PanelId | undefined;
  #shown: { id: PanelId; panel: Panel; visit: AbortController } | undefined;
  readonly #lastShown = new Map<GroupId, PanelId>();

  constructor(page: Page) {
    this.#page = page;
  }

  get showing(): PanelId | undefined {
    return this.#shown?.id;
  }

  get group(): GroupId | undefined {
    return this.showing && this.#groupOf(this.showing);
  }

  /** Whether breakpoints are to be heeded. A lesson's examples must not be held up by a debugger that is out of sight. */
  get isDebugging(): boolean {
    return this.group === "editor" || this.group === "debugger";
  }

  /** Whether the machine has a use for it. */
  has(id: PanelId): boolean {
    return this.#panelsOf(this.#groupOf(id)).includes(id);
  }

  /** A panel that was asked for is scrolled to, and takes the focus if it was asked for by keyboard. */
  open(id: PanelId, { wasAsked = true } = {}): Promise<void> {
    const takesFocus = wasAsked && this.#page.usingKeyboard && !document.activeElement?.closest(".side .tabs");
    this.#wanted = id;
    return this.#page.attempt(async () => {
      if (id !== this.showing) await this.#show(id);
      if (id !== this.showing) return;
      await this.#page.update();
      if (wasAsked) document.querySelector(".side")?.scrollIntoView({ block: "nearest" });
      if (takesFocus) document.querySelector<HTMLElement>(".side > .tabs [aria-current=true]")?.focus();
    });
  }

  /** At the panel of the group that was last on show. */
  openGroup(group: GroupId): void {
    this.open(this.#lastShown.get(group) ?? (this.#panelsOf(group)[0] as PanelId));
  }

  close(): void {
    this.#shown?.visit.abort();
    this.#wanted = this.#shown = undefined;
    this.#page.update();
    this.#page.leaveControls();
  }

  toggle(id: PanelId): void {
    if (this.showing === id) this.close();
    else this.open(id);
  }

  toggleGroup(group: GroupId): void {
    if (this.group === group) this.close();
    else this.openGroup(group);
  }

  /** Gives the files to the panel that they are for, if there is one. */
  claim(files: File[]): boolean {
    const named = CLAIMS.find(([name]) => files.every((file) => name.test(file.name)));
    const id = this.#shown?.panel.takesEveryFile ? this.showing : named?.[1];
    if (id) this.give(id, files);
    return id !== undefined;
  }

  give(id: PanelId, files: File[]): Promise<void> {
    return this.#page.attempt(async () => {
      await this.open(id);
      if (this.showing === id) await this.#shown?.panel.takeFiles?.(this.#page, files);
    });
  }

  render(): TemplateResult | typeof nothing {
    if (!this.#shown) return nothing;
    const { id, panel } = this.#shown;
    const group = this.#groupOf(id);
    const tab = (label: string, isCurrent: boolean, open: () => void) =>
      html`<button class="tab" aria-current=${isCurrent} @click=${open}>${label}</button>`;
    return html`<aside class="side ${group === "desk" || group === "bench" ? "" : "wide"}" aria-label=${message(`panel_${id}`)}>
      <header>
        <div class="tabs" role="group" aria-label=${message("panels")}>
          ${this.#groups.map((other) => tab(message(`group_${other}`), other === group, () => this.openGroup(other)))}
        </div>
        <button class="quiet" @click=${() => this.close()}>${message("close")}</button>
      </header>
      <div class="tabs" role="group" aria-label=${message(`group_${group}`)}>
        ${this.#panelsOf(group)
          .filter((other) => other !== "gallery" || !this.#page.hidesExamples)
          .map((other) => tab(message(`panel_${other}`), other === id, () => this.open(other)))}
      </div>
      ${panel.render(this.#page)}
    </aside>`;
  }

  get #groups(): GroupId[] {
    return Object.keys(this.#page.outfit?.groups ?? GROUPS) as GroupId[];
  }

  #panelsOf(group: GroupId): readonly PanelId[] {
    return (this.#page.outfit?.groups ?? (GROUPS as Groups))[group] ?? [];
  }

  #groupOf(id: PanelId): GroupId {
    return this.#groups.find((group) => this.#panelsOf(group).includes(id)) ?? "desk";
  }

  async #show(id: PanelId): Promise<void> {
    const { loadPanel } = await loadPagePart("panels");
    const panel = await loadPanel(id);
    if (this.#wanted !== id || this.showing === id) return;
    const visit = new AbortController();
    await panel.show?.(this.#page, visit.signal);
    if (this.#wanted !== id || this.showing === id) return visit.abort();
    this.#shown?.visit.abort();
    this.#shown = { id, panel, visit };
    this.#lastShown.set(this.#groupOf(id), id);
  }
}
