/** F-BASIC's grammar. It is strict about formulas and the statements that beginners write, and lenient with the rest. */
import { KEYWORDS } from "../../listing/fbasic/tokens.ts";
import { Parser } from "../applesoft/grammar.ts";

const words = (text: string) => text.trim().split(/\s+/);
const each = (text: string, fewest: number, most = fewest) =>
  words(text).map((word) => [word, [fewest, most]] as const);

/** The fewest and the most values that each function takes in its brackets. */
const VALUE_COUNTS = new Map<string, readonly [number, number]>([
  ...each(
    `SGN INT ABS FRE POS SQR LOG EXP COS SIN TAN ATN PEEK LEN STR$ VAL ASC CHR$ CINT CSNG CDBL FIX SPACE$ HEX$ OCT$
    LOF EOF PEN VARPTR LPOS`,
    1,
  ),
  ...each("LEFT$ RIGHT$ STRING$ POINT ANPORT", 2),
  ...each("MID$ INSTR SCREEN", 2, 3),
  ...each("INPUT$", 1, 2),
]);
const WITHOUT_VALUES = words("INKEY$ CSRLIN ERR ERL TIME DATE TIME$ DATE$ RND");
const OPERATORS = words("+ - * / ^ ¥ MOD AND OR XOR EQV IMP");
const COMPARISONS = ["<", "=", ">"];
const STANDING_ALONE = words("END STOP TRON TROFF CONT NEW MON WEND");
const EVENTS = words("KEY TIME INTERVAL COM PEN");
/** The words that may stand among a statement's values, and the signs that may part them. */
const OPTIONS = words("PSET PRESET AND OR XOR NOT ON OFF STOP LIST MERGE DELETE");
const PARTINGS = words(", ; - @ # = . PRINT");

export const DISK_WORDS = words("DSKINI DSKO$ NAME FIELD LSET RSET KILL DSKF CVI CVS CVD MKI$ MKS$ MKD$ LOC DSKI$");
export const DEVICE_WORDS = words("TERM COM PEN BUBINI BUBW BUBR ANPORT");
export const FUNCTIONS = [...VALUE_COUNTS.keys(), "USR"];
export const VALUES = WITHOUT_VALUES;
export const STATEMENTS = [
  ...KEYWORDS.slice(0, KEYWORDS.indexOf("TAB(")),
  ...KEYWORDS.slice(KEYWORDS.indexOf("CHAIN")),
  ...words("GOTO GOSUB COMMON LOADM SAVEM INPUT MID$ SCREEN PEN TIME TIME$ DATE$"),
].filter((word) => word !== "GO" && !DISK_WORDS.includes(word));

export class FBasicParser extends Parser {
  protected override readonly statements = STATEMENTS;

  protected override formula(): void {
    const comparison = () => this.take(...COMPARISONS) && (this.take(...COMPARISONS) || true);
    do this.operand();
    while (this.take(...OPERATORS) || comparison());
  }

  protected override operand(): void {
    while (this.take("-", "+", "NOT"));
    const counts = VALUE_COUNTS.get(this.word);
    if (counts) {
      this.need(this.word);
      this.#values(...counts);
    } else if (this.take("FN")) {
      this.name("function", false);
      if (this.word === "(") this.#values(1, Number.POSITIVE_INFINITY);
    } else if (this.take("USR")) {
      this.takeKind("number");
      this.#values(1, 1);
    } else if (this.take("RND")) {
      if (this.word === "(") this.#values(1, 1);
    } else if (this.next?.kind === "name") this.variable(false);
    else if (this.takeKind("number")) while (this.takeKind("number"));
    else if (!this.take(...WITHOUT_VALUES) && !this.takeKind("string", "target")) this.#values(1, 1);
  }

  protected override definition(): void {
    if (this.take("USR")) this.takeKind("number");
    else {
      this.need("FN");
      this.name("function", true);
      if (this.word === "(") this.#values(1, Number.POSITIVE_INFINITY);
    }
    this.need("=");
    this.formula();
  }

  protected override readArguments(statement: string): void {
    switch (statement) {
      case "IF":
        this.formula();
        if (this.word !== "GOTO") this.need("THEN");
        this.#branch();
        break;
      case "ELSE":
        this.#branch();
        break;
      case "LPRINT":
      case "PRINT":
        this.#print();
        break;
      case "LINE":
        if (this.take("INPUT")) this.#input();
        else this.#anyValues();
        break;
      case "INPUT":
        this.#input();
        break;
      case "ON":
        if (this.take(...EVENTS)) this.word === "(" && this.#values(1, 1);
        else if (!this.take("ERROR")) this.formula();
        this.need("GOTO", "GOSUB");
        this.skipStatement();
        break;
      case "GOTO":
      case "GOSUB":
        if (!this.takeKind("target")) this.need();
        this.skipStatement();
        break;
      case "GET":
      case "PUT":
        // The A that keeps the colours is no array.
        if (this.take("@") && this.next?.text === "A") this.takeKind("name");
        this.#anyValues();
        break;
      case "WHILE":
        this.formula();
        break;
      case "RESUME":
        if (!this.take("NEXT")) this.#anyValues();
        break;
      case "'":
        this.skipStatement();
        break;
      default:
        if (/^(LET|FOR|NEXT|READ|DIM|DEF|REM|DATA|POKE)$/.test(statement)) super.readArguments(statement);
        else if (statement === "COMMON") this.skipStatement();
        else if (!STANDING_ALONE.includes(statement)) this.#anyValues();
    }
  }

  #values(fewest: number, most: number): void {
    this.need("(");
    for (let count = 1; ; count++) {
      this.take("#");
      this.formula();
      if (count < fewest) this.need(",");
      else if (count === most || !this.take(",")) break;
    }
    this.need(")");
  }

  #branch(): void {
    if (!this.takeKind("target")) this.readStatement();
  }

  #print(): void {
    if (this.word === "@") {
      this.#anyValues();
      return;
    }
    this.take("#");
    while (!this.isAtEnd) if (!this.take(",", ";", "USING")) this.printed();
  }

  #input(): void {
    if (this.take("#")) {
      this.formula();
      this.need(",");
    } else if (this.takeKind("string")) this.need(";", ",");
    super.readArguments("READ");
  }

  /** Formulas, points in brackets and options, in any order, up to the statement's end. */
  #anyValues(): void {
    while (!this.isAtEnd) {
      if (this.take(...PARTINGS, ...OPTIONS)) continue;
      if (!this.take("(")) this.formula();
      else {
        do this.word === "," || this.take(...OPTIONS) || this.formula();
        while (this.take(","));
        this.need(")");
        // It may have been no point, but the start of a formula.
        while (this.take(...OPERATORS, ...COMPARISONS));
      }
    }
  }
}
