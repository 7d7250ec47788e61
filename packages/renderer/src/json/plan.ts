import type { Output } from "../input.ts";
import type { Publication } from "../publication/publication.ts";

/** api.json, its schema, and the images of its prose. */
export function planJson(publication: Publication): Output[] {
  const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
  return [
    {
      path: "stage3/api.json",
      key: publication.keyOfAll(),
      render: async () => json((await import("./api.ts")).apiOf(publication)),
    },
    {
      path: "stage3/api.schema.json",
      key: "",
      render: async () => json((await import("./schema.ts")).API_SCHEMA),
    },
    ...publication.media("stage3"),
  ];
}
