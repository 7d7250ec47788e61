// The imports of a file of assertions, through which the names in a shown type mean what api.json says they do.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Reference } from "./published.ts";

/** A string, or a dotted name with what stands before and after it. */
const NAME =
  /"(?:[^"\\]|\\.)*"|(?<![\w$])(?<!(?<!\.)\.)[A-Za-z_$][\w$]*(?:\.[\w$]+)*(?![\w$]|\.[\w$]|\??[:(])/g;

export class Imports {
  /** The name that each module has in the file, by its specifier. */
  readonly aliases = new Map<string, string>();
  /** The names that each source has to export besides, so that they can be imported. */
  private readonly opened = new Map<string, Set<string>>();

  constructor(private readonly root: string) {}

  /** How the file spells something that api.json places in a module or in a file. */
  nameOf({ from, file, as = "" }: Pick<Reference, "from" | "file" | "as">): string {
    const [first = "", ...rest] = as.split(".");
    const specifier = from ?? join(this.root, file ?? "");
    const isOpened = from === undefined && first !== "" && /\.[cm]?tsx?$/.test(specifier);
    if (isOpened) this.opened.set(specifier, (this.opened.get(specifier) ?? new Set()).add(first));
    const alias = this.aliases.get(specifier) ?? `m$${this.aliases.size}`;
    this.aliases.set(specifier, alias);
    return [alias, isOpened ? `opened$${first}` : first, ...rest].filter(Boolean).join(".");
  }

  /** Code in which each name is spelled as what it refers to. */
  bind(code: string, references: readonly Reference[]): string {
    const places = new Map(
      references.filter((each) => each.from ?? each.file).map((each) => [each.name, each]),
    );
    return code.replace(NAME, (name) => {
      const place = places.get(name);
      return place ? this.nameOf(place) : name;
    });
  }

  /** The text that the compiler is to read for a source, if that is another than it has. A script stays one. */
  textOf(path: string): string | undefined {
    const names = this.opened.get(path);
    const text = names && readFileSync(path, "utf8");
    if (!text || !/^(?:im|ex)port\b/m.test(text)) return undefined;
    return `${text}\nexport type { ${[...names].map((name) => `${name} as opened$${name}`).join(", ")} };\n`;
  }
}
