/** The 6502's words, low byte first, and its hexadecimal. */

export function wordAt(bytes: Uint8Array, at: number): number {
  return (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8);
}

export function wordBytes(word: number): [number, number] {
  return [word & 0xff, (word >> 8) & 0xff];
}

export function hex(value: number, digits = 1): string {
  return value.toString(16).toUpperCase().padStart(digits, "0");
}
