import { expect, it } from "vitest";
import { AT_CELL, apply, rig, setArg, setCell } from "./calculator.ts";
import { real } from "./model.ts";

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i);

const OPERATION = [...span(0x5e, 0x66), 0x92, ...span(0x9d, 0xa2), ...span(0xa5, 0xac)];
const SERIES = [...OPERATION, 0x0d, ...span(0x98, 0x9c), 0xa3, 0xad, 0xae];
const ODD_SERIES = [...SERIES, 0x16, ...span(0x93, 0x97)];
const TWO_SERIES = [...ODD_SERIES, ...span(0x8a, 0x8e)];

// Machine-code programs keep their own values in whatever an entry leaves alone.
it.each([
  ["$E7BE FADD", OPERATION],
  ["$E7A7 FSUB", OPERATION],
  ["$E97F FMULT", OPERATION],
  ["$EA66 FDIV", OPERATION],
  ["$EC23 INT", [...OPERATION, 0x0d]],
  ["$EFAE RND", [...OPERATION, ...span(0xc9, 0xcd)]],
  ["$ED34 FOUT", [...OPERATION, 0x83, 0x99, 0x9a, 0xad]],
  ["$EF09 EXP", SERIES],
  ["$E941 LOG", ODD_SERIES],
  ["$EFEA COS", ODD_SERIES],
  ["$F09E ATN", ODD_SERIES],
  ["$F03A TAN", TWO_SERIES],
  ["$EE8D SQR", TWO_SERIES],
])("%s changes no zero page but its scratch", (entry, scratch) => {
  // Two fillings, so that no stray store can match both.
  for (const filling of [0x5a, 0xa5]) {
    for (const address of [...span(0x00, 0x1f), ...span(0x50, 0x9c), ...span(0xce, 0xff)]) rig.poke(address, filling);
    setCell(real("-84 D1234567.00"));
    setArg(real("-84 D1234567.00"));
    const before = rig.read(0, 256).slice();
    apply(entry, real("+82 C90FDAA2.80"), AT_CELL);
    const changed = span(0, 255).filter((address) => rig.peek(address) !== before[address]);
    expect(changed.filter((address) => !scratch.includes(address))).toEqual([]);
  }
});
