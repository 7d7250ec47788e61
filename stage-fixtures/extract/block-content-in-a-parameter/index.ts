/**
 * @param rule - a filter written
 * over two lines, such as:
 *
 * ```ts
 * keep("a");
 * ```
 */
export function keep(rule: string): void {}
