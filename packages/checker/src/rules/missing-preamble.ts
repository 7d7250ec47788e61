import { remember } from "@podstage/model";
import type { ProjectContext } from "../context.ts";
import type { CheckedExample } from "../reading/examples.ts";
import { report } from "../report.ts";
import type { Report, Rule } from "../rule.ts";

const OFTEN = 3;

export const missingPreamble: Rule = {
  id: "missing-preamble",
  severity: "warning",
  summary: "Many examples use one name that none of them declares.",
  needsExamples: true,
  *checkProject({ examples, catalog }: ProjectContext): Iterable<Report> {
    const users = new Map<string, { example: CheckedExample; members: string[] }[]>();
    for (const example of examples)
      for (const { name, members } of example.placeholders)
        remember(users, name, () => []).push({ example, members });
    for (const [name, uses] of users) {
      const members = uses.flatMap((use) => use.members);
      const module = catalog.modules.find(
        ({ parent, exports }) =>
          !parent && members.filter((member) => exports.has(member)).length * 2 > members.length,
      );
      const [first] = uses;
      if (
        !first ||
        !/^[\w$]+$/.test(name) ||
        (uses.length < Math.max(OFTEN, examples.length / 10) && !(module && /^(?:[A-Z_]|[a-z]$)/.test(name)))
      )
        continue;
      const line = module ? `import * as ${name} from '${module.name.from}'` : `import { ${name} } from '…'`;
      const message = `\`${name}\` is not declared, so ${uses.length === 1 ? "this example is" : `${uses.length} examples are`} not checked in full. Add "check": { "preamble": ["${line}"] } to the config.`;
      yield { ...report(first.example, message), key: name };
    }
  },
};
