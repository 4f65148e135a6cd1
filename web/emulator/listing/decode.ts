/** Reads a file's bytes as text, in whichever encoding an editor saved it, or says what the file is instead. */
import { latin1, sameBytes } from "../media/bytes.ts";
import type { Script } from "./dialect.ts";
import { type Format, ListingError } from "./problems.ts";
import { gbkText } from "./xmf/gbk.ts";

type Reader = { hasHanzi?: boolean | undefined; script?: Script | undefined };

/** Twenty times the memory of the machine. */
export const MAX_LISTING_BYTES = 1_000_000;

/** Matched against the first bytes, read as Latin-1. */
const SIGNATURES: [string, Format][] = [
  ["WOZ1\xff", "disk-image"],
  ["WOZ2\xff", "disk-image"],
  ["2IMG", "disk-image"],
  ["PK\x03\x04", "archive"],
  ["\x1f\x8b", "archive"],
  ["\xd0\xcf\x11\xe0", "archive"],
  ["%PDF", "pdf"],
  ["{\\rtf", "rich-text"],
  ["\x89PNG", "picture"],
  ["\xff\xd8\xff", "picture"],
  ["GIF8", "picture"],
];
/** 13 and 16 sectors on 35 tracks, 16 on 40, nibbles, and the 800K disk. These have no signature. */
const DISK_IMAGE_SIZES = [116_480, 143_360, 163_840, 232_960, 819_200];
const HTML = /^\s*(<!--[\s\S]*?-->\s*)?<(!doctype|\?xml|html|head|body|meta|title|h1|div|pre|p)\b/i;

/** Codes $80-$9F of Windows-1252. Some releases of Node decode them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const BYTE_ORDER_MARK = /^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/;
const STARTS_LINE = /^ *\d+ *[A-Z?]/im;
const SPACE = 0x20;
const HIGH_BIT = 0x80;
const PADDING = "\0\x1a";
/** Control characters that programs print, such as Ctrl-D, the bell and Escape, and those that lay text out. */
const CONTROLS_OF_TEXT = "\x04\x07\b\t\n\v\f\r\x1b";

const textOfCodes = (bytes: Uint8Array) => latin1(bytes, 0, bytes.length);

/** By its byte-order mark or, without one, by the zero half that nearly every character of a listing has. */
function findUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const mostAreZero = (half: number) => {
    let count = 0;
    for (let at = half; at < bytes.length; at += 2) if (bytes[at] === 0 && bytes[at ^ 1]) count++;
    return count > bytes.length / 4;
  };
  if (mostAreZero(1)) return "utf-16le";
  return mostAreZero(0) ? "utf-16be" : undefined;
}

/** Old systems fill a file's last block with zeros or Ctrl-Z. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0 && PADDING.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** From Windows-1252 to UTF-16, low byte first. */
function widened(bytes: Uint8Array): DataView {
  const wide = new DataView(new ArrayBuffer(2 * bytes.length));
  bytes.forEach((byte, at) => {
    wide.setUint16(
      2 * at,
      byte >= HIGH_BIT && byte < HIGH_BIT + WINDOWS_1252.length ? WINDOWS_1252.charCodeAt(byte - HIGH_BIT) : byte,
      true,
    );
  });
  return wide;
}

function decodeEightBit(bytes: Uint8Array): string {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // The Apple's own text files have the high bit set in every character.
    if (bytes.every((byte) => byte >= HIGH_BIT || byte === 0))
      return textOfCodes(bytes.map((byte) => byte & ~HIGH_BIT));
    if (bytes[0] === 0xef && bytes[1] === 0xbb) return new TextDecoder().decode(bytes);
    return new TextDecoder("utf-16le").decode(widened(bytes));
  }
}

/** GBK is read only for a machine that has Hanzi. */
export function decodeText(bytes: Uint8Array, { hasHanzi, script }: Reader = {}): string {
  const utf16 = findUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  return script ? script.textOfFile(bytes) : (hasHanzi && gbkText(bytes)) || decodeEightBit(bytes);
}

function isBinary(text: string): boolean {
  let strays = 0;
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) < SPACE && !CONTROLS_OF_TEXT.includes(text.charAt(at))) strays++;
  }
  const hasLinesOfAscii = /^[\0-~]*$/.test(text) && /[\r\n]./.test(text);
  return (text.includes("\0") && !hasLinesOfAscii) || strays > 1 + text.length / 20;
}

/** The text of a file, or undefined if it is not text. */
export function plainText(bytes: Uint8Array, reader: Reader = {}): string | undefined {
  const text = withoutPadding(decodeText(bytes, reader));
  if (isBinary(text) || (text === "" && bytes.length > 0)) return undefined;
  // Any bytes make some text in Windows-1252 or UTF-16, but machine code does not make mostly ASCII.
  const isUtf8 = sameBytes(new TextEncoder().encode(text), bytes);
  return isUtf8 ||
    BYTE_ORDER_MARK.test(textOfCodes(bytes.subarray(0, 3))) ||
    text.replace(/[\0-~]+/g, "").length <= text.length / 4 ||
    (reader.script && STARTS_LINE.test(text)) ||
    ((reader.hasHanzi || STARTS_LINE.test(text)) && gbkText(bytes))
    ? text
    : undefined;
}

/** Throws a ListingError unless the source is text with something in it. */
export function decodeListing(name: string, source: Uint8Array | string, reader?: Reader): string {
  const refuseAs = (format: Format) => new ListingError(name, { kind: "other-format", format });
  if (typeof source !== "string") {
    const start = textOfCodes(source.subarray(0, 8));
    const format = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
    if (format) throw refuseAs(format);
  }
  if (source.length > MAX_LISTING_BYTES) throw new ListingError(name, { kind: "too-large" });

  const padded = typeof source === "string" ? source : decodeText(source, reader);
  const text = withoutPadding(padded);
  if (isBinary(text) || (text === "" && padded.length > 1)) {
    throw refuseAs(DISK_IMAGE_SIZES.includes(source.length) ? "disk-image" : "binary");
  }
  if (text.trim() === "") throw new ListingError(name, { kind: "empty" });
  if (HTML.test(text)) throw refuseAs("html");
  return text;
}
