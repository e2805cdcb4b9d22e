import { encode } from '@toon-format/toon';
import { BLUEPRINT_CONFIG_FILE, type BlueprintSettings } from '../../config/blueprint.js';
import type { Output, OutputContext } from '../output.js';
import { readBlueprintConfig } from './config-file.js';
import { type Blueprint, describeApi } from './describe.js';

const INDENT = 4;

/** The contents by file. Where there are two, or no name is given, each gets its own extension. */
export function renderBlueprint(
  blueprint: Blueprint,
  { format = 'json', output = 'blueprint.json' }: BlueprintSettings,
): Map<string, string> {
  const formats = format === 'both' ? (['json', 'toon'] as const) : [format];
  const keepsName = format !== 'both' && output !== 'blueprint.json';
  return new Map(
    formats.map((one) => [
      keepsName ? output : `${output.replace(/\.(?:json|toon)$/i, '')}.${one}`,
      `${one === 'json' ? JSON.stringify(blueprint, null, INDENT) : encode(blueprint)}\n`,
    ]),
  );
}

/** As a format of `generate`, which has its own inputs and its own folder. */
export function renderBlueprintOutput({ revision: { codebase } }: OutputContext): Output {
  const bytes = codebase.snapshot.read(BLUEPRINT_CONFIG_FILE);
  const settings = bytes ? readBlueprintConfig(bytes, BLUEPRINT_CONFIG_FILE, codebase) : {};
  return { files: renderBlueprint(describeApi(codebase, settings), { format: settings.format }) };
}
