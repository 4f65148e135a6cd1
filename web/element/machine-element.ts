import { OwnFilesError } from "../emulator/desk/errors.ts";
import type { Opened, Questions } from "../emulator/desk/types.ts";
import { DEFAULT_MACHINE, type Machine, MONITORS, type Monitor } from "../emulator/index.ts";
import type { Problem } from "../emulator/listing/index.ts";
import { JOYSTICKS, type JoystickSource, SPEEDS, type Speed } from "../emulator/settings.ts";
import { message } from "../locales/index.ts";
import { onLanguageChange } from "../locales/language.ts";
import { followLanguage } from "../locales/surroundings.ts";
import { DeskHandle } from "./desk-handle.ts";
import { DeskLink, openedNotice, sourceOf } from "./desk-link.ts";
import { awaitDevices } from "./devices.ts";
import { Display } from "./display.ts";
import { InputOrder } from "./input-order.ts";
import { INSIDES, type Inside } from "./inside.ts";
import { Joystick } from "./joystick.ts";
import { Keyboard } from "./keyboard.ts";
import { LiveInput } from "./live-input.ts";
import { loadPart } from "./loader.ts";
import type { Face } from "./machines/types.ts";
import { errorNotice, fewDetails, type Notice } from "./notice.ts";
import type { RunSettings } from "./runner.ts";
import type { SdlHost } from "./sdl-host.ts";
import { fetchSource, openLinkFile } from "./sources.ts";
import { type Running, startMachine } from "./start.ts";
import { createView, labelView } from "./view.ts";
import { Watch } from "./watch.ts";

type ListingPart = typeof import("../emulator/listing/index.ts");

/** The drives and the screen's text are looked at less often than the picture while a program runs, and in a doze. */
const FRAMES_BETWEEN_LOOKS = 5;

interface Started extends Running {
  display: Display;
}

function oneOf<Choice extends string>(choices: readonly Choice[], value: Choice): Choice {
  if (!choices.includes(value)) throw new RangeError(`"${value}" is not one of: ${choices.join(", ")}`);
  return value;
}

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
  /** The drives, the box of disks, the tape, the printer and the ROMs. */
  readonly desk: DeskHandle;

  readonly #view = createView(this);
  readonly #settings: RunSettings = { speed: "real", trueSpeed: false, paused: false, monitor: "television" };
  readonly #input: InputOrder<Started>;
  readonly #link: DeskLink;
  readonly #live: LiveInput;
  readonly #joystick: Joystick;
  readonly #inside: Inside;
  readonly #watch = new Watch(this.#view, (notice) => this.#notify(notice));
  #volume = 0.6;
  #muted = false;
  #frames = 0;
  #started: Started | undefined;
  #face: Face | undefined;
  #devices: SdlHost | undefined;
  #connection: AbortController | undefined;
  #onFirstConnection = (_words: Promise<void>) => {};
  #sourceWasRead = false;

  constructor() {
    super();
    const starting = new Promise<void>((resolve) => {
      this.#onFirstConnection = resolve;
    }).then(() => this.#start());
    this.#input = new InputOrder(starting);
    this.ready = starting.then(() => inside.opening).then(() => this.#loadSource());
    this.ready.catch((error) => {
      this.#notify({ kind: "error", text: message("couldNotStart", { cause: errorNotice(error).text }) });
    });

    this.#link = new DeskLink(this.#input, {
      changed: () => this.dispatchEvent(new Event("deskchange")),
      restarted: () => this.#restarted(),
    });
    this.desk = new DeskHandle(this.#link);

    const { field, canvas } = this.#view;
    const live = new LiveInput(
      this.#input,
      () => this.#started,
      (notice) => this.#notify(notice),
    );
    this.#live = live;
    this.#joystick = new Joystick(field, canvas, {
      setPaddle(index, value) {
        inside.stick[`paddle${index}`] = value;
        live.act((machine) => machine.setPaddle(index, value));
      },
      setButton(index, down) {
        inside.stick[`button${index}`] = down;
        live.act((machine) => machine.setButton(index, down));
      },
    });
    const inside: Inside = {
      link: this.#link,
      running: starting,
      keys: live,
      joystick: this.#joystick,
      field,
      speaks: false,
      stick: {},
      thumbnail: () => this.#started?.display.thumbnail(),
    };
    this.#inside = inside;
    INSIDES.set(this, inside);
    field.addEventListener("focus", () => Object.assign(inside, { speaks: true }));
    new Keyboard(field, {
      has: (key) => live.has(key),
      takesAnySign: () => !!live.typist,
      character: (character, repeat) =>
        live.typist ? live.typist.type(character, repeat) : live.typeCharacter(character, repeat),
      control: (code, repeat) => live.press(code, repeat),
      named: (key, repeat) => live.pressNamed(key, repeat),
      paste: (text) => this.paste(text).catch((error) => this.#notify(errorNotice(error))),
    });
    field.addEventListener("keydown", () => this.#view.notice.replaceChildren(), { capture: true });
  }

  connectedCallback(): void {
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    this.#label();
    onLanguageChange(() => this.#label(), signal);
    this.#onFirstConnection(followLanguage(this, signal));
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

  /** Whether disks and tapes take as long as they really did. */
  get trueSpeed(): boolean {
    return this.#settings.trueSpeed;
  }

  set trueSpeed(trueSpeed: boolean) {
    this.#settings.trueSpeed = Boolean(trueSpeed);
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
    if (this.#started?.runner.sound) this.#started.runner.sound.gain = this.#muted ? 0 : this.#volume ** 2;
  }

  get muted(): boolean {
    return this.#muted;
  }

  set muted(muted: boolean) {
    this.#muted = Boolean(muted);
    this.volume = this.#volume;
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
    return this.#script((machine, listing) => listing.typeText(machine, String(text)));
  }

  /** As `type`, but a long listing at the prompt goes straight into memory, and one in another BASIC is opened. */
  paste(text: string): Promise<void> {
    return this.#script((machine, listing) => listing.paste(machine, String(text))).catch(async (error) => {
      if (error.problem?.kind !== "other-basic") throw error;
      const detail = new File([text], error.file);
      if (this.dispatchEvent(new CustomEvent("otherbasic", { detail, cancelable: true }))) await this.load(detail);
    });
  }

  /** Starts any file in place of what is running. If it cannot be used, rejects with a sentence and changes nothing. */
  async load(file: Blob): Promise<void> {
    const opened = await this.open([file]).catch((error: unknown) => {
      const [own] = error instanceof OwnFilesError ? error.files : [];
      if (own?.kind !== "link") throw error;
      const deskLink = this.#link;
      return deskLink.inTurn((running) => openLinkFile({ controls: this, deskLink, running }, own.bytes));
    });
    const notice = opened && openedNotice(opened);
    if (notice) this.#notify(notice);
    if (opened?.result === "booted") await this.#started?.runner.loaded();
  }

  /** As `load`, for any number of files, and for a page that asks the questions and shows the result itself. */
  open(files: Blob[], questions?: Questions): Promise<Opened | undefined> {
    return this.#link.start((part, desk) => part.open(desk, files.map(sourceOf), questions));
  }

  /** Presses the Reset key. */
  reset(): Promise<void> {
    this.#live.dropKeys();
    return this.#input.next(({ machine }) => {
      machine.reset();
      this.#restarted();
    });
  }

  /** Switches the machine off and on. Resolves once it has booted. */
  async powerCycle(): Promise<void> {
    this.#live.dropKeys();
    await this.#link.restart((part, desk) => part.powerCycle(desk));
    await this.#started?.runner.loaded();
  }

  /** Stops the program, with Ctrl-C if that is enough and otherwise with Reset. */
  stop(): Promise<void> {
    this.#live.dropKeys();
    return this.#input.next(async ({ machine, runner, desk }) => {
      const stopProgram = desk.family?.stop ?? (await loadPart("stop")).stopProgram;
      this.paused = false;
      if (!runner.unpaced(() => stopProgram(machine))) this.#notify({ kind: "note", text: message("stoppedByReset") });
    });
  }

  /** The rows of the text screen, joined by newlines; empty until the machine has started. */
  screenText(): string {
    return this.#started?.machine.screenText().join("\n") ?? "";
  }

  /** The program in memory as text, and a sentence for each line that would not load back the same. */
  program(): Promise<{ text: string; problems: string[] }> {
    return this.#input.next(async ({ machine, desk: { family } }) => {
      if (family?.programFile)
        return { text: new TextDecoder().decode(family.programFile(machine, "")?.bytes), problems: [] };
      const listing = await loadPart("listing");
      const { text, problems } = listing.programText(machine);
      return { text, problems: fewDetails(problems.map(listing.describeProblem)) };
    });
  }

  /** The screen as a PNG file. */
  picture(): Promise<Blob> {
    return this.#input.next(async (started) => {
      started.runner.refreshPicture();
      this.#draw(started);
      const picture = await started.display.picture();
      if (!picture) throw new Error(message("pictureFailed"));
      return picture;
    });
  }

  /** The whole state of the machine and its desk, for `restore`. */
  snapshot(): Promise<Uint8Array> {
    return this.#link.act((part, desk) => part.snapshot(desk));
  }

  /** A disk that has been changed since the snapshot stays in the box. */
  restore(snapshot: Uint8Array): Promise<void> {
    this.#live.dropKeys();
    return this.#link.restart((part, desk) => part.restore(desk, snapshot), { boots: false });
  }

  async #start(): Promise<Started> {
    await this.#inside.choosing;
    const id = this.getAttribute("machine") || DEFAULT_MACHINE;
    const running = await startMachine(id, {
      settings: this.#settings,
      onFrame: (isDozing) => this.#frame(isDozing),
      freshSeed: () =>
        Number(/^\d+$/.exec(this.getAttribute("seed") ?? "")?.[0] ?? Math.floor(Math.random() * 2 ** 32)),
    });
    const { machine, desk } = running;
    const started = { ...running, display: new Display(this.#view.canvas, machine.description) };
    this.#started = started;
    running.runner.onTrap = () => {
      this.paused = true;
    };
    const { hasLowerCase, characters } = machine.description;
    // Only the keyboards of the first Apples need nothing more.
    if (hasLowerCase || characters) {
      const tell = (error: unknown) => this.#notify(errorNotice(error));
      this.#face = await (await loadPart("fittings")).fit({
        root: this.shadowRoot as ShadowRoot,
        view: this.#view,
        live: this.#live,
        running,
        notify: (notice) => this.#notify(notice),
        reset: () => this.reset().catch(tell),
        setCard: (kind, isFitted) => this.desk.setCard(kind, isFitted).catch(tell),
      });
    }
    this.#link.refresh(desk);
    this.#label();
    this.#joystick.resend();
    this.#run();
    return started;
  }

  #label(): void {
    labelView(this.#view, this.#started?.machine);
    this.#face?.label();
  }

  /** Runs the machine and lends it the page's devices, for as long as the element is in the document. */
  #run(): void {
    if (!this.#started || !this.#connection) return;
    const { runner } = this.#started;
    const { signal } = this.#connection;
    runner.start(signal);
    const observer = new IntersectionObserver((changes) => runner.setInView(changes.at(-1)?.isIntersecting ?? true));
    observer.observe(this);
    signal.addEventListener("abort", () => observer.disconnect());
    const useDevices = (devices: SdlHost) => {
      this.#devices = devices;
      runner.sound = devices.mixer?.open(signal);
      this.volume = this.#volume;
    };
    awaitDevices(useDevices, () => this.#notify({ kind: "note", text: message("noSound") }), signal);
  }

  #frame(isDozing: boolean): boolean {
    if (!this.#started) return false;
    const hasChanged = this.#draw(this.#started);
    // Like the keyboard, controllers belong to the machine that has the focus.
    this.#joystick.controller = this.shadowRoot?.activeElement ? this.#devices?.readController() : undefined;
    if ((isDozing || this.#started.runner.isBusy) && ++this.#frames % FRAMES_BETWEEN_LOOKS > 0) return hasChanged;
    this.#watch.frame(this.#started);
    if (this.#inside.speaks) this.#watch.access?.listen();
    this.#link.refresh(this.#started.desk);
    return hasChanged;
  }

  #draw({ machine, display }: Started): boolean {
    const frame = machine.frame();
    this.#face?.draw();
    display.draw(this.#watch.access?.filter(frame, this.monitor) ?? frame);
    return frame.rows > 0;
  }

  /** Starts the file that `src` names, or the listing that the element holds. A failure leaves the machine usable. */
  async #loadSource(): Promise<void> {
    await documentParsed();
    this.#sourceWasRead = true;
    const address = this.getAttribute("src");
    const text = this.textContent ?? "";
    try {
      if (address) {
        const file = await fetchSource(address);
        if (address === this.getAttribute("src")) await this.load(file);
      } else if (text.trim()) {
        await this.load(new File([text], message("elementText")));
      }
    } catch (error) {
      this.#notify(errorNotice(error));
    }
  }

  async #script(queue: (machine: Machine, listing: ListingPart) => Problem[]): Promise<void> {
    const { answered } = await this.#input.next(async ({ machine, runner }) => {
      const listing = await loadPart("listing");
      const problems = runner.unpaced(() => queue(machine, listing));
      const details = fewDetails(problems.map(listing.describeProblem));
      if (details.length > 0) this.#notify({ kind: "warning", text: message("typedWithProblems"), details });
      // A key pressed now must not land in the middle of the text, but nor may it wait behind a busy program.
      const hurried = runner.hurryTyping();
      const answered = runner.answered();
      await hurried;
      return { answered };
    });
    return answered;
  }

  /** Something else is running now. */
  #restarted(): void {
    this.paused = false;
    if (this.#started) this.#watch.restarted(this.#started.machine);
    this.#view.notice.replaceChildren();
    this.#joystick.resend();
  }

  /** Shows a notice over the screen, unless the page cancels the event to show it in its own way. */
  #notify(notice: Notice): void {
    const event = new CustomEvent("notice", { detail: notice, bubbles: true, cancelable: true });
    if (this.dispatchEvent(event)) this.#view.notice.textContent = [notice.text, ...(notice.details ?? [])].join("\n");
  }
}
