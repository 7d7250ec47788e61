import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";

export const missingImage: Rule = {
  id: "missing-image",
  severity: "warning",
  summary: "An image's file does not exist.",
  *check({ brokenAddresses }: Context): Iterable<Report> {
    for (const address of brokenAddresses.filter(({ isImage }) => isImage)) {
      const { written, path } = address;
      const advice =
        path === written ? "Give the path or URL of one." : `Put it at ${path}, or correct the path.`;
      yield report(address, `there is no image \`${written}\`. ${advice}`, written);
    }
  },
};
