/** The 6809 in an FM-7. */
import { DIRECTIVES } from "../../../../emulator/assembler/mc6809/directives.ts";
import { INSTRUCTIONS } from "../../../../emulator/assembler/mc6809/instruction.ts";
import { hex } from "../../../../emulator/assembler/types.ts";
import { mc6809 } from "../../../../emulator/debugger/cpu/mc6809.ts";
import { explainMnemonic } from "../../../../emulator/debugger/cpu/mc6809-words.ts";
import { streamOfCode } from "../../../../emulator/media/fm7/streams.ts";
import { writeT77 } from "../../../../emulator/media/fm7/t77.ts";
import { tapeOfFiles } from "../../../../emulator/media/fm7/tape-files.ts";
import { hexAddress } from "../../../../emulator/media/program/numbers.ts";
import { en } from "../../../../locales/fm7-assembly/en.ts";
import { say } from "../../../../locales/fm7-assembly/index.ts";
import { sentences } from "../../../../locales/format.ts";
import type { Kit } from "./types.ts";

type Id = keyof typeof en;

const sayIfKnown = (id: string) => (Object.hasOwn(en, id) ? say(id as Id) : undefined);

function sample(): string {
  const rows = [
    ["", "ORG $6000"],
    ["", "LDX #TEXT", say("samplePoint")],
    ["NEXT", "LDA ,X+", say("sampleFetch")],
    ["", "BEQ DONE", say("sampleZero")],
    ["", "JSR WRITE_BYTE", say("samplePrint")],
    ["", "BRA NEXT", say("sampleAgain")],
    ["DONE", "RTS", say("sampleBack")],
    ["TEXT", 'FCN "HELLO, FM-7!"'],
  ];
  const code = rows.map(([label = "", instruction = "", comment]) =>
    `${label.padEnd(5)}${instruction.padEnd(15)}${comment ? `; ${comment}` : ""}`.trimEnd(),
  );
  return [`; ${say("sampleTitle")}`, "", ...code, ""].join("\n");
}

export const fm7: Kit = {
  ending: ".a09",
  sample,
  bytesShown: 4,

  helpOnOperation(word, line) {
    const [form] = Object.values(INSTRUCTIONS.get(word) ?? {});
    if (!form) {
      const spellings = [...DIRECTIVES].filter(([, directive]) => directive === DIRECTIVES.get(word));
      return spellings.map(([name]) => sayIfKnown(`op_${name}`)).find(Boolean);
    }
    if (!line?.isCode) return explainMnemonic(form.mnemonic);
    const instruction = mc6809.decode({ peek: (address) => line.bytes[address - line.address] ?? 0 }, line.address);
    return sentences([
      mc6809.explain(instruction),
      say("cycles", { cycles: [...new Set(instruction.cycles)].join(" / ") }),
    ]);
  },
  helpOnName: (name) => sayIfKnown(`at_${name.toUpperCase()}`),
  offers: (directive) => /^\w/.test(directive),
  beforeRegister: /(^|[,[ -])([abdxyus]|cc?|dp|pcr?)$/i,

  registers: ["a", "b", "x", "y", "u", "s"].map((name) => ({ name, bits: name < "s" ? 8 : 16 })),
  flags: mc6809.flags.filter(({ label }) => "NZVC".includes(label)),
  summary: (count, { start }) => say("summary", { count, address: hexAddress(start), digits: hex(start, 4) }),
  endingText: (kind, values) => say(`ended_${kind}` as Id, values),

  machineCode(stem, assembly) {
    const name =
      stem
        .toUpperCase()
        .replace(/[^A-Z\d]/g, "")
        .slice(0, 8) || "CODE";
    const tape = tapeOfFiles([{ name, kind: "code", isAscii: false, bytes: streamOfCode(assembly) }]);
    return { name: `${stem}.t77`, bytes: writeT77(tape) };
  },
};
