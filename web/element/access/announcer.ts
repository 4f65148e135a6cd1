/** Decides what a screen reader is to say of a machine's output, and when. It has no DOM. */
import type { Machine } from "../../emulator/index.ts";
import { say } from "../../locales/access/index.ts";
import type { ScreenReading, ScreenView } from "../machines/types.ts";
import { linesOf, newRows } from "./news.ts";

/** A running program has finished printing when its screen has been still for this long. */
const STILL_MS = 400;
/** The wait before speaking of a screen that is never still. It doubles each time, until a key is pressed. */
const FIRST_PATIENCE_MS = 2000;
const LAST_PATIENCE_MS = 32_000;
/** About how long speech takes. Nothing unasked is said meanwhile, since a screen reader would queue it without end. */
const MS_PER_CHARACTER = 60;
/** Of a program that prints on and on, only the latest lines are said. */
const LINES_OF_A_FLOOD = 3;
/** Longer than line input takes to echo a key, with a scroll. */
const ECHO_CYCLES = 100_000;

/** A rule of forty dashes is said as three. */
const shortened = (line: string) => line.replace(/([^\w\s])\1{3,}/g, "$1$1$1").replace(/ +/g, " ");

export class Announcer {
  readonly #machine: Machine;
  readonly #screen: ScreenReading;
  readonly #speak: (lines: string[]) => void;
  /** What has been dealt with: said, about to be said, or typed by the listener. */
  #known: string[] = [];
  #shows: ScreenView["shows"] = "text";
  #unsaid: string[] = [];
  /** The cycle at which the line that is being typed was last seen to be, if one is. */
  #typingAt: number | undefined;
  #afterLine = false;
  #lastSeen = "";
  #changedAt = 0;
  /** Since when there has been a change that has not been dealt with. */
  #newsSince: number | undefined;
  #quietUntil = 0;
  #patience = FIRST_PATIENCE_MS;
  /** Whether the screen was still changing when it was last spoken of. */
  #wasRunning = false;
  #keyCycle: number;

  /** What is on the screen already is news too, since a link's program may have printed it a moment ago. */
  constructor(machine: Machine, screen: ScreenReading, speak: (lines: string[]) => void) {
    this.#machine = machine;
    this.#screen = screen;
    this.#speak = speak;
    this.#keyCycle = machine.lastKeyCycle;
  }

  /** To be called as line input takes a Return. The screen's last line is then an echo, and what follows is not. */
  lineEntered(): void {
    this.#passOverTyping();
    this.#typingAt = undefined;
    this.#afterLine = true;
  }

  /** Whatever was being typed has been abandoned. */
  restarted(): void {
    this.#typingAt = undefined;
    this.#afterLine = true;
    this.#unsaid = [];
  }

  /** To be called often, with the time in milliseconds. */
  look(now: number): void {
    const machine = this.#machine;
    if (machine.lastKeyCycle !== this.#keyCycle) {
      this.#keyCycle = machine.lastKeyCycle;
      this.#quietUntil = 0;
      this.#newsSince &&= now;
      this.#patience = FIRST_PATIENCE_MS;
    }
    const isRecent = (cycle: number | undefined) => Math.abs(machine.cycles - (cycle ?? Number.NaN)) < ECHO_CYCLES;
    if (machine.readingLine) {
      if (!machine.waitingForKey) return;
      this.#passOverTyping();
      this.#say(now);
    } else if (!isRecent(this.#typingAt) && !(machine.pendingKeys > 0 && isRecent(this.#keyCycle))) {
      this.#typingAt = undefined;
      this.#followProgram(now);
    }
  }

  #passOverTyping(): void {
    if (this.#typingAt === undefined) this.#note(this.#screen.viewBeforeTyping(this.#machine));
    this.#known = this.#screen.view(this.#machine).rows;
    this.#typingAt = this.#machine.cycles;
  }

  #followProgram(now: number): void {
    const view = this.#screen.view(this.#machine);
    const seen = `${view.shows}${view.rows}`;
    if (seen !== this.#lastSeen) {
      this.#lastSeen = seen;
      this.#changedAt = now;
      this.#newsSince ??= now;
    }
    if (this.#newsSince === undefined || now < this.#quietUntil) return;
    if (now - this.#changedAt < STILL_MS) {
      if (now - this.#newsSince < this.#patience) return;
      this.#patience = Math.min(2 * this.#patience, LAST_PATIENCE_MS);
    }
    this.#note(view);
    this.#say(now, { isRunning: now - this.#changedAt < STILL_MS });
  }

  #note({ rows }: ScreenView): void {
    const news = newRows(this.#known, rows, this.#afterLine ? this.#screen.prompt : undefined);
    const { columns, description } = this.#machine;
    this.#unsaid = [...this.#unsaid, ...linesOf(rows, news, columns)].slice(-description.rows);
    this.#known = rows;
    this.#afterLine = false;
  }

  #say(now: number, { isRunning = false } = {}): void {
    const { prompt } = this.#screen;
    const { shows } = this.#screen.view(this.#machine);
    const isReady = this.#unsaid.at(-1) === prompt;
    let lines = this.#unsaid.filter((line) => line !== prompt).map(shortened);
    if ((isRunning || this.#wasRunning) && lines.length > this.#machine.description.rows / 2) {
      lines = [...(isRunning ? [say("stillPrinting")] : []), ...lines.slice(-LINES_OF_A_FLOOD)];
    }
    if (shows !== this.#shows) lines.unshift(say(`shows_${shows}`));
    if (isReady) lines.push(say("ready"));
    this.#shows = shows;
    this.#wasRunning = isRunning;
    this.#unsaid = [];
    this.#newsSince = undefined;
    if (lines.length === 0) return;
    this.#quietUntil = now + lines.join("").length * MS_PER_CHARACTER;
    this.#speak(lines);
  }
}
