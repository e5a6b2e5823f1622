/* global console */
import { evaluate } from 'gloss262';
import 'gloss262/locales/pl';

const results = evaluate(`[
  Intl.NumberFormat.supportedLocalesOf(['pl', 'pl-PL', 'de', 'en']),
  new Intl.NumberFormat('de').resolvedOptions().locale,
  (12345.5).toLocaleString('pl'),
  new Date(0).toLocaleDateString('pl', { dateStyle: 'long' }),
  'az'.localeCompare('ąa', 'pl'),
]`);
console.log(JSON.stringify(results));
