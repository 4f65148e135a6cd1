// Single statements that may stand anywhere, in a program or at the prompt.
import { PRINT_ADDRESS, SHAPE_COUNT, SPARE } from "../fixtures.ts";
import { between, integerVariable, numeric, realVariable, string, stringVariable, text } from "./expressions.ts";
import type { Random } from "./random.ts";

/** Routines that take and return a number, for USR: times 10, over 10, negate, add a half, ABS and INT. */
const USR_TARGETS = [0xea39, 0xea55, 0xeed0, 0xe7a0, 0xebaf, 0xec23];

export function assignment(r: Random): string {
  const assigned = r.choose(
    [4, () => `${realVariable(r)}=${numeric(r)}`],
    [1, () => `${realVariable(r)}=${numeric(r, 3)}`],
    [1, () => `${integerVariable(r)}=${r.pick([`${r.int(-32767, 32767)}`, `ATN(${numeric(r)})*${r.int(1, 999)}`])}`],
    [2, () => `${stringVariable(r)}=${string(r, 0)}`],
    [3, () => `${stringVariable(r)}=${r.word("LEFT$ RIGHT$")}(${string(r)},${r.int(1, 24)})`],
  );
  return r.maybe(0.1, "LET ") + assigned;
}

export function print(r: Random): string {
  const item = () =>
    r.choose(
      [5, () => `${numeric(r)}${r.word("; ; ,")}`],
      [3, () => `${string(r)}${r.word("; ; , ;; ,,")}`],
      [1, () => `"${text(r)}"${r.pick(["", realVariable(r), stringVariable(r)])};`],
      [1, () => `${r.word("TAB( SPC(")}${between(r, 1, 45)})${r.maybe(0.5, ";")}`],
    );
  const items = r.some(0, 4, item).join("");
  return `${r.pick(["PRINT ", "PRINT", "?"])}${r.chance(0.7) ? items.replace(/[;,]+$/, "") : items}`;
}

export function screen(r: Random): string {
  const window = () => {
    const [left, top] = [r.int(0, 20), r.int(0, 12)];
    return `POKE 32,${left}:POKE 33,${r.int(2, 40 - left)}:POKE 34,${top}:POKE 35,${r.int(top + 2, 24)}:HOME`;
  };
  return r.choose(
    [3, () => `HTAB ${between(r, 1, 40)}`],
    [0.3, () => `HTAB ${between(r, 0, 255)}`],
    [3, () => `VTAB ${between(r, 1, 24)}`],
    [4, () => r.word("HOME TEXT NORMAL NORMAL INVERSE FLASH PR#0 IN#0")],
    [0.5, () => `SPEED=${between(r, 245, 255)}`],
    [1, window],
    [1, () => `CALL ${r.word("-936 -868 -958 -922 -912 -998 -1008 -1036 64600 -380 -384")}`],
    [0.5, () => `PRINT CHR$(${r.word("7 8 10 13 0 4 127 128 160 200 255")});`],
  );
}

export function lores(r: Random): string {
  const [x, y] = [() => between(r, 0, 39), () => between(r, 0, 47)];
  return r.choose(
    [2, () => `COLOR=${between(r, 0, r.pick([15, 255]))}`],
    [2, () => `PLOT ${x()},${y()}`],
    [2, () => `HLIN ${x()},${x()} AT ${y()}`],
    [2, () => `VLIN ${y()},${y()} AT ${x()}`],
    [1, () => `${realVariable(r)}=SCRN(${x()},${y()})`],
    [0.3, () => `PLOT ${x()},SCRN(${x()},${y()})`],
  );
}

export function point(r: Random): string {
  return `${between(r, 0, 279)},${between(r, 0, 191)}`;
}

/** Each positions first, because lo-res plots leave the hi-res cursor pointing at the text page. */
export function hires(r: Random): string {
  const shape = () => `${r.word("DRAW XDRAW")} ${between(r, 1, SHAPE_COUNT)}`;
  const onward = () => r.pick([`:${shape()}`, `:HPLOT TO ${point(r)}`, ":PRINT PEEK(234)", `:HCOLOR=${r.int(0, 7)}`]);
  const style = () => `ROT=${between(r, 0, r.pick([64, 255]))}:SCALE=${between(r, 1, r.pick([3, 12]))}`;
  return r.choose(
    [2, () => `HCOLOR=${between(r, 0, 7)}`],
    [4, () => `HPLOT ${r.some(1, 3, () => point(r)).join(" TO ")}`],
    [4, () => `${style()}:${shape()} AT ${point(r)}${r.some(0, 2, onward).join("")}`],
    [0.2, () => `SCALE=${r.word("0 255")}:${r.word("DRAW XDRAW")} 3 AT ${point(r)}`],
    [0.2, () => `HPLOT ${point(r)}:CALL ${r.word("62450 62454 -2613")}`],
    [0.2, () => `POKE 230,${r.word("32 64")}`],
  );
}

export function machineCode(r: Random): string {
  const spare = r.int(SPARE.first, SPARE.last);
  const [value, target] = [r.int(1, 255), r.pick(USR_TARGETS)];
  return r.choose(
    [3, () => `POKE ${r.pick([spare, spare - 65536])},${between(r, 0, 255)}`],
    [1, () => `POKE ${spare},${value}:WAIT ${spare},${r.pick([`${value}`, `255,${value ^ r.int(1, 255)}`])}`],
    [2, () => `&${between(r, 0, 255)},${numeric(r, 1)}`],
    [2, () => `CALL ${PRINT_ADDRESS},${r.pick([realVariable, integerVariable, stringVariable])(r)}`],
    [1, () => `POKE 11,${target & 0xff}:POKE 12,${target >> 8}`],
  );
}

/** What the program is mostly about. */
export type Theme = "numbers" | "text" | "lores" | "hires";

export function statement(r: Random, theme: Theme): string {
  return r.choose(
    [5, () => assignment(r)],
    [4, () => print(r)],
    [theme === "text" ? 5 : 0.3, () => screen(r)],
    [theme === "lores" ? 10 : 0, () => lores(r)],
    [theme === "hires" ? 10 : 0, () => hires(r)],
    [0.6, () => machineCode(r)],
  );
}
