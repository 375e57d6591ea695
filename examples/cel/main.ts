// `npm start -- cel` runs an access policy. `npm start -- cel "TEXT" [NAME=CEL…]` runs your own text.

import { EspalierError } from "espalier";
import { compileCel, showValue } from "./cel.js";

const POLICY = `"admin" in user.roles ||
  document.owner == user.name ||
  document.readers.exists(group, group in user.roles) && now.getHours("Europe/Berlin") < 18`;

function runPolicy(): void {
  const mayRead = compileCel(POLICY, {
    variables: { user: "map(string, dyn)", document: "map(string, dyn)", now: "timestamp" },
  });
  const document = { owner: "ada", readers: ["audit", "sales"] };
  const requests = [
    { user: { name: "ada", roles: [] }, now: new Date("2025-06-02T20:00:00Z") },
    { user: { name: "bo", roles: ["sales"] }, now: new Date("2025-06-02T09:00:00Z") },
    { user: { name: "bo", roles: ["sales"] }, now: new Date("2025-06-02T20:00:00Z") },
  ];
  console.log(`${POLICY}\n`);
  for (const { user, now } of requests) {
    console.log(`${user.name} at ${now.toISOString()}: ${mayRead({ user, document, now }) ? "allowed" : "refused"}`);
  }
}

function readBinding(argument: string): [string, unknown] {
  const [, name, text] = /^([\w.]+)=(.*)$/s.exec(argument) ?? [];
  if (name && text) return [name, compileCel(text)()];
  throw new EspalierError("INVALID_ARGUMENT", `Give a variable as name=value, such as x=5, but not as ${argument}.`);
}

export function main([text, ...bindings]: readonly string[]): void {
  if (text === undefined) runPolicy();
  else console.log(showValue(compileCel(text)(new Map(bindings.map(readBinding)))));
}
