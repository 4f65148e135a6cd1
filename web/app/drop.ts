export interface DropListener {
  hovering(over: boolean): void;
  files(files: File[]): void;
}

/** Makes the whole window take files, so that one dropped beside the screen does not make the browser leave the page. */
export function acceptDrops(listener: DropListener, signal: AbortSignal): void {
  // Entering a child comes before leaving its parent, so the drag has left the window when the count is back at zero.
  let depth = 0;
  const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", newDepth: () => number) => {
    const handle = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      depth = Math.max(0, newDepth());
      listener.hovering(depth > 0);
      if (type === "drop") listener.files([...event.dataTransfer.files]);
    };
    window.addEventListener(type, handle, { signal });
  };
  on("dragenter", () => depth + 1);
  on("dragover", () => depth);
  on("dragleave", () => depth - 1);
  on("drop", () => 0);
}
