/** Whether what a file holds is a captured desk, down to its last track. The core checks the machine's own part. */
import { isSound } from "../drive-bank.ts";
import type { Medium } from "../drives.ts";
import {
  either,
  isBytes,
  isCount,
  isFlag,
  isText,
  listOf,
  oneOf,
  optional,
  type Shape,
  tableOf,
  withFields,
} from "../shape.ts";
import type { Saved } from "./capture.ts";
import { type DeskData, storedMedium } from "./data.ts";

const isAddress: Shape = (value) => isCount(value) && Number(value) <= 0xffff;
const isFile = withFields({ name: isText, bytes: isBytes });

const isTrack = withFields({ bits: isBytes, bitCount: isCount });
const isFloppy = withFields({ kind: oneOf("floppy"), tracks: listOf(isTrack), map: isBytes, bitTime: isCount });
const isBlocks = withFields({ kind: oneOf("blocks"), bytes: isBytes });
const isTape = withFields({ kind: oneOf("tape"), halfWaves: (value) => value instanceof Uint32Array });

const isDisk = withFields({
  name: isText,
  format: isText,
  medium: (value) => (isFloppy(value) || isBlocks(value)) && isSound(value as Medium),
  protected: isFlag,
  notes: optional(listOf(isText)),
  wantsIIe: optional(isText),
  source: optional(withFields({ name: isText, bytes: isBytes, blocksAt: optional(isCount) })),
});

const isProgramFile = either(
  withFields({ type: oneOf("basic", "integer", "fbasic", "picture", "text"), bytes: isBytes }),
  withFields({ type: oneOf("raw"), bytes: isBytes, likelyAddress: isAddress }),
  withFields({
    type: oneOf("binary"),
    segments: listOf(withFields({ address: isAddress, bytes: isBytes })),
    start: optional(isAddress),
  }),
);

const isBoot = optional(oneOf("16-sector", "13-sector", "blocks"));
const isContents = either(
  withFields({ kind: oneOf("disk"), disk: isDisk, boot: isBoot, url: optional(isText) }),
  withFields({ kind: oneOf("tape"), tape: isTape, isBorrowed: optional(isFlag), outdated: optional(listOf(isText)) }),
  withFields({ kind: oneOf("program"), program: isProgramFile }),
  withFields({ kind: oneOf("listing"), bytes: isBytes }),
);
const isInBox = withFields({ name: isText, id: isCount, changed: isFlag, revision: isCount });

export const isBasic = optional(oneOf("applesoft", "integer", "fbasic"));

const hasFields = withFields({
  machine: optional(isBytes),
  rom: optional(isText),
  program: optional(isBytes),
  basic: isBasic,
  data: withFields({
    items: listOf((item) => isInBox(item) && isContents(item)),
    nextId: isCount,
    places: tableOf(isCount),
    bootDrive: optional(isText),
    cards: listOf(isText),
    roms: tableOf(isFile),
    chips: listOf(withFields({ name: isText, part: isText, bytes: isBytes })),
    paper: isText,
    recording: optional(isCount),
  }),
});

/** Each id is given once, and a drive holds a disk or a tape that no other drive does. */
function isConsistent({ items, nextId, places }: DeskData): boolean {
  const placed = new Set(Object.values(places));
  return (
    new Set(items.map(({ id }) => id)).size === items.length &&
    placed.size === Object.keys(places).length &&
    items.every((item) => item.id < nextId && (!placed.has(item.id) || storedMedium(item)))
  );
}

export function isSaved(value: unknown): value is Saved {
  return hasFields(value) && isConsistent((value as Saved).data);
}
