// A made-up library and its three stages, in memory.
import { parsePage, printPage } from "@podstage/stage-format";
import { planSync } from "./index.ts";

const blank = () => ({ description: "", fields: [], notes: "" });

/** `params` is like "a: number, b?: string". `texts` describes parameters by name. */
export function overload(
  params = "",
  { description = "", notes = "", returns = "void", texts = {}, fields = [] } = {},
) {
  const parts = params === "" ? [] : params.split(", ").map((part) => /^(\w+)(\?)?: (.+)$/.exec(part));
  const facts = parts.map(([, name, optional, type]) => ({
    tag: "param",
    name,
    type,
    ...(optional && { optional: true }),
    text: texts[name] ?? "",
  }));
  return {
    params,
    returns,
    doc: { description, notes, fields: [...facts, { tag: "return", type: returns, text: "" }, ...fields] },
  };
}

export function func(name, ...overloads) {
  const signatures = overloads.map(({ params, returns, doc }) => ({
    text: `function ${name}(${params}): ${returns}`,
    doc,
  }));
  return { kind: "function", name, exports: [{ from: "lib", name }], doc: blank(), signatures, members: [] };
}

export function method(name, ...overloads) {
  const entry = func(name, ...overloads);
  return {
    ...entry,
    kind: "method",
    exports: [],
    signatures: entry.signatures.map(({ text, doc }) => ({ text: text.slice(9), doc })),
  };
}

export function klass(name, description, ...members) {
  return {
    ...func(name),
    kind: "class",
    signatures: [{ text: `class ${name}`, doc: { ...blank(), description } }],
    members,
  };
}

/** stage1 for entries by file name. `index` is the module's own page. */
export function stage1(files) {
  const pages = Object.entries({ index: [], ...files }).map(([name, entries]) => ({
    path: `${name}.md`,
    kind: name === "index" ? "module" : "file",
    source: `${name}.ts`,
    scopes: [{ from: "lib", name: "" }],
    doc: blank(),
    sections:
      name === "index" ? ["NAME", "DESCRIPTION"].map((title) => ({ title, text: "", trailing: false })) : [],
    entries,
  }));
  return new Map(
    pages
      .filter((page) => page.kind === "module" || page.entries.length > 0)
      .map((page) => [page.path, printPage(page)]),
  );
}

/** stage2 and its base after a first sync. */
export function docsOf(files) {
  const docs = {
    base: new Map(),
    stage2: new Map(),
    fresh: new Map(),
    committed: new Map(),
    commit() {
      docs.committed = new Map(docs.base);
    },
    sync(next, moves = []) {
      if (next) docs.fresh = stage1(next);
      const plan = planSync({
        base: docs.base,
        fresh: docs.fresh,
        edited: docs.stage2,
        folders: { stage2: "stage2", base: ".base" },
        sources: { now: () => undefined, before: () => [], committed: (page) => docs.committed.get(page) },
        moves,
      });
      for (const [stage, edits] of [
        [docs.stage2, plan.stage2],
        [docs.base, plan.base],
      ]) {
        for (const [path, text] of edits) text === null ? stage.delete(path) : stage.set(path, text);
      }
      return { ...plan, rules: plan.notices.map(({ rule }) => rule) };
    },
    edit(path, from, to) {
      if (!docs.stage2.get(path).includes(from)) throw new Error(`${path} lacks ${from}`);
      docs.stage2.set(
        path,
        docs.stage2.get(path).replace(from, () => to),
      );
    },
    text: (path) => docs.stage2.get(path),
    page: (path) => parsePage(docs.stage2.get(path), path),
    orphans: () =>
      [...docs.stage2]
        .filter(([path]) => path.startsWith("_orphans/"))
        .map(([, text]) => text)
        .join(""),
    /** A parameter's prose in the live pages. */
    param(entryName, name, index = 0) {
      return docs.entry(entryName).signatures[index].doc.fields.find((field) => field.name === name)?.text;
    },
    entry(name) {
      const live = [...docs.stage2.keys()].filter((path) => !path.startsWith("_orphans/"));
      const entries = live.flatMap((path) => docs.page(path).entries);
      return entries.flatMap((entry) => [entry, ...entry.members]).find((entry) => entry.name === name);
    },
  };
  docs.sync(files);
  return docs;
}
