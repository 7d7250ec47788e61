import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const plainTextLink: Rule = {
  id: "plain-text-link",
  severity: "warning",
  summary: "A link is published as plain text, though it is not broken.",
  *check({ brokenAddresses }: Context): Iterable<Report> {
    for (const address of brokenAddresses.filter(({ isImage }) => !isImage)) {
      const { cause, path, written } = address;
      const lead = `the link to \`${written}\` is published as plain text, as`;
      const unhosted = `${lead} ${path} has no web address. Set "repository" in package.json, or give a full URL.`;
      if (cause === "unhosted") yield report(address, unhosted, written);
      if (cause === "scheme") yield report(address, `${lead} its kind of URL is not allowed.`, written);
    }
  },
};
