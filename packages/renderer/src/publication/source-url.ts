import type { Manifest } from "@podstage/model";
import type { RenderSettings } from "../input.ts";

const FILE_ROUTES: Readonly<Record<string, string>> = {
  "github.com": "blob/HEAD",
  "gitlab.com": "-/blob/HEAD",
  "bitbucket.org": "src/HEAD",
};

/** The repository's web page, from any of the forms that `package.json` allows. Empty when there is none. */
export function repositoryUrl({ repository }: Manifest): string {
  const short = /^(?:(github|gitlab|bitbucket):)?([\w.-]+\/[\w.-]+?)(?:\.git)?(?:#.*)?$/.exec(repository.url);
  if (short) return `https://${short[1] ?? "github"}.${short[1] === "bitbucket" ? "org" : "com"}/${short[2]}`;
  const long = /^(?:[a-z+]+:\/\/)?(?:[^@/]+@)?([\w-]+(?:\.[\w-]+)+)[:/]([^#\s]+?)(?:\.git)?\/?(?:#.*)?$/.exec(
    repository.url,
  );
  return long ? `https://${long[1]}/${long[2]}` : "";
}

/** Gives the web address of a file in the project, or "". It names no commit or line, so that output does not churn. */
export function sourceLinker(manifest: Manifest, { sourceUrl }: RenderSettings): (path: string) => string {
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
