/** Cuts a text in two. */
export function cut(text: string, sep: RegExp, limit: number): string[] { return []; }
