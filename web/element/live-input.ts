import type { Machine } from "../emulator/index.ts";
import { keysInOwnCase } from "../emulator/listing/characters.ts";
import { message } from "../locales/index.ts";
import type { InputOrder } from "./input-order.ts";
import type { NamedKey } from "./keyboard.ts";
import { errorNotice, type Notice } from "./notice.ts";
import type { Running } from "./start.ts";

/** Every machine is taken to have the keys of line input while it starts, so that none is lost. */
const USUAL_KEYS = { RETURN: 0, ESC: 0, LEFT: 0, RIGHT: 0 };

/** A person's keys and joystick, on their way to the machine. */
export class LiveInput {
  /** Changes the code of each character that is typed, as a Ctrl key on the screen does. */
  modify = (code: number): number => code;
  /** Takes each character that is typed, as it is, for a machine that has more than ASCII. */
  typist: { type(character: string, repeat: boolean): void; hear: LiveInput["onKey"] } | undefined;
  /** Is told of each key that is pressed. */
  onKey = (_key: number | "ERASE"): void => {};

  readonly #input: Pick<InputOrder<Running>, "next">;
  readonly #running: () => Running | undefined;
  readonly #notify: (notice: Notice) => void;

  /** `running` gives undefined until the machine has started. */
  constructor(
    input: Pick<InputOrder<Running>, "next">,
    running: () => Running | undefined,
    notify: (notice: Notice) => void,
  ) {
    this.#input = input;
    this.#running = running;
    this.#notify = notify;
  }

  /** The person has been told already if the machine could not start. */
  act(action: (machine: Machine) => unknown): void {
    this.#input
      .next(({ machine, runner }) => {
        runner.catchUp();
        return action(machine);
      })
      .catch((error) => this.#running() && this.#notify(errorNotice(error)));
  }

  /** Lets what is meant to interrupt get past text that is still being typed, unless it is the desk's own. */
  dropKeys(): void {
    const running = this.#running();
    if (running && !running.runner.isLent) running.machine.send({ kind: "cancel" });
  }

  has(key: NamedKey): boolean {
    return (key === "ERASE" ? "LEFT" : key) in (this.#running()?.machine.description.keys ?? USUAL_KEYS);
  }

  press(code: number, repeat: boolean): void {
    if (code === this.#running()?.machine.description.keys.BREAK) this.dropKeys();
    this.act((machine) => this.pressNow(machine, code, repeat));
  }

  pressAll(keys: string, repeat: boolean): void {
    for (const key of keys) this.press(key.charCodeAt(0), repeat);
  }

  pressNamed(key: NamedKey, repeat: boolean): void {
    this.act((machine) => {
      const { keys } = machine.description;
      const code = key === "ERASE" ? (keys.BS ?? keys.LEFT) : keys[key];
      if (code === undefined) return;
      if (key !== "ERASE") return this.pressNow(machine, code, repeat);
      this.onKey(key);
      this.typist?.hear(key);
      if (!repeat || machine.pendingKeys === 0) machine.press(code, "erase");
    });
  }

  typeCharacter(character: string, repeat: boolean): void {
    const keys = keysInOwnCase(character, this.#running()?.machine.description.hasLowerCase);
    if (keys === undefined) this.#notify({ kind: "note", text: message("noSuchKey", { character }) });
    for (const key of keys ?? "") this.press(this.modify(key.charCodeAt(0)), repeat);
  }

  /** From within `act`. */
  pressNow(machine: Machine, code: number, repeat: boolean): void {
    this.onKey(code);
    this.typist?.hear(code);
    machine.press(code, repeat ? "repeat" : "queue");
  }
}
