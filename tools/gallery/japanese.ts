/** An FM-7 with one of its examples running, and how each is brought to the moment of its picture. */
import { readFileSync } from "node:fs";
import { fitKanji, KANJI_FILE } from "../../web/emulator/families/fm7/kanji.ts";
import { createMachineSync, MACHINES } from "../../web/emulator/index.ts";
import { FM7, readVariable } from "../../web/emulator/lesson/fm7/terminal.ts";
import type { JapaneseExampleId } from "../../web/examples/fm7/catalogue.ts";
import { answer } from "./chinese.ts";
import { Sitting } from "./sitting.ts";

const { files } = MACHINES.fm7;
/** In saucers.bas: the row that a shot starts from, how far it rises in a move, and the middles of the two shapes. */
const [MUZZLE, RISE, GUN_MIDDLE, SAUCER_MIDDLE] = [156, 12, 31, 40];

let wasm: WebAssembly.Module | undefined;

export class JapaneseSitting extends Sitting {
  constructor(listing: string) {
    wasm ??= new WebAssembly.Module(readFileSync(`build/wasm/${files.wasm}`));
    const rom = readFileSync(`build/roms/${files.rom}`);
    const machine = createMachineSync({ id: "fm7", wasm, rom, charset: new Uint8Array(), monitor: "none" });
    fitKanji(machine, readFileSync(`build/roms/${KANJI_FILE}`));
    super(machine, listing);
  }

  override variable(name: string): number {
    return Number(readVariable(this.machine, name) ?? 0);
  }

  /** Of a dot, as the palette shows it. */
  override colourAt(x: number, y: number): number {
    return FM7.graphicsOnShow(this.machine)?.dot(x, y) ?? 0;
  }
}

/** Waits for a game to offer itself, and presses Space. */
export const begin = (s: JapaneseSitting): JapaneseSitting => s.untilShown("SPACE:").wait(0.2).press("SPACE").wait(0.3);

/** Stands still, and fires when the shot and the saucer will meet. */
export function gunner(s: JapaneseSitting): () => void {
  return () => {
    const moves = Math.ceil((MUZZLE - RISE - s.variable("UY")) / RISE) + 1;
    const miss = s.variable("UX") + SAUCER_MIDDLE + moves * s.variable("UV") - s.variable("X") - GUN_MIDDLE;
    if (s.variable("MY") === 0 && Math.abs(miss) < 12) s.press("SPACE").wait(0.15);
  };
}

export const JAPANESE_SCENES: Record<JapaneseExampleId, (sitting: JapaneseSitting) => unknown> = {
  fuji: (s) => answer(s),
  sakura: (s) => s.untilShown("IZAYA").wait(1),
  ripples: (s) => s.untilShown("REVERSE").wait(0.3),
  saucers(s) {
    begin(s).until(() => s.variable("HITS") === 2, { play: gunner(s) });
    s.until(() => s.variable("MY") > 0, { play: gunner(s) }).wait(0.1);
  },
  maze: (s) => answer(answer(begin(s)), " ".repeat(24)),
  readings: (s) => answer(begin(s)),
};
