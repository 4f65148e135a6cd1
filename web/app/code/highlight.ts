/** Colours BASIC as the tokeniser reads it, so that a keyword inside a name shows. */
import { RangeSetBuilder } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Piece, Syntax } from "../../emulator/basic/scan.ts";
import { basicSyntax } from "./rows.ts";

const CLASSES: Partial<Record<Piece["kind"], string>> = {
  label: "tok-labelName",
  target: "tok-labelName",
  number: "tok-number",
  string: "tok-string",
  data: "tok-string",
  remark: "tok-comment",
};

function classOf({ kind, text }: Piece, { functions, values }: Syntax): string | undefined {
  if (kind !== "keyword") return CLASSES[kind];
  return functions.includes(text) || values?.includes(text) || text === "FN"
    ? "tok-macroName"
    : /^[A-Z&@']/.test(text)
      ? "tok-keyword"
      : undefined;
}

function colours({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  const syntax = state.facet(basicSyntax);
  for (let at = viewport.from; at <= viewport.to; ) {
    const row = state.doc.lineAt(at);
    for (const piece of syntax.scanRow(row.text).pieces) {
      const name = classOf(piece, syntax);
      if (name) marks.add(row.from + piece.from, row.from + piece.to, Decoration.mark({ class: name }));
    }
    at = row.to + 1;
  }
  return marks.finish();
}

export const basicHighlighting = EditorView.decorations.of(colours);
