import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { PodstageError } from "@podstage/model";
import { errorCode, isInside, readBytes, realPath } from "@podstage/project";
import { EVENTS, type PreviewState, type Problem, previewScript } from "./preview-script.ts";

export interface Preview {
  url: string;
  /** Makes every open page load again, and then show these. */
  reload(problems: readonly Problem[]): void;
  /** Shows these in every open page, in the place of any before. */
  show(problems: readonly Problem[]): void;
}

interface SiteFile {
  bytes: Buffer;
  extension: string;
}

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4650;

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".md": "text/markdown; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".pdf": "application/pdf",
  ".svg": "image/svg+xml",
  ".jpg": "image/jpeg",
  ...Object.fromEntries(
    ["apng", "avif", "bmp", "gif", "jpeg", "png", "webp"].map((type) => [`.${type}`, `image/${type}`]),
  ),
};

const NOT_BUILT = notice("Not built yet", "The site will appear here as soon as a build works.");
const NOT_FOUND = notice("Not found", 'The site has no such page. <a href="/">Go to its start.</a>');

/** Serves the folder that `site` gives, and nothing else, to this machine alone. Without a port it finds a free one. */
export async function startPreview(site: () => string | undefined, port?: number): Promise<Preview> {
  const listeners = new Set<ServerResponse>();
  let state: PreviewState = { build: crypto.randomUUID(), problems: [] };
  const event = (): string => `data: ${JSON.stringify(state)}\n\n`;
  const server = createServer((request, response) => {
    // Another site can point a name of its own at this address. It cannot make a browser send one of these.
    if (!/^(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/i.test(request.headers.host ?? ""))
      return refuse(response, 403, "Open this preview as localhost.");
    if (request.method !== "GET" && request.method !== "HEAD")
      return refuse(response, 405, "This preview can only be read.");
    if (request.url !== EVENTS) return sendFile(site(), request, response, previewScript(state.build));
    response
      .writeHead(200, { "content-type": "text/event-stream", "cache-control": "no-store" })
      .write(event());
    listeners.add(response.on("close", () => listeners.delete(response)));
  });
  await listen(server, port ?? DEFAULT_PORT).catch((error: unknown) => {
    if (port === undefined) return listen(server, 0);
    const cause = errorCode(error) === "EADDRINUSE" ? "is in use" : `cannot be opened (${errorCode(error)})`;
    throw new PodstageError(`port ${port} ${cause}. Choose another with --port.`);
  });
  const announce = (next: PreviewState): void => {
    state = next;
    for (const listener of listeners) listener.write(event());
  };
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    reload: (problems) => announce({ build: crypto.randomUUID(), problems }),
    show: (problems) => announce({ ...state, problems }),
  };
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, HOST, resolve);
  });
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { "content-type": TYPES[".txt"] }).end(`${reason}\n`);
}

function sendFile(
  site: string | undefined,
  request: IncomingMessage,
  response: ServerResponse,
  script: string,
): void {
  const find = (url: string): SiteFile | undefined => (site === undefined ? undefined : fileAt(site, url));
  const url = request.url ?? "/";
  // A page that a failed build has yet to write appears by itself once the build works.
  const found = find(url) ?? (/^\/(?:\?|$)/.test(url) ? NOT_BUILT : undefined);
  const { bytes, extension } = found ?? (find("/") ? NOT_FOUND : NOT_BUILT);
  response.writeHead(found ? 200 : 404, {
    "content-type": TYPES[extension] ?? "application/octet-stream",
    "cache-control": "no-store",
    "x-content-type-options": "nosniff",
  });
  response.end(extension === ".html" ? Buffer.concat([bytes, Buffer.from(script)]) : bytes);
}

function notice(title: string, html: string): SiteFile {
  const head = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">`;
  return { bytes: Buffer.from(`${head}<title>${title}</title><p>${html}</p>`), extension: ".html" };
}

/** The path is judged after following links, so neither `..` nor a symbolic link leads out of the site. */
function fileAt(site: string, url: string): SiteFile | undefined {
  try {
    const path = decodeURIComponent(url.replace(/\?.*/s, "")).replace(/\/$/, "/index.html");
    const [root, real] = [realPath(site), realPath(join(site, path))];
    const bytes = root && real && isInside(root, real) ? readBytes(real) : undefined;
    return bytes && { bytes, extension: extname(path).toLowerCase() };
  } catch {
    // A malformed escape, or a name that no file can have.
    return undefined;
  }
}
