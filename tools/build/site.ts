/** The site with its service worker, the script for other sites, and the page that is all one file. */
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { KANJI_FILE } from "../../web/emulator/families/fm7/kanji.ts";
import { LARGE_FONT_FILE } from "../../web/emulator/families/xmf1/system.ts";
import { DEFAULT_MACHINE, MACHINES } from "../../web/emulator/machines.ts";
import { run } from "../setup/shell.ts";
import { BESIDE_EMBED } from "./large-files.ts";

const SITE = "build/site";
/** Where `web/vite.whole.config.ts` leaves its bundles. */
const BUNDLES = "build/bundles";
const PAGE = "build/page";
/** The licences of the fonts and data, which must go wherever those do. */
const NOTICES = "NOTICES.txt";

const MANIFEST = {
  name: "Windfall",
  description: "An Apple II in a web page",
  start_url: "./",
  scope: "./",
  display: "standalone",
  background_color: "#f6f0e4",
  theme_color: "#2a231d",
  icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
};

export function vite(config: string, mode = "production"): Promise<void> {
  return run("vite", ["build", "--config", config, "--mode", mode, "--logLevel", "warn"]);
}

function sha256(content: string | Uint8Array): string {
  return `sha256-${createHash("sha256").update(content).digest("base64")}`;
}

async function bundle(name: "embed" | "page" | "worker"): Promise<string> {
  await vite("web/vite.whole.config.ts", name);
  return readFileSync(`${BUNDLES}/${name}.js`, "utf8");
}

/** The files that only other machines need, which are cached when they are first used. */
function isOfAnotherMachine(asset: string): boolean {
  const name = asset.replace(/^assets\/(.*)-[\w-]{8}(\.\w+)$/, "$1$2");
  if (name === LARGE_FONT_FILE || name === KANJI_FILE) return true;
  const owners = Object.values(MACHINES).filter(({ files }) => Object.values<string>(files).includes(name));
  return owners.length > 0 && !owners.some(({ id }) => id === DEFAULT_MACHINE);
}

/** Lists what `site` now holds in a service worker, which thereby changes whenever the site does. */
export function writeServiceWorker(site: string, code = readFileSync(`${BUNDLES}/worker.js`, "utf8")): void {
  const assets = readdirSync(`${site}/assets`).map((name) => `assets/${name}`);
  const hash = (name: string) => sha256(readFileSync(`${site}/${name}`));
  const files = [
    // Some hosts add to a page, so that alone is checked by the script that it names.
    ...["index.html", "manifest.webmanifest", "icon.svg"].map((url) => ({ url, revision: hash(url) })),
    ...assets.filter((url) => !isOfAnotherMachine(url)).map((url) => ({ url, revision: null, integrity: hash(url) })),
  ];
  const script = /assets\/index-[\w-]+\.js/.exec(readFileSync(`${site}/index.html`, "utf8"))?.[0];
  writeFileSync(`${site}/sw.js`, `self.WINDFALL_SITE=${JSON.stringify({ files, script })};\n${code}`);
}

/** The site's own page, with its script, style and icon inside it, and a policy that allows just those. */
function wholePage(code: string): string {
  // The HTML parser would act on these, or change them. They stand only in strings and patterns.
  const escaped = (character: string) => `\\x${character.charCodeAt(0).toString(16).padStart(2, "0")}`;
  const script = code.replace(/<(?=!--|\/?script)|(?![\n\t])\p{Cc}/giu, escaped);
  const style = readFileSync(`${BUNDLES}/page.css`, "utf8");
  const icon = `data:image/svg+xml;base64,${readFileSync("web/app/icon.svg").toString("base64")}`;
  return readFileSync("web/index.html", "utf8")
    .replace("script-src 'self'", `style-src '${sha256(style)}'; script-src '${sha256(script)}'`)
    .replace(/<link rel="manifest".*/, '<meta name="windfall-link" content="" />')
    .replace("./app/icon.svg", icon)
    .replace("</html>", () => `<!--\n${readFileSync(NOTICES, "utf8")}-->\n</html>`)
    .replace(/<link rel="stylesheet".*/, () => `<style>${style}</style>`)
    .replace(/<script type="module" src=.*/, () => `<script type="module">${script}</script>`);
}

async function writeEmbed(): Promise<void> {
  const credit = `/*! Windfall. ${NOTICES}, beside this file, has the licences of its fonts and data. */\n`;
  // Without the byte order mark, a classic script is read in the encoding of the page that names it.
  writeFileSync(`${SITE}/embed.js`, `\ufeff${credit}${await bundle("embed")}`);
  for (const file of BESIDE_EMBED) {
    const url = `data:application/octet-stream;base64,${readFileSync(`build/roms/${file}`, "base64")}`;
    writeFileSync(`${SITE}/embed-${file}.js`, `${credit}document.currentScript.dataset.file="${url}";\n`);
  }
}

export async function buildSite(): Promise<void> {
  await vite("web/vite.config.ts");
  writeFileSync(`${SITE}/manifest.webmanifest`, JSON.stringify(MANIFEST));
  copyFileSync("web/app/icon.svg", `${SITE}/icon.svg`);
  writeServiceWorker(SITE, await bundle("worker"));
  copyFileSync(NOTICES, `${SITE}/${NOTICES}`);
  await writeEmbed();
  mkdirSync(PAGE, { recursive: true });
  writeFileSync(`${PAGE}/windfall.html`, wholePage(await bundle("page")));
}
