/**
 * `T`, but no place to infer `T` from. Unlike `NoInfer` it leaves no trace in the result, so hovers stay readable.
 * In a result's type, it stops the type that the caller expects from changing what is inferred.
 */
export type Inferred<T> = [T][T extends unknown ? 0 : never];
