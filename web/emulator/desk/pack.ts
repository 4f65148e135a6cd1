/** Plain data as bytes: JSON, followed by the typed arrays that it refers to. */

const SIGNATURE = "Windfall desk 1\n";
const LENGTH_BYTES = 4;

interface Reference {
  $bytes: [offset: number, length: number];
  /** The array is of 32-bit words, which are stored low byte first. */
  words?: true;
}

function wordsAsBytes(words: Uint32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(words.byteLength));
  for (const [index, word] of words.entries()) view.setUint32(4 * index, word, true);
  return new Uint8Array(view.buffer);
}

export function pack(data: unknown): Uint8Array {
  const arrays: Uint8Array[] = [];
  let size = 0;
  // The holder's own value is looked at, since Node's Buffer has turned itself into JSON by now.
  const json = JSON.stringify(data, function (this: Record<string, unknown>, key, value: unknown) {
    const array = this[key];
    if (!(array instanceof Uint8Array || array instanceof Uint32Array)) return value;
    const isWords = array instanceof Uint32Array;
    arrays.push(isWords ? wordsAsBytes(array) : array);
    size += array.byteLength;
    return { $bytes: [size - array.byteLength, array.byteLength], ...(isWords && { words: true }) };
  });
  const text = new TextEncoder().encode(json);
  const head = SIGNATURE.length + LENGTH_BYTES;
  const bytes = new Uint8Array(head + text.length + size);
  bytes.set(new TextEncoder().encode(SIGNATURE));
  new DataView(bytes.buffer).setUint32(SIGNATURE.length, text.length, true);
  let offset = head;
  for (const part of [text, ...arrays]) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

/** Undefined if the bytes did not come from `pack`, or have been cut short. */
export function unpack(bytes: Uint8Array): unknown {
  const decoder = new TextDecoder();
  if (decoder.decode(bytes.subarray(0, SIGNATURE.length)) !== SIGNATURE) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = SIGNATURE.length + LENGTH_BYTES;
  try {
    const start = head + view.getUint32(SIGNATURE.length, true);
    return JSON.parse(decoder.decode(bytes.subarray(head, start)), (_, value: Partial<Reference> | null) => {
      if (!value?.$bytes) return value;
      const [offset, length] = value.$bytes;
      const at = start + offset;
      if (at + length > bytes.length) throw new RangeError("An array runs past the end.");
      if (!value.words) return new Uint8Array(bytes.subarray(at, at + length));
      return new Uint32Array(length / 4).map((_, index) => view.getUint32(at + 4 * index, true));
    });
  } catch {
    return undefined;
  }
}
