import type { InlineCode, Text } from "mdast";
import type { Range } from "./scan/link-syntax.ts";

/** A `{@link target label}` in prose, also as `@linkcode`, `@linkplain` or `[label]{@link target}`. */
export interface NameLink extends Range {
  /** The name of something in the API, or a URL. */
  target: string;
  /** Empty when the author gave none. */
  label: string;
  tag: "link" | "linkcode" | "linkplain";
}

const LABEL_BEFORE = String.raw`\[(?<before>[^[\]\n]+)\]`;
const TAG = "(?<tag>link(?:code|plain)?)";
const TARGET = String.raw`(?<target>[^\s|{}]+)`;
const LABEL_AFTER = String.raw`(?<after>[\s|][^{}]*)`;
const NAME_LINK = new RegExp(String.raw`(?:${LABEL_BEFORE})?\{@${TAG}\s+${TARGET}${LABEL_AFTER}?\}`, "iy");

/** Reads the link that starts at an offset, if one does. */
export function readNameLink(text: string, start: number): NameLink | undefined {
  NAME_LINK.lastIndex = start;
  const { before, tag, target, after = "" } = NAME_LINK.exec(text)?.groups ?? {};
  const own = after.replace(/\s+/g, " ").replace(/^ ?\|/, "").trim();
  // Brackets before a link that has a label of its own are ordinary text.
  if (!tag || !target || (before && own)) return undefined;
  return {
    start,
    end: NAME_LINK.lastIndex,
    target,
    label: own || (before ?? ""),
    tag: tag.toLowerCase() as NameLink["tag"],
  };
}

/** Whether a link's target is an address, not a name. */
export function isUrl(target: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:)/i.test(target);
}

/** TSDoc's `Span.(add:2)`, also written `(Span.add:2)`, is the name `Span.add` and its second overload. */
export function splitOverload(target: string): { name: string; overload?: number } {
  const [, before, inside, number] = /^([^()]*)\(([^():]+):(\d+)\)$/.exec(target) ?? [];
  return number ? { name: `${before}${inside}`, overload: Number(number) } : { name: target };
}

/** What readers see of a link. A bare name reads as code, and a label as text. */
export function nameLinkLabel({ target, label, tag }: NameLink): InlineCode | Text {
  const quoted = /^`([^`]+)`$/.exec(label)?.[1];
  const isCode =
    tag === "linkcode" || quoted !== undefined || (tag === "link" && label === "" && !isUrl(target));
  const whole = splitOverload(target).name;
  const name = isUrl(target) ? target : whole.slice(whole.lastIndexOf("!") + 1) || whole.slice(0, -1);
  return { type: isCode ? "inlineCode" : "text", value: quoted ?? (label || name) };
}
