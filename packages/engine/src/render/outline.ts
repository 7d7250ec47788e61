import type { Snapshot } from "../snapshot.ts";
import type { RenderRequest } from "./request.ts";

/** The text of an outline that has today's pages. */
export async function firstOutline(snapshot: Snapshot, request: RenderRequest): Promise<string> {
  const [{ outlineText }, { renderInputOf }] = await Promise.all([
    import("@podstage/renderer"),
    import("./input.ts"),
  ]);
  return outlineText((await renderInputOf(snapshot, request)).input);
}
