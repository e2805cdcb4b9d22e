export const id = 110;
export const ids = [110];
export const modules = {

/***/ 3110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   define: () => (/* binding */ define),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _mcp_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5196);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8894);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4051);



function define(command) {
    command.option('--policy <file>', 'the policy (default: signal.policy.yml beside the configuration)');
}
async function run(command) {
    const { config, policy } = command.opts();
    const { serve } = await Promise.all(/* import() */[__webpack_require__.e(313), __webpack_require__.e(119), __webpack_require__.e(582), __webpack_require__.e(882), __webpack_require__.e(245), __webpack_require__.e(673), __webpack_require__.e(276), __webpack_require__.e(305)]).then(__webpack_require__.bind(__webpack_require__, 6305));
    await serve(new _mcp_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .Workspace */ .a({ config, policy }), (message) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .printWarnings */ .VW)([message]));
    return _command_js__WEBPACK_IMPORTED_MODULE_1__/* .EXIT */ .dc.passed;
}


/***/ }),

/***/ 9823:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ SearchIndex)
/* harmony export */ });
/* unused harmony export nameParts */
/* harmony import */ var minisearch__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2150);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
// The ranking. It is also bundled for the browser, and so imports nothing of Node.


const WEIGHTS = {
    class: 2,
    interface: 2,
    trait: 1.8,
    enum: 2,
    function: 1.5,
    namespace: 1.2,
    endpoint: 0.7,
    method: 1,
    case: 0.9,
    constant: 0.8,
    property: 0.25,
};
const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Before the capital of `loanDesk`, the last one of `HTTPClient`, and the digits of `utf8`. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})/u;
const SHORTEST_MISSPELT_WORD = 5;
const NAMESPACE_SHARE = 0.2;
function wordsOf(text) {
    return text.match(WORD) ?? [];
}
function partsOf(text) {
    return wordsOf(text).flatMap((word) => word.split(HUMP));
}
const INDEXING = {
    fields: ['name', 'owner', 'namespace', 'text'],
    // The whole word too, for those who type `loandesk`.
    tokenize: (text) => [...new Set([...partsOf(text), ...wordsOf(text)])],
};
/** A symbol's own name, the short name of its class, and its namespace. */
function nameParts({ kind, symbol }) {
    if (kind === 'endpoint')
        return { name: symbol, owner: '', namespace: '' };
    const [container = '', member] = symbol.split('::');
    const separator = container.lastIndexOf('\\');
    const namespace = container.slice(0, Math.max(0, separator));
    const short = container.slice(separator + 1);
    return { name: member ?? short, owner: member ? short : '', namespace };
}
class SearchIndex {
    /** `prebuilt` is what `serialize()` gave for the same entries. */
    constructor(entries, prebuilt) {
        this.entries = entries;
        this.index = prebuilt ? minisearch__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A.loadJS(prebuilt, INDEXING) : new minisearch__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A(INDEXING);
        if (prebuilt)
            return;
        for (const [id, entry] of entries.entries()) {
            this.index.add({ id, ...nameParts(entry), text: `${entry.summary} ${entry.keywords ?? ''}` });
        }
    }
    /** Best first. Looser matches are tried only where stricter ones find nothing. */
    find(query) {
        const fuzzy = (term) => (term.length >= SHORTEST_MISSPELT_WORD ? 0.25 : false);
        const attempts = [{}, { fuzzy }, { combineWith: 'OR', prefix: false }];
        for (const attempt of attempts) {
            const found = this.match(query, attempt);
            if (found.length > 0)
                return found;
        }
        return [];
    }
    serialize() {
        return this.index.toJSON();
    }
    match(query, options) {
        const results = this.index.search(query, {
            tokenize: partsOf,
            combineWith: 'AND',
            prefix: true,
            boost: { name: 8, owner: 2, namespace: 0.7, text: 1 },
            ...options,
        });
        const wanted = essenceOf(query);
        const ranked = results.flatMap(({ id, score, match }) => {
            const entry = this.entries[id];
            if (!entry)
                return [];
            const weight = WEIGHTS[entry.kind] * (leansOnNamespace(query, match) ? NAMESPACE_SHARE : 1);
            return [{ entry, isNamed: isNamed(entry, wanted), score: score * weight }];
        });
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedBy */ .VW)(ranked, ({ entry, isNamed }) => (isNamed ? -WEIGHTS[entry.kind] : 0), ({ score }) => -score, ({ entry }) => entry.symbol).map(({ entry }) => entry);
    }
}
/** In a project called `BookStack`, everything has `book` in its namespace. */
function leansOnNamespace(query, match) {
    const elsewhere = Object.keys(match).filter((term) => match[term]?.some((field) => field !== 'namespace'));
    return partsOf(query).some((part) => !elsewhere.some((term) => term.startsWith(part.toLowerCase())));
}
function essenceOf(text) {
    return wordsOf(text).join('').toLowerCase();
}
/** A property that is called `$loan` must not push `LoanDesk` down, so only its class can name it. */
function isNamed(entry, wanted) {
    const { name, owner } = nameParts(entry);
    const spellings = [entry.symbol, owner + name, ...(entry.kind === 'property' ? [] : [name])];
    return spellings.some((spelling) => essenceOf(spelling) === wanted);
}


/***/ }),

/***/ 5196:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ BadArgument),
  a: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/docs/search-index.js
var search_index = __webpack_require__(9823);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/model/fact-store.js + 2 modules
var fact_store = __webpack_require__(4744);
// EXTERNAL MODULE: ./build/js/source/repository.js + 2 modules
var source_repository = __webpack_require__(351);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/config/composer.js
var composer = __webpack_require__(3267);
// EXTERNAL MODULE: ./build/js/php/decode.js
var decode = __webpack_require__(511);
// EXTERNAL MODULE: ./build/js/php/limits.js
var limits = __webpack_require__(3541);
// EXTERNAL MODULE: ./build/js/project/settings.js + 1 modules
var settings = __webpack_require__(7012);
;// CONCATENATED MODULE: ./build/js/mcp/package-texts.js
// Installed packages can hold tens of thousands of files. Their text picks the few to be parsed.








const DECLARED = /\b(?:class|interface|trait|enum|function|const|case) +&?([\p{L}\p{N}_]+)/gu;
const WORD = /[\p{L}\p{N}]+/gu;
const TESTS = /\/tests\//i;
const POINTS = { fileName: 8, name: 4, inFileName: 3, inName: 2, inText: 1, allWords: 10 };
class PackageTexts {
    constructor() {
        this.known = new Map();
    }
    /** The files that are likely to hold what a query asks for, the likeliest first. */
    likelyFiles(query, packages, snapshot, project) {
        const words = query.toLowerCase().match(WORD) ?? [];
        const files = packages.flatMap(({ folder }) => codeFiles(snapshot, folder));
        this.refresh(files, snapshot, project);
        const rated = files.flatMap((file) => {
            const text = this.known.get(file);
            return text ? [{ file, points: pointsFor(words, text), length: text.stem.length }] : [];
        });
        return (0,collections/* sortedBy */.VW)(rated.filter(({ points }) => points > 0), ({ points }) => -points, ({ length }) => length).map(({ file }) => file);
    }
    refresh(files, snapshot, project) {
        const stale = files
            .map((file) => ({ file, stamp: stampOf(file, snapshot, project) }))
            .filter(({ file, stamp }) => this.known.get(file)?.stamp !== stamp);
        snapshot.preload(stale.map(({ file }) => file));
        for (const { file, stamp } of stale) {
            const bytes = snapshot.size(file) > limits/* MAX_FILE_BYTES */.gZ ? undefined : snapshot.read(file);
            const text = bytes ? (0,decode/* decodePhp */.X)(bytes).toLowerCase() : '';
            const names = Array.from(text.matchAll(DECLARED), ([, name]) => name);
            this.known.set(file, {
                stamp,
                stem: external_node_path_.posix.basename(file, '.php').toLowerCase(),
                names: ` ${names.join(' ').replaceAll('_', '')} `,
                text: names.length > 0 ? text : '',
            });
        }
    }
}
function stampOf(file, snapshot, project) {
    if (snapshot.commit !== null)
        return snapshot.contentId(file);
    const stats = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(project, file), { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.ctimeMs}`;
}
function codeFiles(snapshot, folder) {
    const roots = autoloadPaths(snapshot, folder).map((path) => external_node_path_.posix.join(folder, path));
    return (0,collections/* unique */.Am)((roots.length > 0 ? roots : [folder]).flatMap((root) => snapshot.list(root))).filter((file) => (0,settings/* isPhpFile */.b)(file) && snapshot.isFile(file) && !TESTS.test(file.slice(folder.length)));
}
function autoloadPaths(snapshot, folder) {
    try {
        return (0,composer/* parseComposerManifest */.J$)(snapshot.read(`${folder}/${composer/* COMPOSER_FILE */.OT}`)).autoloadPaths;
    }
    catch (error) {
        if (error instanceof errors/* GateError */.u)
            return [];
        throw error;
    }
}
function pointsFor(words, file) {
    if (file.text === '')
        return 0;
    const points = words.map((word) => pointsForWord(word, file));
    const sum = points.reduce((total, more) => total + more, 0);
    if (points.includes(0))
        return points.some((some) => some > POINTS.inText) ? sum : 0;
    const asOneName = words.length > 1 ? pointsForWord(words.join(''), file) : 0;
    return sum + asOneName * words.length + POINTS.allWords;
}
function pointsForWord(word, { stem, names, text }) {
    if (stem === word)
        return POINTS.fileName;
    if (names.includes(` ${word} `))
        return POINTS.name;
    if (stem.includes(word))
        return POINTS.inFileName;
    if (names.includes(word))
        return POINTS.inName;
    return text.includes(word) ? POINTS.inText : 0;
}

;// CONCATENATED MODULE: ./build/js/mcp/workspace.js







/** Each edit and each ref adds to the store, so a server that runs for weeks starts afresh. */
const MAX_KEPT_FILES = 30_000;
/** The caller's mistake, not the project's. */
class BadArgument extends errors/* GateError */.u {
}
/** What the server keeps between calls. All of it is keyed by content, so edits are seen. */
class Workspace {
    constructor(options) {
        this.options = options;
        this.packageTexts = new PackageTexts();
        this.store = this.newStore();
        this.filesRead = 0;
    }
    /** For a project at a ref, or in the working tree. */
    optionsAt(ref) {
        if (this.filesRead > MAX_KEPT_FILES) {
            this.store = this.newStore();
            this.filesRead = 0;
        }
        return { ...this.options, head: ref && this.commitOf(ref), cache: false, store: this.store };
    }
    commitOf(ref) {
        const repository = source_repository/* Repository */.L.around((0,external_node_path_.dirname)((0,external_node_path_.resolve)(this.options.config ?? signal_config/* CONFIG_FILE */.g2)));
        if (!repository) {
            throw new BadArgument(`The project is not in a git repository, so \`${ref}\` names nothing.`);
        }
        try {
            return repository.resolveCommit(ref);
        }
        catch (error) {
            throw error instanceof errors/* GateError */.u ? new BadArgument(error.message) : error;
        }
    }
    indexOf(entries) {
        const key = JSON.stringify(entries);
        if (this.lastIndex?.key !== key)
            this.lastIndex = { key, index: new search_index/* SearchIndex */.d(entries) };
        return this.lastIndex.index;
    }
    newStore() {
        return new fact_store/* FactStore */.g(undefined, (filesRead) => (this.filesRead = filesRead));
    }
}


/***/ })

};
