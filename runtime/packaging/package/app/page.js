/* global document, URL, Worker */
import { report } from './report.js';

function show(id, outcome) {
  document.getElementById(id).textContent = JSON.stringify(outcome);
}

const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
worker.onmessage = ({ data }) => show('worker', data);
worker.onerror = ({ message }) => show('worker', `Failed: ${message}`);
report()
  .catch(String)
  .then((outcome) => show('page', outcome));
