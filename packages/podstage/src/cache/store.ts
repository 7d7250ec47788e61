import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { statOf } from "../files/disk.ts";
import { BUILD_ID } from "../version.ts";
import { digestOf } from "./digest.ts";

/** Named values that outlive a run. One that is missing, damaged or another build's reads as undefined. */
export interface Cache {
  read<T>(name: string): T | undefined;
  write(name: string, value: unknown): void;
}

export const NO_CACHE: Cache = { read: () => undefined, write: () => undefined };

export function openCache(root: string, docs: string): Cache {
  if (BUILD_ID === undefined) return NO_CACHE;
  const folder = join(cacheHome(root), digestOf(`${root}\0${docs}`));
  const sealOf = (body: Uint8Array | string): string => `${BUILD_ID} ${digestOf(body)}\n`;
  return {
    read<T>(name: string): T | undefined {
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
    write(name: string, value: unknown): void {
      const draft = join(folder, `${name}.${process.pid}`);
      try {
        const body = Buffer.from(JSON.stringify(value));
        mkdirSync(folder, { recursive: true });
        writeFileSync(draft, Buffer.concat([Buffer.from(sealOf(body)), body]));
        renameSync(draft, join(folder, name));
      } catch {
        // A cache that cannot be written only makes the next run slower.
        if (statOf(draft)) rmSync(draft, { force: true });
      }
    },
  };
}

function cacheHome(root: string): string {
  const { PODSTAGE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PODSTAGE_CACHE_DIR) return PODSTAGE_CACHE_DIR;
  if (statOf(join(root, "node_modules"))) return join(root, "node_modules", ".cache", "podstage");
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"), "podstage");
}
