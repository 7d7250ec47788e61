import { type InlineLink, isUrl } from "@podstage/model";
import type { InlineCode, Text } from "mdast";

/** A bare name reads as code, and a label as text. */
export function labelOf({ target, label, tag }: InlineLink): InlineCode | Text {
  const quoted = /^`([^`]+)`$/.exec(label)?.[1];
  const isCode =
    tag === "linkcode" || quoted !== undefined || (tag === "link" && label === "" && !isUrl(target));
  const value =
    quoted ??
    (label || (isUrl(target) ? target : target.slice(target.lastIndexOf("!") + 1) || target.slice(0, -1)));
  return { type: isCode ? "inlineCode" : "text", value };
}
