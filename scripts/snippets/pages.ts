import { filesUnder } from "../files.js";

/** The manual's pages, as paths from the root. */
export const pages = (): string[] => [
  "README.md",
  ...filesUnder("docs", /\.md$/),
  ...filesUnder("examples", /\/README\.md$/),
];
