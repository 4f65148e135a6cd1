/** Cassettes: to and from sound, and what is on them. docs/programs.md gives the rules. */
import { say } from "../../../locales/media/index.ts";
import type { Tape } from "../../drives.ts";
import { relinkBasic } from "../../listing/applesoft-bytes.ts";
import { copyOf, u8, u16 } from "../bytes.ts";
import { MediaError } from "../errors.ts";
import { isPicture, likelyAddress } from "../program/binary.ts";
import { hex, wordBytes } from "../program/numbers.ts";
import { RAM_END } from "../program/types.ts";
import { joinWaves } from "./join.ts";
import { FULL_LEADER, LABEL, leaderOf, sectionsOf, type TapeRecord, wavesOfRecord } from "./records.ts";
import { restoreTape } from "./restore.ts";
import { samplesOf } from "./signal.ts";
import { readSound, writeSound } from "./wav.ts";

export type { TapeRecord } from "./records.ts";
export { isWav } from "./wav.ts";

const RATE = 44_100;
/** In the third byte of Applesoft's first record. */
const RUN_ON_LOAD = 0x80;
const NAMED_BINARY = 1;
const BASIC_HEADER = 3;
/** Of an Integer BASIC program or a shape table. */
const LENGTH_HEADER = 2;
/** A whole screen of hi-res, in either BASIC. */
const SHOW_PICTURE = "POKE -16297,0\nPOKE -16304,0\nPOKE -16302,0\n";

/** Throws a MediaError if the file cannot be read, or has nothing on it for an Apple II. */
export function readWav(name: string, bytes: Uint8Array): Tape {
  const halfWaves = restoreTape(name, readSound(name, bytes));
  if (halfWaves.length === 0) {
    throw new MediaError(say("notTape", { name }));
  }
  return { kind: "tape", halfWaves };
}

export function writeWav({ halfWaves }: Tape): Uint8Array {
  return writeSound(samplesOf(halfWaves, RATE), RATE);
}

export function tapeRecords({ halfWaves }: Tape): TapeRecord[] {
  return sectionsOf(halfWaves).flatMap(({ record }) => record ?? []);
}

export function tapeOfRecords(records: Uint8Array[]): Tape {
  return {
    kind: "tape",
    halfWaves: joinWaves(records.flatMap((bytes) => [leaderOf(FULL_LEADER), wavesOfRecord(bytes)])),
  };
}

/**
 * What SAVE records for the tokenised program. With `run` it starts as soon as it is loaded, and Applesoft then takes
 * any later command for RUN.
 */
export function tapeOfBasic(bytes: Uint8Array, { run = false } = {}): Tape {
  // A program that runs at once is not linked afresh.
  const program = relinkBasic(bytes);
  const header = Uint8Array.of(...wordBytes(program.length), run ? RUN_ON_LOAD : 0);
  return tapeOfRecords([header, copyOf(program, program.length + 1)]);
}

/**
 * The keys that load and start the first thing on the tape, from Applesoft's prompt. A tape does not say where machine
 * code belongs, so that is a guess. Undefined for Integer BASIC, and if the first record is damaged.
 */
export function suggestCommand(tape: Tape, { readsNames = false } = {}): string | undefined {
  const [first, second] = tapeRecords(tape);
  if (!first?.isSound || first.bytes.length >= RAM_END) return undefined;
  const { bytes, label } = first;
  if (label && second && (readsNames || label[LABEL.type] === NAMED_BINARY))
    return namedCommand(label, second.bytes, readsNames);
  const leadsTo = (length: number) => second && (!second.isSound || second.bytes.length >= length);
  if (bytes.length === BASIC_HEADER && leadsTo(u16(bytes, 0) + 1)) {
    return u8(bytes, 2) & RUN_ON_LOAD ? "LOAD\n" : "LOAD\nRUN\n";
  }
  if (bytes.length === LENGTH_HEADER && second && leadsTo(u16(bytes, 0))) {
    return second.isSound && isShapeTable(second.bytes) ? "SHLOAD\n" : undefined;
  }
  if (isPicture(bytes)) return `${SHOW_PICTURE}CALL -151\n2000.${hex(0x2000 + bytes.length - 1)}R\n`;
  const start = likelyAddress("", bytes);
  return `CALL -151\n${hex(start)}.${hex(start + bytes.length - 1)}R ${hex(start)}G\n`;
}

/** A machine that does not read names is given a binary by its Monitor, which takes the header into free bytes. */
function namedCommand(label: Uint8Array, contents: Uint8Array, readsNames: boolean): string {
  const name = String.fromCharCode(...label.subarray(LABEL.name, -1).map((byte) => byte & 0x7f));
  if (label[LABEL.type] !== NAMED_BINARY) return `LOAD "${name}"\nRUN\n`;
  const start = u16(label, LABEL.address);
  const isShown = start === 0x2000 && isPicture(contents);
  if (readsNames) return isShown ? `${SHOW_PICTURE}BLOAD "${name}"\n` : `BRUN "${name}"\n`;
  const reading = `CALL -151\n6.8R ${hex(start)}.${hex(start + contents.length - 1)}R`;
  return isShown ? `${SHOW_PICTURE}${reading}\n` : `${reading} ${hex(start)}G\n`;
}

/** It starts with the number of shapes, a spare byte and the offset of each shape. */
function isShapeTable(bytes: Uint8Array): boolean {
  const offsets = Array.from({ length: u8(bytes, 0) }, (_, shape) => u16(bytes, 2 + 2 * shape));
  return offsets.length > 0 && offsets.every((offset) => offset >= 2 + 2 * offsets.length && offset < bytes.length);
}
