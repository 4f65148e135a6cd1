// Splits 6809 source into lines that each do one thing, and assembles such lines with the editor's assembler.

import { assemble } from "../../../web/emulator/assembler/index.ts";
import { mc6809 } from "../../../web/emulator/assembler/mc6809/index.ts";
import { BuildError } from "../errors.ts";
import type { SourceFile } from "../source.ts";

export interface Line {
  file: string;
  number: number;
  /** Without its comment. */
  text: string;
  /** The label that the line defines, and then it does nothing else. A `@local` one has its scope in front. */
  label?: string;
  /** The mnemonic, directive or macro, in lower case. */
  word: string;
  /** A lone `@local` has its scope in front. */
  operand: string;
  /** The line is inside a macro's definition or a `rept`, or closes one, so it is not a statement of its own. */
  nested: boolean;
}

/** Words for the linker, which the assembler never sees. */
export const MARKS = new Set(["rigid", "endrigid", "noreturn"]);
const FORBIDDEN = /^(org|rmb|align|end)$/;
const TARGET = { set: { ...mc6809, forgivesCase: false }, places: [], knownNames: new Map<string, number>() };

export function readLines(files: SourceFile[]): Line[] {
  const lines: Line[] = [];
  const macros = new Set<string>();
  const kindOf = (word: string) => (MARKS.has(word) ? "implied" : macros.has(word) ? "macro" : mc6809.kindOf(word));
  let scope = "";
  for (const { path, text: source } of files) {
    const add = (number: number, text: string, more: Partial<Line> = {}): void =>
      void lines.push({ file: path, number, text, word: "", operand: "", nested: false, ...more });
    let depth = 0;
    add(1, " setdp 0");
    for (const [index, raw] of source.split(/\r?\n/).entries()) {
      if (/^\s*(;|$)/.test(raw)) continue;
      const fail = (cause: string): BuildError => new BuildError(`${path}:${index + 1}: ${cause}.`);
      const { labels, operation: word, operand, wordAt, commentAt } = mc6809.split(raw, "motorola", kindOf);
      // Motorola's syntax would take a mistyped operand's end for a comment.
      if (!/^(;|$)/.test(raw.slice(commentAt))) throw fail(`"${raw.slice(commentAt)}" needs a ; if it is a comment`);
      if (FORBIDDEN.test(word)) throw fail(`${word} is the linker's business; leave it out`);
      if (/,\s*pcr\b/i.test(operand)) throw fail("the size of an offset from PC would depend on the layout");

      const [name] = labels;
      const isWhole = depth > 0 || mc6809.isNaming(word);
      const scoped = (each: string): string => (each.startsWith("@") ? scope + each : each);
      if (name && depth === 0 && !name.startsWith("@") && !/^(set|macro)$/.test(word)) scope = name;
      if (name && !isWhole) add(index + 1, `${name}:`, { label: scoped(name) });
      const text = isWhole ? raw.slice(0, commentAt) : ` ${raw.slice(wordAt, commentAt)}`;
      if (word || isWhole) add(index + 1, text, { word, operand: scoped(operand), nested: depth > 0 });
      if (word === "macro") macros.add(name);
      if (word === "macro" || word === "rept") depth++;
      if (word === "endm" || word === "endr") depth--;
    }
  }
  return lines;
}

export const placeOf = (line: Line): string => `${line.file}:${line.number}`;

export interface Made {
  bytes: number[];
  /** Where each instruction starts among the bytes, and its size. */
  instructions: [number, number][];
}

/** Assembles each line as `textOf` rewrites it. What a `rept` makes belongs to its first line. */
export function assembleLines(
  lines: Line[],
  textOf: (line: Line) => string[],
  origin: number,
): { made: Map<Line, Made>; labels: Map<string, number> } {
  let owner = lines[0];
  const rows = lines.flatMap((line) => {
    if (!line.nested) owner = line;
    return MARKS.has(line.word) ? [] : textOf(line).map((text) => ({ text, line, owner }));
  });
  const assembly = assemble(rows.map(({ text }) => text).join("\n"), { target: TARGET, origin });
  const errors = assembly.errors.map(({ line, text }) => `${placeOf(rows[line - 1].line)}: ${text}`);
  if (errors.length > 0) throw new BuildError(errors.join("\n"));

  const made = new Map<Line, Made>();
  for (const { line, bytes, isCode } of assembly.lines.toSorted((one, other) => one.address - other.address)) {
    const { owner } = rows[line - 1];
    const own = made.get(owner) ?? { bytes: [], instructions: [] };
    if (isCode) own.instructions.push([own.bytes.length, bytes.length]);
    own.bytes.push(...bytes);
    made.set(owner, own);
  }
  return { made, labels: assembly.labels };
}
