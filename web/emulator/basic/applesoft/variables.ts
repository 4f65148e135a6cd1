/** Applesoft's variables and arrays, read by their published layout. Memory that holds something else gives none. */
import { peekWord } from "../../desk/systems.ts";
import type { Machine } from "../../machine.ts";
import { elementIndex } from "../elements.ts";
import type { BasicArray, Value, Variable } from "../trace-types.ts";
import { formatReal, REAL_BYTES, realOf } from "./numbers.ts";

const VARIABLES_START = 0x69;
const ARRAYS_START = 0x6b;
const ARRAYS_END = 0x6d;
const RAM_END = 0xc000;
const NAME_BYTES = 2;
const VARIABLE_BYTES = NAME_BYTES + REAL_BYTES;
/** The name, the size and the count of dimensions. */
const ARRAY_HEAD_BYTES = 5;
const HIGH_BIT = 0x80;
const ELEMENT_BYTES = { "": REAL_BYTES, "%": 2, $: 3 };

type Suffix = keyof typeof ELEMENT_BYTES;

/** The name as BASIC stores it: COUNT$ is CO$. */
export function storedName(name: string): string {
  return name.toUpperCase().replace(/^(\w\w?)\w*/, "$1");
}

/** As a program would write it. */
export function formatValue(value: Value): string {
  return typeof value === "string" ? `"${value}"` : formatReal(value);
}

/** Undefined for a function, or for bytes that are no name. */
function nameAt(machine: Machine, address: number): { name: string; suffix: Suffix } | undefined {
  const [first = 0, second = 0] = machine.read(address, NAME_BYTES);
  const letters = String.fromCharCode(first & ~HIGH_BIT, second & ~HIGH_BIT).replace("\0", "");
  if (!/^[A-Z][A-Z\d]?$/.test(letters) || (first & HIGH_BIT && !(second & HIGH_BIT))) return undefined;
  const suffix = first & HIGH_BIT ? "%" : second & HIGH_BIT ? "$" : "";
  return { name: letters + suffix, suffix };
}

const highFirst = (machine: Machine, address: number) => (machine.peek(address) << 8) | machine.peek(address + 1);

function valueAt(machine: Machine, address: number, suffix: Suffix): Value {
  if (suffix === "") return realOf(machine.read(address, REAL_BYTES));
  if (suffix === "%") return (highFirst(machine, address) << 16) >> 16;
  const characters = machine.read(peekWord(machine, address + 1), machine.peek(address));
  return String.fromCharCode(...characters.map((code) => code & ~HIGH_BIT));
}

/** In the order in which the program made them. */
export function readVariables(machine: Machine): Variable[] {
  const variables: Variable[] = [];
  const end = Math.min(peekWord(machine, ARRAYS_START), RAM_END);
  for (let entry = peekWord(machine, VARIABLES_START); entry + VARIABLE_BYTES <= end; entry += VARIABLE_BYTES) {
    const found = nameAt(machine, entry);
    const address = entry + NAME_BYTES;
    if (found) variables.push({ name: found.name, address, value: valueAt(machine, address, found.suffix) });
  }
  return variables;
}

/** Their elements are read only when asked for, so `at` is valid until the machine next runs. */
export function readArrays(machine: Machine): BasicArray[] {
  const arrays: BasicArray[] = [];
  const end = Math.min(peekWord(machine, ARRAYS_END), RAM_END);
  for (let entry = peekWord(machine, ARRAYS_START); entry + ARRAY_HEAD_BYTES < end; ) {
    const found = nameAt(machine, entry);
    const size = peekWord(machine, entry + NAME_BYTES);
    const rank = machine.peek(entry + ARRAY_HEAD_BYTES - 1);
    const first = entry + ARRAY_HEAD_BYTES + 2 * rank;
    // The last dimension is stored first.
    const extents = Array.from({ length: rank }, (_, index) => highFirst(machine, first - 2 * (index + 1)));
    const count = extents.reduce((product, extent) => product * extent, 1);
    if (!found || first + count * ELEMENT_BYTES[found.suffix] !== entry + size || entry + size > end) break;
    const at = (subscripts: number[]) => {
      const index = elementIndex(extents, subscripts);
      if (index === undefined) return undefined;
      return valueAt(machine, first + index * ELEMENT_BYTES[found.suffix], found.suffix);
    };
    arrays.push({ name: found.name, extents, at });
    entry += size;
  }
  return arrays;
}
