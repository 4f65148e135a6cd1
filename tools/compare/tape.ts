// The Monitor's cassette format, as the durations in cycles between one edge and the next.
import type { SwitchAccess } from "../../web/emulator/index.ts";
import type { TapeRecord } from "./script.ts";

const TAPE_OUT = 0xc020;
const LEADER_WAVE = 652;
const SYNC = [195, 250];
const ZERO_WAVE = 250;
const ONE_WAVE = 500;
/** Just over the 3.6 seconds that the reader ignores. */
const LEADER_LENGTH = 6500;

export function checksum(record: TapeRecord): number {
  return record.reduce((sum, byte) => sum ^ byte, 0xff);
}

export function encodeTape(records: readonly TapeRecord[]): number[] {
  const waves = records.flatMap((record) => {
    const bits = [...record, checksum(record)].flatMap((byte) => [...byte.toString(2).padStart(8, "0")]);
    const data = bits.flatMap((bit) => Array<number>(2).fill(bit === "1" ? ONE_WAVE : ZERO_WAVE));
    return [...Array<number>(LEADER_LENGTH).fill(LEADER_WAVE), ...SYNC, ...data];
  });
  return [...waves, LEADER_WAVE];
}

/** The records written during these accesses, each found by its leader and sync, and ending in its checksum. */
export function decodeTape(accesses: readonly SwitchAccess[]): number[][] {
  const edges = accesses.filter(({ address }) => address === TAPE_OUT).map(({ cycle }) => cycle);
  const symbols = edges.slice(1).map((cycle, index) => {
    const wave = cycle - (edges[index] ?? 0);
    if (wave > (ONE_WAVE + LEADER_WAVE) / 2) return " ";
    return wave > (ZERO_WAVE + ONE_WAVE) / 2 ? "1" : "0";
  });
  return (symbols.join("").match(/(?<= {99})00[01]{16,}/g) ?? []).map((record) => {
    const bits = record.slice(SYNC.length).replace(/(.)./g, "$1");
    return (bits.match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2));
  });
}
