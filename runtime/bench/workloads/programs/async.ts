// Workers that page through a service: `await`, `for await`, `Promise.all` and caught rejections.

const WORKERS = 20;
const PAGES = 100;
const PAGE_SIZE = 4;

async function fetchPage(page: number, attempt: number): Promise<number[]> {
  await undefined;
  if (attempt === 0 && page % 10 === 0) throw new Error(`Page ${page} is busy`);
  return Array.from({ length: PAGE_SIZE }, (_, index) => page * PAGE_SIZE + index);
}

async function fetchWithRetry(page: number): Promise<number[]> {
  try {
    return await fetchPage(page, 0);
  } catch {
    return fetchPage(page, 1);
  }
}

async function* records(firstPage: number): AsyncGenerator<number> {
  for (let page = firstPage; page < firstPage + PAGES; page++) {
    for (const record of await fetchWithRetry(page)) yield record;
  }
}

async function work(worker: number): Promise<number> {
  let total = 0;
  for await (const record of records(worker * PAGES)) {
    total += await Promise.resolve(record).then((value) => 2 * value);
  }
  return total;
}

export async function run(): Promise<[number, number]> {
  const totals = await Promise.all(Array.from({ length: WORKERS }, (_, worker) => work(worker)));
  const count = WORKERS * PAGES * PAGE_SIZE;
  return [totals.reduce((sum, total) => sum + total), count * (count - 1)];
}
