/** How fast the FM-7 runs, in Node and in Chromium. */
import { createMachine, MACHINES, type Machine } from "../../web/emulator/index.ts";
import { type Report, readInput } from "./figures.ts";
import { reportTimesReal } from "./times-real.ts";

const MIN_TIMES_REAL = 15;

const PROGRAMS = {
  prompt: "",
  // The sub processor has nothing to do.
  sums: "10 A=SIN(RND)*SQR(2):GOTO 10\nRUN\n",
  // The sub processor fills boxes while the main one does sums, and the PSG plays.
  both: `10 SOUND 7,56:SOUND 8,9:SOUND 0,99
20 LINE(0,0)-(RND*639,199),XOR,7,BF:FOR I=1 TO 65:A=SIN(RND):NEXT:GOTO 20\nRUN\n`,
  // Neither ever waits: each counts in its own memory, and the sub processor in all of VRAM.
  code: `10 FOR I=0 TO 61:READ A$:POKE &H5000+I,VAL("&H"+A$):NEXT:EXEC &H5000
20 DATA 8E,50,18,AD,9F,FB,FA,8E,60,00,6C,80,8C,70,00,26,F9,20,F4,0,0,0,0,0
30 DATA 10,0,50,20,0,1E,0,0,0,0,3F,0,0,0,0,0,0,0,0,93,D3,8F,90
40 DATA 8E,0,0,6C,80,8C,C0,0,26,F9,20,F4,0,0,0\nRUN\n`,
};

/** It is also sent to the page, so it may use nothing from outside itself. */
function start(machine: Machine, keys: string): boolean {
  const { clockHz } = machine.description;
  machine.powerCycle();
  machine.type(keys);
  return machine.runUntilWaiting(10 * clockHz) === (keys === "") && machine.pendingKeys === 0;
}

export const reportFm7: Report = async () => {
  const { files } = MACHINES.fm7;
  const [wasm, rom] = [readInput(`build/wasm/${files.wasm}`), readInput(`build/roms/${files.rom}`)];
  const machine = await createMachine({ id: "fm7", wasm, rom, charset: new Uint8Array() });
  return reportTimesReal(machine, PROGRAMS, start, MIN_TIMES_REAL);
};
