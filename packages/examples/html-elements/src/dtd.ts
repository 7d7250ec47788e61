import { buildersOf, type Declaration, type Vocabulary } from "./vocabulary.ts";

/** A comment, an instruction, a declaration, a reference to a parameter entity, or any other character. */
const PART = /<!--[\s\S]*?-->|<\?[\s\S]*?\?>|<!([A-Z]+)\s((?:"[^"]*"|'[^']*'|[^"'<>])*)>|(%[^\s%;]+;)|\S/g;
const ENTITY = /^\s*%\s+(\S+)\s+(?:"([^"]*)"|'([^']*)')\s*$/;
const ATTRIBUTE =
  /\s+([^\s()"']+)\s+(?:(?:NOTATION\s+)?\([^()]*\)|[A-Z]+)\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\s+)?(?:"[^"]*"|'[^']*'))/gy;

/** Entities that each repeat the one before could otherwise fill the memory. */
const MAX_EXPANSION = 10_000_000;

/**
 * Makes builders from the declarations of a DTD.
 * @typeParam Name - The names of the elements that you will use.
 * @param dtd - The DTD's text.
 * @returns The builders.
 */
export function vocabularyFromDtd<Name extends string = string>(dtd: string): Vocabulary<Name> {
  const models = new Map<string, Declaration["holds"]>();
  const attributes = new Map<string, string[]>();
  for (const [keyword, text] of readDeclarations(dtd)) {
    const [, name = "", rest = ""] = /^(\S*)([\s\S]*)$/.exec(text.trim()) ?? [];
    if (keyword === "ELEMENT") models.set(name, holdsOf(rest.trim()));
    else attributes.set(name, [...(attributes.get(name) ?? []), ...attributeNames(name, rest)]);
  }
  if (models.size === 0) throw new SyntaxError("The DTD declares no element.");
  return buildersOf(
    new Map([...models].map(([name, holds]) => [name, { holds, attributes: new Set(attributes.get(name)) }])),
  );
}

/** The element and attribute declarations, with parameter entities filled in. */
function readDeclarations(dtd: string): [keyword: string, text: string][] {
  const entities = new Map<string, string>();
  let expanded = 0;
  const expand = (reference: string): string => {
    const value = entities.get(reference);
    if (value === undefined)
      throw new SyntaxError(`${reference} has no value in the DTD. No other file is read.`);
    expanded += value.length;
    if (expanded > MAX_EXPANSION) throw new SyntaxError("The DTD's entities expand to too much text.");
    return value;
  };
  const read = (source: string): [string, string][] =>
    [...source.matchAll(PART)].flatMap(({ 0: part, 1: keyword, 2: text = "", 3: reference, index }) => {
      if (part.length === 1)
        throw new SyntaxError(`The DTD cannot be read from "${source.slice(index, index + 30)}".`);
      if (reference) return read(expand(reference));
      if (keyword === "ELEMENT" || keyword === "ATTLIST") {
        // A quoted default is text, whatever percent signs it holds.
        const filled = text.replace(/"[^"]*"|'[^']*'|%[^\s%;]+;/g, (each) =>
          each[0] === "%" ? ` ${expand(each)} ` : each,
        );
        return [[keyword, filled]];
      }
      const [, name, double, single = double] = (keyword === "ENTITY" && ENTITY.exec(text)) || [];
      if (single !== undefined && !entities.has(`%${name};`))
        entities.set(`%${name};`, single.replace(/%[^\s%;]+;/g, expand));
      return [];
    });
  return read(dtd);
}

function holdsOf(model: string): Declaration["holds"] {
  if (model === "EMPTY") return "nothing";
  return model === "ANY" || model.includes("#PCDATA") ? "text" : "anything";
}

function attributeNames(element: string, definitions: string): string[] {
  if (definitions.replace(ATTRIBUTE, "").trim() !== "")
    throw new SyntaxError(`Each attribute of <${element}> needs a name, a type and a default.`);
  return [...definitions.matchAll(ATTRIBUTE)].map(([, name = ""]) => name);
}
