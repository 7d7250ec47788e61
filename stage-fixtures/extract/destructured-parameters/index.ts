/**
 * @param from - start
 * @param from.x - start column
 * @param to - end
 * @param to.x - end column
 */
export function span({ x: a }: { x: number }, { x: b }: { x: number }): number { return b - a; }
