// A whole generated program, with what is typed before and after it.
import { tokenise } from "../../../web/emulator/listing/applesoft-tokens.ts";
import { SHAPE_COUNT, shapeTable } from "../fixtures.ts";
import type { Script } from "../script.ts";
import { Draft } from "./draft.ts";
import { DECLARATIONS, numeric, text } from "./expressions.ts";
import { exhaust, fault } from "./faults.ts";
import { dataLines, passages, replies } from "./flow.ts";
import { Random } from "./random.ts";
import type { Theme } from "./statements.ts";

const PROGRAM_START = 0x801;
const LONGEST_LINE = 239;
/** The third byte of a header on tape, as the original writes it; with bit 7 set, a program runs when loaded. */
const TAPE_FLAG = 0x55;
const AUTO_RUN = 0x80;
/** Scrolling a whole screen would take much of the time spent typing. */
const NARROW_WINDOW = "TEXT:POKE 34,23";

const word = (value: number) => [value & 0xff, value >> 8];

function declare(d: Draft): void {
  const { r } = d;
  d.add(DECLARATIONS, `DEF FN P(X)=ATN(${numeric(r, 1, false)})+X:DEF FN H2(Y)=FN P(Y/2)-${numeric(r, 0)}`);
}

function begin(d: Draft): void {
  const { r } = d;
  if (r.chance(0.1)) d.add(`LOMEM:${r.int(24576, 30000)}`);
  if (d.theme === "hires" && r.chance(0.04)) {
    const table = shapeTable(r.some(SHAPE_COUNT, SHAPE_COUNT, () => r.some(1, 8, () => r.int(1, 255))));
    d.tapes.push([word(table.length - 1), table]);
    d.add("SHLOAD");
  }
  declare(d);
  if (r.chance(0.3)) d.add(`HIMEM:PEEK(109)+256*PEEK(110)+${r.int(600, 1000)}`);
  if (d.theme === "lores") d.add(`GR:COLOR=${r.int(1, 15)}`);
  if (d.theme === "hires") d.add(`${r.word("HGR HGR2 HGR:HGR2")}:HCOLOR=${r.int(1, 7)}`);
  d.add(`X=${numeric(r, 1)}:Y=${numeric(r, 1)}:Z=-RND(1):X%=${r.int(-99, 99)}:X$="${text(r)}":Y$=X$+"${text(r)}"`);
}

function tapeArray(d: Draft): void {
  const { r } = d;
  const elements = r.some(6, 6, () => word(r.int(0, 0xffff))).flat();
  const headerSize = 7;
  if (r.chance(0.5)) d.add(`STORE ${r.word("Q Q% M M%")}`);
  else {
    d.tapes.push([[...word(headerSize + elements.length - 1), TAPE_FLAG], elements]);
    d.add("RECALL Q%:PRINT Q%(0),Q%(5)");
  }
}

/** Things that only the outermost level of a program can do. */
function interlude(d: Draft): void {
  const { r } = d;
  const next = d.label();
  const restart = (line: string) => {
    d.add(line, `${next}REM`);
    declare(d);
  };
  r.choose(
    [30, () => {}],
    [2, () => restart(r.pick(["CLEAR", `RUN ${next}`]))],
    [1, () => d.add(`${next}LIST ${next}`)],
    [0.3, () => tapeArray(d)],
    [
      3,
      () => {
        d.add(`${r.word("STOP END")}${r.maybe(0.5, ':PRINT "ON"')}`);
        d.commands.push(...r.some(0, 2, () => d.statements(2)), "CONT");
      },
    ],
  );
}

function end(d: Draft): void {
  const { r } = d;
  const last = d.label();
  r.choose(
    [30, () => {}],
    [4, () => exhaust(d)],
    [2, () => d.add(fault(r))],
    [0.5, () => d.add(r.word("NEXT RETURN POP"))],
    [0.5, () => d.add(r.pick(["NEW", `DEL ${last},${last}`]))],
  );
  d.add(`${last}END`);
  if (d.readsData) d.add(...dataLines(r));
}

function programOnTape(r: Random): number[][] {
  const body = tokenise(`7 PRINT "${text(r)}";${r.int(0, 99)}`)?.body ?? [];
  const link = PROGRAM_START + 4 + body.length + 1;
  const image = [...word(link), ...word(7), ...body, 0, 0, 0, 0];
  return [[...word(image.length - 1), TAPE_FLAG | r.pick([0, AUTO_RUN])], image];
}

/** Commands for when the program has ended. They leave the variables alone more often than not. */
function afterwards(d: Draft, program: readonly string[]): string[] {
  const { r } = d;
  const number = () => Math.max(0, Number.parseInt(r.pick(program), 10) + r.pick([0, 0, 1, -1]));
  const span = () => r.pick([`${number()}`, `${number()}-`, `-${number()}`, `${number()}${r.pick("-,")}${number()}`]);
  const edit = () => r.pick([`${number()}`, `${number()} ${fault(r)}`, `DEL ${number()},${number()}`]);
  const load = () => {
    d.tapes.push(programOnTape(r));
    return ["LOAD", "LIST"];
  };
  return r.choose<string[]>(
    [30, () => []],
    [5, () => [`LIST ${r.maybe(0.8, span())}`]],
    [5, () => [...r.some(1, 3, edit), `LIST ${span()}`]],
    [3, () => [`FOR L=1 TO 3:PRINT L;X;X$,:NEXT:${r.word("PRINT TRACE:PRINT CLEAR NEW")}`, r.pick(["", " ", ":"])]],
    [1.5, () => [fault(r).replace(/^[\d ]+/, "")]],
    [0.5, () => [r.pick(["INPUT X", "GET X$", "DEF FN B(X)=1", "CLEAR:CONT", "64000 REM", "RUN 63998", "RETURN"])]],
    [0.3, () => [`1 REM ${"LONG".repeat(r.int(57, 61))}`, "LIST 1"]],
    [0.2, () => ["SAVE"]],
    [0.3, load],
  );
}

/** Spaces mean nothing outside strings, REM and DATA, even within a keyword or a number. */
function respace(r: Random, line: string): string {
  if (/REM|DATA/.test(line)) return line;
  const density = r.pick([0, 0.05, 0.3]);
  const spaced = line.replace(/"[^"]*"?|AT[NO]|./g, (piece) => piece.trim() + r.maybe(density, " "));
  return spaced.length <= LONGEST_LINE ? spaced : line;
}

export function generateScript(seed: number, number: number): Script {
  const r = new Random(seed, number);
  const d = new Draft(r, r.pick<Theme>(["numbers", "numbers", "text", "lores", "hires"]));
  begin(d);
  for (let parts = r.int(1, 3); parts > 0; parts--) {
    passages(d, r.int(2, 5));
    interlude(d);
  }
  end(d);
  const { program, commands, tapes } = d.finish();
  const closing = afterwards(d, program);

  const typed = r.chance(0.2) ? program.map((line) => respace(r, line)) : program;
  // Some programs are typed out of order, so that lines are inserted as well as appended.
  const cut = r.chance(0.2) ? r.int(0, typed.length) : 0;
  const lines = [NARROW_WINDOW, ...typed.slice(cut), ...typed.slice(0, cut), "TEXT", "RUN", ...commands, ...closing];
  return { name: `program ${number}`, lines, replies: replies(r), tapes };
}
