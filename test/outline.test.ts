// `_outline.md` sets the order, the groups, the pages and the sidebar.
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { sharedBrowser } from "./browser.testing.ts";
import { library, OUTLINE, PAGE } from "./shape.testing.ts";

const open = sharedBrowser();

const SOURCE = `
  /** Opens. */ export function open(): void {}
  /** Closes. */ export function close(): void {}
  /** Reads. */ export function read(): void {}
  /** Writes. */ export function write(): void {}
  export class Stream { end(): void {} pause(): void {} resume(): void {} }
  export class Failure {}`;
const GUIDES = {
  "docs/stage2/start.md": "# Getting started\n",
  "docs/stage2/guides/faq.md": "# Questions\n",
};

const TEXT = `# Outline

<!-- A note for authors. -->

- [Start here](start.md)
- Files

  Each needs {@link open} first.

  - {@link write}
  - {@link read}
  - Streams
    - {@link Stream}
      - Flow
        - {@link Stream.resume}
        - {@link Stream.pause}
- {@link open}
`;

test("it sets the order and the groups in every format, and what it does not name follows", () => {
  const lib = library(SOURCE, { ...GUIDES, [OUTLINE]: TEXT });
  lib.configure({ markdownFlavor: "vitepress" });
  lib.build("markdown,html,json,pod,man,xml");
  expect(lib.sidebar()).toEqual([
    ...[
      "Start here",
      "Files",
      "  write",
      "  read",
      "  Streams",
      "    Stream",
      "      Flow",
      "        Stream.resume",
      "        Stream.pause",
    ],
    ...["open", "Questions", "demo", "  Classes", "    Failure", "  Functions", "    close"],
  ]);
  const order = ["write", "read", "Stream", "open", "close", "Failure"];
  const firsts = (text, pattern) => text.match(pattern).filter((name) => order.includes(name));
  expect(firsts(lib.markdown(), /(?<=^### )\w+(?= \{)/gm)).toEqual(order);
  expect(firsts(lib.read("docs/stage3/demo.pod"), /(?<=^=head2 )\w+$/gm)).toEqual(order);
  expect(firsts(lib.read("docs/stage3/demo.3"), /(?<=^\.SS "?)\w+/gm)).toEqual(order);
  expect(firsts(lib.read("docs/stage3/demo.xml"), /(?<=<title>)\w+(?=<)/g)).toEqual(order);
  expect(lib.api().modules[0].entries.map(({ name }) => name)).toEqual(order);
  expect(lib.headings(2).slice(-4)).toEqual(["Files", "Files / Streams", "Other", "OTHER EXPORTS"]);
  expect(lib.headings(4).map((title) => title.split(" {")[0])).toEqual([
    "Flow",
    "Stream.resume",
    "Stream.pause",
    "Other members",
    "Stream.end",
  ]);
  expect(lib.markdown()).toContain("### Files\n\nEach needs [`open`](#func-open) first.");
  expect(JSON.parse(lib.read("docs/stage3/sidebar.json"))[2]).toMatchObject({
    text: "Files",
    items: [{ link: "/demo#func-write" }, {}, {}],
  });
  expect(lib.markdown("index")).toContain("- Files\n  - [write](./demo.md#func-write): Writes.");
  expect(Object.keys(lib.snapshot("docs/html")).filter((file) => file.includes("outline"))).toEqual([]);
  expect(lib.found("broken-outline")).toEqual([]);
});

test("on its owner's page, the sidebar has a group of members once", async () => {
  const lib = library(SOURCE, { ...GUIDES, [OUTLINE]: TEXT });
  const page = await open(pathToFileURL(lib.path("docs/html/demo/class-stream.html")).href);
  await page.locator(".reference .toggle").first().waitFor();
  const rows = await page.locator(".reference li:has(> [aria-current=page])").innerText();
  expect(rows.split(/\n+/)).toEqual(["Stream", "Flow", "resume", "pause", "Other members", "end"]);
});

test("an address makes a page, and an entry below another shares its page", () => {
  const lib = library(SOURCE, {
    ...GUIDES,
    [OUTLINE]:
      "- {@link start} -> start\n- Input and output -> api/io\n  - {@link read}\n  - {@link write}\n- {@link open} -> api/open\n  - {@link close}\n",
  });
  expect(lib.markdown("api/io").match(/^#+ .*/gm)).toEqual(["# Input and output", "## read", "## write"]);
  expect(lib.markdown("api/open").match(/^#+ .*/gm)).toEqual(["# open", "## close"]);
  expect(lib.headings(3)).toEqual(["Stream", "Failure"]);
  expect(lib.searched()).toMatchObject({
    read: "api/io.html#func-read",
    open: "api/open.html",
    close: "api/open.html#func-close",
    "Getting started": "start.html",
  });
  expect(lib.read("docs/html/demo/func-read.html")).toContain(
    'href="../api/io.html#func-read" data-forward=""',
  );
  expect(lib.read("docs/html/guides/start.html")).toContain('href="../start.html" data-forward=""');
  lib.build("pod,man,xml");
  expect(lib.read("docs/stage3/api/io.pod")).toMatch(/=head1 read.*=head1 write/s);
});

test("a mistake is found at its line, and every entry is still published", () => {
  const lib = library(SOURCE, {
    [OUTLINE]:
      "---\na: 1\n---\n\n- {@link opne}\n  - {@link close}\n- [Gone](gone.md)\n- {@link read} and {@link write}\n- Up -> ../up\n  - {@link Stream}\n- {@link Failure} -> index\n\nStray words.\n",
  });
  expect(lib.found("broken-outline")).toEqual([
    ["- {@link opne}", "the link to `opne` leads nowhere. Did you mean `open`?"],
    ["- [Gone](gone.md)", "the link to `gone.md` leads nowhere."],
    ["- {@link read} and {@link write}", expect.stringContaining("an item is one link")],
    ["- Up -> ../up", expect.stringContaining("is no path for a page")],
    ["- {@link Failure} -> index", expect.stringContaining("needs for itself")],
    ["Stray words.", expect.stringContaining("not in the list")],
  ]);
  expect(lib.headings(3).sort()).toEqual(["Failure", "Stream", "close", "open", "read", "write"]);
  expect(lib.call("check").status).toBe(1);
});

const MODULES = {
  "package.json": JSON.stringify({
    name: "demo",
    type: "module",
    exports: { ".": "./src/index.ts", "./list": "./src/list.ts", "./tree": "./src/tree.ts" },
  }),
  "src/list.ts":
    "/** Maps a list, one item at a time. */ export function map(list: string[]): void {}\nexport function size(): void {}",
  "src/tree.ts": "/** Maps a tree, from its root down. */ export function map(tree: object): void {}",
};

test("a link follows a rename in the module that it stands under, and a module shows the re-exports below it", () => {
  const text =
    "- {@link demo/tree}\n  - {@link map}\n- {@link demo/list}\n  - {@link size}\n  - {@link map}\n";
  const lib = library('export { size } from "./list";', { ...MODULES, [OUTLINE]: text });
  expect(lib.sidebar()).toEqual(["demo/tree", "  map", "demo/list", "  size", "  map", "demo"]);
  expect(lib.searched().size).toBe("demo-list/func-size.html");
  expect(lib.markdown("index").match(/(?<=^- \[)[^\]]*/gm)).toEqual(["demo/tree", "demo/list", "demo"]);
  lib.edit("src/list.ts", "function map", "function mapEach");
  lib.build();
  expect(lib.read(OUTLINE)).toBe(text.replace(/map\}\n$/, "mapEach}\n"));
});

test("a name means the function, and not the subpath that is named for it", () => {
  const exports = { ".": "./src/index.ts", "./tools/persist": "./src/persist.ts" };
  const lib = library('export * from "./persist.ts";\nexport const size = 1;', {
    "package.json": JSON.stringify({ name: "demo", version: "1.0.0", exports }),
    "src/persist.ts": "export function persist(): void {}",
    [OUTLINE]: "- Tools\n  - {@link persist}\n",
  });
  expect(lib.sidebar().slice(0, 2)).toEqual(["Tools", "  persist"]);
});

test("a line from one branch follows a rename on another", () => {
  const lib = library(SOURCE, { [OUTLINE]: "- Files\n  - {@link read}\n" });
  lib.initGit();
  lib.ok("init");
  const commit = (message) => [lib.git("add", "-A"), lib.git("commit", "-qm", message)];
  commit("Start");
  lib.git("checkout", "-qb", "arrange");
  lib.edit(OUTLINE, "{@link read}\n", "{@link read}\n  - {@link write}\n");
  lib.under("## @func: write", "```ts usage\nwrite()\n```");
  commit("Arrange");
  lib.git("checkout", "-q", "main");
  lib.edit("src/index.ts", "function write", "function put");
  lib.ok("sync");
  commit("Rename");
  lib.git("merge", "-q", "--no-edit", "arrange");
  lib.ok("sync");
  expect(lib.read(OUTLINE)).toBe("- Files\n  - {@link read}\n  - {@link put}\n");
  expect(lib.read(PAGE)).toContain("## @func: put\n\n```ts usage");
});

test("the outline command writes today's sidebar, which changes no address, and never replaces a file", () => {
  const lib = library(
    `${SOURCE}\nexport function demo(): void {}\nexport interface Failure {}\nexport * as Tree from "./tree";`,
    { ...MODULES, ...GUIDES },
  );
  const [sidebar, addresses] = [lib.sidebar(), lib.searched()];
  expect(lib.ok("outline").stdout).toContain(`Wrote ${OUTLINE}`);
  const text = lib.read(OUTLINE);
  expect(text).toMatch(
    /^- \[Questions\]\(guides\/faq\.md\)\n- \[Getting started\]\(start\.md\)\n- \{@link demo!\}\n {2}- Classes\n {4}- \{@link Failure\}\n/,
  );
  lib.build();
  expect(lib.sidebar()).toEqual(["Questions", "Getting started", ...sidebar]);
  expect(lib.searched()).toEqual(addresses);
  expect(lib.found("broken-outline")).toEqual([]);
  const again = lib.call("outline");
  expect([again.status, lib.read(OUTLINE)]).toEqual([2, text]);
});
