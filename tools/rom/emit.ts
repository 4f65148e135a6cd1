// The second assembly: every statement at its packed address, with the packer's own jumps and branches between them.

import { Unit } from "./ca65.ts";
import { BuildError, hex } from "./errors.ts";
import { skipSize, writtenSize } from "./flow.ts";
import { branchOpcode, instructionSize, Opcode, opposite, TRANSFERS } from "./mos6502.ts";
import { NONE } from "./pack/graph.ts";
import { Form, type Layout } from "./pack/layout.ts";
import type { Target } from "./pack/problem.ts";
import type { Program } from "./program.ts";
import { type Line, placeOf } from "./source.ts";

const DIRECT_CALL = /^(?:jsr|jmp)\s+(\w+)$/i;
const IO_PAGES = { start: 0xc000, end: 0xd000 };

export interface Instruction {
  address: number;
  size: number;
  file: string;
  line: number;
}

export interface Emitted {
  /** All 64K, with 0 where there is nothing. */
  memory: Uint8Array;
  instructions: Instruction[];
  /** The address of each global label. */
  symbols: Record<string, number>;
}

export function emit(program: Program, layout: Layout): Emitted {
  const emitter = new Emitter(program, layout);
  emitter.writeStatements();
  emitter.writeEdges();
  emitter.writePadding();
  emitter.checkSkips();
  const { memory, instructions, symbols } = emitter;
  return { memory, instructions: instructions.sort((one, other) => one.address - other.address), symbols };
}

/** The source line to blame for a node: a piece's last statement, or the statement that a pin names. */
export function lineOfNode(program: Program, layout: Layout, node: number): Line {
  const entry = program.pinEntries[node - layout.graph.pinNode(0)];
  const step = entry ? program.measured.symbols.get(entry.label) : program.lastStep[node];
  return program.steps[step ?? 0].statement.line;
}

class Emitter {
  readonly memory = new Uint8Array(0x10000);
  readonly instructions: Instruction[] = [];
  readonly symbols: Record<string, number> = {};
  private readonly written = new Uint8Array(0x10000);
  /** The address of each step that belongs to a piece. */
  private readonly stepAddress = new Map<number, number>();

  constructor(
    private readonly program: Program,
    private readonly layout: Layout,
  ) {
    program.pieceSteps.forEach((steps, piece) => {
      let address = layout.address.values[piece];
      for (const step of steps) {
        this.stepAddress.set(step, address);
        address += writtenSize(program.steps[step].statement);
      }
    });
  }

  private addressOf(target: Target): number {
    const { layout } = this;
    if (target !== "return") return "piece" in target ? layout.address.values[target.piece] : target.address;
    // Any return will do. A program with none has no use for the label, except to be defined.
    for (let node = layout.graph.nodeCount - 1; node >= 0; node--) {
      if (layout.returnIn(node, NONE) !== NONE) return layout.returnIn(node, NONE);
    }
    return this.program.problem.start;
  }

  private write(address: number, bytes: ArrayLike<number>, line: Line, isCode: boolean): void {
    if (this.written.subarray(address, address + bytes.length).includes(1)) {
      throw new BuildError(`${placeOf(line)}: the packer put two things at $${hex(address)}.`);
    }
    this.written.fill(1, address, address + bytes.length);
    this.memory.set(bytes, address);
    for (let at = 0; isCode && at < bytes.length; at += instructionSize(bytes[at])) {
      this.instructions.push({
        address: address + at,
        size: instructionSize(bytes[at]),
        file: line.file,
        line: line.number,
      });
    }
  }

  writeStatements(): void {
    const { steps, measured, resolve, pinEntries } = this.program;
    // A pinned label's value is its pin, since programs see it in vectors. Only calls and jumps go past a stub.
    const pinAddress = new Map(pinEntries.map(({ label, address }) => [label, address]));
    const codeAddress = new Map<string, number>();
    const origins = new Map<Line, number>();
    const assembled = new Map<Line, number>();
    steps.forEach(({ statement, fixed }, index) => {
      const address = this.stepAddress.get(index) ?? this.addressOf(resolve(index));
      origins.set(statement.line, address);
      for (const line of statement.labels) {
        const label = line.label ?? "";
        origins.set(line, pinAddress.get(label) ?? address);
        if (pinAddress.has(label)) codeAddress.set(label, address);
        if (!label.includes("@")) this.symbols[label] = pinAddress.get(label) ?? address;
      }
      const { transfer } = statement.line;
      if (this.stepAddress.has(index) && (!transfer || (fixed && !transfer.condition)))
        assembled.set(statement.line, index);
    });

    const unit = new Unit();
    unit.add(`.org ${this.program.problem.start}`, "the start");
    // A statement may be a `.repeat`, which ends some lines on.
    let unfinished: Line | undefined;
    for (const [at, line] of measured.lines.entries()) {
      const origin = origins.get(line);
      if (origin !== undefined) unit.add(`.org ${origin}`, placeOf(line));
      const code = codeAddress.get(DIRECT_CALL.exec(line.text)?.[1] ?? "");
      const text = code === undefined ? line.text : `${line.word} ${code}`;
      if (origin === undefined || line.label || assembled.has(line)) unit.add(text, placeOf(line));
      else if (line.transfer) unit.add(`.org ${origin + (line.transfer.condition ? 2 : 3)}`, placeOf(line));
      if (assembled.has(line)) unfinished = line;
      if (unfinished && !measured.lines[at + 1]?.nested) {
        unit.probe(String(assembled.get(unfinished)), "*", placeOf(unfinished));
        unfinished = undefined;
      }
    }
    const { bytes, probes } = unit.assemble();

    let at = 0;
    for (const [line, index] of assembled) {
      const { statement, isCode, immediate } = steps[index];
      const address = origins.get(line) ?? 0;
      const size = writtenSize(statement);
      if (probes.get(String(index)) !== address + size || (immediate !== undefined && immediate !== bytes[at + 1])) {
        throw new BuildError(
          `${placeOf(line)}: this statement changes with its address in a way that cannot be packed.`,
        );
      }
      this.write(address, bytes.subarray(at, at + size), line, isCode);
      at += size;
    }
  }

  writeEdges(): void {
    const { layout } = this;
    const { graph } = layout;
    for (let edge = 0; edge < 2 * graph.nodeCount; edge++) {
      const form = layout.form.values[edge];
      if (form === Form.adjacent) continue;
      const line = lineOfNode(this.program, layout, edge >> 1);
      const address = layout.edgeAddress(edge);
      const branch = (at: number, condition: number, aim: number): void =>
        this.write(at, [branchOpcode(condition), aim - at - TRANSFERS.branchSize], line, true);
      if (form !== Form.jump) {
        const aim = layout.aim(edge, address);
        if (aim === NONE) throw new BuildError(`${placeOf(line)}: the packer left this branch out of reach.`);
        branch(address, graph.condition[edge], aim);
        continue;
      }
      const target = graph.target[edge];
      this.write(
        address,
        target === graph.returnNode ? [Opcode.rts] : jumpTo(layout.address.values[target]),
        line,
        true,
      );
      const otherForm = layout.form.values[edge ^ 1];
      if (graph.forks(edge >> 1) && (otherForm === Form.adjacent || (otherForm === Form.jump && edge & 1))) {
        branch(address - TRANSFERS.branchSize, opposite(graph.condition[edge]), address + graph.jumpSize(edge));
      }
    }
  }

  writePadding(): void {
    const { layout } = this;
    layout.padding.values.forEach((size, gap) => {
      if (size === 0) return;
      const node = layout.slackAfter.values[gap];
      const end = layout.address.values[layout.after.values[node]];
      const bytes = size < TRANSFERS.jumpSize ? Array<number>(size).fill(Opcode.nop) : jumpTo(end);
      this.write(end - size, bytes, lineOfNode(this.program, layout, node), true);
    });
  }

  checkSkips(): void {
    for (const [index, address] of this.stepAddress) {
      const { statement } = this.program.steps[index];
      const operand = this.memory[address + 1] | (this.memory[address + 2] << 8);
      if (skipSize(statement) === 2 && operand >= IO_PAGES.start && operand < IO_PAGES.end) {
        throw new BuildError(`${placeOf(statement.line)}: skip2 would read $${hex(operand)}, which is I/O.`);
      }
    }
  }
}

const jumpTo = (address: number): number[] => [Opcode.jmp, address & 0xff, address >> 8];
