/** All the workspaces: those in the store, and those that it could not take, which last as long as the page. */
import { type Summary, WORKSPACE_FORMAT, type Workspace } from "../../emulator/workspace/types.ts";
import { message } from "../../locales/index.ts";
import { Store, type Stored } from "./store.ts";

/** Some browsers never answer when storage is blocked. */
const PATIENCE_MS = 4000;

export type Trouble = "full" | "forbidden";

export const troubleOf = (error: unknown): Trouble =>
  (error as Error | undefined)?.name === "QuotaExceededError" ? "full" : "forbidden";

/** `crypto.randomUUID` needs https. */
export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (word) => word.toString(36)).join("");
}

export class Library {
  readonly store: Store;
  readonly held = new Map<string, Workspace>();
  /** Whether the last look at the store failed. */
  isForbidden = false;

  constructor(onErased: () => void) {
    this.store = new Store(onErased);
  }

  /** The latest first. */
  async list(): Promise<Summary[]> {
    const timeUp = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
    const stored = await Promise.race([this.store.list().catch(() => undefined), timeUp]);
    this.isForbidden = !stored;
    const all = [...(stored ?? []), ...[...this.held.values()].map(({ summary }) => summary)];
    return [...new Map(all.map((summary) => [summary.id, summary])).values()].sort((a, b) => b.updated - a.updated);
  }

  async read(id: string): Promise<Stored> {
    const held = this.held.get(id);
    const found = held ? { ...held, slots: undefined } : await this.store.read(id);
    if (!found) throw new Error(message("workGone"));
    if (found.summary.format > WORKSPACE_FORMAT) throw new Error(message("workNewer", { name: found.summary.name }));
    return found;
  }

  /** Adds a workspace that the store does not have. Resolves to whether it is kept there. */
  async add({ summary, work }: Workspace): Promise<boolean> {
    const workspace = { summary: { ...summary, turn: 0 }, work };
    const result = await this.store.commit({ ...workspace, slots: undefined }, true).catch(() => undefined);
    if (typeof result !== "object") this.held.set(summary.id, workspace);
    return typeof result === "object";
  }

  async amend(id: string, change: (summary: Summary) => Partial<Summary>): Promise<void> {
    const held = this.held.get(id);
    if (held) held.summary = { ...held.summary, ...change(held.summary) };
    await this.store.amend(id, change).catch((error) => {
      if (!held && !this.isForbidden) throw error;
    });
  }

  async remove(id: string): Promise<void> {
    const wasHeld = this.held.delete(id);
    await this.store.remove(id).catch((error) => {
      if (!wasHeld && !this.isForbidden) throw error;
    });
  }

  /** "quiz", or "quiz 2" if that is taken. */
  async unusedName(name: string): Promise<string> {
    const taken = new Set((await this.list()).map((summary) => summary.name));
    let unused = name;
    for (let count = 2; taken.has(unused); count++) unused = `${name.replace(/ \d{1,2}$/, "")} ${count}`;
    return unused;
  }
}
