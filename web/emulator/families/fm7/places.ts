/** Where machine code goes that has no header to say. */
import { MACHINES } from "../../machines.ts";

/** Above this is the ROM. */
export const RAM_END = 0x8000;
export const CODE_START = MACHINES.fm7.codeStart ?? 0x5000;

/** As a typed link names its bytes, or as in GAME-5000.BIN. */
const ADDRESS_IN_NAME = /#06([\da-f]{4})$|[-_@ .]([0-7][\da-f]{3})h?\.\w+$/i;

export const saysAddress = (name: string): boolean => ADDRESS_IN_NAME.test(name);

export function likelyAddress(name: string, length: number): number {
  const [, typed, digits = typed] = ADDRESS_IN_NAME.exec(name) ?? [];
  return digits ? Number.parseInt(digits, 16) : Math.min(CODE_START, (RAM_END - length) & ~0xff);
}
