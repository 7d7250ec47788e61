import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";

/** llms.txt, which lists the pages beside it. */
export function planLlms(publication: Publication, folder: "stage3" | "html"): Output {
  return {
    path: `${folder}/llms.txt`,
    key: publication.keyOfContents() + publication.keyFor(publication.catalog.guides),
    render: async () => (await import("./writer.ts")).writeLlms(publication, folder),
  };
}
