/**
 * Sorts strings of two parts, each as a number or as text.
 * @module
 */
export { type SortType, split_sort, split_sort as splitSort } from "./split-sort.ts";
