import { findLinks, type InlineLink, isUrl } from "@podstage/model";

/**
 * Rewrites every form of link as `{@link Name}` or `{@link Name label}`, and a link to a URL as a Markdown link.
 * @param rename - Gives the public name for a dotted name as the comment's file knows it.
 */
export function normaliseLinks(text: string, rename: (name: string) => string): string {
  let result = "";
  let end = 0;
  for (const link of findLinks(text)) {
    result += text.slice(end, link.start) + (isUrl(link.target) ? urlLink(link) : nameLink(link, rename));
    end = link.end;
  }
  return result + text.slice(end);
}

/** JSDoc's `module:a.b` and `a~b`, and TSDoc's `package#Name` and `Class.(member:static)`, in podstage's spelling. */
export function plainTarget(target: string): string {
  return target
    .replace(/^module:([^.#~]+)[.#~]/, "$1!")
    .replace(/^module:/, "")
    .replace(/^(@[\w.-]+\/[\w./-]+|\w+-[\w./-]+)#/, "$1!")
    .replace(/\.\(([\w$]+):instance\)/g, "#$1")
    .replace(/\(([\w$]+):\w+\)/g, "$1")
    .replace(/:\w+$/, "")
    .replace(/^[#~!]/, "")
    .replace(/\.prototype\./g, "#")
    .replaceAll("~", ".");
}

function nameLink({ target, label }: InlineLink, rename: (name: string) => string): string {
  const name = plainTarget(target).replace(/^[\p{ID_Continue}$.]+(?=$|[#(])/u, rename);
  return `{@link ${`${name || target} ${label}`.trim()}}`;
}

function urlLink({ target, label, tag }: InlineLink): string {
  if (label === "") return `<${target}>`;
  const text = tag === "linkcode" && !label.includes("`") ? `\`${label}\`` : label.replace(/[[\]]/g, "\\$&");
  return `[${text}](${/[()]/.test(target) ? `<${target}>` : target})`;
}
