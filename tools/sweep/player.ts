// Decides what to press. It plays only on the other ROM; our run is given the same keys.
import type { Machine } from "../../web/emulator/index.ts";
import { promptOf } from "./trouble.ts";

/** What menus and games mostly want. Escape and Ctrl-C are left out, since they mostly quit. */
const KEYS = "\r 1\rY A\r2NK \rS1\rJB\x15 \r3CPNI\x08\r 4ZG";
const REPLIES = ["1", "ANN", "Y", "2", "N", "", "3", "A", "10"];
const CANCEL_LINE = "\x18";
const BUTTON_EVERY = 5;

const PRODOS_ENTRY = 0xbf00;
const JMP = 0x4c;
const DOS_FILE = /^[ *]([AB]) \d{3} (\S.*)$/;
const PRODOS_FILE = /^[ *]([A-Z][\w.]*) +(BAS|BIN|SYS) /;
const NOT_WORTH_RUNNING = /^(HELLO|STARTUP|PRODOS|BASIC\.SYSTEM)$/;

export interface Move {
  key: number;
  /** Whether the joystick's button is held from now to the next step. */
  button: boolean;
}

export class Player {
  /** How many keys and whole lines it has given. */
  answers = 0;
  #line = "";
  #keys = 0;
  #replies = 0;
  #listed = false;
  /** The command that runs each file seen in a catalog, and whether it has been typed. */
  readonly #commands = new Map<string, boolean>();

  /** Returns nothing at BASIC's prompt once every program has been tried. */
  move(machine: Machine): Move | undefined {
    if (this.#line === "") {
      this.answers++;
      const prompt = promptOf(machine);
      this.#readCatalog(machine);
      if (prompt === undefined) {
        const key = KEYS.charCodeAt(this.#keys++ % KEYS.length);
        return { key, button: this.#keys % BUTTON_EVERY === 0 };
      }
      const line = prompt === "]" ? this.#command(machine) : REPLIES[this.#replies++ % REPLIES.length];
      if (line === undefined) return undefined;
      // A key that the last program left in the latch has begun the line. Line input keeps the count in X.
      this.#line = `${machine.registers.x > 0 ? CANCEL_LINE : ""}${line}\r`;
    }
    const key = this.#line.charCodeAt(0);
    this.#line = this.#line.slice(1);
    return { key, button: false };
  }

  #readCatalog(machine: Machine): void {
    if (!this.#listed) return;
    for (const row of machine.screenText()) {
      const [, type, dosName] = DOS_FILE.exec(row) ?? [];
      const name = dosName ?? PRODOS_FILE.exec(row)?.[1];
      if (name === undefined || NOT_WORTH_RUNNING.test(name)) continue;
      const command = `${{ A: "RUN ", B: "BRUN " }[type ?? ""] ?? "-"}${name}`;
      if (!this.#commands.has(command)) this.#commands.set(command, false);
    }
  }

  #command(machine: Machine): string | undefined {
    if (!this.#listed) {
      this.#listed = true;
      return machine.peek(PRODOS_ENTRY) === JMP ? "CAT" : "CATALOG";
    }
    const untried = [...this.#commands].filter(([, tried]) => !tried).map(([command]) => command);
    // A binary file may be a picture or a table, so BASIC goes first.
    const command = untried.find((text) => text.startsWith("RUN")) ?? untried[0];
    if (command !== undefined) this.#commands.set(command, true);
    return command;
  }
}
