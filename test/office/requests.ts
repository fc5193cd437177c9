// Runs the batches that Office.js sends to Excel against the imitation in model.ts.
import { ExcelError, Range, type Book } from './model';

interface Step {
  Id: number;
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}
interface ObjectPath extends Step {
  ObjectPathType: number;
  ParentObjectPathId: number;
}
interface Action extends Step {
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}
export interface Batch {
  Actions: Action[];
  ObjectPaths: Record<number, ObjectPath>;
}

type Target = Record<string, unknown>;

const PATH = { global: 1, new: 2, method: 3, property: 4, indexer: 5, reference: 6 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** What Office.js tells Excel of its own accord. */
const HOUSEKEEPING = /^(_KeepReference|_RemoveReference|NotifyActionHandlerReady|_SetOsfControlContainerReady.*)$/;

function member(target: Target, name: string) {
  const key = name.replace(/^./, (first) => first.toUpperCase());
  if (!(key in target)) throw new Error(`The imitation of Excel has no member ${key}`);
  return key;
}

function invoke(target: Target, name: string, given: unknown[]) {
  return (target[name in target ? name : member(target, name)] as (...all: unknown[]) => Target | null).apply(
    target,
    given,
  );
}

function query(target: Target, names: string[]): Target {
  if (Array.isArray(target.items))
    return { _Items: target.items.map((item) => query(item, 'Id' in item ? ['id', ...names] : names)) };
  return Object.fromEntries(names.map((name) => [member(target, name), target[member(target, name)]]));
}

/** @param created What `new` gives: Office.js makes the object that takes the functions' results this way. */
export function batchRunner(book: Book, created: object) {
  const kept: Range[] = [];

  return ({ Actions, ObjectPaths }: Batch) => {
    const resolved = new Map<number, Target | null>();
    const argumentsOf = ({
      ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: ids = [] } = {},
    }: Step): unknown[] =>
      Arguments.map((given, index) => (typeof ids[index] === 'number' && ids[index] ? objectAt(ids[index]) : given));

    function follow(path: ObjectPath) {
      if (path.ObjectPathType === PATH.global) return book;
      if (path.ObjectPathType === PATH.new) return created;
      if (path.ObjectPathType === PATH.reference) return kept[Number(path.Name)];
      const parent = objectAt(path.ParentObjectPathId);
      if (!parent) throw new ExcelError('GeneralException');
      if (path.ObjectPathType === PATH.property) return parent[member(parent, path.Name)];
      return invoke(parent, path.ObjectPathType === PATH.indexer ? 'item' : path.Name, argumentsOf(path));
    }

    function objectAt(id: number): Target | null {
      if (!resolved.has(id)) resolved.set(id, follow(ObjectPaths[id]!) as Target | null);
      return resolved.get(id)!;
    }

    function perform(action: Action) {
      if (action.ActionType === ACTION.trace || HOUSEKEEPING.test(action.Name)) return null;
      const target = objectAt(action.ObjectPathId);
      if (target !== created && action.ActionType !== ACTION.instantiate) book.calls++;
      if (book.isEditing && target !== created) throw new ExcelError('InvalidOperationInCellEditMode');
      if (!target) return null;
      if (action.ActionType === ACTION.instantiate) {
        return target instanceof Range ? { _ReferenceId: String(kept.push(target) - 1) } : { Id: target.Id };
      }
      if (action.ActionType === ACTION.query) return query(target, action.QueryInfo?.Select ?? []);
      if (action.ActionType === ACTION.method) return invoke(target, action.Name, argumentsOf(action)) ?? null;
      if (action.ActionType !== ACTION.set) throw new Error(`Unknown action ${JSON.stringify(action)}`);
      target[member(target, action.Name)] = argumentsOf(action)[0];
      return null;
    }

    try {
      const TraceIds = Actions.filter(({ ActionType }) => ActionType === ACTION.trace).map(({ Id }) => Id);
      return { Results: Actions.map((action) => ({ ActionId: action.Id, Value: perform(action) })), TraceIds };
    } catch (error) {
      return { Error: { Code: error instanceof ExcelError ? error.code : 'GeneralException', Message: String(error) } };
    }
  };
}
