export const id = 475;
export const ids = [475];
export const modules = {

/***/ 2475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ diff_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./build/js/queries.js
var queries = __webpack_require__(514);
// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/report/comment/layout.js
var layout = __webpack_require__(3913);
// EXTERNAL MODULE: ./build/js/report/comment/sections.js + 2 modules
var sections = __webpack_require__(3322);
// EXTERNAL MODULE: ./build/js/report/comment/style.js
var style = __webpack_require__(8382);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
// EXTERNAL MODULE: ./build/js/report/text.js
var report_text = __webpack_require__(6650);
// EXTERNAL MODULE: ./build/js/report/wording/changes.js + 5 modules
var wording_changes = __webpack_require__(5358);
// EXTERNAL MODULE: ./build/js/report/wording/coverage.js
var wording_coverage = __webpack_require__(2346);
// EXTERNAL MODULE: ./build/js/report/wording/style.js
var wording_style = __webpack_require__(3295);
;// CONCATENATED MODULE: ./build/js/report/changes.js










const RENDERERS = {
    text: ({ changes, coverage }) => (0,report_escape/* textDocument */.T6)([
        ...(0,wording_changes/* describeChanges */.D)(changes, wording_style/* PLAIN */.tZ).flatMap((it) => (0,report_text/* textList */.g)(it.heading, it.sentences)),
        ...(0,wording_coverage/* coverageLines */.Uo)(coverage),
        total(changes),
    ]),
    markdown: ({ changes, coverage }) => (0,layout/* layOut */.v8)((0,layout/* paragraphs */.qN)([`### ${total(changes)}`, ...(0,wording_coverage/* coverageLines */.Uo)(coverage).map(markdown_text/* escapeText */.X1)]), (0,sections/* changeSections */.d)(changes, (0,style/* markdownStyle */.Tb)())),
    json: report_escape/* jsonDocument */.Q8,
};
const CHANGE_FORMATS = Object.keys(RENDERERS);
function renderChanges(format, report) {
    return RENDERERS[format](report);
}
function total({ length }) {
    return length === 0 ? 'No documentation changes' : (0,spelling/* plural */.LS)(length, 'documentation change');
}

// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/commands/diff.js




function diff_define(command) {
    command.requiredOption('--base <ref>', 'what to compare with');
    (0,cli_command/* addMergeBaseFlag */.t$)(command);
    (0,cli_command/* addRevisionFlags */.sL)(command);
    (0,cli_command/* addReportFlags */.FU)(command, CHANGE_FORMATS);
}
function run(command) {
    const { base, mergeBase, format, output } = command.opts();
    const { report, warnings } = (0,queries/* diffDocumentation */.G_)({
        ...(0,cli_command/* projectOptions */.Mh)(command),
        base,
        mergeBase,
    });
    (0,terminal/* printWarnings */.VW)(warnings);
    (0,terminal/* printReport */.Y_)(renderChanges(format, report), output);
    return cli_command/* EXIT */.dc.passed;
}


/***/ }),

/***/ 7195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   X1: () => (/* binding */ escapeText),
/* harmony export */   fd: () => (/* binding */ escapeProse),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(350);

// GitHub finds mentions, references and addresses after it has undone Markdown's escapes, so a
// backslash does not stop them. A zero-width space does, and a reader does not see it.
const BREAK = '\u200b';
const BREAK_ENTITY = '&#8203;';
/** What would be read as syntax in a line. An underscore inside a word never is. */
const INLINE_SYNTAX = /[`*~[\]|]|\\(?![\p{L}\p{N}])|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** The position of what would open a heading, a quote, a list, a rule or a table. */
const BLOCK_SYNTAX = /^(?=[>:=]|#+(?: |$)|[-+](?![\p{L}\p{N}]))|(?<=^\d{1,9})(?=[.)](?: |$))/u;
/** A position inside a mention, a reference, an address or an emoji's name. */
const AUTOMATIC_LINK = /(?<=@)(?=\S)|(?<=(?<!&)#|\bGH-)(?=\d)|(?<=:)(?=\/\/)|(?<=www)(?=\.)|(?<=(?<![\w:]):)(?=[\w+-]+:)/gi;
const ESCAPE_OR_CODE_OR_PIPE = /\\.|(`+).*?(?<!`)\1(?!`)|\|/g;
/** Most text needs no escaping at all, and one look shows that. */
const PLAIN_PROSE = /^(?!.*(?:www\.|GH-| $))[A-Z][A-Z\d ,.;'"()/?!-]*$/i;
const PLAIN_CODE = /^[\w/][\w ./{}\\|,:-]*$/;
/** One line of prose that renders as it is written: no HTML, image, link, mention or table. */
function escapeText(text) {
    if (PLAIN_PROSE.test(text))
        return text;
    return escapeInline(trimmedLine(text)).replace(BLOCK_SYNTAX, '\\');
}
/** Like `escapeText`, but what stands between backticks is shown as code. */
function escapeProse(text) {
    if (PLAIN_PROSE.test(text))
        return text;
    // The odd parts are code. A span that touches another backtick would merge with it.
    return trimmedLine(text)
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? codeSpan(part) : escapeInline(part)))
        .join('')
        .replace(BLOCK_SYNTAX, '\\');
}
function codeSpan(text) {
    if (PLAIN_CODE.test(text))
        return `\`${text}\``;
    const code = inertCode(text) || ' ';
    const fence = '`'.repeat(longestBacktickRun(code) + 1);
    const needsPadding = /^`|`$/.test(code) || (/^ .* $/.test(code) && code.trim() !== '');
    return needsPadding ? `${fence} ${code} ${fence}` : `${fence}${code}${fence}`;
}
/** A fenced block, with one line for each of `lines`. */
function codeBlock(language, lines) {
    const code = lines.map(inertCode).join('\n');
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
    return `${fence}${language}\n${code}\n${fence}`;
}
/** The headers and the cells are Markdown already. There is no line break at the end. */
function table(headers, rows) {
    const rule = `|${headers.map((header) => '-'.repeat(header.length + 2)).join('|')}|`;
    return [tableRow(headers), rule, ...rows.map(tableRow)].join('\n');
}
function tableRow(cells) {
    return `| ${cells.map(tableCell).join(' | ')} |`;
}
function tableCell(markdown) {
    if (!/[^ -{}~—]/.test(markdown))
        return markdown;
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .T)(markdown).replace(ESCAPE_OR_CODE_OR_PIPE, (token) => {
        if (token.startsWith('\\'))
            return token;
        // Renderers disagree on whether `\\|` ends a cell.
        return token.replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
    });
}
/** Invisible characters go too, so that none can stand before what `BLOCK_SYNTAX` looks for. */
function trimmedLine(text) {
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .T)(text)
        .replace(/^[\s\p{Cf}]+/u, '')
        .trimEnd();
}
function escapeInline(text) {
    const escaped = text
        .replace(INLINE_SYNTAX, '\\$&')
        .replace(/&(?=#|\w+;)/g, '&amp;')
        .replace(/<(?! )/g, '&lt;')
        .replace(AUTOMATIC_LINK, BREAK_ENTITY);
    const couldBeFormula = text.indexOf('$') !== text.lastIndexOf('$');
    return couldBeFormula ? escaped.replaceAll('$', '\\$') : escaped;
}
/** Code has no escapes, yet the raw Markdown is read too: by a CI runner, and for our marker. */
function inertCode(text) {
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .F)(text).replaceAll('<!--', `<${BREAK}!--`);
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ listRoutes),
/* harmony export */   CM: () => (/* binding */ requireReadable),
/* harmony export */   G_: () => (/* binding */ diffDocumentation)
/* harmony export */ });
/* harmony import */ var _access_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2500);
/* harmony import */ var _diff_comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4934);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2027);
/* harmony import */ var _project_coverage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9496);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4362);
/* harmony import */ var _project_reported_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(208);
/* harmony import */ var _report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2346);
// The questions that the command line and the MCP server both ask of a project.







function diffDocumentation(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(options);
    const base = project.base(options);
    const comparison = (0,_diff_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .U)(project.revisions(base));
    const changes = (0,_project_reported_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .reportedChanges */ .Z)(project, comparison);
    project.close();
    requireReadable(comparison.head);
    const head = comparison.head.codebase.snapshot.commit;
    const coverage = (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageOf */ ._)(project, comparison.head, comparison.base);
    const report = { version: 1, base: base.snapshot.commit, head, changes, coverage };
    return { report, warnings: [...project.warnings, ...(0,_report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__/* .coverageWarnings */ .sk)(coverage)] };
}
function listRoutes(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(options);
    const revision = project.revision();
    project.close();
    requireReadable(revision);
    const routes = revision.catalogue.endpoints.map(({ replaces, defaulted, implicit, records, writes, admitsNoOne, ...endpoint }) => ({
        ...endpoint,
        kind: endpoint.kind ?? 'route',
        guards: endpoint.guards.map((guard) => ({
            ...(0,_access_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .publicFields */ .p0)(guard),
            file: project.reportedPath(guard.file),
        })),
        file: project.reportedPath(endpoint.file),
    }));
    const coverage = (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageOf */ ._)(project, revision);
    const warnings = [...project.warnings, ...(0,_report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__/* .coverageWarnings */ .sk)(coverage)];
    return { version: 1, routes, coverage, warnings };
}
/** An answer that silently lacks what a broken file declares would mislead. */
function requireReadable({ codebase }, otherwise = 'add it to `exclude` in signal.json') {
    const faults = [...codebase.unreadable].map(([file, { line, message }]) => `${file}:${line}: ${message}`);
    if (faults.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .u(`${faults.sort().join('\n')}\nMend it, or ${otherwise}.`);
}


/***/ })

};
