/** Underlines what is wrong with a BASIC program. */
import { type Diagnostic, linter } from "@codemirror/lint";
import { type EditorState, Facet, StateEffect, StateField } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { describeWarning } from "../../emulator/basic/warning-words.ts";
import { type Warning, warningsFor } from "../../emulator/basic/warnings.ts";
import { rowsOf } from "./rows.ts";

const DELAY_MS = 300;
/** These hold however the row goes on. Any other may only mean that it is not finished. */
const LASTING: Warning["kind"][] = ["character", "beyondKana", "tooLong", "numberTooHigh"];

/** Whether rows without a number are commands for the prompt, and no mistake. */
export const allowsCommands = Facet.define<boolean, boolean>({ combine: (values) => values.includes(true) });

const leftEditor = StateEffect.define();

/** The row that is being typed, counted from 0, until the cursor or the focus leaves it. */
const typingRow = StateField.define<number | undefined>({
  create: () => undefined,
  update(typing, change) {
    const row = change.newDoc.lineAt(change.newSelection.main.head).number - 1;
    const isTyped = ["input.type", "input.complete", "delete"].some((event) => change.isUserEvent(event));
    if (change.effects.some((effect) => effect.is(leftEditor))) return undefined;
    return isTyped || row === typing ? row : undefined;
  },
});

function diagnose({ state }: { state: EditorState }): Diagnostic[] {
  const typing = state.field(typingRow);
  return warningsFor(rowsOf(state), { allowsCommands: state.facet(allowsCommands) })
    .filter(({ row, kind }) => row !== typing || LASTING.includes(kind))
    .map((warning) => {
      const { from } = state.doc.line(warning.row + 1);
      return {
        from: from + warning.from,
        to: from + warning.to,
        severity: "warning",
        message: describeWarning(warning),
      };
    });
}

export const basicWarnings = [
  typingRow,
  EditorView.focusChangeEffect.of((_, isFocusing) => (isFocusing ? null : leftEditor.of(null))),
  linter(diagnose, {
    delay: DELAY_MS,
    // The element is configured again when the language changes.
    needsRefresh: ({ startState, state, transactions }) =>
      startState.field(typingRow, false) !== state.field(typingRow) || transactions.some((each) => each.reconfigured),
  }),
];
