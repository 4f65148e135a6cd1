/** T77: after a signature, big-endian words whose top bit is the level, and whose others count steps of time. */
import type { Tape } from "../../drives.ts";
import { bytesOf, hasText, u16be, viewOf } from "../bytes.ts";
import { cyclesOfSteps, STEP_CYCLES } from "./blocks.ts";

const SIGNATURE = "XM7 TAPE IMAGE 0";
const [HIGH, MOST_STEPS] = [0x8000, 0x7fff];
/** About ten seconds. A longer silence would only have to be waited for. */
const LONGEST_STEPS = 34 * MOST_STEPS;

export const isT77 = (bytes: Uint8Array): boolean => hasText(bytes, 0, SIGNATURE);

export function readT77(bytes: Uint8Array): Tape {
  const steps = new Uint32Array(bytes.length >> 1);
  let last = 0;
  for (let at = SIGNATURE.length; at + 1 < bytes.length; at += 2) {
    const word = u16be(bytes, at);
    if ((word & MOST_STEPS) === 0) continue;
    if (word >= HIGH === (last % 2 === 1)) last++;
    steps[last] = Math.min((steps[last] ?? 0) + (word & MOST_STEPS), LONGEST_STEPS);
  }
  const halfWaves = new Uint32Array(steps[last] ? last + 1 : 0);
  // A tape begins high, if only for a step.
  for (let at = 0; at < halfWaves.length; at++) halfWaves[at] = cyclesOfSteps(steps[at] || 1);
  return { kind: "tape", halfWaves };
}

export function writeT77({ halfWaves }: Tape): Uint8Array {
  const steps = halfWaves.map((cycles) => Math.min(Math.max(1, Math.round(cycles / STEP_CYCLES)), LONGEST_STEPS));
  const words = steps.reduce((sum, count) => sum + Math.ceil(count / MOST_STEPS), 1);
  const bytes = new Uint8Array(SIGNATURE.length + 2 * words);
  const view = viewOf(bytes);
  bytes.set(bytesOf(SIGNATURE));
  let at = SIGNATURE.length + 2;
  steps.forEach((count, index) => {
    for (let left = count; left > 0; left -= MOST_STEPS, at += 2)
      view.setUint16(at, (index % 2 ? 0 : HIGH) | Math.min(left, MOST_STEPS));
  });
  return bytes;
}
