import { type Place, PodstageError, positionAt } from "@podstage/model";

/** How deeply brackets in a source file, and the parts of one printed type, may nest. */
export const MAX_NESTING = 500;

/** Comments, strings and escapes are matched only so that the brackets in them are passed over. */
const SKIPPED = [
  String.raw`/\*[\s\S]*?(?:\*/|$)`,
  "//.*",
  String.raw`"(?:[^"\\\n]|\\.){0,2000}"`,
  String.raw`'(?:[^'\\\n]|\\.){0,2000}'`,
  "`[^`]*`",
  String.raw`\\.`,
];
/** A statement at the margin ends any miscount that a regular expression's brackets have caused. */
const TOKEN = new RegExp(
  `${SKIPPED.join("|")}|([([{])|([)\\]}])|(\\n(?:export|const|let|var|function|class) )`,
  "g",
);

/** Each operator of a chain is one more level for the compiler, which takes quadratic time over them. */
const MAX_CHAIN = 10_000;
const LINK = new RegExp(`${SKIPPED.join("|")}|(=>|&&|\\|\\||\\[\\]|[-+*?.])|([;,{])`, "g");
const BREAK = /[;,{]/g;
const OPENING = /[([{]/g;

/** Refuses a file that would keep the compiler's parser busy for very long, or exhaust its stack. */
export function refuseDeepNesting(text: string, file: string): void {
  if (mayNestTooDeep(text)) refuseDeepBrackets(text, file);
  if (mayChainTooLong(text)) refuseLongChains(text, file);
}

/** Many files have too few brackets, even if none were ever closed. */
function mayNestTooDeep(text: string): boolean {
  OPENING.lastIndex = 0;
  for (let count = 1; OPENING.test(text); count++) if (count > MAX_NESTING) return true;
  return false;
}

/** A stretch that is long enough for such a chain covers one of the blocks of half that length. */
function mayChainTooLong(text: string): boolean {
  const block = MAX_CHAIN / 2;
  for (let start = 0; start + block <= text.length; start += block) {
    BREAK.lastIndex = start;
    if (!BREAK.test(text) || BREAK.lastIndex > start + block) return true;
  }
  return false;
}

function refuseDeepBrackets(text: string, file: string): void {
  let depth = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    if (match[3]) depth = 0;
    else if (match[2] && depth > 0) depth--;
    else if (match[1] && ++depth > MAX_NESTING) throw tooDeep({ file, ...positionAt(text, match.index) });
  }
}

function refuseLongChains(text: string, file: string): void {
  let length = 0;
  for (const { 1: operator, 2: end, index } of text.matchAll(LINK)) {
    if (end) length = 0;
    else if (operator && ++length > MAX_CHAIN) {
      throw new PodstageError(
        `this chains more than ${MAX_CHAIN} operators, which is the limit. Split it into parts.`,
        { file, ...positionAt(text, index) },
      );
    }
  }
}

export function tooDeep(place: Place): PodstageError {
  return new PodstageError(
    `this nests more than ${MAX_NESTING} levels deep, which is the limit. Give the inner parts names of their own.`,
    place,
  );
}
