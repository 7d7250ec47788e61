// People type prose where a fact belongs. What is surely prose is kept as prose, before the facts are put back.
import { codeFence, codeSpan, readCodeSpan } from "@podstage/markdown";
import { stageTag } from "@podstage/model";
import {
  type Block,
  type EntryNode,
  type FieldBlock,
  fieldsOf,
  printField,
  readField,
  type SignatureNode,
  scanBlocks,
} from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import { MODIFIERS } from "../match/evidence.ts";
import { bodyOf, editBlocks } from "../nodes.ts";
import type { Notice } from "../notices.ts";

/** Changes `edited` in place, and tells of each change. */
export function keepMisplacedProse(edited: EntryNode, base: EntryNode, fresh: EntryNode): Notice[] {
  const notices = keepExamples(edited, [base, fresh]);
  const known = fieldsOf([...bodyOf(base), ...bodyOf(fresh)]);
  const mended = new Set<Block>();
  editBlocks(edited, (block) => {
    const field =
      block.kind === "field" &&
      !known.some(({ raw }) => raw === block.raw) &&
      (retagged(block, known) ?? resultAsProse(block, known));
    if (!field) return block;
    notices.push({
      rule: "slip-mended",
      block,
      message: `this item was read as: ${field.raw.replace(/\s+/g, " ")}`,
    });
    mended.add(field);
    return field;
  });
  // A mistyped item may stand beside the real one, which then gives way if it is empty.
  for (const node of mended.size > 0 ? edited.signatures : []) {
    const isDoubled = ({ field }: FieldBlock): boolean =>
      fieldsOf(node.body, field.tag).some((other) => mended.has(other) && other.field.name === field.name);
    node.body = node.body.filter(
      (block) => block.kind !== "field" || mended.has(block) || block.field.text !== "" || !isDoubled(block),
    );
  }
  return notices;
}

/** A fence that is marked `signature` and starts unlike any of the entry's is an example. */
function keepExamples(edited: EntryNode, others: readonly EntryNode[]): Notice[] {
  const openingOf = ({ fence }: SignatureNode): string =>
    codeKey(fence.code)
      .split(" ")
      .filter(
        (token) =>
          token === "function" || (!MODIFIERS.has(token) && token !== "export" && !token.startsWith("/")),
      )
      .slice(0, 2)
      .join(" ");
  const real = others.flatMap(({ signatures }) => signatures);
  if (edited.signatures.length <= Math.min(...others.map(({ signatures }) => signatures.length))) return [];
  const isDeclaration = (signature: SignatureNode): boolean =>
    real.some((other) => openingOf(other) === openingOf(signature)) || /\):\s*\S/.test(signature.fence.code);
  const [kept, notices]: [SignatureNode[], Notice[]] = [[], []];
  for (const signature of edited.signatures) {
    if (!signature.fence.closed || isDeclaration(signature)) kept.push(signature);
    else {
      const above = kept.at(-1) ?? edited;
      above.body = [...above.body, ...scanBlocks(codeFence("ts", signature.fence.code)), ...signature.body];
      const message = "this fence declares nothing, so it is kept as an example.";
      notices.push({ rule: "slip-mended", block: signature.fence, message });
    }
  }
  edited.signatures = kept;
  return notices;
}

/** ``- @parm: `text` …``, where `text` is a parameter. */
function retagged({ field }: FieldBlock, known: readonly FieldBlock[]): FieldBlock | undefined {
  if (stageTag(field.tag)) return undefined;
  const name = readCodeSpan(field.text, 0)?.value.replace(/^\.\.\.|\?$/g, "");
  const isSlipFor = (tag: string): boolean => {
    const [typed, meant] = [field.tag.toLowerCase(), tag.toLowerCase()];
    return (
      typed[0] === meant[0] &&
      Math.abs(typed.length - meant.length) <= 2 &&
      [...typed].filter((letter) => !meant.includes(letter)).length <= 1
    );
  };
  const meant = known.find(
    (other) =>
      isSlipFor(other.field.tag) &&
      (other.field.tag === "return"
        ? other.field.type === name
        : name !== undefined && other.field.name === name),
  );
  if (!meant) return undefined;
  const { text } = readField(`- @${meant.field.tag}: ${field.text.replaceAll("\n", "\n  ")}`).field;
  return readField(printField({ ...meant.field, text }));
}

/** ``- @return: `null` if there are none``, where the code span starts a sentence and is not the type. */
function resultAsProse(block: FieldBlock, known: readonly FieldBlock[]): FieldBlock | undefined {
  const { tag, type, text } = block.field;
  const results = fieldsOf(known, "return");
  const goesOn = /^ +\p{Ll}/u.test(block.raw.slice(block.headEnd));
  if (
    tag !== "return" ||
    type === undefined ||
    !goesOn ||
    !results[0] ||
    results.some(({ field }) => field.type === type)
  )
    return undefined;
  return readField(printField({ ...results[0].field, text: `${codeSpan(type)} ${text}` }));
}
