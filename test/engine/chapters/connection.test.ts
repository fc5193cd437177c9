import { amountsByCode } from '../../support/chapters';
import { failure, formula } from '../../support/formula';
import { MINIMAL } from '../../support/tables';

const fee = (...inputs) => formula('PRZYLACZENIE', ...inputs);
const refusal = (...inputs) => failure('PRZYLACZENIE', ...inputs);

describe('at low voltage', () => {
  // For each kW and each metre above 200: overhead, then cable; and each kW on the existing network.
  test.each([
    ['veolia-2023', 'odbiorca', [30.73, 28.02, 63.87, 37.94, 8.93]],
    ['veolia-2023', 'stacja_ladowania', [7.69, 7.01, 15.96, 9.49, 2.24]],
    ['sopla-2023', 'stacja_ladowania', [7.69, 6.38, 15.96, 8.64, 2.24]],
    ['pge-2026', 'odbiorca', [15.84, 32.3, 92.02, 43.73, 10.3]],
    ['pge-2026', 'stacja_ladowania', [3.97, 8.08, 23.01, 10.95, 2.59]],
    ['energa-2026', 'odbiorca', [41.64, 32.3, 59.36, 43.73, 10.31]],
    ['energa-2026', 'stacja_ladowania', [10.41, 8.08, 14.84, 10.95, 2.58]],
  ])('%s, %s', (tariff, object, rates) => {
    const lines = ['napowietrzne', 'kablowe', 'istniejace'].flatMap((line) =>
      amountsByCode('PRZYLACZENIE', tariff, 'VI', 1, `obiekt=${object}; przylacze=${line}; dlugosc=201`),
    );
    expect(lines.map(([, amount]) => amount)).toEqual(rates);
  });

  test('200 m are in the price, and a lone kind of line need not be named', () => {
    expect([200, 201].map((length) => fee('orlen-2016', 'V', 10, `dlugosc=${length}`))).toEqual([592.3, 625.75]);
    expect(refusal('orlen-2016', 'V', 10, 'przylacze=napowietrzne')).toMatch(/^#N\/A/);
    expect(refusal('veolia-2023', 'V', 10)).toMatch(/^#VALUE! przylacze/);
  });

  test('group V ends at 40 kW', () => {
    expect(fee('pge-2026', 'grupa 5', 40, 'przylacze=kablowe')).toBe(3680.8);
    expect(refusal('pge-2026', 'V', 40.5, 'przylacze=kablowe')).toMatch(/^#VALUE! moc/);
  });

  test('more power is charged on the added kW alone', () => {
    expect(fee('veolia-2023', 'V', 20, 'przylacze=kablowe; moc_dotychczasowa=14; dlugosc=300')).toBe(383.22);
    expect(refusal('veolia-2023', 'V', 10, 'przylacze=kablowe; moc_dotychczasowa=14')).toMatch(/^#VALUE! moc_dot/);
  });

  test('more power on an existing line goes by the kind of that line', () => {
    const options = 'przylacze=istniejace; moc_dotychczasowa=10';
    expect(refusal('veolia-2023', 'V', 20, options)).toMatch(/^#VALUE! przylacze.*kablowe albo napowietrzne/);
    expect(['orlen-2016', 'bze-2000'].map((tariff) => fee(tariff, 'V', 20, options))).toEqual([592.3, 255]);
    expect(fee('veolia-2023', 'VI', 20, options)).toBe(89.3);
  });

  test('rebuilding costs the outlay for the former power, and the rate for the rest', () => {
    const rebuilt = 'przylacze=kablowe; przebudowa; naklady=10000; moc_dotychczasowa=';
    expect(fee('energa-2026', 'V', 20, `${rebuilt}20`)).toBe(10000);
    expect(fee('energa-2026', 'V', 20, `${rebuilt}15`)).toBe(7796.8);
  });

  test('what a tariff does not price is not guessed', () => {
    expect(refusal('sopla-2023', 'V', 14, 'przylacze=kablowe')).toMatch(/^#N\/A/);
    expect(refusal('sopla-2023', 'III', 900, 'naklady=1000')).toMatch(/^#N\/A/);
    expect(refusal('wagon-2022', 'V', 14, 'przylacze=kablowe')).toMatch(/^#N\/A .*zmiana/);
    expect(refusal(MINIMAL, 'V', 14, 'przylacze=kablowe')).toMatch(/^#N\/A/);
  });

  test('a scenario changes a rate', () => {
    expect(
      fee('pge-2026', 'V', 10, 'przylacze=kablowe; stawka.przylaczenie_stawka=100; zmiana.przylaczenie_metr=5%'),
    ).toBe(1000);
  });
});

describe('by the outlay', () => {
  test.each([
    ['odbiorca', 900, 4000],
    ['stacja_ladowania', 900, 1000],
    ['magazyn', 900, 8000],
    ['oze', 5000, 8000],
    ['oze', 5001, 16000],
    ['kogeneracja', 999, 8000],
    ['kogeneracja', 1000, 16000],
    ['mikroinstalacja', 50, 0],
    ['zrodlo', 10, 16000],
    ['siec', 10, 16000],
    ['rezerwowe', 10, 16000],
  ])('%s of %d kW pays %d of 16000 zł', (object, power, amount) => {
    const fees = ['veolia-2023', 'pge-2026', 'energa-2026', MINIMAL].map((tariff) =>
      fee(tariff, 'III', power, `obiekt=${object}; naklady=16000`),
    );
    expect(fees).toEqual([amount, amount, amount, amount]);
  });

  test('the installed power of a source decides', () => {
    expect(fee('pge-2026', 'II', 4000, 'obiekt=oze; moc_zainstalowana=6 MW; naklady=1000')).toBe(1000);
  });

  test('group VI needs its voltage, and the outlay is asked for', () => {
    expect(refusal('pge-2026', 'VI', 100, 'naklady=1000')).toMatch(/^#VALUE! napiecie/);
    expect(fee('pge-2026', 'VI', 100, 'naklady=1000; napiecie=SN')).toBe(250);
    expect(refusal('pge-2026', 'III', 100)).toMatch(/^#VALUE! naklady/);
  });

  // veolia-2023 4.4 and 4.7 leave out only sources and networks; the 2026 texts also stations and storage.
  test.each([
    ['veolia-2023', 'III', 'stacja_ladowania', 4000],
    ['veolia-2023', 'III', 'magazyn', 4000],
    ['veolia-2023', 'IV', 'magazyn', 6387],
    ['veolia-2023', 'IV', 'stacja_ladowania', 1596],
    ['veolia-2023', 'III', 'oze', 8000],
    ['pge-2026', 'III', 'stacja_ladowania', 1000],
    ['energa-2026', 'III', 'magazyn', 8000],
    ['energa-2026', 'IV', 'magazyn', 8000],
  ])('100 kW more in %s, group %s, for %s', (tariff, group, object, amount) => {
    const options = `obiekt=${object}; moc_dotychczasowa=100; naklady=16000; przylacze=kablowe`;
    expect(fee(tariff, group, 200, options)).toBe(amount);
  });

  test('more power costs a quarter; rebuilding adds the whole outlay for the former power', () => {
    const more = 'moc_dotychczasowa=600; naklady=10000';
    expect(fee('pge-2026', 'III', 1000, more)).toBe(2500);
    expect(fee('pge-2026', 'III', 1000, `${more}; przebudowa`)).toBe(7000);
    expect(fee('pge-2026', 'III', 1000, `${more}; przebudowa; naklady_przyrostu=2000`)).toBe(10500);
  });
});

describe('in 2000', () => {
  test.each([
    ['IV', 'napowietrzne', [865, 1150, 33.5]],
    ['IV', 'kablowe', [1678.5, 1860, 42.5]],
    ['V', 'napowietrzne', [765, 1010, 32.5]],
    ['V', 'kablowe', [1500, 1675, 31]],
  ])('group %s, %s: a standard line, each metre above 5, and 25.50 zł a kW', (group, line, [plain, metered, metre]) => {
    expect(fee('bze-2000', group, 10, `przylacze=${line}; dlugosc=5`)).toBe(plain + 255);
    expect(fee('bze-2000', group, 10, `przylacze=${line}; dlugosc=6; z_pomiarem`)).toBe(metered + metre + 255);
  });

  test('the fee is net, unlike the rest of the tariff', () => {
    expect(fee('bze-2000', 'V', 10, 'przylacze=kablowe; kwota=brutto')).toBe(2141.1);
  });

  test('more power pays for the network; a new line is a new connection', () => {
    expect(fee('bze-2000', 'V', 10, 'moc_dotychczasowa=6')).toBe(102);
    expect(fee('bze-2000', 'V', 10, 'moc_dotychczasowa=6; przebudowa; przylacze=kablowe')).toBe(1755);
  });

  test('other groups pay by element, and actual cost for the rest', () => {
    const elements = 'element.14.1=2,5; element.T2.7=1; rozbudowa.20.6=1';
    expect(fee('bze-2000', 'III', 400, elements)).toBe(24415);
    expect(fee('bze-2000', 'V', 10, `${elements}; poza_planem; naklady=100`)).toBe(24515);
    expect(refusal('bze-2000', 'V', 10, elements)).toMatch(/^#VALUE!.*poza_planem=tak/);
    expect(fee('bze-2000', 'V', 10, 'poza_planem; naklady=100')).toBe(100);
    expect(refusal('bze-2000', 'III', 400)).toMatch(/^#VALUE! naklady.*element/);
    expect(refusal('bze-2000', 'III', 400, 'rozbudowa.1.1=1')).toMatch(/^#VALUE! rozbudowa/);
    expect(refusal('pge-2026', 'III', 400, elements)).toMatch(/^#N\/A/);
  });

  test('a length may be typed in metres, whatever length its price is for', () => {
    const lengths = ['element.9.1=2,5', 'element.9.1=250 m', 'element.9.1=0,25 KM', 'element.6.1=20 mb'];
    expect(lengths.map((options) => fee('bze-2000', 'III', 100, options))).toEqual([12152.5, 12152.5, 12152.5, 160]);
    expect(fee('bze-2000', 'III', 100, 'rozbudowa.9.1=50 m')).toBe(486);
    expect(refusal('bze-2000', 'III', 100, 'element.8.1=10 m')).toMatch(/^#VALUE! element.8.1.*szt/);
  });

  test('the kind of line matters to the documents only above 5 m', () => {
    expect(fee('bze-2000', 'III', 100, 'element.9.1=1; dokumentacja')).toBe(4861 - 350);
    expect(refusal('bze-2000', 'III', 100, 'element.9.1=1; dokumentacja; dlugosc=100')).toMatch(/^#VALUE! przylacze/);
  });

  test('own documents take off 10%, but no more than they are priced at', () => {
    expect(fee('bze-2000', 'V', 10, 'przylacze=kablowe; dokumentacja')).toBe(1579.5);
    expect(fee('bze-2000', 'IV', 100, 'przylacze=kablowe; dlugosc=15; dokumentacja')).toBe(4653.5 - 410);
  });

  test('a fuse gives a standard power', () => {
    const powers = (phases, fuses) => fuses.map((fuse) => formula('MOC_STANDARDOWA', 'bze-2000', fuse, phases));
    expect(powers(1, [10, 16, 20, 25, 32])).toEqual([2.2, 3.5, 4.4, 5.5, 7]);
    expect(powers(3, [10, 16, 20, 25, 32, 40, 50, 63])).toEqual([6.6, 10.5, 13.2, 16.5, 21, 26.4, 33, 40]);
    expect(failure('MOC_STANDARDOWA', 'bze-2000', 40, 1)).toMatch(/^#N\/A/);
  });
});
