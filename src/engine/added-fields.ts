/** A `T`. The second member has no values: it is there so that the union mentions `void`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Present<T> = T | (void & NoInfer<T & { readonly present?: never }>);

/**
 * Fields that a released type has gained. The library always gives them, so they read without `undefined`,
 * but a literal of your own may leave them out.
 *
 * A mapped type keeps a field optional, and adds no `undefined` to a type that mentions `void`. A plain
 * optional field would not read as its type. Nor would an index signature under `tsc --init`, and
 * no interface or class would fit it. If the functions gave a stricter type than the named one, a value
 * of that type could not be put where one of theirs was.
 */
export type Added<Fields> = { [K in keyof Fields]: Present<Exclude<Fields[K], undefined>> };

export type FailureCount = Added<{
  /** Evaluations that gave NaN, or that `failure: 'rankLast'` let pass. Every driver gives it. */
  readonly failures?: number;
}>;
