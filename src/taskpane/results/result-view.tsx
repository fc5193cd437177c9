import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { TaryfaError } from '../../engine/basics/errors';
import type { Language } from '../../engine/basics/text';
import { COLUMNS } from '../../engine/tariff/vocabulary';
import { labelled, type Labels } from '../../functions/labels';
import type { Result, ResultCell } from '../../functions/output';
import { type Figure, FigureList } from '../controls/figure-list';
import { Note, Section } from '../controls/layout';
import { usePane } from '../context/pane-context';
import { columnLook, MONEY, PERCENT } from '../layouts/formats';
import { formWords } from '../forms/words/form';
import { dottedDate, figure, zloty } from '../words/format';
import { codeLabel } from '../forms/labels';
import { isBill, isTotal, rowsOf, type Table, tableOf, type TableRow } from '../forms/outcome';

const MOST_ROWS = 60;

const useStyles = makeStyles({
  scroller: { overflowX: 'auto' },
  table: {
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    overflowWrap: 'normal',
    '& th, & td': {
      padding: '3px 10px 3px 0',
      textAlign: 'start',
      verticalAlign: 'top',
      whiteSpace: 'nowrap',
      borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    },
    '& td[data-number="true"]': { textAlign: 'end' },
    '& td[data-long="true"]': { whiteSpace: 'normal', minWidth: '200px' },
  },
});

export function cellText(cell: ResultCell | undefined, language: Language, column?: ResultCell): string {
  if (cell instanceof TaryfaError) return cell.code;
  if (typeof cell !== 'number') return cell ?? '';
  const { format } = columnLook(column);
  if (format === PERCENT) return `${figure(cell * 100, 0, 2)[language]}%`;
  return (format === MONEY ? zloty(cell) : figure(cell))[language];
}

function lineOf(row: TableRow, dated: boolean, language: Language): Figure {
  const shown = (name: string): string => cellText(row[name], language, name);
  const zone = row.strefa && row.strefa !== 'calodobowa' ? `, ${codeLabel(shown('strefa'))[language]}` : '';
  const rate = typeof row.stawka === 'number' ? `${figure(row.stawka, 2)[language]}\u00a0zł` : '';
  const product = row.ilosc !== '' && rate && `${shown('ilosc')} ${shown('jednostka')} × ${rate}`;
  const days = dated && row.od && `${dottedDate(shown('od'))} – ${dottedDate(shown('do'))}`;
  const clause = row.podstawa && formWords.clause(shown('podstawa'))[language];
  const basis = row.kod === 'vat' ? [cellText(row.stawka, language, 'zmiana')] : [product, days, clause];
  return {
    label: shown('pozycja') + zone,
    value: shown('kwota'),
    details: [basis.filter(Boolean).join(' · '), shown('uwagi')],
    strong: isTotal(row) && row.kod !== 'vat',
  };
}

function BillLines({ result }: { result: Result }): ReactElement {
  const { language, say } = usePane();
  const rows = rowsOf(result);
  const dated = new Set(rows.filter(({ od }) => od).map((row) => `${row.od} ${row.do}`)).size > 1;
  return <FigureList label={say(formWords.lines)} figures={rows.map((row) => lineOf(row, dated, language))} />;
}

function PlainTable({ table, labels }: { table: Table; labels?: Labels }): ReactElement {
  const { language, say } = usePane();
  const styles = useStyles();
  const [first = []] = table;
  const hasHeader = first.length > 1 && first.every((name) => typeof name === 'string');
  const codes = hasHeader ? first.filter((name) => labels?.[String(name)] !== null) : [];
  const shown = table.slice(0, MOST_ROWS + Number(hasHeader)).map((row) => [...row]);
  const rows = hasHeader && labels && first[0] !== COLUMNS[0] ? labelled(shown, labels, language) : shown;
  const header = hasHeader ? rows.shift() : undefined;
  const more = table.length - Number(hasHeader) - MOST_ROWS;
  return (
    <>
      <div className={styles.scroller} tabIndex={0} role="group" aria-label={say(formWords.result)}>
        <table className={styles.table}>
          {header && (
            <thead>
              <tr>
                {header.map((name, column) => (
                  <th key={column}>{String(name)}</th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {row.map((cell, column) => (
                  <td key={column} data-number={typeof cell === 'number'} data-long={String(cell).length > 36}>
                    {cellText(cell, language, codes[column])}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more > 0 && <Note>{say(formWords.moreRows(more))}</Note>}
    </>
  );
}

/** The lines of a bill, or any other table. A single value is shown in the bar below. */
export function ResultView({ result, labels }: { result: Result; labels?: Labels }): ReactElement | null {
  const table = tableOf(result);
  if (table.flat().length === 1) return null;
  return (
    <Section title={isBill(result) ? formWords.lines : formWords.result}>
      {isBill(result) ? <BillLines result={result} /> : <PlainTable table={table} labels={labels} />}
    </Section>
  );
}
