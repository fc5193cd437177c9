import type { HighlightName, StyleName } from './workbook';

export interface Style {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
}

export const STYLES: Readonly<Record<StyleName, Style>> = {
  title: { bold: true, size: 14, color: '#0C5C34' },
  section: { bold: true, size: 12, color: '#0C5C34' },
  header: { bold: true, color: '#FFFFFF', fill: '#107C41' },
  input: { color: '#1F3F8F', fill: '#FFF8DC' },
  total: { bold: true, color: '#000000', fill: '#E3F2E9' },
  answer: { bold: true, size: 16, color: '#0C5C34', fill: '#E3F2E9' },
  doubtful: { color: '#7A3E00', fill: '#FFDDB0' },
  note: { italic: true, color: '#616161' },
};

export const HIGHLIGHTS: Readonly<Record<HighlightName, { readonly color: string; readonly fill: string }>> = {
  bad: { color: '#9C0006', fill: '#FFD9DC' },
  doubtful: { color: '#7A3E00', fill: '#FFDDB0' },
  good: { color: '#0C5C34', fill: '#D5EFDD' },
};
