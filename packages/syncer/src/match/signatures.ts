import { fieldsOf, type SignatureNode } from "@podstage/stage-format";
import { codeKey } from "@podstage/tokenizer";
import type { Clue } from "./align.ts";
import { commentOf, keyIf } from "./wording.ts";

const OVERLOAD_CLUES: readonly Clue<SignatureNode>[] = [
  { certain: true, keys: ({ fence }) => [fence.code] },
  { certain: true, keys: ({ fence }) => [codeKey(fence.code)] },
  { keys: (signature) => keyIf(true, ...namesOf(signature), ...typesOf(signature), ...resultOf(signature)) },
  { keys: (signature) => keyIf(true, ...namesOf(signature), ...typesOf(signature)) },
  { keys: (signature) => keyIf(true, ...typesOf(signature)) },
  { keys: (signature) => keyIf(true, ...namesOf(signature), ...resultOf(signature)) },
  { keys: (signature) => keyIf(true, ...namesOf(signature)) },
  // Parameters were added at the end, or dropped from it.
  {
    keys: (signature) => keyIf(parametersOf(signature).length > 0, namesOf(signature)[0] ?? ""),
    accepts: (before, after) =>
      isPrefix(namesOf(before), namesOf(after)) && isPrefix(typesOf(before), typesOf(after)),
  },
  // A comment often moves to a new first overload, so it counts only beside a shared parameter.
  {
    keys: ({ body }) => keyIf(commentOf(body) !== "", commentOf(body)),
    accepts: (before, after) => namesOf(before).some((name) => namesOf(after).includes(name)),
  },
];

/** How to recognise an overload. An entry's only signature stays the same item however it changes. */
export function signatureClues(
  ...lists: readonly (readonly SignatureNode[])[]
): readonly Clue<SignatureNode>[] {
  const listOf = (signature: SignatureNode): number =>
    lists.find((list) => list.includes(signature))?.length ?? 0;
  const placeOf = (signature: SignatureNode): number =>
    Math.max(...lists.map((list) => list.indexOf(signature)));
  return [
    ...OVERLOAD_CLUES,
    { keys: (signature) => keyIf(true, listOf(signature), placeOf(signature), ...namesOf(signature)) },
    { keys: (signature) => keyIf(listOf(signature) === 1, "only") },
  ];
}

function parametersOf({ body }: SignatureNode): { name?: string; type?: string }[] {
  return fieldsOf(body, "param")
    .map(({ field }) => field)
    .filter(({ name }) => !name?.includes("."));
}

function namesOf(signature: SignatureNode): string[] {
  return parametersOf(signature).map(({ name = "" }) => name);
}

function typesOf(signature: SignatureNode): string[] {
  return parametersOf(signature).map(({ type = "" }) => type);
}

function resultOf({ body }: SignatureNode): string[] {
  return fieldsOf(body, "return").map(({ field }) => field.type ?? "");
}

function isPrefix(a: readonly string[], b: readonly string[]): boolean {
  return a.every((item, index) => index >= b.length || item === b[index]);
}
