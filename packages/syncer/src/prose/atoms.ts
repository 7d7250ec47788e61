import { UNRELEASED } from "@podstage/model";
import {
  type Block,
  hasWords,
  printHead,
  SIGNATURE_INFO,
  scanBlocks,
  sentencesOf,
} from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";

const [SIGNATURE, ITEM] = ["signature\0", "item\0"];

/** The smallest things that some blocks say: each signature, tagged item and sentence. Sync's own marks are not among them. */
export function atomsOf(blocks: readonly Block[] | string): Set<string> {
  return new Set((typeof blocks === "string" ? scanBlocks(blocks) : blocks).flatMap(atomsIn));
}

export function isSignatureAtom(atom: string): boolean {
  return atom.startsWith(SIGNATURE);
}

export function isSentenceAtom(atom: string): boolean {
  return !atom.startsWith(SIGNATURE) && !atom.startsWith(ITEM);
}

/** The atoms that none of the others has. */
export function atomsBeyond(atoms: Iterable<string>, ...others: readonly ReadonlySet<string>[]): string[] {
  return [...atoms].filter((atom) => !others.some((other) => other.has(atom)));
}

/** A review mark, or the `@since` that sync gives to what is new. */
export function isMark(block: Block): boolean {
  if (block.kind !== "field") return false;
  const { tag, text } = block.field;
  return tag === "review" ? !/\n\s*\n/.test(text) : tag === "since" && text === UNRELEASED;
}

function atomsIn(block: Block): string[] {
  if (isMark(block)) return [];
  if (block.kind === "conflict") return [...atomsOf(block.ours), ...atomsOf(block.theirs)];
  if (block.kind === "field")
    return [ITEM + codeKey(printHead({ ...block.field, text: "" })), ...atomsOf(block.field.text)];
  if (block.kind === "fence" && SIGNATURE_INFO.test(block.info)) return [SIGNATURE + codeKey(block.code)];
  if (block.kind === "heading" && block.text.startsWith("@")) return [SIGNATURE + block.text];
  return sentencesOf([block]).flatMap((sentence) => (hasWords(sentence) ? sentence.key : []));
}
