/** Follows the commands that are typed, to catch the BASIC program before one of them can lose it. */
import type { Desk } from "./desk.ts";
import { type KeptProgram, keptProgram, promptOf, typedLine } from "./systems.ts";

export type Occasion = "run" | "new" | "load" | "restart" | "command";

/** The first that fits. They are tried on the line without its spaces and strings. */
const OCCASIONS: [Occasion, RegExp][] = [
  ["new", /(^|:|THEN)NEW|^(FP|INT)$/],
  ["load", /(^|:|THEN)(LOAD|LO\.|RUN[A-Z/]|CHAIN|MERGE|ME\.|EXEC|-)/],
  ["run", /(^|:|THEN)(RUN|R\.|GOTO|GOSUB)/],
  ["command", /(^|:|THEN)(DEL\d|BLOAD|BRUN|CALL|POKE|HGR|PR#|IN#|BYE|MAXFILES|HIMEM:|&)|CHR\$\(4\)/],
  ["command", /(^|:|THEN)(DELETE[-.\d]|RENUM|AUTO)/],
];
const CALLS_MONITOR = /CALL(-1(51|55|67)|653(85|81|69))/;

export class ProgramWatch {
  readonly #desk: Desk;
  #expectsMonitor = false;

  /** `keep` is given the program, if there is one, at each occasion. */
  constructor(desk: Desk, keep: (program: KeptProgram, occasion: Occasion) => void) {
    const { machine } = desk;
    this.#desk = desk;
    const offer = (occasion: Occasion) => {
      const program = keptProgram(machine);
      if (program) keep(program, occasion);
    };
    desk.beforeRestart = () => {
      this.#expectsMonitor = false;
      offer("restart");
    };
    machine.watchLines(() => {
      const prompt = promptOf(machine);
      if (!prompt) return;
      const line = typedLine(machine)
        .toUpperCase()
        .replace(/"[^"]*"?| /g, "");
      this.#expectsMonitor = prompt === "monitor" || CALLS_MONITOR.test(line);
      const occasion = prompt === "basic" && !/^\d/.test(line) && OCCASIONS.find(([, pattern]) => pattern.test(line));
      if (occasion) offer(occasion[0]);
    });
  }

  /** Whether the machine waits at the Monitor's prompt, and nobody asked for that. */
  get isStranded(): boolean {
    const { machine } = this.#desk;
    return !this.#expectsMonitor && machine.waitingForKey && promptOf(machine) === "monitor";
  }
}
