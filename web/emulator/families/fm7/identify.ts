/** What each kind of file is to an FM-7. docs/fm7-files.md gives the rules. */
import { say } from "../../../locales/fm7/index.ts";
import { say as sayOfMedia } from "../../../locales/media/index.ts";
import { OtherMachineError } from "../../desk/errors.ts";
import { partOf } from "../../desk/rom-parts.ts";
import { normalised } from "../../listing/characters.ts";
import { MAX_LISTING_BYTES, plainText } from "../../listing/decode.ts";
import { FBASIC } from "../../listing/fbasic/dialect.ts";
import { linesOfBytes } from "../../listing/fbasic/stored.ts";
import { attempt, MediaError } from "../../media/errors.ts";
import { refuseDownload } from "../../media/failed-download.ts";
import { isD77, isNamedD77, readBareSectors, readD77 } from "../../media/fm7/d77.ts";
import { isDump, readDump } from "../../media/fm7/dump.ts";
import { IMAGE_BYTES } from "../../media/fm7/sectors.ts";
import { readTapeSound } from "../../media/fm7/sound.ts";
import {
  type BasicFile,
  basicInStream,
  codeInStream,
  fileWithEntry,
  isProtected,
  legalName,
} from "../../media/fm7/streams.ts";
import { isT77, readT77 } from "../../media/fm7/t77.ts";
import { tapeOfFiles } from "../../media/fm7/tape-files.ts";
import { textOfStream } from "../../media/fm7/text.ts";
import { type Advise, refuseLikely, refuseMarked } from "../../media/foreign.ts";
import { type Found, identifyForApple } from "../../media/identify.ts";
import type { BookCode } from "../../media/program/book-hex.ts";
import { isIntelHex, readIntelHex } from "../../media/program/intel-hex.ts";
import { isSRecords, readSRecords } from "../../media/program/s-records.ts";
import type { ProgramFile } from "../../media/program/types.ts";
import { isWav } from "../../media/tape/wav.ts";
import { extensionOf } from "../../media/wording.ts";
import { CODE_START, likelyAddress, RAM_END } from "./places.ts";
import { ROM_PARTS } from "./roms.ts";

const OF_BINARIES = /^(bin|obj|raw)$/;
const NUMBERED_LINE = /^\W*\d+ *[A-Z?']/im;
const APPLES_HEADING = /^REM (APPLESOFT|INTEGER BASIC|XMF-BASIC) *$/im;
/** A file that comes off a disk may have the rest of its last sector. */
const MOST_PADDING = 256;
/** Under a second of signal. */
const FEWEST_HALF_WAVES = 100;
/** Both sides of a long cassette, as T77. */
const MOST_MEGABYTES = 40;

const OWN_ADVICE = ["otherComputer", "convertDisk", "openAppleFile", "convertPicture"] as const;

const advise: Advise = (advice) => {
  const own = OWN_ADVICE.find((each) => each === advice);
  return own && say(`advice_${own}`);
};

const binaryOf = ({ segments, start }: BookCode): ProgramFile => ({
  type: "binary",
  segments: segments.map(({ address, bytes }) => ({ address, bytes })),
  start: start || (segments[0]?.address ?? 0),
});

/** A file as SAVE or SAVEM writes it. */
function readStream(bytes: Uint8Array): ProgramFile | undefined {
  const program = basicInStream(bytes);
  const lines = program ? linesOfBytes(program) : [];
  const isInOrder = lines.every(({ number }, index) => number > (lines[index - 1]?.number ?? -1));
  if (program && lines.length > 0 && isInOrder) return { type: "fbasic", bytes: program };
  const code = codeInStream(bytes);
  if (code && bytes.length - code.length <= MOST_PADDING)
    return { type: "binary", segments: code.segments, start: code.start };
  return undefined;
}

/** Only BASIC can read a protected program, so that is given a tape, as data is. */
const onTape = (name: string, file: BasicFile): Found => ({ kind: "tape", name, tape: tapeOfFiles([file]) });

/** For a file that is named as BASIC, and is neither whole tokens nor a listing. Its mark may look like one of UTF-16. */
function readOtherBasic(name: string, bytes: Uint8Array): Found | undefined {
  const isTokens = extensionOf(name) === "bas" && bytes.length <= RAM_END && bytes[1] === 0xff && bytes[2] === 0xff;
  if (!isTokens || NUMBERED_LINE.test(normalised(plainText(bytes, FBASIC) ?? "", "NFKC"))) return undefined;
  const file = { name: legalName(name.slice(0, -".bas".length)), kind: "basic", isAscii: false, bytes } as const;
  if (isProtected(file)) return onTape(name, file);
  throw new MediaError(say("basicDamaged", { name }));
}

/** Undefined if the file is not text. */
function readText(name: string, bytes: Uint8Array): Found | undefined {
  const text = bytes.length <= MAX_LISTING_BYTES ? plainText(bytes, FBASIC) : undefined;
  if (text === undefined) return undefined;
  const read = isSRecords(text) ? readSRecords : isIntelHex(text) ? readIntelHex : isDump(text) ? readDump : undefined;
  if (read) return { kind: "program", name, program: binaryOf(read(name, text, CODE_START)) };
  if (APPLES_HEADING.test(text)) throw new OtherMachineError(say("forApple", { name }), "apple2plus");
  if (NUMBERED_LINE.test(normalised(text, "NFKC"))) return { kind: "listing", name, bytes };
  if (OF_BINARIES.test(extensionOf(name))) return undefined;
  throw new MediaError(sayOfMedia(text.trim() ? "notListing" : "emptyText", { name }));
}

function readProgram(name: string, bytes: Uint8Array): Found {
  const isTyped = name.includes("#06");
  const program = isTyped ? undefined : readStream(bytes);
  if (program) return { kind: "program", name, program };
  const found = isTyped ? undefined : (readOtherBasic(name, bytes) ?? readText(name, bytes));
  if (found) return found;
  const refusal = refuseLikely(name, bytes, advise);
  if (refusal || bytes.length > RAM_END)
    throw refusal ?? new MediaError(sayOfMedia("unknown", { name, size: bytes.length }));
  return { kind: "program", name, program: { type: "raw", bytes, likelyAddress: likelyAddress(name, bytes.length) } };
}

function readWrapped(name: string, file: BasicFile): Found {
  if (file.kind === "data" || isProtected(file)) return onTape(name, file);
  if (file.isAscii) return { kind: "listing", name, bytes: new TextEncoder().encode(textOfStream(file.bytes)) };
  const program = readStream(file.bytes);
  if (!program) throw new MediaError(say("basicDamaged", { name }));
  return { kind: "program", name, program };
}

function identifyOwn(name: string, bytes: Uint8Array): Found | Found[] {
  const extension = extensionOf(name);
  const disks = () => readD77(name, bytes).map((disk): Found => ({ kind: "disk", name: disk.name, disk }));
  if (isWav(bytes)) return { kind: "tape", name, tape: readTapeSound(name, bytes) };
  if (bytes.length > MOST_MEGABYTES * 1e6) throw new MediaError(say("tooLarge", { name, megabytes: MOST_MEGABYTES }));
  if (isT77(bytes)) {
    const tape = readT77(bytes);
    if (tape.halfWaves.length < FEWEST_HALF_WAVES) throw new MediaError(say("tapeEmpty", { name }));
    return { kind: "tape", name, tape };
  }
  if (isD77(bytes)) return disks();
  const file = fileWithEntry(bytes);
  if (file) return readWrapped(name, file);
  const refusal = refuseMarked(name, bytes, advise) ?? refuseDownload(name, bytes, "FM-7");
  if (refusal) throw refusal;
  if (extension === "2d" || bytes.length === IMAGE_BYTES)
    return { kind: "disk", name, disk: readBareSectors(name, bytes) };
  if (isNamedD77(name)) return disks();
  if (extension === "t77") throw new MediaError(say("tapeHeader", { name }));
  if (partOf(ROM_PARTS, name, bytes)) return { kind: "rom", name, part: "system", bytes };
  if (extension === "rom") throw new MediaError(say("notRom", { name, size: bytes.length }));
  return readProgram(name, bytes);
}

export function identify(name: string, bytes: Uint8Array): Found | Found[] {
  const own = attempt(() => identifyOwn(name, bytes));
  if (!(own instanceof MediaError)) return own;
  const other = isD77(bytes) || isNamedD77(name) ? own : attempt(() => identifyForApple(name, bytes));
  const isApples = !(other instanceof MediaError) && (other.kind === "disk" || other.kind === "tape");
  throw isApples ? new OtherMachineError(say("forApple", { name }), "apple2plus") : own;
}
