import { splitOverload } from "@podstage/markdown";
import { type Catalog, docsOf, type Item, type PublicModule, type Target, titleOf } from "@podstage/model";
import { typesOf } from "./called-names.ts";
import { isInSamePackage, ownPageOf, publishedOriginal } from "./homes.ts";
import { proseOwnerOf } from "./resolved-members.ts";

/** `name()` can only mean something that is called. */
type LinkForm = "link" | "call";

/** Which declaration a name means when several share it, best first. A kind not listed cannot be meant. */
const PREFERENCE: Readonly<Record<LinkForm, readonly string[]>> = {
  link: "class function interface type enum const variable module namespace method property member constructor event".split(
    " ",
  ),
  call: "class function enum const variable module namespace method property member".split(" "),
};

/** Finds what the names that people write mean: in prose, or on the command line. Those in signatures are references. */
export class Resolver {
  readonly #catalog: Catalog;
  #everywhere: Map<string, Target[]> | undefined;
  #titled: Map<string, PublicModule[]> | undefined;
  #withInstances: Item[] | undefined;
  readonly #members = new Map<Item, Map<string, Item[]>>();

  constructor(catalog: Catalog) {
    this.#catalog = catalog;
  }

  /**
   * Resolves `name`, `Class.member`, `Class#member` or `module!name`. It looks in the members of the entry at `from`,
   * its module, the modules around that, and last for a match anywhere that has no equal rival.
   *
   * @param from - Where the name is written. A guide is nowhere.
   */
  resolve(written: string, from?: Target): Target | undefined {
    const name = splitOverload(written).name.replace(/\(\)$/, "");
    const meant = written.endsWith("()") ? "call" : "link";
    const bang = name.lastIndexOf("!");
    if (bang !== -1) {
      const modules = this.#modulesTitled(name.slice(0, bang));
      return best(this.#walk(modules, stepsOf(name.slice(bang + 1))), meant);
    }
    const steps = stepsOf(name.replace(/^this[.#]/, "#"));
    if (steps.length === 0) return undefined;
    for (const scope of scopesAround(from)) {
      const found = best(this.#walk([scope], steps), meant);
      if (found) return found;
    }
    const found =
      this.#inSibling(steps, from, meant) ??
      this.#anywhere(steps, from, meant) ??
      this.#amongUnexported(steps, from, meant) ??
      this.#onInstance(steps, from, meant);
    return found ?? this.#modulesTitled(name)[0];
  }

  /** Whether any module exports something by this name. */
  isExported(name: string): boolean {
    return this.#named(name).length > 0;
  }

  /** What a package's signatures take from a sibling, without exporting it. */
  #inSibling([first = "", ...rest]: string[], from: Target | undefined, use: LinkForm): Target | undefined {
    const here = from?.is === "item" ? ownPageOf(from) : from?.pages[0];
    const mentioned = here?.package
      ? (this.#catalog.named.get(first) ?? []).filter((item) => isInSamePackage(ownPageOf(item), here))
      : [];
    return best(
      this.#walk(
        mentioned.flatMap((item) => publishedOriginal(item) ?? []),
        rest,
      ),
      use,
    );
  }

  /** `app.get`, where a class has `@instance: app`. Of several such classes, it means that of the same module, or else the first. */
  #onInstance(steps: readonly string[], from: Target | undefined, use: LinkForm): Target | undefined {
    this.#withInstances ??= this.#catalog.modules.flatMap(({ items }) =>
      items.filter(({ entry }) => entry.instance),
    );
    const written = steps.join(".");
    const found = this.#withInstances.flatMap((owner) => {
      const [first, ...rest] = written.startsWith(`${owner.entry.instance}.`)
        ? steps.slice(owner.entry.instance?.split(".").length)
        : [];
      return first === undefined ? [] : this.#walk([owner], [`#${first}`, ...rest]);
    });
    const near = found.filter((target) => from && moduleOf(target) === moduleOf(from));
    return best(near, use) ?? best(found, use);
  }

  #unexported(name: string): Item[] {
    return (
      this.#catalog.named
        .get(name)
        ?.filter(({ entry, published }) => published && entry.exports.length === 0) ?? []
    );
  }

  #amongUnexported(
    [first = "", ...rest]: string[],
    from: Target | undefined,
    use: LinkForm,
  ): Target | undefined {
    const isHere = (item: Item): boolean =>
      from?.is !== "item" || isInSamePackage(ownPageOf(item), ownPageOf(from));
    const all = this.#unexported(first).filter(isHere);
    const near = all.filter(({ page }) => from?.is === "item" && page === from.page);
    const owners = near.length > 0 ? near : all;
    return owners.length === 1 ? best(this.#walk(owners, rest), use) : undefined;
  }

  #anywhere([first = "", ...rest]: string[], from: Target | undefined, use: LinkForm): Target | undefined {
    let found = this.#walk(this.#named(first), rest).filter((target) =>
      PREFERENCE[use].includes(kindOf(target)),
    );
    const entryPoint = from && moduleOf(from).name.from;
    const here = from?.is === "item" ? ownPageOf(from) : from?.pages[0];
    const tieBreakers = [
      // `persist` is the function sooner than the subpath that is named for it.
      (target: Target): boolean =>
        target.is === "item" ||
        !target.exports.get(first)?.some((each) => each !== target && found.includes(each)),
      (target: Target): boolean =>
        here?.package !== undefined && `${moduleOf(target).name.from}/`.startsWith(`${here.package.name}/`),
      (target: Target): boolean => moduleOf(target).name.from === entryPoint,
      (target: Target): boolean => titleOf(moduleOf(target).name).split(/[./]/).at(-1) === first,
      // A subpath builds on the entry point above it sooner than on one beside it.
      (target: Target): boolean =>
        entryPoint?.startsWith(`${moduleOf(target).name.from}/`) === true && !moduleOf(target).parent,
      (target: Target): boolean => target.is === "module" || !(target.owner ?? target).reExport,
    ];
    for (const isCloser of tieBreakers) {
      if (found.some(isCloser)) found = found.filter(isCloser);
    }
    const foundIn = new Set(
      found.map((target) => (target.is === "item" ? target.module : (target.parent ?? target))),
    );
    return foundIn.size === 1 ? best(found, use) : undefined;
  }

  #walk(start: readonly Target[], steps: readonly string[]): readonly Target[] {
    let targets = start;
    for (const step of steps) targets = targets.flatMap((target) => this.#inside(target, step));
    return targets;
  }

  #inside(target: Target, step: string): readonly Target[] {
    const name = step.replace(/^#/, "");
    if (target.is === "module") return target.exports.get(name) ?? [];
    const own = this.#membersNamed(target.owner ?? target, target.owner ? `${target.name}.${name}` : name);
    const members = own.length > 0 ? own : this.#ofType(target, name);
    if (target.owner && members.length === 0) return hasField(target, name) ? [target] : [];
    const wanted = members.filter(({ entry }) => (entry.static === true) === (name === step));
    return wanted.length > 0 ? wanted : members;
  }

  /** A value that does not show the members of its type still leads to them. */
  #ofType(value: Item, name: string): Item[] {
    return typesOf(value)
      .flatMap(({ type }) => this.#membersNamed(type, name))
      .filter((member) => !member.entry.static && (member.published || proseOwnerOf(member).shownAt));
  }

  #membersNamed(owner: Item, name: string): readonly Item[] {
    let members = this.#members.get(owner);
    if (!members) {
      members = new Map();
      for (const member of owner.members) addTo(members, member.name || member.entry.kind, member);
      this.#members.set(owner, members);
    }
    return name === "" ? owner.members : (members.get(name) ?? members.get(JSON.stringify(name)) ?? []);
  }

  #named(name: string): readonly Target[] {
    if (!this.#everywhere) {
      this.#everywhere = new Map();
      for (const module of this.#catalog.modules) {
        for (const [exported, targets] of module.exports) {
          for (const target of targets) addTo(this.#everywhere, exported, target);
        }
        const subpath = module.name.name === "" ? module.name.from.split("/").at(-1) : undefined;
        if (subpath) addTo(this.#everywhere, subpath, module);
      }
    }
    return this.#everywhere.get(name) ?? [];
  }

  #modulesTitled(title: string): PublicModule[] {
    if (!this.#titled) {
      this.#titled = new Map();
      for (const module of this.#catalog.modules) {
        for (const name of module.names) addTo(this.#titled, titleOf(name), module);
      }
    }
    return this.#titled.get(title) ?? [];
  }
}

/** The module whose page shows a target. */
export function moduleOf(target: Target): PublicModule {
  return target.is === "module" ? target : target.module;
}

/** A field has no anchor of its own, so a link to it leads to the member that lists it. */
function hasField({ entry }: Item, name: string): boolean {
  return docsOf(entry).some(({ fields }) =>
    fields.some((field) => field.tag === "field" && field.name?.split(".").includes(name)),
  );
}

/** `A.b#c` is `A`, `b`, `#c`. `A["b"]` is `A.b`, and TSDoc's `A.(:constructor)` is `A.constructor`. */
function stepsOf(name: string): string[] {
  const dotted = name
    .replace(/\.prototype\./g, "#")
    .replace(/\[["']([^"'.#~[\]]+)["']\]/g, ".$1")
    .replace("(:constructor)", "constructor");
  return dotted.match(/#?(?:\[[^\]]*\]|[^.#~[]+)/g) ?? [];
}

function scopesAround(from: Target | undefined): Target[] {
  const scopes: Target[] = [];
  if (from?.is === "item") {
    const entry = from.owner ?? from;
    scopes.push(entry.contents ?? entry);
  }
  for (let module = from && moduleOf(from); module; module = module.parent) scopes.push(module);
  return scopes;
}

function best(targets: readonly Target[], use: LinkForm): Target | undefined {
  if (targets.length === 0) return undefined;
  for (const kind of PREFERENCE[use]) {
    const found = targets.find((target) => kindOf(target) === kind);
    if (found) return found;
  }
  return undefined;
}

function kindOf(target: Target): string {
  return target.is === "module" ? "module" : target.entry.kind;
}

function addTo<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (!list) lists.set(key, [value]);
  else if (!list.includes(value)) list.push(value);
}
