export { type Block, type FenceBlock, type FieldBlock, type HeadingBlock, joinBlocks } from "./block.ts";
export {
  type Conflict,
  conflictFinding,
  conflictsIn,
  findConflicts,
  printConflict,
  SIDES,
  type Side,
  settleConflicts,
} from "./conflicts.ts";
export { hasFacts, printField, printHead, readField } from "./field.ts";
export { notesStart, parsePage, parseWithoutPositions } from "./parse.ts";
export { exportField, printPage } from "./print.ts";
export { isReformatted } from "./sameness.ts";
export { scanBlocks } from "./scan.ts";
export {
  blocksOf,
  type EntryNode,
  FORMAT_COMMENT,
  fieldsOf,
  isFormatComment,
  type PageTree,
  printTree,
  readTree,
  type SectionNode,
  type SignatureNode,
} from "./tree.ts";
