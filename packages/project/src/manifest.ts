import { dirname, join } from "node:path";
import type { Manifest } from "@podstage/model";
import { relativePath } from "./disk.ts";
import { type FileView, readText } from "./file-view.ts";
import { findManifest, mayBeWorkspace } from "./manifest-files.ts";
import { parseJson } from "./parse-json.ts";
import { ancestors } from "./paths.ts";

/** What the documents take from the project's manifest. Values of the wrong type count as missing. */
export function readManifest(files: FileView, root: string): Manifest {
  const json = packageJson(files, root);
  const contributors: unknown[] = Array.isArray(json.contributors) ? json.contributors : [];
  return {
    name: textOf(json.name),
    version: textOf(json.version),
    description: textOf(json.description),
    license: textOf(json.license) || textOf(objectOf(json.license).type),
    authors: [json.author, ...contributors].map(personOf).filter((person) => person !== ""),
    homepage: textOf(json.homepage),
    repository: repositoryOf(files, root, json),
    dependencies: rangesOf(json.dependencies),
    peerDependencies: rangesOf(json.peerDependencies),
  };
}

/** The subpaths that `exports` lets users import, which may hold `*`. Without it, they may import any file. */
export function readExportedPaths(files: FileView, root: string): string[] | undefined {
  const { exports, publishConfig } = packageJson(files, root);
  const keys = [exports, objectOf(publishConfig).exports].flatMap((each) => Object.keys(objectOf(each)));
  return exports === undefined ? undefined : keys.filter((key) => key.startsWith("."));
}

function packageJson(files: FileView, root: string, folder: string = root): Record<string, unknown> {
  const found = findManifest((name) => {
    const text = readText(files, root, join(folder, name));
    return text === undefined
      ? undefined
      : objectOf(parseJson(text, relativePath(root, join(folder, name))).value);
  });
  return found?.json ?? {};
}

/** What a package leaves out follows from where it is: its folder in the checkout, and the repository of its workspace. */
function repositoryOf(files: FileView, root: string, json: Record<string, unknown>): Manifest["repository"] {
  const own = declaredRepository(json);
  if (own.directory !== "") return own;
  const all = ancestors(root, dirname);
  const top = all.find((folder) => files.exists(join(folder, ".git")));
  const above = all.slice(1, top === undefined ? undefined : all.indexOf(top) + 1);
  const workspace = above.find((folder) => mayBeWorkspace(files, folder));
  const shared =
    workspace === undefined ? undefined : declaredRepository(packageJson(files, root, workspace));
  return { url: own.url || (shared?.url ?? ""), directory: relativePath(top ?? workspace ?? root, root) };
}

function declaredRepository({ repository }: Record<string, unknown>): Manifest["repository"] {
  const { url, directory } = objectOf(repository);
  return { url: textOf(repository) || textOf(url), directory: textOf(directory) };
}

function personOf(value: unknown): string {
  if (typeof value === "string") return value;
  const { name, email, url } = objectOf(value);
  return [textOf(name), textOf(email) && `<${email}>`, textOf(url) && `(${url})`].filter(Boolean).join(" ");
}

function rangesOf(value: unknown): Record<string, string> {
  return Object.fromEntries(Object.entries(objectOf(value)).map(([name, range]) => [name, textOf(range)]));
}

function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? { ...value } : {};
}

/** A control character would reach every output as it is. */
function textOf(value: unknown): string {
  return typeof value === "string" ? value.replace(/\p{Cc}/gu, " ") : "";
}
