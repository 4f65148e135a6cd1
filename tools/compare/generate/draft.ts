// A program being written: its lines have labels, and get their numbers at the end.
import type { Script, TapeRecord } from "../script.ts";
import type { Random } from "./random.ts";
import { statement, type Theme } from "./statements.ts";

/** BASIC ignores what is typed beyond 239 characters. This leaves room for line numbers and a few spaces. */
const LONGEST_TEXT = 215;

export class Draft {
  readonly r: Random;
  readonly theme: Theme;
  /** Typed after RUN. They may refer to labels. */
  readonly commands: string[] = [];
  readonly tapes: TapeRecord[][] = [];
  /** How many loops and subroutines enclose what is being written. */
  depth = 0;
  /** Set once the program reads DATA. */
  readsData = false;

  readonly #main: string[] = [];
  readonly #routines: string[] = [];
  #lines = this.#main;
  #labels = 0;

  constructor(r: Random, theme: Theme) {
    this.r = r;
    this.theme = theme;
  }

  /** Stands for a line number. The line that begins with it gets that number. */
  label(): string {
    return `«${this.#labels++}»`;
  }

  add(...lines: string[]): void {
    this.#lines.push(...lines);
  }

  /** Some statements that fit in a line, leaving `spare` characters. */
  statements(most = 3, spare = 0): string {
    const text = this.r.some(1, most, () => statement(this.r, this.theme)).join(":");
    return text.length + spare <= LONGEST_TEXT ? text : this.statements(most, spare);
  }

  nested(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }

  /** Writes lines that go after the program's END, and returns the label of the first. */
  routine(write: () => void): string {
    const [outer, label] = [this.#lines, this.label()];
    this.#lines = [];
    this.nested(write);
    this.#routines.push(...this.#lines.map((line, index) => (index === 0 ? label + line : line)));
    this.#lines = outer;
    return label;
  }

  /** The numbered lines, and the commands with their labels replaced. */
  finish(): Pick<Script, "tapes"> & { program: string[]; commands: string[] } {
    const { r } = this;
    const numbers = new Map<string, number>();
    const gap = r.pick([1, 10, 10, 97, 256]);
    let number = r.pick([0, 1, 10, 250, 9990, 32700]) - gap;
    const program = [...this.#main, ...this.#routines].map((line) => {
      number += gap;
      const text = line.replace(/^(«\d+»)+/, (labels) => {
        for (const label of labels.split(/(?=«)/)) numbers.set(label, number);
        return "";
      });
      return `${number} ${text}`;
    });
    const resolve = (line: string) => line.replace(/«\d+»/g, (label) => `${numbers.get(label)}`);
    return { program: program.map(resolve), commands: this.commands.map(resolve), tapes: this.tapes };
  }
}
