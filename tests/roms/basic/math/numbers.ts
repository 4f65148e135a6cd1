/** Generated operands, rich in the bytes and exponents at which arithmetic changes course. */
import fc from "fast-check";
import { fromBytes, type Real, TOP_BIT, truncate, whole } from "./model.ts";

export const bytes = fc.nat(255);
const edgyBytes = fc.oneof(bytes, fc.constantFrom(0, 0, 1, 0x7f, 0x80, 0xff, 0xff));

/** Five bytes, not normalised. */
export const mantissas = fc.oneof(
  { weight: 7, arbitrary: fc.array(edgyBytes, { minLength: 5, maxLength: 5 }).map(fromBytes) },
  { weight: 1, arbitrary: edgyBytes.map((guard) => fromBytes([0xff, 0xff, 0xff, 0xff, guard])) },
);

const exponents = fc.oneof(
  bytes,
  fc.integer({ min: 0x70, max: 0xa8 }),
  fc.integer({ min: 0x7c, max: 0x89 }),
  fc.constantFrom(0, 0, 1, 2, 0x80, 0x81, 0x90, 0x91, 0xa0, 0xfe, 0xff),
);

export const reals: fc.Arbitrary<Real> = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(fc.boolean(), exponents, mantissas)
      .map(([minus, e, w]) => ({ minus: minus && e > 0, e, w: w | TOP_BIT })),
  },
  {
    weight: 1,
    arbitrary: fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -70000, max: 70000 })).map(whole),
  },
);

/** Numbers as a variable gives them: no guard byte, and the mantissa's top bit set even in a zero. */
export const storedReals = reals.map((x) => truncate({ ...x, w: x.w | TOP_BIT }));

/** A left and a right operand, often of nearly the same size. */
export const operands: fc.Arbitrary<[Real, Real]> = fc.oneof(
  fc.tuple(storedReals, reals),
  fc.tuple(storedReals, fc.boolean(), mantissas, fc.nat(40)).map(([l, minus, w, kept]): [Real, Real] => {
    return [l, { minus: minus && l.e > 0, e: l.e, w: (l.w ^ (w >> BigInt(kept))) | TOP_BIT }];
  }),
);

/** Check a property on a fixed sample. */
export function forAll<T>(values: fc.Arbitrary<T>, check: (value: T) => void, numRuns = 600): void {
  const property = fc.property(values, (value) => {
    check(value);
  });
  fc.assert(property, { seed: 1979, numRuns, unbiased: true });
}
