import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { loadPolicy } from '../../src/config/load-policy.js';
import { policyJsonSchema } from '../../src/config/policy-schema.js';
import { ROOT } from '../support/project.js';

function load(files) {
  return loadPolicy('policy.yml', (file) => (file in files ? Buffer.from(files[file]) : undefined));
}

const severityOf = (policy, id) => policy.rules.get(id)?.severity ?? 'off';

describe('extends', () => {
  it.each([{}, { 'policy.yml': '' }, { 'policy.yml': '# Nothing yet\nrules:\nwaivers:' }])(
    'defaults to recommended: %j',
    (files) => {
      expect(severityOf(load(files), 'controller-route')).toBe('error');
    },
  );

  it('starts from nothing where it is empty, or names docs-only', () => {
    expect(load({ 'policy.yml': 'extends: []' }).rules.size).toBe(0);
    expect(severityOf(load({ 'policy.yml': 'extends: docs-only' }), 'controller-route')).toBe(
      'off',
    );
  });

  it('applies what two presets share only once', () => {
    const policy = load({ 'policy.yml': 'extends: [strict, library]' });
    expect(policy.rules.get('controller-authorize').options).toEqual({ minimum: 'authorized' });
    expect(severityOf(policy, 'no-breaking-change')).toBe('error');
  });

  it('takes paths from the file that names them, and keeps what a later file leaves unsaid', () => {
    const policy = load({
      'policy.yml':
        'extends: [ci/team.yml]\nrules: { controller-authorize: warning }\ncustom: { mine: off }',
      'ci/team.yml':
        'extends: [./base.yml]\nrules: { controller-authorize: { exclude: src/Hooks } }',
      'ci/base.yml':
        'extends: strict\ncustom: { mine: { select: {}, forbid: { attribute: Job } } }',
    });
    expect(policy.rules.get('controller-authorize')).toEqual({
      severity: 'warning',
      include: [],
      exclude: ['src/Hooks'],
      options: { minimum: 'authorized' },
    });
    expect(severityOf(policy, 'mine')).toBe('off');
  });
});

describe('the JSON Schema', () => {
  it('is the one that the validator gives (update it with `vitest run -u`)', async () => {
    const text = `${JSON.stringify(policyJsonSchema(), null, 2)}\n`;
    await expect(text).toMatchFileSnapshot(join(ROOT, 'policies/policy.schema.json'));
  });

  it('accepts the presets and refuses a misspelt rule', () => {
    const isValid = addFormats(new Ajv()).compile(policyJsonSchema());
    for (const preset of ['recommended', 'strict', 'library', 'docs-only']) {
      expect(
        isValid(parse(readFileSync(join(ROOT, `policies/${preset}.yml`), 'utf8'))),
        preset,
      ).toBe(true);
    }
    expect(isValid({ rules: { 'controler-route': 'off' } })).toBe(false);
    expect(isValid({ waivers: [{ rule: 'controller-route', symbol: 'A' }] })).toBe(false);
  });
});
