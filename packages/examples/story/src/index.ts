/**
 * Turns a line-based markup into HTML.
 * @module
 */
export { StoryError } from "./error.ts";
export type { StoryOptions } from "./options.ts";
export { parseStory, renderStory } from "./story.ts";
