// Corners of the language, in the format of tests/conformance/: model-written input, and what the original did with it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { type Case, runCase } from "../../../support/cases.ts";

const cases: Case[] = readFileSync(new URL("corners.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(cases)("$name", (expected) => {
  expect(runCase(expected)).toMatchObject({ screen: expected.screen, memory: expected.memory });
});
