import type { Theme } from '../host/host';

/** Dark when the given `#RRGGBB` background is; without one, as the system prefers. */
export function themeOf(background?: string): Theme {
  const channels = background?.match(/[\da-f]{2}/gi)?.slice(-3);
  if (channels?.length !== 3) return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128 ? 'dark' : 'light';
}
