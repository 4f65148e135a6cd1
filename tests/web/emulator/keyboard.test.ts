import { describe, expect, test } from "vitest";
import type { KeyMode, Machine } from "../../../web/emulator/index.ts";
import {
  bareMachine,
  bit,
  cmpImmediate,
  code,
  delay,
  forever,
  INX,
  jsr,
  lda,
  ROM_START,
  sta,
  staIndexed,
  standInRom,
} from "../../support/programs.ts";
import { boot } from "../../support/rig.ts";

const [KEY, STROBE, TAKEN] = [0xc000, 0xc010, 0x1000];
const [CONTROL_C, CONTROL_S, LEFT] = [0x03, 0x13, 0x08];
const SECOND = 1_020_484;

/** Waits for each key, stores it, and clears the strobe with `clear`. */
const reader = (clear = bit(STROBE)) => bareMachine(forever(lda(KEY), [0x10, 0xfb], staIndexed(TAKEN), INX, clear));

function taken(machine: Machine): string {
  return String.fromCharCode(...machine.read(TAKEN, machine.registers.x).map((key) => key & 0x7f));
}

function press(machine: Machine, text: string, mode?: KeyMode): void {
  for (const character of text) machine.press(character === "\n" ? 0x0d : character.charCodeAt(0), mode);
}

describe("waiting for a key", () => {
  test("takes 32 reads of an empty latch", () => {
    const machine = reader();
    expect(machine.runUntilWaiting(1000)).toBe(true);
    expect(machine.cycles).toBe(31 * 7 + 4);
    expect(machine.runUntilWaiting(1000)).toBe(true);
    expect(machine.cycles).toBe(31 * 7 + 4);
  });

  test("needs each read within 64 cycles of the last", () => {
    const sixtyFour = [lda(KEY), delay(10), INX, INX, INX];
    expect(bareMachine(forever(...sixtyFour)).runUntilWaiting(10_000)).toBe(true);
    expect(bareMachine(forever(lda(KEY), delay(11), INX)).runUntilWaiting(10_000)).toBe(false);
  });
});

describe("scripted text", () => {
  test("arrives whole, with the time since the last key", () => {
    const machine = reader();
    machine.type("AB\n");
    expect(machine.pendingKeys).toBe(3);
    expect(machine.runUntilWaiting(10_000)).toBe(true);
    expect(taken(machine)).toBe("AB\r");
    expect(machine).toMatchObject({ pendingKeys: 0, waitingForKey: true, cyclesSinceLastKey: 20 });
  });

  test("is held back from a running program", () => {
    const rig = boot().type("HOME:FOR I=1 TO 300:K=K+(PEEK(49152)>127):NEXT:PRINT K\nPRINT 7\n");
    expect(rig.screen()).toEqual(["0", "", "]PRINT 7", "7", "", "]"]);
  });

  test("is refused whole if a character is not a key or there is no room", () => {
    const machine = reader();
    expect(() => machine.type("A😀")).toThrow('This machine has no key for "😀".');
    expect(() => machine.type("A".repeat(262_145))).toThrow(/too long to type/);
    machine.send({ kind: "text", text: "A".repeat(262_144) }, 100);
    expect(() => machine.type("A")).toThrow(/too long to type/);
    expect(machine.pendingKeys).toBe(0);
  });

  test("can be topped up when nearly full, and fits in a snapshot", () => {
    const machine = reader();
    machine.type("ABC".padEnd(262_144, "-"));
    machine.run(500);
    machine.type("YZ");
    const copy = reader();
    copy.restore(machine.snapshot());
    expect(copy.runUntilWaiting(100 * SECOND)).toBe(true);
    expect(taken(copy)).toBe("YZ");
  });

  test.each([{ kind: "cancel" }, { kind: "reset" }, { kind: "key", code: CONTROL_C }] as const)(
    "is dropped, with the queue, by $kind",
    (event) => {
      const machine = reader();
      machine.type("PASTED");
      press(machine, "TYPED");
      machine.send(event);
      expect(machine.pendingKeys).toBe(0);
    },
  );
});

describe("live keys", () => {
  test("reach the latch at once, and queue behind one not taken", () => {
    const machine = reader();
    press(machine, "AB\x13C");
    expect(machine.peek(KEY)).toBe(0xc1);
    machine.run(1000);
    expect(taken(machine)).toBe("AB\x13C");
  });

  test("are not lost to a program that clears the strobe twice", () => {
    const machine = reader([...sta(STROBE), ...sta(STROBE)]);
    press(machine, "ABCD");
    machine.run(1000);
    expect(taken(machine)).toBe("ABCD");
  });

  test("do not queue when they repeat, and replace the latch when they cannot wait", () => {
    const machine = reader();
    press(machine, "AAA", "repeat");
    machine.run(1000);
    press(machine, "BC", "now");
    machine.run(1000);
    expect(taken(machine)).toBe("AC");
  });

  test("give way in a game that never clears the strobe", () => {
    const rig = boot().type("10 POKE 768,PEEK(49152):GOTO 10\n");
    press(rig.machine, "RUN\nAB");
    expect(rig.run(SECOND).peek(768)).toBe(0xc2);
    press(rig.machine, "C");
    expect(rig.peek(KEY)).toBe(0xc3);
  });

  test("typed ahead of a running program all reach its INPUT", () => {
    const rig = boot().type("10 HOME:FOR I=1 TO 2000:NEXT:PRINT:PRINT:PRINT:PRINT:HOME:INPUT A$:PRINT LEN(A$)\n");
    press(rig.machine, "RUN\nHELLO\n");
    expect(rig.type("").screen()).toEqual(["?HELLO", "5", "", "]"]);
  });

  test.each([
    ["compares at once", cmpImmediate(0x83), 0xc1],
    ["first tests for a key", [0x10, 0x02, ...cmpImmediate(0x93)], 0xc1],
    ["wants some other key", cmpImmediate(0x8d), 0xc2],
  ])("outlast ROM code only if it looks for Ctrl-C or Ctrl-S: one that %s", (_, check, latch) => {
    const rom = standInRom({ [ROM_START]: code(lda(KEY), check) });
    const machine = bareMachine(forever(jsr(ROM_START)), { rom });
    press(machine, "AB");
    machine.run(SECOND);
    expect(machine.peek(KEY)).toBe(latch);
  });

  test("Ctrl-S and Ctrl-C get past keys that a program never takes", () => {
    const rig = boot().type("10 PRINT 1:GOTO 10\n");
    press(rig.machine, "RUN\nXYZ");
    rig.run(SECOND).machine.press(CONTROL_S);
    expect(rig.machine.runUntilWaiting(SECOND)).toBe(true);
    press(rig.machine, " XYZ");
    rig.run(SECOND).machine.press(CONTROL_C);
    expect(rig.type("").screen().slice(-2)).toEqual(["BREAK IN 10", "]"]);
  });
});

describe("the erasing left arrow", () => {
  test("wipes characters out in line input, even when typed ahead", () => {
    const rig = boot().type("HOME\n");
    expect(rig.machine.readingLine).toBe(true);
    press(rig.machine, "PRINT 1234");
    for (let i = 0; i < 3; i++) rig.machine.press(LEFT, "erase");
    press(rig.machine, "9");
    expect(rig.type("").screen().at(-1)).toBe("]PRINT 19");
    expect(rig.type("\n").screen()).toContain("19");
  });

  test("is one plain left arrow to GET", () => {
    const rig = boot().type("10 GET A$:PRINT ASC(A$):GOTO 10\nHOME:RUN\n");
    expect(rig.machine.readingLine).toBe(false);
    rig.machine.press(LEFT, "erase");
    expect(rig.type("").screen()).toEqual(["8"]);
  });
});
