import { join } from "node:path";
import ts from "typescript";
import { root } from "../files.js";
import type { Faults } from "./faults.js";
import type { Module } from "./modules.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
// Blocks hand names on without knowing which of them are types.
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, verbatimModuleSyntax: false };

let exported: ReadonlySet<string> | undefined;

/** The names of the library's values and types. */
export function libraryExports(): ReadonlySet<string> {
  if (exported) return exported;
  const entry = join(root, "packages/index.ts");
  const program = ts.createProgram([entry], { ...options, noLib: true, lib: [], types: [] });
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  exported = new Set(checker.getExportsOfModule(library).map(({ name }) => name));
  return exported;
}

/** Checks all modules as one program. */
export function typeCheck(modules: readonly Module[], faults: Faults): void {
  const program = ts.createProgram(
    modules.map(({ path }) => path),
    options,
  );
  for (const { file, line, path } of modules) {
    const source = program.getSourceFile(path) as ts.SourceFile;
    const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
    for (const { start = 0, code, messageText } of diagnostics) {
      const message = ts.flattenDiagnosticMessageText(messageText, "\n");
      faults.add(file, line + source.getLineAndCharacterOfPosition(start).line, `TS${code}: ${message}`);
    }
  }
}
