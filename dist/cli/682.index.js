export const id = 682;
export const ids = [682];
export const modules = {

/***/ 2682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ routes_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./build/js/queries.js
var queries = __webpack_require__(514);
// EXTERNAL MODULE: ./build/js/docs/endpoint-table.js
var endpoint_table = __webpack_require__(5094);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
;// CONCATENATED MODULE: ./build/js/report/routes.js



const RENDERERS = {
    text: routesAsText,
    markdown: ({ routes }) => `${routes.length > 0 ? (0,endpoint_table/* endpointTable */._)(routes) : total(routes)}\n`,
    json: report_escape/* jsonDocument */.Q8,
};
const ROUTE_FORMATS = Object.keys(RENDERERS);
function renderRoutes(format, report) {
    return RENDERERS[format](report);
}
const LEVELS = ['open', 'unknown', 'public', 'authenticated', 'authorized'];
const ACCESS_WIDTH = 'authenticated'.length;
/** One long path should not push every handler off the screen. */
const MAX_ROUTE_WIDTH = 56;
function routesAsText({ routes }) {
    const widest = routes.reduce((width, route) => Math.max(width, nameOf(route).length), 0);
    const width = Math.min(widest, MAX_ROUTE_WIDTH);
    const lines = routes.flatMap((route) => [
        `${nameOf(route).padEnd(width)}  ${route.access.padEnd(ACCESS_WIDTH)}  ${route.handler}`,
        ...route.guards.map((guard) => `    ${describeGuard(guard)}`),
    ]);
    return (0,report_escape/* textDocument */.T6)(routes.length > 0 ? [...lines, '', total(routes)] : [total(routes)]);
}
function nameOf({ methods, path }) {
    return `${methods.join('|').padEnd('DELETE'.length)} ${path}`;
}
function describeGuard({ source, ability, subjects, cause, file, line }) {
    const checks = ability === null || source.endsWith(ability) ? '' : `: ${ability}`;
    const on = subjects.length > 0 ? ` on ${subjects.map((name) => `$${name}`).join(', ')}` : '';
    return `${source}${checks}${on} (${file}:${line})${cause ? `, unknown: ${cause}` : ''}`;
}
function total(routes) {
    if (routes.length === 0)
        return 'No endpoints were found.';
    const byLevel = LEVELS.flatMap((level) => {
        const { length } = routes.filter(({ access }) => access === level);
        return length > 0 ? [`${length} ${level}`] : [];
    });
    return `${(0,spelling/* plural */.LS)(routes.length, 'endpoint')}: ${byLevel.join(', ')}`;
}

// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/commands/routes.js




function routes_define(command) {
    (0,cli_command/* addRevisionFlags */.sL)(command);
    (0,cli_command/* addReportFlags */.FU)(command, ROUTE_FORMATS);
}
function run(command) {
    const { format, output } = command.opts();
    const report = (0,queries/* listRoutes */.Bn)((0,cli_command/* projectOptions */.Mh)(command));
    (0,terminal/* printWarnings */.VW)(report.warnings);
    (0,terminal/* printReport */.Y_)(renderRoutes(format, report), output);
    return cli_command/* EXIT */.dc.passed;
}


/***/ }),

/***/ 5094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ endpointTable)
/* harmony export */ });
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7195);


/** It names no lines, so that committed documentation does not change with every edit. */
function endpointTable(endpoints) {
    const rows = endpoints.map(({ methods, path, handler, access, guards }) => [
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeText */ .X1)(methods.join(', ')),
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(path),
        access,
        guards.map(describeGuard).join('; ') || '—',
        (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .isInlineHandler */ .CI)(handler) ? '—' : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(handler),
    ]);
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Method', 'Path', 'Access', 'Guards', 'Handler'], rows);
}
function describeGuard({ source, ability, cause, file }) {
    const what = ability === null ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(source) : `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(ability)} by ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(source)}`;
    return `${what} in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(file)}${cause ? ` (${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeProse */ .fd)(cause)})` : ''}`;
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
/* harmony import */ var _diff_comparison_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9181);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2027);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4582);
/* harmony import */ var _project_reported_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7782);
// The questions that the command line and the MCP server both ask of a project.




function diffDocumentation(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(options);
    const base = project.base(options);
    const comparison = (0,_diff_comparison_js__WEBPACK_IMPORTED_MODULE_0__/* .compare */ .U)(project.revisions(base));
    const changes = (0,_project_reported_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .reportedChanges */ .Z)(project, comparison);
    project.close();
    requireReadable(comparison.head);
    const head = comparison.head.codebase.snapshot.commit;
    const report = { version: 1, base: base.snapshot.commit, head, changes };
    return { report, warnings: project.warnings };
}
function listRoutes(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_2__/* .Project */ .M(options);
    const revision = project.revision();
    project.close();
    requireReadable(revision);
    const routes = revision.catalogue.endpoints.map(({ replaces, defaulted, ...endpoint }) => ({
        ...endpoint,
        guards: endpoint.guards.map(({ implies, ...guard }) => ({
            ...guard,
            file: project.reportedPath(guard.file),
        })),
        file: project.reportedPath(endpoint.file),
    }));
    return { version: 1, routes, warnings: project.warnings };
}
/** An answer that silently lacks what a broken file declares would mislead. */
function requireReadable({ codebase }, otherwise = 'add it to `exclude` in signal.json') {
    const faults = [...codebase.unreadable].map(([file, { line, message }]) => `${file}:${line}: ${message}`);
    if (faults.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u(`${faults.sort().join('\n')}\nMend it, or ${otherwise}.`);
}


/***/ })

};
