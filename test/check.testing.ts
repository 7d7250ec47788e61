// Projects with a guide full of examples, and what `podstage check` finds in them.
import { preparedProject } from "./project.testing.ts";

export const GUIDE = "docs/stage2/guide.md";

export const SUM = "/** Returns the sum. */\nexport const sum = (a: number, b: number): number => a + b;\n";

export function fence(code, info = "ts") {
  return `\`\`\`${info}\n${code}\n\`\`\`\n`;
}

/** A project whose docs are in sync. */
export function syncedProject(files = {}) {
  return preparedProject({ "src/index.ts": SUM, ...files }, ({ ok }) => ok("sync"));
}

export function findings(project, ...flags) {
  const result = project.call("check", "--reporter", "json", ...flags);
  if (result.status > 1) throw new Error(result.output);
  return JSON.parse(result.stdout);
}

/** Checks examples, given by name as fences, in one run. Gives each one's findings, with lines counted in its code. */
export function tryFences(project, fences) {
  const starts = [];
  let text = "# Guide\n";
  for (const [name, block] of Object.entries(fences)) {
    starts.push([name, text.split("\n").length + 1]);
    text += `\n${block}`;
  }
  project.write({ [GUIDE]: text });
  const results = Object.fromEntries(starts.map(([name]) => [name, []]));
  for (const { file, line, rule, message } of findings(project, "--examples")) {
    const [name, start] = starts.findLast(([, first]) => first <= line) ?? [];
    if (file === GUIDE) results[name].push(`${line - start} ${rule}: ${message}`);
  }
  return results;
}

/** The names of the examples that have findings, with those findings. */
export function failing(results) {
  return Object.fromEntries(Object.entries(results).filter(([, found]) => found.length > 0));
}
