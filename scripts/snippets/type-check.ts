import { join } from "node:path";
import ts from "typescript";
import { root } from "../files.js";
import type { Faults } from "./faults.js";
import type { Module } from "./modules.js";

const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
// Blocks hand names on without knowing which of them are types.
const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, root).options, verbatimModuleSyntax: false };

const exported = new Map<string, ReadonlySet<string>>();

/** The names of the values and types of the root, or of the entry point in this file. */
export function libraryExports(file = "packages/index.ts"): ReadonlySet<string> {
  const known = exported.get(file);
  if (known) return known;
  const entry = join(root, file);
  const program = ts.createProgram([entry], { ...options, noLib: true, lib: [], types: [] });
  const checker = program.getTypeChecker();
  const library = checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.SourceFile) as ts.Symbol;
  const names = new Set(checker.getExportsOfModule(library).map(({ name }) => name));
  exported.set(file, names);
  return names;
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
