/** The buttons and keys that run and step, and the line that says where the machine has got to. */
import { html, nothing, type TemplateResult } from "lit";
import type { Debugger } from "../../../emulator/debugger/debugger.ts";
import { instructionText } from "../../../emulator/debugger/disassembly.ts";
import { Purpose } from "../../../emulator/debugger/probe.ts";
import { say } from "../../../locales/processor/index.ts";
import { stepBack } from "../../rewind/index.ts";
import { icon } from "./parts.ts";
import type { Session } from "./session.ts";

interface Command {
  id: "pause" | "continue" | "back" | "into" | "over" | "out";
  /** It works anywhere on the page. */
  key: string;
  /** It works in the list of instructions, for keyboards without function keys. */
  letter: string;
  act(): unknown;
}

export function commands(session: Session): Command[] {
  // While the machine runs there is nowhere to step from, so the first press pauses it.
  const step = (begin: (machineDebugger: Debugger) => void) => () =>
    session.isPaused ? session.advance(begin) : session.togglePause();
  return [
    { id: session.isPaused ? "continue" : "pause", key: "F8", letter: "c", act: () => session.togglePause() },
    { id: "back", key: "F7", letter: "b", act: () => stepBack(session.page) },
    { id: "into", key: "F11", letter: "s", act: step((each) => each.step()) },
    { id: "over", key: "F10", letter: "o", act: step((each) => each.stepOver()) },
    { id: "out", key: "Shift+F11", letter: "u", act: step((each) => each.stepOut()) },
  ];
}

export function listenForKeys(session: () => Session, signal: AbortSignal): void {
  const pressed = (event: KeyboardEvent) => {
    if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector("dialog[open]")) return;
    const command = commands(session()).find(({ key }) => key === (event.shiftKey ? "Shift+" : "") + event.key);
    if (!command) return;
    event.preventDefault();
    command.act();
  };
  document.addEventListener("keydown", pressed, { signal, capture: true });
}

/** Why the machine is where it is. */
export function whereabouts(session: Session): string {
  const { machine, processor, names, hit, aim, pc } = session.debugger;
  if (machine.jammed) return say("jammed", { place: session.place(pc) });
  if (!session.isPaused) return say(aim ? `aim_${aim}` : "running");
  if (!hit?.touch) return say(hit ? "breakpointAt" : "pausedAt", { place: session.place(pc) });
  const { by, address, purpose, value, before } = hit.touch;
  return say(purpose === Purpose.write ? "wasWritten" : "wasRead", {
    instruction: instructionText(processor, processor.decode(machine, by), names),
    from: session.hex(by),
    place: session.place(address),
    value: session.hex(value, 8),
    before: session.hex(before, 8),
  });
}

function sinceLastStop({ isPaused, stop, previous }: Session): string {
  if (!isPaused || !stop || !previous) return "";
  const cycles = stop.cycle - previous.cycle;
  return say(cycles < 0 ? "cyclesBefore" : "cyclesSince", { count: Math.abs(cycles) });
}

/** The ways past the firmware, on a machine whose users write machine code. */
function toUserCode(session: Session): TemplateResult | typeof nothing {
  const { anatomy, machine, aim } = session.debugger;
  if (!anatomy.userCode) return nothing;
  const start = () => session.advance((each) => each.startUserCode());
  const wait = () => session.advance((each) => (each.aim === "user" ? each.giveUp() : each.runToUserCode()));
  return html`<div class="user-code">
    <button title=${say("tip_startHere")} @click=${start}>
      ${say("startHere", { address: session.hex(anatomy.userCode.startOf(machine)) })}
    </button>
    <button title=${say("tip_stopInside")} aria-pressed=${aim === "user"} @click=${wait}>${say("stopInside")}</button>
  </div>`;
}

export function controls(session: Session): TemplateResult {
  const button = ({ id, key, act }: Command, index: number) =>
    html`<button class=${index === 0 ? "main" : ""} title=${say(`tip_${id}`, { key })} aria-keyshortcuts=${key} @click=${act}>
      ${icon(id)}<span>${say(id)}</span>
    </button>`;
  return html`<div class="steps" role="group" aria-label=${say("controls")}>${commands(session).map(button)}</div>
    ${toUserCode(session)}
    <p class="whereabouts reading" role="status">${whereabouts(session)} <span>${sinceLastStop(session)}</span></p>`;
}
