import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const notExported: Rule = {
  id: "not-exported",
  severity: "error",
  summary: "An entry is about something that the sources do not export.",
  *check({ entries, allFresh }: Context): Iterable<Report> {
    for (const checked of entries) {
      const { entry, owner, fresh, label } = checked;
      // stage1 has no heading for what an entry inherits.
      const isInherited = checked.origin !== undefined || (entry.inherited && owner?.fresh?.membersFrom);
      if (fresh || isInherited || (owner && !owner.fresh)) continue;
      const others =
        owner?.fresh?.members ??
        allFresh()
          .flatMap(({ entries }) => entries)
          .filter(({ exports }) => exports.some(({ from }) => from === entry.exports[0]?.from));
      const counterpart = others.find(({ name, kind }) => name === entry.name && kind !== entry.kind);
      const cause = owner
        ? `\`${owner.label}\` has no such public ${entry.kind}`
        : `the sources export no such ${entry.kind}`;
      const hint = counterpart
        ? ` It is a ${counterpart.kind} there.`
        : didYouMean(
            entry.name,
            others.map(({ name }) => name),
          );
      const message = `\`${label}\` has an entry, but ${cause}.${hint} Run \`podstage sync\`, which keeps its prose, or delete the entry.`;
      yield report(checked, message);
    }
  },
};
