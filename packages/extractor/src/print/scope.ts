import type { NameUse } from "@podstage/model";
import { replaceNames } from "@podstage/tokenizer";
import type { Node, TypeParameterDeclaration } from "typescript/ast";
import { flat, type Layout } from "./layout.ts";

/** How tightly a type holds together. One that is looser than its place allows needs brackets. */
export const Rank = { loose: 0, function: 1, union: 2, intersection: 3, operator: 4, tight: 5 } as const;

export interface Ranked {
  layout: Layout;
  rank: number;
}

/** What each type parameter in scope is printed as: its own name, or the argument that an heir gave it. */
export type Bindings = ReadonlyMap<string, Ranked>;

/** What the names in a piece of syntax mean. */
export interface PrintScope {
  bindings: Bindings;
  /** The name that readers know for a dotted name in the source, with its mark. */
  rename: (name: string, use: NameUse, node?: Node) => string;
  /** A dotted name as it is, with its mark. */
  mark: (name: string, use: NameUse) => string;
  /** What to print for `import("specifier").qualifier`. */
  imported: (specifier: string, qualifier: string, use: NameUse) => string;
  /** Whether a member of an object type is public. */
  shows: (member: Node) => boolean;
}

/** Brings type parameters into scope. One whose name an heir's argument uses gets a number, as both must be told apart. */
export function bindTypeParameters(scope: PrintScope, names: readonly string[]): PrintScope {
  if (names.length === 0) return scope;
  const bindings = new Map(scope.bindings);
  const taken = new Set<string>();
  for (const [name, { layout }] of scope.bindings) {
    if (layout === name || names.includes(name)) continue;
    for (const word of flat(layout).split(/[^\p{ID_Continue}$]+/u)) taken.add(word);
  }
  for (const name of names) {
    let shown = name;
    for (
      let count = 1;
      taken.has(shown) || (shown !== name && (names.includes(shown) || bindings.has(shown)));
      count++
    ) {
      shown = name + count;
    }
    bindings.set(name, { layout: shown, rank: Rank.tight });
  }
  return { ...scope, bindings };
}

/** Marks the names in code that was not printed from a type's syntax, such as a type that only a comment has. */
export function markNames(code: string, scope: PrintScope): string {
  return replaceNames(code, ({ text, role, module }) =>
    (role === "type" || role === "value") && module === undefined && !scope.bindings.has(text)
      ? scope.mark(text, role)
      : undefined,
  );
}

/** A member's name. In `[Symbol.iterator]`, what is in the brackets is marked. */
export function markKey(key: string, scope: PrintScope): string {
  const name = /^\[([\p{ID_Start}$_][\p{ID_Continue}$.]*)\]$/u.exec(key)?.[1];
  return name === undefined ? key : `[${scope.mark(name, "value")}]`;
}

/** The type parameters of a declaration, each standing for itself. */
export function ownTypeParameters(node: Node): Bindings {
  const { typeParameters = [] } = node as { typeParameters?: readonly TypeParameterDeclaration[] };
  return new Map(
    Array.from(typeParameters, ({ name: { text } }) => [text, { layout: text, rank: Rank.tight }]),
  );
}
