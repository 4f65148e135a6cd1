/** What is inside the Examples and More menus. */
import { html, nothing, type TemplateResult } from "lit";
import type { WindfallMachine } from "../element/index.ts";
import { JOYSTICKS } from "../element/joystick.ts";
import { SPEEDS } from "../element/runner.ts";
import { MONITORS } from "../emulator/index.ts";
import { EXAMPLES, type ExampleId } from "../examples/catalogue.ts";
import { type MessageId, message } from "../locales/index.ts";

export type MenuCommand = "pause" | "power" | "fullScreen" | "downloadProgram" | "copyScreen" | "savePicture";

const CHOICES = { speed: SPEEDS, monitor: MONITORS, joystick: JOYSTICKS };

export function examplesMenu(open: (id: ExampleId) => void): TemplateResult[] {
  return EXAMPLES.map(
    (id) => html`<button class="item" @click=${() => open(id)}>
      ${message(`example_${id}`)} <small>${message(`example_${id}_about`)}</small>
    </button>`,
  );
}

function choice(machine: WindfallMachine, setting: keyof typeof CHOICES): TemplateResult {
  return html`<div class="setting" role="radiogroup" aria-labelledby="${setting}-label">
    <span id="${setting}-label">${message(setting)}</span>
    <div class="choices">
      ${CHOICES[setting].map(
        (value) => html`<label>
          <input
            type="radio"
            name=${setting}
            .checked=${machine[setting] === value}
            @change=${() => Object.assign(machine, { [setting]: value })}
          />${message(`${setting}_${value}` as MessageId)}
        </label>`,
      )}
    </div>
  </div>`;
}

export function moreMenu(machine: WindfallMachine, run: (command: MenuCommand) => void): TemplateResult {
  const item = (command: MenuCommand, label: MessageId = command) =>
    html`<button class="item" @click=${() => run(command)}>${message(label)}</button>`;
  const setVolume = (event: Event) => {
    machine.volume = (event.target as HTMLInputElement).valueAsNumber / 100;
  };
  const fullScreenLabel = document.fullscreenElement ? "leaveFullScreen" : "fullScreen";
  return html`<div class="commands">
      <div>${item("downloadProgram")} ${item("copyScreen")} ${item("savePicture")}</div>
      <div>
        ${item("pause", machine.paused ? "resume" : "pause")} ${item("power")}
        ${document.fullscreenEnabled ? item("fullScreen", fullScreenLabel) : nothing}
      </div>
    </div>
    ${choice(machine, "speed")} ${choice(machine, "monitor")} ${choice(machine, "joystick")}
    <label class="setting">
      <span>${message("volume")}</span>
      <input type="range" min="0" max="100" step="5" .valueAsNumber=${machine.volume * 100} @input=${setVolume} />
    </label>`;
}
