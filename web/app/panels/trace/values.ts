/** The loops and subroutines that are open, the variables and the arrays. */
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Sight, Tracer } from "../../../emulator/basic/trace.ts";
import type { BasicArray, StackEntry, TracedProgram, Value } from "../../../emulator/basic/trace-types.ts";
import type { Machine } from "../../../emulator/index.ts";
import { say } from "../../../locales/trace/index.ts";
import { Changes } from "./changes.ts";

/** How much of an array is on show at once: of a list, and each way in a table. */
const [LIST_CELLS, TABLE_CELLS] = [60, 12];
/** Any more are folded at first. */
const OPEN_ARRAYS = 2;

interface ArrayView {
  isOpen: boolean;
  /** The first subscripts on show. */
  corner: number[];
}

function fullName(program: TracedProgram, name: string, isArray = false): string {
  return program.spellings(name, isArray).join(" / ") || name;
}

const countFrom = (first: number, extent: number, most: number) =>
  Array.from({ length: Math.min(extent - first, most) }, (_, index) => first + index);

export class Values {
  readonly changes = new Changes();
  readonly #machine: Machine;
  readonly #tracer: Tracer;
  readonly #redraw: () => void;
  readonly #views = new Map<string, ArrayView>();

  constructor(machine: Machine, tracer: Tracer, redraw: () => void) {
    this.#machine = machine;
    this.#tracer = tracer;
    this.#redraw = redraw;
  }

  render({ program, stack }: Sight): TemplateResult {
    const variables = this.#tracer.interpreter.variables(this.#machine).map(
      ({ name, value }) => html`<div>
        <dt>${fullName(program, name)}</dt>
        <dd>${this.#value(name, value, true)}</dd>
      </div>`,
    );
    const arrays = this.#tracer.interpreter
      .arrays(this.#machine)
      .map((array, index) => this.#array(program, array, index));
    const entries = stack.map((entry) => html`<li>${this.#inWords(program, entry)}</li>`);
    return html`<h2>${say("variables")}</h2>
      ${variables.length > 0 ? html`<dl class="variables">${variables}</dl>` : nothing}
      ${variables.length + arrays.length === 0 ? html`<p class="none">${say("noVariables")}</p>` : nothing}
      ${entries.length > 0 ? html`<h2>${say("stack")}</h2><ol class="stack">${entries}</ol>` : nothing}
      ${arrays.length > 0 ? html`<h2>${say("arrays")}</h2>${arrays}` : nothing}`;
  }

  #value(key: string, value: Value, countsIfNew = false): TemplateResult {
    const text = this.#tracer.interpreter.format(value);
    if (!this.changes.has(key, value, { countsIfNew })) return html`<span class="value">${text}</span>`;
    return html`<mark class="value">${text}</mark><span class="unseen">${say("changed")}</span>`;
  }

  #inWords(program: TracedProgram, entry: StackEntry): unknown[] {
    const { format } = this.#tracer.interpreter;
    const code = (text: string) => html`<code>${text}</code>`;
    const line = String(entry.line);
    if (entry.kind !== "loop") return say.parts<unknown>(entry.kind, { line });
    const [value, limit, step] = [entry.value, entry.limit, entry.step].map((number) => code(format(number)));
    return say.parts<unknown>("loop", { line, name: code(fullName(program, entry.name)), value, limit, step });
  }

  #array(program: TracedProgram, array: BasicArray, index: number): TemplateResult {
    const { extents } = array;
    const title = `${fullName(program, array.name, true)}(${extents.map((extent) => extent - 1).join(",")})`;
    const view = this.#views.get(title) ?? { isOpen: index < OPEN_ARRAYS, corner: extents.map(() => 0) };
    this.#views.set(title, view);
    const toggled = (event: Event) => {
      view.isOpen = (event.target as HTMLDetailsElement).open;
      this.#redraw();
    };
    const count = extents.reduce((product, extent) => product * extent);
    const contents = () => [keyed(view, this.#cornerFields(array, view)), this.#cells(array, view.corner, title)];
    return html`<details .open=${view.isOpen} @toggle=${toggled}>
      <summary><code class="name">${title}</code> <small>${say("elements", { count })}</small></summary>
      ${view.isOpen ? contents() : nothing}
    </details>`;
  }

  /** For an array that is not all on show. */
  #cornerFields({ extents }: BasicArray, { corner }: ArrayView): TemplateResult | typeof nothing {
    const most = extents.length === 1 ? LIST_CELLS : TABLE_CELLS;
    if (extents.every((extent, dimension) => extent <= (dimension < 2 ? most : 1))) return nothing;
    const fields = extents.map((extent, dimension) => {
      const moved = (event: Event) => {
        const wanted = Math.floor((event.target as HTMLInputElement).valueAsNumber) || 0;
        corner[dimension] = Math.min(Math.max(wanted, 0), extent - 1);
        this.#redraw();
      };
      return html`<input
        type="number"
        inputmode="numeric"
        min="0"
        max=${extent - 1}
        value=${corner[dimension] ?? 0}
        aria-label=${say("subscript", { number: dimension + 1 })}
        @input=${moved}
      />`;
    });
    return html`<div class="corner" role="group" aria-label=${say("showFrom")}>${say("showFrom")} ${fields}</div>`;
  }

  /** A table has the first subscript down and the second across. */
  #cells({ name, extents, at }: BasicArray, corner: number[], title: string): TemplateResult {
    const [[top = 0, left = 0, ...others], [height = 0, width]] = [corner, extents];
    const cell = (subscripts: number[]) => this.#value(`${name}(${subscripts})`, at(subscripts) ?? "");
    if (width === undefined) {
      const cells = countFrom(top, height, LIST_CELLS).map(
        (row) => html`<div><dt>${row}</dt><dd>${cell([row])}</dd></div>`,
      );
      return html`<dl class="cells">${cells}</dl>`;
    }
    const columns = countFrom(left, width, TABLE_CELLS);
    const rows = countFrom(top, height, TABLE_CELLS).map(
      (row) => html`<tr>
        <th scope="row">${row}</th>
        ${columns.map((column) => html`<td>${cell([row, column, ...others])}</td>`)}
      </tr>`,
    );
    return html`<div class="table" tabindex="0" role="group" aria-label=${title}>
      <table>
        <thead><tr><td></td>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
        <tbody>${rows}</tbody>
      </table>
    </div>`;
  }
}
