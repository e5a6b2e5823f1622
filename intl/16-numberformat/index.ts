import {
  accessor,
  builtinConstructor,
  builtinObject,
  type IntrinsicDefinitions,
  intrinsicProperty,
  method,
  toStringTag,
} from '../../abstract-ops/index.ts';
import { NumberFormatConstructor } from './16.1-constructor.ts';
import { NumberFormat_supportedLocalesOf } from './16.2-constructor-properties.ts';
import * as prototype from './16.3-prototype.ts';

export * from './16.1.2-digit-options.ts';
export * from './16.4-instances.ts';
export * from './16.5-exponents.ts';
export { FormatNumeric, PartitionNumberPattern } from './16.5-formatting.ts';
export * from './16.5-mathematical-values.ts';
export * from './16.5-rounding.ts';
export { type Decimal, type IntlMathematicalValue, timesPowerOfTen } from './decimal.ts';
export type { NumberPart } from './parts.ts';

export const numberFormatIntrinsics: IntrinsicDefinitions = {
  '%Intl.NumberFormat%': builtinConstructor({
    name: 'NumberFormat',
    length: 0,
    steps: NumberFormatConstructor,
    prototype: '%Intl.NumberFormat.prototype%',
    properties: () => [method('supportedLocalesOf', 1, NumberFormat_supportedLocalesOf)],
  }),
  '%Intl.NumberFormat.prototype%': builtinObject({
    properties: () => [
      intrinsicProperty('constructor', '%Intl.NumberFormat%'),
      method('resolvedOptions', 0, prototype.NumberFormat_prototype_resolvedOptions),
      accessor('format', prototype.get_NumberFormat_prototype_format),
      method('formatRange', 2, prototype.NumberFormat_prototype_formatRange),
      method('formatRangeToParts', 2, prototype.NumberFormat_prototype_formatRangeToParts),
      method('formatToParts', 1, prototype.NumberFormat_prototype_formatToParts),
      toStringTag('Intl.NumberFormat'),
    ],
  }),
};
