import fc from "fast-check";
import { expect, test } from "vitest";
import { boot, type Rig } from "../../../support/rig.ts";

const [VARIABLES, ARRAYS, STRINGS, HIMEM] = [0x69, 0x6b, 0x6f, 0x73];
const GARBAG = 0xe484;
const SIMPLE = ["A$", "B$", "C$"];
const [ROWS, COLUMNS] = [30, 4];

/** Declares strings between other kinds of variable, and returns the addresses of their descriptors. */
function declare(rig: Rig): number[] {
  rig.type(
    `${SIMPLE.map((name) => `${name}=""`).join(":")}:I%=-1:X=-1:DIM N%(2),T$(${ROWS - 1},${COLUMNS - 1}),R(3)\n`,
  );
  const firstElement = rig.peekWord(ARRAYS) + (7 + 3 * 2) + 9;
  return [
    ...SIMPLE.map((_, index) => rig.peekWord(VARIABLES) + 7 * index + 2),
    ...Array.from({ length: ROWS * COLUMNS }, (_, index) => firstElement + 3 * index),
  ];
}

const assignments = fc.array(
  fc.record({
    slot: fc.nat(SIMPLE.length + ROWS * COLUMNS - 1),
    text: fc.oneof(fc.uint8Array({ maxLength: 3 }), fc.uint8Array({ maxLength: 255, size: "max" })),
    garbage: fc.oneof({ arbitrary: fc.constant(0), weight: 3 }, { arbitrary: fc.nat(90), weight: 1 }),
  }),
  { maxLength: 130, size: "max" },
);

test("collecting packs the live strings under HIMEM, in their order, whatever bytes they hold", () => {
  fc.assert(
    fc.property(assignments, (made) => {
      const rig = boot();
      const descriptors = declare(rig);
      const live = new Map<number, Uint8Array>();
      let bottom = rig.peekWord(HIMEM);
      for (const { slot, text, garbage } of made) {
        const descriptor = descriptors[slot] as number;
        bottom -= garbage + text.length;
        rig.poke(bottom, [...text, ...Array(garbage).fill(0x08)]);
        rig.poke(descriptor, text.length).pokeWord(descriptor + 1, bottom);
        live.delete(descriptor);
        if (text.length > 0) live.set(descriptor, text);
      }
      rig.pokeWord(STRINGS, bottom);

      expect(rig.call(GARBAG).outcome).toBe("returned");

      let packed = rig.peekWord(HIMEM);
      for (const [descriptor, text] of live) {
        packed -= text.length;
        expect(rig.peekWord(descriptor + 1)).toBe(packed);
        expect(rig.read(packed, rig.peek(descriptor))).toEqual(text);
      }
      expect(rig.peekWord(STRINGS)).toBe(packed);
    }),
    { seed: 1979, numRuns: 50 },
  );
});

test("a thousand strings in random order are collected in seconds of machine time, not minutes", () => {
  const rig = boot().type('DIM A$(999):FOR I=0 TO 999:A$(RND(1)*1000)=STR$(I)+"ABC":NEXT\n');
  expect(rig.call(GARBAG).cycles).toBeLessThan(6_000_000);
});
