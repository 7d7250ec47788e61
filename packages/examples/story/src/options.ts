import type { Content } from "html-elements";

/** What a story may do beyond its own text. */
export interface StoryOptions {
  /**
   * Whether a line that starts with `<` is HTML.
   * @default false
   */
  allowHtml?: boolean;
  /** What `&` lines can call, by name. */
  functions?: Readonly<Record<string, () => Content>>;
}
