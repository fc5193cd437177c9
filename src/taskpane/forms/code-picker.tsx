import type { ReactElement } from 'react';
import { priceList } from '../../engine/chapters/fee-parts';
import { listRows } from '../../engine/tariff/lookup';
import type { Tariff } from '../../engine/tariff/model';
import { findBundled } from '../../tariffs/bundled';
import { tariffKey, tariffName } from '../choice/choice';
import { PickMenu } from '../controls/pick-menu';
import { usePane } from '../context/pane-context';
import { formWords } from './words/form';
import { tariffOf, typedText } from './form';
import { attempt } from './outcome';
import type { QuestionProps } from './question-control';

function itemsFor(key: string, tariff: Tariff): readonly { code: string; label: string }[] {
  if (key === 'kody') return attempt(() => priceList(tariff)).value ?? [];
  if (key === 'punkt') return listRows(tariff, 'bonifikata');
  return key === 'element' || key === 'rozbudowa' ? listRows(tariff, key) : [];
}

/** For the fields that take codes of the tariff's own lists, which nobody knows by heart. */
export function CodePicker({ question: { key, field }, form, onAnswer }: QuestionProps): ReactElement {
  const { say, tariffs } = usePane();
  if (field.type.kind === 'tariffs') {
    // One range holds either ids or a single own tariff.
    const isBundled = (each: string): boolean => findBundled(each) !== undefined;
    const listed = typedText(form.answers[key])
      .split(/\s*[,;]\s*/)
      .filter(isBundled);
    return (
      <PickMenu
        label={say(formWords.pickTariff)}
        items={tariffs.map((each) => [tariffKey(each), say(tariffName(each))])}
        onPick={(picked) => onAnswer(isBundled(picked) ? [...new Set([...listed, picked])].join('; ') : picked)}
      />
    );
  }
  const labelled = itemsFor(key, tariffOf(form)).map(({ code, label }): [string, string] => [code, `${code} ${label}`]);
  function pick(code: string): void {
    const earlier = key === 'punkt' ? '' : typedText(form.answers[key]);
    onAnswer([earlier, field.keyOf ? `${code}=1` : code].filter(Boolean).join('; '));
  }
  return <PickMenu label={say(formWords.pickCode)} items={[...new Map(labelled)]} onPick={pick} />;
}
