import { useCallback, useMemo, useRef, useState } from 'react';
import { findBundled } from '../../tariffs/bundled';
import type { PaneHost } from '../host/host';
import { useSheetWatch } from '../workbook/use-sheet-watch';
import { bundledChoice, type Choice, resolveChoice, type TariffSource } from './choice';
import { defaultTariff, tariffsByDate, today } from './defaults';
import { nameOwnTariff, type OwnTable, sameCorner } from './own-tariffs';
import { reprice, type SheetTariff } from './sheet-tariffs';
import { NO_STOCK, openingTariff, type Stock, takeStock } from './stock';
import { choiceWords } from './words';

const LAST_TARIFF = 'tariff';

export interface ChoiceState {
  readonly choice: Choice;
  readonly tariffs: readonly Choice[];
  readonly stock: Stock;
  pick(source: TariffSource): Promise<Choice>;
  addOwnTariff(table: OwnTable): Promise<Choice>;
  /** Looks at the workbook now, without waiting for the user to move. */
  refresh(): Promise<Stock>;
  store(cells: readonly SheetTariff[], source: TariffSource): Promise<Stock>;
}

const resolved = (source: TariffSource): Choice => resolveChoice(source, defaultTariff(today()));

/** An unchanged value stays the same object, so that screens do not calculate again at each move in the sheet. */
function unlessSame<Value>(known: Value, next: Value): Value {
  return JSON.stringify(known) === JSON.stringify(next) ? known : next;
}

function currentChoice(picked: TariffSource, own: readonly Choice[]): Choice {
  const { table } = picked;
  if (!table) return resolved(picked);
  const found = own.find((each) =>
    picked.name ? each.name === picked.name : each.table && sameCorner(each.table, table),
  );
  return found ?? { ...resolved({ ...picked, input: '' }), problem: choiceWords.gone };
}

/** The tariff for new work. It starts as the workbook's, or else as the last one used on this computer. */
export function useChoice({ workbook, preferences, language }: PaneHost): ChoiceState {
  const [picked, setPicked] = useState<TariffSource>(() =>
    bundledChoice(findBundled(preferences.get(LAST_TARIFF) ?? '') ?? defaultTariff(today())),
  );
  const [stock, setStock] = useState(NO_STOCK);
  const known = useRef(NO_STOCK);
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  // Reading the names halfway through a change would undo it.
  const lookAfter = useCallback(
    (change?: () => Promise<void>): Promise<Stock> => {
      const work = async (): Promise<Stock> => {
        await change?.();
        const earlier = known.current;
        const found = await takeStock(workbook, earlier);
        const opening = earlier === NO_STOCK && (await openingTariff(workbook, found));
        if (opening && !resolved(opening).problem) setPicked(opening);
        known.current = unlessSame(earlier, { ...found, own: unlessSame(earlier.own, found.own) });
        setStock(known.current);
        return known.current;
      };
      return (queue.current = queue.current.then(work, work));
    },
    [workbook],
  );
  useSheetWatch(
    workbook,
    useCallback(async () => void (await lookAfter()), [lookAfter]),
  );

  const ownTariffs = useMemo(() => stock.own.map(resolved), [stock.own]);
  const tariffs = useMemo(() => [...ownTariffs, ...tariffsByDate().map(bundledChoice)], [ownTariffs]);
  const choice = useMemo(() => ({ ...currentChoice(picked, ownTariffs), ownTariffs }), [picked, ownTariffs]);

  async function addOwnTariff(table: OwnTable): Promise<Choice> {
    let name = '';
    const { own } = await lookAfter(async () => void (name = await nameOwnTariff(workbook, table)));
    return currentChoice({ input: '', name, table: { rows: 1, columns: 1, ...table } }, own.map(resolved));
  }

  async function pick(source: TariffSource): Promise<Choice> {
    const next = source.table && !source.name ? await addOwnTariff(source.table) : resolved(source);
    if (!next.table) preferences.set(LAST_TARIFF, String(next.input));
    setPicked(next);
    return next;
  }

  const store: ChoiceState['store'] = (cells, source) =>
    lookAfter(async () => {
      for (const cell of cells) await reprice(workbook, cell, source, language);
    });

  return { choice, tariffs, stock, pick, addOwnTariff, refresh: () => lookAfter(), store };
}
