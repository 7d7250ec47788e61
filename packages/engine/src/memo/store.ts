// The memo's files on the disk. Whatever is missing, damaged or another build's reads as nothing.
import { closeSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writevSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { digestOf, digestOfParts } from "@podstage/model";
import { statOf } from "@podstage/project";
import { BUILD_ID } from "../version.ts";

/** Where one package's results are kept between commands. */
export interface Store {
  read(name: string): Buffer | undefined;
  write(name: string, bytes: readonly Uint8Array[]): void;
}

export const NO_STORE: Store = { read: () => undefined, write: () => undefined };

/** @param docs - Keeps apart the results for two docs folders of one package. */
export function openStore(root: string, docs: string): Store {
  const cache = cacheFolder(root);
  if (BUILD_ID === undefined || cache === undefined) return NO_STORE;
  const folder = join(cache, digestOf([root, docs]));
  // A file's first line seals the rest. The format of the values is V8's, which may differ between versions of Node.
  const sealOf = (parts: readonly Uint8Array[]): string =>
    `${BUILD_ID} ${process.versions.v8} ${digestOfParts(parts)}\n`;
  return {
    read(name) {
      try {
        const bytes = readFileSync(join(folder, name));
        const body = bytes.subarray(bytes.indexOf("\n") + 1);
        return bytes.toString("latin1", 0, bytes.length - body.length) === sealOf([body]) ? body : undefined;
      } catch {
        return undefined;
      }
    },
    write(name, parts) {
      // Another command may be reading or writing the file, so it is replaced in one step.
      const draft = join(folder, `${name}.${process.pid}`);
      try {
        mkdirSync(folder, { recursive: true });
        try {
          writeParts(draft, [Buffer.from(sealOf(parts)), ...parts]);
          renameSync(draft, join(folder, name));
        } finally {
          rmSync(draft, { force: true });
        }
      } catch {
        // A cache that cannot be written only makes the next command slower.
      }
    },
  };
}

/** A write that falls short leaves a file whose seal does not fit. */
function writeParts(path: string, parts: readonly Uint8Array[]): void {
  const file = openSync(path, "w");
  try {
    writevSync(file, parts);
  } finally {
    closeSync(file);
  }
}

/** An account may have no home folder. */
function cacheFolder(root: string): string | undefined {
  const { PODSTAGE_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PODSTAGE_CACHE_DIR) return PODSTAGE_CACHE_DIR;
  if (statOf(join(root, "node_modules"))) return join(root, "node_modules", ".cache", "podstage");
  try {
    const folder = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache");
    return isAbsolute(folder) ? join(folder, "podstage") : undefined;
  } catch {
    return undefined;
  }
}

/** The first byte of V8's format, which no JSON has. */
const V8_HEADER = 0xff;

/** @param isJson - Whether JSON can hold the value, which then loads faster. */
export function encode(value: unknown, isJson: boolean): Buffer {
  return isJson && value !== undefined ? Buffer.from(JSON.stringify(value)) : serialize(value);
}

export function decode(bytes: Buffer): unknown {
  return bytes[0] === V8_HEADER ? deserialize(bytes) : JSON.parse(bytes.toString());
}
