import type { Command } from 'commander';

export function define(command: Command): void {
  command.allowUnknownOption();
}

export function run(command: Command): number {
  throw new Error(`Not built yet: ${command.name()}`);
}
