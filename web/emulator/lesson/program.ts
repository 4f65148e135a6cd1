/** A pupil's text as something that a machine can run, and that a check can look through. */
import { say } from "../../locales/lesson/index.ts";
import { type Assembly, assemble } from "../assembler/index.ts";
import { mergeLines } from "../listing/dialect.ts";
import { convertText, describeProblem, ListingError, readListing } from "../listing/index.ts";
import { needsChinese } from "../listing/xmf/chinese-system.ts";
import type { Machine } from "../machine.ts";
import type { MachineId } from "../machines.ts";
import type { Terminal } from "./terminal.ts";
import type { CodeKind, Trouble } from "./types.ts";
import { type Uses, usesOf } from "./uses.ts";

export interface Program {
  /** Of BASIC lines, or of instructions. */
  length: number;
  /** For machine code: the addresses just past its pieces, to which it runs on if it lacks its RTS. */
  edges?: number[];
  /** Whether it has Hanzi, and leaves it to others to start the Chinese system. */
  hasHanzi?: boolean;
  uses(code: string): boolean;
  /** Stores it, with these lines typed over it. Gives the keys that start it, or undefined if there is no room. */
  enter(machine: Machine, terminal: Terminal, typedOver: string[]): string | undefined;
}

export const nothingWritten = (): Trouble => ({ kind: "empty", text: say("empty") });

function basicProgram(machine: Machine, text: string): Program | Trouble {
  const { lines, problems, dialect } = readListing(machine, say("theProgram"), text);
  const lost = problems.find(({ kind }) => kind === "not-numbered");
  if (lost) return { kind: "unreadable", text: describeProblem(lost) };
  let uses: Uses | undefined;
  return {
    length: lines.length,
    hasHanzi: dialect.hasHanzi === true && needsChinese(lines),
    uses(code) {
      uses ??= usesOf(lines, dialect);
      return uses(code);
    },
    enter(target, _, typedOver) {
      const others = typedOver.flatMap((line) => dialect.tokenise(line) ?? []);
      return dialect.writeProgram(target, mergeLines(lines, others)) ? dialect.runCommand : undefined;
    },
  };
}

/** The assembly, if it is fit to run. */
export function usable(assembly: Assembly): Assembly | Trouble {
  const [error] = assembly.errors;
  if (error) return { kind: "unreadable", text: say("atLine", error) };
  return assembly.segments.every(({ bytes }) => bytes.length === 0) ? nothingWritten() : assembly;
}

function assemblyProgram(text: string, target: MachineId | undefined): Program | Trouble {
  const assembly = usable(assemble(text, { machine: target }));
  if ("kind" in assembly) return assembly;
  const { segments, start, lines } = assembly;
  const wordsOf = (code: string) =>
    ` ${
      code
        .replace(/;.*|^\*.*/, "")
        .match(/\w+|\S/g)
        ?.join(" ") ?? ""
    } `;
  const rows = convertText(text).text.split("\n").map(wordsOf);
  return {
    length: lines.filter(({ isCode }) => isCode).length,
    edges: segments
      .map(({ address, bytes }) => address + bytes.length)
      .filter((end) => !segments.some(({ address }) => address === end)),
    uses(code) {
      const wanted = wordsOf(code);
      return rows.some((row) => row.includes(wanted));
    },
    enter(machine, { callCommand }) {
      for (const { address, bytes } of segments) machine.poke(address, bytes);
      return callCommand(start);
    },
  };
}

export function readProgram(machine: Machine, code: CodeKind, text: string, target?: MachineId): Program | Trouble {
  try {
    return code === "asm" ? assemblyProgram(text, target) : basicProgram(machine, text);
  } catch (error) {
    if (error instanceof ListingError) return { kind: "unreadable", text: error.message };
    throw error;
  }
}
