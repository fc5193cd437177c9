import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type IFunctionInfo,
} from '@univerjs/preset-sheets-core';
import type { Cell } from '../../engine/basics/cell';
import type { Handler } from '../../functions/excel';
import type { FunctionMetadata, ParameterMetadata } from '../../functions/metadata';
import { NAMESPACE } from '../../functions/site';
import { reference } from '../../taskpane/workbook/address';

const fullName = ({ name }: FunctionMetadata): string => `${NAMESPACE}.${name}`;

type Passed = Cell | { readonly code: unknown };

/** As in Excel, an error cell arrives as an object with its code. */
function toCell(value: BaseValueObject | null | undefined | void): Passed {
  if (value?.isError()) return { code: value.getValue() };
  return !value || value.isNull() ? null : value.getValue();
}

function toArgument(parameter: ParameterMetadata, given: BaseValueObject | undefined): Passed | Passed[][] {
  if (!given || given.isNull()) return null;
  const values = given instanceof ArrayValueObject ? given.getArrayValue() : [[given]];
  const rows = Array.from(values, (row) => Array.from(row ?? [], toCell));
  if (parameter.dimensionality === 'matrix') return rows;
  if (rows.length > 1 || (rows[0]?.length ?? 0) > 1) throw { code: ErrorType.VALUE };
  return rows[0]?.[0] ?? null;
}

/** Built by type, since the grid's own conversion would turn a code such as `2026-07` into a date. */
function toValue(cell: unknown): BaseValueObject {
  if (typeof cell === 'number') return NumberValueObject.create(cell);
  if (typeof cell === 'string') return StringValueObject.create(cell);
  if (typeof cell === 'boolean') return BooleanValueObject.create(cell);
  return ErrorValueObject.create((cell as { code?: ErrorType }).code ?? ErrorType.VALUE);
}

function toResult(result: unknown): BaseValueObject {
  if (!Array.isArray(result)) return toValue(result);
  const rows = (result as unknown[][]).map((row) => row.map(toValue));
  const size = { rowCount: rows.length, columnCount: rows[0]?.length ?? 0 };
  return ArrayValueObject.create({ calculateValueList: rows, ...size, unitId: '', sheetId: '', row: -1, column: -1 });
}

/** Calls a function of functions.js the way its entry in functions.json tells Excel to. */
export class GridFunction extends BaseFunction {
  override needsSheetsInfo = true;

  constructor(
    private readonly metadata: FunctionMetadata,
    private readonly handler: Handler,
  ) {
    super(fullName(metadata));
  }

  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const { parameters } = this.metadata;
    if (given.length > parameters.length) return ErrorValueObject.create(ErrorType.VALUE);
    const sheet = this.getSheetsInfo().sheetNameMap[this.subUnitId ?? ''] ?? '';
    const invocation = { address: reference({ sheet, row: this.row, column: this.column }) };
    try {
      return toResult(this.handler(...parameters.map((parameter, at) => toArgument(parameter, given[at])), invocation));
    } catch (error) {
      return toValue(error);
    }
  }
}

/** What the grid's autocomplete shows. */
export function describeFunction(metadata: FunctionMetadata): IFunctionInfo {
  return {
    functionName: fullName(metadata),
    functionType: FunctionType.User,
    description: metadata.description,
    abstract: metadata.description,
    functionParameter: metadata.parameters.map(({ name, description, optional }) => ({
      name,
      detail: description,
      example: name,
      require: optional ? 0 : 1,
      repeat: 0,
    })),
  };
}
