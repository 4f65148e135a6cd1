/** The files on an FM-7's cassette: a header block, blocks of data, and an end block. */
import type { Tape } from "../../drives.ts";
import { concat, copyOf, u8 } from "../bytes.ts";
import { joinWaves } from "../tape/join.ts";
import {
  BLOCK_TYPES,
  type Block,
  blocksIn,
  cyclesOfSteps,
  LONG_LEADER,
  SHORT_LEADER,
  STEP_CYCLES,
  WAVES_IN_BYTE,
  wavesOfBlock,
} from "./blocks.ts";
import { type BasicFile, bytesOfName, FILE_KINDS, isWhole, NAME_BYTES, nameIn } from "./streams.ts";

const HEADER_BYTES = 20;
const BLOCK_BYTES = 255;
/** A moment of silence, in which a recorder's motor may stop and start. It keeps the next half-wave high. */
const PAUSE = Uint32Array.of(cyclesOfSteps(1), cyclesOfSteps(0x7fff));

export interface TapeFile extends BasicFile {
  /** The places of its first half-wave, and of the one after its last block. */
  from: number;
  to: number;
  hasEnd: boolean;
}

const FILES = new WeakMap<Uint32Array, TapeFile[]>();

export function filesOnTape({ halfWaves }: Tape): TapeFile[] {
  const known = FILES.get(halfWaves);
  if (known) return known;
  const all: { header: Uint8Array; data: Uint8Array[]; from: number; to: number; faults: number; hasEnd: boolean }[] =
    [];
  for (const { type, bytes, isSound, from, to } of blocksIn(halfWaves)) {
    if (type === BLOCK_TYPES.header && bytes.length > NAME_BYTES + 1)
      all.push({ header: bytes, data: [], from, to, faults: 0, hasEnd: false });
    const file = all.at(-1);
    if (!file || file.hasEnd) continue;
    if (type === BLOCK_TYPES.data) file.data.push(bytes);
    Object.assign(file, {
      to,
      faults: file.faults + Number(!isSound && type !== BLOCK_TYPES.end),
      hasEnd: type === BLOCK_TYPES.end,
    });
  }
  const files = all.map(({ header, data, from, to, faults, hasEnd }) => ({
    name: nameIn(header),
    kind: FILE_KINDS[u8(header, NAME_BYTES)] ?? "data",
    isAscii: u8(header, NAME_BYTES + 1) !== 0,
    bytes: concat(data),
    from,
    to,
    hasEnd,
    isDamaged: faults > 0,
  }));
  // Every block has a checksum, but only a program's own structure shows that none is missing.
  for (const file of files) file.isDamaged ||= !(isWhole(file) ?? file.hasEnd);
  FILES.set(halfWaves, files);
  return files;
}

const withPause = (block: Block, leader: number) => [
  ...(leader > LONG_LEADER / 4 ? [PAUSE] : []),
  wavesOfBlock(block, leader),
];

function wavesOfFile({ name, kind, isAscii, bytes }: BasicFile): Uint32Array {
  const flag = isAscii ? 0xff : 0;
  const header = copyOf(Uint8Array.of(...bytesOfName(name), FILE_KINDS.indexOf(kind), flag, flag), HEADER_BYTES);
  const data = Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, index) => ({
    type: BLOCK_TYPES.data,
    bytes: bytes.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES),
  }));
  const blocks = [
    { type: BLOCK_TYPES.header, bytes: header },
    ...data,
    { type: BLOCK_TYPES.end, bytes: new Uint8Array() },
  ];
  // BASIC stops the motor to deal with the header, and with each block of text.
  return joinWaves(
    blocks.flatMap((block, index) => withPause(block, index < 2 || isAscii ? LONG_LEADER : SHORT_LEADER)),
  );
}

export const tapeOfFiles = (files: BasicFile[]): Tape => ({
  kind: "tape",
  halfWaves: joinWaves(files.map(wavesOfFile)),
});

/** A piece that begins with a high half-wave can follow one of these. */
const evened = (waves: Uint32Array) => (waves.length % 2 ? joinWaves([waves, PAUSE.subarray(1)]) : waves);

/** With these half-waves in place of the file's. What follows keeps its polarity. */
function spliced({ halfWaves }: Tape, { from, to }: TapeFile, waves: Uint32Array): Tape {
  const after = to % 2 ? [PAUSE.subarray(0, 1), halfWaves.subarray(to)] : [halfWaves.subarray(to)];
  return { kind: "tape", halfWaves: joinWaves([evened(halfWaves.subarray(0, from)), waves, ...after]) };
}

export const tapeWithout = (tape: Tape, file: TapeFile): Tape => spliced(tape, file, PAUSE);

/** A program outlasts its data of the same name. Data and code with no name are told apart only by their order. */
export const isReplacedBy = (old: BasicFile, { name, kind }: BasicFile): boolean =>
  old.name === name && old.kind === kind && (name !== "" || kind === "basic");

/** The last file takes the place of an earlier one of its name, as it would on a disk, once it is whole. */
function withoutReplaced(tape: Tape): Tape {
  const files = filesOnTape(tape);
  const last = files.at(-1);
  const [first, ...others] = last?.hasEnd ? files.filter((file) => isReplacedBy(file, last)) : [];
  if (!first || !last || others.length === 0) return tape;
  return spliced(others.reduceRight(tapeWithout, tape), first, wavesOfFile(last));
}

const appended = (tape: Tape | undefined, waves: Uint32Array): Tape =>
  withoutReplaced({ kind: "tape", halfWaves: joinWaves([evened(tape?.halfWaves ?? new Uint32Array()), waves]) });

export const tapeWith = (tape: Tape | undefined, file: BasicFile): Tape => appended(tape, wavesOfFile(file));

/**
 * With what the machine has just written, which may be part of a file. The recorder drops silences, and so loses the
 * polarity: blocks are written afresh. A signal of a program's own is kept as it is.
 */
export function tapeWithRecording(tape: Tape | undefined, { halfWaves }: Tape): Tape {
  const blocks = blocksIn(halfWaves).filter(({ isSound }) => isSound);
  const covered = blocks.reduce((sum, { from, to }) => sum + to - from + 8 * WAVES_IN_BYTE, 0);
  const own = () => [PAUSE, halfWaves.map((cycles) => cyclesOfSteps(Math.max(1, Math.round(cycles / STEP_CYCLES))))];
  const pieces =
    covered < halfWaves.length / 2
      ? own()
      : blocks.flatMap((block) => withPause(block, Math.max(block.leader, SHORT_LEADER)));
  return appended(tape, joinWaves(pieces));
}
