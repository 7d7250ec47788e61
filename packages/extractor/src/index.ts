export { type CompiledExamples, compileExamples } from "./examples/compile-examples.ts";
export { type Extraction, extract, extractAs } from "./extract.ts";
export { type Injection, type InjectRequest, planInjection } from "./inject/inject.ts";
export type { Memo } from "./memo/memo.ts";
export { type Reextraction, reextract } from "./memo/reextract.ts";
export { type EntryPoint, findEntryPoints } from "./project/entry-points.ts";
export type { Overlay } from "./project/files.ts";
