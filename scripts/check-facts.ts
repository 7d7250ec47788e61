// Has the compiler judge the facts that a project publishes. It exits 1 if any is false.
//   podstage build --format json && npx tsx scripts/check-facts.ts FOLDER [--unchecked]
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkFacts, tableOf } from "./check-facts/check.ts";

const { values, positionals } = parseArgs({
  options: { unchecked: { type: "boolean" } },
  allowPositionals: true,
});
const root = resolve(positionals[0] ?? ".");
const verdicts = checkFacts(root);
for (const { verdict, about, reason } of verdicts)
  if (verdict === "false" || (values.unchecked && verdict === "unchecked"))
    console.log(`${verdict}: ${about}: ${reason}`);
console.log(tableOf([[root, verdicts]]));
process.exitCode = Number(verdicts.some(({ verdict }) => verdict === "false"));
