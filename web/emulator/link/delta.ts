/** Bytes as what they have that a base has not. Deflate alone cannot look back further than 32K, or skip 32 MB. */
import { Reader, Writer } from "./stream.ts";

/** A shorter run is left to deflate. */
const SHORTEST_RUN = 16;
/** In place of an offset, which is stored plus one. */
const ZEROS = 0;

function keyAt(bytes: Uint8Array, at: number): number {
  let key = 0;
  for (let index = 0; index < SHORTEST_RUN; index++) key = (Math.imul(key, 0x01000193) + (bytes[at + index] ?? 0)) | 0;
  return key >>> 2;
}

function indexOf(base: Uint8Array): Map<number, number> {
  const places = new Map<number, number>();
  for (let at = base.length - SHORTEST_RUN; at >= 0; at--) if (base[at] !== 0) places.set(keyAt(base, at), at);
  return places;
}

/** Rounds of: bytes as they are, then a run of zeros or of the base. A run of no length ends it. */
export function makeDelta(target: Uint8Array, base: Uint8Array): Uint8Array {
  const places = indexOf(base);
  const out = new Writer();
  let plainFrom = 0;
  for (let at = 0; at < target.length; ) {
    let length = 0;
    let source = ZEROS;
    while (target[at + length] === 0) length++;
    const from = length === 0 ? places.get(keyAt(target, at)) : undefined;
    if (from !== undefined) {
      source = from + 1;
      while (from + length < base.length && target[at + length] === base[from + length]) length++;
    }
    if (length < SHORTEST_RUN) {
      at++;
      continue;
    }
    out.counted(target.subarray(plainFrom, at)).number(length).number(source);
    at += length;
    plainFrom = at;
  }
  return out.counted(target.subarray(plainFrom)).number(0).finish();
}

/** Throws a RangeError if the delta is damaged, or would give more than `limit` bytes. */
export function applyDelta(delta: Uint8Array, base: Uint8Array, limit: number): Uint8Array {
  const input = new Reader(delta);
  const out = new Writer();
  for (let size = 0; ; ) {
    const plain = input.counted();
    const length = input.number();
    size += plain.length + length;
    if (size > limit) throw new RangeError("It unpacks to too much.");
    out.bytes(plain);
    if (length === 0) return out.finish();
    const source = input.number();
    if (source !== ZEROS && source - 1 + length > base.length) throw new RangeError("A run passes the base's end.");
    out.bytes(source === ZEROS ? new Uint8Array(length) : base.subarray(source - 1, source - 1 + length));
  }
}
