import { useRef, useState } from 'react';
import { TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { frameWords } from '../words/common';
import type { Progress } from '../workbook/workbook';

/** May give the words that announce its success. */
export type Work = (onProgress: Progress) => Promise<Text | undefined | void>;

export interface Task {
  readonly busy: boolean;
  /** From 0 to 1, where the work tells it. */
  readonly share: number | undefined;
  /** Does nothing while earlier work is running. */
  run(work: Work): void;
}

export function describeFailure(failure: unknown): Text {
  if (failure instanceof TaryfaError) return failure.text;
  return frameWords.unexpected(failure instanceof Error ? failure.message : String(failure));
}

export function useTask(): Task {
  const { notify } = usePane();
  const [state, setState] = useState<{ share?: number }>();
  const running = useRef(false);

  async function perform(work: Work): Promise<void> {
    running.current = true;
    setState({});
    notify(undefined);
    try {
      const done = await work((share) => setState({ share }));
      if (done) notify({ intent: 'success', text: done });
    } catch (failure) {
      notify({ intent: 'error', text: describeFailure(failure) });
    } finally {
      running.current = false;
      setState(undefined);
    }
  }

  return { busy: state !== undefined, share: state?.share, run: (work) => void (running.current || perform(work)) };
}
