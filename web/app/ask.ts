/** The questions that the page may have to ask. Their dialog loads on first use. */
import type { Questions } from "../element/index.ts";
import { loadPagePart } from "./parts.ts";
import type { Decision } from "./questions/index.ts";

export const questions: Questions = {
  address: async (file) => (await loadPagePart("questions")).askAddress(file),
  choose: async (archive, names) => (await loadPagePart("questions")).askWhich(archive, names),
};

/** Resolves to the key of the button that was pressed, or to undefined for Cancel. */
export async function decide<Choice extends string>(decision: Decision<Choice>): Promise<Choice | undefined> {
  return (await loadPagePart("questions")).askDecision(decision);
}
