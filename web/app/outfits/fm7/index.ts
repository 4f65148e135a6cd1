/** The page around an FM-7. */
import { loadBuiltFile } from "../../../element/loader.ts";
import { GLYPHS } from "../../../emulator/families/fm7/characters.ts";
import { KANJI_FILE } from "../../../emulator/families/fm7/kanji.ts";
import { reword } from "../../../locales/catalogue.ts";
import { WORDS } from "../../../locales/fm7-page/index.ts";
import type { Outfit } from "../types.ts";
import { examples, gallery } from "./examples.ts";
import { shelf } from "./shelf.ts";
import "./page.css";

const SETTLING_MS = 5000;
const [DELETE, BREAK] = [0x7f, 0x200];

reword(WORDS);

export const outfit: Outfit = {
  groups: {
    editor: ["editor", "assembly"],
    debugger: ["trace", "processor", "inside"],
    lessons: ["lesson", "gallery", "author", "marking"],
    desk: ["work", "versions", "files", "box", "printer", "keys"],
  },
  shelf,
  examples,
  gallery,
  // Its RGB monitor has no television's blur, so the two would be the same.
  monitors: ["television", "green", "amber", "white"],
  faceOf: (key) => (key === BREAK ? "BREAK" : key > 0x20 && key !== DELETE ? GLYPHS[key] : undefined),
  // Kept by the browser, it is there offline.
  settle: () => setTimeout(() => loadBuiltFile(KANJI_FILE).catch(() => {}), SETTLING_MS),
};
