/** The native build and the WebAssembly one give the same state, picture and sound. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { buildNative, NATIVE_FOLDER } from "../../../tools/build/cmake.ts";
import { MACHINES } from "../../../web/emulator/machines.ts";
import { floppyFromSectors } from "../../../web/emulator/media/disk/encode.ts";
import { builtPath, newMachine } from "../../support/built.ts";
import { workImage } from "../../support/disks.ts";
import { makeDisk } from "../../support/fm7.ts";
import { LEFT, tone } from "../../support/mockingboard.ts";

const VERBS = { powerOn: 0, fitCard: 1, track: 2, event: 3, look: 4 };
const BOARDS = ["apple2plus", "apple2e", "xmf1"];
const SAMPLE_RATE = 44_100;
const built = (name) => readFileSync(builtPath(`roms/${name}`));

beforeAll(() => buildNative("replay"));

/** A machine with the disk in each floppy drive, which notes what it is told as the commands of tests/src/host/replay.c. */
function recorded(id, floppy) {
  const { files } = MACHINES[id];
  const charset = files.charset ? built(files.charset) : new Uint8Array();
  const machine = newMachine({ id, charset, monitor: "television" });
  const [commands, looks] = [[], []];
  const note = (verb, [a = 0, b = 0, c = 0], bytes = new Uint8Array()) =>
    commands.push(new Uint8Array(Uint32Array.of(VERBS[verb], machine.cycles, a, b, c, bytes.length).buffer), bytes);
  const { core } = machine.workings;
  const real = core.exports;
  core.exports = {
    ...real,
    sendEvent(cycle, ...fields) {
      note("event", fields);
      real.sendEvent(cycle, ...fields);
    },
    fitCard(slot, kind, size) {
      note("fitCard", [slot, kind], core.transfer.slice(0, size));
      return real.fitCard(slot, kind, size);
    },
  };
  const firmware = Buffer.concat([built(files.rom), charset]);
  note("powerOn", [built(files.rom).length, SAMPLE_RATE, machine.description.clockHz], firmware);
  machine.setSampleRate(SAMPLE_RATE);
  for (const [number, drive] of ["floppy1", "floppy2"].entries()) {
    floppy.map.forEach((index, quarter) => {
      const track = floppy.tracks[index];
      if (track) note("track", [number, quarter, track.bitCount], track.bits);
    });
    machine.drives.insert(drive, floppy);
  }
  const look = () => {
    note("look", []);
    const [state, { pixels }] = [machine.snapshot({ withMedia: false }), machine.frame()];
    looks.push(state, Buffer.from(pixels), new Uint8Array(machine.takeSound().slice().buffer));
  };
  const compare = () => {
    const native = execFileSync(`${NATIVE_FOLDER}/replay`, [id], {
      input: Buffer.concat(commands),
      maxBuffer: 2 ** 28,
    });
    let at = 0;
    const differing = looks.findIndex((part) => {
      at += part.length;
      return !native.subarray(at - part.length, at).equals(part);
    });
    expect([differing, native.length]).toEqual([-1, at]);
  };
  return { machine, look, compare };
}

function recordedApple(id) {
  const apple = recorded(id, floppyFromSectors(workImage(), "dos"));
  const { machine } = apple;
  machine.fitCard(6, "disk2", built("disk2.rom"));
  if (id !== "xmf1") machine.fitCard(1, "printer", built("printer-card.rom"));
  machine.fitCard(4, "mockingboard");
  return apple;
}

test("on fm7, for BASIC that a disk starts, and that draws, scrolls, beeps, plays and prints", () => {
  // CLRA, JMP [$FBFE]
  const { machine, look, compare } = recorded(
    "fm7",
    makeDisk(() => "4F 6E 9F FB FE"),
  );
  machine.type(`10 BEEP:PLAY "L16CEG","L8O2C":FOR I=1 TO 12:CIRCLE(320,100),9*I,I MOD 8:PRINT:PRINT RND:NEXT
20 LPRINT "A":COLOR=(7,6):PRINT "DONE";I\nRUN\n`);
  while (!machine.runUntilWaiting(1_000_000)) look();
  look();
  expect(machine.screenText()).toContain("DONE 13");
  compare();
});

test.each(BOARDS)("on %s, for BASIC that draws, beeps, plays, prints, and writes and reads a disk", (id) => {
  const { machine, look, compare } = recordedApple(id);
  machine.type(tone(LEFT, 145));
  machine.type(`10 GR: COLOR=RND(1)*16: HLIN 0,39 AT 9: PRINT CHR$(7);PDL(0)
20 HGR: FOR I=1 TO 9: HCOLOR=RND(1)*8: HPLOT 140,80 TO 140+70*SIN(I),80+70*COS(I): NEXT
SAVE ART,D2\nNEW\nPR#1\nRUN ART\nFLASH: PRINT "DONE ";I\n`);
  while (!machine.runUntilWaiting(300_000)) look();
  look();
  expect(machine.screenText().join("\n")).toMatch(/^DONE 10$/m);
  compare();
});

test.each(BOARDS)("on %s, for random code that works every switch", (id) => {
  const { machine, look, compare } = recordedApple(id);
  const access = fc.tuple(
    fc.constantFrom(0xad, 0x8d, 0xee, 0xbd, 0x9d),
    fc.nat(0xff),
    fc.constantFrom(0xc0, 0xc0, 0xc4, 5, 0x21),
  );
  const any = fc.tuple(fc.nat(0xff), fc.constant(0xea), fc.constant(0xea));
  const programs = fc.array(fc.noBias(fc.oneof(access, access, access, any)), { minLength: 80, maxLength: 80 });
  for (const program of fc.sample(programs, { seed: 1979, numRuns: 60 })) {
    machine.powerCycle();
    machine.run(100_000);
    machine.poke(0x6000, [...program.flat(), 0x4c, 0x00, 0x60]);
    // Reset goes where this vector points, if the byte after it agrees.
    machine.poke(0x3f2, [0x00, 0x60, 0x60 ^ 0xa5]);
    machine.reset();
    machine.run(200_000);
    look();
  }
  expect(machine.drives.status("floppy1").writes).toBeGreaterThan(0);
  compare();
});
