/* global console */
import { evaluate } from 'gloss262';

console.log(JSON.stringify(evaluate('[typeof Intl, (12345.5).toLocaleString("pl")]')));
