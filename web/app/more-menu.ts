/** What is inside the More menu. It loads when that is first opened. */
import { html, nothing, type TemplateResult } from "lit/html.js";
import type { WindfallMachine } from "../element/index.ts";
import { type Card, MACHINES, type MachineId } from "../emulator/machines.ts";
import { SETTING_CHOICES } from "../emulator/settings.ts";
import { say as sayOfAccess } from "../locales/access-early/index.ts";
import { message } from "../locales/index.ts";
import { type Id, say } from "../locales/more/index.ts";
import type { Extras } from "./extras.ts";
import { copyText, downloadProgram, downloadProgramOn, savePicture } from "./keep.ts";
import { languageChoice } from "./language.ts";
import { machineOn, returnToMachine } from "./machines.ts";
import { powerCycle, restart } from "./opening.ts";
import type { Page } from "./page.ts";
import type { PanelId } from "./side.ts";
import type { Pad } from "./touch/index.ts";

/** An iPhone's or iPad's silent mode mutes Web Audio, though not videos. Only Safari has audio sessions. */
const hasSilentMode = () => "audioSession" in navigator && navigator.maxTouchPoints > 0;

function radios(name: Id, options: TemplateResult[], note: unknown = nothing): TemplateResult {
  return html`<div class="setting" role="radiogroup" aria-labelledby="${name}-label">
    <span id="${name}-label">${say(name)}</span>
    <div class="choices">${options}</div>
    ${note}
  </div>`;
}

function radio(name: Id, label: string, isChosen: boolean, choose: () => unknown): TemplateResult {
  return html`<label><input type="radio" name=${name} .checked=${isChosen} @change=${choose} />${label}</label>`;
}

function choice(
  machine: WindfallMachine,
  setting: keyof typeof SETTING_CHOICES,
  values: readonly unknown[] = SETTING_CHOICES[setting],
): TemplateResult {
  const options = values.map((value) =>
    radio(setting, say(`${setting}_${value}` as Id), machine[setting] === value, () =>
      Object.assign(machine, { [setting]: value }),
    ),
  );
  return radios(
    setting,
    options,
    setting === "muted" && hasSilentMode() ? html`<small>${say("silentMode")}</small>` : nothing,
  );
}

/** The mark stays where it is, in case the change is refused. */
function machineChoice(page: Page): TemplateResult {
  const option = ({ id, name }: (typeof MACHINES)[MachineId]) => {
    const chosen = (event: Event) => {
      event.preventDefault();
      if (id !== machineOn(page)) page.work.moveOn(() => returnToMachine(page, id));
    };
    return html`<label><input type="radio" name="computer" .checked=${machineOn(page) === id} @click=${chosen} />${name}</label>`;
  };
  return radios("computer", Object.values(MACHINES).map(option));
}

/** A change to the board needs the power off. */
function optionChoice(page: Page, { kind, slot }: Card): TemplateResult {
  const name = `option_${kind}` as Id;
  const setCard = (isFitted: boolean) => page.desk.setCard(kind, isFitted);
  // The option changes within the restart, so that Undo takes back both.
  const refit = (isFitted: boolean) =>
    restart(page, message("powered"), () => setCard(isFitted).then(() => page.machine.powerCycle()));
  const option = (isFitted: boolean) =>
    radio(name, say(`${name}_${isFitted}` as Id), page.state.cards.includes(kind) === isFitted, () =>
      slot === 0 ? refit(isFitted) : page.attempt(() => setCard(isFitted)),
    );
  return radios(name, [option(false), option(true)]);
}

export function moreMenu(page: Page, extras: Extras): TemplateResult {
  const { machine } = page;
  const item = (label: string, action: () => unknown) => page.menus.item(label, action);
  const attempt = (label: Id, action: Parameters<Page["attempt"]>[0]) => item(say(label), () => page.attempt(action));
  const togglePause = () => {
    machine.paused = !machine.paused;
  };
  const setVolume = (event: Event) => {
    machine.volume = (event.target as HTMLInputElement).valueAsNumber / 100;
    machine.muted = false;
  };
  const extra = (label: Parameters<typeof sayOfAccess>[0], action: () => Promise<void>) =>
    page.menus.item(sayOfAccess(label), () => page.attempt(action));
  const pad = (name: Pad) => async () => (await extras.loadPads()).toggle(name);
  const { cards, hasFace } = MACHINES[machineOn(page)];
  // A machine that is drawn whole has its own keys, switches and display.
  const options = hasFace ? [] : cards.filter(({ drives, isStandard }) => !isStandard && !drives.length);
  const panel = (id: PanelId, label: string) => (page.side.has(id) ? item(label, () => page.side.open(id)) : nothing);
  const fullScreenLabel = document.fullscreenElement ? "leaveFullScreen" : "fullScreen";
  return html`<div class="commands">
      <div>
        ${attempt("downloadProgram", () => downloadProgram(page))}
        ${page.side.has("files") ? attempt("programOn_disk", () => downloadProgramOn(page, "disk")) : nothing}
        ${attempt("programOn_tape", () => downloadProgramOn(page, "tape"))}
        ${attempt("copyScreen", () => copyText(machine.screenText(), "copied"))}
        ${attempt("savePicture", () => savePicture(page))}
        ${hasFace ? nothing : extra("screenKeyboard", pad("keyboard"))}
        ${extras.pads?.isTouched ? extra("touchJoystick", pad("joystick")) : nothing}
        ${extra("projector", () => extras.project())}
      </div>
      <div>
        ${panel("versions", say("earlierVersions"))} ${panel("files", message("panel_files"))} ${panel("printer", message("panel_printer"))}
        ${item(message(machine.paused ? "resume" : "pause"), togglePause)} ${item(message("power"), () => powerCycle(page))}
        ${document.fullscreenEnabled ? attempt(fullScreenLabel, toggleFullScreen) : nothing}
      </div>
    </div>
    <div class="section">
      ${choice(machine, "speed")} ${choice(machine, "trueSpeed")}
      ${hasFace ? nothing : [choice(machine, "monitor", page.outfit?.monitors), choice(machine, "joystick")]} ${choice(machine, "muted")}
      ${machineChoice(page)} ${options.map((card) => optionChoice(page, card))}
      ${languageChoice(page)}
      <label class="setting">
        <span>${say("volume")}</span>
        <input type="range" min="0" max="100" step="5" .valueAsNumber=${machine.volume * 100} @input=${setVolume} />
      </label>
    </div>`;
}

/** The whole page fills the screen, so that Stop stays within reach. */
function toggleFullScreen(): Promise<void> {
  const change = document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  return change.catch((cause) => {
    throw new Error(say("fullScreenRefused"), { cause });
  });
}
