import { describe, expect, test } from "vitest";
import { newDosDisk } from "../../../web/emulator/media/volume/index.ts";
import { COUNTER, countsOn, useSite } from "../element/browser.ts";
import { bootDisk, diskFile, downloadDisk, drop, filesOn, pick, reads, shelf, shelfMenu } from "./support.ts";

const visit = useSite();

test("drop a disk, run from it, save to it, download it, and find the file in the download", async () => {
  const tab = await visit();
  await drop(tab, [bootDisk("class.dsk", "CLASS DISK", { SUMS: '10 PRINT "SUM ";6 * 7' })]);
  await tab.shows("CLASS DISK");
  await reads(shelf(tab, "Drive 1"), "Drive 1 class.dsk");
  await tab.page.keyboard.type("run sums\n");
  await tab.shows("SUM 42");
  await tab.page.keyboard.type('20 print "by ada"\nsave ada\nprint 11 * 11\n');
  await tab.shows("\n121\n");
  await reads(shelf(tab, "Drive 1"), "Drive 1 changed, kept class.dsk");

  const disk = await downloadDisk(tab);
  expect([disk.name, disk.bytes.length]).toEqual(["class.dsk", 143_360]);
  expect(Object.keys(filesOn(disk))).toEqual(["HELLO", "SUMS", "ADA"]);
  expect(filesOn(disk).ADA).toMatch(/^10 +PRINT "SUM ";6 \* 7\n20 +PRINT "BY ADA"\n$/);
  await reads(shelf(tab, "Drive 1"), "Drive 1 class.dsk");
});

test("at first there are two drives, and SAVE works on the disk in the first", async () => {
  const tab = await visit();
  await reads(tab.page.locator(".shelf > :not(.to-work)"), "Drive 1 Work.dsk Drive 2 Empty");
  await tab.script("10 REM MINE\nSAVE MINE\n");
  expect(filesOn(await downloadDisk(tab)).MINE).toMatch("REM MINE");
});

test("at true speed the light is on while the disk turns, and only its own", async () => {
  const tab = await visit();
  await tab.choose("True speed");
  expect(await tab.page.evaluate(() => window.machine.trueSpeed)).toBe(true);
  await tab.page.keyboard.type("catalog\n");
  await shelf(tab, "Drive 1").locator(".light.on").waitFor();
  expect(await shelf(tab, "Drive 2").locator(".light.on").count()).toBe(0);
  await tab.shows("DISK VOLUME");
  await tab.page.locator(".light.on").waitFor({ state: "detached" });
});

describe("a drive's menu", () => {
  test("inserts, swaps and ejects while the program runs on", async () => {
    const tab = await visit();
    await tab.script(COUNTER);
    const count = await countsOn(tab);
    const drives = tab.page.locator(".shelf > :not(.to-work)");
    await pick(tab, () => shelfMenu(tab, "Drive 2", "Insert a disk…"), [bootDisk("b.woz", "B")]);
    await reads(drives, "Drive 1 Work.dsk Drive 2 b.woz");
    await shelfMenu(tab, "Drive 2", "Swap drives 1 and 2");
    await reads(drives, "Drive 1 b.woz Drive 2 Work.dsk");
    await shelfMenu(tab, "Drive 1", "Eject");
    await reads(drives, "Drive 1 Empty Drive 2 Work.dsk Box 1 more");
    await shelfMenu(tab, "Drive 1", "b.woz");
    await reads(drives, "Drive 1 b.woz Drive 2 Work.dsk");
    await countsOn(tab, count);
    await shelfMenu(tab, "Drive 1", "Restart from this disk");
    await tab.shows(/^B\n/);
  });

  test("protects a disk, and lifts the protection", async () => {
    const tab = await visit();
    await shelfMenu(tab, "Drive 1", "Protect");
    await reads(shelf(tab, "Drive 1"), "Drive 1 protected Work.dsk");
    await tab.script("10 REM\nSAVE ONE\n");
    await tab.shows("WRITE PROTECTED");
    await shelfMenu(tab, "Drive 1", "Unprotect");
    await tab.script("SAVE TWO\n");
    expect(Object.keys(filesOn(await downloadDisk(tab)))).toEqual(["HELLO", "TWO"]);
  });

  test("makes a new disk that can be saved on at once", async () => {
    const tab = await visit();
    await shelfMenu(tab, "Drive 2", "New blank disk");
    await tab.tells("A new disk is in drive 2");
    await tab.script("10 REM SECOND\nSAVE SECOND,D2\n");
    expect(filesOn(await downloadDisk(tab, "Drive 2")).SECOND).toMatch("REM SECOND");
  });
});

test("files held over a drive say where they will go", async () => {
  const tab = await visit();
  const dataTransfer = await tab.page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([], "a.dsk"));
    return transfer;
  });
  await tab.page.dispatchEvent("body", "dragenter", { dataTransfer });
  await reads(tab.page.locator(".drop"), /to run it/);
  await shelf(tab, "Drive 2").dispatchEvent("dragover", { dataTransfer });
  await reads(tab.page.locator(".drop"), /drive 2, without restarting/);
  await reads(tab.page.locator(".dropping"), "Drive 2 Empty");
  await shelf(tab, "Drive 2").dispatchEvent("dragleave", { dataTransfer });
  await reads(tab.page.locator(".drop, .dropping"), "");
});

test("a name that is too long for its drive still shows which side it is", async () => {
  const tab = await visit({ viewport: { width: 390, height: 844 } });
  await drop(tab, [bootDisk("The Longest Journey - Disk 1, Side B.dsk", "")], shelf(tab, "Drive 2"));
  const side = shelf(tab, "Drive 2").getByText("Side B", { exact: true });
  const [words, button] = [await side.boundingBox(), await shelf(tab, "Drive 2").boundingBox()];
  expect(words && button && words.x + words.width < button.x + button.width).toBe(true);
});

test("a data disk opens with its catalog shown", async () => {
  const tab = await visit();
  await drop(tab, [diskFile("data.dsk", newDosDisk(), { NOTES: "Bring a pencil." })]);
  await tab.shows(/T 002 NOTES/);
  await tab.tells("cannot start by itself");
});

test("disks dropped together become a box to swap from", async () => {
  const tab = await visit();
  const sides = [3, 1, 2].map((side) => bootDisk(`side ${side}.dsk`, `SIDE ${side}`, { [`LEVEL${side}`]: "10 END" }));
  await drop(tab, sides);
  await tab.shows("SIDE 1");
  await reads(tab.page.locator(".drive"), "Drive 1 side 1.dsk Drive 2 side 2.dsk");
  const third = tab.page.getByRole("group", { name: "side 3.dsk" });
  await third.getByRole("button", { name: "Drive 1" }).click();
  await tab.page.keyboard.type("catalog\n");
  await tab.shows(/^SIDE 1.*LEVEL3/s);
  expect(await third.getByRole("button", { pressed: true }).innerText()).toBe("Drive 1");

  await drop(tab, [bootDisk("later.dsk", "LATER")], tab.page.locator(".box"));
  await tab.tells("Added to the box");
  expect(await tab.screen()).toMatch("LEVEL3");
  await tab.page.getByRole("group", { name: "later.dsk" }).getByRole("button", { name: "Start" }).click();
  await tab.shows(/^LATER/);
});
