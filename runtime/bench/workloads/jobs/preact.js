import { Component, createContext, Fragment, h } from 'preact';
import { useContext, useMemo, useState } from 'preact/hooks';
import { renderToString } from 'preact-render-to-string';
import { createOrders, times } from './data.js';

const Theme = createContext('light');

function Line({ item, count, price }) {
  const total = useMemo(() => (count * price).toFixed(2), [count, price]);
  return h(
    'li',
    { class: useContext(Theme), 'data-count': count },
    item,
    ' & ',
    h('b', null, total),
  );
}

function Order({ order, ...rest }) {
  const [isOpen] = useState(order.status === 'open');
  const lines = order.lines.map((line, key) => h(Line, { key, ...line }));
  const style = { marginTop: order.id % 7, color: isOpen ? 'red' : 'gray' };
  return h(
    'section',
    { ...rest, style, hidden: !isOpen },
    h('h2', null, order.title),
    h('ul', null, lines),
  );
}

class Page extends Component {
  render({ orders }) {
    return h(
      Fragment,
      null,
      orders.map((order) => h(Order, { key: order.id, id: `order-${order.id}`, order })),
    );
  }
}

export function run() {
  const orders = createOrders(300);
  return times(8, (page) =>
    renderToString(h(Theme.Provider, { value: `theme-${page}` }, h(Page, { orders }))),
  );
}
