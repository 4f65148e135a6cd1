/** What a browser with an empty cache really requests before the machine shows its prompt. */
import { gzipSync } from "node:zlib";
import type { BrowserContextOptions } from "playwright-core";
import { ScriptError } from "../setup/shell.ts";
import { missed, type Report } from "./figures.ts";
import { type OpenSite, withSite } from "./site.ts";

const MAX_BYTES = 110_000;
/** With its fonts. */
const MAX_XMF_BYTES = 600_000;
/** Without its Kanji ROM. */
const MAX_FM7_BYTES = 200_000;

interface LoadedFile {
  path: string;
  gzippedBytes: number;
}

/** Asks the server again, because the browser does not keep the body of a preloaded file. */
async function weigh(url: string, siteUrl: string): Promise<LoadedFile> {
  const response = url.startsWith(siteUrl) ? await fetch(url) : undefined;
  if (!response?.ok) throw new ScriptError(`The page asked for ${url}, which is not part of the site.`);
  return { path: new URL(url).pathname, gzippedBytes: gzipSync(await response.arrayBuffer()).length };
}

export async function firstLoad(
  { browser, url }: OpenSite,
  visitor: BrowserContextOptions = {},
  at = "",
): Promise<LoadedFile[]> {
  const page = await browser.newPage(visitor);
  const urls: string[] = [];
  page.on("request", (request) => urls.push(request.url()));
  await page.goto(url + at);
  await page.waitForFunction(() =>
    /(\]|Ready)$/.test(document.querySelector("windfall-machine")?.screenText?.() ?? ""),
  );
  return Promise.all(urls.filter((each) => each.startsWith("http")).map((each) => weigh(each, url)));
}

export const reportFirstLoad: Report = () =>
  withSite(async (site) => {
    const weightOf = (all: LoadedFile[]) => all.reduce((sum, file) => sum + file.gzippedBytes, 0);
    const files = await firstLoad(site);
    const total = weightOf(files);
    const phone = { locale: "ja", hasTouch: true, isMobile: true };
    const heaviest = weightOf(await firstLoad(site, phone));
    const ofXmf = weightOf(await firstLoad(site, phone, "?machine=xmf1"));
    const ofFm7 = weightOf(await firstLoad(site, phone, "?machine=fm7"));
    console.log("Bytes requested before the prompt, each file gzipped:");
    for (const { path, gzippedBytes } of [
      ...files,
      { path: "in all", gzippedBytes: total },
      { path: "on a phone, in Japanese", gzippedBytes: heaviest },
      { path: "the same for the XMF-I", gzippedBytes: ofXmf },
      { path: "the same for the FM-7", gzippedBytes: ofFm7 },
    ]) {
      console.log(`${gzippedBytes.toLocaleString("en").padStart(9)}  ${path}`);
    }
    return missed({
      "The first load is over 110 kB.": Math.max(total, heaviest) > MAX_BYTES,
      "The XMF-I's first load is over 600 kB.": ofXmf > MAX_XMF_BYTES,
      "The FM-7's first load is over 200 kB.": ofFm7 > MAX_FM7_BYTES,
    });
  });
