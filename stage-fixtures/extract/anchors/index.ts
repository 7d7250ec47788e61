/** See {@link Pair}, {@link tick$}, {@link tick} and {@link _tick}. */
export const guide = 0;
export type Pair<L, R> = [L, R];
export const tick$ = 1, tick = 2, _tick = 3;
