export const id = 437;
export const ids = [437];
export const modules = {

/***/ 4934:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ compare)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/diff/likeness.js
var likeness = __webpack_require__(5882);
;// CONCATENATED MODULE: ./build/js/diff/moved-code.js
// Finds the declarations that a change moved or renamed, by how alike their code is.






/** The likeness that a pair needs if it keeps its name, and if it does not. */
const SAME_NAME_LIKENESS = 0.4;
const NEW_NAME_LIKENESS = 0.7;
/** Code this short looks like much other code. */
const DISTINCTIVE_SIZE = 6;
const fingerprintOf = (0,collections/* memoize */.Bj)((piece) => (0,likeness/* fingerprint */.Rj)(piece.code(), piece.name));
const endpointIndex = (0,collections/* memoize */.Bj)(({ catalogue }) => {
    const byHandler = (0,collections/* groupBy */.$z)(catalogue.endpoints, ({ handler }) => handler);
    const byClass = (0,collections/* groupBy */.$z)(catalogue.endpoints, ({ handler }) => (0,symbols/* splitSymbol */.bK)(handler)[0]);
    return new Map([...byHandler, ...byClass]);
});
function piece(side, symbol, file, code) {
    const [holder, member] = (0,symbols/* splitSymbol */.bK)(symbol);
    const name = (0,names/* foldCase */.SP)(member ?? (0,names/* shortName */.EU)(holder));
    return { symbol, name, file, code, endpoints: () => endpointIndex(side).get(symbol) ?? [] };
}
function classPieces(side) {
    return side.files.flatMap((file) => side.codebase
        .classesIn(file)
        .map(({ name }, index) => piece(side, name, file, () => side.codebase.bodies(file).classes[index])));
}
function callablePieces(side) {
    return side.files.flatMap((file) => {
        const bodies = () => side.codebase.bodies(file);
        const { classes, functions } = side.codebase.declarations(file);
        const methods = classes.flatMap((holder, classIndex) => holder.methods.map(({ name }, index) => {
            const code = () => bodies().classes[classIndex]?.methods[index];
            return piece(side, (0,symbols/* memberSymbol */.zW)(holder.name, name), file, code);
        }));
        const free = functions.map(({ name }, index) => piece(side, name, file, () => bodies().functions[index]));
        return [...methods, ...free];
    });
}
function filePieces({ files, codebase }) {
    return files.map((file) => ({
        symbol: file,
        name: external_node_path_.posix.basename(file),
        file,
        code: () => {
            const { scopes, directives, ...code } = codebase.bodies(file);
            return codebase.bodies(file).error ? codebase.content(file).text.split(/\s+/) : code;
        },
        endpoints: () => [],
    }));
}
/**
 * Pairs the pieces that only the base has with those that only the head has. `carried` gives the
 * symbol that a piece of the base has in the head if it stayed in its class.
 */
function pairPieces(before, after, carried = (symbol) => symbol) {
    const inBase = new Set(before.map(({ symbol }) => (0,names/* foldCase */.SP)(carried(symbol))));
    const inHead = new Set(after.map(({ symbol }) => (0,names/* foldCase */.SP)(symbol)));
    const holderOf = (symbol) => (symbol.includes('::') ? (0,symbols/* splitSymbol */.bK)(symbol)[0] : '');
    return (0,likeness/* pairUp */.OM)(before.filter(({ symbol }) => !inHead.has((0,names/* foldCase */.SP)(carried(symbol)))), after.filter(({ symbol }) => !inBase.has((0,names/* foldCase */.SP)(symbol))), (gone, added) => score(gone, added, holderOf(carried(gone.symbol)) === holderOf(added.symbol)), ({ name }) => name);
}
function score(gone, added, hasSameHolder) {
    const keepsName = gone.name === added.name;
    const keepsRoute = gone
        .endpoints()
        .some((old) => added.endpoints().some((now) => (0,endpoints/* isSameRoute */.eo)(old, now)));
    // Handlers are often alike. One with a new name and a new route is new, and must be judged so.
    if (added.endpoints().length > 0 && !keepsRoute && !(keepsName && hasSameHolder))
        return 0;
    const alike = (0,likeness/* likeness */.$R)(fingerprintOf(gone), fingerprintOf(added));
    const isDistinctive = (0,likeness/* sizeOf */.$d)(fingerprintOf(gone)) >= DISTINCTIVE_SIZE;
    const isMove = keepsName
        ? alike >= SAME_NAME_LIKENESS
        : alike >= NEW_NAME_LIKENESS && (hasSameHolder || isDistinctive);
    if (!isMove && !keepsRoute)
        return 0;
    return alike + Number(keepsName) + Number(keepsRoute) + Number(hasSameHolder) / 2;
}

;// CONCATENATED MODULE: ./build/js/diff/moved-routes.js


/** The surest comes first. A closure has no name of its own, so its route must tell. */
const SIGNS = [
    { keyOf: ({ path }) => (0,endpoints/* pathShape */.j4)(path), fits: shareVerb },
    {
        // A name that ends in a dot is only the prefix of a group.
        keyOf: ({ handler, name }) => ((0,endpoints/* isInlineHandler */.CI)(handler) && !name?.endsWith('.') ? name : null),
        fits: shareVerb,
    },
    { keyOf: ({ handler, file }) => ((0,endpoints/* isInlineHandler */.CI)(handler) ? file : null), fits: differByPrefix },
];
/** The routes that pass from one handler to another, and so take their history along. */
function movedRoutes(before, after) {
    const retired = (0,collections/* sortedBy */.VW)(onlyIn(before, after), ({ path }) => -path.length);
    const newcomers = onlyIn(after, before);
    const heirs = new Map();
    for (const { keyOf, fits } of SIGNS) {
        const open = (0,collections/* groupBy */.$z)((0,collections/* without */.FF)(newcomers, heirs.values()), keyOf);
        for (const old of (0,collections/* without */.FF)(retired, heirs.keys())) {
            const key = keyOf(old);
            const candidates = (key && open.get(key)) || [];
            const [heir] = (0,collections/* sortedBy */.VW)(candidates.filter((now) => fits(old, now)), ({ path }) => Math.abs(path.length - old.path.length));
            if (!heir)
                continue;
            heirs.set(old, heir);
            // One that takes every verb may stand for several, but only on their own path.
            if (heir.path !== old.path)
                candidates.splice(candidates.indexOf(heir), 1);
        }
    }
    return heirs;
}
function onlyIn(own, other) {
    const suspects = (0,collections/* without */.FF)(own, other);
    if (suspects.length === 0)
        return [];
    const byHandler = (0,collections/* groupBy */.$z)(other, ({ handler }) => handler);
    return suspects.filter(({ handler, path }) => !byHandler.get(handler)?.some((it) => it.path === path));
}
function shareVerb(old, now) {
    return (0,endpoints/* sharedVerbs */.ax)(old, now).length > 0;
}
/** Every path ends in the root's, and many in a placeholder, so those prove nothing. */
function differByPrefix(old, now) {
    const [shorter = '', longer = ''] = (0,collections/* sortedBy */.VW)([(0,endpoints/* pathShape */.j4)(old.path), (0,endpoints/* pathShape */.j4)(now.path)], ({ length }) => length);
    return /\/[^/{]/.test(shorter) && longer.endsWith(shorter) && shareVerb(old, now);
}

;// CONCATENATED MODULE: ./build/js/diff/moves.js






/** What became of the base's symbols and files in the head. */
class Moves {
    constructor(base, head) {
        this.base = base;
        /** Head symbols by the folded symbol of the base. */
        this.classes = new Map();
        this.callables = new Map();
        this.handlers = new Map();
        this.headFiles = new Map();
        this.baseFiles = new Map();
        const [baseClasses, headClasses] = [classPieces(base), classPieces(head)];
        for (const [gone, added] of pairPieces(baseClasses, headClasses)) {
            this.classes.set((0,names/* foldCase */.SP)(gone.symbol), added.symbol);
        }
        const carried = (symbol) => this.withMovedClass(symbol);
        for (const [gone, added] of pairPieces(callablePieces(base), callablePieces(head), carried)) {
            this.callables.set((0,names/* foldCase */.SP)(gone.symbol), added.symbol);
        }
        const fileOfClass = new Map(headClasses.map(({ symbol, file }) => [(0,names/* foldCase */.SP)(symbol), file]));
        for (const { symbol, file } of baseClasses) {
            const headFile = fileOfClass.get((0,names/* foldCase */.SP)(carried(symbol)));
            const isRenamed = headFile && !head.codebase.isInput(file) && !base.codebase.isInput(headFile);
            if (isRenamed)
                this.moveFile(file, headFile);
        }
        const unmoved = filePieces(base).filter(({ file }) => !this.headFiles.has(file));
        const unexplained = filePieces(head).filter(({ file }) => !this.baseFiles.has(file));
        for (const [gone, added] of pairPieces(unmoved, unexplained))
            this.moveFile(gone.file, added.file);
        for (const [old, now] of movedRoutes(base.catalogue.endpoints, head.catalogue.endpoints)) {
            this.handlers.set((0,names/* foldCase */.SP)(old.handler), now.handler);
        }
    }
    /** The symbols that one of the base may have in the head: itself first, then where it went. */
    successorsOf(symbol) {
        const key = (0,names/* foldCase */.SP)(symbol);
        const successors = [
            symbol,
            this.withMovedClass(symbol),
            this.callables.get(key),
            this.withRenamedOrigin(symbol),
            this.handlers.get(key),
            this.headFiles.get(symbol),
        ];
        return (0,collections/* unique */.Am)(successors.filter((successor) => successor !== undefined));
    }
    /** A class or a member, under the name that its class has in the head. */
    withMovedClass(symbol) {
        if (this.classes.size === 0)
            return symbol;
        const [holder, member] = (0,symbols/* splitSymbol */.bK)(symbol);
        const moved = this.classes.get((0,names/* foldCase */.SP)(holder)) ?? holder;
        return member === undefined ? moved : (0,symbols/* memberSymbol */.zW)(moved, member);
    }
    fileInHead(baseFile) {
        return this.headFiles.get(baseFile) ?? baseFile;
    }
    fileInBase(headFile) {
        return this.baseFiles.get(headFile) ?? headFile;
    }
    moveFile(from, to) {
        this.headFiles.set(from, to);
        this.baseFiles.set(to, from);
    }
    /** A method that is renamed in a parent or a trait is renamed in each class that has it. */
    withRenamedOrigin(symbol) {
        const [holder, member] = (0,symbols/* splitSymbol */.bK)(symbol);
        if (member === undefined || this.callables.size === 0)
            return undefined;
        const phpClass = this.base.codebase.findClass(holder);
        const origin = phpClass && (0,members/* findMethod */.XM)(phpClass, member)?.declaredIn;
        const moved = origin && this.callables.get((0,names/* foldCase */.SP)((0,symbols/* memberSymbol */.zW)(origin.name, member)));
        const newName = moved && (0,symbols/* splitSymbol */.bK)(moved)[1];
        return newName && (0,symbols/* memberSymbol */.zW)(this.withMovedClass(holder), newName);
    }
}

;// CONCATENATED MODULE: ./build/js/diff/comparison.js

function compare({ base, head }) {
    const changedFiles = differingFiles(head.codebase, base.codebase);
    const replacedFiles = differingFiles(base.codebase, head.codebase);
    const moves = new Moves({ ...base, files: replacedFiles }, { ...head, files: changedFiles });
    return { base, head, changedFiles, replacedFiles, moves };
}
/** Compares the decoded text, so that line ends and byte-order marks are no change. */
function differingFiles(codebase, other) {
    return codebase.files.filter((file) => {
        if (!other.isInput(file))
            return true;
        const [own, others] = [codebase.content(file), other.content(file)];
        return own.id !== others.id && (own.text !== others.text || own.text === '');
    });
}


/***/ }),

/***/ 9647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ changedFields)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1968);



const jsonDiff = (0,_package_js__WEBPACK_IMPORTED_MODULE_1__/* .onDemand */ .hd)('json-diff');
const CLASS_NAME_FIELDS = new Set(['class', 'event', 'exception']);
/** What differs, leaving aside order and the names of the classes that were renamed. */
function changedFields(before, after, rename = (name) => name) {
    if (JSON.stringify(before) === JSON.stringify(after))
        return [];
    const delta = jsonDiff().diff(canonical(before, rename), canonical(after, (name) => name));
    return fieldsIn(delta, before, after, []);
}
function canonical(value, rename, key = '') {
    if (typeof value === 'string')
        return CLASS_NAME_FIELDS.has(key) ? rename(value) : value;
    if (Array.isArray(value)) {
        const items = value.map((item) => canonical(item, rename));
        // A list is compared whole, so one text serves for it.
        return JSON.stringify((0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(items, (item) => JSON.stringify(item)));
    }
    if (!(0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value))
        return value;
    const keys = Object.keys(value).sort();
    return Object.fromEntries(keys.map((name) => [name, canonical(value[name], rename, name)]));
}
/** json-diff marks a replaced value with `__old`, and a key that came or went with a suffix. */
function fieldsIn(delta, before, after, path) {
    if (!(0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(delta))
        return [];
    return Object.entries(delta).flatMap(([markedKey, inner]) => {
        const key = markedKey.replace(/__(added|deleted)$/, '');
        const [old, now] = [before, after].map((side) => ((0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(side) ? (side[key] ?? null) : null));
        if ((0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(old) && (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(now))
            return fieldsIn(inner, old, now, [...path, key]);
        const isStillEmpty = [old, now].every((value) => value === null || (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(value, []));
        return isStillEmpty ? [] : [{ field: [...path, key].join('.'), before: old, after: now }];
    });
}


/***/ }),

/***/ 9496:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ coverageOf)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/frameworks/unsupported.js
var unsupported = __webpack_require__(7517);
// EXTERNAL MODULE: ./build/js/project/hosts.js
var hosts = __webpack_require__(1751);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/source/patterns.js
var patterns = __webpack_require__(8387);
// EXTERNAL MODULE: ./build/js/source/tree.js
var tree = __webpack_require__(6408);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/project/php-files.js
var php_files = __webpack_require__(2302);
;// CONCATENATED MODULE: ./build/js/project/outside-inputs.js






/** Adapters read set-up code wherever it lies. The rest of these hold no entry points. */
const NOT_APPLICATION_CODE = new RegExp([
    '(?:^|/)(?:bootstrap|config|routes)/',
    '(?:^|/)(?:database|migrations?|seeds|seeders|factories)/',
    '(?:^|/)(?:resources|views|templates|themes|lang|languages|locales?|translations)/',
    '^(?:bin|build|cache|ci|dev|docker|scripts?|storage|var)/',
    '^(?:public|web)/(?:index|app|app_dev)\\.php$',
    '\\.blade\\.php$',
].join('|'), 'i');
const MAX_NAMED_FOLDERS = 3;
/** A gap for each top-level folder with PHP that is neither an input nor excluded. */
function phpOutsideInputs({ codebase, config, catalogue }) {
    const { snapshot, composer, vendor } = codebase;
    if (config.inputs.includes('.'))
        return [];
    const isExcluded = (0,patterns/* pathMatcher */.k)(config.exclude);
    const accountedFor = [...config.inputs, ...composer.devAutoloadPaths];
    const routeFiles = new Set(catalogue.endpoints.map(({ file }) => file));
    const files = (0,php_files/* applicationFiles */.G)(snapshot, vendor.folder)
        // A file at the top configures a tool, such as rector.php.
        .filter((file) => !codebase.isInput(file) && file.includes('/') && (0,php_files/* isPhpFile */.b)(file))
        .filter((file) => !NOT_APPLICATION_CODE.test(file) && !routeFiles.has(file))
        .filter((file) => !accountedFor.some((path) => (0,tree/* isWithin */.UO)(file, path)))
        .filter((file) => !isExcluded(file) && snapshot.isFile(file));
    return [...(0,collections/* groupBy */.$z)(files, (file) => file.replace(/\/.*/s, ''))].map(([top, within]) => {
        const places = (0,collections/* unique */.Am)(within.map((file) => placeBesideInputs(file, config.inputs)));
        const [only] = places;
        const named = places.slice(0, MAX_NAMED_FOLDERS).map((place) => `\`${place}\``);
        const more = places.length > named.length ? ` and ${places.length - named.length} more` : '';
        const where = places.length > 1 ? ` (${named.join(', ')}${more})` : '';
        return {
            kind: 'outside-inputs',
            file: only !== undefined && places.length === 1 ? only : top,
            message: `The inputs leave out ${(0,spelling/* plural */.LS)(within.length, 'PHP file')} here${where}.`,
            remedy: `List the folder under \`input\` in \`${signal_config/* CONFIG_FILE */.g2}\`, or under \`exclude\` if it needs no check.`,
        };
    });
}
/** The highest folder around a file that holds no input; the file itself if there is none. */
function placeBesideInputs(file, inputs) {
    const ancestors = file.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/'));
    return ancestors.find((path) => !inputs.some((input) => (0,tree/* isWithin */.UO)(input, path))) ?? file;
}

;// CONCATENATED MODULE: ./build/js/project/coverage.js
// A pass means something only if the reader knows what was seen.




const FRONT_CONTROLLERS = ['public/index.php', 'web/index.php', 'web/app.php', 'index.php'];
const FULL_STACK_FRAMEWORKS = ['laravel/framework', 'symfony/framework-bundle'];
/** What was seen in the head, with files as reports give them. */
function coverageOf(project, head, base) {
    const { endpoints } = head.catalogue;
    const gaps = gapsIn(head);
    const oldGaps = base && gaps.length > 0 ? new Set(gapsIn(base).map(identityOf)) : undefined;
    const frameworks = [...(0,collections/* groupBy */.$z)(endpoints, ({ framework }) => framework)].map(([name, own]) => ({
        name,
        ...totalsOf(own),
    }));
    return {
        files: head.codebase.files.length,
        ...totalsOf(endpoints),
        frameworks: (0,collections/* sortedBy */.VW)(frameworks, ({ entryPoints }) => -entryPoints, ({ name }) => name),
        isBlind: endpoints.length === 0 && isWebApplication(head, gaps),
        gaps: gaps.map((gap) => ({
            ...gap,
            file: project.reportedPath(gap.file),
            isNew: oldGaps !== undefined && !oldGaps.has(identityOf(gap)),
        })),
    };
}
function totalsOf(endpoints) {
    const unknown = endpoints.filter(({ access }) => access === 'unknown').length;
    return { entryPoints: endpoints.length, unknown };
}
function gapsIn(revision) {
    const gaps = [
        ...revision.catalogue.gaps,
        ...unreadHost(revision),
        ...(0,unsupported/* packageRouteGaps */.t)(revision.codebase),
        ...phpOutsideInputs(revision),
    ];
    return (0,collections/* sortedBy */.VW)((0,collections/* uniqueBy */.pD)(gaps, ({ file, line, message }) => JSON.stringify([file, line, message])), ({ kind }) => (kind === 'framework' ? 0 : 1), ({ file }) => file, ({ line }) => line ?? 0, ({ message }) => message);
}
/** A count or a line that changes does not make a gap new. */
function identityOf({ kind, file, message }) {
    const isOneOfSeveral = kind === 'setup-call' || kind === 'framework' || kind === 'package';
    return JSON.stringify([kind, file, isOneOfSeveral ? message.replace(/\d+/g, '') : '']);
}
/** A plug-in does not require its host, so no adapter learns of it from the manifest. */
function unreadHost({ codebase, catalogue }) {
    if (catalogue.endpoints.length > 0)
        return [];
    if (catalogue.gaps.some(({ kind }) => kind === 'framework'))
        return [];
    const host = (0,hosts/* hostOf */.w)(codebase.snapshot, codebase.composer);
    if (!host || catalogue.frameworks.includes(host.name.toLowerCase()))
        return [];
    return [
        {
            kind: 'framework',
            file: host.file,
            message: `This project extends ${host.name}, whose entry points are not read.`,
            remedy: 'The rules on routes do not apply, so review changes to who can reach it yourself.',
        },
    ];
}
function isWebApplication({ codebase: { snapshot, composer } }, gaps) {
    if (gaps.some(({ kind }) => kind !== 'outside-inputs' && kind !== 'package'))
        return true;
    if (FRONT_CONTROLLERS.some((file) => snapshot.isFile(file)))
        return true;
    if ((0,hosts/* hostOf */.w)(snapshot, composer))
        return true;
    // A package for a framework has a name, and does not call itself a project.
    const isApplication = composer.type === 'project' || composer.name === undefined;
    return (isApplication && FULL_STACK_FRAMEWORKS.some((name) => composer.runtimeRequires.includes(name)));
}


/***/ }),

/***/ 208:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ reportedChanges)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/diff/fields.js
var diff_fields = __webpack_require__(9647);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/js/model/outline.js
var outline = __webpack_require__(4330);
// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/members.js
var model_members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/memo.js
var memo = __webpack_require__(6676);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/symfony.js
var symfony = __webpack_require__(6166);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/invocation.js
var invocation = __webpack_require__(5804);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/partial-evaluation.js + 1 modules
var partial_evaluation = __webpack_require__(1148);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/roles.js
var roles = __webpack_require__(2925);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/exposed.js
// What the record of another class, other than an heir, can take from a class.







const FORM_METHOD = /^(?:buildForm|configureOptions)$/;
const POSITION = /^(?:line|startLine|endLine|doc|source)$/;
const MAPS_PAYLOAD = /Map(?:RequestPayload|QueryString)/;
const HANDLES_MESSAGE = /Message(?:Handler|Subscriber)/;
/** By a key that is the same in each revision. */
const exposedBy = (0,memo/* memoizePlaced */.O)((phpClass) => {
    const properties = (0,symfony/* allPropertiesOf */.kN)(phpClass);
    const members = [...(0,model_members/* constantsOf */.Lg)(phpClass), ...properties.filter(({ facts }) => facts.static)];
    const fields = properties.filter(symfony/* holdsData */.VU).map(({ facts }) => facts);
    const parameters = (0,model_members/* findMethod */.XM)(phpClass, '__construct')?.facts.parameters ?? [];
    const defaults = parameters.filter(({ initializer }) => initializer).map(({ name }) => name);
    const constrained = fields
        .map(({ name, type, attributes }) => ({
        name,
        type,
        attributes: attributes.filter(symfony/* isConstraint */.WD),
    }))
        .filter(({ attributes }) => attributes.length > 0);
    const ruleBodies = (0,model_members/* methodsOf */.oz)(phpClass)
        .filter(({ name }) => partial_evaluation/* RULES_MEMBER */.Zv.test(name) || FORM_METHOD.test(name))
        .flatMap((method) => (0,invocation/* invocationsFrom */.a)((0,invocation/* invocationOf */.QC)(method, phpClass)).map(({ body }) => body));
    const initialValues = ruleBodies.length > 0 ? properties.map(({ facts }) => facts.initializer) : [];
    return new Map([
        [
            'the role',
            {
                fingerprint: fingerprintOf((0,roles/* roleOf */.kp)(phpClass) === 'event', (0,roles/* descendsFrom */.Sb)(phpClass, /Request$/)),
            },
        ],
        ['the rules', { fingerprint: fingerprintOf(ruleBodies, initialValues, constrained) }],
        ['the fields', { fingerprint: fingerprintOf(fields, defaults), sign: MAPS_PAYLOAD }],
        [
            'the routing',
            {
                fingerprint: fingerprintOf((0,hierarchy/* supertypeNamesOf */.d2)(phpClass), phpClass.attributes),
                sign: HANDLES_MESSAGE,
            },
        ],
        ...members.map(({ name, facts }) => [
            name,
            { fingerprint: fingerprintOf(facts.initializer), member: name },
        ]),
    ]);
});
function fingerprintOf(...parts) {
    return JSON.stringify(parts, (key, value) => (POSITION.test(key) ? undefined : value));
}

// EXTERNAL MODULE: ./build/js/frameworks/inferred/listeners.js
var listeners = __webpack_require__(1109);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/queues.js
var queues = __webpack_require__(7646);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/schedule.js
var schedule = __webpack_require__(3735);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/affected.js
// The classes whose inferred records a change can have altered, so that a check reads no others.










const SUPERTYPES = /\b(?:extends|implements)\s[^{;*]{1,500}|\buse\s[^;$]{1,500}\sas\s[^;]{1,500}/gi;
/** The words among which are the short names of a file's supertypes, also under an alias. */
const EXTENDED = {
    name: 'extended names',
    answer: (text) => (0,collections/* unique */.Am)((0,php_names/* foldCase */.SP)((text.match(SUPERTYPES) ?? []).join(' ')).split(/[\s,\\]+/)),
};
function affectedBy(base, head) {
    const sides = [base, head];
    const changed = sides.flatMap(({ inference, files }) => files.flatMap((file) => inference.code.classesIn(file)));
    const reached = dependents([...changed, ...helperUsers(base, head)], base.inference.code, head.inference.code);
    const isAltered = (sign) => sides.some(({ inference, files }) => files.some((file) => inference.code.content(file).contains(sign)));
    const differs = (file) => contentIdOf(file, base) !== contentIdOf(file, head);
    const includesTasks = isAltered(schedule/* SCHEDULE_SIGN */.Eh) ||
        schedule/* CONSOLE_FILES */.mP.some(differs) ||
        reached.some((found) => (0,roles/* roleOf */.kp)(found) === 'command');
    const rescheduled = includesTasks
        ? differing(base, head, (side) => side.tasks().map(({ target, timing }) => [target, timing]))
        : [];
    const rewired = isAltered(listeners/* REGISTRATION_SIGN */.ee)
        ? differing(base, head, (side) => side.registrations().map((one) => [one.class, one.event]))
        : [];
    const rerouted = differing(base, head, (side) => [...side.endpoints].flatMap(([name, endpoints]) => endpoints.map(({ handler }) => [name, handler])));
    const { code } = head.inference;
    const mayAlterHandlers = rescheduled.length > 0 ||
        (queues/* MESSENGER_FILES */.m0.some(differs) &&
            !(0,external_node_util_.isDeepStrictEqual)(base.inference.routing(), head.inference.routing()));
    const handlers = mayAlterHandlers
        ? code.filesThatMayMatter(/Handler/).flatMap((file) => code.classesIn(file))
        : [];
    const classes = [...reached, ...handlers].map(({ name }) => name);
    return {
        classes: (0,collections/* unique */.Am)([...classes, ...rescheduled, ...rewired, ...rerouted]).filter(Boolean),
        includesTasks,
    };
}
/** The classes that call a validation helper which has changed. */
function helperUsers(base, head) {
    const helpersIn = ({ inference: { code }, files }) => files
        .filter((file) => code.functionsIn(file).some(({ name }) => invocation/* VALIDATION_HELPER */.Hy.test(name)))
        .flatMap((file) => code.bodies(file).functions)
        .filter(({ name }) => invocation/* VALIDATION_HELPER */.Hy.test(name));
    const before = new Map(helpersIn(base).map(({ name, body }) => [name, fingerprintOf(body)]));
    const altered = helpersIn(head).filter(({ name, body }) => before.get(name) !== fingerprintOf(body));
    const { code } = head.inference;
    return code
        .filesMentioning(altered.map(({ name }) => (0,php_names/* shortName */.EU)(name)))
        .flatMap((file) => code.classesIn(file));
}
function contentIdOf(file, { inference }) {
    const { snapshot } = inference.code;
    return snapshot.isFile(file) ? snapshot.contentId(file) : '';
}
/** The classes of the facts that only one revision has. A fact is a list that starts with a class. */
function differing(base, head, factsOf) {
    const read = ({ inference }) => new Map(factsOf(inference).map((fact) => [fact.join('\n'), fact[0] ?? '']));
    const [before, after] = [read(base), read(head)];
    return [...before, ...after]
        .filter(([key]) => before.has(key) !== after.has(key))
        .map(([, name]) => name);
}
/** The changed classes, their heirs, and whatever uses an altered part of one, at any distance. */
function dependents(changed, base, head) {
    const reached = new Set(changed);
    const altered = new Map();
    for (let wave = changed; wave.length > 0;) {
        const news = (0,collections/* unique */.Am)(wave.map(({ name }) => name))
            .flatMap((name) => alteredParts(base.findClass(name), head.findClass(name), [...altered.values()]))
            .filter(([key]) => !altered.has(key));
        for (const [key, part] of news)
            altered.set(key, part);
        // A user that was reached before may only now turn out to pass something on.
        const users = usersOf(news.map(([, part]) => part), head);
        wave = (0,collections/* unique */.Am)([...users, ...possibleHeirs(wave, head).filter((heir) => !reached.has(heir))]);
        for (const phpClass of wave)
            reached.add(phpClass);
    }
    return [...reached];
}
function alteredParts(before, after, known) {
    // Whatever names a class that came or went has had to change too.
    if (!before || !after)
        return [];
    const { name, kind } = after;
    if (kind === 'trait')
        return [[name, { class: name }]];
    const [old, now] = [exposedBy(before), exposedBy(after)];
    const restsOnAltered = ({ fingerprint, sign }) => !sign && known.some((part) => fingerprint.includes(JSON.stringify(part.member ?? part.class)));
    return [...now]
        .filter(([key, part]) => old.get(key)?.fingerprint !== part.fingerprint || restsOnAltered(part))
        .map(([key, { member, sign }]) => [`${name} ${key}`, { class: name, member, sign }]);
}
function usersOf(parts, codebase) {
    const tests = parts.map(({ class: name, member, sign }) => {
        const namesClass = (0,outline/* wordFinder */.vh)([(0,php_names/* shortName */.EU)(name)]);
        const namesMember = (0,outline/* wordFinder */.vh)([member ?? (0,php_names/* shortName */.EU)(name)]);
        return (content) => (!sign || content.mayMatter(sign)) && namesMember(content) && namesClass(content);
    });
    return codebase.files
        .filter((file) => tests.some((test) => test(codebase.content(file))))
        .flatMap((file) => codebase.classesIn(file));
}
function possibleHeirs(classes, codebase) {
    const parents = new Set(classes.filter(({ final }) => !final).map(({ name }) => (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name))));
    if (parents.size === 0)
        return [];
    return codebase.files
        .filter((file) => codebase
        .content(file)
        .ask(EXTENDED)
        .some((name) => parents.has(name)))
        .flatMap((file) => codebase.classesIn(file));
}

// EXTERNAL MODULE: ./build/js/frameworks/inferred/index.js
var inferred = __webpack_require__(1460);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/inference.js + 3 modules
var inference = __webpack_require__(1873);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/classes.js
var input_classes = __webpack_require__(6611);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/merge.js
var merge = __webpack_require__(1048);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/records.js
var records = __webpack_require__(5666);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
;// CONCATENATED MODULE: ./build/js/diff/inferred-records.js










/**
 * The inferred records that may differ, for the base and the head. The head decides for both
 * whether to infer, so that turning it on or off is no change.
 */
function inferredEntries(comparison) {
    const { base, head, changedFiles, replacedFiles } = comparison;
    if (!(0,inferred/* isInferring */.Db)(head))
        return [[], []];
    const [before, after] = [new inference/* Inference */.g(base), new inference/* Inference */.g(head)];
    const affected = affectedBy({ inference: before, files: replacedFiles }, { inference: after, files: changedFiles });
    // A form request that cannot be read has not lost its rules.
    const isWhole = changedFiles.every((file) => !head.codebase.declarations(file).error && !head.codebase.unreadable.has(file));
    const entriesIn = (revision, inference) => {
        const { code } = inference;
        const classes = (0,collections/* unique */.Am)(affected.classes.flatMap((name) => code.findClass(name) ?? [])).filter(({ file }) => code.isInput(file));
        const inferred = [
            ...inference.components(classes),
            ...(affected.includesTasks ? inference.commandsWithoutClass() : []),
        ];
        const names = new Set(affected.classes.map(php_names/* foldCase */.SP));
        const declared = revision.catalogue.components.filter(({ name }) => names.has((0,php_names/* foldCase */.SP)(name)));
        const entries = [
            ...(0,merge/* mergeComponents */.V)(declared, inferred).flatMap(entriesOf),
            ...inference.closures().map((closure) => entryOf('endpoint', closure.name, closure)),
        ];
        return {
            entries: entries.filter(({ subject }) => isWhole || subject === 'class'),
            validated: isWhole ? classes.flatMap(input_classes/* validatedClass */.l) : [],
        };
    };
    const [old, now] = [entriesIn(base, before), entriesIn(head, after)];
    const untold = new Set([...untoldClasses(old, now), ...untoldClasses(now, old)]);
    const all = ({ entries, validated }) => [
        ...entries,
        ...validated
            .filter(({ name }) => untold.has(name))
            .map((found) => entryOf('class', found.name, found)),
    ];
    return [all(old), all(now)];
}
/** The classes with a rule that the other revision lacks, and that no handler shows. */
function untoldClasses({ entries, validated }, other) {
    const isShown = (0,input_classes/* shownAmong */.u)(entries.flatMap(({ record }) => record.validates ?? []));
    return validated
        .filter(({ name, notes }) => {
        const others = other.validated.find((one) => one.name === name)?.notes.validates ?? [];
        return notes.validates.some((field) => !isShown(field) && !others.some((one) => (0,external_node_util_.isDeepStrictEqual)(one, field)));
    })
        .map(({ name }) => name);
}
function entriesOf(component) {
    const { name, notes, methods } = component;
    const own = entryOf('class', name, component);
    // A controller's endpoints tell that it came or went.
    if (notes.inferred && notes.type === 'controller')
        own.record = {};
    return [
        own,
        ...methods.map((method) => entryOf('method', (0,symbols/* memberSymbol */.zW)(name, method.name), method)),
    ];
}
function entryOf(subject, symbol, { file, line, notes }) {
    const { inferred, inferred_notes: added = [], ...all } = notes;
    // The endpoints already tell an inferred route.
    const isTold = inferred ?? added.includes('route');
    const said = isTold ? { ...all, route: null } : all;
    if (!inferred)
        return {
            subject,
            symbol,
            file,
            line,
            record: { ...said, ...(0,records/* withoutBlanks */.Al)({ inferred_notes: added }) },
        };
    const record = (0,records/* withoutBlanks */.Al)(said);
    return {
        subject,
        symbol,
        file,
        line,
        record: Object.keys(record).length > 0 ? { ...record, inferred } : {},
    };
}
function addEntries(entries, more) {
    for (const entry of more) {
        const known = entries.get((0,php_names/* foldCase */.SP)(entry.symbol));
        if (known)
            Object.assign(known.record, entry.record);
        else
            entries.set((0,php_names/* foldCase */.SP)(entry.symbol), entry);
    }
    return entries;
}

// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var frameworks_endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/frameworks/restrictions.js
var frameworks_restrictions = __webpack_require__(2875);
;// CONCATENATED MODULE: ./build/js/diff/symbol-records.js





/** The classes for which two revisions share the very same records, and so cannot differ. */
function sharedClasses(before, after) {
    const names = new Set(after.components.map(({ name }) => name));
    for (const [own, other] of [
        [before, after],
        [after, before],
    ]) {
        for (const { name } of (0,collections/* without */.FF)(own.components, other.components))
            names.delete(name);
        for (const { handler } of [...(0,collections/* without */.FF)(own.endpoints, other.endpoints), ...own.capabilities]) {
            names.delete((0,symbols/* splitSymbol */.bK)(handler)[0]);
        }
    }
    return names;
}
/** What a revision's documentation holds, by folded symbol. */
function symbolRecords({ catalogue, codebase }, skipped) {
    const entries = new Map();
    const recordOf = (symbol, { file, line }) => (0,collections/* getOrCreate */.Ic)(entries, (0,php_names/* foldCase */.SP)(symbol), () => {
        const subject = subjectOf(symbol);
        return { subject, symbol, file, line, record: {} };
    }).record;
    // A class that only holds handlers gets an empty record, so that moving it is one change.
    const handlerRecord = (handler, place) => {
        const [holder] = (0,symbols/* splitSymbol */.bK)(handler);
        const phpClass = !entries.has((0,php_names/* foldCase */.SP)(holder)) && codebase.findClass(holder);
        if (phpClass)
            recordOf(phpClass.name, phpClass);
        return recordOf(handler, place);
    };
    for (const component of catalogue.components) {
        if (skipped.has(component.name))
            continue;
        Object.assign(recordOf(component.name, component), component.notes);
        for (const method of component.methods) {
            Object.assign(recordOf((0,symbols/* memberSymbol */.zW)(component.name, method.name), method), method.notes);
        }
    }
    for (const endpoint of catalogue.endpoints) {
        const { methods, path, access, handler } = endpoint;
        if (skipped.has((0,symbols/* splitSymbol */.bK)(handler)[0]))
            continue;
        const restrictions = [...(0,frameworks_restrictions/* signInsOf */.b3)(endpoint), ...(0,frameworks_restrictions/* unclearGuardsOf */.Uj)(endpoint)];
        const summary = {
            methods,
            path,
            access,
            abilities: (0,frameworks_endpoints/* abilitiesOf */.sT)(endpoint),
            ...(restrictions.length > 0 && { restrictions }),
        };
        (handlerRecord(handler, endpoint).endpoints ??= []).push(summary);
    }
    for (const { handler, file, line, ...capability } of catalogue.capabilities) {
        (handlerRecord(handler, { file, line }).capabilities ??= []).push(capability);
    }
    return entries;
}
function subjectOf(symbol) {
    if ((0,frameworks_endpoints/* isInlineHandler */.CI)(symbol))
        return 'endpoint';
    return symbol.includes('::') ? 'method' : 'class';
}

;// CONCATENATED MODULE: ./build/js/diff/changes.js





/** Where a note comes from is no change to it. */
const PROVENANCE = ['inferred', 'inferred_notes'];
/** What differs between the documentation of two revisions, symbol by symbol. */
function documentationChanges(comparison) {
    const { base, head, moves } = comparison;
    const [inferredBefore, inferredAfter] = inferredEntries(comparison);
    const shared = sharedClasses(base.catalogue, head.catalogue);
    const unmatched = addEntries(symbolRecords(head, shared), inferredAfter);
    const take = (symbol) => {
        const entry = unmatched.get((0,php_names/* foldCase */.SP)(symbol));
        unmatched.delete((0,php_names/* foldCase */.SP)(symbol));
        return entry;
    };
    const changes = [];
    const displaced = [];
    for (const before of addEntries(symbolRecords(base, shared), inferredBefore).values()) {
        const after = take(before.symbol);
        if (after)
            changes.push(...edit(before, after, moves));
        else
            displaced.push(before);
    }
    for (const before of displaced) {
        const successor = moves
            .successorsOf(before.symbol)
            .find((symbol) => unmatched.has((0,php_names/* foldCase */.SP)(symbol)));
        const after = successor === undefined ? undefined : take(successor);
        if (after)
            changes.push(...edit(before, after, moves));
        // What a broken file declared is not known to be gone.
        else if (!head.codebase.unreadable.has(before.file))
            changes.push(...oneSided('removed', before));
    }
    for (const after of unmatched.values())
        changes.push(...oneSided('added', after));
    return (0,collections/* sortedBy */.VW)(changes, ({ symbol }) => symbol);
}
function oneSided(kind, { record, ...place }) {
    if (Object.keys(record).length === 0)
        return [];
    const [before, after] = kind === 'added' ? [null, record] : [record, null];
    return [{ kind, ...place, from: null, before, after, fields: [] }];
}
function edit(before, after, moves) {
    const fields = (0,diff_fields/* changedFields */.E)(before.record, after.record, (name) => moves.withMovedClass(name)).filter(({ field }) => !PROVENANCE.includes(field));
    const hasMoved = after.subject === 'class'
        ? before.symbol !== after.symbol || before.file !== after.file
        : moves.withMovedClass(before.symbol) !== after.symbol;
    if (!hasMoved && fields.length === 0)
        return [];
    const { record, ...place } = after;
    const from = hasMoved ? { symbol: before.symbol, file: before.file } : null;
    const kind = hasMoved ? 'moved' : 'changed';
    return [{ kind, ...place, from, before: before.record, after: record, fields }];
}

// EXTERNAL MODULE: ./build/js/diff/endpoint-pairs.js
var endpoint_pairs = __webpack_require__(4811);
;// CONCATENATED MODULE: ./build/js/project/reported-changes.js




/** The documentation changes, with their files as reports give them. */
function reportedChanges(project, comparison) {
    const pathIn = ({ codebase }, file) => project.reportedPath(file, codebase.snapshot);
    const { base, head } = comparison;
    const origins = (0,collections/* groupBy */.$z)((0,endpoint_pairs/* endpointPairs */.l)(comparison), ([, now]) => now);
    return documentationChanges(comparison).map((change) => ({
        ...change,
        file: pathIn(change.kind === 'removed' ? base : head, change.file),
        from: change.from && { ...change.from, file: pathIn(base, change.from.file) },
        before: withDetails(change.before, change.from?.symbol ?? change.symbol, base),
        after: withDetails(change.after, change.symbol, head, origins),
    }));
}
/** Added after the comparison, since a parameter's new name is no change to an endpoint. */
function withDetails(record, symbol, { catalogue }, origins) {
    if (!record?.endpoints)
        return record;
    const endpoints = record.endpoints.map((summary) => {
        const served = endpointsByLabel(catalogue).get((0,frameworks_endpoints/* routeLabel */.qA)(summary)) ?? [];
        const endpoint = served.find(({ handler }) => handler === symbol) ?? served[0];
        const was = ((endpoint && origins?.get(endpoint)) ?? [])
            .map(([old]) => ({ symbol: old.handler, route: (0,frameworks_endpoints/* routeLabel */.qA)(old) }))
            .filter((old) => old.symbol !== symbol || old.route !== (0,frameworks_endpoints/* routeLabel */.qA)(summary));
        return { ...summary, ...(endpoint && detailsOf(endpoint)), ...(was.length > 0 && { was }) };
    });
    return { ...record, endpoints };
}
const endpointsByLabel = (0,collections/* memoize */.Bj)(({ endpoints }) => (0,collections/* groupBy */.$z)(endpoints, frameworks_endpoints/* routeLabel */.qA));
function detailsOf({ guards, kind, isImplemented }) {
    const asked = guards.flatMap(({ ability, subjects }) => ability !== null && subjects.length > 0 ? [{ ability, subjects }] : []);
    return {
        ...(asked.length > 0 && { askedAbout: asked }),
        ...(kind && { kind }),
        ...(isImplemented === false && { isImplemented }),
    };
}


/***/ }),

/***/ 2346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ describeCoverage),
/* harmony export */   Uo: () => (/* binding */ coverageLines),
/* harmony export */   sk: () => (/* binding */ coverageWarnings)
/* harmony export */ });
/* unused harmony export gapWarning */
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6934);

const BLIND_WARNING = 'This looks like a web application, but no entry point was seen, so no route is checked. ' +
    'Make sure that `input` in `signal.json` covers its controllers.';
/** One line, which holds no text from the project but the names of its frameworks. */
function describeCoverage({ files, entryPoints, unknown, frameworks, gaps, }) {
    const [first] = frameworks;
    const kinds = frameworks.map(({ name, entryPoints }) => `${entryPoints} ${name}`).join(', ');
    const seen = first
        ? `${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(entryPoints, 'entry point')} (${frameworks.length > 1 ? kinds : first.name})`
        : 'no entry points';
    const unclear = first ? `, ${unknown || 'none'} with unknown access` : '';
    const unread = gaps.length > 0 ? ` Not read: ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(gaps.length, 'place')}.` : '';
    return `Seen: ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'PHP file')} and ${seen}${unclear}.${unread}`;
}
/** The line for a terminal or a log, where the warnings have named the gaps. */
function coverageLines(coverage) {
    if (!coverage)
        return [];
    return [`${describeCoverage(coverage)}${coverage.gaps.length > 0 ? ' See the warnings.' : ''}`];
}
/** For a reader of `warnings` alone. Where there is a gap, that is the likelier cause of blindness. */
function coverageWarnings({ gaps, isBlind }) {
    if (isBlind && gaps.length === 0)
        return [BLIND_WARNING];
    return gaps.map(gapWarning);
}
function gapWarning({ file, line, message, remedy }) {
    return `${file}${line === undefined ? '' : `:${line}`}: ${message} ${remedy}`;
}


/***/ })

};
