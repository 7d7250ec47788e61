import { docsOf, moduleOf, renamesIn } from "@podstage/model";
import type { Context } from "../context.ts";
import { maskCode } from "../reading/mask.ts";
import { overloadsOf } from "../reading/overloads.ts";
import { namedParams, parametersOf } from "../reading/parameters.ts";
import { type Prose, spotIn } from "../reading/prose.ts";
import { soleFunction } from "../reading/sentences.ts";
import type { Subject } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

const HISTORY = /\b(?:formerly|previously|renamed|used to be|was (?:called|named)|old name|version \d)/i;

export const formerName: Rule = {
  id: "former-name",
  severity: "error",
  summary: "Prose still uses the name that a parameter had before.",
  *check({ prose, subjects, resolver }: Context): Iterable<Report> {
    const renamed = subjects
      .map((subject) => ({ subject, names: formerNames(subject) }))
      .filter(({ names }) => names.size > 0);
    for (const each of renamed.length > 0 ? prose : []) {
      const candidates = renamed.filter(({ subject }) => !each.subject || each.subject === subject);
      const paragraphs =
        candidates.length > 0 ? maskCode(each.passage.text, "keep").matchAll(/.+(?:\n.+)*/g) : [];
      for (const { 0: paragraph, index: start } of paragraphs) {
        const about = HISTORY.test(paragraph)
          ? []
          : candidates.filter(({ subject }) => isAbout(each, paragraph, subject));
        for (const { 1: name = "", index } of paragraph.matchAll(/(?<!`)`([\w$]+)(?:[.[][^`]*)?`/g)) {
          const owner = about.find(({ names }) => names.has(name));
          if (!owner || resolver.resolve(name, each.scope)) continue;
          const message = `parameter \`${name}\` of \`${owner.subject.label}\` is now \`${owner.names.get(name)}\`. Use the new name.`;
          yield report(spotIn(each, start + index), message, name);
        }
      }
    }
  },
};

/** Outside its entry, a paragraph is about a function if it names it, or if the module has no other. */
function isAbout({ subject, scope }: Prose, paragraph: string, { item, entry }: Subject): boolean {
  if (subject) return true;
  if (!item || (scope && moduleOf(scope) !== item.module)) return false;
  const named = [...paragraph.matchAll(/(?:`|\{@link\w*\s+)([\w$]+)/g)].some(
    (match) => match[1] === entry.name,
  );
  return named || soleFunction(scope) === item;
}

/** Each former name with today's. A review mark records it; before a sync, stage2 still has it in the new one's place. */
function formerNames(subject: Subject): Map<string, string> {
  const marks = docsOf(subject.entry).flatMap(({ fields }) => fields.filter(({ tag }) => tag === "review"));
  const renames = marks.flatMap(({ text }) => renamesIn(text));
  for (const { signature, fresh } of overloadsOf(subject)) {
    const [old, now] = [parametersOf(signature.doc), parametersOf(fresh.doc)];
    for (const [index, { name: from = "", type }] of old.entries()) {
      const next = old.length === now.length ? now[index] : undefined;
      if (next?.name && next.type === type && !old.some(({ name }) => name === next.name))
        renames.push({ from, to: next.name });
    }
  }
  if (renames.length === 0 || !subject.fresh) return new Map();
  const inUse = new Set(
    subject.fresh.signatures
      .flatMap(({ text, doc }) => [text, ...namedParams(doc).map(({ name }) => name)])
      .join(" ")
      .match(/[\w$]+/g),
  );
  const latest = (index: number, name: string): string =>
    renames.slice(index + 1).reduce((current, { from, to }) => (from === current ? to : current), name);
  return new Map(
    renames.flatMap(({ from, to }, index) => (inUse.has(from) ? [] : [[from, latest(index, to)]])),
  );
}
