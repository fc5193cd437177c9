import type { Decimal } from '../basics/decimal';
import { type Text, text } from '../basics/text';

const grosze = (amount: Decimal): string => amount.toFixed(2).replace('.', ',');

export const auditMessages = {
  lineDiffers: (code: string, invoiced: Decimal, due: Decimal): Text => {
    const gap = `${invoiced.gt(due) ? '+' : ''}${grosze(invoiced.minus(due))}`;
    return text(
      `${code}: na fakturze ${grosze(invoiced)}, według taryfy ${grosze(due)} (${gap}).`,
      `${code}: invoiced ${grosze(invoiced)}, due ${grosze(due)} (${gap}).`,
    );
  },
};
