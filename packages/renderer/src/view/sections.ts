import { headingTitle, literalMarkdown, slugOf } from "@podstage/markdown";
import type { Doc, Field, Manifest, Page, PublicModule } from "@podstage/model";
import { docsOf, emptyDoc, titleOf } from "@podstage/model";
import { describesGroup } from "../publication/groups.ts";
import { docView } from "./doc-view.ts";
import type { ModuleView, SectionView } from "./types.ts";

/** Prose about a module, and the file that holds it. Generated prose has none. */
export interface ModuleText {
  title: string;
  trailing: boolean;
  doc: Doc;
  file: Page | undefined;
}

const FIRST = ["NAME", "VERSION"];
const LAST = ["DEPENDENCIES", "SEE ALSO", "AUTHOR", "LICENSE"];

/**
 * A module's sections, in POD's order. Those with one title are joined, and empty ones are left out.
 * @param groups - The titles of the index's groups, which show their own descriptions.
 */
export function sectionViews(
  module: PublicModule,
  manifest: Manifest,
  groups: readonly string[] = [],
): Pick<ModuleView, "lead" | "leading" | "trailing"> {
  const written = moduleTexts(module);
  // A section in stage2 replaces the generated one of its title. An empty one therefore removes it.
  const titles = new Set(
    module.pages.flatMap(({ sections }) => sections.map(({ title }) => title.toUpperCase())),
  );
  const generated = generatedSections(module, manifest).filter(({ title }) => !titles.has(title));
  const sections = new Map<string, SectionView & { rank: number }>();
  for (const moduleText of [...written, ...generated]) {
    const { title, doc, file } = moduleText;
    const isShownAtGroup = (field: Field): boolean => groups.some((group) => describesGroup(field, group));
    if (doc.description + doc.notes === "" && doc.fields.every(isShownAtGroup)) continue;
    const anchor = slugOf(title) || "section";
    const section = sections.get(anchor) ?? {
      title,
      anchor,
      generated: !file,
      parts: [],
      rank: rankOf(moduleText),
    };
    sections.set(anchor, section);
    section.parts.push(
      docView(doc, {
        level: 3,
        groups,
        prose: { file, scope: module },
        code: { scope: module, names: () => undefined },
      }),
    );
  }
  const ordered = [...sections.values()].sort((a, b) => a.rank - b.rank);
  const name = sections.get("name");
  const lead = (name && !name.generated ? name.parts : []).map((part) => {
    const { description } = part;
    const prefix = `${titleOf(module.name)} - `;
    if (!description?.markdown.startsWith(prefix)) return part;
    return { ...part, description: { ...description, markdown: description.markdown.slice(prefix.length) } };
  });
  return {
    lead,
    leading: ordered.filter(({ rank }) => rank <= 0),
    trailing: ordered.filter(({ rank }) => rank > 0),
  };
}

/** What stage2 says of a module. Prose under a page's title, or of a `namespace` entry, opens the DESCRIPTION. */
export function moduleTexts(module: PublicModule): ModuleText[] {
  const { declaration, pages } = module;
  const described = (doc: Doc, file: Page): ModuleText => ({
    title: "DESCRIPTION",
    trailing: false,
    doc,
    file,
  });
  const loose = [
    ...pages.map((page) => described(page.doc, page)),
    ...(declaration ? docsOf(declaration.entry).map((doc) => described(doc, declaration.page)) : []),
  ];
  const sections = pages.flatMap((file): ModuleText[] =>
    file.sections.map(({ text, trailing }, index) => ({
      // Under an empty heading, the section before goes on.
      title: headingTitle(
        file.sections.findLast(({ title }, other) => other <= index && title.trim() !== "")?.title ??
          "DESCRIPTION",
      ),
      trailing,
      doc: { ...emptyDoc(), description: text },
      file,
    })),
  );
  const first = sections.findIndex(({ title }) => !/^(?:NAME|VERSION|SYNOPSIS)$/i.test(title));
  const opening = first === -1 ? sections.length : first;
  const closing = sections.findLastIndex(({ title }) => /^DESCRIPTION$/i.test(title)) + 1;
  // Fields and notes go below the DESCRIPTION section's text, which would otherwise seem to belong under their headings.
  const split = (moduleText: ModuleText, early: boolean): ModuleText => {
    const { description, fields, notes } = moduleText.doc;
    const own = fields.filter(({ tag }) => (tag === "deprecated") === early);
    return {
      ...moduleText,
      doc: early ? { description, fields: own, notes: "" } : { description: "", fields: own, notes },
    };
  };
  return sections
    .toSpliced(closing, 0, ...(closing > 0 ? loose.map((moduleText) => split(moduleText, false)) : []))
    .toSpliced(opening, 0, ...(closing > 0 ? loose.map((moduleText) => split(moduleText, true)) : loose))
    .filter(({ doc }) => doc.description !== "" || doc.notes !== "" || doc.fields.length > 0);
}

/** Negative at the top, 0 before the entries, and positive after them. */
function rankOf({ title, trailing }: ModuleText): number {
  const name = title.toUpperCase();
  if (FIRST.includes(name)) return FIRST.indexOf(name) - FIRST.length;
  if (LAST.includes(name)) return LAST.indexOf(name) + 2;
  return trailing && name !== "SYNOPSIS" && name !== "DESCRIPTION" ? 1 : 0;
}

function generatedSections(module: PublicModule, manifest: Manifest): ModuleText[] {
  const texts: Record<string, string> = { NAME: literalMarkdown(titleOf(module.name)) };
  if (!module.parent) {
    const list = (dependencies: Record<string, string>, note: string): string[] =>
      Object.entries(dependencies).map(([name, range]) => `- ${literalMarkdown(`${name} ${range}`)}${note}`);
    texts.VERSION = literalMarkdown(manifest.version);
    texts.DEPENDENCIES = [
      ...list(manifest.dependencies, ""),
      ...list(manifest.peerDependencies, " (peer)"),
    ].join("\n");
    texts.AUTHOR = manifest.authors
      .map((author) => (manifest.authors.length > 1 ? "- " : "") + literalMarkdown(author))
      .join("\n");
    texts.LICENSE = literalMarkdown(manifest.license);
  }
  return Object.entries(texts)
    .filter(([, text]) => text !== "")
    .map(([title, description]) => ({
      title,
      trailing: false,
      doc: { ...emptyDoc(), description },
      file: undefined,
    }));
}
