// What a reference says again of the source, and whether that is still so.
import { plainText, readMarks, withoutComments } from "@podstage/markdown";
import type { FenceBlock } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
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

export function isSameDefault(written: string, declared: string): boolean {
  return codeKey(plainText(written)) === codeKey(plainText(declared));
}

/** The code of a type that is written as Markdown. */
export function typeIn(markdown: string): string {
  return plainText(withoutComments(markdown)).replace(/ or /g, " | ").replace(/\.$/, "");
}
