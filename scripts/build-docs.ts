// Builds the manual and the reference as one site, in site/. An undocumented export or a broken link is an error.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Application, ReflectionKind } from "typedoc";
import { root } from "./files.js";
import { SummaryFirst } from "./reference/theme.js";
import { pages } from "./snippets/pages.js";

const readme = readFileSync(join(root, "README.md"), "utf8");
const linked = pages().filter((page) => readme.includes(`](${page}`));
// The site lists the pages in the order in which the README's table does.
const position = (page: string): number => readme.lastIndexOf(`](${page}`);

const app = await Application.bootstrap({
  name: "Espalier",
  entryPoints: [join(root, "packages/index.ts"), join(root, "packages/formulas/src/index.ts")],
  tsconfig: join(root, "packages/tsconfig.json"),
  readme: join(root, "README.md"),
  projectDocuments: linked.sort((a, b) => position(a) - position(b)).map((page) => join(root, page)),
  theme: "summary-first",
  // Each page has its own heading.
  headings: { readme: false, document: false },
  sortEntryPoints: false,
  alwaysCreateEntryPointModule: false,
  sort: ["documents-first", "source-order"],
  groupOrder: [
    "Documents",
    "Expressions",
    "Trees",
    "Domains",
    "Grammars",
    "Operator elements",
    "Contexts",
    "Transforms",
    "Environments",
    "Rewriting",
    "Editing",
    "Checking",
    "Text",
    "Storage",
    "Errors",
    "*",
  ],
  navigation: { includeGroups: true, includeFolders: false },
  useFirstParagraphOfCommentAsSummary: true,
  searchInComments: true,
  searchInDocuments: true,
  excludeExternals: true,
  disableSources: true,
  highlightLanguages: ["typescript", "sh", "json", "sql", "console", "text", "cpp"],
  // The types that compute other types are not exported, on purpose.
  validation: { notExported: false, notDocumented: true, invalidLink: true },
  requiredToBeDocumented: ["Variable", "Function", "Class", "Interface", "TypeAlias"],
});

app.renderer.defineTheme("summary-first", SummaryFirst);

const project = await app.convert();
if (project) {
  // A page goes by its heading, and not by its file's name.
  for (const page of project.documents ?? []) page.name = /^# (.*)/.exec(page.content[0]?.text ?? "")?.[1] ?? page.name;
  app.validate(project);
  for (const each of (project.children ?? []).flatMap((module) => module.children ?? [])) {
    const comments = [each, ...(each.signatures ?? [])].map(({ comment }) => comment);
    if (!comments.some((comment) => comment?.getTag("@example"))) app.logger.warn(`${each.name} has no example.`);
    const first = each.kindOf(ReflectionKind.Function) ? each.signatures?.[0] : undefined;
    const bare = first?.parameters?.filter(({ comment }) => !comment).map(({ name }) => name) ?? [];
    if (bare.length > 0) app.logger.warn(`${each.name} does not describe ${bare.join(", ")}.`);
    // What a reader wants first.
    for (const comment of comments)
      comment?.blockTags.sort((a, b) => +(b.tag === "@example") - +(a.tag === "@example"));
  }
  await app.generateDocs(project, join(root, "site"));
}
for (const page of pages()) {
  if (page !== "README.md" && !linked.includes(page)) app.logger.warn(`The README does not link to ${page}.`);
}
process.exitCode = !project || app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
