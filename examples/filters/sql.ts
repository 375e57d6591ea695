// A filter in PostgreSQL. Names are quoted and values are bound, so neither can become SQL.

import {
  _expr,
  _left,
  _state,
  call,
  constant,
  type Expr,
  foldTree,
  logicalAnd,
  logicalNot,
  logicalOr,
  or_,
  primitive,
  rec,
  type Self,
  when,
} from "espalier";
import type { Columns } from "./columns.js";
import { failsSql, holdsSql } from "./conditions.js";
import type { ConditionGrammar } from "./grammar.js";
import { Parameters } from "./parameters.js";

export { quoted } from "./operands.js";

/** What node-postgres's `query` takes. */
export interface Query {
  readonly text: string;
  readonly values: unknown[];
}

/** A run of one operator is joined flat, since thousands of parentheses would overflow the server's stack. */
const joined = (word: string, Term: Self<string>) =>
  call(
    (terms) => `(${terms})`,
    foldTree(
      _expr,
      constant(""),
      call((before, term) => (before ? `${before} ${word} ${term}` : term), _state, Term),
    ),
  );

export function sqlMaker(Condition: ConditionGrammar, columns: Columns = new Map()): (filter: Expr) => Query {
  const conditionBy = (write: typeof holdsSql) =>
    when(
      Condition,
      primitive((node: Expr, _: unknown, parameters: Parameters) => write(Condition(node), columns, parameters)),
    );
  // A negation moves down to the conditions, where an index can serve it.
  const Holds = rec((holds: Self<string>) => {
    const Fails = rec((fails: Self<string>) =>
      or_(
        conditionBy(failsSql),
        when(logicalAnd(fails, fails), joined("OR", fails)),
        when(logicalOr(fails, fails), joined("AND", fails)),
        when(logicalNot(holds), call(holds, _left)),
      ),
    );
    return or_(
      conditionBy(holdsSql),
      when(logicalAnd(holds, holds), joined("AND", holds)),
      when(logicalOr(holds, holds), joined("OR", holds)),
      when(logicalNot(Fails), call(Fails, _left)),
    );
  });
  return (filter) => {
    const parameters = new Parameters();
    return { text: Holds(filter, undefined, parameters), values: parameters.values };
  };
}
