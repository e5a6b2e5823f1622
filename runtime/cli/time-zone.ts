// The zone of the computer that the command runs on.
import { resolveTimeZone } from '../../intl/time-zones/index.ts';

/** The host gives only the name, and the rules are ours. A zone that we cannot name is UTC. */
export function hostTimeZone(): string {
  // The variable is tried first, as the host's Intl is slow to start.
  return (
    resolveTimeZone(process.env.TZ ?? '') ??
    resolveTimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? '') ??
    'UTC'
  );
}
