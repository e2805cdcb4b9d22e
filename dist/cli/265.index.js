export const id = 265;
export const ids = [265];
export const modules = {

/***/ 3386:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ generate_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/js/docs/formats.js
var docs_formats = __webpack_require__(3536);
// EXTERNAL MODULE: ./build/js/docs/signal-documents.js + 5 modules
var signal_documents = __webpack_require__(3986);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/index.js
var inferred = __webpack_require__(1460);
// EXTERNAL MODULE: ./build/js/model/derive.js
var derive = __webpack_require__(1725);
// EXTERNAL MODULE: ./build/js/frameworks/signal/definitions.js
var definitions = __webpack_require__(4661);
// EXTERNAL MODULE: ./build/js/frameworks/signal/stored-digest.js + 1 modules
var stored_digest = __webpack_require__(5155);
;// CONCATENATED MODULE: ./build/js/frameworks/signal/faults.js



const IGNORED_BY_SIGNAL = new Set(['missing import', 'misspelt', 'unknown verb']);
/** The wrong attributes, split into those at which Signal itself would stop and the others. */
function signalFaults(codebase) {
    const digests = (0,derive/* deriveFromEach */.H)(codebase, codebase.filesThatMayMatter(definitions/* SIGNAL_MARK */.lP), stored_digest/* FILE_DIGEST */.A);
    const faults = digests.flatMap((digest) => digest.faults);
    return {
        fatal: faults.filter(({ kind }) => !IGNORED_BY_SIGNAL.has(kind)),
        harmless: faults.filter(({ kind }) => IGNORED_BY_SIGNAL.has(kind)),
    };
}

// EXTERNAL MODULE: ./build/js/project/project.js + 7 modules
var project_project = __webpack_require__(4362);
// EXTERNAL MODULE: ./build/js/queries.js
var queries = __webpack_require__(514);
;// CONCATENATED MODULE: ./build/js/source/remote.js
const REMOTE = /^(?:(?:https?|ssh|git):\/\/)?(?:[^@/]+@)?([\w.-]+\.[a-z]+)(?::\d+(?=\/))?[:/](.+?)(?:\.git)?\/?$/i;
/**
 * Where the origin shows a line of the project's code, with `{file}` and `{line}` to fill in. It
 * names the default branch and not a commit, so that the pages do not change with every commit.
 */
function sourceUrlOf(repository, folder) {
    const remote = repository.git.tryText(['config', '--get', 'remote.origin.url']) ?? '';
    const [, host, path] = REMOTE.exec(remote) ?? [];
    if (!host || !path)
        return undefined;
    const file = [...folder.split('/').filter(Boolean).map(encodeURIComponent), '{file}'].join('/');
    if (host === 'bitbucket.org')
        return `https://${host}/${path}/src/HEAD/${file}#lines-{line}`;
    const view = host.includes('gitlab') ? '-/blob' : 'blob';
    return `https://${host}/${path}/${view}/HEAD/${file}#L{line}`;
}

// EXTERNAL MODULE: ./build/js/source/write.js
var write = __webpack_require__(6013);
;// CONCATENATED MODULE: ./build/js/generate.js











/** Renders every file before it writes one, so that an error leaves the old ones as they are. */
async function generate(options) {
    const project = new project_project/* Project */.M(options);
    const revision = project.revision({ mayBeEmpty: true });
    // Saving now frees memory for the documents. The site and the blueprint may still read more.
    project.close();
    requireValidAttributes(revision, project.warnings);
    const { path, formats: configured } = revision.config.output;
    const formats = new Set(options.formats ?? configured);
    if (options.withSite)
        formats.add('html');
    const folder = options.output
        ? (0,external_node_path_.resolve)(options.cwd ?? '.', options.output)
        : (0,external_node_path_.join)(project.folder, path);
    const place = outputPlacer(project, folder, options.output ? folder : project.layout.location.boundary);
    const existing = (name) => {
        const file = place(name);
        return (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.isFile() ? (0,external_node_fs_.readFileSync)(file) : undefined;
    };
    const { repository, head } = project.layout.location;
    const sourceUrl = repository && formats.has('html') ? sourceUrlOf(repository, head.folder) : undefined;
    const context = {
        revision,
        time: (0,signal_documents/* generationTime */.sO)(),
        sourceUrl,
        existing,
        isCheck: options.dryRun,
    };
    const outputs = await Promise.all([...formats].map(async (format) => docs_formats/* OUTPUTS */.p[format](context)));
    project.close();
    (0,queries/* requireReadable */.CM)(revision);
    const stale = outputs
        .flatMap(({ files }) => [...files])
        .filter(([name, content]) => !(0,signal_documents/* isUpToDate */.xm)(existing(name), content));
    const obsolete = outputs
        .flatMap((output) => output.obsolete ?? [])
        .filter(existing)
        .map(place);
    for (const [name] of stale)
        requireReplaceable(place(name));
    if (!options.dryRun) {
        for (const [name, content] of stale)
            (0,write/* writeAtomically */.vK)(place(name), content);
        for (const file of obsolete)
            (0,external_node_fs_.rmSync)(file);
    }
    const written = stale.map(([name]) => place(name));
    const warnings = [
        ...project.warnings,
        ...(0,inferred/* inferenceWarnings */.t4)(revision),
        ...outputs.flatMap((output) => output.warnings ?? []),
    ];
    return { folder, written, removed: obsolete, warnings };
}
/** Gives an output file its path, unless a link or the configuration leads it astray. */
function outputPlacer(project, folder, boundary) {
    const { configFile } = project.layout;
    const config = (0,write/* realPath */.Ye)((0,external_node_path_.resolve)(project.folder, configFile));
    return (name) => {
        const file = (0,external_node_path_.join)(folder, name);
        const isInGit = file.slice(boundary.length).split(/[\\/]/).includes('.git');
        if (!(0,write/* isInside */.FK)(file, boundary) || isInGit) {
            throw new errors/* GateError */.u(`${file} lies outside the project, or behind a link that leaves it. ` +
                `Change \`output.path\` in ${configFile}, or name the folder with --output.`);
        }
        if ((0,write/* realPath */.Ye)(file) === config) {
            throw new errors/* GateError */.u(`The generated ${name} would replace the configuration. Choose another output folder.`);
        }
        return file;
    };
}
function requireReplaceable(file) {
    const exists = (0,external_node_fs_.lstatSync)(file, { throwIfNoEntry: false }) !== undefined;
    if (!exists || (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false })?.isFile())
        return;
    throw new errors/* GateError */.u(`${file} is a folder or a broken link, where a generated file belongs. Remove it.`);
}
function requireValidAttributes({ codebase }, warnings) {
    const { fatal, harmless } = signalFaults(codebase);
    const describe = ({ file, line, message, help }) => `${file}:${line}: ${message} ${help}`;
    if (fatal.length > 0)
        throw new errors/* GateError */.u(fatal.map(describe).join('\n'));
    warnings.push(...harmless.map(describe));
}

// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/browser.js



/** A launcher that finds no browser fails at once. One that is still running has found one. */
const LAUNCH_TIME_MS = 2000;
/** The site is written by now, so a machine without a browser is no reason to fail. */
async function showInBrowser(file) {
    const { href } = (0,external_node_url_.pathToFileURL)(file);
    if (await launch(href))
        return;
    (0,terminal/* printWarnings */.VW)([
        `No browser could be started. Open ${href} in one, or set BROWSER to its program.`,
    ]);
}
async function launch(url) {
    const { default: open } = await __webpack_require__.e(/* import() */ 958).then(__webpack_require__.bind(__webpack_require__, 2958));
    const name = process.env.BROWSER ?? '';
    // A list of programs, or one with `%s` in its arguments, is left to xdg-open, which reads those.
    const isOneProgram = name !== '' && !name.includes(external_node_path_.delimiter) && !name.includes('%s');
    const launcher = await open(url, isOneProgram ? { app: { name } } : {}).catch(() => undefined);
    if (!launcher)
        return false;
    if (launcher.exitCode !== null)
        return launcher.exitCode === 0;
    return new Promise((resolve) => {
        const timer = setTimeout(resolve, LAUNCH_TIME_MS, true);
        launcher.once('exit', (code) => {
            clearTimeout(timer);
            resolve(code === 0);
        });
    });
}

;// CONCATENATED MODULE: ./build/js/cli/commands/generate.js









const MAX_LISTED_FILES = 10;
function generate_define(command) {
    const formats = `${signal_config/* OUTPUT_FORMATS */.DS.join(', ')}; repeat it or use commas`;
    command
        .option('--check', 'write nothing, and fail if the documentation is stale')
        .option('-f, --format <formats>', `${formats} (default: as configured)`, addFormats)
        .option('-o, --output <folder>', 'where to write (default: as configured)')
        .option('--open', 'show the html site in a browser');
    (0,cli_command/* addCacheFlag */.WG)(command);
}
function addFormats(list, earlier = []) {
    const formats = list.split(',').map((name) => {
        const format = signal_config/* OUTPUT_FORMATS */.DS.find((known) => known === name.trim());
        if (format)
            return format;
        throw new errors/* GateError */.u(`There is no format \`${name}\`. ${(0,spelling/* suggestChoice */.Y)(name, signal_config/* OUTPUT_FORMATS */.DS)}`);
    });
    return (0,collections/* unique */.Am)([...earlier, ...formats]);
}
async function run(command) {
    const { check, format, output, open } = command.opts();
    const { folder, written, removed, warnings } = await generate({
        ...(0,cli_command/* projectOptions */.Mh)(command),
        formats: format,
        withSite: open,
        output,
        dryRun: check,
    });
    (0,terminal/* printWarnings */.VW)(warnings);
    const isCurrent = written.length + removed.length === 0;
    if (isCurrent)
        (0,terminal/* printNote */.cN)('The documentation is up to date.');
    if (check) {
        listFiles('Out of date:', [...written, ...removed]);
        if (!isCurrent)
            (0,terminal/* printNote */.cN)('Run this again without `--check`, and commit the result.');
        return isCurrent ? cli_command/* EXIT */.dc.passed : cli_command/* EXIT */.dc.failed;
    }
    listFiles('Wrote', written);
    listFiles('Removed', removed);
    if (open)
        await showInBrowser((0,external_node_path_.join)(folder, 'index.html'));
    return cli_command/* EXIT */.dc.passed;
}
function listFiles(verb, files) {
    for (const file of files.slice(0, MAX_LISTED_FILES))
        (0,terminal/* printNote */.cN)(`${verb} ${(0,external_node_path_.relative)('.', file)}`);
    if (files.length > MAX_LISTED_FILES)
        (0,terminal/* printNote */.cN)(`… and ${files.length - MAX_LISTED_FILES} more`);
}


/***/ }),

/***/ 3536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ OUTPUTS)
/* harmony export */ });
/* harmony import */ var _signal_documents_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3986);

function signalDocument(format) {
    const { file } = _signal_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .SIGNAL_DOCUMENTS */ .kB[format];
    return ({ revision, time, isCheck, existing }) => {
        const text = isCheck
            ? (0,_signal_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .expectedDocument */ .Kc)(format, revision, existing(file))
            : (0,_signal_documents_js__WEBPACK_IMPORTED_MODULE_0__/* .renderDocument */ .yQ)(format, revision, time);
        return { files: new Map([[file, text]]) };
    };
}
const OUTPUTS = {
    markdown: signalDocument('markdown'),
    json: signalDocument('json'),
    html: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(384), __webpack_require__.e(251), __webpack_require__.e(213), __webpack_require__.e(385), __webpack_require__.e(675)]).then(__webpack_require__.bind(__webpack_require__, 675))).renderSite(context),
    blueprint: async (context) => (await Promise.all(/* import() */[__webpack_require__.e(460), __webpack_require__.e(728)]).then(__webpack_require__.bind(__webpack_require__, 2728))).renderBlueprintOutput(context),
};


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

/***/ 2710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ BananaSlug),
  y: () => (/* binding */ slug)
});

;// CONCATENATED MODULE: ./node_modules/github-slugger/regex.js
// This module is generated by `script/`.
/* eslint-disable no-control-regex, no-misleading-character-class, no-useless-escape */
const regex = /[\0-\x1F!-,\.\/:-@\[-\^`\{-\xA9\xAB-\xB4\xB6-\xB9\xBB-\xBF\xD7\xF7\u02C2-\u02C5\u02D2-\u02DF\u02E5-\u02EB\u02ED\u02EF-\u02FF\u0375\u0378\u0379\u037E\u0380-\u0385\u0387\u038B\u038D\u03A2\u03F6\u0482\u0530\u0557\u0558\u055A-\u055F\u0589-\u0590\u05BE\u05C0\u05C3\u05C6\u05C8-\u05CF\u05EB-\u05EE\u05F3-\u060F\u061B-\u061F\u066A-\u066D\u06D4\u06DD\u06DE\u06E9\u06FD\u06FE\u0700-\u070F\u074B\u074C\u07B2-\u07BF\u07F6-\u07F9\u07FB\u07FC\u07FE\u07FF\u082E-\u083F\u085C-\u085F\u086B-\u089F\u08B5\u08C8-\u08D2\u08E2\u0964\u0965\u0970\u0984\u098D\u098E\u0991\u0992\u09A9\u09B1\u09B3-\u09B5\u09BA\u09BB\u09C5\u09C6\u09C9\u09CA\u09CF-\u09D6\u09D8-\u09DB\u09DE\u09E4\u09E5\u09F2-\u09FB\u09FD\u09FF\u0A00\u0A04\u0A0B-\u0A0E\u0A11\u0A12\u0A29\u0A31\u0A34\u0A37\u0A3A\u0A3B\u0A3D\u0A43-\u0A46\u0A49\u0A4A\u0A4E-\u0A50\u0A52-\u0A58\u0A5D\u0A5F-\u0A65\u0A76-\u0A80\u0A84\u0A8E\u0A92\u0AA9\u0AB1\u0AB4\u0ABA\u0ABB\u0AC6\u0ACA\u0ACE\u0ACF\u0AD1-\u0ADF\u0AE4\u0AE5\u0AF0-\u0AF8\u0B00\u0B04\u0B0D\u0B0E\u0B11\u0B12\u0B29\u0B31\u0B34\u0B3A\u0B3B\u0B45\u0B46\u0B49\u0B4A\u0B4E-\u0B54\u0B58-\u0B5B\u0B5E\u0B64\u0B65\u0B70\u0B72-\u0B81\u0B84\u0B8B-\u0B8D\u0B91\u0B96-\u0B98\u0B9B\u0B9D\u0BA0-\u0BA2\u0BA5-\u0BA7\u0BAB-\u0BAD\u0BBA-\u0BBD\u0BC3-\u0BC5\u0BC9\u0BCE\u0BCF\u0BD1-\u0BD6\u0BD8-\u0BE5\u0BF0-\u0BFF\u0C0D\u0C11\u0C29\u0C3A-\u0C3C\u0C45\u0C49\u0C4E-\u0C54\u0C57\u0C5B-\u0C5F\u0C64\u0C65\u0C70-\u0C7F\u0C84\u0C8D\u0C91\u0CA9\u0CB4\u0CBA\u0CBB\u0CC5\u0CC9\u0CCE-\u0CD4\u0CD7-\u0CDD\u0CDF\u0CE4\u0CE5\u0CF0\u0CF3-\u0CFF\u0D0D\u0D11\u0D45\u0D49\u0D4F-\u0D53\u0D58-\u0D5E\u0D64\u0D65\u0D70-\u0D79\u0D80\u0D84\u0D97-\u0D99\u0DB2\u0DBC\u0DBE\u0DBF\u0DC7-\u0DC9\u0DCB-\u0DCE\u0DD5\u0DD7\u0DE0-\u0DE5\u0DF0\u0DF1\u0DF4-\u0E00\u0E3B-\u0E3F\u0E4F\u0E5A-\u0E80\u0E83\u0E85\u0E8B\u0EA4\u0EA6\u0EBE\u0EBF\u0EC5\u0EC7\u0ECE\u0ECF\u0EDA\u0EDB\u0EE0-\u0EFF\u0F01-\u0F17\u0F1A-\u0F1F\u0F2A-\u0F34\u0F36\u0F38\u0F3A-\u0F3D\u0F48\u0F6D-\u0F70\u0F85\u0F98\u0FBD-\u0FC5\u0FC7-\u0FFF\u104A-\u104F\u109E\u109F\u10C6\u10C8-\u10CC\u10CE\u10CF\u10FB\u1249\u124E\u124F\u1257\u1259\u125E\u125F\u1289\u128E\u128F\u12B1\u12B6\u12B7\u12BF\u12C1\u12C6\u12C7\u12D7\u1311\u1316\u1317\u135B\u135C\u1360-\u137F\u1390-\u139F\u13F6\u13F7\u13FE-\u1400\u166D\u166E\u1680\u169B-\u169F\u16EB-\u16ED\u16F9-\u16FF\u170D\u1715-\u171F\u1735-\u173F\u1754-\u175F\u176D\u1771\u1774-\u177F\u17D4-\u17D6\u17D8-\u17DB\u17DE\u17DF\u17EA-\u180A\u180E\u180F\u181A-\u181F\u1879-\u187F\u18AB-\u18AF\u18F6-\u18FF\u191F\u192C-\u192F\u193C-\u1945\u196E\u196F\u1975-\u197F\u19AC-\u19AF\u19CA-\u19CF\u19DA-\u19FF\u1A1C-\u1A1F\u1A5F\u1A7D\u1A7E\u1A8A-\u1A8F\u1A9A-\u1AA6\u1AA8-\u1AAF\u1AC1-\u1AFF\u1B4C-\u1B4F\u1B5A-\u1B6A\u1B74-\u1B7F\u1BF4-\u1BFF\u1C38-\u1C3F\u1C4A-\u1C4C\u1C7E\u1C7F\u1C89-\u1C8F\u1CBB\u1CBC\u1CC0-\u1CCF\u1CD3\u1CFB-\u1CFF\u1DFA\u1F16\u1F17\u1F1E\u1F1F\u1F46\u1F47\u1F4E\u1F4F\u1F58\u1F5A\u1F5C\u1F5E\u1F7E\u1F7F\u1FB5\u1FBD\u1FBF-\u1FC1\u1FC5\u1FCD-\u1FCF\u1FD4\u1FD5\u1FDC-\u1FDF\u1FED-\u1FF1\u1FF5\u1FFD-\u203E\u2041-\u2053\u2055-\u2070\u2072-\u207E\u2080-\u208F\u209D-\u20CF\u20F1-\u2101\u2103-\u2106\u2108\u2109\u2114\u2116-\u2118\u211E-\u2123\u2125\u2127\u2129\u212E\u213A\u213B\u2140-\u2144\u214A-\u214D\u214F-\u215F\u2189-\u24B5\u24EA-\u2BFF\u2C2F\u2C5F\u2CE5-\u2CEA\u2CF4-\u2CFF\u2D26\u2D28-\u2D2C\u2D2E\u2D2F\u2D68-\u2D6E\u2D70-\u2D7E\u2D97-\u2D9F\u2DA7\u2DAF\u2DB7\u2DBF\u2DC7\u2DCF\u2DD7\u2DDF\u2E00-\u2E2E\u2E30-\u3004\u3008-\u3020\u3030\u3036\u3037\u303D-\u3040\u3097\u3098\u309B\u309C\u30A0\u30FB\u3100-\u3104\u3130\u318F-\u319F\u31C0-\u31EF\u3200-\u33FF\u4DC0-\u4DFF\u9FFD-\u9FFF\uA48D-\uA4CF\uA4FE\uA4FF\uA60D-\uA60F\uA62C-\uA63F\uA673\uA67E\uA6F2-\uA716\uA720\uA721\uA789\uA78A\uA7C0\uA7C1\uA7CB-\uA7F4\uA828-\uA82B\uA82D-\uA83F\uA874-\uA87F\uA8C6-\uA8CF\uA8DA-\uA8DF\uA8F8-\uA8FA\uA8FC\uA92E\uA92F\uA954-\uA95F\uA97D-\uA97F\uA9C1-\uA9CE\uA9DA-\uA9DF\uA9FF\uAA37-\uAA3F\uAA4E\uAA4F\uAA5A-\uAA5F\uAA77-\uAA79\uAAC3-\uAADA\uAADE\uAADF\uAAF0\uAAF1\uAAF7-\uAB00\uAB07\uAB08\uAB0F\uAB10\uAB17-\uAB1F\uAB27\uAB2F\uAB5B\uAB6A-\uAB6F\uABEB\uABEE\uABEF\uABFA-\uABFF\uD7A4-\uD7AF\uD7C7-\uD7CA\uD7FC-\uD7FF\uE000-\uF8FF\uFA6E\uFA6F\uFADA-\uFAFF\uFB07-\uFB12\uFB18-\uFB1C\uFB29\uFB37\uFB3D\uFB3F\uFB42\uFB45\uFBB2-\uFBD2\uFD3E-\uFD4F\uFD90\uFD91\uFDC8-\uFDEF\uFDFC-\uFDFF\uFE10-\uFE1F\uFE30-\uFE32\uFE35-\uFE4C\uFE50-\uFE6F\uFE75\uFEFD-\uFF0F\uFF1A-\uFF20\uFF3B-\uFF3E\uFF40\uFF5B-\uFF65\uFFBF-\uFFC1\uFFC8\uFFC9\uFFD0\uFFD1\uFFD8\uFFD9\uFFDD-\uFFFF]|\uD800[\uDC0C\uDC27\uDC3B\uDC3E\uDC4E\uDC4F\uDC5E-\uDC7F\uDCFB-\uDD3F\uDD75-\uDDFC\uDDFE-\uDE7F\uDE9D-\uDE9F\uDED1-\uDEDF\uDEE1-\uDEFF\uDF20-\uDF2C\uDF4B-\uDF4F\uDF7B-\uDF7F\uDF9E\uDF9F\uDFC4-\uDFC7\uDFD0\uDFD6-\uDFFF]|\uD801[\uDC9E\uDC9F\uDCAA-\uDCAF\uDCD4-\uDCD7\uDCFC-\uDCFF\uDD28-\uDD2F\uDD64-\uDDFF\uDF37-\uDF3F\uDF56-\uDF5F\uDF68-\uDFFF]|\uD802[\uDC06\uDC07\uDC09\uDC36\uDC39-\uDC3B\uDC3D\uDC3E\uDC56-\uDC5F\uDC77-\uDC7F\uDC9F-\uDCDF\uDCF3\uDCF6-\uDCFF\uDD16-\uDD1F\uDD3A-\uDD7F\uDDB8-\uDDBD\uDDC0-\uDDFF\uDE04\uDE07-\uDE0B\uDE14\uDE18\uDE36\uDE37\uDE3B-\uDE3E\uDE40-\uDE5F\uDE7D-\uDE7F\uDE9D-\uDEBF\uDEC8\uDEE7-\uDEFF\uDF36-\uDF3F\uDF56-\uDF5F\uDF73-\uDF7F\uDF92-\uDFFF]|\uD803[\uDC49-\uDC7F\uDCB3-\uDCBF\uDCF3-\uDCFF\uDD28-\uDD2F\uDD3A-\uDE7F\uDEAA\uDEAD-\uDEAF\uDEB2-\uDEFF\uDF1D-\uDF26\uDF28-\uDF2F\uDF51-\uDFAF\uDFC5-\uDFDF\uDFF7-\uDFFF]|\uD804[\uDC47-\uDC65\uDC70-\uDC7E\uDCBB-\uDCCF\uDCE9-\uDCEF\uDCFA-\uDCFF\uDD35\uDD40-\uDD43\uDD48-\uDD4F\uDD74\uDD75\uDD77-\uDD7F\uDDC5-\uDDC8\uDDCD\uDDDB\uDDDD-\uDDFF\uDE12\uDE38-\uDE3D\uDE3F-\uDE7F\uDE87\uDE89\uDE8E\uDE9E\uDEA9-\uDEAF\uDEEB-\uDEEF\uDEFA-\uDEFF\uDF04\uDF0D\uDF0E\uDF11\uDF12\uDF29\uDF31\uDF34\uDF3A\uDF45\uDF46\uDF49\uDF4A\uDF4E\uDF4F\uDF51-\uDF56\uDF58-\uDF5C\uDF64\uDF65\uDF6D-\uDF6F\uDF75-\uDFFF]|\uD805[\uDC4B-\uDC4F\uDC5A-\uDC5D\uDC62-\uDC7F\uDCC6\uDCC8-\uDCCF\uDCDA-\uDD7F\uDDB6\uDDB7\uDDC1-\uDDD7\uDDDE-\uDDFF\uDE41-\uDE43\uDE45-\uDE4F\uDE5A-\uDE7F\uDEB9-\uDEBF\uDECA-\uDEFF\uDF1B\uDF1C\uDF2C-\uDF2F\uDF3A-\uDFFF]|\uD806[\uDC3B-\uDC9F\uDCEA-\uDCFE\uDD07\uDD08\uDD0A\uDD0B\uDD14\uDD17\uDD36\uDD39\uDD3A\uDD44-\uDD4F\uDD5A-\uDD9F\uDDA8\uDDA9\uDDD8\uDDD9\uDDE2\uDDE5-\uDDFF\uDE3F-\uDE46\uDE48-\uDE4F\uDE9A-\uDE9C\uDE9E-\uDEBF\uDEF9-\uDFFF]|\uD807[\uDC09\uDC37\uDC41-\uDC4F\uDC5A-\uDC71\uDC90\uDC91\uDCA8\uDCB7-\uDCFF\uDD07\uDD0A\uDD37-\uDD39\uDD3B\uDD3E\uDD48-\uDD4F\uDD5A-\uDD5F\uDD66\uDD69\uDD8F\uDD92\uDD99-\uDD9F\uDDAA-\uDEDF\uDEF7-\uDFAF\uDFB1-\uDFFF]|\uD808[\uDF9A-\uDFFF]|\uD809[\uDC6F-\uDC7F\uDD44-\uDFFF]|[\uD80A\uD80B\uD80E-\uD810\uD812-\uD819\uD824-\uD82B\uD82D\uD82E\uD830-\uD833\uD837\uD839\uD83D\uD83F\uD87B-\uD87D\uD87F\uD885-\uDB3F\uDB41-\uDBFF][\uDC00-\uDFFF]|\uD80D[\uDC2F-\uDFFF]|\uD811[\uDE47-\uDFFF]|\uD81A[\uDE39-\uDE3F\uDE5F\uDE6A-\uDECF\uDEEE\uDEEF\uDEF5-\uDEFF\uDF37-\uDF3F\uDF44-\uDF4F\uDF5A-\uDF62\uDF78-\uDF7C\uDF90-\uDFFF]|\uD81B[\uDC00-\uDE3F\uDE80-\uDEFF\uDF4B-\uDF4E\uDF88-\uDF8E\uDFA0-\uDFDF\uDFE2\uDFE5-\uDFEF\uDFF2-\uDFFF]|\uD821[\uDFF8-\uDFFF]|\uD823[\uDCD6-\uDCFF\uDD09-\uDFFF]|\uD82C[\uDD1F-\uDD4F\uDD53-\uDD63\uDD68-\uDD6F\uDEFC-\uDFFF]|\uD82F[\uDC6B-\uDC6F\uDC7D-\uDC7F\uDC89-\uDC8F\uDC9A-\uDC9C\uDC9F-\uDFFF]|\uD834[\uDC00-\uDD64\uDD6A-\uDD6C\uDD73-\uDD7A\uDD83\uDD84\uDD8C-\uDDA9\uDDAE-\uDE41\uDE45-\uDFFF]|\uD835[\uDC55\uDC9D\uDCA0\uDCA1\uDCA3\uDCA4\uDCA7\uDCA8\uDCAD\uDCBA\uDCBC\uDCC4\uDD06\uDD0B\uDD0C\uDD15\uDD1D\uDD3A\uDD3F\uDD45\uDD47-\uDD49\uDD51\uDEA6\uDEA7\uDEC1\uDEDB\uDEFB\uDF15\uDF35\uDF4F\uDF6F\uDF89\uDFA9\uDFC3\uDFCC\uDFCD]|\uD836[\uDC00-\uDDFF\uDE37-\uDE3A\uDE6D-\uDE74\uDE76-\uDE83\uDE85-\uDE9A\uDEA0\uDEB0-\uDFFF]|\uD838[\uDC07\uDC19\uDC1A\uDC22\uDC25\uDC2B-\uDCFF\uDD2D-\uDD2F\uDD3E\uDD3F\uDD4A-\uDD4D\uDD4F-\uDEBF\uDEFA-\uDFFF]|\uD83A[\uDCC5-\uDCCF\uDCD7-\uDCFF\uDD4C-\uDD4F\uDD5A-\uDFFF]|\uD83B[\uDC00-\uDDFF\uDE04\uDE20\uDE23\uDE25\uDE26\uDE28\uDE33\uDE38\uDE3A\uDE3C-\uDE41\uDE43-\uDE46\uDE48\uDE4A\uDE4C\uDE50\uDE53\uDE55\uDE56\uDE58\uDE5A\uDE5C\uDE5E\uDE60\uDE63\uDE65\uDE66\uDE6B\uDE73\uDE78\uDE7D\uDE7F\uDE8A\uDE9C-\uDEA0\uDEA4\uDEAA\uDEBC-\uDFFF]|\uD83C[\uDC00-\uDD2F\uDD4A-\uDD4F\uDD6A-\uDD6F\uDD8A-\uDFFF]|\uD83E[\uDC00-\uDFEF\uDFFA-\uDFFF]|\uD869[\uDEDE-\uDEFF]|\uD86D[\uDF35-\uDF3F]|\uD86E[\uDC1E\uDC1F]|\uD873[\uDEA2-\uDEAF]|\uD87A[\uDFE1-\uDFFF]|\uD87E[\uDE1E-\uDFFF]|\uD884[\uDF4B-\uDFFF]|\uDB40[\uDC00-\uDCFF\uDDF0-\uDFFF]/g

;// CONCATENATED MODULE: ./node_modules/github-slugger/index.js


const own = Object.hasOwnProperty

/**
 * Slugger.
 */
class BananaSlug {
  /**
   * Create a new slug class.
   */
  constructor () {
    /** @type {Record<string, number>} */
    // eslint-disable-next-line no-unused-expressions
    this.occurrences

    this.reset()
  }

  /**
   * Generate a unique slug.
  *
  * Tracks previously generated slugs: repeated calls with the same value
  * will result in different slugs.
  * Use the `slug` function to get same slugs.
   *
   * @param  {string} value
   *   String of text to slugify
   * @param  {boolean} [maintainCase=false]
   *   Keep the current case, otherwise make all lowercase
   * @return {string}
   *   A unique slug string
   */
  slug (value, maintainCase) {
    const self = this
    let result = slug(value, maintainCase === true)
    const originalSlug = result

    while (own.call(self.occurrences, result)) {
      self.occurrences[originalSlug]++
      result = originalSlug + '-' + self.occurrences[originalSlug]
    }

    self.occurrences[result] = 0

    return result
  }

  /**
   * Reset - Forget all previous slugs
   *
   * @return void
   */
  reset () {
    this.occurrences = Object.create(null)
  }
}

/**
 * Generate a slug.
 *
 * Does not track previously generated slugs: repeated calls with the same value
 * will result in the exact same slug.
 * Use the `GithubSlugger` class to get unique slugs.
 *
 * @param  {string} value
 *   String of text to slugify
 * @param  {boolean} [maintainCase=false]
 *   Keep the current case, otherwise make all lowercase
 * @return {string}
 *   A unique slug string
 */
function slug (value, maintainCase) {
  if (typeof value !== 'string') return ''
  if (!maintainCase) value = value.toLowerCase()
  return value.replace(regex, '').replace(/ /g, '-')
}


/***/ })

};
