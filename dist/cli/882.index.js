export const id = 882;
export const ids = [882];
export const modules = {

/***/ 9181:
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
;// CONCATENATED MODULE: ./build/js/diff/likeness.js


/** Texts that formatting, comments or import aliases can change, or that all code has. */
const IGNORED_TEXTS = new Set(['text', 'source', 'kind', 'fallback']);
/** Beyond this many candidate pairs, only those with the same hint are compared. */
const MAX_COMPARISONS = 250_000;
/** Names count without their namespace, and the code's own name not at all: a move changes those. */
function fingerprint(facts, ownName) {
    const counts = new Map();
    const ownToken = (0,names/* foldCase */.SP)((0,names/* shortName */.EU)(ownName));
    const pending = [facts];
    while (pending.length > 0) {
        const node = pending.pop();
        if (typeof node === 'string') {
            const token = (0,names/* foldCase */.SP)((0,names/* shortName */.EU)(node));
            if (token !== ownToken)
                counts.set(token, (counts.get(token) ?? 0) + 1);
        }
        else if (typeof node === 'object' && node !== null) {
            for (const [key, child] of Object.entries(node)) {
                if (typeof child !== 'string' || !IGNORED_TEXTS.has(key))
                    pending.push(child);
            }
        }
    }
    return counts;
}
function sizeOf(counts) {
    return [...counts.values()].reduce((sum, count) => sum + count, 0);
}
/** From 0 for nothing in common to 1 for the same. */
function likeness(first, second) {
    let shared = 0;
    for (const [token, count] of first)
        shared += Math.min(count, second.get(token) ?? 0);
    const total = sizeOf(first) + sizeOf(second);
    return total === 0 ? 1 : (2 * shared) / total;
}
/** Pairs what is gone with what is new, best first. A score of 0 rules a pair out. */
function pairUp(gone, added, score, hint) {
    const isSmall = gone.length * added.length <= MAX_COMPARISONS;
    const byHint = (0,collections/* groupBy */.$z)(added, hint);
    const candidates = gone.flatMap((before) => (isSmall ? added : (byHint.get(hint(before)) ?? []))
        .map((after) => ({ before, after, score: score(before, after) }))
        .filter((candidate) => candidate.score > 0));
    const pairs = new Map();
    const taken = new Set();
    for (const { before, after } of (0,collections/* sortedBy */.VW)(candidates, (candidate) => -candidate.score)) {
        if (pairs.has(before) || taken.has(after))
            continue;
        pairs.set(before, after);
        taken.add(after);
    }
    return pairs;
}

;// CONCATENATED MODULE: ./build/js/diff/moved-code.js
// Finds the declarations that a change moved or renamed, by how alike their code is.






/** The likeness that a pair needs if it keeps its name, and if it does not. */
const SAME_NAME_LIKENESS = 0.4;
const NEW_NAME_LIKENESS = 0.7;
/** Code this short looks like much other code. */
const DISTINCTIVE_SIZE = 6;
const fingerprintOf = (0,collections/* memoize */.Bj)((piece) => fingerprint(piece.code(), piece.name));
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
    return pairUp(before.filter(({ symbol }) => !inHead.has((0,names/* foldCase */.SP)(carried(symbol)))), after.filter(({ symbol }) => !inBase.has((0,names/* foldCase */.SP)(symbol))), (gone, added) => score(gone, added, holderOf(carried(gone.symbol)) === holderOf(added.symbol)), ({ name }) => name);
}
function score(gone, added, hasSameHolder) {
    const keepsName = gone.name === added.name;
    const keepsRoute = gone
        .endpoints()
        .some((old) => added.endpoints().some((now) => (0,endpoints/* isSameRoute */.eo)(old, now)));
    // Handlers are often alike. One with a new name and a new route is new, and must be judged so.
    if (added.endpoints().length > 0 && !keepsRoute && !(keepsName && hasSameHolder))
        return 0;
    const alike = likeness(fingerprintOf(gone), fingerprintOf(added));
    const isDistinctive = sizeOf(fingerprintOf(gone)) >= DISTINCTIVE_SIZE;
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

/***/ 8566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ unclearGuardsOf),
/* harmony export */   b: () => (/* binding */ signInsOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);
// What an endpoint asks for that neither its access level nor its abilities tell.

/** Checks of the sign-in that not every signed-in user passes. */
const NARROW_SIGN_IN = /^(auth:.*|verified|password\.confirm|IS_AUTHENTICATED_FULLY)$/;
/** These say that the handler was not found, and stand for no guard. */
const MISSING_HANDLER = ['handler', 'controller'];
function signInsOf({ guards }) {
    const abilities = guards.flatMap(({ access, ability }) => access === 'authenticated' && ability ? ability : []);
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(abilities.filter((ability) => NARROW_SIGN_IN.test(ability))).sort();
}
/** The guards that are not understood, where a known one decides the level. */
function unclearGuardsOf({ access, guards }) {
    if (access === 'unknown')
        return [];
    const unclear = guards.filter((guard) => guard.access === 'unknown' && !MISSING_HANDLER.includes(guard.source));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(unclear.map(({ ability, source }) => ability ?? source)).sort();
}


/***/ }),

/***/ 7782:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ reportedChanges)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/diff/fields.js
var diff_fields = __webpack_require__(9647);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/frameworks/guards/restrictions.js
var guards_restrictions = __webpack_require__(8566);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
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
    const recordOf = (symbol, { file, line }) => (0,collections/* getOrCreate */.Ic)(entries, (0,names/* foldCase */.SP)(symbol), () => {
        const subject = subjectOf(symbol);
        return { subject, symbol, file, line, record: {} };
    }).record;
    // A class that only holds handlers gets an empty record, so that moving it is one change.
    const handlerRecord = (handler, place) => {
        const [holder] = (0,symbols/* splitSymbol */.bK)(handler);
        const phpClass = !entries.has((0,names/* foldCase */.SP)(holder)) && codebase.findClass(holder);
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
        const restrictions = [...(0,guards_restrictions/* signInsOf */.b)(endpoint), ...(0,guards_restrictions/* unclearGuardsOf */.U)(endpoint)];
        const summary = {
            methods,
            path,
            access,
            abilities: (0,endpoints/* abilitiesOf */.sT)(endpoint),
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
    if ((0,endpoints/* isInlineHandler */.CI)(symbol))
        return 'endpoint';
    return symbol.includes('::') ? 'method' : 'class';
}

;// CONCATENATED MODULE: ./build/js/diff/changes.js




/** What differs between the documentation of two revisions, symbol by symbol. */
function documentationChanges({ base, head, moves }) {
    const shared = sharedClasses(base.catalogue, head.catalogue);
    const unmatched = symbolRecords(head, shared);
    const take = (symbol) => {
        const entry = unmatched.get((0,names/* foldCase */.SP)(symbol));
        unmatched.delete((0,names/* foldCase */.SP)(symbol));
        return entry;
    };
    const changes = [];
    const displaced = [];
    for (const before of symbolRecords(base, shared).values()) {
        const after = take(before.symbol);
        if (after)
            changes.push(...edit(before, after, moves));
        else
            displaced.push(before);
    }
    for (const before of displaced) {
        const successor = moves
            .successorsOf(before.symbol)
            .find((symbol) => unmatched.has((0,names/* foldCase */.SP)(symbol)));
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
    const fields = (0,diff_fields/* changedFields */.E)(before.record, after.record, (name) => moves.withMovedClass(name));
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

;// CONCATENATED MODULE: ./build/js/project/reported-changes.js

/** The documentation changes, with their files as reports give them. */
function reportedChanges(project, comparison) {
    const pathIn = ({ codebase }, file) => project.reportedPath(file, codebase.snapshot);
    const { base, head } = comparison;
    return documentationChanges(comparison).map((change) => ({
        ...change,
        file: pathIn(change.kind === 'removed' ? base : head, change.file),
        from: change.from && { ...change.from, file: pathIn(base, change.from.file) },
    }));
}


/***/ })

};
