// Which parameter of a signature has become which of its next version.
import { lastName } from "@podstage/model";
import { type FieldBlock, fieldsOf, type SignatureNode } from "@podstage/stage-format";
import { splitType, tokenize, typeKey } from "@podstage/tokenizer";
import type { Rename } from "../memory/memory.ts";
import { type Candidate, decide, type Match } from "./verdicts.ts";
import { codeLikeness, likenessInMeaning, mentions, nameLikeness, withoutName } from "./wording.ts";

export interface ParameterClues {
  /** The present name of each type that has had another. */
  renamed: ReadonlyMap<string, string>;
  /** What the parameters were called at earlier syncs. */
  former: readonly Rename[];
  /** The function's body before and now, if both are known. */
  bodies(): { before: string[]; now: string[] } | undefined;
}

/** How many tokens on each side of a name show how it is used. */
const CONTEXT = 3;
const SAME_TYPE = 2;

/** The parameters, type parameters and fields that have another name now. */
export function renamedParameters(
  before: SignatureNode,
  after: SignatureNode,
  clues: ParameterClues,
): Match<FieldBlock>[] {
  const typeParameters = renamedTypeParameters(before, after);
  const renamed = new Map([
    ...clues.renamed,
    ...typeParameters.map((match) => [nameOf(match.before), nameOf(match.after)] as const),
  ]);
  const matches = [...typeParameters];
  for (const tag of ["param", "field"]) {
    const [old, now] = [fieldsOf(before.body, tag), fieldsOf(after.body, tag)];
    const isOpen = (block: FieldBlock, others: readonly FieldBlock[]): boolean =>
      !others.some((other) => nameOf(other) === nameOf(block)) &&
      !matches.some((match) => match.before === block || match.after === block);
    const round = (weigh: (a: FieldBlock, b: FieldBlock) => Candidate<FieldBlock> | undefined): void => {
      const added = now.filter((block) => isOpen(block, old));
      matches.push(
        ...decide(
          old.filter((block) => isOpen(block, now)).flatMap((a) => added.flatMap((b) => weigh(a, b) ?? [])),
        ),
      );
    };
    const parentNow = (block: FieldBlock): string => {
      const [first = "", ...rest] = parentOf(block).split(".");
      const match = matches.find((each) => nameOf(each.before) === first);
      return [match ? nameOf(match.after) : first, ...rest].join(".");
    };
    const bySigns = (a: FieldBlock, b: FieldBlock): Candidate<FieldBlock> | undefined =>
      parentNow(a) === parentOf(b) ? weighParameter(a, b, { old, now }, { ...clues, renamed }) : undefined;
    // A parameter that has become a field of an options object, or the other way round, keeps its name.
    const byLastName = (a: FieldBlock, b: FieldBlock): Candidate<FieldBlock> | undefined =>
      lastName(nameOf(a)) === lastName(nameOf(b))
        ? {
            before: a,
            after: b,
            shape: parentNow(a) === parentOf(b) ? 2 : 1,
            position: 0,
            meaning: 4,
            isOpposed: false,
          }
        : undefined;
    round((a, b) => (parentOf(a) === "" || parentOf(b) === "" ? byLastName(a, b) : undefined));
    round(bySigns);
    round(byLastName);
    round(bySigns);
  }
  return matches;
}

/** A type parameter is known by its position. */
export function renamedTypeParameters(before: SignatureNode, after: SignatureNode): Match<FieldBlock>[] {
  const [old, now] = [fieldsOf(before.body, "typeParam"), fieldsOf(after.body, "typeParam")];
  const only = (list: readonly FieldBlock[], others: readonly FieldBlock[]): FieldBlock[] =>
    list.filter((block) => !others.some((other) => nameOf(other) === nameOf(block)));
  const [gone, added] = [only(old, now), only(now, old)];
  return gone.flatMap((block, index) => {
    const next =
      gone.length === added.length
        ? added[index]
        : added.find((each) => now.indexOf(each) === old.indexOf(block));
    return next && descriptionSign(block, next) >= 0
      ? { before: block, after: next, shape: 2, position: 1, meaning: 2, isOpposed: false, isGuess: false }
      : [];
  });
}

export function nameOf({ field }: FieldBlock): string {
  return field.name ?? "";
}

function parentOf(block: FieldBlock): string {
  return nameOf(block).slice(0, Math.max(0, nameOf(block).lastIndexOf(".")));
}

function weighParameter(
  before: FieldBlock,
  after: FieldBlock,
  lists: { old: readonly FieldBlock[]; now: readonly FieldBlock[] },
  clues: ParameterClues,
): Candidate<FieldBlock> {
  const rankIn = (list: readonly FieldBlock[], block: FieldBlock): number =>
    list.filter((each) => parentOf(each) === parentOf(block)).indexOf(block);
  const position = rankIn(lists.old, before) === rankIn(lists.now, after) ? 1 : 0;
  const [from, to] = [lastName(nameOf(before)), lastName(nameOf(after))];
  const name = nameLikeness(from, to);
  const fieldsIn = (list: readonly FieldBlock[], block: FieldBlock): string[] =>
    list.flatMap((each) => (parentOf(each) === nameOf(block) ? lastName(nameOf(each)) : []));
  const sharesFields = fieldsIn(lists.old, before).some((field) =>
    fieldsIn(lists.now, after).includes(field),
  );
  const [shape, description, use] = [
    typeSign(before, after, clues.renamed),
    descriptionSign(before, after),
    useSign(from, to, clues),
  ];
  const isBack =
    clues.former.some((rename) => rename.from === nameOf(after) && rename.to === nameOf(before)) &&
    mayBeSameParameter(before, after, clues.renamed);
  const meaning = description + (name > 0.5 ? 2 : name) + (sharesFields ? 3 : 0) + use + (isBack ? 10 : 0);
  // Authors reword a description when they rename its parameter. With the same type and place, that leaves a guess.
  const isReworded = description < 0 && use >= 0 && shape === SAME_TYPE && position === 1;
  return {
    before,
    after,
    shape,
    position,
    meaning: isReworded ? Math.max(0, meaning) : meaning,
    isOpposed: use < 0 || (description < 0 && !isReworded),
  };
}

/** Whether a parameter that has an old name may be the one that once had it: its type or its description is akin. */
export function mayBeSameParameter(
  before: FieldBlock,
  after: FieldBlock,
  renamed: ParameterClues["renamed"],
): boolean {
  const [type, description] = [typeSign(before, after, renamed), descriptionSign(before, after)];
  return description > 0 || type === SAME_TYPE || (type > 0 && description === 0);
}

function typeSign(
  { field: before }: FieldBlock,
  { field: after }: FieldBlock,
  renamed: ParameterClues["renamed"],
): number {
  const spell = (name: string): string => renamed.get(name) ?? name;
  const [old, now] = [before.type ?? "", after.type ?? ""];
  if (typeKey(old, spell) === typeKey(now)) return SAME_TYPE;
  const variants = splitType(now, "|").map((variant) => typeKey(variant));
  const tokensOf = (type: string): string[] => [...tokenize(type)].map(({ text }) => spell(text));
  const isAkin =
    splitType(old, "|").some((variant) => variants.includes(typeKey(variant, spell))) ||
    codeLikeness(tokensOf(old), tokensOf(now)) >= 0.5;
  return isAkin ? 1 : 0;
}

function descriptionSign(before: FieldBlock, after: FieldBlock): number {
  const [old, now] = [before.field.text, after.field.text];
  const [from, to] = [lastName(nameOf(before)), lastName(nameOf(after))];
  if (old === "" || now === "") return mentions(old, to) || mentions(now, `\`${from}\``) ? 2 : 0;
  const likeness = Math.max(
    likenessInMeaning(old, now),
    likenessInMeaning(withoutName(old, from), withoutName(now, to)),
  );
  if (old === now || likeness >= 0.8) return 4;
  if (likeness >= 0.4 || mentions(old, to)) return 3;
  return likeness > 0 ? 0 : -4;
}

/** Whether the body uses the new name as it did the old. */
function useSign(from: string, to: string, { bodies }: ParameterClues): number {
  const { before = [], now = [] } = bodies() ?? {};
  if (!before.includes(from) || now.length === 0) return 0;
  const usesOf = (tokens: readonly string[], name: string): string[] =>
    tokens
      .flatMap((token, index) =>
        token === name ? tokens.slice(Math.max(0, index - CONTEXT), index + CONTEXT + 1) : [],
      )
      .map((token) => (token === name ? "$" : token));
  if (before.map((token) => (token === from ? to : token)).join(" ") === now.join(" ")) return 6;
  // The body has not been brought up to date yet.
  if (now.some((token, index) => token === from && now[index - 1] !== ".")) return 0;
  const likeness = codeLikeness(usesOf(before, from), usesOf(now, to));
  if (likeness >= 0.8) return 3;
  return likeness >= 0.6 ? 0 : -2;
}
