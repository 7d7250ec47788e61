import { PodstageError } from "@podstage/model";
import { outputFolder } from "@podstage/project";
import type { BuildOptions } from "../options.ts";
import { rootProject } from "../with-snapshot.ts";
import { buildOnce } from "./commands.ts";
import { startPreview } from "./preview-server.ts";
import { paint, say } from "./terminal/output.ts";
import { watchProject } from "./watch.ts";

export async function runServe({ port, ...rest }: BuildOptions & { port?: string }): Promise<number> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
    throw new PodstageError(
      `"${port}" is not a port. Give --port a number up to 65535, or 0 for any free one.`,
    );
  }
  const options: BuildOptions = { ...rest, formats: ["html"] };
  let project = await rootProject(options);
  const preview = await startPreview(
    () => outputFolder(project, "html"),
    port === undefined ? undefined : Number(port),
  );
  await watchProject(options, async (session) => {
    await buildOnce(options, session);
    project = await rootProject(options, session);
    preview.reload();
  });
  say(`Previewing at ${paint("cyan", preview.url)}`);
  return 0;
}
