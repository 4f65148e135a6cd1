/** The whole of memory, glowing where the processor reads, writes and runs. */
import { html, nothing, type TemplateResult } from "lit";
import { Heat, HOTTEST, USES, type Use } from "../../../emulator/debugger/heat.ts";
import { LAST_ADDRESS, written } from "../../../emulator/debugger/numbers.ts";
import { say } from "../../../locales/inside/index.ts";
import { every, isCalm, redrawOnChange } from "../processor/refresh.ts";
import { Strip } from "./strip.ts";
import { ARROWS, holds, type InsideView, type Subject, within } from "./view.ts";

const FRAME_MS = 50;
/** A glow lasts a second and a half. */
const COOLING = Math.ceil((HOTTEST * FRAME_MS) / 1500);
/** Each use has a shape as well as a colour. */
const SHAPES: Record<Use, string> = { read: "●", write: "■", fetch: "▲" };

export class MapView implements InsideView {
  readonly id = "map";
  readonly #subject: Subject;
  readonly #strips: Strip[];
  readonly #shown = new Set<Use>(USES);
  readonly #ring = Object.assign(document.createElement("i"), { className: "ring" });
  #heat: Heat | undefined;
  #pointed: number | undefined;
  /** What a screen reader is told. It does not change by itself, as the caption does. */
  #spoken: unknown;

  constructor(subject: Subject) {
    this.#subject = subject;
    this.#strips = subject.anatomy.regions.map((region) => new Strip(region));
    Strip.stack(this.#strips);
  }

  get name(): string | undefined {
    return this.#subject.anatomy.name?.();
  }

  show(signal: AbortSignal): void {
    const { page, machine } = this.#subject;
    const heat = new Heat(machine);
    this.#heat = heat;
    signal.addEventListener("abort", heat.close);
    const words = redrawOnChange(page, () => [
      this.#strips.map(({ glowing }) => glowing),
      this.#pointed !== undefined && [machine.peek(this.#pointed), this.#usesOf(this.#pointed)],
    ]);
    let cycle = machine.cycles;
    this.#draw();
    every(FRAME_MS, signal, () => {
      // While the machine is paused, the glow stays to be looked at.
      if (machine.cycles === cycle) return;
      cycle = machine.cycles;
      heat.update(isCalm() ? HOTTEST : COOLING);
      this.#draw();
      words();
    });
  }

  render(): TemplateResult {
    return html`<div class="legend" role="group" aria-label=${say("uses")}>${USES.map((use) => this.#choice(use))}</div>
      <div class="scrolling">
        <div class="map" role="application" tabindex="0" aria-label=${say("mapLabel")} @keydown=${this.#pressed}>
          ${this.#strips.map((strip) => this.#row(strip))}
        </div>
      </div>
      <div class="caption reading">${this.#pointed === undefined ? html`<p class="note">${say("mapHint")}</p>` : this.#caption(this.#pointed)}</div>
      <div class="spoken" role="status">${this.#spoken}</div>`;
  }

  #choice(use: Use): TemplateResult {
    const toggle = () => {
      if (!this.#shown.delete(use)) this.#shown.add(use);
      this.#draw();
    };
    return html`<label>
      <input type="checkbox" .checked=${this.#shown.has(use)} @change=${toggle} />
      <i class="use ${use} glows" aria-hidden="true">${SHAPES[use]}</i>${say(`use_${use}`)}
    </label>`;
  }

  #row(strip: Strip): TemplateResult {
    const { region, canvas, glowing } = strip;
    const point = ({ clientX, clientY }: PointerEvent) => this.#pointAt(strip.addressAt(clientX, clientY));
    const isPointed = this.#pointed !== undefined && this.#stripOf(this.#pointed) === strip;
    const shape = (use: Use) => html`<i class="use ${use} ${glowing.includes(use) ? "glows" : ""}">${SHAPES[use]}</i>`;
    return html`<div class="region ${isPointed ? "pointed" : ""}" @pointerdown=${point} @pointermove=${point}>
      <span class="name">${region.name()}</span>
      <code>${written(this.#subject.anatomy.processor.numbers, region.first)}</code>
      <div class="specks" aria-hidden="true">${canvas}${isPointed ? this.#ring : nothing}</div>
      <span class="uses" aria-hidden="true">${USES.map(shape)}</span>
    </div>`;
  }

  #caption(address: number): TemplateResult {
    const { machine, names } = this.#subject;
    const { region } = this.#stripOf(address);
    const uses = this.#usesOf(address).map((use) => say(`use_${use}`));
    return html`<p>
        ${holds(this.#subject, address, machine.peek(address))} <code>${names.at(address)}</code>
        ${uses.length > 0 ? html`<em>${say("justNow", { uses: uses.join(" · ") })}</em>` : nothing}
      </p>
      <p class="note"><b>${region.name()}</b> ${region.purpose()}</p>`;
  }

  #usesOf(address: number): Use[] {
    return USES.filter((use) => this.#heat?.of[use][address]);
  }

  #stripOf(address: number): Strip {
    return this.#strips.find(({ region }) => address <= region.last) as Strip;
  }

  #draw(): void {
    if (!this.#heat) return;
    const memory = this.#subject.machine.read(0, LAST_ADDRESS + 1);
    for (const strip of this.#strips) strip.draw(memory, this.#heat, this.#shown);
  }

  #pointAt(address: number): Promise<unknown> {
    const { x, y } = this.#stripOf(address).placeOf(address);
    this.#pointed = address;
    Object.assign(this.#ring.style, { left: `${100 * x}%`, top: `${100 * y}%` });
    return this.#subject.page.update();
  }

  readonly #pressed = async (event: KeyboardEvent): Promise<void> => {
    const from = this.#pointed ?? 0;
    const strip = this.#stripOf(from);
    const { first, last } = strip.region;
    const [across = 0, down = 0] = ARROWS[event.key] ?? [];
    const jumps: Record<string, number> = {
      PageUp: this.#stripOf(Math.max(0, first - 1)).region.first,
      PageDown: last === LAST_ADDRESS ? from : last + 1,
      Home: 0,
      End: LAST_ADDRESS,
    };
    const moved = this.#pointed === undefined ? 0 : from + across + down * strip.columns;
    const to = across || down ? moved : jumps[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const address = within(to, LAST_ADDRESS + 1);
    this.#spoken = this.#caption(address);
    await this.#pointAt(address);
    this.#ring.scrollIntoView({ block: "nearest" });
  };
}
