import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";
import { stringifyApi } from "./stringify.ts";

/** api.json, its schema, and the images of its prose. */
export function planJson(publication: Publication): Output[] {
  return [
    {
      path: "stage3/api.json",
      key: publication.keyOfAll(),
      render: async () => stringifyApi((await import("./api.ts")).apiOf(publication)),
    },
    {
      path: "stage3/api.schema.json",
      key: "",
      render: async () => `${JSON.stringify((await import("./schema.ts")).API_SCHEMA, null, 2)}\n`,
    },
    ...publication.media("stage3"),
  ];
}
