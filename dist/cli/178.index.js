export const id = 178;
export const ids = [178];
export const modules = {

/***/ 3267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J$: () => (/* binding */ parseComposerManifest),
/* harmony export */   OT: () => (/* binding */ COMPOSER_FILE),
/* harmony export */   jp: () => (/* binding */ parseComposerLock),
/* harmony export */   ts: () => (/* binding */ cleanPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1087);



const COMPOSER_FILE = 'composer.json';
/** With no bytes, the manifest of a project that has none. */
function parseComposerManifest(bytes, file = COMPOSER_FILE) {
    const manifest = recordOf(bytes && (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(bytes, file).data);
    const merge = recordOf(recordOf(manifest.extra)['merge-plugin']);
    const autoload = recordOf(manifest.autoload);
    const requires = { ...recordOf(manifest['require-dev']), ...recordOf(manifest.require) };
    const psr4 = Object.entries(recordOf(autoload['psr-4'])).flatMap(([prefix, folders]) => pathsOf(folders).map((folder) => ({ prefix, folder })));
    return {
        name: textsOf(manifest.name)[0],
        description: textsOf(manifest.description)[0],
        type: textsOf(manifest.type)[0],
        runtimeRequires: Object.keys(recordOf(manifest.require)),
        requires: new Map(Object.entries(requires).map(([name, range]) => [name, String(range)])),
        psr4,
        autoloadPaths: autoloadPathsOf(autoload),
        devAutoloadPaths: autoloadPathsOf(recordOf(manifest['autoload-dev'])),
        pathRepositories: pathRepositoriesOf(manifest.repositories),
        merge: {
            manifests: [...pathsOf(merge.include), ...pathsOf(merge.require)],
            recurses: merge.recurse !== false,
        },
        vendorFolder: pathsOf(recordOf(manifest.config)['vendor-dir'])[0] ?? 'vendor',
    };
}
/** The packages in `composer.lock`. A lock file that cannot be read names none. */
function parseComposerLock(bytes) {
    let lock;
    try {
        lock = recordOf(JSON.parse(bytes?.toString().replace(/^\uFEFF/, '') ?? '{}'));
    }
    catch {
        return [];
    }
    return [lock.packages, lock['packages-dev']]
        .flat()
        .map(recordOf)
        .flatMap(({ name, version, source, dist, 'install-path': path }) => {
        if (typeof name !== 'string' || typeof version !== 'string')
            return [];
        const [reference] = textsOf([recordOf(source).reference, recordOf(dist).reference]);
        return [{ name, version, reference, installPath: textsOf(path)[0] }];
    });
}
/** A path as people write it, with `/` between its parts and none at the end. */
function cleanPath(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path.replaceAll('\\', '/')).replace(/(?<=.)\/$/, '');
}
function autoloadPathsOf(autoload) {
    const byPrefix = [autoload['psr-4'], autoload['psr-0']].flatMap((map) => Object.values(recordOf(map)));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...byPrefix, autoload.classmap, autoload.files].flatMap(pathsOf));
}
/** `repositories` is a list, or a map by name. */
function pathRepositoriesOf(repositories) {
    const entries = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(repositories) ? Object.values(repositories) : [repositories];
    return entries
        .flat()
        .map(recordOf)
        .flatMap(({ type, url }) => (type === 'path' ? pathsOf(url) : []));
}
function recordOf(value) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
}
function textsOf(value) {
    return [value].flat().filter((item) => typeof item === 'string');
}
function pathsOf(value) {
    return textsOf(value).map(cleanPath);
}


/***/ }),

/***/ 1432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ DocumentError),
/* harmony export */   m: () => (/* binding */ lineAt)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2027);

/** A fault at a place in a JSON or YAML file. */
class DocumentError extends _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u {
    constructor(file, line, problem) {
        super(`${file}:${line}: ${problem}`);
        this.file = file;
        this.line = line;
        this.problem = problem;
    }
}
function lineAt(text, offset) {
    return text.slice(0, offset).split('\n').length;
}


/***/ }),

/***/ 1087:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9547);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1432);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1614);



/** Reads JSON, with comments and trailing commas. */
function parseJson(bytes, file) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g)(bytes, file);
    const errors = [];
    const tree = parseWithinStack(text, errors, file);
    const [error] = errors;
    if (error || !tree) {
        const code = error ? (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(error.error) : 'ValueExpected';
        const words = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
        const fix = code === 'InvalidEscapeCharacter'
            ? 'Write a backslash twice, or use `/` in paths.'
            : 'Check the double quotes, commas and brackets there.';
        throw new _document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .m)(text, error?.offset ?? 0), `invalid JSON: ${words}. ${fix}`);
    }
    const lineOf = (path) => {
        const keys = path.map((key) => (typeof key === 'number' ? key : String(key)));
        const node = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.findNodeAtLocation)(tree, keys);
        return node ? (0,_document_js__WEBPACK_IMPORTED_MODULE_1__/* .lineAt */ .m)(text, node.offset) : lineOf(path.slice(0, -1));
    };
    return { file, data: (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.getNodeValue)(tree), lineOf };
}
function parseWithinStack(text, errors, file) {
    try {
        return (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.parseTree)(text, errors, { allowTrailingComma: true });
    }
    catch {
        throw new _document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, 1, 'the JSON is nested too deeply to be read.');
    }
}


/***/ }),

/***/ 9130:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ oneOrMany),
/* harmony export */   WY: () => (/* binding */ described),
/* harmony export */   YI: () => (/* binding */ closedObject),
/* harmony export */   al: () => (/* binding */ nonEmptyText),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   tf: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4343);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9396);
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3759);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6955);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6934);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1432);




const TYPE_NAMES = {
    array: 'a list',
    boolean: 'true or false',
    number: 'a number',
    object: 'a map of keys to values',
    record: 'a map of keys to values',
    string: 'text',
};
/** An object that takes no other keys, and says which one a stray key may have meant. */
function closedObject(shape, noun = 'key') {
    return zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .strictObject */ .rej(shape, {
        error: (issue) => {
            if (issue.code !== 'unrecognized_keys')
                return undefined;
            const [key = ''] = issue.keys;
            return `is an unknown ${noun}. ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestChoice */ .Y)(key, Object.keys(shape))}`;
        },
    });
}
function described(description, schema) {
    zod_mini__WEBPACK_IMPORTED_MODULE_3__/* .globalRegistry */ .fd.add(schema, { description });
    return schema;
}
function oneOrMany(schema) {
    return zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([schema, zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(schema)]);
}
function listOf(value) {
    if (value === undefined || value === null)
        return [];
    return Array.isArray(value) ? value : [value];
}
const nonEmptyText = zod_mini__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().check(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ._regex */ .Fk(/\S/, 'must not be empty.'));
/** The document's data if it fits the schema; otherwise an error about its first fault. */
function validate(schema, document) {
    const result = schema.safeParse(document.data, { error: explain, reportInput: true });
    if (result.success)
        return result.data;
    const { path, message } = mostTelling(result.error.issues, []);
    const subject = path.length > 0 ? `\`${path.join('.')}\`` : 'the file';
    throw new _document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(document.file, document.lineOf(path), `${subject} ${message}`);
}
function explain(issue) {
    if (issue.input === undefined)
        return 'is required. Add it.';
    if (issue.code === 'invalid_type') {
        return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${nameOf(issue.input)}.`;
    }
    if (issue.code !== 'invalid_value')
        return undefined;
    const word = typeof issue.input === 'string' ? issue.input : '';
    return `cannot be ${nameOf(issue.input)}. ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestChoice */ .Y)(word, issue.values.map(String))}`;
}
function nameOf(value) {
    if (Array.isArray(value))
        return 'a list';
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) ? 'a map' : `\`${JSON.stringify(value)}\``;
}
/** A misspelt key explains a missing one, and of a union only the intended branch matters. */
function mostTelling(issues, parent) {
    const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
    if (!issue)
        return { path: parent, message: 'is not valid.' };
    const path = [...parent, ...issue.path];
    if (issue.code === 'unrecognized_keys') {
        return { path: [...path, ...issue.keys.slice(0, 1)], message: issue.message };
    }
    if (issue.code === 'invalid_key')
        return mostTelling(issue.issues, path);
    if (issue.code !== 'invalid_union')
        return { path, message: issue.message };
    const intended = issue.errors.find((branch) => !branch.some(isWrongShape)) ?? issue.errors[0];
    return mostTelling(intended ?? [], path);
}
function isWrongShape({ code, path, input }) {
    if (path.length > 0)
        return false;
    return code === 'invalid_type' || (code === 'invalid_value' && typeof input === 'object');
}


/***/ }),

/***/ 6216:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ parseSignalConfig),
/* harmony export */   DS: () => (/* binding */ OUTPUT_FORMATS),
/* harmony export */   PV: () => (/* binding */ DEFAULT_CONFIG),
/* harmony export */   g2: () => (/* binding */ CONFIG_FILE)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4343);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1432);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1087);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9130);





const CONFIG_FILE = 'signal.json';
const OUTPUT_FORMATS = ['markdown', 'json', 'html', 'blueprint'];
const DEFAULT_CONFIG = {
    inputs: [],
    exclude: [],
    output: { path: 'docs', formats: ['markdown', 'json'] },
    site: {},
};
const schema = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .closedObject */ .YI)({
    $schema: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()),
    input: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM((0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al)),
    exclude: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .nullish */ .cl6((0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al)),
    infer: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY()),
    output: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM((0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .closedObject */ .YI)({
        path: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al),
        format: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM((0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .oneOrMany */ .Pl)(zod_mini__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(OUTPUT_FORMATS))),
    })),
    site: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM((0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .closedObject */ .YI)({
        name: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al),
        logo: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al),
        sourceUrl: zod_mini__WEBPACK_IMPORTED_MODULE_4__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .nonEmptyText */ .al),
    })),
}));
function parseSignalConfig(bytes, file) {
    const document = (0,_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(bytes, file);
    if ((0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .isRecord */ .u4)(document.data) && 'generated_at' in document.data) {
        const problem = 'this is generated documentation, not the configuration of the same name.';
        throw new _document_js__WEBPACK_IMPORTED_MODULE_0__/* .DocumentError */ .M(file, 1, `${problem} Name the file that has \`input\` with --config.`);
    }
    const { input, exclude, output, site, infer } = (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .validate */ .tf)(schema(), document);
    return {
        inputs: (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(input),
        exclude: (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(exclude),
        output: {
            path: output?.path ?? DEFAULT_CONFIG.output.path,
            formats: (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(output?.format ?? DEFAULT_CONFIG.output.formats),
        },
        site: site ?? {},
        ...(infer !== undefined && { infer }),
    };
}


/***/ }),

/***/ 1614:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2027);

const MAX_SETTINGS_BYTES = 16 * 1024 * 1024;
/** Decodes a JSON, YAML or Markdown file as editors save it. Line ends become `\n`. */
function decodeText(bytes, file) {
    if (bytes.length > MAX_SETTINGS_BYTES) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u(`${file} is larger than the limit of ${MAX_SETTINGS_BYTES >> 20} MiB.`);
    }
    return decode(bytes)
        .replace(/^\uFEFF+/, '')
        .replace(/\r\n?/g, '\n');
}
function decode(bytes) {
    const [first, second] = bytes;
    // Without a byte-order mark, the zero half of the first character gives UTF-16 away.
    if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
        return bytes.toString('utf16le');
    }
    if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
        return Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le');
    }
    try {
        return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    }
    catch {
        return new TextDecoder('windows-1252').decode(bytes);
    }
}


/***/ }),

/***/ 4744:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ FactStore)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/decode.js
var decode = __webpack_require__(511);
// EXTERNAL MODULE: ./build/js/php/limits.js
var limits = __webpack_require__(3541);
// EXTERNAL MODULE: ./build/js/php/read.js + 22 modules
var read = __webpack_require__(3167);
;// CONCATENATED MODULE: ./build/js/model/content.js


const patternQuestions = new Map();
/** One content of a PHP file. Revisions that share it share the work of reading it. */
class PhpContent {
    constructor(id, 
    /** The text, or a way to it: with answers from an earlier run, it may never be needed. */
    source, answers, store) {
        this.id = id;
        this.source = source;
        this.answers = answers;
        this.store = store;
    }
    get text() {
        if (typeof this.source !== 'string')
            this.source = this.source();
        return this.source;
    }
    factsAt(depth) {
        return (this[depth] ??= this.store.parse(this, depth));
    }
    /** The facts for one use. They are kept only if they were there before. */
    passingFactsAt(depth) {
        return this[depth] ?? this.store.parse(this, depth);
    }
    hasFactsAt(depth) {
        return this[depth] !== undefined;
    }
    /** Parses one method's body alone. `undefined` if it has none, or if that cannot be read. */
    bodyOf(method) {
        const { bodyStart } = method;
        if (!bodyStart)
            return method.body;
        this.methodBodies ??= new Map();
        return (0,collections/* getOrCreate */.Ic)(this.methodBodies, method, () => (0,read/* readBody */.x8)(this.text, bodyStart, this.factsAt('declarations').scopes));
    }
    ask(question) {
        const slot = this.store.slotOf(question);
        if ((this.answers[slot] ?? null) === null) {
            this.answers[slot] = question.answer(this.text);
            this.store.keepAnswers(this.id, this.answers);
        }
        return this.answers[slot];
    }
    /** The pattern should be a constant, since its answers are kept. */
    contains(pattern) {
        return this.ask(questionFor(pattern));
    }
    /** As `contains`, but only to spare work: no result may change if this always says yes. */
    mayMatter(sign) {
        return this.contains(sign);
    }
}
function questionFor(pattern) {
    let question = patternQuestions.get(pattern);
    if (!question) {
        question = { name: String(pattern), answer: (text) => text.search(pattern) >= 0 };
        patternQuestions.set(pattern, question);
    }
    return question;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(5919);
// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
;// CONCATENATED MODULE: ./build/js/model/read-ahead.js



/** With less text than this for each, a thread would not make up for its start. */
const CHARACTERS_PER_THREAD = { declarations: 3_000_000, bodies: 1_000_000 };
/** What the threads deliver waits in memory, and with bodies it is many times the text. */
const MAX_CHARACTERS = { declarations: 100_000_000, bodies: 8_000_000 };
const MAX_THREADS = 8;
/**
 * Parses files on other threads, from the last towards the first, while the main thread works from
 * the first. That never waits: it parses whatever has not arrived, so a slow or failed thread cannot
 * change a result.
 */
class ReadAhead {
    constructor() {
        this.claimants = new Map();
        this.delivered = new Map();
        this.threads = [];
    }
    start(wanted, depth) {
        const tasks = lastWithin(wanted, MAX_CHARACTERS[depth]);
        const helpers = threadCount(tasks, depth) - 1;
        const script = helpers > 0 ? (0,js_package/* bundleFile */.px)('worker/index.js') : undefined;
        if (script === undefined)
            return;
        const claims = new Int8Array(new SharedArrayBuffer(tasks.length));
        const slotted = tasks.map((task, slot) => ({ ...task, slot })).reverse();
        for (const { key, slot } of slotted)
            this.claimants.set(key, () => Atomics.store(claims, slot, 1));
        for (let index = 0; index < helpers; index++) {
            const { port1, port2: port } = new external_node_worker_threads_.MessageChannel();
            const share = slotted.filter(({ slot }) => slot % helpers === index);
            const workerData = { tasks: share, depth, claims, port };
            const worker = new external_node_worker_threads_.Worker(script, { workerData, transferList: [port], execArgv: [] });
            worker.on('error', () => undefined).unref();
            this.threads.push({ worker, port: port1 });
        }
    }
    /** The facts as JSON, if they have arrived. If not, no thread will start on them. */
    take(key) {
        const claim = this.claimants.get(key);
        if (!claim)
            return undefined;
        claim();
        for (const { port } of this.threads) {
            for (let received; (received = (0,external_node_worker_threads_.receiveMessageOnPort)(port));) {
                this.delivered.set(...received.message);
            }
        }
        const json = this.delivered.get(key);
        this.delivered.delete(key);
        return json;
    }
    stop() {
        for (const { worker } of this.threads)
            void worker.terminate();
        this.threads = [];
    }
}
function lastWithin(tasks, limit) {
    let characters = 0;
    return tasks.slice(tasks.findLastIndex(({ text }) => (characters += text.length) > limit) + 1);
}
function threadCount(tasks, depth) {
    const requested = Number(process.env.SIGNAL_GATE_THREADS);
    if (requested >= 1)
        return Math.min(Math.floor(requested), tasks.length, MAX_THREADS);
    const characters = tasks.reduce((sum, { text }) => sum + text.length, 0);
    const worthwhile = Math.floor(characters / CHARACTERS_PER_THREAD[depth]);
    // One core is left to V8's compiler and collector: without it, a second thread only slows the first.
    return Math.min(worthwhile, (0,external_node_os_.availableParallelism)() - 1, MAX_THREADS);
}

;// CONCATENATED MODULE: ./build/js/model/fact-store.js






/** No content id looks like this. */
const QUESTION_NAMES = 'questions';
/** PHP files by content id, for every revision of one run. */
class FactStore {
    constructor(cache, onProgress) {
        this.cache = cache;
        this.onProgress = onProgress;
        /** What has been worked out from them in this run, by table and key. */
        this.derived = new Map();
        this.contents = new Map();
        this.refusals = new Map();
        this.ahead = new ReadAhead();
        this.slots = new Map();
        this.parsed = new Set();
        this.answers = cache?.ledger('answers');
        this.questionNames = this.answers?.get(QUESTION_NAMES) ?? [];
    }
    /** Fetches together the files that no other revision has brought. */
    preload(snapshot, files) {
        if (snapshot.commit === null)
            return snapshot.preload(files);
        snapshot.preload(files.filter((file) => !this.contents.has(snapshot.contentId(file))));
    }
    contentOf(snapshot, file) {
        if (!snapshot.isFile(file))
            return this.refused('', 'The file does not exist');
        // On disk the id costs a read, which a huge file must not get; in a commit the size does.
        if (snapshot.commit === null && snapshot.size(file) > limits/* MAX_FILE_BYTES */.gZ) {
            return this.tooLarge(snapshot.size(file));
        }
        const id = snapshot.contentId(file);
        return (0,collections/* getOrCreate */.Ic)(this.contents, id, () => {
            const answers = this.answers?.get(id);
            if (answers)
                return new PhpContent(id, () => (0,decode/* decodePhp */.X)(snapshot.peek(file)), answers, this);
            const bytes = snapshot.peek(file);
            if (bytes.length > limits/* MAX_FILE_BYTES */.gZ)
                return this.tooLarge(bytes.length);
            return new PhpContent(id, (0,decode/* decodePhp */.X)(bytes), [], this);
        });
    }
    /** Says that these are about to be parsed, in this order, so that other threads can help. */
    readAhead(contents, depth) {
        const tasks = contents
            .filter((content) => !content.hasFactsAt(depth))
            .map(({ id, text }) => ({ key: keyOf(id, depth), text }));
        this.ahead.start(tasks, depth);
    }
    /** Reads the facts anew. `factsAt` keeps them. */
    parse(content, depth) {
        const refusal = this.refusals.get(content);
        if (refusal !== undefined)
            return (0,read/* unreadable */.O$)(refusal, 1);
        this.onProgress?.(this.parsed.add(content.id).size);
        const json = this.ahead.take(keyOf(content.id, depth));
        return json === undefined ? (0,read/* readPhp */.TG)(content.text, depth) : JSON.parse(json);
    }
    slotOf(question) {
        return this.slots.get(question) ?? this.addSlot(question);
    }
    keepAnswers(id, answers) {
        this.answers?.set(id, answers);
    }
    /** Keeps what was read for the next run. */
    close() {
        this.ahead.stop();
        this.cache?.save();
    }
    addSlot(question) {
        const { questionNames } = this;
        if (!questionNames.includes(question.name)) {
            questionNames.push(question.name);
            this.answers?.set(QUESTION_NAMES, questionNames);
        }
        const slot = questionNames.indexOf(question.name);
        this.slots.set(question, slot);
        return slot;
    }
    tooLarge(size) {
        const message = `The file has ${size} bytes, above the limit of ${limits/* MAX_FILE_BYTES */.gZ}`;
        return this.refused(`size ${size}`, message);
    }
    refused(id, message) {
        const content = new PhpContent(id, '', [], this);
        this.refusals.set(content, message);
        return content;
    }
}
function keyOf(id, depth) {
    return `${id}/${depth}`;
}


/***/ }),

/***/ 511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ decodePhp),
/* harmony export */   y: () => (/* binding */ decodeBytes)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);

const BYTE_ORDER_MARK = 0xfeff;
const UTF_16_OPENINGS = [BYTE_ORDER_MARK, '<'.charCodeAt(0)];
/** What Windows-1252 has at 0x80 to 0x9f. Elsewhere it equals Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Over Latin-1 text: what has the shape of one UTF-8 character, else a single high byte. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A PHP file's text, the same however an editor or git saved it. */
function decodePhp(bytes) {
    const decoded = decodeUtf16(bytes) ?? decodeBytes(bytes);
    const text = decoded.charCodeAt(0) === BYTE_ORDER_MARK ? decoded.slice(1) : decoded;
    if (!text.includes('\r'))
        return text;
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
}
/** Read as bytes, such a file would have no opening tag, and so seem to declare nothing. */
function decodeUtf16(bytes) {
    if (bytes.length < 2)
        return undefined;
    const isLittleEndian = UTF_16_OPENINGS.includes(bytes.readUInt16LE());
    if (!isLittleEndian && !UTF_16_OPENINGS.includes(bytes.readUInt16BE()))
        return undefined;
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (isLittleEndian ? units : units.swap16()).toString('utf16le');
}
/** UTF-8, and Windows-1252 for the bytes that are not. */
function decodeBytes(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    return bytes.toString('latin1').replace(HIGH_BYTES, (sequence) => {
        const character = Buffer.from(sequence, 'latin1');
        if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(character))
            return character.toString('utf8');
        return sequence.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    });
}


/***/ }),

/***/ 3541:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KS: () => (/* binding */ MAX_FACT_BYTES),
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   S0: () => (/* binding */ MAX_TOKENS),
/* harmony export */   dF: () => (/* binding */ MAX_CHAIN),
/* harmony export */   gZ: () => (/* binding */ MAX_FILE_BYTES)
/* harmony export */ });
/** The largest PHP file that is read. */
const MAX_FILE_BYTES = 8 * 1024 * 1024;
/** How deep brackets, blocks and operands may lie inside one another. */
const MAX_NESTING = 256;
/**
 * How deep the tree of facts may grow. Each link of `$a->b()->c()` or of an `elseif` ladder adds a
 * level without any nesting in the source, and later stages walk the tree by recursion.
 */
const MAX_CHAIN = 1000;
/** Bounds the memory that one file's syntax tree takes. */
const MAX_TOKENS = 1_500_000;
/**
 * Bounds one file's facts, in bytes by estimate. They can outgrow the source many times over,
 * because each use of a name repeats its namespace.
 */
const MAX_FACT_BYTES = 128 * 1024 * 1024;


/***/ }),

/***/ 3869:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   N6: () => (/* binding */ namespaceOf),
/* harmony export */   SP: () => (/* binding */ foldCase),
/* harmony export */   Sj: () => (/* binding */ resolveClassName),
/* harmony export */   Ss: () => (/* binding */ qualify),
/* harmony export */   Tl: () => (/* binding */ withoutLeadingBackslash),
/* harmony export */   my: () => (/* binding */ isRelativeClassName),
/* harmony export */   q: () => (/* binding */ sameName)
/* harmony export */ });
const NOT_ASCII = /[\u0080-\uffff]/;
const RELATIVE_CLASS_NAMES = new Set(['self', 'static', 'parent']);
/** The key under which PHP compares class, function and method names: it folds ASCII letters only. */
function foldCase(name) {
    const lower = name.toLowerCase();
    if (lower === name || !NOT_ASCII.test(name))
        return lower;
    return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
function sameName(first, second) {
    return (first === second || (first.length === second.length && foldCase(first) === foldCase(second)));
}
function shortName(name) {
    return name.slice(name.lastIndexOf('\\') + 1);
}
function namespaceOf(name) {
    return name.slice(0, Math.max(0, name.lastIndexOf('\\')));
}
function withoutLeadingBackslash(name) {
    return name.startsWith('\\') ? name.slice(1) : name;
}
function qualify(namespace, name) {
    return namespace === '' ? name : `${namespace}\\${name}`;
}
function isRelativeClassName(name) {
    return RELATIVE_CLASS_NAMES.has(name);
}
/** The full name that a class name, as written, has in a scope. */
function resolveClassName(written, scope) {
    if (written.startsWith('\\'))
        return written.slice(1);
    const separator = written.indexOf('\\');
    const first = separator < 0 ? written : written.slice(0, separator);
    const rest = written.slice(first.length);
    const folded = foldCase(first);
    if (rest === '' && isRelativeClassName(folded))
        return folded;
    if (rest !== '' && folded === 'namespace')
        return qualify(scope.namespace, rest.slice(1));
    const imported = scope.imports.find((candidate) => candidate.kind === 'class' && sameName(candidate.alias, first));
    return imported ? imported.name + rest : qualify(scope.namespace, written);
}


/***/ }),

/***/ 6213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ prefixPrecedenceOf),
/* harmony export */   Gp: () => (/* binding */ associativityOf),
/* harmony export */   yK: () => (/* binding */ precedenceOf)
/* harmony export */ });
// How tightly PHP 8's operators bind, loosest first.
const LEVELS = [
    ['throw'],
    ['or'],
    ['xor'],
    ['and'],
    ['print'],
    ['yield'],
    ['yield from'],
    ['='],
    ['?'],
    ['??'],
    ['||'],
    ['&&'],
    ['|'],
    ['^'],
    ['&'],
    ['==', '!=', '===', '!==', '<=>'],
    ['<', '<=', '>', '>='],
    ['|>'],
    ['.'],
    ['<<', '>>'],
    ['+', '-'],
    ['*', '/', '%'],
    ['!'],
    ['instanceof'],
    // Also the signs, `@` and casts.
    ['~'],
    ['**'],
    ['clone'],
];
const PRECEDENCE = new Map(LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])));
/** Of a binary operator. What is no operator binds tightest. */
function precedenceOf(operator) {
    return PRECEDENCE.get(operator) ?? LEVELS.length;
}
function prefixPrecedenceOf(operator) {
    return precedenceOf(/^[-+@(]/.test(operator) ? '~' : operator);
}
function associativityOf(operator) {
    if (operator === '??' || operator === '**')
        return 'right';
    const level = precedenceOf(operator);
    return level === precedenceOf('==') || level === precedenceOf('<') ? 'none' : 'left';
}


/***/ }),

/***/ 7642:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ printType),
/* harmony export */   W: () => (/* binding */ printExpression)
/* harmony export */ });
/* harmony import */ var _precedence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6213);
// Canonical PHP text: the same whatever the source's formatting, quotes and import aliases.
// Class names are printed in full, without a leading backslash.

const ATOM = Infinity;
const ESCAPES = {
    '\n': '\\n',
    '\r': '\\r',
    '\t': '\\t',
    '\\': '\\\\',
    '"': '\\"',
    $: '\\$',
};
/** A nullable single type prints as `?T`, however it was written. */
function printType(type) {
    if (type.kind === 'class' || type.kind === 'builtin')
        return type.name;
    if (type.kind === 'intersection')
        return type.types.map(printType).join('&');
    const members = type.types.map((member) => member.kind === 'intersection' ? `(${printType(member)})` : printType(member));
    const [other] = members.filter((member) => member !== 'null');
    const isNullable = members.length === 2 && members.includes('null');
    return isNullable && other && !other.startsWith('(') ? `?${other}` : members.join('|');
}
/** The bodies of closures, other than arrow functions, and of anonymous classes are left out. */
function printExpression(expression) {
    switch (expression.kind) {
        case 'string':
            return printString(expression.value);
        case 'int':
        case 'float':
            return expression.digits;
        case 'bool':
            return String(expression.value);
        case 'null':
            return 'null';
        case 'magic':
            return expression.name;
        case 'interpolation':
            return `"${expression.parts.map(printInterpolated).join('')}"`;
        case 'array':
            return `[${expression.items.map(printItem).join(', ')}]`;
        case 'constant':
            return expression.fallback ?? expression.name;
        case 'variable':
            return `$${expression.name}`;
        case 'index':
            return `${printAtom(expression.target)}[${expression.key ? printExpression(expression.key) : ''}]`;
        case 'classConstant':
            return `${printAtom(expression.class)}::${printMember(expression.name)}`;
        case 'staticProperty':
            return `${printAtom(expression.class)}::$${printMember(expression.name)}`;
        case 'property':
            return printAccess(expression);
        case 'call':
            return (expression.fallback ?? expression.name) + printArguments(expression);
        case 'invoke':
            return printCallee(expression.callee) + printArguments(expression);
        case 'methodCall':
            return printAccess(expression) + printArguments(expression);
        case 'staticCall':
            return `${printAtom(expression.class)}::${printMember(expression.name)}${printArguments(expression)}`;
        case 'new':
            return `new ${printClassReference(expression.class)}${printArguments(expression)}`;
        case 'anonymousClass':
            return `new class${printArguments(expression)} {…}`;
        case 'closure':
            return printClosure(expression);
        case 'instanceof':
            return `${printOperand(expression.value, (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('instanceof'))} instanceof ${printClassReference(expression.class)}`;
        case 'assign':
            return `${printExpression(expression.target)} ${expression.operator} ${printOperand(expression.value, (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('='))}`;
        case 'binary':
            return printBinary(expression);
        case 'unary':
            return printUnary(expression);
        case 'ternary':
            return printTernary(expression);
        case 'match':
            return printMatch(expression);
        case 'throw':
            return `throw ${printExpression(expression.value)}`;
        case 'include':
            return `include ${printExpression(expression.path)}`;
        case 'other':
            return `${expression.construct}(${expression.operands.map(printExpression).join(', ')})`;
    }
}
function bindingOf(expression) {
    switch (expression.kind) {
        case 'binary':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)(expression.operator);
        case 'unary':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixPrecedenceOf */ .E9)(expression.operator);
        case 'instanceof':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('instanceof');
        case 'ternary':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('?');
        case 'assign':
        case 'closure':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('=');
        case 'throw':
        case 'include':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('throw');
        case 'new':
        case 'anonymousClass':
        case 'match':
            return (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('clone');
        default:
            return ATOM;
    }
}
function printOperand(expression, minimum) {
    const text = printExpression(expression);
    return bindingOf(expression) < minimum ? `(${text})` : text;
}
function printAtom(target) {
    return target.kind === 'class' ? target.name : printOperand(target, ATOM);
}
function printClassReference(target) {
    if (target.kind === 'class' || target.kind === 'variable')
        return printAtom(target);
    return `(${printExpression(target)})`;
}
function printCallee(callee) {
    return callee.kind === 'variable' ? printExpression(callee) : `(${printExpression(callee)})`;
}
function printString(value) {
    if (/\p{Cc}/u.test(value))
        return `"${escapeText(value)}"`;
    // Any other backslash stands for itself, and reads better alone.
    return `'${value.replace(/'|\\(?=[\\']|$)/g, '\\$&')}'`;
}
function escapeText(text) {
    return text.replace(/[\p{Cc}\\"$]/gu, (character) => ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`);
}
function printInterpolated(part) {
    return part.kind === 'string' ? escapeText(part.value) : `{${printExpression(part)}}`;
}
function printItem({ key, spread, value }) {
    const prefix = key ? `${printExpression(key)} => ` : '';
    return `${spread ? '...' : prefix}${printExpression(value)}`;
}
function printMember(name) {
    return typeof name === 'string' ? name : `{${printExpression(name)}}`;
}
function printAccess({ receiver, nullsafe, name, }) {
    return `${printAtom(receiver)}${nullsafe ? '?->' : '->'}${printMember(name)}`;
}
function printArguments(call) {
    if (call.reference)
        return '(...)';
    const list = call.arguments.map((argument) => (argument.name ? `${argument.name}: ` : '') + printItem(argument));
    return `(${list.join(', ')})`;
}
function printClosure({ declaration, arrow }) {
    const parameters = declaration.parameters.map(({ name }) => `$${name}`).join(', ');
    const [first] = declaration.body ?? [];
    if (arrow && first?.kind === 'return' && first.value) {
        return `fn (${parameters}) => ${printExpression(first.value)}`;
    }
    return `function (${parameters}) {…}`;
}
function printBinary({ operator, left, right }) {
    const level = (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)(operator);
    const side = (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .associativityOf */ .Gp)(operator);
    const leftText = printOperand(left, side === 'left' ? level : level + 1);
    return `${leftText} ${operator} ${printOperand(right, side === 'right' ? level : level + 1)}`;
}
function printUnary({ operator, operand }) {
    const text = printOperand(operand, (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .prefixPrecedenceOf */ .E9)(operator));
    const needsSpace = /[a-z]/.test(operator) || /^[-+]/.test(text);
    return `${operator}${needsSpace ? ' ' : ''}${text}`;
}
function printTernary({ condition, then, otherwise }) {
    const level = (0,_precedence_js__WEBPACK_IMPORTED_MODULE_0__/* .precedenceOf */ .yK)('?') + 1;
    const middle = then ? `? ${printOperand(then, level)} :` : '?:';
    return `${printOperand(condition, level)} ${middle} ${printOperand(otherwise, level)}`;
}
function printMatch({ subject, arms }) {
    const list = arms.map(({ conditions, value }) => `${conditions.map(printExpression).join(', ') || 'default'} => ${printExpression(value)}`);
    return `match (${printExpression(subject)}) { ${list.join(', ')} }`;
}


/***/ }),

/***/ 3167:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  x8: () => (/* binding */ readBody),
  TG: () => (/* binding */ readPhp),
  O$: () => (/* binding */ unreadable)
});

// EXTERNAL MODULE: ./build/js/php/limits.js
var limits = __webpack_require__(3541);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
;// CONCATENATED MODULE: ./build/js/php/refusal.js

/** Why a file cannot be read. It never leaves `readPhp`. */
class Refusal extends Error {
    constructor(message, line) {
        super(message);
        this.line = line;
    }
}
function nestedTooDeeply(line) {
    return new Refusal(`the code is nested more than ${limits/* MAX_NESTING */.M1} levels deep`, line);
}
function chainedTooLong(line) {
    return new Refusal(`the code chains more than ${limits/* MAX_CHAIN */.dF} operations`, line);
}

;// CONCATENATED MODULE: ./build/js/php/convert/context.js



/** About what one fact takes, besides its text. */
const FACT_BYTES = 48;
/** Where in a file the conversion from syntax tree to facts stands. */
class Context {
    constructor(source, readsBodies) {
        this.source = source;
        this.readsBodies = readsBodies;
        this.scopes = [];
        this.imports = emptyImports();
        this.resolved = new Map();
        this.depth = 0;
        this.size = 0;
    }
    /** A file without a namespace statement has the global one. */
    get scope() {
        return this.current ?? this.enterNamespace('', 1);
    }
    get namespace() {
        return this.current?.namespace ?? '';
    }
    get scopeIndex() {
        return this.scopes.lastIndexOf(this.scope);
    }
    enterNamespace(namespace, line) {
        this.current = { namespace, line, imports: [] };
        this.scopes.push(this.current);
        this.imports = emptyImports();
        this.resolved = new Map();
        return this.current;
    }
    bodyStartAt({ start, line }) {
        return { offset: start, line, scope: this.scopeIndex, imports: this.scope.imports.length };
    }
    /** Goes on as if the file had been read up to a body. */
    resume({ scope, imports: count }, scopes) {
        for (const { namespace, line } of scopes.slice(0, scope + 1))
            this.enterNamespace(namespace, line);
        for (const item of scopes[scope]?.imports.slice(0, count) ?? [])
            this.addImport(item);
    }
    addImport(item) {
        this.scope.imports.push(item);
        this.imports[item.kind].set(keyOf(item.alias, item.kind), item);
        this.charge(item.name);
        if (this.resolved.size > 0)
            this.resolved = new Map();
    }
    /** The full name of something declared here. */
    qualify(name) {
        return this.charge((0,names/* qualify */.Ss)(this.scope.namespace, name));
    }
    resolveClass(written) {
        let name = this.resolved.get(written);
        if (name === undefined) {
            const { namespace, line } = this.scope;
            const separator = written.indexOf('\\');
            const item = this.imports.class.get((0,names/* foldCase */.SP)(separator < 0 ? written : written.slice(0, separator)));
            name =
                item && separator < 0
                    ? item.name
                    : (0,names/* resolveClassName */.Sj)(written, { namespace, line, imports: item ? [item] : [] });
            this.resolved.set(written, name);
        }
        return this.charge(name);
    }
    className({ name, token }) {
        return { kind: 'class', name: this.resolveClass(name), line: token.line };
    }
    globalName(written, kind) {
        if (written.includes('\\'))
            return { name: this.resolveClass(written) };
        const imported = this.imports[kind].get(keyOf(written, kind));
        if (imported)
            return { name: this.charge(imported.name) };
        const name = this.qualify(written);
        return name === written ? { name } : { name, fallback: written };
    }
    sourceOf({ start, end }) {
        return this.charge(this.source.slice(start, end));
    }
    descend(token, levels = 1) {
        this.charge('');
        this.depth += levels;
        if (this.depth > limits/* MAX_CHAIN */.dF)
            throw chainedTooLong(token.line);
    }
    ascend(levels = 1) {
        this.depth -= levels;
    }
    /** Counts one more fact, with this text, against the file's limit. */
    charge(text) {
        this.size += FACT_BYTES + text.length;
        if (this.size <= limits/* MAX_FACT_BYTES */.KS)
            return text;
        throw new Refusal(`the file's facts take more than ${limits/* MAX_FACT_BYTES */.KS / 1024 / 1024} MB`, 1);
    }
}
function emptyImports() {
    return { class: new Map(), function: new Map(), constant: new Map() };
}
function keyOf(alias, kind) {
    return kind === 'constant' ? alias : (0,names/* foldCase */.SP)(alias);
}
/** The last docblock before or between these tokens, which is the one that PHP takes. */
function docblockOf(first, last = first) {
    let { doc } = first;
    for (let token = first; token !== last && token.next; token = token.next) {
        doc = token.next.doc ?? doc;
    }
    return doc && { text: doc.text, line: doc.line };
}

// EXTERNAL MODULE: ./build/js/php/decode.js
var decode = __webpack_require__(511);
;// CONCATENATED MODULE: ./build/js/php/literals.js
// The values of string and number literals.


const LARGEST_INTEGER = 2n ** 63n - 1n;
const LARGEST_CODE_POINT = 0x10ffff;
/** Neighbouring byte escapes match as one, because together they may spell a character. */
const ESCAPE = /((?:\\(?:[xX][\da-fA-F]{1,2}|[0-7]{1,3}))+)|\\u\{([\da-fA-F]+\})?|\\([^])/g;
const ESCAPED_CHARACTERS = {
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
    e: '\x1b',
    f: '\f',
    '\\': '\\',
    $: '$',
};
/** The value of a string that embeds nothing, given with its quotes. */
function stringValue(literal, line) {
    const text = literal.slice(1, -1);
    if (!text.includes('\\'))
        return text;
    return literal.startsWith('"') ? unescapeText(text, '"', line) : text.replace(/\\([\\'])/g, '$1');
}
/** Resolves the escapes of a double-quoted string. A heredoc has no quote. */
function unescapeText(text, quote, line) {
    return text.replace(ESCAPE, (escape, bytes, codePoint, character) => {
        if (bytes)
            return (0,decode/* decodeBytes */.y)(Buffer.from(bytes.slice(1).split('\\').map(byteValue)));
        if (character)
            return character === quote ? quote : (ESCAPED_CHARACTERS[character] ?? escape);
        const value = parseInt(codePoint ?? '', 16);
        if (value <= LARGEST_CODE_POINT)
            return String.fromCodePoint(value);
        throw new Refusal('syntax error, invalid \\u{…} escape in a string', line);
    });
}
function byteValue(escape) {
    return /^x/i.test(escape) ? parseInt(escape.slice(1), 16) : parseInt(escape, 8) % 256;
}
function numberValue(literal, line) {
    if (/^(?:0|[1-9]\d{0,17})$/.test(literal))
        return { kind: 'int', digits: literal, line };
    const text = literal.replaceAll('_', '').toLowerCase();
    const plain = text.replace(/^0(?=\d+$)/, '0o');
    const isWhole = text.startsWith('0x') || !/[.e]/.test(text);
    // The first comparison spares BigInt a literal of any length.
    if (isWhole && Number(plain) <= 2 ** 63 && BigInt(plain) <= LARGEST_INTEGER) {
        return { kind: 'int', digits: String(BigInt(plain)), line };
    }
    const digits = String(Number(plain));
    return { kind: 'float', digits: /^\d+$/.test(digits) ? `${digits}.0` : digits, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/accesses.js
// Member accesses, calls and `new`.


function convertMember(member, context) {
    return typeof member.name === 'string' ? member.name : convertExpression(member.name, context);
}
function convertAccess(node, context) {
    const receiver = convertExpression(node.what, context);
    const name = convertMember(node.offset, context);
    const { line } = node.offset.token;
    if (node.kind === 'propertylookup')
        return { receiver, name, line };
    return { receiver, name, line, nullsafe: true };
}
function convertClassReference(node, context) {
    const isName = node.kind === 'name' && !node.parenthesized;
    return isName ? context.className(node) : convertExpression(node, context);
}
function convertStaticAccess({ what, offset }, context) {
    const owner = convertClassReference(what, context);
    const name = convertMember(offset, context);
    const { line } = offset.token;
    if (offset.kind === 'variable')
        return { kind: 'staticProperty', class: owner, name, line };
    const isClass = typeof name === 'string' && name.toLowerCase() === 'class';
    return { kind: 'classConstant', class: owner, name: isClass ? 'class' : name, line };
}
function convertArgument(node, context) {
    if (node.kind === 'variadic')
        return { spread: true, value: convertExpression(node.what, context) };
    if (node.kind !== 'namedargument')
        return { value: convertExpression(node, context) };
    return { name: node.name, value: convertExpression(node.value, context) };
}
function convertArguments(nodes, context) {
    const list = [];
    for (const node of nodes) {
        if (node.kind !== 'variadicplaceholder')
            list.push(convertArgument(node, context));
    }
    return list;
}
function convertCall(node, context) {
    const call = convertCallee(node.what, convertArguments(node.arguments, context), context);
    if (node.arguments[0]?.kind === 'variadicplaceholder')
        call.reference = true;
    return call;
}
function convertCallee(callee, list, context) {
    const { line } = callee.token;
    if (!callee.parenthesized) {
        switch (callee.kind) {
            case 'name':
                return {
                    kind: 'call',
                    ...context.globalName(callee.name, 'function'),
                    arguments: list,
                    line,
                };
            case 'propertylookup':
            case 'nullsafepropertylookup':
                return { kind: 'methodCall', ...convertAccess(callee, context), arguments: list };
            case 'staticlookup': {
                const { what, offset } = callee;
                const name = offset.kind === 'variable'
                    ? convertExpression(offset, context)
                    : convertMember(offset, context);
                const owner = convertClassReference(what, context);
                return { kind: 'staticCall', class: owner, name, arguments: list, line: offset.token.line };
            }
        }
    }
    return { kind: 'invoke', callee: convertExpression(callee, context), arguments: list, line };
}
function convertNew({ what, arguments: nodes, token: { line } }, context) {
    const list = convertArguments(nodes, context);
    if (what.kind === 'class') {
        return {
            kind: 'anonymousClass',
            declaration: convertClass(what, context),
            arguments: list,
            line,
        };
    }
    return { kind: 'new', class: convertClassReference(what, context), arguments: list, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/expressions.js



const ASSOCIATIVE = new Set(['.', '&&', '||', 'and', 'or']);
const LONGEST_UNBALANCED_CHAIN = 128;
function convertExpression(node, context) {
    context.descend(node.token);
    const expression = convert(node, context);
    context.ascend();
    return expression;
}
function convertExpressions(nodes, context) {
    return nodes.map((node) => convertExpression(node, context));
}
function convert(node, context) {
    const { line, text } = node.token;
    switch (node.kind) {
        case 'string':
            return { kind: 'string', value: stringValue(text, line), line };
        case 'text':
            return { kind: 'string', value: text, line };
        case 'number':
            return numberValue(text, line);
        case 'magic':
            return { kind: 'magic', name: text.toUpperCase(), line };
        case 'name':
            return convertConstant(node, context);
        case 'encapsed':
            return convertTemplate(node, context);
        case 'variable':
            if (typeof node.name === 'string')
                return { kind: 'variable', name: node.name, line };
            return construct('variable', [node.name], line, context);
        case 'array':
        case 'list':
            return { kind: 'array', items: convertItems(node.items, context), line };
        case 'offsetlookup': {
            const target = convertExpression(node.what, context);
            if (!node.offset)
                return { kind: 'index', target, line };
            return { kind: 'index', target, key: convertExpression(node.offset, context), line };
        }
        case 'propertylookup':
        case 'nullsafepropertylookup':
            return { kind: 'property', ...convertAccess(node, context) };
        case 'staticlookup':
            return convertStaticAccess(node, context);
        case 'call':
            return convertCall(node, context);
        case 'new':
            return convertNew(node, context);
        case 'closure':
        case 'arrowfunc':
            return convertClosure(node, context);
        case 'assign': {
            const target = convertExpression(node.left, context);
            const value = convertExpression(node.right, context);
            return { kind: 'assign', operator: node.operator, target, value, line };
        }
        case 'bin':
            return convertBinary(node, context);
        case 'unary':
            return convertUnary(node, context);
        case 'retif':
            return {
                kind: 'ternary',
                condition: convertExpression(node.test, context),
                ...(node.trueExpr && { then: convertExpression(node.trueExpr, context) }),
                otherwise: convertExpression(node.falseExpr, context),
                line,
            };
        case 'match':
            return {
                kind: 'match',
                subject: convertExpression(node.cond, context),
                arms: node.arms.map(({ conds, body }) => ({
                    conditions: convertExpressions(conds ?? [], context),
                    value: convertExpression(body, context),
                })),
                line,
            };
        case 'include':
            return { kind: 'include', path: convertExpression(node.target, context), line };
        case 'construct':
            return construct(node.name, node.operands, line, context);
    }
}
function construct(name, nodes, line, context) {
    return { kind: 'other', construct: name, operands: convertExpressions(nodes, context), line };
}
function convertConstant({ name, token: { line } }, context) {
    const global = context.globalName(name, 'constant');
    const word = (global.fallback ?? global.name).toLowerCase();
    if (word === 'null')
        return { kind: 'null', line };
    if (word === 'true' || word === 'false')
        return { kind: 'bool', value: word === 'true', line };
    return { kind: 'constant', ...global, line };
}
function convertTemplate({ parts, token: { line } }, context) {
    const filled = parts.filter((part) => part.kind !== 'text' || part.token.text !== '');
    if (filled.every((part) => part.kind === 'text')) {
        return { kind: 'string', value: filled[0]?.token.text ?? '', line };
    }
    return { kind: 'interpolation', parts: convertExpressions(filled, context), line };
}
function convertItems(entries, context) {
    const items = [];
    for (const entry of entries) {
        if (entry.kind === 'noop')
            continue;
        const value = convertExpression(entry.value, context);
        if (entry.key)
            items.push({ key: convertExpression(entry.key, context), value });
        else
            items.push(entry.unpack ? { spread: true, value } : { value });
    }
    return items;
}
function convertBinary(node, context) {
    const { operator, token: { line }, } = node;
    if (ASSOCIATIVE.has(operator)) {
        const operands = operandsOf(node);
        const levels = Math.min(operands.length, LONGEST_UNBALANCED_CHAIN);
        context.descend(node.token, levels);
        const converted = convertExpressions(operands, context);
        context.ascend(levels);
        return joinOperands(operator, converted, line);
    }
    const left = convertExpression(node.left, context);
    if (operator === 'instanceof') {
        return {
            kind: 'instanceof',
            value: left,
            class: convertClassReference(node.right, context),
            line,
        };
    }
    return { kind: 'binary', operator, left, right: convertExpression(node.right, context), line };
}
/** `a`, `b` and `c` of `a . b . c`. */
function operandsOf(chain) {
    const operands = [chain.right];
    let { left } = chain;
    for (; left.kind === 'bin' && left.operator === chain.operator; left = left.left)
        operands.push(left.right);
    operands.push(left);
    return operands.reverse();
}
/** Generated code joins thousands of strings. Halving so long a chain keeps its tree shallow. */
function joinOperands(operator, operands, line) {
    const half = operands.length >> 1;
    const parts = operands.length > LONGEST_UNBALANCED_CHAIN
        ? [operands.slice(0, half), operands.slice(half)].map((part) => joinOperands(operator, part, line))
        : operands;
    return parts.reduce((left, right) => ({ kind: 'binary', operator, left, right, line }));
}
function convertUnary({ operator, what, token: { line } }, context) {
    if (operator === 'print' || operator === 'yield from')
        return construct(operator, [what], line, context);
    const operand = convertExpression(what, context);
    if (operator === 'throw')
        return { kind: 'throw', value: operand, line };
    return { kind: 'unary', operator, operand, line };
}

;// CONCATENATED MODULE: ./build/js/php/convert/signatures.js
// Functions and closures, and the parts that they share with a class's members.



const BUILTIN_TYPES = new Set('array bool callable false float int iterable mixed never null object string true void'.split(' '));
function convertFunction(node, context) {
    const name = context.qualify(node.name.name);
    const facts = convertCallable(name, node.name.token, node, context);
    if (node.body && context.readsBodies)
        facts.body = convertBody(node.body, context);
    return Object.assign(facts, { scope: context.scopeIndex });
}
function convertClosure(node, context) {
    const declaration = convertCallable('', node.token, node, context);
    declaration.body = convertBody(node.body, context);
    const { line } = node.token;
    if (node.kind === 'arrowfunc')
        return { kind: 'closure', declaration, uses: [], arrow: true, line };
    const uses = node.uses.map(({ name }) => name);
    const references = node.uses.filter(({ byref }) => byref).map(({ name }) => name);
    return { kind: 'closure', declaration, uses, ...(references.length > 0 && { references }), line };
}
function convertBody(body, context) {
    if (body.kind === 'block')
        return convertStatements(body.children, context);
    return [{ kind: 'return', value: convertExpression(body, context), line: body.token.line }];
}
function convertCallable(name, nameToken, node, context) {
    const facts = {
        name,
        line: nameToken.line,
        attributes: attributesOf(node.preamble, context),
        startLine: node.preamble.first.line,
        endLine: node.last.line,
        parameters: node.parameters.map((parameter) => convertParameter(parameter, context)),
    };
    setDocblock(facts, node.preamble.first, nameToken);
    if (node.type)
        facts.returnType = convertType(node.type, node.nullable, context);
    if (node.byref)
        facts.returnsReference = true;
    return facts;
}
function convertParameter(node, context) {
    const { variable, preamble } = node;
    const facts = {
        name: variable.text.slice(1),
        line: variable.line,
        attributes: attributesOf(preamble, context),
    };
    setDocblock(facts, preamble.first, variable);
    if (node.type)
        facts.type = convertType(node.type, node.nullable, context);
    if (node.value)
        facts.initializer = convertInitializer(node.value, context);
    if (node.byref)
        facts.byReference = true;
    if (node.isVariadic)
        facts.variadic = true;
    if (isPromoted(node))
        facts.promoted = true;
    return facts;
}
function isPromoted({ preamble, hooks }) {
    return preamble.modifiers.length > 0 || hooks !== null;
}
function attributesOf({ attributes }, context) {
    return attributes.map((attribute) => convertAttribute(attribute, context));
}
/** Of `public $a, $b;` both share the attributes, but only the first has the docblock. */
function setDocblock(facts, from, name) {
    const doc = docblockOf(from, name);
    if (doc)
        facts.doc = doc;
}
function convertAttribute(node, context) {
    const list = [];
    for (const argument of node.args) {
        if (argument.kind === 'variadicplaceholder')
            continue;
        list.push(convertAttributeArgument(argument, context));
    }
    return { name: context.resolveClass(node.name), arguments: list, line: node.token.line };
}
function convertAttributeArgument(node, context) {
    if (node.kind === 'variadic')
        return { spread: true, ...convertInitializer(node.what, context) };
    if (node.kind !== 'namedargument')
        return convertInitializer(node, context);
    const { value, source } = convertInitializer(node.value, context);
    return { name: node.name, value, source };
}
function convertInitializer(node, context) {
    return { value: convertExpression(node, context), source: context.sourceOf(node) };
}
function convertType(node, nullable, context) {
    if (nullable) {
        const type = convertType(node, false, context);
        return { kind: 'union', types: [type, { kind: 'builtin', name: 'null' }], shorthand: true };
    }
    if (node.kind === 'name') {
        const name = node.name.toLowerCase();
        return BUILTIN_TYPES.has(name)
            ? { kind: 'builtin', name: context.charge(name) }
            : context.className(node);
    }
    const types = node.types.map((type) => convertType(type, false, context));
    return { kind: node.kind === 'uniontype' ? 'union' : 'intersection', types };
}

;// CONCATENATED MODULE: ./build/js/php/convert/classes.js


const VISIBILITIES = ['public', 'protected', 'private'];
function convertClass(node, context) {
    const { preamble, name } = node;
    const nameToken = name?.token ?? node.token;
    const fullName = name ? context.qualify(name.name) : '';
    const facts = {
        name: fullName,
        line: nameToken.line,
        attributes: attributesOf(preamble, context),
        kind: node.kind,
        startLine: preamble.first.line,
        endLine: node.last.line,
        scope: context.scopeIndex,
        interfaces: (node.interfaces ?? []).map((item) => context.className(item)),
        traits: [],
        traitRules: [],
        constants: [],
        properties: [],
        methods: [],
    };
    setDocblock(facts, preamble.first, nameToken);
    setFlags(facts, preamble, ['abstract', 'final', 'readonly']);
    if (node.kind === 'class' && node.parent)
        facts.parent = context.className(node.parent);
    if (node.kind === 'enum' && node.valueType) {
        facts.backingType = (0,names/* sameName */.q)(node.valueType.name, 'int') ? 'int' : 'string';
    }
    for (const member of node.body)
        addMember(facts, member, context);
    return facts;
}
function addMember(owner, member, context) {
    switch (member.kind) {
        case 'traituse':
            for (const trait of member.traits)
                owner.traits.push(context.className(trait));
            for (const rule of member.adaptations ?? [])
                owner.traitRules.push(convertRule(rule, context));
            return;
        case 'classconstant':
        case 'enumcase':
            for (const constant of member.constants) {
                const facts = classes_convertConstant(constant, member, context);
                if (member.kind === 'enumcase')
                    facts.enumCase = true;
                if (member.type)
                    facts.type = convertType(member.type, member.nullable, context);
                owner.constants.push(facts);
            }
            return;
        case 'propertystatement':
            for (const slot of member.properties) {
                const isFirst = slot === member.properties[0];
                const facts = convertProperty(slot, member, isFirst, context);
                if (slot.value)
                    facts.initializer = convertInitializer(slot.value, context);
                owner.properties.push(facts);
            }
            return;
        default:
            owner.methods.push(convertMethod(member, owner, context));
            for (const parameter of member.parameters.filter(isPromoted)) {
                const facts = convertProperty(parameter, parameter, true, context);
                facts.promoted = true;
                // PHP keeps this attribute of its own to the parameter.
                facts.attributes = facts.attributes.filter(({ name }) => !(0,names/* sameName */.q)(name, 'SensitiveParameter'));
                owner.properties.push(facts);
            }
    }
}
function convertRule(rule, context) {
    const { method } = rule;
    if (rule.kind === 'traitprecedence') {
        const excluded = rule.instead.map(({ name }) => context.resolveClass(name));
        return { kind: 'insteadof', trait: context.resolveClass(rule.trait.name), method, excluded };
    }
    const visibility = VISIBILITIES.find((word) => rule.modifiers.includes(word));
    return {
        kind: 'alias',
        ...(rule.trait && { trait: context.resolveClass(rule.trait.name) }),
        method,
        ...(rule.as !== null && { alias: rule.as }),
        ...(visibility && { visibility }),
        ...(rule.modifiers.includes('final') && { final: true }),
    };
}
function classes_convertConstant(node, { preamble, constants }, context) {
    const { name, token } = node.name;
    const facts = {
        name,
        line: token.line,
        attributes: attributesOf(preamble, context),
        visibility: visibilityOf(preamble),
    };
    setDocblock(facts, node === constants[0] ? preamble.first : token, token);
    setFlags(facts, preamble, ['final']);
    if (node.value)
        facts.initializer = convertInitializer(node.value, context);
    return facts;
}
function convertProperty({ variable, hooks }, { preamble, type, nullable }, isFirst, context) {
    const facts = {
        name: variable.text.slice(1),
        line: variable.line,
        attributes: attributesOf(preamble, context),
        visibility: visibilityOf(preamble),
    };
    setDocblock(facts, isFirst ? preamble.first : variable, variable);
    const setter = preamble.modifiers.find((modifier) => modifier.endsWith('(set)'));
    if (setter)
        facts.setVisibility = VISIBILITIES.find((word) => setter.startsWith(word));
    setFlags(facts, preamble, ['static', 'readonly', 'final', 'abstract']);
    if (type)
        facts.type = convertType(type, nullable, context);
    if (hooks)
        facts.hooks = hooks.map((hook) => convertHook(hook, context));
    return facts;
}
function convertHook({ name, parameters, body }, context) {
    return {
        name: name === 'set' ? 'set' : 'get',
        parameters: parameters.map((parameter) => convertParameter(parameter, context)),
        ...(body && context.readsBodies && { body: convertBody(body, context) }),
    };
}
function convertMethod(node, owner, context) {
    const callable = convertCallable(node.name.name, node.name.token, node, context);
    const facts = Object.assign(callable, {
        visibility: visibilityOf(node.preamble),
    });
    setFlags(facts, node.preamble, ['static', 'abstract', 'final']);
    if (owner.kind === 'interface')
        facts.abstract = true;
    if (!node.body)
        return facts;
    if (context.readsBodies)
        facts.body = convertBody(node.body, context);
    else
        facts.bodyStart = context.bodyStartAt(node.body.token);
    return facts;
}
function visibilityOf({ modifiers }) {
    if (modifiers.includes('private'))
        return 'private';
    return modifiers.includes('protected') ? 'protected' : 'public';
}
function setFlags(facts, { modifiers }, flags) {
    for (const flag of flags)
        if (modifiers.includes(flag))
            facts[flag] = true;
}

// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/php/convert/defines.js


/** The constant that a statement makes with `define()`, if its name is written out. */
function definedConstant(statement, namespace) {
    if (statement.kind !== 'expression')
        return undefined;
    // As in `defined('A') or define('A', 1)`.
    const call = statement.value.kind === 'binary' ? statement.value.right : statement.value;
    if (call.kind !== 'call' || !(0,names/* sameName */.q)(call.fallback ?? call.name, 'define'))
        return undefined;
    const [named, value] = call.arguments.map((argument) => argument.value);
    const name = named && textOf(named, namespace);
    if (!name || !value)
        return undefined;
    return {
        name: (0,names/* withoutLeadingBackslash */.Tl)(name),
        line: named.line,
        attributes: [],
        ...(statement.doc && { doc: statement.doc }),
        visibility: 'public',
        defined: true,
        initializer: { value, source: (0,print/* printExpression */.W)(value) },
    };
}
function textOf(name, namespace) {
    if (name.kind === 'string')
        return name.value;
    if (name.kind === 'magic' && name.name === '__NAMESPACE__')
        return namespace;
    const isJoined = name.kind === 'binary' && name.operator === '.';
    const parts = isJoined ? [name.left, name.right] : name.kind === 'interpolation' && name.parts;
    if (!parts)
        return undefined;
    const texts = parts.map((part) => textOf(part, namespace));
    return texts.includes(undefined) ? undefined : texts.join('');
}

;// CONCATENATED MODULE: ./build/js/php/convert/statements.js






function convertStatements(nodes, context, declared) {
    const statements = [];
    for (const node of nodes)
        addStatement(statements, node, context, declared);
    return statements;
}
function addStatement(list, node, context, declared) {
    if (!node)
        return;
    context.descend(node.token);
    if (node.kind === 'namespace') {
        context.enterNamespace(typeof node.name === 'string' ? node.name : '', node.token.line);
    }
    if (node.kind === 'namespace' || node.kind === 'block') {
        for (const child of node.children)
            addStatement(list, child, context, declared);
    }
    else {
        const statement = statements_convert(node, context, declared);
        const doc = statement && !('declaration' in statement) && docblockOf(node.token);
        if (doc)
            statement.doc = doc;
        if (statement)
            list.push(statement);
        const constant = statement && declared && definedConstant(statement, context.namespace);
        if (constant)
            declared.constants.push(constant);
    }
    context.ascend();
}
function statements_convert(node, context, declared) {
    const { line } = node.token;
    switch (node.kind) {
        case 'expressionstatement':
            return { kind: 'expression', value: convertExpression(node.expression, context), line };
        case 'return':
            if (!node.expr)
                return { kind: 'return', line };
            return { kind: 'return', value: convertExpression(node.expr, context), line };
        case 'if':
            return {
                kind: 'if',
                condition: convertExpression(node.test, context),
                then: convertStatements([node.body], context, declared),
                otherwise: convertStatements([node.alternate], context, declared),
                line,
            };
        case 'switch':
            return {
                kind: 'switch',
                subject: convertExpression(node.test, context),
                cases: node.body.children.map(({ test, body }) => ({
                    ...(test && { test: convertExpression(test, context) }),
                    body: convertStatements(body.children, context, declared),
                })),
                line,
            };
        case 'foreach':
            return {
                kind: 'foreach',
                source: convertExpression(node.source, context),
                ...(node.key && { key: convertExpression(node.key, context) }),
                item: convertExpression(node.value, context),
                body: convertStatements([node.body], context, declared),
                line,
            };
        case 'for':
            return {
                kind: 'loop',
                header: convertExpressions([...node.init, ...node.test, ...node.increment], context),
                setupCount: node.init.length,
                stepCount: node.increment.length,
                body: convertStatements([node.body], context, declared),
                line,
            };
        case 'while':
        case 'do':
            return {
                kind: 'loop',
                header: [convertExpression(node.test, context)],
                ...(node.kind === 'do' && { bodyFirst: true }),
                body: convertStatements([node.body], context, declared),
                line,
            };
        case 'try':
            return convertTry(node, context, declared);
        case 'echo':
        case 'global':
        case 'unset':
        case 'static':
            return {
                kind: 'other',
                construct: node.kind,
                operands: convertExpressions(node.expressions, context),
                line,
            };
        case 'break':
        case 'continue': {
            const operands = node.level ? [convertExpression(node.level, context)] : [];
            return { kind: 'other', construct: node.kind, operands, line };
        }
        case 'goto':
            return { kind: 'other', construct: node.kind, operands: [], line };
        default:
            return convertDeclaration(node, context, declared);
    }
}
function convertDeclaration(node, context, declared) {
    switch (node.kind) {
        case 'usegroup':
            for (const { kind, alias, name, line } of node.items) {
                context.addImport({ kind, alias: alias ?? (0,names/* shortName */.EU)(name), name, line });
            }
            return undefined;
        case 'constantstatement':
            for (const constant of node.constants) {
                const facts = classes_convertConstant(constant, node, context);
                declared?.constants.push({ ...facts, name: context.qualify(facts.name) });
            }
            return undefined;
        case 'function': {
            const declaration = convertFunction(node, context);
            if (!declared)
                return { kind: 'functionDeclaration', declaration, line: declaration.line };
            declared.functions.push(declaration);
            return undefined;
        }
        default: {
            const declaration = convertClass(node, context);
            if (!declared)
                return { kind: 'classDeclaration', declaration, line: declaration.line };
            declared.classes.push(declaration);
            return undefined;
        }
    }
}
function convertTry(node, context, declared) {
    return {
        kind: 'try',
        body: convertStatements([node.body], context, declared),
        catches: node.catches.map(({ what, variable, body }) => ({
            types: what.map((name) => context.className(name)),
            ...(typeof variable?.name === 'string' && { variable: variable.name }),
            body: convertStatements([body], context, declared),
        })),
        finally: convertStatements([node.always], context, declared),
        line: node.token.line,
    };
}

;// CONCATENATED MODULE: ./build/js/php/directives.js
const DIRECTIVE_MARKER = 'signal-gate-ignore';
const COMMENT_MARKS = /^\s*(?:\/\/+|#+|\/?\*+)|(?<!\*)\*+\/\s*$/g;
function directivesOf({ token, after, followsCode }) {
    return token.text.split('\n').flatMap((text, index) => {
        if (!text.includes(DIRECTIVE_MARKER))
            return [];
        const line = token.line + index;
        const codeLine = followsCode && index === 0 ? line : (after.next?.line ?? line);
        return [{ text: text.replace(COMMENT_MARKS, '').trim(), line, codeLine }];
    });
}

;// CONCATENATED MODULE: ./build/js/php/lexer/tokens.js
const END_OF_FILE = 'EOF';
/** Operators are told apart by their text, so one type serves for each of these families. */
const CAST = 'T_INT_CAST';
const COMPOUND_ASSIGNMENT = 'T_PLUS_EQUAL';
const BINARY_OPERATOR = 'T_BOOLEAN_AND';
const MAGIC_CONSTANT = 'T_CLASS_C';
const PLAIN_KEYWORDS = `abstract array as break callable case catch class clone const continue
  declare default do echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile
  enum eval exit extends final finally fn for foreach function global goto if implements include
  include_once instanceof insteadof interface isset list match namespace new print private protected
  public require require_once return static switch throw trait try unset use var while yield`;
const MAGIC_NAMES = 'class dir file function line method namespace property trait';
function wordsOf(list) {
    return list.split(/\s+/);
}
/** Going through a property key gives the interned string, which compares by identity. */
function libraryName(keyword) {
    return Object.keys({ [`T_${keyword.toUpperCase()}`]: true }).join();
}
const KEYWORDS = new Map([
    ...wordsOf(PLAIN_KEYWORDS).map((word) => [word, libraryName(word)]),
    ...wordsOf(MAGIC_NAMES).map((word) => [`__${word}__`, MAGIC_CONSTANT]),
    ['__halt_compiler', 'T_HALT_COMPILER'],
    ['and', 'T_LOGICAL_AND'],
    ['die', 'T_EXIT'],
    ['or', 'T_LOGICAL_OR'],
    ['readonly', 'T_READ_ONLY'],
    ['xor', 'T_LOGICAL_XOR'],
]);
const CASTS = new Map([
    ['array', '(array)'],
    ['binary', '(string)'],
    ['bool', '(bool)'],
    ['boolean', '(bool)'],
    ['double', '(float)'],
    ['float', '(float)'],
    ['int', '(int)'],
    ['integer', '(int)'],
    ['object', '(object)'],
    ['string', '(string)'],
    ['unset', '(unset)'],
    ['void', '(void)'],
]);
/** Those of more than one character. */
const OPERATORS = new Map([
    ...wordsOf('+= -= *= /= .= %= &= |= ^= <<= >>= **= ??=').map((text) => [text, COMPOUND_ASSIGNMENT]),
    ...wordsOf('&& || ?? ** << >> == != <> === !== <= >= <=> |>').map((text) => [text, BINARY_OPERATOR]),
    ['++', 'T_INC'],
    ['--', 'T_DEC'],
    ['->', 'T_OBJECT_OPERATOR'],
    ['?->', 'T_NULLSAFE_OBJECT_OPERATOR'],
    ['=>', 'T_DOUBLE_ARROW'],
    ['::', 'T_DOUBLE_COLON'],
    ['...', 'T_ELLIPSIS'],
]);

// EXTERNAL MODULE: ./build/js/php/precedence.js
var precedence = __webpack_require__(6213);
;// CONCATENATED MODULE: ./build/js/php/lexer/cursor.js



const LABEL = '[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*';
/** A position in the source that only moves forward, and the chain of tokens behind it. */
class Cursor {
    constructor(source) {
        this.source = source;
        this.offset = 0;
        /** The newest token. At first it is a blank one that stands before the source. */
        this.last = createToken(END_OF_FILE, '', 0, 0, 0);
        this.lineStart = 0;
        this.count = 0;
        this.line = 1;
        this.lineEnd = this.find('\n', 0);
    }
    /** The offset must not lie on a line before one that was asked for earlier. */
    lineAt(offset) {
        while (offset > this.lineEnd) {
            this.line++;
            this.lineStart = this.lineEnd + 1;
            this.lineEnd = this.find('\n', this.lineStart);
        }
        return this.line;
    }
    jumpTo(offset, line) {
        this.offset = offset;
        this.line = line;
        this.lineEnd = this.find('\n', offset);
    }
    /** Like `indexOf`, but gives the end of the source when there is none. */
    find(text, from) {
        const found = this.source.indexOf(text, from);
        return found < 0 ? this.source.length : found;
    }
    /** Where a sticky pattern's match ends, or -1. */
    endOf(pattern, from = this.offset) {
        pattern.lastIndex = from;
        return pattern.test(this.source) ? pattern.lastIndex : -1;
    }
    match(pattern, from = this.offset) {
        pattern.lastIndex = from;
        return pattern.exec(this.source);
    }
    /** Moves to `end`, and gives what was passed as a token outside the chain. */
    take(type, end, text = this.source.slice(this.offset, end)) {
        const token = createToken(type, text, this.offset, end, this.lineAt(this.offset));
        this.offset = end;
        if (++this.count > limits/* MAX_TOKENS */.S0)
            throw new Refusal(`the file has more than ${limits/* MAX_TOKENS */.S0} tokens`, token.line);
        return token;
    }
    emit(type, end, text) {
        const token = this.take(type, end, text);
        token.doc = this.doc;
        this.doc = undefined;
        this.last.next = token;
        this.last = token;
        return token;
    }
    refuse(problem, line = this.lineAt(this.offset)) {
        return new Refusal(`syntax error, ${problem}`, line);
    }
}
function createToken(type, text, start, end, line) {
    return { type, text, start, end, line, doc: undefined, next: undefined };
}

;// CONCATENATED MODULE: ./build/js/php/lexer/strings.js
// Strings with variables in them, and heredocs. Both become the tokens of a double-quoted string.



const EMBEDDED = String.raw `\$[A-Za-z_\x80-\uffff{]|\{\$`;
const DOUBLE_QUOTED_STOP = new RegExp(String.raw `\\[^]|"|${EMBEDDED}`, 'g');
const BACKTICK_STOP = new RegExp(String.raw `\\[^]|\x60|${EMBEDDED}`, 'g');
const HEREDOC_STOP = new RegExp(String.raw `\\.|\n|${EMBEDDED}`, 'g');
const NOWDOC_STOP = /\n/g;
const HEREDOC_START = new RegExp(String.raw `<<<[ \t]*(["']?)(${LABEL})\1(?=\r?\n)\r?`, 'y');
const INDENTED_LABEL = new RegExp(String.raw `([ \t]*)(${LABEL})`, 'y');
const NAME = new RegExp(LABEL, 'y');
const BRACED_NAME = new RegExp(String.raw `${LABEL}(?=[[}])`, 'y');
const ARROW = /\??->(?=[A-Za-z_\x80-\uffff])/y;
const OFFSET = new RegExp(String.raw `\[(?:\$?${LABEL}|-?(?:0[xX][\da-fA-F_]+|0[bBoO][\d_]+|\d[\d_]*))\]`, 'y');
/** Where the string that opens here ends, or -1 if it embeds anything. */
function endOfPlainString(cursor, quoteAt) {
    const { source } = cursor;
    if (source[quoteAt] === '`')
        return -1;
    if (source[quoteAt] === '"') {
        const stop = nextStop(cursor, DOUBLE_QUOTED_STOP, quoteAt + 1);
        return stop?.[0] === '"' ? stop.index + 1 : -1;
    }
    for (let close = quoteAt; (close = source.indexOf("'", close + 1)) >= 0;) {
        let backslashes = 0;
        while (source[close - backslashes - 1] === '\\')
            backslashes++;
        if (backslashes % 2 === 0)
            return close + 1;
    }
    throw cursor.refuse('unclosed string');
}
function scanQuoted(scanner, quoteAt) {
    const quote = scanner.source.charAt(quoteAt);
    const { line } = scanner.emit(quote, quoteAt + 1, quote);
    for (;;) {
        const stop = nextStop(scanner, quote === '"' ? DOUBLE_QUOTED_STOP : BACKTICK_STOP);
        if (!stop)
            throw scanner.refuse('unclosed string', line);
        if (stop.index > scanner.offset) {
            const part = scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index);
            part.text = unescapeText(part.text, quote, part.line);
        }
        if (stop[0] === quote)
            break;
        scanEmbedded(scanner, stop[0]);
    }
    scanner.emit(quote, scanner.offset + 1);
}
/** Scans the heredoc or nowdoc that starts here, if one does. */
function scanHeredoc(scanner, start) {
    if (scanner.source.startsWith('<<<<<<< ', start))
        throw scanner.refuse('unresolved merge conflict');
    const header = scanner.match(HEREDOC_START, start);
    if (!header)
        return false;
    const isNowdoc = header[1] === "'";
    const { line } = scanner.emit('"', start + header[0].length);
    // The first part starts with the header's line break, so that every line follows one.
    const parts = [];
    for (let from = scanner.offset;;) {
        const stop = nextStop(scanner, isNowdoc ? NOWDOC_STOP : HEREDOC_STOP, from);
        if (!stop)
            throw scanner.refuse(`unclosed heredoc ${header[2]}`, line);
        from = stop.index + 1;
        if (stop[0] !== '\n') {
            parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
            scanEmbedded(scanner, stop[0]);
            from = scanner.offset;
            continue;
        }
        const closing = scanner.match(INDENTED_LABEL, from);
        if (!closing || closing[2] !== header[2])
            continue;
        parts.push(scanner.emit('T_ENCAPSED_AND_WHITESPACE', stop.index));
        scanner.emit('"', from + closing[0].length, header[2]);
        parts.forEach((part, index) => {
            const lines = dedent(scanner, part, closing[1] ?? '', index === parts.length - 1);
            const text = lines.slice(index === 0 ? 1 : 0).join('\n');
            part.text = isNowdoc ? text : unescapeText(text, '', part.line);
        });
        return true;
    }
}
function dedent(cursor, part, indentation, isLast) {
    if (indentation.includes(' ') && indentation.includes('\t')) {
        throw cursor.refuse("a heredoc's closing line mixes tabs and spaces");
    }
    const lines = part.text.split('\n');
    return lines.map((text, index) => {
        if (index === 0)
            return text;
        if (text.startsWith(indentation))
            return text.slice(indentation.length);
        const isWholeLine = isLast || index < lines.length - 1;
        if (isWholeLine && indentation.startsWith(text))
            return '';
        throw cursor.refuse('a line of a heredoc lacks the indentation of its end', part.line + index);
    });
}
function nextStop(cursor, pattern, from = cursor.offset) {
    let stop = cursor.match(pattern, from);
    while (stop?.[0].startsWith('\\'))
        stop = cursor.match(pattern, stop.index + 2);
    return stop;
}
function scanEmbedded(scanner, opening) {
    if (opening === '{$') {
        scanner.emit('T_CURLY_OPEN', scanner.offset + 1);
        scanner.scanEmbeddedCode();
    }
    else if (opening === '${') {
        scanner.emit('T_DOLLAR_OPEN_CURLY_BRACES', scanner.offset + 2);
        const nameEnd = scanner.endOf(BRACED_NAME);
        if (nameEnd >= 0)
            scanner.emit('T_STRING_VARNAME', nameEnd);
        scanner.scanEmbeddedCode();
    }
    else {
        scanVariable(scanner);
    }
}
/** `$a`, `$a->b` or `$a[key]`. */
function scanVariable(cursor) {
    cursor.emit('T_VARIABLE', cursor.endOf(NAME, cursor.offset + 1));
    const arrowEnd = cursor.endOf(ARROW);
    if (arrowEnd >= 0) {
        const isNullsafe = cursor.source[cursor.offset] === '?';
        cursor.emit(isNullsafe ? 'T_NULLSAFE_OBJECT_OPERATOR' : 'T_OBJECT_OPERATOR', arrowEnd);
        cursor.emit('T_STRING', cursor.endOf(NAME));
    }
    else if (cursor.source[cursor.offset] === '[') {
        const end = cursor.endOf(OFFSET);
        if (end < 0)
            throw cursor.refuse('invalid array key in a string');
        cursor.emit('[', cursor.offset + 1);
        const key = cursor.source.slice(cursor.offset, end - 1);
        if (key.startsWith('$'))
            cursor.emit('T_VARIABLE', end - 1);
        else if (/^(?:0|[1-9]\d*)$/.test(key))
            cursor.emit('T_LNUMBER', end - 1);
        else
            cursor.emit('T_CONSTANT_ENCAPSED_STRING', end - 1, `'${key}'`);
        cursor.emit(']', end);
    }
}

;// CONCATENATED MODULE: ./build/js/php/lexer/skip.js
// Passing over source without making tokens of it: comments, HTML and whole blocks.

// A bare `<?` opens code only before white space, which leaves `<?xml` alone.
const OPEN_TAG = /<\?(?:=|(?:php)?(?=[ \t\r\n]|$))/gi;
const LINE_COMMENT_END = /[\r\n]|\?>/g;
/** The braces, and all that can hide one. */
const BLOCK_LANDMARK = /[{}'"`]|\/[/*]|#(?!\[)|<<<|\?>/g;
function nextOpenTag(cursor) {
    return cursor.match(OPEN_TAG);
}
function endOfLineComment(cursor) {
    return cursor.match(LINE_COMMENT_END)?.index ?? cursor.source.length;
}
function endOfBlockComment(cursor) {
    const close = cursor.source.indexOf('*/', cursor.offset + 2);
    if (close < 0)
        throw cursor.refuse('unclosed comment');
    return close + 2;
}
/** Makes the matching `}` the next token after this `{`. */
function skipBlock(scanner, opening) {
    // Code inside a string was scanned along with the string.
    if (opening !== scanner.last)
        return;
    for (let depth = 1; depth > 0;) {
        const end = scanner.endOf(BLOCK_LANDMARK);
        if (end < 0)
            throw scanner.refuse("unclosed '{'", opening.line);
        const mark = scanner.source[end - 1];
        if (mark === '{' || mark === '}') {
            depth += mark === '{' ? 1 : -1;
            scanner.offset = end;
        }
        else {
            skipLandmark(scanner, mark, end);
        }
    }
    scanner.last = opening;
    scanner.doc = undefined;
    scanner.offset--;
    scanner.emit('}', scanner.offset + 1, '}');
}
/** The landmark is known by its last character. */
function skipLandmark(scanner, mark, end) {
    scanner.offset = end - 1;
    switch (mark) {
        case '#':
        case '/':
            scanner.offset = endOfLineComment(scanner);
            break;
        case '*':
            scanner.offset = end - 2;
            scanner.offset = endOfBlockComment(scanner);
            break;
        case '<':
            scanHeredoc(scanner, end - 3);
            break;
        case '>':
            scanner.offset = nextOpenTag(scanner)?.index ?? scanner.source.length;
            break;
        default: {
            const plainEnd = endOfPlainString(scanner, scanner.offset);
            if (plainEnd < 0)
                scanQuoted(scanner, scanner.offset);
            else
                scanner.offset = plainEnd;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/php/lexer/lexer.js
// Feeds php-parser's parser. The library's own lexer builds each token a character at a time, loses
// its state on look-ahead, and misreads heredocs and attribute arguments.






const GAP = String.raw `(?:[ \t\r\n]|/\*(?:[^*]|\*(?!/))*\*/|(?://|#(?!\[))[^\r\n]*[\r\n])+`;
const DIGITS = String.raw `\d+(?:_\d+)*`;
const DOCBLOCK_START = /\/\*\*[ \t\r\n]/y;
const CAST_SHAPE = /\([ \t]*[a-z]{3,7}[ \t]*\)/iy;
const ENUM_NAME = new RegExp(`${GAP}(?!extends|implements)${LABEL}`, 'iy');
const YIELD_FROM = new RegExp(String.raw `${GAP}from(?![\w\x80-\uffff])`, 'iy');
const SET_SUFFIX = /\(set\)/iy;
const OPERATOR = /\?->|\.\.\.|<=>|[=!]==|(?:\*\*|<<|>>|\?\?)=?|[-+*/.%&|^=!<>]=|[-=<|]>|::|\+\+|--|&&|\|\|/y;
const RADIX_NUMBER = /0(?:x[\da-f]+(?:_[\da-f]+)*|b[01]+(?:_[01]+)*|o[0-7]+(?:_[0-7]+)*)/iy;
const DECIMAL_NUMBER = new RegExp(String.raw `(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:[eE][-+]?${DIGITS})?`, 'y');
const BACKSLASH = 92;
class Lexer extends Cursor {
    constructor(source, marker) {
        super(source);
        this.marker = marker;
        /** Those that contain the marker. */
        this.comments = [];
        this.inHtml = true;
        this.stringDepth = 0;
    }
    after(token) {
        while (token.next === undefined)
            this.scanRun();
        return token.next;
    }
    /** Starts in the middle of the file. */
    enterCodeAt(offset, line) {
        this.jumpTo(offset, line);
        this.inHtml = false;
    }
    /** Ends the file at the newest token. */
    halt() {
        this.offset = this.source.length;
    }
    scanEmbeddedCode() {
        const { line } = this.last;
        if (++this.stringDepth > limits/* MAX_NESTING */.M1)
            throw nestedTooDeeply(line);
        for (let depth = 1; depth > 0;) {
            const before = this.last;
            this.scan();
            const type = before.next?.type;
            if (type === '{')
                depth++;
            else if (type === '}')
                depth--;
            else if (type === END_OF_FILE)
                throw this.refuse("unclosed '{' in a string", line);
        }
        this.stringDepth--;
    }
    /** Stops where the parser may want to skip a block or halt. */
    scanRun() {
        let type;
        do {
            this.scan();
            type = this.last.type;
        } while (type !== '{' && type !== ';' && type !== END_OF_FILE);
    }
    scan() {
        if (this.inHtml)
            this.scanHtml();
        else
            this.scanCode();
    }
    scanHtml() {
        const tag = nextOpenTag(this);
        const htmlEnd = tag?.index ?? this.source.length;
        if (htmlEnd > this.offset)
            this.emit('T_INLINE_HTML', htmlEnd, '');
        this.inHtml = false;
        if (tag?.[0] === '<?=')
            this.emit('T_ECHO', htmlEnd + 3);
        else
            this.offset += tag?.[0].length ?? 0;
    }
    scanCode() {
        const { source } = this;
        let start = this.offset;
        if (start >= source.length) {
            this.emit(END_OF_FILE, start);
            return;
        }
        let code = source.charCodeAt(start);
        while ((code === 32 || code === 10 || code === 9 || code === 13) && ++start < source.length) {
            code = source.charCodeAt(start);
        }
        this.offset = start;
        if (start === source.length)
            return;
        if (isLabelStart(code))
            this.scanName(start);
        else if (isDigit(code))
            this.scanNumber();
        else
            this.scanSymbol(source.charAt(start), start);
    }
    scanSymbol(symbol, start) {
        const following = this.source.charAt(start + 1);
        switch (symbol) {
            case ')':
            case '[':
            case ']':
            case '{':
            case '}':
            case ',':
            case ';':
            case '~':
            case '@':
                this.emit(symbol, start + 1, symbol);
                return;
            case '$':
                if (!isLabelStart(following.charCodeAt(0)))
                    break;
                this.emit('T_VARIABLE', this.endOfLabel(start + 1));
                return;
            case '(':
                this.scanParenthesis(start);
                return;
            case "'":
            case '"':
            case '`':
                this.scanString(start);
                return;
            case '\\':
                if (!isLabelStart(following.charCodeAt(0)))
                    break;
                this.emit('T_NAME_FULLY_QUALIFIED', this.endOfName(start));
                return;
            case '#':
                if (following === '[')
                    this.emit('T_ATTRIBUTE', start + 2, '#[');
                else
                    this.scanComment(endOfLineComment(this));
                return;
            case '/':
                if (following !== '/' && following !== '*')
                    break;
                this.scanComment(following === '/' ? endOfLineComment(this) : endOfBlockComment(this));
                return;
            case '.':
                if (!isDigit(following.charCodeAt(0)))
                    break;
                this.scanNumber();
                return;
            case '<':
                if (following === '<' && scanHeredoc(this, start))
                    return;
                break;
            case '?':
                if (following !== '>')
                    break;
                this.emit(';', start + 2);
                if (this.source[this.offset] === '\n')
                    this.offset++;
                this.inHtml = true;
                return;
        }
        const end = following === ' ' ? -1 : this.endOf(OPERATOR);
        if (end < 0)
            this.emit(symbol, start + 1, symbol);
        else
            this.emit(OPERATORS.get(this.source.slice(start, end)) ?? symbol, end);
    }
    scanParenthesis(start) {
        const end = this.endOf(CAST_SHAPE);
        const cast = end >= 0 &&
            CASTS.get(this.source
                .slice(start + 1, end - 1)
                .trim()
                .toLowerCase());
        if (cast)
            this.emit(CAST, end, cast);
        else
            this.emit('(', start + 1, '(');
    }
    scanString(quoteAt) {
        const end = endOfPlainString(this, quoteAt);
        if (end < 0)
            scanQuoted(this, quoteAt);
        else
            this.emit('T_CONSTANT_ENCAPSED_STRING', end, this.source.slice(quoteAt, end));
    }
    scanNumber() {
        const radixEnd = this.endOf(RADIX_NUMBER);
        const { text } = this.emit('T_LNUMBER', radixEnd < 0 ? this.endOf(DECIMAL_NUMBER) : radixEnd);
        if (/^0[\d_]*$/.test(text) && /[89]/.test(text))
            throw this.refuse(`invalid number ${text}`);
    }
    scanName(start) {
        const labelEnd = this.endOfLabel(start);
        const before = this.last.type;
        if (before === 'T_OBJECT_OPERATOR' || before === 'T_NULLSAFE_OBJECT_OPERATOR') {
            this.emit('T_STRING', labelEnd);
            return;
        }
        const end = this.endOfName(labelEnd);
        if (end > labelEnd) {
            this.emit('T_NAME_QUALIFIED', end);
            return;
        }
        const text = this.source.slice(start, end);
        const word = text.toLowerCase();
        const keyword = KEYWORDS.get(word);
        if (keyword !== undefined)
            this.scanKeyword(keyword, text, end);
        else if (word !== 'b' || !this.scanBinaryString(end))
            this.emit('T_STRING', end, text);
    }
    scanKeyword(type, text, end) {
        if (type === 'T_PUBLIC' || type === 'T_PROTECTED' || type === 'T_PRIVATE') {
            this.emit(type, Math.max(end, this.endOf(SET_SUFFIX, end)));
        }
        else if (type === 'T_ENUM' && this.endOf(ENUM_NAME, end) < 0) {
            this.emit('T_STRING', end, text);
        }
        else if (type === 'T_YIELD' && this.endOf(YIELD_FROM, end) >= 0) {
            this.emit('T_YIELD_FROM', YIELD_FROM.lastIndex, 'yield from');
        }
        else {
            this.emit(type, end, text);
        }
    }
    scanBinaryString(quoteAt) {
        const quote = this.source[quoteAt];
        if (quote !== "'" && quote !== '"')
            return scanHeredoc(this, quoteAt);
        this.scanString(quoteAt);
        return true;
    }
    scanComment(end) {
        const isDocblock = this.endOf(DOCBLOCK_START) >= 0;
        const token = this.take('T_COMMENT', end);
        if (isDocblock)
            this.doc = token;
        if (this.marker && token.text.includes(this.marker)) {
            this.comments.push({ token, after: this.last, followsCode: this.last.end > this.lineStart });
        }
    }
    endOfLabel(start) {
        const { source } = this;
        let end = start + 1;
        for (; end < source.length; end++) {
            const code = source.charCodeAt(end);
            if (!isLabelStart(code) && !isDigit(code))
                break;
        }
        return end;
    }
    /** Passes every `\Segment` that follows. */
    endOfName(from) {
        const { source } = this;
        let end = from;
        while (source.charCodeAt(end) === BACKSLASH && isLabelStart(source.charCodeAt(end + 1))) {
            end = this.endOfLabel(end + 1);
        }
        return end;
    }
}
function isLabelStart(code) {
    return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}
function isDigit(code) {
    return code >= 48 && code <= 57;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/builders.js
// php-parser's productions pass a node's fields in order. These make plain objects of them, which
// costs a fraction of the library's classes with their positions and comments.
const BUILDERS = {
    array: (token, _isShort, items) => ({ kind: 'array', token, items }),
    arrowfunc: (token, parameters, byref, body, type, nullable) => ({
        kind: 'arrowfunc',
        token,
        parameters,
        byref,
        body,
        type,
        nullable,
    }),
    block: (token, _kind, children) => ({ kind: 'block', token, children }),
    break: (token, level) => ({ kind: 'break', token, level }),
    case: (token, test, body) => ({ kind: 'case', token, test, body }),
    class: (token, name, parent, interfaces, body) => ({
        kind: 'class',
        token,
        name,
        parent,
        interfaces,
        body,
    }),
    closure: (token, parameters, byref, uses, type, nullable) => ({
        kind: 'closure',
        token,
        parameters,
        byref,
        uses,
        type,
        nullable,
    }),
    constant: (token, name, value) => ({ kind: 'constant', token, name, value }),
    continue: (token, level) => ({ kind: 'continue', token, level }),
    do: (token, test, body) => ({ kind: 'do', token, test, body }),
    echo: (token, expressions) => ({ kind: 'echo', token, expressions }),
    empty: (token, operand) => ({ kind: 'construct', token, name: 'empty', operands: [operand] }),
    entry: (token, key, value, _byref, unpack) => ({ kind: 'entry', token, key, value, unpack }),
    enum: (token, name, valueType, interfaces, body) => ({
        kind: 'enum',
        token,
        name,
        valueType,
        interfaces,
        body,
    }),
    eval: (token, operand) => ({ kind: 'construct', token, name: 'eval', operands: [operand] }),
    expressionstatement: (token, expression) => ({ kind: 'expressionstatement', token, expression }),
    for: (token, init, test, increment, body) => ({
        kind: 'for',
        token,
        init,
        test,
        increment,
        body,
    }),
    foreach: (token, source, key, value, body) => ({
        kind: 'foreach',
        token,
        source,
        key,
        value,
        body,
    }),
    function: buildFunction,
    global: (token, expressions) => ({ kind: 'global', token, expressions }),
    goto: (token) => ({ kind: 'goto', token }),
    identifier: (token, name) => ({ kind: 'identifier', token, name }),
    if: (token, test, body, alternate) => ({ kind: 'if', token, test, body, alternate }),
    include: (token, _once, _required, target) => ({ kind: 'include', token, target }),
    interface: (token, name, interfaces, body) => ({
        kind: 'interface',
        token,
        name,
        interfaces,
        body,
    }),
    isset: (token, operands) => ({ kind: 'construct', token, name: 'isset', operands }),
    list: (token, items) => ({ kind: 'array', token, items }),
    match: (token, cond, arms) => ({ kind: 'match', token, cond, arms }),
    matcharm: (token, conds, body) => ({ kind: 'matcharm', token, conds, body }),
    method: buildFunction,
    namespace: (token, name, children) => ({ kind: 'namespace', token, name, children }),
    noop: (token) => ({ kind: 'noop', token }),
    return: (token, expr) => ({ kind: 'return', token, expr }),
    staticvariable: (token, left, right) => ({ kind: 'assign', token, operator: '=', left, right }),
    switch: (token, test, body) => ({ kind: 'switch', token, test, body }),
    trait: (token, name, body) => ({ kind: 'trait', token, name, interfaces: null, body }),
    traituse: (token, traits, adaptations) => ({ kind: 'traituse', token, traits, adaptations }),
    unset: (token, expressions) => ({ kind: 'unset', token, expressions }),
    variable: (token, name) => ({ kind: 'variable', token, name }),
    variadicplaceholder: (token) => ({ kind: 'variadicplaceholder', token }),
    while: (token, test, body) => ({ kind: 'while', token, test, body }),
};
function buildFunction(token, name, parameters, byref, type, nullable) {
    return { kind: 'function', token, name, parameters, byref, type, nullable };
}

// EXTERNAL MODULE: ./node_modules/php-parser/src/parser.js
var parser = __webpack_require__(9914);
// EXTERNAL MODULE: ./node_modules/php-parser/src/tokens.js
var tokens = __webpack_require__(4007);
;// CONCATENATED MODULE: ./build/js/php/grammar/library.js
// php-parser's parser alone, with types for the productions that we call or replace.



class LibraryParser extends parser {
    constructor() {
        const names = Object.keys(tokens.names).map((name) => [name, name]);
        super({ tok: Object.fromEntries(names), EOF: END_OF_FILE });
        this.version = 805;
    }
}

;// CONCATENATED MODULE: ./build/js/php/grammar/stream.js






const LONGEST_QUOTE = 30;
/** Joins php-parser to our lexer. A node keeps its first token in place of positions and comments. */
class TokenStream extends LibraryParser {
    constructor() {
        super(...arguments);
        this.scanner = new Lexer('');
        this.current = this.scanner.last;
        this.previous = this.current;
        this.nesting = 0;
    }
    open(scanner) {
        this.scanner = scanner;
        this.current = scanner.last;
        this.nesting = 0;
        this.next();
    }
    next() {
        this.previous = this.current;
        this.current = this.current.next ?? this.scanner.after(this.current);
        this.token = this.current.type;
        return this;
    }
    peek() {
        return this.scanner.after(this.current).type;
    }
    text() {
        return this.current.text;
    }
    position() {
        return undefined;
    }
    node(kind) {
        const build = BUILDERS[kind];
        return build.bind(undefined, this.current);
    }
    expect(type) {
        if (this.token === type || (Array.isArray(type) && type.includes(this.token)))
            return true;
        return this.error(type);
    }
    /** php-parser also takes the end of the file for one, and so would pass a truncated file. */
    expectEndOfStatement() {
        this.consume(';');
        return true;
    }
    error(expected) {
        const hint = typeof expected === 'string' && expected.length === 1;
        this.raiseError(`unexpected ${describe(this.current)}${hint ? `, expecting '${expected}'` : ''}`);
    }
    raiseError(message) {
        const { line } = this.token === END_OF_FILE ? this.previous : this.current;
        const problem = message.replace(/^(?:Fatal|Parse) Error ?: +/, '');
        throw new Refusal(`syntax error, ${problem}`, Math.max(line, 1));
    }
    /** The name stays as written, for `resolveClassName`. */
    read_namespace_name() {
        if (!this.atName())
            this.error();
        const token = this.take();
        return { kind: 'name', token, name: token.text };
    }
    /** A member's name, which may be a keyword. */
    readIdentifier() {
        if (!this.atIdentifier())
            this.error();
        const token = this.take();
        return { kind: 'identifier', token, name: token.text };
    }
    /** Where a class is named, PHP's grammar also takes `static`. */
    readClassName() {
        if (this.at('T_STATIC'))
            this.token = 'T_STRING';
        return this.read_namespace_name();
    }
    read_name_list() {
        const names = [this.readClassName()];
        while (this.accept(','))
            names.push(this.readClassName());
        return names;
    }
    read_extends_from() {
        return this.accept('T_EXTENDS') ? this.readClassName() : null;
    }
    atIdentifier() {
        return this.token === 'T_STRING' || (this.is('IDENTIFIER') && /^\w+$/.test(this.text()));
    }
    atName() {
        const { token } = this;
        return (token === 'T_STRING' || token === 'T_NAME_QUALIFIED' || token === 'T_NAME_FULLY_QUALIFIED');
    }
    at(type) {
        return this.token === type;
    }
    take() {
        return this.next().previous;
    }
    consume(type) {
        if (this.token !== type)
            this.error(type);
        return this.take();
    }
    accept(type) {
        if (this.token !== type)
            return false;
        this.next();
        return true;
    }
    nested(read) {
        this.descend();
        const result = read();
        this.ascend();
        return result;
    }
    descend() {
        if (++this.nesting > limits/* MAX_NESTING */.M1)
            throw nestedTooDeeply(this.current.line);
    }
    ascend() {
        this.nesting--;
    }
}
function describe({ type, text }) {
    if (type === END_OF_FILE)
        return 'end of file';
    if (type === 'T_INLINE_HTML')
        return 'text outside PHP tags';
    if (type === 'T_CONSTANT_ENCAPSED_STRING' || type === '"')
        return 'string';
    const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
    const escape = (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
    return `'${shown.replace(/\p{Cc}/gu, escape)}'`;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/declarations.js
// Gaps in php-parser's declarations: modifiers in any order, `final` on a promoted property, types
// in disjunctive normal form, typed `var`, hooks, properties in interfaces, and attributes that
// slip from a constant to the next member.


const CLASS_MODIFIERS = new Set(['T_ABSTRACT', 'T_FINAL', 'T_READ_ONLY']);
const MODIFIERS = new Set([...CLASS_MODIFIERS, 'T_PUBLIC', 'T_PROTECTED', 'T_PRIVATE', 'T_STATIC']);
const AFTER_REFERENCE = new Set(['T_VARIABLE', 'T_ELLIPSIS']);
class DeclarationGrammar extends TokenStream {
    constructor() {
        super(...arguments);
        this.skipsBodies = false;
    }
    read_attr_list() {
        const attributes = [];
        while (this.accept('T_ATTRIBUTE')) {
            do {
                const { token, name } = this.readClassName();
                const args = this.at('(') ? this.read_argument_list() : [];
                attributes.push({ kind: 'attribute', token, name, args });
            } while (this.accept(',') && !this.at(']'));
            this.consume(']');
        }
        return attributes;
    }
    readPreamble() {
        return { first: this.current, attributes: this.read_attr_list(), modifiers: [] };
    }
    atClass() {
        return this.at('T_CLASS') || CLASS_MODIFIERS.has(this.token);
    }
    readClassModifiers(preamble) {
        preamble.modifiers = this.readModifiers(CLASS_MODIFIERS);
    }
    readModifiers(allowed = MODIFIERS) {
        const modifiers = [];
        while (allowed.has(this.token)) {
            const modifier = this.text().toLowerCase();
            const rival = modifiers.find((other) => groupOf(other) === groupOf(modifier));
            if (rival)
                this.raiseError(`'${modifier}' cannot follow '${rival}'`);
            modifiers.push(modifier);
            this.next();
        }
        return modifiers;
    }
    allowOnly(modifiers, allowed, subject) {
        const misplaced = modifiers.find((modifier) => !allowed.test(modifier));
        if (misplaced)
            this.raiseError(`${subject} cannot be '${misplaced}'`);
    }
    /** php-parser calls this for a return type, after the `?` if there is one. */
    read_types() {
        return this.readType(true);
    }
    readType(allowsStatic) {
        const token = this.current;
        if (this.previous.type === '?')
            return this.readTypeName(allowsStatic);
        if (!this.at('(')) {
            const type = this.readIntersection(allowsStatic);
            if (type.kind !== 'name' || !this.at('|'))
                return type;
            return { kind: 'uniontype', token, types: [type, ...this.readAlternatives(allowsStatic)] };
        }
        const first = this.readAlternative(allowsStatic);
        return { kind: 'uniontype', token, types: [first, ...this.readAlternatives(allowsStatic)] };
    }
    readAlternatives(allowsStatic) {
        this.consume('|');
        const types = [this.readAlternative(allowsStatic)];
        while (this.accept('|'))
            types.push(this.readAlternative(allowsStatic));
        return types;
    }
    readAlternative(allowsStatic) {
        if (!this.accept('('))
            return this.readTypeName(allowsStatic);
        const type = this.readIntersection(allowsStatic);
        if (type.kind === 'name')
            this.error('&');
        this.consume(')');
        return type;
    }
    readIntersection(allowsStatic) {
        const first = this.readTypeName(allowsStatic);
        if (!this.at('&'))
            return first;
        const types = [first];
        while (this.at('&') && !AFTER_REFERENCE.has(this.peek())) {
            types.push(this.next().readTypeName(allowsStatic));
        }
        return types.length > 1 ? { kind: 'intersectiontype', token: first.token, types } : first;
    }
    readTypeName(allowsStatic) {
        if (this.at('T_ARRAY') || this.at('T_CALLABLE') || (allowsStatic && this.at('T_STATIC'))) {
            this.token = 'T_STRING';
        }
        return this.read_namespace_name();
    }
    read_parameter() {
        const preamble = this.readPreamble();
        preamble.modifiers = this.readModifiers();
        this.allowOnly(preamble.modifiers, /^(?!static|abstract)/, 'a parameter');
        const nullable = this.accept('?');
        const isTyped = nullable || !(this.at('&') || AFTER_REFERENCE.has(this.token));
        const type = isTyped ? this.readType(false) : null;
        const byref = this.is_reference();
        const isVariadic = this.is_variadic();
        const { variable, value, hooks } = this.readSlot();
        return { preamble, nullable, type, byref, isVariadic, variable, value, hooks };
    }
    readSlot() {
        const variable = this.consume('T_VARIABLE');
        const value = this.accept('=') ? this.read_expr() : null;
        if (!this.accept('{'))
            return { variable, value, hooks: null };
        const hooks = [];
        this.descend();
        while (!this.accept('}'))
            hooks.push(this.readHook());
        this.ascend();
        return { variable, value, hooks };
    }
    readHook() {
        this.read_attr_list();
        this.allowOnly(this.readModifiers(), /^final$/, 'a hook');
        this.is_reference();
        const name = this.consume('T_STRING').text.toLowerCase();
        let parameters = [];
        if (this.accept('(')) {
            parameters = this.read_parameter_list();
            this.consume(')');
        }
        if (this.at('{'))
            return { name, parameters, body: this.readBody() };
        const body = this.accept('T_DOUBLE_ARROW') ? this.read_expr() : null;
        this.consume(';');
        return { name, parameters, body };
    }
    readBody() {
        if (this.skipsBodies && this.at('{'))
            skipBlock(this.scanner, this.current);
        return this.read_code_block(false);
    }
    readFunction(preamble, kind) {
        const node = this.read_function_declaration(kind === 'method' ? 2 : 0);
        if (!node.name.name)
            this.raiseError('a method needs a name');
        node.preamble = preamble;
        node.body = kind === 'method' && this.accept(';') ? null : this.readBody();
        node.last = this.previous;
        return node;
    }
    read_interface_body() {
        return this.read_class_body();
    }
    read_class_body() {
        const members = [];
        while (!this.accept('}'))
            members.push(this.readMember());
        return members;
    }
    readMember() {
        if (this.at('T_USE'))
            return this.read_trait_use_statement();
        const preamble = this.readPreamble();
        if (this.accept('T_CASE')) {
            const name = this.readIdentifier();
            const constants = [{ name, value: this.accept('=') ? this.read_expr() : null }];
            this.consume(';');
            return { kind: 'enumcase', preamble, nullable: false, type: null, constants };
        }
        if (this.accept('T_VAR'))
            return this.readProperties(preamble);
        preamble.modifiers = this.readModifiers();
        if (this.accept('T_CONST'))
            return this.readConstants(preamble);
        if (this.at('T_FUNCTION')) {
            this.allowOnly(preamble.modifiers, /^(?!readonly)\w+$/, 'a method');
            return this.readFunction(preamble, 'method');
        }
        if (preamble.modifiers.length === 0)
            this.error();
        return this.readProperties(preamble);
    }
    readConstants(preamble) {
        this.allowOnly(preamble.modifiers, /^(?:p\w+|final)$/, 'a constant');
        const nullable = this.accept('?');
        const type = nullable || this.peek() !== '=' ? this.readType(true) : null;
        const constants = [];
        do {
            const name = this.readIdentifier();
            this.consume('=');
            constants.push({ name, value: this.read_expr() });
        } while (this.accept(','));
        this.consume(';');
        return { kind: 'classconstant', preamble, nullable, type, constants };
    }
    readProperties(preamble) {
        const nullable = this.accept('?');
        const type = nullable || !this.at('T_VARIABLE') ? this.readType(false) : null;
        const first = this.readSlot();
        const properties = [first];
        if (!first.hooks) {
            while (this.accept(','))
                properties.push(this.readSlot());
            if (properties.some(({ hooks }) => hooks))
                this.raiseError('hooks in a list of properties');
            this.consume(';');
        }
        return { kind: 'propertystatement', preamble, nullable, type, properties };
    }
    read_trait_use_alias() {
        const trait = this.peek() === 'T_DOUBLE_COLON' ? this.readClassName() : null;
        if (trait)
            this.next();
        const method = this.readIdentifier().name;
        if (trait && this.accept('T_INSTEADOF')) {
            return { kind: 'traitprecedence', trait, method, instead: this.read_name_list() };
        }
        this.consume('T_AS');
        const modifiers = MODIFIERS.has(this.token) ? [this.take().text.toLowerCase()] : [];
        const alias = modifiers.length > 0 && this.at(';') ? null : this.readIdentifier().name;
        return { kind: 'traitalias', trait, method, as: alias, modifiers };
    }
}
/** A declaration takes one modifier of each group. */
function groupOf(modifier) {
    if (modifier.startsWith('p'))
        return modifier.endsWith(')') ? 'writing' : 'reading';
    return modifier === 'abstract' ? 'final' : modifier;
}

;// CONCATENATED MODULE: ./build/js/php/grammar/operands.js
// Gaps in what php-parser lets follow a value: `A::$b::c()`, `'A'::{$b}`, `new ($a)`, `new $a['b']`,
// `new A()->b()`, `"$a?->b"`, named arguments after a spread, and commas in `match`.


class OperandGrammar extends DeclarationGrammar {
    /** A value that needs no operator, with the accesses and calls that follow it. */
    readChain() {
        if (!this.at('T_NEW'))
            return this.readAccesses(this.readChainStart(), true);
        const created = this.readNew();
        const isClosed = created.what.kind === 'class' || this.previous.type === ')';
        return isClosed ? this.readAccesses(created, true) : created;
    }
    readChainStart() {
        const token = this.current;
        switch (this.token) {
            case 'T_VARIABLE':
            case '$':
                return this.read_simple_variable();
            case 'T_CONSTANT_ENCAPSED_STRING':
                return { kind: 'string', token: this.take() };
            case MAGIC_CONSTANT:
                return { kind: 'magic', token: this.take() };
            case '"':
                return this.readTemplate();
            case '[':
            case 'T_ARRAY':
                return this.read_array();
            case '(':
                return this.readParenthesized();
            case 'T_STATIC':
            case 'T_READ_ONLY':
                this.next().expect(token.type === 'T_STATIC' ? 'T_DOUBLE_COLON' : '(');
                return { kind: 'name', token, name: token.text };
            default:
                return this.read_namespace_name();
        }
    }
    readParenthesized() {
        const inner = this.next().read_expr();
        this.consume(')');
        inner.parenthesized = true;
        return inner;
    }
    readAccesses(start, allowsCalls) {
        const { token } = start;
        for (let what = start;;) {
            if (this.accept('T_OBJECT_OPERATOR')) {
                what = { kind: 'propertylookup', token, what, offset: this.readMemberName() };
            }
            else if (allowsCalls && this.at('(')) {
                what = { kind: 'call', token, what, arguments: this.read_argument_list() };
            }
            else if (this.accept('[')) {
                what = {
                    kind: 'offsetlookup',
                    token,
                    what,
                    offset: this.at(']') ? null : this.read_expr(),
                };
                this.consume(']');
            }
            else if (this.accept('T_DOUBLE_COLON')) {
                const isProperty = !allowsCalls || this.atVariable();
                const offset = isProperty ? this.read_simple_variable() : this.readMemberName();
                what = { kind: 'staticlookup', token, what, offset };
            }
            else if (this.accept('T_NULLSAFE_OBJECT_OPERATOR')) {
                what = { kind: 'nullsafepropertylookup', token, what, offset: this.readMemberName() };
            }
            else {
                return what;
            }
        }
    }
    readMemberName() {
        const token = this.current;
        if (this.atVariable())
            return { kind: 'computed', token, name: this.read_simple_variable() };
        if (!this.accept('{'))
            return this.readIdentifier();
        const name = this.read_expr();
        this.consume('}');
        return { kind: 'computed', token, name };
    }
    atVariable() {
        return this.at('T_VARIABLE') || this.at('$');
    }
    read_simple_variable() {
        if (!this.at('T_VARIABLE'))
            return this.nested(() => super.read_simple_variable());
        const token = this.take();
        return { kind: 'variable', token, name: token.text.slice(1) };
    }
    /** What can be written to. php-parser calls this in `foreach`, `unset`, `catch` and after `&`. */
    read_variable() {
        const { type } = this.previous;
        if (type === 'T_AS' || type === 'T_DOUBLE_ARROW')
            this.is_reference();
        const variable = this.readChain();
        if (!isWritable(variable))
            this.error();
        return variable;
    }
    /** After `new` and `instanceof`. */
    readClassReference() {
        if (this.at('('))
            return this.readParenthesized();
        if (this.atVariable())
            return this.readAccesses(this.read_simple_variable(), false);
        const name = this.readClassName();
        return this.at('T_DOUBLE_COLON') ? this.readAccesses(name, false) : name;
    }
    readNew() {
        const token = this.take();
        if (!this.at('T_ATTRIBUTE') && !this.atClass()) {
            const what = this.readClassReference();
            return { kind: 'new', token, what, arguments: this.at('(') ? this.read_argument_list() : [] };
        }
        const preamble = this.readPreamble();
        if (this.accept('T_READ_ONLY'))
            preamble.modifiers.push('readonly');
        const keyword = this.consume('T_CLASS');
        const list = this.at('(') ? this.read_argument_list() : [];
        const parent = this.read_extends_from();
        const interfaces = this.read_implements_list();
        this.consume('{');
        const what = {
            kind: 'class',
            token: keyword,
            name: null,
            preamble,
            parent,
            interfaces,
            body: this.read_class_body(),
            last: this.previous,
        };
        return { kind: 'new', token, what, arguments: list };
    }
    readTemplate() {
        const token = this.take();
        const parts = [];
        while (!this.accept(token.type))
            parts.push(this.readTemplatePart());
        return { kind: 'encapsed', token, parts };
    }
    readTemplatePart() {
        if (this.at('T_ENCAPSED_AND_WHITESPACE'))
            return { kind: 'text', token: this.take() };
        if (this.at('T_VARIABLE'))
            return this.readChain();
        const token = this.take();
        let part;
        if (token.type === 'T_CURLY_OPEN') {
            part = this.read_variable();
        }
        else if (this.at('T_STRING_VARNAME')) {
            part = { kind: 'variable', token, name: this.take().text };
            if (this.accept('[')) {
                part = { kind: 'offsetlookup', token, what: part, offset: this.read_expr() };
                this.consume(']');
            }
        }
        else {
            part = { kind: 'variable', token, name: this.read_expr() };
        }
        this.consume('}');
        return part;
    }
    read_non_empty_argument_list() {
        const list = [this.read_argument()];
        while (this.accept(',') && !this.at(')'))
            list.push(this.read_argument());
        return list;
    }
    read_argument() {
        const token = this.current;
        if (this.accept('T_ELLIPSIS'))
            return { kind: 'variadic', token, what: this.read_expr() };
        if (this.peek() !== ':' || !this.atIdentifier())
            return this.read_expr();
        return {
            kind: 'namedargument',
            token,
            name: token.text,
            value: this.next().next().read_expr(),
        };
    }
    read_match_arms() {
        if (this.at(','))
            this.error();
        return super.read_match_arms();
    }
    read_match_arm_conds() {
        if (!this.accept('T_DEFAULT'))
            return super.read_match_arm_conds();
        this.accept(',');
        this.consume('T_DOUBLE_ARROW');
        return null;
    }
}
/** Whether PHP's grammar counts it as a variable. */
function isWritable(node) {
    if (node.parenthesized)
        return false;
    if (node.kind === 'staticlookup')
        return node.offset.kind === 'variable';
    return node.kind === 'variable' || node.kind === 'call' || node.kind.endsWith('lookup');
}

;// CONCATENATED MODULE: ./build/js/php/grammar/operators.js
// php-parser reads operators from the right and then rotates the tree, which gives `.`, `|>`, `<=>`,
// `print` and others the wrong precedence, and overflows the stack on a long chain. This climbs
// PHP 8's table instead, and takes `clone` and `exit` as PHP 8.5 does.



const INFIX = new Set([
    ...'+ - * / % . & | ^ < > ?'.split(' '),
    BINARY_OPERATOR,
    'T_INSTANCEOF',
    'T_LOGICAL_AND',
    'T_LOGICAL_OR',
    'T_LOGICAL_XOR',
]);
const PREFIX = new Set([
    ...'! - + ~ @'.split(' '),
    CAST,
    'T_CLONE',
    'T_PRINT',
    'T_THROW',
    'T_YIELD_FROM',
]);
const BUILT_IN = new Set([
    'T_ISSET',
    'T_EMPTY',
    'T_EVAL',
    'T_INCLUDE',
    'T_INCLUDE_ONCE',
    'T_REQUIRE',
    'T_REQUIRE_ONCE',
]);
const OPENING = new Set([
    '(',
    '[',
    '{',
    'T_ATTRIBUTE',
    'T_CURLY_OPEN',
    'T_DOLLAR_OPEN_CURLY_BRACES',
]);
const CLOSING = new Set([')', ']', '}']);
/** `(void)` begins a statement, or a clause of `for`. */
const BEFORE_VOID = new Set([
    ...'; { } : ( ) ,'.split(' '),
    END_OF_FILE,
    'T_ELSE',
    'T_DO',
    'T_INLINE_HTML',
]);
const ENDS_EXPRESSION = new Set([...CLOSING, ',', ';', ':', 'T_AS', 'T_DOUBLE_ARROW']);
class OperatorGrammar extends OperandGrammar {
    read_expr() {
        const { start } = this.current;
        const node = this.readFrom(0);
        node.start = start;
        node.end = this.previous.end;
        return node;
    }
    /** Reads operators that bind at least as tightly as this. */
    readFrom(minimum) {
        this.descend();
        const token = this.current;
        let left = this.readOperand();
        let unchainable = -1;
        while (INFIX.has(this.token)) {
            const operator = this.text() === '<>' ? '!=' : this.text().toLowerCase();
            const level = (0,precedence/* precedenceOf */.yK)(operator);
            if (level < minimum)
                break;
            if (level === unchainable)
                this.error();
            const side = (0,precedence/* associativityOf */.Gp)(operator);
            unchainable = side === 'none' ? level : -1;
            this.next();
            if (operator === '?') {
                const trueExpr = this.at(':') ? null : this.read_expr();
                this.consume(':');
                left = { kind: 'retif', token, test: left, trueExpr, falseExpr: this.readFrom(level + 1) };
            }
            else {
                const right = operator === 'instanceof'
                    ? this.readClassReference()
                    : this.readFrom(side === 'right' ? level : level + 1);
                left = { kind: 'bin', token, operator, left, right };
            }
        }
        this.ascend();
        return left;
    }
    readOperand() {
        const token = this.current;
        if (PREFIX.has(token.type))
            return this.readPrefixed();
        if (BUILT_IN.has(token.type))
            return this.read_internal_functions_in_yacc();
        if (this.atClosure())
            return this.readClosure();
        switch (token.type) {
            case 'T_LNUMBER':
                return { kind: 'number', token: this.take() };
            case 'T_MATCH':
                return this.read_match_expression();
            case 'T_INC':
            case 'T_DEC':
                return { kind: 'unary', token, operator: token.text, what: this.next().read_variable() };
            case 'T_YIELD':
                return this.readYield();
            case 'T_EXIT': {
                const list = this.next().at('(') ? this.read_argument_list() : [];
                return { kind: 'construct', token, name: 'exit', operands: list.flatMap(operators_valueOf) };
            }
            case '`':
                return { kind: 'construct', token, name: 'shell', operands: [this.readTemplate()] };
            case 'T_LIST':
                return this.readList();
            default:
                return this.readAssignment(this.readChain());
        }
    }
    readPrefixed() {
        if (this.text() === '(void)' && !BEFORE_VOID.has(this.previous.type))
            this.error();
        const token = this.take();
        const operator = token.text.toLowerCase();
        if (operator === 'clone' && this.atArgumentList()) {
            const [what, ...rest] = this.read_argument_list().flatMap(operators_valueOf);
            if (what && rest.length === 0)
                return { kind: 'unary', token, operator, what };
            return { kind: 'construct', token, name: 'clone', operands: what ? [what, ...rest] : [] };
        }
        return { kind: 'unary', token, operator, what: this.readFrom((0,precedence/* prefixPrecedenceOf */.E9)(operator)) };
    }
    /** False for `clone ($a)`, whose operand may go on after the parenthesis. */
    atArgumentList() {
        if (!this.at('('))
            return false;
        let token = this.scanner.after(this.current);
        const isMarked = token.type === ')' || token.type === 'T_ELLIPSIS';
        if (isMarked || this.scanner.after(token).type === ':')
            return true;
        for (let depth = 0; depth >= 0 && token.type !== END_OF_FILE;) {
            if (token.type === ',' && depth === 0)
                return true;
            if (OPENING.has(token.type))
                depth++;
            else if (CLOSING.has(token.type))
                depth--;
            token = this.scanner.after(token);
        }
        return false;
    }
    readYield() {
        const token = this.take();
        const isBare = ENDS_EXPRESSION.has(this.token) || (INFIX.has(this.token) && !PREFIX.has(this.token));
        const operands = isBare ? [] : [this.readFrom((0,precedence/* precedenceOf */.yK)('yield'))];
        if (!isBare && this.accept('T_DOUBLE_ARROW'))
            operands.push(this.readFrom((0,precedence/* precedenceOf */.yK)('yield')));
        return { kind: 'construct', token, name: 'yield', operands };
    }
    read_array_pair(isShort) {
        this.itemStart = this.current;
        return super.read_array_pair(isShort);
    }
    readList() {
        const canBeItem = this.current === this.itemStart || this.previous.type === 'T_DOUBLE_ARROW';
        const token = this.take();
        this.consume('(');
        const list = { kind: 'list', token, items: this.read_array_pair_list(false) };
        this.consume(')');
        const isNested = canBeItem && (this.at(',') || CLOSING.has(this.token));
        if (!isNested)
            this.expect('=');
        return this.readAssignment(list);
    }
    readAssignment(left) {
        const { token } = left;
        const type = this.token;
        const isStep = type === 'T_INC' || type === 'T_DEC';
        if (type !== '=' && type !== COMPOUND_ASSIGNMENT && !isStep)
            return left;
        const isPattern = left.kind === 'list' || (left.kind === 'array' && token.type === '[');
        if (!isWritable(left) && !(isPattern && type === '=' && !left.parenthesized))
            this.error();
        const operator = this.take().text;
        if (isStep)
            return { kind: 'unary', token, operator, what: left };
        if (type === '=' && !isPattern && this.accept('&')) {
            return { kind: 'assign', token, operator: '=&', left, right: this.read_variable() };
        }
        return { kind: 'assign', token, operator, left, right: this.readFrom((0,precedence/* precedenceOf */.yK)('=')) };
    }
    atClosure() {
        const type = this.at('T_STATIC') ? this.peek() : this.token;
        return type === 'T_FUNCTION' || type === 'T_FN' || this.at('T_ATTRIBUTE');
    }
    read_lexical_var() {
        const byref = this.is_reference();
        return { name: this.consume('T_VARIABLE').text.slice(1), byref };
    }
    readClosure() {
        const preamble = this.pendingPreamble ?? this.readPreamble();
        this.pendingPreamble = undefined;
        this.accept('T_STATIC');
        const closure = this.read_inline_function();
        closure.preamble = preamble;
        closure.last = this.previous;
        return closure;
    }
}
function operators_valueOf(argument) {
    if (argument.kind === 'variadicplaceholder')
        return [];
    if (argument.kind === 'variadic')
        return [argument.what];
    return [argument.kind === 'namedargument' ? argument.value : argument];
}

;// CONCATENATED MODULE: ./build/js/php/grammar/statements.js
// Gaps in php-parser's statements: a closure that stands alone, declarations with attributes or
// `readonly` inside a block, attributes on constants, keywords as namespaces, `declare` before a
// single statement, and broken imports and `try` statements that it lets pass.





class PhpParser extends OperatorGrammar {
    constructor() {
        super(...arguments);
        this.rungs = 0;
    }
    parseFile(scanner, skipsBodies) {
        this.begin(scanner, skipsBodies);
        const statements = [];
        while (!this.at(END_OF_FILE))
            statements.push(this.read_top_statement());
        return statements;
    }
    parseBody(scanner) {
        this.begin(scanner, false);
        return this.read_code_block(false).children;
    }
    begin(scanner, skipsBodies) {
        this.skipsBodies = skipsBodies;
        this.pendingPreamble = undefined;
        this.rungs = 0;
        this.open(scanner);
    }
    read_top_statement() {
        if (this.at('T_NAMESPACE'))
            return this.read_namespace();
        if (this.at('T_USE'))
            return this.read_use_statement();
        if (!this.accept('T_HALT_COMPILER'))
            return this.readDeclarationOrStatement(true);
        this.consume('(');
        this.consume(')');
        this.scanner.halt();
        this.consume(';');
        return null;
    }
    read_inner_statement() {
        return this.readDeclarationOrStatement(false);
    }
    readDeclarationOrStatement(isTop) {
        const preamble = this.readPreamble();
        this.descend();
        const declaration = this.readDeclaration(preamble, isTop);
        this.ascend();
        if (declaration)
            return declaration;
        if (preamble.attributes.length > 0) {
            if (!this.atClosure())
                this.error();
            this.pendingPreamble = preamble;
        }
        return this.read_statement();
    }
    readDeclaration(preamble, isTop) {
        const token = this.current;
        if (this.at('T_FUNCTION') && this.atFunctionName())
            return this.readFunction(preamble, 'function');
        if (isTop && this.accept('T_CONST')) {
            const constants = this.read_const_list();
            this.consume(';');
            return { kind: 'constantstatement', token, preamble, constants };
        }
        const node = this.readClassLike(preamble);
        if (!node)
            return null;
        node.preamble = preamble;
        node.last = this.previous;
        return node;
    }
    atFunctionName() {
        let name = this.scanner.after(this.current);
        if (name.type === '&')
            name = this.scanner.after(name);
        if (name.type === 'T_READ_ONLY')
            name.type = 'T_STRING';
        return name.type === 'T_STRING';
    }
    readClassLike(preamble) {
        if (this.at('T_INTERFACE'))
            return this.read_interface_declaration_statement();
        if (this.at('T_TRAIT'))
            return this.read_trait_declaration_statement();
        if (this.at('T_ENUM'))
            return this.read_enum_declaration_statement();
        if (!this.atClass() || this.peek() === '(')
            return undefined;
        this.readClassModifiers(preamble);
        return this.read_class_declaration_statement();
    }
    read_statement() {
        this.descend();
        const statement = this.readPlainStatement();
        this.ascend();
        return statement;
    }
    readPlainStatement() {
        const token = this.current;
        switch (token.type) {
            case 'T_INLINE_HTML':
                this.next();
                return null;
            case 'T_TRY':
                return this.readTry();
            case 'T_DECLARE':
                return this.readDeclare();
            case 'T_STRING':
                if (this.peek() !== ':')
                    break;
                this.next().next();
                return null;
            case 'T_STATIC': {
                if (this.peek() !== 'T_VARIABLE')
                    break;
                const expressions = this.next().read_variable_declarations();
                this.consume(';');
                return { kind: 'static', token, expressions };
            }
            case 'T_VARIABLE':
            case 'T_THROW':
                break;
            default:
                return super.read_statement();
        }
        const expression = this.read_expr();
        this.consume(';');
        return { kind: 'expressionstatement', token, expression };
    }
    /** php-parser reads each `elseif` by recursion. */
    read_if() {
        return this.readRung(() => super.read_if());
    }
    read_elseif_short() {
        return this.readRung(() => super.read_elseif_short());
    }
    readRung(read) {
        if (++this.rungs > limits/* MAX_CHAIN */.dF)
            throw chainedTooLong(this.current.line);
        const rung = read();
        this.rungs--;
        return rung;
    }
    readDeclare() {
        this.next().consume('(');
        this.read_const_list();
        this.consume(')');
        return this.at(':') ? this.read_short_form('T_ENDDECLARE') : this.read_statement();
    }
    readTry() {
        const token = this.take();
        const body = this.read_code_block(false);
        const catches = [];
        while (this.accept('T_CATCH')) {
            this.consume('(');
            const what = [this.readClassName()];
            while (this.accept('|'))
                what.push(this.readClassName());
            const variable = this.at('T_VARIABLE') ? this.read_simple_variable() : null;
            this.consume(')');
            catches.push({ what, variable, body: this.read_code_block(false) });
        }
        const always = this.accept('T_FINALLY') ? this.read_code_block(false) : null;
        return { kind: 'try', token, body, catches, always };
    }
    read_namespace() {
        const name = this.scanner.after(this.current);
        if (name.type === 'T_NAME_FULLY_QUALIFIED')
            this.next().error();
        if (KEYWORDS.has(name.text.toLowerCase()))
            name.type = 'T_STRING';
        return this.nested(() => super.read_namespace());
    }
    read_use_statement() {
        const token = this.take();
        const kind = this.readImportKind();
        const items = [];
        if (this.peek() === '\\') {
            const prefix = `${this.read_namespace_name().name}\\`;
            this.next().consume('{');
            do {
                const itemKind = kind ?? this.readImportKind();
                if (this.at('T_NAME_FULLY_QUALIFIED'))
                    this.error();
                items.push(this.readImport(itemKind, prefix));
            } while (this.accept(',') && !this.at('}'));
            this.consume('}');
        }
        else {
            do
                items.push(this.readImport(kind, ''));
            while (this.accept(','));
        }
        this.consume(';');
        return { kind: 'usegroup', token, items };
    }
    readImportKind() {
        if (this.accept('T_FUNCTION'))
            return 'function';
        return this.accept('T_CONST') ? 'constant' : undefined;
    }
    readImport(kind, prefix) {
        const { name, token } = this.read_namespace_name();
        return {
            kind: kind ?? 'class',
            name: (0,names/* withoutLeadingBackslash */.Tl)(prefix + name),
            alias: this.accept('T_AS') ? this.consume('T_STRING').text : undefined,
            line: token.line,
        };
    }
}

;// CONCATENATED MODULE: ./build/js/php/read.js







/** What git holds in place of a file that is kept in Git LFS. As PHP, it would declare nothing. */
const LFS_POINTER = /^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\/v1\r?\n/;
const read_parser = new PhpParser();
/**
 * What a file declares, or why it cannot be read. At the depth `declarations`, the bodies of
 * methods, functions and hooks are passed over, and so is a syntax error inside one.
 */
function readPhp(text, depth) {
    if (text.length > limits/* MAX_FILE_BYTES */.gZ) {
        return unreadable(`the file is larger than ${limits/* MAX_FILE_BYTES */.gZ / 1024 / 1024} MB`, 1);
    }
    if (LFS_POINTER.test(text)) {
        return unreadable('git holds only a pointer to it, because it is stored in Git LFS', 1);
    }
    const readsBodies = depth === 'bodies';
    const lexer = new Lexer(text, readsBodies ? DIRECTIVE_MARKER : undefined);
    try {
        const nodes = read_parser.parseFile(lexer, !readsBodies);
        const context = new Context(text, readsBodies);
        const facts = { scopes: context.scopes, classes: [], functions: [], constants: [] };
        const statements = convertStatements(nodes, context, facts);
        if (facts.scopes.length === 0)
            context.enterNamespace('', 1);
        if (!readsBodies)
            return facts;
        const directives = lexer.comments.flatMap(directivesOf);
        return { ...facts, statements, directives };
    }
    catch (error) {
        if (error instanceof Refusal)
            return unreadable(error.message, error.line);
        const line = Math.max(lexer.last.line, 1);
        if (error instanceof RangeError)
            return unreadable('the code is nested too deeply', line);
        return unreadable(`the reader failed (${String(error)})`, line);
    }
}
/** `undefined` if it has a fault, which reading the whole file will tell. */
function readBody(text, start, scopes) {
    const lexer = new Lexer(text);
    lexer.enterCodeAt(start.offset, start.line);
    const context = new Context(text, true);
    context.resume(start, scopes);
    try {
        return convertStatements(read_parser.parseBody(lexer), context);
    }
    catch {
        return undefined;
    }
}
function unreadable(message, line) {
    return { scopes: [], classes: [], functions: [], constants: [], error: { message, line } };
}


/***/ }),

/***/ 2302:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ applicationFiles),
/* harmony export */   b: () => (/* binding */ isPhpFile)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2027);
/* harmony import */ var _source_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6408);



/** Composer's class map also reads `.inc`. The rest are Drupal's. */
const PHP_FILE = /\.php$|[^/]\.(?:inc|module|install|theme|profile)$/i;
/** Hidden folders, tests, documentation, tools and other people's code. */
const SIDE_FOLDER = /(?:^|\/)(?:\.[^/]*|tests?|specs?|fixtures|stubs|docs?|examples?|benchmarks?|tools|vendors?(?:[-_][^/]*)?|third[-_]?party|3rdparty|node_modules)\//i;
function isPhpFile(path) {
    return PHP_FILE.test(path);
}
/** The files that may be part of the application itself. Some may be gone from the disk. */
function applicationFiles(snapshot, vendorFolder) {
    return filesOutsideSideFolders(snapshot).filter((file) => !(0,_source_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(file, vendorFolder));
}
const filesOutsideSideFolders = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((snapshot) => {
    try {
        return snapshot
            .candidates('')
            .filter((file) => !file.startsWith('.') && !SIDE_FOLDER.test(file));
    }
    catch (error) {
        // Outside a repository this walks the disk, where a folder of uploads may be closed to us.
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .GateError */ .u)
            return [];
        throw error;
    }
});


/***/ }),

/***/ 373:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ Cache)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./build/js/source/cache-file.js
// A cache file is a row of blocks, each with a header, an index and the texts. Runs append to it.
// Index and texts have checksums, so another run or a damaged disk can only cause a miss.


/** Four numbers: the length and the checksum of the index, and those of the texts. */
const HEADER_BYTES = 16;
const BLOCK_BYTES = 256 * 1024;
/** Its texts are read from the file when the first of them is asked for, and let go after the last. */
class StoredBlock {
    constructor(index, readTexts) {
        this.readTexts = readTexts;
        this.reads = 0;
        [this.table, this.keys, this.ends] = index;
    }
    textAt(position) {
        if (this.texts === undefined)
            this.texts = this.readTexts() ?? null;
        const text = this.texts?.toString('utf8', this.ends[position - 1] ?? 0, this.ends[position]);
        if (++this.reads % this.keys.length === 0)
            this.texts = undefined;
        return text;
    }
}
function readCacheFile(file) {
    return withFile(file, (descriptor) => {
        const bytes = (0,external_node_fs_.fstatSync)(descriptor).size;
        const blocks = [];
        let offset = 0;
        while (offset + HEADER_BYTES <= bytes) {
            const header = readAt(descriptor, offset, HEADER_BYTES);
            const [indexLength, textLength] = [header.readUInt32LE(0), header.readUInt32LE(8)];
            const textStart = offset + HEADER_BYTES + indexLength;
            if (indexLength === 0 || textStart + textLength > bytes)
                break;
            const index = readAt(descriptor, offset + HEADER_BYTES, indexLength);
            if ((0,external_node_zlib_.crc32)(index) !== header.readUInt32LE(4))
                break;
            const readTexts = () => {
                const texts = withFile(file, (again) => readAt(again, textStart, textLength));
                return texts && (0,external_node_zlib_.crc32)(texts) === header.readUInt32LE(12) ? texts : undefined;
            };
            blocks.push(new StoredBlock(JSON.parse(index.toString()), readTexts));
            offset = textStart + textLength;
        }
        return { blocks, bytes, isDamaged: offset !== bytes };
    });
}
/** Packs the new texts of one table into blocks. */
class BlockWriter {
    constructor(table) {
        this.table = table;
        this.parts = [];
        this.keys = [];
        this.ends = [];
        this.texts = Buffer.alloc(0);
    }
    add(key, text) {
        // No UTF-16 unit takes more bytes than three.
        const mostBytes = text.length * 3;
        if (this.length + mostBytes > this.texts.length) {
            this.endBlock();
            this.texts = Buffer.allocUnsafe(Math.max(BLOCK_BYTES, mostBytes));
        }
        this.keys.push(key);
        this.ends.push(this.length + this.texts.write(text, this.length));
    }
    finish() {
        this.endBlock();
        return this.parts;
    }
    get length() {
        return this.ends.at(-1) ?? 0;
    }
    endBlock() {
        if (this.keys.length === 0)
            return;
        const index = Buffer.from(JSON.stringify([this.table, this.keys, this.ends]));
        const texts = this.texts.subarray(0, this.length);
        const header = Buffer.alloc(HEADER_BYTES);
        [index.length, (0,external_node_zlib_.crc32)(index), texts.length, (0,external_node_zlib_.crc32)(texts)].forEach((number, position) => header.writeUInt32LE(number, position * 4));
        this.parts.push(header, index, texts);
        [this.keys, this.ends] = [[], []];
    }
}
function readAt(descriptor, offset, length) {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, (0,external_node_fs_.readSync)(descriptor, bytes, 0, length, offset));
}
/** `undefined` for a file that is missing, or that changes under the reader. */
function withFile(file, use) {
    let descriptor;
    try {
        descriptor = (0,external_node_fs_.openSync)(file, 'r');
        return use(descriptor);
    }
    catch {
        return undefined;
    }
    finally {
        if (descriptor !== undefined)
            (0,external_node_fs_.closeSync)(descriptor);
    }
}

;// CONCATENATED MODULE: ./build/js/source/ledger.js
/** With fewer changes than this, working them out again costs less than writing all values. */
const SHARE_WORTH_SAVING = 0.02;
/** Values that are stored as one text. Those that a run does not ask for are dropped. */
class Ledger {
    constructor(json) {
        this.current = new Map();
        this.changed = new Set();
        this.stored = new Map(json === undefined ? [] : JSON.parse(json));
    }
    get(key) {
        const value = this.current.get(key) ?? this.stored.get(key);
        if (value !== undefined)
            this.current.set(key, value);
        return value;
    }
    set(key, value) {
        this.current.set(key, value);
        this.changed.add(key);
    }
    /** The text to store, if enough has changed since the last one. */
    takeUpdate() {
        if (this.changed.size <= this.current.size * SHARE_WORTH_SAVING)
            return undefined;
        this.changed.clear();
        return JSON.stringify([...this.current]);
    }
}

// EXTERNAL MODULE: ./build/js/source/write.js
var write = __webpack_require__(6013);
;// CONCATENATED MODULE: ./build/js/source/cache.js









const MAX_PROJECT_BYTES = 128 * 1024 * 1024;
const MAX_TOTAL_BYTES = 512 * 1024 * 1024;
/** Each run that learns something adds a few blocks, and each costs every later run a little. */
const MAX_BLOCKS = 600;
const EXTENSION = '.facts';
const LEDGERS = 'ledgers';
/** Texts by table and key, in one file for each project and build of the tool. */
class Cache {
    constructor(file) {
        this.file = file;
        this.tables = new Map();
        this.writers = new Map();
        this.ledgers = new Map();
        /** The size of the texts that this run has used or added. */
        this.liveBytes = 0;
        this.stored = readCacheFile(file);
        this.needsRewriting =
            !this.stored || this.stored.isDamaged || this.stored.blocks.length > MAX_BLOCKS;
    }
    /** There is none where it would lie in the workspace, since a pull request could write it. */
    static open(workspace, project) {
        const { SIGNAL_GATE_CACHE_DIR, XDG_CACHE_HOME } = process.env;
        const folder = (0,external_node_path_.resolve)(SIGNAL_GATE_CACHE_DIR || (0,external_node_path_.join)(XDG_CACHE_HOME || (0,external_node_path_.join)((0,external_node_os_.homedir)(), '.cache'), 'signal-gate'));
        const buildId = (0,js_package/* bundleFile */.px)('build-id');
        if (buildId === undefined || (0,write/* isInside */.FK)(folder, workspace))
            return undefined;
        const name = (0,external_node_crypto_.createHash)('sha1').update((0,external_node_fs_.readFileSync)(buildId)).update(project).digest('hex');
        return new Cache((0,external_node_path_.join)(folder, name + EXTENSION));
    }
    get hasRoom() {
        return this.liveBytes < MAX_PROJECT_BYTES;
    }
    get(table, key) {
        const slot = this.slotsOf(table).get(key);
        const text = slot?.block.textAt(slot.position);
        if (!slot || text === undefined)
            return undefined;
        slot.isUsed = true;
        this.liveBytes += text.length;
        return text;
    }
    set(table, key, text) {
        this.slotsOf(table).delete(key);
        this.writerOf(table).add(key, text);
        this.liveBytes += text.length;
    }
    /** For many small values that are needed together. It is saved with the cache. */
    ledger(name) {
        const create = () => new Ledger(this.get(LEDGERS, name));
        return (0,collections/* getOrCreate */.Ic)(this.ledgers, name, create);
    }
    save() {
        for (const [name, ledger] of this.ledgers) {
            const text = ledger.takeUpdate();
            if (text !== undefined)
                this.set(LEDGERS, name, text);
        }
        try {
            if (this.writers.size > 0)
                this.write();
            else
                (0,external_node_fs_.utimesSync)(this.file, new Date(), new Date());
        }
        catch {
            // A cache that cannot be written only costs time.
        }
    }
    write() {
        const added = this.takeBlocks();
        const bytes = added.reduce((sum, { length }) => sum + length, this.stored?.bytes ?? 0);
        if (this.needsRewriting || bytes > MAX_PROJECT_BYTES) {
            this.addUsedTexts();
            (0,write/* writeAtomically */.vK)(this.file, [...this.takeBlocks(), ...added]);
            this.needsRewriting = false;
        }
        else {
            // In one piece, so that another run's blocks cannot come between its parts.
            (0,external_node_fs_.appendFileSync)(this.file, Buffer.concat(added));
        }
        evictOldest((0,external_node_path_.dirname)(this.file));
    }
    addUsedTexts() {
        for (const [table, slots] of this.tables) {
            for (const [key, { block, position, isUsed }] of slots) {
                const text = isUsed ? block.textAt(position) : undefined;
                if (text !== undefined)
                    this.writerOf(table).add(key, text);
            }
        }
    }
    takeBlocks() {
        const parts = [...this.writers.values()].flatMap((writer) => writer.finish());
        this.writers.clear();
        return parts;
    }
    writerOf(table) {
        return (0,collections/* getOrCreate */.Ic)(this.writers, table, () => new BlockWriter(table));
    }
    /** Of two texts with one key, the later counts. */
    slotsOf(table) {
        return (0,collections/* getOrCreate */.Ic)(this.tables, table, () => {
            const slots = new Map();
            for (const block of this.stored?.blocks ?? []) {
                if (block.table !== table)
                    continue;
                block.keys.forEach((key, position) => slots.set(key, { block, position, isUsed: false }));
            }
            return slots;
        });
    }
}
function evictOldest(folder) {
    const files = (0,external_node_fs_.readdirSync)(folder)
        .filter((name) => name.endsWith(EXTENSION))
        .map((name) => ({ path: (0,external_node_path_.join)(folder, name), stats: (0,external_node_fs_.statSync)((0,external_node_path_.join)(folder, name)) }));
    let size = 0;
    for (const { path, stats } of (0,collections/* sortedBy */.VW)(files, (file) => -file.stats.mtimeMs)) {
        size += stats.size;
        if (size > MAX_TOTAL_BYTES)
            (0,external_node_fs_.rmSync)(path, { force: true });
    }
}


/***/ }),

/***/ 2231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QX: () => (/* binding */ READ_BY_CHECK),
/* harmony export */   UN: () => (/* binding */ promisorRemote),
/* harmony export */   kq: () => (/* binding */ fetchObjectsCommand),
/* harmony export */   xC: () => (/* binding */ missingObjects)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// A partial clone downloads each object that it lacks by itself, when that is first read.


/** The kinds of file that a check reads. Images and the like stay on the server. */
const READ_BY_CHECK = /\.(php|json|ya?ml|lock|md|xml)$/i;
/** The remote that has what the clone left out. A full clone has none. */
function promisorRemote(git) {
    if (isKnownToBeFull(git.cwd))
        return undefined;
    const keys = String.raw `^(remote\..*\.promisor|extensions\.partialclone)$`;
    const settings = git.tryText(['config', '--get-regexp', keys]) ?? '';
    const match = /^remote\.(.+)\.promisor true$|^extensions\.partialclone (.+)$/m.exec(settings);
    return match?.[1] ?? match?.[2];
}
/** Spares nearly every run a process. */
function isKnownToBeFull(root) {
    try {
        const config = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git/config'), 'utf8');
        return !process.env.GIT_DIR && !/promisor|partialclone/i.test(config);
    }
    catch {
        return false;
    }
}
/** Lists what the clone lacks of these commits, and downloads none of it. */
function missingObjects(git, commits, ...options) {
    const args = ['rev-list', '--objects', '--no-walk', '--missing=print', ...options, ...commits];
    return new Set(git.tryText(args)?.match(/(?<=^\?)\w+/gm));
}
/** The command by which git itself fetches a missing object. It reads the ids from its input. */
function fetchObjectsCommand(remote) {
    return [
        ...['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--progress', '--no-tags'],
        ...['--no-recurse-submodules', '--no-write-fetch-head', '--filter=blob:none', '--stdin'],
        ...['--', remote],
    ];
}


/***/ }),

/***/ 2869:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository),
  H: () => (/* binding */ repositoryRoot)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
;// CONCATENATED MODULE: ./build/js/source/blobs.js


/** The contents of files in git's objects, by id. Each is fetched once. */
class Blobs {
    constructor(git) {
        this.git = git;
        this.contents = new Map();
    }
    has(id) {
        return this.contents.has(id);
    }
    /** For a content that was quicker to get from elsewhere. */
    add(id, bytes) {
        this.contents.set(id, bytes);
    }
    read(id) {
        this.preload([id]);
        return this.contents.get(id) ?? Buffer.alloc(0);
    }
    /** Fetches those that are missing with one process. */
    preload(wanted) {
        const ids = (0,collections/* unique */.Am)(wanted.filter((id) => !this.has(id)));
        if (ids.length === 0)
            return;
        const output = this.git.run(['cat-file', '--batch', '--buffer'], `${ids.join('\n')}\n`);
        let offset = 0;
        for (const id of ids) {
            const start = output.indexOf('\n', offset) + 1;
            const [, type, size] = output.toString('latin1', offset, start - 1).split(' ');
            if (type !== 'blob') {
                throw new errors/* GateError */.u(`The object ${id} is missing from this clone. Fetch it again.`);
            }
            const end = start + Number(size);
            this.add(id, output.subarray(start, end));
            offset = end + 1;
        }
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./build/js/source/write.js
var write = __webpack_require__(6013);
;// CONCATENATED MODULE: ./build/js/source/git-program.js




const FILE_NAME = process.platform === 'win32' ? 'git.exe' : 'git';
const DEFAULT_PATH = '/usr/bin:/bin';
/**
 * Finds a git that the checkout cannot have supplied. A bare `git` would not do: Windows looks in
 * the working directory first, and `npx` and Composer put folders of the project on the PATH.
 */
function findGit(checkout, path = process.env.PATH ?? DEFAULT_PATH) {
    const folders = path
        .split(external_node_path_.delimiter)
        .map((folder) => folder.replace(/^"(.*)"$/, '$1'))
        .filter((folder) => (0,external_node_path_.isAbsolute)(folder) && !(0,write/* isInside */.FK)(folder, checkout));
    const file = folders
        .map((folder) => (0,external_node_path_.join)(folder, FILE_NAME))
        .find((candidate) => isExecutable(candidate) && !(0,write/* isInside */.FK)(candidate, checkout));
    if (file !== undefined)
        return { file, path: folders.join(external_node_path_.delimiter) };
    throw new errors/* GateError */.u('git could not be started. Is it on the PATH? One that lies in the repository is never run.');
}
function isExecutable(file) {
    try {
        (0,external_node_fs_.accessSync)(file, external_node_fs_.constants.X_OK);
        return (0,external_node_fs_.statSync)(file).isFile();
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/js/source/git.js



/** The git command line, in one folder. Its output is captured, never shown. */
class Git {
    constructor(cwd, environment = {}) {
        this.cwd = cwd;
        this.environment = environment;
    }
    run(args, input) {
        const { error, status, stdout, stderr } = this.spawn(args, input);
        if (error && status === null) {
            throw new errors/* GateError */.u(`git could not be started (${error.message}). Is it on the PATH?`);
        }
        if (status !== 0)
            throw new errors/* GateError */.u(`git ${args[0]} failed: ${stderr.toString().trim()}`);
        return stdout;
    }
    text(args) {
        return this.run(args).toString().trimEnd();
    }
    /** For questions to which git says no by failing. */
    tryText(args, input) {
        const { status, stdout } = this.spawn(args, input);
        return status === 0 ? stdout.toString().trimEnd() : undefined;
    }
    /** The records that a command prints with `-z`. */
    records(args) {
        return this.run(args).toString().split('\0').slice(0, -1);
    }
    spawn(args, input) {
        const { file, path } = (this.program ??= findGit(this.cwd, this.environment.PATH));
        return (0,external_node_child_process_.spawnSync)(file, args, {
            cwd: this.cwd,
            input,
            maxBuffer: Infinity,
            env: {
                ...process.env,
                LC_ALL: 'C',
                GIT_OPTIONAL_LOCKS: '0',
                GIT_TERMINAL_PROMPT: '0',
                ...this.environment,
                PATH: path,
            },
        });
    }
}

// EXTERNAL MODULE: ./build/js/source/partial-clone.js
var partial_clone = __webpack_require__(2231);
;// CONCATENATED MODULE: ./build/js/source/repository.js







function repositoryRoot(folder) {
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.git')))
        return folder;
    return folder === (0,external_node_path_.dirname)(folder) ? undefined : repositoryRoot((0,external_node_path_.dirname)(folder));
}
const SHA256_ID_LENGTH = 64;
class Repository {
    constructor(git) {
        this.git = git;
        this.commits = new Map();
        this.promisor = (0,collections/* once */.Oo)(() => (0,partial_clone/* promisorRemote */.UN)(this.git));
        this.blobs = new Blobs(git);
    }
    /** The repository that a folder belongs to. The folder need not be checked out. */
    static around(folder, environment) {
        const root = repositoryRoot(folder);
        return root === undefined ? undefined : new Repository(new Git(root, environment));
    }
    get hashAlgorithm() {
        const ask = () => this.git.text(['rev-parse', '--show-object-format']);
        return (this.algorithm ??= ask() === 'sha256' ? 'sha256' : 'sha1');
    }
    /** Any id tells the hash algorithm, which spares a process. */
    noteId(id) {
        this.algorithm = id.length === SHA256_ID_LENGTH ? 'sha256' : 'sha1';
    }
    get root() {
        return this.git.cwd;
    }
    resolveCommit(ref) {
        const args = ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`];
        const commit = this.commits.get(ref) ?? this.git.tryText(args);
        if (commit !== undefined)
            return this.remember(ref, commit);
        // Fails with git's own words if it is the repository that cannot be read.
        this.git.run(['rev-parse', '--git-dir']);
        const remote = `origin/${ref}`;
        const fix = this.git.tryText(['rev-parse', '--verify', '--quiet', `refs/remotes/${remote}`])
            ? `Did you mean \`${remote}\`?`
            : 'Check its spelling, or fetch it first with `git fetch`.';
        throw new errors/* GateError */.u(`The ref \`${ref}\` names no commit in this repository. ${fix}`);
    }
    /** With no head, the working tree is meant: during a merge it holds the other side as well. */
    mergeBase(base, head) {
        const merging = head ? undefined : this.mergeHead();
        const heads = [head ? this.resolveCommit(head) : 'HEAD', ...(merging ? [merging] : [])];
        const commit = this.git.tryText(['merge-base', '--end-of-options', base, ...heads]);
        if (commit !== undefined)
            return this.remember(commit, commit);
        this.resolveCommit(base);
        const isShallow = this.git.text(['rev-parse', '--is-shallow-repository']) === 'true';
        const fix = isShallow ? 'This clone is shallow: run `git fetch --unshallow`, or pass' : 'Pass';
        throw new errors/* GateError */.u(`\`${base}\` and \`${head ?? 'HEAD'}\` have no common ancestor here. ` +
            `${fix} --no-merge-base to compare with \`${base}\` as it is.`);
    }
    /** In a partial clone, downloads together those of a commit's blobs that it lacks. */
    prefetch(commit, blobIds) {
        const remote = this.promisor();
        if (remote === undefined)
            return;
        const missing = (0,partial_clone/* missingObjects */.xC)(this.git, [commit]);
        const wanted = (0,collections/* unique */.Am)(blobIds()).filter((id) => missing.has(id));
        // If this fails, so does the first read that needs one of them, in git's own words.
        if (wanted.length > 0)
            this.git.tryText((0,partial_clone/* fetchObjectsCommand */.kq)(remote), `${wanted.join('\n')}\n`);
    }
    ignores(path) {
        return path !== '' && this.git.tryText(['check-ignore', '--quiet', '--', path]) !== undefined;
    }
    mergeHead() {
        const ownFile = (name) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.root, '.git', name));
        const isKnownToLackIt = !process.env.GIT_DIR && ownFile('HEAD') && !ownFile('MERGE_HEAD');
        if (isKnownToLackIt)
            return undefined;
        return this.git.tryText(['rev-parse', '-q', '--verify', 'MERGE_HEAD']);
    }
    remember(ref, commit) {
        this.commits.set(ref, commit);
        this.noteId(commit);
        return commit;
    }
}


/***/ }),

/***/ 6408:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   o5: () => (/* binding */ pathsWithin),
/* harmony export */   z1: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);

function isWithin(path, folder) {
    if (folder === '')
        return true;
    return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}
const SUBMODULE_MODE = '160000';
function kindOfMode(mode) {
    if (mode === '120000')
        return 'link';
    return mode === SUBMODULE_MODE ? 'submodule' : 'file';
}
/** Those of some sorted paths that are, or lie below, this one. */
function pathsWithin(sorted, folder) {
    if (folder === '')
        return [...sorted];
    // `0` is the character after `/`.
    const range = sorted.slice((0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBelow */ .BC)(sorted, folder), (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .countBelow */ .BC)(sorted, `${folder}0`));
    return range.filter((path) => isWithin(path, folder));
}


/***/ })

};
