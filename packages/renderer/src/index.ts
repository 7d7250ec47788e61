export * from "./input.ts";
export { planRender } from "./plan.ts";
export { showEntry } from "./show.ts";
export type * from "./view/types.ts";
