import { idOnPage } from "@podstage/model";
import { readTree } from "@podstage/stage-format";
import { ownText } from "../nodes.ts";
import { atomsBeyond, atomsOf, isSentenceAtom } from "../prose/atoms.ts";
import { subjectsOf } from "../subjects.ts";
import { takeMemory } from "./memory.ts";
import { earlierStates } from "./steps.ts";

/** Gives a test of whether some lines of a stage2 page hold nothing but what the source has said, now or earlier. */
export function sourceWordsTest(storedBase: string): (lines: readonly string[]) => boolean {
  const { text, memory } = takeMemory(storedBase);
  const earlier = subjectsOf(readTree(text, "")).flatMap(({ node, owner }) =>
    earlierStates(memory.get(idOnPage(node, owner?.node))?.steps ?? [], { base: ownText(node), edited: "" }),
  );
  const known = [text, ...earlier.map(({ base }) => base)].map((each) => atomsOf(each));
  const knownLines = new Set(storedBase.split("\n"));
  return (lines) =>
    atomsBeyond(
      atomsOf(
        lines
          .filter((line) => !knownLines.has(line))
          .map((line) => line.trimStart())
          .join("\n"),
      ),
      ...known,
    ).length === 0;
}

/** The sentences of a page that neither its base nor any of the other pages has. */
export function writtenOnlyIn(page: string, base: string, others: readonly string[]): string[] {
  const written = atomsBeyond(atomsOf(page), atomsOf(base)).filter(isSentenceAtom);
  return written.length === 0 ? [] : atomsBeyond(written, ...others.map((text) => atomsOf(text)));
}
