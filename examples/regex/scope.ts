// A nested regex numbers its marks from 1, but a native RegExp has one row of groups. A scope maps between them.

import { EspalierError, type Expr } from "espalier";

/** What a regex needs to know of one that it contains. */
export class Nestable {
  constructor(
    readonly pattern: Expr,
    readonly ignoreCase: boolean,
    /** The objects that `let` was given. */
    readonly bindings: readonly object[] = [],
  ) {}
}

export function refuse(reason: string): never {
  throw new EspalierError("INVALID_ARGUMENT", reason);
}

export class Scope {
  /** The native group of the whole match. */
  readonly whole: number;
  /** The native group of each mark. Mark 0 is the whole match. */
  readonly groups: number[];
  readonly names = new Map<string, number>();
  readonly nested: Scope[] = [];
  readonly #closed = new Set<number>();

  constructor(
    readonly regex: Nestable,
    private readonly shared = { groups: 0, hasActions: false },
  ) {
    this.whole = shared.groups++;
    this.groups = [this.whole];
  }

  /** How many groups have opened so far, in this regex and all around it. */
  get groupCount(): number {
    return this.shared.groups;
  }

  get hasActions(): boolean {
    return this.shared.hasActions;
  }

  noteAction(): void {
    this.shared.hasActions = true;
  }

  /** Marks are numbered in the order in which they open. */
  mark<T>(name: string | undefined, inner: (group: number) => T): T {
    const group = this.shared.groups++;
    const mark = this.groups.push(group) - 1;
    if (name !== undefined && this.names.has(name)) refuse(`Two marks are named ${name}. Rename one, or nest a regex.`);
    if (name !== undefined) this.names.set(name, mark);
    const made = inner(group);
    this.#closed.add(mark);
    return made;
  }

  /** The group for a back-reference. A RegExp would let one to a later mark match the empty text. */
  groupOf(key: string | number): number {
    const mark = typeof key === "string" ? (this.names.get(key) ?? -1) : key;
    if (!this.#closed.has(mark)) refuse(`The back-reference to ${key} needs a mark that has ended before it.`);
    return Number(this.groups[mark]);
  }

  nest(regex: Nestable): Scope {
    if (regex.ignoreCase !== this.regex.ignoreCase) {
      refuse("A native RegExp has one ignoreCase flag. Give a nested regex the same one as the regex around it.");
    }
    const scope = new Scope(regex, this.shared);
    this.nested.push(scope);
    return scope;
  }
}
