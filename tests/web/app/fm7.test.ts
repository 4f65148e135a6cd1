/** The FM-7's page, used as a pupil would. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { builtPath } from "../../support/built.ts";
import { PATIENCE, type Tab, useSite } from "../element/browser.ts";
import { downloaded, reads, sharedLink, shelf, shelfMenu } from "./support.ts";
import { layoutFaults, violations } from "./usable.ts";

const visit = useSite();
const at = "?machine=fm7";
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const [RED, YELLOW] = [
  [255, 0, 0],
  [255, 255, 0],
];

declare global {
  interface Window {
    /** The highest sample that has been given to the audio output. */
    loudest: number;
  }
}

function listen(page: Page): Promise<unknown> {
  return page.addInitScript(() => {
    const { start } = AudioBufferSourceNode.prototype;
    window.loudest = 0;
    AudioBufferSourceNode.prototype.start = function (...given) {
      window.loudest = Math.max(window.loudest, ...(this.buffer?.getChannelData(0) ?? []));
      start.apply(this, given);
    };
  });
}

/** As the computer's own input method does it. */
async function compose({ page }: Tab, text: string) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
  await session.send("Input.insertText", { text });
}

/** The red box with the yellow disc in it, the greeting, and the tune. */
async function showsAndPlays(tab: Tab) {
  await tab.shows(/^ｺﾝﾆﾁﾊ ｶﾞｯｺｳ♥$/m);
  const colours = async () => [await tab.colourAt(80, 96), await tab.colourAt(140, 96)];
  await expect.poll(colours, PATIENCE).toEqual([RED, YELLOW]);
  await expect.poll(() => tab.page.evaluate(() => window.loudest), PATIENCE).toBeGreaterThan(0.01);
}

test("a program with colours and music is typed, run, saved, shared, and opened again on a phone", async () => {
  const tab = await visit({ at, bypassCSP: true, before: listen });
  const { keyboard } = tab.page;
  await keyboard.type('10 cls:print "');
  await compose(tab, "こんにちは　ガッコウ");
  await keyboard.press("Alt+o");
  await keyboard.type('"\n20 line(160,60)-(480,140),pset,2,bf\n30 circle(320,100),40,5,,,,f');
  // The screen editor mends the colour.
  for (let count = 0; count < 6; count++) await keyboard.press("ArrowLeft");
  await keyboard.type('6\n40 play "v12 l8 cdefg"\n50 goto 40x');
  await keyboard.press("Backspace");
  await keyboard.press("Enter");
  await keyboard.press("F3");
  await showsAndPlays(tab);
  await keyboard.press("Control+c");
  await tab.shows(/(Break In [45]0|Abort)\nReady$/);
  await compose(tab, "漢");
  await tab.tells("The FM-7 has no “漢”");

  await keyboard.type('save "sun"\n');
  await reads(shelf(tab, "Tape"), /kept Work\.t77/);
  await tab.shows(/sun"\n+Ready$/);
  const sound = await downloaded(tab, () => shelfMenu(tab, "Tape", "Download it as sound"));
  expect([sound.name, sound.bytes.toString("latin1", 0, 4)]).toEqual(["Work.wav", "RIFF"]);
  await tab.script("NEW\n");
  await tab.reload();
  await tab.script('LOAD "sun"\n');
  await tab.button("Reset").click();
  await tab.button("Editor").click();
  await reads(tab.page.locator(".cm-content"), /30 CIRCLE\(320,100\),40,6,,,,F 40 PLAY "v12 l8 cdefg" 50 GOTO 40$/);
  expect([await layoutFaults(tab), await violations(tab)]).toEqual([[], []]);

  const phone = await visit({ at: await sharedLink(tab, "Program"), ...PHONE, bypassCSP: true, before: listen });
  await phone.button("Keyboard").click();
  await showsAndPlays(phone);
  await phone.button("Stop").click();
  for (const name of ["CAP", "A", "カナ", "チ", "GRAPH", "♠", "GRAPH", /^PF…/, "7"]) await phone.button(name).click();
  await phone.shows(/^Aﾁ♠7$/m);
  expect([await layoutFaults(phone), await violations(phone)]).toEqual([[], []]);
});

test("in a page in Shift JIS, kanji are fetched when they are drawn, and the arrows steer as the keypad does", async () => {
  const program = `10 PRINT@(0,184),&H3021:PRINT POINT(5,185);POINT(0,184);"GO ";
    20 K$=INPUT$(1):PRINT K$;:GOTO 20`;
  const body = `<!doctype html><meta charset="shift_jis"><script src="site/embed.js" defer></script>
    <windfall-machine machine="fm7">${program}</windfall-machine>`;
  // As from a host that names no encoding.
  const script = { contentType: "text/javascript", path: builtPath("site/embed.js") };
  const before = async (page: Page) => {
    await page.route("**/other", (route) => route.fulfill({ contentType: "text/html", body }));
    await page.route("**/embed.js", (route) => route.fulfill(script));
  };
  const tab = await visit({ at: "../other", before });
  const { keyboard } = tab.page;
  // 亜 has a bar along its top. With no Kanji ROM, the corner would be lit too.
  await tab.shows("-1  0 GO");
  await tab.page.evaluate(() => Object.assign(window.machine, { joystick: "arrows" }).focus());
  await keyboard.down("ArrowLeft");
  await keyboard.press("ArrowUp");
  await keyboard.up("ArrowLeft");
  await keyboard.press("x");
  await keyboard.press("Numpad6");
  await keyboard.press("AltRight");
  await keyboard.press("Quote");
  await tab.shows(/GO 4+7+4+5x6+5ｹ$/m);
  await reads(tab.page.locator("windfall-machine .lamps"), "カナ");
});
