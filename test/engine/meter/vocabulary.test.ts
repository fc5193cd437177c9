import { meaningOf } from '../../../src/engine/meter/vocabulary';

const LABELS = {
  capacitive: [
    'Bierna pojemn.',
    'Qpoj',
    'EBpoj',
    'Rc',
    'Qc-',
    'Qc [kvarh]',
    'Bierna (C)',
    'Q4 [kvarh]',
    'Er- [kvarh]',
    'Reactive leading',
    '4.8.0',
    '8.8.0 [kvarh]',
  ],
  inductive: ['Bierna', 'Qind', 'Ri', 'Qi+', 'Bierna L', 'Q1 [kvarh]', 'Bierna ind. hala C', '3.8.0', '5.8.0 [kvarh]'],
  drawn: ['Zużycie Q4', 'Pobór hala C', 'Pobór (A)', 'QC', '1.8.0', 'Wartosc[kWh/kvar]', 'Plant load'],
};

test.each(Object.entries(LABELS).flatMap(([name, labels]) => labels.map((label) => [label, name])))(
  '"%s" is %s energy',
  (label, name) => expect(meaningOf(label)?.name).toBe(name),
);

test.each(['Energia [kVAh]', 'Moc [kVA]', 'Energia [GJ]', 'Zużycie m3', 'Prąd [A]', 'U (V)'])(
  '"%s" is no reading',
  (label) => expect(meaningOf(label)).toBeUndefined(),
);
