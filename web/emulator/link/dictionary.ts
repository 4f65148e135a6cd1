/**
 * What the predictor learns from before a link begins, so that a short program is already familiar. It is part of the
 * format of version 1 links, and must never change.
 */
import { bytesOf, concat } from "../media/bytes.ts";

/** The token, in hex, of each word that is marked below. */
const TOKENS =
  " END:80 FOR:81 NEXT:82 DATA:83 INPUT:84 DIM:86 READ:87 GR:88 TEXT:89 CALL:8c PLOT:8d HLIN:8e" +
  " VLIN:8f HGR:91 HCOLOR:92 HPLOT:93 HTAB:96 HOME:97 NORMAL:9d INVERSE:9e COLOR:a0 VTAB:a2 GOTO:ab IF:ad" +
  " GOSUB:b0 RETURN:b1 REM:b2 POKE:b9 PRINT:ba GET:be TO:c1 THEN:c4 AT:c5 STEP:c7 PLUS:c8 MINUS:c9" +
  " TIMES:ca GT:cf EQ:d0 LT:d1 INT:d3 RND:db PEEK:e2 CHR:e7 LEFT:e8";

const WORDS =
  " ABOUT AFTER ALWAYS ANIMAL ANOTHER APPLE BECAUSE BEFORE BETWEEN BIGGEST CALCULATE CENTURY CHAPTER CHOOSE CLASS" +
  " COLOUR COLOR COMPUTER CONTINENT COULD COUNTRY DIFFERENT DIVIDED BY EARTH ENGLAND EVERY EXAMPLE FIRST FRANCE" +
  " FRENCH GEOGRAPHY GERMANY GREAT HIGHEST HISTORY HUNDRED ITALY JAPAN JUPITER LANGUAGE LARGEST LEARN LESSON LETTER" +
  " LEVEL LITTLE LONDON LONGEST MADRID MATHS MERCURY MINUS MOUNTAIN MULTIPLICATION NOTHING OCEAN OTHER PARIS PEOPLE" +
  " PERCENT PLANET PLAYER PLEASE POINTS PRACTICE PROBLEM PROGRAM READY RESULT RIVER SCHOOL SCIENCE SECOND SHOULD" +
  " SMALLEST SOMETHING SPAIN SPELLING SQUARE START STUDENT TEACHER TEMPERATURE THEIR THERE THINK THIS THREE TOKYO" +
  " TOTAL TRIANGLE TRUE OR FALSE UNDER WATER WHERE WHICH WITH WORLD WOULD YEARS ANSWERS FROM DOES HAVE WERE ARE THE ";

/** Lines of BASIC. A word in angle brackets is its token, and a bar ends a line and begins the one ten further on. */
const BASIC =
  "<DIM>A(10)|<GR>:<COLOR><INT>(<RND>(1)<TIMES>16)|<PLOT>X,Y|<HLIN>0,39<AT>Y|<VLIN>0,39<AT>X|<HGR>:<HCOLOR>3|" +
  '<HPLOT>X,Y<TO>279,191|<TEXT>:<HOME>|<VTAB>10:<HTAB>1|<INVERSE>:<PRINT>"HELLO, WORLD":<NORMAL>|<CALL>768|' +
  "K<EQ><PEEK>(<MINUS>16384):<POKE><MINUS>16368,0|D$<EQ><CHR>(4)|<GOSUB>1000|<RETURN>|<STEP><MINUS>1|" +
  '<PRINT>"PRESS ANY KEY TO CONTINUE":<GET>K$|<PRINT>"GAME OVER. THANKS FOR PLAYING. GOODBYE"|' +
  '<PRINT>"I AM THINKING OF A NUMBER BETWEEN 1 AND 100"|<INPUT>"YOUR GUESS? ";G|<PRINT>"TOO HIGH"|<PRINT>"TOO LOW"|' +
  '<INPUT>"DO YOU WANT TO PLAY AGAIN (Y/N)? ";Y$|<IF><LEFT>(Y$,1)<EQ>"Y"<THEN>10|<PRINT>"ENTER A "|' +
  '<PRINT>"EXCELLENT! PERFECT! VERY GOOD!"|<PRINT>"NOT QUITE. TRY AGAIN."|<PRINT>"WELCOME TO THE QUIZ"|' +
  '<INPUT>"WHAT IS YOUR NAME? ";N$|<PRINT>"HELLO, ";N$|<PRINT>"HOW MANY "|<REM> TIMES TABLE QUIZ|<HOME>|S<EQ>0|' +
  '<FOR>I<EQ>1<TO>10|A<EQ><INT>(<RND>(1)<TIMES>10)<PLUS>1|<READ>Q$,A$|<PRINT>"QUESTION ";I;": "|' +
  '<PRINT>"WHAT IS THE CAPITAL OF ";|<INPUT>"YOUR ANSWER? ";A$|<PRINT>"SORRY, THE ANSWER IS ";|' +
  '<IF>A$<EQ>"YES"<THEN><PRINT>"CORRECT!":S<EQ>S<PLUS>1:<GOTO>100|<PRINT>"WRONG. IT WAS "|<PRINT>"RIGHT!"|<NEXT>I|' +
  '<PRINT>:<PRINT>"YOUR SCORE IS "|<PRINT>"YOU GOT "|<PRINT>"YOU SCORED ";S;" OUT OF 10"|<PRINT>"WELL DONE!"|<END>|<DATA> ';

const HEADS =
  '"start":"HELLO","seed":1,"rom":"","cards":["disk2","printer"]}"url":"https://raw.githubusercontent.com/' +
  '"muted":true,"run":false,"files":[{"work":true,"drive":"floppy1","name":"Work.dsk"}]}\0program.bas"}]}\0' +
  '{"machine":"apple2plus","speed":"real","trueSpeed":false,"monitor":"television","joystick":"controller",' +
  '"muted":false,"run":true,"files":[{"basic":true,"name":"quiz"}]}\0';

function token(_: string, word: string): string {
  return String.fromCharCode(Number.parseInt(TOKENS.split(` ${word}:`)[1] ?? "", 16));
}

const tokenised = BASIC.replace(/<(\w+)>/g, token);

export const DICTIONARY = concat([WORDS, tokenised.replaceAll("|", "\0\n"), HEADS].map(bytesOf));
