// The host calling a guest function, with numbers and with records, in our library and in QuickJS's.

const GUEST = {
  call: '(a, b) => a + b',
  records:
    '(order) => ({ id: order.id, total: order.count * order.price, tags: [...order.tags, "seen"] })',
};

export type Crossing = keyof typeof GUEST;
export const CROSSINGS = Object.keys(GUEST) as Crossing[];

export type HostFunction = (...args: unknown[]) => unknown;

/** Each engine's way of giving the host a function that takes and returns host values. */
export const WRAPPERS: Record<string, (code: string) => Promise<HostFunction>> = {
  gloss262: async (code) => (await import('./engines/gloss262.ts')).wrap(code),
  quickjs: async (code) => (await import('./engines/quickjs.ts')).wrap(code),
};

const CALLS_PER_ROUND = 20_000;

/** Gives a function that makes one round of calls, and throws if a result is wrong. */
export async function prepareCrossings(engine: string, crossing: Crossing): Promise<() => void> {
  const guest = await WRAPPERS[engine](GUEST[crossing]);
  const double = (count: number): unknown => {
    if (crossing === 'call') return guest(count, count);
    const order = { id: 'a1', count, price: 2, tags: ['new', 'paid'], customer: { name: 'Basin' } };
    return (guest(order) as { total: number }).total;
  };
  return () => {
    for (let count = 0; count < CALLS_PER_ROUND; count++) {
      if (double(count) !== 2 * count) throw new Error(`Wrong result for ${count}`);
    }
  };
}
