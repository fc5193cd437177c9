import { text } from '../../engine/basics/text';
import { capacityCoefficient } from '../../engine/profile/capacity-coefficient';
import { billProfile } from '../../engine/profile/monthly-bills';
import { lawOn } from '../../engine/tariff/as-on';
import { bundledLaw } from '../../tariffs/bundled';
import { type Declaration, declareValue } from '../declaration';
import { asOnOption, declareMoney } from '../money';
import { optional } from '../value-type';
import { contractedPower } from '../values/scalars';
import { customerOptions } from './customer-options';
import { POWER_HELP } from './common';
import { groupMeterOf, meterOf, MORNING, profileArgument, profileArguments } from './meter-arguments';
import { decisionFunctions } from './meter-decisions';
import { capacityHoursOption, groupBillOptions, nettingOption, readingOptions } from './meter-options';
import { zoneFunctions } from './meter-zones';

const powerField = optional('moc', contractedPower, POWER_HELP);

const profileBill = {
  topic: 'meter',
  arguments: { ...profileArguments, power: powerField },
  options: groupBillOptions,
} as const;

const profileCharge = declareMoney({
  ...profileBill,
  name: 'OPLATA_PROFIL',
  help: text(
    'Suma miesięcznych opłat dystrybucyjnych z profilu, z przekroczeniami mocy i energią bierną, w zł',
    "The sum of a profile's monthly distribution bills, with exceeded power and reactive energy, in zł",
  ),
  example: { arguments: ['pge-2026', 'B23', MORNING, 50], result: 67.67 },
  run: (values, options) => billProfile(groupMeterOf(values, options), values.power),
});

const itemisedProfile = declareMoney({
  ...profileBill,
  name: 'RACHUNEK_PROFIL',
  help: text('Pozycje miesięcznych rachunków z profilu', "The lines of a profile's monthly bills"),
  itemised: true,
  example: { arguments: ['pge-2026', 'B23', MORNING, 45], result: 'przekroczenie' },
  run: (values, options) => billProfile(groupMeterOf(values, options), values.power),
});

const coefficient = declareValue({
  name: 'WSP_MOCOWY',
  topic: 'meter',
  help: text(
    'Współczynnik opłaty mocowej z art. 70a, uśredniony według energii w godzinach tej opłaty',
    'The art. 70a coefficient of the capacity charge, averaged by the energy of capacity hours',
  ),
  arguments: { profile: profileArgument },
  options: {
    ...readingOptions,
    capacityHours: capacityHoursOption,
    netting: nettingOption,
    voltage: customerOptions.voltage,
    power: powerField,
    asOn: asOnOption,
  },
  example: { arguments: [MORNING], result: 0.17 },
  run({ profile }, options) {
    const law = options.asOn === undefined ? bundledLaw() : lawOn(bundledLaw(), options.asOn);
    return capacityCoefficient(meterOf(profile, options), law, options);
  },
});

export const meterFunctions: readonly Declaration[] = [
  ...zoneFunctions,
  profileCharge,
  itemisedProfile,
  coefficient,
  ...decisionFunctions,
];
