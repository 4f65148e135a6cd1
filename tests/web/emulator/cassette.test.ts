import { describe, expect, test } from "vitest";
import type { Machine, Tape } from "../../../web/emulator/index.ts";
import { Recorder } from "../../../web/emulator/recorder.ts";
import { bareMachine, code, delay, forever, lda } from "../../support/programs.ts";
import { boot } from "../../support/rig.ts";
import { page, pause } from "./drive-support.ts";

const SECOND = 1_020_484;
const listen = page(lda(0xc060));
const LISTEN_CYCLES = 256 * 9;

describe("the tape", () => {
  const TAPE_CYCLES = 10_000_000;

  function playing(program: number[]): Machine {
    const machine = bareMachine(program);
    machine.drives.insert("tape", { kind: "tape", halfWaves: new Uint32Array(TAPE_CYCLES / 100).fill(100) });
    return machine;
  }

  function cyclesPlayed(program: number[]): number {
    const machine = playing([...program, 0x02]);
    machine.run(6 * SECOND);
    return machine.drives.status("tape").position * TAPE_CYCLES;
  }

  test("stays still for a program that reads the input now and then, or reads the buttons", () => {
    expect(cyclesPlayed(forever(lda(0xc060), pause(1)))).toBe(0);
    expect(cyclesPlayed(forever(lda(0xc061)))).toBe(0);
  });

  test("runs on through a short pause, but not a long one or one that looks at the keyboard", () => {
    const third = pause(255);
    expect(cyclesPlayed(code(listen, third, listen))).toBeGreaterThan(SECOND / 4);
    for (const between of [code(...Array(14).fill(third)), code(third, lda(0xc000))]) {
      const played = cyclesPlayed(code(listen, between, listen));
      expect(played).toBeGreaterThan(LISTEN_CYCLES);
      expect(played).toBeLessThan(2 * LISTEN_CYCLES);
    }
  });

  test("is not kept moving by stray reads after it has been listened to", () => {
    expect(cyclesPlayed(code(listen, page(lda(0xc060), 0xea, delay(200))))).toBeLessThan(2 * LISTEN_CYCLES);
  });

  test("is loading until its end, and can be rewound", () => {
    const machine = playing(forever(lda(0xc060)));
    machine.run(TAPE_CYCLES / 2);
    expect(machine.loading).toBe(true);
    expect(machine.drives.status("tape").position).toBeCloseTo(0.5, 3);
    machine.run(TAPE_CYCLES);
    expect([machine.loading, machine.drives.status("tape").position]).toEqual([false, 1]);
    machine.drives.rewind("tape");
    expect(machine.drives.status("tape").position).toBe(0);
  });
});

test("a program saved to cassette comes out as one tape, however often that is asked for, and loads again", () => {
  const { machine } = boot().type("10 PRINT 6*7\n");
  const tapes: Tape[] = [];
  let slowCycles = 0;
  machine.type("SAVE\n");
  do {
    machine.run(10_000);
    if (!machine.loading) slowCycles += 10_000;
    const tape = machine.drives.takeRecording();
    if (tape) tapes.push(tape);
  } while (!machine.waitingForKey);
  expect(tapes).toHaveLength(1);
  expect(slowCycles).toBeLessThan(2 * SECOND);
  expect(machine.drives.status("tape").writes).toBe(tapes[0]?.halfWaves.length);

  const other = boot();
  other.machine.drives.insert("tape", tapes[0] as Tape);
  expect(other.type("LOAD\nRUN\n").machine.screenText()).toContain("42");
  expect(other.machine.drives.takeRecording()).toBeUndefined();
});

describe("the recorder", () => {
  const tone = (length: number, count: number): number[] => Array(count).fill(length);
  const record = [...tone(652, 2000), 195, 250, ...tone(250, 16), ...tone(500, 16)];

  function recorded(...halfWaves: number[][]): number[] {
    const recorder = new Recorder();
    let cycle = SECOND;
    for (const length of [0, ...halfWaves.flat()]) {
      cycle += length;
      recorder.edge(cycle);
    }
    return [...(recorder.take()?.halfWaves ?? [])];
  }

  test("keeps records exactly, and shortens a long silence between them", () => {
    expect(recorded(record, [60 * SECOND], record)).toEqual([...record, 1_000_000, ...record]);
    expect(recorded(record, [50_000], record)).toEqual([...record, 50_000, ...record]);
  });

  test.each([
    ["a tune", [tone(652, 300), tone(250, 800), tone(580, 300), tone(200, 800)]],
    ["long notes", [tone(652, 4000), tone(500, 4000), tone(730, 4000), tone(900, 4000)]],
    ["noise", [Array.from({ length: 20_000 }, (_, i) => 100 + ((i * i) % 701))]],
    ["a leader with no data", [tone(652, 5000), [195, 250, 50_000]]],
  ])("keeps nothing of %s, even around a record", (_, sound) => {
    expect(recorded(...sound)).toEqual([]);
    expect(recorded(...sound, [50_000], record, [50_000], ...sound)).toEqual(record);
  });

  test("stops growing when a record never ends", () => {
    const recorder = new Recorder();
    let cycle = SECOND;
    for (let i = 0; i < 9_000_000; i++) {
      cycle += record[i] ?? 250;
      recorder.edge(cycle);
    }
    expect(recorder.take()?.halfWaves.length).toBe(2 ** 23);
  });
});
