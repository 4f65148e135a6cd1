/** Between the files on an FM-7's tape or disk, and those of today's computers. */
import { say } from "../../../locales/fm7/index.ts";
import { DeskError } from "../../desk/errors.ts";
import type { NamedBytes, Questions } from "../../desk/types.ts";
import { pictureControls } from "../../listing/characters.ts";
import { convertFor, problemsOfLine } from "../../listing/convert.ts";
import { plainText } from "../../listing/decode.ts";
import { keysOfCharacter } from "../../listing/fbasic/characters.ts";
import { bytesOfKeys } from "../../listing/fbasic/codes.ts";
import { FBASIC } from "../../listing/fbasic/dialect.ts";
import { describeProblem, firstProblems } from "../../listing/problems.ts";
import { listBasic, tokeniseListing } from "../../listing/tokenised.ts";
import { attempt, MediaError } from "../../media/errors.ts";
import {
  type BasicFile,
  basicInStream,
  isProtected,
  legalName,
  streamOfBasic,
  streamOfCode,
} from "../../media/fm7/streams.ts";
import { isT77 } from "../../media/fm7/t77.ts";
import { filesOnTape } from "../../media/fm7/tape-files.ts";
import { textOfStream } from "../../media/fm7/text.ts";
import type { Segment } from "../../media/program/types.ts";
import { isWav } from "../../media/tape/wav.ts";
import { identify } from "./identify.ts";
import { saysAddress } from "./places.ts";

/** BASIC and text become UTF-8. Anything else keeps its bytes, and machine code the header that says where it loads. */
export function exportFile(file: BasicFile): NamedBytes & { notes: string[] } {
  const { kind, isAscii, bytes } = file;
  const stem =
    pictureControls(file.name)
      .replace(/[/:*?"<>|]/g, "_")
      .replace(/^\./, "_") || "noname";
  const asText = (extension: string, text: string, notes: string[] = []) => ({
    name: stem + extension,
    bytes: new TextEncoder().encode(text),
    notes,
  });
  if (kind === "basic" && isAscii) return asText(".bas", textOfStream(bytes).replace(/^\n/, ""));
  if (kind === "data" && isAscii && !bytes.includes(0)) return asText(".txt", textOfStream(bytes));
  const program = kind === "basic" && basicInStream(bytes);
  if (program) {
    const { text, problems, isLoadable } = listBasic(program, FBASIC);
    if (isLoadable) return asText(".bas", text, problems.slice(0, 3).map(describeProblem));
  }
  const name = `${stem}.${{ basic: "bas", code: "bin", data: "dat" }[kind]}`;
  return {
    name,
    bytes,
    notes: kind === "basic" ? [say(isProtected(file) ? "protected" : "keptAsTokens", { name })] : [],
  };
}

/** Records that follow one another become one run, as SAVEM would have written them. */
function joined(segments: Segment[]): Segment[] {
  const runs: { address: number; bytes: number[] }[] = [];
  for (const { address, bytes } of segments) {
    const last = runs.at(-1);
    if (last && last.address + last.bytes.length === address) for (const byte of bytes) last.bytes.push(byte);
    else runs.push({ address, bytes: [...bytes] });
  }
  return runs.map(({ address, bytes }) => ({ address, bytes: Uint8Array.from(bytes) }));
}

function dataOf(text: string, lineEnd: string): { bytes: Uint8Array; notes: string[] } {
  const lines = convertFor(FBASIC, text);
  const problems = firstProblems(lines.flatMap((line) => problemsOfLine(line)));
  return {
    bytes: Uint8Array.from(bytesOfKeys(lines.map(({ keys }) => keys).join(lineEnd))),
    notes: problems.map(describeProblem),
  };
}

/** Undefined if the user cancels. Throws if the file is a disk, a tape or anything else that BASIC has no kind of file for. */
export async function importFile(
  given: string,
  bytes: Uint8Array,
  ask: Questions["address"],
  lineEnd: string,
): Promise<{ file: BasicFile; notes: string[] } | undefined> {
  const stem = given.replace(/^.*\/|(.)[.#][^.#]*$/g, "$1");
  const name = legalName(Array.from(stem.normalize("NFC"), (character) => keysOfCharacter(character) ?? "").join(""));
  const made = (kind: BasicFile["kind"], stream: Uint8Array, notes: string[] = []) => ({
    file: { name, kind, isAscii: kind === "data", bytes: stream },
    notes,
  });
  const found = attempt(() => identify(given, bytes));
  if (found instanceof MediaError) {
    const text = /\.(txt|csv|dat)$/i.test(given) ? plainText(bytes, FBASIC) : undefined;
    if (text === undefined) throw found;
    const data = dataOf(text, lineEnd);
    return made("data", data.bytes, data.notes);
  }
  const only = Array.isArray(found) ? undefined : found;
  if (only?.kind === "listing") {
    const { bytes: program, problems } = tokeniseListing(given, bytes, FBASIC);
    return made("basic", streamOfBasic(program), problems.map(describeProblem));
  }
  // A protected program, or one of XM7's files of data.
  const [wrapped] = only?.kind === "tape" && !isT77(bytes) && !isWav(bytes) ? filesOnTape(only.tape) : [];
  if (wrapped) return { file: wrapped, notes: [] };
  const program = only?.kind === "program" ? only.program : undefined;
  if (program?.type === "fbasic") return made("basic", streamOfBasic(program.bytes));
  if (program?.type === "binary")
    return made("code", streamOfCode({ segments: joined(program.segments), start: program.start ?? 0 }));
  if (program?.type !== "raw") throw new DeskError(say("notAFile", { name: given }));
  const likely = program.likelyAddress;
  const address = ask ? await ask({ name: given, length: bytes.length, likely, isUsual: saysAddress(given) }) : likely;
  return address === undefined
    ? undefined
    : made("code", streamOfCode({ segments: [{ address, bytes }], start: address }));
}
