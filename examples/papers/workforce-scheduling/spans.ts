/* Arithmetic on ordered, disjoint spans, in which time passes only inside a span. */
import type { Span } from './problem';

/** Lets work that fits exactly survive rounding. */
export const SLACK = 1e-9;

/** When `hours` inside the spans have passed since `time`; Infinity if they run out. */
export function advance(spans: readonly Span[], time: number, hours: number): number {
  if (!hours) return time;
  for (let i = 0; i < spans.length; i++) {
    const { from, to } = spans[i];
    if (to <= time) continue;
    const end = Math.max(from, time) + hours;
    if (end <= to + SLACK) return Math.min(end, to);
    hours = end - to;
  }
  return Infinity;
}

/** The latest moment that leaves `hours` inside the spans before `time`; -Infinity if none does. */
export function retreat(spans: readonly Span[], time: number, hours: number): number {
  if (!hours) return time;
  for (let i = spans.length - 1; i >= 0; i--) {
    const { from, to } = spans[i];
    if (from >= time) continue;
    const begin = Math.min(to, time) - hours;
    if (begin >= from - SLACK) return Math.max(begin, from);
    hours = from - begin;
  }
  return -Infinity;
}

/** The time in both lists between `from` and `to`, at the sum of their rates. */
export function intersect(
  first: readonly Span[],
  second: readonly Span[],
  from: number,
  to: number,
): Span[] {
  const common: Span[] = [];
  for (let i = 0, j = 0; i < first.length && j < second.length;) {
    const a = first[i];
    const b = second[j];
    const begin = Math.max(a.from, b.from, from);
    const end = Math.min(a.to, b.to, to);
    if (begin < end) common.push({ from: begin, to: end, rate: a.rate + b.rate });
    if (a.to < b.to) i++;
    else j++;
  }
  return common;
}

export function hoursIn(spans: readonly Span[]): number {
  let hours = 0;
  for (let i = 0; i < spans.length; i++) hours += spans[i].to - spans[i].from;
  return hours;
}

/** The cost of being busy from `from` to `to`. */
export function charge(spans: readonly Span[], from: number, to: number): number {
  let cost = 0;
  for (let i = 0; i < spans.length; i++) {
    const span = spans[i];
    cost += span.rate * Math.max(0, Math.min(span.to, to) - Math.max(span.from, from));
  }
  return cost;
}
