// `console.table`. Like the printer, it reads only what is stored.
import {
  ArrayKind,
  chargeSteps,
  describe,
  hasKind,
  IsCallable,
  isObject,
  type JSObject,
  KeySet,
  storage_get,
  storage_index_keys,
  ToString,
  typeError,
  type Value,
} from '../../../abstract-ops/index.ts';
import { MapKind, SetKind } from '../../builtins/24-keyed-collections/index.ts';
import { widthOf } from './colors.ts';
import { chargeForText } from './cost.ts';
import { inspect, type InspectOptions, inspectProperty } from './inspect.ts';
import { enumerableKeys, iteratorContents, ownProperty, unwrapProxy } from './stored.ts';

/** The first row holds the headings. */
type Rows = string[][];

export function formatTable(data: JSObject, columns: Value, options: InspectOptions): string {
  const chosenColumns = toColumnNames(columns);
  const source = unwrapProxy(data);
  if (source === null) return inspect(data, options);
  const cells = new Cells(options);
  return draw(rowsOfCollection(source, cells) ?? rowsOfProperties(source, chosenColumns, cells));
}

function toColumnNames(columns: Value): string[] | undefined {
  if (columns === undefined) return undefined;
  const list = isObject(columns) ? unwrapProxy(columns) : null;
  if (list?.kind !== ArrayKind) {
    throw typeError(`console.table needs an array of column names, but got ${describe(columns)}`);
  }
  const names = storage_index_keys(list).map((key) => ToString(storage_get(list, key)?.value));
  return [...new KeySet(names)];
}

/** A cell is one line, and shows little of an object. */
class Cells {
  private readonly options: InspectOptions;

  constructor(options: InspectOptions) {
    this.options = options;
  }

  value(value: Value): string {
    return oneLine(inspect(value, this.optionsFor(value)));
  }

  property(obj: JSObject, key: string): string {
    return oneLine(inspectProperty(obj, key, this.optionsFor(ownProperty(obj, key)?.value)));
  }

  private optionsFor(value: Value): InspectOptions {
    const isWide = isObject(value) && value.kind !== ArrayKind && enumerableKeys(value).length > 2;
    return { ...this.options, depth: isWide ? -1 : 0, maxItems: 3 };
  }
}

function oneLine(text: string): string {
  chargeForText(text.length);
  return text.replace(/\n */g, ' ');
}

function rowsOfCollection(source: JSObject, cells: Cells): Rows | undefined {
  let contents = iteratorContents(source);
  if (hasKind(source, MapKind) || hasKind(source, SetKind)) chargeSteps(source.data.size);
  if (hasKind(source, MapKind)) contents = { entries: [...source.data.entries()] };
  if (hasKind(source, SetKind)) contents = { values: [...source.data.keys()] };
  if (contents === undefined) return undefined;
  if ('values' in contents) {
    const rows = contents.values.map((value, index) => [String(index), cells.value(value)]);
    return [['(iteration index)', 'Values'], ...rows];
  }
  const rows = contents.entries.map(([key, value], index) => [
    String(index),
    cells.value(key),
    cells.value(value),
  ]);
  return [['(iteration index)', 'Key', 'Values'], ...rows];
}

/** Each property is a row. An object spreads over named columns; the rest go under `Values`. */
function rowsOfProperties(source: JSObject, chosen: string[] | undefined, cells: Cells): Rows {
  const found = new KeySet<string>();
  const records = enumerableKeys(source).map((key) => {
    const value = ownProperty(source, key)?.value;
    const obj = isObject(value) && !IsCallable(value) ? unwrapProxy(value) : null;
    if (obj === null) return { key, plain: cells.property(source, key) };
    const names = new KeySet(enumerableKeys(obj));
    for (const name of names) found.add(name);
    return { key, obj, names };
  });
  const columns = chosen ?? [...found];
  const hasPlain = records.some(({ plain }) => plain !== undefined);
  const rows = records.map(({ key, plain = '', obj, names }) => {
    chargeSteps(columns.length);
    const named = columns.map((name) => (names?.has(name) ? cells.property(obj, name) : ''));
    return [oneLine(key), ...named, ...(hasPlain ? [plain] : [])];
  });
  return [['(index)', ...columns.map(oneLine), ...(hasPlain ? ['Values'] : [])], ...rows];
}

function draw(rows: Rows): string {
  const widths = rows[0].map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column])), 0),
  );
  const lineLength = widths.reduce((sum, width) => sum + width + 3, 1);
  const [heading, ...body] = rows.map((row) => {
    chargeForText(lineLength);
    const padded = row.map((cell, column) => cell + ' '.repeat(widths[column] - widthOf(cell)));
    return `│ ${padded.join(' │ ')} │`;
  });
  const rules = widths.map((width) => '─'.repeat(width + 2));
  const top = `┌${rules.join('┬')}┐`;
  return [top, heading, `├${rules.join('┼')}┤`, ...body, `└${rules.join('┴')}┘`].join('\n');
}
