// Images that are meant for one theme. The page has those of both, and images.css shows the right ones.
import type { RootContent } from "mdast";
import { THEME_FRAGMENT } from "../../view/prose.ts";

const COLOR_SCHEME = /\(\s*prefers-color-scheme\s*:\s*(light|dark)\s*\)/gi;

/** What takes the place of an image with one of GitHub's fragments, or of a `<picture>` that asks for the system's theme. */
export function forThemes(node: RootContent): RootContent[] | undefined {
  if (node.type === "image") {
    const theme = THEME_FRAGMENT.exec(node.url)?.[1];
    const hProperties = { ...node.data?.hProperties, className: [`${theme}-only`] };
    const url = node.url.replace(THEME_FRAGMENT, "");
    return theme ? [{ ...node, url, data: { ...node.data, hProperties } }] : undefined;
  }
  if (node.type !== "element" || node.data.hName !== "picture") return undefined;
  if (!node.children.some((child) => mediaOf(child).match(COLOR_SCHEME))) return undefined;
  // A media query cannot see the theme button, so each copy has the answer for its theme written in.
  return ["light", "dark"].map((theme) => ({
    ...node,
    data: { hName: "picture", hProperties: { className: [`${theme}-only`] } },
    children: node.children.map((child) => {
      const media = mediaOf(child).replace(COLOR_SCHEME, (_, asked: string) =>
        asked.toLowerCase() === theme ? "(min-width: 0px)" : "(max-width: 0px)",
      );
      const hProperties = { ...child.data?.hProperties, media };
      return media ? ({ ...child, data: { ...child.data, hProperties } } as RootContent) : child;
    }),
  }));
}

function mediaOf({ data }: RootContent): string {
  return data?.hName === "source" ? String(data.hProperties?.media ?? "") : "";
}
