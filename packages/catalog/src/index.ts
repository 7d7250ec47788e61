export * from "./anchors.ts";
export * from "./catalog.ts";
export * from "./hidden-origins.ts";
export * from "./links.ts";
export * from "./page-anchors.ts";
export * from "./resolver.ts";
export * from "./source-url.ts";
