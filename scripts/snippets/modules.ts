// Makes a module of each block. What it needs from elsewhere is added after its last line, so lines keep their numbers.

import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ts from "typescript";
import { root } from "../files.js";
import { type Block, isPage } from "./extract.js";
import { libraryExports } from "./type-check.js";

export interface Module extends Block {
  readonly path: string;
}

export const parse = (code: string): ts.SourceFile =>
  ts.createSourceFile("block.ts", code, ts.ScriptTarget.Latest, true);

export function* nodesIn(node: ts.Node): Generator<ts.Node> {
  yield node;
  for (const child of node.getChildren()) yield* nodesIn(child);
}

export const write = ({ path }: Module, code: string): void => {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
};

/** Formulas are not in the root, and their examples see their own `types`. */
function libraryImport({ file }: Block, name: string): string | undefined {
  const isOwn = file.startsWith("packages/formulas/") && libraryExports("packages/formulas/src/index.ts").has(name);
  if (isOwn) return `import { ${name} } from "espalier/formulas";`;
  return libraryExports().has(name) ? `import { ${name} } from "espalier";` : undefined;
}

function namesBoundBy(name: ts.BindingName): string[] {
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) => (ts.isBindingElement(element) ? namesBoundBy(element.name) : []));
}

/** The names that a statement brings into its module's scope. */
function declaredBy(statement: ts.Statement): string[] {
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap(({ name }) => namesBoundBy(name));
  }
  const isImported = (node: ts.Node): boolean =>
    ts.isImportSpecifier(node) || ts.isNamespaceImport(node) || ts.isImportClause(node);
  const declarations = ts.isImportDeclaration(statement) ? [...nodesIn(statement)].filter(isImported) : [statement];
  return declarations.flatMap((node) => ("name" in node && node.name ? (node.name as ts.Identifier).text : []));
}

function relocated({ file, code }: Block, path: string): string {
  const moved = (specifier: string): string =>
    relative(dirname(path), resolve(root, dirname(file), specifier)).replaceAll(sep, "/");
  return code.replace(/(?<=\b(?:from |import[ (])")\.\.?\/[^"]*/g, moved);
}

/** Writes the blocks of one file under `folder`. */
export function toModules(blocks: readonly Block[], folder: string): Module[] {
  /** The import statement that brings each name in. */
  const earlier = new Map<string, string>();
  return blocks.map((block) => {
    const stem = `${block.file.replaceAll("../", "")}.${block.line}`;
    const path = join(folder, `${stem}.mts`);
    const source = parse(block.code);
    const declared = new Set(source.statements.flatMap(declaredBy));
    const mentioned = new Set([...nodesIn(source)].filter(ts.isIdentifier).map(({ text }) => text));
    const importOf = (name: string): string | undefined =>
      isPage(block.file) ? earlier.get(name) : libraryImport(block, name);
    const imports = [...mentioned].flatMap((name) => (declared.has(name) ? [] : (importOf(name) ?? [])));

    // The alias keeps clear of what the block exports itself.
    const exports = isPage(block.file) ? [...declared] : [];
    for (const name of exports)
      earlier.set(name, `import { $${name} as ${name} } from "./${stem.split("/").at(-1)}.mjs";`);
    const ending = `export { ${exports.map((name) => `${name} as $${name}`).join(", ")} };`;
    const module = { ...block, path, code: [relocated(block, path), ...imports, ending].join("\n") };
    write(module, module.code);
    return module;
  });
}
