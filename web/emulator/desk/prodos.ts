/** Windfall has no ProDOS of its own, so it borrows one from a disk in the box. */
import type { Floppy } from "../drives.ts";
import { floppyFromSectors } from "../media/disk/encode.ts";
import { viewOfMedium } from "../media/disk/view.ts";
import { MediaError } from "../media/errors.ts";
import { type FileContents, newProdosVolume, openVolume } from "../media/volume/index.ts";
import type { DiskItem } from "./data.ts";
import type { Desk } from "./desk.ts";

const FLOPPY_BLOCKS = 280;

function borrowFrom(desk: Desk, donor: DiskItem, system: FileContents | undefined): Floppy | undefined {
  const medium = desk.mediumOf(donor);
  const volume = openVolume(medium);
  if (volume?.system !== "prodos") return undefined;
  const read = (path: string) => {
    const file = volume.list("").find((each) => each.path === path);
    return file && volume.read(file);
  };
  const [kernel, program] = [read("PRODOS"), system ?? read("BASIC.SYSTEM")];
  if (!kernel || !program) return undefined;

  const blank = newProdosVolume("BORROWED", FLOPPY_BLOCKS);
  const withKernel = openVolume(blank)?.write("PRODOS", kernel);
  const whole = withKernel && openVolume(withKernel)?.write(system ? "START.SYSTEM" : "BASIC.SYSTEM", program);
  if (whole?.kind !== "blocks") return undefined;
  const image = whole.bytes.slice();
  image.set(viewOfMedium(medium).block(0));
  return floppyFromSectors(image, "prodos");
}

/**
 * A floppy that boots ProDOS straight into this system program, or else into BASIC.SYSTEM with no start-up program.
 * Undefined if no disk in the box has what it takes. The newest disk is tried first, unless one is preferred.
 */
export function borrowProdos(desk: Desk, from: { prefer?: DiskItem; system?: FileContents }): Floppy | undefined {
  for (const donor of [...(from.prefer ? [from.prefer] : []), ...desk.data.items.toReversed()]) {
    try {
      const floppy = donor.kind === "disk" && donor.boot && borrowFrom(desk, donor, from.system);
      if (floppy) return floppy;
    } catch (error) {
      if (!(error instanceof MediaError)) throw error;
    }
  }
  return undefined;
}
