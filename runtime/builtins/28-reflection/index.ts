import type { IntrinsicDefinitions } from '../../../abstract-ops/index.ts';
import { reflectObject } from './28.1-reflect.ts';
import { proxyConstructor } from './28.2-proxy.ts';

export const reflectionIntrinsics: IntrinsicDefinitions = {
  '%Reflect%': reflectObject,
  '%Proxy%': proxyConstructor,
};
