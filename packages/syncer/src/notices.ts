import type { Block } from "@podstage/stage-format";

/** Something that a person should know, and the block that it is about. */
export interface Notice {
  rule: string;
  block: Block;
  message: string;
  isError?: boolean;
  /** Typed text that was replaced, and goes on the shelf. */
  shelved?: string;
}

/** For the text that a fact had before sync put the source's back. */
export function replacedNotice(block: Block, text: string): Notice {
  const message = `facts follow the source, so this hand edit was replaced and shelved: ${text}`;
  return { rule: "fact-replaced", block, message, shelved: text };
}

export function rolledBackNotice(block: Block, what: string): Notice {
  const message = `stage2 had ${what} as it was before the source changed, so that change was applied again. To keep the old words, put them back once more.`;
  return { rule: "change-reapplied", block, message };
}
