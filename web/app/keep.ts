/** The ways to take something away from the machine. Each resolves to what the person should be told. */
import type { Download, ItemId } from "../element/index.ts";
import { type MessageId, message } from "../locales/index.ts";
import type { Page } from "./page.ts";
import type { PageNotice } from "./status.ts";

/** Long enough for a browser that asks where to save. */
const DOWNLOAD_LIFETIME_MS = 60_000;

export function download(contents: Blob | Uint8Array | string, name: string): void {
  // With any other type, a browser may add an extension of its own to the name.
  const href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

/** A file that is not quite what was asked for comes with a warning, which stays until it has been read. */
export function giveFile({ name, bytes, note }: Download, said: MessageId = "downloadedFile"): PageNotice {
  download(bytes, name);
  return { kind: note ? "warning" : "done", text: message(said, { file: name }), details: note ? [note] : [] };
}

export async function downloadItem(page: Page, item: ItemId): Promise<PageNotice> {
  return giveFile(await page.desk.download(item));
}

export async function downloadRecording(page: Page): Promise<PageNotice> {
  const recording = await page.desk.recording();
  return recording ? giveFile(recording) : { kind: "note", text: message("noRecording") };
}

export async function downloadProgram(page: Page): Promise<PageNotice> {
  const { text, problems } = await page.machine.program();
  if (!text) return { kind: "note", text: message("noProgram") };
  const { machine, desk } = await page.inside.running;
  const file = desk.family?.programFile?.(machine, page.stem)?.name ?? `${page.stem}.bas`;
  download(text, file);
  return { kind: problems.length > 0 ? "warning" : "done", text: message("downloaded", { file }), details: problems };
}

export async function downloadProgramOn(page: Page, medium: "disk" | "tape"): Promise<PageNotice> {
  if (!(await page.machine.program()).text) return { kind: "note", text: message("noProgram") };
  const file = await (medium === "disk" ? page.desk.programAsDisk(page.stem) : page.desk.programAsTape(page.stem));
  // It says how to use the file, which takes longer to read than a brief notice stays.
  return { ...giveFile(file, `downloadedOn_${medium}`), kind: "note" };
}

export async function savePicture(page: Page): Promise<PageNotice> {
  const file = `${page.stem}.png`;
  download(await page.machine.picture(), file);
  return { kind: "done", text: message("pictureSaved", { file }) };
}

/** A school's own server is often plain http, where only the older way of copying exists. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

export async function copyText(text: string, said: MessageId): Promise<PageNotice> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) return { kind: "error", text: message("copyRefused") };
  }
  return { kind: "done", text: message(said) };
}
