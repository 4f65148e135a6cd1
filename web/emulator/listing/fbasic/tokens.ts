/** F-BASIC's lines, from text to tokens. The tests hold it to what the firmware stores for the same keys. */
import { say } from "../../../locales/fm7/index.ts";
import type { TypedLine } from "../dialect.ts";
import { bytesOfKeys } from "./codes.ts";
import { bytesOfConstant, CONSTANT } from "./numbers.ts";
import { CONSTANT_MARK, FIRST_TOKEN, FUNCTION_MARK, LINE_NUMBER } from "./stored.ts";

/** In the order of their tokens. */
export const KEYWORDS = `
  END FOR NEXT DATA DIM READ LET GO RUN IF RESTORE RETURN REM ' STOP ELSE
  TRON TROFF SWAP DEFSTR DEFINT DEFSNG DEFDBL ON HARDC RENUM EDIT ERROR RESUME AUTO DELETE TERM
  WIDTH UNLIST MON LOCATE CLS CONSOLE PSET PRESET MOTOR SKIPF SAVE LOAD MERGE EXEC OPEN CLOSE
  FILES COM KEY PAINT BEEP COLOR LINE DEF POKE PRINT CONT LIST CLEAR RANDOMIZE WHILE WEND
  NEW GET PUT CIRCLE CONNECT SYMBOL GCURSOR BUBINI BUBW BUBR KILL INTERVAL TAB( TO SUB FN
  SPC( USING USR ERL ERR OFF THEN NOT STEP + - * / ^ AND OR
  XOR EQV IMP MOD ¥ > = < DSKINI DSKO$ NAME FIELD LSET RSET CHAIN ERASE
  LLIST LPRINT SOUND PLAY`
  .trim()
  .split(/\s+/);

/** Their tokens follow FUNCTION_MARK. */
export const FUNCTIONS = `
  SGN INT ABS FRE POS SQR LOG EXP COS SIN TAN ATN PEEK LEN STR$ VAL
  ASC CHR$ CINT CSNG CDBL FIX SPACE$ HEX$ OCT$ LOF EOF PEN LEFT$ RIGHT$ MID$ INSTR
  SCREEN ANPORT VARPTR STRING$ RND INKEY$ INPUT CSRLIN POINT TIME DATE DSKF CVI CVS CVD MKI$
  MKS$ MKD$ LOC DSKI$ LPOS`
  .trim()
  .split(/\s+/);

export const COLON = 0x3a;
/** No line that can be stored is as long as text, so one that is need not be read. */
export const LONGEST_TEXT = 2500;
export const HIGHEST_LINE_NUMBER = 63_999;

const upTo = (words: string[], first: string, end?: string) =>
  words.slice(words.indexOf(first), end ? words.indexOf(end) : undefined);

/** The first that fits counts. The words that version 3 added come last. The disk's are only listed: typed, they are names. */
const IN_ORDER_OF_TRIAL = [
  upTo(KEYWORDS, "END", "DSKINI"),
  upTo(FUNCTIONS, "SGN", "DSKF"),
  upTo(KEYWORDS, "CHAIN"),
  ["LPOS"],
].flat();
const SHORT_FORMS = new Map(
  `?=PRINT C.=CONT COL.=COLOR CONS.=CONSOLE GO.=GOTO GOS.=GOSUB L.=LIST LO.=LOAD LOC.=LOCATE M.=MOTOR ME.=MERGE R.=RUN
   RET.=RETURN RNDM.=RANDOMIZE SA.=SAVE SK.=SKIPF W.=WIDTH`
    .split(/\s+/)
    .map((pair) => pair.split("=") as [string, string]),
);
const KEYWORD = new RegExp(
  [...SHORT_FORMS.keys(), ...IN_ORDER_OF_TRIAL].map((word) => word.replace(/[^\w¥']/g, "\\$&")).join("|"),
  "iy",
);

const STATEMENTS = new Set([
  ...upTo(KEYWORDS, "END", "TAB("),
  ...upTo(KEYWORDS, "CHAIN"),
  ..."GOTO GOSUB PEN MID$ SCREEN INPUT TIME DATE".split(" "),
]);
const BEFORE_LINE_NUMBERS = new Set(
  "GO GOTO GOSUB THEN ELSE RESTORE RETURN RESUME RUN LIST LLIST DELETE RENUM EDIT AUTO UNLIST".split(" "),
);
const BEFORE_THAT_NUMBER = new Set(["TO", "SUB", "<", "=", ">"]);

const PATTERNS = {
  string: /"[^"]*"?/y,
  remark: /.+/sy,
  data: /(?:"[^"]*"?|[^":])+/y,
  line: /\d+/y,
  based: /&(?:[HO][A-Z\d]*|\d*)/iy,
  name: /[A-Z][A-Z\d]*/iy,
};

export interface Lexeme {
  /** A "line" is a line's number after GOTO or the like. A "number" may also be hexadecimal or octal. */
  kind: "keyword" | "number" | "line" | "name" | "string" | "remark" | "data" | "character";
  /** A keyword or a name is in capitals, and a short form such as ? or L. is spelt out. */
  text: string;
  from: number;
  to: number;
  /** As it is stored. Undefined if BASIC refuses it. */
  bytes: number[] | undefined;
}

function bytesOfKeyword(word: string): number[] {
  if (word === "GOTO" || word === "GOSUB") return ["GO", word.slice(2)].flatMap(bytesOfKeyword);
  if (FUNCTIONS.includes(word)) return [FUNCTION_MARK, FIRST_TOKEN + FUNCTIONS.indexOf(word)];
  // These two begin a statement of their own.
  return [...(word === "'" || word === "ELSE" ? [COLON] : []), FIRST_TOKEN + KEYWORDS.indexOf(word)];
}

function storedConstant(bytes: number[] | undefined): number[] | undefined {
  const short = bytes?.length === 2 && bytes[0] === 0 ? bytes.slice(1) : bytes;
  return short && [CONSTANT_MARK, short.length, ...short];
}

function lexemeAt(keys: string, from: number, before: Lexeme | undefined, wantsLine: boolean): Lexeme {
  const match = (pattern: RegExp) => {
    pattern.lastIndex = from;
    return pattern.exec(keys);
  };
  const made = (kind: Lexeme["kind"], text: string, bytes: number[] | undefined, length = text.length) => ({
    kind,
    text,
    from,
    to: from + length,
    bytes,
  });
  const verbatim = (kind: "string" | "remark" | "data") => {
    const text = match(PATTERNS[kind])?.[0];
    return text ? made(kind, text, bytesOfKeys(text)) : undefined;
  };
  const last = before?.kind === "keyword" ? before.text : "";
  const kept = verbatim(last === "REM" || last === "'" ? "remark" : last === "DATA" ? "data" : "string");
  if (kept) return kept;

  // Most characters begin nothing.
  const first = keys.charAt(from);
  if (" :,;()$".includes(first)) return made("character", first, [first.charCodeAt(0)]);
  const digits = wantsLine && match(PATTERNS.line)?.[0];
  if (digits) {
    const number = Number(digits);
    const bytes = [CONSTANT_MARK, LINE_NUMBER, number >> 8, number & 0xff];
    return made("line", digits, number > HIGHEST_LINE_NUMBER ? undefined : bytes);
  }
  // A lone point stands for the current line.
  const constant = (!wantsLine || /\d/.test(keys.charAt(from + 1))) && match(CONSTANT);
  if (constant) {
    // Of the blanks after a number, one is kept.
    let end = from + constant[0].length;
    while (keys.startsWith("  ", end)) end++;
    return made("number", constant[0], storedConstant(bytesOfConstant(constant)), end - from);
  }
  const written = match(KEYWORD)?.[0].toUpperCase();
  const word = written && (SHORT_FORMS.get(written) ?? written);
  if (word) return made("keyword", word, bytesOfKeyword(word), written?.length);
  // To the tokeniser the letters of a hexadecimal or an octal number are a name, unless they begin a keyword.
  KEYWORD.lastIndex = from + 1;
  const based = keys[from] === "&" && !KEYWORD.test(keys) ? match(PATTERNS.based) : undefined;
  const text = (based ?? match(PATTERNS.name))?.[0].toUpperCase();
  if (text) return made(text.startsWith("&") ? "number" : "name", text, bytesOfKeys(text));
  const bytes = bytesOfKeys(keys.charAt(from));
  return made("character", keys.charAt(from), (bytes[0] ?? 0) < FIRST_TOKEN ? bytes : undefined);
}

/** What a number would be. After a line's number a comma or a minus leads to another, but after ERL a minus subtracts. */
type Mode = "plain" | "wantsLine" | "wantsOneLine" | "hasLine";

function modeAfter({ kind, text }: Lexeme, mode: Mode): Mode {
  const word = kind === "keyword" || kind === "character" ? text : "";
  const isWanted = mode === "wantsLine" || mode === "wantsOneLine";
  if (word === " ") return mode;
  if (word === "ERL") return "wantsOneLine";
  if (kind === "line" || (isWanted && word === ".")) return "hasLine";
  const goesOn =
    word === "," || word === "-"
      ? mode === "wantsLine" || mode === "hasLine"
      : isWanted && BEFORE_THAT_NUMBER.has(word);
  return goesOn || BEFORE_LINE_NUMBERS.has(word) ? "wantsLine" : "plain";
}

/** The words of what follows a line's number, which begins at `start`. Each blank is a character. */
export function lex(keys: string, start = 0): Lexeme[] {
  const text = keys.replaceAll("\\", "¥");
  const lexemes: Lexeme[] = [];
  let mode: Mode = "plain";
  for (let at = start; at < text.length; ) {
    const lexeme = lexemeAt(text, at, lexemes.at(-1), mode === "wantsLine" || mode === "wantsOneLine");
    mode = modeAfter(lexeme, mode);
    lexemes.push(lexeme);
    at = lexeme.to;
  }
  return lexemes;
}

export function startsWithStatement(lexemes: Pick<Lexeme, "kind" | "text">[]): boolean {
  const [first, ...rest] = lexemes.filter(({ text }) => text !== " " && text !== ":").slice(0, 3);
  if (first?.kind === "keyword") return STATEMENTS.has(first.text);
  return first?.kind === "name" && /^[%!#$]?[=(]/.test(rest.map(({ text }) => text).join(""));
}

const NUMBER_OF_LINE = /^ *(\d+) ?/;

/** Where the text after a line's number begins. Undefined if it has no number. */
export const startOfBody = (keys: string): number | undefined => NUMBER_OF_LINE.exec(keys)?.[0].length;

function withoutTrailingBlanks(keys: string): string {
  let end = keys.length;
  while (keys[end - 1] === " ") end--;
  return keys.slice(0, end);
}

export function tokenise(keys: string): TypedLine | undefined {
  const [head, digits] = NUMBER_OF_LINE.exec(keys) ?? [];
  if (head === undefined) return undefined;
  const text = withoutTrailingBlanks(keys);
  if (text.length > LONGEST_TEXT)
    return { number: Number(digits), body: Uint8Array.from(bytesOfKeys(text.slice(head.length))) };
  const lexemes = lex(text, head.length);
  const body = Uint8Array.from(lexemes.flatMap(({ bytes, text }) => bytes ?? bytesOfKeys(text)));
  const line = { number: Number(digits), body };
  const refused = lexemes.find(({ bytes }) => !bytes);
  if (!refused) return line;
  const { kind, from, to } = refused;
  const describe = () =>
    say(kind === "character" ? "outsideString" : "numberTooLarge", { text: refused.text.slice(0, 40) });
  return { ...line, fault: { from, to, describe } };
}
