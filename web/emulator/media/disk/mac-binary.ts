/** MacBinary: 128 bytes that old Macintosh programs put before a file, to carry its name and type. */
import { latin1, u8, u32be } from "../bytes.ts";

const HEADER_BYTES = 128;
const AT = { nameLength: 1, name: 2, dataLength: 0x53, resourceLength: 0x57 };
const ZERO_BYTES = [0, 0x4a, 0x52];

export interface MacFile {
  name: string;
  start: number;
  end: number;
}

/** The first version has no signature, so the lengths in the header must add up to that of the file. */
export function findMacFile(bytes: Uint8Array): MacFile | undefined {
  const name = latin1(bytes, AT.name, u8(bytes, AT.nameLength));
  const end = HEADER_BYTES + u32be(bytes, AT.dataLength);
  const spare = bytes.length - end - u32be(bytes, AT.resourceLength);
  const isNamed = /^[ -~\x80-\xff]{1,63}$/.test(name);
  const isMacBinary = isNamed && ZERO_BYTES.every((at) => bytes[at] === 0) && end > HEADER_BYTES;
  return isMacBinary && spare >= 0 && spare < 1024 ? { name, start: HEADER_BYTES, end } : undefined;
}
