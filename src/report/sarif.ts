import { toolVersion } from '../package.js';
import type { CheckResult, Finding } from '../policy/result.js';
import { RULES } from '../policy/rules/index.js';
import { jsonDocument } from './escape.js';
import { explanation, findingsIn, fingerprinted } from './findings.js';
import { coverageLines } from './wording/coverage.js';

const SCHEMA =
  'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;

export function renderSarif(result: CheckResult): string {
  const present = findingsIn(result, 'new', 'existing', 'waived');
  const findings = present.slice(0, MAX_RESULTS);
  const ruleIds = [...new Set(findings.map((finding) => finding.rule))].sort();
  const warnings = [...result.warnings];
  if (present.length > findings.length) {
    warnings.push(`Only the first ${findings.length} of ${present.length} findings are listed.`);
  }

  const run = {
    tool: { driver: { name: 'Signal Gate', version: toolVersion(), rules: ruleIds.map(ruleOf) } },
    invocations: [
      {
        executionSuccessful: true,
        toolExecutionNotifications: [
          ...warnings.map((text) => ({ level: 'warning', message: messageOf(text) })),
          ...coverageLines(result.coverage).map((text) => ({
            level: 'note',
            message: messageOf(text),
          })),
        ],
      },
    ],
    results: fingerprinted(findings).map(([finding, fingerprint]) => ({
      ruleId: finding.rule,
      ruleIndex: ruleIds.indexOf(finding.rule),
      level: levelOf(finding),
      message: messageOf(explanation(finding)),
      locations: [locationOf(finding)],
      // Not `primaryLocationLineHash`: upload-sarif computes that, and warns of any other value.
      partialFingerprints: { 'signalGate/v1': fingerprint },
      ...stateOf(finding),
    })),
  };
  return jsonDocument({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}

function ruleOf(id: string) {
  const summary = RULES.find((rule) => rule.id === id)?.summary;
  const description = { text: summary ?? `The rule ${id} of the project's policy.` };
  const help = summary
    ? `${summary} Run \`signal-gate explain ${id}\` for examples and options.`
    : 'See `custom` in the policy file.';
  return { id, shortDescription: description, fullDescription: description, help: { text: help } };
}

/** GitHub ignores suppressions, so a waived error must not reach it as an error. */
function levelOf({ severity, state }: Finding): string {
  return severity === 'notice' || state === 'waived' ? 'note' : severity;
}

function stateOf({ state, reason }: Finding) {
  if (state === 'waived') return { suppressions: [{ kind: 'external', justification: reason }] };
  return { baselineState: state === 'new' ? 'new' : 'unchanged' };
}

/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function messageOf(text: string) {
  return { text: text.replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}

function locationOf({ file, line, symbol }: Finding) {
  return {
    physicalLocation: {
      artifactLocation: { uri: uriOf(file) },
      region: { startLine: line },
    },
    logicalLocations: [{ fullyQualifiedName: symbol }],
  };
}

function uriOf(file: string): string {
  return file
    .replace(/\p{Cs}/gu, '\ufffd')
    .split('/')
    .map(encodeURIComponent)
    .join('/');
}
