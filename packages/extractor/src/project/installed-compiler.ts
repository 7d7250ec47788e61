import { createRequire } from "node:module";
import { PodstageError } from "@podstage/model";
import { version } from "typescript";

/** The compiler's client is bundled, and speaks only to its own version. A package manager's override may install another. */
export function refuseOtherCompiler(): void {
  const installed = installedVersion();
  if (installed === version) return;
  throw new PodstageError(
    installed === undefined
      ? `podstage's own copy of typescript ${version} is missing. Install your dependencies again.`
      : `podstage needs its own copy of typescript ${version}, and was given ${installed}. Exempt podstage from the override or resolution that replaces it.`,
  );
}

function installedVersion(): string | undefined {
  try {
    return createRequire(import.meta.url)("typescript/package.json").version;
  } catch {
    return undefined;
  }
}
