import type { Navigation } from "../../publication/navigation.ts";
import type { NavNode } from "../../view/types.ts";

type Row = [title: string, page: string, children?: Row[], opensGroup?: string];

/** A script that hands data to the page. Unlike JSON, a script can be loaded from file://. */
export function dataScript(event: string, json: string): string {
  return `document.dispatchEvent(new CustomEvent("podstage:${event}",{detail:${json}}));\n`;
}

/** The tree of modules for the sidebar. All pages share this file, so that none of them grows with the API. */
export function navigationScript({ modules }: Navigation): string {
  const row = ({ title, link, children, group }: NavNode, index: number, siblings: NavNode[]): Row => {
    if (group !== (siblings[index - 1]?.group ?? "")) return [title, link.page, children.map(row), group];
    return children.length > 0 ? [title, link.page, children.map(row)] : [title, link.page];
  };
  return dataScript("navigation", JSON.stringify(modules.map(row)));
}
