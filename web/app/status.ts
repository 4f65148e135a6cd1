/** The line under the buttons: what to try, or the latest notice in its place. */
import { html, nothing, type TemplateResult } from "lit";
import type { JoystickSource } from "../element/joystick.ts";
import type { Notice } from "../element/notice.ts";
import { message, messageParts } from "../locales/index.ts";

export interface PageNotice extends Omit<Notice, "kind"> {
  kind: Notice["kind"] | "done";
  undo?: () => void;
}

export function hint(joystick: JoystickSource): TemplateResult {
  if (joystick !== "controller") {
    return html`<p class="hint">${message(joystick === "mouse" ? "hintMouse" : "hintArrows")}</p>`;
  }
  const id = matchMedia("(pointer: coarse)").matches ? "hintTouch" : "hint";
  return html`<p class="hint">${messageParts(id, { example: html`<kbd>${message("hintExample")}</kbd>` })}</p>`;
}

export function noticeBox({ kind, text, details, undo }: PageNotice, dismiss: () => void): TemplateResult {
  return html`<div class="notice ${kind}">
    <div>
      <p>${text}</p>
      ${details?.length ? html`<ul>${details.map((detail) => html`<li>${detail}</li>`)}</ul>` : nothing}
    </div>
    ${undo ? html`<button @click=${undo}>${message("undo")}</button>` : nothing}
    <button @click=${dismiss}>${message("dismiss")}</button>
  </div>`;
}
