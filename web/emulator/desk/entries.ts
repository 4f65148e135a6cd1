/** The addresses in a built table of the firmware's supported entries. */
export function entriesIn(file: Uint8Array): number[] {
  const table: { entries: { address: number }[] } = JSON.parse(new TextDecoder().decode(file));
  return table.entries.map(({ address }) => address);
}
