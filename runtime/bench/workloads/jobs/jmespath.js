import jmespath from 'jmespath';
import { createOrders, times } from './data.js';

export function run() {
  const data = { orders: createOrders(600) };
  return times(10, (level) =>
    [
      `orders[?status == 'open' && customer.level >= \`${level % 5}\`].{id: id, who: customer.name}`,
      `sort_by(orders, &title)[${level}:20].title`,
      `orders[].lines[?count > \`${level}\`][].price | sum(@)`,
      `orders[?contains(tags, 'kelp') || starts_with(title, 'a')].[id, length(lines)]`,
      'max_by(orders, &length(customer.email)).customer',
    ].map((query) => jmespath.search(data, query)),
  );
}
