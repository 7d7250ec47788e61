import type { Context } from "../context.ts";
import { addressesOf, isInProject } from "../reading/addresses.ts";
import { type Report, type Rule, report } from "../rule.ts";

export const missingImage: Rule = {
  id: "missing-image",
  severity: "warning",
  summary: "An image's file does not exist.",
  *check(context: Context): Iterable<Report> {
    for (const address of addressesOf(context)) {
      const { written, paths, isImage } = address;
      if (isImage && (written === "" || !paths.some((path) => isInProject(context, path))))
        yield report(
          address,
          `there is no image \`${written}\`. Put it at ${paths[0]}, or correct the path.`,
          written,
        );
    }
  },
};
