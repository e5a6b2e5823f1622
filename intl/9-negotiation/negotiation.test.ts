import { expect, test } from 'vitest';
import { AgentRecord, runInRealm } from '../../abstract-ops/index.ts';
import { createRealm } from '../../runtime/host/engine.ts';
import { PartitionPattern, ResolveLocale } from './index.ts';

const service = {
  relevantExtensionKeys: ['co', 'kn'],
  resolutionOptionDescriptors: [],
  availableLocales: () => new Set(['de', 'de-CH', 'en-US']),
  keyValues: (_locale, key) => (key === 'co' ? [null, 'phonebk', 'eor'] : ['false', 'true']),
};

test.each([
  [['fr', 'de-AT', 'de-CH'], {}, 'de', null, 'false'],
  [['de-CH-a-bb-u-co-phonebk-kn-nu-thai'], {}, 'de-CH-u-co-phonebk-kn', 'phonebk', 'true'],
  [['de-u-co-phonebk-kn'], { co: 'EOR', kn: 'true' }, 'de-u-kn', 'eor', 'true'],
  [['de-u-co-phonebk'], { co: 'unknown' }, 'de-u-co-phonebk', 'phonebk', 'false'],
  [['de-x-u-kn'], {}, 'de', null, 'false'],
  [['fr-u-kn'], {}, 'en-US', null, 'false'],
])('%j with %j resolves to %s', (requested, options, locale, co, kn) => {
  const realm = createRealm(new AgentRecord('interpreter'));
  const resolved = runInRealm(realm, () => ResolveLocale(service, requested, options));
  expect(resolved).toMatchObject({ locale, values: { co, kn } });
});

test('a pattern has no empty literals', () => {
  expect(PartitionPattern('{a}{b} c')).toEqual([
    { type: 'a', value: undefined },
    { type: 'b', value: undefined },
    { type: 'literal', value: ' c' },
  ]);
});
