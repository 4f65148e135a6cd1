/** A file that BASIC has written in ASCII, as Unicode. */
import { pictureControls } from "../../listing/characters.ts";
import { keysOfBytes } from "../../listing/fbasic/codes.ts";
import { END_OF_TEXT } from "./streams.ts";

export function textOfStream(bytes: Uint8Array): string {
  const end = bytes.indexOf(END_OF_TEXT);
  const text = keysOfBytes(bytes.subarray(0, end < 0 ? undefined : end));
  return text
    .split(/\r\n?|\n/)
    .map(pictureControls)
    .join("\n");
}
