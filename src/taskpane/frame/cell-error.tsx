import { Link } from '@fluentui/react-components';
import { type ReactElement, useCallback, useRef, useState } from 'react';
import { Message } from '../controls/message';
import { useSheetWatch } from '../workbook/use-sheet-watch';
import { explainCell, type Explanation } from '../formulas/explain';
import { cellErrorWords } from '../formulas/words';
import { toArea } from '../workbook/address';
import { usePane } from '../context/pane-context';

/** The whole message of the error in the selected cell, which Excel shortens or hides. */
export function CellError(): ReactElement | null {
  const { workbook, say, go } = usePane();
  const [explanation, setExplanation] = useState<Explanation>();
  const latest = useRef(0);

  const look = useCallback(async () => {
    const turn = ++latest.current;
    let { cell } = await workbook.selection();
    if (cell.formula) {
      await workbook.calculated(toArea(cell));
      ({ cell } = await workbook.selection());
    }
    const found = await explainCell(workbook, cell);
    if (turn === latest.current) setExplanation(found);
  }, [workbook]);
  useSheetWatch(workbook, look);

  if (!explanation) return null;
  return (
    <Message
      intent="warning"
      title={cellErrorWords.title(explanation.cell)}
      onClose={() => setExplanation(undefined)}
      edge
    >
      {say(explanation.message)}{' '}
      {explanation.repairable && (
        <Link inline onClick={() => go('handover')}>
          {say(cellErrorWords.repair)}
        </Link>
      )}
    </Message>
  );
}
