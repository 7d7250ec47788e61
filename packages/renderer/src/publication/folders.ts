/** The folders of each file, without those that all are in: `src/array/chunk.ts` beside `src/math/sum.ts` is in `array`. */
export function foldersBelowShared(files: readonly string[]): string[][] {
  const folders = files.map((file) => file.split("/").slice(0, -1));
  const [first = []] = folders;
  let shared = 0;
  while (shared < first.length && folders.every((each) => each[shared] === first[shared])) shared++;
  return folders.map((each) => each.slice(shared));
}

/** `02-how-to` is "How to". */
export function folderTitle(folder: string): string {
  const words = folder
    .replace(/^\d+[-_. ]+(?=.)/, "")
    .replace(/[-_]+/g, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}
