// Statements that are likely to fail, and the ONERR handlers that let a program go on afterwards.
import { KEYWORDS } from "../../../web/emulator/listing/applesoft-tokens.ts";
import type { Draft } from "./draft.ts";
import {
  condition,
  integerVariable,
  numeric,
  realVariable,
  string,
  stringVariable,
  wildNumeric,
} from "./expressions.ts";
import type { Random } from "./random.ts";
import { assignment, lores, point, print } from "./statements.ts";

/** Puts the stack back as it was when the failed statement began, and drops the temporary strings that it left. */
const REPAIR = "CALL -3288:POKE 82,85";
const RESET_STACK = "CALL 54915";
const REPORT = 'PRINT "E";PEEK(222);"@";PEEK(218)+256*PEEK(219)';

/** With a wrong argument these could loop, crash or reach into the ROM. */
const HAZARDS =
  `CALL PEEK POKE WAIT USR & PR# IN# HIMEM: LOMEM: SPEED= LOAD SAVE SHLOAD STORE RECALL RUN GOTO GOSUB THEN
  ONERR RESUME CONT NEXT RETURN POP HPLOT DRAW XDRAW PDL NEW DEL CLEAR STOP END`.split(/\s+/);
const HARMLESS = KEYWORDS.filter((keyword) => !HAZARDS.includes(keyword));

const MISTAKES =
  `NEXT Z9 | GOTO 63998 | GOSUB 63998 | GOTO 64000 | ON 1 GOTO 63998 | ON -1 GOTO 1 | ON 1 PRINT | IF 1 PRINT
  | X=Q(6) | X=Q(1,1) | X=M(1) | U(11)=1 | X=Q(-1) | DIM Q(2) | DIM B(99,99,9) | DIM B%(32767) | DIM B$(255,255) | DIM B
  | X=FN Z(1) | X=FN P("A") | DEF FN B$(X)=1 | DEF FN B(X%)=1 | DEF FN B(X$)=1 | DEF B(X)=1 | DEF FN B(X)=X$:X=FN B(1)
  | X$=1 | X="A" | X%="A" | X=1+"A" | X$="A"+1 | X$="A"-"B" | X=-"A" | X="A"<1 | X=NOT "A" | X=LEN(1) | X$=STR$("A")
  | X=ASC("") | X$=LEFT$("A",0) | X$=MID$("A",0) | X$=RIGHT$("A") | X$=MID$("A",1,2,3) | X$=CHR$(256) | X=1<<2 | X=1=>=2
  | X$="A"+("B"+("C"+("D"+"E"))) | B$="AB":FOR L=1 TO 9:B$=B$+B$:NEXT | FOR X%=1 TO 2 | FOR X$=1 TO 2 | FOR Q(1)=1 TO 2
  | FOR L=1 | FOR L=1 TO "A" | RESTORE:FOR L=1 TO 99:READ B$:NEXT | RESTORE:READ X,X,X,X,X,X,X,X | READ | INPUT "A",X
  | GET X | GET X% | INPUT X% | STORE B | RECALL B% | DRAW 9 | XDRAW 5 AT 1,1 | HPLOT 1 | HPLOT 1,1 TO | PRINT TAB(3
  | END 1 | STOP 1 | RESTORE 1 | CLEAR 1 | NEW 1 | RETURN 1 | LIST A | DEL 1 | ONERR 1 | HIMEM:2048 | LOMEM:1024
  | LOMEM:50000 | POKE 65536,0 | X=PEEK(-65536) | CALL 1E5 | WAIT 1 | PR#256 | SPEED=256 | TO | X=STEP | PRINT 1 2 . 3 . 4`
    .split("|")
    .map((mistake) => mistake.trim());

/** Makes one of BASIC's range checks at or near its limit. */
function atLimit(r: Random): string {
  const near = () =>
    r.chance(0.2) ? wildNumeric(r, 0) : r.word("-1 -.1 0 .9 1 7 8 24 25 39 40 47 48 191 192 255 255.9 256 279 280");
  const template = r.word(`HTAB# VTAB# COLOR=# HCOLOR=# ROT=# PLOT#,# HLIN#,#AT# VLIN#,#AT# ?SCRN(#,#) HPLOT#,# ?SPC(#)1
    HPLOT1,1TO#,# ?TAB(#)1 ?ASC(CHR$(#)) ?LEFT$("ABC",#) ?RIGHT$("ABC",#) ?MID$("ABC",#,#) ?U(#) ?M(#,#) POKE912,#`);
  return template.replaceAll("#", near);
}

/** A sound statement with a piece cut out, doubled or replaced. */
function damaged(r: Random): string {
  const sound = r.choose(
    [3, () => assignment(r)],
    [3, () => print(r)],
    [1, () => lores(r)],
    [1, () => `IF ${condition(r)} THEN PRINT 1`],
    [1, () => `HPLOT ${point(r)} TO ${point(r)}`],
    [1, () => r.pick(["FOR L=1 TO 5 STEP 2", "DIM B(2,3),B$(4)", "DEF FN B(X)=X*X", 'INPUT "Q";X,Y$', "READ X,Y$"])],
  );
  if (/PEEK|PDL/.test(sound)) return damaged(r);
  const pieces = sound.match(/[A-Z]+[$%]?|\d+|./g) ?? [];
  const at = r.int(0, pieces.length - 1);
  const stray = r.chance(0.5) ? r.pick('(),;:"$%.=+-#!') : r.pick(HARMLESS);
  return r
    .choose(
      [2, () => pieces.toSpliced(at, 1)],
      [2, () => pieces.slice(0, at + 1)],
      [2, () => pieces.toSpliced(at, r.int(0, 1), stray)],
      [1, () => pieces.toSpliced(at, 0, pieces[at] ?? "")],
    )
    .join("");
}

function wordSalad(r: Random): string {
  const word = () => r.choose([3, () => r.pick(HARMLESS)], [3, () => r.word('X X$ Y% Q( 1 2.5 "A" ( ) , ; :')]);
  return r.some(1, 6, word).join(" ");
}

export function fault(r: Random): string {
  return r.choose(
    [6, () => `PRINT ${wildNumeric(r)}`],
    [2, () => `Q(0)=${wildNumeric(r)}:V9=Q(0):Q(0)=0:PRINT V9`],
    [1, () => `${integerVariable(r)}=${wildNumeric(r, 1)}`],
    [1, () => `${r.pick([realVariable, stringVariable])(r)}=${r.pick([numeric, string])(r, 1)}`],
    [3, () => atLimit(r)],
    [4, () => r.pick(MISTAKES)],
    [4, () => damaged(r)],
    [1, () => wordSalad(r)],
  );
}

/** Fills the stack or memory, and prints how far it got. It leaves no variables or functions worth having. */
export function exhaust(d: Draft): void {
  const { r } = d;
  const [again, handler] = [d.label(), d.label()];
  const loops = [..."BCDEGHLMPU"].map((name) => `FOR ${name}7=0 TO 0:N7=N7+1`).join(":");
  const nest = (opening: string, times: number) => `N7=${opening.repeat(times)}1${")".repeat(times)}`;
  const counted = [
    [`${again}N7=N7+1:GOSUB ${again}`],
    [`${again}N7=N7+1:FOR L=1 TO 2:GOSUB ${again}`],
    [loops, loops.replaceAll("7=0", "8=0")],
    [
      `CLEAR:HIMEM:PEEK(105)+256*PEEK(106)+${r.int(200, 900)}:DIM B$(40)`,
      `FOR N7=0 TO 40:B$(N7)=B$+"${"#".repeat(r.int(1, 6))}":B$=B$(N7):NEXT:DIM B(${r.int(1, 99)})`,
    ],
  ];
  const formulas = [nest("(", r.int(25, 45)), nest("1+(", r.int(8, 14)), "DEF FN R(X)=FN R(X)+1:N7=FN R(1)"];
  d.add(`POKE 222,0:ONERR GOTO ${handler}`);
  // After a formula has filled the stack there is no room to work out even CALL's address.
  if (r.chance(0.3)) d.add(r.pick(formulas), `${handler}CLEAR:POKE 216,0:PRINT PEEK(222)`);
  else d.add(...r.pick(counted), `${handler}POKE 216,0:${RESET_STACK}:PRINT N7;" ";PEEK(222)`);
}

export function trappedFault(d: Draft): void {
  const { r } = d;
  const [handler, after] = [d.label(), d.label()];
  // Inside a loop or subroutine, a fault must not leave a FOR of its own on the stack.
  let attempt = fault(r);
  while (d.depth > 0 && attempt.includes("FOR")) attempt = fault(r);
  d.add(`ONERR GOTO ${handler}`);
  r.choose(
    [8, () => d.add(attempt, `GOTO ${after}`, `${handler}${REPAIR}:${REPORT}`)],
    [
      1,
      () => {
        const needsOne = r.word("1/D7 LOG(D7) SQR(D7-1) Q(D7-1) LEFT$(X$,D7) FNP(2/D7)");
        d.add(`D7=0:PRINT "TRY";:PRINT ${needsOne}:GOTO ${after}`);
        d.add(`${handler}${REPORT}:POKE 216,0:D7=1:RESUME`);
      },
    ],
  );
  d.add(`${after}POKE 216,0`);
}
