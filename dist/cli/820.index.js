export const id = 820;
export const ids = [820];
export const modules = {

/***/ 4811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ pairEndpoints),
/* harmony export */   l: () => (/* binding */ endpointPairs)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(379);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7245);
/* harmony import */ var _likeness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5882);
// Which endpoint of the head carries on which of the base. Rules and reports both go by this.





/** What it takes to know a handler by its body alone. Short bodies are often alike. */
const SAME_BODY = { likeness: 0.9, size: 10 };
/** An endpoint that is gone has no pair. Served and documented endpoints are paired apart. */
const endpointPairs = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((comparison) => {
    const [base, head] = [comparison.base.catalogue, comparison.head.catalogue];
    return [
        ...pairEndpoints((0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .enforcedEndpoints */ .LE)(base), (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .enforcedEndpoints */ .LE)(head), comparison),
        ...pairEndpoints(base.declaredEndpoints, head.declaredEndpoints, comparison),
    ];
});
/** From the surest sign to the weakest. */
function pairEndpoints(inBase, inHead, comparison) {
    const { moves } = comparison;
    const pairs = [];
    let [before, after] = [inBase, inHead];
    const add = (found) => {
        pairs.push(...found);
        before = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(before, found.map(([old]) => old));
        after = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .without */ .FF)(after, found.map(([, now]) => now));
    };
    add(unchanged(before, after));
    add(onSamePath(before, after, pairs.map(([, now]) => now), moves));
    add(withSameHandler(before, after, moves));
    add(withSameBody(before, after, comparison));
    return pairs;
}
function unchanged(before, after) {
    const identityOf = ({ handler, methods, path, constraints }) => [handler, methods, path, constraints].join('\n');
    const candidates = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(after, identityOf);
    return before.flatMap((old) => {
        const now = candidates.get(identityOf(old))?.shift();
        return now ? [[old, now]] : [];
    });
}
/** A route whose handler has just moved to another verb is not taken over by its neighbour. */
function onSamePath(before, after, kept, moves) {
    const byPath = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(after, ({ path }) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(path));
    const keptByPath = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(kept, ({ path }) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(path));
    return before.flatMap((old) => {
        const shape = (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(old.path);
        const sharesVerb = (now) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .sharedVerbs */ .ax)(old, now).length > 0;
        // Two sets of verbs of one route become one when their guards no longer differ.
        const merged = (keptByPath.get(shape) ?? []).filter(({ handler }) => handler === old.handler);
        const candidates = [...(byPath.get(shape) ?? []), ...merged].filter(sharesVerb);
        return closest(old, candidates, moves).map((now) => [old, now]);
    });
}
function withSameHandler(before, after, moves) {
    const byHandler = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(after, ({ handler }) => handler);
    return before.flatMap((old) => {
        const candidates = moves.successorsOf(old.handler).flatMap((one) => byHandler.get(one) ?? []);
        return closest(old, candidates, moves).map((now) => [old, now]);
    });
}
/** A handler that changes its name and its path at once. */
function withSameBody(before, after, { base, head }) {
    const onlyIn = (endpoints, own, other) => endpoints.flatMap((endpoint) => {
        const method = !methodOf(endpoint, other) && methodOf(endpoint, own);
        const body = method && (0,_likeness_js__WEBPACK_IMPORTED_MODULE_2__/* .fingerprint */ .Rj)((0,_model_members_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyOf */ .EN)(method), method.name);
        return body && (0,_likeness_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOf */ .$d)(body) >= SAME_BODY.size ? { endpoint, body } : [];
    });
    if (before.length === 0 || after.length === 0)
        return [];
    const found = (0,_likeness_js__WEBPACK_IMPORTED_MODULE_2__/* .pairUp */ .OM)(onlyIn(before, base.codebase, head.codebase), onlyIn(after, head.codebase, base.codebase), (gone, added) => {
        const alike = (0,_likeness_js__WEBPACK_IMPORTED_MODULE_2__/* .likeness */ .$R)(gone.body, added.body);
        return alike >= SAME_BODY.likeness ? alike : 0;
    }, ({ endpoint }) => (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(endpoint.handler)[0]);
    return [...found].map(([gone, added]) => [gone.endpoint, added.endpoint]);
}
function methodOf({ handler }, codebase) {
    const [className, name] = (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(handler);
    const phpClass = name === undefined ? undefined : codebase.findClass(className);
    return phpClass && (0,_model_members_js__WEBPACK_IMPORTED_MODULE_1__/* .findMethod */ .XM)(phpClass, name ?? '');
}
/** For each of an endpoint's verbs, the candidate that is most like it. */
function closest(old, candidates, moves) {
    if (candidates.length <= 1)
        return candidates;
    const handlers = moves.successorsOf(old.handler);
    const ranked = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sortedBy */ .VW)(candidates, (now) => Number(now.constraints.join() !== old.constraints.join()), (now) => Number(!handlers.includes(now.handler)), (now) => Number(now.name !== old.name), (now) => -commonEnd(now.path, old.path));
    const served = new Set();
    const sharing = ranked.filter((now) => {
        const verbs = (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .sharedVerbs */ .ax)(old, now).filter((verb) => !served.has(verb));
        for (const verb of verbs)
            served.add(verb);
        return verbs.length > 0;
    });
    return sharing.length > 0 ? sharing : ranked.slice(0, 1);
}
/** A new prefix leaves the end of a path as it was. */
function commonEnd(first, second) {
    let length = 0;
    while (length < first.length && first.at(-1 - length) === second.at(-1 - length))
        length++;
    return length;
}


/***/ }),

/***/ 5882:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ likeness),
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   OM: () => (/* binding */ pairUp),
/* harmony export */   Rj: () => (/* binding */ fingerprint)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);


/** Texts that formatting, comments or import aliases can change, or that all code has. */
const IGNORED_TEXTS = new Set(['text', 'source', 'kind', 'fallback']);
/** Beyond this many candidate pairs, only those with the same hint are compared. */
const MAX_COMPARISONS = 250_000;
/** Names count without their namespace, and the code's own name not at all: a move changes those. */
function fingerprint(facts, ownName) {
    const counts = new Map();
    const ownToken = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(ownName));
    const pending = [facts];
    while (pending.length > 0) {
        const node = pending.pop();
        if (typeof node === 'string') {
            const token = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(node));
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
    const byHint = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(added, hint);
    const candidates = gone.flatMap((before) => (isSmall ? added : (byHint.get(hint(before)) ?? []))
        .map((after) => ({ before, after, score: score(before, after) }))
        .filter((candidate) => candidate.score > 0));
    const pairs = new Map();
    const taken = new Set();
    for (const { before, after } of (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedBy */ .VW)(candidates, (candidate) => -candidate.score)) {
        if (pairs.has(before) || taken.has(after))
            continue;
        pairs.set(before, after);
        taken.add(after);
    }
    return pairs;
}


/***/ }),

/***/ 626:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readEventWiring)
/* harmony export */ });
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2538);

/** Who emits each event and who listens to it. Only the site asks, so it is not in the catalogue. */
function readEventWiring({ codebase, catalogue }) {
    const documented = documentedEvents(catalogue.components);
    const found = _index_js__WEBPACK_IMPORTED_MODULE_0__/* .ADAPTERS */ .R2.flatMap((adapter) => adapter.events?.(codebase, catalogue.frameworks.includes(adapter.name)) ?? []);
    const listeners = [documented, ...found].flatMap((wiring) => wiring.listeners);
    // Jobs and messages are dispatched as well. What makes something an event here is a listener.
    const events = new Set(listeners.map(({ event }) => event));
    const dispatches = found
        .flatMap(({ emitters }) => emitters)
        .filter(({ event }) => events.has(event));
    return { listeners, emitters: [...documented.emitters, ...dispatches] };
}
function documentedEvents(components) {
    return {
        listeners: components.flatMap(({ name, notes }) => notes.listens_to.map(({ event, description }) => ({ event, class: name, description }))),
        emitters: components.flatMap(({ name, methods }) => methods.flatMap(({ name: method, notes }) => notes.emits.map(({ event, description }) => ({ event, class: name, method, description })))),
    };
}


/***/ }),

/***/ 1516:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l0: () => (/* binding */ commandLineOf),
/* harmony export */   n5: () => (/* binding */ artisanSignature),
/* harmony export */   p6: () => (/* binding */ commandName)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6955);
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4101);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4122);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7642);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5804);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1148);
// A console command's signature and description.








const COMMAND_ATTRIBUTE = /^(?:Symfony\\Component|Illuminate)\\Console\\Attributes?\\(\w+)$/;
function commandLineOf(command) {
    const property = (name) => {
        const value = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .propertyValue */ .Nw)(command, name);
        return typeof value === 'string' ? value : undefined;
    };
    const attribute = (kind, name, position) => {
        const found = command.attributes.find((one) => COMMAND_ATTRIBUTE.exec(one.name)?.[1] === kind);
        const given = found && (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(found.arguments, name, position);
        return (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)(given?.value, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_6__/* .classSite */ .on)(command)));
    };
    const configuration = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .callsIn */ .Tz)(command, 'configure');
    const configured = (setter, name) => {
        const call = configuration.find(({ expression }) => (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(expression) === setter);
        return call && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(call.expression, name, 0), call.invocation);
    };
    const description = configured('setdescription', 'description') ??
        attribute('AsCommand', 'description', 1) ??
        attribute('Description', 'description', 0) ??
        property('description') ??
        property('defaultDescription');
    const written = attribute('Signature', 'signature', 0) ?? property('signature');
    const name = configured('setname', 'name') ??
        attribute('AsCommand', 'name', 0)?.split('|').find(Boolean) ??
        property('name') ??
        property('defaultName');
    const parts = [...configuredParts(configuration), ...invokedParts(command)];
    return {
        signature: written
            ? artisanSignature(written)
            : name
                ? [name, ...optionsLast(parts)].join(' ')
                : '',
        description: (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_2__/* .onOneLine */ .GJ)(description ?? ''),
    };
}
/** Without the help texts, which are no part of how it is called. */
function artisanSignature(written) {
    const parts = [...written.matchAll(/\{([^}]*)\}/g)].map(([, part = '']) => `{${(0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_2__/* .onOneLine */ .GJ)(part).split(' : ')[0] ?? ''}}`);
    return [commandName(written), ...optionsLast(parts)].join(' ');
}
function commandName(line) {
    return /[^\s{]+/.exec(line)?.[0] ?? '';
}
/** The order of arguments matters, and that of options does not. */
function optionsLast(parts) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .sortedBy */ .VW)(parts, (part) => (/^.--/.test(part) ? part : ''));
}
function configuredParts(calls) {
    // The outermost call of a chain comes first, and is the last to run.
    const inOrder = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .sortedBy */ .VW)(calls.toReversed(), ({ expression }) => expression.line);
    return inOrder.flatMap(({ expression: call, invocation }) => {
        const isOption = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call) === 'addoption';
        const name = (isOption || (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call) === 'addargument') &&
            (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(call, 'name', 0), invocation);
        if (!name)
            return [];
        const given = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(call, 'mode', isOption ? 2 : 1);
        const mode = given ? (0,_php_print_js__WEBPACK_IMPORTED_MODULE_3__/* .printExpression */ .W)(given) : '';
        if (isOption)
            return optionText(name, /VALUE_(?:REQUIRED|OPTIONAL)/.test(mode));
        return argumentText(name, mode.includes('REQUIRED'), mode.includes('IS_ARRAY'));
    });
}
function invokedParts(command) {
    const parameters = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_1__/* .findMethod */ .XM)(command, '__invoke')?.facts.parameters ?? [];
    return parameters.flatMap(({ name, attributes, type, initializer }) => attributes.flatMap((attribute) => {
        const kind = COMMAND_ATTRIBUTE.exec(attribute.name)?.[1];
        const given = (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(attribute.arguments, 'name', 1)?.value;
        const label = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)(given, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_6__/* .classSite */ .on)(command))) ??
            name.replace(/(?<=[a-z\d])(?=[A-Z])/g, '-').toLowerCase();
        const typeName = type ? (0,_php_print_js__WEBPACK_IMPORTED_MODULE_3__/* .printType */ .O)(type) : '';
        if (kind === 'Option')
            return optionText(label, !/^\??bool$/.test(typeName));
        return kind === 'Argument' ? argumentText(label, !initializer, typeName === 'array') : [];
    }));
}
function optionText(name, takesValue) {
    return `[--${name.replace(/^--/, '')}${takesValue ? '=' : ''}]`;
}
function argumentText(name, isRequired, isList) {
    const text = `<${name}>${isList ? '...' : ''}`;
    return isRequired ? text : `[${text}]`;
}


/***/ }),

/***/ 9304:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ callsInFile)
/* harmony export */ });
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(379);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5804);


/** The calls in a file's top-level code and in the methods of its classes. */
function callsInFile(codebase, file) {
    const { scopes, statements } = codebase.bodies(file);
    const names = scopes[0] ?? { namespace: '', line: 1, imports: [] };
    const methods = codebase.classesIn(file).flatMap((phpClass) => (0,_model_members_js__WEBPACK_IMPORTED_MODULE_0__/* .methodsOf */ .oz)(phpClass)
        .filter(({ declaredIn }) => declaredIn === phpClass)
        .map((method) => (0,_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .invocationOf */ .QC)(method, phpClass)));
    return [(0,_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .invocationAt */ .Qu)({ codebase, file, names }, statements), ...methods].flatMap(_invocation_js__WEBPACK_IMPORTED_MODULE_1__/* .ownCalls */ .mq);
}


/***/ }),

/***/ 1460:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ isInferring),
/* harmony export */   f: () => (/* binding */ declaredDocumentation),
/* harmony export */   t4: () => (/* binding */ inferenceWarnings),
/* harmony export */   yM: () => (/* binding */ documentationOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _inference_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1873);
/* harmony import */ var _input_classes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6611);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1048);
/* harmony import */ var _own_code_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8932);
// Documentation that is inferred from the frameworks' own interfaces, attributes and conventions.
// It is not in the catalogue, so that no rule can ask anything of it.





const FRAMEWORKS = ['laravel', 'symfony'];
/** Symfony's components that are used without the framework too. */
const PACKAGES = ['console', 'event-dispatcher', 'http-kernel', 'messenger'].map((name) => `symfony/${name}`);
function isInferring({ config, catalogue, codebase }) {
    if (config.infer !== undefined)
        return config.infer;
    const hasFramework = FRAMEWORKS.some((name) => catalogue.frameworks.includes(name)) ||
        PACKAGES.some((name) => codebase.composer.requires.has(name));
    return hasFramework && catalogue.components.length === 0;
}
function declaredDocumentation({ catalogue }) {
    return { components: catalogue.components, closures: [], validatedClasses: [] };
}
/** What Signal's attributes say, and, where inference is on, what they would say. */
const documentationOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((revision) => {
    if (!isInferring(revision))
        return declaredDocumentation(revision);
    const inference = new _inference_js__WEBPACK_IMPORTED_MODULE_0__/* .Inference */ .g(revision);
    const inferred = [
        ...inference.components(inference.code.allClasses()),
        ...inference.commandsWithoutClass(),
    ];
    const components = (0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeComponents */ .V)(revision.catalogue.components, inferred);
    const closures = inference.closures();
    const handlers = [...components.flatMap(({ methods }) => methods), ...closures];
    const isShown = (0,_input_classes_js__WEBPACK_IMPORTED_MODULE_1__/* .shownAmong */ .u)(handlers.flatMap(({ notes }) => notes.validates));
    const validated = inference.code
        .allClasses()
        .flatMap(_input_classes_js__WEBPACK_IMPORTED_MODULE_1__/* .validatedClass */ .l)
        .filter(({ notes }) => !notes.validates.every(isShown));
    return { components, closures, validatedClasses: (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedBy */ .VW)(validated, ({ name }) => name) };
});
/** For the files that inference has failed to read so far, and that nothing else has opened. */
function inferenceWarnings(revision) {
    if (!isInferring(revision))
        return [];
    return [...(0,_own_code_js__WEBPACK_IMPORTED_MODULE_3__/* .ownCodeOf */ .j)(revision.codebase).unreadable]
        .filter(([file]) => !revision.codebase.unreadable.has(file))
        .map(([file, { line, message }]) => `Nothing is inferred from what cannot be read. ${file}:${line}: ${message}`)
        .sort();
}


/***/ }),

/***/ 1873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  g: () => (/* binding */ Inference)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/commands.js
var commands = __webpack_require__(1516);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/listeners.js
var listeners = __webpack_require__(1109);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/invocation.js
var inferred_invocation = __webpack_require__(5804);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/partial-evaluation.js + 1 modules
var partial_evaluation = __webpack_require__(1148);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/queues.js
var queues = __webpack_require__(7646);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/roles.js
var roles = __webpack_require__(2925);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/dispatches.js
// The events, jobs and messages that a handler sends off.







const DISPATCH = /^dispatch(?:_?sync|_?now|afterresponse|if|unless)?$/;
const FACADE = /^(?:Illuminate\\Support\\Facades\\)?(Event|Bus|Queue)$/;
const QUEUEING = /^(?:chain|batch|push|pushon|later|lateron|bulk)$/;
function dispatchesIn(calls) {
    const sent = calls.flatMap((call) => sentBy(call).map((one) => ({ ...one, call })));
    const events = (0,collections/* unique */.Am)(sent.filter(({ isEvent }) => isEvent).map(({ name }) => name));
    const queueings = calls.filter(({ expression }) => (0,inferred_invocation/* calledName */.nk)(expression) === 'onqueue');
    const jobs = sent
        .filter(({ isEvent }) => !isEvent)
        .map(({ name, call: { expression: call } }) => {
        // `dispatch($job)->onQueue()` or `dispatch($job->onQueue())`.
        const job = (0,inferred_invocation/* argumentOf */.Nf)(call, 'job', 0);
        const chosen = queueings.find(({ expression }) => (0,inferred_invocation/* chainOf */.dR)(expression).includes(call) || (job && (0,inferred_invocation/* chainOf */.dR)(job).includes(expression)));
        const queue = chosen && (0,queues/* chosenQueue */.Gr)(chosen);
        return { class: name, ...(queue && { queue }) };
    });
    const keyOf = (job) => JSON.stringify(job);
    return {
        emits: events.sort().map((event) => ({ event, description: '', tags: [] })),
        dispatches: (0,collections/* sortedBy */.VW)((0,collections/* uniqueBy */.pD)(jobs, keyOf), keyOf),
    };
}
function sentBy({ expression: call, invocation }) {
    const name = (0,inferred_invocation/* calledName */.nk)(call);
    const { site } = invocation;
    const given = (position) => (0,inferred_invocation/* argumentOf */.Nf)(call, '', position);
    const objects = (expression) => (expression ? (0,inferred_invocation/* classesOf */.OX)({ expression, invocation }) : []).filter((one) => !/Interface$|\\Envelope$/.test(one));
    const jobs = (...values) => values.flatMap(objects).map((job) => ({ name: job, isEvent: false }));
    const events = (value) => {
        const classes = objects(value);
        const names = classes.length > 0 ? classes : [(0,partial_evaluation/* knownText */.bG)(value, invocation) ?? []].flat();
        return names.map((event) => ({ name: event, isEvent: true }));
    };
    const isEventClass = (className) => {
        const found = site.codebase.findClass(className);
        return found ? (0,roles/* roleOf */.kp)(found) === 'event' : /\\Events?\\|Event$/.test(className);
    };
    if (call.kind === 'call') {
        if (name === 'event' || name === 'broadcast')
            return events(given(0));
        return DISPATCH.test(name) ? jobs(given(0)) : [];
    }
    if (call.kind === 'staticCall' && call.class.kind === 'class') {
        const facade = FACADE.exec(call.class.name)?.[1];
        if (facade === 'Event')
            return name === 'dispatch' ? events(given(0)) : [];
        if (facade)
            return DISPATCH.test(name) || QUEUEING.test(name) ? jobs(given(0), given(1)) : [];
        const sender = (0,model_site/* classNameAt */.HN)(call.class.name, site);
        if (!sender || !(DISPATCH.test(name) || name === 'withchain'))
            return [];
        const chained = name === 'withchain' ? jobs(given(0)) : [];
        return [{ name: sender, isEvent: isEventClass(sender) }, ...chained];
    }
    if (call.kind !== 'methodCall' || !(DISPATCH.test(name) || name === 'dispatchmessage'))
        return [];
    const dispatcher = [...objects(call.receiver), (0,print/* printExpression */.W)(call.receiver)].join(' ');
    const isForEvents = !(0,inferred_invocation/* isThis */.HB)(call.receiver) && /event|dispatcher/i.test(dispatcher) && !/bus/i.test(dispatcher);
    if (!isForEvents)
        return objects(given(0)).map((one) => ({ name: one, isEvent: isEventClass(one) }));
    // Symfony's second argument names the event, and Laravel's is its payload.
    const [first, second] = [(0,inferred_invocation/* argumentOf */.Nf)(call, 'event', 0), (0,inferred_invocation/* argumentOf */.Nf)(call, 'eventName', 1)];
    const label = objects(first).length > 0 ? (0,partial_evaluation/* knownText */.bG)(second, invocation) : undefined;
    return label ? [{ name: label, isEvent: true }] : events(first);
}

// EXTERNAL MODULE: ./build/js/frameworks/inferred/file-calls.js
var file_calls = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/laravel.js
var laravel = __webpack_require__(3670);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/rules.js
var rules = __webpack_require__(8508);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/symfony.js
var symfony = __webpack_require__(6166);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/records.js
var records = __webpack_require__(5666);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/summary.js

/** What an editor writes by itself: `Class LoanDesk.` */
const BOILERPLATE = /^(?:Class [\w\\]+\.?|\{?@inheritDoc\}?)$/i;
function summaryOf({ doc }) {
    const { summary } = (0,docblock/* parseDocblock */.p5)(doc);
    return BOILERPLATE.test(summary) ? '' : summary;
}

;// CONCATENATED MODULE: ./build/js/frameworks/inferred/methods.js
// The records of the methods and closures that handle a route or validate input.












const ROUTE_CALL = /^(?:get|post|put|patch|delete|options|any|match|fallback)$/;
function methodRecords(phpClass, endpoints) {
    const routes = (0,collections/* groupBy */.$z)(endpoints, ({ handler }) => (0,names/* foldCase */.SP)((0,symbols/* splitSymbol */.bK)(handler)[1] ?? ''));
    const records = (0,members/* methodsOf */.oz)(phpClass).flatMap((method) => {
        const { name, facts, visibility, declaredIn, owner } = method;
        const [endpoint] = routes.get((0,names/* foldCase */.SP)(name)) ?? [];
        const isOwn = visibility === 'public' && owner === phpClass && !(0,members/* isMagicMethod */.Nu)(name);
        if (!endpoint && !isOwn)
            return [];
        const notes = notesOf((0,inferred_invocation/* invocationOf */.QC)(method, phpClass), summaryOf(facts), endpoint);
        if (!endpoint && notes.validates.length === 0)
            return [];
        return [{ name, file: declaredIn.file, line: facts.line, notes, unevaluated: [] }];
    });
    return (0,collections/* sortedBy */.VW)(records, ({ name }) => (0,names/* foldCase */.SP)(name));
}
/** Only those that validate or dispatch something. */
function closureRecords(endpoints, codebase) {
    const inPhp = (0,collections/* uniqueBy */.pD)(endpoints, ({ handler }) => handler).filter(({ file }) => file.endsWith('.php'));
    return [...(0,collections/* groupBy */.$z)(inPhp, ({ file }) => file)].flatMap(([file, declared]) => {
        const calls = (0,file_calls/* callsInFile */.n)(codebase, file).filter(({ expression }) => ROUTE_CALL.test((0,inferred_invocation/* calledName */.nk)(expression)));
        const closures = calls.flatMap(({ expression: call, invocation: { site } }) => {
            const last = 'arguments' in call ? call.arguments.at(-1)?.value : undefined;
            if (last?.kind !== 'closure')
                return [];
            const { parameters, body = [] } = last.declaration;
            return { line: call.line, invocation: { site, parameters, body } };
        });
        return declared.flatMap((endpoint) => {
            const [closure, rival] = closures.filter(({ line }) => line === endpoint.line);
            if (!closure || rival)
                return [];
            const notes = notesOf(closure.invocation, '', endpoint);
            const isTelling = notes.validates.length + notes.emits.length > 0 || notes.dispatches;
            return isTelling
                ? { name: endpoint.handler, file, line: endpoint.line, notes, unevaluated: [] }
                : [];
        });
    });
}
function notesOf(handler, description, endpoint) {
    const calls = (0,inferred_invocation/* callsFrom */._h)(handler);
    const validates = (0,rules/* inputFields */.yD)([...(0,laravel/* laravelInput */.YW)(handler, calls), ...(0,symfony/* symfonyInput */.og)(handler, calls)]);
    if (!endpoint)
        return { ...records/* NO_METHOD_NOTES */.iq, validates, inferred: true };
    const method = (endpoint.methods[0] ?? '').toLowerCase();
    return {
        ...records/* NO_METHOD_NOTES */.iq,
        route: { method, path: endpoint.path, description, tags: [] },
        validates,
        ...(0,records/* withoutBlanks */.Al)({ ...dispatchesIn(calls), description }),
        inferred: true,
    };
}

// EXTERNAL MODULE: ./build/js/frameworks/inferred/own-code.js
var own_code = __webpack_require__(8932);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/schedule.js
var schedule = __webpack_require__(3735);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/inference.js














/** The inferred records of one revision. What several classes share is read once, on first use. */
class Inference {
    constructor(revision) {
        this.revision = revision;
        this.routing = (0,collections/* once */.Oo)(() => (0,queues/* readMessageRouting */.Kx)(this.code));
        /** The listeners that a provider names. */
        this.registrations = (0,collections/* once */.Oo)(() => (0,listeners/* subscriptionsIn */.ap)(this.code.filesThatMayMatter(listeners/* REGISTRATION_SIGN */.ee), this.code, this.revision));
        /** A command of the project's is the target by its class, however the schedule names it. */
        this.tasks = (0,collections/* once */.Oo)(() => (0,schedule/* readTasks */.j9)(this.code).map((task) => ({
            ...task,
            target: this.commandNamed(task.target)?.name ?? task.target,
        })));
        this.code = (0,own_code/* ownCodeOf */.j)(revision.codebase);
        this.endpoints = (0,collections/* groupBy */.$z)((0,endpoints/* enforcedEndpoints */.LE)(revision.catalogue), ({ handler }) => (0,endpoints/* isInlineHandler */.CI)(handler) ? '' : (0,names/* foldCase */.SP)((0,symbols/* splitSymbol */.bK)(handler)[0]));
    }
    components(classes) {
        if (classes.length === 0)
            return [];
        const files = (0,collections/* unique */.Am)(classes.map(({ file }) => file)).filter((file) => listeners/* LISTENER_SIGN */.jA.test(file) || this.code.content(file).contains(listeners/* LISTENER_SIGN */.jA));
        const subscriptions = (0,collections/* groupBy */.$z)([...this.registrations(), ...(0,listeners/* subscriptionsIn */.ap)(files, this.code, this.revision)], (subscription) => (0,names/* foldCase */.SP)(subscription.class));
        return classes
            .filter(hierarchy/* isInstantiable */.zx)
            .flatMap((phpClass) => this.component(phpClass, subscriptions.get((0,names/* foldCase */.SP)(phpClass.name)) ?? []));
    }
    /** Closures, and the commands of packages that the project schedules. */
    commandsWithoutClass() {
        const tasks = this.tasks().filter(({ target }) => /^[a-z][\w:.-]*$/.test(target));
        return [...(0,collections/* groupBy */.$z)(tasks, ({ target }) => target)].flatMap(([name, alike]) => {
            const task = alike.find((one) => one.commandLine) ?? alike[0];
            if (!task)
                return [];
            const { file, line, commandLine } = task;
            const extras = { signature: name, ...commandLine, schedule: this.timingsOf([name]) };
            const notes = {
                ...records/* NO_CLASS_NOTES */.xH,
                type: 'command',
                ...(0,records/* withoutBlanks */.Al)(extras),
                inferred: true,
            };
            return { name, file, line, notes, unevaluated: [], methods: [] };
        });
    }
    closures() {
        return closureRecords(this.endpoints.get('') ?? [], this.code);
    }
    component(phpClass, subscriptions) {
        const { name, file, line } = phpClass;
        const endpoints = this.endpoints.get((0,names/* foldCase */.SP)(name)) ?? [];
        const events = (0,collections/* unique */.Am)(subscriptions.map(({ event }) => event)).sort();
        const type = endpoints.length > 0 ? 'controller' : typeOf(phpClass, events.length > 0);
        if (!type)
            return [];
        const notes = {
            ...records/* NO_CLASS_NOTES */.xH,
            type,
            description: summaryOf(phpClass),
            listens_to: events.map((event) => ({ event, description: '', tags: [] })),
            ...(0,records/* withoutBlanks */.Al)(this.details(phpClass, type)),
            inferred: true,
        };
        const takesInput = ['controller', 'service', 'action'].includes(type);
        const methods = takesInput ? methodRecords(phpClass, endpoints) : [];
        return [{ name, file, line, notes, unevaluated: [], methods }];
    }
    details(phpClass, type) {
        const handled = (0,roles/* isMessageHandler */.i4)(phpClass) ? (0,queues/* handledMessages */.Hf)(phpClass) : [];
        const messages = (0,collections/* unique */.Am)(handled.map(({ message }) => message)).sort();
        const transports = handled.flatMap(({ message, transport }) => transport ?? (0,queues/* transportsOf */.eL)(message, this.code, this.routing()));
        const isRunnable = ['command', 'job', 'service', 'action'].includes(type);
        const timings = isRunnable ? this.timingsOf([phpClass.name, ...messages]) : [];
        return {
            ...(type === 'command' && (0,commands/* commandLineOf */.l0)(phpClass)),
            queue: (0,queues/* queueOf */.nv)(phpClass) ?? (0,collections/* unique */.Am)(transports).sort().join(', '),
            handles: messages.map((message) => ({ class: message })),
            schedule: (0,collections/* unique */.Am)([...timings, ...(0,schedule/* ownTimings */.Ai)(phpClass)]).sort(),
        };
    }
    timingsOf(targets) {
        const tasks = this.tasks().filter(({ target }) => targets.includes(target));
        return (0,collections/* sortedBy */.VW)((0,collections/* unique */.Am)(tasks.flatMap(({ timing }) => timing ?? [])), (timing) => timing);
    }
    commandNamed(name) {
        if (name.includes('\\'))
            return undefined;
        return this.code
            .filesThatMayMatter(/Console|Command/)
            .filter((file) => this.code.content(file).text.includes(name))
            .flatMap((file) => this.code.classesIn(file))
            .find((found) => (0,roles/* roleOf */.kp)(found) === 'command' && (0,commands/* commandName */.p6)((0,commands/* commandLineOf */.l0)(found).signature) === name);
    }
}
function typeOf(phpClass, isListening) {
    const role = (0,roles/* roleOf */.kp)(phpClass);
    const isKept = role === 'command' || (0,roles/* isMessageHandler */.i4)(phpClass);
    if (isListening && !isKept)
        return 'listener';
    return role ?? ((0,schedule/* ownTimings */.Ai)(phpClass).length > 0 ? 'job' : undefined);
}


/***/ }),

/***/ 6611:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ validatedClass),
/* harmony export */   u: () => (/* binding */ shownAmong)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6955);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(379);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1148);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5666);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2925);
/* harmony import */ var _laravel_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3670);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8508);
/* harmony import */ var _symfony_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6166);
// Classes with rules of their own. A package may validate them where no handler shows it.








const FORM_REQUEST = /^Illuminate\\Foundation\\Http\\FormRequest$/;
const MODEL = /^Illuminate\\(?:Database\\Eloquent\\Model|Foundation\\Auth\\User)$/;
/** In the shape of a handler's record, under the name of the class. */
function validatedClass(phpClass) {
    const { name, file, line } = phpClass;
    const own = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_0__/* .propertiesOf */ .P1)(phpClass).filter(({ declaredIn }) => declaredIn === phpClass);
    const found = [...laravelRules(phpClass), ...(0,_symfony_js__WEBPACK_IMPORTED_MODULE_6__/* .constrainedFields */ .q5)(own)];
    const validates = (0,_rules_js__WEBPACK_IMPORTED_MODULE_5__/* .inputFields */ .yD)(found.filter(({ field }) => field !== _records_js__WEBPACK_IMPORTED_MODULE_2__/* .UNKNOWN */ .HV));
    if (validates.length === 0)
        return [];
    return [
        { name, file, line, notes: { ..._records_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_METHOD_NOTES */ .iq, validates, inferred: true }, unevaluated: [] },
    ];
}
function laravelRules(phpClass) {
    const { methods, properties } = phpClass;
    if (methods.some(({ name }) => name === 'rules') && (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .descendsFrom */ .Sb)(phpClass, FORM_REQUEST)) {
        return (0,_laravel_js__WEBPACK_IMPORTED_MODULE_4__/* .declaredRules */ .uF)(phpClass);
    }
    const property = properties.find(({ name }) => /^(?:validation)?rules$/i.test(name));
    const rules = property && (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .descendsFrom */ .Sb)(phpClass, MODEL) && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_1__/* .propertyValue */ .Nw)(phpClass, property.name);
    return rules ? (0,_laravel_js__WEBPACK_IMPORTED_MODULE_4__/* .fieldsIn */ .t5)(rules) : [];
}
/** Tells whether a class's field, with its rules, is among those that handlers show already. */
function shownAmong(fields) {
    const lastPart = ({ field }) => field.split('.').at(-1);
    const byName = (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(fields, lastPart);
    return (wanted) => (byName.get(lastPart(wanted)) ?? []).some(({ rules }) => wanted.rules.split('|').every((rule) => rules.split('|').includes(rule)));
}


/***/ }),

/***/ 3670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YW: () => (/* binding */ laravelInput),
/* harmony export */   t5: () => (/* binding */ fieldsIn),
/* harmony export */   uF: () => (/* binding */ declaredRules)
/* harmony export */ });
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4101);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7642);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5804);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1148);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8017);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5666);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8508);
// Form requests, `validate()`, the validator, and Livewire's rules.










const LIVEWIRE_RULES = ['Livewire\\Attributes\\Validate', 'Livewire\\Attributes\\Rule'];
/** Spares the parsing of what else handlers take. */
const NO_REQUEST = /\\(?:Models|Entity|Repositories|Repository|Services?)\\\w+(?<!Request)$/;
function laravelInput({ parameters, site }, calls) {
    const requests = parameters
        .flatMap(({ type }) => (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .classesOfType */ .E)(type))
        .flatMap((name) => (NO_REQUEST.test(name) ? [] : (site.codebase.findClass(name) ?? [])))
        .filter((phpClass) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .descendsFrom */ .Sb)(phpClass, /Request$/));
    return [...requests.flatMap(declaredRules), ...calls.flatMap(validatedBy)];
}
function declaredRules(object) {
    const method = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .invokeMethod */ .k9)(object, 'rules');
    const rules = method ? (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .returnedValue */ .NX)(method) : (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .propertyValue */ .Nw)(object, 'rules');
    return rules === undefined ? [] : fieldsIn(rules);
}
function fieldsIn(rules) {
    if (typeof rules === 'object' && rules.kind === 'choice')
        return rules.options.flatMap(fieldsIn);
    return (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)(rules).flatMap(({ key, value }) => key === undefined ? (0,_rules_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownFields */ ._6)(value) : { field: key, rules: value });
}
function validatedBy({ expression: call, invocation }) {
    const name = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .calledName */ .nk)(call);
    if (call.kind === 'call' && /.validator$/.test(name) && !(0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .ownCallee */ .ZO)(call, invocation)) {
        // A wrapper of `validator()` that lies outside the inputs: only what looks like rules counts.
        const given = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentOf */ .Nf)(call, 'rules', 1);
        const fields = given ? fieldsIn((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .partialValue */ .JP)(given, invocation)) : [];
        return fields.filter(({ field }) => field !== _records_js__WEBPACK_IMPORTED_MODULE_6__/* .UNKNOWN */ .HV);
    }
    if (!['validate', 'validatewithbag', 'make', 'validator'].includes(name))
        return [];
    const object = invocation.site.static;
    const isOnThis = call.kind === 'methodCall' && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .isThis */ .HB)(call.receiver);
    const isLivewire = isOnThis && object && (0,_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .descendsFrom */ .Sb)(object, _roles_js__WEBPACK_IMPORTED_MODULE_7__/* .LIVEWIRE_COMPONENT */ .Of);
    if (isLivewire && name === 'validate' && !(0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentOf */ .Nf)(call, 'rules', 0)) {
        return [...declaredRules(object), ...propertyRules(object)];
    }
    const position = isLivewire && name === 'validate' ? 0 : rulesPosition(call, invocation);
    const rules = position === undefined ? undefined : (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentOf */ .Nf)(call, 'rules', position);
    return rules ? fieldsIn((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .partialValue */ .JP)(rules, invocation)) : [];
}
function rulesPosition(call, invocation) {
    const name = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .calledName */ .nk)(call);
    if (call.kind === 'call')
        return name === 'validator' ? 1 : undefined;
    if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || name === 'validator')
        return;
    const target = call.kind === 'methodCall' ? call.receiver : call.class;
    const names = target.kind === 'class'
        ? [target.name]
        : [...(0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .classesOf */ .OX)({ expression: target, invocation }), (0,_php_print_js__WEBPACK_IMPORTED_MODULE_2__/* .printExpression */ .W)(target)];
    const isOn = (pattern) => names.some((text) => pattern.test(text));
    if (isOn(/^(?:Illuminate\\Support\\Facades\\)?Validator$|^Illuminate\\.*Validation\\Factory$/))
        return 1;
    if (name === 'make')
        return isOn(/getValidationFactory\(\)$|^app\('validator'\)$/) ? 1 : undefined;
    const bag = name === 'validatewithbag' ? 1 : 0;
    if (isOn(/request(?:\(\))?$/i))
        return bag;
    // A controller's `validate($request, $rules)`.
    const request = isOn(/^\$this$/) && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentOf */ .Nf)(call, 'request', bag);
    if (!request)
        return undefined;
    const texts = [...(0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .classesOf */ .OX)({ expression: request, invocation }), (0,_php_print_js__WEBPACK_IMPORTED_MODULE_2__/* .printExpression */ .W)(request)];
    return texts.some((text) => /request(?:\(\))?$/i.test(text)) ? bag + 1 : undefined;
}
function propertyRules(component) {
    return (0,_model_members_js__WEBPACK_IMPORTED_MODULE_1__/* .propertiesOf */ .P1)(component).flatMap((property) => {
        const values = (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .attributesNamed */ .r)(property.facts, ...LIVEWIRE_RULES).flatMap((attribute) => {
            const given = (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(attribute.arguments, 'rule', 0);
            return given ? (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .partialValue */ .JP)(given.value, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_3__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_9__/* .memberSite */ .ew)(property)))) : [];
        });
        const own = values.filter(({ key }) => key === undefined);
        return [
            ...(own.length > 0
                ? [{ field: property.name, rules: { kind: 'array', entries: own } }]
                : []),
            ...values.flatMap(({ key, value }) => key === undefined ? [] : { field: key, rules: value }),
        ];
    });
}


/***/ }),

/***/ 8508:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ splitRules),
/* harmony export */   _6: () => (/* binding */ unknownFields),
/* harmony export */   gx: () => (/* binding */ isRequired),
/* harmony export */   yD: () => (/* binding */ inputFields)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8017);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5666);
// A field's rules as one text, which is the same in whatever order and form they were written.



/** What a reader looks for first. */
const LEADING_RULES = [
    /^(?:sometimes|required|nullable|present|filled)$/,
    /^(?:string|int|integer|numeric|float|bool|boolean|array|date|file|image|email|url|uuid)$/,
];
/** Sorted by field. A field that is validated in several places has the rules of either. */
function inputFields(found) {
    const byField = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(found, ({ field }) => field);
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(byField, ([field]) => field).map(([field, alike]) => {
        const options = alike.flatMap(({ rules }) => (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_0__/* .optionsOf */ .cz)(rules));
        return { field, rules: rulesText(rulesIn({ kind: 'choice', options })), description: '' };
    });
}
function isRequired({ rules }) {
    return /^required(?:\||$)/.test(rules) && !rules.includes('|sometimes');
}
/** At the bars that are neither between brackets nor in a pattern. */
function splitRules(rules) {
    const parts = [];
    for (const piece of rules.split('|')) {
        const last = parts.at(-1) ?? '';
        const goesOn = isPattern(last)
            ? !isPattern(piece)
            : last.split('(').length > last.split(')').length;
        parts.push(goesOn ? `${parts.pop()}|${piece}` : piece);
    }
    return parts.filter(Boolean);
}
/** A pattern may hold a bar of its own, so patterns stand last. */
function isPattern(rule) {
    return /^(?:not_)?regex:/.test(rule);
}
function rulesText(rules) {
    const rank = (rule) => {
        if (isPattern(rule))
            return Infinity;
        const index = LEADING_RULES.findIndex((pattern) => pattern.test(rule));
        return index < 0 ? LEADING_RULES.length : index;
    };
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)((0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rules), (rule) => (rule === 'required' ? -1 : rank(rule)), (rule) => rule).join('|');
}
function rulesIn(value) {
    if (typeof value === 'string') {
        const rules = isPattern(value) ? [value] : value.split('|');
        return rules.map((rule) => rule.trim()).filter(Boolean);
    }
    if (value.kind === 'code')
        return value.text === 'null' ? [] : [value.text];
    if (value.kind === 'array')
        return value.entries.flatMap((entry) => rulesIn(entry.value));
    const lists = value.options.map(rulesIn);
    const common = (lists[0] ?? []).filter((rule) => lists.every((list) => list.includes(rule)));
    const rest = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(lists.map((list) => rulesText((0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .without */ .FF)(list, common)))).sort();
    if (rest.length < 2)
        return common;
    const [first, ...others] = rest;
    return [...common, `(${(first ? rest : [...others, 'none']).join(' or ')})`];
}
function unknownFields(rules) {
    return [{ field: _records_js__WEBPACK_IMPORTED_MODULE_1__/* .UNKNOWN */ .HV, rules }];
}


/***/ }),

/***/ 6166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VU: () => (/* binding */ holdsData),
/* harmony export */   WD: () => (/* binding */ isConstraint),
/* harmony export */   kN: () => (/* binding */ allPropertiesOf),
/* harmony export */   og: () => (/* binding */ symfonyInput),
/* harmony export */   q5: () => (/* binding */ constrainedFields)
/* harmony export */ });
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9987);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4101);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3869);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7642);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5804);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1148);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8017);
// Mapped payloads and query parameters, forms, and what is handed to the validator.









const MAPPING = /^Symfony\\Component\\HttpKernel\\Attribute\\(Map\w+)$/;
const CONSTRAINT = /\\(?:Constraints?|Validator)\\/;
const DEMANDS_VALUE = /^(?:NotNull|NotBlank)(?!.*(?:allowNull: true|groups))/;
const BUTTON = /\\(?:Submit|Button|Reset)Type$/;
/** Of objects or forms inside one another. */
const MAX_NESTING = 3;
function symfonyInput(handler, calls) {
    const mapped = handler.parameters.flatMap((parameter) => mappedFields(parameter, handler));
    const forms = calls.flatMap(createdForm);
    const described = new Set([...mapped, ...forms].map(({ field }) => field));
    const validated = calls.flatMap(validatedObject).filter(({ field }) => !described.has(field));
    return [...mapped, ...forms, ...validated].map(withPresence);
}
function constrainedFields(properties) {
    return constrained(properties).map(withPresence);
}
function constrained(properties) {
    return properties
        .map((property) => ({ field: property.name, rules: constraintsOn(property) }))
        .filter(({ rules }) => rules.length > 0);
}
function withPresence({ field, rules }) {
    const isDemanded = rules.some((rule) => DEMANDS_VALUE.test((0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .printValue */ .jt)(rule)));
    const all = isDemanded ? ['required', ...rules] : rules;
    return { field, rules: (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .arrayOf */ .jk)(all.map((value) => ({ value }))) };
}
/** A property that a client can set, as opposed to a service that the object holds. */
function holdsData({ visibility, facts }) {
    const isScalar = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOfType */ .E)(facts.type).length === 0;
    return !facts.static && (visibility === 'public' || isScalar || facts.attributes.length > 0);
}
/** With the private ones of its parents, which the validator checks too. */
function allPropertiesOf(object) {
    const hidden = (0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(object).flatMap((ancestor) => (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .propertiesOf */ .P1)(ancestor).filter(({ visibility }) => visibility === 'private'));
    return [...(0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .propertiesOf */ .P1)(object), ...hidden];
}
function isConstraint({ name }) {
    return CONSTRAINT.test(name);
}
function mappedFields(parameter, handler) {
    return parameter.attributes.flatMap(({ name, arguments: given }) => {
        const option = (key, position = -1) => (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(given, key, position)?.value;
        const kind = MAPPING.exec(name)?.[1];
        if (kind === 'MapRequestPayload' || kind === 'MapQueryString') {
            const item = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)(option('type'), handler);
            const [className] = item ? [item] : (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOfType */ .E)(parameter.type);
            const payload = className && handler.site.codebase.findClass(className);
            return payload ? payloadFields(payload, item ? '*.' : '', []) : [];
        }
        if (kind !== 'MapQueryParameter' && kind !== 'MapUploadedFile')
            return [];
        const isFile = kind === 'MapUploadedFile';
        const checks = isFile ? option('constraints', 0) : option('options');
        const rules = [
            ...typeRules(parameter.type, parameter),
            ...(checks ? (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .partialValue */ .JP)(checks, handler)) : []).map(({ key, value }) => key === undefined ? value : `${key}:${(0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .textOf */ .b6)(value)}`),
        ];
        return { field: (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)(option('name', isFile ? 1 : 0), handler) ?? parameter.name, rules };
    });
}
function payloadFields(payload, prefix, outer) {
    const parameters = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(payload, '__construct')?.facts.parameters ?? [];
    return allPropertiesOf(payload)
        .filter(holdsData)
        .flatMap((property) => {
        const { type, attributes } = property.facts;
        const site = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_8__/* .memberSite */ .ew)(property));
        const alias = attributes.find(({ name }) => name.endsWith('\\SerializedName'));
        const field = prefix + ((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)(alias?.arguments[0]?.value, site) ?? property.name);
        const parameter = parameters.find(({ name }) => name === property.name);
        const rules = [...typeRules(type, parameter), ...constraintsOn(property)];
        const isNested = attributes.some(({ name }) => name.endsWith('\\Constraints\\Valid'));
        const inner = isNested && payload.codebase.findClass((0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOfType */ .E)(type)[0] ?? '');
        const isEntered = inner && !outer.includes(inner) && outer.length < MAX_NESTING;
        const nested = isEntered ? payloadFields(inner, `${field}.`, [...outer, payload]) : [];
        return [{ field, rules }, ...nested];
    });
}
/** A value is required where a parameter has no default and does not take `null`. */
function typeRules(type, parameter) {
    const names = (type?.kind === 'union' ? type.types : type ? [type] : []).map(_php_print_js__WEBPACK_IMPORTED_MODULE_4__/* .printType */ .O);
    const isNullable = names.includes('null');
    const isRequired = parameter && !parameter.initializer && !isNullable;
    const shown = names.filter((name) => name !== 'null').map(_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU);
    return [isRequired ? 'required' : '', isNullable ? 'nullable' : '', shown.sort().join(' or ')];
}
function constraintsOn(property) {
    const describe = ({ name, arguments: given }) => {
        const list = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .printArguments */ .cB)(given, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_8__/* .memberSite */ .ew)(property)));
        return (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)((0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(name) + (list && `(${list})`));
    };
    return property.facts.attributes.filter(isConstraint).map(describe);
}
function validatedObject({ expression: call, invocation }) {
    if (call.kind !== 'methodCall' || (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .calledName */ .nk)(call) !== 'validate')
        return [];
    const subject = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'value', 0);
    if (!subject || !/validator/i.test((0,_php_print_js__WEBPACK_IMPORTED_MODULE_4__/* .printExpression */ .W)(call.receiver)))
        return [];
    return (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOf */ .OX)({ expression: subject, invocation })
        .flatMap((name) => invocation.site.codebase.findClass(name) ?? [])
        .flatMap((object) => constrained(allPropertiesOf(object)));
}
function createdForm({ expression: call, invocation }) {
    const name = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .calledName */ .nk)(call);
    const isOnFactory = () => call.kind === 'methodCall' && /form_?factory/i.test((0,_php_print_js__WEBPACK_IMPORTED_MODULE_4__/* .printExpression */ .W)(call.receiver));
    const isCreation = name === 'createform' || (/^create(?:named)?$/.test(name) && isOnFactory());
    const position = name === 'createnamed' ? 1 : 0;
    const type = isCreation && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'type', position), invocation);
    const form = type && invocation.site.codebase.findClass(type);
    if (!form)
        return [];
    const data = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'data', position + 1);
    return formFields(form, [], data && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .classesOf */ .OX)({ expression: data, invocation })[0]);
}
function formFields(form, outer, dataClass) {
    const { codebase } = form;
    const data = codebase.findClass(dataClassOf(form) ?? dataClass ?? '');
    const properties = data ? allPropertiesOf(data) : [];
    return (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .callsIn */ .Tz)(form, 'buildForm').flatMap(({ expression: call, invocation }) => {
        const field = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .calledName */ .nk)(call) === 'add' && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'child', 0), invocation);
        if (!field)
            return [];
        const type = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'type', 1), invocation) ?? '';
        if (BUTTON.test(type))
            return [];
        const options = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'options', 2);
        const constraints = options && (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .entryAt */ ._f)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .partialValue */ .JP)(options, invocation), 'constraints');
        const rules = [
            ...(constraints ? (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .entriesOf */ .Mc)(constraints).map(({ value }) => value) : []),
            ...properties.filter(({ name }) => name === field).flatMap(constraintsOn),
        ];
        const inner = type && outer.length < MAX_NESTING ? codebase.findClass(type) : undefined;
        const nested = inner && !outer.includes(inner) ? formFields(inner, [...outer, form]) : [];
        return [{ field, rules }, ...nested.map((one) => ({ ...one, field: `${field}.${one.field}` }))];
    });
}
function dataClassOf(form) {
    const names = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .callsIn */ .Tz)(form, 'configureOptions').map(({ expression: call, invocation }) => {
        const [first, second] = [(0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'defaults', 0), (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .argumentOf */ .Nf)(call, 'value', 1)];
        if ((0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .calledName */ .nk)(call) === 'setdefaults' && first) {
            return (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_7__/* .entryAt */ ._f)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .partialValue */ .JP)(first, invocation), 'data_class');
        }
        const isSet = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_5__/* .calledName */ .nk)(call) === 'setdefault' && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)(first, invocation) === 'data_class';
        return isSet ? (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_6__/* .knownText */ .bG)(second, invocation) : undefined;
    });
    return names.find((name) => typeof name === 'string');
}


/***/ }),

/***/ 5804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ classesOfType),
/* harmony export */   HB: () => (/* binding */ isThis),
/* harmony export */   Hy: () => (/* binding */ VALIDATION_HELPER),
/* harmony export */   I2: () => (/* binding */ assignmentsBefore),
/* harmony export */   Nf: () => (/* binding */ argumentOf),
/* harmony export */   OX: () => (/* binding */ classesOf),
/* harmony export */   QC: () => (/* binding */ invocationOf),
/* harmony export */   Qu: () => (/* binding */ invocationAt),
/* harmony export */   Tz: () => (/* binding */ callsIn),
/* harmony export */   Yl: () => (/* binding */ passedFor),
/* harmony export */   ZO: () => (/* binding */ ownCallee),
/* harmony export */   _h: () => (/* binding */ callsFrom),
/* harmony export */   a: () => (/* binding */ invocationsFrom),
/* harmony export */   dR: () => (/* binding */ chainOf),
/* harmony export */   k9: () => (/* binding */ invokeMethod),
/* harmony export */   mq: () => (/* binding */ ownCalls),
/* harmony export */   nk: () => (/* binding */ calledName),
/* harmony export */   sY: () => (/* binding */ assignmentsIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6955);
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9987);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4101);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3869);
/* harmony import */ var _php_walk_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4804);
// A method as one call runs it, and the methods of the same object that it runs in turn.







/** A function of the project is followed only if it has such a name. */
const VALIDATION_HELPER = /validat|rules/i;
const NO_STATEMENTS = [];
const MAX_ALIASES = 8;
function invocationOf(method, object, caller) {
    const site = (0,_model_site_js__WEBPACK_IMPORTED_MODULE_4__/* .siteWith */ .G1)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_4__/* .memberSite */ .ew)(method), { static: object });
    const body = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .bodyOf */ .EN)(method) ?? NO_STATEMENTS;
    return { site, parameters: method.facts.parameters, body, caller };
}
function invokeMethod(object, name) {
    const method = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(object, name);
    return method && invocationOf(method, object);
}
/** For what stands outside any method, such as an attribute's argument. */
function invocationAt(site, body = NO_STATEMENTS) {
    return { site, parameters: [], body };
}
const indexOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .Bj)((body) => {
    const calls = [];
    const assignments = [];
    /** How many assignments are complete when a variable is read. */
    const assignmentCounts = new Map();
    const visit = (expression) => {
        if (expression.kind === 'variable')
            assignmentCounts.set(expression, assignments.length);
        if (calledName(expression))
            calls.push(expression);
        if (expression.kind !== 'assign')
            return true;
        (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walkExpression */ .WX)(expression.target, visit);
        (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walkExpression */ .WX)(expression.value, visit);
        assignments.push(expression);
        return false;
    };
    (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .walkStatements */ .cQ)(body, visit);
    return { calls, assignments, assignmentCounts };
});
/** In lower case, and without a namespace. Empty for anything but a call. */
function calledName(expression) {
    if (expression.kind === 'call')
        return (0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .foldCase */ .SP)(expression.fallback ?? expression.name);
    const isMemberCall = expression.kind === 'methodCall' || expression.kind === 'staticCall';
    return isMemberCall && typeof expression.name === 'string' ? (0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .foldCase */ .SP)(expression.name) : '';
}
function argumentOf(call, name, position) {
    return 'arguments' in call ? (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(call.arguments, name, position)?.value : undefined;
}
function isThis(expression) {
    return expression.kind === 'variable' && expression.name === 'this';
}
/** `a()->b()->c()` as the calls `a`, `b` and `c`. */
function chainOf(last) {
    const chain = [last];
    for (let link = last; link.kind === 'methodCall' && 'arguments' in link.receiver;) {
        link = link.receiver;
        chain.unshift(link);
    }
    return chain;
}
function assignmentsIn({ body }) {
    return indexOf(body).assignments;
}
function assignmentsBefore(variable, { body }) {
    const { assignments, assignmentCounts } = indexOf(body);
    return assignments.slice(0, assignmentCounts.get(variable) ?? 0);
}
/** What the caller passes for a parameter, or else its default. */
function passedFor(name, invocation) {
    const { parameters, caller } = invocation;
    const position = parameters.findIndex((parameter) => parameter.name === name);
    if (position < 0 || !caller)
        return undefined;
    const given = (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(caller.arguments, name, position);
    if (given)
        return { expression: given.value, invocation: caller.invocation };
    const fallback = parameters[position]?.initializer;
    return fallback && { expression: fallback.value, invocation };
}
function helperCallee(call, invocation) {
    const name = calledName(call);
    if (name === 'validator' || !VALIDATION_HELPER.test(name))
        return undefined;
    const { codebase } = invocation.site;
    const helper = codebase.findFunction(call.name) ?? codebase.findFunction(name);
    if (!helper)
        return undefined;
    return {
        site: { codebase, file: helper.file, names: helper.names },
        parameters: helper.parameters,
        body: (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .functionBodyOf */ .yk)(helper) ?? NO_STATEMENTS,
        caller: { arguments: call.arguments, invocation },
    };
}
/** The method that a call on `$this`, `self`, `static` or `parent` reaches, or a validation helper. */
function ownCallee(call, invocation) {
    if (call.kind === 'call')
        return helperCallee(call, invocation);
    const { self, static: object } = invocation.site;
    if (!self || !object || (call.kind !== 'methodCall' && call.kind !== 'staticCall'))
        return;
    const word = call.kind === 'staticCall' && call.class.kind === 'class' ? call.class.name : '';
    if (call.kind === 'methodCall' ? !isThis(call.receiver) : !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isRelativeClassName */ .my)(word))
        return;
    const name = calledName(call);
    const start = word === 'parent' ? (0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .parentOf */ .gN)(self) : word === 'self' ? self : object;
    // A parent's private method is not among those of its heir.
    const method = start && ((0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(start, name) ?? (word ? undefined : (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(self, name)));
    return method && invocationOf(method, object, { arguments: call.arguments, invocation });
}
/** With the object's own methods that it calls, so that extracting a method changes no record. */
function invocationsFrom(start) {
    const followed = new Set();
    const invocations = [start];
    for (const invocation of invocations) {
        for (const call of indexOf(invocation.body).calls) {
            const callee = followed.has(call) ? undefined : ownCallee(call, invocation);
            followed.add(call);
            if (callee)
                invocations.push(callee);
        }
    }
    return invocations;
}
function ownCalls(invocation) {
    return indexOf(invocation.body).calls.map((expression) => ({ expression, invocation }));
}
function callsFrom(start) {
    return invocationsFrom(start).flatMap(ownCalls);
}
function callsIn(object, method) {
    const invocation = invokeMethod(object, method);
    return invocation ? callsFrom(invocation) : [];
}
function classesOfType(type) {
    if (type?.kind === 'class')
        return [type.name];
    return type?.kind === 'union' ? type.types.flatMap(classesOfType) : [];
}
/** The classes that a value may have, as far as `new` and declared types tell. */
function classesOf({ expression, invocation }, aliases = 0) {
    if (aliases > MAX_ALIASES)
        return [];
    const { site, parameters } = invocation;
    const follow = (value) => value ? classesOf({ expression: value, invocation }, aliases + 1) : [];
    const named = (names) => names.flatMap((name) => (0,_model_site_js__WEBPACK_IMPORTED_MODULE_4__/* .classNameAt */ .HN)(name, site) ?? []);
    switch (expression.kind) {
        case 'new':
            return expression.class.kind === 'class' ? named([expression.class.name]) : [];
        case 'classConstant':
            return expression.name === 'class' && expression.class.kind === 'class'
                ? named([expression.class.name])
                : [];
        case 'ternary':
            return [...follow(expression.then), ...follow(expression.otherwise)];
        case 'match':
            return expression.arms.flatMap(({ value }) => follow(value));
        case 'array':
            return expression.items.flatMap(({ value }) => follow(value));
        case 'property': {
            const { receiver, name } = expression;
            const holder = isThis(receiver) && typeof name === 'string' && site.self;
            return holder ? named(classesOfType((0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findProperty */ .bs)(holder, name)?.facts.type)) : [];
        }
        case 'variable': {
            const { name } = expression;
            const assigned = assignmentsBefore(expression, invocation).filter(({ target }) => {
                const variable = target.kind === 'index' ? target.target : target;
                return variable.kind === 'variable' && variable.name === name;
            });
            if (assigned.length > 0)
                return assigned.slice(-3).flatMap(({ value }) => follow(value));
            const passed = passedFor(name, invocation);
            const actual = passed ? classesOf(passed, aliases + 1) : [];
            const declared = parameters.find((parameter) => parameter.name === name)?.type;
            return actual.length > 0 ? actual : named(classesOfType(declared));
        }
        case 'call':
            return ['app', 'resolve'].includes(calledName(expression))
                ? follow(expression.arguments[0]?.value)
                : [];
        case 'methodCall': {
            const name = calledName(expression);
            if (/^(?:deserialize|denormalize)$/.test(name))
                return follow(argumentOf(expression, 'type', 1));
            if (isThis(expression.receiver)) {
                return named(classesOfType(site.static && (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(site.static, name)?.facts.returnType));
            }
            // `(new Job)->onQueue('mail')` is still the job.
            const [first] = chainOf(expression);
            return first?.kind === 'new' ? follow(first) : [];
        }
        default:
            return [];
    }
}


/***/ }),

/***/ 1109:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ap: () => (/* binding */ subscriptionsIn),
/* harmony export */   ee: () => (/* binding */ REGISTRATION_SIGN),
/* harmony export */   jA: () => (/* binding */ LISTENER_SIGN)
/* harmony export */ });
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4101);
/* harmony import */ var _events_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(626);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5804);
/* harmony import */ var _own_code_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8932);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1148);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8017);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5666);
// The events that classes listen to: what the adapters find, and the subscribers that they do not.








/** A file that may make another class a listener. */
const REGISTRATION_SIGN = /\$listen\b|::listen\s*\(/;
const LISTENER_SIGN = /Listener|Subscri/i;
const DOCTRINE_LISTENER = /^Doctrine\\Bundle\\DoctrineBundle\\Attribute\\As\w+Listener$/;
function subscriptionsIn(files, codebase, revision) {
    if (files.length === 0)
        return [];
    const { listeners } = (0,_events_index_js__WEBPACK_IMPORTED_MODULE_1__/* .readEventWiring */ .j)({
        ...revision,
        codebase: new _own_code_js__WEBPACK_IMPORTED_MODULE_3__/* .Excerpt */ .I(codebase, files),
        catalogue: { ...revision.catalogue, components: [] },
    });
    const subscribers = files
        .flatMap((file) => codebase.classesIn(file))
        .flatMap((phpClass) => [...doctrineEvents(phpClass), ...subscribedEvents(phpClass)]
        .map((event) => (typeof event === 'string' ? event : (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_5__/* .printValue */ .jt)(event)))
        .filter((event) => event !== _records_js__WEBPACK_IMPORTED_MODULE_6__/* .UNKNOWN */ .HV)
        .map((event) => ({ class: phpClass.name, event })));
    return [...listeners, ...subscribers];
}
function doctrineEvents(phpClass) {
    return phpClass.attributes.flatMap(({ name, arguments: given }) => {
        const event = DOCTRINE_LISTENER.test(name) && (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(given, 'event', 0);
        return event ? [(0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .partialValue */ .JP)(event.value, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_7__/* .classSite */ .on)(phpClass)))] : [];
    });
}
/** Laravel's `subscribe()` calls `listen()`, or returns its methods by event. */
function subscribedEvents(phpClass) {
    const subscribe = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .invokeMethod */ .k9)(phpClass, 'subscribe');
    if (!subscribe || !/^(?:events?|dispatcher)$/.test(subscribe.parameters[0]?.name ?? ''))
        return [];
    const listened = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .callsFrom */ ._h)(subscribe).flatMap(({ expression, invocation }) => {
        const events = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .calledName */ .nk)(expression) === 'listen' && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentOf */ .Nf)(expression, 'events', 0);
        return events ? (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .partialValue */ .JP)(events, invocation)).map(({ value }) => value) : [];
    });
    return [...listened, ...(0,_partial_value_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesOf */ .Mc)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_4__/* .returnedValue */ .NX)(subscribe)).flatMap(({ key }) => key ?? [])];
}


/***/ }),

/***/ 1048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ mergeComponents)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5666);
// Signal's attributes win, note by note. Inference fills in what they leave blank.


function mergeComponents(declared, inferred) {
    const merged = mergeRecords(declared, inferred, (own, found) => {
        const isRetyped = own.notes.type !== 'unknown' && own.notes.type !== found.notes.type;
        const type = own.notes.type === 'unknown' ? '' : own.notes.type;
        const notes = isRetyped
            ? own.notes
            : mergeNotes({ ...own.notes, type }, found.notes);
        return { ...own, notes, methods: mergeRecords(own.methods, found.methods, mergeMethods) };
    });
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedBy */ .VW)(merged, ({ name }) => name, ({ file }) => file);
}
function mergeMethods(own, found) {
    const isDescribed = Boolean(own.notes.route?.description);
    const offered = isDescribed ? { ...found.notes, description: undefined } : found.notes;
    return { ...own, notes: mergeNotes(own.notes, offered) };
}
function mergeRecords(declared, inferred, merge) {
    const keyOf = ({ name, file }) => `${name} ${file}`;
    const unmatched = new Map(inferred.map((found) => [keyOf(found), found]));
    const merged = declared.map((own) => {
        const found = unmatched.get(keyOf(own));
        unmatched.delete(keyOf(own));
        return found ? merge(own, found) : own;
    });
    return [...merged, ...unmatched.values()];
}
function mergeNotes(own, found) {
    const added = Object.entries(found).filter(([key, note]) => key !== 'inferred' && !(0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(note) && (0,_records_js__WEBPACK_IMPORTED_MODULE_0__/* .isBlank */ .z3)(own[key]));
    if (added.length === 0)
        return own;
    return { ...own, ...Object.fromEntries(added), inferred_notes: added.map(([key]) => key) };
}


/***/ }),

/***/ 8932:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Excerpt),
/* harmony export */   j: () => (/* binding */ ownCodeOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _model_codebase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2918);
/* harmony import */ var _model_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3462);



const FRAMEWORK_CLASS = /^(?:Illuminate|Symfony|Doctrine|Livewire|Psr)\\/;
/** Installed packages are out of sight, so that `composer install` changes no record. */
class OwnCode extends _model_codebase_js__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B {
    fileDeclaring(kind, name) {
        const file = FRAMEWORK_CLASS.test(name) ? undefined : super.fileDeclaring(kind, name);
        return file === undefined || this.vendor.contains(file) ? undefined : file;
    }
}
/**
 * The code as inference reads it. It has its own list of unreadable files: a broken file that only
 * inference opens must fail neither a rule nor a command.
 */
const ownCodeOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(({ sources, composer }) => {
    const { snapshot, files, vendor, store } = sources;
    return new OwnCode(new _model_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .Sources */ .j(snapshot, files, vendor, store), composer);
});
/** A codebase in which searches find only some files. Names are still looked up in all. */
class Excerpt extends OwnCode {
    constructor({ sources, composer }, chosen) {
        super(sources, composer);
        this.chosen = chosen;
    }
    filesThatMayMatter(sign) {
        return this.chosen.filter((file) => this.content(file).mayMatter(sign));
    }
    allClasses() {
        return this.chosen.flatMap((file) => this.classesIn(file));
    }
}


/***/ }),

/***/ 1148:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Zv: () => (/* binding */ RULES_MEMBER),
  bG: () => (/* binding */ knownText),
  JP: () => (/* binding */ partialValue),
  cB: () => (/* binding */ printArguments),
  Nw: () => (/* binding */ propertyValue),
  NX: () => (/* binding */ returnedValue)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(7622);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
// EXTERNAL MODULE: ./build/js/php/walk.js
var walk = __webpack_require__(4804);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/invocation.js
var inferred_invocation = __webpack_require__(5804);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/partial-value.js
var partial_value = __webpack_require__(8017);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/partial-functions.js
// The functions with which lists of rules are put together. Each also serves the method of that
// name on `Arr` or on a collection, which is then the first argument.

const identity = ([array]) => ((0,partial_value/* isArray */.cy)(array) ? array : undefined);
const merge = (given) => given.some(partial_value/* isArray */.cy) ? (0,partial_value/* arrayOf */.jk)(given.flatMap(partial_value/* entriesOf */.Mc)) : undefined;
function pick(isWanted) {
    return ([array, ...lists]) => {
        const keys = lists.flatMap(partial_value/* entriesOf */.Mc).map(({ value }) => value);
        if (!(0,partial_value/* isArray */.cy)(array) || keys.some((key) => typeof key !== 'string'))
            return undefined;
        return (0,partial_value/* arrayOf */.jk)(array.entries.filter(({ key }) => key === undefined || keys.includes(key) === isWanted));
    };
}
const ARRAY_FUNCTIONS = new Map([
    ['array_merge', merge],
    ['array_replace', merge],
    ['merge', merge],
    [
        'array_merge_recursive',
        (given) => {
            const entries = given.flatMap(partial_value/* entriesOf */.Mc);
            const gathered = (key) => (0,partial_value/* arrayOf */.jk)(entries.flatMap((entry) => (entry.key === key ? (0,partial_value/* entriesOf */.Mc)(entry.value) : [])));
            return (0,partial_value/* arrayOf */.jk)(entries.map(({ key, value }) => ({
                key,
                value: key === undefined ? value : gathered(key),
            })));
        },
    ],
    ['array_filter', identity],
    ['collect', identity],
    ['toarray', identity],
    ['all', identity],
    ['only', pick(true)],
    ['except', pick(false)],
    [
        'get',
        ([array, key]) => ((0,partial_value/* isArray */.cy)(array) && typeof key === 'string' ? (0,partial_value/* entryAt */._f)(array, key) : undefined),
    ],
    [
        'array_keys',
        ([array]) => (0,partial_value/* isArray */.cy)(array) && array.entries.every(({ key }) => key !== undefined)
            ? (0,partial_value/* arrayOf */.jk)(array.entries.map(({ key = '' }) => ({ value: key })))
            : undefined,
    ],
    [
        'implode',
        ([glue, array]) => typeof glue === 'string' && (0,partial_value/* isArray */.cy)(array)
            ? (0,partial_value/* joinedText */.tZ)(array.entries.map(({ value }) => (0,partial_value/* textOf */.b6)(value)), glue)
            : undefined,
    ],
]);

// EXTERNAL MODULE: ./build/js/frameworks/inferred/records.js
var records = __webpack_require__(5666);
;// CONCATENATED MODULE: ./build/js/frameworks/inferred/partial-evaluation.js
// Evaluates the code that builds a list of rules, a queue's name or a schedule, as far as it can.












/** A method or property of another class is followed only if it has such a name. */
const RULES_MEMBER = /rules/i;
const MAX_STEPS = 20_000;
const MAX_DEPTH = 60;
function partialValue(expression, invocation) {
    return new Evaluation().value(expression, invocation);
}
function returnedValue(invocation) {
    return new Evaluation().returned(invocation);
}
/** The value that a property starts with. */
function propertyValue(object, name) {
    return new Evaluation().property(object, name);
}
/** The value, if all of it is known and it is a string. */
function knownText(expression, invocation) {
    const value = expression && partialValue(expression, invocation);
    return typeof value === 'string' ? value : undefined;
}
/** Named arguments are sorted, and those that only word an error are left out. */
function printArguments(given, invocation) {
    return new Evaluation().arguments(given, invocation);
}
class Evaluation {
    constructor() {
        this.steps = 0;
        this.depth = 0;
        this.assigned = new Map();
    }
    value(expression, invocation) {
        if (++this.steps > MAX_STEPS || this.depth > MAX_DEPTH)
            return (0,partial_value/* code */.aY)();
        this.depth++;
        const value = this.compute(expression, invocation);
        this.depth--;
        return value ?? (0,partial_value/* code */.aY)();
    }
    returned(invocation) {
        const returns = returnedExpressions(invocation.body);
        return (0,partial_value/* eitherOf */.BU)(returns.map((expression) => this.value(expression, invocation)));
    }
    property(object, name) {
        const property = (0,members/* findProperty */.bs)(object, name);
        const initial = property?.facts.initializer?.value;
        if (!initial)
            return undefined;
        return this.value(initial, (0,inferred_invocation/* invocationAt */.Qu)((0,model_site/* siteWith */.G1)((0,model_site/* memberSite */.ew)(property), { static: object })));
    }
    arguments(given, invocation) {
        const isShown = (name = '') => !/message$/i.test(name);
        const print = ({ value }) => {
            const found = this.value(value, invocation);
            return (0,partial_value/* printValue */.jt)((0,partial_value/* isArray */.cy)(found) ? (0,partial_value/* arrayOf */.jk)(found.entries.filter(({ key }) => isShown(key))) : found);
        };
        const named = given.filter(({ name }) => name !== undefined && isShown(name));
        return [
            ...given.filter(({ name }) => name === undefined).map(print),
            ...named.map((argument) => `${argument.name}: ${print(argument)}`).sort(),
        ].join(', ');
    }
    compute(expression, invocation) {
        const valueOf = (part) => this.value(part, invocation);
        switch (expression.kind) {
            case 'string':
                return expression.value;
            case 'int':
            case 'float':
                return expression.digits;
            case 'bool':
            case 'null':
                return (0,partial_value/* code */.aY)((0,print/* printExpression */.W)(expression));
            case 'constant':
            case 'classConstant':
                return constantValue((0,evaluate/* evaluate */._)(expression, invocation.site));
            case 'interpolation':
                return (0,partial_value/* joinedText */.tZ)(expression.parts.map(valueOf).map(partial_value/* textOf */.b6));
            case 'array':
                return (0,partial_value/* arrayOf */.jk)(expression.items.flatMap(({ key, spread, value }) => spread
                    ? (0,partial_value/* entriesOf */.Mc)(valueOf(value))
                    : { key: key && (0,partial_value/* textOf */.b6)(valueOf(key)), value: valueOf(value) }));
            case 'variable':
                return this.variable(expression, invocation);
            case 'index': {
                const key = expression.key && valueOf(expression.key);
                return typeof key === 'string' ? (0,partial_value/* entryAt */._f)(valueOf(expression.target), key) : undefined;
            }
            case 'property':
            case 'staticProperty':
                return this.access(expression, invocation);
            case 'binary':
                return this.binary(expression, invocation);
            case 'ternary':
                return (0,partial_value/* eitherOf */.BU)([expression.then ?? expression.condition, expression.otherwise].map(valueOf));
            case 'match':
                return (0,partial_value/* eitherOf */.BU)(expression.arms.map(({ value }) => valueOf(value)));
            case 'closure':
                return (0,partial_value/* code */.aY)('closure');
            case 'new': {
                if (expression.class.kind !== 'class')
                    return undefined;
                const list = this.arguments(expression.arguments, invocation);
                return (0,partial_value/* code */.aY)((0,names/* shortName */.EU)(expression.class.name) + (list && `(${list})`));
            }
            case 'call':
            case 'methodCall':
            case 'staticCall':
                return this.call(expression, invocation);
            default:
                return undefined;
        }
    }
    variable(variable, invocation) {
        const passed = (0,inferred_invocation/* passedFor */.Yl)(variable.name, invocation);
        let value = passed && this.value(passed.expression, passed.invocation);
        const known = (0,collections/* getOrCreate */.Ic)(this.assigned, invocation, () => new Map());
        for (const assignment of (0,inferred_invocation/* assignmentsBefore */.I2)(variable, invocation)) {
            const keys = [];
            let { target } = assignment;
            for (; target.kind === 'index'; target = target.target)
                keys.unshift(target.key);
            if (target.kind !== 'variable' || target.name !== variable.name)
                continue;
            const given = (0,collections/* getOrCreate */.Ic)(known, assignment, () => this.value(assignment.value, invocation));
            const isCertain = invocation.body.some((statement) => statement.kind === 'expression' && statement.value === assignment);
            const path = keys.map((key) => key && (0,partial_value/* textOf */.b6)(this.value(key, invocation)));
            value = updated(value, path, (old) => {
                const now = assignment.operator === '=' || !old
                    ? given
                    : combined(assignment.operator[0], old, given);
                return isCertain || !old ? (now ?? (0,partial_value/* code */.aY)()) : (0,partial_value/* eitherOf */.BU)([old, now ?? (0,partial_value/* code */.aY)()]);
            });
        }
        return value;
    }
    access(access, { site }) {
        const { name } = access;
        if (typeof name !== 'string')
            return undefined;
        if (access.kind === 'property') {
            if ((0,inferred_invocation/* isThis */.HB)(access.receiver))
                return site.static && this.property(site.static, name);
            const ofEnum = (0,evaluate/* evaluate */._)(access, site);
            return typeof ofEnum === 'string' ? ofEnum : undefined;
        }
        const holder = access.class.kind === 'class' ? (0,model_site/* findClassAt */.$C)(access.class.name, site) : undefined;
        return holder && this.property(holder, name);
    }
    binary(expression, invocation) {
        const { operator, left, right } = expression;
        const constant = (0,model_value/* toText */.fE)((0,evaluate/* evaluate */._)(expression, invocation.site));
        if (constant !== undefined || !['.', '+', '??'].includes(operator))
            return constant;
        return combined(operator, this.value(left, invocation), this.value(right, invocation));
    }
    call(call, invocation) {
        const callee = (0,inferred_invocation/* ownCallee */.ZO)(call, invocation) ?? rulesCallee(call, invocation);
        if (callee)
            return this.returned(callee);
        if (typeof call.name !== 'string')
            return undefined;
        const receiver = call.kind === 'methodCall' ? this.value(call.receiver, invocation) : undefined;
        const builtin = ARRAY_FUNCTIONS.get((0,inferred_invocation/* calledName */.nk)(call));
        const given = builtin && call.arguments.map(({ value }) => this.value(value, invocation));
        const result = given && builtin(receiver === undefined ? given : [receiver, ...given]);
        if (result !== undefined)
            return result;
        const rest = () => `(${this.arguments(call.arguments, invocation)})`;
        if (call.kind === 'call')
            return (0,partial_value/* code */.aY)((0,names/* shortName */.EU)(call.name) + rest());
        if (call.kind === 'staticCall') {
            if (call.class.kind !== 'class')
                return undefined;
            return (0,partial_value/* code */.aY)(`${(0,names/* shortName */.EU)(call.class.name)}::${call.name}${rest()}`);
        }
        const start = (0,partial_value/* printValue */.jt)(receiver ?? (0,partial_value/* code */.aY)());
        return start === records/* UNKNOWN */.HV ? undefined : (0,partial_value/* code */.aY)(`${start}->${call.name}${rest()}`);
    }
}
function rulesCallee(call, invocation) {
    if (call.kind === 'call' || !RULES_MEMBER.test((0,inferred_invocation/* calledName */.nk)(call)))
        return undefined;
    const target = call.kind === 'methodCall' ? call.receiver : call.class;
    const [name] = target.kind === 'class' ? [target.name] : (0,inferred_invocation/* classesOf */.OX)({ expression: target, invocation });
    const object = name === undefined ? undefined : (0,model_site/* findClassAt */.$C)(name, invocation.site);
    const method = object && (0,members/* findMethod */.XM)(object, (0,inferred_invocation/* calledName */.nk)(call));
    return method && (0,inferred_invocation/* invocationOf */.QC)(method, object, { arguments: call.arguments, invocation });
}
function returnedExpressions(statements) {
    return statements.flatMap((statement) => statement.kind === 'return'
        ? (statement.value ?? [])
        : returnedExpressions((0,walk/* childStatements */.hD)(statement)));
}
function combined(operator, left, right) {
    if (operator === '.') {
        const pairs = (0,partial_value/* optionsOf */.cz)(left).flatMap((start) => (0,partial_value/* optionsOf */.cz)(right).map((end) => [start, end]));
        return pairs.length > 16
            ? undefined
            : (0,partial_value/* eitherOf */.BU)(pairs.map((pair) => (0,partial_value/* joinedText */.tZ)(pair.map(partial_value/* textOf */.b6))));
    }
    if (operator !== '+')
        return (0,partial_value/* printValue */.jt)(left) === records/* UNKNOWN */.HV ? right : left;
    return (0,partial_value/* isArray */.cy)(left) || (0,partial_value/* isArray */.cy)(right) ? (0,partial_value/* arrayOf */.jk)([right, left].flatMap(partial_value/* entriesOf */.Mc)) : undefined;
}
/** A copy in which the entry at a path of keys is replaced. A missing key appends. */
function updated(value, path, change) {
    if (path.length === 0)
        return change(value);
    const [key, ...rest] = path;
    const old = value === undefined || key === undefined ? undefined : (0,partial_value/* entryAt */._f)(value, key);
    const entries = value === undefined ? [] : (0,partial_value/* entriesOf */.Mc)(value);
    return (0,partial_value/* arrayOf */.jk)([...entries, { key, value: updated(old, rest, change) }]);
}
function constantValue(value) {
    if ((0,model_value/* isKind */.VF)(value, 'array')) {
        return (0,partial_value/* arrayOf */.jk)([...value.entries].map(([key, item]) => ({
            key: typeof key === 'string' ? key : undefined,
            value: constantValue(item),
        })));
    }
    if ((0,model_value/* isKind */.VF)(value, 'enum'))
        return (0,model_value/* toText */.fE)(value.value) || value.name;
    if ((0,model_value/* isKind */.VF)(value, 'unknown'))
        return (0,partial_value/* code */.aY)((0,names/* shortName */.EU)((0,print/* printExpression */.W)(value.expression)));
    return (0,model_value/* toText */.fE)(value) ?? (0,partial_value/* code */.aY)();
}


/***/ }),

/***/ 8017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BU: () => (/* binding */ eitherOf),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   _f: () => (/* binding */ entryAt),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   cy: () => (/* binding */ isArray),
/* harmony export */   cz: () => (/* binding */ optionsOf),
/* harmony export */   jk: () => (/* binding */ arrayOf),
/* harmony export */   jt: () => (/* binding */ printValue),
/* harmony export */   tZ: () => (/* binding */ joinedText)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _records_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5666);
// Values of which only a part is known. None holds the name of a variable, or depends on formatting.


/** An array or a text that is joined to itself doubles each time. */
const MAX_SIZE = 5000;
const MAX_TEXT_LENGTH = 2000;
function code(text = _records_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV) {
    return { kind: 'code', text: text.length > MAX_TEXT_LENGTH ? _records_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV : text };
}
function joinedText(parts, glue = '') {
    const text = parts.join(glue);
    return text.length > MAX_TEXT_LENGTH ? code() : text;
}
function isArray(value) {
    return typeof value === 'object' && value.kind === 'array';
}
/** Of two entries with one key, the later stays. */
function arrayOf(entries) {
    const last = new Map(entries.map((entry) => [entry.key, entry]));
    const kept = entries.filter((entry) => entry.key === undefined || last.get(entry.key) === entry);
    return unlessHuge({ kind: 'array', entries: kept });
}
function unlessHuge(value) {
    return sizeOf(value) > MAX_SIZE ? code() : value;
}
const sizeOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((value) => {
    const parts = value.kind === 'array' ? value.entries.map((entry) => entry.value) : value.options;
    const sizes = parts.map((part) => typeof part === 'string' || part.kind === 'code' ? 1 : sizeOf(part));
    return sizes.reduce((sum, size) => sum + size, 1);
});
/** What is no array stands as one entry of a list. */
function entriesOf(value) {
    return isArray(value) ? value.entries : [{ value }];
}
function entryAt(value, key) {
    return entriesOf(value).find((entry) => entry.key === key)?.value;
}
function optionsOf(value) {
    return typeof value === 'object' && value.kind === 'choice' ? value.options : [value];
}
/** Arrays with keys become one array, with a choice for each key on which they differ. */
function eitherOf(values) {
    const options = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(values.flatMap(optionsOf), printValue);
    if (options.length < 2)
        return options[0] ?? code();
    const entries = options.flatMap(entriesOf);
    if (entries.every(({ key }) => key === undefined))
        return unlessHuge({ kind: 'choice', options });
    const byKey = new Map();
    for (const { key, value } of entries)
        (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(byKey, key, () => []).push(value);
    return arrayOf([...byKey].map(([key, alike]) => ({ key, value: eitherOf(alike) })));
}
/** As an argument would be written. */
function printValue(value) {
    if (typeof value === 'string')
        return /^-?\d+(?:\.\d+)?$/.test(value) ? value : `'${value}'`;
    if (value.kind === 'code')
        return value.text;
    if (value.kind === 'choice')
        return value.options.map(printValue).sort().join(' or ');
    const entries = value.entries.map((entry) => (entry.key === undefined ? '' : `${entry.key}: `) + printValue(entry.value));
    return `[${entries.sort().join(', ')}]`;
}
/** As it reads inside a string. */
function textOf(value) {
    if (typeof value === 'string')
        return value;
    const text = printValue(value);
    return text === _records_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV ? text : `{${text}}`;
}


/***/ }),

/***/ 7646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gr: () => (/* binding */ chosenQueue),
/* harmony export */   Hf: () => (/* binding */ handledMessages),
/* harmony export */   Kx: () => (/* binding */ readMessageRouting),
/* harmony export */   eL: () => (/* binding */ transportsOf),
/* harmony export */   m0: () => (/* binding */ MESSENGER_FILES),
/* harmony export */   nv: () => (/* binding */ queueOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(6955);
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9987);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4101);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7245);
/* harmony import */ var _symfony_config_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7375);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5804);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1148);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8017);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2925);
// Where work waits: the queue of a Laravel job, and the transport of a Symfony message.











const MESSENGER_FILES = ['framework', 'messenger'].flatMap((name) => ['', 'prod/'].flatMap((folder) => ['yaml', 'yml'].map((end) => `config/packages/${folder}${name}.${end}`)));
const QUEUE_ATTRIBUTE = 'Illuminate\\Queue\\Attributes\\Queue';
const AS_MESSAGE = 'Symfony\\Component\\Messenger\\Attribute\\AsMessage';
/** `null` for a job or a listener that runs at once. */
function queueOf(job) {
    if (!(0,_roles_js__WEBPACK_IMPORTED_MODULE_7__/* .descendsFrom */ .Sb)(job, _roles_js__WEBPACK_IMPORTED_MODULE_7__/* .SHOULD_QUEUE */ .E2))
        return null;
    const chosen = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .callsIn */ .Tz)(job, '__construct').find(({ expression: call }) => {
        const [first] = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .chainOf */ .dR)(call);
        return (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call) === 'onqueue' && first?.kind === 'methodCall' && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .isThis */ .HB)(first.receiver);
    });
    if (chosen)
        return chosenQueue(chosen) ?? 'default';
    const via = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invokeMethod */ .k9)(job, 'viaQueue');
    const queue = via
        ? (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .returnedValue */ .NX)(via)
        : (assignedQueue(job) ?? attributedQueue(job) ?? (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .propertyValue */ .Nw)(job, 'queue'));
    return queue === undefined || (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .printValue */ .jt)(queue) === 'null' ? 'default' : queueName(queue);
}
/** The argument of `onQueue()`. */
function chosenQueue({ expression, invocation }) {
    const queue = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(expression, 'queue', 0);
    return queue && queueName((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .partialValue */ .JP)(queue, invocation));
}
function queueName(queue) {
    const names = (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .optionsOf */ .cz)(queue).map((one) => (typeof one === 'string' ? one : (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .printValue */ .jt)(one)));
    return names.sort().join(' or ');
}
function assignedQueue(job) {
    for (const owner of [job, ...(0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(job)]) {
        const constructor = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invokeMethod */ .k9)(owner, '__construct');
        const assignment = constructor &&
            (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .assignmentsIn */ .sY)(constructor).findLast(({ target }) => target.kind === 'property' && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .isThis */ .HB)(target.receiver) && target.name === 'queue');
        if (assignment)
            return (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .partialValue */ .JP)(assignment.value, constructor);
    }
    return undefined;
}
function attributedQueue(job) {
    return [job, ...(0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(job)].flatMap((owner) => firstArguments(owner, QUEUE_ATTRIBUTE))[0];
}
function firstArguments(owner, attribute) {
    return (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .attributesNamed */ .r)(owner, attribute).flatMap(({ arguments: [first] }) => first ? [(0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .partialValue */ .JP)(first.value, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_8__/* .classSite */ .on)(owner)))] : []);
}
/** The messages that a Messenger handler takes, each with the transport that it is bound to. */
function handledMessages(handler) {
    const read = (attribute, placedOn) => {
        const option = (name, position) => (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)((0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(attribute?.arguments ?? [], name, position)?.value, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_8__/* .classSite */ .on)(handler)));
        const method = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(handler, placedOn ?? option('method', 3) ?? '__invoke');
        const named = option('handles', 2);
        const messages = named ? [named] : (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .classesOfType */ .E)(method?.facts.parameters[0]?.type);
        return messages.map((message) => ({ message, transport: option('fromTransport', 1) }));
    };
    const marked = [
        ...(0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .attributesNamed */ .r)(handler, _roles_js__WEBPACK_IMPORTED_MODULE_7__/* .AS_MESSAGE_HANDLER */ .wM).flatMap((attribute) => read(attribute)),
        ...handler.methods.flatMap((method) => (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .attributesNamed */ .r)(method, _roles_js__WEBPACK_IMPORTED_MODULE_7__/* .AS_MESSAGE_HANDLER */ .wM).flatMap((attribute) => read(attribute, method.name))),
    ];
    return marked.length > 0 ? marked : read(undefined);
}
function transportsOf(name, codebase, routing) {
    const message = codebase.findClass(name);
    const names = [name, ...(message ? (0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .supertypeNamesOf */ .d2)(message) : [])];
    const routed = routing.filter(([pattern]) => names.some((0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_9__/* .nameMatcher */ .MH)([pattern])));
    // A wildcard is only a fallback, and the configuration overrides the attribute.
    const exact = routed.filter(([pattern]) => !pattern.includes('*'));
    const configured = (exact.length > 0 ? exact : routed).flatMap(([, transports]) => transports);
    if (configured.length > 0 || !message)
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .unique */ .Am)(configured);
    return firstArguments(message, AS_MESSAGE)
        .flatMap(_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .entriesOf */ .Mc)
        .map(({ value }) => (0,_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)(value));
}
function readMessageRouting(codebase) {
    const routes = MESSENGER_FILES.flatMap((file) => (0,_symfony_config_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readYaml */ .gM)(codebase, file) ?? [])
        .flatMap(_symfony_config_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)
        .flatMap(({ key, data }) => {
        const messenger = key === 'framework' && (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(data) ? data.messenger : undefined;
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(messenger) && (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(messenger.routing)
            ? Object.entries(messenger.routing)
            : [];
    });
    return [...new Map(routes)].map(([pattern, target]) => {
        const senders = [(0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .isRecord */ .u4)(target) ? target.senders : target].flat();
        return [pattern, senders.filter((sender) => typeof sender === 'string')];
    });
}


/***/ }),

/***/ 5666:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Al: () => (/* binding */ withoutBlanks),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   iq: () => (/* binding */ NO_METHOD_NOTES),
/* harmony export */   xH: () => (/* binding */ NO_CLASS_NOTES),
/* harmony export */   z3: () => (/* binding */ isBlank)
/* harmony export */ });
// Signal's records, with what the frameworks can say and Signal's attributes cannot.
/** Stands for a field, a rule or a part of either that the source does not tell. */
const UNKNOWN = '…';
const NO_CLASS_NOTES = {
    type: 'unknown',
    description: '',
    tags: [],
    priority: null,
    queue: null,
    depends_on: [],
    listens_to: [],
    deprecated: null,
    internal: null,
};
const NO_METHOD_NOTES = {
    route: null,
    deprecated: null,
    internal: null,
    cached: null,
    authorize: [],
    validates: [],
    side_effects: [],
    emits: [],
    throws: [],
};
function isBlank(note) {
    return Array.isArray(note) ? note.length === 0 : (note ?? '') === '';
}
function withoutBlanks(notes) {
    const entries = Object.entries(notes).filter(([, note]) => !isBlank(note));
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 2925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E2: () => (/* binding */ SHOULD_QUEUE),
/* harmony export */   Of: () => (/* binding */ LIVEWIRE_COMPONENT),
/* harmony export */   Sb: () => (/* binding */ descendsFrom),
/* harmony export */   i4: () => (/* binding */ isMessageHandler),
/* harmony export */   kp: () => (/* binding */ roleOf),
/* harmony export */   wM: () => (/* binding */ AS_MESSAGE_HANDLER)
/* harmony export */ });
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9987);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3869);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7642);
// What kind of class something is: by what it extends and carries, or else by its name.





const AS_MESSAGE_HANDLER = 'Symfony\\Component\\Messenger\\Attribute\\AsMessageHandler';
const SHOULD_QUEUE = /^Illuminate\\Contracts\\Queue\\ShouldQueue/;
const LIVEWIRE_COMPONENT = /^Livewire\\(?:Volt\\)?(?:Component|Form)$/;
const MESSAGE_HANDLER = /^Symfony\\Component\\Messenger\\Handler\\Message\w+Interface$/;
/** The parents, interfaces, traits and attributes that settle it. The first match wins. */
const MARKS = [
    ['controller', /^Illuminate\\Routing\\Controller$|^Symfony\\.*\\(?:Abstract|As)Controller$/],
    ['controller', LIVEWIRE_COMPONENT],
    ['command', /^(?:Illuminate|Symfony)\\.*Console\\.*Command$/],
    ['listener', /^(?:Symfony|Doctrine)\\.*\\(?:EventSubscriber(?:Interface)?|As\w+Listener)$/],
    [
        'middleware',
        /^(?:Illuminate|Symfony|Doctrine|Psr|Inertia)\\(?:.*\\)?Middleware(?:Interface)?(?:\\|$)/,
    ],
    ['event', /^Symfony\\.*\\(?:Generic)?Event$|^Illuminate\\Foundation\\Events\\Dispatchable$/],
    // These may be queued or broadcast too.
    [null, /^Illuminate\\(?:Mail\\Mailable|Notifications\\Notification)$/],
    ['event', /^Illuminate\\Contracts\\Broadcasting\\ShouldBroadcast/],
    ['job', /^Illuminate\\Foundation\\(?:Bus\\Dispatchable|Queue\\Queueable)$/],
    ['repository', /^Doctrine\\.*Repository$/],
];
/** The word that ends the name of such a class, or that names its namespace. */
const CONVENTIONS = [
    ['controller', /Controllers?$/],
    ['listener', /(?:Listener|Observer|EventSubscriber)s?$/],
    ['middleware', /Middlewares?$/],
    ['job', /Jobs?$/],
    ['repository', /(?:Repository|Repositories|Repos?)$/],
    ['action', /^Actions$|.Action$/],
    ['service', /Services?$/],
    ['event', /Events?$/],
];
/** What lies among the services, say, and is none. */
const DATA_NAMESPACE = /\\(?:Models?|Entity|DTOs?|Data|Enums?|Exceptions?|Requests|Resources|ValueObjects?|Forms?|Facades|Providers|Policies)\\/i;
const DATA_NAME = /(?:Exception|DTO|Dto|Test)$/;
const FRAMEWORK_PARENT = /^(?:Illuminate\\|Symfony\\Component\\Form\\)|(?:Exception|Error)$/;
function descendsFrom(phpClass, pattern) {
    return (0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceNamesOf */ .jB)(phpClass).some((name) => pattern.test(name));
}
function isMessageHandler(phpClass) {
    const isMarked = (declaration) => (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .attributesNamed */ .r)(declaration, AS_MESSAGE_HANDLER).length > 0;
    return [phpClass, ...phpClass.methods].some(isMarked) || descendsFrom(phpClass, MESSAGE_HANDLER);
}
function roleOf(phpClass) {
    if (!(0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .isInstantiable */ .zx)(phpClass))
        return undefined;
    if (isMessageHandler(phpClass))
        return 'job';
    const marks = [...(0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .sourceNamesOf */ .jB)(phpClass), ...phpClass.attributes.map(({ name }) => name)];
    const marked = MARKS.find(([, pattern]) => marks.some((name) => pattern.test(name)));
    if (marked)
        return marked[0] ?? undefined;
    const role = conventionalRole(phpClass);
    if (role !== 'listener' && descendsFrom(phpClass, SHOULD_QUEUE))
        return 'job';
    return role ?? (takesRequestAndNext(phpClass) ? 'middleware' : undefined);
}
function conventionalRole(phpClass) {
    const { name } = phpClass;
    const outerParent = [phpClass, ...(0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(phpClass)].at(-1)?.parent?.name ?? '';
    if (DATA_NAME.test(name) || FRAMEWORK_PARENT.test(outerParent))
        return undefined;
    const candidates = CONVENTIONS.filter(([role]) => hasMethodsOf(role, phpClass));
    const roleIn = (words) => candidates.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0];
    const own = roleIn([(0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .shortName */ .EU)(name)]);
    // An entity may well be called `CalendarEvent`, but not `UserRepository`.
    if (DATA_NAMESPACE.test(name))
        return own === 'repository' ? own : undefined;
    const segments = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_3__/* .namespaceOf */ .N6)(name).split('\\').slice(1);
    const nearest = roleIn(segments.slice(-1));
    // `Listeners\NotifyOfEvent` is a listener, and `Events\Service\Stopped` an event.
    if (segments[0] === 'Events' && own !== 'listener')
        return 'event';
    return own === 'event' ? (nearest ?? own) : (own ?? nearest ?? roleIn(segments));
}
function hasMethodsOf(role, phpClass) {
    if (role !== 'job' && role !== 'middleware')
        return true;
    return ['handle', '__invoke', 'process'].some((name) => (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(phpClass, name));
}
function takesRequestAndNext(phpClass) {
    const [request, next] = (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(phpClass, 'handle')?.facts.parameters ?? [];
    return (request?.name === 'request' && next?.type !== undefined && (0,_php_print_js__WEBPACK_IMPORTED_MODULE_4__/* .printType */ .O)(next.type) === 'Closure');
}


/***/ }),

/***/ 3735:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ ownTimings),
/* harmony export */   Eh: () => (/* binding */ SCHEDULE_SIGN),
/* harmony export */   j9: () => (/* binding */ readTasks),
/* harmony export */   mP: () => (/* binding */ CONSOLE_FILES)
/* harmony export */ });
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4101);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7642);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1516);
/* harmony import */ var _file_calls_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9304);
/* harmony import */ var _invocation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5804);
/* harmony import */ var _partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1148);
/* harmony import */ var _partial_value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8017);
// What runs by itself, and the commands that are closures.








const CONSOLE_FILES = ['routes/console.php', 'bootstrap/app.php'];
const SCHEDULE_SIGN = /Scheduling\\Schedule|Schedule::|RecurringMessage|Artisan::command/;
const TIMING = /^(?:cron|every|hourly|daily|twice|weekly|monthly|quarterly|yearly|lastdayof|week(?:day|end)s|(?:mon|tues|wednes|thurs|fri|satur|sun)days|days|at$|between|unlessbetween|timezone)/;
const TASK_ATTRIBUTE = /^Symfony\\Component\\Scheduler\\Attribute\\As(Cron|Periodic)Task$/;
function readTasks(codebase) {
    const files = [
        ...CONSOLE_FILES.filter((file) => codebase.snapshot.isFile(file) && !codebase.isInput(file)),
        ...codebase.filesMatching(SCHEDULE_SIGN),
    ];
    return files.flatMap((file) => {
        const calls = (0,_file_calls_js__WEBPACK_IMPORTED_MODULE_3__/* .callsInFile */ .n)(codebase, file);
        const receivers = new Set(calls.map(({ expression: call }) => call.kind === 'methodCall' && call.receiver));
        return calls
            .filter(({ expression }) => !receivers.has(expression))
            .flatMap((call) => [...artisanTasks(call), ...recurringMessages(call)].map((task) => ({
            ...task,
            file,
            line: call.expression.line,
        })));
    });
}
/** `#[AsCronTask]` and `#[AsPeriodicTask]`, on the class or on a method. */
function ownTimings(phpClass) {
    return [phpClass, ...phpClass.methods]
        .flatMap(({ attributes }) => attributes)
        .flatMap(({ name, arguments: given }) => {
        const kind = TASK_ATTRIBUTE.exec(name)?.[1];
        const when = kind && (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(given, kind === 'Cron' ? 'expression' : 'frequency', 0);
        if (!when)
            return [];
        const argument = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .printArguments */ .cB)([{ value: when.value }], (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .invocationAt */ .Qu)((0,_model_site_js__WEBPACK_IMPORTED_MODULE_7__/* .classSite */ .on)(phpClass)));
        return `${kind === 'Cron' ? 'cron' : 'every'}(${argument})`;
    });
}
function artisanTasks({ expression, invocation }) {
    const chain = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .chainOf */ .dR)(expression);
    const start = chain.findIndex((link) => ['command', 'job', 'call'].includes((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(link)));
    const call = chain[start];
    const subject = call && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(call, (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call), 0);
    if (!subject)
        return [];
    const timing = chain
        .filter((link) => TIMING.test((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(link)))
        .map((link) => printCall(link, invocation))
        .join('->');
    if (chain.some((link) => isCalledOn(link, /^(?:Illuminate\\Support\\Facades\\)?Artisan$/))) {
        const written = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call) === 'command' && (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)(subject, invocation);
        if (!written)
            return [];
        const purpose = chain.find((link) => ['purpose', 'describe'].includes((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(link)));
        const description = (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)(purpose && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(purpose, 'description', 0), invocation) ?? '';
        const commandLine = { signature: (0,_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .artisanSignature */ .n5)(written), description };
        return [{ target: (0,_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .commandName */ .p6)(written), timing: timing || undefined, commandLine }];
    }
    if (!timing || !chain.some((link) => isCalledOn(link, /schedule/i)))
        return [];
    const classes = (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .classesOf */ .OX)({ expression: subject, invocation });
    const isNamed = classes.length === 0 && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call) === 'command';
    const targets = isNamed ? [(0,_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .commandName */ .p6)((0,_partial_value_js__WEBPACK_IMPORTED_MODULE_6__/* .textOf */ .b6)((0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .partialValue */ .JP)(subject, invocation)))] : classes;
    return targets.map((target) => ({ target, timing }));
}
function recurringMessages({ expression: call, invocation }) {
    const message = isCalledOn(call, /\\Scheduler\\RecurringMessage$/) && (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(call, 'message', 1);
    if (!message || call.kind !== 'staticCall')
        return [];
    const when = call.arguments.filter(({ value }) => value !== message).slice(0, 1);
    const timing = `${(0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .calledName */ .nk)(call)}(${(0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .printArguments */ .cB)(when.map(({ value }) => ({ value })), invocation)})`;
    return (0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .classesOf */ .OX)({ expression: message, invocation }).map((name) => {
        const line = name.endsWith('\\RunCommandMessage') &&
            (0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .knownText */ .bG)((0,_invocation_js__WEBPACK_IMPORTED_MODULE_4__/* .argumentOf */ .Nf)(message, 'input', 0), invocation);
        return { target: line ? (0,_commands_js__WEBPACK_IMPORTED_MODULE_2__/* .commandName */ .p6)(line) : name, timing };
    });
}
function isCalledOn(call, pattern) {
    if (call.kind === 'staticCall')
        return call.class.kind === 'class' && pattern.test(call.class.name);
    return (call.kind === 'methodCall' &&
        !('arguments' in call.receiver) &&
        pattern.test((0,_php_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printExpression */ .W)(call.receiver)));
}
function printCall(call, invocation) {
    if ((call.kind !== 'methodCall' && call.kind !== 'staticCall') || typeof call.name !== 'string')
        return '';
    return `${call.name}(${(0,_partial_evaluation_js__WEBPACK_IMPORTED_MODULE_5__/* .printArguments */ .cB)(call.arguments, invocation)})`;
}


/***/ }),

/***/ 2875:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uj: () => (/* binding */ unclearGuardsOf),
/* harmony export */   Z5: () => (/* binding */ isUnclear),
/* harmony export */   b3: () => (/* binding */ signInsOf)
/* harmony export */ });
/* harmony import */ var _access_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2500);
/* harmony import */ var _access_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(538);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
// What an endpoint asks for that neither its access level nor its abilities tell.



/** These say that a handler or a component's page was not found, and stand for no guard. */
const MISSING_HANDLER = ['handler', 'controller', 'page'];
/** The checks of the sign-in that not every signed-in user passes. */
function signInsOf({ guards }) {
    const narrow = guards.filter((guard) => guard.access === 'authenticated' &&
        (0,_access_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .atomsOf */ .QJ)((0,_access_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .requirementOf */ .h2)(guard)).every(({ isNarrow }) => isNarrow));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(narrow.flatMap(({ ability }) => ability ?? [])).sort();
}
function isUnclear({ access, source }) {
    return access === 'unknown' && !MISSING_HANDLER.includes(source);
}
/** The guards that are not understood, where a known one decides the level. */
function unclearGuardsOf({ access, guards }) {
    if (access === 'unknown')
        return [];
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(guards.filter(isUnclear).map(({ ability, source }) => ability ?? source)).sort();
}


/***/ })

};
