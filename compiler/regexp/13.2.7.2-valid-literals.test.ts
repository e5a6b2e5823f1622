import { expect, test } from 'vitest';
import { checkRegExpLiteral } from './index.ts';

test.each([
  ['a', 'x', "unknown flag 'x'"],
  ['a', 'gig', "repeated flag 'g'"],
  ['a', 'uv', 'the u and v flags cannot be used together'],
  ['(a', '', 'unterminated group'],
  ['a)', '', "unmatched ')'"],
  ['[a', '', 'unterminated character class'],
  ['[a&&b', 'v', 'unterminated character class'],
  ['a\\', '', '\\ at end of pattern'],
  ['a**', '', 'nothing to repeat'],
  ['{1}', '', 'nothing to repeat'],
  ['(?<=a)*', '', 'nothing to repeat'],
  ['(?=a)*', 'u', 'nothing to repeat'],
  ['a{1', 'u', 'incomplete quantifier'],
  ['a{9007199254740993,9007199254740992}', '', 'numbers out of order in {} quantifier'],
  ['[b-a]', '', 'range out of order in character class'],
  ['[\\d-a]', 'u', 'a class escape cannot be the end of a range'],
  ['\\a', 'u', 'invalid escape \\a'],
  ['\\u{110000}', 'u', 'invalid escape \\u'],
  ['(a)\\2', 'u', 'there is no group 2 to refer to'],
  ['(?<a>.)\\k<b>', '', "no group is named 'b'"],
  ['[\\k](?<a>.)', '', 'invalid escape \\k'],
  ['(?<1>.)', '', 'a group name must be an identifier'],
  ['(?<a>.)(?<a>.)', '', "duplicate group name 'a'"],
  ['(?<a>x|(?<a>y))', '', "duplicate group name 'a'"],
  ['(?:(?<a>x)|(?<a>y))(?:z|(?<a>.))', '', "duplicate group name 'a'"],
  ['(?i)a', '', 'invalid group'],
  ['(?-:a)', '', '(?-:…) names no modifier'],
  ['(?i-i:a)', '', 'repeated modifier in a group'],
  ['\\p{letter}', 'u', "unknown property 'letter'"],
  ['\\p{ASCII=Y}', 'u', "unknown property 'ASCII=Y'"],
  ['\\p{RGI_Emoji}', 'u', 'the property of strings RGI_Emoji needs the v flag'],
  ['\\P{RGI_Emoji}', 'v', 'the property of strings RGI_Emoji cannot be negated'],
  ['[^\\q{ab}--a]', 'v', 'a negated class cannot contain strings'],
  ['[a-c&&b]', 'v', 'an operand of && must be one character, escape or nested class'],
  ['[(]', 'v', '( must be escaped here in a character class with the v flag'],
])('rejects /%s/%s', (pattern, flags, reason) => {
  expect(checkRegExpLiteral(pattern, flags)?.reason).toBe(reason);
});

test.each([
  ['a{,1}]}', ''],
  ['(?=a)*\\k<a>\\8\\c[\\d-a]', ''],
  ['(?<a>x)|(?:(?<a>y)|(?<a>z))', ''],
  ['\\k<\\u{1d4d1}>(?<𝓑>.)', ''],
  ['(?i-:a)(?-ms:b)', 'dgimsy'],
  ['\\1(a)', 'u'],
  ['[^\\q{ab}&&a][^a--\\q{ab}]', 'v'],
])('accepts /%s/%s', (pattern, flags) => {
  expect(checkRegExpLiteral(pattern, flags)).toBeUndefined();
});

test.each([
  ['(', ')', ''],
  ['[', ']', 'v'],
])('nesting of %s has a stated limit', (open, close, flags) => {
  const nested = (depth) => open.repeat(depth) + close.repeat(depth);
  expect(checkRegExpLiteral(nested(500), flags)).toBeUndefined();
  expect(checkRegExpLiteral(nested(100_000), flags)?.reason).toBe(
    'groups and classes nest more than 500 deep',
  );
});
