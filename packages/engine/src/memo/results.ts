// The results of one step in one package. They are stored in two files, so that telling whether a result still holds does
// not load its value.
import { deserialize, serialize } from "node:v8";
import { once } from "@podstage/model";
import { type Reads, stampsOfReads } from "./reads.ts";
import type { Stamp, Stamps } from "./stamps.ts";
import { decode, encode, NO_STORE, type Store } from "./store.ts";

/** What a step gave, and what for. */
export interface Result {
  /** A digest of the step's arguments. */
  key: string;
  reads: Reads;
  /** Loads the value, which is undefined if its file is gone or damaged. */
  value(): { value: unknown } | undefined;
}

interface StoredResult {
  key: string;
  reads: Reads;
  /** Where its value is in the file of values. */
  start: number;
  end: number;
}

interface StoredResults {
  results: Map<string, StoredResult>;
  /** Ties the two files together, as two commands at once may each have written one. */
  valuesId: string;
  stamps: Map<string, Stamp>;
}

/** A result that is on the disk, or is to be. */
interface KeptResult extends Result {
  bytes(): Uint8Array | undefined;
}

export class Results {
  /** The latest result for each id. */
  private readonly latest = new Map<string, Result>();
  /** The latest of those that are worth keeping between commands. */
  private readonly kept = new Map<string, KeptResult>();
  /** The ids that were asked for since the last save. */
  private readonly asked = new Set<string>();
  private stored: StoredResults | undefined;
  private hasNewValues = false;

  /** @param stamps - Gets those of the files that the stored results read. */
  constructor(
    private readonly store: Store,
    readonly name: string,
    private readonly stamps: Stamps,
  ) {
    const bytes = store.read(name);
    this.stored = bytes && deserialize(bytes);
    if (!this.stored) return;
    const { results, valuesId } = this.stored;
    for (const [path, stamp] of this.stored.stamps) if (!stamps.has(path)) stamps.set(path, stamp);
    const values = once(() => {
      const file = store.read(`${name}.values`);
      return file?.toString("latin1", 0, valuesId.length) === valuesId
        ? file.subarray(valuesId.length)
        : undefined;
    });
    for (const [id, { key, reads, start, end }] of results) {
      const slice = (): Buffer | undefined => values()?.subarray(start, end);
      const value = once(() => {
        const found = slice();
        return found && { value: decode(found) };
      });
      const result = { key, reads, value, bytes: slice };
      this.latest.set(id, result);
      this.kept.set(id, result);
    }
  }

  get(id: string): Result | undefined {
    this.asked.add(id);
    return this.latest.get(id);
  }

  /** @param isKept - False holds the result in memory only, and leaves the one before it on the disk. */
  set(id: string, key: string, reads: Reads, value: unknown, isKept: boolean, isJson: boolean): void {
    const result = { key, reads, value: () => ({ value }), bytes: once(() => encode(value, isJson)) };
    this.latest.set(id, result);
    if (!isKept) return;
    this.kept.set(id, result);
    this.hasNewValues = true;
  }

  /** Writes what has changed. A step that is asked for at all is asked for each of its ids, so the others are forgotten. */
  save(): void {
    if (this.asked.size === 0) return;
    for (const id of this.latest.keys()) {
      if (this.asked.has(id)) continue;
      this.latest.delete(id);
      if (this.kept.delete(id)) this.hasNewValues = true;
    }
    this.asked.clear();
    if (this.store === NO_STORE || !(this.hasNewValues || this.stamps.hasNew)) return;
    const values = this.hasNewValues ? this.saveValues() : this.stored;
    const stamps = stampsOfReads(
      this.stamps,
      Array.from(this.kept.values(), ({ reads }) => reads),
    );
    const isNew = ([path, { stamp }]: [string, Stamp]): boolean =>
      this.stored?.stamps.get(path)?.stamp !== stamp;
    if (!values || (values === this.stored && ![...stamps].some(isNew))) return;
    this.stored = { ...values, stamps };
    this.store.write(this.name, [serialize(this.stored)]);
  }

  private saveValues(): Omit<StoredResults, "stamps"> {
    const valuesId = crypto.randomUUID();
    const parts: Uint8Array[] = [Buffer.from(valuesId)];
    const results = new Map<string, StoredResult>();
    let start = 0;
    for (const [id, { key, reads, bytes }] of this.kept) {
      const part = bytes();
      if (!part) continue;
      results.set(id, { key, reads, start, end: start + part.length });
      parts.push(part);
      start += part.length;
    }
    this.store.write(`${this.name}.values`, parts);
    this.hasNewValues = false;
    return { results, valuesId };
  }
}
