import type { Snapshot } from "../snapshot.ts";
import type { RenderRequest } from "./request.ts";

/** The docs of one name, for a terminal. */
export async function textOfName(
  snapshot: Snapshot,
  request: RenderRequest,
  name: string,
  layout: { columns: number; colour: boolean },
): Promise<string> {
  const [{ showText }, { renderInputOf }] = await Promise.all([
    import("@podstage/renderer"),
    import("./input.ts"),
  ]);
  return showText((await renderInputOf(snapshot, request)).input, name, layout);
}
