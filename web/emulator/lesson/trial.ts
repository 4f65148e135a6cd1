/** One run of a program under one check. */
import { say } from "../../locales/lesson/index.ts";
import { closingError, explainError } from "../basic/errors.ts";
import { interpreterOf } from "../basic/interpreters.ts";
import type { Desk } from "../desk/desk.ts";
import { basicOf, seedChance } from "../desk/systems.ts";
import type { Machine } from "../machine.ts";
import { type Evidence, judge } from "./judge.ts";
import { MOST_TASK_SECONDS } from "./limits.ts";
import type { Program } from "./program.ts";
import type { Terminal } from "./terminal.ts";
import { Transcript } from "./transcript.ts";
import { Recording } from "./tunes.ts";
import type { Action, Allowance, BasicWords, Check, CheckResult, Finding, Trouble } from "./types.ts";

const STEP_CYCLES = 50_000;
/** Short enough to hear the shortest note. */
const LISTENING_CYCLES = 8000;
/** What a running game is given to notice a key. */
const KEY_SECONDS = 0.25;
/** The lines of an endless loop are found by so many looks, a prime number of cycles apart. */
const LOOKS = 400;
const LOOK_CYCLES = 997;

export const outOfTime = (): Trouble => ({ kind: "endless", text: say("outOfTime", { seconds: MOST_TASK_SECONDS }) });

export class Trial {
  readonly #desk: Desk;
  readonly #machine: Machine;
  readonly #terminal: Terminal;
  readonly #program: Program;
  readonly #check: Check<BasicWords>;
  readonly #allowance: Allowance;
  readonly #given: string[] = [];
  readonly #findings: Finding[] = [];
  #transcript = new Transcript();
  /** While a line is being typed, its echo is not the program's output. */
  #isEchoing = false;
  #clicks = 0;
  #recording = new Recording();
  /** Set by `wait`: the program need no longer end, or wait for a key. */
  #isFree = false;
  #hasRunOff = false;

  /** The machine is at its prompt. */
  constructor(desk: Desk, terminal: Terminal, program: Program, check: Check<BasicWords>, allowance: Allowance) {
    this.#desk = desk;
    this.#machine = desk.machine;
    this.#terminal = terminal;
    this.#program = program;
    this.#check = check;
    this.#allowance = allowance;
  }

  async run(): Promise<CheckResult> {
    const machine = this.#machine;
    const hear = (text: string) => {
      if (!this.#isEchoing) this.#transcript.hear(text);
    };
    const { edges } = this.#program;
    const noteRunOff = () => {
      this.#hasRunOff = true;
      return false;
    };
    let hasBegun = false;
    const watches = [
      machine.watchLines(() => {
        this.#isEchoing = false;
        if (!hasBegun) this.#terminal.clearScreen?.(machine);
        hasBegun = true;
      }),
      ...(edges ? [machine.debug.trap({ addresses: edges, stops: noteRunOff })] : []),
      // The machine runs more slowly while it is listened to.
      ...(this.#expects("prints", "printsOnly") ? [this.#terminal.watchOutput(machine, hear)] : []),
    ];
    try {
      const trouble = await this.#follow();
      const findings = this.#findings;
      const isPassed = !trouble && findings.every(({ isMet }) => isMet);
      return { isPassed, given: this.#given, findings, trouble, screen: this.#screen() };
    } finally {
      for (const end of watches) end();
    }
  }

  #expects(...kinds: string[]): boolean {
    return this.#check.steps.some((step) => "expectation" in step && kinds.includes(step.expectation.kind));
  }

  async #follow(): Promise<Trouble | undefined> {
    const { steps } = this.#check;
    let trouble = this.#start();
    let isSettled = false;
    for (const step of steps) {
      const needsNoRest = "action" in step && ["wait", "paddle"].includes(step.action.kind);
      if (!trouble && !isSettled && !needsNoRest) trouble = await this.#settle();
      if (trouble) return trouble;
      if ("expectation" in step) {
        this.#findings.push(judge(step.expectation, this.#evidence()));
        isSettled = true;
        continue;
      }
      // What comes after a wrong turn would only confuse.
      if (this.#findings.some(({ isMet }) => !isMet)) return undefined;
      if (isSettled) [this.#transcript, this.#recording] = [new Transcript(), new Recording()];
      isSettled = false;
      trouble = await this.#act(step.action);
    }
    trouble ??= isSettled ? undefined : await this.#settle();
    const isStuck = this.#findings.some(({ isMet }) => !isMet) && this.#terminal.standing(this.#machine) === "asking";
    const wasMeantToEnd = isStuck && !this.#isFree && this.#transcript.tail.trim().endsWith("?");
    return trouble ?? (wasMeantToEnd ? { kind: "waiting", text: say("stillWaiting") } : undefined);
  }

  #start(): Trouble | undefined {
    const { preparations } = this.#check;
    const typedOver = preparations.flatMap((each) => (each.kind === "with" ? each.text : []));
    const command = this.#program.enter(this.#machine, this.#terminal, typedOver);
    if (!command) return { kind: "unreadable", text: say("tooLarge") };
    for (const each of preparations) {
      if (each.kind === "poke") this.#machine.poke(each.address, each.bytes);
      if (each.kind === "seed") seedChance(this.#machine, each.seed);
    }
    this.#type((this.#terminal.clearCommand ?? "") + command);
    return undefined;
  }

  #type(keys: string): void {
    this.#isEchoing = this.#machine.readingLine;
    this.#machine.type(this.#terminal.script.keysOf(keys));
  }

  async #act(action: Action): Promise<Trouble | undefined> {
    const machine = this.#machine;
    if (action.kind === "paddle") {
      machine.setPaddle(action.index, action.value);
      return undefined;
    }
    if (action.kind === "wait") {
      this.#isFree = true;
      await this.#runFor(
        action.seconds,
        () => machine.pendingKeys === 0 && this.#terminal.standing(machine) === "ended" && !this.#isListening(),
      );
      return undefined;
    }
    const text = action.kind === "press" ? action.keys.join(" ") : action.text;
    const hasEnded = this.#terminal.standing(machine) === "ended";
    if (action.kind === "command" && !hasEnded) return { kind: "waiting", text: say("notEnded", { text }) };
    if (action.kind !== "command" && hasEnded) return { kind: "ended", text: say("endedEarly", { text }) };
    this.#given.push(text);
    if (action.kind === "press") return this.#press(action.keys);
    if (hasEnded) this.#transcript.tail = this.#withoutPrompt(this.#transcript.tail);
    else if (machine.readingLine) this.#transcript.answer(text);
    this.#type(`${text}\n`);
    return this.#isFree ? this.#runFor(KEY_SECONDS).then(() => undefined) : undefined;
  }

  async #press(keys: string[]): Promise<Trouble | undefined> {
    const machine = this.#machine;
    const named = machine.description.keys;
    for (const key of keys) {
      if (this.#terminal.standing(machine) === "ended")
        return { kind: "ended", text: say("endedEarly", { text: key }) };
      this.#isEchoing = machine.readingLine;
      if (/^\p{ASCII}+$/u.test(key)) machine.press(named[key] ?? key.charCodeAt(0));
      else machine.type(this.#terminal.script.keysOf(key));
      await this.#runFor(KEY_SECONDS, () => !this.#isFree && machine.waitingForKey);
      const trouble = await this.#settle();
      if (trouble) return trouble;
    }
    return undefined;
  }

  /** `isOver` is asked whenever the machine waits for a key, and now and then besides. */
  #runFor(seconds: number, isOver = () => false): Promise<void> {
    const machine = this.#machine;
    const { clockHz } = machine.description;
    const end = machine.cycles + Math.min(seconds, this.#allowance.seconds) * clockHz;
    const music = this.#expects("plays") ? this.#terminal.music : undefined;
    const run = () => {
      const before = machine.cycles;
      machine.run(Math.max(1, Math.min(music ? LISTENING_CYCLES : STEP_CYCLES, end - before)));
      const passed = (machine.cycles - before) / clockHz;
      this.#allowance.seconds -= passed;
      if (music) this.#recording.hear(music.notesSounding(machine), passed);
    };
    const countsClicks = this.#expects("clicks");
    return this.#desk.host.repeat(() => {
      if (countsClicks)
        this.#clicks += machine.debug
          .logSwitches(run)
          .filter(({ address }) => this.#terminal.isSpeaker(address)).length;
      else run();
      return machine.cycles < end && !machine.jammed && !this.#hasRunOff && !isOver();
    });
  }

  /** Whether the check has a tune to hear, and more of it is to come. */
  #isListening(): boolean {
    return this.#expects("plays") && this.#terminal.music?.isPlaying(this.#machine) === true;
  }

  /** Runs until the program ends or waits, and its music is over, unless it is free, and says what has gone wrong, if anything. */
  async #settle(): Promise<Trouble | undefined> {
    const machine = this.#machine;
    const isWaiting = () => machine.pendingKeys === 0 && machine.waitingForKey && !this.#isListening();
    if (!this.#isFree && !isWaiting()) await this.#runFor(this.#check.seconds, isWaiting);
    if (this.#allowance.seconds <= 0) return outOfTime();
    const now = this.#terminal.standing(machine);
    if (now === "crashed" || this.#hasRunOff) return this.#crash();
    if (now === "running") return this.#isFree ? undefined : this.#endless();
    if (now === "asking") return undefined;
    const basic = basicOf(machine);
    const row = closingError(this.#screen(this.#terminal.lastWords(machine)), basic);
    const error = row && this.#terminal.isOwnError(row, machine) && explainError(row, basic);
    // Machine code that has gone astray leaves BASIC with nonsense to read.
    if (error && this.#program.edges) return this.#crash();
    return error ? { kind: "error", text: say("error", { error: row, explanation: error.explanation }) } : undefined;
  }

  #crash(): Trouble {
    return { kind: "crash", text: say("crashed", { call: this.#terminal.callCommand(0).split(" ")[0] ?? "" }) };
  }

  #endless(): Trouble {
    const lines = Array.from({ length: LOOKS }, () => {
      this.#machine.run(LOOK_CYCLES);
      return interpreterOf(this.#machine).line(this.#machine) ?? [];
    }).flat();
    const [first, last] = [Math.min(...lines), Math.max(...lines)];
    const where = lines.length === 0 ? "code" : first === last ? "line" : "lines";
    return { kind: "endless", text: say("endless", { seconds: this.#check.seconds, where, first, last }) };
  }

  #withoutPrompt(text: string): string {
    return this.#terminal.standing(this.#machine) === "ended" ? text.replace(this.#terminal.promptAtEnd, "") : text;
  }

  #screen(rows = this.#terminal.textOnShow(this.#machine)): string[] {
    return this.#withoutPrompt(rows.join("\n")).trimEnd().split("\n");
  }

  #evidence(): Evidence {
    const machine = this.#machine;
    this.#transcript.tail = this.#withoutPrompt(this.#transcript.tail);
    return {
      machine,
      terminal: this.#terminal,
      program: this.#program,
      transcript: this.#transcript,
      screen: this.#screen(),
      clicks: this.#clicks,
      recording: this.#recording,
      isMusicCut: this.#isFree && (this.#isListening() || this.#terminal.standing(machine) === "running"),
      hasEnded: this.#terminal.standing(machine) === "ended",
    };
  }
}
