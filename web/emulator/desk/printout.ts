/** Reading the paper of a printer that draws. */
import { type Printout, readPrintout } from "../media/paper/epson.ts";
import { appleFont, type Sheet, sheetOf } from "../media/paper/sheet.ts";
import type { Desk } from "./desk.ts";
import { FIRST_BYTE } from "./paper.ts";

/** Undefined if the machine's printer takes only text. */
export function printoutOf(desk: Desk): Printout | undefined {
  desk.update();
  const { paper } = desk.data;
  const bytesOf = () => new Uint8Array(paper.length).map((_, at) => paper.charCodeAt(at) - FIRST_BYTE);
  return desk.hasDrawingPrinter ? readPrintout(bytesOf(), desk.family?.printer?.characterOf) : undefined;
}

export async function sheetOn(desk: Desk): Promise<Sheet | undefined> {
  const printout = printoutOf(desk);
  if (!printout) return undefined;
  const font = desk.family?.printer?.fontOf(desk.machine) ?? appleFont(await desk.builtFile(desk.files.charset ?? ""));
  return sheetOf(printout.strokes, font);
}
