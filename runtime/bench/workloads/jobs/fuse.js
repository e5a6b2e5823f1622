import Fuse from 'fuse.js';
import { createOrders } from './data.js';

export function run() {
  const keys = ['title', 'customer.name', 'tags'];
  const index = new Fuse(createOrders(400), { keys, includeScore: true, threshold: 0.4 });
  return ['harbour', 'junipr kelp', 'medow', 'granit slate', 'zenit', 'orchid'].map((query) =>
    index.search(query).map(({ refIndex, score }) => [refIndex, score.toFixed(6)]),
  );
}
