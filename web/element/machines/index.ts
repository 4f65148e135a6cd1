/** A row for each machine. Each part loads on first use. */
import type { MachineId } from "../../emulator/index.ts";
import { partLoader } from "../loader.ts";
import type { Face, KeyboardLayout, ScreenReading, Surround } from "./types.ts";

/** The machines that are drawn whole, and so need no keyboard on screen. */
export type WithFace = "tp801";

export const loadFace = partLoader<Record<WithFace | "xmf1", () => Promise<{ showFace(surround: Surround): Face }>>>({
  tp801: () => import("./tp801/face.ts"),
  xmf1: () => import("./xmf1/face.ts"),
});

export const loadKeyboard = partLoader<
  Record<Exclude<MachineId, WithFace>, () => Promise<{ keyboard: KeyboardLayout }>>
>({
  apple2plus: () => import("./apple2/keyboard.ts"),
  apple2: () => import("./apple2/keyboard.ts"),
  apple2e: () => import("./apple2e/keyboard.ts"),
  xmf1: () => import("./xmf1/keyboard.ts"),
  fm7: () => import("./apple2e/keyboard.ts"),
});

export const loadScreen = partLoader<Record<MachineId, () => Promise<{ screen: ScreenReading }>>>({
  apple2plus: () => import("./apple2/screen.ts"),
  apple2: async () => ({ screen: { ...(await import("./apple2/screen.ts")).screen, prompt: ">" } }),
  apple2e: () => import("./apple2e/screen.ts"),
  xmf1: () => import("./xmf1/screen.ts"),
  tp801: () => import("./tp801/screen.ts"),
  fm7: () => import("./tp801/screen.ts"),
});
