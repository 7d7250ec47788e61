// The titles, the groups and the order of the guides.
import { findHeadings, headingTitle } from "@podstage/markdown";
import { compareText, type Page, PodstageError, remember } from "@podstage/model";
import { parseDocument } from "yaml";
import type { RenderInput } from "../input.ts";
import { folderTitle } from "./folders.ts";
import { compareNames } from "./page-names.ts";
import { summaryIn } from "./page-summary.ts";

export interface PlacedGuide {
  guide: Page;
  title: string;
  /** Empty for none. */
  group: string;
  /** The name of the package whose README it is. */
  readmeOf?: string;
}

/** The guides without a group come first. A group stands where its first guide would. */
export function placeGuides(guides: readonly Page[], { summaries, files }: RenderInput): PlacedGuide[] {
  const placed = guides.map((guide) => {
    const matter = readFrontMatter(summaryIn(summaries, guide).frontMatter, `${files.stage2}/${guide.path}`);
    const textAt = (key: string): string => (typeof matter[key] === "string" ? matter[key].trim() : "");
    const { name = "", path = guide.path } = guide.package ?? {};
    const steps = path
      .replace(/^guides\//, "")
      .replace(/\.[^./]*$/, "")
      .split("/");
    const top = findHeadings(guide.doc.description).find(({ level, nested }) => level === 1 && !nested);
    const folders = [...(name && path !== guide.path ? [name] : []), ...steps.slice(0, -1).map(folderTitle)];
    const order = matter.order ?? matter.sidebar_position;
    return {
      guide,
      title: (top && headingTitle(top.text).trim()) || textAt("title") || (steps.at(-1) ?? ""),
      group: textAt("group") || folders.join(" / "),
      order: typeof order === "number" ? order : Number.MAX_VALUE,
      // "2-b" comes before "10-a".
      name: guide.path.replace(/\d+/g, (digits) => digits.padStart(9, "0")),
    };
  });
  placed.sort(
    (a, b) => a.order - b.order || compareNames(a.name, b.name) || compareText(a.guide.path, b.guide.path),
  );
  const groups = new Map<string, PlacedGuide[]>([["", []]]);
  for (const each of placed) remember(groups, each.group, () => []).push(each);
  return [...groups.values()].flat();
}

export function placeReadmes({ packageReadmes = [] }: RenderInput): PlacedGuide[] {
  return packageReadmes.map((guide) => {
    const name = guide.package?.name ?? "";
    return { guide, title: name, group: "", readmeOf: name };
  });
}

function readFrontMatter(matter: string, file: string): Record<string, unknown> {
  const yaml = matter.trim().split("\n").slice(1, -1).join("\n");
  if (!/^(?:order|sidebar_position|group|title):/m.test(yaml)) return {};
  const document = parseDocument(yaml);
  const [fault] = document.errors.filter(({ pos }) =>
    /^(?:order|sidebar_position|group):/.test(yaml.slice(yaml.lastIndexOf("\n", pos[0]) + 1)),
  );
  if (fault)
    throw new PodstageError("this line of the front matter is not YAML. Put its value in quotes.", {
      file,
      line: (fault.linePos?.[0].line ?? 0) + 1,
    });
  return document.errors.length > 0 ? {} : { ...document.toJS() };
}
