import type { Manifest } from "@podstage/model";
import GitHost from "hosted-git-info";

/** The way from a repository's page to its files, which `hosted-git-info` has only for folders on some hosts. */
const FILE_ROUTES: Readonly<Record<string, string>> = {
  "github.com": "blob/HEAD",
  "gitlab.com": "-/blob/HEAD",
  "bitbucket.org": "src/HEAD",
};

/** The scheme and the user before the host: `git+ssh://git@` */
const BEFORE_HOST = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?/;
/** `.git`, a final slash and a `#branch`. */
const AFTER_PATH = /(?:\.git)?\/?(?:#.*)?$/;
const HOST_AND_PATH = /^([\w-]+(?:\.[\w-]+)+)[:/](\S+)$/;

/** The repository's web page, from any of the forms that `package.json` allows. Empty when there is none. */
export function repositoryUrl({ repository: { url } }: Manifest): string {
  const hosted = GitHost.fromUrl(url)?.browse({ noCommittish: true });
  const [, host, path] = HOST_AND_PATH.exec(url.replace(BEFORE_HOST, "").replace(AFTER_PATH, "")) ?? [];
  return hosted ?? (host ? `https://${host}/${path}` : "");
}

/** Gives the web address of a file in the project, or "". It names no commit or line, so that output does not churn. */
export function sourceLinker(
  manifest: Manifest,
  sourceUrl: string | false | undefined,
): (path: string) => string {
  const pattern = sourceUrl ?? defaultPattern(manifest);
  return (path) => {
    if (!pattern || path === "" || path.includes("node_modules/")) return "";
    const encoded = path.split("/").map(encodeURIComponent).join("/");
    return pattern
      .replaceAll("{version}", encodeURIComponent(manifest.version))
      .replaceAll("{path}", encoded);
  };
}

function defaultPattern(manifest: Manifest): string {
  const url = repositoryUrl(manifest);
  const route = FILE_ROUTES[url.split("/")[2] ?? ""];
  const folders = manifest.repository.directory.split("/").filter((step) => step !== "" && step !== ".");
  return route ? [url, route, ...folders.map(encodeURIComponent), "{path}"].join("/") : "";
}
