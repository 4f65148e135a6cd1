/** A row for each machine. Each part loads on first use. */
import type { MachineId } from "../../emulator/index.ts";
import type { LiveInput } from "../live-input.ts";
import { partLoader } from "../loader.ts";
import type { Face, KeyboardLayout, ScreenReading, Surround } from "./types.ts";

/** The machines that are drawn whole, and so need no keyboard on screen. */
type WithFace = "tp801";

const FACES = {
  tp801: () => import("./tp801/face.ts"),
  xmf1: () => import("./xmf1/face.ts"),
  fm7: () => import("./fm7/face.ts"),
};

export async function loadFace(id: MachineId): Promise<{ showFace(surround: Surround): Face } | undefined> {
  return id in FACES ? partLoader(FACES)(id as keyof typeof FACES) : undefined;
}

export const loadKeyboard = partLoader<
  Record<
    Exclude<MachineId, WithFace>,
    () => Promise<{ keyboard: KeyboardLayout | ((live: LiveInput) => KeyboardLayout) }>
  >
>({
  apple2plus: () => import("./apple2/keyboard.ts"),
  apple2: () => import("./apple2/keyboard.ts"),
  apple2e: () => import("./apple2e/keyboard.ts"),
  xmf1: () => import("./xmf1/keyboard.ts"),
  fm7: () => import("./fm7/keyboard.ts"),
});

export const loadScreen = partLoader<Record<MachineId, () => Promise<{ screen: ScreenReading }>>>({
  apple2plus: () => import("./apple2/screen.ts"),
  apple2: async () => ({ screen: { ...(await import("./apple2/screen.ts")).screen, prompt: ">" } }),
  apple2e: () => import("./apple2e/screen.ts"),
  xmf1: () => import("./xmf1/screen.ts"),
  tp801: () => import("./tp801/screen.ts"),
  fm7: () => import("./fm7/screen.ts"),
});
