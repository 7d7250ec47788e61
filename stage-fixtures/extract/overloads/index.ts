/** Doubles its input. */
export function twice(x: number): number;
export function twice(x: string): string;
/**
 * Repeats a list.
 * @param items - what to repeat
 */
export function twice(items: boolean[]): boolean[];
export function twice(x: any): any { return x; }
