// Evaluates cases with Node's own Intl. The environment sets the locale and the time zone.
import { runInThisContext } from 'node:vm';
import { serve } from './protocol.ts';

serve((script) => runInThisContext(script));
