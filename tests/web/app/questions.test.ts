import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parseAddress } from "../../../web/app/questions/address.ts";
import { defaultRom } from "../../support/built.ts";
import { COUNTER, countsOn, useSite } from "../element/browser.ts";
import { bootDisk, drop, file, reads, shelf, shelfMenu } from "./support.ts";

const visit = useSite();

test("a zip of several disks asks which, and the others wait in the box", async () => {
  const tab = await visit();
  const disks = ["one", "three", "two"].map((name) => bootDisk(`${name}.dsk`, `DISK ${name}`));
  const zip = file("set.zip", zipSync(Object.fromEntries(disks.map(({ name, bytes }) => [name, bytes]))));
  await tab.script(COUNTER);
  await drop(tab, [zip]);
  await reads(tab.page.getByRole("dialog"), /set\.zip holds 3 files.*one\.dsk three\.dsk two\.dsk/);
  await tab.page.keyboard.press("Escape");
  await reads(tab.page.getByRole("dialog"), "");
  await countsOn(tab);
  await reads(tab.page.locator(".shelf > :not(.to-work)"), "Drive 1 Work.dsk Drive 2 Empty");

  await drop(tab, [zip]);
  await tab.button("three.dsk").click();
  await tab.shows("DISK THREE");
  await reads(tab.page.locator(".box li p"), /one\.dsk three\.dsk two\.dsk/);
  await tab.page.keyboard.type("print 11 * 11\n");
  await tab.shows("121");
});

describe("a raw binary's address", () => {
  // JSR HOME, then LDA #'Z', STA $0400, RTS. It runs anywhere.
  const code = file("code.bin", Uint8Array.of(0x20, 0x58, 0xfc, 0xa9, 0xda, 0x8d, 0x00, 0x04, 0x60));

  test.each([
    ["768", 768],
    ["$300", 0x300],
    ["0300", 0x300],
    ["0x6000", 0x6000],
    ["300h", 0x300],
    [" c00 ", 0xc00],
    ["0", 0],
    ["", undefined],
    ["$", undefined],
    ["-1", undefined],
    ["12.5", undefined],
    ["start", undefined],
  ])("“%s” is read as %s", (text, address) => {
    expect(parseAddress(text)).toBe(address);
  });

  test("is asked for with a suggestion, and checked as it is typed", async () => {
    const tab = await visit();
    await drop(tab, [code]);
    const dialog = tab.page.getByRole("dialog");
    await reads(dialog, /code\.bin is 9 bytes.*\$[0-9A-F]{4} in hex/);
    for (const [typed, answer] of Object.entries({ x: /Type a number/, $FFFF: /must start at \$FFF7 or lower/ })) {
      await dialog.getByRole("textbox").selectText();
      await tab.page.keyboard.type(`${typed}\n`);
      await reads(dialog, answer);
    }
    await dialog.getByRole("textbox").fill("24576");
    await reads(dialog, /\$6000 in hex/);
    await tab.page.keyboard.press("Enter");
    await tab.tells("Started code.bin");
    await tab.script("PRINT PEEK(24580)\n");
    await tab.shows(/^Z.*\n218\n/s);
  });
});

describe("ROMs", () => {
  /** A byte that only tells programs which model this is. */
  const MARK = 0xfbb3;

  test("an owner's ROM is used, with a sign, until they go back to ours", async () => {
    const tab = await visit();
    const rom = Uint8Array.from(defaultRom());
    rom[MARK - 0xd000] = 123;
    await drop(tab, [file("mine.rom", rom)]);
    await reads(shelf(tab, "ROM"), "ROM Your own");
    await tab.script(`PRINT PEEK(${MARK})\n`);
    await tab.shows("\n123\n");
    await shelfMenu(tab, "ROM", "Go back to Windfall’s ROM");
    await reads(shelf(tab, "ROM"), "");
    await tab.script(`PRINT PEEK(${MARK})\n`);
    await tab.shows(`\n${defaultRom()[MARK - 0xd000]}\n`);
  });

  test("a program that reads the ROM as data gets a note, which leaves Undo in place", async () => {
    const tab = await visit();
    await tab.script("10 REM BEFORE\n");
    // Adds up two pages of the ROM, again and again.
    await drop(tab, [file("sum#060300", Uint8Array.of(0x7d, 0x00, 0xe1, 0x7d, 0x00, 0xe2, 0xe8, 0x4c, 0x00, 0x03))]);
    await tab.tells(/original ROM/);
    await tab.button("Undo").click();
    await tab.script("LIST\n");
    await tab.shows(/\]LIST\n+10 +REM +BEFORE/);
  });
});
