import {
  chargeForString,
  chargeSteps,
  intrinsicProperty,
  joinStrings,
  method,
  type PropertyDefinition,
  ToIntegerOrInfinity,
  ToString,
  type Value,
} from '../../../abstract-ops/index.ts';
import { receiverAsString } from '../22-text-processing/22.1-string/receiver.ts';
import { clampIndex, clampRelativeIndex } from '../index-ranges.ts';

/** The properties of String.prototype that are kept for the web's sake. */
export function legacyStringProperties(): PropertyDefinition[] {
  return [
    method('substr', 2, String_prototype_substr),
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
  // 1-3. Any receiver but null and undefined.
  const string = receiverAsString(thisValue);
  // 4. In code units.
  const size = string.length;
  // 5-8. A negative start counts from the end.
  const intStart = clampRelativeIndex(ToIntegerOrInfinity(start), size);
  // 9-10. A negative length takes nothing.
  const intLength = length === undefined ? size : clampIndex(ToIntegerOrInfinity(length), size);
  // 11-12. As much as there is.
  return string.slice(intStart, Math.min(intStart + intLength, size));
}

/**
 * Wraps a string in a named anchor.
 * @spec B.2.2.2 https://tc39.es/ecma262/#sec-string.prototype.anchor
 */
function String_prototype_anchor(thisValue: Value, name: Value): string {
  // 1-2. The target of a link.
  return CreateHTML(thisValue, 'a', 'name', name);
}

/**
 * Wraps text in an HTML element. It is not safe for untrusted input.
 * @spec B.2.2.2.1 https://tc39.es/ecma262/#sec-createhtml
 */
function CreateHTML(contents: Value, tag: string, attr: string, attrValue: Value): string {
  // 1-2. The contents are not escaped at all.
  const contentsString = receiverAsString(contents);
  // 3. The start tag, still open.
  let part1 = `<${tag}`;
  // 4. At most one attribute.
  if (attr !== '') {
    // 4.a-4.b. Only quotation marks are escaped, not even ampersands.
    const text = ToString(attrValue);
    chargeSteps(text.length);
    chargeForString(text.length * '&quot;'.length);
    const escapedAttrValue = text.replaceAll('"', '&quot;');
    // 4.c. Always quoted.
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
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'big', '', '');
}

/**
 * Marks a string up as blinking text.
 * @spec B.2.2.4 https://tc39.es/ecma262/#sec-string.prototype.blink
 */
function String_prototype_blink(thisValue: Value): string {
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'blink', '', '');
}

/**
 * Marks a string up as bold text.
 * @spec B.2.2.5 https://tc39.es/ecma262/#sec-string.prototype.bold
 */
function String_prototype_bold(thisValue: Value): string {
  // 1-2. The tag is not the method's name.
  return CreateHTML(thisValue, 'b', '', '');
}

/**
 * Marks a string up as fixed-width text.
 * @spec B.2.2.6 https://tc39.es/ecma262/#sec-string.prototype.fixed
 */
function String_prototype_fixed(thisValue: Value): string {
  // 1-2. The tag stands for "teletype".
  return CreateHTML(thisValue, 'tt', '', '');
}

/**
 * Marks a string up with a colour.
 * @spec B.2.2.7 https://tc39.es/ecma262/#sec-string.prototype.fontcolor
 */
function String_prototype_fontcolor(thisValue: Value, colour: Value): string {
  // 1-2. The value is not checked.
  return CreateHTML(thisValue, 'font', 'color', colour);
}

/**
 * Marks a string up with a font size.
 * @spec B.2.2.8 https://tc39.es/ecma262/#sec-string.prototype.fontsize
 */
function String_prototype_fontsize(thisValue: Value, size: Value): string {
  // 1-2. The value is not checked.
  return CreateHTML(thisValue, 'font', 'size', size);
}

/**
 * Marks a string up as italic text.
 * @spec B.2.2.9 https://tc39.es/ecma262/#sec-string.prototype.italics
 */
function String_prototype_italics(thisValue: Value): string {
  // 1-2. The tag is not the method's name.
  return CreateHTML(thisValue, 'i', '', '');
}

/**
 * Wraps a string in a hyperlink.
 * @spec B.2.2.10 https://tc39.es/ecma262/#sec-string.prototype.link
 */
function String_prototype_link(thisValue: Value, url: Value): string {
  // 1-2. The address is not checked.
  return CreateHTML(thisValue, 'a', 'href', url);
}

/**
 * Marks a string up as small text.
 * @spec B.2.2.11 https://tc39.es/ecma262/#sec-string.prototype.small
 */
function String_prototype_small(thisValue: Value): string {
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'small', '', '');
}

/**
 * Marks a string up as struck-out text.
 * @spec B.2.2.12 https://tc39.es/ecma262/#sec-string.prototype.strike
 */
function String_prototype_strike(thisValue: Value): string {
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'strike', '', '');
}

/**
 * Marks a string up as a subscript.
 * @spec B.2.2.13 https://tc39.es/ecma262/#sec-string.prototype.sub
 */
function String_prototype_sub(thisValue: Value): string {
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'sub', '', '');
}

/**
 * Marks a string up as a superscript.
 * @spec B.2.2.14 https://tc39.es/ecma262/#sec-string.prototype.sup
 */
function String_prototype_sup(thisValue: Value): string {
  // 1-2. No attribute.
  return CreateHTML(thisValue, 'sup', '', '');
}
