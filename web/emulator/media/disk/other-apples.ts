/** The Apple III and the IIgs use the disks and the file system of ProDOS, so only what is on a disk gives it away. */
import { latin1 } from "../bytes.ts";
import type { DiskMedium } from "./image.ts";
import { prodosFiles, type View } from "./systems.ts";
import { viewOfMedium } from "./view.ts";

const TYPES = { folder: 0x0f, gsProgram: 0xb3, basic: 0xfc, system: 0xff };
const GS_SYSTEMS = ["START.GS.OS", "GS.OS", "P16"];
/** CLC and XCE, which leave the 6502's mode, and soon after them REP, which widens the registers. */
const GOES_NATIVE = ["\x18\xfb", "\xc2"] as const;

function isForGs(view: View): boolean {
  const files = prodosFiles(view);
  const system = files.find(({ name, type }) => name === "SYSTEM" && type === TYPES.folder);
  if (system && prodosFiles(view, system.key).some(({ name }) => GS_SYSTEMS.includes(name))) return true;
  const has = (type: number) => files.some((file) => file.type === type);
  if (has(TYPES.gsProgram) && !has(TYPES.system) && !has(TYPES.basic)) return true;
  const boot = latin1(view.block(0), 0, 32);
  const at = boot.indexOf(GOES_NATIVE[0]);
  return at > 0 && boot.slice(at + 2, at + 5).includes(GOES_NATIVE[1]);
}

export function otherApple(medium: DiskMedium): "Apple IIgs" | "Apple III" | undefined {
  const view = viewOfMedium(medium);
  const names = prodosFiles(view).map(({ name }) => name);
  if (names.includes("SOS.KERNEL") && !names.includes("PRODOS")) return "Apple III";
  return isForGs(view) ? "Apple IIgs" : undefined;
}
