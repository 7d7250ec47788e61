// The imports of a file of assertions, through which the names in a shown type mean what api.json says they do.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Reference } from "./published.ts";

/** A string, or a dotted name with what stands before and after it. */
const NAME =
  /"(?:[^"\\]|\\.)*"|(?<![\w$])(?<!(?<!\.)\.)[A-Za-z_$][\w$]*(?:\.[\w$]+)*(?![\w$]|\.[\w$]|\??[:(])/g;

const INNER_DECLARATION = /(?<=^[ \t]+)(?:interface|type|class|enum|namespace|const)(?= ([\w$]+))/gm;

export class Imports {
  /** The name that each module has in the file, by its specifier. */
  readonly aliases = new Map<string, string>();
  /** The dotted names that each source has to export besides, so that they can be imported. */
  private readonly opened = new Map<string, Set<string>>();
  private readonly texts = new Map<string, string>();

  constructor(private readonly root: string) {}

  /** How the file spells something that api.json places in a module or in a file. */
  nameOf({ from, file, as = "" }: Pick<Reference, "from" | "file" | "as">): string {
    if (from !== undefined) return this.inModule(from, as);
    const path = join(this.root, file ?? "");
    if (as === "" || !/\.[cm]?tsx?$/.test(path) || !existsSync(path)) return this.inModule(path, as);
    this.opened.set(path, (this.opened.get(path) ?? new Set()).add(as));
    if (isModule(this.read(path))) return this.inModule(path, `opened$${as}`);
    // What a `declare module` block keeps to itself has the block's name before its own.
    const [first, ...rest] = as.split(".");
    const blocks = Array.from(
      this.read(path).matchAll(/^declare module ["'](.*)["']/gm),
      ([, name = ""]) => name,
    );
    return this.inModule(blocks.find((name) => name.replace(/\W/g, "_") === first) ?? path, rest.join("."));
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

  /** The text that the compiler is to read for a source, if that is another than it has. */
  textOf(path: string): string | undefined {
    const names = [...(this.opened.get(path) ?? [])].map((name) => name.split("."));
    if (names.length === 0) return undefined;
    const inner = new Set(names.flatMap((steps) => steps.slice(1)));
    const text = this.read(path).replace(INNER_DECLARATION, (keyword, name) =>
      inner.has(name) ? `export ${keyword}` : keyword,
    );
    const clauses = [...new Set(names.map(([name]) => `${name} as opened$${name}`))];
    return isModule(text) ? `${text}\nexport type { ${clauses.join(", ")} };\n` : text;
  }

  private inModule(specifier: string, name: string): string {
    const alias = this.aliases.get(specifier) ?? `m$${this.aliases.size}`;
    this.aliases.set(specifier, alias);
    return name === "" ? alias : `${alias}.${name}`;
  }

  private read(path: string): string {
    const text = this.texts.get(path) ?? readFileSync(path, "utf8");
    this.texts.set(path, text);
    return text;
  }
}

function isModule(text: string): boolean {
  return /^(?:im|ex)port\b/m.test(text) || !/^declare /m.test(text);
}
