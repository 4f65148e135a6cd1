import { describe, expect, it } from "vitest";
import type { Tape } from "../../../../../web/emulator/drives.ts";
import { tokeniseListing } from "../../../../../web/emulator/listing/index.ts";
import {
  readWav,
  suggestCommand,
  tapeOfBasic,
  tapeOfRecords,
  tapeRecords,
  writeWav,
} from "../../../../../web/emulator/media/tape/index.ts";
import { boot, type Rig } from "../../../../support/rig.ts";

const LISTING = "10 GOTO 30\n20 STOP\n30 PRINT 6 * 7\n";
const PROGRAM = tokeniseListing("", LISTING).bytes;

/** Through a WAV file, with the keys that are suggested. */
function play(recorded: Tape): Rig {
  const tape = readWav("tape.wav", writeWav(recorded));
  const rig = boot();
  rig.machine.drives.insert("tape", tape);
  return rig.type(suggestCommand(tape) ?? "");
}

describe("a tape in the machine", () => {
  it.each([false, true])("loads and starts a BASIC program, with run %s", (run) => {
    const screen = play(tapeOfBasic(PROGRAM, { run })).screen();
    expect([screen.includes("42"), screen.includes("]RUN")]).toEqual([true, !run]);
  });

  it("loads what SAVE recorded", () => {
    const saver = boot().type(`${LISTING}SAVE\n`).run(3_000_000);
    const tape = saver.machine.drives.takeRecording() as Tape;
    expect(tapeRecords(tape)[1]?.bytes.subarray(0, PROGRAM.length)).toEqual(PROGRAM);
    expect(play(tape).screen()).toContain("42");
  });

  it("loads and starts machine code where its jumps show that it belongs", () => {
    // JSR $6004, RTS, and there: LDA #$2A, STA $06, RTS.
    const code = Uint8Array.of(0x20, 0x04, 0x60, 0x60, 0xa9, 0x2a, 0x85, 0x06, 0x60);
    expect(play(tapeOfRecords([code])).peek(6)).toBe(42);
  });

  it("loads a shape table", () => {
    const table = Uint8Array.of(1, 0, 4, 0, 0x2d, 0x36, 0);
    const rig = play(tapeOfRecords([Uint8Array.of(table.length - 1, 0), table]));
    expect(rig.read(rig.peekWord(0xe8), table.length)).toEqual(table);
  });

  it("has no command for Integer BASIC", () => {
    expect(suggestCommand(tapeOfRecords([Uint8Array.of(5, 0), Uint8Array.of(5, 20, 0, 0x51, 1)]))).toBeUndefined();
  });
});
