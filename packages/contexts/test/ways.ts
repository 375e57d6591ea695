import { compile, parse } from "espalier";

export const read = (text) => (typeof text === "string" ? parse(text, { lambdas: true, maxDepth: Infinity }) : text);

/** Both forms of `compile`, each taking a tree or text, a context and options. */
export const compilers = [
  ["generated code", (e, context, options) => compile(read(e), context, options)],
  ["closures", (e, context, options) => compile(read(e), context, { ...options, codegen: false })],
];

/** The same, and both again under `async`, as functions that give a promise. */
export const asyncOrNot = compilers.flatMap(([name, make]) =>
  [false, true].map((async) => [
    async ? `${name}, async` : name,
    (e, context, options) => {
      const fn = make(e, context, { ...options, async });
      return async (...args) => fn(...args);
    },
  ]),
);

export const failureOf = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`It gave ${value}.`)),
    (error) => error,
  );

export const doubled = (e, times, join = (x) => x.add(x)) => Array.from({ length: times }).reduce(join, e);

export const later = (value, milliseconds = 0) => new Promise((resolve) => setTimeout(resolve, milliseconds, value));
