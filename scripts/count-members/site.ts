import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import type { Expected } from "./expected.ts";

interface Listed {
  name: string;
  url: string;
  defaultExport?: true;
  members: Listed[];
}

/** An entry's or a member's part of a page. */
interface Section {
  letters: string;
  /** The addresses that it links to, as `page.html#anchor`. */
  links: Set<string>;
  /** The members and fields that it lists, each with the places that its name links to. */
  names: Map<string, string[]>;
}

const LINK = /<a [^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>|<b>(.*?)<\/b>/gs;
/** A comment is known by this many of its first letters. */
const SAMPLE = 40;

/** A built site, read as HTML. api.json only tells where each export's section is. */
export class Site {
  readonly entryPoints = new Map<string, string>();
  private readonly sections = new Map<string, Section>();
  private readonly modules: { name: string; from: string; entries: Listed[] }[];

  constructor(docs: string) {
    const read = (folder: string, extension: string): [string, string][] =>
      readdirSync(join(docs, folder), { recursive: true, encoding: "utf8" })
        .filter((path) => path.endsWith(extension))
        .map((path) => [path, readFileSync(join(docs, folder, path), "utf8")]);
    this.modules = JSON.parse(readFileSync(join(docs, "stage3/api.json"), "utf8")).modules;
    for (const [, text] of read("stage1", ".md")) {
      const [, name, source] = /^# @module: (.*)$[^#]*?@source: `(.*?)`/m.exec(text) ?? [];
      if (name && source && this.modules.some(({ from }) => from === name))
        this.entryPoints.set(name, source);
    }
    for (const [path, html] of read("html", ".html")) this.addSections(path, html);
  }

  /**
   * An alias has to list its properties itself. Those of a parameter or a result may also be at a type that its function
   * links to. The comment stands beside the name, or where the name links to.
   */
  find({ module, entry, member, isAlias, isParameter, name, comment }: Expected): "all" | "name" | "nothing" {
    const addresses = [member, ...(isParameter ? [undefined] : [])].flatMap((each) =>
      this.addressesOf(module, entry, each),
    );
    const own = addresses.flatMap((address) => this.sections.get(address) ?? []);
    const linked = isAlias
      ? []
      : own.flatMap(({ links }) => [...links].flatMap((link) => this.sections.get(link) ?? []));
    const holders = [...own, ...linked].filter(({ names }) => names.has(name));
    if (holders.length === 0) return "nothing";
    const places = holders.flatMap((each) => [
      each,
      ...(each.names.get(name) ?? []).flatMap((link) => this.sections.get(link) ?? []),
    ]);
    // Markup and links read differently once published, so the sample ends before the first.
    const sample = lettersOf(comment.split(/[<[{]|https?:|```/)[0] ?? "").slice(0, SAMPLE);
    return places.some(({ letters }) => letters.includes(sample)) ? "all" : "name";
  }

  private addressesOf(from: string, path: string, member: string | undefined): string[] {
    const steps = path.split(".");
    const last = steps.pop();
    const module = this.modules.find((each) => each.from === from && each.name === (steps.join(".") || from));
    const entries =
      module?.entries.filter((each) => each.name === last || (last === "default" && each.defaultExport)) ??
      [];
    const members = entries.flatMap(({ members }) => members.filter(({ name }) => name === member));
    return (members.length > 0 ? members : entries).map(({ url }) => decodeURI(url).replace(".md", ".html"));
  }

  private addSections(page: string, html: string): void {
    const open: { id: string | undefined; start: number }[] = [];
    for (const match of html.matchAll(/<section(?: id="([^"]*)")?|<\/section>/g)) {
      if (match[0] !== "</section>") open.push({ id: match[1], start: match.index });
      else {
        const { id, start } = open.pop() ?? {};
        const section = sectionOf(page, html.slice(start, match.index));
        if (id) this.sections.set(`${page}#${id}`, section);
        // In a module that the site splits, that is the address which api.json has.
        if (id && page.includes("/")) this.sections.set(`${posix.dirname(page)}.html#${id}`, section);
        if (open.length === 0 && !this.sections.has(page)) this.sections.set(page, section);
      }
    }
  }
}

function sectionOf(page: string, html: string): Section {
  const section: Section = { letters: lettersOf(textOf(html)), links: new Set(), names: new Map() };
  for (const [, href, label, bold] of html.matchAll(LINK)) {
    const address = href?.startsWith("#") ? page + href : href && posix.join(posix.dirname(page), href);
    if (address) section.links.add(address);
    const text = textOf(label ?? bold ?? "");
    const name = /(?:"([^"]*)"|([\w$]+)\]?)$/.exec(text);
    const key = name?.[1] ?? name?.[2] ?? "";
    section.names.set(key, [...(section.names.get(key) ?? []), ...(address ? [address] : [])]);
  }
  // An object type that is written in place lists its fields in the signature.
  for (const [, code = ""] of html.matchAll(/<pre(?: id="[^"]*")?><code>(.*?)<\/code>/gs))
    for (const [name] of textOf(code).matchAll(/(?<=[{;]\s*(?:readonly )?)[\w$]+(?=\??[:(<])/g))
      if (!section.names.has(name)) section.names.set(name, []);
  return section;
}

function textOf(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&quot;", '"')
    .replace(/&#?\w+;/g, " ");
}

function lettersOf(text: string): string {
  return text.replace(/\P{L}+/gu, "").toLowerCase();
}
