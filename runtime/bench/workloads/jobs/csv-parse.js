import { parse } from 'csv-parse/browser/esm/sync';
import { createOrders } from './data.js';

export function run() {
  const rows = createOrders(900).map(({ id, title, placed, customer, lines }) =>
    [id, `"${title}, ""${customer.name}"""`, placed, customer.email, lines[0].price].join(','),
  );
  const text = ['id,title,placed,email,price', ...rows].join('\n');
  return parse(text, { columns: true, cast: true, trim: true });
}
