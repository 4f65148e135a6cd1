/** Whether a disk can start the computer, and with which controller. */
import type { Floppy } from "../../drives.ts";
import { sectorsOn } from "./fields.ts";
import type { DiskMedium } from "./image.ts";
import { quarterTrack } from "./sectors.ts";

export type BootKind = "16-sector" | "13-sector" | "blocks";

function bootSector(floppy: Floppy, size: 13 | 16): Uint8Array | undefined {
  return sectorsOn(quarterTrack(floppy, 0)).find(
    ({ coding, track, sector, bytes }) => coding.sectors === size && track === 0 && sector === 0 && bytes,
  )?.bytes;
}

export function bootKind(medium: DiskMedium): BootKind | undefined {
  if (medium.kind === "blocks") return medium.bytes[1] ? "blocks" : undefined;
  if (bootSector(medium, 16)?.[1]) return "16-sector";
  return bootSector(medium, 13)?.[1] ? "13-sector" : undefined;
}
