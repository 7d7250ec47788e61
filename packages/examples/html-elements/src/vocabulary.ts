import type { AttributeValue } from "./attributes.ts";
import { type Content, Element, flatten } from "./nodes.ts";

/**
 * Builds one element of a vocabulary.
 * @typeParam Attribute - The names of the attributes that it takes.
 */
export type Builder<Attribute extends string = string> = (
  content?: Content,
  attributes?: Partial<Record<Attribute, AttributeValue>>,
) => Element;

/**
 * A builder for each element of an XML language.
 * @typeParam Name - The names of the elements.
 * @typeParam Attribute - The names of the attributes.
 */
export type Vocabulary<Name extends string = string, Attribute extends string = string> = Readonly<
  Record<Name, Builder<Attribute>>
>;

/** Says that something is outside a vocabulary. */
export class VocabularyError extends Error {
  /** The class's name. */
  override name = "VocabularyError";
}

/** What a vocabulary knows of one element. */
export interface Declaration {
  attributes: ReadonlySet<string>;
  holds: "nothing" | "text" | "anything";
}

/**
 * Makes builders for an XML language.
 * @typeParam Name - The names of the elements.
 * @typeParam Attribute - The names of the attributes.
 * @param elements - Every element's name.
 * @param attributes - The attributes that any of them may have.
 * @returns The builders.
 */
export function defineVocabulary<Name extends string, Attribute extends string = never>(
  elements: readonly Name[],
  attributes: readonly Attribute[] = [],
): Vocabulary<Name, Attribute> {
  const declaration: Declaration = { attributes: new Set(attributes), holds: "anything" };
  return buildersOf(new Map(elements.map((name) => [name, declaration])));
}

export function buildersOf(declarations: ReadonlyMap<string, Declaration>): Vocabulary {
  const unknown = (name: string): VocabularyError =>
    new VocabularyError(`<${name}> is not in the vocabulary. ${listed("Its elements", declarations.keys())}`);

  const builderOf =
    (name: string, { attributes: allowed, holds }: Declaration): Builder =>
    (content, attributes = {}) => {
      const stray = Object.keys(attributes).find((key) => !allowed.has(key));
      if (stray !== undefined)
        throw new VocabularyError(
          `<${name}> has no attribute "${stray}". ${listed("Its attributes", allowed)}`,
        );
      const children = flatten(content);
      if (holds === "nothing" && children.length > 0) throw new VocabularyError(`<${name}> must be empty.`);
      for (const child of children) {
        if (!(child instanceof Element)) continue;
        if (!declarations.has(child.name)) throw unknown(child.name);
        if (child.syntax === "html")
          throw new VocabularyError(`This <${child.name}> is HTML's. Use the vocabulary's own builder.`);
      }
      return new Element(name, children, attributes, holds === "text" ? "xml-mixed" : "xml");
    };

  const builders = Object.fromEntries([...declarations].map(([name, each]) => [name, builderOf(name, each)]));
  return new Proxy(Object.freeze(builders), {
    get(target, name): unknown {
      // `await` asks any object for `then`, and `JSON.stringify` for `toJSON`.
      if (typeof name === "symbol" || name in target || name === "then" || name === "toJSON")
        return Reflect.get(target, name);
      throw unknown(name);
    },
  });
}

function listed(subject: string, names: Iterable<string>): string {
  return `${subject}: ${[...names].join(", ") || "none"}.`;
}
