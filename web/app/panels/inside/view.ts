/** What the panel's views have in common. */
import { html, type TemplateResult } from "lit";
import type { Anatomy } from "../../../emulator/debugger/anatomy.ts";
import type { Names } from "../../../emulator/debugger/names.ts";
import { written } from "../../../emulator/debugger/numbers.ts";
import type { Machine } from "../../../emulator/index.ts";
import { say } from "../../../locales/inside/index.ts";
import type { Page } from "../../page.ts";

export interface Subject {
  page: Page;
  machine: Machine;
  anatomy: Anatomy;
  names: Names;
}

export interface InsideView {
  id: "map" | "lamps" | "dots";
  /** In place of the usual one. */
  readonly name?: string | undefined;
  /** It is on show until `signal` is aborted, and is to leave nothing behind. */
  show(signal: AbortSignal): void;
  render(): TemplateResult;
}

export const ARROWS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

export const within = (value: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(value)));

/** In decimal, as BASIC wants it, and then as machine code has it. */
export function bothWays({ anatomy }: Subject, value: number, bits?: number): TemplateResult {
  return html`<b>${value}</b> <code>${written(anatomy.processor.numbers, value, bits)}</code>`;
}

export function holds(subject: Subject, address: number, value: number): unknown {
  return say.parts("holds", { address: bothWays(subject, address), value: bothWays(subject, value, 8) });
}
