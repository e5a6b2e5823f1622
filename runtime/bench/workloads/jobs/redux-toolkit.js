import { configureStore, createEntityAdapter, createSelector, createSlice } from '@reduxjs/toolkit';
import { createOrders } from './data.js';

export function run() {
  const adapter = createEntityAdapter();
  const { reducer, actions } = createSlice({
    name: 'orders',
    initialState: adapter.getInitialState({ paid: 0 }),
    reducers: {
      added: adapter.addOne,
      removed: adapter.removeOne,
      paid(state, { payload: id }) {
        const order = state.entities[id];
        order.status = 'paid';
        order.tags.push('settled');
        state.paid += order.lines.reduce((sum, { count }) => sum + count, 0);
      },
    },
  });
  const store = configureStore({ reducer });
  const openCount = createSelector(
    adapter.getSelectors().selectAll,
    (orders) => orders.filter(({ status }) => status === 'open').length,
  );
  const counts = [];
  store.subscribe(() => counts.push(openCount(store.getState())));
  for (const order of createOrders(300)) {
    store.dispatch(actions.added(order));
    if (order.id % 2 === 0) store.dispatch(actions.paid(order.id));
    if (order.id % 5 === 4) store.dispatch(actions.removed(order.id - 3));
  }
  return [counts, store.getState()];
}
