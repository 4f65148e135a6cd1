/** The Keys panel: where the FM-7's keys are on a computer's keyboard. */
import { html, type TemplateResult } from "lit";
import type { IdOf } from "../../../locales/catalogue.ts";
import { say } from "../../../locales/fm7-keys/index.ts";
import { message } from "../../../locales/index.ts";
import type { Page } from "../../page.ts";
import "../panel.css";
import "./keys.css";

/** The FM-7's key, the computer's, and what it does. */
const KEYS: [string, string[], IdOf<typeof say>][] = [
  ["BREAK", ["Ctrl+C", "Pause"], "about_break"],
  ["← → ↑ ↓", ["← → ↑ ↓"], "about_arrows"],
  ["INS, DEL", ["Insert", "Delete"], "about_insert"],
  ["HOME, EL", ["Home", "End"], "about_home"],
  ["CLS, DUP", ["Page Up", "Page Down"], "about_clear"],
  ["ESC", ["Esc"], "about_escape"],
  ["PF1–PF10", ["F1–F10"], "about_pf"],
  ["GRAPH", ["Alt", "Option"], "about_graph"],
  ["カナ", ["カタカナ/ひらがな"], "about_kana"],
];

export function render(page: Page): TemplateResult {
  const { machine } = page;
  const steer = (event: Event) => {
    machine.joystick = (event.target as HTMLInputElement).checked ? "arrows" : "controller";
    page.leaveControls();
  };
  const row = ([key, ours, about]: (typeof KEYS)[number]) => html`<tr>
    <th scope="row">${key}</th>
    <td>${ours.map((each) => html`<kbd>${each}</kbd> `)}<small>${say(about)}</small></td>
  </tr>`;
  return html`<div class="panel keys">
    <div class="scrolling reading" tabindex="0" role="region" aria-label=${message("panel_keys")}>
      <p>${say("typing")}</p>
      <label><input type="checkbox" .checked=${machine.joystick === "arrows"} @change=${steer} /> ${say("steerByArrows")}</label>
      <small>${say("aboutSteering")}</small>
      <table>
        <thead><tr><th scope="col">FM-7</th><th scope="col">${say("onYourKeyboard")}</th></tr></thead>
        <tbody>${KEYS.map(row)}</tbody>
      </table>
    </div>
  </div>`;
}
