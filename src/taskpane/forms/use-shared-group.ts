import { usePane } from '../context/pane-context';
import type { FormState } from './use-form-state';

/** The same state, except that choosing a group chooses it for every screen. */
export function useSharedGroup(state: FormState): FormState {
  const { setGroup } = usePane();
  return {
    ...state,
    answer: (key, answer) => (key === 'grupa' ? setGroup(String(answer)) : state.answer(key, answer)),
  };
}
