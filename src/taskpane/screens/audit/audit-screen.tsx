import { Checkbox } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Text } from '../../../engine/basics/text';
import { today } from '../../choice/defaults';
import { Page } from '../../controls/layout';
import { Steps } from '../../controls/steps';
import { TariffBar } from '../../controls/tariff-bar';
import { TaskButton } from '../../controls/task-button';
import { GroupField } from '../../forms/group-field';
import { usePane } from '../../context/pane-context';
import { AUDIT_ROWS, auditLayout } from '../../layouts/audit';
import { insertOnNewSheet } from '../../layouts/insert';
import { screenWords } from '../../words/common';
import { auditWords } from '../../words/ready-sheets';
import { sampleBill } from '../bill/sample';
import { sampleInvoices } from '../sheets/sample-invoices';

export function AuditScreen(): ReactElement {
  const pane = usePane();
  const { choice, group, say, go } = pane;
  const [withLines, setWithLines] = useState(false);

  async function create(): Promise<Text> {
    const invoices = sampleInvoices(sampleBill(choice, group.name, today()));
    const sheet = await insertOnNewSheet(pane, {
      name: screenWords.audit,
      layout: (place) => auditLayout(place, invoices, withLines),
    });
    return auditWords.done(sheet, AUDIT_ROWS);
  }

  return (
    <Page title={screenWords.audit} lead={auditWords.lead} onBack={() => go('more')}>
      <Steps steps={auditWords.steps} />
      <TariffBar />
      <GroupField />
      <Checkbox
        label={say(auditWords.lineColumns)}
        checked={withLines}
        onChange={(_, { checked }) => setWithLines(checked === true)}
      />
      <TaskButton primary label={auditWords.create} work={create} />
    </Page>
  );
}
