import type { SemVer } from "semver";
import parse from "semver/functions/parse.js";

/** The version that opens a `@since` field. `v2`, `2.1` and `` `2.1.0` `` all count. */
export function readVersion(text: string): SemVer | undefined {
  const [, numbers = "", suffix = ""] =
    /^`?v?(\d+(?:\.\d+){0,2})([-+][\w.+-]*\w)?`?(?:[.,:;]?(?:\s|$))/i.exec(text) ?? [];
  return parse([...numbers.split("."), "0", "0"].slice(0, 3).join(".") + suffix) ?? undefined;
}
