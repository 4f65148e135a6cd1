/** The files that plainly belong to a machine of another family, so that it can be offered. */
import { say } from "../../locales/fm7/index.ts";
import { ROM_PARTS } from "../families/fm7/roms.ts";
import { MAX_LISTING_BYTES } from "../listing/decode.ts";
import { isJapaneseListing } from "../listing/fbasic/signs.ts";
import type { MachineId } from "../machines.ts";
import { hasText, latin1 } from "../media/bytes.ts";
import { attempt, MediaError } from "../media/errors.ts";
import { isD77 } from "../media/fm7/d77.ts";
import { IMAGE_BYTES } from "../media/fm7/sectors.ts";
import { readTapeSound } from "../media/fm7/sound.ts";
import { basicInStream, fileWithEntry } from "../media/fm7/streams.ts";
import { isT77 } from "../media/fm7/t77.ts";
import type { Found, Identify } from "../media/identify.ts";
import { isWav } from "../media/tape/wav.ts";
import { extensionOf } from "../media/wording.ts";
import { OtherMachineError } from "./errors.ts";
import { partOf } from "./rom-parts.ts";

const OWNER: MachineId = "fm7";
const S_RECORD = /^\s*S[0-3]([\dA-F]{2}){4,}\s/i;
/** With no line hidden from LIST. Applesoft with its length before it may begin with one such byte, but not with three. */
const SAVED_BASIC = "\xff\xff\xff";
const LONGEST_RECORD = 600;

export const forFm7 = (name: string, roms?: OtherMachineError["roms"]): OtherMachineError =>
  Object.assign(new OtherMachineError(say("forFm7", { name }), OWNER, roms), { isCertain: true });

/** `isRefused` says that this machine has no use for the file, so that a closer look is worth its time. */
function ownerOf(name: string, bytes: Uint8Array, isRefused: boolean): OtherMachineError | undefined {
  const part = partOf(ROM_PARTS, name, bytes, false);
  const isOwned =
    part ||
    isD77(bytes) ||
    isT77(bytes) ||
    fileWithEntry(bytes) ||
    (extensionOf(name) === "bas" && hasText(bytes, 0, SAVED_BASIC) && basicInStream(bytes)) ||
    (extensionOf(name) === "2d" && bytes.length === IMAGE_BYTES) ||
    S_RECORD.test(latin1(bytes, 0, LONGEST_RECORD)) ||
    (isRefused && bytes.length <= MAX_LISTING_BYTES && isJapaneseListing(bytes)) ||
    (isRefused && isWav(bytes) && !(attempt(() => readTapeSound(name, bytes)) instanceof MediaError));
  return isOwned ? forFm7(name, part && { [part.file]: { name, bytes } }) : undefined;
}

const isRaw = (found: Found | Found[]) => "program" in found && found.program.type === "raw";

/** Within an archive such a file is only left out, so it is refused as any other is. `hear` is told whose it is. */
export function sparingOthers(
  identify: Identify,
  own: MachineId | undefined,
  hear: (error: OtherMachineError) => void,
): Identify {
  if (own === OWNER) return identify;
  return (name, bytes) => {
    const early = ownerOf(name, bytes, false);
    const found = early ? undefined : attempt(() => identify(name, bytes));
    if (found && !(found instanceof MediaError) && !(isRaw(found) && isJapaneseListing(bytes))) return found;
    const owner = early ?? ownerOf(name, bytes, true);
    if (owner) hear(owner);
    throw owner ? new MediaError(owner.message) : found;
  };
}

/** A set of ROMs moves to its machine together. */
export function withAllRoms(first: OtherMachineError, all: OtherMachineError[]): OtherMachineError {
  if (first.roms) Object.assign(first.roms, ...all.map(({ roms }) => roms));
  return first;
}
