/** What the documents take from `package.json`. A missing value is empty. */
export interface Manifest {
  name: string;
  version: string;
  description: string;
  license: string;
  /** The author and the contributors, each as `Name <email> (url)`. */
  authors: string[];
  homepage: string;
  /** The repository as `package.json` gives it, and the package's folder inside it. */
  repository: { url: string; directory: string };
  dependencies: Record<string, string>;
  peerDependencies: Record<string, string>;
}
