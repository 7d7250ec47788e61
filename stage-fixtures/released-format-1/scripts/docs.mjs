import { build, check, extract, PodstageError, render, sync } from "podstage";

const steps = [];
const extracted = await extract({ cache: false });
const previewed = await sync({ dryRun: true });
const built = await build({ formats: ["markdown"], onProgress: (step) => steps.push(step) });
const rendered = await render({ formats: ["json"] });
const checked = await check({ rules: ["review-mark"], baseline: false });
const refused = await build({ entries: ["src/none.ts"] }).catch((error) => error instanceof PodstageError);

console.log(
  JSON.stringify({
    warnings: extracted.findings.length,
    changes: previewed.changes,
    built: [built.ok, built.sync.findings.map(({ rule }) => rule), Array.isArray(built.render.written)],
    rendered: [rendered.ok, rendered.removed],
    checked: checked.findings.map(({ rule, severity, file }) => [rule, severity, file]),
    coverage: typeof checked.coverage.percent,
    heardProgress: steps.length > 0,
    refused,
  }),
);
