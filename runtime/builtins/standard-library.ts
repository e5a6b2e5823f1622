import { type StandardLibrary, throwTypeErrorDefinition } from '../../abstract-ops/index.ts';
import { calendarLibrary } from '../../intl/calendars/library.ts';
import { intlIntrinsics } from '../../intl/index.ts';
import { timeZoneDatabase } from '../../intl/time-zones/index.ts';
import { globalFunctionIntrinsics, globalProperties } from './19-global-object/index.ts';
import { fundamentalIntrinsics } from './20-fundamental-objects/index.ts';
import { numberAndDateIntrinsics } from './21-numbers-and-dates/index.ts';
import { stringIntrinsics } from './22-text-processing/22.1-string/index.ts';
import { regExpIntrinsics } from './22-text-processing/22.2-regexp/index.ts';
import { arrayIntrinsics } from './23-indexed-collections/23.1-array/index.ts';
import { typedArrayIntrinsics } from './23-indexed-collections/23.2-typed-array/index.ts';
import { keyedCollectionIntrinsics } from './24-keyed-collections/index.ts';
import { bufferIntrinsics } from './25-structured-data/buffers.ts';
import { jsonIntrinsics } from './25-structured-data/25.5-json/index.ts';
import { memoryIntrinsics } from './26-managing-memory/index.ts';
import { controlIntrinsics, CreateAsyncFromSyncIterator } from './27-control-abstraction/index.ts';
import { reflectionIntrinsics } from './28-reflection/index.ts';
import { temporalIntrinsics } from './temporal/index.ts';

export const standardLibrary: StandardLibrary = {
  intrinsics: {
    '%ThrowTypeError%': throwTypeErrorDefinition,
    ...globalFunctionIntrinsics,
    ...fundamentalIntrinsics,
    ...numberAndDateIntrinsics,
    ...stringIntrinsics,
    ...regExpIntrinsics,
    ...arrayIntrinsics,
    ...typedArrayIntrinsics,
    ...keyedCollectionIntrinsics,
    ...bufferIntrinsics,
    ...jsonIntrinsics,
    ...memoryIntrinsics,
    ...controlIntrinsics,
    ...reflectionIntrinsics,
    ...intlIntrinsics,
    ...temporalIntrinsics,
  },
  globalProperties,
  timeZones: timeZoneDatabase,
  calendars: calendarLibrary,
  createAsyncFromSyncIterator: CreateAsyncFromSyncIterator,
};
