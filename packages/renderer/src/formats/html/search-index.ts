import { resolved, shortHash, titleOfItem } from "@podstage/catalog";
import {
  firstSentenceEnd,
  frontMatterOf,
  plainText,
  splitIntoSections,
  withoutContainers,
} from "@podstage/markdown";
import { docsOf, type Item, lastName, oncePer, textsOf, titleOf } from "@podstage/model";
import type { Output } from "../../input.ts";
import { isDeprecated } from "../../publication/deprecation.ts";
import type { Topic } from "../../publication/layout.ts";
import { isImported } from "../../publication/navigation.ts";
import type { Publication } from "../../publication/publication.ts";
import { summaryOf } from "../../view/index-view.ts";
import { moduleTexts } from "../../view/sections.ts";
import type { Link } from "../../view/types.ts";
import { dataScript } from "./navigation-script.ts";

/** What search matches and shows. `words` are the distinct words of the prose, in lower case. */
type Row = [
  name: string,
  kind: string,
  place: string,
  url: string,
  summary: string,
  words: string,
  more?: More,
];

interface More {
  deprecated?: true;
  /** It repeats what another row has: a sibling package's entry, or a member that a value has from its type. */
  repeated?: true;
  /** It cannot be imported, or is a member of such an entry. */
  unexported?: true;
  /** The other modules that export it. */
  alsoIn?: string[];
  /** The addresses of the members that it has from elsewhere, by their names. */
  inherits?: Record<string, string>;
  /** A section's heading level, and the title of its page. */
  level?: number;
  page?: string;
}

const ENTRIES_PER_SHARD = 200;
const MOST_SHARDS = 32;
const LONGEST_SUMMARY = 140;

/** The search data, in several files for a large API so that an edit rewrites only one. Only headings are parsed for it. */
export function searchShards(publication: Publication): Output[] {
  const { catalog, layout, input, filesOf } = publication;
  const entries = catalog.modules.reduce((sum, { items }) => sum + items.length, 0);
  const count = Math.min(MOST_SHARDS, 2 ** Math.max(0, Math.floor(Math.log2(entries / ENTRIES_PER_SHARD))));
  const shards = Array.from({ length: count }, (): Topic[] => []);
  const shardOf = oncePer((path: string) => shards[Number.parseInt(shortHash(path), 36) % count]);
  // Where there are several, the guides and the READMEs have the last to themselves.
  if (count > 1) shards.push([]);
  for (const topic of layout.topics) {
    const path = topic.kind === "entry" ? topic.item.page.path : topic.path;
    (topic.kind === "guide" ? shards.at(-1) : shardOf(path))?.push(topic);
  }
  return shards.map((topics, index) => {
    const readme = index === shards.length - 1 ? input.readme : undefined;
    const render = async (): Promise<string> => {
      const home = readme
        ? guideRows("Overview", "", "index", readme.slice(frontMatterOf(readme).length))
        : [];
      const rows = topics.flatMap((topic) => rowsOf(publication, topic));
      return dataScript("search", JSON.stringify([...home, ...rows]));
    };
    const files = topics.flatMap(filesOf);
    return {
      path: `html/assets/search-${index}.js`,
      key: publication.keyFor(readme ? ["readme", ...files] : files),
      render,
    };
  });
}

function rowsOf(publication: Publication, topic: Topic): Row[] {
  const url = `${topic.path}.html`;
  if (topic.kind === "guide") {
    const title = topic.readmeOf === undefined ? topic.title : "README";
    return guideRows(title, topic.guide.package?.name ?? "", topic.path, topic.guide.doc.description);
  }
  const rows = topic.items.flatMap((item) => itemRows(publication, item));
  if (topic.kind === "entry") return rows;
  if (topic.kind === "group") {
    const text = topic.description?.markdown ?? "";
    return [row(topic.title, "page", titleOf(topic.module.name), url, text, [text]), ...rows];
  }
  const { module } = topic;
  const texts = moduleTexts(module).flatMap(({ doc }) => textsOf(doc));
  const [kind, place] = module.parent ? ["namespace", module.name.from] : ["module", ""];
  const more: More = isDeprecated(module) ? { deprecated: true } : {};
  return [row(topic.title, kind, place, url, summaryOf(module)?.markdown ?? "", texts, more), ...rows];
}

/** A guide or a README, and each of its sections. The one that opens with the page's title belongs to the page. */
function guideRows(page: string, place: string, path: string, markdown: string): Row[] {
  const { opening, sections } = splitIntoSections(markdown);
  const top = sections[0]?.level === 1 ? sections.shift() : undefined;
  return [
    row(page, "guide", place, `${path}.html`, top?.text || opening, [
      opening,
      top?.title ?? "",
      top?.text ?? "",
    ]),
    ...sections.map(({ title, anchor, level, text }) =>
      row(title.trim(), "section", place, addressOf({ page: path, anchor }), text, [text], { level, page }),
    ),
  ];
}

function itemRows(publication: Publication, owner: Item): Row[] {
  const { layout, arrangement } = publication;
  const { members } = arrangement;
  const isCopy = owner.reExport?.original?.published === true;
  return [owner, ...members.withHeadings(owner), ...members.withoutHeadings(owner)].flatMap((item) => {
    const url = addressOf(layout.linkTo(item));
    const { entry } = resolved(item);
    const marks: More = {
      ...((isDeprecated(item) || isDeprecated(owner)) && { deprecated: true }),
      ...((isCopy || (item.inheritedFrom && owner.entry.kind === "const")) && { repeated: true }),
      ...(!isImported(owner) && { unexported: true }),
    };
    const options = new Map(
      docsOf(item.entry).flatMap(({ fields }) =>
        fields
          .filter(({ tag, name }) => tag === "param" && name?.includes(".") && !isCopy)
          .map(({ name = "", text }) => [lastName(name), text] as const),
      ),
    );
    const summary = summaryOf({ ...item, entry })?.markdown ?? "";
    const aliases = new Set(
      item.exports
        .map(({ name }) => lastName(name))
        .filter((name) => name !== item.name && name !== "default"),
    );
    if (item.owner?.entry.instance && !item.entry.static && item.name)
      aliases.add(`${owner.name}.${item.name}`);
    const named = (name: string, texts: string[], more: More): Row =>
      row(name, item.entry.kind, item.module.name.from, url, summary, texts, more);
    // The prose of what a package has from a sibling is found once, at the sibling.
    const texts = isCopy ? [] : docsOf(entry).flatMap(textsOf);
    return [
      named(
        titleOfItem(item),
        texts,
        item === owner ? { ...marks, ...otherWays(publication, owner) } : marks,
      ),
      ...[...aliases].map((alias) => named(alias, [], marks)),
      ...[...options].map(([name, text]) =>
        row(`${titleOfItem(item)}.${name}`, "option", titleOf(item.module.name), url, text, [text], marks),
      ),
    ];
  });
}

/** The modules and the members by which an entry is found, and that have no row. */
function otherWays({ layout, arrangement }: Publication, item: Item): More {
  const alsoIn = [...new Set(item.exports.map(({ from }) => from))].filter(
    (from) => from !== item.module.name.from,
  );
  const inherits = [...arrangement.members.elsewhere(item)]
    .filter(([{ name }]) => /^[\p{ID_Start}$]/u.test(name))
    .map(([{ name }, place]) => [name, addressOf(layout.linkTo(place))]);
  return {
    ...(alsoIn.length > 0 && { alsoIn }),
    ...(inherits.length > 0 && { inherits: Object.fromEntries(inherits) }),
  };
}

function row(
  name: string,
  kind: string,
  place: string,
  url: string,
  description: string,
  texts: readonly string[],
  more: More = {},
): Row {
  const prose = [...new Set(texts)].map((text) => text && plainText(text)).join(" ");
  const words = prose.toLowerCase().match(/[\p{L}\p{N}]{2,}/gu);
  const plain: Row = [name, kind, place, url, firstSentence(description), [...new Set(words)].join(" ")];
  if (Object.keys(more).length > 0) plain.push(more);
  return plain;
}

export function addressOf({ page, anchor }: Link): string {
  return `${page}.html${anchor && `#${anchor}`}`;
}

export function firstSentence(markdown: string): string {
  const opening = plainText(withoutContainers(markdown).split("\n\n", 1)[0] ?? "");
  const sentence = opening.slice(0, firstSentenceEnd(opening));
  return sentence.length > LONGEST_SUMMARY ? `${sentence.slice(0, LONGEST_SUMMARY - 1)}…` : sentence;
}
