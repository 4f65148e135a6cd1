/** The Machine code panel. It knows a machine only by its anatomy. */
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { Debugger } from "../../../emulator/debugger/debugger.ts";
import { say } from "../../../locales/processor/index.ts";
import type { Page } from "../../page.ts";
import { rewindBar } from "../../rewind/index.ts";
import { CodeView } from "./code.ts";
import { controls, listenForKeys, whereabouts } from "./controls.ts";
import { labels, loadLabels } from "./labels.ts";
import { type Described, loadMachine } from "./load.ts";
import { MemoryView } from "./memory.ts";
import { NAME_LIST } from "./parts.ts";
import { PointsView } from "./points.ts";
import { every, redrawOnChange } from "./refresh.ts";
import { RegisterView } from "./registers.ts";
import { Session } from "./session.ts";
import { stack } from "./stack.ts";
import "../panel.css";
import "./processor.css";
import "./code.css";
import "./views.css";
import "./spoken.css";

/** How often it is drawn while the machine runs. */
const REFRESH_MS = 200;
const MOST_SUGGESTED = 2000;

type Section = "stack" | "memory" | "points" | "labels";

class ProcessorPanel {
  readonly session: Session;
  readonly unfolded = new Set<Section>();

  readonly #code: CodeView;
  readonly #registers: RegisterView;
  readonly #memory: MemoryView;
  readonly #points: PointsView;

  constructor(session: Session) {
    this.session = session;
    this.#code = new CodeView(session);
    this.#registers = new RegisterView(session, () => this.#code.follow());
    this.#memory = new MemoryView(session);
    this.#points = new PointsView(session);
    const { anatomy, machine } = session.debugger;
    // Where the firmware happens to be idling is of no interest.
    if (anatomy.userCode) this.#code.show(anatomy.userCode.startOf(machine));
    else this.#code.follow();
    session.onStop = () => {
      this.#code.follow();
      if (session.debugger.hit) choose(this);
      this.#explainElsewhere();
    };
  }

  show(signal: AbortSignal): void {
    this.session.visit(signal);
    if (this.session.isPaused) this.#code.follow();
  }

  render(): TemplateResult {
    const { session } = this;
    const { names, points } = session.debugger;
    const options = () => names.labels.slice(0, MOST_SUGGESTED).map(([name]) => html`<option value=${name}></option>`);
    return html`<div class="panel processor">
      ${processorChoice()} ${controls(session)}
      <div class="scrolling">
        ${this.#registers.render(this.#code.render())}
        ${this.#section("memory", () => this.#memory.render())}
        ${this.#section("stack", () => stack(session, this.#showCode))}
        ${this.#section("points", () => this.#points.render(), points.length)}
        ${this.#section("labels", () => labels(session, this.#showCode), session.ownLabels.length)}
      </div>
      ${rewindBar(session.page)}
      <datalist id=${NAME_LIST}>${guard([names], options)}</datalist>
    </div>`;
  }

  #section(id: Section, contents: () => TemplateResult, count = 0): TemplateResult {
    const isOpen = this.unfolded.has(id);
    const toggle = async () => {
      if (!this.unfolded.delete(id)) this.unfolded.add(id);
      await this.session.page.update();
      document.querySelector(`.processor .section-${id}`)?.scrollIntoView({ block: "nearest" });
    };
    return html`<section class="section-${id}">
      <h2>
        <button class="fold" aria-expanded=${isOpen} @click=${toggle}>${say(id)} ${count > 0 ? html`<small>${count}</small>` : nothing}</button>
      </h2>
      ${isOpen ? contents() : nothing}
    </section>`;
  }

  readonly #showCode = async (address: number): Promise<void> => {
    this.#code.show(address);
    this.#memory.show(address);
    await this.session.page.update();
    document.querySelector(".processor .code")?.scrollIntoView({ block: "nearest" });
  };

  /** A point has stopped the machine while another panel is on show. */
  #explainElsewhere(): void {
    const { page, debugger: debugging } = this.session;
    if (!debugging.hit || page.side.showing === "processor") return;
    const take = () => {
      page.status.keepOnlyOffers();
      page.side.open("processor");
    };
    page.status.remark({ kind: "note", text: whereabouts(this.session), offers: [{ label: say("showIt"), take }] });
  }
}

/** One for each processor. The points of all are armed together. */
let panels: ProcessorPanel[] = [];
let panel: ProcessorPanel | undefined;

function choose(chosen: ProcessorPanel): void {
  panel = chosen;
}

function processorChoice(): TemplateResult | typeof nothing {
  if (panels.length < 2) return nothing;
  const button = (each: ProcessorPanel) => {
    const clicked = () => {
      choose(each);
      each.session.page.update();
    };
    return html`<button aria-pressed=${each === panel} @click=${clicked}>${each.session.debugger.anatomy.name?.()}</button>`;
  };
  return html`<div class="views" role="group" aria-label=${say("processors")}>${panels.map(button)}</div>`;
}

export async function show(page: Page, signal: AbortSignal): Promise<void> {
  if (!panel) {
    const processors = await loadMachine(page);
    const make = ({ machine, anatomy, builtIn }: Described) =>
      new ProcessorPanel(new Session(page, new Debugger(machine, anatomy, builtIn)));
    if (!panel) panels = processors.map(make);
    panel ??= panels[0];
  }
  for (const each of panels) each.show(signal);
  const session = () => (panel as ProcessorPanel).session;
  listenForKeys(session, signal);
  const cycles = () => session().debugger.machine.cycles;
  every(REFRESH_MS, signal, redrawOnChange(page, cycles));
}

export function render(): TemplateResult {
  return panel?.render() ?? html``;
}

export async function takeFiles(_page: Page, files: File[]): Promise<void> {
  if (!panel) return;
  panel.unfolded.add("labels");
  await loadLabels(panel.session, files);
}
