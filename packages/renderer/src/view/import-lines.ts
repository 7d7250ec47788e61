// The statements that a reader pastes to import something.
import type { Item, PublicModule } from "@podstage/model";
import { isEntityName } from "@podstage/tokenizer";

/** It is empty for a member, for what cannot be imported, and inside a namespace. */
export function importOfEntry(item: Item): string {
  const { entry, name } = item;
  // What only a module that is left out exports can still be imported.
  const exports = item.exports.length > 0 ? item.exports : entry.exports;
  // A module's main export is usually imported as its default, even if it has a name as well.
  const [first] = exports;
  const preferred = exports.find((each) => each.name === "default" && each.from === first?.from) ?? first;
  if (!preferred || preferred.name.includes(".")) return "";
  const keyword =
    entry.kind === "interface" || entry.kind === "type" || entry.typeOnly ? "import type" : "import";
  return `${keyword} ${clauseFor(preferred.name, name === "default" ? "value" : name)} from ${JSON.stringify(preferred.from)};`;
}

export function importOfModule({ name: { from, name }, isGlobals }: PublicModule): string {
  if (isGlobals) return "";
  const [outermost = ""] = name.split(".");
  const local = (from.split("/").at(-1) ?? "").replace(/\.[cm]?[jt]sx?$/, "");
  return `import ${outermost === "" ? `* as ${variableFor(local)}` : clauseFor(outermost, local)} from ${JSON.stringify(from)};`;
}

/** @param local - What to call a default export. */
function clauseFor(exported: string, local: string): string {
  if (exported === "default") return variableFor(local);
  if (isEntityName(exported)) return `{ ${exported} }`;
  return `{ ${/^[a-z]+$/.test(exported) ? exported : JSON.stringify(exported)} as ${variableFor(exported)} }`;
}

/** A name that a variable can have. A module may export `try` or `"a-b"`. */
function variableFor(name: string): string {
  const joined = name.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
  return isEntityName(joined) ? joined : `_${joined}`;
}
