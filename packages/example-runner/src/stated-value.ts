// The text of a stated result: where the value ends and a remark begins, and whether it is a value at all.
import { Script } from "node:vm";
import { tokenize } from "@podstage/tokenizer";

const MONTH = "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec";
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:[.:]\d{1,3})?)?`;
/** `Thu Jan 02 2020 00:00:00`, as `Date` prints itself. People leave out parts, and spell the names out. */
export const PRINTED_DATE = String.raw`(?:(?<weekday>Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? +)?(?<month>${MONTH})[a-z]* +(?<day>\d\d?),? +(?<year>\d{4})(?: +(?<time>${TIME}))?(?<zone> GMT(?:[+-]\d{4})?(?: \([^()]*\))?)?`;
/** `2020-01-02T00:00:00.000Z`, as Node prints a date. */
export const ISO_DATE = String.raw`\d{4}-\d\d-\d\dT${TIME}(?:Z|[+-]\d\d:\d\d)?`;
const DATES = new RegExp(`(["'\`])(?:\\\\.|(?!\\1).)*\\1|(${PRINTED_DATE}|${ISO_DATE})`, "g");

const WORD_VALUE =
  /^(?:-?(?:\d[\d_]*(?:\.\d+)?(?:e[+-]?\d+)?n?|Infinity)|true|false|null|undefined|NaN)(?![\w.]\w|\w)/;
/** `Map(1) {` or `Point {`, before the bracket. */
const CLASS_PREFIX = /^(?:new )?[A-Z]\w*(?:\(\d+\))? ?(?=[[{(])/;
/** What parts a value from a remark on it. */
const REMARK = /^(?:[.;]?$|[.;]\s|\s+\(|,\s+[a-z]|\s+[-–—]\s+\D|\s*\/[/*]|\s+(?:because|since|as)\b)/i;
/** Words by which a remark says that the value is only one that might be. */
const HEDGE =
  /\b(?:or|e\.g|example|random\w*|approx\w*|about|around|may|might|could|depend\w*|var(?:y|ies)|like|assum\w+|if|when|after|possibl\w+|typically|etc|similar)\b|~|≈/i;
const OMISSION = /\.\.\.|…|\/\*/;

/** The value that a text starts with, if it starts as values do and the rest is a remark. */
export function leadingValue(text: string): { value: string; remark: string } | undefined {
  const length = lengthOfValue(text);
  const remark = text.slice(length);
  return length > 0 && REMARK.test(remark) ? { value: text.slice(0, length), remark } : undefined;
}

/** Whether a text says exactly one value, so that any other shows it to be wrong. */
export function isDefinite(text: string): boolean {
  const { value, remark = "" } = leadingValue(text) ?? {};
  return value !== undefined && !HEDGE.test(remark) && !OMISSION.test(value.replace(/(["'`]).*?\1/g, ""));
}

/** A value with a call of `helper` in the place of each date that it prints. */
export function withDatesAsCalls(value: string, helper: string): string {
  return value.replace(DATES, (match, _quote, date?: string) =>
    date ? `${helper}(${JSON.stringify(date)})` : match,
  );
}

/** Whether text is one JavaScript expression. It is compiled, and never run. */
export function isExpression(text: string): boolean {
  try {
    return Boolean(
      new Script(`"use strict"; () => (${text}\n)`) && new Script(`"use strict"; ((_) => _)(...[${text}\n])`),
    );
  } catch {
    return false;
  }
}

export function isOpen(text: string): boolean {
  const marks = [...tokenize(text)].filter(({ kind }) => kind === "punctuation").map((token) => token.text);
  const count = (among: string): number => marks.filter((mark) => among.includes(mark)).length;
  return marks.includes("`") || count("([{") > count(")]}");
}

function lengthOfValue(text: string): number {
  const simple =
    new RegExp(`^(?:${PRINTED_DATE}|${ISO_DATE}|Invalid Date)`).exec(text) ?? WORD_VALUE.exec(text);
  if (simple) return simple[0].length;
  if (/^["'`]/.test(text)) {
    // A quote inside the text need not be escaped, as in 'Al's'.
    const ends = [...text.matchAll(new RegExp(text.charAt(0), "g"))].map(({ index }) => index + 1).slice(1);
    return ends.find((end) => REMARK.test(text.slice(end))) ?? 0;
  }
  const start = CLASS_PREFIX.exec(text)?.[0].length ?? 0;
  let depth = 0;
  for (const token of /^[[{]/.test(text) || start > 0 ? tokenize(text.slice(start)) : []) {
    if (token.kind === "punctuation")
      depth += Number("([{".includes(token.text)) - Number(")]}".includes(token.text));
    if (depth === 0) return start + token.start + 1;
  }
  return 0;
}
