/** How fast the TP801 runs, in Node and in Chromium. */
import { createMachine, MACHINES, type Machine } from "../../web/emulator/index.ts";
import { type Report, readInput } from "./figures.ts";
import { reportTimesReal } from "./times-real.ts";

const MIN_TIMES_REAL = 50;

/** Each is code for 2000H. */
const PROGRAMS = {
  // The monitor's own loop, which lights the digits and looks for a key.
  prompt: "C3 AE 00",
  // Decimal sums and block copies.
  sums: "21 00 22 06 00 7E 88 27 77 2C 10 F9 11 00 23 01 00 01 ED B0 18 EA",
  // A thousand interrupts a second, each of which writes to port A, while the program writes to the display.
  ports:
    "3E 0F D3 82 3E 20 ED 47 ED 5E 3E 20 D3 84 3E 85 D3 84 3E 7D D3 84 FB 3C D3 88 D3 8C 18 F9 00 00 22 20 D3 80 FB ED 4D",
};

/** It is also sent to the page, so it may use nothing from outside itself. */
function start(machine: Machine, code: string): boolean {
  machine.powerCycle();
  machine.poke(
    0x2000,
    code.split(" ").map((byte) => Number.parseInt(byte, 16)),
  );
  machine.type("2000G");
  machine.run(5 * machine.description.clockHz);
  const isInMonitor = machine.registers.pc < 0x2000;
  return machine.pendingKeys === 0 && isInMonitor === code.startsWith("C3");
}

export const reportTrainer: Report = async () => {
  const { files } = MACHINES.tp801;
  const [wasm, rom] = [readInput(`build/wasm/${files.wasm}`), readInput(`build/roms/${files.rom}`)];
  const machine = await createMachine({ id: "tp801", wasm, rom, charset: new Uint8Array() });
  return reportTimesReal(machine, PROGRAMS, start, MIN_TIMES_REAL);
};
