// Gives every statement an address. Code flows round the pins in the order of its source, so most branches stay short.

import { BuildError, hex } from "../errors.ts";
import type { Region } from "../program.ts";
import { BRA, BSR, hopTo, JUMP_SIZE, type Piece, SHORT_SIZE, type Statement, sizeOf } from "./pieces.ts";
import { placeOf } from "./source.ts";

const [JMP, JSR, LONG_BRANCH] = [0x7e, 0xbd, 0x10];

function put(piece: Piece, start: number): number {
  let address = start;
  for (const statement of piece.statements) {
    statement.address = address;
    address += statement.size;
  }
  return address;
}

function placePinned(pieces: Piece[], region: Region): Region[] {
  const gaps: Region[] = [];
  let start = region.start;
  for (const piece of pieces) {
    const { pin = 0, statements } = piece;
    const end = put(piece, pin);
    if (pin < start || end > region.end) {
      const cause = pin < start ? `the bytes before it reach $${hex(start - 1)}` : "the part ends first";
      throw new BuildError(`${placeOf(statements[0].line)}: there is no room for this at $${hex(pin)}: ${cause}.`);
    }
    gaps.push({ start, end: pin });
    start = end;
  }
  return [...gaps, { start, end: region.end }];
}

/** The largest first, each at the end of the smallest gap that holds it. */
function placeData(pieces: Piece[], gaps: Region[]): void {
  const room = (gap: Region): number => gap.end - gap.start;
  for (const piece of pieces) {
    const size = sizeOf(piece);
    const [gap] = gaps.filter((each) => room(each) >= size).sort((one, other) => room(one) - room(other));
    if (!gap) throw new BuildError(`${placeOf(piece.statements[0].line)}: no gap holds these ${size} bytes.`);
    gap.end -= size;
    put(piece, gap.end);
  }
}

/** What the gaps cannot hold goes on past the last. Returns the hops, and the bytes that are left there. */
function placeCode(pieces: Piece[], gaps: Region[]): { hops: Statement[]; spare: number } {
  const hops: Statement[] = [];
  let [index, address, runsOn] = [0, gaps[0].start, false];
  for (const piece of pieces) {
    const from = address;
    const needed = sizeOf(piece) + (piece.runsOn ? JUMP_SIZE : 0);
    while (address + needed > gaps[index].end && index + 1 < gaps.length) address = gaps[++index].start;
    if (runsOn && address !== from) hops.push({ ...hopTo(piece), address: from });
    address = put(piece, address);
    runsOn = piece.runsOn;
  }
  const later = gaps.slice(index + 1).reduce((sum, gap) => sum + gap.end - gap.start, 0);
  return { hops, spare: gaps[index].end - address + later };
}

function distance({ address, size, transfer }: Statement): number {
  return (transfer?.target.address ?? 0) - address - size;
}

/** Returns whether it had to grow. */
function lengthen(statement: Statement): boolean {
  const { size, transfer } = statement;
  if (!transfer || size > SHORT_SIZE || (distance(statement) >= -128 && distance(statement) <= 127)) return false;
  statement.size = transfer.opcode === BRA || transfer.opcode === BSR ? JUMP_SIZE : JUMP_SIZE + 1;
  return true;
}

export function encode(statement: Statement): number[] {
  const { opcode = BRA, target = statement } = statement.transfer ?? {};
  const word = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];
  if (statement.size === SHORT_SIZE) return [opcode, distance(statement) & 0xff];
  if (statement.size === JUMP_SIZE) return [opcode === BSR ? JSR : JMP, ...word(target.address)];
  return [LONG_BRANCH, opcode, ...word(distance(statement))];
}

/** Every branch starts short, and one that is out of reach grows for good, so this ends. */
export function place(pieces: Piece[], region: Region): { statements: Statement[]; spare: number } {
  const pinned = pieces.filter(({ pin }) => pin !== undefined).sort((one, other) => (one.pin ?? 0) - (other.pin ?? 0));
  const loose = pieces.filter(({ pin }) => pin === undefined);
  const data = loose.filter(({ isData }) => isData).sort((one, other) => sizeOf(other) - sizeOf(one));
  const code = loose.filter(({ isData }) => !isData);
  const statements = pieces.flatMap((piece) => piece.statements);
  // A branch between two close pins cannot grow, so its author gives it a pin nearby to aim at.
  for (const { transfer } of pinned.flatMap((piece) => piece.statements)) {
    if (transfer?.pin !== undefined) transfer.target = { ...transfer.target, address: transfer.pin };
  }
  for (;;) {
    const gaps = placePinned(pinned, region);
    placeData(data, gaps);
    const { hops, spare } = placeCode(code, gaps);
    if (statements.filter(lengthen).length > 0) continue;
    hops.forEach(lengthen);
    return { statements: [...statements, ...hops], spare };
  }
}
