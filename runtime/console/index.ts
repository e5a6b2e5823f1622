export { type ConsoleLevel, type ConsoleWriter, formatValue, installConsole } from './console.ts';
export { formatError } from './errors.ts';
export { inspect } from './inspect.ts';
export { classNameOf } from './names.ts';
