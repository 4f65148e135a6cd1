/** File names, and the parts of messages that several readers share. */
import { TruncatedError } from "./errors.ts";

export const FETCH_AGAIN = "Download or copy it again.";
export const UNPACK_IT = "Unpack it on your computer, and open what was in it.";
export const UNPACK_APPLE = "Unpack it with CiderPress II or NuLib2, and open what was in it.";
export const PLAIN_TEXT = "If it holds a BASIC program, save that as plain text and open the text file.";

/** In lower case, without the dot. */
export function extensionOf(name: string): string {
  return /\.([a-z0-9]{1,5})$/i.exec(name)?.[1]?.toLowerCase() ?? "";
}

export function withExtension(name: string, extension: string): string {
  const old = extensionOf(name);
  return `${old ? name.slice(0, -old.length - 1) : name}.${extension}`;
}

export function byteCount(count: number): string {
  return count === 1 ? "1 byte" : `${count.toLocaleString("en-US")} bytes`;
}

/** `whole` says what ought to have the expected size, such as "a 5.25-inch disk image". */
export function cutShort(name: string, size: number, whole: string, expected: number): TruncatedError {
  return new TruncatedError(
    `${name} is truncated: it has ${byteCount(size)}, and ${whole} has ${byteCount(expected)}. ${FETCH_AGAIN}`,
  );
}

export function wrongChecksum(name: string): string {
  return `${name} may be damaged: its checksum is wrong. If it does not work, download or copy it again.`;
}
