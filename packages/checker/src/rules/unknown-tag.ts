import { FIELD_TAGS } from "@podstage/model";
import type { Context } from "../context.ts";
import { maskCode } from "../reading/mask.ts";
import { problemsOf } from "../reading/problems.ts";
import { publishedFields, spotIn } from "../reading/prose.ts";
import { HEADING_TAGS, isKnownTag } from "../reading/tags.ts";
import { type Report, type Rule, report } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

const INLINE_TAGS = ["link", "linkcode", "linkplain"];
const OTHER_INLINE_TAGS = /^(?:inheritdoc|label|tutorial|include|includecode)$/i;

export const unknownTag: Rule = {
  id: "unknown-tag",
  severity: "warning",
  summary: "A tag is none that podstage, JSDoc or TSDoc knows.",
  *check({ sheets, subjects, prose, input }: Context): Iterable<Report> {
    for (const { problem, spot } of problemsOf(sheets, "unknown-tag")) {
      const tag = problem.tag ?? "";
      const advice =
        didYouMean(tag, HEADING_TAGS, "@") || " Use one such as `@func`, or write `\\@` for plain text.";
      yield report(spot, problem.message + advice, tag);
    }
    for (const {
      field: { tag },
      spot,
    } of publishedFields(sheets, subjects)) {
      if (isKnownTag(tag, input.tags)) continue;
      const advice = didYouMean(tag, [...FIELD_TAGS, "returns", "example", "remarks", ...input.tags], "@");
      yield report(
        spot,
        `@${tag} is not a known tag.${advice} If it is your own, list it under "check.tags" in the config.`,
        tag,
      );
    }
    for (const each of prose.filter(({ passage }) => passage.text.includes("{@"))) {
      for (const { 1: tag = "", index } of maskCode(each.passage.text).matchAll(
        /(?<!\\)\{@([A-Za-z]+)(?=[\s}])/g,
      )) {
        if (
          INLINE_TAGS.includes(tag.toLowerCase()) ||
          OTHER_INLINE_TAGS.test(tag) ||
          input.tags.includes(tag)
        )
          continue;
        const advice =
          didYouMean(tag, INLINE_TAGS, "@") || " Write `{@link name}`, or put it in a code span.";
        yield report(
          spotIn(each, index),
          `{@${tag}} is not a known tag, and is published as text.${advice}`,
          tag,
        );
      }
    }
  },
};
