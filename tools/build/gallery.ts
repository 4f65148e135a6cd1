/** The gallery's pictures: each program is run and played, and its screen is saved. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { encode } from "fast-png";
import { createMachineSync, type Frame, MACHINES, type Machine } from "../../web/emulator/index.ts";
import { EXAMPLES } from "../../web/examples/catalogue.ts";
import { EXAMPLES as JAPANESE_EXAMPLES } from "../../web/examples/fm7/catalogue.ts";
import { EXAMPLES as TRAINER_EXAMPLES } from "../../web/examples/tp801/catalogue.ts";
import { EXAMPLES as CHINESE_EXAMPLES } from "../../web/examples/xmf1/catalogue.ts";
import { CHINESE_SCENES, chineseSitting } from "../gallery/chinese.ts";
import { JAPANESE_SCENES, JapaneseSitting } from "../gallery/japanese.ts";
import { SCENES } from "../gallery/scenes.ts";
import { listingOf, Sitting } from "../gallery/sitting.ts";
import { sourceOf, TRAINER_SCENES, TrainerSitting } from "../gallery/trainer.ts";

const { files } = MACHINES.apple2plus;
const MOST_COLOURS = 256;
/** Lines are doubled, so that a browser blurs them less. */
const LINE_HEIGHT = 2;

/** The colour monitor shows few colours, so a palette keeps the file small. */
function pngOf({ pixels, width, height }: Frame, lineHeight = LINE_HEIGHT): Uint8Array {
  const colours = new Map<number, number>();
  const palette: number[][] = [];
  const words = new Uint32Array(pixels.buffer, pixels.byteOffset, width * height);
  const dots = Uint8Array.from(words, (word, at) => {
    if (!colours.has(word)) colours.set(word, palette.push([...pixels.subarray(at * 4, at * 4 + 3)]) - 1);
    return colours.get(word) ?? 0;
  });
  if (palette.length > MOST_COLOURS)
    throw new Error(`A picture has ${palette.length} colours: too many for a palette.`);
  const data = new Uint8Array(dots.length * lineHeight);
  for (let row = 0; row < height * lineHeight; row++) {
    const from = Math.floor(row / lineHeight) * width;
    data.set(dots.subarray(from, from + width), row * width);
  }
  return encode({ width, height: height * lineHeight, data, palette, channels: 1, depth: 8 }, { zlib: { level: 9 } });
}

/** The TP801's digits are drawn far larger than a card shows them. */
function halved(frame: Frame): Frame {
  const [width, height] = [frame.width / 2, frame.height / 2];
  const dots = new Uint32Array(frame.pixels.buffer, frame.pixels.byteOffset, frame.width * frame.height);
  const kept = dots.filter((_, at) => at % 2 === 0 && Math.floor(at / frame.width) % 2 === 0);
  return { ...frame, width, height, pixels: new Uint8ClampedArray(kept.buffer) };
}

export function takePictures(folder: string): void {
  const parts = {
    wasm: new WebAssembly.Module(readFileSync(`build/wasm/${files.wasm}`)),
    rom: readFileSync(`build/roms/${files.rom}`),
    charset: readFileSync(`build/roms/${files.charset}`),
  };
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const photograph = (id: string, machine: Machine) => {
    machine.setMonitor("colour");
    machine.redraw();
    writeFileSync(`${folder}/${id}.png`, pngOf(machine.frame()));
  };
  for (const id of EXAMPLES) {
    const machine = createMachineSync({ ...parts, monitor: "none" });
    SCENES[id](new Sitting(machine, listingOf(id)));
    photograph(id, machine);
  }
  for (const id of CHINESE_EXAMPLES) {
    const sitting = chineseSitting(listingOf(`xmf1/${id}`));
    CHINESE_SCENES[id](sitting);
    photograph(id, sitting.machine);
  }
  for (const id of JAPANESE_EXAMPLES) {
    const sitting = new JapaneseSitting(listingOf(`fm7/${id}`));
    JAPANESE_SCENES[id](sitting);
    photograph(id, sitting.machine);
  }
  for (const id of TRAINER_EXAMPLES) {
    const sitting = new TrainerSitting(sourceOf(id));
    TRAINER_SCENES[id](sitting);
    writeFileSync(`${folder}/${id}.png`, pngOf(halved(sitting.machine.frame()), 1));
  }
}
