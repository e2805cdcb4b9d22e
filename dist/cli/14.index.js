export const id = 14;
export const ids = [14];
export const modules = {

/***/ 8014:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   define: () => (/* binding */ define),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _queries_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(514);
/* harmony import */ var _report_routes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4505);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6934);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8894);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4051);






function define(command) {
    command
        .option('--access <levels>', `only these: ${_report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .ACCESS_LEVELS */ .FF.join(', ')}`, addLevels)
        .option('--filter <text>', 'only those with this in their verb and path, name or handler')
        .option('--guards', 'list each guard and where it stands, in place of the table');
    (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .addRevisionFlags */ .sL)(command);
    (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .addReportFlags */ .FU)(command, _report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .ROUTE_FORMATS */ .lY);
}
function run(command) {
    const { format, output, access, filter, guards } = command.opts();
    const report = (0,_report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .selectRoutes */ .Pg)((0,_queries_js__WEBPACK_IMPORTED_MODULE_1__/* .listRoutes */ .Bn)((0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .projectOptions */ .Mh)(command)), { access, filter });
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printWarnings */ .VW)(report.warnings);
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .printReport */ .Y_)((0,_report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .renderRoutes */ .v0)(format, report, guards ? undefined : (0,_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .screenFor */ .Ef)(output)), output);
    return _command_js__WEBPACK_IMPORTED_MODULE_4__/* .EXIT */ .dc.passed;
}
function addLevels(list, earlier = []) {
    const levels = list.split(',').map((word) => {
        const level = _report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .ACCESS_LEVELS */ .FF.find((known) => known === word.trim());
        if (!level)
            throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di((0,_spelling_js__WEBPACK_IMPORTED_MODULE_3__/* .suggestChoice */ .Y)(word, _report_routes_js__WEBPACK_IMPORTED_MODULE_2__/* .ACCESS_LEVELS */ .FF));
        return level;
    });
    return [...earlier, ...levels];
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
    const rows = endpoints.map(({ methods, path, handler, access, guards, kind, isImplemented }) => [
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeText */ .X1)(methods.join(', ') + (kind && kind !== 'route' ? ` (${kind})` : '')),
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(path),
        isImplemented === false ? 'not implemented' : access,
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


/***/ }),

/***/ 3913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Fb: () => (/* binding */ LINE_BREAK),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   uG: () => (/* binding */ layOutWithin),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
const LINE_BREAK = '  \n';
/** Items after these fold away. */
const UNFOLDED_ITEMS = 10;
/** What surrounds an item: a bullet and a line break, or an empty line. */
const BYTES_AROUND_ITEM = 3;
/** More than a fold and a line that counts what was left out can take. */
const BYTES_AROUND_LIST = 120;
function layOut(opening, sections) {
    const filled = sections.filter(({ items }) => items.length > 0);
    return joinBlocks([opening, ...filled.map((it) => renderSection(it, it.items))]);
}
/** As many items as fit in `maxBytes` of UTF-8. The opening and the `notice` are always kept. */
function layOutWithin(opening, allSections, { maxBytes, notice }) {
    const sections = allSections.filter(({ items }) => items.length > 0);
    const skeleton = joinBlocks([opening, notice, ...sections.map((it) => renderSection(it, []))]);
    const room = maxBytes - Buffer.byteLength(skeleton) - sections.length * BYTES_AROUND_LIST;
    if (room < 0)
        return joinBlocks([opening, notice]);
    const kept = selectItems(sections, room);
    return joinBlocks([
        opening,
        notice,
        ...sections.map((section) => renderSection(section, kept.get(section) ?? [])),
    ]);
}
/** The sections take turns, so that a thousand findings cannot push out one new waiver. */
function selectItems(sections, bytes) {
    const kept = new Map(sections.map((section) => [section, []]));
    let room = bytes;
    for (const isBackground of [false, true]) {
        const queue = [...kept].filter(([section]) => Boolean(section.isBackground) === isBackground);
        // The loop also visits what it appends.
        for (const [section, taken] of queue) {
            const item = section.items[taken.length];
            if (item === undefined)
                continue;
            const size = Buffer.byteLength(item) + BYTES_AROUND_ITEM;
            if (size > room)
                continue;
            room -= size;
            taken.push(item);
            queue.push([section, taken]);
        }
    }
    return kept;
}
function renderSection(section, kept) {
    const { heading, introduction = '', items, total = items.length, isSpaced, isBackground, } = section;
    const list = (some) => isSpaced ? some.join('\n\n') : some.map((item) => `- ${item}`).join('\n');
    const omission = kept.length < items.length ? `_${items.length - kept.length} not shown._` : '';
    if (isBackground)
        return fold(`${heading} (${total})`, [introduction, list(kept), omission]);
    const rest = kept.slice(UNFOLDED_ITEMS);
    return paragraphs([
        `#### ${heading}`,
        introduction,
        list(kept.slice(0, UNFOLDED_ITEMS)),
        rest.length > 0 ? fold(`${rest.length} more`, [list(rest)]) : '',
        omission,
    ]);
}
function fold(summary, blocks) {
    return paragraphs([`<details><summary>${summary}</summary>`, ...blocks, '</details>']);
}
function paragraphs(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function joinBlocks(blocks) {
    return `${paragraphs(blocks)}\n`;
}


/***/ }),

/***/ 4505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FF: () => (/* binding */ ACCESS_LEVELS),
  lY: () => (/* binding */ ROUTE_FORMATS),
  v0: () => (/* binding */ renderRoutes),
  Pg: () => (/* binding */ selectRoutes)
});

// EXTERNAL MODULE: ./build/js/docs/endpoint-table.js
var endpoint_table = __webpack_require__(5094);
// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/report/comment/layout.js
var layout = __webpack_require__(3913);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/docs/plain-text.js
var plain_text = __webpack_require__(350);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/report/wording/guards.js
var wording_guards = __webpack_require__(1558);
;// CONCATENATED MODULE: ./build/js/report/route-table.js
// The routes as a table that fits a terminal. A path is never cut, since people search for it.






const HEADER = {
    method: 'METHOD',
    path: 'PATH',
    kind: 'KIND',
    access: 'ACCESS',
    requires: 'REQUIRES',
    handler: 'HANDLER',
};
const COLOURS = {
    open: 'red',
    unknown: 'yellow',
    public: 'blue',
    authenticated: 'cyan',
    authorized: 'green',
};
const GAP = '  ';
/** The least that is worth showing of these columns. */
const MIN_WIDTHS = {
    method: 'PUT|PATCH'.length,
    requires: 14,
    handler: 18,
};
/** Where there is no room beside the paths, columns go in this order. */
const DISPENSABLE = ['handler', 'requires', 'kind'];
/** The path's column is wide enough for this share of them. A longer one gets a line of its own. */
const USUAL_SHARE = 0.85;
function routeTable(routes, { columns, paint }) {
    const rows = routes.map(rowOf);
    const widths = fitColumns(rows, columns);
    const paintCell = (column, cell) => column === 'access' ? paint(COLOURS[cell.trim()] ?? 'dim', cell) : cell;
    return [
        paint('bold', lineOf(HEADER, widths)),
        ...rows.flatMap((row) => {
            const overflows = ['method', 'path'].some((column) => row[column].length > (widths.get(column) ?? 0));
            if (!overflows)
                return [lineOf(row, widths, paintCell)];
            return [
                ...wrap(`${row.method.padEnd(widths.get('method') ?? 0)}${GAP}${row.path}`, columns),
                lineOf({ ...row, method: '', path: '' }, widths, paintCell),
            ];
        }),
    ];
}
function rowOf(route) {
    const { methods, path, kind = 'route', handler } = route;
    const verbs = methods.filter((verb) => verb !== 'HEAD' || !methods.includes('GET'));
    // A component's actions all share one URL, so only what follows it tells them apart.
    const isAction = kind === 'action';
    return {
        method: (0,plain_text/* inertLine */.F)(verbs.join('|')),
        path: (0,plain_text/* inertLine */.F)(isAction ? actionName(route) : path),
        kind: kind === 'route' ? '' : kind,
        access: (0,wording_guards/* accessLabel */.Hm)(route),
        requires: (0,plain_text/* inertLine */.F)(requirementOf(route)),
        handler: isAction || (0,endpoints/* isInlineHandler */.CI)(handler) ? '' : (0,plain_text/* inertLine */.F)((0,symbols/* shortSymbol */.z$)(handler)),
    };
}
/** A component that goes by its whole namespace, as Filament's do, would push out other columns. */
function actionName({ path, handler }) {
    const name = (0,symbols/* shortSymbol */.z$)(path.replace(/^.*?#/, ''));
    return name.startsWith('app.') ? (0,symbols/* shortSymbol */.z$)(handler) : name;
}
function requirementOf(route) {
    const access = (0,wording_guards/* accessLabel */.Hm)(route);
    if (access !== 'authorized' && access !== 'unknown')
        return '';
    const deciding = route.guards.filter((guard) => guard.access === access);
    return (0,collections/* unique */.Am)(deciding.map((guard) => (0,wording_guards/* abilityOn */.AF)(guard) ?? guard.source)).join(', ');
}
function fitColumns(rows, columns) {
    const widthFor = (column, share) => {
        const lengths = rows.map((row) => row[column].length).filter(Boolean);
        const covered = lengths.sort((a, b) => a - b)[Math.ceil(lengths.length * share) - 1] ?? 0;
        return covered && Math.max(covered, HEADER[column].length);
    };
    const all = Object.keys(HEADER).filter((column) => widthFor(column, 1) > 0);
    const startingWidth = (column) => column === 'path'
        ? widthFor(column, USUAL_SHARE)
        : Math.min(widthFor(column, 1), MIN_WIDTHS[column] ?? Infinity);
    const widths = new Map(all.map((column) => [column, startingWidth(column)]));
    const spare = () => columns - [...widths.values()].reduce((sum, width) => sum + width + GAP.length, -GAP.length);
    for (const column of DISPENSABLE)
        if (spare() < 0)
            widths.delete(column);
    if (spare() < 0)
        widths.set('path', Math.max(HEADER.path.length, startingWidth('path') + spare()));
    // The columns take turns at the room that is left.
    const fullWidths = new Map(all.map((column) => [column, widthFor(column, 1)]));
    for (let turns = spare(); turns > 0; turns--) {
        for (const [column, width] of widths) {
            if (spare() > 0 && width < (fullWidths.get(column) ?? 0))
                widths.set(column, width + 1);
        }
    }
    return widths;
}
function lineOf(row, widths, paint = (_, cell) => cell) {
    const cells = [...widths].map(([column, width]) => {
        const cell = column === 'handler' ? clipHandler(row.handler, width) : (0,report_escape/* clip */.$Q)(row[column], width);
        return paint(column, cell) + ' '.repeat(width - cell.length);
    });
    return cells.join(GAP).trimEnd();
}
/** The method tells more than the end of the class's name, which is mostly `Controller`. */
function clipHandler(handler, width) {
    if (handler.length <= width)
        return handler;
    const [, holder = handler, method = ''] = /^(.*)(::.*)$/.exec(handler) ?? [];
    const stem = holder.replace(/(?<=.)Controller$/, '…');
    const room = Math.max(width - method.length, Math.floor(width / 2));
    return (0,report_escape/* clip */.$Q)((0,report_escape/* clip */.$Q)(stem, room) + method, width);
}
function wrap(line, columns) {
    return line.match(new RegExp(`.{1,${columns}}`, 'gu'))?.map(plain_text/* inertLine */.F) ?? [];
}

// EXTERNAL MODULE: ./build/js/report/wording/coverage.js
var wording_coverage = __webpack_require__(2346);
;// CONCATENATED MODULE: ./build/js/report/routes.js









const RENDERERS = {
    text: routesAsText,
    markdown: routesAsMarkdown,
    json: report_escape/* jsonDocument */.Q8,
};
const ROUTE_FORMATS = Object.keys(RENDERERS);
const ACCESS_LEVELS = ['open', 'unknown', 'public', 'authenticated', 'authorized'];
/** The text is a table for a `screen`. Without one it lists every guard, and cuts nothing. */
function renderRoutes(format, report, screen) {
    return RENDERERS[format](report, screen);
}
function selectRoutes(report, { access, filter = '' }) {
    const hasLevel = (route) => access?.some((it) => it === (0,wording_guards/* accessLabel */.Hm)(route)) ?? true;
    const namesOf = ({ methods, path, name, handler }) => [
        ...methods.map((verb) => (0,endpoints/* routeLabel */.qA)({ methods: [verb], path })),
        name ?? '',
        handler,
    ];
    const matches = (name) => name.toLowerCase().includes(filter.toLowerCase());
    const routes = report.routes.filter((route) => hasLevel(route) && namesOf(route).some(matches));
    return { ...report, routes };
}
const ACCESS_WIDTH = 'authenticated'.length;
/** One long path should not push every handler off the screen. */
const MAX_ROUTE_WIDTH = 56;
function routesAsText(report, screen) {
    const { routes, coverage } = report;
    const totals = [total(report), ...(0,wording_coverage/* coverageLines */.Uo)(coverage)];
    if (routes.length === 0)
        return (0,report_escape/* textDocument */.T6)(totals);
    if (!screen)
        return (0,report_escape/* textDocument */.T6)([...routesWithGuards(routes), '', ...totals]);
    const footer = (0,report_escape/* textDocument */.T6)(totals.flatMap((line) => wrapWords(line, screen.columns)));
    // The table has made its own cells harmless, and adds colours.
    return `${routeTable(routes, screen).join('\n')}\n\n${footer}`;
}
function routesAsMarkdown(report) {
    const { routes, coverage } = report;
    const list = routes.length > 0 ? (0,endpoint_table/* endpointTable */._)(routes) : total(report);
    return `${(0,layout/* paragraphs */.qN)([list, ...(0,wording_coverage/* coverageLines */.Uo)(coverage).map(markdown_text/* escapeText */.X1)])}\n`;
}
function routesWithGuards(routes) {
    const widest = routes.reduce((width, route) => Math.max(width, nameOf(route).length), 0);
    const width = Math.min(widest, MAX_ROUTE_WIDTH);
    return routes.flatMap((route) => {
        const { kind = 'route', handler, guards } = route;
        const access = (0,wording_guards/* accessLabel */.Hm)(route).padEnd(ACCESS_WIDTH);
        return [
            `${nameOf(route).padEnd(width)}  ${access}  ${handler}${kind === 'route' ? '' : ` (${kind})`}`,
            ...guards.map((guard) => `    ${describeGuard(guard)}`),
        ];
    });
}
function nameOf({ methods, path }) {
    return `${methods.join('|').padEnd('DELETE'.length)} ${path}`;
}
function describeGuard({ source, ability, subjects, cause, file, line }) {
    const checks = ability === null || source.endsWith(ability) ? '' : `: ${ability}`;
    const why = cause ? `, unknown: ${cause}` : '';
    return `${source}${checks}${(0,wording_guards/* onSubjects */.DX)(subjects)} (${file}:${line})${why}`;
}
function total({ routes, coverage }) {
    const all = coverage?.entryPoints ?? routes.length;
    if (routes.length === 0)
        return all > 0 ? 'No endpoint matches.' : 'No endpoints were found.';
    const byLevel = [...ACCESS_LEVELS, 'not implemented'].flatMap((level) => {
        const { length } = routes.filter((route) => (0,wording_guards/* accessLabel */.Hm)(route) === level);
        return length > 0 ? [`${length} ${level}`] : [];
    });
    const part = routes.length < all ? `${routes.length} of ` : '';
    return `${part}${(0,spelling/* plural */.LS)(all, 'endpoint')}: ${byLevel.join(', ')}`;
}
function wrapWords(line, columns) {
    return line.match(new RegExp(`\\S.{0,${columns - 1}}(?= |$)|\\S+`, 'g')) ?? [];
}


/***/ }),

/***/ 1558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ abilityOn),
/* harmony export */   DX: () => (/* binding */ onSubjects),
/* harmony export */   Hm: () => (/* binding */ accessLabel)
/* harmony export */ });
function accessLabel({ access, isImplemented }) {
    return isImplemented === false ? 'not implemented' : access;
}
/** `update on $loan`. */
function abilityOn({ ability, subjects }) {
    return ability === null ? undefined : `${ability}${onSubjects(subjects)}`;
}
function onSubjects(subjects, code = (name) => name) {
    return subjects.length > 0 ? ` on ${subjects.map((name) => code(`$${name}`)).join(', ')}` : '';
}


/***/ })

};
