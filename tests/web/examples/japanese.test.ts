// The FM-7's examples.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answer } from "../../../tools/gallery/chinese.ts";
import { begin, gunner, JapaneseSitting } from "../../../tools/gallery/japanese.ts";
import { listingOf } from "../../../tools/gallery/sitting.ts";
import { assemble } from "../../../web/emulator/assembler/index.ts";
import { syntaxFor } from "../../../web/emulator/basic/syntaxes.ts";
import { warningsFor } from "../../../web/emulator/basic/warnings.ts";
import { isAtBasicPrompt } from "../../../web/emulator/desk/systems.ts";
import { notesSounding } from "../../../web/emulator/lesson/fm7/music.ts";
import { FBASIC } from "../../../web/emulator/listing/fbasic/dialect.ts";
import { listBasic, tokeniseListing } from "../../../web/emulator/listing/index.ts";
import { CHANGES, EXAMPLES, type JapaneseExampleId } from "../../../web/examples/fm7/catalogue.ts";

const [BLACK, BLUE, RED, MAGENTA, CYAN, WHITE] = [0, 1, 2, 3, 5, 7];

const listing = (id: JapaneseExampleId, change = "") =>
  listingOf(`fm7/${id}`).replace(/^20 .*/m, (line) => change || line);
const sit = (id: JapaneseExampleId, change = "") => new JapaneseSitting(listing(id, change));

/** Esc must leave a clean prompt, with the palette as it was. */
function expectToEnd(s: JapaneseSitting, lastWords = ""): void {
  s.press("ESC").until(() => isAtBasicPrompt(s.machine), { limit: 3 });
  expect(s.text.replace(/\s+/g, " ").trim()).toBe(`${lastWords} Ready`.trim());
  expect([...s.machine.read(0xfd38, 8)].map((colour) => colour & 7)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
}

test("the catalogue names every listing", () => {
  const files = readdirSync("web/examples/fm7").filter((name) => name.endsWith(".bas"));
  expect(EXAMPLES.map((id) => `${id}.bas`).sort()).toEqual(files.sort());
});

test.each(EXAMPLES)("%s lists as it is written, and neither it nor its card's line draws a warning", (id) => {
  expect(listing(id, CHANGES[id])).not.toBe(listing(id));
  for (const text of [listing(id), listing(id, CHANGES[id])]) {
    const { bytes, problems } = tokeniseListing(id, text, FBASIC);
    expect([problems, warningsFor(syntaxFor(FBASIC).scanRows(text))]).toEqual([[], []]);
    expect(listBasic(bytes, FBASIC).text).toBe(text);
  }
});

test("Fuji has its winter snow, and Space changes only the palette", () => {
  const s = sit("fuji", CHANGES.fuji);
  const colours = () => [s.colourAt(320, 70), s.colourAt(320, 140), s.colourAt(320, 4)];
  answer(s);
  expect(colours()).toEqual([WHITE, RED, BLUE]);
  answer(s, " ");
  expect(colours()).toEqual([WHITE, MAGENTA, CYAN]);
  expectToEnd(s);
});

test("the song is in three voices, and its words keep time with it", () => {
  const s = sit("sakura", CHANGES.sakura).untilShown("SAKURA").wait(0.1);
  expect(notesSounding(s.machine)).toEqual([46, 34, 22]);
  expect(s.machine.readBank(2, 8, 1)[0]).toBe(11);
  s.wait(1.6);
  expect(notesSounding(s.machine)).toEqual([48, 36, 17]);
  expectToEnd(s);
});

test("the ripples' bytes are the source in the manual, and the card's line turns the rings into hyperbolas", () => {
  const [, source = ""] = /### `ripples.bas`.*?```asm\n(.*?)```/s.exec(readFileSync("docs/gallery.md", "utf8")) ?? [];
  const { segments, errors } = assemble(source, { machine: "fm7" });
  const data = listing("ripples").match(/(?<=DATA .*)\w\w/g) ?? [];
  expect([errors, data.map((byte) => Number.parseInt(byte, 16))]).toEqual([[], [...(segments[0]?.bytes ?? [])]]);

  const s = sit("ripples", CHANGES.ripples).untilShown("REVERSE");
  // Black is where x squared and y squared are equal, which for rings is only at the centre.
  expect([16, 24, 40, 56].map((far) => s.colourAt(318 - 2 * far, 99 - far))).toEqual([BLACK, BLACK, BLACK, BLACK]);
  expect(s.colourAt(318 - 2 * 24, 99)).not.toBe(BLACK);
  expectToEnd(s);
});

test("a saucer that is hit counts, the gun moves until it is stopped, and the game ends with the last shot", () => {
  const s = sit("saucers", "20 AMMO=2:PACE=6");
  begin(s).untilShown("HITS  1", { play: gunner(s), limit: 20 });
  const left = s.press("LEFT").wait(0.4).type("5", 0.2).variable("X");
  expect([left < 272, s.wait(0.2).variable("X")]).toEqual([true, left]);
  s.press("SPACE").untilShown("GAME OVER", { limit: 5 });
  s.press("RETURN").untilShown("SHOTS  2", { limit: 1 });
  expectToEnd(s);
});

test("the maze's walls hold, and its hints lead to the goal", () => {
  const s = begin(sit("maze", "20 W=4:H=3"));
  const place = () => [s.variable("X"), s.variable("Y")];
  // Its way is open where the wall between two cells has been dug black.
  const isOpen = answer(s).colourAt(160, 30) === BLACK;
  answer(s, "84X6");
  expect(place()).toEqual([isOpen ? 2 : 1, 1]);
  s.untilShown("GOAL", { play: () => answer(s, " "), limit: 10 });
  expect(place()).toEqual([4, 3]);
  answer(s, "\n");
  expect(place()).toEqual([1, 1]);
  expectToEnd(s);
});

test("the quiz offers four readings, takes only the right one, and keeps the score", () => {
  const s = begin(sit("readings", "20 N=3"));
  const readings = [...listing("readings").matchAll(/&H\w{4},([^,]+)/g)].map(([, reading]) => reading);
  const rightKey = () => {
    const choices = [...s.text.matchAll(/ \d (\S+ [A-Z]+)$/gm)].map(([, reading]) => reading);
    expect(new Set(choices).size).toBe(4);
    return choices.indexOf(readings[s.variable("K")]) + 1;
  };
  answer(s);
  expect(answer(s, `X9${rightKey()}`).text).toContain("RIGHT!");
  answer(s, " ");
  expect(answer(s, `${(rightKey() % 4) + 1}`).text).toContain(`${readings[s.variable("K")]} = `);
  expectToEnd(s, "ｾｲｶｲ / RIGHT: 1 / 2");
});
