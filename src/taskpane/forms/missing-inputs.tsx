import { Link } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Period } from '../../engine/basics/day';
import type { TaryfaError } from '../../engine/basics/errors';
import { type Text, text } from '../../engine/basics/text';
import { AS_ON } from '../../engine/tariff/as-on';
import { today } from '../choice/defaults';
import { usePane } from '../context/pane-context';
import { Message } from '../controls/message';
import { dottedDate } from '../words/format';
import { inFormWords, isOutsideTariff } from './culprit';
import { type Form, optionQuestion, tariffOf } from './form';

const words = {
  outside: ({ from, to }: Period): Text => {
    const [first, last] = [from, to].map((day) => (Number.isFinite(day) ? dottedDate(day) : ''));
    const span = (since: string, until: string): string =>
      [first && `${since} ${first}`, last && `${until} ${last}`].filter(Boolean).join(' ');
    return text(
      `Ta taryfa obejmuje tylko dni ${span('od', 'do')}.`,
      `This tariff covers only the days ${span('from', 'up to')}.`,
    );
  },
  unknown: text(
    'Część stawek na ten okres nie jest znana. Wpisz je poniżej.',
    'Some rates for this period are not known. Enter them below.',
  ),
  several: text('Do obliczenia potrzebne są jeszcze poniższe dane.', 'The calculation also needs the figures below.'),
  asOn: (day: string): Text => text(`Policz według stawek z ${day}`, `Calculate at the rates of ${day}`),
  importIt: text('Wczytaj taryfę na ten okres', 'Import the tariff for this period'),
};

interface Props {
  readonly form: Form;
  readonly error: TaryfaError;
  onAsOn(day: string): void;
}

/** Says why the form asks for more, and offers the ways round dates that the tariff does not cover. */
export function MissingInputs({ form, error, onAsOn }: Props): ReactElement {
  const { say, go } = usePane();
  const { validity } = tariffOf(form);
  const outside = isOutsideTariff(error);
  const offersAsOn = error.instead === AS_ON && optionQuestion(form.declaration, AS_ON) !== undefined;
  const day = dottedDate(Number.isFinite(validity.to) ? validity.to : Math.max(today(), validity.from));

  function reason(): Text {
    if (outside) return words.outside(validity);
    if (offersAsOn) return words.unknown;
    return error.allNeeds.length > 1 ? words.several : inFormWords(error.text, form);
  }

  const way = (label: Text, take: () => void): ReactElement => (
    <div>
      <Link inline onClick={take}>
        {say(label)}
      </Link>
    </div>
  );
  return (
    <Message intent="warning">
      {say(reason())}
      {offersAsOn && way(words.asOn(day), () => onAsOn(day))}
      {outside && way(words.importIt, () => go('importTariff'))}
    </Message>
  );
}
