/**
 * `T`, but no place to infer `T` from. Unlike `NoInfer` it leaves no trace in the result, so hovers stay readable.
 * In a result's type, it stops the type that the caller expects from changing what is inferred.
 * For `Now`, see `Unnamed`.
 */
export type Inferred<T, Now = true> = Now extends true ? [T][T extends unknown ? 0 : never] : never;
