import type { Channel } from './channel';
import type { ChannelSet } from './channel-set';
import * as fault from './series-fault-words';
import type { ReadingKind } from './read-options';
import { isCumulative, seldomFalls } from './registers';
import { isPower, RANK, rankOfRegister } from './vocabulary';
import { withZonesJoined } from './zone-columns';

/** The best channel of each series that has any readings. Registers are marked; drawn energy is taken from one only when asked. */
export function chooseChannels(
  { channels, ignoredKinds }: ChannelSet,
  kind: ReadingKind | undefined,
  hasRegisters: boolean,
): Channel[] {
  const filled = withZonesJoined(channels).filter(({ values, length }) =>
    values.subarray(0, length).some(Number.isFinite),
  );
  markRegisters(filled, kind, hasRegisters);
  const rankOf = ({ source: { meaning }, isRegister }: Channel): number =>
    isRegister ? rankOfRegister(meaning.rank, kind) : meaning.rank;
  const hasUse = filled.some(({ source, isRegister }) => source.meaning.name === 'drawn' && !isRegister);
  const chosen = filled.filter((channel) => {
    const { meaning, label } = channel.source;
    const better = filled.find(
      (other) => other.source.meaning.name === meaning.name && rankOf(other) > rankOf(channel),
    );
    if (better && !channel.isRegister) checkCovered(channel, better);
    const isSpare = better !== undefined || (meaning.saysRegister && hasUse && kind !== 'registers');
    if (isSpare) ignoredKinds.push(label);
    else channel.parser.checkMarks();
    return !isSpare;
  });
  const register = kind === undefined && !hasUse && chosen.find(({ isRegister }) => isRegister);
  if (register) throw fault.registersOrUse(register.source.description);
  if (kind === 'use' && !hasUse) for (const channel of chosen) channel.isRegister = false;
  return chosen;
}

function markRegisters(channels: readonly Channel[], kind: ReadingKind | undefined, hasRegisters: boolean): void {
  const ofEnergy = channels.filter(({ source }) => !isPower(source.unit) || source.unitUnclear);
  for (const channel of ofEnergy) channel.isRegister = channel.source.meaning.saysRegister || isCumulative(channel);
  const isDrawn = ({ source }: Channel): boolean => source.meaning.name === 'drawn';
  const found = hasRegisters || ofEnergy.some((channel) => isDrawn(channel) && channel.isRegister);
  if (!found && kind !== 'registers') return;
  // Beside one register, a series that stands still above zero is another.
  const counts = ({ values }: Channel): boolean => kind === 'registers' || values.some((value) => value > 0);
  for (const channel of ofEnergy) {
    if (!isDrawn(channel)) channel.isRegister ||= counts(channel) && seldomFalls(channel);
    else if (kind === 'registers') channel.isRegister ||= hasRegisters || !found;
  }
}

/** Drawn energy under a second name, for days that the first lacks, is the rest of the data and not a copy of it. */
function checkCovered(spare: Channel, chosen: Channel): void {
  const { name, rank } = spare.source.meaning;
  if (name !== 'drawn' || rank < RANK.power) return;
  const [[from, to], [first, last]] = [spare.range(), chosen.range()];
  if (from < first - 60 || to > last + 60) {
    throw fault.splitSeries(spare.rowOf(to > last + 60 ? to : from), spare.source.label, chosen.source.label);
  }
}
