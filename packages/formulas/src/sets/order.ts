export interface Ordering {
  /** Every name, each after those that it needs, as far as circles allow. */
  readonly order: readonly string[];
  /** In each, a name needs the next, and the last needs the first. No name is in two. */
  readonly circles: readonly (readonly string[])[];
}

/** Goes depth first, with its path in an array, since thousands of formulas may stand in one chain. */
export function orderByNeed(needs: ReadonlyMap<string, readonly string[]>): Ordering {
  const done = new Set<string>();
  const circles: string[][] = [];
  const path: { name: string; waiting: Iterator<string>; lastCircled: number }[] = [];
  const placeOnPath = new Map<string, number>();

  function enter(name: string): void {
    placeOnPath.set(name, path.length);
    path.push({ name, waiting: (needs.get(name) ?? []).values(), lastCircled: path.at(-1)?.lastCircled ?? -1 });
  }

  function closeCircle(from: number): void {
    const members = path.slice(from);
    circles.push(members.map(({ name }) => name));
    for (const [offset, member] of members.entries()) member.lastCircled = from + offset;
  }

  for (const start of needs.keys()) {
    if (!done.has(start)) enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const next = step.waiting.next();
      if (next.done) {
        done.add(step.name);
        path.pop();
      } else if (!done.has(next.value)) {
        const place = placeOnPath.get(next.value);
        if (place === undefined) enter(next.value);
        else if (place > step.lastCircled) closeCircle(place);
      }
    }
  }
  return { order: [...done], circles };
}
