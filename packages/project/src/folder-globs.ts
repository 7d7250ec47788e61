import picomatch from "picomatch";
import { joinPath } from "./paths.ts";
import { followLinks, type SourceFiles } from "./source-files.ts";

/** A workspace's glob without a `!`, a `./` or a slash at either end, and with forward slashes. */
export function plainGlob(glob: string): string {
  return glob.replaceAll("\\", "/").replace(/^!?(?:\.?\/)?|\/+$/g, "") || ".";
}

/** The folders that match a plain glob, by their paths from `root`. It lists no folder that cannot lead to one. */
export function foldersMatching(files: SourceFiles, root: string, glob: string): string[] {
  const walk = (path: string, [step, ...rest]: readonly string[]): string[] => {
    if (step === undefined) return [path];
    if (!picomatch.scan(step).isGlob) return walk(joinPath(path, step), rest);
    const folder = joinPath(root, path);
    const isMatch = picomatch(step);
    const inside = (files.isFolder(folder) ? files.list(folder).directories : []).filter(
      (name) => name !== "node_modules" && isMatch(name),
    );
    if (step !== "**") return inside.flatMap((name) => walk(joinPath(path, name), rest));
    // A link may lead back up, so the search ends at one.
    const real = followLinks(folder);
    const isLink = (name: string): boolean => followLinks(joinPath(real, name)) !== joinPath(real, name);
    return [
      ...walk(path, rest),
      ...inside.flatMap((name) => walk(joinPath(path, name), isLink(name) ? rest : [step, ...rest])),
    ];
  };
  return withoutBraces(glob).flatMap((each) => walk(".", each.split("/")));
}

/** `{app,libs/core}` as `app` and `libs/core`, since a choice may span several folders. */
function withoutBraces(glob: string): string[] {
  const [, before = "", choices, after = ""] = /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices?.split(",").flatMap((choice) => withoutBraces(before + choice + after)) ?? [glob];
}
