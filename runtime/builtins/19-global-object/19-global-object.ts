import {
  constant,
  dataProperty,
  intrinsicProperty,
  type JSObject,
  type PropertyDefinition,
} from '../../../abstract-ops/index.ts';
import { withIntl } from '../../../intl/availability.ts';

const FUNCTION_NAMES = [
  'eval',
  'isFinite',
  'isNaN',
  'parseFloat',
  'parseInt',
  'decodeURI',
  'decodeURIComponent',
  'encodeURI',
  'encodeURIComponent',
  // From Annex B.
  'escape',
  'unescape',
];

const CONSTRUCTOR_NAMES = [
  'AggregateError',
  'Array',
  'ArrayBuffer',
  'AsyncDisposableStack',
  'BigInt',
  'BigInt64Array',
  'BigUint64Array',
  'Boolean',
  'DataView',
  'Date',
  'DisposableStack',
  'Error',
  'EvalError',
  'FinalizationRegistry',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'Function',
  'Int8Array',
  'Int16Array',
  'Int32Array',
  'Iterator',
  'Map',
  'Number',
  'Object',
  'Promise',
  'Proxy',
  'RangeError',
  'ReferenceError',
  'RegExp',
  'Set',
  'SharedArrayBuffer',
  'String',
  'SuppressedError',
  'Symbol',
  'SyntaxError',
  'TypeError',
  'Uint8Array',
  'Uint8ClampedArray',
  'Uint16Array',
  'Uint32Array',
  'URIError',
  'WeakMap',
  'WeakRef',
  'WeakSet',
];

const NAMESPACE_NAMES = ['Atomics', 'JSON', 'Math', 'Reflect', 'Temporal'];

/**
 * The standard globals. Apart from four values, each is the intrinsic of the same name.
 * @spec 19 https://tc39.es/ecma262/#sec-global-object
 */
export function globalProperties(global: JSObject): PropertyDefinition[] {
  return [
    dataProperty('globalThis', global),
    constant('Infinity', Infinity),
    constant('NaN', NaN),
    constant('undefined', undefined),
    ...[...FUNCTION_NAMES, ...CONSTRUCTOR_NAMES, ...NAMESPACE_NAMES, ...withIntl(['Intl'], [])].map(
      (name) => intrinsicProperty(name, `%${name}%`),
    ),
  ];
}
