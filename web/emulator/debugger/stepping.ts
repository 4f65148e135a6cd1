/**
 * Tells when a subroutine has come back. The stack pointer alone cannot: a routine may pull its return address to read
 * the bytes after the call, call others meanwhile, and push it again. So the calls that it makes are followed too.
 */
import type { Machine } from "../machine.ts";
import { type Flow, type Instruction, type Processor, registerReader } from "./anatomy.ts";
import { wrap } from "./numbers.ts";
import { type Step, watch } from "./probe.ts";

/** A stack pointer that has moved by less than this has not been reloaded, even if it has gone round the end. */
const SMALL_MOVE = 32;
const RETURN_ADDRESS_BYTES = 2;

/** Gives the stack pointer's height above where it is now. */
function stackGauge(machine: Machine, processor: Processor): () => number {
  const pointer = registerReader(machine, processor.stackPointer);
  const size = 2 ** (processor.registers.find(({ name }) => name === processor.stackPointer)?.bits ?? 0);
  let [last, height] = [pointer(), 0];
  return () => {
    const move = pointer() - last;
    last += move;
    height += Math.abs(move) > size - SMALL_MOVE ? move - Math.sign(move) * size : move;
    return height;
  };
}

/** What a step has done. A call or a return whose condition failed has done nothing. */
function flowOf(machine: Machine, processor: Processor, { address, opcode }: Step, pc: number): Flow | undefined {
  if (opcode === processor.interruptOpcode) return { kind: "call", bytes: RETURN_ADDRESS_BYTES };
  const { flow, length } = processor.decode(machine, address);
  return flow && "isConditional" in flow && flow.isConditional && pc === wrap(address + length) ? undefined : flow;
}

/**
 * Ends the run when `call`, which is about to run, has come back, or without it when the present subroutine has. `end`
 * is called then, or as soon as the machine runs untrapped and calls go unseen. Gives the way to stop waiting.
 */
export function awaitReturn(
  machine: Machine,
  processor: Processor,
  end: () => void,
  call?: Pick<Instruction, "address" | "length">,
): () => void {
  const gauge = stackGauge(machine, processor);
  const pc = registerReader(machine, processor.programCounter);
  const next = call && wrap(call.address + call.length);
  const opcodes = new Set(processor.flowOpcodes);
  /** For each call that is still open, the height just after it. */
  let open: number[] = [];
  let isInside = !call;

  const hasReturned = (step: Step): boolean => {
    const flow = opcodes.has(step.opcode) ? flowOf(machine, processor, step, pc()) : undefined;
    const height = gauge();
    if (flow?.kind === "call") {
      if (isInside) open = [...open.filter((level) => level > height), height];
      isInside = true;
      return false;
    }
    const isAbove = height >= (call ? 0 : RETURN_ADDRESS_BYTES);
    if (flow?.kind === "return") {
      const isInner = open.includes(height - flow.bytes) || open.includes(height - (flow.mostBytes ?? flow.bytes));
      open = open.filter((level) => level >= height);
      return !isInner && isAbove;
    }
    const isAtNext = pc() === next;
    // An inner routine that has pulled its return address is coming back by this jump.
    const wasInner = open.length > 0;
    if (flow) open = open.filter((level) => level >= height);
    return flow ? !wasInner && (isAbove || isAtNext) : !wasInner && isAbove && isAtNext;
  };

  // The trap only makes the core stop there, for a routine that comes back by a plain jump.
  const removeTrap = machine.debug.trap({ addresses: next === undefined ? [] : [next], stops: () => false });
  const unwatch = watch(machine.debug, {
    opcodes: processor.flowOpcodes,
    passed: end,
    stops(step) {
      if (!hasReturned(step)) return false;
      end();
      return true;
    },
  });
  return () => {
    removeTrap();
    unwatch();
  };
}
