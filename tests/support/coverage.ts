// When `WINDFALL_COVERAGE` names a folder, each process keeps a file there: 65,536 bytes, with a 1
// at each ROM address where one of its machines began an instruction.
import { randomUUID } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Machine } from "../../web/emulator/index.ts";

const folder = process.env.WINDFALL_COVERAGE;
const name = `${randomUUID()}.bin`;
const merged = new Uint8Array(0x10000);

/**
 * Returns a function to call after each run. A test runner may end its workers without warning, so
 * the file is written whenever there is something new for it.
 */
export function recordCoverage(machine: Machine): () => void {
  if (!folder) return () => {};
  mkdirSync(folder, { recursive: true });
  const table = machine.debug.startCoverage();
  return () => {
    let grew = false;
    for (let address = table.indexOf(1); address >= 0; address = table.indexOf(1, address + 1)) {
      grew ||= merged[address] === 0;
      merged[address] = 1;
    }
    table.fill(0);
    if (grew) writeFileSync(join(folder, name), merged);
  };
}
