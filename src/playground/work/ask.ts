import type { Language } from '../../engine/basics/text';
import { workWords as words } from './words';

const REPLIES = ['saveFirst', 'drop', 'cancel'] as const;

type Reply = (typeof REPLIES)[number];

/** Asks what is to become of the present work. */
export function askBeforeReplacing(language: Language): Promise<Reply> {
  const dialog = document.createElement('dialog');
  const title = Object.assign(document.createElement('h2'), { textContent: words.replaceTitle[language] });
  const body = Object.assign(document.createElement('p'), { textContent: words.replace[language] });
  const buttons = REPLIES.map((reply) =>
    Object.assign(document.createElement('button'), {
      textContent: words[reply][language],
      onclick: () => dialog.close(reply),
    }),
  );
  dialog.ariaLabel = title.textContent;
  dialog.append(title, body, ...buttons);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = (): void => {
      dialog.remove();
      resolve((dialog.returnValue || 'cancel') as Reply);
    };
  });
}
