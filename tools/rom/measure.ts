// The first assembly: the source in one straight line, to learn each statement's size and where each jump aims.

import { Unit } from "./ca65.ts";
import { BuildError } from "./errors.ts";
import { type Line, placeOf } from "./source.ts";

/** Far from the ROMs, the I/O page and the low RAM, so that an address here is surely one of the program's own. */
const ORIGIN = 0x5000;
/** A branch or jump is measured as one word, its target, which cannot be out of range. */
const TARGET_SIZE = 2;

export interface Statement {
  line: Line;
  /** For a transfer, the address that it aims at. */
  bytes: Uint8Array;
  labels: Line[];
  /** The rigid block that holds it, by a number above 0, or else 0. */
  rigid: number;
  hot: boolean;
}

export interface Measured {
  lines: Line[];
  statements: Statement[];
  /** The index of the statement that a symbol names, for those that were asked for and exist. */
  symbols: Map<string, number>;
  /** What a transfer aims at: a statement's index, or an address outside the program. */
  targetOf(statement: Statement): { statement: number } | { address: number };
}

export function measure(lines: Line[], wanted: string[]): Measured {
  const unit = new Unit();
  unit.add(`.org ${ORIGIN}`, "the start");
  lines.forEach((line, index) => {
    if (!line.nested) unit.probe(String(index), "*", placeOf(line));
    if (line.word === ".assert") return;
    unit.add(line.transfer ? `.word ${line.transfer.operand}` : line.text, placeOf(line));
  });
  unit.probe(String(lines.length), "*", "the end");
  for (const name of wanted) {
    unit.add(`.ifdef ${name}`, name);
    unit.probe(name, name, name);
    unit.add(".endif", name);
  }
  const { bytes, probes } = unit.assemble();

  const active = [...lines.keys(), lines.length].filter((index) => probes.has(String(index)));
  const addresses = active.map((index) => probes.get(String(index)) ?? 0);
  const statements: Statement[] = [];
  const statementAt = new Map<number, number>();
  const open: { rigid?: Line; hot?: Line } = {};
  let labels: Line[] = [];
  let rigidCount = 0;
  active.slice(0, -1).forEach((index, position) => {
    const line = lines[index];
    const [start, end] = [addresses[position], addresses[position + 1]];
    // A label with nothing after it marks the end of what comes before, and stays there.
    if (labels[0]?.file !== line.file || line.word === "endrigid") labels = [];
    if (line.label) labels.push(line);
    if (line.word === "rigid") rigidCount++;
    trackBlocks(open, line);
    if (start === end) return;
    statementAt.set(start, statements.length);
    const rigid = open.rigid ? rigidCount : 0;
    statements.push({ line, bytes: bytes.subarray(start - ORIGIN, end - ORIGIN), labels, rigid, hot: !!open.hot });
    labels = [];
  });
  for (const line of [open.rigid, open.hot]) if (line) throw unclosed(line);

  const symbols = new Map<string, number>();
  for (const name of wanted) {
    const address = probes.get(name);
    if (address === undefined) continue;
    const statement = statementAt.get(address);
    if (statement === undefined) throw new BuildError(`${name} is pinned, but does not label a statement.`);
    symbols.set(name, statement);
  }

  const targetOf = ({ line, bytes: word }: Statement): ReturnType<Measured["targetOf"]> => {
    if (word.length !== TARGET_SIZE || line.transfer?.operand.includes("*")) throw notALabel(line);
    const address = word[0] | (word[1] << 8);
    if (address < ORIGIN || address > ORIGIN + bytes.length) return { address };
    const statement = statementAt.get(address);
    if (statement === undefined || /[+-]/.test(line.transfer?.operand ?? "")) throw notALabel(line);
    return { statement };
  };
  return { lines, statements, symbols, targetOf };
}

function trackBlocks(open: { rigid?: Line; hot?: Line }, line: Line): void {
  for (const kind of ["rigid", "hot"] as const) {
    const opener = open[kind];
    if (opener && (line.word === kind || opener.file !== line.file)) throw unclosed(opener);
    if (line.word === kind) open[kind] = line;
    if (line.word !== `end${kind}`) continue;
    if (!opener) throw new BuildError(`${placeOf(line)}: end${kind} has no ${kind} before it.`);
    open[kind] = undefined;
  }
}

const unclosed = (line: Line): BuildError => new BuildError(`${placeOf(line)}: ${line.word} has no end${line.word}.`);

const notALabel = (line: Line): BuildError =>
  new BuildError(`${placeOf(line)}: a branch or jump into the program must aim at the label of a statement.`);
