import { createBitMatrix, createRandom, type BitMatrix } from 'allele';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const range = (length: number) => [...Array(length).keys()];
const grid = (rows: number, columns: number, cell: (i: number, j: number) => boolean) =>
  range(rows)
    .map((i) =>
      range(columns)
        .map((j) => +cell(i, j))
        .join(''),
    )
    .join('/');
const cells = (m: BitMatrix) => grid(m.rows, m.columns, (i, j) => m.has(i, j));

/** Sizes on both sides of the end of a word. */
const size = fc.constantFrom(0, 1, 3, 31, 32, 33, 65);
const forShapes = (
  property: (draw: (rows: number, columns: number) => BitMatrix, ...sizes: number[]) => void,
) =>
  fc.assert(
    fc.property(fc.nat(), size, size, size, (seed, ...sizes) => {
      const random = createRandom(seed);
      property(
        (rows, columns) => createBitMatrix(rows, columns, () => random.chance(0.2)),
        ...sizes,
      );
    }),
    { numRuns: 20 },
  );

it('matches plain loops', () => {
  forShapes((draw, m, n, k) => {
    const [a, b, c] = [draw(m, n), draw(m, n), draw(n, k)];
    expect(cells(a.union(b))).toBe(grid(m, n, (i, j) => a.has(i, j) || b.has(i, j)));
    expect(cells(a.intersection(b))).toBe(grid(m, n, (i, j) => a.has(i, j) && b.has(i, j)));
    expect(cells(a.transpose())).toBe(grid(n, m, (i, j) => a.has(j, i)));
    // Stray bits beyond the last column would show in the transpose.
    expect(cells(a.complement().transpose())).toBe(grid(n, m, (i, j) => !a.has(j, i)));
    const via = range(n);
    expect(cells(a.compose(c))).toBe(
      grid(m, k, (i, j) => via.some((x) => a.has(i, x) && c.has(x, j))),
    );
  });
});

it('obeys the laws of relations', () => {
  forShapes((draw, m, n, k) => {
    const [r, s, t] = [draw(m, n), draw(n, k), draw(k, 3)];
    expect(cells(r.compose(s).transpose())).toBe(cells(s.transpose().compose(r.transpose())));
    expect(cells(r.compose(s).compose(t))).toBe(cells(r.compose(s.compose(t))));
  });
});

it('expresses mutation and gated crossover by masks', () => {
  const pick = (mask: BitMatrix, a: BitMatrix, b: BitMatrix) =>
    mask.intersection(a).union(mask.complement().intersection(b));
  forShapes((draw, m, n) => {
    const [p, q, mask, gate] = [draw(m, n), draw(m, n), draw(m, n), draw(1, n)];
    const flipped = (x: BitMatrix) => pick(mask, x.complement(), x);
    expect(cells(flipped(flipped(p)))).toBe(cells(p));
    const gated = mask.intersection(createBitMatrix(m, 1, () => true).compose(gate));
    expect(cells(pick(gated, p, q))).toBe(
      grid(m, n, (i, j) => (gate.has(0, j) && mask.has(i, j) ? p : q).has(i, j)),
    );
  });
});

const wide = createBitMatrix(2, 3, () => true);

it.each([
  [() => createBitMatrix(-1, 2, () => true), 'rows must be'],
  [() => wide.has(0, 3), 'column must be a whole number from 0 to 2'],
  [() => wide.union(wide.transpose()), 'must be 2 × 3, got "3 × 2"'],
  [() => wide.compose(wide), 'must be 3 × 3'],
  [() => wide.intersection([] as never), 'the result of createBitMatrix'],
])('refuses bad input %#', (call, message) => expect(call).toThrow(message));
