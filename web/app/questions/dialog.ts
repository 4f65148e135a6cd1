import { html, render, type TemplateResult } from "lit";
import { message } from "../../locales/index.ts";
import "./dialog.css";

export interface Dialog<Answer> {
  title: string;
  text: string;
  /** What stands between the text and the buttons. It is drawn again after each `input` event. */
  body?: (answer: (value: Answer) => void) => TemplateResult;
  /** The buttons beside Cancel. */
  buttons?: (answer: (value: Answer) => void) => unknown;
  /** The word on that button, if not Cancel. */
  cancel?: string;
}

/** Shows a modal question. Cancel and Esc answer undefined. */
export function ask<Answer>({ title, text, body, buttons, cancel }: Dialog<Answer>): Promise<Answer | undefined> {
  const dialog = document.createElement("dialog");
  dialog.setAttribute("aria-labelledby", "question-title");
  dialog.setAttribute("aria-describedby", "question-text");
  let given: Answer | undefined;
  const answer = (value?: Answer) => {
    given = value;
    dialog.close();
  };
  const draw = () =>
    render(
      html`<h2 id="question-title">${title}</h2>
        <p id="question-text">${text}</p>
        ${body?.(answer)}
        <footer>${buttons?.(answer)} <button @click=${() => answer()}>${cancel ?? message("cancel")}</button></footer>`,
      dialog,
    );
  draw();
  dialog.addEventListener("input", draw);
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector("input")?.select();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(given);
    });
  });
}
