import { type JSObject, ObjectKind } from '../../abstract-ops/index.ts';
import type { ListStyle, ListType } from '../locale-data/lists.ts';
import type { TemplateSet } from './templates.ts';

export interface ListFormatSlots {
  locale: string;
  type: ListType;
  style: ListStyle;
  templates: TemplateSet;
}

export type ListFormat = JSObject<ListFormatSlots>;

export const ListFormatKind = new ObjectKind<ListFormatSlots>('Intl.ListFormat');
