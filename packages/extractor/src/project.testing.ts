import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildCatalog, resolved } from "@podstage/catalog";
import { onTestFinished } from "vitest";
import { extract } from "./extract.ts";

/** Leaving out the DOM's declarations makes each program much quicker to load. */
export const TSCONFIG = JSON.stringify({ compilerOptions: { lib: ["es2022"], types: [] } });

/** Writes a project into a temporary folder. A value `{ link }` is a symbolic link, and any other object is JSON. */
export function writeProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "podstage ünï ")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [file, content] of Object.entries(files)) {
    const path = join(root, file);
    mkdirSync(dirname(path), { recursive: true });
    if (typeof content === "string" || Buffer.isBuffer(content)) writeFileSync(path, content);
    else if (typeof content.link === "string") symlinkSync(join(root, content.link), path, "junction");
    else writeFileSync(path, JSON.stringify(content));
  }
  return root;
}

/** A package named `lib`, from its src/index.ts or from all its files. */
export function writeLibrary(files) {
  const sources = typeof files === "string" ? { "src/index.ts": files } : files;
  return writeProject({ "package.json": { name: "lib" }, "tsconfig.json": TSCONFIG, ...sources });
}

export function extractFrom(files, request = {}) {
  return extract({ root: writeLibrary(files), ...request });
}

/** A library's entries by name. */
export function entriesOf(files) {
  return byName(extractFrom(files).pages.flatMap((page) => page.entries));
}

export function byName(entries) {
  return Object.fromEntries(entries.map((entry) => [entry.name || entry.kind, entry]));
}

export function textsOf(...entries) {
  return entries.flatMap((entry) => entry.signatures.map(({ text }) => text));
}

/** A signature's fields, each on a line: `param name?: type = default - text`. */
export function fieldsOf(entry, index = 0) {
  return entry.signatures[index].doc.fields.map((field) =>
    [
      field.tag,
      field.name && ` ${field.rest ? "..." : ""}${field.name}${field.optional ? "?" : ""}`,
      field.type && `: ${field.type}`,
      field.default && ` = ${field.default}`,
      field.text && ` - ${field.text}`,
    ].join(""),
  );
}

export function descriptionsOf(entry) {
  return entry.signatures.map(({ doc }) => doc.description);
}

/** Every public name of every entry, sorted. */
export function publicNamesOf({ pages }) {
  return pages
    .flatMap((page) =>
      page.entries.flatMap((entry) => entry.exports.map(({ from, name }) => `${from}!${name}`)),
    )
    .sort();
}

/** Pages without what only positions in the source decide. */
export function withoutOrigins(pages) {
  return JSON.parse(JSON.stringify(pages, (key, value) => (key === "origin" ? undefined : value)));
}

/** A library's entries by name, with the members that they inherit, as readers get them. */
export function publishedEntriesOf(files) {
  const { modules } = buildCatalog(extractFrom(files).pages);
  const whole = ({ entry, members }) => ({
    ...entry,
    members: members.map((member) => resolved(member).entry),
  });
  return byName(modules.flatMap(({ items }) => items.map(whole)));
}
