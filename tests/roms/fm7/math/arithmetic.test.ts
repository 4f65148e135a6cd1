import { beforeAll, describe, expect, it } from "vitest";
import { bootFm7, hexOf } from "../../../support/fm7.ts";
import {
  Bench,
  DIVISION_BY_ZERO,
  double,
  FAC1,
  FAC1_TYPE,
  FAC2,
  FAC2_TYPE,
  FORMAT,
  ILLEGAL_CALL,
  IS_DOUBLE,
  integer,
  NUMBER_TEXT,
  OVERFLOW,
  single,
  TYPE_MISMATCH,
  told,
  type Value,
} from "./bench.ts";
import { DOUBLE, INTEGER, ratioOf, SINGLE, STRING } from "./exact.ts";
import { TRIALS } from "./trials.ts";

const PLACE = 0x5100;
const WIDEN = 0x934d;
const DESCRIPTOR: Value = { type: STRING, value: ratioOf(0x5200) };
/** It needs more than a single's mantissa. */
const LONG = -(2 ** 40 + 0.5);
const LONG_BYTES = "A9 80 00 00 00 00 40 00";

let bench: Bench;
beforeAll(() => {
  bench = new Bench(bootFm7());
});

const addressIn = (title: string): number => Number.parseInt(title.slice(1, 5), 16);
const raises = (number: number, action: () => unknown): void => expect(action).toThrow(`Error ${number}.`);
const expectFac1 = (wanted: Value): void => expect(told(bench.fac1)).toBe(told(wanted));
const expectFac2 = (wanted: Value): void => expect(told(bench.valueAt(FAC2, wanted.type))).toBe(told(wanted));

/** A test whose title starts with the entry's address. */
function entry(title: string, test: (address: number) => void): void {
  it(title, () => test(addressIn(title)));
}

describe("acceptance", () => {
  it("case 18: reads a single and an integer", () => {
    const { rig } = bench;
    bench.parse("-6.5");
    bench.call(0xb337, "au", { x: PLACE });
    expect([rig.hex(FAC1_TYPE, 1), rig.hex(FAC1, 4), rig.hex(0x7c, 1)]).toEqual(["04", "83 D0 00 00", "FF"]);
    expect(rig.hex(PLACE, 4)).toBe("83 D0 00 00");
    bench.parse("300");
    expect([rig.hex(FAC1_TYPE, 1), rig.hex(0x76, 2)]).toEqual(["02", "01 2C"]);
  });

  it("case 19: writes a field with commas", () => {
    bench.set(single(1234.5)).rig.poke(FORMAT, "03 07 C0");
    expect(bench.call(0xb622).x).toBe(NUMBER_TEXT);
    expect(bench.rig.hex(NUMBER_TEXT, 11)).toBe(hexOf(Buffer.from("  1,234.50\0")));
  });

  it("case 20: divides two integers", () => {
    expect(bench.set(integer(2), integer(7)).through(WIDEN, 0x93cd).type).toBe(SINGLE);
    expect(bench.rig.hex(FAC1, 4)).toBe("82 E0 00 00");
  });

  it("case 21: prints results", () => {
    expect(bootFm7().ask("PRINT 2/3;1000000!;-17¥5;-17 MOD 5;SQR(3)")).toEqual([" .666667  1E+06 -3 -2  1.73205"]);
  });
});

describe("moves", () => {
  const STORED = [
    [integer(-2), "FF FE"],
    [single(6.5), "83 50 00 00"],
    [single(0), "00 00 00 00"],
    [double(LONG), LONG_BYTES],
    [double(0), "00 00 00 00 00 00 00 00"],
  ] as const;
  const VALUES = STORED.map(([value]) => value);

  entry("$B301 LOAD_FAC1", (address) => {
    for (const [value, bytes] of STORED) {
      bench.set(single(-9)).rig.poke(PLACE, bytes).poke(FAC1_TYPE, value.type);
      bench.call(address, "bu", { x: PLACE });
      expectFac1(value);
    }
  });

  entry("$B337 STORE_FAC1 writes no more than the type's size", (address) => {
    bench.rig.poke(0x5200, "05 12 34");
    for (const [value, bytes] of [...STORED, [DESCRIPTOR, "05 12 34"] as const]) {
      bench.rig.poke(PLACE, "77".repeat(9));
      bench.set(value).call(address, "au", { x: PLACE });
      expect(bench.rig.hex(PLACE, value.type + 1)).toBe(`${bytes} 77`);
    }
  });

  entry("$B1BA LOAD_FAC2", (address) => {
    for (const [value, bytes] of STORED.slice(1)) {
      bench.set(value, double(-9.1)).rig.poke(PLACE, bytes);
      bench.call(address, "ab", { x: PLACE });
      expectFac2(value);
    }
  });

  it("$93E8 PUSH_FAC1 and $9411 POP_FAC2 carry a value and its type", () => {
    const { start } = bench.rig.load(" JSR $93E8\n CLR $74\n CLR $77\n CLR $17\n JSR $9411\n RTS");
    for (const value of [...VALUES, DESCRIPTOR]) {
      bench.set(value, double(-9.1)).call(start, "abx");
      expectFac2(value);
      expect(bench.rig.peek(FAC2_TYPE)).toBe(value.type);
    }
  });

  it("$B380 FAC1_TO_FAC2 and $B35F FAC2_TO_FAC1 go by FAC1's type, and leave FAC2's", () => {
    for (const value of VALUES) {
      bench.set(value, single(-9.1)).call(0xb380, "ax");
      expectFac2(value);
      expect(bench.rig.peek(FAC2_TYPE)).toBe(SINGLE);
      bench.set({ type: value.type, value: ratioOf(-9) }).call(0xb35f, "ax");
      expectFac1(value);
    }
  });

  it.each([
    ["$9364 SWAP_DOUBLES", double(LONG), double(0.1)],
    ["$9374 SWAP_SINGLES", single(-3.3), single(0.1)],
    ["$9384 SWAP_INTEGERS", integer(-300), integer(7)],
  ])("%s", (title, first, second) => {
    bench.set(first, second).call(addressIn(title), "abx");
    expectFac1(second);
    expectFac2(first);
  });

  it("$974C FROM_BYTE and $974D FROM_WORD", () => {
    bench.set(double(1)).call(0x974c, "a", { b: 200 });
    expectFac1(integer(200));
    bench.set(double(1)).call(0x974d, "a", { a: 0xfe, b: 0xd4 });
    expectFac1(integer(-300));
  });
});

describe("types", () => {
  entry("$BCB3 TEST_TYPE", (address) => {
    const answers = [double(1), single(1), DESCRIPTOR, integer(1)].map((value) => {
      const { c, v, z, n } = bench.set(value).call(address, "a").flags;
      return [!c, v, z, n].indexOf(true);
    });
    expect(answers).toEqual([0, 1, 2, 3]);
  });

  entry("$BCC1 TO_TYPE", (address) => {
    for (const from of [integer, single, double]) {
      for (const to of [integer(-300), single(-300), double(-300)]) {
        bench.set(from(-300)).call(address, "abxu", { a: to.type });
        expectFac1(to);
        raises(TYPE_MISMATCH, () => bench.set(DESCRIPTOR).call(address, "abxu", { a: to.type }));
      }
      raises(TYPE_MISMATCH, () => bench.set(from(1)).call(address, "abxu", { a: STRING }));
    }
  });

  entry("$934D WIDEN", (address) => {
    for (const first of [integer, single, double]) {
      for (const second of [integer, single, double]) {
        const type = Math.max(first(0).type, second(0).type);
        bench.set(first(-300), second(7)).rig.poke(IS_DOUBLE, 0);
        bench.call(address);
        expectFac1({ type, value: ratioOf(type === INTEGER ? 7 : -300) });
        expectFac2({ type, value: ratioOf(type === INTEGER ? -300 : 7) });
        expect(bench.rig.peek(IS_DOUBLE) !== 0).toBe(type === DOUBLE);
      }
      raises(TYPE_MISMATCH, () => bench.set(first(1), DESCRIPTOR).call(address));
      raises(TYPE_MISMATCH, () => bench.set(DESCRIPTOR, first(1)).call(address));
    }
  });

  it("takes an address from -32768 to 65535", () => {
    const word = (value: Value) => bench.set(value).call("to_word").d;
    expect([integer(-2), single(65535.4), double(-32768.4), single(0.5)].map(word)).toEqual([
      0xfffe, 0xffff, 0x8000, 1,
    ]);
    for (const value of [65535.5, -32768.5]) raises(OVERFLOW, () => word(single(value)));
  });
});

describe("functions of FAC1", () => {
  // Each row is an argument, and then a result or an error's number.
  it.each<[string, ...[Value, Value | number][]]>([
    ["$BC74 TO_INTEGER", [single(2.5), integer(3)], [double(-32768.4), integer(-32768)], [single(32767.5), OVERFLOW]],
    ["$BCE0 TO_SINGLE", [integer(-1), single(-1)], [double(0.1), single(0.1)], [DESCRIPTOR, TYPE_MISMATCH]],
    ["$BCCD TO_DOUBLE", [integer(-32768), double(-32768)], [single(0.1), double(Math.fround(0.1))]],
    ["$BCFF SIGNED_TO_SINGLE", [integer(-32768), single(-32768)], [integer(0), single(0)]],
    ["$BD19 UNSIGNED_TO_SINGLE", [integer(-1), single(65535)], [integer(128), single(128)]],
    ["$BCD3 INTEGER_TO_DOUBLE", [integer(-12345), double(-12345)]],
    ["$BCD5 SINGLE_TO_DOUBLE", [single(-0.375), double(-0.375)]],
    ["$BCEE DOUBLE_TO_SINGLE", [double(1 - 2 ** -30), single(1)], [double(2 ** 127 - 2 ** 100), OVERFLOW]],
    [
      "$BDC9 NEGATE",
      [integer(5), integer(-5)],
      [integer(-32768), single(32768)],
      [double(LONG), double(-LONG)],
      [DESCRIPTOR, TYPE_MISMATCH],
    ],
    ["$B3D5 ABS_SINGLE", [single(-2.5), single(2.5)], [single(2.5), single(2.5)]],
    ["$B3BE SGN_SINGLE", [single(-2.5), integer(-1)], [single(0), integer(0)], [single(1e-30), integer(1)]],
    ["$B472 INT_SINGLE", [single(-2.5), single(-3)], [single(-0.1), single(-1)], [single(1e30), single(1e30)]],
    ["$B461 FIX_SINGLE", [single(-2.5), single(-2)], [single(0.9), single(0)]],
    ["$BAEE SQR_SINGLE", [single(144), single(12)], [single(0), single(0)], [single(-1), ILLEGAL_CALL]],
    [
      "$B0AA LOG_SINGLE",
      [single(1), single(0)],
      [single(2), single(Math.LN2)],
      [single(0), ILLEGAL_CALL],
      [single(-1), ILLEGAL_CALL],
    ],
    [
      "$BB5B EXP_SINGLE",
      [single(0), single(1)],
      [single(-1e-20), single(1)],
      [single(1), single(Math.E)],
      [single(-1.7e38), single(0)],
      [single(88.03), OVERFLOW],
    ],
    [
      "$BE66 SIN_SINGLE",
      [single(0), single(0)],
      [single(-Math.PI / 2), single(-1)],
      [single(2 ** 100), single(Math.sin(2 ** 100))],
    ],
    ["$BE60 COS_SINGLE", [single(0), single(1)], [single(Math.PI), single(-1)]],
    ["$BEB1 TAN_SINGLE", [single(0), single(0)], [single(-Math.PI / 4), single(-1)]],
    ["$BEF5 ATN_SINGLE", [single(1), single(Math.PI / 4)], [single(-1.7e38), single(-Math.PI / 2)]],
  ])("%s", (title, ...rows) => {
    for (const [argument, wanted] of rows) {
      const action = () => bench.set(argument).through(addressIn(title));
      if (typeof wanted === "number") raises(wanted, action);
      else expect(told(action())).toBe(told(wanted));
    }
  });

  entry("$B3C8 SIGN_OF", (address) => {
    for (const make of [integer, single, double]) {
      expect([-256, 0, 128].map((value) => bench.set(make(value)).call(address, "abx").b)).toEqual([0xff, 0, 1]);
    }
  });
});

describe("operators", () => {
  const LEFT = { [SINGLE]: "83 D0 00 00", [DOUBLE]: "83 D0 00 00 00 00 00 00" };

  it.each([
    ["$BD4D ADD_VALUES", "$BD52 ADD_INTEGERS", "$AF1D ADD_REALS", "$AF1A ADD_MEMORY", -4.5, integer(-4)],
    [
      "$BD3F SUBTRACT_VALUES",
      "$BD44 SUBTRACT_INTEGERS",
      "$AF14 SUBTRACT_REALS",
      "$AF11 SUBTRACT_MEMORY",
      -8.5,
      integer(-8),
    ],
    [
      "$BD73 MULTIPLY_VALUES",
      "$BD78 MULTIPLY_INTEGERS",
      "$B0F1 MULTIPLY_REALS",
      "$B0EE MULTIPLY_MEMORY",
      -13,
      integer(-12),
    ],
    ["$93CD DIVIDE_VALUES", "$93D3 DIVIDE_INTEGERS", "$B236 DIVIDE_REALS", "$B234 DIVIDE_MEMORY", -3.25, single(-3)],
  ])("%s, %s, %s and %s have their operands in order", (values, integers, reals, memory, real, whole) => {
    bench.set(integer(2), integer(-6)).through(WIDEN, addressIn(values));
    expectFac1(whole);
    bench.set(integer(-6), integer(2)).call(addressIn(integers));
    expectFac1(whole);
    for (const [make, left] of [
      [single, LEFT[SINGLE]],
      [double, LEFT[DOUBLE]],
    ] as const) {
      bench.set(integer(2), make(-6.5)).through(WIDEN, addressIn(values));
      expectFac1(make(real));
      bench.set(make(2), make(-6.5)).rig.poke(0x8b, 0xff);
      bench.call(addressIn(reals), "abxu", { a: 0x83, b: 0x82 });
      expectFac1(make(real));
      bench.set(make(2), make(99)).rig.poke(PLACE, left);
      bench.call(addressIn(memory), "abxu", { x: PLACE });
      expectFac1(make(real));
    }
  });

  it.each([
    ["$BE0C QUOTIENT", [integer(-3), integer(-3), single(32768)]],
    ["$BE33 REMAINDER", [integer(-2), integer(2), integer(0)]],
  ])("%s", (title, wanted) => {
    const divide = ([left = 0, right = 0]: number[]): Value => {
      bench.set(integer(left), integer(right)).call(addressIn(title), "abx", { a: (left >> 8) & 0xff });
      return bench.fac1;
    };
    expect(
      [
        [-17, 5],
        [17, -5],
        [-32768, -1],
      ]
        .map(divide)
        .map(told),
    ).toEqual(wanted.map(told));
    raises(DIVISION_BY_ZERO, () => divide([1, 0]));
  });

  it("$BE44 COMPARE_VALUES, $B3E1 COMPARE_REALS and $BE4A COMPARE_INTEGERS", () => {
    for (const first of [-32768, -1, 0, 256, 32767]) {
      for (const second of [-32768, 0, 32767]) {
        const sign = Math.sign(first - second) & 0xff;
        expect(bench.set(integer(second), integer(first)).call(0xbe4a, "ab").b).toBe(sign);
        for (const make of [single, double])
          expect(bench.set(make(first), make(second)).call(0xb3e1, "abx").b).toBe(sign);
        for (const make of [integer, double]) {
          bench.set(integer(first), make(second)).call(WIDEN);
          expect(bench.call(0xbe44).b).toBe(sign);
        }
      }
    }
  });

  it("raises to a power in singles, exactly where a single can hold it", () => {
    const power = (base: Value, exponent: Value) => bench.set(exponent, base).through(WIDEN, "power_values");
    const rows = [
      [0, 0, 1],
      [0, -1, 0],
      [7, 2, 49],
      [-2, -3, -0.125],
      [10, 38, 1e38],
      [10, -2, 0.01],
      [10, -50, 0],
      [-1, 1001, -1],
      [-2, 100, 2 ** 100],
      [-2, -101, -(2 ** -101)],
    ] as const;
    for (const make of [integer, single, double]) {
      for (const [base, exponent, wanted] of rows)
        expect(told(power(make(base), make(exponent)))).toBe(told(single(wanted)));
    }
    expect(told(power(integer(4), single(-1.5)))).toBe(told(single(0.125)));
    expect(told(power(integer(-1), single(1e30)))).toBe(told(single(1)));
    raises(ILLEGAL_CALL, () => power(integer(-8), single(0.5)));
    raises(OVERFLOW, () => power(integer(10), integer(39)));
  });
});

describe("text", () => {
  const parsed = (text: string, address: number): string => {
    const { rest, ...value } = bench.parse(text, address);
    return `${told(value)}|${rest}`;
  };

  entry("$B50B PARSE_NUMBER", (address) => {
    const wanted = {
      "": "2 0|",
      X: "2 0|X",
      " 1 2 X": "2 12|X",
      "+32767": "2 32767|",
      "-32768": "4 -32768|",
      "1.5.2": "4 1.5|.2",
      ".": "4 0|",
      "0001234567": "4 1234567|",
      "12345678": "8 12345678|",
      "1.0000000": "8 1|",
      "12345678!": "4 12345678|",
      "12345678E0": "4 12345678|",
      "5#": "8 5|",
      "1.5%%": "4 1.5|%",
      "1d2": "8 100|",
      "1E": "4 1|",
      "1ELSE": "2 1|ELSE",
      "25E\xda2": "4 25|\xda2",
      "\xda5": "2 0|\xda5",
      "-&H1": "2 0|&H1",
      "&hf": "4 0|hf",
      "1E-99999": "4 0|",
      "0E99": "4 0|",
      "&HF F:": "4 255|:",
      "&HFFFF": "4 65535|",
      "&O178": "4 15|8",
      "&17": "4 15|",
      "&HG": "4 0|G",
      [`1${"0".repeat(200)}E-200`]: "4 1|",
      [`.${"0".repeat(200)}5E200`]: "4 0.5|",
    };
    for (const [text, result] of Object.entries(wanted)) expect(parsed(text, address), text).toBe(result);
    for (const text of ["1.8E38", "1E99999", "9".repeat(250), "&H10000", "&200000"])
      raises(OVERFLOW, () => parsed(text, address));
  });

  entry("$B506 PARSE_DOUBLE", (address) => {
    const found = ["5", "-.5%", "5!", "5E0", "&H5"].map((text) => parsed(text, address));
    expect(found).toEqual(["8 5|", "8 -0.5|", "4 5|", "4 5|", "4 5|"]);
  });

  entry("$B620 NUMBER_TO_TEXT keeps both FACs", (address) => {
    const values = [
      integer(0),
      integer(-32768),
      ...[999999.5, 1e-6, 1.5e-6, 1 / 30].map(single),
      double(1e15),
      double(1e16),
    ];
    const wanted = [" 0", "-32768", " 1E+06", " .000001", " 1.5E-06", " 3.33333E-02", " 1000000000000000", " 1D+16"];
    expect(values.map((value) => bench.format(value))).toEqual(wanted);
    expect(bench.set(double(LONG), double(0.1)).call(address).x).toBe(NUMBER_TEXT);
    expectFac1(double(LONG));
    expectFac2(double(0.1));
  });

  it.each([
    ["#.##", [2.675, -0.5, -0.001, 0, 9.999], "2.68|-.50|-.00|0.00|%10.00"],
    ["#", [-0.3, 0.3, 9.5], "%-0|0|%10"],
    [".##", [-0.3, 0, 1], "%-.30|.00|%1.00"],
    ["#.########", [1 / 3], "0.33333300"],
    [
      "###,###.##",
      [123, -1234, 1234567, 1e15, 1e16],
      "    123.00| -1,234.00|%1,234,570.00|%1,000,000,000,000,000.00|% 1E+16",
    ],
    ["**¥##.#", [1, -1, 0.1, 12345], "***¥1.0|**-¥1.0|***¥0.1|%¥12345.0"],
    ["¥¥##.#-", [1, -1], "  ¥1.0 |  ¥1.0-"],
    ["**#-", [1, -1], "**1*|**1-"],
    ["+##.", [1, -1, 0.3, 123], " +1.| -1.| +0.|%+123."],
    ["##+", [0, -1, 123], " 0+| 1-|%123+"],
    ["##.##^^^^", [234.56, 0, -1, 0.001, 9.999], " 2.35E+02| 0.00E+00|-1.00E+00| 1.00E-03| 1.00E+01"],
    ["#.##^^^^", [234.56, -1], "0.23E+03|-.10E+01"],
    [".##^^^^", [234.56, 0], ".02E+04|.00E+00"],
    ["+##.##^^^^", [234.56, 0], "+23.46E+01| +0.00E+00"],
    ["##.##^^^^-", [234.56, -1], "23.46E+01 |10.00E-01-"],
  ])("$B622 FORMAT_NUMBER in %s", (field, values, wanted) => {
    expect(values.map((value) => bench.format(single(value), field)).join("|")).toBe(wanted);
  });

  it("refuses a field that could overrun its buffer", () => {
    expect(bench.format(double(-1e15), `#,.${"#".repeat(29)}`)).toBe(`%-1,000,000,000,000,000.${"0".repeat(29)}`);
    for (const field of ["#".repeat(33), `${"#".repeat(200)}.${"#".repeat(60)}`])
      raises(ILLEGAL_CALL, () => bench.format(single(1), field));
  });

  entry("$B615 PRINT_DECIMAL", (address) => {
    const own = new Bench(bootFm7().type("CLS\n"));
    for (const d of [0, 65535, 1000]) own.call(address, "abxyu", { a: d >> 8, b: d & 0xff });
    expect(own.rig.wait(0.1).screen().at(-1)).toBe("0655351000");
  });
});

describe("RND", () => {
  it("gives the original's numbers, from the same start at every RUN", () => {
    const rig = bootFm7().type("10 PRINT RND;RND(1);RND(0)\n");
    for (let run = 0; run < 2; run++) expect(rig.ask("RUN")).toEqual([" .591065  .207991  .207991"]);
    expect(rig.ask("PRINT RND(-1);RND")).toEqual([" .522223  .958935"]);
    expect(rig.ask("RANDOMIZE 5:PRINT RND")).toEqual([" .333427"]);
  });

  it("does not round up to 1 from the greatest state", () => {
    bench.rig.poke(0x0319, "E2 0F 02");
    expect(told(bench.set(integer(1)).through("math_rnd"))).toBe(told(single(1 - 2 ** -24)));
  });
});

describe("against exact fractions", () => {
  for (const { name, limit, run } of TRIALS) {
    it(name, () => expect(run(bench, 400, 7)).toBeLessThanOrEqual(limit));
  }
});
