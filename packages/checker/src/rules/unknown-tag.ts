import { maskCode } from "@podstage/markdown";
import { FIELD_TAGS, HEADING_TAGS, stageTag } from "@podstage/model";
import { problemsOf } from "../reading/problems.ts";
import { locationIn, publishedFields } from "../reading/prose.ts";
import { report } from "../report.ts";
import type { Context, Report, Rule } from "../rule.ts";
import { didYouMean } from "../suggest.ts";

const INLINE_TAGS = ["link", "linkcode", "linkplain"];
const OTHER_INLINE_TAGS = /^(?:inheritdoc|label|tutorial|include|includecode)$/i;

export const unknownTag: Rule = {
  id: "unknown-tag",
  severity: "warning",
  summary: "A tag is none that podstage, JSDoc or TSDoc knows.",
  *check({ stageFile, entries, prose, input }: Context): Iterable<Report> {
    for (const { problem, location } of problemsOf(stageFile, "unknown-tag")) {
      const tag = problem.tag ?? "";
      const advice =
        didYouMean(tag, [...Object.values(HEADING_TAGS), "module", "file"], "@") ||
        " Use one such as `@func`, or write `\\@` for plain text.";
      yield report(location, problem.message + advice, tag);
    }
    for (const {
      field: { tag },
      location,
    } of publishedFields(stageFile, entries)) {
      if (
        stageTag(tag) ||
        input.tags.some((own) => own.replace(/^@/, "").toLowerCase() === tag.toLowerCase())
      )
        continue;
      const advice = didYouMean(tag, [...FIELD_TAGS, "returns", "example", "remarks", ...input.tags], "@");
      const message = `@${tag} is not a known tag.${advice} If it is your own, add "check": { "tags": ["${tag}"] } to the config.`;
      yield { ...report(location, message, tag), cause: { key: tag, from: 3 } };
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
        const message = `{@${tag}} is not a known tag, and is published as text.${advice}`;
        yield { ...report(locationIn(each, index), message, tag), cause: { key: `{${tag}`, from: 3 } };
      }
    }
  },
};
