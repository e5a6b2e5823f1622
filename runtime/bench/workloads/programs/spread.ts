// A store of immutable state: spread, rest, destructuring and defaults.

const ACTIONS = 15_000;
const RECENT = 8;

interface State {
  readonly account: { readonly balance: number; readonly owner: string };
  readonly recent: readonly number[];
  readonly pair: readonly [number, number];
}

interface Action {
  readonly type: 'deposit' | 'note' | 'swap';
  readonly amount: number;
  readonly fee?: number;
}

function sum(...values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function reduce(state: State, { type, ...details }: Action): State {
  const { amount, fee = 1 } = details;
  if (type === 'deposit') {
    const { account, ...rest } = state;
    return { ...rest, account: { ...account, balance: account.balance + amount - fee } };
  }
  if (type === 'note') {
    const [, ...kept] = state.recent;
    return { ...state, recent: [...kept, sum(...kept, amount) % 1000] };
  }
  const [left, right] = state.pair;
  return { ...state, pair: [right, (left + amount) % 1000] };
}

function expectedTotal(): number {
  const recent = Array<number>(RECENT).fill(0);
  const pair = [0, 0];
  let balance = 0;
  let recentSum = 0;
  for (let turn = 0; turn < ACTIONS / 3; turn++) {
    balance += 3 * turn - 1;
    recentSum -= recent[turn % RECENT];
    recentSum += recent[turn % RECENT] = (recentSum + 3 * turn + 1) % 1000;
    pair[turn % 2] = (pair[turn % 2] + 3 * turn + 2) % 1000;
  }
  return balance + recentSum + pair[0] + pair[1];
}

export function run(): [number, number] {
  const types = ['deposit', 'note', 'swap'] as const;
  let state: State = {
    account: { balance: 0, owner: 'shop' },
    recent: Array<number>(RECENT).fill(0),
    pair: [0, 0],
  };
  for (let amount = 0; amount < ACTIONS; amount++) {
    state = reduce(state, { type: types[amount % 3], amount });
  }
  return [sum(state.account.balance, ...state.recent, ...state.pair), expectedTotal()];
}
