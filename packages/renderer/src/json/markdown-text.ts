import { isUrl, replaceLinks, withoutHtmlComments } from "@podstage/model";
import { codeSpan } from "../markdown/quick-stringify.ts";
import { labelOf } from "../prose/link-label.ts";
import type { Publication } from "../publication/publication.ts";
import type { Link, Prose } from "../view/types.ts";

/** A place in the Markdown documents, from stage3. */
export function urlOf({ page, anchor }: Link): string {
  return encodeURI(`${page}.md${anchor && `#${anchor}`}`);
}

/** Prose as its author wrote it, but without comments, and with links that work from stage3. Nothing is parsed. */
export function markdownText(publication: Publication, markdown: string, context: Prose["context"]): string {
  const { resolver, layout } = publication;
  return replaceLinks(readdressed(publication, withoutHtmlComments(markdown), context), (link) => {
    const { type, value } = labelOf(link);
    const label = type === "inlineCode" ? codeSpan(value) : value.replace(/[[\]<\\]/g, "\\$&");
    if (isUrl(link.target)) return `[${label}](${link.target.replace(/[()<>]/g, "\\$&")})`;
    const target = resolver.resolve(link.target, context.scope);
    return target ? `[${label}](${urlOf(layout.linkTo(target))})` : label;
  });
}

function readdressed({ addresses }: Publication, markdown: string, { file }: Prose["context"]): string {
  const destinations = file && addresses.in(file);
  if (!destinations || destinations.size === 0) return markdown;
  return markdown.replace(
    /(\][(:][ \t]*<?|\b(?:src|href)=["'])((?<=<)[^<>\n]+|[^\s()<>"']+)/g,
    (whole, before: string, address: string) => {
      const destination = destinations.get(address);
      if (!destination) return whole;
      if (destination.kind === "page") return before + urlOf(destination.link);
      return before + (destination.kind === "web" ? destination.url : encodeURI(destination.path));
    },
  );
}
