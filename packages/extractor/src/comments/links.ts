import { isUrl, type NameLink, replaceNameLinks, splitOverload } from "@podstage/markdown";

/**
 * Rewrites every form of link as `{@link Name}` or `{@link Name label}`, and a link to a URL as a Markdown link.
 * @param rename - Gives the public name for a dotted name as the comment's file knows it.
 */
export function normaliseLinks(text: string, rename: (name: string) => string): string {
  return replaceNameLinks(text, (link) => (isUrl(link.target) ? urlLink(link) : nameLink(link, rename)));
}

/** JSDoc's `module:a.b` and `a~b`, and TSDoc's `package#Name` and `Class.(member:static)`, in podstage's spelling. */
export function plainTarget(target: string): string {
  return splitOverload(target)
    .name.replace(/^module:([^.#~]+)[.#~]/, "$1!")
    .replace(/^module:/, "")
    .replace(/^(@[\w.-]+\/[\w./-]+|\w+-[\w./-]+)#/, "$1!")
    .replace(/\.\(([\w$]+):instance\)/g, "#$1")
    .replace(/\(([\w$]+):\w+\)/g, "$1")
    .replace(/:\w+$/, "")
    .replace(/^[#~!]/, "")
    .replace(/\.prototype\./g, "#")
    .replaceAll("~", ".");
}

function nameLink({ target, label }: NameLink, rename: (name: string) => string): string {
  const { name, overload } = splitOverload(target);
  const plain = plainTarget(target);
  const written = /^[\p{ID_Continue}$.]+(?=$|[#(])/u.exec(plain)?.[0] ?? "";
  const renamed = written && rename(written);
  const whole = renamed + plain.slice(written.length) || name;
  const chosen = overload === undefined ? whole : whole.replace(/[^.#!]+$/, `($&:${overload})`);
  return `{@link ${`${chosen} ${label}`.trim()}}`;
}

function urlLink({ target, label, tag }: NameLink): string {
  if (label === "") return `<${target}>`;
  const text = tag === "linkcode" && !label.includes("`") ? `\`${label}\`` : label.replace(/[[\]]/g, "\\$&");
  return `[${text}](${/[()]/.test(target) ? `<${target}>` : target})`;
}
