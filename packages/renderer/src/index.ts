export * from "./input.ts";
export { planRender } from "./plan.ts";
export type * from "./view/types.ts";
