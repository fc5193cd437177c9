import { type BrandVariants, createDarkTheme, createLightTheme, type Theme } from '@fluentui/react-components';

/** Shades around Excel's green, which is 80. */
const GREEN: BrandVariants = {
  10: '#03160b',
  20: '#052512',
  30: '#07361b',
  40: '#094624',
  50: '#0a5229',
  60: '#0c5c34',
  70: '#0e6b39',
  80: '#107c41',
  90: '#2a9458',
  100: '#55b87f',
  110: '#6fc694',
  120: '#8bd3a9',
  130: '#a8dfbe',
  140: '#c2e9d2',
  150: '#d7f0e1',
  160: '#ebf7f0',
};

export const THEMES: Readonly<Record<'light' | 'dark', Theme>> = {
  light: createLightTheme(GREEN),
  dark: createDarkTheme(GREEN),
};

/** For zones and components, in order. They are told apart in words too, and dark text is legible on each. */
const SERIES_COLOURS = [
  '#5fb98a',
  '#f2b04c',
  '#7fb2ee',
  '#ee8877',
  '#b79ce6',
  '#62c9cf',
  '#d9cf5c',
  '#e69ac4',
  '#b0b0b0',
  '#c9a27e',
  '#a5cf6b',
  '#8f9fe8',
];

export function seriesColour(index: number): string {
  return SERIES_COLOURS[index % SERIES_COLOURS.length]!;
}
