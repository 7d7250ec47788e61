// Says how an entry's facts have changed, leaving out what cannot make prose false: modifiers, the order of a union's
// variants, and other spellings and names for things that the prose does not mention.
import { codeSpan } from "@podstage/markdown";
import { lastName } from "@podstage/model";
import { type EntryNode, type FieldBlock, fieldsOf, type SignatureNode } from "@podstage/stage-format";
import {
  codeKey,
  oneLine,
  outerTokens,
  readReference,
  splitType,
  tokenize,
  typeKey,
} from "@podstage/tokenizer";
import { nameOf } from "../match/parameters.ts";
import { mentions, nameLikeness } from "../match/wording.ts";
import type { Rename } from "../memory/memory.ts";

/** One change, in a few words. */
export interface Change {
  text: string;
  /** The parameter that it concerns, or `return`. Prose on other items is not affected by it. */
  about?: string;
}

export interface Background {
  /** All that was written by hand on the entry. */
  prose: string;
  parameters: readonly Rename[];
  /** The name of a member's owner. */
  owner: string | undefined;
  /** The former names of parameters whose renaming is only a guess. */
  unsure: readonly string[];
  /** Each type parameter's constraint, or "". */
  variables: ReadonlyMap<string, string>;
  /** The present name of each type that has had another. */
  renamed: ReadonlyMap<string, string>;
}

const LONGEST_CODE = 40;
/** The same name with a word more or less, such as `QueryBuilder` and `InsertQueryBuilder`. */
const LIKE_NAME = 0.66;
const SYNONYMS = new Map(Object.entries({ readonly: "", ReadonlyArray: "Array" }));

export function describeSignature(
  before: SignatureNode,
  after: SignatureNode,
  kinds: { before: EntryNode; after: EntryNode },
  background: Background,
): Change[] {
  const isCalled = ({ body }: SignatureNode): boolean =>
    fieldsOf(body).some(({ field }) => field.tag === "param" || field.tag === "return");
  const [wasCalled, isCall] = [before, after].map(
    (each) => isCalled(each) || kinds.after.kind === "constructor",
  );
  const changes = [...describeValues(before, after), ...describeParameters(before, after, background)];
  if (wasCalled !== isCall) return [{ text: isCall ? "it is now called" : "it is no longer called" }];
  const [old, now] = isCall
    ? [resultOf(before), resultOf(after)]
    : [declaredType(before), declaredType(after)];
  const isChained =
    isCall &&
    readReference(now)?.name === background.owner &&
    (old === "this" || background.variables.has(old));
  const difference = isChained ? undefined : typeChange(old, now, background);
  const isOptional = ({ fence }: SignatureNode): boolean =>
    outerTokens(fence.code).find(({ text }) => /^[?:=(<]$/.test(text))?.text === "?";
  if (isOptional(before) !== isOptional(after))
    changes.push({ text: `it is now ${isOptional(after) ? "optional" : "required"}` });
  if (difference === undefined) return changes;
  if (isCall) return [...changes, { text: `its result ${difference}`, about: "return" }];
  // What a class extends, and which members an alias has, is shown beside the prose. Only prose that names it can be wrong.
  const isListed =
    !/^(?:type|const|variable|property|index|member)$/.test(kinds.after.kind) ||
    (kinds.after.members.length > 0 && splitType(now, "|").length === 1);
  const isMentioned = [...tokenize(old)].some(
    ({ kind, text }) => kind === "name" && !mentions(now, text) && mentions(background.prose, text),
  );
  return isListed && !isMentioned ? changes : [...changes, { text: `its type ${difference}` }];
}

/** Of `@default` and of the initial value. */
export function describeValues(
  before: Pick<SignatureNode, "body">,
  after: Pick<SignatureNode, "body">,
): Change[] {
  return ["default", "initialValue"].flatMap((tag) => {
    const [old, now] = [before, after].map(
      ({ body }) => fieldsOf(body, tag).map(({ field }) => (field.name ?? field.text).replaceAll("`", ""))[0],
    );
    const what = tag === "default" ? "default" : "initial value";
    return old === undefined || now === undefined || codeKey(old) === codeKey(now)
      ? []
      : { text: `its ${what} ${becomes(old, now)}` };
  });
}

function describeParameters(before: SignatureNode, after: SignatureNode, background: Background): Change[] {
  const [old, now] = [fieldsOf(before.body, "param"), fieldsOf(after.body, "param")];
  const named = (name: string | undefined): FieldBlock | undefined =>
    now.find((block) => nameOf(block) === name);
  const pairs = old.map((block) => ({
    block,
    next:
      named(nameOf(block)) ?? named(background.parameters.findLast(({ from }) => from === nameOf(block))?.to),
  }));
  const followed = pairs.flatMap(({ next }) => next ?? []);
  const label = (block: FieldBlock): string => `parameter ${codeSpan(nameOf(block))}`;
  const hasFields = (block: FieldBlock): boolean =>
    now.some((other) => nameOf(other).startsWith(`${nameOf(block)}.`));
  const changes = pairs.flatMap(({ block, next }): Change[] => {
    if (!next) return [{ text: `${label(block)} was removed`, about: nameOf(block) }];
    const [was, is] = [block.field, next.field];
    const difference = hasFields(next) ? undefined : typeChange(was.type ?? "", is.type ?? "", background);
    const texts = [
      was.name !== is.name &&
      (background.unsure.includes(nameOf(block)) || mentions(background.prose, lastName(nameOf(block))))
        ? `${label(block)} is now ${codeSpan(nameOf(next))}`
        : "",
      difference === undefined ? "" : `the type of ${codeSpan(nameOf(next))} ${difference}`,
      was.optional === is.optional ? "" : `${label(next)} is now ${is.optional ? "optional" : "required"}`,
      codeKey(was.default ?? "") === codeKey(is.default ?? "")
        ? ""
        : `the default of ${codeSpan(nameOf(next))} ${becomes(was.default ?? "", is.default ?? "")}`,
    ];
    return texts.filter(Boolean).map((text) => ({ text, ...(text !== texts[0] && { about: nameOf(next) }) }));
  });
  for (const block of now.filter((each) => !followed.includes(each)))
    changes.push({ text: `${label(block)} was added`, about: nameOf(block) });
  const whole = followed.filter((block) => !nameOf(block).includes("."));
  if (now.filter((block) => whole.includes(block)).some((block, index) => block !== whole[index]))
    changes.push({ text: "the parameters are in a new order" });
  return changes;
}

/** How a type has changed, as the end of a sentence about it. */
function typeChange(old: string, now: string, background: Background): string | undefined {
  if (old === now) return undefined;
  const spell = spellingFor(old, now, background);
  // `T extends string` in place of `string` takes the same values.
  const byConstraint = (name: string): string => spell(background.variables.get(name) || name);
  if ([spell, byConstraint].some((each) => typeKey(old, each) === typeKey(now, each))) return undefined;
  const only = (type: string, other: string): string[] => {
    const keys = splitType(other, "|").map((variant) => typeKey(variant, spell));
    return splitType(type, "|").filter((variant) => !keys.includes(typeKey(variant, spell)));
  };
  const [lost, gained] = [only(old, now), only(now, old)];
  if (lost.length === 0 && gained.length > 0 && old !== "") return `gained ${short(gained.join(" | "))}`;
  return gained.length === 0 && lost.length > 0 && now !== ""
    ? `lost ${short(lost.join(" | "))}`
    : becomes(old, now);
}

/** What each name counts as: a type parameter as nothing, and a type as its successor of a like name, unless the prose names it. */
function spellingFor(
  old: string,
  now: string,
  { variables, renamed, prose }: Background,
): (name: string) => string {
  const typesIn = (code: string): string[] =>
    [...tokenize(code)].flatMap(({ kind, text }) => (kind === "name" && /^\p{Lu}/u.test(text) ? text : []));
  const [before, after] = [typesIn(old), typesIn(now)];
  const successorOf = (name: string): string | undefined =>
    before.includes(name) && !after.includes(name) && !mentions(prose, name)
      ? after.find((other) => !before.includes(other) && nameLikeness(name, other) >= LIKE_NAME)
      : undefined;
  const isAny = (name: string): boolean => name === "any" || name === "unknown";
  // As a type argument, `any` says no more than a type parameter does.
  return (name) =>
    isAny(name) || variables.has(name)
      ? ""
      : (SYNONYMS.get(name) ?? successorOf(name) ?? renamed.get(name) ?? name);
}

function becomes(old: string, now: string): string {
  if (old === "" || now === "") return now === "" ? "is gone" : `is now ${short(now)}`;
  const [was, is] = [oneLine(old), oneLine(now)];
  let start = 0;
  while (start < was.length && was[start] === is[start]) start += 1;
  // Of long code, the part from the first word that differs.
  start = Math.max(was.length, is.length) > LONGEST_CODE ? was.slice(0, start).search(/[\w$]*$/) : 0;
  const from = (code: string): string => short(start > 0 ? `…${code.slice(start)}` : code);
  return `was ${from(was)} and is now ${from(is)}`;
}

function short(code: string): string {
  const line = oneLine(code);
  return codeSpan(line.length > LONGEST_CODE ? `${line.slice(0, LONGEST_CODE - 1)}…` : line);
}

function resultOf({ body }: SignatureNode): string {
  return fieldsOf(body, "return")[0]?.field.type ?? "";
}

/** What follows the name and the type parameters: an alias's or a value's type, or a class's bases. */
function declaredType({ fence: { code } }: SignatureNode): string {
  const start = outerTokens(code).find(({ text }) => /^(?:[:=]|extends|implements)$/.test(text));
  return start ? code.slice(start.start + (start.kind === "name" ? 0 : 1)).trim() : "";
}
