/** The ways to take something away from the machine. Each resolves to what the person should be told. */
import type { WindfallMachine } from "../element/index.ts";
import { message } from "../locales/index.ts";
import type { PageNotice } from "./status.ts";

/** Long enough for a browser that asks where to save. */
const DOWNLOAD_LIFETIME_MS = 60_000;

function download(contents: Blob, name: string): void {
  const href = URL.createObjectURL(contents);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

export async function downloadProgram(machine: WindfallMachine, stem: string): Promise<PageNotice> {
  const { text, problems } = await machine.program();
  if (!text) return { kind: "note", text: message("noProgram") };
  const file = `${stem}.bas`;
  download(new Blob([text], { type: "application/octet-stream" }), file);
  return { kind: problems.length > 0 ? "warning" : "done", text: message("downloaded", { file }), details: problems };
}

export async function savePicture(machine: WindfallMachine, stem: string): Promise<PageNotice> {
  const file = `${stem}.png`;
  download(await machine.picture(), file);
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

export async function copyScreen(machine: WindfallMachine): Promise<PageNotice> {
  const text = machine.screenText();
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    if (!copyByCommand(text)) return { kind: "error", text: message("copyRefused") };
  }
  return { kind: "done", text: message("copied") };
}
