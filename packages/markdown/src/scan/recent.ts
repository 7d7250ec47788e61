const MOST_TEXTS = 1000;
const LONGEST_TEXT = 20_000;

/** Keeps a scan's results for the latest texts, as the checker's rules each ask about the same passages of a page. */
export function withRecent<Result>(scan: (text: string) => Result): (text: string) => Result {
  const recent = new Map<string, Result>();
  return (text) => {
    if (text.length > LONGEST_TEXT) return scan(text);
    const result = recent.get(text) ?? scan(text);
    if (recent.size === MOST_TEXTS) recent.clear();
    recent.set(text, result);
    return result;
  };
}
