import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./files.js";

const proseOf = (path: string): string => readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");

const anchorsOf = (path: string): string[] =>
  Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading = ""]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** A page's links to files and headings that do not exist. */
export function brokenLinks(page: string): string[] {
  const path = join(root, page);
  const links = Array.from(
    proseOf(path)
      .replace(/`.*?`/g, "")
      .matchAll(/\]\((?!https?:)(.*?)\)/g),
    ([, link = ""]) => link,
  );
  return links.filter((link) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
}
