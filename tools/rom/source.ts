// Splits ca65 source into lines that each do one thing, and finds out as much about them as the text can tell.

import { BuildError } from "./errors.ts";
import { conditionOf, isMnemonic } from "./mos6502.ts";

export interface SourceFile {
  path: string;
  text: string;
}

export interface Line {
  file: string;
  number: number;
  /** Without its comment. */
  text: string;
  /** The label that the line defines, and then it does nothing else. A `@local` one has its scope in front. */
  label?: string;
  /** The mnemonic, directive or macro, in lower case. */
  word: string;
  /** The line is inside a macro's definition or a `.repeat`, or closes one, so it is not a statement of its own. */
  nested: boolean;
  /** The line makes instructions, if it makes anything. */
  isCode: boolean;
  /** For a branch or an absolute JMP: what it aims at. */
  transfer?: { condition: number; always: boolean; operand: string };
  /** The symbols that the line uses. */
  mentions: string[];
}

export const placeOf = (line: Line): string => `${line.file}:${line.number}`;

const BLOCK_OPENERS = /^\.(mac|macro|repeat|enum|struct|union)$/;
const BLOCK_CLOSERS = /^\.end(mac|macro|rep|repeat|enum|struct|union)$/;
const FORBIDDEN = /^\.(include|import|importzp|export|exportzp|segment|org|reloc|proc|scope|align|code|data|rodata)$/;
const QUOTED_OR_COMMENT = /"[^"]*"|'.'|;.*/g;
const LABEL = /^(@?\w+):(?!=)\s*/;
const SYMBOL = /(?<![\w$.%@])@?[A-Za-z_]\w*/g;
export const ASSIGNMENT = /^(@?\w+)\s*(?::?=|\.set\b)(.*)$/i;

export function readLines(files: SourceFile[]): Line[] {
  const lines: Line[] = [];
  const codeMacros = new Set<string>();
  let scope = "";
  for (const { path, text } of files) {
    let depth = 0;
    let block: Line | undefined;
    let macro: string | undefined;
    text.split(/\r?\n/).forEach((raw, index) => {
      const base = { file: path, number: index + 1, nested: depth > 0, isCode: false, mentions: [] };
      let rest = raw.replace(QUOTED_OR_COMMENT, (match) => (match.startsWith(";") ? "" : match)).trim();
      for (let match = LABEL.exec(rest); match; match = LABEL.exec(rest)) {
        if (depth === 0 && !match[1].startsWith("@")) scope = match[1];
        lines.push({ ...base, text: `${match[1]}:`, word: "", label: depth > 0 ? undefined : scoped(match[1], scope) });
        rest = rest.slice(match[0].length);
      }
      if (rest === "") return;

      const word = ASSIGNMENT.test(rest) ? "=" : (/^\.?\w+/.exec(rest)?.[0] ?? "").toLowerCase();
      const line: Line = { ...base, text: rest, word, isCode: isMnemonic(word) || codeMacros.has(word) };
      const unquoted = rest.replace(QUOTED_OR_COMMENT, "").replace(ASSIGNMENT, "$2");
      line.mentions = (unquoted.match(SYMBOL) ?? []).map((name) => scoped(name, scope));
      lines.push(line);
      if (FORBIDDEN.test(word))
        throw new BuildError(`${placeOf(line)}: ${word} is the packer's business; leave it out.`);
      if (depth === 0 && rest.startsWith(":")) throw new BuildError(`${placeOf(line)}: give this label a name.`);

      if (depth === 0) line.transfer = transferIn(rest);
      if (line.transfer) line.isCode = true;
      if (depth > 0 && line.isCode && block) {
        if (macro) codeMacros.add(macro);
        else block.isCode = true;
      }
      if (BLOCK_OPENERS.test(word) && depth++ === 0) {
        block = line;
        macro = word.startsWith(".mac") ? rest.split(/\s+/)[1]?.toLowerCase() : undefined;
      }
      if (BLOCK_CLOSERS.test(word)) depth--;
    });
    if (depth > 0 && block) throw new BuildError(`${placeOf(block)}: this ${block.word} is not closed.`);
  }
  return lines;
}

const scoped = (name: string, scope: string): string => (name.startsWith("@") ? scope + name : name);

function transferIn(text: string): Line["transfer"] {
  const [, always, mnemonic, operand] = /^(always\s+)?(\w+)\s+([^=:.].*|\.\w+\(.*)$/i.exec(text) ?? [];
  if (operand === undefined) return undefined;
  const condition = conditionOf(mnemonic.toLowerCase());
  if (condition !== 0) return { condition, always: always !== undefined, operand };
  const isAbsoluteJump = mnemonic.toLowerCase() === "jmp" && !operand.startsWith("(");
  return isAbsoluteJump ? { condition, always: true, operand } : undefined;
}

/** The symbols whose values depend on where code lands: labels, and what is computed from them. */
export function movingSymbols(lines: Line[]): Set<string> {
  const moving = new Set(lines.flatMap((line) => line.label ?? []));
  const definitions = lines.flatMap((line) => {
    const name = line.word === "=" ? ASSIGNMENT.exec(line.text)?.[1] : /^\.define\s+(\w+)/i.exec(line.text)?.[1];
    return name === undefined ? [] : [{ name, line }];
  });
  for (let count = -1; count !== moving.size; ) {
    count = moving.size;
    for (const { name, line } of definitions) if (dependsOnLayout(line, moving)) moving.add(name);
  }
  return moving;
}

/** `*` where an operand is due is the program counter. */
const PROGRAM_COUNTER = /[=#<>(+\-,]\s*\*/;

export const dependsOnLayout = (line: Line, moving: Set<string>): boolean =>
  line.mentions.some((name) => moving.has(name) || name.includes("@")) || PROGRAM_COUNTER.test(line.text);
