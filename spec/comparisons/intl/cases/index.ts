// The sets of cases, a line each. `CasesModule` in ../command.ts says what a file exports.
export * as DisplayNames from './displaynames.ts';
export * as LocaleMethods from './locale-methods.ts';
export * as Segmenter from './segmenter.ts';
export * as Calendars from './calendars.ts';
export * as ZoneNames from './zone-names.ts';
export * as Collator from './collator.ts';
export * as DurationFormat from './durationformat.ts';
export * as ListFormat from './listformat.ts';
export * as PluralNotations from './plural-notations.ts';
export * as PluralRules from './pluralrules.ts';
export * as RelativeTimeFormat from './relativetimeformat.ts';
export * as Locale from './locale.ts';
export * as NumberFormat from './numberformat.ts';
export * as DateTimeFormat from './datetimeformat.ts';
