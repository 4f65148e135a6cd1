// Corners of the commands, in the format of tests/conformance/: model-written input, and what DOS 3.3 showed for it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Case } from "../../support/cases.ts";
import { atPrompt } from "./bench.ts";

const cases: Case[] = readFileSync(new URL("recorded.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(cases)("$name", ({ keys, screen }) => {
  expect(atPrompt().type(keys).screen()).toEqual(screen);
});
