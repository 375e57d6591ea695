// How a signature refuses a call in words of our own. It gives one parameter the message as its type, and picks one
// whose argument is short, since the compiler prints that first. Best is a rest parameter that takes nothing:
//
//   Argument of type '[]' is not assignable to parameter of type '"the domain Sums has no operator minus"'.
//
// A check is a conditional type that ends in `Passed` or `Refused`, and the parameter's type is one of their properties.
// In generic code the condition stays open, and a property of it then takes whatever either outcome would.

/** What each kind of parameter takes, where the call is fine. */
export interface Passed {
  readonly nothingMore: [];
  readonly tag: string;
  /** For an intersection with the type that the parameter has anyway. */
  readonly also: unknown;
}

export interface Refused<Message> {
  readonly nothingMore: AsList<Message>;
  readonly tag: Message;
  readonly also: Message;
}

/** A message as it is, which the checker takes for a list while it is generic, as a rest parameter's type must be. */
type AsList<Message> = IfText<[Message] extends [never] ? unknown : Message>;
type IfText<Message> = Message extends unknown ? ("length" extends keyof Message ? Message : never[]) : never;

/** Takes no value, but is a place to infer `T` from. It stands in a union with the property of a check. */
export type Infers<T> = [T] extends [unknown] ? never : T;
