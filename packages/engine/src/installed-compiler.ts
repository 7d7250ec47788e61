import { createRequire } from "node:module";
import { PodstageError } from "@podstage/model";
import { COMPILER_VERSION } from "./version.ts";

/**
 * Imports code that uses TypeScript's API, which differs from version to version. A package manager's override may have
 * replaced the pinned copy, and the import would then fail with no hint of the cause.
 */
export function loadWithCompiler<Module>(load: () => Promise<Module>): Promise<Module> {
  const installed = installedVersion();
  if (COMPILER_VERSION === undefined || installed === COMPILER_VERSION) return load();
  throw new PodstageError(
    installed === undefined
      ? `podstage's own copy of typescript ${COMPILER_VERSION} is missing. Install your dependencies again.`
      : `podstage needs its own copy of typescript ${COMPILER_VERSION}, and was given ${installed}. Exempt podstage from the override or resolution that replaces it.`,
  );
}

function installedVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)("typescript/package.json").version;
  } catch {
    return undefined;
  }
}
