import BigNumber from 'bignumber.js';
import { createOrders } from './data.js';

const Decimal = BigNumber.clone({ DECIMAL_PLACES: 40, POW_PRECISION: 60 });

export function run() {
  return createOrders(400).map(({ id, lines }) => {
    const total = Decimal.sum(1, ...lines.map(({ count, price }) => Decimal(price).times(count)));
    const growth = Decimal(3 + (id % 9))
      .div(1200)
      .plus(1)
      .pow(12 + (id % 60));
    return [total.times(growth).toFixed(8), total.sqrt().toPrecision(30), total.toString(16)];
  });
}
