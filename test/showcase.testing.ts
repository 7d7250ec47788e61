// A small site that has each kind of prose, a long page and a deep sidebar.
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { installPackages } from "../scripts/libraries.ts";
import { MANIFEST } from "./project.testing.ts";
import { sharedProject } from "./published.testing.ts";

export const PHONE = { viewport: { width: 375, height: 700 } };
export const PROSE = "guides/prose.html";

const disc = (fill) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><circle cx="20" cy="20" r="15" fill="${fill}"/></svg>`;

const GUIDE = String.raw`# Prose

A claim[^why], another[^how], and the first again[^why], with <kbd>HTML</kbd> around.

[^how]: The *second* note.
[^why]: The first note.

## Math

$$0.\overline{3} = \frac13 + \underline{x} + \cancel{y}$$

$$
\begin{aligned} a &= \sum_{k=1}^{n^2} k \\ a + b + c &= 2 \end{aligned}
$$

## Alerts

${["note", "TIP", "IMPORTANT", "WARNING", "CAUTION"].map((kind) => `> [!${kind}]\n> Mind it.`).join("\n\n")}

## Images

![plain](black.svg) ![by day](black.svg#gh-light-mode-only) ![by night](white.svg#gh-dark-mode-only)

<picture><source media="(prefers-color-scheme: dark)" srcset="white.svg"><img alt="either" src="black.svg"></picture>

## Diagram

~~~mermaid
flowchart LR
  TypeScript --> Extraction --> Stage1 --> Synchronising --> Stage2 --> Rendering
~~~

## Sending form data

| Option | Type | Default | Meaning |
| - | - | - | - |
| maximumRetryInterval | NonNegativeInteger | defaultRetryInterval | Uninterruptible |

<details><summary>More</summary>

Folded words.

</details>

${"A paragraph that makes the page long.\n\n".repeat(40)}`;

const FIELDS = Array.from(
  { length: 20 },
  (_, index) => `/** Field ${index}. */ field${index}?: ${index};`,
).join("\n");

/** Its functions differ in height, and each has a list that folds. */
export const LONG_MODULE = Array.from(
  { length: 26 },
  (_, index) => `/** Step ${index + 1}.${"\n\nA further paragraph.".repeat(2 + (index % 5) * 3)} */
export function step${String(index + 1).padStart(2, "0")}(options: Options): void {}`,
)
  .join("\n")
  .concat(`\nexport interface Options { ${FIELDS} }\n`);

const OPERATORS = `
/** A stream. */ export class Observable { /** Starts to listen. */ subscribe(): void {} /** @deprecated */ toPromise(): void {} }
/** A stream with a value. */ export class BehaviorSubject extends Observable {}
/** When to try again. */ export interface RetryOptions { /** The most tries. */ limit: number; /** The limit of a retry's delay, a limit in ms. */ backoffLimit: number }
export interface Reply { formData(): void }
/** Changes each value. */ export function map(): void {}
/** Keeps the first values. */ export function take(): void {}
/** Follows the latest stream. */ export function switchMap(): void {}
/** Like switchMap, a map with a switch. @deprecated Use switchMap. */ export function switchMapTo(): void {}
/** @deprecated */ export function mergeOld(): void {}
export function mergeNewer(): void {}
export function distinctUntilSomeVeryLongKeyChanged(): void {}
${Array.from({ length: 40 }, (_, index) => `export function zip${index + 10}(): void {}`).join("\n")}
`;

/**
 * Builds the site, and serves it for as long as the test file lasts. Call it outside any test.
 * @param pagePer - What gets a page.
 */
export function showcase(pagePer) {
  const project = sharedProject();
  const types = {
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".html": "text/html",
    ".js": "text/javascript",
  };
  let held: { pattern: RegExp; after: string; released: Promise<void> } | undefined;
  const server = createServer(async ({ url }, response) => {
    const { pathname } = new URL(url, "http://localhost");
    const file = `docs/html${pathname}`;
    const body = project.exists(file) ? readFileSync(project.path(file)) : Buffer.alloc(0);
    // Without the header, Back would find the page as it was left, with no work for its scripts.
    response.writeHead(200, {
      "content-type": types[extname(pathname)] ?? "text/plain",
      "cache-control": "no-store",
    });
    if (!held?.pattern.test(pathname)) return response.end(body);
    const cut = body.indexOf(held.after) + Buffer.byteLength(held.after);
    response.write(body.subarray(0, cut));
    await held.released;
    response.end(body.subarray(cut));
  });
  const site = {
    project,
    urlOf: (address) => `http://127.0.0.1:${server.address().port}/${address}`,
    /** Holds back the files whose paths match, or what they have after a text, until the function that it gives is called. */
    holdBack(pattern, after = "") {
      let release = () => {};
      const released = new Promise<void>((resolve) => {
        release = resolve;
      });
      held = { pattern, after, released };
      onTestFinished(release);
      return release;
    },
  };
  beforeAll(async () => {
    const exports = { ".": "./src/index.ts", "./steps": "./src/steps.ts" };
    project.write({
      "package.json": JSON.stringify({ ...JSON.parse(MANIFEST), exports, repository: "github:acme/demo" }),
      "podstage.config.json": JSON.stringify({ render: { pagePer } }),
      "README.md": "# Demo\n\n## Proxy support\n\nSet an agent.\n\n### Native proxy support\n\nOr do not.\n",
      "docs/stage2/prose.md": GUIDE,
      "docs/stage2/black.svg": disc("black"),
      "docs/stage2/white.svg": disc("white"),
      "src/index.ts": OPERATORS,
      "src/steps.ts": LONG_MODULE,
    });
    mkdirSync(project.path("node_modules"));
    const mermaid = join(installPackages(["mermaid@13.0.0"]), "node_modules/mermaid");
    symlinkSync(mermaid, project.path("node_modules/mermaid"), "junction");
    project.ok("build", "--format", "html");
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  afterAll(() => server.close().closeAllConnections());
  return site;
}
