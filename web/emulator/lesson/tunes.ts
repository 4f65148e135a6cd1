/** What a sound chip has been heard to play, and whether that is the tune that a check asks for. */
import { say } from "../../locales/lesson/index.ts";
import type { Finding, Tone, Tune } from "./types.ts";

/** Anything briefer is only the chip's registers on their way from one note to the next. */
const BRIEFEST_SECONDS = 0.012;
/** A length may be out by this much of itself, and by so many seconds more. */
const [RELATIVE_ERROR, ERROR_SECONDS] = [0.06, 0.025];
const MOST_TONES = 5000;
const MOST_SHOWN = 40;
const NAMES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];

export const REST = 0;

/** One note after another of the same pitch sounds like a single longer one, so that is what it counts as. */
function add(voice: Tone[], { note, seconds }: Tone): void {
  const last = voice.at(-1);
  if (last?.note === note) last.seconds += seconds;
  else if (voice.length < MOST_TONES) voice.push({ note, seconds });
}

function joined(tones: Tone[]): Tone[] {
  const voice: Tone[] = [];
  for (const tone of tones) add(voice, tone);
  return voice;
}

export class Recording {
  readonly #voices: Tone[][] = [];

  /** Each voice has held this note for so long. */
  hear(notes: number[], seconds: number): void {
    for (const [index, note] of notes.entries()) {
      this.#voices[index] ??= [];
      add(this.#voices[index], { note, seconds });
    }
  }

  get voices(): Tone[][] {
    return this.#voices.map((voice) => voice.filter(({ seconds }) => seconds > BRIEFEST_SECONDS));
  }
}

/** The voices that sound, from the first note of any to the last of each. Rests are kept only if lengths count. */
function tidied(voices: Tone[][], isTimed: boolean): Tone[][] {
  const sounding = voices
    .map((voice) => joined(voice.filter(({ note }) => isTimed || note !== REST)))
    .map((voice) => voice.slice(0, voice.findLastIndex(({ note }) => note !== REST) + 1))
    .filter((voice) => voice.length > 0);
  const silence = Math.min(...sounding.map(([first]) => (first?.note === REST ? first.seconds : 0)));
  return sounding.map(([first, ...others]) => {
    const seconds = (first?.seconds ?? 0) - silence;
    return first && seconds > ERROR_SECONDS ? [{ ...first, seconds }, ...others] : others;
  });
}

function isSame(wanted: Tone[], heard: Tone[], isTimed: boolean, goesOn: boolean): boolean {
  const fits = ({ note, seconds }: Tone, index: number) => {
    const tone = heard[index];
    const excess = (tone?.seconds ?? 0) - seconds;
    const mayBeLonger = goesOn && index === wanted.length - 1 && excess > 0;
    return (
      tone?.note === note && (!isTimed || mayBeLonger || Math.abs(excess) <= seconds * RELATIVE_ERROR + ERROR_SECONDS)
    );
  };
  return wanted.every(fits) && (goesOn || heard.length === wanted.length);
}

function written(voice: Tone[], isTimed: boolean): string {
  let octave = 0;
  const words = voice.slice(0, MOST_SHOWN).flatMap(({ note, seconds }) => {
    const length = isTimed ? `(${seconds.toFixed(2)})` : "";
    if (note === REST) return `R${length}`;
    const before = octave;
    octave = Math.ceil(note / NAMES.length);
    return [...(octave === before ? [] : [`O${octave}`]), NAMES[(note - 1) % NAMES.length] + length];
  });
  return words.join(" ") + (voice.length > MOST_SHOWN ? " …" : "");
}

/** Any of the chip's voices may play any part. If the music `goesOn`, it need only have begun with the tune. */
export function judgeTune({ voices, isTimed }: Tune, recording: Recording, goesOn: boolean): Finding {
  const [wanted = [], heard = []] = [voices, recording.voices].map((each) => tidied(each, isTimed));
  const areShared = ([part, ...others]: Tone[][], free: Tone[][]): boolean =>
    part
      ? free.some((voice, at) => isSame(part, voice, isTimed, goesOn) && areShared(others, free.toSpliced(at, 1)))
      : free.length === 0;
  const [expected = "", actual = ""] = [wanted, heard].map(
    (each) => each.map((voice) => written(voice, isTimed)).join("\n") || say("silence"),
  );
  return { isMet: areShared(wanted, heard), about: say(isTimed ? "about_timedTune" : "about_tune"), expected, actual };
}
