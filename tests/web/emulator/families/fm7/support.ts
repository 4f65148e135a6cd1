import { HOST } from "../../../../../web/cli/desk.ts";
import { createDesk, startUp } from "../../../../../web/emulator/desk/create.ts";
import type { Desk } from "../../../../../web/emulator/desk/desk.ts";
import { FBASIC } from "../../../../../web/emulator/listing/fbasic/dialect.ts";
import { tokeniseListing } from "../../../../../web/emulator/listing/tokenised.ts";
import { writeD77 } from "../../../../../web/emulator/media/fm7/d77.ts";
import { diskWith, newBasicDisk } from "../../../../../web/emulator/media/fm7/disk-files.ts";
import { type BasicFile, streamOfBasic, streamOfCode } from "../../../../../web/emulator/media/fm7/streams.ts";
import { bytesOf } from "../../../../support/fm7.ts";

export const basicFile = (name: string, listing: string): BasicFile => ({
  name,
  kind: "basic",
  isAscii: false,
  bytes: streamOfBasic(tokeniseListing(name, listing, FBASIC).bytes),
});

export const textFile = (name: string, kind: BasicFile["kind"], text: string): BasicFile => ({
  name,
  kind,
  isAscii: true,
  bytes: new Uint8Array(Buffer.from(text, "latin1")),
});

export const codeFile = (name: string, address: number, hex: string, start = address): BasicFile => ({
  name,
  kind: "code",
  isAscii: false,
  bytes: streamOfCode({ segments: [{ address, bytes: bytesOf(hex) }], start }),
});

/** LDD #$12AB, and a jump to the routine that prints D. */
export const PRINTS_12AB = "CC 12 AB 7E AC 37";

export const diskOf = (files: BasicFile[]) => files.reduce(diskWith, newBasicDisk());

export const d77Of = (medium, name = "a.d77") =>
  writeD77({ name, format: "d77", medium, protected: false }, medium).bytes;

export const bareDesk = (): Promise<Desk> => createDesk("fm7", HOST, { monitor: "none" });

export async function newDesk(): Promise<Desk> {
  const desk = await bareDesk();
  await startUp(desk);
  return desk;
}

/** Types, lets the machine finish, and gives the screen without its empty rows. */
export async function shown(desk: Desk, keys = ""): Promise<string> {
  desk.machine.type(keys);
  await desk.untilWaiting(60);
  return desk.machine.screenText().filter(Boolean).join("\n");
}
