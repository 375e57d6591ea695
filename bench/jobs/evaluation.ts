import {
  _1,
  _2,
  _3,
  callableContext,
  compile,
  eager,
  evaluate,
  parse,
  sandboxContext,
  substitute,
  withNames,
} from "espalier";
import { compileExpression } from "filtrex";
import { LogicEngine } from "json-logic-engine";
import { compile as compileMath } from "mathjs";
import justin from "subscript/justin";
import { race } from "../harness.js";
import { functions, type Row, rows, workloads } from "../workloads.js";

const { max, sqrt, abs } = functions;
const context = withNames(functions);
const engine = new LogicEngine();
engine.addMethod("sqrt", ([x]: [number]) => Math.sqrt(x), { deterministic: true });
engine.addMethod("abs", ([x]: [number]) => Math.abs(x), { deterministic: true });

/**
 * subscript finds functions in its record, so every contender gets records that hold them. They are written out,
 * because spreading gives each record a hidden class of its own, which would slow all contenders alike.
 */
const inputs = (): (Row & typeof functions)[] =>
  rows().map(({ a, b, c, country, account }) => ({ a, b, c, country, account, max, sqrt, abs }));

for (const { name, text, byHand, byHandOnArguments, logic, filtrex, mathjs } of workloads) {
  const tree = parse(text);
  const math = compileMath(mathjs);
  const built = engine.build(logic);
  race<Row>({
    title: `${name}: ${text}`,
    inputs,
    contenders: {
      "by hand": byHand,
      compile: compile(tree, context),
      "compile, no codegen": compile(tree, context, { codegen: false }),
      "compile, sandbox": compile(tree, sandboxContext(functions)),
      evaluate: (row) => evaluate(tree, context, row),
      "json-logic build": (row) => built(row),
      "json-logic run": (row) => engine.run(logic, row),
      subscript: justin(text),
      filtrex: compileExpression(filtrex, { extraFunctions: functions }),
      mathjs: (row) => math.evaluate(row),
    },
    ratios: [
      ["compile", "by hand", 1.5],
      ["compile", "json-logic build", 0.2],
      ["by hand", "json-logic build"],
      ["compile", "filtrex"],
      ["compile", "mathjs"],
      ["compile, no codegen", "subscript", 1],
      ["evaluate", "json-logic run", 1],
      ["compile, sandbox", "filtrex", 0.4],
    ],
  });
  if (!byHandOnArguments) continue;
  // A wrapper of its own for each, since one that is shared would call them all from one site.
  const onArguments = (fn: unknown): ((row: Row) => unknown) =>
    new Function("fn", `return (row) => fn(row.a, row.b, row.c); // ${name} ${fn === byHandOnArguments}`)(fn);
  race<Row>({
    title: `${name}, over arguments`,
    inputs,
    contenders: {
      "by hand": onArguments(byHandOnArguments),
      compile: onArguments(compile(substitute(tree, { a: _1, b: _2, c: _3 }), context)),
    },
    ratios: [["compile", "by hand", 1.5]],
  });
}

const divide = (a: number, b: number): number => (b === 0 ? 0 : a / b);
race<Row>({
  title: "a callable context with an eager handler",
  inputs,
  contenders: {
    "by hand": (row) => divide(row.b - row.a, row.b) * 100 + divide(row.c, row.a),
    compile: compile(parse("(b - a) / b * 100 + c / a"), callableContext({ divides: eager(divide) })),
  },
  ratios: [["compile", "by hand", 1.5]],
});
