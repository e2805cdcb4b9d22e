export const id = 432;
export const ids = [432];
export const modules = {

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


/***/ }),

/***/ 4727:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K6: () => (/* binding */ fuse),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   nq: () => (/* binding */ isEmbedded)
/* harmony export */ });
/* harmony import */ var _docs_search_search_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4485);
/* harmony import */ var _docs_search_searchable_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1171);
/* harmony import */ var _docs_search_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3364);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(630);
// What is embedded for a symbol, and how the two rankings become one.




const EMBEDDED_KINDS = new Set(['class', 'interface', 'trait', 'enum', 'method', 'function']);
/** Within the context of the smallest common models. */
const LONGEST_TEXT = 600;
/** The usual 60 would let two mediocre ranks beat a first one, as most symbols match some word. */
const RANK_OFFSET = 10;
function isEmbedded({ kind, symbol }) {
    return EMBEDDED_KINDS.has(kind) && !symbol.endsWith('::__construct');
}
/** "loan desk renew loan. Extends the due date". It has no namespace, so a move keeps its vector. */
function textOf(entry) {
    const { owner, name } = (0,_docs_search_searchable_js__WEBPACK_IMPORTED_MODULE_2__/* .nameParts */ .I)(entry);
    const sentences = [(0,_docs_search_words_js__WEBPACK_IMPORTED_MODULE_1__/* .partsOf */ .CI)(`${owner} ${name}`).join(' ') || name, entry.summary, entry.routes];
    const text = sentences.filter(Boolean).join('. ').replaceAll('.. ', '. ');
    return (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)(text, LONGEST_TEXT);
}
/** Reciprocal rank fusion. A symbol that the query names stays first. */
function fuse(byWords, byMeaning) {
    const pointsAt = (rank) => 1 / (RANK_OFFSET + rank);
    const fused = new Map(byWords.map((hit, rank) => [hit.entry, { ...hit, score: pointsAt(rank) }]));
    for (const [rank, entry] of byMeaning.entries()) {
        const { named = 0, score = 0 } = fused.get(entry) ?? {};
        fused.set(entry, { entry, named, score: score + pointsAt(rank) });
    }
    return (0,_docs_search_search_index_js__WEBPACK_IMPORTED_MODULE_0__/* .bestFirst */ .l)([...fused.values()]);
}


/***/ }),

/***/ 9205:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ stampOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** Changes when the file does, and costs no read. `project` is the folder that paths start from. */
function stampOf(file, snapshot, project) {
    if (snapshot.commit !== null)
        return snapshot.contentId(file);
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(project, file), { throwIfNoEntry: false });
    return `${stats?.size} ${stats?.ctimeMs}`;
}


/***/ }),

/***/ 9432:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Workspace: () => (/* binding */ Workspace)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/docs/search/search-index.js + 1 modules
var search_index = __webpack_require__(4485);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/model/fact-store.js + 2 modules
var fact_store = __webpack_require__(4744);
// EXTERNAL MODULE: ./build/js/source/repository.js + 3 modules
var source_repository = __webpack_require__(2869);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/source/cache.js + 2 modules
var cache = __webpack_require__(373);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 2 modules
var schemas = __webpack_require__(8343);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
;// CONCATENATED MODULE: ./build/js/mcp/meaning/embedding-server.js
// Ollama's `/api/embed` and OpenAI's `/v1/embeddings` take the same request, and differ in the answer.




const LONGEST_REASON = 300;
const Vector = schemas/* array */.YOg(schemas/* number */.aig()).min(1);
const Vectors = schemas/* union */.KCZ([
    schemas/* object */.Ikc({ embeddings: schemas/* array */.YOg(Vector) }).transform(({ embeddings }) => embeddings),
    schemas/* object */.Ikc({ data: schemas/* array */.YOg(schemas/* object */.Ikc({ index: schemas/* int */.Whr(), embedding: Vector })) })
        .transform(({ data }) => (0,collections/* sortedBy */.VW)(data, ({ index }) => index).map((one) => one.embedding)),
]);
const Refusal = schemas/* object */.Ikc({
    error: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ message: schemas/* string */.YjP() }).transform((one) => one.message)]),
});
/** One vector for each text, in their order. Whatever goes wrong is a `GateError`. */
async function embedding_server_embed(server, texts, signal) {
    const { status, body } = await post(server, texts, signal).catch((error) => {
        const cause = error instanceof Error && error.cause !== undefined ? error.cause : error;
        // A refused connection to `localhost` has one cause for each of its addresses.
        const first = cause instanceof AggregateError ? cause.errors[0] : cause;
        throw fault(server, `did not answer: ${(0,errors/* messageOf */.b)(first)}`);
    });
    if (status !== 200) {
        const reason = Refusal.safeParse(body).data?.error;
        throw fault(server, `answered with status ${status}${reason ? `: ${reason}` : ''}`);
    }
    const vectors = Vectors.safeParse(body).data;
    if (vectors?.length === texts.length)
        return vectors;
    throw fault(server, 'did not give one vector for each text. Its address should end in /api/embed or /v1/embeddings');
}
async function post({ url, model, key }, input, signal) {
    const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
        body: JSON.stringify({ model, input }),
        // The project's texts go to the address that the user named, and to no other.
        redirect: 'manual',
        signal,
    });
    const body = await response.json().catch(() => undefined);
    return { status: response.status, body };
}
/** The message reaches the agent, so it leaves out the key and the address's query. */
function fault({ url, key }, problem) {
    const reason = (0,report_escape/* clip */.$Q)(key ? problem.replaceAll(key, '***') : problem, LONGEST_REASON);
    return new errors/* GateError */.u(`The embedding server ${url.origin}${url.pathname} ${reason.replace(/\.$/, '')}.`);
}

// EXTERNAL MODULE: ./build/js/mcp/meaning/ranking.js
var ranking = __webpack_require__(4727);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/js/mcp/meaning/vectors.js

const TABLE = 'vectors';
const LARGEST_BYTE = 127;
/** One byte for each dimension: a quarter of the memory, and exact enough for a ranking. */
function quantize(values) {
    const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
    return Int8Array.from(values, (value) => Math.round((value / largest) * LARGEST_BYTE));
}
function cosine(first, second) {
    return dot(first, second) / (Math.sqrt(dot(first, first) * dot(second, second)) || 1);
}
function dot(first, second) {
    let sum = 0;
    for (let index = 0; index < first.length; index++) {
        sum += (first[index] ?? 0) * (second[index] ?? 0);
    }
    return sum;
}
/** One model's vectors by their text, in memory and, where there is a cache, on disk. */
class VectorStore {
    constructor(cache) {
        this.cache = cache;
        this.known = new Map();
    }
    /** A vector of another length is from a model that has since been replaced under its name. */
    get(text, length) {
        const vector = this.known.get(text) ?? this.load(text);
        return vector?.length === length ? vector : undefined;
    }
    add(entries) {
        for (const [text, vector] of entries) {
            this.known.set(text, vector);
            if (!this.cache?.hasRoom)
                continue;
            this.cache.set(TABLE, keyOf(text), Buffer.from(vector).toString('base64'));
        }
        this.cache?.save();
    }
    load(text) {
        const stored = this.cache?.get(TABLE, keyOf(text));
        if (stored === undefined)
            return undefined;
        const vector = new Int8Array(Buffer.from(stored, 'base64'));
        this.known.set(text, vector);
        return vector;
    }
}
function keyOf(text) {
    return (0,external_node_crypto_.createHash)('sha1').update(text).digest('hex');
}

;// CONCATENATED MODULE: ./build/js/mcp/meaning/search.js






/** The most that some servers take by default. */
const BATCH_SIZE = 32;
/** Every symbol is somewhat near, so the list needs an end. */
const NEAREST = 50;
/** Search by meaning. Embedding a project can take minutes, and goes on between searches. */
class MeaningSearch {
    constructor(options) {
        this.options = options;
        this.indexing = Promise.resolve();
        this.background = new AbortController();
        this.searches = 0;
        this.isFinishing = false;
    }
    /** The nearest first. A `GateError` says why there is no answer. No vector is kept in `folder`. */
    async nearest(query, entries, folder) {
        const store = (this.store ??= new VectorStore(cache/* Cache */.l.open(folder, `vectors of ${this.options.model}`)));
        const candidates = entries.filter(ranking/* isEmbedded */.nq).map((entry) => ({ entry, text: (0,ranking/* textOf */.b6)(entry) }));
        const texts = (0,collections/* unique */.Am)(candidates.map(({ text }) => text));
        const wanted = await this.withDeadline(async (deadline) => {
            const [values = []] = await embedding_server_embed(this.options, [query], deadline);
            await this.waitForVectors(texts, values.length, store, deadline);
            return quantize(values);
        });
        const rated = candidates.flatMap(({ entry, text }) => {
            const vector = store.get(text, wanted.length);
            return vector ? [{ entry, similarity: cosine(wanted, vector) }] : [];
        });
        return (0,collections/* sortedBy */.VW)(rated, ({ similarity }) => -similarity)
            .filter(({ similarity }) => similarity > 0)
            .slice(0, NEAREST)
            .map(({ entry }) => entry);
    }
    /** The client has left: embedding goes on only while one of its searches still waits. */
    finish() {
        this.isFinishing = true;
        if (this.searches > 0)
            return;
        this.background.abort();
        this.background = new AbortController();
    }
    async withDeadline(work) {
        const { waitSeconds } = this.options;
        const deadline = new AbortController();
        const expire = () => deadline.abort(new Error(`the wait of ${waitSeconds} s is over`));
        const timer = setTimeout(expire, waitSeconds * 1000);
        this.searches++;
        try {
            return await work(deadline.signal);
        }
        finally {
            clearTimeout(timer);
            this.searches--;
            if (this.isFinishing)
                this.finish();
        }
    }
    async waitForVectors(texts, length, store, deadline) {
        const missing = () => texts.filter((text) => !store.get(text, length));
        if (missing().length === 0)
            return;
        const { signal } = this.background;
        // One run at a time, so that no text is sent twice.
        const run = this.indexing.then(() => this.embedAll(missing(), length, store, signal));
        this.indexing = run.catch(() => undefined);
        if (!deadline.aborted)
            await Promise.race([run, (0,external_node_events_.once)(deadline, 'abort')]);
        const done = texts.length - missing().length;
        if (done === texts.length)
            return;
        throw fault(this.options, `has embedded ${done} of ${texts.length} symbols so far, and goes on`);
    }
    async embedAll(texts, length, store, signal) {
        for (let start = 0; start < texts.length; start += BATCH_SIZE) {
            const batch = texts.slice(start, start + BATCH_SIZE);
            const vectors = await embedding_server_embed(this.options, batch, signal);
            if (vectors.some((vector) => vector.length !== length)) {
                throw fault(this.options, 'gave vectors of different lengths');
            }
            store.add(batch.map((text, index) => [text, quantize(vectors[index] ?? [])]));
        }
    }
}

// EXTERNAL MODULE: ./build/js/config/composer.js
var composer = __webpack_require__(3267);
// EXTERNAL MODULE: ./build/js/docs/search/words.js
var search_words = __webpack_require__(3364);
// EXTERNAL MODULE: ./build/js/php/decode.js
var decode = __webpack_require__(511);
// EXTERNAL MODULE: ./build/js/php/limits.js
var limits = __webpack_require__(3541);
// EXTERNAL MODULE: ./build/js/project/php-files.js
var php_files = __webpack_require__(2302);
// EXTERNAL MODULE: ./build/js/mcp/stamps.js
var stamps = __webpack_require__(9205);
;// CONCATENATED MODULE: ./build/js/mcp/package-texts.js
// Installed packages can hold tens of thousands of files. Their text picks the few to be parsed.









const DECLARED = /\b(?:class|interface|trait|enum|function|const|case) +&?([\p{L}\p{N}_]+)/gu;
const TESTS = /\/tests\//i;
const POINTS = { fileName: 8, name: 4, inFileName: 3, inName: 2, inText: 1, allWords: 10 };
class PackageTexts {
    constructor() {
        this.known = new Map();
    }
    /** The files that are likely to hold what a query asks for, the likeliest first. */
    likelyFiles(query, packages, snapshot, project) {
        const words = tellingWords(query);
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
            .map((file) => ({ file, stamp: (0,stamps/* stampOf */.Z)(file, snapshot, project) }))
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
function tellingWords(query) {
    const words = (0,search_words/* wordsOf */.Z9)(query.toLowerCase());
    return words.every(search_words/* isStopWord */.l6) ? words : words.filter((word) => !(0,search_words/* isStopWord */.l6)(word));
}
function codeFiles(snapshot, folder) {
    const roots = autoloadPaths(snapshot, folder).map((path) => external_node_path_.posix.join(folder, path));
    return (0,collections/* unique */.Am)((roots.length > 0 ? roots : [folder]).flatMap((root) => snapshot.list(root))).filter((file) => (0,php_files/* isPhpFile */.b)(file) && snapshot.isFile(file) && !TESTS.test(file.slice(folder.length)));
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
    const points = words.map((word) => pointsForWord(word, file) || pointsForWord((0,search_words/* rootOf */.I5)(word), file));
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
/** What the server keeps between calls. All of it is keyed by content, so edits are seen. */
class Workspace {
    constructor(options, meaning) {
        this.options = options;
        this.packageTexts = new PackageTexts();
        this.store = this.newStore();
        this.filesRead = 0;
        this.meaning = meaning && new MeaningSearch(meaning);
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
            throw new errors/* GateError */.u(`The project is not in a git repository, so \`${ref}\` names nothing.`);
        }
        return repository.resolveCommit(ref);
    }
    /** The routes of a large application take seconds to read, so the last reading is kept. */
    catalogueFor(key, read) {
        if (!this.lastCatalogue || !(0,external_node_util_.isDeepStrictEqual)(this.lastCatalogue.key, key)) {
            this.lastCatalogue = { key, result: read() };
        }
        return this.lastCatalogue.result;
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
