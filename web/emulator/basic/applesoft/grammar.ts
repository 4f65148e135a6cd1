/** Applesoft's grammar, to find where a row would stop with SYNTAX ERROR and which variables it names. */
import { KEYWORDS } from "../../listing/applesoft-tokens.ts";
import type { Piece, Row } from "../scan.ts";

export interface Use {
  piece: Piece;
  kind: "variable" | "array" | "function";
  /** Whether it is given a value here. */
  isSet: boolean;
}

export interface Parsed {
  /** In the statements before any fault. */
  uses: Use[];
  /** Indices of pieces: the first that makes no sense, which may be past the last, and the first of its statement. */
  fault?: { at: number; statement: number };
}

export const FUNCTIONS = KEYWORDS.slice(KEYWORDS.indexOf("SGN"));
const OPERATORS = ["+", "-", "*", "/", "^", "AND", "OR"];
const COMPARISONS = ["<", "=", ">"];
const ARGUMENT_COUNTS: Record<string, number> = { "SCRN(": 2, LEFT$: 2, RIGHT$: 2, MID$: 2 };
const TAKE_A_NUMBER = "PR# IN# HCOLOR= HTAB ROT= SCALE= COLOR= VTAB HIMEM: LOMEM: SPEED=".split(" ");
export const STATEMENTS = KEYWORDS.slice(0, KEYWORDS.indexOf("TAB("));

/** Thrown to leave the parser. It is no Error, since the stack trace would cost more than the parsing. */
const FAULT = Symbol("fault");

export class Parser {
  protected readonly statements: string[] = STATEMENTS;
  readonly #pieces: Piece[];
  readonly #uses: Use[] = [];
  #at: number;
  #statement = 0;

  constructor({ pieces, line }: Row) {
    this.#pieces = pieces;
    this.#at = line ? 1 : 0;
  }

  parse(): Parsed {
    try {
      do this.readStatement();
      while (this.take(":"));
      if (this.#at < this.#pieces.length) throw FAULT;
      return { uses: this.#uses };
    } catch (thrown) {
      if (thrown !== FAULT) throw thrown;
      const start = this.#pieces[this.#statement]?.from ?? 0;
      const uses = this.#uses.filter(({ piece }) => piece.from < start);
      return { uses, fault: { at: this.#at, statement: this.#statement } };
    }
  }

  protected get next(): Piece | undefined {
    return this.#pieces[this.#at];
  }

  /** The next keyword or mark. */
  protected get word(): string {
    return this.next?.kind === "keyword" || this.next?.kind === "mark" ? this.next.text : "";
  }

  protected get isAtEnd(): boolean {
    return !this.next || this.word === ":";
  }

  protected take(...words: string[]): boolean {
    const isThere = words.includes(this.word);
    if (isThere) this.#at++;
    return isThere;
  }

  protected takeKind(...kinds: Piece["kind"][]): boolean {
    const isThere = this.next !== undefined && kinds.includes(this.next.kind);
    if (isThere) this.#at++;
    return isThere;
  }

  protected need(...words: string[]): void {
    if (!this.take(...words)) throw FAULT;
  }

  protected skipStatement(): void {
    while (!this.isAtEnd) this.#at++;
  }

  protected name(kind: Use["kind"], isSet: boolean): void {
    const piece = this.next;
    if (piece?.kind !== "name") throw FAULT;
    this.#uses.push({ piece, kind, isSet });
    this.#at++;
  }

  protected variable(isSet: boolean): void {
    this.name(this.#pieces[this.#at + 1]?.text === "(" ? "array" : "variable", isSet);
    if (!this.take("(")) return;
    do this.formula();
    while (this.take(","));
    this.need(")");
  }

  #variables(isSet: boolean): void {
    do this.variable(isSet);
    while (this.take(","));
  }

  #formulas(count: number): void {
    for (let done = 0; done < count; done++) {
      if (done > 0) this.need(",");
      this.formula();
    }
  }

  protected formula(): void {
    do this.operand();
    while (this.take(...OPERATORS) || this.#comparison());
  }

  #comparison(): boolean {
    const start = this.#at;
    while (this.take(...COMPARISONS));
    return this.#at > start;
  }

  protected operand(): void {
    while (this.take("-", "+", "NOT"));
    if (this.takeKind("number", "string")) return;
    if (this.next?.kind === "name") {
      this.variable(false);
      return;
    }
    const word = this.word;
    if (this.take("FN")) this.name("function", false);
    else this.take(...FUNCTIONS);
    if (word !== "SCRN(") this.need("(");
    this.#formulas(ARGUMENT_COUNTS[word] ?? 1);
    if (word === "MID$" && this.take(",")) this.formula();
    this.need(")");
  }

  #assignment(): void {
    this.variable(true);
    this.need("=");
    this.formula();
  }

  /** With no number a jump goes to line 0, and what follows the number is never looked at. */
  protected jump(): void {
    if (!this.isAtEnd && !this.takeKind("target")) throw FAULT;
    this.skipStatement();
  }

  protected leave(): void {
    this.jump();
    this.#at = this.#pieces.length;
  }

  protected printed(): void {
    const isSpacing = this.take("TAB(", "SPC(");
    this.formula();
    if (isSpacing) this.need(")");
  }

  #condition(): void {
    this.formula();
    if (this.word !== "GOTO") this.need("THEN");
    if (this.next?.kind === "target") this.leave();
    else this.readStatement();
  }

  protected definition(): void {
    this.need("FN");
    this.name("function", true);
    this.need("(");
    this.name("variable", true);
    this.need(")");
    this.need("=");
    this.formula();
  }

  protected readStatement(): void {
    this.#statement = this.#at;
    const word = this.word;
    if (this.take(...this.statements)) this.readArguments(word);
    else if (!this.isAtEnd) this.#assignment();
  }

  protected readArguments(statement: string): void {
    switch (statement) {
      case "LET":
        this.#assignment();
        break;
      case "PRINT":
        while (!this.isAtEnd) if (!this.take(",", ";")) this.printed();
        break;
      case "IF":
        this.#condition();
        break;
      case "DEF":
        this.definition();
        break;
      case "FOR":
        this.#assignment();
        this.need("TO");
        this.formula();
        if (this.take("STEP")) this.formula();
        break;
      case "NEXT":
        if (!this.isAtEnd) this.#variables(false);
        break;
      case "INPUT":
        if (this.takeKind("string")) this.need(";");
        this.#variables(true);
        break;
      case "GET":
      case "READ":
      case "DIM":
        this.#variables(true);
        break;
      case "ON":
        this.formula();
        this.need("GOTO", "GOSUB");
        this.skipStatement();
        break;
      case "ONERR":
        this.need("GOTO");
        this.leave();
        break;
      case "GOTO":
      case "RUN":
        this.leave();
        break;
      case "GOSUB":
        this.jump();
        break;
      case "DEL":
        if (!this.takeKind("target")) throw FAULT;
        this.need(",");
        this.skipStatement();
        break;
      case "LIST":
        this.takeKind("target");
        if (this.take(",", "-")) this.takeKind("target");
        break;
      case "POKE":
      case "PLOT":
        this.#formulas(2);
        break;
      case "WAIT":
        this.#formulas(2);
        if (this.take(",")) this.formula();
        break;
      case "HLIN":
      case "VLIN":
        this.#formulas(2);
        this.need("AT");
        this.formula();
        break;
      case "HPLOT":
        this.take("TO");
        do this.#formulas(2);
        while (this.take("TO"));
        break;
      case "DRAW":
      case "XDRAW":
        this.formula();
        if (this.take("AT")) this.#formulas(2);
        break;
      case "STORE":
      case "RECALL":
        this.name("array", true);
        break;
      // Machine code may read on in the line, by rules of its own.
      case "CALL":
        this.formula();
        this.skipStatement();
        break;
      case "&":
      case "REM":
      case "DATA":
        this.skipStatement();
        break;
      default:
        if (TAKE_A_NUMBER.includes(statement)) this.formula();
    }
  }
}

const PARSED = new WeakMap<Row, Parsed>();
/** Far more than a line can hold. Brackets could otherwise be nested until the stack ran out. */
const MOST_PIECES = 1000;

export function parseRow(row: Row): Parsed {
  const parsed =
    PARSED.get(row) ??
    (row.pieces.length > MOST_PIECES ? { uses: [] } : (row.syntax.parserFor?.(row) ?? new Parser(row)).parse());
  PARSED.set(row, parsed);
  return parsed;
}

/** What BASIC tells a name by: its first two characters, its type, and whether it is an array or a function. */
export function identityOf({ piece: { text }, kind }: Use): string {
  const [, letters = "", type] = /^(\w*)(.?)/.exec(text) ?? [];
  return `${kind} ${letters.slice(0, 2)}${type}`;
}
