export const FORMAT = "espalier";
export const NEWEST_VERSION = 2;

/** The version that data is written as: the oldest that can hold it, so that as many releases as possible read it. */
export function versionFor({ nodes, values }: Pick<StoredExpr, "nodes" | "values">): number {
  return values.some(([type]) => type === "parameters") || nodes.some(({ operator }) => operator) ? 2 : 1;
}

/** A value that JSON keeps as it is, or `[index]` for an entry of `values`. */
export type StoredValue = string | number | boolean | null | [index: number];

export interface StoredNode {
  tag: string;
  /** Indexes of earlier nodes. A leaf has `value` in their place. */
  children?: number[];
  value?: StoredValue;
  /** On an operator node with a tag of your own and no children, which would otherwise open as a leaf. */
  operator?: true;
  /** Left out for the default domain. */
  domain?: string;
}

/**
 * A tree as plain JSON data. The manual's page on storage describes it.
 *
 * @group Storage
 * @example
 * const stored: StoredExpr = toJSON(lit(1));
 * stored.nodes; // => [{ tag: "terminal", value: 1 }]
 */
export interface StoredExpr {
  /** Always `espalier`. */
  format: "espalier";
  /** The oldest version of the format that can hold the tree. */
  version: number;
  /** The root's index: the last of `nodes`. */
  root: number;
  /** Each distinct node, children first. */
  nodes: StoredNode[];
  /** Each distinct value that JSON has no form for, as its type and its parts, parts first. */
  values: [type: string, ...parts: StoredValue[]][];
}

/**
 * How to store the values of a type of your own, and bring them back.
 *
 * @group Storage
 * @example
 * const urls: Codec<URL, string> = {
 *   name: "url",
 *   test: (value) => value instanceof URL,
 *   encode: (url) => url.href,
 *   decode: (href) => new URL(href),
 * };
 * const stored = toJSON(lit(new URL("https://example.com/")), { codecs: [urls] });
 * fromJSON(stored, { codecs: [urls] }).value instanceof URL; // => true
 */
export interface Codec<T = unknown, Data = unknown> {
  /** The name that is stored. Keep it for good. */
  readonly name: string;
  /** Whether this codec stores the value. It is asked about objects, functions and symbols. */
  test(value: unknown): boolean;
  /** Gives anything that can be stored. */
  encode(value: T): Data;
  /** Gives the value back. Stored data may have been tampered with, so check it. */
  decode(data: Data): T;
}
