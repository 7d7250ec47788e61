// What a reference says again of the source, and whether that is still so.
import { plainText, readMarks, withoutComments } from "@podstage/markdown";
import type { Catalog } from "@podstage/model";
import type { FenceBlock } from "@podstage/stage-format";
import { codeKey, readReference, splitType } from "@podstage/tokenizer";
import { type Mention, mentionIn } from "./mention.ts";

/** One line such as "Type: `string`". */
export interface FactLine {
  raw: string;
  /** `type`, `default`, `returns`, or else a parameter's name. */
  about: string;
  isParameter: boolean;
  /** Markdown. */
  value: string;
  /** Whether the value is code and nothing else. */
  isBare: boolean;
}

const LINE =
  /^(?:[-+*] +)?(?:[*_]*(?<label>(?:TypeScript )?type|default(?: value)?|returns?)[*_]*:[*_]*|`(?<parameter>[\w$]+)\??`:) +(?<value>.+?)(?:\\|<br ?\/?>| *)$/i;
/** Code, perhaps as a link, and the signs and words that join such pieces. */
const ONLY_CODE = /^(?:\[?`[^`]+`(?:\]\([^()\s]*\))?|[\s|,.\\]|\bor\b|\band\b)+$/;
const LITERAL = /^(?:-?\d[\d.e_]*|"[^"]*"|true|false|null|undefined|\[ \]|\{ \})$/;
/** Names that stand for many types. */
const VAGUE = /^(?:[Oo]bject|[Ff]unction|any|unknown|[Aa]rray|mixed|[A-Z]\d?|T[A-Z]\w*)(?:\[\])?$/;

/** The lines of a paragraph or a list that states facts and nothing else. */
export function factLinesIn(raw: string): FactLine[] | undefined {
  const lines = raw.split(/\n(?![ \t]+\S)/).map((line): FactLine | undefined => {
    const { label, parameter, value } = LINE.exec(line.replace(/\s*\n\s*/g, " "))?.groups ?? {};
    if (value === undefined) return undefined;
    const about = parameter ?? /type|default|return/.exec(label?.toLowerCase() ?? "")?.[0] ?? "";
    return {
      raw: line.replace(/\\$/, ""),
      about,
      isParameter: parameter !== undefined,
      value,
      isBare: ONLY_CODE.test(value),
    };
  });
  return lines.every((line) => line !== undefined) && lines.some((line) => !line.isParameter || line.isBare)
    ? lines
    : undefined;
}

/** The calls in a fence that only declares a name, with types. */
export function declaredIn({ info, code }: FenceBlock, name: string): Mention[] | undefined {
  const statements = (readMarks(info) || info === "" ? code : "")
    .split(/\n(?=[\w$])/)
    .map((text) => text.trim().replace(/^declare /, ""));
  const isDeclaration = (text: string): boolean =>
    /\)\s*(?::|=>)\s*[^\s]/.test(text) && !/\)[^{}()=]*\{\s*$|\/\/|\/\*/m.test(text);
  const mentions = statements.map((text) => (isDeclaration(text) ? mentionIn(text) : undefined));
  const isTyped = (mention: Mention | undefined): mention is Mention =>
    mention?.name === name && mention.parameters?.every(({ type }) => type !== undefined) === true;
  return mentions.every(isTyped) ? mentions : undefined;
}

/** Whether a written type surely is not the declared one. Only unions of plain names and literals are compared. */
export function contradictsType(written: string, declared: string, catalog: Catalog): boolean {
  const [ours, theirs] = [written, declared].map((type) => variantsOf(type, catalog, 0));
  if (!ours || !theirs) return false;
  const covers = (wide: readonly string[], variant: string): boolean =>
    wide.includes(variant) || wide.includes(primitiveOf(variant));
  const isMeant = (variant: string): boolean =>
    covers(theirs, variant) || theirs.some((each) => primitiveOf(each) === variant);
  return !ours.every(isMeant) || !theirs.every((variant) => covers(ours, variant));
}

/** Both are Markdown. Only literals are compared. */
export function contradictsDefault(written: string, declared: string): boolean {
  const [ours = "", theirs = ""] = [written, declared].map(literalIn);
  return ours !== "" && theirs !== "" && ours !== theirs;
}

export function isSameDefault(written: string, declared: string): boolean {
  return codeKey(plainText(written)) === codeKey(plainText(declared));
}

/** The code of a type that is written as Markdown. */
export function typeIn(markdown: string): string {
  return plainText(withoutComments(markdown)).replace(/ or /g, " | ").replace(/\.$/, "");
}

function literalIn(markdown: string): string {
  const key = codeKey(
    plainText(markdown)
      .replace(/ \(.*\)$|\.$/, "")
      .replaceAll("_", ""),
  );
  return LITERAL.test(key) ? key : "";
}

function variantsOf(type: string, catalog: Catalog, depth: number): string[] | undefined {
  const variants = splitType(type.replace(/\breadonly /g, ""), "|").flatMap(
    (written): (string | undefined)[] => {
      const variant = written
        .replace(/^(?:Readonly)?Array<(\w+)>$/, "$1[]")
        .replace(/^(?:String|Number|Boolean)\b/, (name) => name.toLowerCase())
        .replace(/^integer\b/, "number");
      const name = readReference(variant.replace(/\[\]$/, ""))?.name ?? "";
      const [own] = catalog.named.get(name) ?? [];
      const alias = /^type \w+ =(.*)$/s.exec(own?.entry.signatures[0]?.text ?? "")?.[1];
      if (own)
        return (
          (alias && depth < 4 && name === variant && variantsOf(alias, catalog, depth + 1)) || [undefined]
        );
      if (variant === "undefined") return [];
      if (variant === "boolean") return ["true", "false"];
      return [
        LITERAL.test(codeKey(variant))
          ? codeKey(variant)
          : /^\w+(?:\[\])?$/.test(variant) && !VAGUE.test(variant)
            ? variant
            : undefined,
      ];
    },
  );
  return variants.length > 0 && variants.every((each) => each !== undefined) ? variants : undefined;
}

function primitiveOf(variant: string): string {
  if (variant.startsWith('"')) return "string";
  return /^-?\d/.test(variant) ? "number" : variant;
}
