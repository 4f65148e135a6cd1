/** A 16-sector image does not say which order its sectors are in, so that is worked out from what they hold. */
import { hasText, latin1, u8 } from "../bytes.ts";
import { BLOCK_BYTES, USUAL_VOLUME } from "./layout.ts";
import {
  cpmEvidence,
  dosEvidence,
  dosVtoc,
  pascalNames,
  prodosDirectory,
  type View,
  VTOC,
  viewOfImage,
} from "./systems.ts";

export type Order16 = "dos" | "prodos";

/** DOS keeps its drive table at $B7FB, which is in the second sector that it boots from. */
export function hasDosBootTrack(view: View): boolean {
  return hasText(view.dosSector(0, 1), 0xfb, "\x00\x01\xef\xd8");
}

/** The boot block's message, and the name of the file that it looks for, are in its second half. */
export function hasProdosBootBlock(view: View): boolean {
  return latin1(view.block(0), 0, BLOCK_BYTES).includes("\x26PRODOS");
}

function evidence(view: View): number {
  const directory = prodosDirectory(view).length;
  const pascal = pascalNames(view);
  return (
    dosEvidence(view) +
    (directory > 0 ? 16 + directory : 0) +
    (pascal ? 16 + pascal.length : 0) +
    cpmEvidence(view) +
    (hasDosBootTrack(view) ? 8 : 0) +
    (hasProdosBootBlock(view) ? 8 : 0)
  );
}

/** The hint decides unless the contents lean clearly the other way: one or two signs can be chance. */
export function decideOrder(image: Uint8Array, hint: Order16): Order16 {
  const other = hint === "dos" ? "prodos" : "dos";
  return evidence(viewOfImage(image, other)) > evidence(viewOfImage(image, hint)) + 2 ? other : hint;
}

/** An image has no address fields. DOS puts the same number in those as in its table of contents. */
export function decideVolume(view: View): number {
  const volume = u8(dosVtoc(view) ?? new Uint8Array(), VTOC.volume);
  return volume > 0 && volume < 255 ? volume : USUAL_VOLUME;
}
