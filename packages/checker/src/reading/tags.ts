import { ENTRY_TAGS, FIELD_TAGS, MEMBER_TAGS } from "@podstage/model";

export const HEADING_TAGS: readonly string[] = [
  ...Object.values({ ...ENTRY_TAGS, ...MEMBER_TAGS }),
  "module",
  "file",
];

/** Tags of JSDoc, TSDoc, TypeDoc and bundlers that podstage gives no meaning, and that are still no mistake. */
const CONVENTIONAL = `abstract access alias async augments author callback class classdesc const constant constructor constructs
  copyright decorator description emits enum event eventProperty example exports extends external file fires func function
  generator global hideconstructor implements inner instance interface kind label lends license listens member memberof method
  mixes mixin module name namespace note override overload private privateRemarks prop property protected public readonly
  remarks requires satisfies sealed static summary this todo tutorial type typedef variation version virtual yield yields`;

const KNOWN = new Set([...FIELD_TAGS, ...CONVENTIONAL.split(/\s+/)].map((tag) => tag.toLowerCase()));

/** @param own - The tags that the project's config allows. */
export function isKnownTag(tag: string, own: readonly string[]): boolean {
  const lower = tag.toLowerCase();
  return KNOWN.has(lower) || own.some((each) => each.replace(/^@/, "").toLowerCase() === lower);
}
