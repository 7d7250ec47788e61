const RENAME = /parameter `([^`]+)` is now `([^`]+)`/g;

/** The words by which a review mark records that a parameter was renamed. */
export function describeRename(from: string, to: string): string {
  return `parameter \`${from}\` is now \`${to}\``;
}

/** The parameter renames that a review mark's text records. */
export function renamesIn(text: string): { from: string; to: string }[] {
  const unwrapped = text.replace(/\s+/g, " ");
  return [...unwrapped.matchAll(RENAME)].map(([, from = "", to = ""]) => ({ from, to }));
}
