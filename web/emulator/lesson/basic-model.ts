/** The model of a machine that has a BASIC, a typewriter's keys and a screen. */
import { assemble } from "../assembler/index.ts";
import { dialectFor } from "../listing/index.ts";
import type { BasicId, MachineId } from "../machines.ts";
import { BASIC_RULES } from "./basic-rules.ts";
import { readProgram, usable } from "./program.ts";
import type { Terminal } from "./terminal.ts";
import { Trial } from "./trial.ts";
import type { BasicWords, Check, LessonModel } from "./types.ts";

interface Particulars extends Pick<LessonModel, "family" | "hasLowerCase" | "keys" | "typed" | "furnish" | "files"> {
  hasHanzi?: boolean;
  basic: BasicId;
  showsPicture?: LessonModel["showsPicture"];
  /** For the assembler, if it has no 6502. */
  target?: MachineId;
  rules?: LessonModel["rules"];
  terminal: Terminal;
}

export function basicModel({
  basic,
  terminal,
  hasHanzi,
  target,
  rules = BASIC_RULES,
  ...own
}: Particulars): LessonModel {
  return {
    ...own,
    dialect: dialectFor(basic, { ...own, hasHanzi }),
    codes: ["basic", "asm"],
    rules,
    usualSeconds: 10,
    neverMet: { kind: "lines", operator: "<", value: 0 },
    machineCode: (_, text) => usable(assemble(text, { machine: target })),
    showsPicture: own.showsPicture ?? ((machine) => terminal.graphicsOnShow(machine) !== undefined),
    candidate(machine, task, text) {
      const program = readProgram(machine, task.code, text, target);
      if ("kind" in program) return program;
      return {
        undergo(desk, check, allowance) {
          if (task.hasHanzi || program.hasHanzi) terminal.readyForHanzi?.(desk.machine);
          return new Trial(desk, terminal, program, check as Check<BasicWords>, allowance).run();
        },
      };
    },
  };
}
