/** Counts the evaluations of a search that measures its solutions itself, and keeps them within a limit. */
export class Meter {
  used = 0;
  /** True once the search has asked for more than was left, which ends the run. */
  isExhausted = false;

  constructor(private readonly limit = Infinity) {}

  get left(): number {
    return Math.max(0, this.limit - this.used);
  }

  /** Counts evaluations that are about to be made, and returns how many of them may be. */
  take(count: number): number {
    const granted = Math.min(count, this.left);
    this.used += granted;
    this.isExhausted ||= granted < count;
    return granted;
  }
}
