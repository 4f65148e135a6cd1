// Old games are timed by BASIC's own speed. These count emulated cycles, so they give the same figures on any host.
import { expect, test } from "vitest";
import { loadCases, runCase } from "../../../support/cases.ts";

test.each(loadCases("speed"))("$name keeps the original's pace", (each) => {
  const ratio = runCase(each).cyclesSinceLastKey / Number(each.original_cycles);
  const [lowest, highest] = each.name.includes("garbage") ? [0, 0.5] : [0.75, 1.15];
  expect(ratio).toBeGreaterThan(lowest);
  expect(ratio).toBeLessThanOrEqual(highest);
});
