export * from "./block.ts";
export { codeFence, codeSpan } from "./code.ts";
export {
  type Conflict,
  conflictsIn,
  findConflicts,
  printConflict,
  type Side,
  settleConflicts,
} from "./conflicts.ts";
export { hasFacts, PLACE_TAGS, printField, printHead, readField } from "./field.ts";
export { notesStart, parseContent, parsePage } from "./parse.ts";
export { exportField, printPage } from "./print.ts";
export { codeKey, proseKey } from "./sameness.ts";
export { scanBlocks } from "./scan.ts";
export * from "./tree.ts";
