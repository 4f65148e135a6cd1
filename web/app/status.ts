/** The line under the buttons: what to try, or the latest notice in its place. */
import { html, nothing, type TemplateResult } from "lit";
import type { JoystickSource } from "../element/joystick.ts";
import type { Notice } from "../element/notice.ts";
import { message, messageParts } from "../locales/index.ts";
import type { Page } from "./page.ts";

/** How long a notice that asks for nothing stays. */
const BRIEF_NOTICE_MS = 8000;

export interface Offer {
  label: string;
  take: () => void;
}

export interface PageNotice extends Omit<Notice, "kind"> {
  kind: Notice["kind"] | "done";
  /** What can be done about it, such as Undo. */
  offers?: Offer[];
}

const hasOffers = (notice: PageNotice) => Boolean(notice.offers?.length);

export class Status {
  readonly #page: Page;
  /** The answer to what the person did last. */
  #answer: PageNotice | undefined;
  /** What the machine has had to say since. */
  #remark: PageNotice | undefined;

  constructor(page: Page) {
    this.#page = page;
  }

  tell(notice: PageNotice): void {
    [this.#answer, this.#remark] = [notice, undefined];
    this.#page.update();
    if (notice.kind === "done" && !hasOffers(notice)) setTimeout(() => this.#remove(notice), BRIEF_NOTICE_MS);
  }

  /** Tells something that nobody asked for, which therefore must not take away an offer such as Undo. */
  remark(notice: PageNotice): void {
    this.keepOnlyOffers();
    this.#remark = notice;
  }

  keepOnlyOffers(): void {
    if (this.#answer && !hasOffers(this.#answer)) this.#answer = undefined;
    this.#remark = undefined;
    this.#page.update();
  }

  render(): TemplateResult {
    const notices = [this.#answer, this.#remark].filter((notice) => notice !== undefined);
    return html`<div class="status">
      <div role="status">${notices.map((notice) => this.#box(notice))}</div>
      ${notices.length > 0 ? nothing : hint(this.#page.machine.joystick)}
    </div>`;
  }

  #remove(notice: PageNotice): void {
    if (this.#answer === notice) this.#answer = undefined;
    if (this.#remark === notice) this.#remark = undefined;
    this.#page.update();
  }

  #box(notice: PageNotice): TemplateResult {
    const { kind, text, details, offers = [] } = notice;
    const dismiss = () => {
      this.#remove(notice);
      this.#page.leaveControls();
    };
    return html`<div class="notice ${kind}">
      <div class="words">
        <p>${text}</p>
        ${details?.length ? html`<ul>${details.map((detail) => html`<li>${detail}</li>`)}</ul>` : nothing}
      </div>
      <div class="offers">
        ${offers.map(({ label, take }) => html`<button class="quiet" @click=${take}>${label}</button>`)}
        <button class="quiet" @click=${dismiss}>${message("dismiss")}</button>
      </div>
    </div>`;
  }
}

function hint(joystick: JoystickSource): TemplateResult {
  if (joystick !== "controller") {
    return html`<p class="hint">${message(joystick === "mouse" ? "hintMouse" : "hintArrows")}</p>`;
  }
  const id = matchMedia("(pointer: coarse)").matches ? "hintTouch" : "hint";
  return html`<p class="hint">${messageParts(id, { example: html`<kbd>${message("hintExample")}</kbd>` })}</p>`;
}
