import { resolve } from "node:path";
import { DEFAULT_FORMATS, FORMATS, type Format, PodstageError } from "@podstage/model";
import { hostSiteOf, outputFolder, packageFolder, type Workspace } from "@podstage/project";
import type { RenderInput } from "@podstage/renderer";
import { readmeName } from "../linked-files.ts";
import type { Snapshot } from "../snapshot.ts";

/** The options of a command that renders. Its paths are relative to the snapshot's `cwd`. */
export interface RenderChoices {
  formats?: readonly Format[] | undefined;
  templates?: string | undefined;
  /** What the command does, for the error when there is no stage2. Without one, the pages have just been synced. */
  verb?: string;
}

/** All that decides the outputs, besides the files that are read for them. It is plain JSON. */
export interface RenderRequest extends Pick<RenderInput, "formats" | "hostSite" | "date"> {
  workspace: Workspace;
  /** Absolute. */
  templates: string | undefined;
  readme: string | undefined;
  /** Those of a workspace's packages. A folder is from the root, and a file from that. */
  packageReadmes: { name: string; folder: string; file: string }[];
  verb: string | undefined;
  /** Whether the site's folder is in another site, which would take Markdown there for pages of its own. */
  isSiteHosted: boolean;
}

export function renderRequestOf(
  { cwd }: Snapshot,
  workspace: Workspace,
  choices: RenderChoices,
): RenderRequest {
  const { root, config } = workspace.root;
  const unknown = choices.formats?.find((format) => !FORMATS.includes(format));
  if (unknown !== undefined)
    throw new PodstageError(`"${unknown}" is not a format. Choose from ${FORMATS.join(", ")}.`);
  return {
    workspace,
    formats: [...new Set(choices.formats ?? config.formats ?? DEFAULT_FORMATS)],
    templates:
      choices.templates === undefined
        ? config.templates && resolve(root, config.templates)
        : resolve(cwd, choices.templates),
    readme: readmeName(workspace.root),
    packageReadmes: workspace.packages.flatMap((each) => {
      const file = each.path === "." ? undefined : readmeName({ root: packageFolder(workspace, each) });
      return file ? { name: each.name, folder: each.path, file } : [];
    }),
    hostSite: hostSiteOf(root, outputFolder(workspace.root, "markdown")),
    isSiteHosted: hostSiteOf(root, outputFolder(workspace.root, "html")) !== undefined,
    date: sourceDate(),
    verb: choices.verb,
  };
}

/** The date that reproducible builds agree on, if this is one. */
function sourceDate(): string | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? "";
  if (seconds === "") return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000).toISOString().slice(0, 10);
  throw new PodstageError(
    `SOURCE_DATE_EPOCH is ${JSON.stringify(seconds)}. Set it to a count of seconds since 1970, or unset it.`,
  );
}
