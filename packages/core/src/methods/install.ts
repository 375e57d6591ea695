import { fail } from "../errors.js";
import { buildNode } from "../nodes/construct.js";
import { checkExpr, Node } from "../nodes/node.js";
import { operators } from "../operators/operator.js";
import { toJSON } from "../storage/to-json.js";
import type { Expr } from "../types/expr.js";
import { printUpTo } from "../writing/writer.js";

const STRING_LIMIT = 1_000_000;
const CONSOLE_LIMIT = 1_000;

const conversions: ThisType<Expr> = {
  toString(): string {
    return printUpTo(this, STRING_LIMIT);
  },
  toJSON(): unknown {
    return toJSON(this);
  },
  [Symbol.toPrimitive](hint: string): string {
    if (hint === "string") return String(this.toString());
    // JavaScript does not say which operator it was.
    const methods = hint === "number" ? ".sub, .mul, .div, .lt, .gt, .neg and so on" : ".add for + and .eq for ==";
    const found = printUpTo(this, 60);
    return fail("NATIVE_OPERATOR", `JavaScript's operators cannot take the expression ${found}. Use ${methods}.`);
  },
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Expr(${printUpTo(this, CONSOLE_LIMIT)})`;
  },
};

/** Gives nodes a builder method for each operator, and their conversions. */
export function installMethods(): void {
  const install = (key: PropertyKey, value: unknown): unknown =>
    Object.defineProperty(Node.prototype, key, { value, writable: true, configurable: true });
  for (const key of Reflect.ownKeys(conversions)) install(key, Reflect.get(conversions, key));
  for (const operator of operators.values()) {
    const { tag, method } = operator;
    if (!method) continue;
    install(method, function (this: unknown, ...operands: unknown[]): Expr {
      checkExpr(method, this);
      // An array that grows by spreading keeps spare room, which would double a node's memory.
      const all = operands.length === 1 ? [this, operands[0]] : [this, ...operands].slice();
      return buildNode(tag, all, undefined, undefined, operator);
    });
  }
}
