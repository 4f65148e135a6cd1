/**
 * Makes the whole window take files, so that one dropped beside the screen does not make the browser leave the page.
 * An element that wants them for itself says what it will do in `data-drop`, and listens for `filesdrop`.
 */

export type FilesDrop = CustomEvent<File[]>;

export interface DropListener {
  /** Files are being held over the window, and perhaps over an element that wants them. */
  hovering(over: boolean, target: HTMLElement | undefined): void;
  /** Files were dropped that no element wanted. */
  files(files: File[]): void;
}

export function acceptDrops(listener: DropListener, signal: AbortSignal): void {
  // Entering a child comes before leaving its parent, so the drag has left the window when the count is back at zero.
  let depth = 0;
  let target: HTMLElement | undefined;
  const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", newDepth: () => number) => {
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      // The question belongs to the files that came before.
      if (document.querySelector("dialog[open]")) return;
      depth = Math.max(0, newDepth());
      target?.classList.remove("dropping");
      if (type !== "dragleave") target = (event.target as Element).closest?.<HTMLElement>("[data-drop]") ?? undefined;
      if (depth > 0) target?.classList.add("dropping");
      listener.hovering(depth > 0, target);

      const files = type === "drop" ? [...event.dataTransfer.files] : [];
      if (files.length === 0) return;
      if (target) target.dispatchEvent(new CustomEvent("filesdrop", { detail: files }));
      else listener.files(files);
    };
    window.addEventListener(type, handle, { signal });
  };
  on("dragenter", () => depth + 1);
  on("dragover", () => depth);
  on("dragleave", () => depth - 1);
  on("drop", () => 0);
}
