/** The 6809, as a debugger sees it. */
import { type Id, say } from "../../../locales/mc6809/index.ts";
import type { Flow, Forecast, Instruction, Processor, StackEntry, View } from "../anatomy.ts";
import { wrap } from "../numbers.ts";
import { CONDITIONS, type Opcode, PLAIN, Prefix } from "./mc6809-opcodes.ts";
import { contentsOf, type Decoded, type Memory, NUMBERS, read, sizeOf, wordAt } from "./mc6809-operands.ts";
import { explainMc6809 } from "./mc6809-words.ts";

const FLAG_BITS = { E: 7, F: 6, H: 5, I: 4, N: 3, Z: 2, V: 1, C: 0 };
const WORD = 2;
/** The bytes that an interrupt stacks: every register, or only CC and PC. */
const Frame = { entire: 12, fast: 3 } as const;
const SOFTWARE_VECTORS: Record<string, number> = { SWI: 0xfffa, SWI2: 0xfff4, SWI3: 0xfff2 };
const LINES: Record<number, string> = Object.fromEntries([
  [0xfff6, "FIRQ"],
  [0xfff8, "IRQ"],
  [0xfffc, "NMI"],
]);
/** In the core's register `state`. */
const State = { resetting: 1, syncing: 2, waiting: 3, halted: 8 } as const;
const SWI = 0x3f;
const LONGEST_INSTRUCTION = 5;
/** Nothing tells where a stack begins. */
const STACK_DEPTH = 16;

/** Its number among the `CONDITIONS`, unless it always jumps. */
function conditionOf({ code, mode }: Opcode): number | undefined {
  const byte = code.at(-1) ?? 0;
  return (mode === "short" || mode === "long") && byte > 0x20 && byte < 0x30 ? byte & 0xf : undefined;
}

function holds(condition: number, cc: number): boolean {
  const [n, z, v, c] = [FLAG_BITS.N, FLAG_BITS.Z, FLAG_BITS.V, FLAG_BITS.C].map((bit) => ((cc >> bit) & 1) === 1);
  const ofOddOnes = [false, c || z, c, z, v, n, n !== v, n !== v || z];
  return ofOddOnes[condition >> 1] === ((condition & 1) === 1);
}

function flowOf({ opcode: { mnemonic, mode }, operand }: Decoded): Flow | undefined {
  if (/^(JSR|L?BSR)$/.test(mnemonic)) return { kind: "call", bytes: WORD };
  if (mnemonic in SOFTWARE_VECTORS) return { kind: "call", bytes: Frame.entire };
  if (mnemonic === "RTS") return { kind: "return", bytes: WORD };
  if (mnemonic === "RTI") return { kind: "return", bytes: Frame.fast, mostBytes: Frame.entire };
  const named = operand.registers?.slice(mnemonic === "TFR" ? 1 : 0);
  if (mnemonic === "PULS" && named?.includes("PC")) return { kind: "return", bytes: operand.cycles ?? WORD };
  const isComputed = mnemonic === "JMP" ? mode === "indexed" : !mnemonic.startsWith("PSH") && named?.includes("PC");
  return isComputed ? { kind: "computed jump" } : undefined;
}

function cyclesOf({ opcode, operand }: Decoded): [number, number] {
  const fewest = opcode.cycles + (operand.cycles ?? 0);
  const condition = CONDITIONS[conditionOf(opcode) ?? 0];
  const mayBranchFar = opcode.mode === "long" && condition !== "RA" && condition !== "RN";
  return [fewest, fewest + (opcode.mnemonic === "RTI" ? Frame.entire - Frame.fast : Number(mayBranchFar))];
}

function decode(view: Memory, address: number): Instruction {
  const decoded = read(view, address);
  const { opcode, operand, length } = decoded;
  return {
    address,
    length,
    mnemonic: opcode.mnemonic,
    operand: operand.parts.filter((part) => part !== ""),
    isDocumented: opcode.isDocumented && !operand.isUndefined,
    cycles: cyclesOf(decoded),
    flow: flowOf(decoded),
    lingers: /^(SYNC|CWAI|JAM)$/.test(opcode.mnemonic),
  };
}

/** Where a pull, a transfer or a software interrupt jumps to. */
function destinationOf(view: View, { opcode: { mnemonic }, operand, length }: Decoded, pulled: number) {
  const vector = SOFTWARE_VECTORS[mnemonic];
  if (vector) return wordAt(view, vector);
  if (pulled > 0) return wordAt(view, contentsOf(view, mnemonic === "PULU" ? "U" : "S") + pulled - WORD);
  const source = operand.registers?.find((name) => name !== "PC");
  if (!source) return wrap(contentsOf(view, "PC") + length);
  return source === "?" ? 0xffff : contentsOf(view, source) | (sizeOf(source) === WORD ? 0 : 0xff00);
}

function insteadOf({ registers: { state = 0, due = 0 } }: View): Forecast["instead"] {
  if (state & State.halted) return { kind: "delay", text: say("isHeld") };
  if (state === State.resetting) return { kind: "delay", text: say("isResetting") };
  if (due) return { kind: "interrupt", text: say("isDue", { line: LINES[due] ?? "" }) };
  return state === State.syncing || state === State.waiting ? { kind: "wait", text: say("isAsleep") } : undefined;
}

function forecast(view: View): Forecast {
  const instead = insteadOf(view);
  if (instead) return { cycles: 0, instead };
  const decoded = read(view, contentsOf(view, "PC"));
  const { opcode, operand } = decoded;
  const { mnemonic, mode } = opcode;
  const [fewest, most] = cyclesOf(decoded);
  const address = operand.address?.(view);
  const condition = conditionOf(opcode);
  if (address !== undefined && condition !== undefined) {
    const isTaken = holds(condition, contentsOf(view, "CC"));
    return isTaken ? { cycles: most, isTaken, destination: address } : { cycles: fewest, isTaken };
  }
  if (address !== undefined) {
    if (mode === "short" || mode === "long" || mnemonic.startsWith("J"))
      return { cycles: fewest, destination: address };
    return mnemonic.startsWith("LEA") ? { cycles: fewest } : { cycles: fewest, data: address };
  }
  const flow = flowOf(decoded);
  if (!flow) return { cycles: fewest };
  const isEntire = mnemonic === "RTI" && view.peek(contentsOf(view, "S")) >> FLAG_BITS.E === 1;
  const pulled = isEntire ? Frame.entire : flow.kind === "return" ? flow.bytes : (operand.cycles ?? 0);
  return { cycles: isEntire ? most : fewest, destination: destinationOf(view, decoded, pulled) };
}

function callBefore(view: Memory, address: number): Instruction | undefined {
  const candidates = [3, 2, 4].map((length) => [length, decode(view, wrap(address - length))] as const);
  return candidates.find(([length, each]) => each.length === length && /^(JSR|L?BSR)$/.test(each.mnemonic))?.[1];
}

/** Bytes are pushed singly too, so only a way back is shown as a word. */
function stack(view: View): StackEntry[] {
  let address = contentsOf(view, "S");
  return Array.from({ length: STACK_DEPTH }, () => {
    const call = callBefore(view, wordAt(view, address));
    const bytes = call ? [view.peek(address), view.peek(wrap(address + 1))] : [view.peek(address)];
    const entry = { address, bytes, ...(call && { call }) };
    address = wrap(address + bytes.length);
    return entry;
  });
}

/** With PC among the registers of those that name some. */
const mayHaveFlow = (byte: number) =>
  [0x55, 0x80].some((operand) => flowOf(read({ peek: (address) => (address === 0 ? byte : operand) }, 0)));

export const mc6809: Processor = {
  numbers: NUMBERS,
  registers: ["PC", "A", "B", "X", "Y", "U", "S", "DP", "CC", "D"].map((label) => ({
    name: label.toLowerCase(),
    label,
    bits: 8 * sizeOf(label),
    meaning: () => say(`register_${label}` as Id),
    ...((label === "DP" || label === "CC") && { rank: "minor" as const }),
    ...(label === "D" && { rank: "part" as const }),
  })),
  flags: Object.entries(FLAG_BITS).map(([label, bit]) => ({
    label,
    register: "cc",
    bit,
    meaning: () => say(`flag_${label}` as Id),
  })),
  programCounter: "pc",
  stackPointer: "s",
  isBigEndian: true,
  longestInstruction: LONGEST_INSTRUCTION,
  flowOpcodes: [...Object.values(Prefix), ...[...PLAIN.keys()].filter(mayHaveFlow)],
  interruptOpcode: SWI,
  decode,
  forecast,
  explain: explainMc6809,
  stack,
};
