/** The bundler defines this. Code that runs from source does not have it. */
declare const PODSTAGE_BUILD: { version: string; digest: string; compiler: string } | undefined;

const build = typeof PODSTAGE_BUILD === "object" ? PODSTAGE_BUILD : undefined;

export const VERSION: string = build?.version ?? "unbuilt";

/** A digest of podstage's own code and libraries, so that no cache outlives the build that wrote it. */
export const BUILD_ID: string | undefined = build?.digest;

/** The version of `typescript` that podstage was built for. */
export const COMPILER_VERSION: string | undefined = build?.compiler;
