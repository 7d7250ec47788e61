/** A text's words, in lower case. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}$]+/gu) ?? [];
}

/** The words that a name is made of: `parseURL_v2` has parse, url and v2. */
export function wordsInName(name: string): string[] {
  return wordsOf(name.replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " "));
}
