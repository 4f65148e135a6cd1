/** Records an image of sectors as the tracks that formatting and writing on a real drive would leave. */
import type { Floppy, Track } from "../../drives.ts";
import { addressField, dataField, FIVE_AND_THREE, SIX_AND_TWO } from "./coding.ts";
import {
  type SectorOrder,
  sectorIn,
  TRACK_BITS,
  trackBytes,
  USUAL_BIT_TIME,
  USUAL_VOLUME,
  wholeTrackMap,
} from "./layout.ts";
import { emptyTrack, TrackWriter } from "./track-writer.ts";

/** `gap` is the sync bytes after each sector, and `step` the difference in number from one sector to the next. */
const SIXTEEN = { coding: SIX_AND_TWO, gap: 19, step: 1 };
const THIRTEEN = { coding: FIVE_AND_THREE, gap: 35, step: 10 };
/** Each track starts a quarter turn after the one before, as on many originals, so the head can step in time. */
const SKEW_BITS = TRACK_BITS / 4;

function encodeTrack(image: Uint8Array, order: SectorOrder, volume: number, track: number): Track {
  const { coding, gap, step } = order === "dos13" ? THIRTEEN : SIXTEEN;
  const writer = new TrackWriter(emptyTrack(TRACK_BITS), track * SKEW_BITS);
  for (let place = 0; place < coding.sectors; place++) {
    const sector = (place * step) % coding.sectors;
    writer.nibbles(addressField(coding, volume, track, sector));
    writer.sync(coding.innerGap, coding.syncBits);
    writer.nibbles(dataField(coding, sectorIn(image, order, track, sector)));
    writer.sync(gap, coding.syncBits);
  }
  // The rest of the turn is the long gap before sector 0. It starts with the odd bits, as a splice would.
  const rest = TRACK_BITS - writer.written;
  writer.bits(0xff, rest % coding.syncBits);
  writer.sync(Math.floor(rest / coding.syncBits), coding.syncBits);
  return writer.track;
}

/** The image holds up to 40 tracks. */
export function floppyFromSectors(image: Uint8Array, order: SectorOrder, volume = USUAL_VOLUME): Floppy {
  const length = Math.ceil(image.length / trackBytes(order));
  const tracks = Array.from({ length }, (_, track) => encodeTrack(image, order, volume, track));
  return { kind: "floppy", tracks, map: wholeTrackMap(length), bitTime: USUAL_BIT_TIME };
}
