/** Guesses about bytes that carry no type: whether they are a picture, and where code expects to be. */
import { wordAt } from "./numbers.ts";
import { RAM_END } from "./types.ts";

export const PICTURE_SIZE = 0x2000;
export const PICTURE_PAGES = [0x2000, 0x4000];
/** The last eight bytes of a page are not shown, and leaving them out saves a sector. */
const SHORTEST_PICTURE = PICTURE_SIZE - 8;
/** Within a group of eight rows, each is this far from the one above it. */
const NEXT_ROW = 0x400;

const JSR = 0x20;
const JMP = 0x4c;
const RTS = 0x60;
/** The commonest instructions: LDA, STA, LDX and LDY, JSR, JMP, RTS, BNE, BEQ and CMP. */
const COMMON_OPCODES = new Set([0xa9, 0xa5, 0xad, 0x85, 0x8d, 0xa2, 0xa0, JSR, JMP, RTS, 0xd0, 0xf0, 0xc9]);
const OPCODE_SHARE_OF_CODE = 0.12;
const LIKENESS_OF_ROWS = 0.15;

const PAGE_3 = 0x0300;
const ROOM_IN_PAGE_3 = 0xd0;
/** The likeliest first, since that settles a tie. */
const USUAL_ADDRESSES = [PAGE_3, 0x2000, 0x0800, 0x4000, 0x6000, 0x0803, 0x0801, 0x1000, 0x0c00, 0x8000];
const PAGES = Array.from({ length: (RAM_END - 0x0800) / 0x100 }, (_, page) => 0x0800 + page * 0x100);
/** As in GAME.A$6000, GAME_0x6000.bin, GAME@6000 and GAME-A24576. */
const HEX_IN_NAME = /(?:\$|0x|@)([\da-f]{3,4})(?![\da-z])/i;
const DECIMAL_IN_NAME = /[ ,._-]A(\d{3,5})(?![\da-z])/i;

/** A program can be just as long as a picture, so bytes that look like code and not like rows are not one. */
export function isPicture(bytes: Uint8Array): boolean {
  if (bytes.length < SHORTEST_PICTURE || bytes.length > PICTURE_SIZE + 1) return false;
  const share = (test: (byte: number, at: number) => boolean) => bytes.filter(test).length / bytes.length;
  const likeness = share((byte, at) => byte !== 0 && byte === bytes[at + NEXT_ROW]) / share((byte) => byte !== 0);
  const isMuchLikeCode = share((byte) => COMMON_OPCODES.has(byte)) > OPCODE_SHARE_OF_CODE;
  return !isMuchLikeCode || likeness > LIKENESS_OF_ROWS;
}

export function wholePicture(bytes: Uint8Array): Uint8Array {
  const page = new Uint8Array(PICTURE_SIZE);
  page.set(bytes.subarray(0, PICTURE_SIZE));
  return page;
}

function addressInName(name: string): number | undefined {
  const inHex = HEX_IN_NAME.exec(name)?.[1];
  const inDecimal = DECIMAL_IN_NAME.exec(name)?.[1];
  if (inHex) return Number.parseInt(inHex, 16);
  return inDecimal ? Number(inDecimal) : undefined;
}

/**
 * At the right address, a program's jumps land inside it, and most often just after an RTS or a JMP, where one routine
 * ends and the next begins.
 */
export function likelyAddress(name: string, bytes: Uint8Array): number {
  const named = addressInName(name);
  if (named !== undefined && named + bytes.length <= RAM_END) return named;

  const targets = new Set<number>();
  for (let at = 0; at + 2 < bytes.length; at++) {
    if (bytes[at] === JSR || bytes[at] === JMP) targets.add(wordAt(bytes, at + 1));
  }
  const fits = (address: number) => address + bytes.length <= (address === PAGE_3 ? PAGE_3 + ROOM_IN_PAGE_3 : RAM_END);
  let best = { address: Math.min(0x0800, RAM_END - bytes.length), score: -1 };
  for (const address of [...USUAL_ADDRESSES, ...PAGES].filter(fits)) {
    let score = USUAL_ADDRESSES.includes(address) ? 2 : 0;
    for (const target of targets) {
      const at = target - address;
      if (at >= 0 && at < bytes.length) score += bytes[at - 1] === RTS || bytes[at - 3] === JMP ? 8 : 1;
    }
    if (score > best.score) best = { address, score };
  }
  return best.address;
}
