// What a piece of text looks like. The layout needs no more; what it means is for engine/printed to say.

export const DOUBT = ' (?)';

const MARK = '[⁰¹²³⁴-⁹⁽⁾*]';
const FIGURE = new RegExp(`^\\d[\\d .]*[,.]\\d+(${MARK}|\\))*$`);
const MARKED = new RegExp(`\\d ?${MARK}`);
const CLAUSE = /^\d+\.\d+\./;
const GROUP = new RegExp(`^([ABCGN] ?\\d{1,2}[a-zA-Z]{0,8}|R)(${MARK}|[,;])*$`);

export const isFigure = (text: string): boolean => FIGURE.test(text) && !CLAUSE.test(text.replace(/^.*,.*$/, ''));
export const isNoRate = (text: string): boolean => /^([xX×]|[-–—−]+)$/.test(text);
export const isGroup = (text: string): boolean => GROUP.test(text);
export const isUnit = (text: string): boolean => /^(w )?[[(]?(z[łlt]|PLN|gr) ?\/\S*( ?\/ ?\S+)*$/i.test(text);
export const hasMark = (text: string): boolean => MARKED.test(text);
export const hasFigure = (text: string): boolean => /\d,\d|(^| )\d+\.\d{2,}($|[^.\d])/.test(text);

/** Figures or signs of no rate, with nothing beside them but their unit. */
export function isValue(text: string): boolean {
  const bare = text.replace(/[[(]?z[łl](\/\S+)?|\(\?\)/g, '').trim();
  return isNoRate(bare) || (/^\(?\d/.test(bare) && !/\p{L}{2}|\d\.$/u.test(bare));
}

export const startsItem = (text: string): boolean =>
  /^([-–—−•·▪\uf000-\uf0ff] ?\S|[a-z]\) |\d{1,2}[.)] |\d+(\.\d+)+\.? \p{Lu})/u.test(text);

export const startsFootnote = (text: string): boolean => /^([⁰¹²³⁴-⁹⁽*]|\(?\d\)|\d ?[-–] |\d [Ss]tawk)/.test(text);

/** One line cannot end, or the next cannot begin, with these words. */
export function readsOn(line: string, next: string): boolean {
  return (
    /([,/-]|(^| )(w|z|i|o|dla|do|od|na|za|oraz|stawk[ai]|op[łl]at[ay]|sk[łl]adnik|szczycie|strefie))$/i.test(line) ||
    /^([[(]|(w )?z[łl]\b|(w )?zł|sieciow|op[łl]aty|doby)/i.test(next) ||
    /^(stawki|STAWKI SIEC)/.test(next)
  );
}
