/** Repeats a text. */
export function twice(x: string): string;
/** Doubles a number. */
export function twice(x: number): number;
export function twice(x: any): any { return x + x; }
