// The patterns of the units that ECMA-402 sanctions.
import { IsWellFormedUnitIdentifier } from '../../6-identifiers/6.6-units.ts';
import type { UnitPatterns, UnitsTable, UnitWidth } from '../../locale-data/units.ts';
import type { CldrTables, ResolvedLocale, XmlNode } from './model.ts';
import { pluralFormsOf } from './numbers.ts';
import { select, selectAll } from './xml.ts';

export const unitsTables: CldrTables = { perLocale: { units } };

function units({ ldml }: ResolvedLocale): UnitsTable {
  const ofWidth = (width: UnitWidth): UnitPatterns =>
    unitPatterns(select(ldml, `units/unitLength[type=${width}]`)!);
  return { long: ofWidth('long'), short: ofWidth('short'), narrow: ofWidth('narrow') };
}

function unitPatterns(unitLength: XmlNode): UnitPatterns {
  const patterns: UnitPatterns = {
    per: select(unitLength, 'compoundUnit[type=per]/compoundUnitPattern')!.text,
    units: {},
    divisors: {},
  };
  for (const element of selectAll(unitLength, 'unit')) {
    // CLDR puts the quantity first, as in "length-meter".
    const unit = element.attributes.type.replace(/^[a-z]+-/, '');
    if (!IsWellFormedUnitIdentifier(unit)) continue;
    patterns.units[unit] = pluralFormsOf(selectAll(element, 'unitPattern[case=]'));
    const asDivisor = select(element, 'perUnitPattern');
    if (asDivisor !== undefined) patterns.divisors[unit] = asDivisor.text;
  }
  return patterns;
}
