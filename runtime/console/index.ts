export {
  type ConsoleClient,
  type ConsoleLevel,
  type ConsoleOptions,
  formatValue,
  installConsole,
} from './console.ts';
export { formatError } from './errors.ts';
export { inspect, type InspectOptions } from './inspect.ts';
export { classNameOf } from './names.ts';
