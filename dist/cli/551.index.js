export const id = 551;
export const ids = [551];
export const modules = {

/***/ 1551:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ check_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/js/check.js + 4 modules
var check = __webpack_require__(5540);
// EXTERNAL MODULE: ./build/js/config/severity.js
var severity = __webpack_require__(5354);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/report/findings.js
var report_findings = __webpack_require__(6671);
// EXTERNAL MODULE: ./build/js/report/xml.js
var xml = __webpack_require__(8916);
;// CONCATENATED MODULE: ./build/js/report/checkstyle.js



function renderCheckstyle(result) {
    const byFile = (0,collections/* groupBy */.$z)((0,report_findings/* findingsIn */._0)(result, 'new'), (finding) => finding.file);
    const files = [...byFile].flatMap(([name, findings]) => (0,xml/* element */.N)('file', { name }, findings.flatMap(errorElement)));
    return (0,xml/* xmlDocument */.R)((0,xml/* element */.N)('checkstyle', { version: '4.3' }, files));
}
function errorElement(finding) {
    return (0,xml/* element */.N)('error', {
        line: finding.line,
        severity: finding.severity === 'notice' ? 'info' : finding.severity,
        message: (0,report_findings/* explanation */.Qb)(finding),
        source: `signal-gate.${finding.rule}`,
    });
}

// EXTERNAL MODULE: ./build/js/docs/plain-text.js
var plain_text = __webpack_require__(350);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
;// CONCATENATED MODULE: ./build/js/report/annotations.js



/** The runner shows ten of each level for a step. The rest is left for the Action's own. */
const ROOM = { error: 9, warning: 8, notice: 8 };
const MAX_MESSAGE_LENGTH = 4096;
const MAX_TITLE_LENGTH = 255;
/** The first new findings of each severity, as many as the runner will show. */
function selectAnnotations(result) {
    const room = { ...ROOM };
    return findingsIn(result, 'new')
        .filter(({ severity }) => room[severity]-- > 0)
        .map(annotationOf);
}
function annotationOf(finding) {
    return {
        level: finding.severity,
        title: (0,report_escape/* clip */.$Q)((0,plain_text/* inertLine */.F)(finding.rule), MAX_TITLE_LENGTH),
        message: (0,report_escape/* clip */.$Q)((0,plain_text/* inertLine */.F)((0,report_findings/* explanation */.Qb)(finding)), MAX_MESSAGE_LENGTH),
        file: finding.file,
        line: finding.line,
    };
}

// EXTERNAL MODULE: ./build/js/report/summary.js
var summary = __webpack_require__(4489);
// EXTERNAL MODULE: ./build/js/report/wording/coverage.js
var coverage = __webpack_require__(2346);
;// CONCATENATED MODULE: ./build/js/report/github.js





/** Workflow commands. What the runner has no room to annotate still reaches the log. */
function renderGithub(result) {
    const commands = (0,report_findings/* findingsIn */._0)(result, 'new').map(annotationOf).map(command);
    return commands.join('') + (0,report_escape/* textDocument */.T6)([...(0,coverage/* coverageLines */.Uo)(result.coverage), (0,summary/* headline */.Pl)(result)]);
}
function command({ level, title, message, file, line }) {
    const properties = `file=${escapeProperty(file)},line=${line},title=${escapeProperty(title)}`;
    return `::${level} ${properties}::${message.replaceAll('%', '%25')}\n`;
}
function escapeProperty(value) {
    return (0,report_escape/* logSafe */.sN)(value.replace(/[%\r\n:,]/g, encodeURIComponent));
}

;// CONCATENATED MODULE: ./build/js/report/gitlab.js


const SEVERITY = { error: 'major', warning: 'minor', notice: 'info' };
/** GitLab compares this with the target branch's report, and would call a missing finding fixed. */
function renderGitlab(result) {
    const issues = (0,report_findings/* fingerprinted */.g0)((0,report_findings/* findingsIn */._0)(result, 'new', 'existing')).map(([finding, fingerprint]) => ({
        type: 'issue',
        check_name: finding.rule,
        description: (0,report_findings/* explanation */.Qb)(finding),
        categories: ['Bug Risk'],
        severity: finding.state === 'new' ? SEVERITY[finding.severity] : 'info',
        fingerprint,
        location: { path: finding.file, lines: { begin: finding.line, end: finding.line } },
    }));
    return (0,report_escape/* jsonDocument */.Q8)(issues);
}

;// CONCATENATED MODULE: ./build/js/report/json.js

function renderJson(result) {
    return (0,report_escape/* jsonDocument */.Q8)(result);
}

;// CONCATENATED MODULE: ./build/js/report/junit.js




const SUITE = 'signal-gate';
/** A test case for each new finding. Only those that fail the check are failures. */
function renderJunit(result) {
    const findings = (0,report_findings/* findingsIn */._0)(result, 'new');
    const fails = (finding) => (0,severity/* isAtLeast */.du)(finding.severity, result.failOn);
    // Some readers take a report with no test for a broken build.
    const cases = findings.length === 0
        ? [(0,xml/* element */.N)('testcase', { name: 'No new findings', classname: SUITE })]
        : findings.map((finding) => testCase(finding, fails(finding)));
    const totals = {
        name: SUITE,
        tests: cases.length,
        failures: findings.filter(fails).length,
        errors: 0,
    };
    const seen = (0,coverage/* coverageLines */.Uo)(result.coverage).map((line) => (0,xml/* element */.N)('system-out', {}, line));
    const suite = (0,xml/* element */.N)('testsuite', totals, [...cases, ...seen].flat());
    return (0,xml/* xmlDocument */.R)((0,xml/* element */.N)('testsuites', totals, suite));
}
function testCase(finding, fails) {
    const place = `${finding.file}:${finding.line}`;
    const details = `${place}: ${(0,report_findings/* explanation */.Qb)(finding)}`;
    const subject = finding.target === null ? finding.symbol : `${finding.symbol}: ${finding.target}`;
    return (0,xml/* element */.N)('testcase', { name: `${subject} (${place})`, classname: `${SUITE}.${finding.rule}` }, fails
        ? (0,xml/* element */.N)('failure', { type: finding.severity, message: finding.message }, details)
        : (0,xml/* element */.N)('system-out', {}, `${finding.severity}: ${details}`));
}

// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/report/comment/layout.js
var layout = __webpack_require__(3913);
// EXTERNAL MODULE: ./build/js/report/comment/sections.js + 2 modules
var sections = __webpack_require__(3322);
// EXTERNAL MODULE: ./build/js/report/comment/style.js
var comment_style = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/js/report/wording/policy.js
var policy = __webpack_require__(9834);
// EXTERNAL MODULE: ./build/js/report/wording/style.js
var wording_style = __webpack_require__(3295);
;// CONCATENATED MODULE: ./build/js/report/markdown.js










const markdown_MAX_TITLE_LENGTH = 200;
const MAX_FAILURE_LENGTH = 4000;
/** A linked place takes about 200 bytes, so one list gets about a tenth of a shortened report. */
const BYTES_PER_LISTED_PLACE = 2000;
function renderMarkdown(result, options = {}) {
    const { fileUrl, maxBytes = Infinity, isComment } = options;
    const style = (0,comment_style/* markdownStyle */.Tb)(fileUrl);
    const opening = (0,layout/* paragraphs */.qN)([
        `### ${verdictOf(result, titleOf(options))}`,
        [style.strong((0,wording_style/* capitalise */.sK)((0,summary/* findingCounts */.s_)(result))), ...(0,summary/* otherCounts */.fx)(result)].join(' · '),
        thresholdNote(result),
        (0,policy/* describeVersionBump */.OG)(result, style) ?? '',
        [
            result.coverage && (0,markdown_text/* escapeText */.X1)((0,coverage/* describeCoverage */.KZ)(result.coverage)),
            isComment && oldFindingsNote(result, options),
        ]
            .filter(Boolean)
            .join(' '),
    ]);
    const listed = isComment ? withoutOldFindings(result) : result;
    const whole = (0,layout/* layOut */.v8)(opening, (0,sections/* sectionsOf */.K)(listed, style));
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    const sparing = (0,comment_style/* markdownStyle */.Tb)(fileUrl, Math.floor(maxBytes / BYTES_PER_LISTED_PLACE));
    const notice = shortenedNotice(options);
    return (0,layout/* layOutWithin */.uG)(opening, (0,sections/* sectionsOf */.K)(listed, sparing), { maxBytes, notice });
}
function verdictOf({ passed, coverage }, title) {
    if (!coverage?.isBlind)
        return passed ? `✅ ${title} passed` : `❌ ${title} failed`;
    return passed ? `⚠️ ${title} passed, but ${summary/* BLINDNESS */.RZ}` : `❌ ${title} failed, and ${summary/* BLINDNESS */.RZ}`;
}
/** What a new waiver covers is news. The waiver's own symbol may not tell how much that is. */
function withoutOldFindings(result) {
    const newWaivers = result.waivers.filter(({ isNew }) => isNew);
    const isOld = ({ state, rule, reason }) => state === 'existing' ||
        (state === 'waived' && !newWaivers.some((it) => it.rule === rule && it.reason === reason));
    return { ...result, findings: result.findings.filter((finding) => !isOld(finding)) };
}
function oldFindingsNote(result, { fullReportUrl }) {
    const total = result.findings.length - withoutOldFindings(result).findings.length;
    if (total === 0)
        return '';
    const where = fullReportUrl ? (0,comment_style/* link */.nf)('the job summary', fullReportUrl) : '`--format summary`';
    return `For ${(0,spelling/* plural */.LS)(total, 'older finding')}, see ${where}.`;
}
/** The report of a check that could not run. */
function renderFailure(message, options = {}) {
    return `${paragraphs([
        `### ❌ ${titleOf(options)} could not run`,
        codeBlock('text', clip(message, MAX_FAILURE_LENGTH).split(/\r?\n/)),
        'Nothing was checked, so this is not a pass.',
    ])}\n`;
}
function titleOf({ title = 'Signal Gate' }) {
    return (0,markdown_text/* escapeText */.X1)((0,report_escape/* clip */.$Q)(title, markdown_MAX_TITLE_LENGTH));
}
/** Explains a verdict that the counts alone would contradict. */
function thresholdNote({ passed, failOn, counts }) {
    const hasErrors = counts.errors > 0;
    return passed === hasErrors && failOn !== 'error' ? `\`fail-on\` is set to \`${failOn}\`.` : '';
}
function shortenedNotice({ fullReportUrl }) {
    const whole = fullReportUrl
        ? `See ${(0,comment_style/* link */.nf)('the full report', fullReportUrl)}.`
        : 'For the full report, run `signal-gate check --format markdown` with the same base.';
    return `> This report was shortened to fit. ${whole}`;
}

// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
// EXTERNAL MODULE: ./build/js/policy/rules/index.js + 59 modules
var rules = __webpack_require__(4643);
;// CONCATENATED MODULE: ./build/js/report/sarif.js





const SCHEMA = 'https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json';
/** GitHub refuses a run with more. */
const MAX_RESULTS = 25_000;
function renderSarif(result) {
    const present = (0,report_findings/* findingsIn */._0)(result, 'new', 'existing', 'waived');
    const findings = present.slice(0, MAX_RESULTS);
    const ruleIds = [...new Set(findings.map((finding) => finding.rule))].sort();
    const warnings = [...result.warnings];
    if (present.length > findings.length) {
        warnings.push(`Only the first ${findings.length} of ${present.length} findings are listed.`);
    }
    const run = {
        tool: { driver: { name: 'Signal Gate', version: (0,js_package/* toolVersion */.fX)(), rules: ruleIds.map(ruleOf) } },
        invocations: [
            {
                executionSuccessful: true,
                toolExecutionNotifications: [
                    ...warnings.map((text) => ({ level: 'warning', message: messageOf(text) })),
                    ...(0,coverage/* coverageLines */.Uo)(result.coverage).map((text) => ({
                        level: 'note',
                        message: messageOf(text),
                    })),
                ],
            },
        ],
        results: (0,report_findings/* fingerprinted */.g0)(findings).map(([finding, fingerprint]) => ({
            ruleId: finding.rule,
            ruleIndex: ruleIds.indexOf(finding.rule),
            level: levelOf(finding),
            message: messageOf((0,report_findings/* explanation */.Qb)(finding)),
            locations: [locationOf(finding)],
            // Not `primaryLocationLineHash`: upload-sarif computes that, and warns of any other value.
            partialFingerprints: { 'signalGate/v1': fingerprint },
            ...stateOf(finding),
        })),
    };
    return (0,report_escape/* jsonDocument */.Q8)({ $schema: SCHEMA, version: '2.1.0', runs: [run] });
}
function ruleOf(id) {
    const summary = rules/* RULES */.y.find((rule) => rule.id === id)?.summary;
    const description = { text: summary ?? `The rule ${id} of the project's policy.` };
    const help = summary
        ? `${summary} Run \`signal-gate explain ${id}\` for examples and options.`
        : 'See `custom` in the policy file.';
    return { id, shortDescription: description, fullDescription: description, help: { text: help } };
}
/** GitHub ignores suppressions, so a waived error must not reach it as an error. */
function levelOf({ severity, state }) {
    return severity === 'notice' || state === 'waived' ? 'note' : severity;
}
function stateOf({ state, reason }) {
    if (state === 'waived')
        return { suppressions: [{ kind: 'external', justification: reason }] };
    return { baselineState: state === 'new' ? 'new' : 'unchanged' };
}
/** In a SARIF message, braces mark placeholders and `[text](target)` is a link. */
function messageOf(text) {
    return { text: text.replace(/[{}]/g, '$&$&').replaceAll('](', '] (') };
}
function locationOf({ file, line, symbol }) {
    return {
        physicalLocation: {
            artifactLocation: { uri: uriOf(file) },
            region: { startLine: line },
        },
        logicalLocations: [{ fullyQualifiedName: symbol }],
    };
}
function uriOf(file) {
    return file
        .replace(/\p{Cs}/gu, '\ufffd')
        .split('/')
        .map(encodeURIComponent)
        .join('/');
}

// EXTERNAL MODULE: ./build/js/report/text.js
var report_text = __webpack_require__(6650);
;// CONCATENATED MODULE: ./build/js/report/formats.js








const RENDERERS = {
    text: report_text/* renderText */.S,
    markdown: (result) => renderMarkdown(result, { isComment: true }),
    summary: renderMarkdown,
    json: renderJson,
    sarif: renderSarif,
    junit: renderJunit,
    checkstyle: renderCheckstyle,
    gitlab: renderGitlab,
    github: renderGithub,
};
const REPORT_FORMATS = Object.keys(RENDERERS);
function renderReport(format, result) {
    return RENDERERS[format](result);
}

// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/commands/check.js






function check_define(command) {
    command.option('--base <ref>', 'what to compare with (without it, every finding is new)');
    (0,cli_command/* addMergeBaseFlag */.t$)(command);
    (0,cli_command/* addRevisionFlags */.sL)(command);
    const failOn = new esm/* Option */.c$('--fail-on <severity>', 'the lowest severity that fails the check');
    command.addOption(failOn.choices(severity/* FAIL_ON */.d$).default('error'));
    (0,cli_command/* addReportFlags */.FU)(command, REPORT_FORMATS);
}
async function run(command) {
    const { base, mergeBase, failOn, format, output } = command.opts();
    const result = await (0,check/* check */.z)({ ...(0,cli_command/* projectOptions */.Mh)(command), base, mergeBase, failOn });
    (0,terminal/* printWarnings */.VW)(result.warnings);
    (0,terminal/* printReport */.Y_)(renderReport(format, result), output);
    return result.passed ? cli_command/* EXIT */.dc.passed : cli_command/* EXIT */.dc.failed;
}


/***/ }),

/***/ 8916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ element),
/* harmony export */   R: () => (/* binding */ xmlDocument)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(630);

/** The lines of an element, whose content is text or the lines of other elements. */
function element(name, attributes, content = []) {
    const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(String(value))}"`);
    const tag = name + pairs.join('');
    if (content.length === 0)
        return [`<${tag}/>`];
    if (typeof content === 'string')
        return [`<${tag}>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(content)}</${name}>`];
    return [`<${tag}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}
function xmlDocument(root) {
    return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}


/***/ })

};
