// The Examples menu and the Gallery panel. The programs themselves are tested in ../examples.
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { decode } from "fast-png";
import { expect, test } from "vitest";
import { takePictures } from "../../../tools/build/gallery.ts";
import { EXAMPLES } from "../../../web/examples/catalogue.ts";
import { EXAMPLES as JAPANESE_EXAMPLES } from "../../../web/examples/fm7/catalogue.ts";
import { EXAMPLES as TRAINER_EXAMPLES } from "../../../web/examples/tp801/catalogue.ts";
import { EXAMPLES as CHINESE_EXAMPLES } from "../../../web/examples/xmf1/catalogue.ts";
import { builtPath } from "../../support/built.ts";
import { folderWith } from "../../support/folders.ts";
import { PATIENCE, type Tab, useSite } from "../element/browser.ts";
import { layoutFaults, violations } from "./usable.ts";

const visit = useSite();

const card = (tab: Tab, name: string) => tab.page.getByRole("article", { name, exact: true });

async function openGallery(tab: Tab, menu = "Examples", item = "Gallery…"): Promise<void> {
  await tab.button(menu).click();
  await tab.button(item).click();
  const widths = () =>
    tab.page.locator(".gallery img").evaluateAll((all: HTMLImageElement[]) => all.map((image) => image.naturalWidth));
  await expect.poll(widths, PATIENCE).toEqual(EXAMPLES.map(() => 560));
}

test("the pictures are small, differ, come out the same each time, and are kept offline but not in embed.js", () => {
  const folder = folderWith();
  takePictures(folder);
  const [worker, embed] = ["sw.js", "embed.js"].map((name) => readFileSync(builtPath(`site/${name}`), "utf8"));
  const pictures = [...EXAMPLES, ...TRAINER_EXAMPLES, ...CHINESE_EXAMPLES, ...JAPANESE_EXAMPLES].map((id) => {
    const bytes = readFileSync(builtPath(`gallery/${id}.png`));
    expect(bytes.equals(readFileSync(`${folder}/${id}.png`)), id).toBe(true);
    expect(bytes.length, id).toBeLessThan(10_000);
    expect(decode(bytes).palette?.length, id).toBeGreaterThan(1);
    expect(worker).toMatch(new RegExp(`"assets/${id}-[\\w-]+\\.png"`));
    return bytes.toString("base64");
  });
  expect(new Set(pictures).size).toBe(readdirSync(folder).length);
  expect(pictures.filter((picture) => embed?.includes(picture))).toEqual([]);
});

test("a pupil tries an example, plays a game from the gallery, reads another, and goes back", async () => {
  const asked: string[] = [];
  const before = async (page) => page.on("request", (request) => asked.push(request.url()));
  const tab = await visit({ viewport: { width: 1366, height: 768 }, before });
  await tab.button("Examples").click();
  await tab.button(/^Guess my number/).click();
  await tab.shows("WHAT IS YOUR NAME?");
  await tab.page.keyboard.type("ada\n");
  await tab.shows("YOUR GUESS?");
  expect(asked.filter((url) => url.endsWith(".png"))).toEqual([]);

  await openGallery(tab);
  await card(tab, "Snake").getByRole("button", { name: "Run" }).press("Enter");
  await tab.shows("ESC: END.");
  // The keys must reach the game, and not press Run again.
  for (const key of ["Space", "ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft"]) await tab.page.keyboard.press(key);
  await tab.shows("OUCH!");
  await tab.button("Undo").click();
  await tab.shows("YOUR GUESS?");

  await card(tab, "Prime sieve").getByText("Try a change").click();
  expect(await card(tab, "Prime sieve").locator("code").innerText()).toBe("20 WIDE = 6");
  await card(tab, "Prime sieve").getByRole("button", { name: "Read the program" }).click();
  await tab.tells(/Loaded Prime sieve\..*20 WIDE = 6/);
  await tab.page.locator(".cm-content").getByText("THE SIEVE OF ERATOSTHENES").waitFor();
  await tab.script("HOME: PRINT WIDE: LIST 20\n");
  await tab.shows(/^0\n+ ?20 WIDE = 20/);
  await tab.page.getByRole("main").getByRole("button", { name: "Undo" }).click();
  await tab.shows("YOUR GUESS?");
});

test("on a phone, in Japanese, the gallery fits, and makes way for a game that is played by touch", async () => {
  const phone = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
  const tab = await visit({ ...phone, locale: "ja", bypassCSP: true, early: true });
  await openGallery(tab, "サンプル", "ギャラリー…");
  await card(tab, "にじ").locator("summary").tap();
  for (const colorScheme of ["light", "dark"] as const) {
    await tab.page.emulateMedia({ colorScheme });
    expect(await violations(tab)).toEqual([]);
  }
  expect(await layoutFaults(tab)).toEqual([]);
  const tooWide = (all: Element[]) => all.filter((part) => part.scrollWidth > part.clientWidth).length;
  expect(await tab.page.locator(".gallery .scrolling, .gallery article").evaluateAll(tooWide)).toBe(0);

  await card(tab, "ブロックくずし").getByRole("img").tap();
  await tab.shows("ESC: END.");
  await tab.button("ジョイスティック").tap();
  await tab.page.locator(".fire button").first().hover();
  await tab.page.mouse.down();
  await tab.shows(/^(?!.*ESC: END).*BALLS/s);
  await tab.page.mouse.up();

  await openGallery(tab, "サンプル", "ギャラリー…");
  const scrollTop = () => tab.page.locator(".gallery .scrolling").evaluate((list) => list.scrollTop);
  await expect.poll(scrollTop, PATIENCE).toBeGreaterThan(0);
});

test("the page that is one file has the pictures, and Lessons… leads on from the gallery", async () => {
  const tab = await visit({ at: pathToFileURL(builtPath("page/windfall.html")).href });
  await openGallery(tab);
  await tab.button("Examples").click();
  await tab.button("Lessons…").click();
  await tab.page.getByRole("complementary", { name: "Learn" }).waitFor();
});
