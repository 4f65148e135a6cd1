/** The FM-7's tapes and disks on the page. */
import { expect, test } from "vitest";
import { useSite } from "../element/browser.ts";
import { basicFile, d77Of, diskOf } from "../emulator/families/fm7/support.ts";
import { downloaded, drop, file, reads, shelf } from "./support.ts";
import { layoutFaults, violations } from "./usable.ts";

const visit = useSite();

test("an Apple offers the FM-7 for a disk, whose program is run, saved on tape, and found there after a reload", async () => {
  const tab = await visit({ bypassCSP: true });
  const disk = file("Class.d77", d77Of(diskOf([basicFile("ｹﾞｰﾑ", "10 PRINT 6*7")])));
  await drop(tab, [disk]);
  await tab.button("Open it on the FM-7").click();
  await tab.tells(/Its programs include ｹﾞｰﾑ/);
  await drop(tab, [disk]);
  await tab.button(/^Run ｹﾞｰﾑ/).click();
  await tab.shows(/ 42\n+Ready$/);

  await tab.script('10 PRINT 6*9\nSAVE "げーむ"\nNEW\n');
  await tab.shows(/NEW\n+Ready$/);
  await reads(shelf(tab, "Tape"), /kept Work\.t77/);
  await tab.reload();
  await tab.script('RUN "ゲーム"\nLOAD "NONE"\n');
  await tab.shows(/ 54\n/);
  await tab.tells(/waiting for the file “NONE”/);

  await tab.menu("Files");
  await tab.page.getByLabel("Disk", { exact: true }).selectOption({ label: "Tape: Work.t77" });
  const { name, bytes } = await downloaded(tab, () => tab.button("Copy out ｹﾞｰﾑ").click());
  expect([name, bytes.toString()]).toEqual(["ｹﾞｰﾑ.bas", "10 PRINT 6*9\n"]);
  expect([await layoutFaults(tab), await violations(tab)]).toEqual([[], []]);
});
