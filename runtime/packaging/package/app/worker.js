/* global self */
import { report } from './report.js';

report()
  .catch(String)
  .then((outcome) => self.postMessage(outcome));
