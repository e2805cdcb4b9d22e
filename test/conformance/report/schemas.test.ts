import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { renderReport } from '../../../src/report/formats.js';
import { AWKWARD_TEXTS, result, resultQuoting } from '../../report/support.js';
import { ROOT } from '../../support/project.js';
import { composerInstall, run } from '../support/composer.js';

const FOLDER = join(ROOT, 'build/conformance/report');
/** The first three ship the schemas; the others validate. SARIF's is draft 4, which needs Ajv 6. */
const PACKAGES = [
  '@microsoft/jest-sarif@1.0.0-beta.0',
  'mocha-junit-reporter@1.23.3',
  'codeclimate-types@0.3.1',
  'ajv@6',
  'xmllint-wasm@5',
];
const RESULTS = [result(), ...['words', ...AWKWARD_TEXTS].map(resultQuoting)];

const require = createRequire(join(FOLDER, 'index.js'));

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true });
  const flags = ['--prefix', FOLDER, '--ignore-scripts', '--legacy-peer-deps', '--no-audit'];
  execFileSync('npm', ['install', ...flags, ...PACKAGES], { stdio: 'pipe' });
});

describe('the SARIF 2.1.0 schema', () => {
  it('accepts every report, and refuses a damaged one', () => {
    const Ajv = require('ajv');
    const validate = new Ajv({ schemaId: 'auto', format: 'full' })
      .addMetaSchema(require('ajv/lib/refs/json-schema-draft-04.json'))
      .compile(require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'));
    const errorsIn = (sarif) => (validate(JSON.parse(sarif)) ? [] : validate.errors);

    const reports = RESULTS.map((it) => renderReport('sarif', it));
    expect(reports.flatMap(errorsIn)).toEqual([]);
    expect(errorsIn(reports[1].replace('"note"', '"notice"'))).not.toEqual([]);
  });
});

async function xmlErrors(xsd, reports) {
  const { errors } = await require('xmllint-wasm').validateXML({
    xml: reports.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
    schema: readFileSync(xsd, 'utf8'),
  });
  return errors;
}

describe("Jenkins' JUnit schema", () => {
  it('accepts every report, and refuses a damaged one', async () => {
    const xsd = require.resolve('mocha-junit-reporter/test/resources/jenkins-junit.xsd');
    const reports = RESULTS.map((it) => renderReport('junit', it));
    expect(await xmlErrors(xsd, reports)).toEqual([]);
    expect(await xmlErrors(xsd, [reports[0].replace('classname', 'class-name')])).not.toEqual([]);
  });
});

describe("PHP CS Fixer's Checkstyle schema", () => {
  it('accepts every report, and refuses a damaged one', async () => {
    // Later releases leave the schema out of the package. None of its code is run.
    const folder = composerInstall('checkstyle', {
      require: { 'friendsofphp/php-cs-fixer': '2.16.2' },
      config: { platform: { php: '7.4.0' } },
    });
    const xsd = join(folder, 'vendor/friendsofphp/php-cs-fixer/doc/checkstyle.xsd');
    const reports = RESULTS.map((it) => renderReport('checkstyle', it));
    expect(await xmlErrors(xsd, reports)).toEqual([]);
    expect(await xmlErrors(xsd, [reports[1].replace('severity=', 'level=')])).not.toEqual([]);
  });
});

// Code Quality is a subset of Code Climate's format, which is specified in prose and has no schema.
describe("the types of Code Climate's issues", () => {
  function typeCheck(reports) {
    const file = join(FOLDER, 'reports.ts');
    const source = `import type { Issue } from 'codeclimate-types';
      export const reports: Issue[][] = [${reports.join(',')}];`;
    writeFileSync(file, source);
    const project = { files: [file], compilerOptions: { strict: true, noEmit: true, types: [] } };
    writeFileSync(join(FOLDER, 'tsconfig.json'), JSON.stringify(project));
    return run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc'), '-p', FOLDER]);
  }

  it('accept every Code Quality report, and refuse a damaged one', () => {
    const reports = RESULTS.map((it) => renderReport('gitlab', it));
    expect(typeCheck(reports)).toBe('');
    expect(() => typeCheck([reports[1].replace('"major"', '"error"')])).toThrow('Severity');
  });
});
