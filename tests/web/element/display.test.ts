import { expect, test } from "vitest";
import { PATIENCE, type Tab, useSite } from "./browser.ts";

const visit = useSite();

/** Names a colour coarsely. The exact values are the core's business; here it matters that they reach the canvas. */
function nameOf([red = 0, green = 0, blue = 0]: number[]): string {
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  if (most < 30) return "black";
  if (most - least < 40) return least > 200 ? "white" : "grey";
  if (least === green) return "purple";
  if (most === green) return "green";
  return most === blue ? "blue" : "orange";
}

async function expectColour(tab: Tab, x: number, y: number, name: string): Promise<void> {
  await expect.poll(async () => nameOf(await tab.colourAt(x, y)), PATIENCE).toBe(name);
}

const INVERSE_BAR = 'INVERSE : PRINT "          ": NORMAL';

test("text: normal, inverse and flashing", async () => {
  const tab = await visit();
  await tab.script(`HOME : ${INVERSE_BAR}: FLASH : PRINT "          ": NORMAL : PRINT "----------"\n`);
  await expectColour(tab, 30, 4, "white");
  await expectColour(tab, 200, 4, "black");
  for (const name of ["white", "black", "white"]) await expectColour(tab, 30, 12, name);
  const rows = await Promise.all([16, 17, 18, 19, 20, 21, 22, 23].map((y) => tab.colourAt(9, y)));
  expect(rows.map(nameOf).filter((name) => name !== "black")).toEqual(["white"]);
});

test("lo-res, mixed with text and full", async () => {
  const tab = await visit();
  await tab.script("GR : FOR I = 0 TO 15: COLOR= I: HLIN 0,39 AT I: NEXT\n");
  await tab.script(`HOME : ${INVERSE_BAR}\n`);
  const colours = { 0: "black", 3: "purple", 6: "blue", 9: "orange", 12: "green", 15: "white" };
  for (const [row, name] of Object.entries(colours)) await expectColour(tab, 140, Number(row) * 4 + 2, name);
  await expectColour(tab, 30, 164, "white");
  await tab.script("POKE -16302,0: COLOR= 12: HLIN 0,39 AT 41: WAIT -16384,128\n");
  await expectColour(tab, 140, 166, "green");
});

test("hi-res, on both pages", async () => {
  const tab = await visit();
  await tab.script("HGR : FOR I = 0 TO 7: HCOLOR= I: HPLOT 0,I * 10 TO 279,I * 10: NEXT \n");
  const colours = ["black", "green", "purple", "white", "black", "orange", "blue", "white"];
  for (const [index, name] of colours.entries()) await expectColour(tab, 140, index * 10, name);
  await expectColour(tab, 140, 31, "black");
  await tab.script("HGR2 : HCOLOR= 6: HPLOT 0,191 TO 279,191\n");
  await expectColour(tab, 140, 191, "blue");
  await expectColour(tab, 140, 30, "black");
});

test("each monitor, also while paused", async () => {
  const tab = await visit();
  await tab.script("HGR : HCOLOR= 3: HPLOT 0,10 TO 279,10: HCOLOR= 2: HPLOT 0,20 TO 279,20: HPLOT 100,30\n");
  await expectColour(tab, 100, 30, "purple");
  const television = await tab.colourAt(100, 30);
  await tab.menu("Pause");
  for (const [monitor, white, purple] of [
    ["Green", "green", "green"],
    ["Amber", "orange", "orange"],
    ["White", "white", "grey"],
    ["Colour", "white", "purple"],
  ] as const) {
    await tab.choose(monitor);
    await expectColour(tab, 140, 10, white);
    await expectColour(tab, 140, 20, purple);
  }
  // A television smears a lone dot, and the sharp monitor does not.
  expect(await tab.colourAt(100, 30)).not.toEqual(television);
});

test("the picture survives a change of size, and goes on at unlimited speed", async () => {
  const tab = await visit();
  await tab.script("GR : COLOR= 12: HLIN 0,39 AT 0\n");
  await expectColour(tab, 140, 2, "green");
  await tab.page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(() => tab.page.locator("canvas").getAttribute("width"), PATIENCE).toBe("560");
  await expectColour(tab, 140, 2, "green");
  await tab.choose("Unlimited");
  await tab.script("FOR I = 1 TO 9000: NEXT : COLOR= 6: FOR I = 0 TO 1 STEP 0: HLIN 0,39 AT 0: NEXT\n");
  await expectColour(tab, 140, 2, "blue");
});
