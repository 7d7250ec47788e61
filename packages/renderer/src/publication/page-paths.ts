// The paths that modules, guides and entries want for their pages. They have no extension.
import { faultOfPath } from "@podstage/catalog";
import {
  HEADING_TAGS,
  type Item,
  type Page,
  type PublicModule,
  type PublicName,
  wordsInName,
} from "@podstage/model";
import type { RenderSettings } from "../input.ts";
import { fileName } from "./page-names.ts";

/** What the path of an entry's page may be made of. */
export interface PathParts {
  module: PublicModule;
  /** That of the module's own page. */
  modulePath: string;
  name: string;
  kind: Item["entry"]["kind"];
  anchor: string;
  /** Its source file, from its package's folder. */
  source: string;
  group: string;
}

const PATTERNS: Readonly<Record<string, string>> = {
  symbol: "{module}/{anchor}",
  file: "{module}/{folder}/{file}",
  group: "{module}/{group}",
};

/** The folders that hold a package's sources, and say nothing about one of them. */
const SOURCE_ROOT = /^(?:\.\.\/)*(?:(?:src|source|lib|dist|types)\/)?/;

/** The pattern that the settings give the paths of entries' pages. With none, entries are on their module's. */
export function patternOf({ pagePath, pagePer }: RenderSettings): string | undefined {
  return pagePath?.replace(/^\.?\/|\.(?:html|md)$/g, "").replace(/\/$/, "/index") ?? PATTERNS[pagePer ?? ""];
}

/** Gives nothing if the pattern gives no path that a page can have. A placeholder with no value leaves no step. */
export function entryPath(pattern: string, parts: PathParts): string | undefined {
  if (pattern === PATTERNS.symbol) return `${parts.modulePath}/${parts.anchor}`;
  const path = pattern
    .replace(/\{(\w+)\}/g, (_, placeholder: string) => placeholderValue(placeholder, parts))
    .split("/")
    .filter(Boolean)
    .map((step) => (isPlainStep(step) ? step : fileName(step)))
    .join("/");
  return faultOfPath(path) === undefined ? path : undefined;
}

function isPlainStep(step: string): boolean {
  return (
    faultOfPath(`_/${step}`) === undefined &&
    step.length <= 100 &&
    fileName(step.split(".")[0] ?? "").length <= step.length
  );
}

function placeholderValue(
  placeholder: string,
  { module, modulePath, name, kind, anchor, source, group }: PathParts,
): string {
  const steps = source
    .replace(SOURCE_ROOT, "")
    .replace(/(?:\.d)?\.[^./]*$/, "")
    .split("/");
  const [, scoped = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]*)\/?(.*)$/s.exec(module.name.from) ?? [];
  const values: Record<string, () => string> = {
    module: () => modulePath,
    package: () => scoped.replace(/^@[^/]+\//, ""),
    subpath: () => [subpath, ...module.name.name.split(".")].join("/"),
    folder: () => steps.slice(0, -1).join("/"),
    file: () => steps.at(-1) ?? "",
    group: () => fileName(group || "other"),
    kind: () => HEADING_TAGS[kind],
    name: () => name.replaceAll("/", "-"),
    slug: () => wordsInName(name).join("-") || name,
    anchor: () => anchor,
  };
  return values[placeholder]?.() ?? "";
}

/** The path that a module's page has, unless another wants the same. */
export function modulePath({ from, name }: PublicName): string {
  return fileName(`${from} ${name}`);
}

export function wantedPath(shown: Page | PublicModule): { wanted: string; identity: string } {
  if ("is" in shown) {
    const { from, name } = shown.name;
    return { wanted: modulePath(shown.name), identity: `${name === "" ? 0 : 1} ${from} ${name}` };
  }
  const { name, path = shown.path } = shown.package ?? {};
  const steps = path.replace(/^guides\//, "").replace(/\.[^./]*$/, "");
  return {
    wanted: [
      "guides",
      ...(name && path !== shown.path ? [fileName(name)] : []),
      ...steps.split("/").map(fileName),
    ].join("/"),
    identity: shown.path,
  };
}
