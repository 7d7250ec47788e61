import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { render, renderLib } from "../render.testing.ts";

const STAGE2 = "## @func: split_*sort*\n\nSorts <things>.";

test("one partial is replaced, and may wrap the built-in one and use partials of its own", async () => {
  const templates = {
    "markdown/entry.hbs": "{{> badge}}\n\n{{> default/entry}}",
    "markdown/badge.hbs": "NEW {{name}}\n",
  };
  const { markdown, html } = await renderLib("## @func: `a*b`\n\nText.", { templates });
  expect(markdown).toContain('## FUNCTIONS\n\nNEW a\\*b\n\n<a id="');
  expect(html).not.toContain("NEW");
});

test("a whole layout is replaced, and what it prints is escaped for its format", async () => {
  const templates = {
    "html/layout.hbs":
      "{{site.description}}{{#if module}}{{#each module.entries}}{{prose doc.description}}{{/each}}{{/if}}",
  };
  const outputs = await render(STAGE2, { templates, manifest: { description: "a<b" } });
  expect(outputs["html/lib.html"]).toBe("a&lt;b<p>Sorts &lt;things&gt;.</p>");
});

test("fields, literals, block parameters and data variables are all escaped, and triple braces are not", async () => {
  const layout = '{{#with site as |s|}}{{s.name}} {{"name"}} {{@root.site.name}} {{{name}}}{{/with}}';
  const outputs = await render(STAGE2, {
    templates: { "markdown/layout.hbs": layout },
    manifest: { name: "a*b" },
  });
  expect(outputs["stage3/lib.md"]).toBe("a\\*b a\\*b a\\*b a*b\n");
});

test("custom.css comes after the built-in styles", async () => {
  const outputs = await render(STAGE2, { templates: { "html/custom.css": ":root { --accent: red }" } });
  expect(outputs["html/assets/site.css"]).toMatch(/--paper:.*:root \{ --accent: red \}$/s);
});

test.each([
  ["html/entry.hbs", "ok\n{{#if name}}\n{{/each}}", /^theme\/html\/entry.hbs:2:\d+: if doesn't match each/],
  ["html/entry.hbs", "ok\nok\n{{name", /^theme\/html\/entry.hbs:3:1: /],
  ["html/entry.hbs", "ok\n{{#if name}}", /^theme\/html\/entry.hbs:2:1: the template ends with a block/],
  ["html/entry.hbs", "ok\n  {{nmae}}", /^theme\/html\/entry.hbs:2:5: there is no field or helper "nmae"/],
  [
    "html/entry.hbs",
    "ok\n{{porse doc}}",
    /^theme\/html\/entry.hbs:2:\d+: there is no field or helper "porse"/,
  ],
  ["html/entry.hbs", "ok\nok\n{{prose name}}", /^theme\/html\/entry.hbs:3:1: \{\{prose\}\} cannot use/],
  ["html/entry.hbs", "ok\nok\n {{doc.description}}", /^theme\/html\/entry.hbs:3:\d+: .*printed as text/],
  ["html/entry.hbs", "ok\n{{closing.description}}", /^theme\/html\/entry.hbs:2:\d+: /],
  ["html/entry.hbs", "ok\n{{> nope}}", /^theme\/html\/entry.hbs:2:1: there is no partial "nope"/],
  ["html/entry.hbs", "ok\n\n\n\n{{name}}{{> param}}", /^theme\/html\/entry.hbs:5:1: /],
  ["html/entry.hbs", "{{> entry}}", /^theme\/html\/entry.hbs:1:1: .*includes itself/],
  ["html/entyr.hbs", "ok", /^theme\/html\/entyr.hbs:1:1: "entyr" replaces no template/],
  ["entry.hbs", "ok", /^theme\/entry.hbs:1:1: a template belongs in the folder of its format/],
])("%s holding %j names its place", async (name, text, message) => {
  await expect(render(STAGE2, { templates: { [name]: text } })).rejects.toThrow(message);
});

test.each(["module", "symbol"])(
  "the built-in templates write the same for each %s when Handlebars compiles them as a user's",
  async (pagePer) => {
    const folder = new URL("../../../../templates/", import.meta.url);
    const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".hbs"));
    const templates = Object.fromEntries(
      names.map((name) => [name.replace("\\", "/"), readFileSync(new URL(name, folder), "utf8")]),
    );
    const stage = new URL("../../../../stage-fixtures/every-word/docs/stage2/", import.meta.url);
    const stage2 = Object.fromEntries(
      readdirSync(stage).map((name) => [name, readFileSync(new URL(name, stage), "utf8")]),
    );
    const formats = ["markdown", "html", "pod", "man", "xml"];
    const settings = { pagePer };
    expect(await render(stage2, { formats, settings, templates })).toEqual(
      await render(stage2, { formats, settings }),
    );
  },
);
