export const id = 385;
export const ids = [385];
export const modules = {

/***/ 3453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ fileEntries),
/* harmony export */   i: () => (/* binding */ projectEntries)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7245);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4122);




/** The methods by which the frameworks run a command, a job or a listener. */
const ENTRY_METHODS = ['handle', 'execute', '__invoke'];
const SCALARS = ['int', 'float', 'bool'];
/** The endpoints, and everything but the private members that the inputs declare. */
function projectEntries({ codebase, catalogue }) {
    const components = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(catalogue.components, ({ file }) => file);
    const endpoints = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(catalogue.endpoints, ({ handler }) => handler);
    const capabilities = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(catalogue.capabilities, ({ handler }) => handler);
    const withRoutes = (found) => {
        const routes = [
            ...(endpoints.get(found.symbol) ?? []).map(({ path, name }) => `${path} ${name ?? ''}`),
            ...(capabilities.get(found.symbol) ?? []).map((one) => `${one.name} ${one.description}`),
        ];
        return routes.length > 0 ? { ...found, isEntryPoint: true, routes: routes.join(' ') } : found;
    };
    return [
        ...codebase.files
            .flatMap((file) => fileEntries(codebase, file, components.get(file)))
            .map(withRoutes),
        ...catalogue.endpoints.map(endpointEntry),
    ];
}
/** The file may be an installed one. `components` add what Signal's attributes say. */
function fileEntries(codebase, file, components = []) {
    const componentOf = ({ name }) => components.find((found) => found.name === name);
    return [
        ...codebase.classesIn(file).flatMap((found) => classEntries(found, componentOf(found))),
        ...codebase.functionsIn(file).map((found) => entry('function', found.name, found, file)),
        ...codebase.constantsIn(file).map((found) => entry('constant', found.name, found, file)),
    ];
}
function classEntries(phpClass, component) {
    const { kind, name, file, constants, properties, methods } = phpClass;
    const isShown = ({ visibility }) => visibility !== 'private';
    const member = (memberKind, facts, ...notes) => {
        const prefix = memberKind === 'property' ? '$' : '';
        return entry(memberKind, (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .memberSymbol */ .zW)(name, prefix + facts.name), facts, file, notes);
    };
    const method = (facts) => {
        const route = component?.methods.find((noted) => noted.name === facts.name)?.notes.route;
        // `ban(User $user, int $days)` is about users, and hardly about days.
        const objects = facts.parameters
            .filter(({ type }) => type?.kind !== 'builtin' || !SCALARS.includes(type.name))
            .map((parameter) => parameter.name);
        return {
            ...member('method', facts, route?.description, ...objects),
            ...(kind === 'class' && ENTRY_METHODS.includes(facts.name) && { isEntryPoint: true }),
        };
    };
    return [
        entry(kind, name, phpClass, file, [
            component?.notes.description || statedPurpose(phpClass),
            ...(component?.notes.tags ?? []),
            // A private method has no entry, so its name leads to its class.
            ...methods.filter((facts) => !isShown(facts)).map((facts) => facts.name),
        ]),
        ...constants
            .filter(isShown)
            .map((facts) => member(facts.enumCase ? 'case' : 'constant', facts)),
        ...properties.filter(isShown).map((facts) => member('property', facts)),
        ...methods.filter(isShown).map(method),
    ];
}
/** A console command says what it does in an attribute's or a property's `description`. */
function statedPurpose({ attributes, properties }) {
    const isDescription = ({ name }) => name === 'description';
    const stated = attributes.flatMap((attribute) => attribute.arguments).find(isDescription) ??
        properties.find(isDescription)?.initializer;
    return stated?.value.kind === 'string' ? stated.value.value : undefined;
}
/** The first of the notes is a description, and the summary where the docblock gives none. */
function entry(kind, symbol, { doc, line }, file, notes = []) {
    const { summary, description } = (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_1__/* .parseDocblock */ .p5)(doc);
    const keywords = [description, ...notes].join(' ');
    return { kind, symbol, summary: summary || (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_1__/* .onOneLine */ .GJ)(notes[0] ?? ''), keywords, file, line };
}
function endpointEntry(endpoint) {
    const { handler, access, name, file, line } = endpoint;
    return {
        kind: 'endpoint',
        symbol: (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .routeLabel */ .qA)(endpoint),
        summary: `${access} · ${(0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .shortSymbol */ .z$)(handler)}`,
        routes: 'route endpoint',
        keywords: [name, ...(0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .abilitiesOf */ .sT)(endpoint)].join(' '),
        handler,
        file,
        line,
    };
}


/***/ }),

/***/ 7090:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ER: () => (/* binding */ namedRank),
/* harmony export */   pk: () => (/* binding */ relevanceOf),
/* harmony export */   qB: () => (/* binding */ NAMED)
/* harmony export */ });
/* harmony import */ var porter2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7192);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _searchable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1171);
/* harmony import */ var _vocabulary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9965);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3364);
// What makes one symbol a likelier answer than another that has the same words.





const KIND_WEIGHTS = {
    class: 1.05,
    enum: 1,
    function: 1,
    method: 1,
    trait: 0.95,
    interface: 0.9,
    namespace: 0.8,
    // Its handler has the same words, and says more.
    endpoint: 0.75,
    case: 0.6,
    constant: 0.55,
    property: 0.4,
};
const ROLE_WEIGHTS = { entryPoint: 1.25, worker: 1.12, supporter: 0.7, accessor: 0.85, magic: 0.5 };
/** What each word costs that a name has and the query lacks. */
const SURPLUS_COST = { name: 0.18, owner: 0.1 };
/** For a name whose words stand in the query in their order: `HtmlToText` is not `TextToHtml`. */
const WORD_ORDER_WEIGHT = 1.05;
const PLUMBING_STEMS = new Set(_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .PLUMBING */ .vl.map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W));
const WORKER_STEMS = new Set(_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .WORKERS */ .aU.map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W));
const SUPPORTER_STEMS = new Set(_vocabulary_js__WEBPACK_IMPORTED_MODULE_1__/* .SUPPORTERS */ .gr.map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W));
const ACCESSOR = /^(?:get|set|is|has|should)[A-Z]/;
const MAGIC = /^__(?!invoke$)/;
const profileOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((entry) => {
    const { name, owner, namespace } = (0,_searchable_js__WEBPACK_IMPORTED_MODULE_4__/* .nameParts */ .I)(entry);
    const lastStem = (text) => (0,porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W)((0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(text).at(-1) ?? '');
    const telling = (text) => (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(text)
        .filter((part) => !(0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .isStopWord */ .l6)(part))
        .map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W)
        .filter((root) => !PLUMBING_STEMS.has(root));
    const suffix = lastStem(owner || name);
    const isWorker = WORKER_STEMS.has(suffix);
    // The first part of a namespace is the vendor's name.
    const folders = namespace.split('\\').slice(1).map(lastStem);
    return {
        name,
        nameStems: telling(name),
        ownerStems: telling(owner),
        phrases: [name, owner].filter((text) => (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(text).length > 1).map(_words_js__WEBPACK_IMPORTED_MODULE_2__/* .essenceOf */ .Wy),
        isWorker,
        supporterWord: [suffix, ...(isWorker ? [] : folders)].find((root) => SUPPORTER_STEMS.has(root)),
        // A property that is called `$loan` must not push `LoanDesk` down, so only its class can name it.
        spellings: [entry.symbol, owner + name, ...(entry.kind === 'property' ? [] : [name])].map(_words_js__WEBPACK_IMPORTED_MODULE_2__/* .essenceOf */ .Wy),
    };
});
/** The factor for an entry in which a query has matched these terms. */
function relevanceOf(entry, matched, essence) {
    const { nameStems, ownerStems, phrases } = profileOf(entry);
    const surplus = (stems) => stems.filter((root) => !matched.some((term) => term.includes(root))).length;
    const cost = SURPLUS_COST.name * surplus(nameStems) + SURPLUS_COST.owner * surplus(ownerStems);
    const order = phrases.some((phrase) => essence.includes(phrase)) ? WORD_ORDER_WEIGHT : 1;
    return (KIND_WEIGHTS[entry.kind] * roleWeight(entry, matched) * order) / (1 + cost);
}
function roleWeight(entry, matched) {
    const { name, isWorker, supporterWord } = profileOf(entry);
    if (entry.isEntryPoint)
        return ROLE_WEIGHTS.entryPoint;
    if (MAGIC.test(name))
        return ROLE_WEIGHTS.magic;
    if (supporterWord && !matched.includes(supporterWord))
        return ROLE_WEIGHTS.supporter;
    if (ACCESSOR.test(name))
        return ROLE_WEIGHTS.accessor;
    return isWorker ? ROLE_WEIGHTS.worker : 1;
}
/** How well a query names a symbol. Any of these outranks a match of words. */
const NAMED = { whole: 3, member: 2, partly: 1, not: 0 };
function namedRank(query) {
    const essence = (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .essenceOf */ .Wy)(query);
    const path = /(?:^|\s)(\/\S+)$/.exec(query)?.[1]?.toLowerCase();
    // `LoanDe` is a name being typed. `loan` and `loan de` may be words.
    const isName = !/\s/.test(query) && (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .partsOf */ .CI)(query).length > 1;
    return (entry) => {
        const { spellings } = profileOf(entry);
        const isMember = entry.symbol.includes('::') || entry.kind === 'namespace';
        if (spellings.includes(essence))
            return isMember ? NAMED.member : NAMED.whole;
        const isBegun = path
            ? entry.kind === 'endpoint' && entry.symbol.toLowerCase().includes(path)
            : isName && spellings.some((spelling) => spelling.startsWith(essence));
        return isBegun ? NAMED.partly : NAMED.not;
    };
}


/***/ }),

/***/ 4485:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ SearchIndex),
  l: () => (/* binding */ bestFirst)
});

// EXTERNAL MODULE: ./node_modules/minisearch/dist/es/index.js
var es = __webpack_require__(2150);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./node_modules/porter2/dist/index.js
var dist = __webpack_require__(7192);
// EXTERNAL MODULE: ./build/js/docs/search/vocabulary.js
var vocabulary = __webpack_require__(9965);
// EXTERNAL MODULE: ./build/js/docs/search/words.js
var search_words = __webpack_require__(3364);
;// CONCATENATED MODULE: ./build/js/docs/search/query.js
// Reads a name or a plain question as the concepts that it asks for.




const WEIGHT = { derived: 0.9, synonym: 0.8, verbOfPhrase: 0.4 };
/** What the stemmer leaves on: `scanner`, `creation`, `verification`. */
const NOUN_ENDINGS = ['er', 'r', 'or', 'ion', 'ation', 'cation'];
const SHORTEST_VERB = 3;
const ARTICLES = new Set(['a', 'an', 'the', 'my', 'our', 'their', 'its', 'this']);
const FILLER_STEMS = new Set(vocabulary/* FILLERS */.YV.map(dist/* stem */.W));
/** By the stems of a word or phrase: the terms of everything that shares a row with it. */
const synonyms = (0,collections/* once */.Oo)(() => {
    const table = new Map();
    for (const row of vocabulary/* SYNONYMS */.lz) {
        const terms = row.flatMap((phrase) => formsOf((0,dist/* stem */.W)(phrase.replaceAll(' ', ''))));
        for (const phrase of row)
            (0,collections/* getOrCreate */.Ic)(table, keyOf(phrase.split(' ')), () => []).push(...terms);
    }
    return table;
});
function conceptsOf(query) {
    const words = (0,search_words/* partsOf */.CI)(query);
    // A stop word counts inside a name such as `whereIn`, and where there is nothing else.
    const inNames = (0,search_words/* wordsOf */.Z9)(query)
        .map(search_words/* partsOf */.CI)
        .filter((parts) => parts.length > 1)
        .flat();
    const isWanted = (word) => !(0,search_words/* isStopWord */.l6)(word) || inNames.includes(word) || words.every(search_words/* isStopWord */.l6);
    const concepts = [];
    const particles = new Set();
    for (const [position, word] of words.entries()) {
        if (particles.has(position))
            continue;
        const particle = particleOf(words, position);
        if (particle >= 0) {
            particles.add(particle);
            concepts.push(phraseConcept(word, words[particle] ?? ''));
        }
        else if (isWanted(word)) {
            concepts.push(wordConcept(word, words[position - 1], words[position + 1]));
        }
    }
    return concepts;
}
/** Where the second word of a phrase stands: "log in", but also "log a user in". */
function particleOf(words, position) {
    const verb = words[position] ?? '';
    return words.findIndex((word, at) => {
        if (at <= position || !synonyms().has(keyOf([verb, word])))
            return false;
        const next = words[at + 1];
        // In "log errors in a file", `in` belongs to what follows.
        const standsAlone = next === undefined || ((0,search_words/* isStopWord */.l6)(next) && !ARTICLES.has(next));
        return at === position + 1 || standsAlone;
    });
}
function phraseConcept(verb, particle) {
    const terms = weighted([
        [(0,search_words/* isStopWord */.l6)(verb) ? [] : [(0,dist/* stem */.W)(verb)], WEIGHT.verbOfPhrase],
        [synonyms().get(keyOf([verb, particle])) ?? [], WEIGHT.derived],
        [[(0,dist/* stem */.W)((0,dist/* stem */.W)(verb) + particle), (0,dist/* stem */.W)(verb + particle)], 1],
    ]);
    return { word: verb + particle, isFiller: false, terms };
}
function wordConcept(word, before, after) {
    const root = (0,dist/* stem */.W)(word);
    // "web hook" finds `Webhook`.
    const compounds = [before && before + word, after && word + after].flatMap((compound) => compound ? (0,dist/* stem */.W)(compound) : []);
    const terms = weighted([
        [synonyms().get(root) ?? [], WEIGHT.synonym],
        [[...formsOf(root), ...verbsOf(word)], WEIGHT.derived],
        [[word, root, ...compounds], 1],
    ]);
    return { word, isFiller: FILLER_STEMS.has(root), terms };
}
/** A term that is listed twice gets the later weight. */
function weighted(groups) {
    return new Map(groups.flatMap(([terms, weight]) => terms.map((term) => [term, weight])));
}
function keyOf(words) {
    return words.map(dist/* stem */.W).join(' ');
}
/** A stem and the nouns made from it. Most are not words, and then find nothing. */
function formsOf(root) {
    if (root.length < SHORTEST_VERB)
        return [root];
    const endings = [...NOUN_ENDINGS, `${root.at(-1)}er`];
    return [root, ...endings.map((ending) => (0,dist/* stem */.W)(root + ending))];
}
/** The other way: `scan` for `scanner`. */
function verbsOf(noun) {
    const verb = /^(.{4,}?)(?:ers?|ors?|ions?)$/.exec(noun)?.[1];
    return verb ? [(0,dist/* stem */.W)(verb), (0,dist/* stem */.W)(`${verb}e`), (0,dist/* stem */.W)(verb.replace(/(.)\1$/, '$1'))] : [];
}

// EXTERNAL MODULE: ./build/js/docs/search/relevance.js
var relevance = __webpack_require__(7090);
// EXTERNAL MODULE: ./build/js/docs/search/searchable.js
var searchable = __webpack_require__(1171);
;// CONCATENATED MODULE: ./build/js/docs/search/search-index.js
// The search by words. It is also bundled for the browser, and so imports nothing of Node.






/** How well a word in each field answers the query's word. */
const FIELD_WEIGHTS = {
    name: 1,
    owner: 0.9,
    routes: 0.7,
    summary: 0.6,
    namespace: 0.45,
    keywords: 0.4,
};
const MATCH_WEIGHTS = { prefix: 0.5, misspelt: 0.7, filler: 0.2 };
const SHORTEST_MISSPELT_WORD = 5;
const MISSPELT_SHARE = 0.25;
/** Above 1, so that all of the query's words count for more than a good name with half of them. */
const COVERAGE_POWER = 1.5;
/** For each better hit in the same class, so that one class does not fill the list. */
const REPEAT_WEIGHT = 0.85;
const MOST_REPEATS = 3;
const INDEXING = {
    fields: Object.keys(FIELD_WEIGHTS),
    tokenize: (text, field) => field === 'name' || field === 'owner' ? (0,search_words/* nameTerms */.pi)(text) : (0,search_words/* proseTerms */.th)(text),
    searchOptions: { tokenize: (term) => [term] },
};
class SearchIndex {
    /** `prebuilt` is what `serialize()` gave for the same entries. */
    constructor(entries, prebuilt) {
        this.entries = entries;
        this.index = prebuilt ? es/* default */.A.loadJS(prebuilt, INDEXING) : new es/* default */.A(INDEXING);
        if (!prebuilt)
            this.index.addAll(entries.map((one, id) => ({ ...one, ...(0,searchable/* nameParts */.I)(one), id })));
    }
    /** Best first. An entry that has only some of the words is ranked lower, not dropped. */
    find(query) {
        return this.rank(query).map(({ entry }) => entry);
    }
    rank(query) {
        const totals = new Map();
        let fullWeight = 0;
        for (const concept of conceptsOf(query)) {
            const matches = this.matchesOf(concept);
            const weight = this.rarityOf(matches) * (concept.isFiller ? MATCH_WEIGHTS.filler : 1);
            fullWeight += weight;
            for (const [id, { strength, terms }] of matches) {
                const total = (0,collections/* getOrCreate */.Ic)(totals, id, () => ({ strength: 0, terms: [] }));
                total.strength += weight * strength;
                total.terms.push(...terms);
            }
        }
        const essence = (0,search_words/* essenceOf */.Wy)(query);
        const named = (0,relevance/* namedRank */.ER)(query);
        const hits = [...totals].flatMap(([id, { strength, terms }]) => {
            const entry = this.entries[id];
            if (!entry)
                return [];
            const score = (strength / fullWeight) ** COVERAGE_POWER * (0,relevance/* relevanceOf */.pk)(entry, terms, essence);
            return [{ entry, named: named(entry), score }];
        });
        return bestFirst(spreadOverClasses(bestFirst(hits)));
    }
    serialize() {
        return this.index.toJSON();
    }
    /** By the entry's position. A word is taken as misspelt only where nothing has it. */
    matchesOf({ word, terms }) {
        const matches = new Map();
        const collect = (term, weight, options) => {
            for (const { id, match } of this.index.search(term, options)) {
                const known = (0,collections/* getOrCreate */.Ic)(matches, id, () => ({ strength: 0, terms: [] }));
                const fields = Object.values(match).flat();
                const best = Math.max(...fields.map((field) => FIELD_WEIGHTS[field] ?? 0));
                known.strength = Math.max(known.strength, weight * best);
                known.terms.push(options?.prefix ? term : (Object.keys(match)[0] ?? term));
            }
        };
        for (const [term, weight] of terms)
            collect(term, weight);
        collect(word, MATCH_WEIGHTS.prefix, { prefix: true });
        if (matches.size === 0 && word.length >= SHORTEST_MISSPELT_WORD) {
            collect(word, MATCH_WEIGHTS.misspelt, { fuzzy: MISSPELT_SHARE });
        }
        return matches;
    }
    /** The inverse document frequency, in which a weak match counts as part of a document. */
    rarityOf(matches) {
        const frequency = [...matches.values()].reduce((sum, { strength }) => sum + strength ** 2, 0);
        return Math.sqrt(Math.log(2 + this.entries.length / (1 + frequency)));
    }
}
function bestFirst(hits) {
    return (0,collections/* sortedBy */.VW)(hits, ({ named }) => -named, ({ score }) => -score, ({ entry }) => entry.symbol);
}
function spreadOverClasses(sorted) {
    const seen = new Map();
    return sorted.map((hit) => {
        const [owner = ''] = hit.entry.symbol.split('::');
        const repeats = seen.get(owner) ?? 0;
        seen.set(owner, Math.min(repeats + 1, MOST_REPEATS));
        return { ...hit, score: hit.score * REPEAT_WEIGHT ** repeats };
    });
}


/***/ }),

/***/ 1171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ nameParts)
/* harmony export */ });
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


/***/ }),

/***/ 9965:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YV: () => (/* binding */ FILLERS),
/* harmony export */   aU: () => (/* binding */ WORKERS),
/* harmony export */   gr: () => (/* binding */ SUPPORTERS),
/* harmony export */   lz: () => (/* binding */ SYNONYMS),
/* harmony export */   vl: () => (/* binding */ PLUMBING)
/* harmony export */ });
// The words that PHP applications and their developers use for one thing. A word may stand in
// several rows. Its regular forms need no entry, because the stemmer finds them.
const SYNONYMS = [
    // Reading and writing records
    'create, add, store, new, make, made, insert, generate, register',
    'save, store, persist, write, written, put',
    'update, edit, change, modify, set, alter',
    'delete, destroy, remove, purge, erase, drop, discard',
    'clean, clean up, prune, purge, clear, flush, wipe',
    'list, index, browse, overview',
    'show, shown, view, display, see, render, visible',
    'get, fetch, retrieve, load, read, find',
    'find, found, search, look up, query, locate',
    'copy, duplicate, clone, replicate',
    'move, transfer, migrate, relocate',
    'restore, recover, revert, undo, roll back, undelete',
    'sort, order, reorder, rank',
    'merge, combine, join',
    'attach, link, assign, associate, connect',
    'detach, unlink, unassign, disconnect',
    'trash, recycle bin',
    'revision, version, history',
    // Doing work
    'run, ran, execute, process, perform, invoke',
    'send, sent, dispatch, deliver, fire, emit, trigger, notify',
    'build, built, generate, make, made, create',
    'rebuild, regenerate, refresh, recalculate, reindex',
    'calculate, compute, count, total, sum',
    'convert, transform, format, serialize',
    'parse, extract, detect',
    'validate, verify, check, confirm, ensure',
    'sanitize, strip, clean, filter, escape, purify',
    'sync, synchronize',
    'start, begin, initiate, launch',
    'stop, cancel, abort, terminate, halt',
    'enable, activate, turn on, switch on, toggle',
    'disable, deactivate, turn off, switch off, toggle',
    'switch, toggle, change',
    'install, set up',
    'approve, accept',
    'reject, deny, decline, refuse',
    'reply, answer, respond',
    'schedule, cron, recurring',
    'job, task',
    'compress, zip, archive',
    'decompress, unzip, extract, unpack',
    'export, download, dump',
    'resize, scale, thumbnail, thumb',
    'suspend, suspension',
    'subscribe, subscription, follow, watch',
    // Accounts and access
    'login, log in, log on, sign in, authenticate, auth',
    'logout, log out, log off, sign out',
    'register, registration, sign up',
    'authorize, permission, policy, voter, access, allow, permit, who can, who may',
    'two factor, multi factor, 2fa, mfa, totp',
    'throttle, rate limit, limit',
    'ban, block, suspend',
    'impersonate, switch user',
    'revoke, invalidate',
    'invite, add',
    'forgot, forgotten, reset',
    'user, account, member',
    'admin, administrator',
    'key, token',
    // Things
    'email, mail',
    'notification, notify, alert',
    'image, picture, photo',
    'folder, directory, dir',
    'setting, preference, configuration, config, option',
    'language, locale, lang, translation',
    'statistics, stats, metrics',
    'error, exception, failure',
    'favorite, favourite, star',
    'payment, pay, paid, charge',
    'database, db',
    'repository, repo',
    'application, app',
    'information, info, details',
    'organization, organisation',
    'url, link',
    'tag, label, hashtag',
].map((row) => row.split(', '));
/** In a question these say little: "where is the upload handled". */
const FILLERS = 'handle happen implement define code logic work done use take place'.split(' ');
/** In a name these say how it is called, not what it does. */
const PLUMBING = ('controller api service manager handler repository repo action command job ' +
    'handle invoke execute run process').split(' ');
/** A class whose name ends in one of these does the work. */
const WORKERS = ('controller service manager handler action command job ' + 'voter policy authenticator').split(' ');
/** A class whose name or folder is one of these only carries data, or supports the work. */
const SUPPORTERS = ('exception request response dto event message interface contract test factory fixture seeder ' +
    'migration transformer resource type form').split(' ');


/***/ }),

/***/ 3364:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ partsOf),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   Wy: () => (/* binding */ essenceOf),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   l6: () => (/* binding */ isStopWord),
/* harmony export */   pi: () => (/* binding */ nameTerms),
/* harmony export */   th: () => (/* binding */ proseTerms)
/* harmony export */ });
/* harmony import */ var _orama_stopwords_english__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3741);
/* harmony import */ var porter2__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7192);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
// Splits names and prose into the terms that the index holds.



const WORD = /[\p{L}\p{M}\p{N}]+/gu;
/** Before the capital of `loanDesk`, the last one of `HTTPClient`, and the digits of `utf8`. */
const HUMP = /(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})|(?<=\p{L})(?=\p{N})/u;
/** `s` and `t` are what an apostrophe leaves behind. */
const STOP_WORDS = new Set([
    ..._orama_stopwords_english__WEBPACK_IMPORTED_MODULE_1__/* .stopwords */ .m,
    ...'a s t another someone somebody something anyone every whether via gets'.split(' '),
]);
function isStopWord(word) {
    return STOP_WORDS.has(word);
}
function wordsOf(text) {
    return text.match(WORD) ?? [];
}
/** `renewLoan` has the parts `renew` and `loan`. */
function partsOf(text) {
    return wordsOf(text)
        .flatMap((word) => word.split(HUMP))
        .map((part) => part.toLowerCase());
}
/** What the forms of a word start with: `verif` for `verified`. */
function rootOf(word) {
    return (0,porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W)(word).replace(/(?<=...)i$/, '');
}
/** The letters and digits alone, so that `max_fine` equals `maxFine`. */
function essenceOf(text) {
    return wordsOf(text).join('').toLowerCase();
}
/**
 * A name is found by its parts, by two neighbours written as one (`signup` for `SignUpForm`) and as
 * a whole. The parts are also kept without stemming, for a word that is half typed.
 */
function nameTerms(name) {
    const parts = partsOf(name);
    const pairs = parts.slice(1).map((part, index) => (0,porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W)(`${parts[index]}${part}`));
    const wholes = wordsOf(name).map((word) => word.toLowerCase());
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...parts, ...parts.map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W), ...pairs, ...wholes]);
}
function proseTerms(text) {
    const words = [...partsOf(text), ...wordsOf(text).map((word) => word.toLowerCase())];
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words.filter((word) => !isStopWord(word)).map(porter2__WEBPACK_IMPORTED_MODULE_0__/* .stem */ .W));
}


/***/ })

};
