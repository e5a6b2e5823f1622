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
  // 1-5. Both slots in one.
  const text = new SegmentedText(string, segmenter.granularity, language);
  return OrdinaryObjectCreate(intrinsic('%IntlSegmentsPrototype%'), SegmentsKind, text);
}

/**
 * The segment that a code unit is part of.
 * @spec 19.5.2.1 https://tc39.es/ecma402/#sec-%intlsegmentsprototype%.containing
 */
export function IntlSegmentsPrototype_containing(segments: Value, index: Value): Value {
  // 1-2. Not generic.
  RequireInternalSlot(segments, SegmentsKind);
  // 3-5. Indices count code units.
  const text = segments.data;
  const { length } = text.string;
  // 6. A missing index is 0.
  const n = ToIntegerOrInfinity(index);
  // 7. A negative index does not count from the end.
  if (n < 0 || n >= length) return undefined;
  // 8-9. One search finds both.
  const startIndex = FindBoundary(text, n, 'before');
  const endIndex = FindBoundary(text, n, 'after');
  // 10. Iterators are not moved.
  return CreateSegmentDataObject(text, startIndex, endIndex);
}

/**
 * Starts an iteration from the first segment.
 * @spec 19.5.2.2 https://tc39.es/ecma402/#sec-%intlsegmentsprototype%-%symbol.iterator%
 */
export function IntlSegmentsPrototype_iterator(segments: Value): JSObject {
  // 1-2. Not generic.
  RequireInternalSlot(segments, SegmentsKind);
  // 3-5. Each iterator keeps its own place.
  return CreateSegmentIterator(segments.data);
}

/**
 * Makes an iterator over a text's segments.
 * @spec 19.6.1 https://tc39.es/ecma402/#sec-createsegmentiterator
 */
function CreateSegmentIterator(text: SegmentedText): JSObject {
  // 1-6. The start of a text is always a boundary.
  return OrdinaryObjectCreate(intrinsic('%IntlSegmentIteratorPrototype%'), SegmentIteratorKind, {
    text,
    nextIndex: 0,
  });
}

/**
 * Gives the next segment.
 * @spec 19.6.2.1 https://tc39.es/ecma402/#sec-%intlsegmentiteratorprototype%.next
 */
export function IntlSegmentIteratorPrototype_next(iterator: Value): JSObject {
  // 1-2. Not generic.
  RequireInternalSlot(iterator, SegmentIteratorKind);
  // 3-5. Where the last segment ended.
  const { text, nextIndex: startIndex } = iterator.data;
  // 6-7.a. An empty text has no segments.
  if (startIndex >= text.string.length) return CreateIteratorResultObject(undefined, true);
  // 8-9. Segments leave no gaps.
  const endIndex = FindBoundary(text, startIndex, 'after');
  iterator.data.nextIndex = endIndex;
  // 10-11. Spaces and punctuation are segments too.
  return CreateIteratorResultObject(CreateSegmentDataObject(text, startIndex, endIndex), false);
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
  // 1-4. A plain object.
  const result = OrdinaryObjectCreate(intrinsic('%Object.prototype%'));
  // 5. Never empty.
  chargeBytes(Size.String);
  const segment = text.string.slice(startIndex, endIndex);
  // 6-8. Named like the properties of a match.
  CreateDataPropertyOrThrow(result, 'segment', segment);
  CreateDataPropertyOrThrow(result, 'index', startIndex);
  CreateDataPropertyOrThrow(result, 'input', text.string);
  // 9-10.b. Tells words from what lies between them.
  if (text.granularity === 'word') {
    CreateDataPropertyOrThrow(result, 'isWordLike', isWordLike(segment));
  }
  // 11. It has no tie to the segmenter.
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
  // 1-4. The locale and granularity chose the text's rules.
  const segment = text.segmentAt(startIndex);
  // 5-5.c. Possibly the index itself.
  if (direction === 'before') return segment.start;
  // 7-9. Always past the index.
  return segment.end;
}
