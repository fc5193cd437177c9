import { FluentProvider } from '@fluentui/react-components';
import { createRoot } from 'react-dom/client';
import { App } from './frame/app';
import { THEMES } from './controls/themes';
import type { PaneHost } from './host/host';

export function mountPane(container: HTMLElement, host: PaneHost): void {
  // The colour scheme reaches what the browser draws itself: scroll bars, lists and the calendar.
  container.style.colorScheme = host.theme;
  createRoot(container).render(
    <FluentProvider
      theme={THEMES[host.theme]}
      style={{ height: '100%' }}
      lang={host.language}
      applyStylesToPortals={false}
    >
      <App host={host} />
    </FluentProvider>,
  );
}
