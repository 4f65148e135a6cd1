import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/examples/catalogue.ts";
import { boot } from "../../support/rig.ts";
import { useSite } from "../element/browser.ts";

const visit = useSite();
const SECOND = 1_020_484;

function run(id: string, seconds: number) {
  const rig = boot().type(readFileSync(`web/examples/${id}.bas`, "utf8"));
  rig.machine.type("RUN\n");
  rig.run(seconds * SECOND);
  return rig;
}

test("the menu has every listing, and runs the one chosen", async () => {
  const listings = readdirSync("web/examples").filter((name) => name.endsWith(".bas"));
  expect(EXAMPLES.map((id) => `${id}.bas`).sort()).toEqual(listings.sort());
  const tab = await visit();
  await tab.button("Examples").click();
  expect(await tab.page.locator(".popup button").count()).toBe(listings.length);
  await tab.button(/^Guess my number/).click();
  await tab.shows("WHAT IS YOUR NAME?");
  await tab.page.keyboard.type("ada\n");
  await tab.shows("YOUR GUESS?");
});

test.each([
  ["rainbow", "CHOOSES THE COLOURS", false],
  ["strings", "EVERY LINE HERE IS STRAIGHT", true],
  ["fern", "PICKED BY CHANCE", true],
  ["catch", "TYPE RUN TO PLAY AGAIN", false],
  ["tune", "ODE TO JOY", false],
])("%s draws, and runs for a minute without an error", (id, words, hires) => {
  const rig = run(id, 60);
  const screen = rig.screen().join("\n");
  expect(screen).toContain(words);
  expect(screen).not.toContain("ERROR");
  expect(rig.video).toMatchObject({ text: false, hires });
});

test("the number can be found by halving", () => {
  const rig = run("guess", 1).type("ADA\n");
  let [low, high] = [1, 100];
  for (let turn = 0; turn < 7 && !rig.screen().join().includes("YES"); turn++) {
    const guess = (low + high) >> 1;
    const answer = rig.type(`${guess}\n`).screen().at(-3);
    if (answer === "HIGHER.") low = guess + 1;
    else high = guess - 1;
  }
  expect(rig.screen().join()).toContain("YES, ADA!");
});

test("the tune opens on the B above middle C", () => {
  const rig = run("tune", 0);
  const clicks = rig.switchLog(() => rig.run(SECOND)).filter(({ address }) => address === 0xc030);
  const halfWave = ((clicks[101]?.cycle ?? 0) - (clicks[1]?.cycle ?? 0)) / 100;
  expect(SECOND / (2 * halfWave) / 493.9).toBeCloseTo(1, 2);
});
