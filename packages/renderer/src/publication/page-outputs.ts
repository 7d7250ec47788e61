import type { Output } from "../input.ts";
import type { Topic } from "./layout.ts";
import type { Publication } from "./publication.ts";

/** One output for each guide, module and, if they have their own pages, entry. */
export function pageOutputs(
  publication: Publication,
  pathOf: (page: string) => string,
  render: (topic: Topic) => Promise<string>,
): Output[] {
  return publication.layout.topics.map((topic) => ({
    path: pathOf(topic.path),
    key: publication.keyOf(topic),
    group: topic.path,
    render: () => render(topic),
  }));
}
