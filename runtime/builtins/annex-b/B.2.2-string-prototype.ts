import {
  chargeForString,
  chargeSteps,
  intrinsicProperty,
  joinStrings,
  method,
  type PropertyDefinition,
  slicing,
  ToIntegerOrInfinity,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { requireReceiver } from '../22-text-processing/22.1-string/receiver.ts';
import { clampIndex } from '../index-ranges.ts';

/** The properties of String.prototype that are kept for the web's sake. */
export function legacyStringProperties(): PropertyDefinition[] {
  return [
    method('substr', 2, slicing(String_prototype_substr)),
    method('anchor', 1, String_prototype_anchor),
    method('big', 0, String_prototype_big),
    method('blink', 0, String_prototype_blink),
    method('bold', 0, String_prototype_bold),
    method('fixed', 0, String_prototype_fixed),
    method('fontcolor', 1, String_prototype_fontcolor),
    method('fontsize', 1, String_prototype_fontsize),
    method('italics', 0, String_prototype_italics),
    method('link', 1, String_prototype_link),
    method('small', 0, String_prototype_small),
    method('strike', 0, String_prototype_strike),
    method('sub', 0, String_prototype_sub),
    method('sup', 0, String_prototype_sup),
    intrinsicProperty('trimLeft', '%String.prototype.trimStart%'),
    intrinsicProperty('trimRight', '%String.prototype.trimEnd%'),
  ];
}

/**
 * The part of a string with a given start and length.
 * @spec B.2.2.1 https://tc39.es/ecma262/#sec-string.prototype.substr
 */
function String_prototype_substr(thisValue: Value, start: Value, length: Value): string {
  // 1-2. Throw a TypeError if the receiver is undefined or null.
  requireReceiver(thisValue);
  // 3. Convert the receiver to a string.
  const string = ToString(thisValue);
  // 4. Count the string's code units.
  const size = string.length;
  // 5. Convert the start to an integer.
  let intStart = ToIntegerOrInfinity(start);
  // 6. The start is -Infinity: begin at 0.
  if (intStart === -Infinity) intStart = 0;
  // 7. The start is negative: count it from the end.
  else if (intStart < 0) intStart = Math.max(size + intStart, 0);
  // 8. Keep the start within the string.
  else intStart = Math.min(intStart, size);
  let intLength: number;
  // 9. No length was given: take the rest. One that is given becomes an integer.
  if (length === undefined) intLength = size;
  else intLength = ToIntegerOrInfinity(length);
  // 10. Keep the length between 0 and the string's own.
  intLength = clampIndex(intLength, size);
  // 11. Find the end, which cannot pass the string's.
  const intEnd = Math.min(intStart + intLength, size);
  // 12. Return the text between the start and the end.
  return string.slice(intStart, intEnd);
}

/**
 * Wraps a string in a named anchor.
 * @spec B.2.2.2 https://tc39.es/ecma262/#sec-string.prototype.anchor
 */
function String_prototype_anchor(thisValue: Value, name: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<a>`.
  return CreateHTML(string, 'a', 'name', name);
}

/**
 * Wraps text in an HTML element. It is not safe for untrusted input.
 * @spec B.2.2.2.1 https://tc39.es/ecma262/#sec-createhtml
 */
function CreateHTML(contents: Value, tag: string, attr: string, attrValue: Value): string {
  // 1. The contents cannot be undefined or null.
  requireReceiver(contents);
  // 2. Convert the contents to a string, which is not escaped at all.
  const contentsString = ToString(contents);
  // 3. Open the start tag.
  let part1 = `<${tag}`;
  // 4. The tag takes an attribute.
  if (attr !== '') {
    // 4.a. Convert the attribute's value to a string.
    const attrValueString = ToString(attrValue);
    chargeSteps(attrValueString.length);
    chargeForString(attrValueString.length * '&quot;'.length);
    // 4.b. Escape its quotation marks, and nothing else.
    const escapedAttrValue = attrValueString.replaceAll('"', '&quot;');
    // 4.c. Add the attribute, with its value in quotes.
    part1 = joinStrings(part1, ` ${attr}="${escapedAttrValue}"`);
  }
  // 5-8. Close the start tag, and add the rest.
  return joinStrings(`${part1}>`, `${contentsString}</${tag}>`);
}

/**
 * Marks a string up as large text.
 * @spec B.2.2.3 https://tc39.es/ecma262/#sec-string.prototype.big
 */
function String_prototype_big(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<big>`.
  return CreateHTML(string, 'big', '', '');
}

/**
 * Marks a string up as blinking text.
 * @spec B.2.2.4 https://tc39.es/ecma262/#sec-string.prototype.blink
 */
function String_prototype_blink(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<blink>`.
  return CreateHTML(string, 'blink', '', '');
}

/**
 * Marks a string up as bold text.
 * @spec B.2.2.5 https://tc39.es/ecma262/#sec-string.prototype.bold
 */
function String_prototype_bold(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<b>`.
  return CreateHTML(string, 'b', '', '');
}

/**
 * Marks a string up as fixed-width text.
 * @spec B.2.2.6 https://tc39.es/ecma262/#sec-string.prototype.fixed
 */
function String_prototype_fixed(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<tt>`.
  return CreateHTML(string, 'tt', '', '');
}

/**
 * Marks a string up with a colour.
 * @spec B.2.2.7 https://tc39.es/ecma262/#sec-string.prototype.fontcolor
 */
function String_prototype_fontcolor(thisValue: Value, colour: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<font>`.
  return CreateHTML(string, 'font', 'color', colour);
}

/**
 * Marks a string up with a font size.
 * @spec B.2.2.8 https://tc39.es/ecma262/#sec-string.prototype.fontsize
 */
function String_prototype_fontsize(thisValue: Value, size: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<font>`.
  return CreateHTML(string, 'font', 'size', size);
}

/**
 * Marks a string up as italic text.
 * @spec B.2.2.9 https://tc39.es/ecma262/#sec-string.prototype.italics
 */
function String_prototype_italics(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<i>`.
  return CreateHTML(string, 'i', '', '');
}

/**
 * Wraps a string in a hyperlink.
 * @spec B.2.2.10 https://tc39.es/ecma262/#sec-string.prototype.link
 */
function String_prototype_link(thisValue: Value, url: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<a>`.
  return CreateHTML(string, 'a', 'href', url);
}

/**
 * Marks a string up as small text.
 * @spec B.2.2.11 https://tc39.es/ecma262/#sec-string.prototype.small
 */
function String_prototype_small(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<small>`.
  return CreateHTML(string, 'small', '', '');
}

/**
 * Marks a string up as struck-out text.
 * @spec B.2.2.12 https://tc39.es/ecma262/#sec-string.prototype.strike
 */
function String_prototype_strike(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<strike>`.
  return CreateHTML(string, 'strike', '', '');
}

/**
 * Marks a string up as a subscript.
 * @spec B.2.2.13 https://tc39.es/ecma262/#sec-string.prototype.sub
 */
function String_prototype_sub(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<sub>`.
  return CreateHTML(string, 'sub', '', '');
}

/**
 * Marks a string up as a superscript.
 * @spec B.2.2.14 https://tc39.es/ecma262/#sec-string.prototype.sup
 */
function String_prototype_sup(thisValue: Value): string {
  // 1. Take the receiver as the contents.
  const string = thisValue;
  // 2. Wrap it in the HTML element `<sup>`.
  return CreateHTML(string, 'sup', '', '');
}
