import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

export const brokenAnchor: Rule = {
  id: "broken-anchor",
  severity: "error",
  summary: "A link's #fragment names no heading or entry on the page.",
  *check({ brokenAddresses }: Context): Iterable<Report> {
    for (const address of brokenAddresses.filter(({ cause, isImage }) => cause === "anchor" && !isImage)) {
      const { path, fragment = "", anchors = [], written } = address;
      const advice =
        didYouMean(fragment, anchors, "#") || " Correct it, or link to an entry with `{@link name}`.";
      const message = `${written.startsWith("#") ? "this page" : path} has no anchor \`#${fragment}\`.${advice}`;
      yield report(address, message, written);
    }
  },
};
