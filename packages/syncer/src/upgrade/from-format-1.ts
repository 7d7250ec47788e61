// The first sync over a base in stage format 1. What podstage itself now extracts differently is no change to the API, so it
// is not reported. Whatever else differs is the source's doing, and is marked as ever.

import { FACT_TAGS, lastName } from "@podstage/model";
import { type Block, type EntryNode, fieldsOf, formatOf } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { type Clue, pairsOf, pairUp, type Versions } from "../match/align.ts";
import { MEMBER_CLUES } from "../match/entries.ts";
import { proseIn } from "../match/wording.ts";
import { bodyOf, codeOf, isInherited } from "../nodes.ts";
import { handWritten } from "../prose/merge-prose.ts";
import { pageOf, type Stages } from "../stages.ts";

/** `type State<T> = StateType<T>` */
const BARE_ALIAS = /^type \w+(?:<.*>)? = [\w.]+(?:<[^=]*>)?$/s;
const JAVASCRIPT = /\.[cm]?jsx?$/;

/** Gives the entries and members that are not to be reported. */
export function upgradeFromFormat1(
  stages: Stages,
  entries: readonly Versions<EntryNode>[],
  baseEntries: readonly EntryNode[],
  memberClues: readonly Clue<EntryNode>[],
): Set<EntryNode> {
  const unreported = new Set<EntryNode>();
  const isOld = (entry: EntryNode): boolean =>
    [pageOf(stages, entry)].some((page) => page && formatOf(page) < 2);
  if (!baseEntries.some(isOld)) return unreported;
  const unexported = new Set(
    entries.filter(({ fresh }) => fresh.exports.length === 0).map(({ fresh }) => lastName(fresh.name)),
  );
  // A framework's stand-in for a component's file was filed under the framework.
  for (const entry of baseEntries)
    if (
      isPrivate(entry) ||
      /^node_modules\/(?:svelte|vue|vite|astro)\//.test(pageOf(stages, entry)?.source ?? "")
    )
      unreported.add(entry);
  for (const versions of entries) {
    const { fresh, previous } = versions;
    if (!previous && fresh.exports.length === 0) unreported.add(fresh);
    if (!previous || !isOld(previous)) continue;
    const isScript = JAVASCRIPT.test(pageOf(stages, fresh)?.source ?? "");
    const isAsBefore = (before: EntryNode, after: EntryNode): boolean =>
      (isScript && isReadAnew(before, after)) ||
      isPrintedAnew(before, after, new Set([...unexported, lastName(fresh.name)]));
    if (isScript && previous.kind === "function" && fresh.kind === "class")
      moveParametersToConstructor(versions);
    // An alias that only passed on another file's type has given way to that type.
    const isPassedOn =
      pageOf(stages, previous)?.source !== pageOf(stages, fresh)?.source && BARE_ALIAS.test(codeOf(previous));
    if (isPassedOn || isAsBefore(previous, fresh)) unreported.add(fresh);
    if (fieldsOf(fresh.body, "typeOnly").length > 0) raiseUncallableProse(versions);
    const hasNewSources =
      isScript || (unreported.has(fresh) && !["class", "interface", "enum"].includes(previous.kind));
    const pairs = pairUp(fresh.members, previous.members, memberClues);
    for (const member of fresh.members) {
      const before = pairs.get(member);
      const isUnreported = before
        ? isInherited(before) || isInherited(member) || isAsBefore(before, member)
        : hasNewSources || member.kind === "event";
      if (isUnreported) unreported.add(member);
    }
    const hidesConstructor = [previous, ...previous.members].some(
      (node) => fieldsOf(bodyOf(node), "hideconstructor").length > 0,
    );
    for (const member of previous.members.filter((each) => ![...pairs.values()].includes(each)))
      if (isPrivate(member) || isInherited(member) || (hidesConstructor && member.kind === "constructor"))
        unreported.add(member);
  }
  return unreported;
}

function isPrivate(entry: EntryNode): boolean {
  return fieldsOf(bodyOf(entry), "access").some(({ field }) => field.text === "private");
}

/** A constructor function is a class now, and the Closure Compiler's function and rest types are understood. */
function isReadAnew(before: EntryNode, after: EntryNode): boolean {
  const gainedRest = !codeOf(before).includes("...") && codeOf(after).includes("...");
  return before.kind !== after.kind || /: function\b/i.test(codeOf(before)) || gainedRest;
}

/** @param names - Those that may stand in place of others: of types that were imported under an alias, and of components. */
function isPrintedAnew(before: EntryNode, after: EntryNode, names: ReadonlySet<string>): boolean {
  const [old, now] = [codeOf(before), codeOf(after)];
  if (old === now || now.endsWith("DefineComponent</* … */>")) return true;
  const tokensOf = (code: string): string[] =>
    codeKey(code.replace(/^(?:protected |readonly )+/gm, "")).split(" ");
  const [was, is] = [tokensOf(old), tokensOf(now)];
  if (was.length === is.length) return is.every((token, index) => token === was[index] || names.has(token));
  // An inferred object type has lost its private members.
  const parametersOf = (entry: EntryNode): string =>
    fieldsOf(bodyOf(entry), "param")
      .flatMap(({ field: { name = "" } }) => (name.includes(".") ? [] : name))
      .join();
  const rest = was.values();
  const isPartOfOld = is.every((token) => {
    for (let next = rest.next(); !next.done; next = rest.next()) if (next.value === token) return true;
    return false;
  });
  return (
    old.includes("{") &&
    !["type", "interface"].includes(before.kind) &&
    isPartOfOld &&
    parametersOf(before) === parametersOf(after)
  );
}

/** The parameters of a constructor function, with their prose, belong to its class's constructor. */
function moveParametersToConstructor({ fresh, base, edited }: Versions<EntryNode>): void {
  const made = fresh.members.find(({ kind }) => kind === "constructor");
  const [{ fence } = {}] = made?.signatures ?? [];
  for (const entry of [base, edited]) {
    const [signature] = entry?.signatures ?? [];
    if (!entry || !signature || !made || !fence) continue;
    const facts: Block[] = fieldsOf(signature.body).filter(({ field }) => FACT_TAGS.includes(field.tag));
    signature.body = signature.body.filter((block) => !facts.includes(block));
    entry.members.unshift({
      ...made,
      heading: { ...made.heading },
      body: [],
      signatures: [{ fence: { ...fence }, body: facts }],
    });
  }
}

/** Where only a class's type is exported, its constructor and statics are not published. What people wrote there goes to the class. */
function raiseUncallableProse({ base, edited }: Versions<EntryNode>): void {
  const [target] = edited?.signatures ?? [];
  for (const pair of pairsOf(edited?.members ?? [], base?.members ?? [], MEMBER_CLUES)) {
    if (!target || !(pair.edited.static || pair.edited.kind === "constructor")) continue;
    const known = proseIn(pair.base ? bodyOf(pair.base) : []);
    for (const node of [pair.edited, ...pair.edited.signatures]) {
      const written = handWritten(proseIn(node.body), known);
      node.body = node.body.filter((block) => !written.includes(block));
      target.body.push(...written);
    }
  }
}
