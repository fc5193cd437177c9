/** A line over the bottom of the grid. With no message it is hidden. */
export function showNotice(message = '', kind: 'problem' | 'news' = 'problem'): void {
  const notice = document.getElementById('notice') as HTMLElement;
  notice.textContent = message;
  notice.className = kind;
  notice.onclick = (): void => showNotice();
}
