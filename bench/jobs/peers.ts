// The README's table: what each library makes of the same four formulas, with its defaults and its own checks on.

import { Environment } from "@marcbachmann/cel-js";
import { defineFormulas, types } from "espalier/formulas";
import { compileExpression } from "filtrex";
import { compile as compileMath } from "mathjs";
import { race } from "../harness.js";
import { type Row, rows } from "../workloads.js";

interface Peer {
  compile(text: string): (record: object) => unknown;
  /** The messages that it gives before a formula runs. */
  problemsOf(text: string): readonly string[];
}

const NAMES = ["a", "b", "c", "net", "vat", "price", "qty"];

const formulas = defineFormulas({ fields: Object.fromEntries(NAMES.map((name) => [name, types.number])) });
const cel = new Environment();
for (const name of NAMES) cel.registerVariable(name, "double");

/** For a library whose only check is that the text compiles. */
function unchecked(compile: Peer["compile"]): Peer {
  const problemsOf = (text: string): string[] => {
    try {
      compile(text);
      return [];
    } catch (error) {
      return [String(error)];
    }
  };
  return { compile, problemsOf };
}

const peers: Record<string, Peer> = {
  "espalier/formulas": {
    compile: (text) => formulas.compile(text),
    problemsOf: (text) => formulas.check(text).problems.map(({ message }) => message),
  },
  "cel-js": {
    compile: (text) => cel.parse(text),
    problemsOf(text) {
      const { error } = cel.check(text);
      return error ? [error.message] : [];
    },
  },
  filtrex: unchecked((text) => compileExpression(text)),
  mathjs: unchecked((text) => {
    const compiled = compileMath(text);
    return (record) => compiled.evaluate(record);
  }),
};

/** filtrex returns its errors, and the others throw theirs. */
function outcomeOf(peer: Peer, text: string, record: object): string {
  try {
    return String(peer.compile(text)(record));
  } catch (error) {
    return String(error).split("\n")[0] ?? "";
  }
}

const QUESTIONS: Record<string, (peer: Peer) => string> = {
  "1.1 + 2.2": (peer) => outcomeOf(peer, "1.1 + 2.2", {}),
  'net * (1.0 + vat), on "80" and "0.25"': (peer) => outcomeOf(peer, "net * (1.0 + vat)", { net: "80", vat: "0.25" }),
  "net / vat, where vat is 0": (peer) => outcomeOf(peer, "net / vat", { net: 80, vat: 0 }),
  "problems found in prise * qtty before it runs": (peer) => String(peer.problemsOf("prise * qtty").length),
};

for (const [question, ask] of Object.entries(QUESTIONS)) {
  console.log(`\n${question}`);
  for (const [name, peer] of Object.entries(peers)) console.log(`  ${name.padEnd(20)}${ask(peer)}`);
}

const TIMED = "(b - a) / b * 100.0 + (a * 3.0 - c) * (c + 2.0)";

race<Row>({
  title: TIMED,
  inputs: rows,
  contenders: {
    "by hand": ({ a, b, c }) => ((b - a) / b) * 100 + (a * 3 - c) * (c + 2),
    ...Object.fromEntries(Object.entries(peers).map(([name, peer]) => [name, peer.compile(TIMED)])),
  },
  ratios: Object.keys(peers).map((name) => [name, "by hand"]),
});
