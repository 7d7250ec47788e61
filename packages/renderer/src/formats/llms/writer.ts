import { escapeText, stringifyInline } from "@podstage/markdown";
import { builtIns } from "../../generated/llms.ts";
import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";
import { loadTemplates, raw } from "../../templates/engine.ts";
import { summaryOf } from "../../view/index-view.ts";
import { pageView, siteView } from "../../view/page-view.ts";
import { summarize } from "../../view/prose.ts";
import type { Link, Prose } from "../../view/types.ts";
import { flavorOf } from "../markdown/flavors.ts";
import { hasTwins } from "./twins.ts";

type Options = Handlebars.HelperOptions;

/** An index for language models, as llmstxt.org describes it: a title, a summary, and flat lists of links. */
async function writeLlms(publication: Publication, folder: "stage3" | "html"): Promise<string> {
  const templates = await loadTemplates(builtIns, publication.input.templates, escapeText);
  const site = siteView(publication);
  const listsTwins = folder === "html" && hasTwins(publication);
  const pagesOf = (kind: "guide" | "module"): object[] =>
    publication.layout.topics
      .filter((topic) => topic.kind === kind)
      .map((topic) => ({
        title: topic.title,
        link: { page: topic.path, anchor: "" },
        summary: topic.kind === "module" ? summaryOf(topic.module) : pageView(publication, topic).summary,
      }));
  const text = templates.fill(
    "layout",
    {
      ...{ site, guides: pagesOf("guide"), modules: pagesOf("module") },
      readme: listsTwins && publication.input.readme?.trim() ? site.home : null,
      full: listsTwins ? `${site.url}llms-full.txt` : "",
    },
    {
      href: ({ page }: Link) =>
        raw(
          folder === "html"
            ? `${site.url}${encodeURI(page)}.html${listsTwins ? ".md" : ""}`
            : `${encodeURI(flavorOf(publication.input).pathOf(page))}.md`,
        ),
      summary: (prose: Prose | null, { hash }: Options) => {
        const sentence = prose ? stringifyInline(summarize(publication, prose)) : "";
        return raw(sentence && (hash.lead ?? "") + sentence);
      },
    },
  );
  return `${text.trimEnd()}\n`;
}

/** llms.txt, which lists the Markdown beside it. */
export function planLlms(publication: Publication, folder: "stage3" | "html"): Output {
  return {
    path: `${folder}/llms.txt`,
    key: publication.keyOfContents() + publication.keyFor([...publication.guides, "readme"]),
    render: () => writeLlms(publication, folder),
  };
}
