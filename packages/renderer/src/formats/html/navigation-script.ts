import type { Publication } from "../../publication/publication.ts";
import type { SidebarNode } from "../../publication/sidebar.ts";

/** A group has no anchor, and the page of its first row. The fourth place is for a script written for 0.2.0, which shows it as a label. */
type Row = [title: string, page: string, children?: Row[], label?: "", anchor?: string | null];

/** A script that hands data to the page. Unlike JSON, a script can be loaded from file://. */
export function dataScript(event: string, json: string): string {
  return `document.dispatchEvent(new CustomEvent("podstage:${event}",{detail:${json}}));\n`;
}

/** The sidebar's tree. All pages share this file, so that none of them grows with the API. */
export function navigationScript({ sidebar, arrangement }: Publication): string {
  const row = ({ title, link, children }: SidebarNode): Row => {
    const rows = children.map(row);
    if (!link) return [title, rows[0]?.[1] ?? "modules", rows, "", null];
    if (link.anchor) return [title, link.page, rows, "", link.anchor];
    return rows.length > 0 ? [title, link.page, rows] : [title, link.page];
  };
  // Unless an outline puts them among the rest, each page lists the guides itself.
  const isShown = ({ target }: SidebarNode): boolean =>
    arrangement.outline.nodes.length > 0 || (target !== undefined && "is" in target);
  return dataScript("navigation", JSON.stringify(sidebar().filter(isShown).map(row)));
}
