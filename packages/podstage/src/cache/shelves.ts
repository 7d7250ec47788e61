import type { Recall } from "@podstage/renderer";
import type { Cache } from "./store.ts";

/** Values by key, on shelves that are a cache file each. Saving keeps only what was asked for since it was opened. */
export function openShelves(cache: Cache): { recall: Recall; save(): void } {
  const shelves = new Map<
    string,
    { known: Map<string, unknown>; used: Map<string, unknown>; grew: boolean }
  >();
  return {
    recall<Value>(name: string, key: string, make: () => Value): Value {
      const shelf = shelves.get(name) ?? {
        known: new Map(cache.read<[string, unknown][]>(`shelf-${name}`)),
        used: new Map(),
        grew: false,
      };
      shelves.set(name, shelf);
      if (!shelf.known.has(key)) {
        shelf.known.set(key, make());
        shelf.grew = true;
      }
      shelf.used.set(key, shelf.known.get(key));
      return shelf.known.get(key) as Value;
    },
    save(): void {
      for (const [name, { used, grew }] of shelves) if (grew) cache.write(`shelf-${name}`, [...used]);
    },
  };
}
