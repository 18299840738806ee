import type { VrpBreach, VrpRoute } from 'allele/vrp';
import type { Sheet } from './sheet';

const round = (value: number): number => +value.toFixed(1);

export function timeOf({ hasClock }: Sheet, minutes: number): string {
  const whole = Math.round(minutes);
  return hasClock
    ? `${Math.floor(whole / 60)}:${`${whole % 60}`.padStart(2, '0')}`
    : `${round(minutes)} min`;
}

function complaint({ stops }: Sheet, { rule, by, stop = 0 }: VrpBreach): string {
  const amount = +by.toPrecision(3);
  if (rule === 'window') return `${stops[stop].name} is reached ${amount} min late`;
  if (rule === 'shift') return `it is back ${amount} min after the depot closes`;
  return rule === 'maxDuration'
    ? `it takes ${amount} min more than --hours`
    : `it carries ${amount} more than --capacity`;
}

function listOf(sheet: Sheet, route: VrpRoute, driver: number, returns: boolean): string[] {
  const { stops } = sheet;
  const line = (minutes: number, text: string): string =>
    `${timeOf(sheet, minutes).padStart(11)}  ${text}`;
  const visits = route.stops.map((stop, i) => {
    const { name, demand, window } = stops[stop];
    const wait =
      window[0] - route.arrivals[i] >= 0.5 ? `, wait until ${timeOf(sheet, window[0])}` : '';
    return line(route.arrivals[i], `${name}${demand ? ` (${demand})` : ''}${wait}`);
  });
  return [
    `Driver ${driver}: ${visits.length} stop${visits.length > 1 ? 's' : ''}, load ${+route.load.toPrecision(12)}, distance ${round(route.distance)}`,
    line(route.departure, `Leave ${stops[0].name}`),
    ...visits,
    line(route.finish, returns ? `Back at ${stops[0].name}` : 'Done'),
    ...route.broken.map((breach) => `  NOT FEASIBLE: ${complaint(sheet, breach)}`),
    '',
  ];
}

/** Each driver's list, and the totals. */
export function listsOf(
  sheet: Sheet,
  routes: readonly VrpRoute[],
  skipped: readonly number[],
  returns: boolean,
): string[] {
  const distance = round(routes.reduce((sum, route) => sum + route.distance, 0));
  return [
    ...routes.flatMap((route, at) => listOf(sheet, route, at + 1, returns)),
    ...(skipped.length
      ? [`Left out: ${skipped.map((stop) => sheet.stops[stop].name).join(', ')}`]
      : []),
    `${routes.length} vehicle${routes.length === 1 ? '' : 's'}, distance ${distance}${sheet.isOnEarth ? ' km as the crow flies' : ''}`,
    ...(routes.some(({ broken }) => broken.length)
      ? ['No feasible plan was found. Allow more vehicles, hours or --seconds.']
      : []),
  ];
}
