export * from "./doc.ts";
export * from "./finding.ts";
export type * from "./manifest.ts";
export * from "./names.ts";
export type * from "./page.ts";
export * from "./review.ts";
export * from "./tags.ts";
export * from "./text.ts";
