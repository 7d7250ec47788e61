export { type Extraction, type ExtractorState, type ExtractRequest, extract } from "./extract.ts";
