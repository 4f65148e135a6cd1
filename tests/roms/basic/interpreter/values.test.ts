// Conversions between FAC and integers, and the logical and relational operators.

import { type Case, contract } from "./contract.ts";
import {
  ARG_LOW,
  ascii,
  code,
  descriptor,
  FAC_LOW,
  highFirst,
  LINNUM,
  RAM_END,
  RELATION,
  SIGN_DIFFERENCE,
  SPARE,
  STRING_FLAG,
  STRINGS,
  TEMP_NEXT,
  TEMPS,
  word,
} from "./memory-map.ts";

const each = <T>(values: T[], title: (value: T) => string, test: (value: T) => Case): Record<string, Case> =>
  Object.fromEntries(values.map((value) => [title(value), test(value)]));
const outOfRange = (values: number[]) =>
  each(
    values,
    (fac) => `refuses ${fac}`,
    (fac) => ({ fac, error: "ILLEGAL QUANTITY" }),
  );
const converts = (values: number[], test: (value: number) => Case) =>
  each(values, (value) => `converts ${value}`, test);
const becomesNumber = { memory: { [STRING_FLAG]: 0xff }, leaves: { [STRING_FLAG]: 0 } };

contract("$E10C AYINT", {
  ...converts([0, 258.75, -2.5, 32767, -32767], (fac) => ({ fac, leaves: { [FAC_LOW]: highFirst(Math.floor(fac)) } })),
  ...outOfRange([32768, -32769]),
});

contract("$E6FB CONINT", {
  ...converts([0, 255.5], (fac) => ({ fac, text: ",", gives: { x: Math.floor(fac), a: code(",") } })),
  ...outOfRange([256, -0.5]),
});

contract("$E6FE CONINT_INTEGER", {
  "gives $A1 in X, with A and the flags of CHRGOT": {
    text: "7",
    memory: { [FAC_LOW]: highFirst(200) },
    gives: { x: 200, a: code("7"), c: false, z: false },
    keeps: "Y",
  },
  "refuses 256": { memory: { [FAC_LOW]: highFirst(256) }, error: "ILLEGAL QUANTITY" },
});

contract("$E752 GETADR", {
  ...converts([0, 768.5, 65535, -936, -65535], (fac) => {
    const [y = 0, a = 0] = word(Math.floor(fac));
    return { fac, gives: { a, y }, leaves: { [LINNUM]: [y, a] } };
  }),
  ...outOfRange([65536, -65536]),
});

contract(
  "$E2F2 GIVAYF",
  converts([0, 1, 258, 32767, -1, -32768], (result) => ({
    ...becomesNumber,
    given: { a: (result >> 8) & 0xff, y: result & 0xff },
    result,
  })),
);

contract(
  "$E301 SNGFLT",
  converts([0, 127, 255], (y) => ({ ...becomesNumber, given: { y }, result: y })),
);

contract(
  "$DEE9 LOAD_INTEGER",
  converts([0, 258, -300], (result) => ({
    ...becomesNumber,
    memory: { ...becomesNumber.memory, [FAC_LOW]: word(SPARE), [SPARE]: highFirst(result) },
    result,
  })),
);

contract("$DF5D FAC_FALSE", { "gives 0": { ...becomesNumber, fac: 7, result: 0 } });
contract("$DF60 FAC_TRUE", { "gives 1": { ...becomesNumber, fac: -7, result: 1 } });

contract("$DE59 OPERATOR_SETUP", {
  "combines the signs, and gives FAC's exponent": {
    fac: -10,
    given: { a: 0x7f },
    gives: { a: 0x84, n: true, z: false },
    keeps: "XY",
    leaves: { [SIGN_DIFFERENCE]: 0x80 },
  },
  "sets Z for a zero": {
    fac: 0,
    given: { a: 0xff },
    gives: { a: 0, n: false, z: true },
    leaves: { [SIGN_DIFFERENCE]: 0xff },
  },
});

const operands = [0, -0.25].flatMap((arg) => [0, 6].map((fac) => ({ arg, fac })));
const logic = (operator: string, combine: (left: boolean, right: boolean) => boolean) =>
  each(
    operands,
    ({ arg, fac }) => `${arg} ${operator} ${fac}`,
    ({ arg, fac }) => ({ arg, fac, result: Number(combine(arg !== 0, fac !== 0)) }),
  );

contract(
  "$DF4F OR_OP",
  logic("OR", (left, right) => left || right),
);
contract(
  "$DF55 AND_OP",
  logic("AND", (left, right) => left && right),
);

const RELATIONS = ["", ">", "=", ">=", "<", "<>", "<=", "<=>"];

/** Every relation between each pair. */
function comparisons<T>(pairs: [T, T][], operands: (left: T, right: T) => Case): Record<string, Case> {
  const all = pairs.flatMap(([left, right]) => [1, 2, 3, 4, 5, 6, 7].map((mask) => ({ left, right, mask })));
  return each(
    all,
    ({ left, right, mask }) => `${JSON.stringify(left)} ${RELATIONS[mask]} ${JSON.stringify(right)}`,
    ({ left, right, mask }) => {
      const holds = (left > right ? 1 : 0) | (left === right ? 2 : 0) | (left < right ? 4 : 0);
      return { ...operands(left, right), prepare: (rig) => rig.poke(RELATION, mask), result: mask & holds ? 1 : 0 };
    },
  );
}

contract(
  "$DF6A COMPARE_NUMBERS",
  comparisons(
    [
      [2, -3],
      [-1.5, -1.5],
      [-4, -3],
    ],
    (arg, fac) => ({ arg, fac }),
  ),
);

contract("$DF83 COMPARE_STRINGS", {
  ...comparisons(
    [
      ["B", "AZ"],
      ["AB", "AB"],
      ["AB", "ABC"],
    ],
    (left, right) => ({
      memory: {
        [ARG_LOW]: word(SPARE),
        [FAC_LOW]: word(SPARE + 3),
        [SPARE]: [
          ...descriptor(left.length, SPARE + 6),
          ...descriptor(right.length, SPARE + 6 + left.length),
          ...ascii(left + right),
        ],
      },
    }),
  ),
  "releases both temporaries": {
    memory: {
      [TEMP_NEXT]: [TEMPS + 6, TEMPS + 3, 0, ...descriptor(1, RAM_END - 1), ...descriptor(1, RAM_END - 2)],
      [STRINGS]: word(RAM_END - 2),
      [RAM_END - 2]: ascii("AB"),
      [ARG_LOW]: word(TEMPS),
      [FAC_LOW]: word(TEMPS + 3),
      [RELATION]: 1,
    },
    result: 1,
    leaves: { [TEMP_NEXT]: TEMPS, [STRINGS]: word(RAM_END) },
  },
});
