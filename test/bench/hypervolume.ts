// npm run bench -- hypervolume [--python FILE]
// The least time of 100 calls, on random points of a sphere and of a plane. FILE is a Python that can
// import moocore, which is then timed on the same points.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { createProject } from '../support/project';

const PEER = `import json, sys, timeit, moocore, numpy
points = numpy.array(json.load(sys.stdin))
call = lambda: moocore.hypervolume(points, ref=[1.1] * points.shape[1])
print(json.dumps([call(), 1000 * min(timeit.repeat(call, number=1, repeat=100))]))`;

const shapes = {
  sphere: { draw: (random) => Math.abs(random.normal()), size: (point) => Math.hypot(...point) },
  plane: {
    draw: (random) => -Math.log(1 - random.float()),
    size: (point) => point.reduce((a, b) => a + b),
  },
};

export default async function hypervolume(args: string[]) {
  const { python } = parseArgs({ args, options: { python: { type: 'string' } } }).values;
  const project = createProject();
  const a = await project.load('index').finally(project.remove);
  const rows = [
    [1000, 4],
    [300, 5],
  ].flatMap(([count, objectives]) =>
    Object.entries(shapes).map(([shape, { draw, size }]) => {
      const random = a.createRandom(count);
      const points = Array.from({ length: count }, () => {
        const point = Array.from({ length: objectives }, () => draw(random));
        return point.map((x) => x / size(point));
      });
      let [value, ms] = [0, Infinity];
      for (let call = 0; call < 100; call++) {
        const began = performance.now();
        value = a.hypervolume(points, Array(objectives).fill(1.1));
        ms = Math.min(ms, performance.now() - began);
      }
      const row = { count, objectives, shape, ms: +ms.toFixed(2) };
      if (!python) return row;
      const [theirs, peerMs] = JSON.parse(
        `${execFileSync(python, ['-c', PEER], { input: JSON.stringify(points) })}`,
      );
      return {
        ...row,
        peerMs: +peerMs.toFixed(2),
        ratio: +(ms / peerMs).toFixed(1),
        agrees: Math.abs(value / theirs - 1) < 1e-12,
      };
    }),
  );
  console.table(rows);
}
