/** Plain data as bytes: JSON, followed by the typed arrays that it refers to. */

const SIGNATURE = "Windfall desk 1\n";
const LENGTH_BYTES = 4;

interface Reference {
  /** Where the array is, in the terms of whoever stores it. */
  $bytes: [place: number, length: number];
  /** The array is of 32-bit words, which are stored low byte first. */
  words?: true;
}

/** Kept, so that an array of words stands for the same bytes each time. */
const WORD_BYTES = new WeakMap<Uint32Array, Uint8Array>();

function wordsAsBytes(words: Uint32Array): Uint8Array {
  let bytes = WORD_BYTES.get(words);
  if (bytes) return bytes;
  const view = new DataView(new ArrayBuffer(words.byteLength));
  for (const [index, word] of words.entries()) view.setUint32(4 * index, word, true);
  bytes = new Uint8Array(view.buffer);
  WORD_BYTES.set(words, bytes);
  return bytes;
}

/** `store` takes each array, and says where it has put it. */
export function toJson(data: unknown, store: (bytes: Uint8Array) => number): string {
  // The holder's own value is looked at, since Node's Buffer has turned itself into JSON by now.
  return JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    const array = this[key];
    if (!(array instanceof Uint8Array || array instanceof Uint32Array)) return value;
    const isWords = array instanceof Uint32Array;
    return {
      $bytes: [store(isWords ? wordsAsBytes(array) : array), array.byteLength],
      ...(isWords && { words: true }),
    };
  });
}

export function fromJson(json: string, fetch: (place: number, length: number) => Uint8Array): unknown {
  return JSON.parse(json, (_, value: Partial<Reference> | null) => {
    if (!value?.$bytes) return value;
    const bytes = fetch(...value.$bytes);
    if (!value.words) return bytes;
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return new Uint32Array(bytes.length / 4).map((_, index) => view.getUint32(4 * index, true));
  });
}

export function pack(data: unknown, signature = SIGNATURE): Uint8Array {
  const offsets = new Map<Uint8Array, number>();
  let size = 0;
  const json = toJson(data, (array) => {
    if (!offsets.has(array)) {
      offsets.set(array, size);
      size += array.length;
    }
    return offsets.get(array) ?? 0;
  });
  const text = new TextEncoder().encode(json);
  const head = signature.length + LENGTH_BYTES;
  const bytes = new Uint8Array(head + text.length + size);
  bytes.set(new TextEncoder().encode(signature));
  new DataView(bytes.buffer).setUint32(signature.length, text.length, true);
  bytes.set(text, head);
  for (const [array, offset] of offsets) bytes.set(array, head + text.length + offset);
  return bytes;
}

/** Undefined if the bytes did not come from `pack`, or have been cut short. */
export function unpack(bytes: Uint8Array, signature = SIGNATURE): unknown {
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, signature.length)) !== signature) return undefined;
  const head = signature.length + LENGTH_BYTES;
  const arrays = new Map<string, Uint8Array>();
  let room = bytes.length;
  try {
    const start = head + new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(signature.length, true);
    return fromJson(decoder.decode(bytes.subarray(head, start)), (offset, length) => {
      let array = arrays.get(`${offset}+${length}`);
      if (array) return array;
      room -= length;
      if (!(offset >= 0 && length >= 0 && room >= 0 && start + offset + length <= bytes.length)) throw new RangeError();
      array = new Uint8Array(bytes.subarray(start + offset, start + offset + length));
      arrays.set(`${offset}+${length}`, array);
      return array;
    });
  } catch {
    return undefined;
  }
}
