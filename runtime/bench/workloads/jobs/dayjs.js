import dayjs from 'dayjs';
import relativeTime from 'dayjs/plugin/relativeTime.js';
import utc from 'dayjs/plugin/utc.js';
import { createOrders } from './data.js';

dayjs.extend(utc);
dayjs.extend(relativeTime);

export function run() {
  const today = dayjs.utc('2026-01-01');
  return createOrders(600).map(({ id, placed }) => {
    const date = dayjs.utc(placed);
    const due = date
      .add(id % 40, 'day')
      .add(1, 'month')
      .endOf('week');
    return [
      due.format('ddd, D MMM YYYY HH:mm'),
      due.diff(date, 'hour'),
      date.from(today),
      due.isAfter(today),
    ];
  });
}
