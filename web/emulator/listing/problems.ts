/** What can be wrong with a listing or with pasted text: as data, for a page in any language, and in English. */

/** `line` counts the text's lines from 1. `basicLine` is the number that the line gives itself. */
export interface Place {
  line: number;
  basicLine?: number;
}

/** Something to tell the user although the rest of the text was used. */
export type Problem =
  | (Place & { kind: "character"; character: string })
  | (Place & { kind: "too-long-to-type"; length: number; limit: number })
  | (Place & { kind: "not-numbered" | "taken-for-title" })
  | (Place & { kind: "repeated-number"; earlierLine: number })
  | (Place & { kind: "joined"; lastLine: number })
  | (Place & { kind: "not-text" })
  | { kind: "appended-bytes"; count: number };

const FORMAT_NAMES = {
  archive: "an archive or a word processor's document",
  binary: "a binary file",
  "disk-image": "a disk image",
  html: "a web page",
  pdf: "a PDF document",
  picture: "a picture",
  "rich-text": "a rich text document",
};
export type Format = keyof typeof FORMAT_NAMES;

/** Why the text was not used at all. */
export type Refusal =
  | { kind: "empty" | "too-large" | "no-program" | "no-basic" }
  | { kind: "other-format"; format: Format }
  | (Place & { kind: "line-number"; limit: number })
  | (Place & { kind: "line-too-long"; length: number; limit: number })
  | { kind: "out-of-memory"; length: number; limit: number };

function describePlace({ line, basicLine }: Place): string {
  return basicLine === undefined ? `Line ${line}` : `Line ${line} (BASIC line ${basicLine})`;
}

function describeCharacter(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return /\p{C}/u.test(character) ? `the character ${code}` : `"${character}" (${code})`;
}

export function describeProblem(problem: Problem): string {
  if (problem.kind === "appended-bytes") {
    return `The ${problem.count} bytes after the program's last line, probably machine code, are not in the text.`;
  }
  const place = describePlace(problem);
  switch (problem.kind) {
    case "character":
      return `${place} has ${describeCharacter(problem.character)}, which this computer cannot type, so it became "?".`;
    case "too-long-to-type":
      return (
        `${place} was left out: it has ${problem.length} characters, and at most ${problem.limit} can be typed. ` +
        "Split it into shorter lines."
      );
    case "not-numbered":
      return `${place} has no line number, so it was left out. If it continues the line above, join the two.`;
    case "taken-for-title":
      return `${place} starts with a number but looks like a title, so it was left out.`;
    case "repeated-number":
      return `${place} has the same number as line ${problem.earlierLine}, and replaces it.`;
    case "joined":
      return `${place} looks wrapped, so it was joined with what follows it, up to line ${problem.lastLine}.`;
    case "not-text":
      return `${place} holds bytes that cannot be typed, so it will differ when the text is loaded again.`;
  }
}

function describeRefusal(refusal: Refusal): string {
  switch (refusal.kind) {
    case "empty":
      return "is empty. Save the program in it and try again.";
    case "too-large":
      return "is far too large to be a BASIC listing. Check that it is the right one.";
    case "no-program":
      return 'is not a BASIC listing: it has no numbered lines such as 10 PRINT "HELLO".';
    case "no-basic":
      return "cannot be used, because this machine has no BASIC.";
    case "other-format":
      return `is ${FORMAT_NAMES[refusal.format]}, not a BASIC listing. Use the program saved as plain text.`;
    case "line-number":
      return `cannot be loaded. ${describePlace(refusal)} is numbered above ${refusal.limit}: give it a lower number.`;
    case "line-too-long":
      return (
        `cannot be loaded. ${describePlace(refusal)} is too long: it takes ${refusal.length} bytes, ` +
        `and a line holds ${refusal.limit}. Split it into shorter lines.`
      );
    case "out-of-memory":
      return `does not fit in memory: the program takes ${refusal.length} bytes, and there is room for ${refusal.limit}.`;
  }
}

/** The message is a sentence that names the file and the cause. The machine has not been touched. */
export class ListingError extends Error {
  override readonly name = "ListingError";

  constructor(
    readonly file: string,
    readonly problem: Refusal,
  ) {
    super(`${file} ${describeRefusal(problem)}`);
  }
}
