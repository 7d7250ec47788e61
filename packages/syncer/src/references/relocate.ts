// When prose goes to another page, its relative links and images have to lead where they did.
import { posix } from "node:path";
import { isRelative } from "@podstage/catalog";
import { findLinks, replaceRanges } from "@podstage/markdown";
import { HEADING_TAGS, livePath } from "@podstage/model";
import { type Block, type EntryNode, type PageTree, printTree, readField } from "@podstage/stage-format";
import type { Pair } from "../match/align.ts";
import { editBlocks, ownText } from "../nodes.ts";

/** The anchor of an entry or a member. Any other is a heading in prose, which has come along. */
export const ENTRY_ANCHOR = new RegExp(`^#(?:${Object.values(HEADING_TAGS).join("|")})[-_]`);

/** Rewrites, in place, the addresses that a person wrote. Those in a source comment are the source's to keep right. */
export function relocateLinks({ base, edited }: Pair<EntryNode>, from: string, to: string): void {
  if (from === to || from === "") return;
  const known = base ? ownText(base) : "";
  editBlocks(edited, (block) => relocated(block, known, from, to));
}

/** The same for a page's own prose and its sections, but in a copy of the page. */
export function relocateNarrative(edited: PageTree, base: PageTree, to: string): PageTree {
  const from = livePath(edited.path);
  if (from === to) return edited;
  const known = printTree(base);
  const moved = <T extends { body: Block[] }>(node: T): T => ({
    ...node,
    body: node.body.map((block) => relocated(block, known, from, to)),
  });
  return {
    ...moved(edited),
    items: edited.items.map((item) => (item.role === "section" ? moved(item) : item)),
  };
}

/** Rewrites each relative address in a text for which `change` gives another. */
export function replaceAddresses(
  text: string,
  change: (address: string, offset: number) => string | undefined,
): string {
  const destinations = findLinks(text)
    .map(({ destination }) => destination)
    .sort((a, b) => a.start - b.start);
  return replaceRanges(text, destinations, ({ start, end }) => {
    const written = text.slice(start, end);
    const [, opening = "", address = "", closing = ""] = /^(<?)(.*?)(>?)$/s.exec(written) ?? [];
    const next =
      address !== "" && isRelative(address) && !address.startsWith("/") ? change(address, start) : undefined;
    return next === undefined ? written : opening + next + closing;
  });
}

/** The page or file that an address on `page` leads to, and its query or fragment. */
export function splitAddress(address: string, page: string): { path: string; rest: string } {
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(address) ?? [];
  return { path: path === "" ? page : posix.join(posix.dirname(page), path), rest };
}

/** The address of `path` on `page`, in the style of the one that it replaces. */
export function addressOn(page: string, path: string, rest: string, like: string): string {
  if (path === page && rest.startsWith("#")) return rest;
  // Paths may lead out of stage2, so they get a root that is deep enough.
  const root = "/_/_/_/_/_/_/_/_";
  const relative =
    posix.relative(posix.join(root, posix.dirname(page)), posix.join(root, path)) +
    (path.endsWith("/") ? "/" : "");
  return `${like.startsWith("./") && !relative.startsWith("../") ? "./" : ""}${relative}${rest}`;
}

function relocated(block: Block, known: string, from: string, to: string): Block {
  if (block.kind !== "prose" && block.kind !== "field") return block;
  const raw = replaceAddresses(block.raw, (address) => {
    if (known.includes(address) || (address.startsWith("#") && !ENTRY_ANCHOR.test(address))) return undefined;
    const { path, rest } = splitAddress(address, from);
    return posix.dirname(from) === posix.dirname(to) && path !== from && path !== to
      ? undefined
      : addressOn(to, path, rest, address);
  });
  if (raw === block.raw) return block;
  return block.kind === "field" ? { ...readField(raw), found: block.found } : { ...block, raw };
}
