import { once } from "@podstage/model";
import type { Output } from "../../input.ts";
import { pageOutputs } from "../../publication/page-outputs.ts";
import type { Publication } from "../../publication/publication.ts";
import { contentsView, pageView } from "../../view/page-view.ts";

/** A Markdown file for each page, an index of them, and their images. */
export function planMarkdown(publication: Publication): Output[] {
  const writer = once(async () => (await import("./writer.ts")).markdownWriter(publication));
  return [
    {
      path: "stage3/index.md",
      key: publication.keyOfContents(),
      render: async () => (await writer())(contentsView(publication, "index")),
    },
    ...pageOutputs(
      publication,
      (page) => `stage3/${page}.md`,
      async (topic) => (await writer())(pageView(publication, topic)),
    ),
    ...publication.media("stage3"),
  ];
}
