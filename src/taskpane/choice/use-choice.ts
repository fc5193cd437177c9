import { useCallback, useRef, useState } from 'react';
import { findBundled } from '../../tariffs/bundled';
import { useSheetWatch } from '../workbook/use-sheet-watch';
import type { PaneHost } from '../host/host';
import { bundledChoice, type Choice, resolveChoice, type TariffSource } from './choice';
import { defaultTariff, today } from './defaults';
import { storeChoice, syncChoice } from './stored-choice';

const LAST_TARIFF = 'tariff';

export interface ChoiceState {
  readonly choice: Choice;
  /** Says whether there are formulas to follow it. */
  store(source: TariffSource): Promise<boolean>;
}

const fingerprint = ({ input, table }: TariffSource): string => JSON.stringify([input, table]);

/** The workbook's tariff, kept in step with the sheet. Until the workbook names one, the last one used here. */
export function useChoice({ workbook, preferences, language }: PaneHost): ChoiceState {
  const [choice, setChoice] = useState(() =>
    bundledChoice(findBundled(preferences.get(LAST_TARIFF) ?? '') ?? defaultTariff(today())),
  );
  const queue = useRef<Promise<unknown>>(Promise.resolve());

  // Reading the names halfway through a change would undo it.
  const inTurn = useCallback(<Value>(work: () => Promise<Value>): Promise<Value> => {
    const done = queue.current.then(work, work);
    queue.current = done;
    return done;
  }, []);

  const adopt = useCallback((source: TariffSource | undefined): void => {
    setChoice((known) => {
      if (!source) return known.table || known.problem ? bundledChoice(defaultTariff(today())) : known;
      return fingerprint(source) === fingerprint(known) ? known : resolveChoice(source, known.tariff);
    });
  }, []);

  useSheetWatch(
    workbook,
    useCallback(() => inTurn(async () => adopt(await syncChoice(workbook))), [workbook, inTurn, adopt]),
  );

  const store = (source: TariffSource): Promise<boolean> =>
    inTurn(async () => {
      const followed = await storeChoice(workbook, source, language);
      if (typeof source.input === 'string') preferences.set(LAST_TARIFF, source.input);
      adopt(source);
      return followed;
    });

  return { choice, store };
}
