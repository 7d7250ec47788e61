// Bundles the workspace into dist/, which is the published package. npm runs this as `prepare`.
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import "./build-templates.mjs";
import { bundle } from "./build/bundle.mjs";
import { writeBytecode } from "./build/bytecode.mjs";
import { writeDeclarations } from "./build/declarations.mjs";
import { writeLicences } from "./build/licences.mjs";
import { writeSchemas } from "./build/schemas.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

writeLicences(await bundle());
writeBytecode();
await writeSchemas();
writeDeclarations();
