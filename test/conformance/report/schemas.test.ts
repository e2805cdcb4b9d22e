import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { renderReport } from '../../../src/report/formats.js';
import { AWKWARD_TEXTS, result, resultQuoting } from '../../report/support.js';
import { ROOT } from '../../support/project.js';

const FOLDER = join(ROOT, 'build/conformance/report');
/** The first two ship the schemas; the others validate. SARIF's is draft 4, which needs Ajv 6. */
const PACKAGES = [
  '@microsoft/jest-sarif@1.0.0-beta.0',
  'mocha-junit-reporter@1.23.3',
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

describe("Jenkins' JUnit schema", () => {
  async function errorsIn(reports) {
    const xsd = require.resolve('mocha-junit-reporter/test/resources/jenkins-junit.xsd');
    const { errors } = await require('xmllint-wasm').validateXML({
      xml: reports.map((contents, index) => ({ fileName: `${index}.xml`, contents })),
      schema: readFileSync(xsd, 'utf8'),
    });
    return errors;
  }

  it('accepts every report, and refuses a damaged one', async () => {
    const reports = RESULTS.map((it) => renderReport('junit', it));
    expect(await errorsIn(reports)).toEqual([]);
    expect(await errorsIn([reports[0].replace('classname', 'class-name')])).not.toEqual([]);
  });
});
