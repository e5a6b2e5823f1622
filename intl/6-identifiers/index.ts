export * from './6.1-case-mapping.ts';
export * from './6.2-language-tags.ts';
export * from './6.3-currency-codes.ts';
export * from './6.5-time-zones.ts';
export * from './6.6-units.ts';
export * from './likely-subtags.ts';
export * from './tag-syntax.ts';
