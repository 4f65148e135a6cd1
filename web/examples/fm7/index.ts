import type { JapaneseExampleId } from "./catalogue.ts";

const FILES = import.meta.glob<string>("./*.bas", { eager: true, query: "?raw", import: "default" });

export const japaneseListing = (id: JapaneseExampleId): string => FILES[`./${id}.bas`] ?? "";
