/** Notes as PLAY writes them, and as the PSG sounds them. They are numbered as PLAY's N has it: 37 is middle C. */
import type { Machine } from "../../machine.ts";
import { REST } from "../tunes.ts";
import type { Tone, Tune } from "../types.ts";

const PSG_BANK = 2;
const [MIXER, VOLUMES, REGISTERS] = [7, 8, 14];
const VOICES = [0, 1, 2];
const TONE_HZ = 76_800;
const [A4, A4_HZ] = [46, 440];
/** Above this, the chip's periods are too coarse to tell one note from the next. */
const HIGHEST_NOTE = 84;
const STEPS = "C D EF G A B";
const WORD = /([A-G][#+-]?|[RNOLT])(\d*)(\.*)/y;
const RANGES: Record<string, [number, number]> = { N: [0, HIGHEST_NOTE], O: [1, 7], L: [1, 64], T: [32, 255] };

export function notesSounding(machine: Machine): number[] {
  const psg = machine.readBank(PSG_BANK, 0, REGISTERS);
  const at = (register: number) => psg[register] ?? 0;
  return VOICES.map((voice) => {
    const period = at(2 * voice) | ((at(2 * voice + 1) & 0x0f) << 8);
    const isHeard = period > 0 && !(at(MIXER) & (1 << voice)) && at(VOLUMES + voice) & 0x1f;
    // PLAY rounds its periods down.
    return isHeard ? Math.max(1, Math.round(A4 + 12 * Math.log2(TONE_HZ / (period + 0.5) / A4_HZ))) : REST;
  });
}

function voiceOf(text: string): Tone[] | undefined {
  const settings: Record<string, number> & { O: number; L: number; T: number } = { O: 4, L: 4, T: 120 };
  const tones: Tone[] = [];
  for (WORD.lastIndex = 0; WORD.lastIndex < text.length; ) {
    const [, word, digits = "", dots = ""] = WORD.exec(text) ?? [];
    if (!word) return undefined;
    const [least, most] = RANGES[word] ?? [1, 64];
    const value = digits || word in RANGES ? Number.parseInt(digits, 10) : settings.L;
    if (!(value >= least && value <= most)) return undefined;
    if (word in settings) {
      settings[word] = value;
      continue;
    }
    const sharpening = word.length === 1 ? 0 : word.endsWith("-") ? -1 : 1;
    const lettered = settings.O * 12 - 11 + STEPS.indexOf(word.charAt(0)) + sharpening;
    const seconds = (240 / settings.T / (word === "N" ? settings.L : value)) * 1.5 ** dots.length;
    tones.push({ note: word === "N" ? value : word === "R" ? REST : lettered, seconds });
  }
  return tones;
}

/** Up to three voices, between commas. Lengths count if any voice has a tempo. */
export function tuneOf(text: string): Tune | undefined {
  const parts = text.replace(/[\s"]/g, "").split(",");
  const voices = parts.map(voiceOf);
  const isSound = parts.length <= VOICES.length && !parts.includes("");
  return isSound && voices.every((voice) => voice !== undefined) ? { voices, isTimed: text.includes("T") } : undefined;
}
