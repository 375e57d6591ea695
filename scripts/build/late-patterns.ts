// An engine checks each regular expression literal as it reads a file, and for `\p{…}` that builds a table of
// characters. Those tables were a fifth of the import's time. `new RegExp(…)` builds its own only when it is reached.

import ts from "typescript";

const { factory } = ts;

function constructed({ text }: ts.RegularExpressionLiteral): ts.Expression {
  const end = text.lastIndexOf("/");
  const sourceAndFlags = [text.slice(1, end), text.slice(end + 1)].map((part) => factory.createStringLiteral(part));
  return factory.createNewExpression(factory.createIdentifier("RegExp"), undefined, sourceAndFlags);
}

export const latePatterns: ts.TransformerFactory<ts.SourceFile> = (context) => {
  const visit = (node: ts.Node): ts.Node =>
    ts.isRegularExpressionLiteral(node) && /\\p\{/i.test(node.text)
      ? constructed(node)
      : ts.visitEachChild(node, visit, context);
  return (file) => ts.visitEachChild(file, visit, context);
};
