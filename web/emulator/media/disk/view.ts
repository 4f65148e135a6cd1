import type { DiskMedium } from "./image.ts";
import { readSector, sectorsPerTrack } from "./sectors.ts";
import { type View, viewOfImage, viewOfSectors } from "./systems.ts";

export function viewOfMedium(medium: DiskMedium): View {
  if (medium.kind === "blocks") return viewOfImage(medium.bytes, "prodos");
  const read = (track: number, sector: number) => readSector(medium, track, sector) ?? new Uint8Array();
  return viewOfSectors(read, sectorsPerTrack(medium) ?? 16);
}
