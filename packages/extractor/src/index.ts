export { extract, extractAs } from "./extract.ts";
export type { Memo } from "./memo/memo.ts";
export { reextract } from "./memo/reextract.ts";
