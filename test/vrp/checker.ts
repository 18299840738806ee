// Measures routes from a problem's own fields, with nothing of the library's.
const SLACK = 1e-6;

function distanceIn({ points, places, distances, rounding }, i, j) {
  if (i === j || j === null) return 0;
  if (distances) return distances[i][j];
  if (places) {
    const [[p, a], [q, b]] = [places[i], places[j]].map(({ lat, lon }) =>
      [lat, lon].map((x) => (x * Math.PI) / 180),
    );
    return (
      2 *
      6371.0088 *
      Math.asin(
        Math.sqrt(
          Math.sin((p - q) / 2) ** 2 + Math.cos(p) * Math.cos(q) * Math.sin((a - b) / 2) ** 2,
        ),
      )
    );
  }
  const exact = Math.hypot(points[i][0] - points[j][0], points[i][1] - points[j][1]);
  return rounding === 'nearest'
    ? Math.round(exact)
    : rounding === 'tenths'
      ? Math.trunc(exact * 10 + 1e-9) / 10
      : exact;
}

const timeIn = (problem, i, j) =>
  i === j || j === null
    ? 0
    : (problem.durations?.[i][j] ?? distanceIn(problem, i, j) / (problem.speed ?? 1));

export function legsOf(problem, { vehicle, stops }) {
  const { start = 0, end = start } = (problem.vehicles ?? [{}])[vehicle];
  return [...stops, end].map((to, i) => [i ? stops[i - 1] : start, to]);
}

/** The arrivals and the finish after leaving at some time, and whether every window and the shift are kept. */
export function drive(problem, route, departure) {
  const { shift = [0, Infinity] } = (problem.vehicles ?? [{}])[route.vehicle];
  const windowAt = (location) => problem.windows?.[location] ?? [0, Infinity];
  const legs = legsOf(problem, route);
  let time = departure;
  let isOnTime = time <= windowAt(legs[0][0])[1] + SLACK;
  const arrivals = legs.map(([from, to]) => {
    const arrival = time + timeIn(problem, from, to);
    isOnTime &&= arrival <= windowAt(to)[1] + SLACK;
    time = Math.max(arrival, windowAt(to)[0]) + (problem.serviceTimes?.[to] ?? 0);
    return arrival;
  });
  return {
    arrivals: arrivals.slice(0, -1),
    finish: time,
    isOnTime: isOnTime && time <= shift[1] + SLACK,
  };
}

export const loadOf = (problem, stops) =>
  stops.reduce((sum, stop) => sum + (problem.demands?.[stop] ?? 0), 0);

/** A route's cost, or Infinity if it breaks a rule of its own. */
export function routeCost(problem, route) {
  const {
    capacity = Infinity,
    fixedCost = 0,
    distanceCost = 1,
    maxDuration = Infinity,
    shift = [0],
    start = 0,
  } = (problem.vehicles ?? [{}])[route.vehicle];
  let departure = Math.max(shift[0], problem.windows?.[start]?.[0] ?? 0);
  if (loadOf(problem, route.stops) > capacity + SLACK || !drive(problem, route, departure).isOnTime)
    return Infinity;
  // Leaving later never lengthens a route, so the latest departure that is on time decides.
  if (maxDuration < Infinity)
    for (let step = 2 ** 20; step > SLACK / 10; step /= 2)
      if (drive(problem, route, departure + step).isOnTime) departure += step;
  if (drive(problem, route, departure).finish - departure > maxDuration + SLACK) return Infinity;
  return (
    fixedCost +
    distanceCost *
      legsOf(problem, route).reduce((sum, [from, to]) => sum + distanceIn(problem, from, to), 0)
  );
}

export function stopsOf(problem) {
  const depots = (problem.vehicles ?? [{}])
    .flatMap(({ start = 0, end }) => [start, end])
    .concat(problem.depots ?? []);
  return [...(problem.points ?? problem.places ?? problem.distances).keys()].filter(
    (location) => !depots.includes(location),
  );
}

/** A plan's cost, or Infinity if it breaks any rule. */
export function checkedCost(problem, routes, costOf = routeCost) {
  const [served, all] = [routes.flatMap(({ stops }) => stops), new Set(stopsOf(problem))];
  if (!served.every((stop) => all.delete(stop))) return Infinity;
  const fits = (problem.vehicles ?? [{}]).every(
    ({ count = Infinity, totalCapacity = Infinity }, kind) => {
      const own = routes.filter(({ vehicle }) => vehicle === kind);
      return (
        own.length <= count &&
        loadOf(
          problem,
          own.flatMap(({ stops }) => stops),
        ) <=
          totalCapacity + SLACK
      );
    },
  );
  const skipping = [...all].reduce((sum, stop) => sum + (problem.skipCosts?.[stop] ?? Infinity), 0);
  return fits ? routes.reduce((sum, route) => sum + costOf(problem, route), skipping) : Infinity;
}

/** The least cost of all plans: each stop in turn is left out, begins a route, or goes into any gap. */
export function bruteForce(problem) {
  const known = new Map();
  const costOf = (_, route) => {
    const key = `${route.vehicle} ${route.stops}`;
    if (!known.has(key)) known.set(key, routeCost(problem, route));
    return known.get(key);
  };
  function least([stop, ...rest], routes) {
    if (stop === undefined) return checkedCost(problem, routes, costOf);
    const plans = [
      ...(problem.skipCosts?.[stop] == null ? [] : [routes]),
      ...problem.vehicles.flatMap(({ count = Infinity }, vehicle) =>
        routes.filter((route) => route.vehicle === vehicle).length < count
          ? [[...routes, { vehicle, stops: [stop] }]]
          : [],
      ),
      ...routes.flatMap(({ vehicle, stops }, at) =>
        [...stops, 0].map((_, gap) =>
          routes.with(at, { vehicle, stops: stops.toSpliced(gap, 0, stop) }),
        ),
      ),
    ];
    return Math.min(...plans.map((plan) => least(rest, plan)));
  }
  return least(stopsOf(problem), []);
}
