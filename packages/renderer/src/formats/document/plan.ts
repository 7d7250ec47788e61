import { once } from "@podstage/model";
import type { Output } from "../../input.ts";
import { pageOutputs } from "../../publication/page-outputs.ts";
import type { Publication } from "../../publication/publication.ts";
import { pageView } from "../../view/page-view.ts";
import { manName, manTitle } from "../man/name.ts";
import type { Printer } from "./printer.ts";

/** What sets one document format's files apart. */
interface DocumentFormat {
  /** A page's path in stage3. */
  fileOf(page: string): string;
  load(): Promise<Printer>;
  /** What its layout gets besides the page's view. */
  extras?(page: string): Record<string, string>;
}

/** A man page must have a date, and today's would change every file every day. */
const NO_DATE = "1970-01-01";

export function planPod(publication: Publication): Output[] {
  return planDocuments(publication, {
    fileOf: (page) => `${page}.pod`,
    load: async () => (await import("../pod/printer.ts")).POD,
    extras: (page) => ({ pageName: page.replaceAll("/", "::") }),
  });
}

export function planMan(publication: Publication): Output[] {
  const { date = NO_DATE } = publication.input;
  return planDocuments(publication, {
    fileOf: (page) => `${manName(page)}.3`,
    load: async () => (await import("../man/printer.ts")).MAN,
    extras: (page) => ({ pageName: manName(page), pageTitle: manTitle(page), date }),
  }).map((output) => (output.path.endsWith(".3") ? { ...output, key: `${output.key} ${date}` } : output));
}

export function planXml(publication: Publication): Output[] {
  return planDocuments(publication, {
    fileOf: (page) => `${page}.xml`,
    load: async () => (await import("../xml/printer.ts")).XML,
  });
}

/** A file for each page, and their images. */
function planDocuments(publication: Publication, { fileOf, load, extras }: DocumentFormat): Output[] {
  const writer = once(async () => (await import("./writer.ts")).documentWriter(publication, await load()));
  return [
    ...pageOutputs(
      publication,
      (page) => `stage3/${fileOf(page)}`,
      async (topic) =>
        (await writer())({ ...pageView(publication, topic), ...extras?.(topic.path) }, fileOf(topic.path)),
    ),
    ...publication.media("stage3"),
  ];
}
