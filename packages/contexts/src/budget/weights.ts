// A list that holds one list twice, and so on 40 times, is cheap to make, and takes for ever to convert or to print. So
// each nested value that an expression makes carries its weight: its items, with sharing expanded. It is a private
// field, which nothing else can see. A WeakMap would slow to a crawl at two million keys.

class Existing {
  constructor(value: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this makes a subclass add its field to the given object
    return value;
  }
}

export class Weighed extends Existing {
  readonly #weight: number;

  constructor(value: object, weight: number) {
    super(value);
    this.#weight = weight;
  }

  static weightOf(value: object): number {
    return #weight in value ? value.#weight : 0;
  }
}
