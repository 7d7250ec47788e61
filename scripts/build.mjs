// Bundles the workspace into dist/, which is the published package. npm runs this as `prepare`.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundle } from "./build/bundle.mjs";
import { writeDeclarations } from "./build/declarations.mjs";
import { writeLicences } from "./build/licences.mjs";
import { writeSchemas } from "./build/schemas.mjs";
import { precompileTemplates } from "./build/templates.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

await precompileTemplates();
writeLicences([...(await bundle()), "node_modules/minisearch"]);
await writeSchemas();
writeDeclarations();
