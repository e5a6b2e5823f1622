/** Tables of the properties that identifiers and `\p{…}` use. */
import { StringToCodePoints } from '../unicode/11.1-source-text.ts';
import { encodeDirectory, encodeSequences, encodeSet } from '../unicode/table-format.ts';
import { readDefaultExport, readRows, readSet, valuesOf } from './sources.ts';

/** Patterns may use these binary properties and no others. */
const BINARY_PROPERTIES = `
  ASCII ASCII_Hex_Digit Alphabetic Any Assigned Bidi_Control Bidi_Mirrored Case_Ignorable Cased
  Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased
  Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased Dash
  Default_Ignorable_Code_Point Deprecated Diacritic Emoji Emoji_Component Emoji_Modifier
  Emoji_Modifier_Base Emoji_Presentation Extended_Pictographic Extender Grapheme_Base
  Grapheme_Extend Hex_Digit IDS_Binary_Operator IDS_Trinary_Operator ID_Continue ID_Start
  Ideographic Join_Control Logical_Order_Exception Lowercase Math Noncharacter_Code_Point
  Pattern_Syntax Pattern_White_Space Quotation_Mark Radical Regional_Indicator Sentence_Terminal
  Soft_Dotted Terminal_Punctuation Unified_Ideograph Uppercase Variation_Selector White_Space
  XID_Continue XID_Start`
  .trim()
  .split(/\s+/);

/** The properties of strings, except RGI_Emoji, which is their union. */
const STRING_PROPERTIES = [
  'Basic_Emoji',
  'Emoji_Keycap_Sequence',
  'RGI_Emoji_Flag_Sequence',
  'RGI_Emoji_Modifier_Sequence',
  'RGI_Emoji_Tag_Sequence',
  'RGI_Emoji_ZWJ_Sequence',
];

/** A script value that is listed among the aliases although no code point has it. */
const EMPTY_SCRIPT = 'Katakana_Or_Hiragana';

interface PropertyAliases {
  shortName: string;
  longName: string;
  alternate?: string;
}

interface ValueAliases {
  property: string;
  shortName: string;
  longName: string;
  alias?: string;
}

function distinctNames(...names: (string | undefined)[]): string[] {
  return [...new Set(names)].filter((name) => name !== undefined);
}

async function binaryProperties(): Promise<string> {
  const rows = readRows<PropertyAliases>('PropertyAliases');
  const entries = BINARY_PROPERTIES.map(async (name) => {
    const aliases = rows.find(({ longName }) => longName === name);
    // ECMA-262 admits one alias each. Only White_Space has two, and there it takes `space`.
    const names = distinctNames(name, aliases?.alternate ?? aliases?.shortName);
    return { names, table: encodeSet(await readSet(`Binary_Property/${name}`)) };
  });
  return encodeDirectory(await Promise.all(entries));
}

function valueAliases(property: 'gc' | 'sc'): ValueAliases[] {
  return readRows<ValueAliases>('PropertyValueAliases').filter((row) => row.property === property);
}

/** A script that is newer than the list of aliases has its ISO 15924 code as its short name. */
async function scriptAliases(): Promise<ValueAliases[]> {
  const listed = valueAliases('sc');
  const codes = readRows<{ code: string; englishName: string }>('ScriptInfo');
  const newer = (await valuesOf('Script'))
    .filter((script) => !listed.some(({ longName }) => longName === script))
    .map((longName) => {
      const row = codes.find(({ englishName }) => englishName.replaceAll(' ', '_') === longName);
      if (row === undefined) throw new Error(`The script ${longName} has no known short name`);
      return { property: 'sc', longName, shortName: row.code };
    });
  return [...listed, ...newer];
}

async function enumeratedProperty(name: string, values: ValueAliases[]): Promise<string> {
  const entries = values.map(async ({ longName, shortName, alias }) => ({
    names: distinctNames(longName, shortName, alias),
    table: encodeSet(longName === EMPTY_SCRIPT ? [] : await readSet(`${name}/${longName}`)),
  }));
  return encodeDirectory(await Promise.all(entries));
}

async function stringProperties(): Promise<string> {
  const entries = STRING_PROPERTIES.map(async (name) => {
    const strings = await readDefaultExport<string[]>(`Sequence_Property/${name}/index`);
    return { names: [name], table: encodeSequences(strings.toSorted().map(StringToCodePoints)) };
  });
  return encodeDirectory(await Promise.all(entries));
}

export async function propertyTables(): Promise<Record<string, string>> {
  const scripts = await scriptAliases();
  return {
    BINARY_PROPERTIES: await binaryProperties(),
    GENERAL_CATEGORIES: await enumeratedProperty('General_Category', valueAliases('gc')),
    SCRIPTS: await enumeratedProperty('Script', scripts),
    SCRIPT_EXTENSIONS: await enumeratedProperty('Script_Extensions', scripts),
    STRING_PROPERTIES: await stringProperties(),
  };
}

export async function identifierTables(): Promise<Record<string, string>> {
  return {
    ID_START: encodeSet(await readSet('Binary_Property/ID_Start')),
    ID_CONTINUE: encodeSet(await readSet('Binary_Property/ID_Continue')),
    SPACE_SEPARATOR: encodeSet(await readSet('General_Category/Space_Separator')),
  };
}
