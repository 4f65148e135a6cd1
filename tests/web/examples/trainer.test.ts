// The TP801's gallery, and the examples of its lessons.
import { expect, test } from "vitest";
import { sourceOf, TRAINER_SCENES, TrainerSitting } from "../../../tools/gallery/trainer.ts";
import { assemble } from "../../../web/emulator/assembler/index.ts";
import { startProgram } from "../../../web/emulator/desk/booting.ts";
import { setCard } from "../../../web/emulator/desk/cards.ts";
import { fitEprom } from "../../../web/emulator/families/tp801/eproms.ts";
import { launchCode } from "../../../web/emulator/families/tp801/index.ts";
import { type MachineCode, MODELS, parseLesson } from "../../../web/emulator/lesson/index.ts";
import { COURSE, courseText, nextLesson } from "../../../web/examples/course/index.ts";
import { CHANGES, EXAMPLES } from "../../../web/examples/tp801/catalogue.ts";
import { bytesOf, newTrainer, type Trainer } from "../../support/trainer.ts";

const sit = (id) => new TrainerSitting(sourceOf(id));
const ledsOf = ({ machine }) => (machine.line("levels") >> 8) & 0xff;

/** Each value in turn, from a look every 10 ms. */
function course<Value>(board: { wait(seconds: number): unknown }, seconds: number, look: () => Value): Value[] {
  const seen = Array.from({ length: seconds * 100 }, () => board.wait(0.01) && look()) as Value[];
  return seen.filter((value, at) => value !== seen[at - 1]);
}

test.each(EXAMPLES)("%s reaches its picture, MON stops it, and its card's line makes a difference", (id) => {
  const sitting = sit(id);
  TRAINER_SCENES[id](sitting);
  expect(sitting.press("MON").wait(0.1).display).toBe("-_____");

  const changed = sourceOf(id).replace(new RegExp(`^${CHANGES[id].split(" ")[0]} +EQU.*`, "m"), CHANGES[id]);
  const [before, after] = [sourceOf(id), changed].map((source) => {
    const other = new TrainerSitting(source).press("5");
    return course(other, 3, () => `${other.display} ${ledsOf(other)}`);
  });
  expect(after).not.toEqual(before);
});

test("the digit walks to and fro", () => {
  const walker = sit("walker");
  const places = course(walker, 1.8, () => walker.display).filter((text) => /^_*8_*$/.test(text));
  expect(places.map((text) => text.indexOf("8")).join("")).toMatch(/^01234543210/);
});

test("the clock is set by its keys, and carries through midnight on time", () => {
  const clock = sit("clock").press(..."1".repeat(11), ..."2".repeat(59));
  expect(clock.untilShown(/^235957/, 60).wait(2.5).display).toBe("235959");
  expect([clock.wait(1).display, clock.wait(10).display]).toEqual(["000000", "000010"]);
});

test("the reaction timer counts milliseconds, and knows a false start", () => {
  const game = sit("reaction").wait(0.1);
  expect(game.display).toBe("------");
  expect(game.press("5").wait(0.3).press("5").wait(0.1).display).toBe("EEEEEE");
  const shown = game.press("A").untilShown(/^\d/).wait(0.3).press("0").wait(0.5).display;
  expect(shown).toMatch(/^03[0-3]\d__$/);
});

test("the lights run either way, at the pace of the switches", () => {
  const lights = sit("lights");
  expect(course(lights, 1, () => ledsOf(lights))).toEqual([0x01, 0x80, 0x40, 0x20]);
  lights.machine.setLine("switchesA", 0x03);
  expect(course(lights, 0.3, () => ledsOf(lights))).toEqual([0x20, 0x40, 0x80, 0x01, 0x02, 0x04]);
});

/** What the display shows after an example, or a test of the board. With `isLoaded` it is not run. */
type Outcome = string | ((trainer: Trainer) => void) | { isLoaded: string };

const holds = (address: number, bytes: string) => (trainer: Trainer) =>
  expect(trainer.at(address, bytesOf(bytes).length)).toBe(bytes);

const OUTCOMES: Record<string, Outcome[]> = {
  "z80-1": ["000031", "200476", "A___08", { isLoaded: "20003E" }, "200209", "20051B"],
  "z80-2": [holds(0x2100, "08 07 06 05 04 03 02 01 00"), "210206", holds(0x2106, "02 01 00"), "FFFC__", "200810"],
  "z80-3": [(t) => expect([t.display, t.press("MON 8 REG").display]).toEqual(["200902", "8___15"]), "200583", "1981__"],
  "z80-4": [
    "2____2",
    (t) => expect(course(t, 2, () => t.display)).toEqual(expect.arrayContaining(["-_____", "_____-", "______"])),
    "H1____",
    (t) => {
      t.machine.setLine("switchesA", 0x5a);
      expect(ledsOf(t.wait(0.01))).toBe(0x5a);
    },
  ],
  "z80-5": [
    (t) => expect(course(t, 1, () => (t.machine.line("levels") >> 22) & 1).length).toBeGreaterThanOrEqual(40),
    (t) => {
      expect(-ledsOf(t) + ledsOf(t.wait(1))).toBe(40);
      const handler = t.at(0x2200, 2).split(" ").reverse().join("");
      expect(t.press(`MON ${handler} BP MON EXEC`).wait(0.1).display).toMatch(handler);
    },
    (t) => {
      t.machine.setLine("switchesA", 0x5a);
      expect([ledsOf(t.wait(0.1)), ledsOf(t.pulse("ASTB"))]).toEqual([0, 0x5a]);
    },
  ],
  "z80-6": [
    "-_____",
    "210179",
    (t) => {
      t.wait(50).desk.update();
      t.press("2100 MEM 55 MON LOAD");
      expect([t.wait(50).display, t.at(0x2100)]).toEqual(["-_____", "40"]);
    },
    (t) => expect([t.wait(1).display, t.at(0x1000, 3)]).toEqual(["-_____", "21 A6 07"]),
    holds(0x100f, "00 42 FF"),
  ],
};

test("the TP801's lessons follow one another, and not another machine's", () => {
  expect(COURSE.filter((id) => !nextLesson(id))).toEqual(["computer-4", "fm7-4", "xmf-4", "z80-6"]);
  expect(Object.keys(OUTCOMES)).toEqual(COURSE.slice(COURSE.indexOf("z80-1")));
});

test.each(Object.entries(OUTCOMES))("%s: each example does what its text says", async (id, outcomes) => {
  const examples = parseLesson(await courseText(id, "en")).parts.filter((part) => part.kind === "example" && part.code);
  expect(examples).toHaveLength(outcomes.length);
  const trainer = await newTrainer();
  fitEprom(trainer.desk, "prom2");
  await setCard(trainer.desk, "programs", true);
  for (const [index, { code, text }] of examples.entries()) {
    const outcome = outcomes[index];
    if (code === "keys") {
      trainer.press(text.replaceAll("\n", " "));
    } else {
      const { segments, start } = MODELS.tp801.machineCode(code, text) as MachineCode;
      await startProgram(trainer.desk, id, launchCode(segments, start), { run: typeof outcome !== "object" });
    }
    trainer.wait(0.4);
    if (typeof outcome === "function") outcome(trainer);
    else expect(trainer.display, text).toBe(outcome.isLoaded ?? outcome);
  }
});

test("in the lessons' listings, the bytes are those of the remarks, but for the slips that the tasks are about", async () => {
  const texts = await Promise.all(["z80-1", "z80-2"].map((id) => courseText(id, "en")));
  const rows = [...texts.join().matchAll(/^(2\w{3}) (.*?) *; (.*)$/gm)];
  const others = rows.filter(([, address, bytes, source]) => {
    const { segments } = assemble(` ${source}`, { machine: "tp801", origin: Number.parseInt(address, 16) });
    return `${segments[0].bytes}` !== `${bytesOf(bytes)}`;
  });
  expect(others.map(([, , bytes]) => bytes)).toEqual(["3A 21 00", "10 00", "10 FC"]);
});
