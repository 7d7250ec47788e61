// What an HTML element's name says about how it is written. A name that is in no list is inline, as in CSS.

const VOID = words("area base br col embed hr img input link meta source track wbr");

/** Blocks whose children may have lines of their own. */
const CONTAINERS = words(`
  article aside blockquote body colgroup dd details div dl fieldset figure footer form head header html li main nav ol
  section table tbody td tfoot th thead tr ul`);

/** Blocks whose content stays as it is. */
const LEAVES = words("caption col dt figcaption h1 h2 h3 h4 h5 h6 hr legend p pre summary");

/** These draw no box, so they pass for blocks wherever no inline content is beside them. */
const UNSEEN = words("base link meta noscript script style title");

export type Kind = "container" | "leaf" | "unseen" | "inline";

export function kindOf(name: string): Kind {
  if (CONTAINERS.has(name)) return "container";
  if (LEAVES.has(name)) return "leaf";
  return UNSEEN.has(name) ? "unseen" : "inline";
}

export function isVoid(name: string): boolean {
  return VOID.has(name);
}

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}
