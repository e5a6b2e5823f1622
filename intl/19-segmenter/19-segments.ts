// The segments of one text. A `SegmentedText` stands for the spec's pair of a segmenter and a
// string, so that what one search learns can shorten the next.
import {
  chargeBytes,
  CreateDataPropertyOrThrow,
  CreateIteratorResultObject,
  intrinsic,
  type JSObject,
  ObjectKind,
  OrdinaryObjectCreate,
  RequireInternalSlot,
  Size,
  ToIntegerOrInfinity,
  type Value,
} from '../../abstract-ops/index.ts';
import { type Granularity, isWordLike, SegmentedText } from '../unicode/segmentation/index.ts';

export interface SegmenterSlots {
  locale: string;
  granularity: Granularity;
}

const SegmentsKind = new ObjectKind<SegmentedText>('Segments');

const SegmentIteratorKind = new ObjectKind<{ text: SegmentedText; nextIndex: number }>(
  'Segmenter String Iterator',
);

/**
 * Binds a segmenter to a text.
 * @spec 19.5.1 https://tc39.es/ecma402/#sec-createsegmentsobject
 */
export function CreateSegmentsObject(segmenter: SegmenterSlots, string: string): JSObject {
  const [language] = segmenter.locale.split('-');
  chargeBytes(Size.InternalSlots);
  // 1-4. Create the object, with the segmenter's settings and the text in one slot.
  const text = new SegmentedText(string, segmenter.granularity, language);
  const segments = OrdinaryObjectCreate(intrinsic('%IntlSegmentsPrototype%'), SegmentsKind, text);
  // 5. Return the segments.
  return segments;
}

/**
 * The segment that a code unit is part of.
 * @spec 19.5.2.1 https://tc39.es/ecma402/#sec-%intlsegmentsprototype%.containing
 */
export function IntlSegmentsPrototype_containing(segments: Value, index: Value): Value {
  // 1-2. Throw a TypeError unless `this` is a Segments object.
  RequireInternalSlot(segments, SegmentsKind);
  // 3-4. Take the text, with its segmenter's settings.
  const text = segments.data;
  // 5. Measure the text in code units.
  const { length } = text.string;
  // 6. Convert the index to an integer. A missing index is 0.
  const n = ToIntegerOrInfinity(index);
  // 7. The index is negative or past the end: return undefined.
  if (n < 0 || n >= length) return undefined;
  // 8. Find where the segment around the index starts.
  const startIndex = FindBoundary(text, n, 'before');
  // 9. Find where that segment ends.
  const endIndex = FindBoundary(text, n, 'after');
  // 10. Return an object that describes the segment.
  return CreateSegmentDataObject(text, startIndex, endIndex);
}

/**
 * Starts an iteration from the first segment.
 * @spec 19.5.2.2 https://tc39.es/ecma402/#sec-%intlsegmentsprototype%-%symbol.iterator%
 */
export function IntlSegmentsPrototype_iterator(segments: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is a Segments object.
  RequireInternalSlot(segments, SegmentsKind);
  // 3-5. Return a new iterator over the text, which keeps its own place.
  return CreateSegmentIterator(segments.data);
}

/**
 * Makes an iterator over a text's segments.
 * @spec 19.6.1 https://tc39.es/ecma402/#sec-createsegmentiterator
 */
function CreateSegmentIterator(text: SegmentedText): JSObject {
  // 1-4. Create the iterator, with the text and its segmenter's settings.
  const slots = { text } as { text: SegmentedText; nextIndex: number };
  const iterator = OrdinaryObjectCreate(
    intrinsic('%IntlSegmentIteratorPrototype%'),
    SegmentIteratorKind,
    slots,
  );
  // 5. Start at index 0, which is always a boundary.
  slots.nextIndex = 0;
  // 6. Return the iterator.
  return iterator;
}

/**
 * Gives the next segment.
 * @spec 19.6.2.1 https://tc39.es/ecma402/#sec-%intlsegmentiteratorprototype%.next
 */
export function IntlSegmentIteratorPrototype_next(iterator: Value): JSObject {
  // 1-2. Throw a TypeError unless `this` is a segment iterator.
  RequireInternalSlot(iterator, SegmentIteratorKind);
  // 3-4. Take the text, with its segmenter's settings.
  const { text } = iterator.data;
  // 5. The next segment starts where the last one ended.
  const startIndex = iterator.data.nextIndex;
  // 6. Measure the text in code units.
  const { length } = text.string;
  // 7-7.a. No text is left: report that the iteration is done.
  if (startIndex >= length) return CreateIteratorResultObject(undefined, true);
  // 8. Find where the segment ends.
  const endIndex = FindBoundary(text, startIndex, 'after');
  // 9. Remember that place for the next call.
  iterator.data.nextIndex = endIndex;
  // 10. Describe the segment. Spaces and punctuation are segments too.
  const segmentData = CreateSegmentDataObject(text, startIndex, endIndex);
  // 11. Return the segment as the iterator's next value.
  return CreateIteratorResultObject(segmentData, false);
}

/**
 * Describes one segment to the program.
 * @spec 19.7.1 https://tc39.es/ecma402/#sec-createsegmentdataobject
 */
function CreateSegmentDataObject(
  text: SegmentedText,
  startIndex: number,
  endIndex: number,
): JSObject {
  // 1-4. Create a plain object for the segment.
  const result = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 5. Cut the segment out of the text.
  chargeBytes(Size.String);
  const segment = text.string.slice(startIndex, endIndex);
  // 6. Give the object the segment's text.
  CreateDataPropertyOrThrow(result, 'segment', segment);
  // 7. Give it the index at which the segment starts.
  CreateDataPropertyOrThrow(result, 'index', startIndex);
  // 8. Give it the whole text.
  CreateDataPropertyOrThrow(result, 'input', text.string);
  // 9. Take what the text is split into.
  const { granularity } = text;
  // 10. The text is split into words.
  if (granularity === 'word') {
    // 10.a. See if the segment is a word, or only lies between words.
    const wordLike = isWordLike(segment);
    // 10.b. Give the object that answer.
    CreateDataPropertyOrThrow(result, 'isWordLike', wordLike);
  }
  // 11. Return the object.
  return result;
}

/**
 * The start or the end of the segment around a code unit.
 * @spec 19.8.1 https://tc39.es/ecma402/#sec-findboundary
 */
function FindBoundary(
  text: SegmentedText,
  startIndex: number,
  direction: 'before' | 'after',
): number {
  // 1-4. Measure the text, whose rules its locale and granularity have chosen already.
  const { length } = text.string;
  // 5. The start of the segment is wanted.
  if (direction === 'before') {
    // 5.a. Search for the last boundary at or before the index.
    const { start } = text.segmentAt(startIndex);
    // 5.b. There is one inside the text: return its index.
    if (start > 0) return start;
    // 5.c. The segment starts where the text does.
    return 0;
  }
  // 7. Search for the first boundary past the index.
  const { end } = text.segmentAt(startIndex);
  // 8. There is one inside the text: return its index.
  if (end < length) return end;
  // 9. The segment ends where the text does.
  return length;
}
