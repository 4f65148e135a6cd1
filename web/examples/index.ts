import type { ExampleId } from "./catalogue.ts";

const FILES = import.meta.glob<string>("./*.bas", { eager: true, query: "?raw", import: "default" });

export function exampleFile(id: ExampleId): File {
  return new File([FILES[`./${id}.bas`] ?? ""], `${id}.bas`);
}
