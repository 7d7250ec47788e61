export interface Waiting { load: undefined; state: "waiting" }
export interface Arrived<T> { load: T; state: "arrived" }
type Swap<A, B> = { [K in keyof A]: K extends keyof B ? B[K] : A[K] };
/** A parcel on its way. */
export type Tracked<T> = Swap<Waiting | Arrived<T>, { id: string }>;

/** Follows a parcel. */
export declare function track<T>(id: string): Tracked<T>;

export interface Sack<T> {
  /** What is in it. */
  items: T extends unknown ? T[] : never;
}
/** A sack of either kind. */
export interface MixedSack extends Sack<string | number> {}
