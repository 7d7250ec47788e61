/**
 * @param sep - either `|` or a tab
 * @example
 * ```ts
 * cut(saved || null);
 * ```
 */
export function cut(sep: string | null): void {}
