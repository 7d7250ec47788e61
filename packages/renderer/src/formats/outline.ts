import { linkName } from "@podstage/catalog";
import { escapeText } from "@podstage/markdown";
import type { Target } from "@podstage/model";
import type { RenderInput } from "../input.ts";
import { contentOf } from "../publication/content.ts";
import { relativeUrl } from "../publication/page-names.ts";
import { Publication } from "../publication/publication.ts";
import { buildSidebar, type SidebarNode } from "../publication/sidebar.ts";

/** The text of an `_outline.md` that has the site's sidebar as it is. */
export function outlineText(input: RenderInput): string {
  const { layout, arrangement, resolver, catalog } = new Publication(contentOf(input), "site");
  const linesOf = (
    { title, target, children }: SidebarNode,
    scope: Target | undefined,
    margin: string,
  ): string[] => {
    const isApi = target !== undefined && "is" in target;
    // Members follow their owner, and an entry that no name tells from another is left to follow the rest.
    const name =
      isApi && (target.is === "module" || !target.owner) ? linkName(target, scope, resolver) : undefined;
    if (isApi && name === undefined) return [];
    const below = children.flatMap((child) => linesOf(child, isApi ? target : scope, `${margin}  `));
    if (!target) return below.length === 0 ? [] : [`${margin}- ${escapeText(title)}`, ...below];
    const link = isApi
      ? `{@link ${name}}`
      : `[${escapeText(title)}](<${relativeUrl("", target.path)}>)`.replace(/\(<([^()]*)>\)$/, "($1)");
    return [`${margin}- ${link}`, ...below];
  };
  const lines = buildSidebar(layout, arrangement, true).flatMap((node) =>
    linesOf(node, catalog.modules[0], ""),
  );
  return `${lines.join("\n")}\n`;
}
