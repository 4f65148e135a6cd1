/** The error messages of each BASIC, DOS 3.3 and ProDOS, read from the screen and put in plain words. */
import type { en } from "../../locales/errors/en.ts";
import { say } from "../../locales/errors/index.ts";
import type { BasicId } from "../machines.ts";

type Messages = Record<string, keyof typeof en>;

/** Printed between a question mark and the word ERROR. */
const APPLESOFT: Messages = {
  "NEXT WITHOUT FOR": "next",
  SYNTAX: "syntax",
  "RETURN WITHOUT GOSUB": "return",
  "OUT OF DATA": "data",
  "ILLEGAL QUANTITY": "quantity",
  OVERFLOW: "overflow",
  "OUT OF MEMORY": "memory",
  "UNDEF'D STATEMENT": "statement",
  "BAD SUBSCRIPT": "subscript",
  "REDIM'D ARRAY": "redim",
  "DIVISION BY ZERO": "division",
  "ILLEGAL DIRECT": "direct",
  "TYPE MISMATCH": "type",
  "STRING TOO LONG": "long",
  "FORMULA TOO COMPLEX": "complex",
  "CAN'T CONTINUE": "continue",
  "UNDEF'D FUNCTION": "function",
};

/** INPUT prints these after a question mark, and goes on. */
const REPLIES: Messages = { REENTER: "reenter", "EXTRA IGNORED": "extra" };

/** Printed between three stars and ERR. */
const INTEGER: Messages = {
  ">32767": "integerOverflow",
  ">255": "integerByte",
  "TOO LONG": "integerLong",
  SYNTAX: "integerSyntax",
  "MEM FULL": "integerMemory",
  "TOO MANY PARENS": "integerBrackets",
  STRING: "integerString",
  "NO END": "integerEnd",
  "BAD BRANCH": "statement",
  "16 GOSUBS": "integerCalls",
  "BAD RETURN": "return",
  "16 FORS": "integerLoops",
  "BAD NEXT": "next",
  RANGE: "integerRange",
  DIM: "redim",
  "STR OVFL": "integerRoom",
};

const DISK: Messages = {
  "LANGUAGE NOT AVAILABLE": "diskLanguage",
  "RANGE ERROR": "diskRange",
  "WRITE PROTECTED": "diskProtected",
  "END OF DATA": "diskEnd",
  "FILE NOT FOUND": "diskNotFound",
  "PATH NOT FOUND": "diskNotFound",
  "VOLUME MISMATCH": "diskVolume",
  "I/O ERROR": "diskUnreadable",
  "NO DEVICE CONNECTED": "diskUnreadable",
  "DISK FULL": "diskFull",
  "DIRECTORY FULL": "diskFull",
  "FILE LOCKED": "diskLocked",
  "SYNTAX ERROR": "diskSyntax",
  "NO BUFFERS AVAILABLE": "diskBuffers",
  "FILE TYPE MISMATCH": "diskType",
  "PROGRAM TOO LARGE": "diskLarge",
  "NOT DIRECT COMMAND": "diskDirect",
  "DUPLICATE FILE NAME": "diskDuplicate",
  "FILE NOT OPEN": "diskNotOpen",
};

const FBASIC: Messages = {
  "Next Without For": "next",
  "Syntax Error": "fSyntax",
  "Return Without Gosub": "return",
  "Out Of Data": "data",
  "Illegal Function Call": "fQuantity",
  Overflow: "fOverflow",
  "Out Of Memory": "memory",
  "Undefined Line Number": "statement",
  "Subscript Out Of Range": "subscript",
  "Duplicate Definition": "redim",
  "Division By Zero": "division",
  "Illegal Direct": "fDirect",
  "Type Mismatch": "type",
  "Out Of String Space": "fStringSpace",
  "String Too Long": "long",
  "String Formula Too Complex": "complex",
  "Can't Continue": "continue",
  "Undefined User Function": "function",
  "No Resume": "fResume",
  "Resume Without Error": "fResume",
  "Unprintable Error": "fOwnError",
  "Missing Operand": "fOperand",
  "WHILE without WEND": "fWhile",
  "WEND without WHILE": "fWhile",
  "Bad File Number": "fFileUse",
  "Bad File Mode": "fFileUse",
  "File Already Open": "fFileUse",
  "File Not Open": "fFileUse",
  "Device In Use": "fFileUse",
  "Bad File Descriptor": "fFileName",
  "Input Past End": "fFileEnd",
  "Device I/O Error": "fTape",
  "Direct Statement In File": "fTape",
  "Bad Data In File": "fTape",
  "Device Unavailable": "fDevice",
  "Protected Program": "fProtected",
};

export interface ExplainedError {
  /** As the machine words it, such as SYNTAX ERROR. */
  name: string;
  line: number | undefined;
  explanation: string;
}

interface Wording {
  messages: Map<string, keyof typeof en>;
  /** The row below a message that gives its line. */
  stopped?: RegExp;
  /** The message, with no line, of a program that has run past its last. */
  pastEnd?: string;
}

const framed = (messages: Messages, before: string, after = "") =>
  Object.entries(messages).map(([name, id]) => [before + name + after, id] as const);

const WORDINGS: Record<BasicId, Wording> = {
  fbasic: { messages: new Map(framed(FBASIC, "")) },
  applesoft: {
    messages: new Map([...framed(APPLESOFT, "?", " ERROR"), ...framed(REPLIES, "?"), ...framed(DISK, "")]),
    stopped: /^BREAK IN (\d+)$/,
  },
  integer: {
    messages: new Map([
      ...framed(INTEGER, "*** ", " ERR"),
      ...framed({ ...DISK, "NOT DIRECT COMMAND": "integerDirect" }, ""),
    ]),
    stopped: /^STOPPED AT (\d+)$/,
    pastEnd: "*** NO END ERR",
  },
};

/** For one row of the screen, in the current language. BREAK is no error. */
export function explainError(text: string, basic: BasicId = "applesoft"): ExplainedError | undefined {
  const [, words = "", line] = /^(.*?)(?: I[Nn] (\d+))?$/.exec(text.trim()) ?? [];
  const id = WORDINGS[basic].messages.get(words);
  return id && { name: words.replace(/^[?* ]+/, ""), line: line ? Number(line) : undefined, explanation: say(id) };
}

export const isPastEnd = (message: string, basic: BasicId): boolean => message === WORDINGS[basic].pastEnd;

/** The error that these rows end with, as one row for `explainError`, though its line may be given below it. */
export function closingError(rows: string[], basic: BasicId = "applesoft"): string | undefined {
  // Integer BASIC starts no new row for its message.
  const [last = "", before = ""] = rows
    .map((row) => row.trim().replace(/^.+(?=\*\*\* )/, ""))
    .filter((row) => row !== "")
    .reverse();
  const line = WORDINGS[basic].stopped?.exec(last)?.[1];
  const row = line && !before.startsWith("?") ? `${before} IN ${line}` : last;
  return explainError(row, basic) && row;
}
