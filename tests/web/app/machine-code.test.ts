/** The Machine code and Inside panels, as people use them. */
import { expect, test } from "vitest";
import { PATIENCE, type Tab, useSite } from "../element/browser.ts";
import { drop, file, pick, reads } from "./support.ts";
import { layoutFaults, violations } from "./usable.ts";

const visit = useSite();

/** Prints HELLO through COUT, and clicks the speaker after each letter. */
const PROGRAM = "CALL -151\n300:A2 00 BD 11 03 F0 09 20 ED FD 8D 30 C0 E8 D0 F2 60 C8 C5 CC CC CF 00\n3D0G\nHOME\n";
const LABELS = file("hello.lbl", "al 000300 .start\r\nal 000302 .loop\r\nal 000310 .done\r\nal 000311 .message\r\n");
const PAGE = 'document.querySelector("windfall-app").page';

const open = (tab: Tab, id: string) => tab.page.evaluate(`${PAGE}.side.open("${id}")`);
const isStepping = (tab: Tab) =>
  tab.page.evaluate(`${PAGE}.inside.running.then(({ machine }) => machine.debug.isStepping)`);
const says = (tab: Tab, text: string | RegExp) => reads(tab.page.locator(".whereabouts"), text);
const field = (tab: Tab, name: string | RegExp) => tab.page.locator(".side").getByLabel(name, { exact: true });
const holds = (tab: Tab, name: string | RegExp, value: string) =>
  expect.poll(() => field(tab, name).inputValue(), PATIENCE).toBe(value);

async function enter(tab: Tab, name: string | RegExp, text: string): Promise<void> {
  await field(tab, name).fill(text);
  await tab.page.keyboard.press("Enter");
}

async function expectUsable(tab: Tab): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await tab.page.emulateMedia({ colorScheme });
    expect(await violations(tab)).toEqual([]);
  }
  expect(await layoutFaults(tab)).toEqual([]);
}

/** Nothing is left in the machine, and nothing draws the page as it runs. */
async function expectAtRest(tab: Tab): Promise<void> {
  expect(await isStepping(tab)).toBe(false);
  await tab.page.evaluate(`window.draws = 0; document.querySelector("windfall-app").addController({
    hostUpdated: () => window.draws++ })`);
  await tab.runFor(500_000);
  expect(await tab.page.evaluate("window.draws")).toBe(0);
}

test("a programmer loads labels, stops, steps, watches and edits, and finds it all kept", async () => {
  const tab = await visit({ viewport: { width: 1366, height: 768 }, bypassCSP: true });
  const { keyboard } = tab.page;
  await tab.script(PROGRAM);
  await drop(tab, [LABELS]);
  await tab.tells("Loaded 4 labels from hello.lbl.");
  await pick(tab, () => tab.button("Load labels").click(), [file("notes.sym", "Dear class")]);
  await tab.tells("notes.sym has no labels.");

  // What is typed after a click on a line goes to the machine.
  await enter(tab, "Show instructions at", "start");
  await tab.button("Breakpoint at $0307: JSR COUT").click();
  await keyboard.type("CALL 768\n");
  await says(tab, "Stopped at the breakpoint at $0307.");
  await reads(tab.page.locator(".forecast"), /^JSR Call a subroutine.* COUT \(\$FDED\)\. 6 cycles\.$/);
  await keyboard.press("F11");
  await says(tab, "Paused at COUT ($FDED). 6 cycles since the last stop.");
  await tab.button("Back").click();
  await says(tab, /at \$0307\. 6 cycles before the last stop\.$/);
  await enter(tab, "A", "1FF");
  await reads(tab.page.locator(".problem"), "A takes a hexadecimal number from 0 to FF, not “1FF”.");
  await enter(tab, "A", "ca");
  await keyboard.press("F10");
  await says(tab, /^Paused at \$030A\./);
  expect(await tab.screen()).toMatch(/\nJ$/);

  // By keyboard alone: take the breakpoint away, run to a line, and step.
  await tab.button("Breakpoint at $030A: STA SPKR").focus();
  for (const key of ["ArrowUp", "Space", "ArrowDown", "ArrowDown", "r"]) await keyboard.press(key, { delay: 20 });
  await says(tab, "Paused at $030D. 4 cycles since the last stop.");
  await keyboard.press("s");
  await holds(tab, "X, changed", "01");

  await tab.button("Memory").click();
  await field(tab, "Byte at $0313").focus();
  await keyboard.type("d9", { delay: 20 });
  await expect.poll(() => field(tab, "Byte at $0314").evaluate((cell) => cell.matches(":focus")), PATIENCE).toBe(true);
  await keyboard.insertText("A1 A1");
  await holds(tab, /^Byte at \$0315/, "A1");
  await enter(tab, "Search memory for", "hey!");
  await reads(tab.page.locator(".section-memory [role=status]"), "Match 1 of 1, at $0311.");
  await enter(tab, "Show memory at", "COUT");
  await field(tab, "Byte at $FDED").fill("00");
  await reads(tab.page.locator(".problem"), /^COUT \(\$FDED\) did not change/);

  await tab.button("Breakpoints and watchpoints").click();
  await tab.page.getByRole("combobox", { name: "Stop on" }).selectOption("Writing");
  await field(tab, "Address, name or range").fill("SPKR");
  await enter(tab, "Only if (optional)", "X = 2 AND hist > 1");
  await reads(tab.page.locator(".problem"), "There is no register, flag or label called “hist”.");
  await enter(tab, "Only if (optional)", "X = 2 AND hits > 1");
  await tab.button("Stack").click();
  await expectUsable(tab);

  // The watchpoint stays armed on another tab of the group, and says there why it has stopped.
  await tab.button("Inside").click();
  await tab.button("Paused. Resume").click();
  await tab.tells(/^STA SPKR at \$030A wrote \$D9 to SPKR \(\$C030\)/);
  await tab.button("Show the code").click();
  await reads(tab.page.locator(".section-points .hit small"), "SPKR ($C030) · reached 2 times");
  await tab.button("Out").click();
  await says(tab, /^Paused at STATEMENT_DONE /);
  expect(await tab.screen()).toMatch(/\nJEY!!$/);

  // A step that does not end leaves the page free, and Pause ends it.
  await enter(tab, /^PC/, "RDKEY");
  await tab.button("Out").click();
  await says(tab, "Running until this subroutine ends.");
  await tab.button("Pause").click();
  await tab.button("Continue").click();
  await says(tab, /^Running\. /);
  await tab.button("Reset").click();

  await open(tab, "editor");
  expect(await isStepping(tab)).toBe(true);
  await open(tab, "printer");
  await tab.script("HOME: CALL 768\n");
  await tab.shows("HEY!!");
  await tab.page.evaluate(`${PAGE}.work.keeper.flush()`);
  await expectAtRest(tab);

  await tab.reload();
  await open(tab, "processor");
  await tab.button("Labels 4").waitFor();
  await tab.button("Breakpoints and watchpoints 1").click();
  await reads(tab.page.locator(".section-points li label"), /^Writing SPKR if X = 2 AND hits > 1/);
  await tab.button("Close").click();
  expect(await isStepping(tab)).toBe(false);
});

test("a pupil looks at the map, the switches and the byte behind a dot", async () => {
  const tab = await visit({ viewport: { width: 1366, height: 768 }, bypassCSP: true });
  const { keyboard, mouse } = tab.page;
  await open(tab, "inside");
  await tab.script("10 POKE 16384,42: GOTO 10\nRUN\n");
  const region = (name: string) => tab.page.locator(".region").filter({ hasText: name });
  await reads(region("Picture 2").locator(".glows"), "■");
  await reads(region("BASIC itself").locator(".glows"), /▲/);
  const firstSpeck = () =>
    region("Picture 2")
      .locator("canvas")
      .evaluate((canvas: HTMLCanvasElement) => [...(canvas.getContext("2d")?.getImageData(0, 0, 1, 1).data ?? [])]);
  await expect.poll(firstSpeck, PATIENCE).toEqual([255, 150, 30, 255]);
  const corner = await region("Picture 2").locator("canvas").boundingBox();
  await mouse.move((corner?.x ?? 0) - 2, (corner?.y ?? 0) + 0.6);
  await reads(tab.page.locator(".caption"), /^Address 16384 \$4000 holds 42 \$2A Just now: Written Picture 2 /);
  await tab.page.locator(".map").focus();
  for (const key of ["PageDown", "ArrowRight"]) await keyboard.press(key);
  await reads(tab.page.locator(".caption"), /^Address 24577 \$6001 /);
  await expectUsable(tab);
  await tab.button("Stop").click();
  await reads(region("Picture 2").locator(".glows"), "");

  await tab.button("Switches").click();
  expect(await isStepping(tab)).toBe(false);
  const lamp = tab.page.locator(".lamps li").filter({ hasText: "Hi-res" });
  await reads(lamp, /^off Hi-res Graphics are big blocks On 49239 \$C057/);
  await tab.script("HGR: HCOLOR=3: HPLOT 10,64\n");
  await reads(lamp, /^on Hi-res Graphics are fine dots/);
  await expectUsable(tab);

  await tab.button("Screen dots").click();
  const screen = await tab.page.locator("windfall-machine canvas").boundingBox();
  if (!screen) throw new Error("There is no screen.");
  const place = (x: number, y: number) =>
    [screen.x + ((x + 0.5) * screen.width) / 280, screen.y + ((y + 0.5) * screen.height) / 192] as const;
  const dot = tab.page.locator(".dot .reading");
  await mouse.move(...place(10, 170));
  await reads(dot, /^Column 2, row 22 Text, page 1 Address 1745 \$06D1/);
  await mouse.click(...place(10, 64));
  await mouse.move(...place(200, 100));
  await reads(dot, "Dot 10,64 Hi-res graphics, page 1 Address 8233 $2029 holds 8 $08");
  await keyboard.press("ArrowRight");
  await keyboard.type("HOME\n");
  await tab.shows(/^\s*\]$/);
  await tab.button("Bit 4, which makes this dot").click();
  await reads(dot, /^Dot 11,64 .* holds 24 \$18$/);
  await expectUsable(tab);

  await tab.button("Memory map").click();
  expect(await tab.page.locator(".dot-pointer").count()).toBe(0);
  await tab.button("Close").click();
  await expectAtRest(tab);
});

test("on a narrow phone, under the page's own policy, every control is large enough and works by touch", async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const tab = await visit({ ...phone, reducedMotion: "reduce" });
  const fits = async () => {
    const overflow = await tab.page.locator(".side .scrolling").evaluate((part) => part.scrollWidth - part.clientWidth);
    expect([overflow, await layoutFaults(tab)]).toEqual([0, []]);
  };
  await drop(tab, [LABELS]);
  await tab.button("Pause").tap();
  await tab.page.locator(".instruction").first().tap();
  for (const name of ["Memory", "Stack", "Breakpoints and watchpoints 1"]) await tab.button(name).tap();
  await fits();

  await tab.button("Inside").tap();
  await tab.page.locator(".region canvas").nth(1).tap();
  await reads(tab.page.locator(".caption"), /\$01[\dA-F]{2} holds .* Stack /);
  await fits();
  await tab.button("Switches").tap();
  await fits();
  await tab.button("Screen dots").tap();
  await tab.page.locator(".dot-pointer").tap({ position: { x: 2, y: 2 } });
  await reads(tab.page.locator(".dot .reading"), /^Column 1, row 1 Text, page 1 Address 1024 /);
  await fits();
});

test("on the FM-7, a point of the sub CPU turns the panel to it, and each CPU keeps its own", async () => {
  const tab = await visit({ at: "?machine=fm7", viewport: { width: 390, height: 844 }, bypassCSP: true });
  await open(tab, "processor");
  await tab.button("Sub CPU").click();
  await tab.page.locator(".section-points .fold").click();
  await tab.page.locator("[name=kind]").selectOption("write");
  await tab.page.locator("[name=where]").fill("CODES..$C7CF");
  await tab.page.keyboard.press("Enter");
  await tab.button("Main CPU").click();
  await reads(tab.page.locator(".section-points h2"), /^\D+$/);
  await tab.page.evaluate("void window.machine.type('A')");
  await says(tab, /wrote \$41 to \$C/);
  await holds(tab, "DP", "D0");
  await tab.page.keyboard.press("F11");
  await says(tab, /^Paused at \$[EF].* cycles since the last stop\.$/);
  await expectUsable(tab);

  await open(tab, "inside");
  await tab.button("Sub CPU").click();
  await reads(tab.page.locator(".map .name").first(), "Blue plane");
  await expectUsable(tab);
});
