export { installTimers } from './timers.ts';
