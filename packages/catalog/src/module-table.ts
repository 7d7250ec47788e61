import type { ModuleChoices, PublicModule, PublicName, Target } from "@podstage/model";
import { compareText, fitsPattern, lastName, nameKey, scopeOf, titleOf, within } from "@podstage/model";

/** The names of one module, and the module itself once something is published in it. */
interface Slot {
  names: PublicName[];
  hidden: boolean;
  module?: PublicModule;
}

/** The modules of a catalog in the making, found by any of their names. */
export class ModuleTable {
  readonly #slots = new Map<string, Slot>();
  readonly #modules: PublicModule[] = [];

  constructor(private readonly choices: ModuleChoices) {}

  /** Records that these names, the preferred one first, are of one module. Call it before anything else. */
  declare(names: readonly PublicName[], hidden: boolean): void {
    const known = names.map((name) => this.#slots.get(nameKey(name))).find((slot) => slot !== undefined);
    const slot = known ?? { names: [], hidden };
    for (const name of names) {
      if (this.#slots.has(nameKey(name))) continue;
      this.#slots.set(nameKey(name), slot);
      slot.names.push(name);
    }
  }

  /** Whether the module of this name, or one around it, is hidden or left out. */
  hides(name: PublicName): boolean {
    return this.#slot(name).hidden || this.leavesOut(name) || (name.name !== "" && this.hides(scopeOf(name)));
  }

  /** Whether the settings leave out the module of this name, or one around it. */
  leavesOut(name: PublicName): boolean {
    const { excludeModules } = this.choices;
    if (!excludeModules) return false;
    return isAmong(name, excludeModules) || (name.name !== "" && this.leavesOut(scopeOf(name)));
  }

  /** Those of an entry's names that are published, with the one that is to show it first. */
  published(names: readonly PublicName[]): PublicName[] {
    const { preferModules: patterns } = this.choices;
    const shown = names.filter((name) => !this.hides(scopeOf(name)));
    if (!patterns) return shown;
    const rank = (name: PublicName): number => {
      const index = patterns.findIndex((pattern) => isAmong(scopeOf(name), [pattern]));
      return index === -1 ? patterns.length : index;
    };
    return shown.sort((a, b) => rank(a) - rank(b));
  }

  find(name: PublicName): PublicModule | undefined {
    return this.#slot(name).module;
  }

  /** The module of this name. The first call makes it, and the modules around it. */
  open(name: PublicName): PublicModule {
    const slot = this.#slot(name);
    if (slot.module) return slot.module;
    const names = slot.names.filter((each) => !this.hides(each));
    const preferred = names[0] ?? name;
    const module: PublicModule = {
      is: "module",
      name: preferred,
      names,
      pages: [],
      items: [],
      exports: new Map(),
    };
    slot.module = module;
    this.#modules.push(module);
    const parent = preferred.name === "" ? undefined : this.open(scopeOf(preferred));
    if (parent && !encloses(module, parent)) module.parent = parent;
    for (const each of names) {
      if (each.name !== "") this.export(each, module);
    }
    return module;
  }

  export(name: PublicName, target: Target): void {
    const { exports } = this.open(scopeOf(name));
    const targets = exports.get(lastName(name.name));
    if (!targets) exports.set(lastName(name.name), [target]);
    else if (!targets.includes(target)) targets.push(target);
  }

  /** The opened modules, each before those inside it. */
  list(): PublicModule[] {
    return this.#modules.toSorted((a, b) => compareText(nameKey(a.name), nameKey(b.name)));
  }

  /** A name that was never declared may lead through another name of a module around it. */
  #slot(name: PublicName): Slot {
    let slot = this.#slots.get(nameKey(name));
    if (slot) return slot;
    const scopes = name.name === "" ? [] : this.#slot(scopeOf(name)).names;
    const aliases = scopes.map((scope) => this.#slots.get(nameKey(within(scope, lastName(name.name)))));
    slot = aliases.find((alias) => alias !== undefined) ?? { names: [name], hidden: false };
    this.#slots.set(nameKey(name), slot);
    return slot;
  }
}

/** A module goes by its import path, and a namespace by its dotted name. */
function isAmong(module: PublicName, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => fitsPattern(titleOf(module), pattern));
}

function encloses(outer: PublicModule, inner: PublicModule | undefined): boolean {
  return inner !== undefined && (inner === outer || encloses(outer, inner.parent));
}
