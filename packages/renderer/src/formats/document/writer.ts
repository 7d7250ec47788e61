import { builtIns as shared } from "../../generated/document.ts";
import type { TemplateOverride } from "../../input.ts";
import { relativeUrl } from "../../publication/page-names.ts";
import type { Publication } from "../../publication/publication.ts";
import { loadTemplates } from "../../templates/engine.ts";
import type { Link, PageView } from "../../view/types.ts";
import { entryHeadings } from "./entry-headings.ts";
import { documentHelpers } from "./helpers.ts";
import type { Address, Heading, Printer } from "./printer.ts";
import { SectionNesting } from "./section-nesting.ts";

export type DocumentWriter = (page: PageView, file: string) => string;

/** Gives the function that writes a page in a printer's format. `file` is its path in the output folder. */
export async function documentWriter(publication: Publication, printer: Printer): Promise<DocumentWriter> {
  const { builtIns } = printer;
  const templates = await loadTemplates(
    { ...builtIns, templates: { ...shared.templates, ...builtIns.templates } },
    withShared(publication.input.templates, builtIns.folder),
    (value) => printer.text(value.replaceAll("\n", " ")),
  );
  const expected = entryHeadings(publication);
  return (view, file) => {
    const here = view.link.page;
    const near = publication.layout.nearLinks(here);
    const fill = (
      local: ReadonlyMap<string, Heading>,
    ): { text: string; nesting: SectionNesting; wanted: string[] } => {
      const nesting = new SectionNesting(printer);
      const wanted: string[] = [];
      const addressOf = (link: Link): Address => {
        const { page, anchor } = near(link);
        if (page === here) wanted.push(anchor);
        const heading = (page === here ? local : expected(page)).get(anchor);
        return { kind: "page", page, from: here, anchor, heading };
      };
      const helpers = documentHelpers({
        ...{ publication, printer, nesting, addressOf },
        linker: { page: () => "", media: ({ path }) => relativeUrl(file, path) },
        suffixOf: (anchor) => expected(here).get(anchor)?.suffix ?? "",
      });
      return { text: templates.fill("layout", view, helpers), nesting, wanted };
    };
    // A link that leads nowhere is an error in POD and DocBook, and a user's template may change the headings. So if
    // the page's real headings are not the expected ones, it is written again with links to those.
    const { text, nesting, wanted } = fill(expected(here));
    const isRight = wanted.every((anchor) =>
      isSame(expected(here).get(anchor), nesting.headings.get(anchor)),
    );
    return printer.finish(isRight ? text : fill(nesting.headings).text);
  };
}

/** A user's `document/` template serves each format that has no override of its own by that name. */
function withShared(overrides: readonly TemplateOverride[], folder: string): TemplateOverride[] {
  const names = new Set(overrides.map(({ name }) => name));
  return overrides.map((override) => {
    const name = override.name.replace(/^document\//, `${folder}/`);
    return names.has(name) ? override : { ...override, name };
  });
}

function isSame(a: Heading | undefined, b: Heading | undefined): boolean {
  return a?.title === b?.title && a?.depth === b?.depth;
}
