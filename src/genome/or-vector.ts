/**
 * `G` in every call, where `Erased` keeps its default of `never`. `Parameters` and `ReturnType` put
 * each type parameter's constraint in its place, and no representation has the genome `FreeGenome`.
 * There `Erased` is `unknown`, and this is the usual array of numbers.
 *
 * An overload would do as much, but a union of overloaded functions cannot be called. Nor can one
 * whose type parameters differ, so all the algorithms on real vectors declare the same three.
 */
export type OrVector<G, Erased> = unknown extends Erased ? readonly number[] : G;
