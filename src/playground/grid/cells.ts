import { ERROR_TYPE_SET, type ErrorType } from '@univerjs/preset-sheets-core';
import {
  CellValueType,
  HorizontalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
  type Nullable,
} from '@univerjs/presets';
import type { Contents } from '../../taskpane/workbook/driver';
import { STYLES } from '../../taskpane/workbook/styles';
import type { NewCell, StyleName, Value } from '../../taskpane/workbook/workbook';
import { constant } from './constant';

export function readValue(cell: Nullable<ICellData>): Value {
  const value = cell?.v ?? cell?.p?.body?.dataStream.trimEnd() ?? '';
  return cell?.t === CellValueType.BOOLEAN ? Boolean(Number(value)) : value;
}

export function readContents(cell: Nullable<ICellData>, formula: Nullable<string>): Contents {
  const value = readValue(cell);
  const isError = cell?.t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(value as ErrorType);
  return { value, ...(formula && { formula }), ...(isError && { error: String(value) }) };
}

function styleData(name: StyleName): IStyleData {
  const { bold, italic, size, color, fill } = STYLES[name];
  return {
    bl: bold ? 1 : 0,
    it: italic ? 1 : 0,
    ...(size && { fs: size }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
  };
}

const ALIGNMENTS = { left: HorizontalAlign.LEFT, center: HorizontalAlign.CENTER, right: HorizontalAlign.RIGHT };

export function cellData({ value = '', formula, format, keepFormat, style, wrap, align }: NewCell): ICellData {
  return {
    ...(formula ? { ...constant(''), f: formula } : constant(value)),
    s: {
      ...(!keepFormat && { n: format ? { pattern: format } : null }),
      ...(style && styleData(style)),
      ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
      ...(align && { ht: ALIGNMENTS[align] }),
    },
  };
}
