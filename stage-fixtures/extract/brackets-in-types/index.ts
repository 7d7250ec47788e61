export type Steps = ((n: number) => string)[];
export type Delay = (() => number) | number;
export type Keys<T> = (keyof T)[];
