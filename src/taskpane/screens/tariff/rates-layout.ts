import { findDeclaration } from '../../../functions/call';
import { callFormula, type Layout, type Place, SheetBuilder } from '../../layouts/sheet-builder';
import { rateWords as words } from './words';

const WIDTHS = [62, 14, ...Array<number>(16).fill(12)];

/** The rates of some groups as a tariff prints them, in one live formula. */
export function ratesLayout(place: Place, groups: string): Layout {
  const declaration = findDeclaration('TABELA_STAWEK');
  const sheet = new SheetBuilder(place, WIDTHS);
  sheet.title(words.sheetTitle);
  const taryfa = sheet.chosenTariff();
  const grupy = sheet.input(words.groups, { value: groups }, words.allGroups);
  sheet.add();
  sheet.add({ formula: `=${callFormula(declaration, { taryfa, grupy })}` });
  return sheet.layout();
}
