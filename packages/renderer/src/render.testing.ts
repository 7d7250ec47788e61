import { publishedPage } from "@podstage/catalog";
import { parsePage } from "@podstage/stage-format";
import { planRender } from "./plan.ts";
import { summaryOfPage } from "./publication/page-summary.ts";

const MANIFEST = {
  name: "lib",
  version: "1.2.3",
  description: "A library",
  license: "MIT",
  authors: [],
  homepage: "",
  repository: { url: "", directory: "" },
  dependencies: {},
  peerDependencies: {},
};

/** Plans stage2 files, given as text by path. `files` are the project's other files. */
export function plan(stage2, options = {}) {
  return planRender(inputOf(stage2, options));
}

export function inputOf(stage2, { files = {}, manifest = {}, templates = {}, ...rest } = {}) {
  const texts = Object.entries<string>(
    typeof stage2 === "string" ? { "index.md": `# @module: lib\n\n${stage2}` } : stage2,
  );
  const pages = texts.map(([path, text]) => publishedPage(parsePage(text, path, { hasPlaces: false })));
  return {
    pages,
    summaries: new Map(texts.map(([path, text], index) => [path, summaryOfPage(pages[index], text)])),
    manifest: { ...MANIFEST, ...manifest },
    formats: ["markdown", "html"],
    templates: Object.entries(templates).map(([name, text]) => ({ name, file: `theme/${name}`, text })),
    settings: {},
    files: {
      stage2: "docs/stage2",
      exists: (path) => path in files,
      read: (path) => (path in files ? Buffer.from(files[path]) : undefined),
    },
    ...rest,
  };
}

/** Every output's text, by path. A string is the body of the module `lib`. */
export async function render(stage2, options = {}) {
  const outputs = {};
  for (const output of plan(stage2, options))
    outputs[output.path] = Buffer.from(await output.render()).toString();
  return outputs;
}

/** The Markdown and the HTML article of the module `lib`, with its entries. */
export async function renderLib(stage2, options = {}) {
  const outputs = await render(stage2, { ...options, settings: { pagePer: "module", ...options.settings } });
  return {
    markdown: outputs["stage3/lib.md"],
    html: /<article[\s\S]*<\/article>/.exec(outputs["html/lib.html"])[0],
  };
}

export function signature(text) {
  return `\`\`\`ts signature\n${text}\n\`\`\``;
}
