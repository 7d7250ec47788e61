// A slip in a subject's heading makes its text part of the one above. A merge would then add the subject a second time.
import { codeSpan } from "@podstage/markdown";
import { type Finding, idOnPage, isOrphanPath } from "@podstage/model";
import { type Block, readTree, SIGNATURE_INFO, scanBlocks } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { takeMemory } from "./memory/memory.ts";
import type { Stage } from "./stages.ts";
import { subjectsOf } from "./subjects.ts";

/** An error for each line that stands above the signature of a subject which has no heading, and has that subject's name. */
export function findMistypedHeadings(
  { base, edited }: { base: Stage; edited: Stage },
  isSkipped: (path: string) => boolean,
  folder: string,
): Finding[] {
  return [...edited].flatMap(([path, text]) => {
    const stored = base.get(path);
    if (stored === undefined || stored === text || isOrphanPath(path) || isSkipped(path)) return [];
    if (hasAllHeadings(text, stored)) return [];
    const present = subjectsOf(readTree(text, path));
    const keys = new Set(present.map(({ node, owner }) => idOnPage(node, owner?.node)));
    const read = new Set(present.map(({ node }) => node.heading.found?.line));
    const missing = subjectsOf(readTree(takeMemory(stored).text, path)).filter(
      ({ node, owner }) => !keys.has(idOnPage(node, owner?.node)),
    );
    const blocks = scanBlocks(text);
    return blocks.flatMap((block, index): Finding[] => {
      if (!/^(?:#|@)[^\n]*$/.test(block.raw) || read.has(block.found?.line)) return [];
      const code = signatureAfter(blocks, index);
      const meant = missing.find(
        ({ node }) =>
          node.signatures.some(({ fence }) => codeKey(fence.code) === codeKey(code ?? "")) &&
          (node.name === "" || block.raw.includes(node.name)),
      )?.node.heading.raw;
      if (meant === undefined) return [];
      const tag = /@\s*(\w+)/.exec(block.raw)?.[1];
      const cause =
        tag && !meant.includes(`@${tag}`)
          ? `@${tag} is no heading tag`
          : "this is not read as a heading with a tag";
      const message = `${cause}. Did you mean ${codeSpan(meant)}? Nothing is synced until it is mended.`;
      const place = { file: `${folder}/${path}`, line: block.found?.line ?? 1, column: 1 };
      return [{ rule: "mistyped-heading", severity: "error", ...place, message }];
    });
  });
}

/** Spares most pages from being read. */
function hasAllHeadings(text: string, base: string): boolean {
  const [typed = [], known = []] = [text, base].map((each) => each.match(/^#{2,3} @.*/gm)?.sort() ?? []);
  return typed.join() === known.join();
}

/** The code of the next signature, unless a heading with a tag comes first. */
function signatureAfter(blocks: readonly Block[], index: number): string | undefined {
  const next = blocks
    .slice(index + 1)
    .find((block) => (block.kind === "fence" ? SIGNATURE_INFO.test(block.info) : /^#+ @/.test(block.raw)));
  return next?.kind === "fence" ? next.code : undefined;
}
