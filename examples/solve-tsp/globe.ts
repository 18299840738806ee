import { tspDistance, tspInstance, type TspInstance } from 'allele/tsp';

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371.0088;

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

/**
 * Places, given as longitude and latitude, as points in space. The straight lines between them
 * rank as the great circles do, and are within 0.1% of them up to 980 km.
 */
export function onGlobe(name: string, places: readonly (readonly number[])[]): TspInstance {
  const angles = places.map((place) => place.map(radians));
  const points = angles.map(([longitude, latitude]) => [
    RADIUS * Math.cos(latitude) * Math.cos(longitude),
    RADIUS * Math.cos(latitude) * Math.sin(longitude),
    RADIUS * Math.sin(latitude),
  ]);
  const middle = angles.reduce((sum, [, latitude]) => sum + latitude, 0) / angles.length;
  const display = angles.map(([longitude, latitude]) => [longitude * Math.cos(middle), latitude]);
  return { ...tspInstance({ name, points }), display };
}

/** The length in kilometres, along great circles, of a tour of an instance made by `onGlobe`. */
export function surfaceLength(instance: TspInstance, tour: readonly number[]): number {
  const chord = tspDistance(instance);
  return tour.reduce((length, city, i) => {
    const sine = chord(city, tour[(i + 1) % tour.length]) / (2 * RADIUS);
    return length + 2 * RADIUS * Math.asin(Math.min(1, sine));
  }, 0);
}
