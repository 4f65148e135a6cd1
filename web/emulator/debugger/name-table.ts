/** Reads names, each followed by its hexadecimal value. */
export function nameTable(text: string): [name: string, value: number][] {
  return Array.from(text.matchAll(/(\w+) (\w+)/g), ([, name = "", value = ""]) => [name, Number.parseInt(value, 16)]);
}
