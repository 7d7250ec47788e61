import type { Block } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { type Hunk, hunksOf, type Region, regionsOf, type Sides } from "./regions.ts";

/** A word of prose or a line of code, with the spacing before it. */
interface Token {
  space: string;
  text: string;
  key: string;
}

/** Merges two changes to the same paragraphs word by word. Gives undefined where they overlap. */
export function mergeWords(blocks: Sides<Block>): string | undefined {
  const sides = { base: tokensOf(blocks.base), ours: tokensOf(blocks.ours), theirs: tokensOf(blocks.theirs) };
  const merged: Token[] = [];
  let afterTheirs = false;
  for (const region of regionsOf(sides, editsOf(sides.base, sides.ours), editsOf(sides.base, sides.theirs))) {
    const tokens = tokensFor(region, merged.at(-1));
    if (!tokens) return undefined;
    for (const [index, token] of tokens.entries()) {
      // The spacing after a change is that of the side which made it.
      const space =
        index === 0 && afterTheirs && region.changed === "neither" ? region.theirs[0]?.space : undefined;
      merged.push({ ...token, space: space ?? token.space });
    }
    afterTheirs = region.changed === "theirs";
  }
  return merged
    .map(({ space, text }) => space + text)
    .join("")
    .replace(/^\n+/, "");
}

function tokensFor(region: Region<Token>, before: Token | undefined): readonly Token[] | undefined {
  const { changed, base, ours, theirs } = region;
  if (changed === "theirs") return theirs;
  if (changed !== "both" || keysOf(ours).join(" ") === keysOf(theirs).join(" ")) return ours;
  // Whole sentences added at one point can both stay. Words added inside a sentence cannot.
  const whole = (tokens: readonly Token[]): boolean =>
    tokens[0]?.space.includes("\n\n") ||
    /^(?:[-*+]|\d+\.|\|)$/.test(tokens[0]?.text ?? "") ||
    endsSentence(before);
  return base.length === 0 && whole(ours) && whole(theirs) ? [...theirs, ...ours] : undefined;
}

function endsSentence(token: Token | undefined): boolean {
  return token === undefined || /[.!?;][)"'*_`]*$/.test(token.text);
}

/** A side's changes. If it rewrote over half of the words, they are one change: the words left match only by chance. */
function editsOf(base: readonly Token[], side: readonly Token[]): Hunk[] {
  const hunks = hunksOf(keysOf(base), keysOf(side));
  const removed = hunks.reduce((sum, { start, end }) => sum + end - start, 0);
  const slack = removed > base.length / 2 ? Number.POSITIVE_INFINITY : 0;
  const edits: Hunk[] = [];
  for (const hunk of hunks) {
    const last = edits.at(-1);
    if (last && hunk.start - last.end <= slack) Object.assign(last, { end: hunk.end, to: hunk.to });
    else edits.push(hunk);
  }
  return edits;
}

function tokensOf(blocks: readonly Block[]): Token[] {
  return blocks.flatMap((block) => {
    const pattern = block.kind === "fence" ? /(\n+)(.+)/g : /(\s+)(\S+)/g;
    return [...`\n\n${block.raw}`.matchAll(pattern)].map(([, space = "", text = ""]) => ({
      space,
      text,
      key: block.kind === "fence" ? codeKey(text) : wordKey(text, space),
    }));
  });
}

/** The same for a word before and after a formatter has chosen its markers and escapes. */
function wordKey(word: string, space: string): string {
  if (space.includes("\n") && /^[-*+]$/.test(word)) return "-";
  return word.replaceAll("\\", "").replaceAll("*", "_").replace(/-{3,}/g, "---");
}

function keysOf(tokens: readonly Token[]): string[] {
  return tokens.map(({ key }) => key);
}
