// Brings code from several entries together: an heir's type arguments into a base's member, or the members of variants
// into one. Names go by what they refer to, and one that would have two meanings gets a number.
//
// Where putting in an argument is not what the compiler does, as in a conditional type that distributes over it, the
// extractor has written the compiler's type under the heir, and this is not used.
import { type Code, type NameLookup, type Reference, remember, type Signature } from "@podstage/model";
import { type Name, namesIn, outerTokens, replaceNames } from "@podstage/tokenizer";
import { isSameReference, referencesIn } from "./references.ts";
import { mapCode } from "./signature-code.ts";

/** Some signatures of one entry or member, and what their names mean. */
export interface Signatures {
  signatures: Signature[];
  names: NameLookup;
}

type Arguments = ReadonlyMap<string, Code>;

const knownReferences = new WeakMap<Code, Map<string, Reference>>();
/** Every heir has the same signatures of a base. */
const knownNames = new WeakMap<Signature, Name[][]>();

export function withTypeArguments({ text, names }: Code, args: Arguments): Code {
  const doc = { description: "", fields: [], notes: "" };
  const filled = instantiate({ signatures: [{ text, doc }], names }, args);
  return { text: filled.signatures[0]?.text ?? text, names: filled.names };
}

/** Signatures with arguments in place of their owner's type parameters. */
export function instantiate({ signatures, names }: Signatures, all: Arguments): Signatures {
  const codes = all.size > 0 ? signatures.flatMap(codeIn) : [];
  const args = new Map([...all].filter(([name]) => codes.some((code) => code.includes(name))));
  if (args.size === 0) return { signatures, names };
  const brought = new Map([...args.values()].flatMap((code) => [...referencesOf(code)]));
  const meanings = new Map(brought);
  const filled = signatures.map((signature) => {
    const inCode = remember(knownNames, signature, () => codeIn(signature).map((code) => namesIn(code)));
    const found = inCode.flat();
    const own = signature.doc.fields.flatMap(({ tag, name = "" }) => (tag === "typeParam" ? name : []));
    const isArgument = ({ role, text, module }: Name): boolean =>
      role === "type" && module === undefined && args.has(text) && !own.includes(text);
    const inserted = new Set(
      found.filter(isArgument).flatMap(({ text }) => [...referencesOf(args.get(text)).keys()]),
    );
    const spellings = new Map<string, string>();
    for (const name of found) {
      const { role, text, module } = name;
      if (!inserted.has(text) || isArgument(name) || role === "declared" || module !== undefined) continue;
      const meaning = role === "bound" || own.includes(text) ? undefined : names(text, role);
      if (role !== "bound" && !own.includes(text) && isSameReference(meaning, brought.get(text))) continue;
      const isTaken = (each: string): boolean =>
        brought.has(each) || found.some((other) => other.text === each);
      const spelling = remember(spellings, text, () => freeName(text, isTaken));
      if (meaning) meanings.set(spelling, meaning);
    }
    const fill = (code: string, isList: boolean): string =>
      replaceNames(
        code,
        (name) => {
          const argument = isArgument(name) ? args.get(name.text)?.text : undefined;
          if (argument !== undefined) return needsBrackets(argument, name) ? `(${argument})` : argument;
          // A member list finds its entries by their own names.
          return isList && !own.includes(name.text) ? undefined : spellings.get(name.text);
        },
        code === signature.text ? inCode[0] : undefined,
      );
    const mayChange = (code: string): boolean =>
      [...args.keys(), ...spellings.keys()].some((name) => code.includes(name));
    return mapCode(signature, (code, isList) => (mayChange(code) ? fill(code, isList) : code));
  });
  return { signatures: filled, names: (name, use) => meanings.get(name) ?? names(name, use) };
}

/** The signatures of each part, spelled so that one lookup serves them all. */
export function inOneScope(parts: readonly Signatures[]): { parts: Signature[][]; names: NameLookup } {
  const [first] = parts;
  if (!first) throw new Error("There are no signatures to bring together.");
  if (parts.every(({ names }) => names === first.names))
    return { parts: parts.map(({ signatures }) => signatures), names: first.names };
  const meanings = new Map<string, Reference>();
  const respelled = parts.map(({ signatures, names }) => {
    const spellings = new Map<string, string>();
    for (const [name, reference] of signatures.flatMap(({ text }) => [...referencesOf({ text, names })])) {
      const spelling = freeName(
        name,
        (each) => meanings.has(each) && !isSameReference(meanings.get(each), reference),
      );
      meanings.set(spelling, reference);
      if (spelling !== name) spellings.set(name, spelling);
    }
    const respell = (code: string, isList: boolean): string =>
      isList ? code : replaceNames(code, ({ text }) => spellings.get(text));
    return spellings.size === 0 ? signatures : signatures.map((signature) => mapCode(signature, respell));
  });
  return { parts: respelled, names: (name, use) => meanings.get(name) ?? first.names(name, use) };
}

/** A field that the checker worked out may name what its signature does not. */
function codeIn({ text, doc, callsFrom, fieldsFrom = [] }: Signature): string[] {
  const types = doc.fields.flatMap(({ name, type }) => (type && name?.includes(".") ? type : []));
  return [text, ...types, ...fieldsFrom.map(({ list }) => list), ...(callsFrom ? [callsFrom] : [])];
}

/** The names that some code does not declare itself. */
function referencesOf(code: Code | undefined): Map<string, Reference> {
  if (!code) return new Map();
  return remember(knownReferences, code, () => {
    const free = referencesIn(code).filter(({ name }) => name.role !== "bound" && name.module === undefined);
    return new Map(free.map(({ name, reference }) => [name.text, reference]));
  });
}

function freeName(name: string, isTaken: (name: string) => boolean): string {
  let free = name;
  for (let count = 1; isTaken(free); count++) free = name + count;
  return free;
}

/** Whether an argument could bind to its neighbours. */
function needsBrackets(argument: string, { before, after }: Name): boolean {
  if (!argument.includes(" ")) return false;
  const operators = outerTokens(argument)
    .map(({ text }) => text)
    .filter((text) => /^(?:[|&]|=>|extends|keyof|readonly|typeof)$/.test(text));
  const isAlone = /^(?:[(<[,:=?.]|=>|is|)$/.test(before) && /^[)>\],;}:]?$/.test(after);
  const isPrefixOnly = operators.every((text) => /^(?:keyof|readonly|typeof)$/.test(text));
  return operators.length > 0 && !isAlone && (after === "[" || !isPrefixOnly);
}
