export const id = 354;
export const ids = [354];
export const modules = {

/***/ 8894:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ addReportFlags),
/* harmony export */   Mh: () => (/* binding */ projectOptions),
/* harmony export */   WG: () => (/* binding */ addCacheFlag),
/* harmony export */   dc: () => (/* binding */ EXIT),
/* harmony export */   sL: () => (/* binding */ addRevisionFlags),
/* harmony export */   t$: () => (/* binding */ addMergeBaseFlag)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4051);


const EXIT = { passed: 0, failed: 1, couldNotRun: 2 };
function addReportFlags(command, formats) {
    command
        .addOption(new commander__WEBPACK_IMPORTED_MODULE_0__/* .Option */ .c$('-f, --format <format>', 'how to report').choices(formats).default('text'))
        .option('-o, --output <file>', 'write the report there, not to standard output');
}
function addRevisionFlags(command) {
    command
        .option('--head <ref>', 'the commit to read (default: the working tree)')
        .option('--policy <file>', 'the policy (default: signal.policy.yml beside the configuration)');
    addCacheFlag(command);
}
function addCacheFlag(command) {
    command.option('--no-cache', 'neither read nor write the cache');
}
function addMergeBaseFlag(command) {
    command.option('--no-merge-base', 'compare with the base as it is, not with the merge base');
}
function projectOptions(command) {
    const { config, policy, head, cache } = command.opts();
    return { config, policy, head, cache, onProgress: _terminal_js__WEBPACK_IMPORTED_MODULE_1__/* .showProgress */ .Rh };
}


/***/ }),

/***/ 9354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
// EXTERNAL MODULE: ./build/js/cli/command.js
var command = __webpack_require__(8894);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/js/cli/engine.js

/** Call it once the modules are loaded: after a change of flags, Node's own load more slowly. */
function tuneEngine() {
    // V8 would let garbage grow to three times what is in use, which on a large project is a gigabyte.
    (0,external_node_v8_.setFlagsFromString)('--heap-growing-percent=50');
    // Node 20 optimises so eagerly that, in a run of a second, it costs more than it brings.
    if (process.versions.v8.startsWith('11.'))
        (0,external_node_v8_.setFlagsFromString)('--interrupt-budget=500000');
}

// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/program.js






const SUMMARIES = {
    check: 'apply the policy to what has changed',
    generate: 'write the documentation',
    diff: 'show how the documentation has changed',
    routes: 'list every endpoint and who can reach it',
    init: 'write a workflow and a policy',
    rules: 'list the rules',
    explain: "show a rule's page",
    blueprint: 'describe the public API compactly',
    mcp: 'answer coding agents over the Model Context Protocol',
    doctest: "run the examples in docblocks with the project's PHP",
};
/** Returns the exit code. */
async function runProgram(args, commands) {
    let exitCode = command/* EXIT */.dc.passed;
    const program = new esm/* Command */.uB('signal-gate')
        .description('Documents a PHP project and gates its changes, without running it.')
        .version((0,js_package/* toolVersion */.fX)())
        .exitOverride();
    try {
        for (const [name, summary] of Object.entries(SUMMARIES)) {
            const command = program.command(name).description(summary);
            const load = commands[name];
            if (!load || !args.includes(name))
                continue;
            const { define, run } = await load();
            command.option('-c, --config <file>', 'the configuration (default: signal.json)');
            define(command);
            command.action(async () => {
                tuneEngine();
                exitCode = await run(command);
            });
        }
        await program.parseAsync(args, { from: 'user' });
        return exitCode;
    }
    catch (error) {
        // Commander has printed its own message, or the help that was asked for.
        if (error instanceof esm/* CommanderError */.b7)
            return error.exitCode === 0 ? command/* EXIT */.dc.passed : command/* EXIT */.dc.couldNotRun;
        (0,terminal/* printError */.yJ)(error instanceof errors/* GateError */.u ? error.message : describeDefect(error));
        return command/* EXIT */.dc.couldNotRun;
    }
}
function describeDefect(error) {
    if (process.env.SIGNAL_GATE_DEBUG && error instanceof Error)
        return error.stack ?? error.message;
    return `${(0,errors/* messageOf */.b)(error)}\nThis was not expected. Set SIGNAL_GATE_DEBUG=1 to see where it arose.`;
}

;// CONCATENATED MODULE: ./build/js/cli/entries/all.js

const COMMANDS = {
    check: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(234), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(986), __webpack_require__.e(643), __webpack_require__.e(657), __webpack_require__.e(540), __webpack_require__.e(551)]).then(__webpack_require__.bind(__webpack_require__, 1551)),
    generate: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(986), __webpack_require__.e(265)]).then(__webpack_require__.bind(__webpack_require__, 3386)),
    diff: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(657), __webpack_require__.e(475)]).then(__webpack_require__.bind(__webpack_require__, 2475)),
    routes: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(14)]).then(__webpack_require__.bind(__webpack_require__, 8014)),
    init: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(738)]).then(__webpack_require__.bind(__webpack_require__, 6738)),
    rules: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(234), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(986), __webpack_require__.e(643), __webpack_require__.e(993)]).then(__webpack_require__.bind(__webpack_require__, 9993)),
    explain: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(234), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(986), __webpack_require__.e(643), __webpack_require__.e(209)]).then(__webpack_require__.bind(__webpack_require__, 9209)),
    blueprint: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(460), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(965)]).then(__webpack_require__.bind(__webpack_require__, 965)),
    mcp: () => __webpack_require__.e(/* import() */ 110).then(__webpack_require__.bind(__webpack_require__, 3110)),
    doctest: () => Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(251), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(406)]).then(__webpack_require__.bind(__webpack_require__, 4406)),
};
const run = (args) => runProgram(args, COMMANDS);


/***/ }),

/***/ 4051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ef: () => (/* binding */ screenFor),
/* harmony export */   Rh: () => (/* binding */ showProgress),
/* harmony export */   VW: () => (/* binding */ printWarnings),
/* harmony export */   Y_: () => (/* binding */ printReport),
/* harmony export */   cN: () => (/* binding */ printNote),
/* harmony export */   yJ: () => (/* binding */ printError)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(630);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6934);
/* harmony import */ var _source_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6013);





const FIRST_PROGRESS_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\u001b[K';
const DEFAULT_COLUMNS = 100;
const MIN_COLUMNS = 40;
const MAX_COLUMNS = 1000;
let nextProgress = FIRST_PROGRESS_MS;
let isProgressShown = false;
/** Only on a terminal, and only once a run has lasted long enough for anyone to wonder. */
function showProgress(filesRead) {
    if (!process.stderr.isTTY || performance.now() < nextProgress)
        return;
    nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    isProgressShown = true;
    process.stderr.write(`${CLEAR_LINE}Reading PHP: ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(filesRead, 'file')} so far`);
}
function clearProgress() {
    if (isProgressShown)
        process.stderr.write(CLEAR_LINE);
    isProgressShown = false;
}
function printNote(text) {
    clearProgress();
    process.stderr.write(`${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .logSafe */ .sN)(text)}\n`);
}
function printWarnings(warnings) {
    for (const warning of warnings)
        printNote(`warning: ${warning}`);
}
function printError(message) {
    printNote(`error: ${message}`);
}
/** The width and the colours of where a report goes. */
function screenFor(output) {
    const { stdout, env } = process;
    const isStdout = output === undefined || output === '-';
    const isTerminal = isStdout && stdout.isTTY;
    const isForced = isStdout && !['0', 'false', undefined].includes(env.FORCE_COLOR);
    const hasColours = isForced || (isTerminal && !env.NO_COLOR && env.TERM !== 'dumb');
    const columns = (isTerminal && stdout.columns) || Number.parseInt(env.COLUMNS ?? '') || DEFAULT_COLUMNS;
    return {
        columns: Math.min(Math.max(columns, MIN_COLUMNS), MAX_COLUMNS),
        paint: (colour, text) => hasColours ? (0,node_util__WEBPACK_IMPORTED_MODULE_1__.styleText)(colour, text, { validateStream: false }) : text,
    };
}
/** To the file that `--output` names, or else to standard output. */
function printReport(report, output) {
    clearProgress();
    const text = report === '' || report.endsWith('\n') ? report : `${report}\n`;
    if (output === undefined || output === '-')
        process.stdout.write(text);
    else
        (0,_source_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writeAtomically */ .vK)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(output), text);
}


/***/ }),

/***/ 350:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ inertLine),
/* harmony export */   T: () => (/* binding */ oneLine)
/* harmony export */ });
const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
/** Control characters, and those that reorder the text around them. */
const CONTROLS = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
/** The first half of `::command` at the start of a line, or of `##[command]` anywhere in it. */
const COMMAND_OPENING = /^[\s\p{Cf}]*:(?=\p{Cf}*:)|#\p{Cf}*#(?=\p{Cf}*(?:vso)?\[)/gu;
/** The text on one line, with nothing in it that a terminal would act on. */
function oneLine(text) {
    return text.replace(LINE_BREAKS, ' ').replace(CONTROLS, '\ufffd');
}
/** Like `oneLine`, and with nothing that a CI runner would act on either. */
function inertLine(text) {
    return oneLine(text).replace(COMMAND_OPENING, '$& ');
}


/***/ }),

/***/ 2027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ messageOf),
/* harmony export */   u: () => (/* binding */ GateError)
/* harmony export */ });
/** Bad input. Its message names the cause and the likely fix, and is shown without a stack trace. */
class GateError extends Error {
    constructor() {
        super(...arguments);
        this.name = 'GateError';
    }
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}


/***/ }),

/***/ 630:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Q8: () => (/* binding */ jsonDocument),
/* harmony export */   T6: () => (/* binding */ textDocument),
/* harmony export */   X: () => (/* binding */ escapeXml),
/* harmony export */   sN: () => (/* binding */ logSafe)
/* harmony export */ });
/* harmony import */ var _docs_plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(350);

/** Text for a terminal or a CI log: it keeps its lines, but no control character or command. */
function logSafe(text) {
    return text.split(/\r?\n/).map(_docs_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .F).join('\n');
}
/** The lines as a text report. A line break inside one of them cannot start another. */
function textDocument(lines) {
    return lines.map((line) => `${(0,_docs_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .F)(line)}\n`).join('');
}
/** JSON that parses to exactly `value`, and is safe to print in a terminal or a CI log. */
function jsonDocument(value) {
    const unsafe = /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]|#(?=\p{Cf}*(?:vso)?\[)/gu;
    const json = JSON.stringify(value, null, 2).replace(unsafe, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `${json}\n`;
}
/** One line of text for an XML element or a double-quoted attribute. */
function escapeXml(text) {
    return (0,_docs_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .T)(text)
        .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
        .replace(/[&<>"]|#(?=\p{Cf}*(?:vso)?\[)/gu, (character) => `&#${character.charCodeAt(0)};`);
}
/** At most `length` UTF-16 units, ending in an ellipsis where something was cut. */
function clip(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…`;
}


/***/ }),

/***/ 6013:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2027);




const PART_LENGTH = 256 * 1024;
/**
 * A reader sees the old file or the new one, never a part. The packages that do this install signal
 * handlers, with which Ctrl-C could not stop a long run, nor a program that imports the library.
 */
function writeAtomically(file, content) {
    const target = realPath(file);
    const draft = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.tmp`);
    try {
        const existing = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(target, { throwIfNoEntry: false });
        if (existing?.isDirectory())
            throw new Error('it is a folder. Name a file.');
        // A device or a pipe, such as /dev/null, must not be replaced.
        if (existing && !existing.isFile())
            return writeInParts((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(file, 'w'), content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(target), { recursive: true });
        writeInParts((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.openSync)(draft, 'wx', existing?.mode), content);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.renameSync)(draft, target);
    }
    catch (error) {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(draft))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.rmSync)(draft);
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .u(`${file} cannot be written: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .b)(error)}`);
    }
}
/** A large text is encoded a part at a time, so that it is never held twice. */
function writeInParts(descriptor, content) {
    try {
        if (typeof content !== 'string') {
            return [content].flat().forEach((part) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(descriptor, part));
        }
        for (let start = 0; start < content.length;) {
            // A line break never lies inside a character.
            const end = content.indexOf('\n', start + PART_LENGTH) + 1 || content.length;
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.writeFileSync)(descriptor, content.slice(start, end));
            start = end;
        }
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.closeSync)(descriptor);
    }
}
/** Where an absolute path leads once links are resolved. Its end need not exist yet. */
function realPath(path) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(path))
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(path);
    return path === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path) ? path : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(realPath((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path)), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path));
}
function isInside(path, folder) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(realPath(folder), realPath(path));
    return !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way) && way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] !== '..';
}


/***/ }),

/***/ 6934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   SE: () => (/* binding */ likelyMeant),
/* harmony export */   Y: () => (/* binding */ suggestChoice)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1916);

/** The candidate that a word was probably meant to be. */
function likelyMeant(word, candidates) {
    if (candidates.length === 0)
        return undefined;
    const lowerCase = candidates.map((candidate) => candidate.toLowerCase());
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(word.toLowerCase(), lowerCase);
    const tolerance = Math.max(2, Math.floor(word.length / 4));
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), nearest) <= tolerance
        ? candidates[lowerCase.indexOf(nearest)]
        : undefined;
}
/** A sentence that names the likely word, or else all of them. */
function suggestChoice(word, candidates) {
    const meant = likelyMeant(word, candidates);
    return meant ? `Did you mean \`${meant}\`?` : `Use one of: ${candidates.join(', ')}.`;
}
/** `1 file`, `2 files`. */
function plural(total, noun, many = `${noun}s`) {
    return `${total} ${total === 1 ? noun : many}`;
}


/***/ })

};
