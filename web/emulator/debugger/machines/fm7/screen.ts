/** From a dot of the screen to the three bytes that make it. */
import { type Id, say } from "../../../../locales/fm7-inside/index.ts";
import type { Machine } from "../../../machine.ts";
import type { Dot, Screen } from "../../anatomy.ts";
import { NUMBERS } from "../../cpu/mc6809-operands.ts";
import { written } from "../../numbers.ts";

export const SUB_BANK = 1;
export const PLANES = ["blue", "red", "green"] as const;
const PLANE_SIZE = 0x4000;
const PALETTE = 0xfd38;
const [WIDTH, HEIGHT] = [640, 200];

export const isPlaneHidden = (machine: Machine, plane: number): boolean =>
  ((machine.line("planes") >> (4 + plane)) & 1) === 1;

/** The byte on show is that of the first plane in which the dot is set. */
function dotAt(machine: Machine, x: number, y: number): Dot {
  const offset = (y * WIDTH + x) >> 3;
  const ownBits = 0x80 >> (x & 7);
  const vram = machine.readBank(SUB_BANK, offset, 2 * PLANE_SIZE + 1);
  const bits = PLANES.map((_, plane) => Number(((vram[plane * PLANE_SIZE] ?? 0) & ownBits) !== 0));
  const number = bits.reduce((sum, bit, plane) => sum + (isPlaneHidden(machine, plane) ? 0 : bit << plane), 0);
  const plane = Math.max(bits.indexOf(1), 0);
  const words = PLANES.flatMap((name, each) => [
    [name, bits[each]],
    [`${name}At`, written(NUMBERS, each * PLANE_SIZE + offset)],
  ]);
  const colour = say(`colour_${machine.peek(PALETTE + number) & 7}` as Id);
  return {
    area: { x, y, width: 1, height: 1 },
    byteArea: { x: x & ~7, y, width: 8, height: 1 },
    address: plane * PLANE_SIZE + offset,
    bank: SUB_BANK,
    value: vram[plane * PLANE_SIZE] ?? 0,
    ownBits,
    mode: say("inPlane", { plane: say(`region_${PLANES[plane] ?? "blue"}`) }),
    place: say("place", { x, y }),
    meaning: say("meaning", { ...Object.fromEntries(words), number, colour }),
  };
}

export const SCREEN: Screen = { width: WIDTH, height: HEIGHT, partsOfDot: () => 1, dotAt };
