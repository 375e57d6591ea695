const MOST_SUGGESTED = 3;
/** One check compares no more names than this, so that many mistakes against many names still take linear time. */
const MOST_COMPARED = 200_000;
const LONGEST_COMPARED = 100;

/** Case, accents, spaces and underscores are the commonest slips, so they count for nothing. */
export const plain = (name: string): string =>
  name
    .normalize("NFKD")
    .replace(/[\p{M}\s_-]/gu, "")
    .toLowerCase();

/** The letters to add, drop, change or swap to get from `a` to `b`, or `Infinity` where that is over `limit`. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return Number.POSITIVE_INFINITY;
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  if (start === a.length || start === b.length) return Math.abs(a.length - b.length);
  if (limit === 0) return Number.POSITIVE_INFINITY;
  const after = (inA: number, inB: number): number => distance(a.slice(start + inA), b.slice(start + inB), limit - 1);
  const isSwap = a[start] === b[start + 1] && a[start + 1] === b[start];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Number.POSITIVE_INFINITY);
}

/** Finds the names that a wrong one is nearest to. */
export class Suggester {
  #compared = 0;

  nearest(wrong: string, names: () => readonly string[]): string[] {
    if (this.#compared > MOST_COMPARED || wrong.length > LONGEST_COMPARED) return [];
    const typed = plain(wrong);
    const limit = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
    const all = names();
    this.#compared += all.length;
    const near = all.map((name) => ({ name, away: distance(typed, plain(name), limit) }));
    const best = near.filter(({ away }) => away <= limit).sort((a, b) => a.away - b.away);
    return [...new Set(best.map(({ name }) => name))].slice(0, MOST_SUGGESTED);
  }
}
