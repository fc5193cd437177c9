import type { StyleName } from './workbook';

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
}

export const STYLES: Readonly<Record<StyleName, Style>> = {
  title: { bold: true, size: 14, color: '#0C5C34' },
  header: { bold: true, color: '#FFFFFF', fill: '#107C41' },
  input: { color: '#1F3F8F', fill: '#FFF8DC' },
  total: { bold: true, color: '#000000', fill: '#E3F2E9' },
  note: { italic: true, color: '#616161' },
};
