/** Workspaces in IndexedDB. docs/work.md gives the layout. */
import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from "idb";
import { fromJson, toJson } from "../../emulator/desk/references.ts";
import { sameBytes } from "../../emulator/media/bytes.ts";
import type { Summary, Work, Workspace } from "../../emulator/workspace/types.ts";

const NAME = "windfall";
const VERSION = 1;
const PIECE_BYTES = 0x8000;
const ZEROS = new Uint8Array(PIECE_BYTES);
const WORK_STORES = ["summaries", "states", "pieces"] as const;
/** How a connection fails once Safari has dropped it, as it may in a hidden tab, with no event to say so. */
const LOST_CONNECTION = ["InvalidStateError", "UnknownError"];

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  states: { key: string; value: string };
  pieces: { key: [workspace: string, slot: number, piece: number]; value: Uint8Array };
  extras: { key: "copyFile"; value: FileSystemFileHandle };
}

type Database = IDBPDatabase<Schema>;

/** Where each array of a workspace is stored. Arrays are values, so one that is known need not be looked at again. */
export type Slots = Map<Uint8Array, number>;

export interface Stored extends Workspace {
  /** Undefined if all of it must be written. */
  slots: Slots | undefined;
}

export type Conflict = "taken" | "gone" | "stale";

export interface StoreListener {
  /** Another tab is removing everything. */
  erased(): void;
  /** The browser has closed the store, as it does when it clears the site's data. */
  lost(): void;
}

const piecesOf = (id: string, slot?: number) =>
  slot === undefined ? IDBKeyRange.bound([id], [id, []]) : IDBKeyRange.bound([id, slot], [id, slot, []]);

/** A new array takes over the slot of one as long that has gone, most likely its earlier self. */
function allot(work: Work, before: Slots) {
  const arrays = new Set<Uint8Array>();
  toJson(work, (array) => arrays.add(array).size);
  const gone = [...before].filter(([array]) => !arrays.has(array));
  let unused = Math.max(-1, ...before.values()) + 1;
  const slots: Slots = new Map();
  const changes: { slot: number; piece: number; bytes: Uint8Array | undefined }[] = [];
  for (const array of arrays) {
    const known = before.get(array);
    const at = known === undefined ? gone.findIndex(([other]) => other.length === array.length) : -1;
    const [earlier, slot = known ?? unused++] = at < 0 ? [] : (gone.splice(at, 1)[0] ?? []);
    slots.set(array, slot);
    for (let start = 0; known === undefined && start < array.length; start += PIECE_BYTES) {
      const bytes = array.subarray(start, start + PIECE_BYTES);
      const zeros = ZEROS.subarray(0, bytes.length);
      if (sameBytes(bytes, earlier?.subarray(start, start + PIECE_BYTES) ?? zeros)) continue;
      changes.push({ slot, piece: start / PIECE_BYTES, bytes: sameBytes(bytes, zeros) ? undefined : bytes.slice() });
    }
  }
  return { slots, changes, freed: gone.map(([, slot]) => slot), json: toJson(work, (array) => slots.get(array) ?? 0) };
}

/** Every call rejects if the browser does not allow storage. */
export class Store {
  readonly #listener: StoreListener;
  #database: Promise<Database> | undefined;

  constructor(listener: StoreListener) {
    this.#listener = listener;
  }

  list(): Promise<Summary[]> {
    return this.#use((database) => database.getAll("summaries"));
  }

  async read(id: string): Promise<Stored | undefined> {
    const [summary, json, keys, pieces] = await this.#use((database) => {
      const transaction = database.transaction(WORK_STORES);
      return Promise.all([
        transaction.objectStore("summaries").get(id),
        transaction.objectStore("states").get(id),
        transaction.objectStore("pieces").getAllKeys(piecesOf(id)),
        transaction.objectStore("pieces").getAll(piecesOf(id)),
        transaction.done,
      ]);
    });
    if (!summary || json === undefined) return undefined;
    const arrays = new Map<number, Uint8Array>();
    const bySlot = new Map<number, number[]>();
    for (const [index, [, slot]] of keys.entries()) bySlot.set(slot, [...(bySlot.get(slot) ?? []), index]);
    // Each array is filled before it is handed over, since a tape's words are made from it there and then.
    const filled = (slot: number, length: number) => {
      const array = new Uint8Array(length);
      for (const index of bySlot.get(slot) ?? []) array.set(pieces[index] ?? [], (keys[index]?.[2] ?? 0) * PIECE_BYTES);
      arrays.set(slot, array);
      return array;
    };
    const work = fromJson(json, (slot, length) => arrays.get(slot) ?? filled(slot, length)) as Work;
    return { summary, work, slots: new Map([...arrays].map(([slot, array]) => [array, slot])) };
  }

  /**
   * Writes what differs, all or nothing. It writes nothing if another tab has edited the workspace or deleted it, or if
   * that tab's saves have made the slots stale. With `isVital` it resolves only once the bytes are on the disk.
   */
  commit(stored: Stored, { isEdit = true, isVital = true } = {}): Promise<Stored | Conflict> {
    return this.#use((database) => this.#commit(database, stored, isEdit, isVital));
  }

  async #commit(database: Database, { summary, work, slots: before }: Stored, isEdit: boolean, isVital: boolean) {
    const { id } = summary;
    const { slots, changes, freed, json } = allot(work, before ?? new Map());
    const transaction = database.transaction(WORK_STORES, "readwrite", { durability: isVital ? "strict" : "relaxed" });
    const [summaries, pieces] = [transaction.objectStore("summaries"), transaction.objectStore("pieces")];
    const write = async (): Promise<Stored | Conflict> => {
      const stored = await summaries.get(id);
      if ((stored?.edition ?? 0) !== summary.edition) return stored ? "taken" : "gone";
      if (before && stored?.turn !== summary.turn) return "stale";
      const counts = { turn: (stored?.turn ?? 0) + 1, edition: summary.edition + Number(isEdit) };
      // Another tab may have renamed it.
      const next = { ...summary, ...counts, name: stored?.name ?? summary.name };
      // A request that fails ends the transaction, whose own error then says why.
      const send = (request: Promise<unknown>) => request.catch(() => {});
      for (const range of before ? freed.map((slot) => piecesOf(id, slot)) : [piecesOf(id)]) send(pieces.delete(range));
      for (const { slot, piece, bytes } of changes) {
        send(bytes ? pieces.put(bytes, [id, slot, piece]) : pieces.delete([id, slot, piece]));
      }
      send(transaction.objectStore("states").put(json, id));
      send(summaries.put(next));
      return { summary: next, work, slots };
    };
    try {
      return (await Promise.all([write().catch((error) => abandon(transaction, error)), transaction.done]))[0];
    } catch (error) {
      throw transaction.error ?? error;
    }
  }

  /** Changes what the list shows, which does not count as a turn. */
  async amend(id: string, change: (summary: Summary) => Partial<Summary>): Promise<void> {
    await this.#use((database) => {
      const { store, done } = database.transaction("summaries", "readwrite");
      return Promise.all([
        store.get(id).then((summary) => summary && store.put({ ...summary, ...change(summary) })),
        done,
      ]);
    });
  }

  async remove(id: string): Promise<void> {
    await this.#use((database) => {
      const transaction = database.transaction(WORK_STORES, "readwrite");
      const keys = { summaries: id, states: id, pieces: piecesOf(id) };
      return Promise.all([
        ...WORK_STORES.map((name) => transaction.objectStore(name).delete(keys[name])),
        transaction.done,
      ]);
    });
  }

  /** The file that the last copy was saved to. */
  copyFile(): Promise<FileSystemFileHandle | undefined> {
    return this.#use((database) => database.get("extras", "copyFile"));
  }

  async setCopyFile(file: FileSystemFileHandle): Promise<void> {
    await this.#use((database) => database.put("extras", file, "copyFile"));
  }

  async erase(): Promise<void> {
    await this.#close();
    await deleteDB(NAME);
  }

  /** If the connection has been lost, tries once more on a new one. */
  async #use<Result>(action: (database: Database) => Promise<Result>): Promise<Result> {
    const [opening, used] = [this.#open(), this.#database];
    try {
      return await action(await opening);
    } catch (error) {
      if (!LOST_CONNECTION.includes((error as Error | undefined)?.name ?? "")) throw error;
      if (this.#database === used) this.#close();
      return action(await this.#open());
    }
  }

  async #close(): Promise<void> {
    const database = this.#database;
    this.#database = undefined;
    (await database?.catch(() => undefined))?.close();
  }

  async #open(): Promise<Database> {
    this.#database ??= openDB<Schema>(NAME, VERSION, {
      upgrade(database) {
        database.createObjectStore("summaries", { keyPath: "id" });
        for (const name of ["states", "pieces", "extras"] as const) database.createObjectStore(name);
      },
      blocking: (_, wanted) => {
        this.#close();
        if (wanted === null) this.#listener.erased();
      },
      terminated: () => {
        this.#close();
        this.#listener.lost();
      },
    });
    return this.#database.catch((error) => {
      this.#database = undefined;
      throw error;
    });
  }
}

/** A write that throws at once does not end its transaction, which would then commit the writes before it. */
function abandon(transaction: { abort(): void }, error: unknown): never {
  try {
    transaction.abort();
  } catch {
    // It has ended already.
  }
  throw error;
}
