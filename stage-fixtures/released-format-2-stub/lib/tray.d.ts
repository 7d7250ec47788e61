import type { Shelf } from "./shelf.js";
/** Slides the tray in. */
export declare function slide(shelf: Shelf): void;
