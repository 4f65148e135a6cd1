import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { COUNTER, countsOn, PATIENCE, useSite } from "../element/browser.ts";

const visit = useSite();

describe("Stop", () => {
  test.each([
    ["a loop", "10 GOTO 10\nRUN\n", "BREAK IN 10"],
    ["INPUT with half an answer", "10 INPUT A$: GOTO 10\nRUN\nHAL", "BREAK IN 10"],
    ["GET", "10 GET A$: GOTO 10\nRUN\n", "BREAK IN 10"],
    ["a loop with text still to be typed", "10 GOTO 10\nRUN\nNEW\n", "BREAK IN 10"],
    ["nothing", "10 REM\n", "]10 REM"],
  ])("stops %s, and the next command works", async (_, keys, screen) => {
    const tab = await visit();
    await tab.page.evaluate((text) => void window.machine.type(text), keys);
    await tab.shows(keys.includes("RUN") ? "]RUN" : "]10");
    await tab.button("Stop").click();
    await tab.page.keyboard.type("list\n");
    await tab.shows(/\]LIST\n+10 /);
    expect(await tab.screen()).toContain(screen);
    expect(await tab.page.getByRole("status").innerText()).toBe("");
  });

  test.each([
    ["traps Ctrl-C", "10 ONERR GOTO 20\n20 GOTO 20\nRUN\n"],
    ["loops in machine code", "10 POKE 768,76: POKE 769,0: POKE 770,3: CALL 768\nRUN\n"],
    ["has jammed the processor", "10 POKE 768,2: CALL 768\nRUN\n"],
  ])("presses Reset for a program that %s, and keeps it", async (_, keys) => {
    const tab = await visit();
    await tab.script(keys);
    await tab.button("Stop").click();
    await tab.tells("Stop pressed Reset");
    await tab.page.keyboard.type("list\n");
    await tab.shows(/\]LIST\n+10 /);
  });
});

test("Reset keeps the program; power empties memory, and can be undone", async () => {
  const tab = await visit();
  await tab.script(COUNTER);
  await tab.button("Reset").click();
  await tab.script("HOME : LIST 10\n");
  await tab.shows(/10 +HOME/);
  await tab.menu("Power off and on");
  await tab.tells("switched off and on");
  await tab.script("HOME : LIST\n");
  expect((await tab.screen()).trim()).toBe("]");
  await tab.button("Undo").click();
  await tab.page.keyboard.type("run\n");
  await countsOn(tab);
});

test("Pause holds the machine until Resume", async () => {
  const tab = await visit();
  await tab.script(COUNTER);
  await tab.menu("Pause");
  const cycles = await tab.page.evaluate(() => window.machine.cycles);
  await tab.choose("Green");
  expect(await tab.page.evaluate(() => window.machine.cycles)).toBe(cycles);
  await tab.button(/Resume/).click();
  await countsOn(tab);
  expect(await tab.button(/Resume/).count()).toBe(0);
});

test("each speed can be chosen, and the menu shows it", async () => {
  const tab = await visit();
  for (const name of ["Slow", "Fast", "Unlimited", "Real"]) {
    await tab.choose(name);
    expect(await tab.page.evaluate(() => window.machine.speed)).toBe(name.toLowerCase());
    await tab.button("More").click();
    expect(await tab.page.getByRole("radio", { name }).isChecked()).toBe(true);
    await tab.button("More").click();
  }
});

test("full screen, and back", async () => {
  const tab = await visit();
  const full = () => expect.poll(() => tab.page.evaluate(() => document.fullscreenElement !== null), PATIENCE);
  await tab.menu("Full screen");
  await full().toBe(true);
  await tab.menu("Leave full screen");
  await full().toBe(false);
});

test("a stray jump into the ROM is offered as a cause, and the program runs on", async () => {
  const tab = await visit();
  // The byte at $FF58 is an RTS that programs may call; so a call to it is no stray.
  await tab.script("POKE 768,76: POKE 769,88: POKE 770,255: CALL 768\n");
  await tab.runFor(500_000);
  expect(await tab.page.getByRole("status").innerText()).toBe("");
  // Looks for another RTS in BASIC's part of the ROM, and jumps to it from $0300.
  await tab.script("1 FOR A = 53600 TO 57000: IF PEEK(A) <> 96 THEN NEXT\n");
  await tab.script(`2 POKE 770,A / 256: POKE 769,A - 256 * PEEK(770): CALL 768\n${COUNTER}`);
  await tab.tells(/jumped from \$0300 to \$D[0-9A-F]{3}.*may be why/);
  await countsOn(tab);
  await tab.button("Dismiss").click();
  await tab.runFor(500_000);
  expect(await tab.page.getByRole("status").innerText()).toBe("");
});

test("the menus work by keyboard alone", async () => {
  const tab = await visit();
  const press = async (...keys: string[]) => {
    for (const key of keys) await tab.page.keyboard.press(key);
  };
  await press("Tab", "Tab", "Tab", "Tab", "Tab", "Enter", ...Array(7).fill("Tab"), "ArrowRight");
  expect(await tab.page.evaluate(() => window.machine.speed)).toBe("fast");
  await press("Escape");
  expect(await tab.button("More").getAttribute("aria-expanded")).toBe("false");
  await press("Shift+Tab", "Space", "Tab", "Enter");
  await tab.tells("Opened Rainbow");
  await press("Control+c");
  await tab.shows("BREAK");
});

describe.each([
  { width: 1366, height: 768, isMobile: false },
  { width: 390, height: 844, isMobile: true },
  { width: 844, height: 390, isMobile: true },
])("at $width x $height", ({ width, height, isMobile }) => {
  const device = { viewport: { width, height }, isMobile, hasTouch: isMobile };

  test("the screen is 4:3 and large, and everything fits without scrolling", async () => {
    const tab = await visit(device);
    await tab.button("More").click();
    for (const part of await tab.page.locator("windfall-machine, .buttons > button, .panel, .hint").all()) {
      const box = await part.evaluate((element) => element.getBoundingClientRect().toJSON());
      expect([box.left >= 0, box.top >= 0, box.right <= width, box.bottom <= height]).not.toContain(false);
    }
    const screen = await tab.page.evaluate(() => window.machine.getBoundingClientRect().toJSON());
    expect(screen.width / screen.height).toBeCloseTo(4 / 3);
    expect(Math.max(screen.width / width, screen.height / height)).toBeGreaterThan(0.8);
  });

  test.each(["light", "dark"] as const)("axe finds no violation in %s", async (colorScheme) => {
    const tab = await visit({ ...device, colorScheme, bypassCSP: true });
    await tab.page.addScriptTag({ path: createRequire(import.meta.url).resolve("axe-core") });
    const violations = () => tab.page.evaluate("axe.run().then((found) => found.violations.map((v) => v.help))");
    await tab.button("Examples").click();
    expect(await violations()).toEqual([]);
    await tab.drop("empty.bas", "");
    await tab.button("More").click();
    expect(await violations()).toEqual([]);
  });
});

test("on a phone, a tap on the screen gives the keys to the machine", async () => {
  const tab = await visit({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });
  await tab.button("Stop").tap();
  await tab.page.locator("windfall-machine").tap();
  await tab.page.keyboard.insertText("print 3");
  await tab.shows("]PRINT 3");
});

test("a screen reader can read the screen", async () => {
  const tab = await visit();
  await tab.script('HOME : PRINT "READ ME"\n');
  const text = tab.page.getByRole("group", { name: "Text on the screen" });
  await expect.poll(() => text.textContent(), PATIENCE).toBe("READ ME\n\n]");
});
