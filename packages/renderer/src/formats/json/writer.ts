import { oncePer } from "@podstage/model";
import type { Output } from "../../input.ts";
import type { Publication } from "../../publication/publication.ts";
import { apiOf } from "./api.ts";
import { API_SCHEMA } from "./schema.ts";
import type { Api, ApiEntry } from "./types.ts";

/**
 * api.json with one entry on each line. Indenting them would double a large library's file, which may also be longer
 * than a string can be.
 */
function stringifyApi({ modules, ...head }: Api): Uint8Array {
  const opening = (fields: object, list: string): string =>
    `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
  const linesOf = oncePer((entries: ApiEntry[]) =>
    Buffer.from(entries.map((entry) => `\n    ${JSON.stringify(entry)}`).join(",")),
  );
  return Buffer.concat([
    Buffer.from(opening(head, "modules")),
    ...modules.flatMap(({ entries, ...fields }, index) => [
      Buffer.from(`${index === 0 ? "" : ","}\n  ${opening(fields, "entries")}`),
      linesOf(entries),
      Buffer.from("\n  ]}"),
    ]),
    Buffer.from("\n]}\n"),
  ]);
}

/** api.json, its schema, and the images of its prose. */
export function planJson(publication: Publication): Output[] {
  return [
    {
      path: "stage3/api.json",
      key: publication.keyOfAll(),
      render: async () => stringifyApi(apiOf(publication)),
    },
    {
      path: "stage3/api.schema.json",
      key: "",
      render: async () => `${JSON.stringify(API_SCHEMA, null, 2)}\n`,
    },
    ...publication.media("stage3"),
  ];
}
