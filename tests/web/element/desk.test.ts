import { expect, test } from "vitest";
import { basic, dosImage, filesIn } from "../emulator/desk/support.ts";
import { PATIENCE, type Tab, useSite } from "./browser.ts";

const visit = useSite();
const PLAIN = "<windfall-machine></windfall-machine>";
const GREETS = dosImage({ HELLO: basic('10 HOME: PRINT "GREETED"') });

const alertOf = (tab: Tab) => expect.poll(() => tab.page.getByRole("alert").innerText(), PATIENCE);

function load(tab: Tab, name: string, contents: Uint8Array | string): Promise<void> {
  return tab.page.evaluate(
    ([file, base64]) => window.machine.load(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], file)),
    [name, Buffer.from(contents).toString("base64")],
  );
}

test("SAVE works from the start, with nothing more fetched, and the page hears of the change", async () => {
  const fetched: string[] = [];
  const tab = await visit({
    embed: PLAIN,
    before: async (page) => page.on("request", (each) => fetched.push(each.url())),
  });
  expect(await tab.screen()).toMatch(/^ +WINDFALL\n\n\]$/);
  expect(fetched.join()).not.toMatch(/block-card|disk2-13|assets\/desk/);
  const { changes, name, bytes } = await tab.page.evaluate(async () => {
    const { machine } = window;
    const changes: unknown[] = [];
    const marked = new Promise((resolve) =>
      machine.addEventListener("deskchange", () => {
        const { item } = machine.desk.state.drives[0];
        if (item?.changed !== changes.at(-1)) changes.push(item?.changed);
        if (item?.changed) resolve(undefined);
      }),
    );
    await machine.type("10 END\nSAVE FIRST\n");
    await marked;
    const file = await machine.desk.download(machine.desk.state.box[0].id);
    return { changes, name: file.name, bytes: [...file.bytes] };
  });
  expect(changes.slice(-2)).toEqual([true, false]);
  expect(filesIn({ name, bytes: Uint8Array.from(bytes) })).toEqual(["HELLO", "FIRST"]);
});

test("load resolves once a disk has booted, and type once a command has been answered", async () => {
  const tab = await visit({ embed: PLAIN });
  await load(tab, "a.dsk", GREETS);
  expect(await tab.screen()).toBe("GREETED\n\n]");
  await tab.script("BSAVE BIG,A$2000,L$4000\nHOME\nCATALOG\n");
  expect(await tab.screen()).toMatch(/B 066 BIG\n\n\]$/);
});

test("src names a disk, and text typed at once waits for it", async () => {
  const tab = await visit({
    embed: '<windfall-machine src="a.dsk"></windfall-machine>',
    before: (page) => page.route("**/lesson/a.dsk", (route) => route.fulfill({ body: Buffer.from(GREETS) })),
  });
  await tab.script("PRINT 6 * 7\n");
  expect(await tab.screen()).toBe("GREETED\n\n]PRINT 6 * 7\n42\n\n]");
});

test("warns when a changed disk leaves its drive, and a snapshot brings it back", async () => {
  const tab = await visit({ embed: PLAIN });
  await tab.script("10 PRINT 111\nSAVE MINE\n");
  const snapshot = await tab.page.evaluateHandle(() => window.machine.snapshot());
  await load(tab, "a.dsk", GREETS);
  await alertOf(tab).toMatch("Work.dsk has changes that have not been downloaded");
  await tab.page.evaluate((bytes) => window.machine.restore(bytes), snapshot);
  const { box } = await tab.page.evaluate(() => window.machine.desk.state);
  expect(box).toMatchObject([{ name: "Work.dsk", changed: true, drive: "floppy1" }]);
  await tab.script("HOME\nRUN MINE\n");
  await tab.shows("\n111\n");
});

test("says that an original ROM may be needed when a program reads ours as data", async () => {
  const tab = await visit({ embed: PLAIN });
  // Adds up the page at $F800.
  await load(tab, "sum.txt", "300: A2 00 7D 00 F8 E8 D0 FA 60\n300G\n");
  await alertOf(tab).toMatch(/read \$F8..–\$F8.. of the ROM.*original ROM may be needed/);
});
