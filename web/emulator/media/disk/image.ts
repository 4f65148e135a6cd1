/** What the reader of each format gives. */
import { say } from "../../../locales/disks/index.ts";
import type { Blocks, Floppy } from "../../drives.ts";

export type DiskFormat =
  "dsk" | "po" | "d13" | "nib" | "woz1" | "woz2" | "2mg" | "hdv" | "diskcopy" | "eprom" | "d77" | "2d";
export type DiskMedium = Floppy | Blocks;

/** Why a format cannot hold a disk: a clause such as "track 3 is not formatted". */
export interface Misfit {
  reason: string;
}

/** A disk as it lies in a file, or in part of one. */
export interface Contents {
  /** Its blocks may be a view of the bytes that were read. */
  medium: DiskMedium;
  /** Sentences about faults that do not stop the disk from being used. */
  notes?: string[];
  wantsIIe?: string | undefined;
  /** The same bytes, as they must be to hold this medium. */
  rewrite(medium: DiskMedium, isProtected: boolean): Uint8Array | Misfit;
}

export interface Image extends Contents {
  format: DiskFormat;
  /** Absent in the formats that cannot say. */
  protected?: boolean;
}

export const OTHER_KIND: Misfit = {
  get reason() {
    return say("otherKind");
  },
};

export function isMisfit(result: object): result is Misfit {
  return "reason" in result;
}
