export * from "./block.ts";
export * from "./conflicts.ts";
export * from "./field.ts";
export { printHeading } from "./heading.ts";
export * from "./parse.ts";
export * from "./print.ts";
export * from "./sameness.ts";
export * from "./scan.ts";
export * from "./tree.ts";
