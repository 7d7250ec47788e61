// The first sync over pages in stage format 1 or 2. The facts that format 3 corrects are no change to the API, so they are
// neither reported nor marked. Whatever else differs is the source's doing.
import { escapeRegExp, pathSteps } from "@podstage/model";
import { type EntryNode, fieldsOf, formatOf, type SignatureNode } from "@podstage/stage-format";
import { codeKey, replaceNames } from "@podstage/tokenizer";
import { type Clue, pairUp, type Versions } from "../match/align.ts";
import { isInherited } from "../nodes.ts";
import { pageOf, type Stages } from "../stages.ts";
import { raiseSourceTags, raiseWrittenTags } from "./overload-tags.ts";

/** A name, or a union or an array of some, as `codeKey` spells it. */
const ANY_NAME = String.raw`(?:typeof |unique )?\S+(?: \| \S+| \[ \])*`;
const IMPORT_TYPE = /\bimport\("[^"]*"\)\./g;

interface Circumstances {
  /** What is already known to be no change to the API. */
  known: readonly EntryNode[];
  memberClues: readonly Clue<EntryNode>[];
  /** Whether the sources were read with settings that format 2 passed over, so that any fact may differ from its. */
  hasNewSettings: boolean;
}

/** Gives the entries and members that are not to be reported, the known ones among them. */
export function upgradeFromFormat2(
  stages: Stages,
  entries: readonly Versions<EntryNode>[],
  { known, memberClues, hasNewSettings }: Circumstances,
): Set<EntryNode> {
  const unreported = new Set(known);
  const isOld = (entry: EntryNode | undefined): entry is EntryNode => {
    const page = pageOf(stages, entry);
    return page !== undefined && formatOf(page) < 3;
  };
  // An orphan is not upgraded until it returns.
  const hasOldBase = entries.some(({ previous }) => isOld(previous));
  for (const { fresh, previous, base, edited } of entries) {
    if (hasOldBase && !previous && fresh.exports.length === 0) unreported.add(fresh);
    if (isOld(base)) raiseSourceTags(fresh, base, edited, memberClues);
    if (isOld(edited)) raiseWrittenTags(edited, base);
    if (!isOld(previous)) continue;
    previous.exports = previous.exports.map(
      (name) =>
        fresh.exports.find((each) => each.name === name.name && isCompleted(name.from, each.from)) ?? name,
    );
    const stated = fieldsOf(fresh.body, "nameFrom").map(
      ({ field }) => [field.name ?? "", field.type ?? ""] as const,
    );
    const isScript = /\.[cm]?jsx?$/.test(pageOf(stages, fresh)?.source ?? "");
    const isCorrected = (before: EntryNode, after: EntryNode): boolean =>
      before.signatures.length === after.signatures.length &&
      after.signatures.every((now, index) => {
        const old = before.signatures[index] ?? now;
        const isSameCode = isRespelled(old.fence.code, now.fence.code, new Map(stated), isScript);
        return (isSameCode || (hasNewSettings && hasSameParameters(old, now))) && !hasNewValue(old, now);
      });
    if (isCorrected(previous, fresh)) unreported.add(fresh);
    // What the checker works out for an alias or a constant has a heading only where it needs one.
    const isComputed = unreported.has(fresh) && !["class", "interface", "enum"].includes(fresh.kind);
    const pairs = pairUp(fresh.members, previous.members, memberClues);
    for (const member of fresh.members) {
      const before = pairs.get(member);
      const isListed =
        isInherited(member) ||
        pathSteps(member.name).length > 1 ||
        (isComputed && (fresh.kind === "type" || !before));
      if (isListed || (before && isCorrected(before, member))) unreported.add(member);
    }
    const kept = new Set(pairs.values());
    for (const member of previous.members)
      if (!kept.has(member) && (isInherited(member) || (isComputed && fresh.kind === "type")))
        unreported.add(member);
  }
  return unreported;
}

/** Whether an import path has only gained the extension that it lacked. */
function isCompleted(old: string, now: string): boolean {
  return now.startsWith(old) && /^(?:\/index)?\.[cm]?[jt]sx?$/.test(now.slice(old.length));
}

/**
 * Whether two signatures differ only in how they name things.
 * @param stated - The source of each name that the new one gives one for.
 */
function isRespelled(
  old: string,
  now: string,
  stated: ReadonlyMap<string, string>,
  isScript: boolean,
): boolean {
  if (old === now) return true;
  const plain = (code: string): string =>
    replaceNames(code.replace(IMPORT_TYPE, ""), ({ text }) =>
      (stated.get(text)?.split("!")[1] ?? text).replace(/^.*\.|_\d+$/g, ""),
    );
  const [was, is] = [plain(old), plain(now)];
  // The old one had no name for a unique symbol, and in JavaScript it had `any` or the first word for a name path.
  const gaps = isScript ? /\bunique symbol\b|\b(?:any|module|external)\b/ : /\bunique symbol\b/;
  const pattern = codeKey(was).split(gaps).map(escapeRegExp).join(ANY_NAME);
  return new RegExp(`^${pattern}$`).test(codeKey(is));
}

/** A parameter that was inferred through an import which led nowhere was `any`. */
function hasSameParameters(old: SignatureNode, now: SignatureNode): boolean {
  const [was, is] = [old, now].map(({ body }) =>
    fieldsOf(body, "param")
      .map(({ field }) => field)
      .filter(({ name }) => !name?.includes(".")),
  );
  return (
    was?.length === is?.length &&
    (was ?? []).every(
      ({ name, type }, index) => name === is?.[index]?.name && (type === "any" || type === is?.[index]?.type),
    )
  );
}

/** Whether a default that the old one had is another now. One that it lacked may only have been found. */
function hasNewValue(old: SignatureNode, now: SignatureNode): boolean {
  const valuesOf = ({ body }: SignatureNode): Map<string, string | undefined> =>
    new Map(
      fieldsOf(body).map(({ field: { tag, name = "", text, default: value } }) =>
        tag === "default" || tag === "initialValue"
          ? [tag, name + text]
          : [`${tag} ${name}`, tag === "param" ? value : undefined],
      ),
    );
  const values = valuesOf(now);
  return [...valuesOf(old)].some(
    ([key, value]) => value !== undefined && codeKey(value) !== codeKey(values.get(key) ?? ""),
  );
}
