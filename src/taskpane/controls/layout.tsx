import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { ArrowLeft20Regular } from '@fluentui/react-icons';
import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import type { Text } from '../../engine/basics/text';
import { usePane } from '../context/pane-context';
import { frameWords } from '../words/common';

const useStyles = makeStyles({
  page: { display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0 },
  // Positioned, so that what is hidden for screen readers scrolls with the rest.
  body: { position: 'relative', flex: 1, overflowY: 'auto', padding: '12px 12px 20px', overflowWrap: 'anywhere' },
  stack: { display: 'flex', flexDirection: 'column', gap: '12px', minWidth: 0 },
  section: { display: 'flex', flexDirection: 'column', gap: '8px', marginTop: '8px', minWidth: 0 },
  pair: { display: 'grid', gridTemplateColumns: 'repeat(2, minmax(0, 1fr))', gap: '8px', alignItems: 'start' },
  heading: { display: 'flex', alignItems: 'center', gap: '4px' },
  title: { ...typographyStyles.subtitle2, margin: 0, outline: 'none' },
  subtitle: { ...typographyStyles.body1Strong, margin: 0 },
  note: {
    ...typographyStyles.caption1,
    margin: 0,
    color: tokens.colorNeutralForeground3,
    '& > button': { fontSize: 'inherit' },
  },
});

interface Parent {
  readonly children?: ReactNode;
}

export function Stack({ children }: Parent): ReactElement {
  return <div className={useStyles().stack}>{children}</div>;
}

export function Pair({ children }: Parent): ReactElement {
  return <div className={useStyles().pair}>{children}</div>;
}

export function Note({ children }: Parent): ReactElement {
  return <p className={useStyles().note}>{children}</p>;
}

export function Section({ title, children }: Parent & { title: Text }): ReactElement {
  const { say } = usePane();
  const styles = useStyles();
  return (
    <section className={styles.section}>
      <h2 className={styles.subtitle}>{say(title)}</h2>
      {children}
    </section>
  );
}

export interface PageProps extends Parent {
  readonly title: Text;
  readonly lead?: Text;
  readonly onBack?: () => void;
  readonly backLabel?: Text;
  /** For a page that replaces the control that opened it. */
  readonly focusTitle?: boolean;
  /** Stays in sight while the rest scrolls. */
  readonly footer?: ReactNode;
}

export function Page({
  title,
  lead,
  onBack,
  backLabel = frameWords.back,
  focusTitle,
  footer,
  children,
}: PageProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (focusTitle) heading.current?.focus();
  }, [focusTitle]);
  const { say } = usePane();
  const styles = useStyles();
  return (
    <div className={styles.page}>
      <div className={styles.body}>
        <Stack>
          <div>
            <div className={styles.heading}>
              {onBack && (
                <Button
                  appearance="subtle"
                  size="small"
                  icon={<ArrowLeft20Regular />}
                  aria-label={say(backLabel)}
                  title={say(backLabel)}
                  onClick={onBack}
                />
              )}
              <h1 ref={heading} className={styles.title} tabIndex={-1}>
                {say(title)}
              </h1>
            </div>
            {lead && <Note>{say(lead)}</Note>}
          </div>
          {children}
        </Stack>
      </div>
      {footer}
    </div>
  );
}
