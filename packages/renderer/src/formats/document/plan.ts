import { once } from "@podstage/model";
import type { Output } from "../../input.ts";
import type { Topic } from "../../publication/layout.ts";
import type { Publication } from "../../publication/publication.ts";
import { pageView } from "../../view/page-view.ts";
import { MAN, manName, manTitle } from "../man/printer.ts";
import { POD } from "../pod/printer.ts";
import { XML } from "../xml/printer.ts";
import type { Printer } from "./printer.ts";
import { documentWriter } from "./writer.ts";

/** What a format's layout gets besides the page's view. */
type Extras = Record<string, string>;

/** A man page must have a date, and today's would change every file every day. */
const NO_DATE = "1970-01-01";

export function planPod(publication: Publication): Output[] {
  const extras = (page: string): Extras => ({ pageName: page.replaceAll("/", "::") });
  return planDocuments(publication, POD, (page) => `${page}.pod`, extras);
}

export function planMan(publication: Publication): Output[] {
  const { date = NO_DATE } = publication.input;
  const extras = (page: string): Extras => ({ pageName: manName(page), pageTitle: manTitle(page), date });
  const outputs = planDocuments(publication, MAN, (page) => `${manName(page)}.3`, extras);
  return outputs.map((output) =>
    output.path.endsWith(".3") ? { ...output, key: `${output.key} ${date}` } : output,
  );
}

export function planXml(publication: Publication): Output[] {
  return planDocuments(publication, XML, (page) => `${page}.xml`);
}

/** A file for each page, and their images. `fileOf` gives a page's path in stage3. */
function planDocuments(
  publication: Publication,
  printer: Printer,
  fileOf: (page: string) => string,
  extras?: (page: string) => Extras,
): Output[] {
  const writer = once(() => documentWriter(publication, printer));
  const render = async (topic: Topic): Promise<string> =>
    (await writer())({ ...pageView(publication, topic), ...extras?.(topic.path) }, fileOf(topic.path));
  return [
    ...publication.pageOutputs((page) => `stage3/${fileOf(page)}`, render),
    ...publication.media("stage3"),
  ];
}
