export const FORMATS = ["markdown", "html", "pod", "man", "json", "xml", "pdf"] as const;

/** An output format. */
export type Format = (typeof FORMATS)[number];

export const DEFAULT_FORMATS: readonly Format[] = ["markdown", "html"];
