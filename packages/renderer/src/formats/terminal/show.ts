import type { RenderInput } from "../../input.ts";
import { contentOf } from "../../publication/content.ts";
import { Publication } from "../../publication/publication.ts";
import { pageView } from "../../view/page-view.ts";
import { documentWriter } from "../document/writer.ts";
import { lookUp } from "./lookup.ts";
import { type Screen, terminalPrinter } from "./printer.ts";

/** The documentation of a module, an entry, a member or a guide, for a terminal. */
export async function showText(input: RenderInput, name: string, screen: Screen): Promise<string> {
  const publication = new Publication(
    contentOf({
      ...input,
      settings: { ...input.settings, pagePer: "module", pagePath: undefined },
    }),
    "documents",
  );
  const { topics, namesakes } = lookUp(publication, name);
  const write = await documentWriter(publication, terminalPrinter(screen));
  const texts = topics.map((topic, index) => {
    const view = { ...pageView(publication, topic), namesakes: index === topics.length - 1 ? namesakes : [] };
    return write(view, topic.path);
  });
  return texts.join("\n\n");
}
