/** Hears what is printed, as the BIOS is asked to pass it to the sub system. docs/fm7-bios.md has the requests. */
import { GLYPHS } from "../../families/fm7/characters.ts";
import { peekWord } from "../../listing/fbasic/memory.ts";
import type { Machine } from "../../machine.ts";

const BIOS_ENTRY = 0xf17d;
const [SUBOUT, SUBIN, OUTPUT] = [0x10, 0x11, 0x14];
const [PUT, GET] = [0x03, 0x04];
const [COMMAND, COUNT, TEXT] = [2, 3, 4];
const [LINE_FEED, CLEAR, FIELD, MOVE, REPEAT, ESCAPE] = [0x0a, 0x0c, 0x11, 0x12, 0x13, 0x1b];
/** How many bytes follow each order that has any. */
const OPERANDS: Record<number, number> = { [FIELD]: 1, [MOVE]: 2, [REPEAT]: 2, [ESCAPE]: 1 };

function bytesSent(machine: Machine): Uint8Array {
  const block = machine.registers.x;
  const [request, data] = [machine.peek(block), peekWord(machine, block + 2)];
  if (request === OUTPUT) return machine.read(data, peekWord(machine, block + 4));
  const command = request === SUBOUT || request === SUBIN ? machine.peek(data + COMMAND) : undefined;
  return machine.read(data + TEXT, command === PUT || command === GET ? machine.peek(data + COUNT) : 0);
}

function textOf([order = 0, first = 0, second = 0]: number[]): string {
  if (order === MOVE) return `\n${" ".repeat(first)}`;
  if (order === REPEAT) return (GLYPHS[second] ?? "").repeat(first);
  if (order === LINE_FEED || order === CLEAR) return "\n";
  return order < 0x20 ? "" : (GLYPHS[order] ?? "");
}

export function watchOutput(machine: Machine, hear: (text: string) => void): () => void {
  // An order may be split between two requests.
  const order: number[] = [];
  const stops = () => {
    for (const byte of bytesSent(machine)) {
      if (order.push(byte) > (OPERANDS[order[0] ?? 0] ?? 0)) hear(textOf(order.splice(0)));
    }
    return false;
  };
  return machine.debug.trap({ addresses: [BIOS_ENTRY], stops });
}
