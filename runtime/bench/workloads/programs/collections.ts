// Breadth-first search of a grid that is held in Maps and Sets, with string and object keys.

const SIDE = 60;
const SEARCHES = 6;

interface Place {
  readonly neighbours: Set<Place>;
}

function buildGrid(): Map<string, Place> {
  const places = new Map<string, Place>();
  for (let x = 0; x < SIDE; x++) {
    for (let y = 0; y < SIDE; y++) {
      const place: Place = { neighbours: new Set() };
      places.set(`${x},${y}`, place);
      for (const key of [`${x - 1},${y}`, `${x},${y - 1}`]) {
        const other = places.get(key);
        if (other) place.neighbours.add(other);
        other?.neighbours.add(place);
      }
    }
  }
  return places;
}

function totalDistanceFrom(start: Place, places: Map<string, Place>): number {
  const unseen = new Set(places.values());
  unseen.delete(start);
  const distances = new Map([[start, 0]]);
  const histogram = new Map<number, number>();
  // The Map is its own queue: iteration reaches the entries that are added on the way.
  for (const [place, distance] of distances) {
    histogram.set(distance, (histogram.get(distance) ?? 0) + 1);
    for (const next of place.neighbours) {
      if (unseen.delete(next)) distances.set(next, distance + 1);
    }
  }
  return [...histogram].reduce((sum, [distance, count]) => sum + distance * count, 0);
}

export function run(): [number, number] {
  const places = buildGrid();
  let [actual, expected] = [0, 0];
  for (let start = 0; start < SEARCHES; start++) {
    actual += totalDistanceFrom(places.get(`${start},${start}`)!, places);
    for (let x = 0; x < SIDE; x++) expected += 2 * SIDE * Math.abs(x - start);
  }
  return [actual, expected];
}
