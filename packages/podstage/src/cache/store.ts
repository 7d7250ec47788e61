import { mkdirSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { statOf } from "../files/disk.ts";
import { replaceFiles } from "../files/write.ts";
import { BUILD_ID } from "../version.ts";
import { digestOf } from "./digest.ts";

/** One value that outlives a run. If its file is missing, damaged or another build's, it reads as undefined. */
export interface CacheFile<Value> {
  read(): Value | undefined;
  write(value: Value): void;
}

/** Opens a cache file by its name. The module that owns a name gives the type of its value, which is plain JSON. */
export type Store = <Value>(
  name: "config" | "fingerprints" | "stage1" | "memo" | "synced" | "outputs",
) => CacheFile<Value>;

export const NO_STORE: Store = () => ({ read: () => undefined, write: () => undefined });

/** @param purpose - Keeps apart the stores of one project, such as those of two docs folders. */
export function openStore(root: string, purpose: string): Store {
  if (BUILD_ID === undefined) return NO_STORE;
  const home = cacheHome(root);
  if (home === undefined) return NO_STORE;
  const folder = join(home, digestOf(`${root}\0${purpose}`));
  // A file's first line seals the rest.
  const sealOf = (body: Uint8Array): string => `${BUILD_ID} ${digestOf(body)}\n`;
  return (name) => ({
    read() {
      try {
        const bytes = readFileSync(join(folder, name));
        const body = bytes.subarray(bytes.indexOf("\n") + 1);
        return bytes.toString("latin1", 0, bytes.length - body.length) === sealOf(body)
          ? JSON.parse(body.toString())
          : undefined;
      } catch {
        return undefined;
      }
    },
    write(value): void {
      try {
        const body = Buffer.from(JSON.stringify(value));
        mkdirSync(folder, { recursive: true });
        replaceFiles(new Map([[join(folder, name), Buffer.concat([Buffer.from(sealOf(body)), body])]]));
      } catch {
        // A cache that cannot be written only makes the next run slower.
      }
    },
  });
}

/** An account may have no home folder. */
function cacheHome(root: string): string | undefined {
  const { PODSTAGE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PODSTAGE_CACHE_DIR) return PODSTAGE_CACHE_DIR;
  if (statOf(join(root, "node_modules"))) return join(root, "node_modules", ".cache", "podstage");
  try {
    const home = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache");
    return isAbsolute(home) ? join(home, "podstage") : undefined;
  } catch {
    return undefined;
  }
}
