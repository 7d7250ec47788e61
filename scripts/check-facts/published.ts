// What a project has published, read as another program would read it. Nothing in this folder imports podstage's code.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The parts of api.json that are checked. */
export interface Module {
  name: string;
  from: string;
  package?: string;
  url: string;
  import?: string;
  entries: Entry[];
  unexported?: Entry[];
}

export interface Entry {
  name: string;
  kind: string;
  url: string;
  import?: string;
  static?: true;
  defaultExport?: true;
  inheritedFrom?: string;
  addsTo?: string;
  only?: string;
  constraint?: true;
  signatures: Signature[];
  calls?: Signature[];
  members: Entry[];
}

export interface Signature {
  text: string;
  typeParams?: Field[];
  params: Field[];
  fields?: Field[];
  returns?: { type: string };
  bags?: { name: string; fields: Field[] }[];
  references?: Reference[];
}

export interface Field {
  name: string;
  type: string;
  optional: boolean;
  default?: string;
  only?: string;
  constraint?: true;
  url?: string;
  references?: Reference[];
}

export interface Reference {
  name: string;
  kind: string;
  url?: string;
  from?: string;
  file?: string;
  as?: string;
}

export interface Package {
  name: string;
  folder: string;
  dependencies: string[];
  /** The source file of each of its import paths. */
  sources: Map<string, string>;
}

export interface Published {
  root: string;
  modules: Module[];
  packages: Package[];
}

export function readPublished(root: string): Published {
  const { modules } = JSON.parse(readFileSync(join(root, "docs/stage3/api.json"), "utf8"));
  return { root, modules, packages: packagesIn(root, 3) };
}

export function packageOf({ packages }: Published, module: Module): Package {
  const found = packages.find(({ name }) => name === module.package) ?? packages[0];
  if (!found) throw new Error("No package has a stage2.");
  return found;
}

/** The dotted path from a module's entry point to one of its entries. */
export function pathIn(module: Module, { name, defaultExport }: Entry): string {
  const own = defaultExport ? "default" : name;
  return module.name === module.from ? own : `${module.name}.${own}`;
}

function packagesIn(folder: string, depth: number): Package[] {
  const below = readdirSync(folder, { withFileTypes: true })
    .filter((each) => depth > 0 && each.isDirectory() && !/^(?:node_modules|docs|\..*)$/.test(each.name))
    .flatMap(({ name }) => packagesIn(join(folder, name), depth - 1));
  const stage2 = join(folder, "docs/stage2");
  if (!existsSync(stage2) || !existsSync(join(folder, "package.json"))) return below;
  const { name, dependencies, peerDependencies } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const sources = new Map<string, string>();
  for (const page of readdirSync(stage2, { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".md"),
  )) {
    const text = readFileSync(join(stage2, page), "utf8");
    const [, title = "", source, rest = ""] =
      /^# @module: `?(.*?)`?\n\n- @source: `(.*)`((?:\n- .*)*)/m.exec(text) ?? [];
    const paths = rest.includes("@from")
      ? [...rest.matchAll(/@from: `([^`]*)`$/gm)].map(([, path = ""]) => path)
      : [title];
    for (const path of source ? paths : []) sources.set(path, join(folder, source ?? ""));
  }
  return [
    { name, folder, sources, dependencies: Object.keys({ ...dependencies, ...peerDependencies }) },
    ...below,
  ];
}
