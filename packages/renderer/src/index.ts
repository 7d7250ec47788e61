export type { PlannedOutput, RenderInput, TemplateOverride } from "./input.ts";
export { planRender } from "./plan.ts";
export { showEntry } from "./show.ts";
