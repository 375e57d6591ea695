// A nested regex numbers its marks from 1, but a native RegExp has one row of groups. A scope maps between them.

import { EspalierError, type Expr } from "espalier";

/** What a regex needs to know of one that it contains. */
export class Nestable {
  constructor(
    readonly pattern: Expr,
    readonly ignoreCase: boolean,
  ) {}
}

export function refuse(reason: string): never {
  throw new EspalierError("INVALID_ARGUMENT", reason);
}

export class Scope {
  /** The native group of each mark. Mark 0 is the whole match. */
  readonly groups: number[];
  readonly names = new Map<string, number>();
  readonly nested: Scope[] = [];
  readonly #closed = new Set<number>();

  constructor(
    readonly regex: Nestable,
    private readonly counter = { groups: 0 },
  ) {
    this.groups = [counter.groups++];
  }

  /** Marks are numbered in the order in which they open. */
  mark(name: string | undefined, inner: () => string): string {
    const mark = this.groups.push(this.counter.groups++) - 1;
    if (name !== undefined && this.names.has(name)) refuse(`Two marks are named ${name}. Rename one, or nest a regex.`);
    if (name !== undefined) this.names.set(name, mark);
    const source = `(${inner()})`;
    this.#closed.add(mark);
    return source;
  }

  /** A RegExp would let a reference to a later mark match the empty text. */
  backReference(key: string | number): string {
    const mark = typeof key === "string" ? (this.names.get(key) ?? -1) : key;
    if (!this.#closed.has(mark)) refuse(`The back-reference to ${key} needs a mark that has ended before it.`);
    return `(?:\\${this.groups[mark]})`;
  }

  nest(regex: Nestable): Scope {
    if (regex.ignoreCase !== this.regex.ignoreCase) {
      refuse("A native RegExp has one ignoreCase flag. Give a nested regex the same one as the regex around it.");
    }
    const scope = new Scope(regex, this.counter);
    this.nested.push(scope);
    return scope;
  }
}
