import { renderRequestOf, textOfName } from "@podstage/engine/render";
import type { ShowOptions } from "../options.ts";
import type { ShowResult } from "../results.ts";
import { withSnapshot } from "../with-snapshot.ts";

export function show(options: ShowOptions): Promise<ShowResult> {
  const { name, columns = 80, colour = false } = options;
  return withSnapshot(options, async (snapshot, workspace) => {
    const request = renderRequestOf(snapshot, workspace, { ...options, verb: "show" });
    return { text: await textOfName(snapshot, request, name, { columns, colour }) };
  });
}
