// What each name in a signature refers to, read from stage2.
import { posix } from "node:path";
import {
  type Catalog,
  type Code,
  type Declared,
  fileOf,
  GLOBAL,
  type Item,
  impliedSources,
  isUsableAs,
  type NameLookup,
  type NameSource,
  type NameUse,
  nameKey,
  once,
  oncePer,
  type Page,
  type PublicModule,
  prefixesOf,
  type Reference,
  remember,
  type Signature,
  type Target,
} from "@podstage/model";
import { type Name, namesIn } from "@podstage/tokenizer";
import { isInSamePackage, ownPageOf, sourceOf } from "./homes.ts";

const TYPE_PARAMETER: Reference = { kind: "typeParameter" };
const sourcePaths = new WeakMap<Page, string>();

/** Gives each entry its `names`. Nothing is worked out until a name is asked for. */
export function addReferences({ named, modules }: Pick<Catalog, "named" | "modules">): void {
  const items = [...named.values()].flat();
  const impliedIn = oncePer((from: string | undefined) =>
    impliedSources(
      items
        .filter((item) => ownPageOf(item).package?.name === from && !item.entry.addsTo)
        .map((item) => declared(item.reExport ?? item)),
    ),
  );
  const entryPoints = once(
    () =>
      new Map(
        modules.flatMap((module) =>
          module.names.flatMap(({ from, name }) => (name === "" ? [[from, module] as const] : [])),
        ),
      ),
  );
  const find = (source: NameSource, use: NameUse, page: Page): Reference => {
    const file = fileOf(source);
    if (file !== undefined)
      return inFile({ named, modules }, sourceOf({ ...page, source: file }), source.name, use, page);
    if (source.from === GLOBAL) return { kind: "global", name: source.name };
    const target =
      exportOf(entryPoints().get(source.from), source.name, use) ?? copyOf(named, source, use, page);
    return target ? { kind: "entry", target } : { kind: "dependency", ...source };
  };
  // Within a package, a source means the same to every page.
  const foundIn = oncePer((_from: string | undefined) => new Map<string, Reference>());
  for (const item of items) {
    const lookup = once((): NameLookup => {
      const entry = item.reExport?.home ?? item.entry;
      const implied = once(() => impliedIn(item.page.package?.name)(declared({ entry, page: item.page })));
      const stated = new Map(entry.namesFrom?.map(({ name, source }) => [name, source]));
      // A re-export may have another name, which then stands for the entry's own in its signatures.
      const own = new Map(item.entry.name === entry.name ? [] : [[item.name, entry.name]]);
      const known = { type: new Map<string, Reference>(), value: new Map<string, Reference>() };
      const [head] = isUsableAs("type", entry.kind) ? entry.signatures : [];
      const names: NameLookup = (name, use) =>
        remember(known[use], name, () => {
          const source = stated.get(name) ?? implied()(own.get(name) ?? name, use);
          const key = `${use} ${nameKey(source)}`;
          return remember(foundIn(item.page.package?.name), key, () => find(source, use, item.page));
        });
      return head ? namesInSignature(names, head) : names;
    });
    // An enum's members are spelled like types.
    item.names = item.entry.kind === "enum" ? () => undefined : (name, use) => lookup()(name, use);
  }
}

/** What the names mean in the signatures that stage2 has under an entry or a member. */
export function namesAt(item: Item): NameLookup {
  const names = item.names ?? item.owner?.names;
  if (!names) throw new Error(`The entry ${item.name} is in no catalog.`);
  return names;
}

/** The same for the types in a signature's fields, which may name its parameters and its type parameters. */
export function namesInSignature(names: NameLookup, { doc: { fields } }: Pick<Signature, "doc">): NameLookup {
  return (name, use) => {
    const [tag, head] = use === "type" ? ["typeParam", name] : ["param", name.split(".", 1)[0]];
    if (!fields.some((field) => field.tag === tag && field.name === head)) return names(name, use);
    return use === "type" ? TYPE_PARAMETER : undefined;
  };
}

/** What one of the names that `namesIn` found refers to. */
export function referenceOf({ text, role, module }: Name, names: NameLookup): Reference | undefined {
  if (role === "declared") return undefined;
  if (role === "bound") return TYPE_PARAMETER;
  if (module === undefined) return names(text, role);
  const file = fileOf({ from: module, name: text });
  return file === undefined
    ? { kind: "dependency", from: module, name: text }
    : { kind: "unexported", file, name: text };
}

/** Each name in some code that refers to something, in order. */
export function referencesIn({ text, names }: Code): { name: Name; reference: Reference }[] {
  return namesIn(text).flatMap((name) => {
    const reference = referenceOf(name, names);
    return reference ? { name, reference } : [];
  });
}

export function isSameReference(a: Reference | undefined, b: Reference | undefined): boolean {
  if (a?.kind !== "entry" || b?.kind !== "entry")
    return a?.kind === b?.kind && JSON.stringify(a) === JSON.stringify(b);
  const originalOf = (target: Target): Target =>
    (target.is === "item" && target.reExport?.original) || target;
  return originalOf(a.target) === originalOf(b.target);
}

function declared({ entry: { kind, name, exports }, page }: Pick<Item, "entry" | "page">): Declared {
  return { kind, name, exports, source: page.source };
}

/** A file may have a page in several packages. That of the package which names it comes first. */
function inFile(
  { named, modules }: Pick<Catalog, "named" | "modules">,
  file: string,
  name: string,
  use: NameUse,
  user: Page,
): Reference {
  const path = posix.normalize(file);
  const isOfFile = (page: Page): boolean =>
    remember(sourcePaths, page, () => posix.normalize(sourceOf(page))) === path;
  for (const head of prefixesOf(name)) {
    const all = named.get(head)?.filter((item) => isOfFile(ownPageOf(item)) && !item.entry.addsTo) ?? [];
    const near = all.filter((item) => isInSamePackage(ownPageOf(item), user));
    const entry = fitting(near.length > 0 ? near : all, use);
    const target = entry && memberOf(entry, name.slice(head.length + 1));
    if (target) return { kind: "entry", target };
  }
  const module =
    name === "" &&
    modules.find(({ pages }) => pages.some((page) => page.kind === "module" && isOfFile(page)));
  if (module) return { kind: "entry", target: module };
  const installed = /(?:^|\/)node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
  return installed
    ? { kind: "dependency", from: installed.replace(/^@types\//, ""), name }
    : { kind: "unexported", file, name };
}

function exportOf(module: PublicModule | undefined, name: string, use: NameUse): Target | undefined {
  if (!module || name === "") return module;
  const [first = "", ...rest] = name.split(".");
  const targets = module.exports.get(first) ?? [];
  const inner = targets.find((target) => target.is === "module");
  const entry = fitting(
    targets.filter((target) => target.is === "item"),
    use,
  );
  const found = rest.length > 0 ? exportOf(inner, rest.join("."), use) : undefined;
  return found ?? (entry ? memberOf(entry, rest.join(".")) : rest.length === 0 ? inner : undefined);
}

/** A sibling's type may have an entry in the package that names it, where the sibling is not published beside that. */
function copyOf(
  named: Catalog["named"],
  { from, name }: NameSource,
  use: NameUse,
  user: Page,
): Item | undefined {
  const copies = named.get(name)?.filter((item) => {
    const home = (item.reExport ?? item).entry.home;
    return home && `${from}/`.startsWith(`${home.package}/`) && isInSamePackage(ownPageOf(item), user);
  });
  return fitting(copies ?? [], use);
}

/** What a class extends stands where a type does, and may be a value. */
function fitting(items: readonly Item[], use: NameUse): Item | undefined {
  return items.find(({ entry }) => isUsableAs(use, entry.kind)) ?? items[0];
}

/** @param path - Dotted, or empty for the entry itself. */
function memberOf(entry: Item, path: string): Item | undefined {
  if (path === "") return entry;
  const isOwn = ({ name, entry: member }: Item): boolean =>
    name === path && (entry.entry.kind !== "class" || member.static === true);
  return entry.members.find(isOwn);
}
