/** The two ways of recording a sector: 6-and-2, with 16 to a track, and the older 5-and-3, with 13. */
import { SECTOR_BYTES } from "./layout.ts";

export const MARK = [0xd5, 0xaa] as const;
export const DATA_MARK = 0xad;
export const EPILOGUE = [0xde, 0xaa, 0xeb] as const;

export interface Coding {
  sectors: 13 | 16;
  /** The third nibble of an address field. */
  addressMark: number;
  /** The nibble for each value. */
  alphabet: number[];
  /** How many values a sector is split into. A checksum follows them. */
  values: number;
  syncBits: number;
  /** Sync bytes between the address field and the data field. */
  innerGap: number;
  /** Where each bit of a sector goes. Entry `8 * byte + bit` holds `8 * value + bit`. */
  places: Uint16Array;
}

function nibblesWhere(isAllowed: (digits: string) => boolean): number[] {
  const all = Array.from({ length: 0x80 }, (_, low) => 0x80 + low);
  return all.filter((nibble) => !MARK.some((mark) => mark === nibble) && isAllowed(nibble.toString(2)));
}

function placesBy(place: (byte: number, bit: number) => [value: number, bit: number]): Uint16Array {
  return Uint16Array.from({ length: SECTOR_BYTES * 8 }, (_, index) => {
    const [value, bit] = place(index >> 3, index & 7);
    return value * 8 + bit;
  });
}

export const SIX_AND_TWO: Coding = {
  sectors: 16,
  addressMark: 0x96,
  alphabet: nibblesWhere((digits) => !/000|00.*00/.test(digits) && digits.includes("11", 1)),
  values: 342,
  syncBits: 10,
  innerGap: 7,
  // 86 values hold the low two bits, swapped, of three bytes each. The high six bits of every byte follow.
  places: placesBy((byte, bit) => (bit < 2 ? [byte % 86, 2 * Math.floor(byte / 86) + 1 - bit] : [86 + byte, bit - 2])),
};

export const FIVE_AND_THREE: Coding = {
  sectors: 13,
  addressMark: 0xb5,
  alphabet: nibblesWhere((digits) => !digits.includes("00")),
  values: 410,
  syncBits: 9,
  innerGap: 14,
  // The bytes are taken as 51 groups of five, and one left over. The first value has that one's low three bits, then
  // three runs of 51 have the low bits of the groups, and five runs of 51, each backwards, have their high five bits.
  places: placesBy((byte, bit) => {
    if (byte === 255) return bit < 3 ? [0, bit] : [409, bit - 3];
    const [group, member] = [Math.floor(byte / 5), byte % 5];
    if (bit >= 3) return [154 + 51 * member + 50 - group, bit - 3];
    return member < 3 ? [1 + 51 * (2 - member) + group, bit + 2] : [1 + 51 * bit + group, 4 - member];
  }),
};

/** Each number takes two nibbles: its odd bits, then its even bits. */
export function addressField(coding: Coding, volume: number, track: number, sector: number): number[] {
  const numbers = [volume, track, sector, volume ^ track ^ sector];
  return [...MARK, coding.addressMark, ...numbers.flatMap((value) => [(value >> 1) | 0xaa, value | 0xaa]), ...EPILOGUE];
}

/** Each value is recorded as its difference (xor) from the one before, so a last value of zero makes the checksum. */
export function dataField({ alphabet, values: count, places }: Coding, bytes: Uint8Array): number[] {
  const values = new Uint8Array(count + 1);
  for (let index = 0; index < places.length; index++) {
    const place = places[index] ?? 0;
    const bit = ((bytes[index >> 3] ?? 0) >> (index & 7)) & 1;
    values[place >> 3] = (values[place >> 3] ?? 0) | (bit << (place & 7));
  }
  const field = [...MARK, DATA_MARK];
  let before = 0;
  for (const value of values) {
    field.push(alphabet[value ^ before] ?? 0);
    before = value;
  }
  field.push(...EPILOGUE);
  return field;
}
