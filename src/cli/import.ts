import type { Command } from 'commander';
import type { Session } from './terminal';

export function addImportCommand(_program: Command, _session: Session): void {}
