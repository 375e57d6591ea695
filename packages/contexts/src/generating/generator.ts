import { sizeOf } from "@espalier/core/internal";
import { costOf } from "../budget/budget.js";
import { meter, stop } from "../budget/meter.js";
import type { Form } from "../form.js";
import { frameOf } from "../frame.js";
import type { PlannedNode } from "../linking/planned-node.js";
import { isThenable } from "../pausing/waiting.js";
import { directFormOf, NODES_PER_FUNCTION, resolved } from "./directness.js";
import { write } from "./forms.js";
import { Source, sequence } from "./source.js";

/** A subtree that did not fit in its parent's function gets one of its own from this size on. */
const WORTH_A_FUNCTION = 8;

const emptyObject = (): object => ({});

/** The walk that writes one function's expression. `forms.ts` has the code for each kind of node. */
export class Generator {
  readonly source: Source;
  /** The code that gives the frame of the function itself. */
  readonly #frame: string;
  /** How many arguments the code names. */
  arity = 0;
  needsFrame = false;
  needsRecord = false;
  needsCount = false;
  /** Within a generated lambda, the variable for each bound name. */
  bound: ReadonlyMap<string, string> | undefined;
  /** The variables of the record that may have been read, each with the temporary that holds it. */
  remembered = new Map<string, { readonly holder: string; readonly isSure: boolean }>();
  #room = NODES_PER_FUNCTION;
  #hasRoomForAll = false;

  constructor(
    root: PlannedNode,
    /** An entry is called by the user, and makes its frame only if it needs one. */
    isEntry: boolean,
  ) {
    const call = root.linker.mode.locating && (isEntry ? "(c??={})" : "s.call");
    this.source = new Source(call);
    this.#frame = isEntry ? `(s??=${this.source.constant(frameOf)}(A,${call}))` : "s";
  }

  /** The form that the node is written by, if it is not left to a closure. */
  formOf(site: PlannedNode): Form | undefined {
    const fits = this.#hasRoomForAll || this.#room > 0 || sizeOf(site.node) <= 3;
    return fits ? directFormOf(site, this.bound) : undefined;
  }

  part(site: PlannedNode, index: number): PlannedNode {
    return resolved(site.part(index), this.bound);
  }

  /** The code for a node, which gives what its role asks for. */
  expression(site: PlannedNode): string {
    const form = this.formOf(site);
    const givesReference = site.role === "callee" && (form?.kind === "variable" || form?.kind === "member");
    if (form && !givesReference) {
      this.#room--;
      return write(this, site, form);
    }
    const isLeftOver = !form && directFormOf(site, this.bound) !== undefined;
    this.remembered.clear();
    return `${this.source.constant(site.run(isLeftOver ? WORTH_A_FUNCTION : undefined))}(${this.frame(site)})`;
  }

  /** The code for a child, which pays for itself where its parent has not. */
  child(site: PlannedNode, index: number): string {
    const part = this.part(site, index);
    if (site.includes(index)) return this.expression(part);
    const before = new Map(this.remembered);
    const code = sequence(...this.payment(part, site), this.expression(part));
    // It may not run at all.
    for (const [name, read] of this.remembered) {
      if (before.get(name) !== read) this.remembered.set(name, { holder: read.holder, isSure: false });
    }
    return code;
  }

  /** The steps that pay for a node, on behalf of its parent. */
  payment(site: PlannedNode, parent: PlannedNode): string[] {
    const { source } = this;
    if (!site.linker.mode.budget) return [];
    const stopping = sequence(...source.at(parent.node), `${source.constant(stop)}()`);
    return [`(${source.constant(meter)}.steps-=${costOf(site)})<0&&${stopping}`];
  }

  /** The statements of a function within this one, with `bound` as its names. */
  nested(site: PlannedNode, bound: Generator["bound"], statements: () => string): string {
    const outer = [this.bound, this.remembered, this.#hasRoomForAll] as const;
    [this.bound, this.remembered, this.#hasRoomForAll] = [bound, new Map(), bound !== undefined];
    const code = this.source.block(site.node, statements);
    [this.bound, this.remembered, this.#hasRoomForAll] = outer;
    return code;
  }

  /** Evaluates code into a temporary, as the next of `steps`, and gives its name. */
  stored(steps: string[], code: string): string {
    const name = this.source.temporary();
    steps.push(`${name}=${code}`);
    return name;
  }

  argument(index: number): string {
    this.arity = Math.max(this.arity, index + 1);
    return `a${index}`;
  }

  /** The first argument, or an empty object where there is none. */
  record(): string {
    this.argument(0);
    this.needsRecord = true;
    return "r";
  }

  /** The code for a holder of properties. The engine drops a call that has never run, but it would keep a `{}`. */
  orEmpty(holder: string): string {
    return `(${holder}??${this.source.constant(emptyObject)}())`;
  }

  count(): string {
    this.needsCount = true;
    return "n";
  }

  /** The code for a node's frame. A generated lambda's variables are copied, which is safe since nothing writes them. */
  frame({ scope }: PlannedNode): string {
    const { bound } = this;
    this.needsFrame = true;
    if (!bound) return this.#frame;
    const values = scope.names.map((name) => bound.get(name));
    const slots = scope.captured
      .map(({ value }) => bound.get(String(value)))
      .map((name) => (name ? `{values:[${name}],index:0}` : "undefined"));
    return `${this.source.constant(frameOf)}(${this.#frame}.args,s.call,[${values}],[${slots}])`;
  }

  /** The code for what a user's function gave, which may have changed the record, or may be a promise. */
  calledOut(site: PlannedNode, code: string): string {
    const { isAsync, budget } = site.linker.mode;
    this.remembered.clear();
    if (!isAsync) return code;
    const steps: string[] = [];
    const result = this.stored(steps, code);
    const waiting = `${result}=await ${result}`;
    const away = budget ? sequence("s.call.account.leave()", waiting, "s.call.account.enter()") : sequence(waiting);
    return sequence(...steps, `${this.source.constant(isThenable)}(${result})&&${away}`, result);
  }
}
