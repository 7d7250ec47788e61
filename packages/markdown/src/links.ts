import { replaceRanges } from "./edit.ts";
import type { Destination } from "./scan/link-syntax.ts";
import { findSpans } from "./scan/spans.ts";

/** An address in prose: that of a link, an image or a definition, in Markdown or in HTML. */
export interface WrittenLink {
  /** The offset at which the whole link starts. */
  start: number;
  isImage: boolean;
  destination: Destination;
}

/** Every address in a text, in the order in which they are written. Bare URLs are not among them. */
export function findLinks(text: string): WrittenLink[] {
  if (!/\][(:]|<(?:a|img|source)\s/i.test(text)) return [];
  const spans = findSpans(text);
  const images = new Set(
    spans.flatMap((span) => (span.kind === "reference" && span.isImage ? span.label : [])),
  );
  return spans.flatMap((span) => {
    if (span.kind === "link") return span;
    if (span.kind !== "definition" || !span.destination) return [];
    return { start: span.start, isImage: images.has(span.label), destination: span.destination };
  });
}

/**
 * Lets the texts of one file stand alone: each gets the definitions that it uses from the others, and a definition that
 * only others use leaves its own text. Gives the texts that change.
 */
export function distributeDefinitions(texts: readonly string[]): Map<string, string> {
  const definitions = new Map<string, string>();
  for (const text of texts.filter((each) => each.includes("]:"))) {
    for (const span of findSpans(text)) {
      if (span.kind === "definition" && !definitions.has(span.label))
        definitions.set(span.label, text.slice(span.start, span.end).replace(/\n[ \t]*>[ \t>]*/g, "\n    "));
    }
  }
  if (definitions.size === 0) return new Map();
  const uses = [...new Set(texts.filter((text) => text.includes("]")))].map((text) => {
    const spans = findSpans(text, definitions.keys());
    const own = spans.filter((span) => span.kind === "definition");
    const used = new Set(spans.flatMap((span) => (span.kind === "reference" ? span.label : [])));
    return {
      text,
      own,
      used,
      fromOthers: [...used].filter((label) => !own.some((each) => each.label === label)),
    };
  });
  const usedByOthers = new Set(uses.flatMap(({ fromOthers }) => fromOthers));
  const changed = new Map<string, string>();
  for (const { text, own, used, fromOthers } of uses) {
    const unused = own.filter(({ label }) => usedByOthers.has(label) && !used.has(label));
    if (unused.length + fromOthers.length === 0) continue;
    const kept = replaceRanges(text, unused, () => "").trimEnd();
    changed.set(text, [kept, ...fromOthers.map((label) => definitions.get(label))].join("\n\n"));
  }
  return changed;
}
