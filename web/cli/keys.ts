/** What --keys, --keys-file and --press stand for. */
import { withControl } from "../emulator/families/xmf1/keys.ts";
import type { Machine } from "../emulator/index.ts";
import { normalised } from "../emulator/listing/characters.ts";
import type { Script } from "../emulator/listing/dialect.ts";
import { decodeText, dialectFor, keysForCharacter, type Model } from "../emulator/listing/index.ts";
import { withHanziSpelt } from "../emulator/listing/xmf/hanzi.ts";
import { keysOfTyped } from "../emulator/listing/xmf/text.ts";
import { CommandError, EXIT, tell } from "./errors.ts";
import { readUpTo } from "./files.ts";

/** More than a machine can take in the time that a run may last. */
const MAX_KEYS_FILE_BYTES = 4_000_000;

export type KeySource = { text: string } | { file: string };

/** A key's code, or the key that has none. */
export type Key = number | "RESET";

/** BASIC is converted as in a paste, but every control character is a key. */
function keysByLine(
  text: string,
  keysOfLine: Script["keysOfLine"],
  refusal: (line: number, character: string) => Error,
): string {
  const lines = text.split(/(?<=[\r\n])/).map((line, index) => {
    const characters = [...normalised(line, "NFC")];
    const keys = keysOfLine(characters).map((key, at) => {
      const character = characters[at] ?? "";
      if (character < " " || character === "\x7f") return character;
      if (key === undefined) throw refusal(index + 1, character);
      return key;
    });
    return keys.join("");
  });
  return lines.join("");
}

const scriptOf = (model: Model) => model.basic && dialectFor(model.basic, model).script;

/** ASCII is typed exactly as it is, lower case and control characters too. Other characters are converted. */
function toKeys(text: string, origin: string, status: number, model: Model): string {
  const refusal = (line: number, character: string) => {
    const cause = character === "~" ? "on this computer marks a traditional character" : "this computer cannot type";
    return new CommandError(status, `Line ${line} of ${origin} has "${character}", which ${cause}.`);
  };
  if (model.hasHanzi) return withHanziSpelt(keysByLine(text, keysOfTyped, refusal));
  const script = scriptOf(model);
  if (script) return script.typedKeys(keysByLine(text, script.keysOfLine, refusal));
  return text.replace(/\P{ASCII}/gu, (character, offset: number) => {
    const keys = keysForCharacter(character);
    if (keys !== undefined) return keys;
    throw refusal(text.slice(0, offset).split(/[\r\n]/).length, character);
  });
}

export function readKeys(source: KeySource, model: Model = {}): string {
  if ("text" in source) {
    if (source.text.endsWith("\\n"))
      tell("--keys types \\n as two characters. For Return, write $'TEXT\\n' in the shell.");
    return toKeys(source.text, "--keys", EXIT.wrongArguments, model);
  }
  const bytes = readUpTo(source.file, MAX_KEYS_FILE_BYTES);
  if (bytes.length > MAX_KEYS_FILE_BYTES) {
    throw new CommandError(EXIT.unusableFile, `${source.file} is too large to type: the limit is 4 MB.`);
  }
  return toKeys(
    decodeText(bytes, { ...model, script: scriptOf(model) }).replaceAll("\r\n", "\n"),
    source.file,
    EXIT.unusableFile,
    model,
  );
}

/** A name from the machine's description, RESET, CTRL- and a letter, or a single character. A keypad takes several. */
export function keysNamed({ description: { keys, characters, hasHanzi } }: Machine, name: string): Key[] {
  const upper = name.trim().toUpperCase().replace(/[’′]/, "'");
  if (upper === "RESET") return [upper];
  const named = Object.entries(keys).find(([known]) => known === upper)?.[1];
  if (named !== undefined) return [named];
  const [, shift, key] = (hasHanzi && /^CTRL-(SHIFT-)?(.+)$/.exec(upper)) || [];
  const string = key && withControl(key, Boolean(shift));
  if (key && string !== undefined) return Array.from(string, (character) => character.charCodeAt(0));
  const codes = Array.from(upper, (character) => character.charCodeAt(0));
  if (characters ? upper && [...upper].every((each) => characters.includes(each)) : /^[!-~]$/.test(upper)) return codes;
  if (!characters && /^CTRL-[A-Z]$/.test(upper)) return [upper.charCodeAt(upper.length - 1) - "@".charCodeAt(0)];
  const names = ["RESET", ...Object.keys(keys)].join(", ");
  const others = characters ? `and those of ${characters}` : "CTRL-A to CTRL-Z, and single characters";
  throw new CommandError(EXIT.wrongArguments, `--press knows no key "${name}". The keys are ${names}, ${others}.`);
}
