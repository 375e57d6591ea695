// Loading one file is several times faster than loading hundreds. But a bundler drops a whole unused file on trust,
// and within a file it drops only what it can prove to have no effect. So each top-level value is marked as pure:
//
//   const words = new Set(list);   becomes   const words = /* @__PURE__ */ (() => new Set(list))();
//
// Code that must run for its effect has to be a statement of its own, and is then in every user's bundle.

import ts from "typescript";

const { factory } = ts;

function pure(value: ts.Expression): ts.Expression {
  const make = factory.createArrowFunction(undefined, undefined, [], undefined, undefined, value);
  const made = factory.createCallExpression(make, undefined, []);
  return ts.addSyntheticLeadingComment(made, ts.SyntaxKind.MultiLineCommentTrivia, " @__PURE__ ");
}

/** Bundlers see through these. A function or a class also takes its name from the variable that it is given to. */
const isPlain = (value: ts.Expression): boolean =>
  ts.isFunctionLike(value) || ts.isClassExpression(value) || ts.isLiteralExpression(value) || ts.isIdentifier(value);

function pureDeclaration(declaration: ts.VariableDeclaration): ts.VariableDeclaration {
  const { name, initializer } = declaration;
  if (!initializer || isPlain(initializer)) return declaration;
  return factory.updateVariableDeclaration(declaration, name, undefined, undefined, pure(initializer));
}

/** Whether defining a class runs any code for this member. */
const runsAtOnce = (member: ts.ClassElement): boolean =>
  ts.isClassStaticBlockDeclaration(member) ||
  (member.name !== undefined && ts.isComputedPropertyName(member.name)) ||
  (ts.isPropertyDeclaration(member) && (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0);

function droppableStatement(statement: ts.Statement): ts.Statement {
  if (ts.isVariableStatement(statement)) {
    const { modifiers, declarationList: list } = statement;
    const marked = factory.updateVariableDeclarationList(list, list.declarations.map(pureDeclaration));
    return factory.updateVariableStatement(statement, modifiers, marked);
  }
  if (ts.isClassDeclaration(statement) && statement.name && statement.members.some(runsAtOnce)) {
    const { modifiers, name, heritageClauses, members } = statement;
    const value = pure(factory.createClassExpression(undefined, name, undefined, heritageClauses, members));
    const declaration = factory.createVariableDeclaration(name, undefined, undefined, value);
    return factory.createVariableStatement(
      modifiers,
      factory.createVariableDeclarationList([declaration], ts.NodeFlags.Const),
    );
  }
  return statement;
}

/** It also leaves out the doc comments, which are in the declarations and would only slow the import. */
export const droppable: ts.TransformerFactory<ts.SourceFile> = () => (file) =>
  factory.updateSourceFile(
    file,
    file.statements.map((statement) => ts.setEmitFlags(droppableStatement(statement), ts.EmitFlags.NoLeadingComments)),
  );
