export { type Extraction, type ExtractRequest, extract, type Memo } from "./extract.ts";
