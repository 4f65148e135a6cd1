// Measures the statements, and groups those that must stay together into pieces.

import type { Entry } from "../entries.ts";
import { BuildError } from "../errors.ts";
import { assembleLines, type Line, placeOf } from "./source.ts";

/** A jump, call or branch whose size the linker chooses. */
export interface Transfer {
  /** That of its short form. */
  opcode: number;
  target: Statement;
  /** The target's pin, if it has one. */
  pin?: number | undefined;
}

export interface Statement {
  line: Line;
  labels: Line[];
  size: number;
  address: number;
  transfer?: Transfer;
}

export interface Piece {
  statements: Statement[];
  isData: boolean;
  /** Control goes on to the next piece of code. */
  runsOn: boolean;
  /** Where it has to be. */
  pin?: number | undefined;
}

export const SHORT_SIZE = 2;
export const JUMP_SIZE = 3;
export const BRA = 0x20;
export const BSR = 0x8d;
/** Low enough for any part to fit with every branch long, and in no direct page. */
const MEASURING_ORIGIN = 0x1000;
const BRANCH = /^b(ra|sr|hi|ls|cc|hs|cs|lo|ne|eq|vc|vs|pl|mi|ge|lt|gt|le)$/;
const SKIP = /^skip[12]$/;

const endsFlow = ({ word, operand }: Line): boolean =>
  /^(rts|rti|jmp|l?bra)$/.test(word) || (/^(pul[su]|tfr)$/.test(word) && /(^|,\s*)pc\b/i.test(operand));

/** The lines that the linker may not rewrite. */
export function rigidLines(lines: Line[]): Set<Line> {
  const rigid = new Set<Line>();
  let [depth, isHidden] = [0, false];
  for (const line of lines) {
    if (line.word === "rigid") depth++;
    if (depth > 0 || isHidden || line.nested) rigid.add(line);
    if (line.word === "endrigid") depth--;
    if (!line.label) isHidden = SKIP.test(line.word);
    if (depth < 0) throw new BuildError(`${placeOf(line)}: this endrigid follows no rigid.`);
  }
  if (depth > 0) throw new BuildError(`${placeOf([...rigid].findLast(isOpening) ?? lines[0])}: no endrigid follows.`);
  return rigid;
}

const isOpening = (line: Line): boolean => line.word === "rigid";

/** A line's text in a form that reaches anywhere, if the linker may choose. */
export function longForm(line: Line, rigid: Set<Line>): string {
  if (!BRANCH.test(line.word) || rigid.has(line)) return line.text;
  return line.text.replace(/\w+/, { bra: "jmp", bsr: "jsr" }[line.word] ?? `l${line.word}`);
}

const newPiece = (isData: boolean): Piece => ({ statements: [], isData, runsOn: false });

function jump(line: Line, target: Statement, size: number): Statement {
  return { line, labels: [], size, address: 0, transfer: { opcode: BRA, target } };
}

function group(lines: Line[], rigid: Set<Line>): { pieces: Piece[]; opcodes: Map<Statement, number> } {
  // A rigid branch may be in reach only once the rest have shrunk.
  const textOf = (line: Line): string[] =>
    BRANCH.test(line.word) && rigid.has(line) && !line.nested ? [` ${line.word} *`] : [longForm(line, rigid)];
  const { made } = assembleLines(lines, textOf, MEASURING_ORIGIN);
  const pieces: Piece[] = [];
  const opcodes = new Map<Statement, number>();
  let [labels, isGlued]: [Line[], boolean] = [[], false];
  const requireEnd = (cause: string): void => {
    const last = pieces.at(-1);
    if (last?.runsOn) throw new BuildError(`${placeOf(last.statements[0].line)}: this code runs ${cause}.`);
  };
  for (const [index, line] of lines.entries()) {
    const last = pieces.at(-1);
    if (line.file !== lines[index - 1]?.file) requireEnd("off the end of its file");
    if (line.label) labels.push(line);
    if (line.word === "noreturn" && last) last.runsOn = false;
    if (line.word === "endrigid") isGlued = rigid.has(lines[index + 1]) && !isOpening(lines[index + 1]);
    const { bytes, instructions } = made.get(line) ?? {};
    if (!bytes || !instructions) continue;

    const isCode = instructions.length > 0 || SKIP.test(line.word);
    const isNamed = labels.some(({ label }) => !label?.includes("@"));
    if (!isCode && isNamed && !isGlued) requireEnd("into data");
    const joins = last && (isGlued || (!isCode && !isNamed && (last.runsOn || last.isData || labels.length === 0)));
    const piece = joins ? last : newPiece(!isCode);
    if (!joins) pieces.push(piece);
    const isHidden = SKIP.test(piece.statements.at(-1)?.line.word ?? "");
    if (isCode) Object.assign(piece, { isData: false, runsOn: isHidden || !endsFlow(line) });
    const statement = { line, labels, size: bytes.length, address: 0 };
    piece.statements.push(statement);
    if (!rigid.has(line) && (BRANCH.test(line.word) || /^(jmp|jsr)$/.test(line.word))) {
      opcodes.set(statement, /^(jsr|bsr)$/.test(line.word) ? BSR : endsFlow(line) ? BRA : bytes[1]);
    }
    labels = [];
    isGlued = SKIP.test(line.word) || (rigid.has(line) && rigid.has(lines[index + 1]) && !isOpening(lines[index + 1]));
  }
  requireEnd("off the end of its file");
  if (labels.length > 0) throw new BuildError(`${placeOf(labels[0])}: nothing follows this label.`);
  return { pieces, opcodes };
}

/** The pieces in the order of the source, and then a jump at each pin that is not exact. */
export function makePieces(lines: Line[], rigid: Set<Line>, entries: Entry[]): Piece[] {
  const { pieces, opcodes } = group(lines, rigid);
  const statements = pieces.flatMap((piece) => piece.statements);
  const named = new Map(statements.flatMap((each) => each.labels.map(({ label }) => [label, each])));
  const pins = new Map(entries.map((entry) => [entry.label, entry]));
  for (const [statement, opcode] of opcodes) {
    const { operand } = statement.line;
    const target = named.get(operand);
    if (!target) continue;
    Object.assign(statement, { size: SHORT_SIZE, transfer: { opcode, target, pin: pins.get(operand)?.address } });
  }

  const pinsOf = (piece: Piece): Entry[] =>
    piece.statements[0].labels.flatMap(({ label = "" }) => pins.get(label) ?? []);
  for (const piece of pieces) {
    piece.pin = pinsOf(piece).find(({ exact }) => exact)?.address;
    const loose = piece.isData && pinsOf(piece).find(({ exact }) => !exact);
    if (loose) throw new BuildError(`${loose.place}: ${loose.label} labels data, so it must be "exact".`);
  }
  for (const [index, piece] of pieces.entries()) {
    const next = pieces[index + 1];
    if (!piece.runsOn || (piece.pin ?? next.pin) === undefined) continue;
    const end = (piece.pin ?? Number.NaN) + sizeOf(piece);
    const runsIntoPin = pinsOf(next).some(({ address }) => address === end);
    if (!runsIntoPin) piece.statements.push(jump(piece.statements[0].line, next.statements[0], SHORT_SIZE));
    piece.runsOn = false;
  }
  const stubs = entries.flatMap(({ label, address, exact }): Piece[] => {
    const target = named.get(label);
    if (exact || !target) return [];
    return [{ ...newPiece(false), statements: [jump(target.line, target, JUMP_SIZE)], pin: address }];
  });
  return [...pieces, ...stubs];
}

export const sizeOf = (piece: Piece): number => piece.statements.reduce((sum, { size }) => sum + size, 0);

/** The jump that takes control from the end of a gap to the piece that goes on in another. */
export const hopTo = ({ statements: [first] }: Piece): Statement => jump(first.line, first, SHORT_SIZE);
