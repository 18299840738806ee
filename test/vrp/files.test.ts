import { formatVrplibSolution, parseVrplib, parseVrplibSolution } from 'allele/vrp';
import { expect, it } from 'vitest';

const keyed = `NAME : small
TYPE : MDVRPTW
DIMENSION : 4
EDGE_WEIGHT_TYPE : EUC_2D
VEHICLES : 3
CAPACITY : 10
VEHICLES_MAX_DURATION : 90
SERVICE_TIME : 2
NODE_COORD_SECTION
1 0 0
2 9 0
3 3 4
4 6 4.5
DEMAND_SECTION
1 0
2 0
4 6
3 5
TIME_WINDOW_SECTION
1 0 100
2 0 100
3 10 20
4 0 50
VEHICLES_DEPOT_SECTION
1 1
2 1
3 2
DEPOT_SECTION
1
2
-1
EOF`;

const solomon = `tiny

VEHICLE
NUMBER     CAPACITY
  2         10

CUSTOMER
CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME

    0   0   0   0    0   100   0
    1   3   4   5   10    20   2
`;

const problem = parseVrplib(keyed);

it('reads the VRPLIB layout', () => {
  const kind = { capacity: 10, maxDuration: 90 };
  expect(problem).toEqual({
    name: 'small',
    points: [
      [0, 0],
      [9, 0],
      [3, 4],
      [6, 4.5],
    ],
    rounding: 'none',
    demands: [0, 0, 5, 6],
    windows: [
      [0, 100],
      [0, 100],
      [10, 20],
      [0, 50],
    ],
    serviceTimes: [0, 0, 2, 2],
    vehicles: [
      { ...kind, count: 2, start: 0 },
      { ...kind, count: 1, start: 1 },
    ],
    depots: [0, 1],
  });
  const matrix =
    'TYPE: OVRP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n9 1\n2 9';
  expect(parseVrplib(matrix)).toMatchObject({
    distances: [
      [0, 1],
      [2, 0],
    ],
    vehicles: [{ start: 0, end: null }],
  });
});

it("reads Solomon's layout, also as Windows saves it", () => {
  expect(
    parseVrplib(Buffer.from(`\uFEFF${solomon.replaceAll('\n', '\r\n')}`, 'utf16le'), {
      rounding: 'tenths',
    }),
  ).toEqual({
    name: 'tiny',
    points: [
      [0, 0],
      [3, 4],
    ],
    rounding: 'tenths',
    demands: [0, 5],
    windows: [
      [0, 100],
      [10, 20],
    ],
    serviceTimes: [0, 2],
    vehicles: [{ count: 2, capacity: 10 }],
  });
});

it.each([
  [keyed, '4 6\n', '', 'line 17: DEMAND_SECTION ends after 3 of 4 rows'],
  [keyed, '4 6\n', '3 6\n', 'line 18: 3 is listed twice in DEMAND_SECTION'],
  [keyed, '4 6\n', '4 -6\n', 'line 17: expected a number from 1 to 4 and 1 more of at least 0'],
  [keyed, '2 0\n4', '2 1\n4', 'line 14: DEMAND_SECTION must give 0 for the depot 2'],
  [keyed, '3 10 20', '3 30 20', 'line 22: the window ends at 20, before it begins at 30'],
  [keyed, '3 2\nDEPOT', '3 3\nDEPOT', 'line 27: 3 is not in DEPOT_SECTION'],
  [keyed, 'CAPACITY : 10', 'CAPACITY : 1,5', 'line 6: expected a number, got "1,5"'],
  [keyed, 'CAPACITY : 10', '', 'the file ends without CAPACITY'],
  [keyed, 'EOF', 'PRIZE_SECTION\n1 0', 'line 32: PRIZE_SECTION is not supported'],
  [
    keyed,
    'DIMENSION : 4',
    'DIMENSION : 4e9',
    'line 3: DIMENSION must be a whole number from 1 to 100000',
  ],
  [solomon, '20   2', '20', 'line 11: expected a number, x, y, demand'],
  [solomon, '    1   3', '    2   3', 'line 11: expected customer 1, got 2'],
])('refuses a malformed file, case %#', (text, from, to, message) => {
  expect(() => parseVrplib(text.replace(from, to))).toThrow(message);
});

it("writes and reads a solution, in which route k is the k-th vehicle's", () => {
  const solution = {
    routes: [
      { vehicle: 0, stops: [2] },
      { vehicle: 1, stops: [3] },
    ],
    cost: 20.5,
  };
  const text = formatVrplibSolution(solution, problem);
  expect(text).toBe('Route #1: 2\nRoute #3: 3\nCost 20.5\n');
  expect(parseVrplibSolution(text.replace('Route #3', 'Route #2:\nroute # 3 '), problem)).toEqual(
    solution,
  );
});

it.each([
  ['Route #1: 2 3\nRoute #4: 1', 'line 2: routes are numbered from 1 to 3'],
  ['Route #1: 0 2 3', 'line 1: 0 is not a stop'],
  ['Route #1: 2 3\nRoute #2: 3', 'line 2: stop 3 is listed twice'],
  ['Route #1: 2\nCost 5', 'line 2: expected routes that serve every stop, but 3 is missing'],
  ['2 3', 'line 1: expected "Route #1: …"'],
])('refuses the solution %j', (text, message) =>
  expect(() => parseVrplibSolution(text, problem)).toThrow(message),
);
