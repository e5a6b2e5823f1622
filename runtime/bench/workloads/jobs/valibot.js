import * as v from 'valibot';
import { createOrders } from './data.js';

export function run() {
  const line = v.object({
    item: v.pipe(v.string(), v.minLength(5)),
    count: v.pipe(v.number(), v.integer(), v.maxValue(8)),
    price: v.pipe(v.number(), v.transform(Math.round)),
  });
  const order = v.strictObject({
    id: v.union([v.string(), v.number()]),
    title: v.pipe(v.string(), v.trim(), v.nonEmpty()),
    status: v.picklist(['open', 'paid', 'sent']),
    placed: v.pipe(v.string(), v.isoTimestamp()),
    customer: v.object({
      name: v.string(),
      email: v.pipe(v.string(), v.email()),
      level: v.optional(v.number()),
    }),
    tags: v.array(v.string()),
    lines: v.pipe(v.array(line), v.minLength(1)),
  });
  return createOrders(4000).map((each) => {
    const result = v.safeParse(order, each);
    return result.success ? result.output.lines : v.flatten(result.issues);
  });
}
