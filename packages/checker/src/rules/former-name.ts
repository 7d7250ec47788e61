import { docsOf, renamesIn } from "@podstage/model";
import type { Context } from "../context.ts";
import { maskCode } from "../reading/mask.ts";
import { overloadsOf } from "../reading/overloads.ts";
import { namedParams, parametersOf } from "../reading/parameters.ts";
import { spotIn } from "../reading/prose.ts";
import type { Subject } from "../reading/subjects.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const formerName: Rule = {
  id: "former-name",
  severity: "error",
  summary: "Prose still uses the name that a parameter had before.",
  *check({ prose, resolver }: Context): Iterable<Report> {
    const written = new Set(prose.flatMap(({ subject }) => subject ?? []));
    const renames = new Map([...written].map((subject) => [subject, formerNames(subject)]));
    for (const each of prose) {
      const former = each.subject && renames.get(each.subject);
      if (!former?.size) continue;
      const text = maskCode(each.passage.text, "keep");
      for (const { 1: name = "", index } of text.matchAll(/(?<!`)`([\w$]+)(?:[.[][^`]*)?`/g)) {
        const now = former.get(name);
        const paragraph =
          text
            .slice(text.lastIndexOf("\n\n", index) + 1)
            .trimStart()
            .split("\n\n", 1)[0] ?? "";
        const tellsHistory =
          /\b(?:formerly|previously|renamed|used to|was (?:called|named)|old name)\b/i.test(paragraph);
        if (now === undefined || tellsHistory || resolver.resolve(name, each.scope)) continue;
        yield report(
          spotIn(each, index),
          `parameter \`${name}\` of \`${each.subject?.label}\` is now \`${now}\`. Use the new name.`,
          name,
        );
      }
    }
  },
};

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
