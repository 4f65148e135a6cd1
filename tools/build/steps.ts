/** The parts of the product, and what each is made from. */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { KANJI_FILE } from "../../web/emulator/families/fm7/kanji.ts";
import { withLock } from "../setup/lock.ts";
import { provideCc65, providePasmo } from "../setup/programs.ts";
import { run, ScriptError } from "../setup/shell.ts";
import { assembleCharset, assembleIIeCharset } from "./charset.ts";
import { buildWasm, WASM_FOLDER } from "./cmake.ts";
import { makeIfStale, type Step } from "./incremental.ts";
import { RELEASED_FOLDER } from "./released.ts";
import { buildSite, vite } from "./site.ts";

const CHARSET_DRAWING = "roms/charset/apple2.txt";
const CHARSET_IMAGE = "build/roms/apple2-charset.bin";
const IIE_DRAWING = "roms/charset/apple2e.txt";
const IIE_IMAGE = "build/roms/apple2e-charset.bin";
const XMF_IMAGE = "build/roms/xmf1-charset.bin";
const XMF_LARGE_FONT = "build/roms/xmf1-print.bin";
const KANJI_IMAGE = `build/roms/${KANJI_FILE}`;
const MANIFESTS = readdirSync("roms").filter((name) => name.endsWith(".json"));
const FIRMWARE = [...MANIFESTS.map((manifest) => basename(manifest, ".json")), "tp801"].flatMap((name) =>
  ["rom", "entries.json", "entries.bin", "map.json"].map((ending) => `build/roms/${name}.${ending}`),
);
const RELEASED = readdirSync(RELEASED_FOLDER).filter((name) => name.endsWith(".rom"));
const FROZEN = RELEASED.map((name) => `build/roms/${name}`);
const MODULES = [
  "apple2.wasm",
  "apple2e.wasm",
  "xmf1.wasm",
  "tp801.wasm",
  "fm7.wasm",
  "windfall-sdl.js",
  "windfall-sdl.wasm",
].map((name) => `${WASM_FOLDER}/${name}`);
const LISTINGS = readdirSync("web/examples")
  .filter((name) => name.endsWith(".bas"))
  .map((name) => `web/examples/${name}`);
const PICTURES = "build/gallery";

/** In the order in which they are built. */
const STEPS: Record<string, Step> = {
  charset: {
    title: "the character set",
    inputs: [CHARSET_DRAWING, IIE_DRAWING, "tools/build/charset.ts"],
    outputs: [CHARSET_IMAGE, IIE_IMAGE],
    async make() {
      mkdirSync(dirname(CHARSET_IMAGE), { recursive: true });
      const capitals = readFileSync(CHARSET_DRAWING, "utf8");
      writeFileSync(CHARSET_IMAGE, assembleCharset(capitals));
      writeFileSync(IIE_IMAGE, assembleIIeCharset(capitals, readFileSync(IIE_DRAWING, "utf8")));
    },
  },
  hanzi: {
    title: "the Chinese fonts and dictionaries",
    inputs: [IIE_IMAGE, "tools/hanzi", "tools/setup/hanzi.ts", "web/emulator/hanzi"],
    outputs: [XMF_IMAGE, XMF_LARGE_FONT],
    async make() {
      const { data, largeFont } = await (await import("../hanzi/image.ts")).makeHanziImages();
      writeFileSync(XMF_IMAGE, Buffer.concat([readFileSync(IIE_IMAGE), data]));
      writeFileSync(XMF_LARGE_FONT, largeFont);
    },
  },
  kanji: {
    title: "the Kanji ROM",
    inputs: ["tools/hanzi/font.ts", "tools/hanzi/kanji.ts", "tools/setup/hanzi.ts"],
    outputs: [KANJI_IMAGE],
    async make() {
      mkdirSync(dirname(KANJI_IMAGE), { recursive: true });
      writeFileSync(KANJI_IMAGE, await (await import("../hanzi/kanji.ts")).makeKanjiRom());
    },
  },
  roms: {
    title: "the firmware",
    inputs: ["roms", "tools/rom", "web/emulator/assembler", "web/emulator/debugger/cpu"],
    outputs: [...FIRMWARE, ...FROZEN],
    async make() {
      await provideCc65();
      for (const manifest of MANIFESTS) await run("tsx", ["tools/rom/build.ts", "--manifest", `roms/${manifest}`]);
      await run("tsx", ["tools/rom/z80.ts", await providePasmo(), "roms/tp801", "build/roms/tp801"]);
      for (const name of RELEASED) copyFileSync(`${RELEASED_FOLDER}/${name}`, `build/roms/${name}`);
    },
  },
  wasm: {
    title: "the emulator",
    inputs: ["src", "CMakeLists.txt", "emscripten.cmake"],
    outputs: MODULES,
    make: buildWasm,
  },
  cli: {
    title: "the windfall command",
    inputs: ["web/cli", "web/emulator", "web/locales", "package.json", "package-lock.json"],
    outputs: ["build/cli"],
    make: () => vite("web/cli/vite.config.ts"),
  },
  gallery: {
    title: "the gallery's pictures",
    inputs: [
      ...LISTINGS,
      "web/examples/catalogue.ts",
      "web/examples/fm7",
      "web/examples/tp801",
      "web/examples/xmf1",
      "web/emulator",
      "tools/gallery",
      "tools/build/gallery.ts",
      "package-lock.json",
      CHARSET_IMAGE,
      XMF_IMAGE,
      KANJI_IMAGE,
      ...FIRMWARE,
      ...MODULES,
    ],
    outputs: [PICTURES],
    // Imported here, so that a build with nothing to do does not load the emulator.
    make: async () => (await import("./gallery.ts")).takePictures(PICTURES),
  },
  site: {
    title: "the site",
    inputs: [
      "web",
      "LICENSE",
      "NOTICES.txt",
      "package-lock.json",
      "tools/build/large-files.ts",
      "tools/build/site.ts",
      CHARSET_IMAGE,
      IIE_IMAGE,
      XMF_IMAGE,
      XMF_LARGE_FONT,
      KANJI_IMAGE,
      ...FIRMWARE,
      ...FROZEN,
      ...MODULES,
      PICTURES,
    ],
    outputs: ["build/site", "build/page"],
    make: buildSite,
  },
  types: {
    title: "the element's types",
    inputs: ["web/element", "web/emulator", "web/locales", "package-lock.json"],
    outputs: ["build/types"],
    make: () => run("tsc", ["--project", "web/element/tsconfig.types.json"]),
  },
};

/** Brings the named parts up to date, or all of them. */
export async function build(parts: string[] = []): Promise<void> {
  const unknown = parts.find((part) => !Object.hasOwn(STEPS, part));
  if (unknown) throw new ScriptError(`There is no part "${unknown}". The parts are ${Object.keys(STEPS).join(", ")}.`);
  for (const [name, step] of Object.entries(STEPS)) {
    if (parts.length > 0 && !parts.includes(name)) continue;
    await withLock(`build/stamps/${name}.lock`, () => makeIfStale(step, `build/stamps/${name}`));
  }
}
