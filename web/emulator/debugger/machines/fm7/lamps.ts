/** The lines between the two processors, the picture's switches, and the devices'. */
import { type Id, say } from "../../../../locales/fm7-inside/index.ts";
import type { Machine } from "../../../machine.ts";
import type { Lamp, LampGroup } from "../../anatomy.ts";
import { isPlaneHidden, PLANES } from "./screen.ts";

function lamp(id: string, addresses: Lamp["addresses"], isOn?: Lamp["isOn"], plane = ""): Lamp {
  return {
    name: () => say(`lamp_${id}` as Id, { plane: plane && say(`region_${plane}` as Id) }),
    state: (on) => say(`state_${id}` as Id, { on: String(on) }),
    isOn: isOn ?? ((machine) => machine.debug.switches[id] === true),
    addresses,
  };
}

const group = (id: string, lamps: Lamp[]): LampGroup => ({ name: () => say(`lamps_${id}` as Id), lamps });
const isShown = (plane: number) => (machine: Machine) => !isPlaneHidden(machine, plane);

export const LAMPS: LampGroup[] = [
  group("processors", [
    lamp("subBusy", { read: 0xfd05 }),
    lamp("subHalted", { write: 0xfd05 }),
    lamp("cancel", { write: 0xfd05 }),
    lamp("attention", { read: 0xfd04 }),
    lamp("rom", { flip: 0xfd0f }),
  ]),
  group("picture", [
    lamp("display", { flip: 0xd408 }),
    lamp("vramAccess", { flip: 0xd409 }),
    ...PLANES.map((name, plane) => lamp("plane", { write: 0xfd37 }, isShown(plane), name)),
  ]),
  group("devices", [
    lamp("timerIrq", { write: 0xfd02 }),
    lamp("keyIrq", { write: 0xfd02 }),
    lamp("beep", { write: 0xfd03 }),
    lamp("motor", { write: 0xfd00 }),
    lamp("insert", { flip: 0xd40d }),
  ]),
];
