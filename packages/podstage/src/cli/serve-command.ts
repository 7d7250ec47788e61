import { resolve } from "node:path";
import { formatPlace, type Place, PodstageError } from "@podstage/model";
import { findRoot, isInside, outputFolder, readText, WORKING_TREE } from "@podstage/project";
import type { BuildOptions } from "../options.ts";
import { rootProject } from "../with-snapshot.ts";
import { buildOnce } from "./commands.ts";
import type { Problem } from "./preview-script.ts";
import { startPreview } from "./preview-server.ts";
import { describeFailure } from "./terminal/failure.ts";
import { paint, say } from "./terminal/output.ts";
import { watchProject } from "./watch.ts";

/** A line of a minified file would fill the window. */
const LONGEST_EXCERPT = 200;

export async function runServe({ port, ...rest }: BuildOptions & { port?: string }): Promise<number> {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 2 ** 16)) {
    throw new PodstageError(
      `"${port}" is not a port. Give --port a number up to 65535, or 0 for any free one.`,
    );
  }
  const options: BuildOptions = { ...rest, formats: ["html"] };
  const root = findRoot(options.cwd);
  let site: string | undefined;
  const preview = await startPreview(() => site, port === undefined ? undefined : Number(port));
  await watchProject(
    options,
    async (session) => {
      site = outputFolder(await rootProject(options, session), "html");
      const { findings } = await buildOnce(options, session);
      const errors = findings.filter(({ severity }) => severity === "error");
      preview.reload(errors.map((error) => problemAt(root, error, error.message)));
    },
    (error) => {
      const { place, reason } = describeFailure(error);
      preview.show([problemAt(root, place, reason)]);
    },
  );
  say(`Previewing at ${paint("cyan", preview.url)}`);
  return 0;
}

function problemAt(root: string, place: Place | undefined, message: string): Problem {
  return { place: place ? formatPlace(place) : "", message, excerpt: place ? lineAt(root, place) : "" };
}

/** Empty for an error about a whole file, and for a file that is outside the project or is no text. */
function lineAt(root: string, { file, line }: Place): string {
  if (line === undefined || !isInside(root, resolve(root, file))) return "";
  try {
    return readText(WORKING_TREE, root, file)?.split("\n")[line - 1]?.slice(0, LONGEST_EXCERPT) ?? "";
  } catch {
    return "";
  }
}
