export { firstOutline } from "./render/outline.ts";
export { planOutputs } from "./render/outputs.ts";
export { type RenderRequest, renderRequestOf } from "./render/request.ts";
export { textOfName } from "./render/show.ts";
