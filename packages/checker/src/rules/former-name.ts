import { moduleOf } from "@podstage/catalog";
import { maskCode } from "@podstage/markdown";
import { type Address, type Entry, entryId, type FormerName, lastName, remember } from "@podstage/model";
import type { CheckInput } from "../input.ts";
import type { CheckedEntry } from "../reading/entries.ts";
import { locationIn, type Prose } from "../reading/prose.ts";
import { soleFunction } from "../reading/sentences.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

const HISTORY = /\b(?:formerly|previously|renamed|used to be|was (?:called|named)|old name|version \d)/i;

/** An entry or a member, with each former name of its parameters and today's. */
interface Renamed {
  checked: CheckedEntry;
  names: Map<string, string>;
}

const renamedEntries = new WeakMap<CheckInput, Renamed[]>();

export const formerName: Rule = {
  id: "former-name",
  severity: "error",
  summary: "Prose still uses the name that an entry, a member or a parameter had before.",
  check: (context: Context): Report[] => [...formerParameters(context), ...formerEntries(context)],
};

/** A member's name counts within its owner, or with its owner's name before it. */
function* formerEntries({ prose, resolver, input, signatureWords }: Context): Iterable<Report> {
  const labelOf = ({ name, owner }: Address): string =>
    owner ? `${lastName(owner.name)}.${name}` : lastName(name);
  const present = new Map(
    input.relocations
      .filter(({ was }) => was.name !== "")
      .map(({ was, now }) => [labelOf(was), labelOf(now)]),
  );
  for (const each of present.size > 0 ? prose : []) {
    const owner = each.checked?.item?.owner ?? each.checked?.item;
    for (const { 0: paragraph, index: start } of maskCode(each.passage.text, "keep").matchAll(
      /.+(?:\n.+)*/g,
    )) {
      for (const { 1: name = "", index } of HISTORY.test(paragraph)
        ? []
        : paragraph.matchAll(/(?<!`)`([\w$]+(?:[.#][\w$]+)?)(?:[(<][^`]*)?`/g)) {
        const now = present.get(name.replace("#", ".")) ?? present.get(`${owner?.name}.${name}`);
        if (
          now === undefined ||
          // A word that any signature still has may mean that.
          signatureWords().has(name) ||
          name in globalThis ||
          resolver.resolve(name, each.scope)
        )
          continue;
        const fix = {
          from: `\`${name}`,
          to: `\`${/[.#]/.test(name) ? now : now.replace(`${owner?.name}.`, "")}`,
        };
        yield {
          ...report(
            locationIn(each, start + index),
            `\`${name}\` is now \`${now}\`. Use the new name.`,
            name,
          ),
          fix,
        };
      }
    }
  }
}

function* formerParameters(context: Context): Iterable<Report> {
  const { prose, resolver, input } = context;
  const renamed = remember(renamedEntries, input, () => withRenamedParameters(context));
  for (const each of renamed.length > 0 ? prose : []) {
    const candidates = renamed.filter(({ checked }) => !each.checked || each.checked === checked);
    const paragraphs =
      candidates.length > 0 ? maskCode(each.passage.text, "keep").matchAll(/.+(?:\n.+)*/g) : [];
    for (const { 0: paragraph, index: start } of paragraphs) {
      const about = HISTORY.test(paragraph)
        ? []
        : candidates.filter(({ checked }) => isAbout(each, paragraph, checked));
      for (const { 1: name = "", index } of paragraph.matchAll(/(?<!`)`([\w$]+)(?:[.[][^`]*)?`/g)) {
        const owner = about.find(({ names }) => names.has(name));
        if (!owner || resolver.resolve(name, each.scope)) continue;
        const message = `parameter \`${name}\` of \`${owner.checked.label}\` is now \`${owner.names.get(name)}\`. Use the new name.`;
        yield {
          ...report(locationIn(each, start + index), message, name),
          fix: { from: `\`${name}`, to: `\`${owner.names.get(name)}` },
        };
      }
    }
  }
}

/** Outside its entry, a paragraph is about a function if it names it, or if the module has no other. */
function isAbout({ checked, scope }: Prose, paragraph: string, { item, entry }: CheckedEntry): boolean {
  if (checked) return true;
  if (!item || (scope && moduleOf(scope) !== item.module)) return false;
  const named = [...paragraph.matchAll(/(?:`|\{@link\w*\s+)([\w$]+)/g)].some(
    (match) => match[1] === entry.name,
  );
  return named || soleFunction(scope) === item;
}

/** Each former name of an entry's parameters with today's. One that a signature still uses in any way is left out. */
function namesOf(
  { fresh }: CheckedEntry,
  renames: ReadonlyMap<Entry | undefined, readonly FormerName[]>,
): Map<string, string> {
  const own = renames.get(fresh) ?? [];
  const code = own.length > 0 ? (fresh?.signatures.map(({ text }) => text) ?? []) : [];
  const inUse = new Set(code.join(" ").match(/[\w$]+/g));
  return new Map(own.flatMap(({ from, to }) => (inUse.has(from) ? [] : [[from, to]])));
}

function withRenamedParameters({ input, paths, pageAt }: Context): Renamed[] {
  const renames = new Map<Entry | undefined, FormerName[]>();
  for (const name of input.formerNames) {
    for (const owner of input.fresh(name.path)?.entries ?? [])
      for (const entry of [owner, ...owner.members])
        if (entryId(name.path, entry, entry === owner ? undefined : owner) === name.entry)
          remember(renames, entry, () => []).push(name);
  }
  // Until a sync has moved it, an entry may be on another page of stage2 than of stage1.
  const mayHaveSome = (path: string): boolean =>
    input.pending.has(path) || input.formerNames.some((name) => name.path === path);
  return (renames.size > 0 ? paths.filter(mayHaveSome) : [])
    .flatMap((path) => pageAt(path).entries)
    .map((checked) => ({ checked, names: namesOf(checked, renames) }))
    .filter(({ names }) => names.size > 0);
}
