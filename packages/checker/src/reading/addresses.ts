import { decodeAddress } from "@podstage/model";
// The relative links and images in prose, and what they lead to once published.
import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { Context } from "../context.ts";
import type { Spot } from "../rule.ts";
import { maskCode } from "./mask.ts";
import { type Prose, spotIn } from "./prose.ts";

/** As a spot, it is where the link starts. */
export interface Address extends Spot {
  written: string;
  isImage: boolean;
  /** The files that it may mean, from the project's folder, the likeliest first. */
  paths: string[];
  fragment: string;
}

const ATTRIBUTE = /<(a|img|source|video)\b[^<>]*?\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;
const ABSOLUTE = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;
/** Only prose with something like a relative address is worth parsing. */
const CANDIDATE = /(?:\][(:]|(?:href|src)\s*=)\s*["'<]?(?![\s"'<]|https?:)/i;
const TOO_DEEP = /(?:[>[*_]\s*){200}/;

const found = new WeakMap<Context, Address[]>();

export function addressesOf(context: Context): Address[] {
  const addresses = found.get(context) ?? context.prose.flatMap(addressesIn);
  found.set(context, addresses);
  return addresses;
}

function addressesIn(prose: Prose): Address[] {
  const { text } = prose.passage;
  if (!CANDIDATE.test(text) || !CANDIDATE.test(maskCode(text)) || TOO_DEEP.test(text)) return [];
  const nodes: Nodes[] = [fromMarkdown(text)];
  for (const node of nodes) if ("children" in node) for (const child of node.children) nodes.push(child);
  const images = new Set(nodes.flatMap((node) => (node.type === "imageReference" ? [node.identifier] : [])));
  return nodes.flatMap((node) => {
    const start = node.position?.start.offset ?? 0;
    if (node.type === "link" || node.type === "image")
      return addressAt(prose, start, node.url, node.type === "image");
    // To this parser, a footnote is a definition.
    if (node.type === "definition" && !node.identifier.startsWith("^"))
      return addressAt(prose, start, node.url, images.has(node.identifier));
    if (node.type !== "html") return [];
    return [...maskCode(node.value).matchAll(ATTRIBUTE)].flatMap(
      ({ 1: tag = "", 2: double, 3: single, 4: bare = "", index }) =>
        addressAt(prose, start + index, double ?? single ?? bare, tag.toLowerCase() !== "a"),
    );
  });
}

function addressAt(prose: Prose, offset: number, written: string, isImage: boolean): Address[] {
  if (ABSOLUTE.test(written)) return [];
  const { file, page } = prose.sheet;
  const path = decodeAddress(written.replace(/[?#].*/s, ""));
  const fragment = decodeAddress(/#(.*)/s.exec(written)?.[1] ?? "");
  // A link in a source comment was written with the source file in mind.
  const folders = path.startsWith("/")
    ? [""]
    : [file, page.source].filter(Boolean).map((base) => base.replace(/[^/]*$/, ""));
  const paths = path === "" ? [file] : folders.map((folder) => normalize(folder + path));
  return [{ ...spotIn(prose, offset), written, isImage, paths, fragment }];
}

/** Whether a path is a file or a folder of the project, or of a stage2 that lies outside it. */
export function isInProject({ input }: Context, path: string): boolean {
  const isOutside = /^\.\.(?:\/|$)/.test(path) && !path.startsWith(`${input.stage2}/`);
  return !isOutside && !/[\\\0]/.test(path) && input.exists(path);
}

function normalize(path: string): string {
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === ".." && steps.length > 0 && steps.at(-1) !== "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/") || ".";
}
