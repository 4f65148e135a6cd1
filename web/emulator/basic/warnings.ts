/** What is wrong with a program, as far as that is sure without running it. */
import { isKeyword, type Piece, type Row, type Span, statedLine } from "./scan.ts";

type Kind =
  | "noNumber"
  | "numberTooHigh"
  | "repeatedNumber"
  | "outOfOrder"
  | "tooLong"
  | "tooLongWithHanzi"
  | "character"
  | "beyondHanzi"
  | "beyondKana"
  | "keywordAsName"
  | "diskBasic"
  | "unpairedWhile"
  | "tilde"
  | "wideComma"
  | "onlyAtPrompt"
  | "missingTarget"
  | "nextWithoutFor"
  | "twinNames"
  | "hiddenKeyword"
  | "joinedKeyword"
  | "diskCommand"
  | "unknownStatement"
  | "unfinished"
  | "unexpected"
  | "refused"
  | "patched"
  | "noEnd"
  | "noDimString"
  | "noDimArray"
  | "noFunction"
  | "longerThanDim";

export interface Finding extends Span {
  kind: Kind;
  values?: Record<string, string | number>;
}

export interface Warning extends Finding {
  /** Counted from 0. The span is within the row. */
  row: number;
}

export const finding = (kind: Kind, { from, to }: Span, values?: Finding["values"]): Finding => ({
  kind,
  from,
  to,
  values,
});
/** A row of nothing but white space can still hold a key, such as a form feed. */
const whole = ({ text }: Row): Span => ({
  from: Math.max(0, text.search(/\S/)),
  to: text.trimEnd().length || text.length,
});

/** Why memory could not hold the row, if it could not. */
export function misfit(row: Row): Finding | undefined {
  const line = statedLine(row);
  if (!line) return undefined;
  const { highestLineNumber: highest, longestBody } = row.syntax.dialect;
  const excess = line.body.length - longestBody;
  if (line.number > highest) return finding("numberTooHigh", row.pieces[0] as Piece, { highest });
  if (line.fault) return finding("refused", line.fault, { cause: line.fault.describe() });
  if (excess <= 0) return undefined;
  const hasHanzi = row.syntax.dialect.hasHanzi && row.pieces.some(({ text }) => /\P{ASCII}/u.test(text));
  return finding(hasHanzi ? "tooLongWithHanzi" : "tooLong", whole(row), { excess });
}

function lacking({ text, syntax }: Row, span: Span): Finding {
  const character = text.slice(span.from, span.to);
  const { hasHanzi, script } = syntax.dialect;
  const kind = hasHanzi ? (character === "~" ? "tilde" : "beyondHanzi") : script ? "beyondKana" : "character";
  return finding(kind, span, { character });
}

/** The targets that the row jumps to. Those of LIST and DEL are only bounds, and need not be lines. */
export function jumpsIn({ pieces }: Row): Piece[] {
  let statement = "";
  return pieces.filter(({ kind, text }) => {
    if (kind === "keyword" && text !== "-") statement = text;
    return kind === "target" && !/^(L?LIST|UNLIST|DEL|DELETE)$/.test(statement);
  });
}

/** `allowsCommands` is for text that may hold commands for the prompt, which have no number. */
export function warningsFor(rows: Row[], { allowsCommands = false } = {}): Warning[] {
  const numbers = new Set(rows.map((row) => statedLine(row)?.number));
  const hasFor = rows.some(({ pieces }) => pieces.some((piece) => isKeyword(piece, "FOR")));
  const own = rows[0]?.syntax.findings(rows) ?? [];
  const seen = new Set<number>();
  let previous = -1;

  const numbering = (label: Piece, number: number): Finding[] => {
    const kind = seen.has(number) ? "repeatedNumber" : number < previous ? "outOfOrder" : undefined;
    const found = kind ? [finding(kind, label, { number, previous })] : [];
    seen.add(number);
    previous = number;
    return found;
  };

  const findings = (row: Row, index: number): Finding[] => {
    const [line, [label]] = [statedLine(row), row.pieces];
    if (!row.line && label && !allowsCommands) return [finding("noNumber", whole(row))];
    if (!line || !label) return [];
    const [unfit, [unknown]] = [misfit(row), row.unknown];
    // A character that the machine lacks explains more than the fault that comes of it.
    if (unfit && !(unfit.kind === "refused" && unknown)) return [unfit];
    const strayNext =
      hasFor || !row.syntax.isSound(row)
        ? undefined
        : row.pieces.find((piece, at) => isKeyword(piece, "NEXT") && !isKeyword(row.pieces[at - 1], "RESUME"));
    return [
      ...numbering(label, line.number),
      ...(unknown ? [lacking(row, unknown)] : []),
      ...(own[index] ?? []),
      ...jumpsIn(row)
        .filter(({ text }) => !numbers.has(Number(text)))
        .map((target) => finding("missingTarget", target, { number: target.text })),
      ...(strayNext ? [finding("nextWithoutFor", strayNext)] : []),
    ];
  };
  return rows.flatMap((row, index) => findings(row, index).map((found) => ({ ...found, row: index })));
}
