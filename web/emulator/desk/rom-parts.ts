/** A system ROM whose parts an owner may replace one at a time. */
import type { DeskData } from "./data.ts";
import type { RomPlace } from "./family.ts";

/** By its size, if its name or `isRom` says that it is a ROM. Where parts have one size, it is the last unless named. */
export function partOf(
  parts: RomPlace[],
  name: string,
  bytes: Uint8Array,
  isRom = /\.rom$/i.test(name),
): RomPlace | undefined {
  const fitting = parts.filter(({ size }) => size === bytes.length);
  const named = fitting.find((part) => part.name.test(name));
  return named ?? (isRom ? fitting.at(-1) : undefined);
}

/** Our image with the owner's parts in it, and whether it still has our entries. */
export function withParts(
  rom: Uint8Array,
  parts: RomPlace[],
  roms: DeskData["roms"],
): { image: Uint8Array; hasEntries: boolean } {
  const owned = parts.filter(({ file, size, at }) => roms[file]?.bytes.length === size && at !== undefined);
  const image = owned.length > 0 ? Uint8Array.from(rom) : rom;
  for (const { file, at } of owned) image.set(roms[file]?.bytes ?? [], at);
  return { image, hasEntries: !owned.some(({ hasEntries }) => hasEntries) };
}
