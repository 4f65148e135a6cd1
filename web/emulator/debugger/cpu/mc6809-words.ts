/** What a 6809 instruction does, in plain words. */
import { sentences } from "../../../locales/format.ts";
import { type Id, say } from "../../../locales/mc6809/index.ts";
import type { Instruction } from "../anatomy.ts";
import { written } from "../numbers.ts";
import { CONDITIONS } from "./mc6809-opcodes.ts";
import { NUMBERS } from "./mc6809-operands.ts";

const WITH_REGISTER = /^(ADC|ADD|AND|BIT|CMP|EOR|LD|LEA|OR|SBC|ST|SUB|PSH|PUL)([ABDSUXY]|CC)$/;
const IN_PLACE = /^(ASL|ASR|CLR|COM|DEC|INC|LSR|NEG|ROL|ROR|TST)([AB]?)$/;
const BRANCH = new RegExp(`^L?B(${CONDITIONS.join("|")})$`);

/** What the operand stands for: a number, or a place in memory. */
function placeOf(text: string): string {
  return text.startsWith("#") ? text.slice(1) : say("memoryAt", { place: text });
}

function effectOf(mnemonic: string, text: string): string[] {
  const [, operation, r = ""] = WITH_REGISTER.exec(mnemonic) ?? [];
  if (operation) return [say(operation as Id, { r, x: /^(LEA|P)/.test(operation) ? text : placeOf(text) })];
  const [, change, accumulator] = IN_PLACE.exec(mnemonic) ?? [];
  if (change) return [say(change as Id, { x: accumulator || placeOf(text) })];
  const condition = BRANCH.exec(mnemonic)?.[1];
  if (condition === "RN") return [say("NOP")];
  if (condition) return [say("JMP", { x: text }), ...(condition === "RA" ? [] : [say(`if_${condition}` as Id)])];
  // Those of our own naming that begin with X have no short account.
  if (mnemonic.startsWith("X")) return [];
  const [x = "", y = ""] = /^(TFR|EXG)$/.test(mnemonic) ? text.split(",") : [text];
  return [say(mnemonic.replace(/^L?BSR$/, "JSR").replace(/\d$/, "") as Id, { x, y })];
}

/** With dots for its operand. */
export const explainMnemonic = (mnemonic: string): string =>
  sentences(effectOf(mnemonic, /^(TFR|EXG)$/.test(mnemonic) ? "…,…" : "#…").map((text) => text.replace("#", "")));

export function explainMc6809({ mnemonic, operand, isDocumented }: Instruction): string {
  const text = operand.map((part) => (typeof part === "string" ? part : written(NUMBERS, part.address))).join("");
  const notes: [boolean, Id][] = [
    [/^<\$\w+$/.test(text), "direct"],
    [/,[XYUS]\+/.test(text), "increments"],
    [/,-+[XYUS]/.test(text), "decrements"],
    [text.startsWith("["), "indirect"],
    [!isDocumented, "undocumented"],
  ];
  return sentences([...effectOf(mnemonic, text), ...notes.flatMap(([applies, id]) => (applies ? say(id) : []))]);
}
