import type { BrokenAddress } from "../reading/addresses.ts";
import { isPublished } from "../reading/files.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenLink: Rule = {
  id: "broken-link",
  severity: "error",
  summary: "A link leads to no page or file.",
  check: (context: Context): Report[] =>
    context.brokenAddresses
      .filter(({ cause, isImage }) => (cause === "missing" || cause === "unpublished") && !isImage)
      .map((address) => report(address, explain(address, context), address.written)),
};

function explain({ written, cause, path }: BrokenAddress, { input }: Context): string {
  const lead = `the link to \`${written}\``;
  if (written === "") return "this link has no address. Give it one.";
  const { stage2 } = input;
  const pages = input.pages
    .filter((page) => !page.package && isPublished(page))
    .map(({ path }) => `/${path}`);
  const advice =
    didYouMean(path.slice(stage2.length), pages, stage2) || " Correct the path, or give a full URL.";
  return `${lead} leads nowhere: ${cause === "unpublished" ? `${path} is not published` : `the project has no ${path}`}.${advice}`;
}
