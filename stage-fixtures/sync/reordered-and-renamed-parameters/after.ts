/** Cuts a text in two. */
export function cut(text: string, limit: number, separator?: RegExp): string[] { return []; }
