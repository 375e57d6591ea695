/** As a method's type, it lets a user's function annotate a parameter that is `unknown` here. */
export type Callback<Args extends readonly unknown[], R> = { callback(...args: Args): R }["callback"];
