import { isDeprecated } from "../../publication/deprecation.ts";
import type { Publication } from "../../publication/publication.ts";
import type { SidebarNode } from "../../publication/sidebar.ts";

/**
 * A group has no anchor, and the page of its first row. The fourth place is 0 for what is deprecated. It is never truthy, as a
 * script written for 0.2.0 would show it as a label.
 */
type Row = [title: string, page: string, children?: Row[], mark?: "" | 0, anchor?: string | null];

/** A script that hands data to the page. Unlike JSON, a script can be loaded from file://. */
export function dataScript(event: string, json: string): string {
  return `document.dispatchEvent(new CustomEvent("podstage:${event}",{detail:${json}}));\n`;
}

/** The sidebar's tree. All pages share this file, so that none of them grows with the API. */
export function navigationScript({ sidebar, arrangement }: Publication): string {
  const row = ({ title, link, target, children }: SidebarNode): Row => {
    const rows = children.map(row);
    if (!link) return [title, rows[0]?.[1] ?? "modules", rows, "", null];
    const mark = target && "is" in target && isDeprecated(target) ? 0 : "";
    if (link.anchor) return [title, link.page, rows, mark, link.anchor];
    if (mark === 0) return [title, link.page, rows, mark];
    return rows.length > 0 ? [title, link.page, rows] : [title, link.page];
  };
  // Unless an outline puts them among the rest, each page lists the guides itself.
  const isShown = ({ target }: SidebarNode): boolean =>
    arrangement.outline.nodes.length > 0 || (target !== undefined && "is" in target);
  return dataScript("navigation", JSON.stringify(sidebar().filter(isShown).map(row)));
}
