/** A place for a tray. */
export interface Shelf {
  height: number;
}
