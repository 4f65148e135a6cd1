import { DEFAULT_MACHINE, type Machine, MONITORS, type Monitor } from "../emulator/index.ts";
import { keysForCharacter } from "../emulator/listing/characters.ts";
import type { Problem } from "../emulator/listing/index.ts";
import { message } from "../locales/index.ts";
import { awaitDevices } from "./devices.ts";
import { Display } from "./display.ts";
import { InputOrder } from "./input-order.ts";
import { JOYSTICKS, Joystick, type JoystickSource } from "./joystick.ts";
import { Keyboard, type NamedKey } from "./keyboard.ts";
import { loadAddress, loadPart } from "./loader.ts";
import { errorNotice, type Notice } from "./notice.ts";
import { Runner, type RunSettings, SPEEDS, type Speed } from "./runner.ts";
import type { SdlHost } from "./sdl-host.ts";
import { startMachine } from "./start.ts";
import { createView } from "./view.ts";

/** How often the screen's text is copied for screen readers and stray jumps are looked for. */
const FRAMES_BETWEEN_CHECKS = 20;
const MOST_DETAILS = 4;

interface Started {
  machine: Machine;
  runner: Runner;
  display: Display;
}

function oneOf<Choice extends string>(choices: readonly Choice[], value: Choice): Choice {
  if (!choices.includes(value)) throw new RangeError(`"${value}" is not one of: ${choices.join(", ")}`);
  return value;
}

const hexAddress = (address: number) => `$${address.toString(16).toUpperCase().padStart(4, "0")}`;

/** An element's text is complete only once the parser has passed it. */
function documentParsed(): Promise<unknown> | undefined {
  if (document.readyState !== "loading") return undefined;
  return new Promise((resolve) => document.addEventListener("DOMContentLoaded", resolve, { once: true }));
}

/** `<windfall-machine>`: a running machine with its screen, keyboard, sound and joystick. See docs/element.md. */
export class WindfallMachine extends HTMLElement {
  static readonly observedAttributes = ["src"];

  /** Resolves when the machine is at its prompt, or has started its listing. Rejects if the machine cannot start. */
  readonly ready: Promise<void>;

  readonly #view = createView(this);
  readonly #settings: RunSettings = { speed: "real", paused: false, monitor: "television" };
  readonly #input: InputOrder<Started>;
  readonly #joystick: Joystick;
  #volume = 0.6;
  #started: Started | undefined;
  #devices: SdlHost | undefined;
  #connection: AbortController | undefined;
  #onFirstConnection = () => {};
  #sourceWasRead = false;
  #frames = 0;
  #strayWasTold = false;

  constructor() {
    super();
    const starting = new Promise<void>((resolve) => {
      this.#onFirstConnection = resolve;
    }).then(() => this.#start());
    this.#input = new InputOrder(starting);
    this.ready = starting.then(() => this.#loadSource());
    this.ready.catch((error) => {
      this.#notify({ kind: "error", text: message("couldNotStart", { cause: errorNotice(error).text }) });
    });

    const { field, canvas } = this.#view;
    this.#joystick = new Joystick(field, canvas, {
      setPaddle: (index, value) => this.#live((machine) => machine.setPaddle(index, value)),
      setButton: (index, down) => this.#live((machine) => machine.setButton(index, down)),
    });
    new Keyboard(field, {
      character: (character, repeat) => this.#typeCharacter(character, repeat),
      control: (code, repeat) => this.#press(code, repeat),
      named: (key, repeat) => this.#pressNamed(key, repeat),
      paste: (text) => this.paste(text).catch((error) => this.#notify(errorNotice(error))),
    });
    field.addEventListener("keydown", () => this.#view.notice.replaceChildren(), { capture: true });
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    this.#onFirstConnection();
    this.#run();
  }

  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#connection = undefined;
  }

  attributeChangedCallback(_name: string, before: string | null, now: string | null): void {
    if (this.#sourceWasRead && now && now !== before) this.#loadSource();
  }

  /** The machine's clock. */
  get cycles(): number {
    return this.#started?.machine.cycles ?? 0;
  }

  get speed(): Speed {
    return this.#settings.speed;
  }

  set speed(speed: Speed) {
    this.#settings.speed = oneOf(SPEEDS, speed);
  }

  get monitor(): Monitor {
    return this.#settings.monitor;
  }

  set monitor(monitor: Monitor) {
    this.#settings.monitor = oneOf(MONITORS, monitor);
  }

  get paused(): boolean {
    return this.#settings.paused;
  }

  set paused(paused: boolean) {
    if (Boolean(paused) === this.paused) return;
    this.#settings.paused = Boolean(paused);
    this.dispatchEvent(new Event("pausechange"));
  }

  /** From 0 (silent) to 1. */
  get volume(): number {
    return this.#volume;
  }

  set volume(volume: number) {
    this.#volume = Math.max(0, Math.min(1, Number(volume) || 0));
    // The ear hears the square of the setting as even steps.
    if (this.#started?.runner.sound) this.#started.runner.sound.gain = this.#volume ** 2;
  }

  get joystick(): JoystickSource {
    return this.#joystick.source;
  }

  set joystick(source: JoystickSource) {
    this.#joystick.source = oneOf(JOYSTICKS, source);
    this.#view.field.classList.toggle("pointing", source === "mouse");
  }

  /** Types each character when the machine asks for a key. Resolves when it has taken and answered them all. */
  type(text: string): Promise<void> {
    return this.#script((machine, listing) => {
      const converted = listing.convertText(String(text));
      machine.type(converted.text);
      return converted.problems;
    });
  }

  /** As `type`, but a long listing at the prompt goes straight into memory. */
  paste(text: string): Promise<void> {
    return this.#script((machine, listing) => listing.paste(machine, String(text)));
  }

  /** Starts a listing in place of what is running. If it cannot be used, rejects with a sentence and changes nothing. */
  load(file: Blob): Promise<void> {
    return this.#loadListing(file instanceof File ? file.name : message("unnamedFile"), file);
  }

  /** Presses the Reset key. */
  reset(): Promise<void> {
    return this.#command((machine) => machine.reset());
  }

  /** Switches the machine off and on. */
  powerCycle(): Promise<void> {
    return this.#command((machine) => machine.powerCycle());
  }

  /** Stops the program, with Ctrl-C if that is enough and otherwise with Reset. */
  stop(): Promise<void> {
    this.#dropKeys();
    return this.#input.next(async ({ machine, runner }) => {
      const { stopProgram } = await loadPart("stop");
      this.paused = false;
      if (!runner.unpaced(() => stopProgram(machine))) this.#notify({ kind: "note", text: message("stoppedByReset") });
    });
  }

  /** The rows of the text screen, joined by newlines; empty until the machine has started. */
  screenText(): string {
    return this.#started?.machine.screenText().join("\n") ?? "";
  }

  /** The BASIC program in memory as a listing, and a sentence for each line that would not load back the same. */
  program(): Promise<{ text: string; problems: string[] }> {
    return this.#input.next(async ({ machine }) => {
      const listing = await loadPart("listing");
      const { text, problems } = listing.programText(machine);
      return { text, problems: describe(problems, listing) };
    });
  }

  /** The screen as a PNG file. */
  picture(): Promise<Blob> {
    return this.#input.next(async ({ machine, runner, display }) => {
      runner.refreshPicture();
      display.draw(machine.frame());
      const picture = await display.picture();
      if (!picture) throw new Error(message("pictureFailed"));
      return picture;
    });
  }

  /** The machine's whole state, for `restore`. */
  snapshot(): Promise<Uint8Array> {
    return this.#input.next(({ machine }) => machine.snapshot());
  }

  restore(snapshot: Uint8Array): Promise<void> {
    return this.#command((machine) => machine.restore(snapshot));
  }

  async #start(): Promise<Started> {
    const machine = await startMachine(this.getAttribute("machine") || DEFAULT_MACHINE, () => this.monitor);
    const display = new Display(this.#view.canvas, machine.description);
    const started: Started = {
      machine,
      display,
      runner: new Runner(machine, this.#settings, () => this.#frame(started)),
    };
    this.#started = started;
    this.#view.field.setAttribute("aria-label", message("keyboardLabel", { machine: machine.description.name }));
    this.#joystick.resend();
    this.#run();
    return started;
  }

  /** Runs the machine and lends it the page's devices, for as long as the element is in the document. */
  #run(): void {
    if (!this.#started || !this.#connection) return;
    const { runner } = this.#started;
    const { signal } = this.#connection;
    runner.start(signal);
    const useDevices = (devices: SdlHost) => {
      this.#devices = devices;
      const sound = devices.openStream(() => runner.catchUp());
      runner.sound = sound;
      this.volume = this.#volume;
      if (sound) signal.addEventListener("abort", () => devices.closeStream(sound));
    };
    awaitDevices(useDevices, () => this.#notify({ kind: "note", text: message("noSound") }), signal);
  }

  #frame({ machine, display }: Started): void {
    display.draw(machine.frame());
    // Like the keyboard, controllers belong to the machine that has the focus.
    this.#joystick.controller = this.shadowRoot?.activeElement ? this.#devices?.readController() : undefined;
    if (this.#frames++ % FRAMES_BETWEEN_CHECKS !== 0) return;

    const text = this.screenText();
    if (this.#view.text.textContent !== text) this.#view.text.textContent = text;
    // Only the first stray jump is told: later ones are most likely its consequences.
    const [stray] = machine.strayEntries();
    if (stray && !this.#strayWasTold) {
      const addresses = { address: hexAddress(stray.address), from: hexAddress(stray.from) };
      this.#notify({ kind: "note", text: message("strayJump", addresses) });
    }
    this.#strayWasTold = stray !== undefined;
  }

  /** Starts the listing that `src` names or that the element holds. A failure leaves the machine usable. */
  async #loadSource(): Promise<void> {
    await documentParsed();
    this.#sourceWasRead = true;
    const address = this.getAttribute("src");
    const text = this.textContent ?? "";
    try {
      if (address) {
        const file = await loadAddress(address);
        if (address === this.getAttribute("src")) await this.load(file);
      } else if (text.trim()) {
        await this.#loadListing(message("elementText"), new Blob([text]));
      }
    } catch (error) {
      this.#notify(errorNotice(error));
    }
  }

  #loadListing(name: string, file: Blob): Promise<void> {
    return this.#input.next(async ({ machine, runner }) => {
      const listing = await loadPart("listing");
      if (file.size > listing.MAX_LISTING_BYTES) throw new listing.ListingError(name, { kind: "too-large" });
      const bytes = await file.arrayBuffer().catch((cause) => {
        throw new Error(message("unreadableFile", { file: name }), { cause });
      });
      const program = listing.readListing(machine, name, new Uint8Array(bytes));
      runner.unpaced(() => {
        listing.startListing(machine, program);
        runner.finishTyping();
      });
      this.#changedState();
      this.#view.notice.replaceChildren();
      this.#warn(message("loadedWithProblems", { file: name }), describe(program.problems, listing));
    });
  }

  async #script(queue: (machine: Machine, listing: ListingPart) => Problem[]): Promise<void> {
    const { answered } = await this.#input.next(async ({ machine, runner }) => {
      const listing = await loadPart("listing");
      const problems = runner.unpaced(() => queue(machine, listing));
      this.#warn(message("typedWithProblems"), describe(problems, listing));
      // A key pressed now must not land in the middle of the text, but nor may it wait behind a busy program.
      const hurried = runner.hurryTyping();
      const answered = runner.answered();
      await hurried;
      return { answered };
    });
    return answered;
  }

  /** Lets what is meant to interrupt get past text that is still being typed. */
  #dropKeys(): void {
    this.#started?.machine.send({ kind: "cancel" });
  }

  #command(action: (machine: Machine) => void): Promise<void> {
    this.#dropKeys();
    return this.#input.next(({ machine }) => {
      action(machine);
      this.#changedState();
    });
  }

  #changedState(): void {
    this.paused = false;
    this.#strayWasTold &&= this.#started?.machine.strayEntries().length !== 0;
    this.#joystick.resend();
  }

  /** Input from a person, who has been told already if the machine could not start. */
  #live(action: (machine: Machine) => void): void {
    this.#input
      .next(({ machine, runner }) => {
        runner.catchUp();
        action(machine);
      })
      .catch((error) => this.#started && this.#notify(errorNotice(error)));
  }

  #press(code: number, repeat: boolean): void {
    if (code === this.#started?.machine.description.keys.BREAK) this.#dropKeys();
    this.#live((machine) => machine.press(code, repeat ? "repeat" : "queue"));
  }

  #pressNamed(key: NamedKey, repeat: boolean): void {
    this.#live((machine) => {
      const { keys } = machine.description;
      if (key !== "ERASE") machine.press(keys[key], repeat ? "repeat" : "queue");
      else if (!repeat || machine.pendingKeys === 0) machine.press(keys.LEFT, "erase");
    });
  }

  #typeCharacter(character: string, repeat: boolean): void {
    const keys = keysForCharacter(character);
    if (keys === undefined) this.#notify({ kind: "note", text: message("noSuchKey", { character }) });
    for (const key of keys ?? "") this.#press(key.charCodeAt(0), repeat);
  }

  #warn(text: string, details: string[]): void {
    if (details.length > 0) this.#notify({ kind: "warning", text, details });
  }

  /** Shows a notice over the screen, unless the page cancels the event to show it in its own way. */
  #notify(notice: Notice): void {
    const event = new CustomEvent("notice", { detail: notice, bubbles: true, cancelable: true });
    if (this.dispatchEvent(event)) this.#view.notice.textContent = [notice.text, ...(notice.details ?? [])].join("\n");
  }
}

type ListingPart = typeof import("../emulator/listing/index.ts");

function describe(problems: Problem[], listing: ListingPart): string[] {
  const details = problems.slice(0, MOST_DETAILS).map(listing.describeProblem);
  const count = problems.length - details.length;
  return count > 0 ? [...details, message("moreProblems", { count })] : details;
}
