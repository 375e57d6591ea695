import { checkLimit, checkOptions, isObject, refuse } from "../arguments.js";
import { checkDomain, defaultDomain } from "../domains/domain.js";
import { EspalierError, fail } from "../errors.js";
import { describesLeaf, domainFor, restoreLeaf, restoreNode } from "../nodes/construct.js";
import { isExpr } from "../nodes/node.js";
import { describe } from "../show-value.js";
import type { Domain } from "../types/domain.js";
import type { Expr } from "../types/expr.js";
import { checkCodecs } from "./codecs.js";
import { type Codec, FORMAT, NEWEST_VERSION, type StoredExpr, versionFor } from "./format.js";
import { invalid, readValues } from "./read-values.js";

/**
 * What {@link fromJSON} takes beside the data.
 *
 * @group Storage
 * @example
 * const Money = defineDomain({ name: "Money" });
 * const options: FromJSONOptions = { domains: [Money] };
 * fromJSON(toJSON(lit(5, Money)), options).domain.name; // => "Money"
 */
export interface FromJSONOptions {
  /** The domains that the data may name. Their ancestors come with them. */
  readonly domains?: readonly Domain[];
  /** The codecs that the data may name. */
  readonly codecs?: readonly Codec[];
  /** The most nodes to accept, with sharing expanded and the items in leaves' values. The default is 1,000,000. */
  readonly maxNodes?: number;
}

function domainsByName(domains: readonly Domain[]): Map<unknown, Domain> {
  if (!Array.isArray(domains)) refuse("The option domains", "an array", domains);
  const byName = new Map<unknown, Domain>([[undefined, defaultDomain]]);
  for (const listed of domains) {
    checkDomain("The option domains", listed);
    for (let domain: Domain | undefined = listed; domain && domain !== defaultDomain; domain = domain.parent) {
      if ((byName.get(domain.name) ?? domain) !== domain)
        refuse("fromJSON", "domains with distinct names", domain.name);
      byName.set(domain.name, domain);
    }
  }
  return byName;
}

function checkKeys(owner: string, record: object, known: readonly string[]): void {
  const stray = Object.keys(record).find((key) => !known.includes(key));
  if (stray !== undefined) invalid(`${owner} has the unknown key ${describe(stray)}`);
}

function readEnvelope(input: unknown): { version: number; nodes: unknown[]; values: unknown[] } {
  let data = input;
  try {
    if (typeof input === "string") data = JSON.parse(input.replace(/^\ufeff/, ""));
  } catch (error) {
    if (String(input).includes("\0")) invalid("it holds NUL characters, as UTF-16 does when it is read as UTF-8");
    invalid(`it is not JSON, or it is cut short (${(error as Error).message})`);
  }
  if (!isObject(data) || data.format !== FORMAT) return invalid(`it is not an object with "format": "${FORMAT}"`);
  const { version, root, nodes, values } = data;
  if (typeof version === "number" && version > NEWEST_VERSION) {
    fail(
      "UNSUPPORTED_VERSION",
      `The data has format version ${version}, newer than ${NEWEST_VERSION}. Upgrade Espalier to read it.`,
    );
  }
  if (typeof version !== "number" || !Number.isInteger(version) || version < 1) {
    return invalid(`its version is ${describe(version)}, not a known version number`);
  }
  checkKeys("it", data, ["format", "version", "root", "nodes", "values"]);
  if (!Array.isArray(nodes) || !Array.isArray(values)) return invalid("nodes and values must be arrays");
  if (nodes.length === 0 || root !== nodes.length - 1) {
    invalid(`its root, ${describe(root)}, is not the last of its ${nodes.length} nodes, so it may be cut short`);
  }
  return { version, nodes, values };
}

/** A tree has one version. Data that claims another was not written by `toJSON`, and may not mean what it seems to. */
function checkVersion(claimed: number, needed: number): void {
  if (claimed < needed) invalid(`it has version ${claimed}, but holds what only version ${needed} can`);
  if (claimed === needed) return;
  fail(
    "UNSUPPORTED_VERSION",
    `The data has format version ${claimed}, but a tree like this is written as version ${needed}. Give it that version.`,
  );
}

/**
 * The tree that {@link toJSON} stored, from that data or its JSON text. Domains' grammars are checked, but their
 * hooks do not run again. It gives a whole tree or throws.
 *
 * @param data What {@link toJSON} gave, or its JSON text.
 * @param options The domains and codecs that the data names, and the limits.
 * @throws `INVALID_DATA`, `UNSUPPORTED_VERSION`, `LIMIT_EXCEEDED` or `OUTSIDE_DOMAIN`.
 * @group Storage
 * @example
 * value(fromJSON(JSON.stringify(lit(Number.NaN)))); // => NaN
 */
export function fromJSON(data: unknown, options: FromJSONOptions = {}): Expr {
  checkOptions("fromJSON", options, ["domains", "codecs", "maxNodes"]);
  const { codecs = [], maxNodes = 1_000_000 } = options;
  checkCodecs(codecs);
  checkLimit("maxNodes", maxNodes);
  const domains = domainsByName(options.domains ?? []);
  const checkSize = (size: number): void => {
    if (size <= maxNodes) return;
    fail(
      "LIMIT_EXCEEDED",
      `The data has more than the limit of ${maxNodes} nodes, with sharing expanded. The option maxNodes raises it.`,
    );
  };
  const { version, nodes, values } = readEnvelope(data);
  checkSize(nodes.length);
  const lookUp = readValues(values, codecs, checkSize);

  const read: { node: Expr; size: number; used: boolean }[] = [];
  const readNode = (stored: unknown, owner: string): [Expr, number] => {
    if (!isObject(stored) || typeof stored.tag !== "string") return invalid(`${owner} is not an object with a tag`);
    const { tag, children: indexes } = stored;
    const isEmpty = Array.isArray(indexes) && describesLeaf(tag, indexes);
    const marks = isEmpty && stored.operator === true ? ["operator"] : [];
    checkKeys(owner, stored, ["tag", "domain", indexes === undefined ? "value" : "children", ...marks]);
    const domain = domains.get(stored.domain);
    if (!domain) return invalid(`${owner} is in the domain ${describe(stored.domain)}. Pass it in the option domains`);
    if (indexes === undefined) {
      const { value, size } = lookUp(stored.value, owner);
      // An instance of a user's leaf class is its own value.
      if (isExpr(value) && value.value === value && value.tag === tag) return [value, size + 1];
      return [checked(owner, () => restoreLeaf(tag, value, domain)), size + 1];
    }
    if (isEmpty && !stored.operator) return [checked(owner, () => restoreLeaf(tag, undefined, domain)), 1];
    if (!Array.isArray(indexes)) return invalid(`the children of ${owner} are not an array`);
    let size = 1;
    const children = Array.from(indexes, (index) => {
      const child = typeof index === "number" && read[index];
      if (!child)
        return invalid(`${owner} has the child ${describe(index)}, which is no earlier node's index (a cycle?)`);
      child.used = true;
      size += child.size;
      return child.node;
    });
    if (domainFor(tag, children, domain) !== domain) invalid(`${owner} is not in the domain that its children give it`);
    return [checked(owner, () => restoreNode(tag, children, domain)), size];
  };
  for (const stored of nodes) {
    const [node, size] = readNode(stored, `node ${read.length}`);
    checkSize(size);
    read.push({ node, size, used: read.length === nodes.length - 1 });
  }
  checkVersion(version, versionFor({ nodes, values } as StoredExpr));
  const stray = read.findIndex(({ used }) => !used);
  return stray < 0 ? (read.at(-1)?.node as Expr) : invalid(`node ${stray} is no part of the tree`);
}

/** A node that no builder would make is a fault of the data, not of the caller. */
function checked(owner: string, restore: () => Expr): Expr {
  try {
    return restore();
  } catch (error) {
    const isMalformed = error instanceof EspalierError && ["WRONG_ARITY", "INVALID_ARGUMENT"].includes(error.code);
    if (isMalformed) invalid(`in ${owner}, ${error.message.slice(0, -1)}`);
    throw error;
  }
}
