import {
  ArrowSwap20Regular,
  ArrowTrendingLines20Regular,
  BookOpen20Regular,
  Calculator20Regular,
  DataBarVertical20Regular,
  DocumentArrowUp20Regular,
  DocumentSearch20Regular,
  Flash20Regular,
  MathFormula20Regular,
  Receipt20Regular,
  Share20Regular,
  Stethoscope20Regular,
  TableEdit20Regular,
  Wallet20Regular,
} from '@fluentui/react-icons';
import type { ReactElement } from 'react';
import { type Text, text } from '../../../engine/basics/text';
import type { Choice } from '../../choice/choice';
import type { Screen } from '../../context/pane-context';
import { screenWords } from '../../words/common';

export interface Entry {
  readonly screen: Screen;
  readonly icon: ReactElement;
  readonly title: Text;
  readonly detail: Text;
  /** Other words that people search for it by. */
  readonly keywords: string;
}

export const JOB_ENTRIES: readonly Entry[] = [
  {
    screen: 'bill',
    icon: <Receipt20Regular />,
    title: text('Sprawdź fakturę', 'Check an invoice'),
    detail: text('Każda pozycja policzona co do grosza', 'Every line worked out to the grosz'),
    keywords: 'rachunek opłata dystrybucja sprzedawca akcyza bill excise seller',
  },
  {
    screen: 'audit',
    icon: <DocumentSearch20Regular />,
    title: text('Sprawdź wiele faktur', 'Check many invoices'),
    detail: text('Z KSeF albo z tabeli w arkuszu', 'From KSeF or from a table on a sheet'),
    keywords: 'audyt faktury xml nadpłata reklamacja portfel audit overcharge',
  },
  {
    screen: 'meter',
    icon: <DataBarVertical20Regular />,
    title: text('Przeanalizuj dane z licznika', 'Analyse a meter file'),
    detail: text('Najtańsza grupa i moc umowna', 'The cheapest group and contracted power'),
    keywords: 'profil zużycie oszczędności optymalizacja csv xlsx savings',
  },
  {
    screen: 'budget',
    icon: <Wallet20Regular />,
    title: text('Zaplanuj budżet', 'Plan a budget'),
    detail: text('Koszty miesiąc po miesiącu', 'The costs month by month'),
    keywords: 'prognoza przyszły rok rezerwa forecast',
  },
  {
    screen: 'importTariff',
    icon: <DocumentArrowUp20Regular />,
    title: text('Wczytaj taryfę', 'Import a tariff'),
    detail: text('Nowy rok lub inny operator, z pliku PDF', 'A new year or another operator, from its PDF'),
    keywords: 'import skan nowa cennik scan',
  },
  {
    screen: 'rates',
    icon: <Calculator20Regular />,
    title: text('Przygotuj taryfę', 'Prepare a tariff'),
    detail: text('Stawki z kosztów i przychód operatora', "Rates from costs, and the operator's revenue"),
    keywords: 'kalkulacja wniosek ure przychody regulowany osd',
  },
];

export const TOOL_ENTRIES: readonly Entry[] = [
  {
    screen: 'functions',
    icon: <MathFormula20Regular />,
    title: screenWords.functions,
    detail: text('Energia bierna, przyłączenie, bonifikaty', 'Reactive energy, connection, credits'),
    keywords: 'formuły formulas',
  },
  {
    screen: 'tariff',
    icon: <Flash20Regular />,
    title: text('Stawki i strefy', 'Rates and zones'),
    detail: text('Co mówi wybrana taryfa', 'What the chosen tariff says'),
    keywords: 'godziny grupy ceny hours groups',
  },
  {
    screen: 'ownTariff',
    icon: <TableEdit20Regular />,
    title: screenWords.ownTariff,
    detail: text('Wpisz stawki ręcznie i sprawdź je', 'Type the rates in and check them'),
    keywords: 'szablon template',
  },
  {
    screen: 'compare',
    icon: <ArrowSwap20Regular />,
    title: screenWords.compare,
    detail: text('Które stawki się zmieniły i o ile', 'Which rates changed, and by how much'),
    keywords: 'różnice porównanie differences',
  },
  {
    screen: 'scenario',
    icon: <ArrowTrendingLines20Regular />,
    title: screenWords.scenario,
    detail: text('Rachunek przed zmianą stawek i po niej', 'A bill before and after a change of rates'),
    keywords: 'podwyżka obniżka symulacja rise',
  },
  {
    screen: 'example',
    icon: <BookOpen20Regular />,
    title: screenWords.example,
    detail: text('Gotowe arkusze do obejrzenia', 'Ready-made sheets to look at'),
    keywords: 'demo',
  },
  {
    screen: 'handover',
    icon: <Share20Regular />,
    title: screenWords.handover,
    detail: text('Kopia bez formuł, naprawa błędu #NAZWA?', 'A copy without formulas; a repair for #NAME?'),
    keywords: 'wartości wyślij eksport napraw values',
  },
  {
    screen: 'selfCheck',
    icon: <Stethoscope20Regular />,
    title: screenWords.selfCheck,
    detail: text('Czy wszystko działa w Twoim Excelu', 'Whether it all works in your Excel'),
    keywords: 'diagnostyka problem',
  },
];

/** Found by the search alone, as the start page has the tariff's own bar. */
export function pickerEntry(tariffs: readonly Choice[]): Entry {
  return {
    screen: 'tariffs',
    icon: <Flash20Regular />,
    title: screenWords.tariffs,
    detail: text('Operator i rok', 'The operator and the year'),
    keywords: tariffs.map(({ tariff }) => `${tariff.id} ${tariff.operator}`).join(' '),
  };
}
