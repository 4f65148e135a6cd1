/** A row of text as F-BASIC reads it: the tokeniser's words, with those joined that a person takes for one. */
import { type Lexeme, lex, startOfBody, tokenise } from "../../listing/fbasic/tokens.ts";
import type { Keys, Piece, Row } from "../scan.ts";

const KINDS: Record<Lexeme["kind"], Piece["kind"]> = {
  keyword: "keyword",
  number: "number",
  line: "target",
  name: "name",
  string: "string",
  remark: "remark",
  data: "data",
  character: "mark",
};
/** Each is stored as a token and something after it. */
const COMPOUNDS = /^(GOTO|GOSUB|COMMON|LOADM|SAVEM|TIME\$|DATE\$|INPUT\$)$/;
/** What follows these is stored as a line's number, and yet names no line. */
const TAKE_NEW_NUMBERS = ["AUTO", "RENUM"];
const TAKE_LINES = "GOTO GOSUB THEN ELSE RESTORE RETURN RESUME RUN LIST LLIST DELETE EDIT UNLIST".split(" ");

function isOneWord(first: Piece, { kind, text, from }: Lexeme): boolean {
  if (first.kind === "name") return from === first.to && /^\w+[$%!#]$/.test(first.text + text) && kind === "character";
  return first.kind === "keyword" && (from === first.to || first.text === "GO") && COMPOUNDS.test(first.text + text);
}

/** ON ERROR GOTO 0 and RESUME 0 mean no line. */
function namesLine(before: Piece[], { text }: Lexeme): boolean {
  const at = before.findLastIndex(({ kind }) => kind === "keyword");
  const [earlier, word = ""] = [before[at - 1]?.text, before[at]?.text];
  return !TAKE_NEW_NUMBERS.includes(word) && !(Number(text) === 0 && (word === "RESUME" || earlier === "ERROR"));
}

export function scan({ keys, place }: Keys): Pick<Row, "pieces" | "line"> {
  const line = tokenise(keys);
  const start = startOfBody(keys) ?? 0;
  const pieces: Piece[] = [];
  if (line)
    pieces.push({
      kind: "label",
      text: `${line.number}`,
      from: keys.search(/\d/),
      to: keys.slice(0, start).trimEnd().length,
    });
  for (const lexeme of lex(keys, start)) {
    const { kind, text, from, to } = lexeme;
    const last = pieces.at(-1);
    if (kind === "character" && text === " ") continue;
    if (last && isOneWord(last, lexeme)) {
      Object.assign(last, { text: last.text + text, to });
      continue;
    }
    // BASIC stores a colon before these, which takes no room in the text.
    if (kind === "keyword" && (text === "ELSE" || text === "'"))
      pieces.push({ kind: "mark", text: ":", from, to: from });
    pieces.push({ kind: kind === "line" && !namesLine(pieces, lexeme) ? "number" : KINDS[kind], text, from, to });
  }
  const placed = (piece: Piece) => {
    const { from, to } = place(piece.from, piece.to);
    return { ...piece, from, to: piece.to > piece.from ? to : from };
  };
  const fault = line?.fault && { fault: { ...line.fault, ...place(line.fault.from, line.fault.to) } };
  return { pieces: pieces.map(placed), line: line && { ...line, ...fault } };
}

export function expectsTarget(pieces: Piece[]): boolean {
  const word = pieces.findLast(({ kind, text }) => kind !== "target" && text !== "," && text !== "-");
  return word?.kind === "keyword" && TAKE_LINES.includes(word.text) && pieces.at(-1)?.kind !== "target";
}
