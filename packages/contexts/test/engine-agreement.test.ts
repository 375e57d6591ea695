import { compile, defaultContext, evaluate, isLeaf, parse, print, unpackExpr, walk } from "espalier";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const COMPOUNDABLE = "+ - * / % ** & | ^ << >> >>> && || ??".split(" ");
const INFIX = [...COMPOUNDABLE, ..."< > <= >= in instanceof === !== == != ,".split(" ")];
const ASSIGNING = ["=", ...COMPOUNDABLE.map((token) => `${token}=`)];
const CONSTANTS = `0 1 2 0.5 -0 NaN Infinity 3n 0n "" "2" "p" "f" true false null undefined`.split(" ");
const NAMES = "x y text big nothing o o o list f f id boom noisy Kind symbol".split(" ");
const KEYS = "p q self self f f id none absent length".split(" ");

/** Fresh variables, which record every read, write, call and conversion in `log`. */
function world() {
  const log = [];
  const labels = new Map();
  const labelled = (label, value) => labels.set(value, label) && value;
  const show = (value) => {
    if (labels.has(value)) return `<${labels.get(value)}>`;
    if (Array.isArray(value)) return value.map(show);
    if (typeof value !== "object" || value === null) return value;
    return { entries: Reflect.ownKeys(value).map((key) => [show(key), show(value[key])]) };
  };
  const watched = (label, fields) => {
    const proxy = new Proxy(fields, {
      get(target, key) {
        if (key !== Symbol.unscopables) log.push(["get", label, show(key)]);
        return target[key];
      },
      set(target, key, value) {
        log.push(["set", label, show(key), show(value)]);
        return Reflect.set(target, key, value);
      },
    });
    return labelled(label, proxy);
  };
  const callable = (label, result) =>
    labelled(label, function (...args) {
      log.push(["call", label, show(this), show(args)]);
      return result(...args);
    });
  const f = callable("f", () => o);
  const id = callable("id", (first) => first);
  const boom = callable("boom", () => {
    throw new URIError("boom");
  });
  const noisy = labelled("noisy", { [Symbol.toPrimitive]: (hint) => log.push(["convert", hint]) && 1 });
  const Kind = labelled("Kind", { [Symbol.hasInstance]: (value) => log.push(["instanceof", show(value)]) });
  const fields = { p: 5, q: 0, none: null, f, id };
  const o = watched("o", fields);
  fields.self = o;
  const list = watched("list", [7, 8, 9]);
  const symbol = labelled("symbol", Symbol());
  const variables = { x: 3, y: -2, text: "q", big: 2n, nothing: null, o, list, f, id, boom, noisy, Kind, symbol };
  return { scope: watched("scope", variables), log, show };
}

function outcome(run) {
  const { scope, log, show } = world();
  try {
    return { value: show(run(scope)), log };
  } catch (error) {
    return { error: error.name, log };
  }
}

// `with` makes names properties of the scope, and the inner function has a module's rules for assignment.
const engine = (text) => new Function("scope", `with (scope) return (() => { "use strict"; return ${text}; })();`);

/** The same tree, in which equal subtrees are one node. */
function shared(node, known = new Map()) {
  const key = print(node);
  if (!known.has(key)) {
    const children = node.children.map((child) => shared(child, known));
    known.set(key, isLeaf(node) ? node : unpackExpr(node.tag, children));
  }
  return known.get(key);
}

function expectAgreement(text, tree = parse(text)) {
  const wanted = outcome(engine(text));
  const evaluators = {
    evaluate: (scope) => evaluate(tree, defaultContext, scope),
    generated: compile(tree),
    closures: compile(tree, defaultContext, { codegen: false }),
  };
  for (const [name, run] of Object.entries(evaluators)) {
    expect(outcome(run), name).toStrictEqual(wanted);
    expect(outcome(run), `${name}, run again`).toStrictEqual(wanted);
  }
}

const oneOf = (items) => fc.constantFrom(...items);
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

/** Expressions in full parentheses. `padding` gives the further forms that an operand may take. */
function expressions(padding = () => []) {
  return fc.letrec((tie) => {
    const any = tie("any");
    const list = fc.array(any, { maxLength: 3 }).map((items) => items.join(", "));
    const name = oneOf(NAMES);
    const key = oneOf(KEYS);
    // V8 converts an object that is the key of an assignment twice, against the standard.
    const plainKey = fc.oneof(text`"${key}"`, text`(${any}, "${key}")`, text`(${any}, 1)`, fc.constant("symbol"));
    const holder = fc.oneof(oneOf(["o", "o.self", "list"]), text`(${any})`);
    const target = fc.oneof(oneOf(["x", "y", "big", "nothing"]), text`${holder}.${key}`, text`${holder}[${plainKey}]`);
    const dot = oneOf(["", "?."]);
    const link = fc.oneof(text`.${key}`, text`?.${key}`, text`${dot}[${any}]`, text`${dot}(${list})`);
    const links = fc.array(link, { minLength: 1, maxLength: 4 }).map((all) => all.join(""));
    return {
      any: fc.oneof(
        { maxDepth: 4, depthSize: "small", withCrossShrink: true },
        fc.oneof(name, text`(${oneOf(CONSTANTS)})`),
        { weight: 3, arbitrary: text`(${any} ${oneOf(INFIX)} ${any})` },
        text`(${oneOf(["-", "+", "~", "!", "typeof"])} ${any})`,
        text`(${any} ? ${any} : ${any})`,
        { weight: 3, arbitrary: text`(${fc.oneof(oneOf(["o", "f", "id", "nothing"]), any)}${links})` },
        { weight: 2, arbitrary: text`(${target} ${oneOf(ASSIGNING)} ${any})` },
        fc.oneof(text`(${oneOf(["++", "--"])}${target})`, text`(${target}${oneOf(["++", "--"])})`),
        fc.oneof(text`[${list}]`, text`({ ${key}: ${any}, [${any}]: ${any}, ${name} })`),
        text`\`\${${any}}-\${${any}}\``,
        ...padding(any, links),
      ),
    };
  }).any;
}

const RUNS = { seed: 5, numRuns: 3000 };

describe("evaluate and both forms of compile agree with the engine on values, effects, their order and errors", () => {
  test("on generated expressions, which use every operator", () => {
    const tags = new Set();
    const property = fc.property(expressions(), (source) => {
      for (const node of walk(parse(source))) tags.add(node.tag);
      expectAgreement(source);
    });
    fc.assert(property, RUNS);
    // The terminal, 15 operators with their 15 assignments, 5 more that write, and 27 others.
    expect(tags.size).toBe(63);
  });

  test("where operands and chains are deeper than 48 levels", () => {
    const deep = expressions((any, links) => [
      { weight: 4, arbitrary: text`(${fc.constant("0, ".repeat(50))}${any})` },
      text`(${oneOf(["o", "nothing?.p"])}${fc.constant(".self".repeat(50))}${links})`,
    ]);
    fc.assert(
      fc.property(deep, (source) => expectAgreement(source)),
      RUNS,
    );
  });

  test("where nodes are shared, and in trees too large for one generated function", () => {
    const uses = [
      (e) => `(${e} + ${e})`,
      (e) => `(${e}?.(${e}))`,
      (e) => `(${e}.p = ${e}.p)`,
      (e) => `[${e}?.f, ${e}?.f(), ${e}?.f.length, ${e}.q++, ${e}.q]`,
      (e) => `([${"0, ".repeat(40)}${e}][40])`,
      (e) => `((${`(${"1 + ".repeat(30)}x), `.repeat(8)}0), ${e})`,
    ];
    const repeating = expressions((any) => [
      { weight: 5, arbitrary: fc.tuple(oneOf(uses), any).map(([use, e]) => use(e)) },
    ]);
    fc.assert(
      fc.property(repeating, (source) => expectAgreement(source, shared(parse(source)))),
      { ...RUNS, numRuns: 1000 },
    );
  });
});
