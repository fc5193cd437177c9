import type { ReactElement } from 'react';
import { findGroup } from '../../../engine/tariff/groups';
import { findDeclaration } from '../../../functions/call';
import { ItemList } from '../../controls/item-list';
import { Note } from '../../controls/layout';
import { culpritOf } from '../../forms/culprit';
import type { Form } from '../../forms/form';
import { FormFields } from '../../forms/form-fields';
import { evaluate, rowsOf } from '../../forms/outcome';
import { useFormState } from '../../forms/use-form-state';
import { usePane } from '../../context/pane-context';
import { describeGroup } from '../../forms/describe';
import { openGroupWords } from './words';

export function OpenGroups(): ReactElement {
  const { choice, group, language, say, setGroup } = usePane();
  const state = useFormState({ answers: { napiecie: group.voltage ?? 'nN', cel: group.purpose }, added: [] });
  const form: Form = {
    declaration: findDeclaration('GRUPY'),
    choice,
    answers: state.answers,
    options: ['cel', 'zabezpieczenie'],
  };
  const { value, error } = evaluate(form, language);
  const groups = value === undefined ? [] : rowsOf(value).map(({ grupa }) => findGroup(choice.tariff, String(grupa)));
  const items = groups.map((open) => ({
    key: open.name,
    title: open.name,
    detail: describeGroup(open, language),
    current: open === group,
    onClick: () => setGroup(open.name),
  }));
  return (
    <>
      <FormFields form={form} state={state} error={error} hidden={['taryfa']} extensible={false} />
      {culpritOf(form, error)?.blank && <Note>{say(openGroupWords.incomplete)}</Note>}
      {items.length > 0 && <ItemList items={items} />}
    </>
  );
}
