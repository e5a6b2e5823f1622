import {
  builtinObject,
  type IntrinsicDefinitions,
  method,
  toStringTag,
} from '../../../../abstract-ops/index.ts';
import { JSON_isRawJSON, JSON_rawJSON } from './25.5-raw-json.ts';
import { JSON_parse } from './25.5.2-parse.ts';
import { JSON_stringify } from './25.5.4-stringify.ts';

export { ParseJSON } from './25.5.2-parse.ts';

export const jsonIntrinsics: IntrinsicDefinitions = {
  '%JSON%': builtinObject({
    properties: () => [
      method('isRawJSON', 1, JSON_isRawJSON),
      method('parse', 2, JSON_parse),
      method('rawJSON', 1, JSON_rawJSON),
      method('stringify', 3, JSON_stringify),
      toStringTag('JSON'),
    ],
  }),
};
