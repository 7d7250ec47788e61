// Weighs whether an entry or a member that is gone, and one that is new, are the same.
import { lastName, livePath, remember, wordsInName, wordsOf } from "@podstage/model";
import { type EntryNode, fieldsOf } from "@podstage/stage-format";
import { tokenize } from "@podstage/tokenizer";
import { bodyOf } from "../nodes.ts";
import type { Subject } from "../subjects.ts";
import type { Sources } from "./bodies.ts";
import type { Evidence } from "./verdicts.ts";
import { codeLikeness, likenessInMeaning, mentions, nameLikeness, proseIn, withoutName } from "./wording.ts";

/** What is known of the rest of the change. */
export interface Circumstances {
  sources: Sources;
  /** The present name of each thing that is known to be renamed. */
  renamed: ReadonlyMap<string, string>;
  /** `Old New` for each name that gave way to another in the signature of something that kept its own. */
  replacedInUse: ReadonlySet<string>;
  /** The fresh version of an entry or a member of the base. */
  freshOf(node: EntryNode): EntryNode | undefined;
}

/** A body with fewer names and values than this could be any function's. */
const TELLING_BODY = 3;
/** The likeness of two such bodies that are the same. */
const TRIVIALLY_SAME = 0.75;
const PROOF = 8;
const TYPE_KINDS = ["interface", "type", "class", "enum"];
/** Words that say how something is declared, and not what it takes or gives. */
export const MODIFIERS = new Set(
  "function const let var static abstract readonly async public protected override declare get set".split(
    " ",
  ),
);

export function weigh(before: Subject, after: Subject, around: Circumstances): Evidence {
  if (!mayBecome(before.node, after.node)) return { shape: 0, position: 0, meaning: -PROOF, isOpposed: true };
  const shape = shapeSign(before.node, after.node, around.renamed);
  const signs = [
    commentSign(before.node, after.node),
    nameSign(before, after),
    membersSign(before, after),
    companySign(before, after, around),
    bodySign(bodyLikeness(before, after, around)),
  ];
  return {
    shape,
    position: positionSign(before, after, around),
    meaning: signs.reduce((sum, sign) => sum + sign),
    isOpposed: [shape, ...signs].some((sign) => sign < 0),
  };
}

/**
 * What speaks for something that has an old name being what once had it. The name itself shows nothing.
 * @param body - The likeness of their bodies, if that is known.
 */
export function weighReturn(
  before: EntryNode,
  after: EntryNode,
  renamed: Circumstances["renamed"],
  body?: number,
): number {
  // An orphan has only those members that have prose, and one overload that is as it was shows enough.
  const overloadsOf = (node: EntryNode): EntryNode[] =>
    node.signatures.map((signature) => ({ ...node, signatures: [signature], members: [] }));
  const shapes = overloadsOf(before).flatMap((old) =>
    overloadsOf(after).map((now) => shapeSign(old, now, renamed)),
  );
  const namesOf = ({ members }: EntryNode): string[] => members.map(({ name }) => name).filter(Boolean);
  const [old, now] = [namesOf(before), namesOf(after)];
  const share = old.filter((name) => now.includes(name)).length / Math.min(old.length, now.length);
  // A comment of a word or two is soon replaced.
  const isSlight = commentIn(before) !== "" && wordsOf(commentIn(before)).length < 3;
  const comment = Math.max(commentSign(before, after), isSlight ? 0 : -PROOF);
  const members = old.length === 0 || now.length === 0 ? 0 : share === 0 ? -3 : 4 * share;
  return (shapes.length > 0 ? Math.max(...shapes) : 1) + comment + members + bodySign(body);
}

/** Both comments count without the names, since a comment may change with the name or use that word by chance. */
export function commentLikeness(before: EntryNode, after: EntryNode): number | undefined {
  const [old, now] = [commentIn(before), commentIn(after)];
  if (old === "" || now === "") return undefined;
  const nameless = (text: string, { name }: EntryNode): string =>
    wordsOf(withoutName(text, lastName(name)))
      .filter(
        (word) => word !== "$$" && !wordsInName(name).some((part) => word === part || word === `${part}s`),
      )
      .join(" ");
  const [was, is] = [nameless(old, before), nameless(now, after)];
  return old === now || was === is ? 1 : Math.max(likenessInMeaning(old, now), likenessInMeaning(was, is));
}

/** From 0 to 1, or undefined if either body is unknown or empty. Only a telling body that is the same gives 1. */
export function bodyLikeness(
  before: Subject,
  after: Subject,
  { sources, renamed }: Circumstances,
): number | undefined {
  const now = sources.now(after);
  const old = now?.length ? sources.before(before) : undefined;
  if (!now || !old?.length) return undefined;
  const names = new Map([...renamed, [lastName(before.node.name), lastName(after.node.name)]]);
  const [was, is] = [parameterNames(before.node), parameterNames(after.node)];
  if (was.length === is.length)
    for (const [index, name] of was.entries()) if (!is.includes(name)) names.set(name, is[index] ?? name);
  return likenessOfBodies(old, now, names);
}

/** @param names - What the names in the old body may be now. */
export function likenessOfBodies(
  old: readonly string[] | undefined,
  now: readonly string[] | undefined,
  names: ReadonlyMap<string, string> = new Map(),
): number | undefined {
  if (!old?.length || !now?.length) return undefined;
  const likeness = Math.max(
    codeLikeness(old, now),
    codeLikeness(
      old.map((token) => names.get(token) ?? token),
      now,
    ),
  );
  return old.filter((token) => /^[\w$"'`]/.test(token)).length < TELLING_BODY
    ? Math.min(TRIVIALLY_SAME, likeness)
    : likeness;
}

/**
 * To take or give up a name that lives on, it takes the same comment or the same body. Siblings may have nearly the same
 * ones, so the pairs by name must not fit better.
 * @param namesakes - What had the name of `after`, and what has that of `before` now.
 */
export function outdoesNamesakes(
  before: Subject,
  after: Subject,
  { old, now }: Record<"old" | "now", Subject | undefined>,
  around: Circumstances,
): boolean {
  const likeness = (a: Subject | undefined, b: Subject | undefined): number =>
    (a && b && commentLikeness(a.node, b.node)) ?? 0;
  const own = likeness(before, after);
  const hasBody = (each: Subject | undefined): boolean =>
    each !== undefined && bodyLikeness(each, after, around) === 1;
  return (
    (own >= 0.9 && own >= likeness(before, now) && own > likeness(old, after)) ||
    (hasBody(before) && !hasBody(old))
  );
}

/** A value does not become a type, nor a constructor a method. */
function mayBecome(before: EntryNode, after: EntryNode): boolean {
  if (before.name === "" || after.name === "") return before.kind === after.kind;
  return TYPE_KINDS.includes(before.kind) === TYPE_KINDS.includes(after.kind) || before.name === after.name;
}

function bodySign(likeness: number | undefined): number {
  if (likeness === undefined) return 0;
  if (likeness === 1) return PROOF;
  if (likeness >= 0.8) return 4;
  if (likeness === TRIVIALLY_SAME) return 3;
  return likeness >= 0.6 ? 2 : -3;
}

function commentSign(before: EntryNode, after: EntryNode): number {
  // "Formerly `cut`."
  const isNamed =
    before.name !== after.name &&
    [`\`${before.name}\``, `{@link ${before.name}}`].some(
      (name) => commentIn(after).includes(name) && !commentIn(before).includes(name),
    );
  const likeness = commentLikeness(before, after);
  // A new comment on an old shape is more often that of something new.
  if (likeness === undefined) return isNamed ? 3 : -1.5 * Number(commentIn(after) !== "");
  if (likeness >= 0.8) return wordsOf(commentIn(before)).length >= 3 ? 4.75 : 3;
  if (likeness >= 0.55 || isNamed) return 2.5;
  return likeness >= 0.35 ? -1.5 : -4;
}

function nameSign({ node: before }: Subject, { node: after }: Subject): number {
  if (before.name === "") return 0;
  if (lastName(before.name) === lastName(after.name)) return 4;
  const likeness = nameLikeness(lastName(before.name), lastName(after.name));
  // Siblings such as `toUpper` and `toLower` share half of their names.
  return likeness > 0.6 ? 2 + likeness : likeness;
}

/** For entries, the members that they share. For members of different entries, those that their owners share. */
function membersSign(before: Subject, after: Subject): number {
  const namesIn = ({ node, owner }: Subject): Set<string> =>
    new Set((owner?.node ?? node).members.map(({ name }) => name).filter(Boolean));
  const [old, now] = [namesIn(before), namesIn(after)];
  const shared = [...old].filter((name) => now.has(name)).length;
  const share = shared === 0 ? 0 : (2 * shared) / (old.size + now.size);
  if (before.owner || after.owner) return before.node.name === after.node.name ? share : 0;
  if (Math.min(old.size, now.size) >= 2 && share < 0.3) return -3;
  return share * Math.min(4, shared + 0.5);
}

/** What else was renamed: the type in its users' signatures, its file, or a word of its name in another name. */
function companySign(before: Subject, after: Subject, { renamed, replacedInUse }: Circumstances): number {
  const [old, now] = [lastName(before.node.name), lastName(after.node.name)];
  if (old === now) return 0;
  const spelled = (name: string): string => wordsInName(name).join(" ");
  const fileOf = ({ page }: Subject): string => page.source.replace(/^.*\/|\..*$/g, "");
  const changes = [...renamed, [fileOf(before), fileOf(after)] as const].filter(
    ([from, to]) => from !== to && from !== "",
  );
  const isAlong = changes.some(
    ([from, to]) =>
      mentions(spelled(old), spelled(from)) &&
      spelled(old).replace(spelled(from), spelled(to)) === spelled(now),
  );
  return isAlong || replacedInUse.has(`${old} ${now}`) ? 3 : 0;
}

function shapeSign(before: EntryNode, after: EntryNode, renamed: Circumstances["renamed"]): number {
  const [old, now] = [shapeOf(before), shapeOf(after)];
  const likeness = Math.max(
    codeLikeness(old, now),
    codeLikeness(
      old.map((token) => renamed.get(token) ?? token),
      now,
    ),
  );
  // `f(): void` and `x: string` are too common to show much.
  if (likeness === 1) return before.members.length > 0 || parameterNames(before).length > 0 ? 2 : 1;
  if (likeness >= 0.6) return likeness - 0.35;
  return likeness >= 0.35 ? 0 : -1;
}

/** Whether it stands between the same neighbours. */
function positionSign(before: Subject, after: Subject, { freshOf }: Circumstances): number {
  const isSameList = before.owner
    ? freshOf(before.owner.node) === after.owner?.node
    : !after.owner && livePath(before.page.path) === after.page.path;
  if (!isSameList) return 0;
  const isBeside = (step: number): boolean => {
    const [old, now] = [before.siblings[before.index + step], after.siblings[after.index + step]];
    return old ? now !== undefined && freshOf(old) === now : now === undefined;
  };
  const isSameRank = before.index === after.index && before.siblings.length === after.siblings.length;
  return isSameRank || isBeside(-1) || isBeside(1) ? 1.25 : 0.25;
}

const shapes = new WeakMap<EntryNode, string[]>();
const comments = new WeakMap<EntryNode, string>();

/** The tokens of its signatures and its members', without its own name. */
export function shapeOf(entry: EntryNode): string[] {
  return remember(shapes, entry, () =>
    [entry, ...entry.members]
      .flatMap(({ signatures }) => signatures.flatMap(({ fence }) => [...tokenize(fence.code)]))
      .flatMap(({ text }) =>
        MODIFIERS.has(text) || text === "," ? [] : text === lastName(entry.name) ? "$" : text,
      ),
  );
}

function commentIn(entry: EntryNode): string {
  return remember(comments, entry, () =>
    proseIn(bodyOf(entry))
      .map(({ raw }) => raw)
      .join("\n"),
  );
}

function parameterNames(entry: EntryNode): string[] {
  return fieldsOf(bodyOf(entry), "param").flatMap(({ field: { name = "" } }) =>
    name.includes(".") ? [] : name,
  );
}
