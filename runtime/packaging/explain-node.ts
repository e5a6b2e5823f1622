// What the `node` condition of `gloss262/explain` leads to: that entry, with every locale.
import { provideEveryLocale } from '../../intl/locale-data/store.ts';
import { localeFilesBeside } from '../cli/locale-files.ts';
import { provideHeapGauge } from '../api/memory/host-heap.ts';
import { nodeHeapGauge } from '../cli/heap-gauge.ts';

export * from '../explain/index.ts';

const reader = localeFilesBeside(import.meta.url);
if (reader !== undefined) provideEveryLocale(reader);
provideHeapGauge(nodeHeapGauge());
