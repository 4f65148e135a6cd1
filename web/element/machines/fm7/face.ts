/** What the FM-7 adds to the element: its ways of typing and steering, the keyboard's lamps, and the Kanji ROM when it is wanted. */
import { fitKanji } from "../../../emulator/families/fm7/kanji.ts";
import { say } from "../../../locales/fm7-keys/index.ts";
import { create } from "../../view.ts";
import type { Face, Surround } from "../types.ts";
import { followHostKeys } from "./host-keys.ts";
import { Keys } from "./keys.ts";
import css from "./lamps.css?inline";
import { Steering } from "./steering.ts";

const LAMPS = { capitals: "CAP", kana: "カナ", graph: "GRAPH", insert: "INS" };

export function showFace(surround: Surround): Face {
  const { root, view, live, notify, running } = surround;
  const keys = new Keys(surround);
  const steering = new Steering(surround, keys);
  live.typist = keys;
  followHostKeys(surround, keys, steering);

  const lamps = create("div", { class: "lamps", role: "status" });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  view.field.after(lamps);

  let shown = "";
  const showLamps = () => {
    const states: Record<string, unknown> = { ...keys.locks, insert: running.machine.debug.switches.insert };
    const lit = Object.entries(LAMPS).flatMap(([name, label]) => (states[name] ? label : []));
    if (lit.join() === shown) return;
    shown = lit.join();
    lamps.replaceChildren(...lit.map((label) => Object.assign(create("span", {}), { textContent: label })));
  };
  keys.addEventListener("change", showLamps);

  let isFetching = false;
  const fetchKanji = async () => {
    isFetching = true;
    await running.desk.family?.supply?.(running.desk).catch(() => {
      fitKanji(running.machine, undefined);
      notify({ kind: "note", text: say("noKanji") });
    });
    isFetching = false;
  };
  return {
    label: () => lamps.setAttribute("aria-label", say("lamps")),
    draw() {
      steering.look();
      showLamps();
      if (!isFetching && running.machine.line("wantsKanji")) fetchKanji();
    },
  };
}
