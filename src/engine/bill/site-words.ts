import { text } from '../basics/text';

/** Each completes "The tariff does not define…". */
export const siteTopics = {
  storage: text('opłaty za magazynowanie energii', 'a charge for storing energy'),
  directLine: text('opłaty solidarnościowej', 'the solidarity charge'),
};

export const solidarityLabel = text('Opłata solidarnościowa', 'Solidarity charge');
