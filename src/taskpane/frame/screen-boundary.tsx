import { Button } from '@fluentui/react-components';
import { Component, type ReactNode } from 'react';
import type { Language } from '../../engine/basics/text';
import { Stack } from '../controls/layout';
import { Message } from '../controls/message';
import { describeFailure } from '../controls/use-task';
import { frameWords } from '../words/common';

interface State {
  readonly failure?: unknown;
}

/** Keeps a fault in one screen from blanking the whole pane. */
export class ScreenBoundary extends Component<{ language: Language; shown: boolean; children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(failure: unknown): State {
    return { failure };
  }

  override render(): ReactNode {
    const { language, shown, children } = this.props;
    if (this.state.failure === undefined) return children;
    if (!shown) return null;
    return (
      <Stack>
        <Message intent="error">{describeFailure(this.state.failure)[language]}</Message>
        <Button onClick={() => this.setState({ failure: undefined })}>{frameWords.tryAgain[language]}</Button>
      </Stack>
    );
  }
}
