/** What `man` finds a page by. A manual has no folders. */
export function manName(page: string): string {
  return page.replaceAll("/", ".");
}

/** The title in a page's header, which by custom is upper-case ASCII. */
export function manTitle(page: string): string {
  return manName(page)
    .toUpperCase()
    .replace(/[^ -~]/gu, "_");
}
