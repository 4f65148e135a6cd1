/** The Inside panel: a map of memory, the switches, and the byte behind a dot of the screen. */
import { html, type TemplateResult } from "lit";
import { Names } from "../../../emulator/debugger/names.ts";
import { say } from "../../../locales/inside/index.ts";
import type { Page } from "../../page.ts";
import { rewindBar } from "../../rewind/index.ts";
import { type Described, loadMachine } from "../processor/load.ts";
import { DotsView } from "./dots.ts";
import { LampsView } from "./lamps.ts";
import { MapView } from "./map.ts";
import type { InsideView } from "./view.ts";
import "../panel.css";
import "../processor/spoken.css";
import "../processor/views.css";
import "./inside.css";

class InsidePanel {
  readonly #page: Page;
  readonly #views: readonly InsideView[];
  #view: InsideView;
  /** Lasts while the view is on show. */
  #visit: AbortController | undefined;

  constructor(page: Page, views: readonly [InsideView, ...InsideView[]]) {
    this.#page = page;
    this.#views = views;
    [this.#view] = views;
  }

  show(signal: AbortSignal): void {
    this.#choose(this.#view);
    signal.addEventListener("abort", () => this.#visit?.abort());
  }

  render(): TemplateResult {
    const choice = (view: InsideView) =>
      html`<button aria-pressed=${view === this.#view} @click=${() => view === this.#view || this.#choose(view)}>
        ${view.name ?? say(`view_${view.id}`)}
      </button>`;
    return html`<div class="panel inside">
      <div class="views" role="group" aria-label=${say("views")}>${this.#views.map(choice)}</div>
      ${this.#view.render()} ${rewindBar(this.#page)}
    </div>`;
  }

  #choose(view: InsideView): void {
    this.#visit?.abort();
    this.#visit = new AbortController();
    this.#view = view;
    view.show(this.#visit.signal);
    this.#page.update();
  }
}

let panel: InsidePanel | undefined;

export async function show(page: Page, signal: AbortSignal): Promise<void> {
  if (!panel) {
    const subjectOf = ({ machine, anatomy, builtIn }: Described) => ({
      page,
      machine,
      anatomy,
      names: new Names(machine, [], builtIn),
    });
    const [first, ...others] = await loadMachine(page);
    const [subject, { anatomy }] = [subjectOf(first), first];
    const maps = others.map((each) => new MapView(subjectOf(each)));
    const dots = anatomy.screen ? [new DotsView(subject, anatomy.screen)] : [];
    panel ??= new InsidePanel(page, [new MapView(subject), ...maps, new LampsView(subject), ...dots]);
  }
  panel.show(signal);
}

export function render(): TemplateResult {
  return panel?.render() ?? html``;
}
