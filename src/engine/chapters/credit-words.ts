import { type Text, text } from '../basics/text';

/** Each completes "The tariff does not define…". */
export const creditTopics = {
  voltageCredit: text('bonifikaty za odchylenie napięcia', 'a credit for a voltage deviation'),
  voltageFormula: text(
    'wzoru tej bonifikaty, tylko stawkę za godzinę; podaj opcje prog i cena według rozporządzenia',
    'the formula of this credit, only the hourly rate; give the options prog and cena as the regulation has them',
  ),
  hourlyCredit: text(
    'bonifikaty za godzinę; podaj opcję stawka.bonifikata_godzina',
    'a credit by the hour; give the option stawka.bonifikata_godzina',
  ),
  outageCredit: text('bonifikaty za niedostarczoną energię', 'a credit for undelivered energy'),
  serviceCredit: text('bonifikat za standardy obsługi', 'credits for service standards'),
  wage: text(
    'przeciętnego wynagrodzenia; ogłasza je Prezes GUS, podaj opcję wynagrodzenie',
    'the average wage; the President of GUS publishes it, give the option wynagrodzenie',
  ),
};

export const creditMessages = {
  staleWage: (year: number): Text =>
    text(
      `Taryfa podaje wynagrodzenie z ${year} r., a nie z roku przed jej zatwierdzeniem.`,
      `The tariff prints the wage of ${year}, not that of the year before its approval.`,
    ),
};

/** Each completes "Give…". */
export const creditInputs = {
  hours: text('łączny czas odchylenia w godzinach', 'the total time of the deviation in hours'),
  days: text('liczbę dni zwłoki', 'the number of days of delay'),
};
