/** The texts that a teacher starts from. */
import { html } from "lit";
import { DEFAULT_MACHINE, type MachineId } from "../../../emulator/machines.ts";
import { say } from "../../../locales/classroom/index.ts";
import { ask } from "../../questions/dialog.ts";
import { readCourse } from "../lesson/list.ts";

const block = (kind: string, ...lines: string[]) => [`\`\`\`${kind}`, ...lines, "```\n"].join("\n");

interface Sample {
  example: string;
  /** A task, from its text on. */
  task(): string[];
}

const inBasic = (question: string, answer: string, ...end: string[]): Sample => ({
  example: block("basic", question, answer, ...end),
  task: () => [
    `${say("sampleTaskText")}\n`,
    block("start", "10 INPUT N"),
    block("hint", say("sampleHint")),
    block("check", "type: 21", "prints: 42"),
    block("check", "type: -4", "prints: -8"),
    block("solution", "10 INPUT N", "20 PRINT 2 * N", ...end),
  ],
});

const NEXT_YEAR = '20 PRINT "NEXT YEAR: ";A + 1';
const APPLESOFT = inBasic('10 INPUT "YOUR AGE? ";A', NEXT_YEAR);
const FETCH = "2000 3A 00 21 ; LD A,(2100H)";

const SAMPLES: Record<MachineId, Sample> = {
  apple2plus: APPLESOFT,
  apple2e: APPLESOFT,
  xmf1: inBasic('10 INPUT "你几岁？";A', '20 PRINT "明年";A + 1;"岁"'),
  apple2: inBasic('10 INPUT "YOUR AGE",A', NEXT_YEAR, "30 END"),
  fm7: inBasic('10 INPUT "YOUR AGE";A', NEXT_YEAR),
  tp801: {
    example: block("hex", "2000 3E 05 ; LD A,05H", "2002 3C    ; INC A", "2003 CF    ; RST 08H"),
    task: () => [
      `${say("sampleCodeText")}\n`,
      block("start", FETCH, "2003 76       ; HALT"),
      block("hint", say("sampleCodeHint")),
      block("check", "poke: 2100 = 21", "register: A = 42"),
      block("check", "poke: 2100 = 08", "register: A = 10"),
      block("solution", FETCH, "2003 87       ; ADD A,A", "2004 76       ; HALT"),
    ],
  },
};

export const newExample = (machine = DEFAULT_MACHINE): string => SAMPLES[machine].example;

export function newTask(machine = DEFAULT_MACHINE): string {
  return [`## ${say("sampleTask")}\n`, ...SAMPLES[machine].task()].join("\n");
}

export function firstLesson(machine: MachineId): string {
  const settings = machine === DEFAULT_MACHINE ? "" : `---\nmachine: ${machine}\n---\n\n`;
  return [`${settings}# ${say("sampleTitle")}\n\n${say("sampleText")}\n`, newExample(machine), newTask(machine)].join(
    "\n",
  );
}

/** A pupil can open this panel too, so a lesson of the course comes without its solutions. It gets an id of its own. */
export async function chooseStart(machine: MachineId): Promise<string | undefined> {
  const copies = (await readCourse()).map(({ title, forPupils }) => ({
    title,
    text: forPupils.replace(/^id: .*\n/m, "").replace(/\n{3,}/g, "\n\n"),
  }));
  const choices = [{ title: say("shortSample"), text: firstLesson(machine) }, ...copies];
  return ask<string>({
    title: say("newLessonTitle"),
    text: say("newLessonText"),
    body: (answer) =>
      html`<ul>${choices.map(({ title, text }) => html`<li><button class="item" @click=${() => answer(text)}>${title}</button></li>`)}</ul>`,
  });
}
