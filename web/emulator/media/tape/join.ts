/** Apart from signal.ts, which a machine that only records has no need of. */
export function joinWaves(pieces: Uint32Array[]): Uint32Array {
  const waves = new Uint32Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    waves.set(piece, at);
    at += piece.length;
  }
  return waves;
}
