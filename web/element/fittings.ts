/** What only some machines add to the element. It loads for those alone. */
import { followHeldKeys } from "./held-keys.ts";
import { loadFace } from "./machines/index.ts";
import type { Face, Surround } from "./machines/types.ts";

export async function fit(surround: Surround): Promise<Face | undefined> {
  const { id, hasHeldKeys, keys } = surround.running.machine.description;
  if (hasHeldKeys) followHeldKeys(surround.view.field, surround.live, keys);
  return (await loadFace(id))?.showFace(surround);
}
