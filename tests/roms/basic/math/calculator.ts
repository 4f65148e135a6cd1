/** Calls BASIC's arithmetic entries on a running machine, as a machine-code program would. */
import { boot } from "../../../support/rig.ts";
import { BasicError, bytesOf, fromBytes, pack, type Real, show } from "./model.ts";

export const STRING_FLAG = 0x11;
export const INDEX = 0x5e;
export const FAC = 0x9d;
export const ARG = 0xa5;
export const SIGN_DIFFERENCE = 0xab;
export const GUARD = 0xac;
export const SIGN_OFFSET = 5;

/** Free RAM for a packed number, and the registers that point at it. */
export const CELL = 0x0380;
export const AT_CELL = { a: CELL & 0xff, y: CELL >> 8 };

export const rig = boot();

type Registers = NonNullable<Parameters<typeof rig.call>[1]>;

const signByte = (x: Real) => (x.minus ? 0xff : 0);

function setRegister(address: number, x: Real): void {
  rig.poke(address, [x.e, ...bytesOf(x.w).slice(0, 4), signByte(x)]);
}

function register(address: number, guard: number): Real {
  const w = fromBytes([...rig.read(address + 1, 4), guard]);
  return { minus: rig.peek(address + SIGN_OFFSET) >= 0x80, e: rig.peek(address), w };
}

export function setFac(x: Real): void {
  setRegister(FAC, x);
  rig.poke(GUARD, Number(x.w & 0xffn));
}

export const setArg = (x: Real) => setRegister(ARG, x);
export const setCell = (x: Real) => rig.poke(CELL, pack(x));
export const fac = () => register(FAC, rig.peek(GUARD));
export const arg = () => register(ARG, 0);

/** The address at the start of a title such as "$E7BE FADD". */
export const addressOf = (entry: string) => Number.parseInt(entry.slice(1, 5), 16);

/** Call an entry, named as "$E7BE FADD". An error that BASIC prints is thrown as a BasicError. */
export function call(entry: string, registers: Registers = {}) {
  const result = rig.call(addressOf(entry), registers);
  if (result.outcome === "returned" && result.stackChange === 0 && !result.flags.d) return result;
  const message = /^\?(.+) ERROR$/.exec(rig.screen().at(-2) ?? "")?.[1];
  if (result.outcome === "waiting" && message) throw new BasicError(message);
  throw new Error(`${entry} did not return in good order: ${JSON.stringify(result)}`);
}

/** FAC after a call with `x` in it. */
export function apply(entry: string, x: Real, registers: Registers = {}): Real {
  setFac(x);
  call(entry, registers);
  return fac();
}

/** FAC after a call with the left operand in memory. */
export function applyToCell(entry: string, l: Real, r: Real): Real {
  setCell(l);
  return apply(entry, r, AT_CELL);
}

/** FAC after a call with the operator setup. */
export function applyToArg(entry: string, l: Real, r: Real, carry = false): Real {
  setArg(l);
  rig.poke(SIGN_DIFFERENCE, signByte(l) ^ signByte(r));
  return apply(entry, r, { a: r.e, flags: { z: r.e === 0, n: r.e >= 0x80, c: carry } });
}

/** A result or a BASIC error as text, so that the model's and the machine's compare alike. */
export function outcome(compute: () => Real | number | string): string {
  try {
    const value = compute();
    return typeof value === "object" ? show(value) : String(value);
  } catch (error) {
    if (error instanceof BasicError) return error.message;
    throw error;
  }
}
