import { readFile } from "node:fs/promises";
import { decode } from "fast-png";
import { describe, expect, test } from "vitest";
import { COUNTER, countsOn, type Tab, useSite } from "../element/browser.ts";

const visit = useSite();

async function saved(tab: Tab, command: string): Promise<{ name: string; bytes: Buffer }> {
  const [download] = await Promise.all([tab.page.waitForEvent("download"), tab.menu(command)]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

describe("paste", () => {
  test("500 lines arrive whole, and keys typed straight after them come after them", async () => {
    const tab = await visit();
    const lines = Array.from({ length: 500 }, (_, index) => `${index + 1} t = t + ${index + 1}: rem line of a program`);
    await tab.paste(`${lines.join("\r\n")}\r\n`);
    await tab.page.keyboard.type('501 print "sum ";t\nrun\n');
    await tab.shows("SUM 125250");
    const { text } = await tab.page.evaluate(() => window.machine.program());
    expect(text.trim().split("\n")).toHaveLength(501);
  });

  test("converts lower case and typographic quotes, dashes and spaces", async () => {
    const tab = await visit();
    await tab.paste("home:print\u00a0“it’s”;\u20095\u22127;“ – ok”\n");
    await tab.shows(/^IT'S-2 - OK\n/);
    expect(await tab.page.getByRole("status").innerText()).toBe("");
  });

  test("reports a character that cannot be converted, with its line", async () => {
    const tab = await visit();
    await tab.paste('10 print "a"\n20 print "5 €"\nrun\n');
    await tab.tells(/€/);
    await tab.tells(/[Ll]ine 2/);
    await tab.shows("A\n5 ?");
    await tab.paste("list\n");
    await tab.tells(/^$/);
  });

  test("answers a program's questions, and works when a button has the focus", async () => {
    const tab = await visit();
    await tab.script("10 HOME : INPUT A,B: INPUT C: PRINT A * B * C\nRUN\n");
    await tab.button("Open").focus();
    await tab.paste("2,3\n7\n");
    await tab.shows("\n42\n");
  });
});

describe("open and drop", () => {
  test("a dropped listing runs in place of the program, and Undo brings that back", async () => {
    const tab = await visit();
    await tab.script(COUNTER);
    const count = await countsOn(tab);
    await tab.drop("hello.bas", '10 home\n20 print "dropped"\n');
    await tab.shows(/^DROPPED\n/);
    await tab.tells("Opened hello.bas");
    await tab.button("Undo").click();
    await countsOn(tab, count);
    // Work done since the drop is not lost by undoing it, either.
    await tab.tells("back as it was");
    await tab.button("Undo").click();
    await tab.shows(/^DROPPED\n/);
  });

  test("Open runs a listing, also the same file twice, and keys follow with no click", async () => {
    const tab = await visit();
    for (const word of ["FIRST", "EDITED"]) {
      const [chooser] = await Promise.all([tab.page.waitForEvent("filechooser"), tab.button("Open").click()]);
      const buffer = Buffer.from(`10 HOME : INPUT "${word} ";A$: PRINT A$;A$`);
      await chooser.setFiles({ name: "ask.txt", mimeType: "text/plain", buffer });
      await tab.shows(word);
      await tab.page.keyboard.type("ha\n");
      await tab.shows(`${word} HA\nHAHA`);
    }
  });

  test("a listing with a character that cannot be converted runs, with a warning", async () => {
    const tab = await visit();
    await tab.drop("price.bas", '10 HOME\n20 PRINT "5 €"\n');
    await tab.shows(/^5 \?\n/);
    await tab.tells(/price\.bas.*€/s);
  });

  test("a file that cannot be used is named, and the running program is untouched", async () => {
    const tab = await visit();
    await tab.script(COUNTER);
    let count = await countsOn(tab);
    const files: Record<string, string | Uint8Array> = {
      "empty.bas": "",
      "photo.png": Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0, 1, 2, 3]),
      "letter.txt": "Dear parents,\nThe trip is on Friday.\n",
      "big.bas": Array.from({ length: 600 }, (_, line) => `${line} REM ${"X".repeat(100)}`).join("\n"),
      "<b>bold.bas": "<html><body>Not found</body></html>",
    };
    for (const [name, contents] of Object.entries(files)) {
      await tab.drop(name, contents);
      await tab.tells(name);
      expect(await tab.page.locator(".notice.error").count()).toBe(1);
      count = await countsOn(tab, count);
    }
  });
});

describe("keeping things", () => {
  test("the program downloads as text that loads again", async () => {
    const tab = await visit();
    await tab.menu("Download program");
    await tab.tells("no program to download");
    await tab.script('10 HOME\n20 FORI=1TO3:?"KEPT";I:NEXT\n');
    const { name, bytes } = await saved(tab, "Download program");
    expect(name).toBe("program.bas");
    expect(String(bytes)).toMatch(/^10 +HOME *\n20 +FOR I = 1 TO 3: PRINT "KEPT";I: NEXT *\n$/);
    await tab.script("NEW\n");
    await tab.drop("mine.bas", bytes);
    await tab.shows("KEPT1\nKEPT2\nKEPT3");
    expect((await saved(tab, "Download program")).name).toBe("mine.bas");
  });

  test.each([true, false])("the screen is copied as text (clipboard interface: %s)", async (modern) => {
    const tab = await visit();
    if (!modern) await tab.page.evaluate(() => Object.assign(navigator.clipboard, { writeText: undefined }) && 0);
    await tab.script(`HOME : PRINT "<A> ${modern}": PRINT TAB(5)"B"\n`);
    await tab.menu("Copy screen text");
    await tab.tells("copied");
    const copied = await tab.page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toBe(`<A> ${modern}\n    B\n\n]`.toUpperCase());
  });

  test("the picture is a 4:3 PNG of the screen", async () => {
    const tab = await visit();
    await tab.script("GR : COLOR= 12: FOR Y = 0 TO 19: HLIN 0,39 AT Y: NEXT\n");
    await tab.runFor(40_000);
    const { name, bytes } = await saved(tab, "Save picture");
    const { width, height, channels, data } = decode(bytes);
    expect([name, width, height]).toEqual(["program.png", 1280, 960]);
    const greenAt = (y: number) => data[(y * width + width / 2) * channels + 1];
    expect(greenAt(399)).toBeGreaterThan(150);
    expect(greenAt(400)).toBe(0);
  });
});
