declare const PODSTAGE_VERSION: string | undefined;
declare const PODSTAGE_BUILD: string | undefined;

/** The bundler fills both in. Code that runs from source has neither. */
export const VERSION: string = typeof PODSTAGE_VERSION === "string" ? PODSTAGE_VERSION : "unbuilt";

/** A digest of podstage's own code and libraries, so that no cache outlives the build that wrote it. */
export const BUILD_ID: string | undefined = typeof PODSTAGE_BUILD === "string" ? PODSTAGE_BUILD : undefined;
