export {
  type ConsoleClient,
  type ConsoleLevel,
  type ConsoleOptions,
  installConsole,
} from './console.ts';
export { formatError } from './errors.ts';
export { formatValue } from './format.ts';
export { inspect, type InspectOptions } from './inspect.ts';
export { classNameOf } from './names.ts';
