/** A number. The second member has no values: it is there so that the union mentions `void`. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type
type Count = number | (void & NoInfer<number & { readonly count?: never }>);

interface Fields {
  /** Evaluations that gave NaN, or that `failure: 'rankLast'` let pass. Every driver gives it. */
  readonly failures?: number;
}

/**
 * A field `failures` that reads as a number, but that a literal of your own may leave out.
 *
 * A mapped type keeps a field optional, and adds no `undefined` to a type that mentions `void`. A plain
 * optional field would not read as a number. Nor would an index signature under `tsc --init`, and
 * no interface or class would fit it. If the drivers gave a stricter type than `Result` and
 * `Progress`, a value of those types could not be put where one of theirs was.
 */
export type FailureCount = { [K in keyof Fields]: Count };
