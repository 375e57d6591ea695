import { fileURLToPath } from "node:url";
import ts from "typescript";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/**
 * Type-checks a program that is only text. Gives its errors, the text that each underlines, and the hover of each
 * top-level constant and type.
 */
export function check(source, settings = {}) {
  const file = here("checked.ts");
  const { config } = ts.readConfigFile(here("../../tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, here("../.."));
  Object.assign(options, settings);
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === file ? `import * as E from "espalier";\n${source}` : readFile(name));
  const program = ts.createProgram([file], options, host);
  const tree = program.getSourceFile(file);
  const diagnostics = ts.getPreEmitDiagnostics(program, tree);
  const errors = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  const blamed = diagnostics.map(({ start, length }) => tree.text.slice(start, start + length));
  const checker = program.getTypeChecker();
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;
  const hover = (name) => {
    const declared = tree.statements.flatMap((statement) => statement.declarationList?.declarations ?? statement);
    const found = declared.find((declaration) => declaration.name?.text === name);
    return checker.typeToString(checker.getTypeAtLocation(found.name), undefined, flags);
  };
  return { errors, blamed, hover };
}
