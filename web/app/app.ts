import { html, LitElement, nothing, type TemplateResult } from "lit";
import { errorNotice, type Notice } from "../element/notice.ts";
import type { ExampleId } from "../examples/catalogue.ts";
import { type MessageId, message } from "../locales/index.ts";
import { acceptDrops } from "./drop.ts";
import { copyScreen, downloadProgram, savePicture } from "./keep.ts";
import { examplesMenu, type MenuCommand, moreMenu } from "./menus.ts";
import { loadPagePart } from "./parts.ts";
import { hint, noticeBox, type PageNotice } from "./status.ts";

type Menu = "examples" | "more";

/** How long a notice that asks for nothing stays. */
const BRIEF_NOTICE_MS = 8000;
/** The name of what is saved, until a file has been opened. */
const DEFAULT_STEM = "program";

/** The page: the machine, one row of buttons, and a line for what to try and what went wrong. */
export class WindfallApp extends LitElement {
  static override properties = { menu: { state: true }, notice: { state: true }, dragging: { state: true } };
  declare menu: Menu | undefined;
  declare notice: PageNotice | undefined;
  declare dragging: boolean;

  readonly #machine = document.createElement("windfall-machine");
  readonly #picker = Object.assign(document.createElement("input"), { type: "file", hidden: true });
  #connection: AbortController | undefined;
  #stem = DEFAULT_STEM;

  /** The page's own style sheet applies, and the machine can be found with `document.querySelector`. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const update = () => this.requestUpdate();
    const hovering = (over: boolean) => {
      this.dragging = over;
    };
    acceptDrops({ hovering, files: (files) => this.#openFiles(files) }, signal);
    this.#picker.addEventListener("change", () => this.#picked(), { signal });
    this.#machine.addEventListener("notice", (event) => this.#machineNotice(event as CustomEvent<Notice>), { signal });
    this.#machine.addEventListener("pausechange", update, { signal });
    this.addEventListener("change", update, { signal });
    // What was wrong with one paste must not seem to be about the next.
    this.addEventListener("paste", () => this.notice?.undo || this.#dismiss(), { signal, capture: true });
    document.addEventListener("fullscreenchange", update, { signal });
    document.addEventListener("click", (event) => this.#clicked(event), { signal });
    document.addEventListener("keydown", (event) => this.#keyDown(event), { signal, capture: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
  }

  protected override firstUpdated(): void {
    this.#focusMachine();
  }

  protected override render(): TemplateResult {
    const machine = this.#machine;
    const button = (label: MessageId, tip: MessageId, action: () => unknown) =>
      html`<button class=${label} title=${message(tip)} @click=${action}>${message(label)}</button>`;
    const resume = () => this.#command("pause");
    return html`<main>
      <div class="stage">
        <div class="monitor">
          ${machine}
          ${machine.paused ? html`<button class="paused" @click=${resume}>${message("paused")}</button>` : nothing}
          ${this.dragging ? html`<p class="drop">${message("dropHere")}</p>` : nothing}
        </div>
      </div>
      <div class="bar">
        <h1 title=${message("tagline")}>Windfall</h1>
        <div class="buttons" role="group" aria-label=${message("controls")}>
          ${button("stop", "stopTip", () => this.#attempt(() => machine.stop()))}
          ${button("reset", "resetTip", () => this.#attempt(() => machine.reset()))}
          ${button("open", "openTip", () => this.#picker.click())}
          ${this.#menu("examples", () => examplesMenu((id) => this.#openExample(id)))}
          ${this.#menu("more", () => moreMenu(machine, (command) => this.#command(command)))}
        </div>
      </div>
      <div class="status">
        <div role="status">${this.notice ? noticeBox(this.notice, () => this.#dismiss()) : nothing}</div>
        ${this.notice ? nothing : hint(machine.joystick)}
      </div>
      ${this.#picker}
    </main>`;
  }

  #menu(name: Menu, contents: () => unknown): TemplateResult {
    const open = this.menu === name;
    const toggle = () => {
      this.menu = open ? undefined : name;
    };
    const left = ({ relatedTarget, currentTarget }: FocusEvent) => {
      const next = relatedTarget as Node | null;
      // Focus that passes to the machine is typing: see #clicked.
      if (open && next && next !== this.#machine && !(currentTarget as Node).contains(next)) this.menu = undefined;
    };
    return html`<div class="menu" @focusout=${left}>
      <button aria-expanded=${open} @click=${toggle}>${message(name)}</button>
      ${open ? html`<div class="panel ${name}" role="group" aria-label=${message(name)}>${contents()}</div>` : nothing}
    </div>`;
  }

  #focusMachine(): void {
    this.#machine.focus({ preventScroll: true });
  }

  /** After a click with the mouse, keys go to the machine again. A finger's tap would raise the phone's keyboard. */
  #clicked(event: MouseEvent): void {
    const path = event.composedPath();
    if (path.includes(this.#picker)) return;
    const within = (selector: string) => path.some((node) => node instanceof Element && node.matches(selector));
    if (!within(".menu")) this.menu = undefined;
    const byMouse = event.detail > 0 && (event as PointerEvent).pointerType !== "touch";
    const selectingText = within(".status") && !within("button");
    if (byMouse && !this.menu && !selectingText) this.#focusMachine();
  }

  /** Esc closes a menu. A key that the focused control has no use for goes to the machine. */
  #keyDown(event: KeyboardEvent): void {
    if (this.menu && event.key === "Escape") {
      event.preventDefault();
      this.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
      this.menu = undefined;
      return;
    }
    const elsewhere = event.target !== this.#machine;
    if (elsewhere && event.ctrlKey && event.key === "c" && document.getSelection()?.type !== "Range") {
      this.#attempt(() => this.#machine.stop());
    }
    const shortcut = event.ctrlKey || event.metaKey || event.altKey;
    const typing = shortcut ? event.key.toLowerCase() === "v" : /^(\S|Dead)$/u.test(event.key);
    if (!typing) return;
    this.menu = undefined;
    if (elsewhere) this.#focusMachine();
  }

  #machineNotice(event: CustomEvent<Notice>): void {
    event.preventDefault();
    this.#tell(event.detail);
  }

  #tell(notice: PageNotice): void {
    this.notice = notice;
    if (notice.kind !== "done" || notice.undo) return;
    setTimeout(() => {
      if (this.notice === notice) this.notice = undefined;
    }, BRIEF_NOTICE_MS);
  }

  #dismiss(): void {
    this.notice = undefined;
    this.#leaveControls();
  }

  /** Closes the menu. The focus was on something that is about to vanish, so it goes to the machine. */
  #leaveControls(): void {
    this.menu = undefined;
    if (!matchMedia("(pointer: coarse)").matches) this.#focusMachine();
  }

  /** Runs an action and tells its result or its failure. */
  async #attempt(action: () => Promise<PageNotice | undefined> | Promise<void>): Promise<void> {
    try {
      const notice = await action();
      if (notice) this.#tell(notice);
    } catch (error) {
      this.#tell(errorNotice(error));
    }
  }

  /** Runs an action that empties the machine's memory, and offers the way back if a program was there. */
  #replaceProgram(text: string, stem: string, action: () => Promise<void>): void {
    this.#leaveControls();
    this.#attempt(async () => {
      const machine = this.#machine;
      const [stemBefore, noticeBefore] = [this.#stem, this.notice];
      // Asked for together, so that a key pressed meanwhile comes after all three.
      const [program, snapshot] = await Promise.all([machine.program(), machine.snapshot(), action()]);
      this.#stem = stem;
      const undo = () => this.#replaceProgram(message("undone"), stemBefore, () => machine.restore(snapshot));
      const warning = this.notice === noticeBefore ? undefined : this.notice;
      return { kind: "done", text, ...warning, undo: program.text ? undo : undefined };
    });
  }

  #picked(): void {
    this.#openFiles([...(this.#picker.files ?? [])]);
    // Or choosing the same file again, after editing it, would not count as a change.
    this.#picker.value = "";
  }

  #openFiles([file, ...others]: File[]): void {
    if (!file) return;
    const text = message(others.length > 0 ? "openedFirst" : "opened", { file: file.name });
    this.#replaceProgram(text, file.name.replace(/\.[^.]*$/, "") || DEFAULT_STEM, () => this.#machine.load(file));
  }

  #openExample(id: ExampleId): void {
    this.#leaveControls();
    this.#attempt(async () => {
      const { exampleFile } = await loadPagePart("examples");
      const text = message("opened", { file: message(`example_${id}`) });
      this.#replaceProgram(text, id, () => this.#machine.load(exampleFile(id)));
    });
  }

  #command(command: MenuCommand): void {
    const machine = this.#machine;
    const commands: Record<MenuCommand, () => void> = {
      pause: () => {
        machine.paused = !machine.paused;
      },
      power: () => this.#replaceProgram(message("powered"), DEFAULT_STEM, () => machine.powerCycle()),
      fullScreen: () => this.#attempt(toggleFullScreen),
      downloadProgram: () => this.#attempt(() => downloadProgram(machine, this.#stem)),
      copyScreen: () => this.#attempt(() => copyScreen(machine)),
      savePicture: () => this.#attempt(() => savePicture(machine, this.#stem)),
    };
    commands[command]();
    this.#leaveControls();
  }
}

/** The whole page fills the screen, so that Stop stays within reach. */
function toggleFullScreen(): Promise<void> {
  const change = document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  return change.catch((cause) => {
    throw new Error(message("fullScreenRefused"), { cause });
  });
}
