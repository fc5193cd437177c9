import { Button, Field, Input } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { verbatim } from '../../../engine/basics/text';
import { findDeclaration } from '../../../functions/call';
import { usePane } from '../../context/pane-context';
import { Section } from '../../controls/layout';
import { TariffField } from '../../controls/tariff-select';
import { type Form, questionsOf } from '../../forms/form';
import { QuestionField } from '../../forms/question-field';
import type { Answers, Review } from './review';
import { auditWords as words } from './words';

const PAGE = 10;

interface Props {
  readonly needs: Review['needs'];
  readonly answers: Answers;
  onAnswer(site: string, name: string, answer: string): void;
}

/** What the invoices do not give, asked once for each delivery point. A question stays once it is answered. */
export function PointQuestions({ needs, answers, onAnswer }: Props): ReactElement {
  const { choice, say } = usePane();
  const [most, setMost] = useState(PAGE);
  const namesAt = (site: string): string[] => [
    ...new Set([...Object.keys(answers.points.get(site) ?? {}), ...(needs.get(site) ?? [])]),
  ];
  const asked = [...new Set([...needs.keys(), ...answers.points.keys()])].sort();

  function questionsAt(site: string): ReactElement[] {
    const [names, given] = [namesAt(site), answers.points.get(site) ?? {}];
    const form: Form = {
      declaration: findDeclaration('RACHUNEK'),
      choice,
      answers: given,
      options: names,
      skipped: [],
    };
    const questions = questionsOf(form).filter(({ key }) => names.includes(key));
    return questions.map((question) => {
      const { key } = question;
      const answer = (typed: unknown): void => onAnswer(site, key, String(typed));
      if (key === 'taryfa')
        return (
          <TariffField
            key={key}
            label={words.pointTariff}
            blank={words.asAbove}
            value={given[key] ?? ''}
            onChange={answer}
          />
        );
      if (key !== 'grupa') return <QuestionField key={key} question={question} form={form} onAnswer={answer} />;
      return (
        <Field key={key} label={say(words.group)}>
          <Input autoComplete="off" value={given[key] ?? ''} onChange={(_, { value }) => answer(value)} />
        </Field>
      );
    });
  }

  return (
    <>
      {asked.slice(0, most).map((site) => (
        <Section key={site} title={site === '' ? words.noSite : verbatim(site)}>
          {questionsAt(site)}
        </Section>
      ))}
      {asked.length > most && (
        <Button onClick={() => setMost(most + PAGE)}>{say(words.morePoints(asked.length - most))}</Button>
      )}
    </>
  );
}
