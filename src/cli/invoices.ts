import type { Command } from 'commander';
import type { Session } from './terminal';

export function addInvoicesCommand(_program: Command, _session: Session): void {}
