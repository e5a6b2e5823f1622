export * from './11.1-time-zones.ts';
export * from './11.1-wall-clock-time.ts';
// Amended forms of ECMA-262's operations, two of which Temporal renames.
export { GetUTCEpochNanoseconds } from '../21.4.1-time-values.ts';
export {
  IsTimeZoneOffsetString as IsOffsetTimeZoneIdentifier,
  ParseTimeZoneOffsetString as ParseDateTimeUTCOffset,
} from '../21.4.1-time-zones.ts';
