// What readers see an entry or a member called.
import type { Item, PublicModule } from "@podstage/model";

/** The name that a caller types: `Option.map`, `Range.of`, `new Range`, `Range[string]`, or under `@instance` `app.get`. */
export function titleOfItem({ owner, name, entry, module, exports }: Item): string {
  if (!owner) return exports.length === 0 ? name : qualified(module, name);
  if (entry.kind === "constructor") return `new ${titleOfItem(owner)}`;
  const holder = (entry.static ? undefined : owner.entry.instance) ?? titleOfItem(owner);
  if (entry.kind === "construct") return `new ${holder}`;
  if (entry.kind === "call") return `${holder}()`;
  if (entry.kind === "event") return `${holder} event ${name}`;
  if (entry.kind === "index") return `${holder}[${name}]`;
  if (name.startsWith("[")) return holder + name;
  return /^["'`\d-]/.test(name) ? `${holder} ${name}` : `${holder}.${name}`;
}

/** One of a module's exports, after the namespaces that it is reached through. A default export goes by its declared name. */
export function qualified(module: PublicModule, name: string): string {
  const { parent, declaration, isGlobals } = module;
  const path = module.name.name;
  if (path === "" || isGlobals) return name;
  if (!path.startsWith("default")) return `${path}.${name}`;
  const own = path === "default" ? declaration?.name : path.slice(path.lastIndexOf(".") + 1);
  return own && parent ? `${qualified(parent, own)}.${name}` : name;
}
