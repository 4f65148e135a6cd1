// What a layout costs and where, for the firmware's authors.

import { lineOfNode } from "./emit.ts";
import { hex } from "./errors.ts";
import { writtenSize } from "./flow.ts";
import { BYTE, NONE, SPILL_GAP } from "./pack/graph.ts";
import { Form, type Layout } from "./pack/layout.ts";
import type { Program } from "./program.ts";
import { placeOf } from "./source.ts";

const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
const row = (figure: number, text: string): string => `${String(figure).padStart(7)}  ${text}`;

/** The steps without the `return` that layout.inc defines, which is a name and not code. */
const ownSteps = (program: Program): Program["steps"] =>
  program.steps.filter(({ statement }) => statement.labels[0]?.label !== "return");

function gapLabel(program: Program, layout: Layout, gap: number): string {
  const head = layout.graph.head(gap);
  const entry = program.pinEntries[head - layout.graph.pinNode(0)];
  return `$${hex(layout.address.values[head])}${entry ? ` ${entry.label}` : ""}`;
}

const slackIn = (layout: Layout, gap: number): number =>
  Math.max(0, layout.graph.capacity[gap] - layout.used.values[gap]);

export function summary(name: string, program: Program, layout: Layout): string {
  const { start, end } = program.problem;
  const written = sum(ownSteps(program).map(({ statement }) => writtenSize(statement)));
  const padding = sum(layout.padding.values.map((size) => Math.min(size, layout.graph.transfers.jumpSize)));
  const packed = sum(layout.used.values) + padding;
  const spilled = layout.used.values[SPILL_GAP];
  const free = end - start - packed + spilled;
  const spill = spilled > 0 ? `, ${spilled} without a place` : "";
  return `${name}: ${written} bytes as written, ${packed} packed around ${program.pinEntries.length} pins, ${free} free${spill}`;
}

/** Why a layout cannot be used: a sentence for each clash. */
export function clashes(program: Program, layout: Layout): string[] {
  const { graph } = layout;
  const found: string[] = [];
  for (let gap = SPILL_GAP + 1; gap < graph.gapCount - 1; gap++) {
    const nodes = [graph.head(gap), ...layout.piecesOf(gap)];
    const span = `${gapLabel(program, layout, gap)} and ${gapLabel(program, layout, gap + 1)}`;
    const faulty = nodes.filter((node) => layout.fault.values[node]);
    if (layout.overflow(gap) > 0) {
      found.push(
        `Between ${span} there is room for ${graph.capacity[gap]} bytes, but ${layout.used.values[gap]} are needed.`,
      );
    } else if (layout.gapFaults.values[gap] > faulty.length) {
      found.push(
        `Between ${span} rigid code must fill ${graph.capacity[gap]} bytes, but fills ${layout.used.values[gap]}.`,
      );
    }
  }
  for (let node = 0; node < graph.nodeCount; node++) {
    if (!layout.fault.values[node]) continue;
    const cause = layout.parted(node)
      ? "the pins leave no way to keep this statement with its neighbour"
      : "this branch cannot be changed, and is out of reach or crosses a page";
    found.push(`${placeOf(lineOfNode(program, layout, node))}: ${cause}.`);
  }
  return found;
}

interface Cost {
  kind: string;
  bytes: number;
  where: string;
}

/** Every jump that the layout holds, and what else it spends beyond the pieces and plain branches. */
function costs(program: Program, layout: Layout): Cost[] {
  const { graph } = layout;
  const found: Cost[] = [];
  for (let node = graph.head(0); node !== NONE; node = layout.after.values[node]) {
    const line = lineOfNode(program, layout, node);
    const heat = layout.toll.values[node] >= BYTE ? " (hot)" : "";
    const where = `$${hex(layout.address.values[node])} ${placeOf(line)}: ${line.text}${heat}`;
    const tail = layout.tail.values[node];
    if (node >= graph.pieceCount) {
      const gap = layout.gapOf.values[node];
      const pin = gapLabel(program, layout, gap);
      const padding = Math.min(layout.padding.values[gap], graph.transfers.jumpSize);
      if (tail > 0) found.push({ kind: "stubs at pins", bytes: tail, where: pin });
      if (padding > 0) found.push({ kind: "padding", bytes: padding, where: `after ${pin}` });
      continue;
    }
    const step = program.steps[program.lastStep[node]];
    const written = step.next === undefined ? undefined : program.steps[step.next];
    const wasJump = written !== undefined && !program.pieceSteps[node + 1]?.includes(step.next ?? NONE);
    const extra = tail - (graph.forks(node) ? graph.transfers.branchSize : 0);
    const change = extra - (wasJump ? writtenSize(written.statement) : 0);
    const isLong = graph.forks(node) && layout.form.values[2 * node + 1] === Form.jump;
    if (change > 0) found.push({ kind: isLong ? "long branches" : "cuts", bytes: change, where });
  }
  return found;
}

export function details(program: Program, layout: Layout, listCosts: boolean): string[] {
  const { graph } = layout;
  const lines = ["Bytes as written, by file:"];
  const steps = ownSteps(program);
  for (const file of new Set(steps.map(({ statement }) => statement.line.file))) {
    const own = steps.filter(({ statement }) => statement.line.file === file);
    lines.push(row(sum(own.map(({ statement }) => writtenSize(statement))), file));
  }

  const spent = costs(program, layout);
  lines.push("Bytes added by packing:");
  for (const kind of ["stubs at pins", "cuts", "long branches", "padding"]) {
    const own = spent.filter((cost) => cost.kind === kind);
    lines.push(row(sum(own.map((cost) => cost.bytes)), `${kind} (${own.length})`));
    if (listCosts) lines.push(...own.map((cost) => `    ${row(cost.bytes, cost.where)}`));
  }
  const padding = sum(spent.filter((cost) => cost.kind === "padding").map((cost) => cost.bytes));
  const net = sum(layout.used.values) + padding - sum(steps.map(({ statement }) => writtenSize(statement)));
  lines.push(row(net - sum(spent.map((cost) => cost.bytes)), "jumps and returns dropped, shared or shortened"));

  const gaps = Array.from({ length: graph.gapCount }, (_, gap) => gap).filter((gap) => slackIn(layout, gap) > 0);
  gaps.sort((one, other) => slackIn(layout, other) - slackIn(layout, one));
  lines.push(`Free bytes, in ${gaps.length} gaps; the largest:`);
  for (const gap of gaps.slice(0, listCosts ? 30 : 5))
    lines.push(row(slackIn(layout, gap), `after ${gapLabel(program, layout, gap)}`));

  const dead = steps.filter(
    (step, index) => !step.isReached && (step.statement.labels.length > 0 || steps[index - 1]?.isReached),
  );
  const deadStarts = dead.filter((step) => step.isCode || step.statement.labels.length > 0);
  if (deadStarts.length > 0) lines.push("Nothing leads to:");
  for (const { statement } of deadStarts)
    lines.push(`  ${placeOf(statement.line)}: ${statement.labels[0]?.text ?? statement.line.text}`);
  return lines;
}
