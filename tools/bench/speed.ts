/** How fast the page's own WebAssembly runs an endless BASIC program, with every frame decoded for a television. */
import { readFileSync } from "node:fs";
import { createMachine, MACHINES } from "../../web/emulator/index.ts";
import { ScriptError } from "../setup/shell.ts";

export const WORKLOADS = {
  calc: "10 FOR I=1 TO 1000\n20 X=SQR(I)*SIN(I)\n30 NEXT:GOTO 10\nRUN\n",
  draw: "10 HGR2\n20 HCOLOR=RND(1)*8:HPLOT RND(1)*279,0 TO RND(1)*279,191\n30 GOTO 20\nRUN\n",
};

const WARM_UP_MS = 500;
const MEASURE_MS = 2000;
const { files } = MACHINES.apple2plus;

/** Returns emulated MHz. */
export async function measureSpeed(rom: Uint8Array, keys: string): Promise<number> {
  const machine = await createMachine({
    wasm: readFileSync(`build/wasm/${files.wasm}`),
    charset: readFileSync(`build/roms/${files.charset}`),
    rom,
    monitor: "television",
  });
  machine.type(keys);
  machine.setSampleRate(48_000);

  const runFor = (milliseconds: number) => {
    const startCycles = machine.cycles;
    const start = performance.now();
    while (performance.now() - start < milliseconds) {
      machine.run(machine.description.frameCycles);
      machine.frame();
      machine.takeSound();
    }
    return (machine.cycles - startCycles) / (performance.now() - start) / 1000;
  };
  runFor(WARM_UP_MS);
  const megahertz = runFor(MEASURE_MS);
  if (machine.pendingKeys > 0 || machine.waitingForKey || machine.jammed) {
    throw new ScriptError(`The program is not running. The screen:\n${machine.screenText().join("\n")}`);
  }
  return megahertz;
}
