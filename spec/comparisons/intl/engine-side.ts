// Evaluates cases in the engine.
import { Realm } from '../../../runtime/api/index.ts';
import { DEFAULT_LOCALE, serve, TIME_ZONE } from './protocol.ts';

const MILLISECONDS_PER_CASE = 20_000;

const realm = new Realm({
  locale: DEFAULT_LOCALE,
  timeZone: TIME_ZONE,
  limits: { timeMs: MILLISECONDS_PER_CASE },
});

serve((script) => realm.evaluate(script));
