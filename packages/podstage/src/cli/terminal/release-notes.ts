import { codeFence, codeSpan } from "@podstage/markdown";
import type { ApiChange, ApiChanges } from "@podstage/model";

/** The API's changes as Markdown for release notes. Empty when there are none. */
export function releaseNotes({ added, removed, changed }: ApiChanges): string {
  const several = new Set([...added, ...removed, ...changed].map(({ module }) => module)).size > 1;
  const item = ({ kind, name, formerName, module }: ApiChange): string =>
    `- ${kind} ${codeSpan(name)}${several ? ` in ${codeSpan(module)}` : ""}${formerName ? `, renamed from ${codeSpan(formerName)}` : ""}`;
  const section = (title: string, items: readonly string[], gap: string): string[] =>
    items.length === 0 ? [] : [`### ${title}\n\n${items.join(gap)}\n`];
  return [
    ...section("Added", added.map(item), "\n"),
    ...section(
      "Changed",
      changed.map((change) => item(change) + diffOf(change)),
      "\n\n",
    ),
    ...section("Removed", removed.map(item), "\n"),
  ].join("\n");
}

function diffOf({ before, after }: ApiChange): string {
  const only = (texts: readonly string[], others: readonly string[], sign: string): string[] =>
    texts.filter((text) => !others.includes(text)).map((text) => text.replace(/^/gm, `${sign} `));
  const lines = [...only(before, after, "-"), ...only(after, before, "+")];
  return lines.length === 0 ? "" : `\n\n${codeFence("diff", lines.join("\n")).replace(/^/gm, "  ")}`;
}
