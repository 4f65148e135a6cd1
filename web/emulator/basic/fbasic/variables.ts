/** F-BASIC's variables and arrays. A value is given as text, since a double has more digits than a number here can. */
import { keysOfBytes } from "../../listing/fbasic/codes.ts";
import { DOUBLE, INTEGER, SINGLE, textAsPrinted } from "../../listing/fbasic/numbers.ts";
import type { Machine } from "../../machine.ts";
import { elementIndex } from "../elements.ts";
import type { BasicArray, Variable } from "../trace-types.ts";
import { RAM_END, WORK, wordAt } from "./work-area.ts";

const STRING = 3;
/** A type is also the size of a value. */
const SUFFIXES: Partial<Record<number, string>> = { [INTEGER]: "%", [STRING]: "$", [SINGLE]: "!", [DOUBLE]: "#" };
const FUNCTION_BIT = 0x80;
const FIRST_LETTER = 0x41;

interface Head {
  /** Undefined for a function. */
  name: string | undefined;
  type: number;
  /** The address after the name. */
  end: number;
}

/** The name as BASIC stores it, less its type. */
export const storedName = (name: string): string => name.toUpperCase().replace(/^(\w{16})\w+/, "$1");

/** As a program would write it. */
export function valueAt(machine: Machine, address: number, type: number): string {
  if (type === INTEGER) return `${(wordAt(machine, address) << 16) >> 16}`;
  if (type !== STRING) return textAsPrinted(machine.read(address, type));
  return `"${keysOfBytes(machine.read(wordAt(machine, address + 1), machine.peek(address)))}"`;
}

/** A single has no sign, unless DEFINT or the like makes it need one. Undefined for bytes that are no name. */
function headAt(machine: Machine, address: number): Head | undefined {
  const [type, length] = [machine.peek(address) >> 4, (machine.peek(address) & 0xf) + 1];
  const [first = 0, ...others] = machine.read(address + 1, length);
  const letters = String.fromCharCode(first & ~FUNCTION_BIT, ...others);
  if (!SUFFIXES[type] || !/^[A-Z][A-Z\d]*$/.test(letters)) return undefined;
  const isPlain = type === SINGLE && machine.peek(WORK.defaultTypes + first - FIRST_LETTER) === SINGLE;
  const name = first & FUNCTION_BIT ? undefined : letters + (isPlain ? "" : SUFFIXES[type]);
  return { name, type, end: address + 1 + length };
}

/** In the order in which the program made them. */
export function readVariables(machine: Machine): Variable[] {
  const variables: Variable[] = [];
  const last = Math.min(wordAt(machine, WORK.arraysStart), RAM_END);
  for (let entry = wordAt(machine, WORK.variablesStart); entry < last; ) {
    const head = headAt(machine, entry);
    if (!head || head.end + head.type > last) break;
    const { name, type, end } = head;
    if (name) variables.push({ name, address: end, value: valueAt(machine, end, type) });
    entry = end + type;
  }
  return variables;
}

/** Their elements are read only when asked for, so `at` is valid until the machine next runs. */
export function readArrays(machine: Machine): BasicArray[] {
  const arrays: BasicArray[] = [];
  const last = Math.min(wordAt(machine, WORK.arraysEnd), RAM_END);
  for (let entry = wordAt(machine, WORK.arraysStart); entry < last; ) {
    const { name, type = 0, end = 0 } = headAt(machine, entry) ?? {};
    const rank = machine.peek(end + 2);
    const first = end + 3 + 2 * rank;
    // The last dimension is stored first.
    const extents = Array.from({ length: rank }, (_, index) => wordAt(machine, first - 2 * (index + 1)));
    entry = end + wordAt(machine, end);
    if (!name || rank === 0 || entry > last || first + extents.reduce((size, extent) => size * extent, type) !== entry)
      break;
    const at = (subscripts: number[]) => {
      const index = elementIndex(extents, subscripts);
      return index === undefined ? undefined : valueAt(machine, first + index * type, type);
    };
    arrays.push({ name, extents, at });
  }
  return arrays;
}
