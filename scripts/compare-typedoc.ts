// Checks that podstage documents all that TypeDoc does, and that what it prints is sound.
//
//   npx tsx scripts/compare-typedoc.ts                          rxjs, zod and effect
//   npx tsx scripts/compare-typedoc.ts name@1.2.3:src/main.ts   any package on npm, from that entry point
//
// With --verbose it lists the explained differences too. It exits 1 if a difference has no explanation.
import { rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { extract } from "@podstage/extractor";
import { parsePage, printPage } from "@podstage/stage-format";
import { compare } from "./compare-typedoc/compare.ts";
import { explainer } from "./compare-typedoc/explanations.ts";
import { unparsable } from "./compare-typedoc/parse-check.ts";
import type { Difference } from "./compare-typedoc/tally.ts";
import { makeProject, runTypeDoc, TSCONFIG } from "./compare-typedoc/typedoc.ts";
import { LIBRARIES } from "./libraries.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { verbose: { type: "boolean" } },
});
const specs =
  positionals.length > 0 ? positionals : Object.entries(LIBRARIES).map((library) => library.join("@"));
const faults = specs.map(check).reduce((sum, count) => sum + count);
process.exitCode = faults === 0 ? 0 : 1;

/** Reports on one library, and returns the number of faults. */
function check(argument: string): number {
  const [spec = "", entry = "src/index.ts"] = argument.split(":");
  const root = makeProject(spec, entry);
  try {
    const { pages } = extract({ root, entries: [entry], tsconfig: TSCONFIG });
    const { counts, differences } = compare(runTypeDoc(spec, root, entry), pages);
    const { checked, failures } = unparsable(pages);
    const unstable = pages.filter(
      (page) => printPage(parsePage(printPage(page), page.path)) !== printPage(page),
    );

    console.log(`\n${spec}`);
    console.table(counts);
    const explain = explainer(root);
    const reasons = new Map<string | undefined, Difference[]>();
    for (const difference of differences) {
      const reason = explain(difference);
      if (!reasons.has(reason)) reasons.set(reason, []);
      reasons.get(reason)?.push(difference);
    }
    for (const [reason, group] of reasons) {
      console.log(`${group.length} ${reason ?? "UNEXPLAINED"}`);
      if (reason && !values.verbose) continue;
      for (const { what, path, detail } of group)
        console.log(`    ${what} ${path} ${JSON.stringify(detail.slice(0, 100))}`);
    }
    console.log(`${checked - failures.length} of ${checked} signatures and types parse`);
    for (const failure of failures) console.log(`    ${failure}`);
    console.log(`${pages.length - unstable.length} of ${pages.length} pages survive parse and print`);
    for (const { path } of unstable) console.log(`    ${path}`);
    return (reasons.get(undefined)?.length ?? 0) + failures.length + unstable.length;
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
