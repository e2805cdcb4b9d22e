export const id = 673;
export const ids = [673];
export const modules = {

/***/ 235:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $n: () => (/* binding */ DEPRECATE_FIRST),
/* harmony export */   F6: () => (/* binding */ ADDITION),
/* harmony export */   L$: () => (/* binding */ signatureChange),
/* harmony export */   P5: () => (/* binding */ DEPRECATION),
/* harmony export */   Ro: () => (/* binding */ withoutConsequences),
/* harmony export */   XV: () => (/* binding */ risky),
/* harmony export */   jG: () => (/* binding */ unlessUnknown),
/* harmony export */   jg: () => (/* binding */ UNDO),
/* harmony export */   q4: () => (/* binding */ breaking)
/* harmony export */ });
const ADDITION = { impact: 'addition', what: 'was added', help: '' };
const DEPRECATION = { impact: 'deprecation', what: 'is deprecated', help: '' };
const UNDO = 'Undo that, or leave it for a major release.';
const DEPRECATE_FIRST = 'Keep it and mark it `@deprecated` until the next major release.';
function breaking(what, help = UNDO, target) {
    return { impact: 'break', what, help, target };
}
function risky(what, help, target) {
    return { impact: 'risk', what, help, target };
}
/** It stays a break only if no class that cannot be found could make up for it. */
function unlessUnknown(difference, unknown) {
    if (unknown === undefined)
        return difference;
    return {
        ...difference,
        impact: 'risk',
        dependsOn: unknown,
        help: 'Look at that class. If it is in a package, run `composer install` before the check.',
    };
}
/** Leaves each change only where it arises, not in every class that inherits it. */
function withoutConsequences(changes) {
    const ids = new Set(changes.map(({ id }) => id));
    return changes.filter(({ followsFrom = [] }) => !followsFrom.some((id) => ids.has(id)));
}
/** With short class names, unless only the namespaces differ. */
function signatureChange(old, now, print) {
    const [short, full] = [true, false].map((shortNames) => ({
        before: print(old, { shortNames }),
        after: now ? print(now, { shortNames }) : null,
    }));
    return [short, full].find((texts) => texts && texts.before !== texts.after);
}


/***/ }),

/***/ 4577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A0: () => (/* binding */ handlerOf),
/* harmony export */   FH: () => (/* binding */ hasRouteNews),
/* harmony export */   RG: () => (/* binding */ isDeprecatedRoute),
/* harmony export */   zF: () => (/* binding */ removedRoutes)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _model_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4527);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4101);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7245);
/* harmony import */ var _surface_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9780);







const PLACEHOLDER = /\{(?:[^{}]|\{[^{}]*\})*\}/g;
const OPTIONAL_END = /[/.]?\{\?\}$/;
/** The public endpoints of the base that clients can no longer reach. */
function removedRoutes({ base, head }) {
    const removed = routesOnlyIn(base, head).filter(({ endpoint }) => !isLostFromSight(endpoint, base.codebase, head.codebase));
    if (removed.length === 0)
        return [];
    const added = new Set(routesOnlyIn(head, base).map(({ endpoint }) => endpoint));
    // One that another handler had before, such as `/users/{id}`, is no heir to `/users/me`.
    const mayTakeOver = (now, old) => added.has(now) || now.handler === old.handler;
    return removed.map((route) => ({
        ...route,
        wider: head.catalogue.endpoints.find((now) => mayTakeOver(now, route.endpoint) && covers(now, route)),
    }));
}
/** Tells whether an endpoint was added or newly deprecated. */
function hasRouteNews({ base, head }) {
    const deprecatedIn = ({ catalogue }) => catalogue.endpoints.filter(({ deprecated }) => deprecated);
    return (routesOnlyIn(head, base).length > 0 ||
        unmatched(deprecatedIn(head), deprecatedIn(base)).length > 0);
}
function isDeprecatedRoute(endpoint, codebase) {
    return endpoint.deprecated || declarationsOf(endpoint, codebase).some(_surface_js__WEBPACK_IMPORTED_MODULE_3__/* .isDeprecated */ .oT);
}
function handlerOf({ handler }, codebase) {
    const [holder, name] = (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(handler);
    const phpClass = name === undefined ? undefined : codebase.findClass(holder);
    return phpClass && (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(phpClass, name ?? '');
}
function routesOnlyIn(own, other) {
    return unmatched(own.catalogue.endpoints, other.catalogue.endpoints).filter(({ endpoint }) => !declarationsOf(endpoint, own.codebase).some((one) => (0,_model_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .internalOf */ .Px)(...one)));
}
function unmatched(endpoints, others) {
    const served = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(others.flatMap((other) => shapesOf(other).map((shape) => ({ shape, other }))), ({ shape }) => shape);
    const isServed = (verb, shape) => served.get(shape)?.some(({ other }) => takes(other, verb));
    return endpoints.flatMap((endpoint) => {
        const shapes = shapesOf(endpoint);
        const methods = endpoint.methods.filter((verb) => !shapes.every((one) => isServed(verb, one)));
        return methods.length > 0 ? [{ endpoint, methods }] : [];
    });
}
function takes({ methods }, verb) {
    return methods.some((one) => one === verb || one === _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_VERB */ .N5 || (one === 'GET' && verb === 'HEAD'));
}
function covers(wider, { endpoint, methods }) {
    const patterns = shapesOf(wider).map((shape) => shape.split('/'));
    const fits = (segments) => patterns.some((pattern) => pattern.length === segments.length &&
        pattern.every((part, at) => part === '{}' || part === segments[at]));
    return (methods.every((verb) => takes(wider, verb)) &&
        shapesOf(endpoint).every((shape) => fits(shape.split('/'))));
}
/** The paths that a route answers, with and without its optional end. Requirements are left out. */
function shapesOf({ path, defaulted = [] }) {
    const marked = defaulted.reduce((text, name) => text.replace(`{${name}}`, `{${name}?}`), path);
    let shape = (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(marked)
        .replace(PLACEHOLDER, (placeholder) => (/^\{(?:<.*>)?\?/.test(placeholder) ? '{?}' : '{}'))
        .replace(/\/$/, '');
    const shapes = [shape];
    while (OPTIONAL_END.test(shape)) {
        shape = shape.replace(OPTIONAL_END, '');
        shapes.push(shape);
    }
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(shapes.map((one) => one.replaceAll('{?}', '{}')));
}
function declarationsOf(endpoint, codebase) {
    const method = handlerOf(endpoint, codebase);
    const phpClass = method && codebase.findClass((0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(endpoint.handler)[0]);
    if (!method || !phpClass)
        return [];
    return [
        [method.facts, (0,_model_site_js__WEBPACK_IMPORTED_MODULE_6__/* .memberSite */ .ew)(method)],
        [phpClass, phpClass],
    ];
}
/** The route may still be in a file that cannot be read, or be loaded by one. */
function isLostFromSight(endpoint, base, head) {
    const own = [endpoint.file, ...declarationsOf(endpoint, base).map(([, site]) => site.file)];
    const isRouting = (file) => !file.endsWith('.php') || (base.snapshot.isFile(file) && base.classesIn(file).length === 0);
    for (const file of own)
        if (head.isInput(file))
            head.declarations(file);
    return [...head.unreadable.keys()].some((file) => own.includes(file) || (isRouting(file) && !base.unreadable.has(file)));
}


/***/ }),

/***/ 9780:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ markerDifferences),
/* harmony export */   Mi: () => (/* binding */ isPublicMember),
/* harmony export */   UQ: () => (/* binding */ isOverridable),
/* harmony export */   dy: () => (/* binding */ isSealed),
/* harmony export */   kj: () => (/* binding */ isReachable),
/* harmony export */   oT: () => (/* binding */ isDeprecated),
/* harmony export */   y2: () => (/* binding */ isPublicSymbol)
/* harmony export */ });
/* harmony import */ var _model_internal_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4082);
/* harmony import */ var _model_markers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4527);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4101);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4122);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(235);
// What belongs to the public API, and what users may do with it.





/** A class, function or global constant. */
function isPublicSymbol(symbol) {
    return !(0,_model_internal_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isInternalName */ .B)(symbol.name) && !(0,_model_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .internalOf */ .Px)(symbol, symbol);
}
/** Users may not extend it. `@final` says so as well as the keyword does. */
function isSealed(phpClass) {
    return phpClass.kind === 'enum' || isFinal(phpClass);
}
function isOverridable(member, holder) {
    return !isSealed(holder) && !isFinal(member.facts);
}
function isReachable({ visibility }, holder) {
    return visibility === 'public' || (visibility === 'protected' && !isSealed(holder));
}
function isPublicMember(member, holder) {
    return isReachable(member, holder) && !(0,_model_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .internalOf */ .Px)(member.facts, (0,_model_site_js__WEBPACK_IMPORTED_MODULE_4__/* .memberSite */ .ew)(member));
}
function isDeprecated([declaration, site]) {
    return (0,_model_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .deprecationOf */ .c5)(declaration, site) !== undefined;
}
function markerDifferences(before, after) {
    if ((0,_model_markers_js__WEBPACK_IMPORTED_MODULE_0__/* .internalOf */ .Px)(...after)) {
        const help = 'Mark it `@deprecated` instead, or leave this for a major release.';
        const withdrawn = (0,_change_js__WEBPACK_IMPORTED_MODULE_2__/* .risky */ .XV)('is now internal, so later breaks of it will not be found', help);
        return [{ ...withdrawn, removesDeprecated: isDeprecated(before) }];
    }
    const isAnnounced = (test) => test(after) && !test(before);
    return isAnnounced(isDeprecated) || isAnnounced(([facts]) => isFinal(facts)) ? [_change_js__WEBPACK_IMPORTED_MODULE_2__/* .DEPRECATION */ .P5] : [];
}
function isFinal({ final, doc }) {
    return final ?? (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_1__/* .tagsNamed */ .zH)(doc, 'final').length > 0;
}


/***/ }),

/***/ 4811:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ pairEndpoints)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);


/**
 * Each endpoint of the base with each that carries it on in the head: on the same verb and path,
 * or else where its handler now answers. One that is gone has no pair, nor has one that both share.
 */
function pairEndpoints(inBase, inHead, moves) {
    const [before, after] = [(0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(inBase, inHead), (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(inHead, inBase)];
    const byPath = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(after, ({ path }) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(path));
    const byHandler = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(after, ({ handler }) => handler);
    const onSameRoute = new Map(before.map((old) => {
        const candidates = (byPath.get((0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .pathShape */ .j4)(old.path)) ?? []).filter((now) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .sharedVerbs */ .ax)(old, now).length > 0);
        return [old, closest(old, candidates, moves)];
    }));
    const claimed = new Set([...onSameRoute.values()].flat());
    return [...onSameRoute].flatMap(([old, heirs]) => {
        const rerouted = () => moves
            .successorsOf(old.handler)
            .flatMap((handler) => byHandler.get(handler) ?? [])
            .filter((now) => !claimed.has(now));
        const successors = heirs.length > 0 ? heirs : closest(old, rerouted(), moves);
        return successors.map((now) => [old, now]);
    });
}
/** For each of an endpoint's verbs, the candidate that is most like it. */
function closest(old, candidates, moves) {
    if (candidates.length <= 1)
        return candidates;
    const handlers = moves.successorsOf(old.handler);
    const ranked = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedBy */ .VW)(candidates, (now) => Number(now.constraints.join() !== old.constraints.join()), (now) => Number(!handlers.includes(now.handler)), (now) => Number(now.name !== old.name), (now) => -commonEnd(now.path, old.path));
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

/***/ 2786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ builtinClass)
/* harmony export */ });
/* unused harmony export builtinClassNames */
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
// The classes of PHP itself that projects commonly build on.


const THROWABLE = 'getMessage getCode getFile getLine getTrace getPrevious getTraceAsString';
const EXCEPTION = '__construct __wakeup $message $code $file $line';
const ARRAY = '__construct append getArrayCopy getFlags setFlags ' +
    'asort ksort uasort uksort natsort natcasesort __serialize __unserialize __debugInfo';
const DATE = '__construct __set_state createFromFormat createFromInterface ' +
    'createFromTimestamp getLastErrors ' +
    'modify add sub setTimezone setTime setDate setISODate setTimestamp setMicrosecond';
const FILE_INFO = '__construct getPath getFilename getExtension getBasename getPathname getPerms getInode getSize ' +
    'getOwner getGroup getATime getMTime getCTime getType isWritable isReadable isExecutable isFile ' +
    'isDir isLink getLinkTarget getRealPath getFileInfo getPathInfo openFile setFileClass setInfoClass __debugInfo';
const INTERFACES = {
    ArrayAccess: ['', 'offsetExists offsetGet offsetSet offsetUnset'],
    BackedEnum: ['UnitEnum', 'from tryFrom'],
    Countable: ['', 'count'],
    DateTimeInterface: [
        '',
        'format getTimezone getOffset getTimestamp getMicrosecond diff ATOM COOKIE ISO8601 ' +
            'ISO8601_EXPANDED RFC822 RFC850 RFC1036 RFC1123 RFC7231 RFC2822 RFC3339 RFC3339_EXTENDED RSS W3C ' +
            '__serialize __unserialize __wakeup',
    ],
    Iterator: ['Traversable', 'current key next rewind valid'],
    IteratorAggregate: ['Traversable', 'getIterator'],
    JsonSerializable: ['', 'jsonSerialize'],
    OuterIterator: ['Iterator', 'getInnerIterator'],
    RecursiveIterator: ['Iterator', 'hasChildren getChildren'],
    SeekableIterator: ['Iterator', 'seek'],
    Serializable: ['', 'serialize unserialize'],
    Stringable: ['', '__toString'],
    Throwable: ['Stringable', THROWABLE],
    Traversable: ['', ''],
    UnitEnum: ['', 'cases'],
};
const CLASSES = {
    ArgumentCountError: ['TypeError', ''],
    ArithmeticError: ['Error', ''],
    ArrayIterator: [
        'SeekableIterator ArrayAccess Serializable Countable',
        `${ARRAY} STD_PROP_LIST ARRAY_AS_PROPS`,
    ],
    ArrayObject: [
        'IteratorAggregate ArrayAccess Serializable Countable',
        `${ARRAY} exchangeArray getIteratorClass setIteratorClass STD_PROP_LIST ARRAY_AS_PROPS`,
    ],
    AssertionError: ['Error', ''],
    BadFunctionCallException: ['LogicException', ''],
    BadMethodCallException: ['BadFunctionCallException', ''],
    Closure: [''],
    DateInterval: [''],
    DateTime: ['DateTimeInterface', `${DATE} createFromImmutable`],
    DateTimeImmutable: ['DateTimeInterface', `${DATE} createFromMutable`],
    DateTimeZone: [''],
    DivisionByZeroError: ['ArithmeticError', ''],
    DomainException: ['LogicException', ''],
    Error: ['Throwable', EXCEPTION],
    ErrorException: ['Exception', 'getSeverity $severity'],
    Exception: ['Throwable', EXCEPTION],
    Generator: ['Iterator'],
    InvalidArgumentException: ['LogicException', ''],
    JsonException: ['Exception', ''],
    LengthException: ['LogicException', ''],
    LogicException: ['Exception', ''],
    OutOfBoundsException: ['RuntimeException', ''],
    OutOfRangeException: ['LogicException', ''],
    OverflowException: ['RuntimeException', ''],
    PDOException: ['RuntimeException', '$errorInfo'],
    RangeException: ['RuntimeException', ''],
    ReflectionException: ['Exception', ''],
    RuntimeException: ['Exception', ''],
    SplFileInfo: ['Stringable', FILE_INFO],
    SplFileObject: ['SplFileInfo RecursiveIterator SeekableIterator'],
    stdClass: ['', ''],
    TypeError: ['Error', ''],
    UnderflowException: ['RuntimeException', ''],
    UnexpectedValueException: ['RuntimeException', ''],
    UnhandledMatchError: ['Error', ''],
    ValueError: ['Error', ''],
};
const found = new Map();
function builtinClassNames() {
    return [...Object.keys(INTERFACES), ...Object.keys(CLASSES)];
}
function builtinClass(wanted) {
    const key = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(wanted);
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(found, key, () => {
        const name = builtinClassNames().find((candidate) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(candidate) === key);
        const entry = name && (INTERFACES[name] ?? CLASSES[name]);
        return name && entry ? describe(name, entry) : undefined;
    });
}
function describe(name, [supertypes, ownMembers]) {
    const direct = wordsOf(supertypes).flatMap((supertype) => builtinClass(supertype) ?? []);
    const inherited = direct.flatMap(({ members }) => members ?? []);
    return {
        name,
        isInterface: name in INTERFACES,
        supertypes: (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(direct.flatMap((supertype) => [supertype.name, ...supertype.supertypes])),
        members: ownMembers === undefined ? undefined : (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...wordsOf(ownMembers), ...inherited]),
    };
}
function wordsOf(text) {
    return text.split(' ').filter(Boolean);
}


/***/ }),

/***/ 4082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ isInternalName)
/* harmony export */ });
/** Tells whether a full name lies in a namespace called `Internal`, at any depth. */
function isInternalName(name) {
    return /(?:^|\\)Internal\\/i.test(name);
}


/***/ }),

/***/ 714:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eq: () => (/* binding */ methodSignature),
/* harmony export */   O6: () => (/* binding */ globalConstantSignature),
/* harmony export */   PW: () => (/* binding */ classSignature),
/* harmony export */   Qs: () => (/* binding */ propertySignature),
/* harmony export */   aL: () => (/* binding */ words),
/* harmony export */   jh: () => (/* binding */ functionSignature),
/* harmony export */   rr: () => (/* binding */ constantSignature),
/* harmony export */   wQ: () => (/* binding */ typeText)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _php_print_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7642);
// Declarations as one line of PHP, the same whatever the source's formatting and import aliases.


function classSignature(facts, style = {}) {
    const { kind, parent, backingType } = facts;
    const interfaces = facts.interfaces.map((name) => nativeText(name, style)).join(', ');
    return words(facts.abstract && kind === 'class' && 'abstract', facts.final && kind === 'class' && 'final', facts.readonly && 'readonly', kind, (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(facts.name) + (backingType ? `: ${backingType}` : ''), parent && `extends ${nativeText(parent, style)}`, interfaces && `${kind === 'interface' ? 'extends' : 'implements'} ${interfaces}`);
}
function methodSignature(method, style = {}) {
    const { facts, declaredIn } = method;
    return words(facts.abstract && declaredIn.kind !== 'interface' && 'abstract', facts.final && 'final', method.visibility, facts.static && 'static', callableText(method.name, facts, style));
}
function functionSignature(facts, style = {}) {
    return callableText((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(facts.name), facts, style);
}
function propertySignature({ facts, declaredIn }, style = {}) {
    return words(facts.abstract && declaredIn.kind !== 'interface' && 'abstract', facts.final && 'final', facts.visibility, facts.setVisibility && `${facts.setVisibility}(set)`, facts.static && 'static', facts.readonly && 'readonly', facts.type && nativeText(facts.type, style), `$${facts.name}`, defaultText(facts.initializer), facts.hooks && `{ ${facts.hooks.map(({ name }) => `${name};`).join(' ')} }`);
}
/** A class's constant or an enum's case. */
function constantSignature({ facts }, style = {}) {
    return words(facts.final && 'final', facts.enumCase ? 'case' : `${facts.visibility} const`, facts.type && nativeText(facts.type, style), facts.name, defaultText(facts.initializer));
}
function globalConstantSignature({ name, initializer }) {
    return words('const', (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name), defaultText(initializer));
}
/** A resolved type in PHPDoc's notation. */
function typeText(type, style = {}) {
    const list = (types) => types.map((inner) => typeText(inner, style)).join(', ');
    const operand = (inner) => 'types' in inner ? `(${typeText(inner, style)})` : typeText(inner, style);
    switch (type.kind) {
        case 'literal':
            return type.text;
        case 'template':
            return type.name;
        case 'union':
        case 'intersection':
            return type.types.map(operand).join(type.kind === 'union' ? '|' : '&');
        case 'callable':
            return `${type.name}(${list(type.parameters)})${type.returns ? `: ${operand(type.returns)}` : ''}`;
        case 'shape': {
            const fields = type.fields.map(({ key, optional, type: value }) => words(key && `${key}${optional ? '?' : ''}:`, typeText(value, style)));
            return `${type.name}{${fields.join(', ')}}`;
        }
        default: {
            const name = style.shortNames ? (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(type.name) : type.name;
            return type.arguments.length > 0 ? `${name}<${list(type.arguments)}>` : name;
        }
    }
}
function callableText(name, facts, style) {
    const parameters = facts.parameters.map((parameter) => parameterText(parameter, style));
    const returned = facts.returnType ? `: ${nativeText(facts.returnType, style)}` : '';
    return `function ${facts.returnsReference ? '&' : ''}${name}(${parameters.join(', ')})${returned}`;
}
function parameterText(parameter, style) {
    return words(parameter.type && nativeText(parameter.type, style), `${parameter.byReference ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`, defaultText(parameter.initializer));
}
function nativeText(type, { shortNames }) {
    const text = (0,_php_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printType */ .O)(type);
    return shortNames ? text.replace(/[^?|&()]+/g, _php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU) : text;
}
function defaultText(initializer) {
    return initializer && `= ${(0,_php_print_js__WEBPACK_IMPORTED_MODULE_1__/* .printExpression */ .W)(initializer.value)}`;
}
/** Joins the parts that are present with spaces. */
function words(...parts) {
    return parts.filter(Boolean).join(' ');
}


/***/ }),

/***/ 4667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ classNamesIn),
/* harmony export */   WR: () => (/* binding */ classReferencesIn),
/* harmony export */   b7: () => (/* binding */ namesInHeader)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2729);



/** Every place where a class is named in code. Imports, `self`, `static` and `parent` are none. */
function classReferencesIn(codebase, file) {
    const references = (0,_regions_js__WEBPACK_IMPORTED_MODULE_1__/* .regionsIn */ .v$)(codebase, file).flatMap((region) => classNamesIn(region).map(({ name, line }) => ({ name, symbol: region.symbol, line })));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(references, ({ line }) => line);
}
function classNamesIn(region) {
    return [
        ...(region.kind === 'file' ? [] : namesInHeader(region.facts)),
        ...(0,_regions_js__WEBPACK_IMPORTED_MODULE_1__/* .expressionsOf */ .Bi)(region).flatMap(namesInExpression),
        ...(0,_regions_js__WEBPACK_IMPORTED_MODULE_1__/* .statementsOf */ .GX)(region).flatMap((statement) => statement.kind === 'try' ? statement.catches.flatMap(({ types }) => types) : []),
    ].filter(({ name }) => !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isRelativeClassName */ .my)(name));
}
function namesInHeader(header) {
    const { attributes, parent, interfaces = [], traits = [], parameters = [] } = header;
    return [
        ...attributes.map(({ name, line }) => ({ kind: 'class', name, line })),
        ...(parent ? [parent] : []),
        ...interfaces,
        ...traits,
        ...parameters.flatMap(namesInHeader),
        ...namesInType(header.type ?? header.returnType),
    ];
}
function namesInType(type) {
    if (!type || type.kind === 'builtin')
        return [];
    return type.kind === 'class' ? [type] : type.types.flatMap(namesInType);
}
function namesInExpression(expression) {
    if (expression.kind === 'closure')
        return namesInHeader(expression.declaration);
    return 'class' in expression && expression.class.kind === 'class' ? [expression.class] : [];
}


/***/ }),

/***/ 8809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ lineageOf),
/* harmony export */   u: () => (/* binding */ deprecatedOrigin)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4122);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3869);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4527);
/* harmony import */ var _members_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(379);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4101);






const INHERIT_DOC = /@inheritdoc/i;
/** The methods of its class's parent and interfaces that a method takes the place of. */
function overriddenBy({ name, owner }) {
    if ((0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(name) === '__construct')
        return [];
    const { parent, interfaces, codebase } = owner;
    return [...(parent ? [parent] : []), ...interfaces]
        .flatMap((supertype) => codebase.findClass(supertype.name) ?? [])
        .flatMap((supertype) => (0,_members_js__WEBPACK_IMPORTED_MODULE_3__/* .findMethod */ .XM)(supertype, name) ?? [])
        .filter(({ visibility }) => visibility !== 'private');
}
/** The method, and all that it overrides at any distance, nearest first. */
const lineageOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((method) => {
    const lineage = new Set([method]);
    for (const current of lineage)
        overriddenBy(current).forEach((one) => lineage.add(one));
    return [...lineage];
});
/**
 * The method whose marker makes this one deprecated. An implementation shares the fate of its
 * contract. Any other override is often the replacement, and follows only with `@inheritDoc`.
 */
function deprecatedOrigin(method, visited = new Set()) {
    const { facts } = method;
    if ((0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .deprecationOf */ .c5)(facts, (0,_site_js__WEBPACK_IMPORTED_MODULE_5__/* .memberSite */ .ew)(method)))
        return method;
    if (visited.has(method) || (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsNamed */ .zH)(facts.doc, 'not-deprecated').length > 0)
        return undefined;
    const path = new Set([...visited, method]);
    const origins = overriddenBy(method).map((overridden) => deprecatedOrigin(overridden, path));
    const inheritsDoc = INHERIT_DOC.test(facts.doc?.text ?? '');
    const passesOn = (origin) => origin && (inheritsDoc || (origin.facts.abstract && !facts.abstract));
    return origins.every(passesOn) ? origins[0] : undefined;
}


/***/ }),

/***/ 2729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bi: () => (/* binding */ expressionsOf),
/* harmony export */   GX: () => (/* binding */ statementsOf),
/* harmony export */   MB: () => (/* binding */ regionsInEach),
/* harmony export */   Xu: () => (/* binding */ headerExpressions),
/* harmony export */   v$: () => (/* binding */ regionsIn),
/* harmony export */   vP: () => (/* binding */ enclosuresOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);
/* harmony import */ var _php_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4804);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4101);
/* harmony import */ var _symbols_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7245);
// Splits a file into the stretches of code that have one symbol and one set of variables.




const regionsByFile = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(() => new Map());
/** Reads the file's bodies. A region comes before those inside it. */
function regionsIn(codebase, file) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .getOrCreate */ .Ic)(regionsByFile(codebase), file, () => new Splitter(codebase, file, codebase.bodies(file)).split());
}
/** The regions of one file after another. Where there is no room for all, none is kept. */
function* regionsInEach(codebase, files) {
    const areKept = codebase.hasRoomForBodies(files);
    for (const file of files) {
        if (areKept)
            yield* regionsIn(codebase, file);
        else
            yield* new Splitter(codebase, file, codebase.passingBodies(file)).split();
    }
}
/** The region and those around it, innermost first. */
function enclosuresOf(region) {
    return region.outer ? [region, ...enclosuresOf(region.outer)] : [region];
}
/** The attribute arguments and default values of a declaration and of its parameters. */
function headerExpressions(declaration) {
    const { attributes, parameters, initializer } = declaration;
    return [
        ...attributes.flatMap((attribute) => attribute.arguments.map(({ value }) => value)),
        ...(parameters ?? []).flatMap(headerExpressions),
        ...(initializer ? [initializer.value] : []),
    ];
}
/** Every expression of a region, those in closures and in their headers included. */
const expressionsOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((region) => {
    const found = [];
    const visitHeader = (declaration) => {
        for (const expression of headerExpressions(declaration))
            (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walkExpression */ .WX)(expression, visit);
    };
    const visit = (expression) => {
        found.push(expression);
        if (expression.kind === 'closure')
            visitHeader(expression.declaration);
    };
    if (region.kind !== 'file')
        visitHeader(region.facts);
    (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walkStatements */ .cQ)(region.body, visit);
    return found;
});
/** Every statement of a region at any depth, those in closures included. */
const statementsOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((region) => {
    const closureBodies = expressionsOf(region).flatMap((expression) => expression.kind === 'closure' ? (expression.declaration.body ?? []) : []);
    const statements = new Set([...region.body, ...closureBodies]);
    for (const statement of statements) {
        for (const child of (0,_php_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .childStatements */ .hD)(statement))
            statements.add(child);
    }
    return [...statements];
});
class Splitter {
    constructor(codebase, file, bodies) {
        this.codebase = codebase;
        this.file = file;
        this.bodies = bodies;
        this.regions = [];
    }
    split() {
        const { classes, functions, constants, statements = [] } = this.bodies;
        for (const [scope, body] of (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(statements, ({ line }) => this.scopeAt(line))) {
            this.add({ kind: 'file', symbol: this.file, site: this.siteIn(scope), body });
        }
        // A `define()` is one of the statements already.
        for (const facts of constants.filter(({ defined }) => !defined)) {
            const site = this.siteIn(this.scopeAt(facts.line));
            this.add({ kind: 'constant', facts, symbol: this.file, site, body: [] });
        }
        for (const facts of functions)
            this.addFunction(facts);
        for (const facts of classes)
            this.addClass(facts);
        return this.regions;
    }
    add(region) {
        this.regions.push(region);
        for (const expression of expressionsOf(region)) {
            if (expression.kind === 'anonymousClass')
                this.addClass(expression.declaration, region);
        }
        for (const statement of statementsOf(region)) {
            if (statement.kind === 'classDeclaration')
                this.addClass(statement.declaration, region);
            if (statement.kind === 'functionDeclaration')
                this.addFunction(statement.declaration, region);
        }
        return region;
    }
    addFunction(facts, outer) {
        const site = { ...this.siteIn(facts.scope), function: facts.name };
        this.add({ kind: 'function', facts, symbol: facts.name, site, body: facts.body ?? [], outer });
    }
    addClass(facts, around) {
        const phpClass = this.codebase
            .classesIn(this.file)
            .find(({ name, line }) => name === facts.name && line === facts.line) ??
            this.codebase.place(facts, this.file);
        const symbol = facts.name || (around?.symbol ?? this.file);
        const site = (0,_site_js__WEBPACK_IMPORTED_MODULE_2__/* .classSite */ .on)(phpClass);
        const header = { symbol, site, body: [] };
        const outer = this.add({ kind: 'class', facts: phpClass, ...header, outer: around });
        for (const constant of facts.constants) {
            this.add({ kind: 'constant', facts: constant, ...header, outer });
        }
        for (const property of facts.properties)
            this.addProperty(property, outer);
        for (const method of facts.methods) {
            this.add({
                kind: 'method',
                facts: method,
                symbol: facts.name ? (0,_symbols_js__WEBPACK_IMPORTED_MODULE_3__/* .memberSymbol */ .zW)(facts.name, method.name) : symbol,
                site: { ...site, function: method.name },
                body: method.body ?? [],
                outer,
            });
        }
    }
    addProperty(facts, owner) {
        const { symbol, site } = owner;
        const property = { kind: 'property', facts, symbol, site, body: [], outer: owner };
        // The header of a promoted property is part of its constructor's.
        if (!facts.promoted)
            this.add(property);
        const { line } = facts;
        for (const { name, parameters, body = [] } of facts.hooks ?? []) {
            const hook = { name, parameters, attributes: [], line, startLine: line, endLine: line };
            this.add({ kind: 'hook', facts: hook, symbol, site, body, outer: property });
        }
    }
    scopeAt(line) {
        return this.bodies.scopes.findLastIndex((scope) => scope.line <= line);
    }
    siteIn(scope) {
        const { codebase, file } = this;
        const names = this.bodies.scopes[scope] ?? { namespace: '', line: 1, imports: [] };
        return { codebase, file, names };
    }
}


/***/ }),

/***/ 4384:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ formerControllers)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _diff_endpoint_pairs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4811);
/* harmony import */ var _frameworks_signal_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5575);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(379);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7245);





/**
 * The classes that a change takes `#[Controller]` from while they still do a controller's work.
 * Dropping the attribute does not take those out of the gate.
 */
const formerControllers = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)((comparison) => {
    const { base, head, moves } = comparison;
    const current = new Set(declaredIn(head));
    const former = declaredIn(base)
        .map((name) => moves.withMovedClass(name))
        .filter((name) => !current.has(name));
    if (former.length === 0)
        return [];
    const handlers = [
        ...head.catalogue.declaredEndpoints.map(({ handler }) => handler),
        ...strippedHandlers(comparison),
    ];
    const atWork = new Set(handlers.map((handler) => (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(handler)[0]));
    return former.filter((name) => atWork.has(name));
});
function declaredIn({ catalogue }) {
    return catalogue.controllers
        .filter(({ framework }) => framework === _frameworks_signal_index_js__WEBPACK_IMPORTED_MODULE_1__/* .signal */ .v.name)
        .map(({ name }) => name);
}
/** The methods that are still public, but have lost a `#[Route]` that nothing else has taken over. */
function strippedHandlers({ base, head, moves }) {
    const before = base.catalogue.declaredEndpoints;
    const kept = new Set((0,_diff_endpoint_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .pairEndpoints */ .j)(before, head.catalogue.endpoints, moves).map(([old]) => old));
    return before
        .filter((endpoint) => !kept.has(endpoint))
        .map(({ handler }) => moves.withMovedClass(handler))
        .filter((handler) => {
        const [className, name = ''] = (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .splitSymbol */ .bK)(handler);
        const phpClass = head.codebase.findClass(className);
        return phpClass && (0,_model_members_js__WEBPACK_IMPORTED_MODULE_2__/* .findMethod */ .XM)(phpClass, name)?.visibility === 'public';
    });
}


/***/ }),

/***/ 8:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ waiverComment),
/* harmony export */   v: () => (/* binding */ inlineWaivers)
/* harmony export */ });
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7245);
/* harmony import */ var _source_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1838);


const MARK = /signal-gate-ignore/;
const DIRECTIVE = /^signal-gate-ignore\b\s*([\w.-]*(?:\s*,\s*[\w.-]+)*)\s*(?::(.*))?/;
const YAML_FILE = /\.ya?ml$/;
const YAML_DIRECTIVE = /(?:^|\s)#\s*(signal-gate-ignore.*)/;
const YAML_CODE = /^\s*[^\s#]/;
const CONTINUATION = /^\s*(?:\??->|[)\]])/;
/** The comment that waives a rule, as this file's language writes it. */
function waiverComment(rule, file) {
    return `${YAML_FILE.test(file) ? '#' : '//'} signal-gate-ignore ${rule}: why`;
}
/** The `signal-gate-ignore` comments in these PHP and YAML files. */
function inlineWaivers(codebase, files) {
    return files
        .filter((file) => codebase.content(file).mayMatter(MARK))
        .flatMap((file) => {
        const facts = YAML_FILE.test(file) ? undefined : codebase.bodies(file);
        const directives = facts ? facts.directives : yamlDirectives((0,_source_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .D)(codebase, file));
        return (directives ?? []).flatMap((directive) => parse(directive, codebase, file, facts));
    });
}
function yamlDirectives(lines) {
    return lines.flatMap((line, index) => {
        const text = YAML_DIRECTIVE.exec(line)?.[1];
        if (text === undefined)
            return [];
        const next = lines.findIndex((other, position) => position >= index && YAML_CODE.test(other));
        return [{ text, line: index + 1, codeLine: Math.max(next, index) + 1 }];
    });
}
function parse({ text, line, codeLine }, codebase, file, facts) {
    const match = DIRECTIVE.exec(text.trim());
    if (!match)
        return [];
    const [, rules = '', reason = ''] = match;
    const around = facts && declarationAround(codeLine, facts);
    const isOnHead = around !== undefined && codeLine <= around.line;
    const [from, to] = isOnHead
        ? [around.startLine, around.line]
        : [codeLine, line === codeLine ? line : endOfStatement((0,_source_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .linesOf */ .D)(codebase, file), codeLine)];
    const code = { from, to, text: (0,_source_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .codeAt */ .L)(codebase, file, from, to) };
    const common = { symbol: around?.name ?? file, reason: reason.trim(), file, line };
    return rules.split(',').map((rule) => ({ ...common, rule: rule.trim(), code, isOnHead }));
}
function declarationAround(line, { classes, functions }) {
    const methods = classes.flatMap((holder) => holder.methods.map((method) => ({ ...method, name: (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .memberSymbol */ .zW)(holder.name, method.name) })));
    return [...methods, ...functions, ...classes].find(({ startLine, endLine }) => startLine <= line && line <= endLine);
}
/** The last line that continues this one. It goes by the layout, and enters no block. */
function endOfStatement(lines, first) {
    const depthOf = (text = '') => text.search(/\S/);
    const depth = depthOf(lines[first - 1]);
    const continues = (text) => depthOf(text) > depth || (depthOf(text) === depth && CONTINUATION.test(text));
    let last = first;
    while (!/[;{]\s*$/.test(lines[last - 1] ?? '') && continues(lines[last] ?? ''))
        last++;
    return last;
}


/***/ }),

/***/ 6619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ originsOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(379);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7245);



/**
 * A symbol with its file, and for an inherited method also the parent's or trait's. A waiver or an
 * exclusion may name either, so that one on a trait need not be repeated for each class.
 */
function originsOf(symbol, codebase) {
    const [holder, member] = (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .splitSymbol */ .bK)(symbol);
    const phpClass = codebase.findClass(holder);
    if (!phpClass)
        return { symbols: [symbol], files: [] };
    const method = member === undefined ? undefined : (0,_model_members_js__WEBPACK_IMPORTED_MODULE_0__/* .findMethod */ .XM)(phpClass, member);
    if (!method)
        return { symbols: [symbol], files: [phpClass.file] };
    return {
        symbols: (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([symbol, (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .memberSymbol */ .zW)(method.declaredIn.name, method.facts.name)]),
        files: (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([phpClass.file, method.declaredIn.file]),
    };
}


/***/ }),

/***/ 673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/frameworks/index.js + 89 modules
var frameworks = __webpack_require__(7854);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/frameworks/signal/attribute-reader.js
var attribute_reader = __webpack_require__(6123);
// EXTERNAL MODULE: ./build/js/frameworks/signal/index.js
var signal = __webpack_require__(5575);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/policy/former-controllers.js
var former_controllers = __webpack_require__(4384);
;// CONCATENATED MODULE: ./build/js/policy/controller-actions.js









/** The folded handlers of the endpoints that a framework really serves. */
const routedHandlers = (0,collections/* memoize */.Bj)(({ catalogue }) => new Set((0,endpoints/* enforcedEndpoints */.LE)(catalogue).map(({ handler }) => (0,php_names/* foldCase */.SP)(handler))));
function controllerActions(revision, comparison) {
    const { codebase, catalogue } = revision;
    const former = comparison?.head === revision ? (0,former_controllers/* formerControllers */.T)(comparison) : [];
    const controllers = [
        ...catalogue.controllers.filter(({ isFullyRouted }) => !isFullyRouted),
        ...former.map((name) => ({ framework: signal/* signal */.v.name, name })),
    ];
    const byClass = (0,collections/* groupBy */.$z)(controllers, ({ name }) => codebase.findClass(name));
    return [...byClass].flatMap(([phpClass, records]) => {
        if (!phpClass || !codebase.isInput(phpClass.file))
            return [];
        const isDeclared = records.some(({ framework }) => framework === signal/* signal */.v.name);
        // In a framework, what a controller inherits are its base class's helpers.
        return (0,members/* methodsOf */.oz)(phpClass)
            .filter(({ declaredIn }) => isDeclared || declaredIn.name === phpClass.name)
            .filter((method) => isAction(method) && !(0,attribute_reader/* carries */.ED)(method.facts, 'Route'))
            .map((method) => {
            const symbol = (0,symbols/* memberSymbol */.zW)(phpClass.name, method.name);
            return {
                symbol,
                method,
                isDeclared,
                hasSignalGuard: (0,attribute_reader/* carries */.ED)(method.facts, 'Authorize'),
                isRouted: routedHandlers(revision).has((0,php_names/* foldCase */.SP)(symbol)),
            };
        });
    });
}
/** What comes from an installed package is not the project's to annotate. */
function isAction({ name, visibility, facts, declaredIn }) {
    if (visibility !== 'public' || facts.static || facts.abstract || (0,members/* isMagicMethod */.Nu)(name))
        return false;
    if (frameworks/* ADAPTERS */.R2.some((adapter) => adapter.isCalledByContainer?.(facts)))
        return false;
    return !declaredIn.codebase.vendor.contains(declaredIn.file);
}

// EXTERNAL MODULE: ./build/js/diff/endpoint-pairs.js
var endpoint_pairs = __webpack_require__(4811);
;// CONCATENATED MODULE: ./build/js/policy/endpoint-pairs.js



/** The endpoints that remain, before and after. Served and documented ones are paired apart. */
const endpointPairs = (0,collections/* memoize */.Bj)(({ base, head, moves }) => [
    ...(0,endpoint_pairs/* pairEndpoints */.j)((0,endpoints/* enforcedEndpoints */.LE)(base.catalogue), (0,endpoints/* enforcedEndpoints */.LE)(head.catalogue), moves),
    ...(0,endpoint_pairs/* pairEndpoints */.j)(base.catalogue.declaredEndpoints, head.catalogue.declaredEndpoints, moves),
]);

// EXTERNAL MODULE: ./build/js/frameworks/signal/definitions.js
var definitions = __webpack_require__(4661);
;// CONCATENATED MODULE: ./build/js/policy/signal-syntax.js


/** One of Signal's attributes as it can be written with a file's imports, so that it can be pasted. */
function spellAttribute(attribute, args, names) {
    const name = (0,definitions/* signalName */.yD)(attribute);
    const imports = names?.imports.filter(({ kind }) => kind === 'class') ?? [];
    const spellings = imports
        .filter((used) => (0,php_names/* foldCase */.SP)(`${name}\\`).startsWith((0,php_names/* foldCase */.SP)(`${used.name}\\`)))
        .map((used) => used.alias + name.slice(used.name.length))
        .sort((first, second) => first.length - second.length);
    return `#[${spellings[0] ?? `\\${name}`}(${args})]`;
}

;// CONCATENATED MODULE: ./build/js/policy/rules/controller-authorize.js








const controllerAuthorize = {
    id: 'controller-authorize',
    summary: 'Every endpoint has a guard, or is declared public.',
    inspect({ revision, comparison, options: { minimum = 'authenticated' } }) {
        const mended = revision === comparison?.base ? mendedEndpoints(comparison, minimum) : undefined;
        // What is mended excuses nothing, not even another route of the same handler.
        const about = (endpoint, violation) => mended?.has(endpoint) ? { ...violation, variant: 'mended' } : violation;
        const declared = revision.catalogue.declaredEndpoints
            .filter(({ guards }) => guards.length === 0)
            .map((endpoint) => about(endpoint, lacksAuthorize(endpoint.handler, endpoint, revision, (0,endpoints/* routeLabel */.qA)(endpoint))));
        const unrouted = controllerActions(revision, comparison)
            .filter((action) => action.isDeclared && !action.hasSignalGuard && !action.isRouted)
            .map(({ symbol, method }) => lacksAuthorize(symbol, { file: method.declaredIn.file, line: method.facts.line }, revision));
        const enforced = (0,endpoints/* enforcedEndpoints */.LE)(revision.catalogue).flatMap((endpoint) => fallsShort(endpoint, minimum).map((violation) => about(endpoint, violation)));
        return [...declared, ...unrouted, ...enforced];
    },
    // An old finding excuses the verbs that its route had, and no more.
    compare(comparison, { minimum = 'authenticated' }) {
        const pairs = (0,collections/* groupBy */.$z)(endpointPairs(comparison), ([, now]) => now);
        return [...pairs].flatMap(([now, own]) => {
            const former = own.map(([old]) => old);
            const gained = gainedVerbs(former, now);
            if (gained.length === 0 || former.every((old) => fallsShort(old, minimum).length === 0))
                return [];
            return fallsShort({ ...now, methods: gained }, minimum).map((violation) => ({
                ...violation,
                target: gained.join('|'),
            }));
        });
    },
};
/** The endpoints of the base that are guarded well enough in the head. */
function mendedEndpoints(comparison, minimum) {
    const pairs = endpointPairs(comparison);
    const stillShort = pairs.filter(([, now]) => fallsShort(now, minimum).length > 0);
    return new Set((0,collections/* without */.FF)(pairs.map(([old]) => old), stillShort.map(([old]) => old)));
}
/** The verbs that an endpoint takes on top of all that it had. */
function gainedVerbs(former, { methods }) {
    const had = former.flatMap((old) => old.methods);
    const keepsAll = methods.includes(endpoints/* ANY_VERB */.N5) || had.every((verb) => methods.includes(verb));
    return keepsAll && !had.includes(endpoints/* ANY_VERB */.N5) ? (0,collections/* without */.FF)(methods, [...had, 'HEAD', 'OPTIONS']) : [];
}
function lacksAuthorize(symbol, { file, line }, { codebase }, route) {
    const [className, name = ''] = (0,symbols/* splitSymbol */.bK)(symbol);
    const phpClass = codebase.findClass(className);
    const names = phpClass && (0,members/* findMethod */.XM)(phpClass, name)?.declaredIn.names;
    const suggestion = spellAttribute('Authorize', "ability: '…'", names);
    const subject = `\`${(0,symbols/* shortSymbol */.z$)(symbol)}()\`${route ? ` (\`${route}\`)` : ''}`;
    const message = `${subject} has no \`#[Authorize]\`.`;
    return { symbol, file, line, message, help: `Add \`${suggestion}\` above it.`, suggestion };
}
function fallsShort(endpoint, minimum) {
    const { access, handler, guards, file, line } = endpoint;
    if (access === 'public' || access === 'authorized' || access === minimum)
        return [];
    const route = `\`${(0,endpoints/* routeLabel */.qA)(endpoint)}\``;
    const place = { symbol: handler, file, line };
    const unknown = guards.find((guard) => guard.access === 'unknown');
    if (unknown) {
        const cause = (unknown.cause ?? `\`${unknown.source}\` is not understood`).replace(/\.$/, '');
        const message = `The source does not tell who can reach ${route}: ${cause}.`;
        const help = 'If that is a guard, name it under `guards` in the policy. If not, add one.';
        return [{ ...place, message, help, variant: 'unknown', ceiling: 'warning' }];
    }
    const message = access === 'open'
        ? `${route} has no guard: anyone can reach it.`
        : `${route} lets in any signed-in user.`;
    const adapter = frameworks/* ADAPTERS */.R2.find(({ name }) => name === endpoint.framework);
    return [{ ...place, message, help: 'Add a guard.', ...adapter?.guardAdvice?.(minimum) }];
}

;// CONCATENATED MODULE: ./build/js/policy/rules/controller-route.js



const controllerRoute = {
    id: 'controller-route',
    summary: 'Every public method of a controller has a route.',
    inspect: ({ revision, comparison }) => controllerActions(revision, comparison)
        .filter(({ isRouted }) => !isRouted)
        .map(violation),
};
function violation({ symbol, method, isDeclared }) {
    const { file, names } = method.declaredIn;
    const message = `\`${(0,symbols/* shortSymbol */.z$)(symbol)}()\` is a public method of a controller, but has no route.`;
    const found = { symbol, file, line: method.facts.line, message };
    if (!isDeclared) {
        return { ...found, help: 'Route to it, or make it `private`.', ceiling: 'warning' };
    }
    const suggestion = spellAttribute('Route', "method: 'get', path: '/…'", names);
    return { ...found, help: `Add \`${suggestion}\` above it, or make it \`private\`.`, suggestion };
}

;// CONCATENATED MODULE: ./build/js/policy/rule.js

/** One violation for each symbol and target, where several routes of a handler share a fault. */
function distinct(violations) {
    return (0,collections/* uniqueBy */.pD)(violations, ({ symbol, target }) => `${symbol}\0${target}`);
}

;// CONCATENATED MODULE: ./build/js/policy/rules/declared-matches-enforced.js





const declaredMatchesEnforced = {
    id: 'declared-matches-enforced',
    summary: "Signal's `#[Route]` and `#[Authorize]` say what the framework really does.",
    inspect({ revision: { catalogue } }) {
        const enforced = (0,endpoints/* enforcedEndpoints */.LE)(catalogue);
        if (enforced.length === 0)
            return [];
        const byHandler = (0,collections/* groupBy */.$z)(enforced, ({ handler }) => (0,php_names/* foldCase */.SP)(handler));
        const servedBy = (handler) => byHandler.get((0,php_names/* foldCase */.SP)(handler)) ?? [];
        const routes = catalogue.declaredEndpoints.flatMap((declared) => wrongRoute(declared, servedBy(declared.handler), enforced));
        const abilities = catalogue.components.flatMap(({ name, methods }) => methods.flatMap((method) => {
            const symbol = (0,symbols/* memberSymbol */.zW)(name, method.name);
            return servedBy(symbol).flatMap((endpoint) => unenforced(symbol, method, endpoint));
        }));
        return distinct([...routes, ...abilities]);
    },
};
/** A handler that no known route reaches is no contradiction, unless another one has its route. */
function wrongRoute(declared, own, all) {
    const { handler, file, line, constraints } = declared;
    const isThatRoute = (endpoint) => (0,endpoints/* isSameRoute */.eo)(declared, withoutRequirements(endpoint));
    if (constraints.length > 0 || own.some(isThatRoute))
        return [];
    const [served] = own;
    const rival = served ? undefined : all.find(isThatRoute);
    const fact = served
        ? `the framework serves it at \`${(0,endpoints/* routeLabel */.qA)(served)}\``
        : rival && `the framework sends that to \`${(0,symbols/* shortSymbol */.z$)(rival.handler)}\``;
    if (!fact)
        return [];
    const target = (0,endpoints/* routeLabel */.qA)(declared);
    const message = `\`${(0,symbols/* shortSymbol */.z$)(handler)}()\` is documented as \`${target}\`, but ${fact}.`;
    return [
        {
            symbol: handler,
            target,
            file,
            line,
            message,
            help: "Correct Signal's `#[Route]` or the route.",
        },
    ];
}
/** `{id<\d+>}` and `{page?}` are documented as `{id}` and `{page}`. */
function withoutRequirements(endpoint) {
    return { ...endpoint, path: endpoint.path.replace(/\{(\w+)(?:<.*?>)?(?:\?[^}]*)?\}/g, '{$1}') };
}
function unenforced(symbol, method, endpoint) {
    const { guards, access } = endpoint;
    if (guards.some((guard) => guard.access === 'unknown'))
        return [];
    // A guard's ability can be an expression or a list, in which the declared one is a word.
    const words = guards.flatMap(({ ability }) => ability ? [ability, ...ability.split(/[\s'"(),|]+/)] : []);
    const checked = (0,endpoints/* abilitiesOf */.sT)(endpoint);
    const fact = checked.length > 0 ? `checks \`${checked.join('`, `')}\`` : `leaves it \`${access}\``;
    return method.notes.authorize
        .filter(({ ability }) => !words.includes(ability) && !method.unevaluated.includes(ability))
        .map(({ ability }) => ({
        symbol,
        target: ability,
        file: method.file,
        line: method.line,
        message: `\`${(0,endpoints/* routeLabel */.qA)(endpoint)}\` is documented as requiring \`${ability}\`, but the framework ${fact}.`,
        help: `Signal's \`#[Authorize]\` enforces nothing: add a guard for \`${ability}\`, or correct the attribute.`,
    }));
}

// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
;// CONCATENATED MODULE: ./build/js/policy/rules/dependencies-match.js





/** Their constructors take collaborators. Those of the other types take data. */
const INJECTED_TYPES = [
    'service',
    'repository',
    'action',
    'controller',
    'listener',
    'middleware',
];
const PLAIN_VALUES = /^(DateTime\w*|DateInterval|Closure|stdClass|Stringable|Traversable)$/i;
const dependenciesMatch = {
    id: 'dependencies-match',
    summary: "A class's `#[DependsOn]` attributes name what its constructor takes.",
    inspect: ({ revision: { catalogue, codebase } }) => catalogue.components.flatMap((component) => {
        const { type, depends_on: declared } = component.notes;
        // A module stands for a part of the system, and its dependencies are other parts.
        const isChecked = type !== 'module' && (declared.length > 0 || INJECTED_TYPES.includes(type));
        const phpClass = isChecked && codebase.findClass(component.name);
        return phpClass ? mismatches(component, phpClass) : [];
    }),
};
function mismatches({ name, file, line, notes, unevaluated }, phpClass) {
    const { codebase } = phpClass;
    const constructor = (0,members/* findMethod */.XM)(phpClass, '__construct');
    if (!constructor && (0,hierarchy/* missingSourcesOf */.Y)(phpClass).length > 0)
        return [];
    const parameters = (constructor?.facts.parameters ?? []).map(({ type }) => classNamesIn(type));
    const declared = notes.depends_on.map((dependency) => (0,php_names/* withoutLeadingBackslash */.Tl)(dependency.class));
    const fits = (documented, taken) => taken.some((type) => areRelated(documented, type, codebase));
    const stale = declared
        .filter((documented) => !unevaluated.includes(documented) && !fits(documented, parameters.flat()))
        .map((target) => ({
        target,
        message: `\`${(0,php_names/* shortName */.EU)(name)}\` is documented as depending on \`${(0,php_names/* shortName */.EU)(target)}\`, which its constructor does not take.`,
        help: 'Remove that `#[DependsOn]`, or name the class that is really used.',
    }));
    const undocumented = parameters
        .filter((taken) => !declared.some((documented) => fits(documented, taken)))
        .flatMap((taken) => taken.filter((type) => isCollaborator(type, codebase)).slice(0, 1));
    const missing = (0,collections/* uniqueBy */.pD)(undocumented, php_names/* foldCase */.SP).map((target) => {
        const suggestion = spellAttribute('DependsOn', `\\${target}::class`, phpClass.names);
        const message = `The constructor of \`${(0,php_names/* shortName */.EU)(name)}\` takes a \`${(0,php_names/* shortName */.EU)(target)}\` that is not documented.`;
        return { target, message, help: `Add \`${suggestion}\` above the class.`, suggestion };
    });
    return [...stale, ...missing].map((mismatch) => ({ symbol: name, file, line, ...mismatch }));
}
function classNamesIn(type) {
    if (type === undefined || type.kind === 'builtin')
        return [];
    return type.kind === 'class' ? [type.name] : type.types.flatMap(classNamesIn);
}
function isCollaborator(name, codebase) {
    return (!(0,php_names/* isRelativeClassName */.my)(name) &&
        !PLAIN_VALUES.test(name) &&
        codebase.findClass(name)?.kind !== 'enum');
}
/** An interface may be documented by its implementation, and the other way round. */
function areRelated(documented, taken, codebase) {
    const extendsOther = (name, other) => {
        const phpClass = codebase.findClass(name);
        return phpClass !== undefined && (0,hierarchy/* isSubtypeOf */.yK)(phpClass, other);
    };
    const isSpeltAlike = (0,php_names/* sameName */.q)(documented, taken) || (0,php_names/* sameName */.q)(documented, (0,php_names/* shortName */.EU)(taken));
    return isSpeltAlike || extendsOther(documented, taken) || extendsOther(taken, documented);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/docs/signal-documents.js + 4 modules
var signal_documents = __webpack_require__(2245);
;// CONCATENATED MODULE: ./build/js/policy/rules/docs-up-to-date.js



/** The comparison ignores the timestamp, so any will do. */
const ANY_TIME = new Date(0);
const docsUpToDate = {
    id: 'docs-up-to-date',
    summary: 'The committed `signal.md` and `signal.json` are what `generate` would write.',
    inspect({ revision }) {
        const { path, formats } = revision.config.output;
        const catalogue = revision.ownCatalogue?.() ?? revision.catalogue;
        return formats
            .filter((format) => format === 'markdown' || format === 'json')
            .flatMap((format) => {
            const file = external_node_path_.posix.join(path, signal_documents/* SIGNAL_DOCUMENTS */.kB[format].file);
            const expected = signal_documents/* SIGNAL_DOCUMENTS */.kB[format].render(catalogue, ANY_TIME);
            const committed = revision.codebase.snapshot.read(file);
            if ((0,signal_documents/* isUpToDate */.xm)(committed, expected))
                return [];
            return {
                symbol: file,
                file,
                line: 1,
                message: `\`${file}\` is ${committed ? 'out of date' : 'missing'}.`,
                help: 'Run `signal-gate generate` and commit the result.',
                // Being stale before excuses nothing if the change alters the documentation again.
                variant: (0,external_node_crypto_.createHash)('sha1').update(expected).digest('hex'),
            };
        });
    },
};

// EXTERNAL MODULE: ./build/js/policy/origin.js
var origin = __webpack_require__(6619);
;// CONCATENATED MODULE: ./build/js/policy/rules/duplicate-route.js




const duplicateRoute = {
    id: 'duplicate-route',
    summary: 'No two endpoints have the same verb and path.',
    inspect({ revision, comparison }) {
        const { catalogue, codebase } = revision;
        const inOrder = revision === comparison?.head ? oldestFirst(comparison) : (all) => all;
        return routeTables(catalogue)
            .flatMap((endpoints) => [...(0,collections/* groupBy */.$z)(endpoints, addressOf).values()])
            .filter((group) => group.length > 1 && group.some((endpoint) => rivalOf(endpoint, group, codebase)))
            .map(inOrder)
            .flatMap((group) => group.flatMap((endpoint) => {
            const first = rivalOf(endpoint, group, codebase);
            if (!first)
                return [];
            const movedTo = revision === comparison?.base && sharedNewPath(endpoint, first, comparison);
            return [duplicate_route_violation(endpoint, first, movedTo || (0,endpoints/* pathShape */.j4)(endpoint.path))];
        }));
    },
};
function rivalOf(endpoint, group, codebase) {
    const first = group.find((other) => other === endpoint || clash(other, endpoint, codebase));
    return first === endpoint ? undefined : first;
}
/** What is documented and what is served, the latter with the routes that a later one replaced. */
function routeTables(catalogue) {
    const registered = (0,endpoints/* enforcedEndpoints */.LE)(catalogue).flatMap((endpoint) => endpoint.replaces
        ? [...endpoint.replaces.map((replaced) => ({ ...endpoint, ...replaced })), endpoint]
        : endpoint);
    return [catalogue.declaredEndpoints, registered];
}
const byHandler = (0,collections/* memoize */.Bj)((catalogue) => (0,collections/* groupBy */.$z)(routeTables(catalogue).flat(), ({ handler }) => handler));
function addressOf({ path, constraints }) {
    const shape = (0,endpoints/* pathShape */.j4)(path);
    return constraints.length === 0 ? shape : [shape, ...constraints].join('\0');
}
/** The one that was there first is not the duplicate. */
function oldestFirst({ base, moves }) {
    let byAddress;
    const positionInBase = (now) => {
        byAddress ??= (0,collections/* groupBy */.$z)(routeTables(base.catalogue).flat(), addressOf);
        const position = (byAddress.get(addressOf(now)) ?? []).findIndex((old) => moves.successorsOf(old.handler).includes(now.handler) && (0,endpoints/* sharedVerbs */.ax)(old, now).length > 0);
        return position < 0 ? Infinity : position;
    };
    return (group) => (0,collections/* sortedBy */.VW)(group, positionInBase);
}
/** One method that several classes inherit, or that is routed to twice alike, hides nothing. */
function clash(first, second, codebase) {
    if ((0,endpoints/* sharedVerbs */.ax)(first, second).length === 0)
        return false;
    if ((0,endpoints/* isInlineHandler */.CI)(first.handler) || first.access !== second.access)
        return true;
    const declarationOf = ({ handler }) => (0,origin/* originsOf */.T)(handler, codebase).symbols.at(-1);
    return declarationOf(first) !== declarationOf(second);
}
/** Where two rivals of the base both are in the head. A new prefix does not make their clash new. */
function sharedNewPath(first, second, { head, moves }) {
    const pathsOf = ({ handler }) => moves
        .successorsOf(handler)
        .flatMap((heir) => byHandler(head.catalogue).get(heir) ?? [])
        .map(({ path }) => (0,endpoints/* pathShape */.j4)(path));
    const others = pathsOf(second);
    const shared = pathsOf(first).filter((path) => others.includes(path));
    const own = (0,endpoints/* pathShape */.j4)(first.path);
    return shared.includes(own) ? own : shared[0];
}
function duplicate_route_violation(endpoint, first, shape) {
    const { handler, path, file, line } = endpoint;
    const verbs = (0,endpoints/* sharedVerbs */.ax)(first, endpoint).toSorted().join('|');
    const other = (0,endpoints/* isInlineHandler */.CI)(first.handler)
        ? 'another route'
        : `\`${(0,symbols/* shortSymbol */.z$)(first.handler)}()\``;
    return {
        symbol: handler,
        target: `${verbs} ${shape}`,
        file,
        line,
        message: `\`${verbs} ${path}\` is also handled by ${other}, so one of the two is never reached.`,
        help: 'Give one of them another verb or path, or remove it.',
    };
}

// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
;// CONCATENATED MODULE: ./build/js/policy/rules/events-match.js





const eventsMatch = {
    id: 'events-match',
    summary: 'Every event that a class listens to is emitted somewhere.',
    inspect({ revision: { catalogue, codebase } }) {
        const emitted = (0,collections/* unique */.Am)(catalogue.components
            .flatMap(({ methods }) => methods)
            .flatMap(({ notes }) => notes.emits.map(({ event }) => (0,php_names/* withoutLeadingBackslash */.Tl)(event))));
        // A listener to a parent class or an interface hears its subtypes.
        const heard = emitted.flatMap((event) => {
            const phpClass = codebase.findClass(event);
            return [event, ...(phpClass ? (0,hierarchy/* supertypeNamesOf */.d2)(phpClass) : [])].map(php_names/* foldCase */.SP);
        });
        const [fullNames, shortNames] = [new Set(heard), new Set(heard.map(php_names/* shortName */.EU))];
        const isEmitted = (event) => {
            const name = (0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(event));
            return fullNames.has(name) || fullNames.has((0,php_names/* shortName */.EU)(name)) || shortNames.has(name);
        };
        const isFromPackage = (event) => codebase.vendor.contains(codebase.findClass(event)?.file ?? '');
        const violations = catalogue.components.flatMap(({ name, file, line, notes, unevaluated }) => notes.listens_to
            .filter(({ event }) => !unevaluated.includes(event) && !isEmitted(event) && !isFromPackage(event))
            .map(({ event }) => {
            const meant = (0,spelling/* likelyMeant */.SE)(event, emitted);
            const fix = 'Add an `#[Emits]` to the method that raises it, or remove the `#[ListensTo]`.';
            const message = `\`${(0,php_names/* shortName */.EU)(name)}\` listens to \`${event}\`, which nothing emits.`;
            const help = meant ? `Did you mean \`${meant}\`? If not: ${fix}` : fix;
            return { symbol: name, target: event, file, line, message, help };
        }));
        return distinct(violations);
    },
};

// EXTERNAL MODULE: ./build/js/policy/rules/no-breaking-change.js + 13 modules
var no_breaking_change = __webpack_require__(413);
// EXTERNAL MODULE: ./build/js/model/attributes.js
var attributes = __webpack_require__(9335);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/markers.js
var markers = __webpack_require__(4527);
// EXTERNAL MODULE: ./build/js/model/usage/class-references.js
var class_references = __webpack_require__(4667);
// EXTERNAL MODULE: ./build/js/model/usage/overrides.js
var overrides = __webpack_require__(8809);
// EXTERNAL MODULE: ./build/js/model/usage/regions.js
var usage_regions = __webpack_require__(2729);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/php/walk.js
var walk = __webpack_require__(4804);
// EXTERNAL MODULE: ./build/js/model/types.js
var model_types = __webpack_require__(1577);
// EXTERNAL MODULE: ./build/js/php/docblock-type.js
var docblock_type = __webpack_require__(9555);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
;// CONCATENATED MODULE: ./build/js/model/usage/inferred-types.js
// The types that inference works with. They are exact about objects and what holds them, and
// loose about the rest. `mixed` stands for whatever is not known.




const UNKNOWN = (0,model_types/* builtinType */.CY)('mixed');
const NEVER = (0,model_types/* builtinType */.CY)('never');
const NULL = (0,model_types/* builtinType */.CY)('null');
/** Any value that is neither an object nor an array. */
const SCALAR = (0,model_types/* builtinType */.CY)('scalar');
const MAY_BE_ANY_OBJECT = /^(?:mixed|object|iterable|(?:pure-)?callable|callable-object)$/;
/** Code such as `$a = [$a, $b]` doubles a type with each line. */
const LONGEST_KEY = 2000;
function objectType(name, list = []) {
    return { kind: 'class', name, arguments: list };
}
function arrayOf(element) {
    return { kind: 'builtin', name: 'array', arguments: [element] };
}
function classStringOf(object) {
    return { kind: 'builtin', name: 'class-string', arguments: [object] };
}
function isBuiltin(type, name) {
    return type.kind === 'builtin' && type.name === name;
}
function isUnknown(type) {
    return isBuiltin(type, 'mixed');
}
/** Equal for equal types. */
const keyOf = (0,collections/* memoize */.Bj)((type) => {
    const list = (types) => types.map((one) => (one ? keyOf(one) : ''));
    switch (type.kind) {
        case 'union':
        case 'intersection':
            return `${type.kind}(${list(type.types).sort().join()})`;
        case 'shape':
            return `{${type.fields.map((field) => `${field.key}:${keyOf(field.type)}`).join()}}`;
        case 'callable':
            return `fn(${list([...type.parameters, type.returns]).join()})`;
        case 'template':
            return `@${type.name}`;
        case 'literal':
            return type.text;
        default: {
            const name = (0,php_names/* foldCase */.SP)(type.name) || `anonymous ${type.declaration?.line}`;
            return `${name}<${list(type.arguments).join()}>`;
        }
    }
});
/** A class stays beside its subclass: either may be the one that declares a member. */
function unionOf(types) {
    const possible = types.flatMap(model_types/* alternativesOf */.c3).filter((type) => !isBuiltin(type, 'never'));
    if (possible.some(isUnknown))
        return UNKNOWN;
    const distinct = [...new Map(possible.map((type) => [keyOf(type), type])).values()];
    const union = distinct.length > 1 ? { kind: 'union', types: distinct } : (distinct[0] ?? NEVER);
    return keyOf(union).length > LONGEST_KEY ? UNKNOWN : union;
}
/** The objects that a value may be. `undefined` if it may be one of which nothing is known. */
function objectsOf(type) {
    switch (type.kind) {
        case 'class':
            return [type];
        case 'template':
            return type.bound && objectsOf(type.bound);
        case 'union':
        case 'intersection': {
            const parts = type.types.map(objectsOf);
            const known = parts.filter((part) => part !== undefined);
            const isKnown = type.kind === 'union' ? known.length === parts.length : known.length > 0;
            return isKnown ? known.flat() : undefined;
        }
        case 'builtin':
            return MAY_BE_ANY_OBJECT.test(type.name) ? undefined : [];
        case 'shape':
            return type.name === 'object' ? undefined : [];
        case 'literal':
            return /^['"\d-]/.test(type.text) ? [] : undefined;
        default:
            return undefined;
    }
}
/** What `new $value` makes, and whose members `$value::` reaches. */
function instanceNamedBy(value) {
    return unionOf((0,model_types/* alternativesOf */.c3)(value).map((type) => {
        if (type.kind !== 'builtin' || type.name === 'null')
            return type;
        return (type.name === 'class-string' && type.arguments[0]) || UNKNOWN;
    }));
}
function classOf(type, codebase) {
    return type.declaration ?? (type.name === '' ? undefined : codebase.findClass(type.name));
}
function isInstanceOf(type, name, codebase) {
    if (type.kind === 'intersection') {
        return type.types.some((part) => isInstanceOf(part, name, codebase));
    }
    if (type.kind !== 'class')
        return false;
    const phpClass = classOf(type, codebase);
    return phpClass ? (0,hierarchy/* isSubtypeOf */.yK)(phpClass, name) : (0,php_names/* foldCase */.SP)(type.name) === (0,php_names/* foldCase */.SP)(name);
}
/** What is left of a type where `instanceof` holds. */
function narrowedTo(type, wanted, codebase) {
    const alternatives = (0,model_types/* alternativesOf */.c3)(type);
    const instances = alternatives.filter((one) => isInstanceOf(one, wanted.name, codebase));
    const [only] = alternatives.filter((one) => objectsOf(one)?.length !== 0);
    const isCovered = (one) => one.kind === 'class' && isInstanceOf(wanted, one.name, codebase);
    if (alternatives.some((one) => !instances.includes(one) && isCovered(one))) {
        return unionOf([...instances, wanted]);
    }
    if (instances.length > 0)
        return unionOf(instances);
    // The one class that it was stays true beside an interface that it turns out to have.
    const isSingle = only && objectsOf(only)?.length === objectsOf(type)?.length && !isUnknown(only);
    return isSingle ? { kind: 'intersection', types: [only, wanted] } : wanted;
}
/** What is left of a type where `instanceof` does not hold. */
function without(type, name, codebase) {
    const rest = (0,model_types/* alternativesOf */.c3)(type).filter((one) => !isInstanceOf(one, name, codebase));
    // Code that tests for what a type rules out knows better than the type.
    return rest.length === 0 ? UNKNOWN : unionOf(rest);
}

;// CONCATENATED MODULE: ./build/js/model/usage/generics.js
// Templates: what `T` and `static` stand for in a member that is reached through some object.






const SOURCE_TAGS = /^(?:template-)?(?:extends|implements|use)$/;
const ARRAYS = /^(?:non-empty-)?(?:array|list)$|^iterable$/;
/** PHP's own generic classes, which no file declares. Their last argument is the value. */
const ITERABLES = /^(?:traversable|generator|(?:array)?iterator|iteratoraggregate|arrayobject)$/;
const INDEXABLES = /^(?:arrayaccess|arrayobject|arrayiterator|weakmap)$/;
function templateNames(doc) {
    const names = (0,docblock/* parseDocblock */.p5)(doc).tags.filter(docblock/* isTemplateTag */.Ri);
    return [...new Set(names.flatMap(({ variable }) => variable ?? []))];
}
/** The type of `$this`: inside a class, its templates stand for themselves. */
function ownType(phpClass) {
    const site = (0,model_site/* classSite */.on)(phpClass);
    const templates = templateNames(phpClass.doc).map((name) => (0,model_types/* resolveDocType */.Le)(name, site) ?? UNKNOWN);
    return { ...objectType(phpClass.name, templates), declaration: phpClass };
}
/** A template that is not bound becomes unknown: its bound may hide what a subclass overrides. */
function substitute(type, bindings) {
    return replace(type, ({ kind, name }) => bindings.get(kind === 'static' ? kind : name) ?? UNKNOWN);
}
/** A type that is written in the running code, where a template is known only by its bound. */
function withReceiver(type, self) {
    return replace(type, (one) => (one.kind === 'static' ? (self ?? UNKNOWN) : one));
}
function replace(type, meaningOf) {
    const inner = (one) => replace(one, meaningOf);
    switch (type.kind) {
        case 'template':
            return meaningOf(type);
        case 'static': {
            const receiver = meaningOf(type);
            const hasOwnArguments = receiver.kind === 'class' && type.arguments.length > 0;
            return hasOwnArguments ? { ...receiver, arguments: type.arguments.map(inner) } : receiver;
        }
        case 'union':
            return unionOf(type.types.map(inner));
        case 'intersection':
            return { ...type, types: type.types.map(inner) };
        case 'shape':
            return {
                ...type,
                fields: type.fields.map((field) => ({ ...field, type: inner(field.type) })),
            };
        case 'callable':
            return {
                ...type,
                parameters: type.parameters.map(inner),
                returns: type.returns && inner(type.returns),
            };
        case 'literal':
            return type;
        default:
            return { ...type, arguments: type.arguments.map(inner) };
    }
}
/** What the templates of `holder`, a class that the receiver takes members from, stand for. */
function bindingsFor(receiver, holder) {
    const views = holder.doc?.text.includes('template') ? viewsOf(receiver, holder.codebase) : [];
    const view = views.find(({ name }) => (0,php_names/* foldCase */.SP)(name) === (0,php_names/* foldCase */.SP)(holder.name));
    return bind(holder, view?.arguments ?? [], receiver);
}
/** Learns what templates stand for from a value that is passed where `expected` is declared. */
function inferBindings(expected, given, names, into) {
    const options = (0,model_types/* alternativesOf */.c3)(expected);
    for (const value of (0,model_types/* alternativesOf */.c3)(given)) {
        const structured = options.flatMap((option) => matchingParts(option, value));
        const bare = options.find((option) => option.kind === 'template');
        for (const [part, inner] of structured)
            inferBindings(part, inner, names, into);
        if (isBuiltin(value, 'never'))
            continue;
        if (structured.length === 0 && bare && names.includes(bare.name)) {
            into.set(bare.name, unionOf([into.get(bare.name) ?? NEVER, value]));
        }
    }
}
function matchingParts(expected, given) {
    if (expected.kind === 'callable' && expected.returns) {
        const isCallable = given.kind === 'callable' || isUnknown(given);
        const returned = given.kind === 'callable' ? given.returns : undefined;
        return isCallable ? [[expected.returns, returned ?? UNKNOWN]] : [];
    }
    const inner = expected.kind === 'builtin' ? expected.arguments.at(-1) : undefined;
    if (!inner || expected.kind !== 'builtin')
        return [];
    if (isUnknown(given))
        return [[inner, UNKNOWN]];
    const isAlike = given.kind === 'builtin' &&
        (given.name === expected.name || (ARRAYS.test(given.name) && ARRAYS.test(expected.name)));
    return isAlike ? [[inner, given.arguments.at(-1) ?? UNKNOWN]] : [];
}
/** What `foreach` gets from a value. */
function elementOf(type, codebase) {
    return contentOf(type, ITERABLES, codebase);
}
/** What `[…]` gets from a value. */
function offsetOf(type, key, codebase) {
    return contentOf(type, INDEXABLES, codebase, key);
}
function contentOf(type, containers, codebase, key) {
    const alternatives = (0,model_types/* alternativesOf */.c3)(type);
    // `Collection|Loan[]` is the old way to write `Collection<Loan>`.
    const hasArray = alternatives.some((one) => one.kind === 'builtin' && one.arguments.length > 0);
    const contents = alternatives.map((one) => {
        if (one.kind === 'shape') {
            const field = one.fields.find((it, at) => (it.key ?? `${at}`).replace(/['"]/g, '') === key);
            return field?.type ?? (key ? UNKNOWN : unionOf(one.fields.map((it) => it.type)));
        }
        if (one.kind === 'builtin' && ARRAYS.test(one.name))
            return one.arguments.at(-1) ?? UNKNOWN;
        if (['null', 'false', 'never'].some((name) => isBuiltin(one, name)))
            return NEVER;
        if (hasArray && one.kind === 'class' && one.arguments.length === 0)
            return NEVER;
        const view = (objectsOf(one) ?? [])
            .flatMap((object) => viewsOf(object, codebase))
            .find(({ name, arguments: list }) => list.length > 0 && containers.test((0,php_names/* foldCase */.SP)(name)));
        return view?.arguments[1] ?? view?.arguments[0] ?? UNKNOWN;
    });
    return unionOf(contents);
}
/** The object as each class that it takes members from, with the arguments that it gives to it. */
function viewsOf(object, codebase) {
    const views = new Map([[(0,php_names/* foldCase */.SP)(object.name), object]]);
    for (const view of views.values()) {
        const phpClass = classOf(view, codebase);
        if (!phpClass)
            continue;
        const bindings = bind(phpClass, view.arguments, object);
        for (const source of sourcesOf(phpClass)) {
            const list = source.arguments.map((argument) => substitute(argument, bindings));
            const key = (0,php_names/* foldCase */.SP)(source.name);
            if (!views.has(key))
                views.set(key, objectType(source.name, list));
        }
    }
    return [...views.values()];
}
const sourcesOf = (0,collections/* memoize */.Bj)((phpClass) => {
    const documented = (0,docblock/* parseDocblock */.p5)(phpClass.doc)
        .tags.filter(({ name }) => SOURCE_TAGS.test(name))
        .map(({ type = '' }) => (0,model_types/* resolveDocType */.Le)(type, (0,model_site/* classSite */.on)(phpClass)))
        .filter((type) => type?.kind === 'class');
    const { parent, interfaces, traits } = phpClass;
    const written = [...traits, ...(parent ? [parent] : []), ...interfaces];
    return [...documented, ...written.map(({ name }) => objectType(name))];
});
function bind(phpClass, list, receiver) {
    const names = templateNames(phpClass.doc);
    // With too few arguments, as in `Collection<Loan>`, it is not certain which one is meant.
    const given = list.length === names.length ? list : [];
    const bindings = new Map(names.map((name, index) => [name, given[index] ?? UNKNOWN]));
    return bindings.set('static', receiver);
}

// EXTERNAL MODULE: ./build/js/model/builtin-classes.js
var builtin_classes = __webpack_require__(2786);
;// CONCATENATED MODULE: ./build/js/model/usage/receivers.js







/**
 * What `find` gives for each class that a receiver may be. It is empty unless all of them are
 * known. A class that cannot have the member is left out, since the code cannot mean it.
 */
function lookUp(receiver, codebase, find) {
    const objects = objectsOf(receiver) ?? [];
    const found = [];
    for (const object of objects) {
        const phpClass = classOf(object, codebase);
        if (!phpClass)
            return [];
        const member = find(phpClass, object);
        if (member) {
            found.push(member);
        }
        else if (objects.length === 1) {
            return phpClass.kind === 'trait' ? lookUpInUsers(phpClass, find) : [];
        }
        else {
            const isSupertype = objects.some((other) => other !== object && isInstanceOf(other, object.name, codebase));
            if (isSupertype || mayHaveOtherMembers(phpClass))
                return [];
        }
    }
    return found;
}
/** What a trait does not declare, each class that uses it must have. */
function lookUpInUsers(trait, find) {
    const found = [];
    for (const user of usersOf(trait)) {
        const member = find(user, ownType(user));
        if (!member)
            return [];
        found.push(member);
    }
    return found;
}
const usersOf = (0,collections/* memoize */.Bj)(({ codebase, name }) => codebase
    .filesMentioning([(0,php_names/* shortName */.EU)(name)])
    .flatMap((file) => codebase.classesIn(file))
    .filter(({ traits }) => traits.some((trait) => (0,php_names/* sameName */.q)(trait.name, name))));
function mayHaveOtherMembers(phpClass) {
    return ((0,hierarchy/* missingSourcesOf */.Y)(phpClass).some((name) => !(0,builtin_classes/* builtinClass */.E)(name)?.members) ||
        ['__call', '__get'].some((name) => (0,members/* findMethod */.XM)(phpClass, name)));
}

;// CONCATENATED MODULE: ./build/js/model/usage/declared-types.js
// What declarations promise: the types of parameters, properties and results, docblocks included.













const declaredResult = (0,collections/* memoize */.Bj)((one) => (0,model_types/* returnTypeOf */.GD)(one.facts, (0,model_site/* memberSite */.ew)(one)));
const declaredProperty = (0,collections/* memoize */.Bj)((one) => (0,model_types/* propertyTypeOf */.V_)(one.facts, (0,model_site/* memberSite */.ew)(one)));
/** The documented type, unless the native one shows it to be vaguer or out of date. */
function bestType({ native, documented }, codebase) {
    if (!native || !documented)
        return native ?? documented ?? UNKNOWN;
    const allowed = objectsOf(native);
    if (!allowed) {
        return (0,model_types/* alternativesOf */.c3)(native).some(({ kind }) => kind === 'static') ? native : documented;
    }
    const isAllowed = (one) => allowed.some(({ name }) => isInstanceOf(one, name, codebase));
    const fits = (type) => {
        if (type.kind === 'intersection')
            return type.types.some(fits);
        if (type.kind === 'static' || type.kind === 'template')
            return true;
        return objectsOf(type)?.every(isAllowed) ?? false;
    };
    const losesObjects = allowed.length > 0 && objectsOf(documented)?.length === 0;
    return !losesObjects && (0,model_types/* alternativesOf */.c3)(documented).every(fits) ? documented : native;
}
/** The type of a method's parameter, which the docblock of a method that it overrides may give. */
function methodParameterType(method, index, self) {
    return inheritedType((0,overrides/* lineageOf */.b)(method), self, (one) => {
        const parameter = one.facts.parameters[index];
        return parameter ? (0,model_types/* parameterTypeOf */.j7)(parameter, one.facts, (0,model_site/* memberSite */.ew)(one)) : {};
    });
}
/** In a call of `parent::`, `static` stays the class of the `caller`. */
function methodResult(receiver, name, given, codebase, caller) {
    const results = lookUp(receiver, codebase, (phpClass, named) => {
        const object = caller ?? named;
        const method = (0,members/* findMethod */.XM)(phpClass, name);
        const announced = announcedType(phpClass, object, method?.owner, (holder) => methodTag(holder, name));
        if (announced)
            return announced;
        if (!method)
            return phpClass.kind === 'enum' && /^(?:try)?from$/i.test(name) ? object : undefined;
        return inheritedType((0,overrides/* lineageOf */.b)(method), object, declaredResult, (one) => callBindings(one.facts, (0,model_site/* memberSite */.ew)(one), given));
    });
    return results.length === 0 ? UNKNOWN : unionOf(results);
}
function functionResult(facts, site, given) {
    const declared = bestType((0,model_types/* returnTypeOf */.GD)(facts, site), site.codebase);
    return substitute(declared, callBindings(facts, site, given));
}
function propertyType(receiver, name, codebase) {
    const types = lookUp(receiver, codebase, (phpClass, object) => {
        const property = (0,members/* findProperty */.bs)(phpClass, name);
        const announced = announcedType(phpClass, object, property?.owner, (holder) => propertyTag(holder, name));
        if (announced || !property)
            return announced;
        const redeclared = (0,hierarchy/* ancestorsOf */.Gw)(property.owner).flatMap((one) => (0,members/* findProperty */.bs)(one, name) ?? []);
        return inheritedType([property, ...redeclared], object, declaredProperty);
    });
    return types.length === 0 ? UNKNOWN : unionOf(types);
}
/** The first member's native type, with the nearest docblock that tells more. */
function inheritedType(lineage, receiver, typeOf, ownBindings) {
    const [nearest] = lineage;
    if (!nearest)
        return UNKNOWN;
    const source = lineage.find((member) => typeOf(member).documented) ?? nearest;
    const declared = { native: typeOf(nearest).native, documented: typeOf(source).documented };
    const bindings = new Map([
        ...bindingsFor(receiver, source.declaredIn),
        ...(ownBindings?.(source) ?? []),
    ]);
    const { codebase } = nearest.owner;
    const type = substitute(bestType(declared, codebase), bindings);
    if (source === nearest || !declared.native)
        return type;
    // An override may narrow natively what the inherited docblock leaves open.
    const native = substitute(declared.native, bindings);
    return bestType({ native, documented: type }, codebase);
}
/** What the templates of a function or method stand for in one call. */
function callBindings(callable, site, given) {
    const names = templateNames(callable.doc);
    const bindings = new Map();
    if (names.length === 0)
        return bindings;
    callable.parameters.forEach((parameter, index) => {
        const { documented } = (0,model_types/* parameterTypeOf */.j7)(parameter, callable, site);
        const passed = parameter.variadic
            ? given.slice(index)
            : [(0,attributes/* argumentFor */.V)(given, parameter.name, index)];
        for (const argument of passed) {
            if (documented && argument)
                inferBindings(documented, argument.type, names, bindings);
        }
    });
    return bindings;
}
/** What a `@method` or `@property` tag says, in a class that is nearer than the real member's. */
function announcedType(phpClass, receiver, owner, typeIn) {
    for (const holder of [phpClass, ...(0,hierarchy/* ancestorsOf */.Gw)(phpClass)]) {
        if (holder === owner)
            return undefined;
        const text = typeIn(holder);
        if (text === undefined)
            continue;
        const type = (0,model_types/* resolveDocType */.Le)(text, (0,model_site/* classSite */.on)(holder)) ?? UNKNOWN;
        return substitute(type, bindingsFor(receiver, holder));
    }
    return undefined;
}
function propertyTag({ doc }, name) {
    return (0,docblock/* parseDocblock */.p5)(doc).tags.find((tag) => /^property(?:-read)?$/.test(tag.name) && tag.variable === name)?.type;
}
function methodTag({ doc }, name) {
    for (const tag of (0,docblock/* parseDocblock */.p5)(doc).tags) {
        if (tag.name !== 'method')
            continue;
        const text = tag.description.replace(/^static\s+(?!\w+\s*\()/, '');
        const length = (0,docblock_type/* typeLength */.t)(text);
        const declared = /^\s+(\w+)\s*\(/.exec(text.slice(length))?.[1];
        if (declared !== undefined && (0,php_names/* sameName */.q)(declared, name))
            return text.slice(0, length);
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/model/usage/scope.js


const VARIABLE_PATH = /^\$(?!this$)[\w\u0080-\uffff]+$/;
/** What is known at one point of the code, by path: `$loan`, `$this->loan`, `$desk->loan()`. */
class Scope {
    constructor(
    /** Whether a variable that no assignment is known for can have a value. */
    isOpen, types = new Map(), 
    /** Nothing runs on from here, so it has no say where branches meet. */
    hasEnded = false) {
        this.isOpen = isOpen;
        this.types = types;
        this.hasEnded = hasEnded;
    }
    /** What holds wherever one of these may lead. */
    static join(first, ...others) {
        const running = [first, ...others].filter(({ hasEnded }) => !hasEnded);
        if (running.length <= 1)
            return (running[0] ?? first).copy();
        const joined = new Scope(running.some(({ isOpen }) => isOpen));
        for (const path of new Set(running.flatMap(({ types }) => [...types.keys()]))) {
            const types = running.map((scope) => scope.typeAt(path));
            if (!types.every((type) => type !== undefined))
                continue;
            const [one = NEVER] = types;
            joined.types.set(path, types.every((type) => type === one) ? one : unionOf(types));
        }
        return joined;
    }
    copy() {
        return new Scope(this.isOpen, new Map(this.types), this.hasEnded);
    }
    /** `undefined` where the declarations along the path are all that is known. */
    typeAt(path) {
        const type = this.types.get(path);
        if (type || !VARIABLE_PATH.test(path))
            return type;
        return this.isOpen ? UNKNOWN : NEVER;
    }
    /** The value stays, and more is known about it. */
    narrow(path, type) {
        this.types.set(path, type);
    }
    /** The value is another one, so what was known about its parts no longer holds. */
    assign(path, type) {
        for (const known of this.types.keys()) {
            const at = known.indexOf(path);
            if (at >= 0 && /\W/.test(known.charAt(at + path.length)))
                this.types.delete(known);
        }
        this.types.set(path, type);
    }
    /** For `extract()`, `$$name = …` and the like, which can set any variable. */
    forgetAll() {
        this.types.clear();
        this.isOpen = true;
    }
    /** The paths at which another scope has another type. */
    differencesFrom(other) {
        const keyAt = (scope, path) => keyOf(scope.typeAt(path) ?? UNKNOWN);
        const paths = new Set([...this.types.keys(), ...other.types.keys()]);
        return [...paths].filter((path) => keyAt(this, path) !== keyAt(other, path));
    }
}
const LONGEST_PATH = 8;
/** The path of an expression that gives the same value when it is written twice. */
function pathOf(expression) {
    if (expression.kind === 'assign')
        return pathOf(expression.target);
    if (expression.kind === 'variable')
        return `$${expression.name}`;
    return isStable(expression, LONGEST_PATH)
        ? (0,print/* printExpression */.W)(expression).replaceAll('?->', '->')
        : undefined;
}
function isStable(expression, steps) {
    if (steps === 0)
        return false;
    switch (expression.kind) {
        case 'variable':
        case 'staticProperty':
            return true;
        case 'property':
            return isStable(expression.receiver, steps - 1);
        case 'methodCall':
            return expression.arguments.length === 0 && isStable(expression.receiver, steps - 1);
        case 'index':
            return expression.key !== undefined && isStable(expression.target, steps - 1);
        default:
            return false;
    }
}

;// CONCATENATED MODULE: ./build/js/model/usage/trace.js




function newFrame() {
    return { jumpTargets: [], attempts: [], returned: [] };
}
/** The state of one pass through a region's code. */
class Trace {
    constructor(region) {
        this.region = region;
        /** The result. In a loop, the last round has the say. */
        this.types = new Map();
        this.frame = newFrame();
        /** How many loops lie around the code, those outside its closure included. */
        this.loopDepth = 0;
        this.site = region.site;
        this.codebase = region.site.codebase;
        this.self = region.site.self && ownType(region.site.self);
        this.scope = new Scope(region.kind === 'file');
        this.shared = new Set(sharedPaths(region));
    }
    assign(path, type) {
        this.scope.assign(path, this.shared.has(path) ? UNKNOWN : type);
        this.noteAttempts();
    }
    forgetAll() {
        this.scope.forgetAll();
        this.noteAttempts();
    }
    noteAttempts() {
        for (const attempt of this.frame.attempts)
            attempt.scope = Scope.join(attempt.scope, this.scope);
    }
}
/** What can change with no assignment in sight: references, globals and statics. */
function sharedPaths(region) {
    const others = (0,usage_regions/* statementsOf */.GX)(region).filter((statement) => statement.kind === 'other');
    const hasGoto = others.some(({ construct }) => construct === 'goto');
    const expressions = (0,usage_regions/* expressionsOf */.Bi)(region);
    const assignments = expressions.filter((expression) => expression.kind === 'assign');
    const assigned = new Set(assignments.map(pathOf));
    return [
        ...(hasGoto ? assigned : []),
        ...others
            .filter(({ construct }) => construct === 'global' || construct === 'static')
            .flatMap(({ operands }) => operands.map(pathOf)),
        ...assignments
            .filter(({ operator }) => operator === '=&')
            .flatMap(({ target, value }) => [pathOf(target), pathOf(value)]),
        ...expressions
            .flatMap((expression) => (expression.kind === 'closure' ? (expression.references ?? []) : []))
            .map((name) => `$${name}`)
            .filter((path) => assigned.has(path)),
    ];
}

;// CONCATENATED MODULE: ./build/js/model/usage/flow.js
// Follows a region's statements as they may run, to learn the type of each expression.












/** The rounds in which a loop's types must settle. Nested loops multiply them. */
const ROUNDS = 4;
const DEEPEST_FOLLOWED_LOOP = 4;
const inferTypes = (0,collections/* memoize */.Bj)((region) => {
    const trace = new Trace(region);
    if (region.kind !== 'file') {
        for (const expression of (0,usage_regions/* headerExpressions */.Xu)(region.facts))
            infer(expression, trace);
        if ('parameters' in region.facts)
            bindParameters(region.facts, trace);
    }
    bindHookValue(trace);
    run(region.body, trace);
    return trace.types;
});
/** Follows a closure's body where it is written, and gives the type of what it returns. */
function runClosure(closure, trace) {
    const { scope, frame } = trace;
    const { declaration, arrow, uses } = closure;
    trace.scope = arrow ? scope.copy() : new Scope(false);
    trace.scope.hasEnded = false;
    trace.frame = newFrame();
    for (const name of uses)
        trace.assign(`$${name}`, scope.typeAt(`$${name}`) ?? UNKNOWN);
    for (const expression of (0,usage_regions/* headerExpressions */.Xu)(declaration))
        infer(expression, trace);
    bindParameters(declaration, trace);
    run(declaration.body ?? [], trace);
    const { returned } = trace.frame;
    Object.assign(trace, { scope, frame });
    return returned.length === 0 ? UNKNOWN : unionOf(returned);
}
function bindParameters(callable, trace) {
    const { region, site, self, codebase } = trace;
    const isMethod = region.kind === 'method' && region.facts === callable;
    const method = isMethod && site.self ? (0,members/* findMethod */.XM)(site.self, callable.name) : undefined;
    callable.parameters.forEach((parameter, index) => {
        const own = (0,model_types/* parameterTypeOf */.j7)(parameter, callable, site);
        const type = method && self && !own.documented
            ? methodParameterType({ ...method, facts: { ...method.facts, ...callable } }, index, self)
            : withReceiver(bestType(own, codebase), self);
        trace.assign(`$${parameter.name}`, parameter.variadic ? arrayOf(type) : type);
    });
}
/** A `set` hook without a parameter gets a `$value` of the property's type. */
function bindHookValue(trace) {
    const { region, self, codebase } = trace;
    if (region.kind !== 'hook' || region.outer?.kind !== 'property' || !self)
        return;
    if (region.facts.name !== 'set' || region.facts.parameters.length > 0)
        return;
    trace.assign('$value', propertyType(self, region.outer.facts.name, codebase));
}
function run(statements, trace) {
    for (const statement of statements) {
        applyVarTags(statement, trace, assignedBy(statement));
        runStatement(statement, trace);
        if (statement.kind === 'expression' || statement.kind === 'other') {
            applyVarTags(statement, trace);
        }
    }
}
function runStatement(statement, trace) {
    switch (statement.kind) {
        case 'expression':
            infer(statement.value, trace);
            return;
        case 'return':
            trace.frame.returned.push(statement.value ? infer(statement.value, trace) : SCALAR);
            trace.scope.hasEnded = true;
            return;
        case 'if': {
            const [whenTrue, whenFalse] = branchOn(statement.condition, trace);
            const afterThen = runFrom(whenTrue, statement.then, trace);
            trace.scope = Scope.join(afterThen, runFrom(whenFalse, statement.otherwise, trace));
            return;
        }
        case 'switch':
            return runSwitch(statement, trace);
        case 'foreach':
            return runForeach(statement, trace);
        case 'loop':
            return runLoop(statement, trace);
        case 'try':
            return runTry(statement, trace);
        case 'other':
            return runOther(statement, trace);
        default:
            return;
    }
}
function runFrom(scope, statements, trace) {
    trace.scope = scope;
    run(statements, trace);
    return trace.scope;
}
function assignedBy(statement) {
    if (statement.kind === 'foreach')
        return pathOf(statement.item);
    const isAssignment = statement.kind === 'expression' && statement.value.kind === 'assign';
    return isAssignment ? pathOf(statement.value) : undefined;
}
/** A `@var` speaks of the variable that it names, or else of the one that the statement assigns. */
function applyVarTags(statement, trace, except) {
    const { region, site, self } = trace;
    const enclosing = region.kind === 'file' ? undefined : region.facts.doc;
    for (const { type, variable } of (0,docblock/* tagsNamed */.zH)(statement.doc, 'var').reverse()) {
        const path = variable === undefined ? assignedBy(statement) : `$${variable}`;
        if (type === undefined || path === undefined || path === except)
            continue;
        trace.scope.narrow(path, withReceiver((0,model_types/* resolveDocType */.Le)(type, site, enclosing) ?? UNKNOWN, self));
    }
}
function runSwitch({ subject, cases }, trace) {
    infer(subject, trace);
    const entries = cases.map(({ test }) => test && branchOnCase(subject, test, trace));
    const unmatched = trace.scope;
    const { breaks, continues } = collectJumps(trace, () => {
        cases.forEach(({ body }, index) => {
            const entry = entries[index] ?? unmatched;
            runFrom(Scope.join(entry, ...(index === 0 ? [] : [trace.scope])), body, trace);
        });
    });
    const hasDefault = cases.some(({ test }) => !test);
    trace.scope = Scope.join(trace.scope, ...breaks, ...continues, ...(hasDefault ? [] : [unmatched]));
}
function runForeach(statement, trace) {
    const element = elementOf(infer(statement.source, trace), trace.codebase);
    repeat(trace, () => {
        const exhausted = trace.scope.copy();
        if (statement.key)
            assignTo(statement.key, UNKNOWN, trace);
        assignTo(statement.item, element, trace);
        applyVarTags(statement, trace);
        return [exhausted, ...runLoopBody(statement.body, trace)];
    });
}
function runLoop(loop, trace) {
    const { header, setupCount = 0, stepCount = 0, bodyFirst, body } = loop;
    const tests = header.slice(setupCount, header.length - stepCount);
    const test = () => {
        const last = tests.at(-1);
        for (const expression of tests.slice(0, -1))
            infer(expression, trace);
        if (!last)
            return [];
        const [whenTrue, whenFalse] = branchOn(last, trace);
        trace.scope = whenTrue;
        return [whenFalse];
    };
    for (const expression of header.slice(0, setupCount))
        infer(expression, trace);
    repeat(trace, () => {
        const exits = [...(bodyFirst ? [] : test()), ...runLoopBody(body, trace)];
        for (const expression of header.slice(header.length - stepCount))
            infer(expression, trace);
        return bodyFirst ? [...exits, ...test()] : exits;
    });
}
/** Gives the scopes that break out. */
function runLoopBody(body, trace) {
    const { breaks, continues } = collectJumps(trace, () => run(body, trace));
    trace.scope = Scope.join(trace.scope, ...continues);
    return breaks;
}
/** Runs a round, which gives the scopes that leave the loop, until one more would change nothing. */
function repeat(trace, round) {
    let entry = trace.scope;
    let exits;
    trace.loopDepth++;
    for (let count = 1;; count++) {
        const givesUp = count > ROUNDS || trace.loopDepth > DEEPEST_FOLLOWED_LOOP;
        if (givesUp)
            entry.forgetAll();
        trace.scope = entry.copy();
        exits = round();
        const next = Scope.join(entry, trace.scope);
        const unsettled = next.differencesFrom(entry);
        if (givesUp || unsettled.length === 0)
            break;
        if (count >= ROUNDS - 1)
            for (const path of unsettled)
                next.narrow(path, UNKNOWN);
        entry = next;
    }
    trace.loopDepth--;
    trace.scope.hasEnded = true;
    trace.scope = Scope.join(trace.scope, ...exits);
}
function collectJumps(trace, runBody) {
    const target = { breaks: [], continues: [] };
    trace.frame.jumpTargets.push(target);
    runBody();
    trace.frame.jumpTargets.pop();
    return target;
}
function runTry(statement, trace) {
    const attempt = { scope: trace.scope.copy() };
    trace.frame.attempts.push(attempt);
    run(statement.body, trace);
    const completed = trace.scope;
    const interrupted = attempt.scope;
    const caught = statement.catches.map(({ types, variable, body }) => {
        trace.scope = interrupted.copy();
        if (variable)
            trace.assign(`$${variable}`, unionOf(types.map(({ name }) => objectType(name))));
        return runFrom(trace.scope, body, trace);
    });
    trace.frame.attempts.pop();
    const after = Scope.join(completed, ...caught);
    if (statement.finally.length > 0) {
        const before = Scope.join(attempt.scope, after);
        const finished = runFrom(before.copy(), statement.finally, trace);
        for (const path of finished.differencesFrom(before)) {
            after.assign(path, finished.typeAt(path) ?? UNKNOWN);
        }
        after.hasEnded ||= finished.hasEnded;
    }
    trace.scope = after;
}
function runOther({ construct, operands }, trace) {
    for (const operand of operands) {
        infer(operand, trace);
        const isRebound = ['global', 'static', 'unset'].includes(construct);
        if (isRebound && operand.kind === 'variable')
            assignTo(operand, UNKNOWN, trace);
    }
    if (construct === 'break' || construct === 'continue') {
        const levels = operands[0]?.kind === 'int' ? Number(operands[0].digits) : 1;
        trace.frame.jumpTargets.at(-levels)?.[`${construct}s`].push(trace.scope.copy());
        trace.scope.hasEnded = true;
    }
}

;// CONCATENATED MODULE: ./build/js/model/usage/expressions.js
// The type of each kind of expression, and what it does to the variables.












function infer(expression, trace) {
    const declared = compute(expression, trace);
    const path = expression.kind === 'assign' ? undefined : pathOf(expression);
    const known = path === undefined ? undefined : trace.scope.typeAt(path);
    // A variable that was never assigned must not pass for code that never returns.
    const type = known && !isBuiltin(known, 'never') ? known : declared;
    trace.types.set(expression, type);
    return type;
}
/** The instances of the class before `::`, or after `new` or `instanceof`, once it is inferred. */
function classTypeOf(named, { types, site, self }) {
    if (named.kind !== 'class')
        return instanceNamedBy(types.get(named) ?? UNKNOWN);
    if (named.name === 'self' || named.name === 'static')
        return self ?? UNKNOWN;
    const name = (0,model_site/* classNameAt */.HN)(named.name, site);
    return name === undefined ? UNKNOWN : objectType(name);
}
function assignTo(target, type, trace) {
    if (target.kind === 'variable')
        return trace.assign(`$${target.name}`, type);
    if (target.kind === 'array') {
        return target.items.forEach(({ key, value }, index) => {
            if (key)
                infer(key, trace);
            assignTo(value, offsetOf(type, key ? keyText(key) : `${index}`, trace.codebase), trace);
        });
    }
    const declared = compute(target, trace);
    const path = pathOf(target);
    if (target.kind === 'other')
        return trace.forgetAll();
    if (target.kind === 'index')
        addElement(target.target, type, trace);
    // Any call can set a property anew, so what is declared of it stays possible.
    else if (path)
        trace.assign(path, isUnknown(type) ? declared : unionOf([declared, type]));
}
function addElement(container, element, trace) {
    const before = trace.types.get(container) ?? UNKNOWN;
    const grown = (0,model_types/* alternativesOf */.c3)(before).map((one) => one.kind === 'builtin' || one.kind === 'shape'
        ? arrayOf(unionOf([offsetOf(one, undefined, trace.codebase), element]))
        : one);
    const after = isUnknown(before) ? UNKNOWN : unionOf(grown);
    if (container.kind === 'index')
        return addElement(container.target, after, trace);
    // A property keeps its type, and loses only what was known of its elements.
    const path = pathOf(container);
    if (path)
        trace.assign(path, container.kind === 'variable' ? after : before);
}
function compute(expression, trace) {
    switch (expression.kind) {
        case 'call':
        case 'invoke':
        case 'methodCall':
        case 'staticCall':
        case 'new':
            return inferCall(expression, trace);
        case 'assign':
            return inferAssignment(expression, trace);
        case 'closure':
            return inferClosure(expression, trace);
        case 'ternary':
            return inferTernary(expression, trace);
        case 'match':
            return inferMatch(expression, trace);
        case 'binary':
            return inferBinary(expression, trace);
        default:
            for (const operand of (0,walk/* childExpressions */.GW)(expression))
                infer(operand, trace);
            return fromOperands(expression, trace);
    }
}
function fromOperands(expression, trace) {
    const { codebase, site } = trace;
    const typeOf = (operand) => trace.types.get(operand) ?? UNKNOWN;
    switch (expression.kind) {
        case 'variable':
            return (expression.name === 'this' && trace.self) || UNKNOWN;
        case 'property':
        case 'staticProperty': {
            if (typeof expression.name !== 'string')
                return UNKNOWN;
            const receiver = 'class' in expression ? classTypeOf(expression.class, trace) : typeOf(expression.receiver);
            return propertyType(receiver, expression.name, codebase);
        }
        case 'classConstant':
            return constantType(expression, trace);
        case 'index':
            return offsetOf(typeOf(expression.target), keyText(expression.key), codebase);
        case 'array': {
            const elements = expression.items.map(({ spread, value }) => spread ? offsetOf(typeOf(value), undefined, codebase) : typeOf(value));
            return arrayOf(unionOf(elements));
        }
        case 'anonymousClass': {
            const declaration = codebase.place(expression.declaration, site.file);
            const type = { ...objectType(''), declaration };
            return type;
        }
        case 'unary':
            if (expression.operator === 'clone' || expression.operator === '@') {
                return typeOf(expression.operand);
            }
            return ['(array)', '(object)'].includes(expression.operator) ? UNKNOWN : SCALAR;
        case 'throw':
            return end(trace);
        case 'include':
            if (trace.region.kind === 'file')
                trace.forgetAll();
            return UNKNOWN;
        case 'other':
            if (expression.construct === 'eval')
                trace.forgetAll();
            return expression.construct === 'exit' ? end(trace) : UNKNOWN;
        case 'constant':
            return UNKNOWN;
        case 'null':
            return NULL;
        default:
            return SCALAR;
    }
}
function end(trace) {
    trace.scope.hasEnded = true;
    return NEVER;
}
function keyText(key) {
    if (key?.kind === 'string')
        return key.value;
    return key?.kind === 'int' ? key.digits : undefined;
}
function constantType({ class: named, name }, trace) {
    const owner = classTypeOf(named, trace);
    if (name === 'class')
        return classStringOf(owner);
    if (typeof name !== 'string')
        return UNKNOWN;
    const constants = lookUp(owner, trace.codebase, (phpClass) => (0,members/* findConstant */.UW)(phpClass, name));
    return constants.length > 0 && constants.every(({ facts }) => facts.enumCase) ? owner : UNKNOWN;
}
function inferAssignment({ operator, target, value }, trace) {
    if (operator === '=' || operator === '=&') {
        const type = infer(value, trace);
        assignTo(target, type, trace);
        return type;
    }
    const before = infer(target, trace);
    const type = operator === '??=' ? unionOf([before, inferIfNeeded(value, trace)]) : UNKNOWN;
    if (operator !== '??=')
        infer(value, trace);
    if (target.kind === 'variable')
        assignTo(target, type, trace);
    else if (target.kind === 'index')
        addElement(target.target, type, trace);
    return type;
}
/** For the right side of `??`, which may not run. */
function inferIfNeeded(expression, trace) {
    const skipped = trace.scope.copy();
    const type = infer(expression, trace);
    trace.scope = Scope.join(skipped, trace.scope);
    return type;
}
function inferBinary(expression, trace) {
    if (isLogical(expression)) {
        trace.scope = Scope.join(...branchOn(expression, trace));
        return SCALAR;
    }
    const left = infer(expression.left, trace);
    if (expression.operator === '??')
        return unionOf([left, inferIfNeeded(expression.right, trace)]);
    const right = infer(expression.right, trace);
    if (expression.operator === '|>')
        return (right.kind === 'callable' && right.returns) || UNKNOWN;
    return expression.operator === '+' ? UNKNOWN : SCALAR;
}
function inferTernary({ condition, then, otherwise }, trace) {
    const [whenTrue, whenFalse] = branchOn(condition, trace);
    trace.scope = whenTrue;
    const first = then ? infer(then, trace) : (trace.types.get(condition) ?? UNKNOWN);
    const afterFirst = trace.scope;
    trace.scope = whenFalse;
    const second = infer(otherwise, trace);
    trace.scope = Scope.join(afterFirst, trace.scope);
    return unionOf([first, second]);
}
function inferMatch({ subject, arms }, trace) {
    infer(subject, trace);
    const entries = arms.map(({ conditions }) => conditions.map((condition) => branchOnCase(subject, condition, trace)));
    const unmatched = trace.scope;
    const outcomes = arms.map(({ value }, index) => {
        const [first = unmatched, ...others] = entries[index] ?? [];
        trace.scope = Scope.join(first, ...others);
        return { type: infer(value, trace), scope: trace.scope };
    });
    trace.scope = Scope.join(trace.scope, ...outcomes.map(({ scope }) => scope));
    return unionOf(outcomes.map(({ type }) => type));
}
function inferClosure(closure, trace) {
    const returned = runClosure(closure, trace);
    const declared = bestType((0,model_types/* returnTypeOf */.GD)(closure.declaration, trace.site), trace.codebase);
    const returns = isUnknown(declared) ? returned : withReceiver(declared, trace.self);
    return { kind: 'callable', name: 'Closure', parameters: [], returns };
}

;// CONCATENATED MODULE: ./build/js/model/usage/conditions.js
// What a condition tells about types, where it holds and where it does not.





const CLASS_TESTS = new Set(['is_a', 'is_subclass_of']);
/** PHPUnit's `assertInstanceOf()`, and `isInstanceOf()` of the assertion libraries. */
const CLASS_ASSERTION = /^(?:assert|is|nullOrIs)InstanceOf$/i;
/** Infers a condition's types too. */
function branchOn(condition, trace) {
    if (condition.kind === 'unary' && condition.operator === '!') {
        const [whenTrue, whenFalse] = branchOn(condition.operand, trace);
        return [whenFalse, whenTrue];
    }
    if (condition.kind === 'binary' && isLogical(condition)) {
        const isBoth = condition.operator === '&&' || condition.operator === 'and';
        const [leftTrue, leftFalse] = branchOn(condition.left, trace);
        trace.scope = isBoth ? leftTrue : leftFalse;
        const [rightTrue, rightFalse] = branchOn(condition.right, trace);
        return isBoth
            ? [rightTrue, Scope.join(leftFalse, rightFalse)]
            : [Scope.join(leftTrue, rightTrue), rightFalse];
    }
    if (condition.kind === 'binary' && /^[=!]==?$/.test(condition.operator)) {
        const [equal, different] = branchOnEquality(condition, trace);
        return condition.operator.startsWith('=') ? [equal, different] : [different, equal];
    }
    infer(condition, trace);
    const branches = [trace.scope.copy(), trace.scope];
    if (condition.kind === 'bool')
        branches[condition.value ? 1 : 0].hasEnded = true;
    if (condition.kind === 'instanceof') {
        narrow(condition.value, classTypeOf(condition.class, trace), trace, ...branches);
    }
    if (condition.kind === 'call' && CLASS_TESTS.has((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(condition.name)))) {
        const [value, name] = condition.arguments.map((argument) => argument.value);
        if (value && name)
            narrow(value, namedClass(name, trace), trace, branches[0]);
    }
    return branches;
}
function isLogical({ operator }) {
    return ['&&', 'and', '||', 'or'].includes(operator);
}
/** Gives the scope in which a `case` or an arm of `match` is taken, and goes on where it is not. */
function branchOnCase(subject, test, trace) {
    if (subject.kind === 'bool' && subject.value) {
        const [whenTrue, whenFalse] = branchOn(test, trace);
        trace.scope = whenFalse;
        return whenTrue;
    }
    infer(test, trace);
    return whereEqual(subject, test, trace);
}
/** Learns from a call that throws unless a value is of some class. */
function applyAssertion(name, values, trace) {
    const [first, second] = values;
    if (!first || !second || !CLASS_ASSERTION.test(name))
        return;
    const [value, className] = /^assert/i.test(name) ? [second, first] : [first, second];
    narrow(value, namedClass(className, trace), trace, trace.scope);
}
function branchOnEquality({ left, right }, trace) {
    const [constant, tested] = left.kind === 'bool' ? [left, right] : [right, left];
    if (constant.kind === 'bool') {
        const [whenTrue, whenFalse] = branchOn(tested, trace);
        return constant.value ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
    }
    infer(left, trace);
    infer(right, trace);
    return [whereEqual(left, right, trace), trace.scope];
}
/** Knows `get_class($value) === X::class` and `$value::class === X::class`. */
function whereEqual(left, right, trace) {
    const scope = trace.scope.copy();
    const [onLeft, onRight] = [objectWhoseClassIs(left), objectWhoseClassIs(right)];
    if (onLeft && !onRight)
        narrow(onLeft, namedClass(right, trace), trace, scope);
    if (onRight && !onLeft)
        narrow(onRight, namedClass(left, trace), trace, scope);
    return scope;
}
function objectWhoseClassIs(expression) {
    if (expression.kind === 'call' && (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(expression.name)) === 'get_class') {
        return expression.arguments[0]?.value;
    }
    if (expression.kind !== 'classConstant' || expression.name !== 'class')
        return undefined;
    return expression.class.kind === 'class' ? undefined : expression.class;
}
function namedClass(name, trace) {
    return instanceNamedBy(trace.types.get(name) ?? UNKNOWN);
}
function narrow(value, wanted, trace, holds, fails) {
    const path = pathOf(value);
    if (path === undefined)
        return;
    const type = trace.types.get(value) ?? UNKNOWN;
    const narrowed = (0,model_types/* alternativesOf */.c3)(wanted).map((one) => one.kind === 'class' ? narrowedTo(type, one, trace.codebase) : UNKNOWN);
    holds.narrow(path, unionOf(narrowed));
    if (wanted.kind === 'class')
        fails?.narrow(path, without(type, wanted.name, trace.codebase));
}

;// CONCATENATED MODULE: ./build/js/model/usage/calls.js
// What a call gives, and what it does to the variables that are passed to it.











const words = (list) => new Set(list.split(' '));
/** Laravel's helpers that give an instance of the class that they are given. */
const CONTAINER_FUNCTIONS = words('app resolve');
/** PHP's own functions, which no file declares, by what they do with their first argument. */
const GIVE_AN_ELEMENT = words('reset end current array_pop array_shift array_first array_last');
const GIVE_ELEMENTS = words('array_values array_filter array_reverse array_slice array_unique');
const REPLACE_IT = words('array_push array_unshift array_splice array_walk settype');
function findFunction({ name, fallback }, codebase) {
    return codebase.findFunction(name) ?? (fallback ? codebase.findFunction(fallback) : undefined);
}
function inferCall(call, trace) {
    const asserted = globalName(call) === 'assert' ? call.arguments[0]?.value : undefined;
    for (const operand of (0,walk/* childExpressions */.GW)(call)) {
        if (operand === asserted)
            [trace.scope] = branchOn(operand, trace);
        else
            infer(operand, trace);
    }
    const given = call.arguments.map(({ name, spread, value }) => ({
        name,
        type: (!spread && trace.types.get(value)) || UNKNOWN,
    }));
    const result = resultOf(call, given, trace);
    if ('reference' in call && call.reference) {
        return { kind: 'callable', name: 'Closure', parameters: [], returns: result };
    }
    applyEffects(call, trace);
    return isBuiltin(result, 'never') ? end(trace) : result;
}
/** The name of a function that may be one of PHP's own, or a global helper. */
function globalName(call) {
    return call.kind === 'call' ? (0,php_names/* foldCase */.SP)(call.fallback ?? call.name) : '';
}
function resultOf(call, given, trace) {
    const { codebase } = trace;
    const first = given[0]?.type ?? UNKNOWN;
    if (call.kind === 'new')
        return classTypeOf(call.class, trace);
    if (call.kind === 'invoke') {
        const callee = trace.types.get(call.callee) ?? UNKNOWN;
        if (callee.kind === 'callable')
            return callee.returns ?? UNKNOWN;
        return methodResult(callee, '__invoke', given, codebase);
    }
    if (call.kind === 'call') {
        const declared = findFunction(call, codebase);
        const result = declared ? functionResult(declared, declared, given) : UNKNOWN;
        return isUnknown(result) ? wellKnownResult(globalName(call), first, codebase) : result;
    }
    if (typeof call.name !== 'string')
        return UNKNOWN;
    if (isContainerCall(call))
        return instanceNamedBy(first);
    const isParentCall = call.kind === 'staticCall' && 'name' in call.class && call.class.name === 'parent';
    const receiver = receiverOf(call, trace);
    return methodResult(receiver, call.name, given, codebase, isParentCall ? trace.self : undefined);
}
function wellKnownResult(name, first, codebase) {
    if (CONTAINER_FUNCTIONS.has(name))
        return instanceNamedBy(first);
    if (GIVE_AN_ELEMENT.has(name))
        return unionOf([offsetOf(first, undefined, codebase), NULL]);
    return GIVE_ELEMENTS.has(name) ? arrayOf(offsetOf(first, undefined, codebase)) : UNKNOWN;
}
/** `app()->make(X::class)` and `App::make(X::class)`. */
function isContainerCall(call) {
    if (call.name !== 'make')
        return false;
    if (call.kind === 'staticCall') {
        return call.class.kind === 'class' && call.class.name === 'Illuminate\\Support\\Facades\\App';
    }
    const { receiver } = call;
    return receiver.kind === 'call' && (0,php_names/* shortName */.EU)(receiver.name) === 'app' && !receiver.arguments[0];
}
function receiverOf(call, trace) {
    if (call.kind !== 'methodCall')
        return classTypeOf(call.class, trace);
    return trace.types.get(call.receiver) ?? UNKNOWN;
}
function applyEffects(call, trace) {
    const name = globalName(call);
    if (name === 'extract')
        trace.forgetAll();
    if ((call.kind === 'methodCall' || call.kind === 'staticCall') && typeof call.name === 'string') {
        const values = call.arguments.map(({ value }) => value);
        applyAssertion(call.name, values, trace);
    }
    call.arguments.forEach((argument, index) => {
        const { value } = argument;
        if (value.kind === 'methodCall' || value.kind === 'assign' || !pathOf(value))
            return;
        const isReplaced = (index === 0 && REPLACE_IT.has(name)) ||
            calleesOf(call, trace).some((callee) => takesReference(callee, argument, index));
        if (isReplaced)
            assignTo(value, UNKNOWN, trace);
    });
}
function calleesOf(call, trace) {
    if (call.kind === 'call')
        return [findFunction(call, trace.codebase) ?? []].flat();
    if (call.kind === 'invoke') {
        return (0,usage_regions/* expressionsOf */.Bi)(trace.region).flatMap((expression) => expression.kind === 'closure' ? expression.declaration : []);
    }
    const name = call.kind === 'new' ? '__construct' : call.name;
    if (typeof name !== 'string')
        return [];
    return lookUp(receiverOf(call, trace), trace.codebase, (one) => (0,members/* findMethod */.XM)(one, name)?.facts);
}
function takesReference({ parameters }, { name }, index) {
    const last = parameters.at(-1);
    const parameter = name ? parameters.find((one) => one.name === name) : parameters[index];
    return Boolean((parameter ?? (last?.variadic && last))?.byReference);
}

;// CONCATENATED MODULE: ./build/js/model/usage/uses.js
// The declarations that a region's code uses.












/** Classes come before members. What cannot be resolved is left out. */
function usesIn(region, isWanted) {
    const classes = (0,class_references/* classNamesIn */.Gl)(region).map((node) => {
        const found = isWanted('class', (0,php_names/* shortName */.EU)(node.name)) && region.site.codebase.findClass(node.name);
        return { node, region, targets: found ? [classTarget(found)] : [] };
    });
    const others = (0,usage_regions/* expressionsOf */.Bi)(region).map((node) => ({
        node,
        region,
        targets: targetsOf(node, region, isWanted),
    }));
    return [...classes, ...others].filter(({ targets }) => targets.length > 0);
}
function methodTarget(method) {
    return { ...memberTarget('method', method), method };
}
function classTarget(phpClass) {
    return { kind: phpClass.kind, symbol: phpClass.name, facts: phpClass, site: (0,model_site/* classSite */.on)(phpClass) };
}
function memberTarget(kind, member) {
    const { facts, declaredIn } = member;
    const name = kind === 'property' ? `$${facts.name}` : facts.name;
    const symbol = (0,symbols/* memberSymbol */.zW)(declaredIn.name || 'class@anonymous', name);
    return { kind, symbol, facts, site: (0,model_site/* memberSite */.ew)(member) };
}
function targetsOf(node, region, isWanted) {
    const { codebase } = region.site;
    if (node.kind === 'call' || node.kind === 'constant') {
        if (!isWanted('global', (0,php_names/* shortName */.EU)(node.name)))
            return [];
        const found = node.kind === 'call'
            ? findFunction(node, codebase)
            : (codebase.findConstant(node.name) ?? codebase.findConstant(node.fallback ?? node.name));
        const kind = node.kind === 'call' ? 'function' : 'constant';
        return found ? [{ kind, symbol: found.name, facts: found, site: found }] : [];
    }
    const name = memberNameOf(node);
    if (name === undefined || !isWanted('member', name))
        return [];
    return lookUp(uses_receiverOf(node, region), codebase, (phpClass) => findTarget(node, name, phpClass));
}
function memberNameOf(node) {
    switch (node.kind) {
        case 'new':
            return '__construct';
        case 'invoke':
            return '__invoke';
        case 'methodCall':
        case 'staticCall':
        case 'property':
        case 'staticProperty':
        case 'classConstant':
            return typeof node.name === 'string' ? node.name : undefined;
        default:
            return undefined;
    }
}
function uses_receiverOf(node, region) {
    const { site } = region;
    if ('class' in node) {
        // A class that is named needs no inference.
        const types = node.class.kind === 'class' ? new Map() : inferTypes(region);
        return classTypeOf(node.class, { types, site, self: site.self && ownType(site.self) });
    }
    const receiver = 'receiver' in node ? node.receiver : 'callee' in node && node.callee;
    return (receiver && inferTypes(region).get(receiver)) || UNKNOWN;
}
function findTarget(node, name, phpClass) {
    if (node.kind === 'classConstant') {
        const constant = (0,members/* findConstant */.UW)(phpClass, name);
        return constant && memberTarget(constant.facts.enumCase ? 'case' : 'constant', constant);
    }
    if (node.kind === 'property' || node.kind === 'staticProperty') {
        const property = (0,members/* findProperty */.bs)(phpClass, name);
        return property && memberTarget('property', property);
    }
    const method = (0,members/* findMethod */.XM)(phpClass, name);
    return method && methodTarget(method);
}

// EXTERNAL MODULE: ./build/js/model/outline.js
var outline = __webpack_require__(4330);
;// CONCATENATED MODULE: ./build/js/model/usage/marked-names.js
// Tells from the text of files which names can be marked, so that few uses need resolving.





/** A name after `->`, `::` or a backslash is used there, not declared. */
const UNQUALIFIED_WORD = /(?<![\w\u0080-\uffff\\]|->|::)[\w\u0080-\uffff]+/g;
const TRAIT_ALIAS = /\buse\s[^;{(]{1,500}\{[^}]{0,2000}\sas\s/i;
function markedIn(codebase, file, marker) {
    if (!codebase.content(file).mayMatter(marker.mark))
        return [];
    const classes = codebase.classesIn(file);
    const globals = [...codebase.functionsIn(file), ...codebase.constantsIn(file)];
    const holders = [
        ...classes.filter((phpClass) => marker.read(phpClass, (0,model_site/* classSite */.on)(phpClass))),
        ...globals.filter((declared) => marker.read(declared, declared)),
    ].map(({ name }) => ({ symbol: name, name: (0,php_names/* shortName */.EU)(name), word: (0,php_names/* shortName */.EU)(name) }));
    const members = classes.flatMap((phpClass) => {
        const marked = (list, prefix = '') => list
            .filter((member) => marker.read(member, (0,model_site/* classSite */.on)(phpClass)))
            .map(({ name }) => ({
            symbol: (0,symbols/* memberSymbol */.zW)(phpClass.name, prefix + name),
            name,
            word: name.startsWith('__') ? (0,php_names/* shortName */.EU)(phpClass.name) : name,
        }));
        const { methods, constants, properties } = phpClass;
        return [...marked(methods), ...marked(constants), ...marked(properties, '$')];
    });
    return [...holders, ...members];
}
/** `undefined` if nothing at all can be marked. */
function markedNames(codebase, marker) {
    const { vendor } = codebase;
    const hasMark = (file) => codebase.content(file).mayMatter(marker.mark);
    const ownFiles = projectFiles(codebase).filter(hasMark);
    if (!vendor.isInstalled) {
        if (ownFiles.length === 0)
            return undefined;
        const isMarked = nameTest(codebase, ownFiles, marker);
        const aliases = traitAliases(codebase);
        return (kind, name) => isMarked(kind, name) || (kind === 'member' && aliases.has((0,php_names/* foldCase */.SP)(name)));
    }
    const isMarked = nameTest(codebase, [...ownFiles, ...vendor.eagerFiles().filter(hasMark)], marker);
    return (kind, name) => kind !== 'global' || isMarked(kind, name);
}
/** Parses a file with a marker only when asked about a name that it may declare. */
function nameTest(codebase, files, marker) {
    const index = (0,collections/* memoize */.Bj)((namesIn) => {
        const filesByName = new Map();
        for (const file of files) {
            for (const name of namesIn(codebase.content(file))) {
                (0,collections/* getOrCreate */.Ic)(filesByName, name, () => []).push(file);
            }
        }
        return filesByName;
    });
    const marked = new Map();
    const markedNamesIn = (file) => (0,collections/* getOrCreate */.Ic)(marked, file, () => markedIn(codebase, file, marker).map(({ name }) => (0,php_names/* foldCase */.SP)(name)));
    return (kind, written) => {
        const name = (0,php_names/* foldCase */.SP)(written);
        const candidates = index(kind === 'class' ? outline/* possibleClasses */.sY : possibleMembers).get(name) ?? [];
        return candidates.some((file) => markedNamesIn(file).includes(name));
    };
}
const possibleMembers = (0,collections/* memoize */.Bj)(({ text }) => (0,collections/* unique */.Am)(text.match(UNQUALIFIED_WORD) ?? []).map(php_names/* foldCase */.SP));
/** The inputs, and the rest of what Composer loads from the project; without Composer, all of it. */
const projectFiles = (0,collections/* memoize */.Bj)((codebase) => {
    const { snapshot, composer, vendor } = codebase;
    const paths = composer.autoloadPaths.length > 0 ? composer.autoloadPaths : [''];
    const others = paths
        .flatMap((path) => snapshot.list(path))
        .filter((file) => file.endsWith('.php') && !codebase.isInput(file) && !vendor.contains(file));
    snapshot.preload(others);
    return [...codebase.files, ...others];
});
function traitAliases(codebase) {
    const rules = codebase
        .filesThatMayMatter(TRAIT_ALIAS)
        .flatMap((file) => codebase.classesIn(file))
        .flatMap(({ traitRules }) => traitRules);
    return new Set(rules.flatMap((rule) => (rule.kind === 'alias' && rule.alias ? (0,php_names/* foldCase */.SP)(rule.alias) : [])));
}

;// CONCATENATED MODULE: ./build/js/policy/marked-uses/marker-rule.js



const LONGEST_REASON = 300;
/** One violation for each use that the rule objects to, whichever class its receiver may be. */
function violationsIn(region, isWanted, rule, revision) {
    const violations = new Map();
    if (rule.isExempt?.(region))
        return violations;
    for (const use of usesIn(region, isWanted)) {
        const { node } = use;
        if ('class' in node && violations.has(node.class) && node.class.kind === 'class')
            continue;
        const objections = use.targets.flatMap((target) => rule.objectTo(target, use, revision) ?? []);
        const [first] = (0,collections/* sortedBy */.VW)(objections, ({ target }) => target);
        if (!first || objections.length < use.targets.length)
            continue;
        violations.set(node, {
            ...first,
            symbol: region.symbol,
            file: region.site.file,
            line: node.line,
        });
    }
    return violations;
}
/** A target as a sentence names it. */
function describe({ kind, symbol }) {
    const parentheses = kind === 'method' || kind === 'function' ? '()' : '';
    return `\`${(0,symbols/* shortSymbol */.z$)(symbol)}${parentheses}\``;
}
/** Ends a sentence, and adds the marker's own words if it has any. */
function withReason(sentence, reason) {
    if (reason === '')
        return `${sentence}.`;
    const text = reason.length > LONGEST_REASON ? `${reason.slice(0, LONGEST_REASON)}…` : reason;
    return `${sentence}: ${text}${/[.!?…]$/.test(text) ? '' : '.'}`;
}

// EXTERNAL MODULE: ./build/js/policy/source-lines.js
var source_lines = __webpack_require__(1838);
;// CONCATENATED MODULE: ./build/js/policy/marked-uses/spliced-code.js
// Code that a change extracts into another method, trait or class, or inlines from one, has only moved.




const calledNames = (0,collections/* memoize */.Bj)(({ body }) => {
    const names = new Set();
    (0,walk/* walkStatements */.cQ)(body, (node) => {
        const isCall = node.kind === 'call' || node.kind === 'methodCall' || node.kind === 'staticCall';
        if (isCall && typeof node.name === 'string')
            names.add((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(node.name)));
    });
    return names;
});
function isCallable({ kind }) {
    return kind === 'method' || kind === 'function';
}
/** The properties and constants that a region declares. A constructor's parameters stand for them. */
function fieldsOf(region) {
    if (region.kind === 'property' || region.kind === 'constant')
        return [region.facts.name];
    const isConstructor = region.kind === 'method' && (0,php_names/* sameName */.q)(region.facts.name, '__construct');
    return isConstructor ? region.facts.parameters.map(({ name }) => name) : [];
}
function calls(caller, callee) {
    return calledNames(caller).has((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(callee.site.function ?? '')));
}
/** For a region of the base, the other symbols of the head that may hold some of its code. */
function splicedCode(comparison) {
    const { base, head, replacedFiles, changedFiles, moves } = comparison;
    const before = replacedFiles.flatMap((file) => (0,usage_regions/* regionsIn */.v$)(base.codebase, file));
    const after = changedFiles.flatMap((file) => (0,usage_regions/* regionsIn */.v$)(head.codebase, file));
    const bySymbol = (0,collections/* groupBy */.$z)(after, ({ symbol }) => (0,php_names/* foldCase */.SP)(symbol));
    const heirsOf = ({ symbol }) => moves.successorsOf(symbol).flatMap((successor) => bySymbol.get((0,php_names/* foldCase */.SP)(successor)) ?? []);
    const remaining = new Set(before.flatMap(heirsOf));
    const added = after.filter((region) => isCallable(region) && !remaining.has(region));
    const splicedWith = (region) => {
        const heirs = heirsOf(region);
        return heirs.length > 0
            ? added.filter((extracted) => heirs.some((heir) => calls(heir, extracted)))
            : before.filter((caller) => calls(caller, region)).flatMap(heirsOf);
    };
    const byField = (0,collections/* groupBy */.$z)(after.flatMap((holder) => fieldsOf(holder).map((field) => ({ field, holder }))), ({ field }) => field);
    const takersOfFields = (region) => (0,collections/* without */.FF)(fieldsOf(region), heirsOf(region).flatMap(fieldsOf))
        .flatMap((field) => byField.get(field) ?? [])
        .map(({ holder }) => holder);
    return (region) => [...(isCallable(region) ? splicedWith(region) : []), ...takersOfFields(region)].map(({ symbol }) => symbol);
}

;// CONCATENATED MODULE: ./build/js/policy/marked-uses/old-uses.js
// A use that the base already had is old, whatever made it objectionable since: a new marker, a
// new type, a changed return type or parent, or an exemption that ended.









/** The base's own violations, and a counterpart of each of the head's whose use it had. */
function baseViolations(comparison, inHead, rule) {
    const { base, replacedFiles, moves } = comparison;
    const isWanted = replacedFiles.length > 0 && markedNames(base.codebase, rule);
    if (!isWanted && inHead.length === 0)
        return [];
    const unmatched = (0,collections/* groupBy */.$z)(inHead, ({ symbol }) => (0,php_names/* foldCase */.SP)(symbol));
    const regions = replacedFiles.flatMap((file) => (0,usage_regions/* regionsIn */.v$)(base.codebase, file));
    const found = new Map(regions.map((region) => [
        region,
        isWanted ? violationsIn(region, isWanted, rule, base) : new Map(),
    ]));
    const claimed = new Set();
    const claimFrom = (symbolsFor) => {
        for (const [region, violations] of found) {
            const heirs = symbolsFor(region).map((symbol) => unmatched.get((0,php_names/* foldCase */.SP)(symbol)) ?? []);
            if (heirs.every((list) => list.length === 0))
                continue;
            for (const [node, isThisUse] of useTests(region, comparison)) {
                if (claimed.has(node))
                    continue;
                const match = take(heirs, isThisUse);
                if (!match)
                    continue;
                claimed.add(node);
                violations.set(node, { ...match, file: region.site.file, line: node.line });
            }
        }
    };
    claimFrom(({ symbol }) => moves.successorsOf(symbol));
    if ([...unmatched.values()].some((list) => list.length > 0))
        claimFrom(splicedCode(comparison));
    return [...found.values()].flatMap((violations) => [...violations.values()]);
}
function take(lists, fits) {
    const list = lists.find((candidate) => candidate.some(fits));
    return list?.splice(list.findIndex(fits), 1)[0];
}
/** For each use in a region of the base, a test of whether a violation in the head is that use. */
function useTests(region, comparison) {
    const tests = new Map();
    for (const [node, meanings] of meaningsInHead(region, comparison)) {
        tests.set(node, ({ target = '' }) => meanings.has((0,php_names/* foldCase */.SP)(target)));
    }
    // Where the base did not tell the receiver's class, only the unchanged line can show it.
    for (const node of (0,usage_regions/* expressionsOf */.Bi)(region)) {
        if (tests.has(node) || !('receiver' in node) || typeof node.name !== 'string')
            continue;
        const member = (0,php_names/* foldCase */.SP)(node.kind === 'property' ? `::$${node.name}` : `::${node.name}`);
        tests.set(node, ({ target = '', file, line }) => (0,php_names/* foldCase */.SP)(target).endsWith(member) &&
            (0,source_lines/* codeAt */.L)(comparison.head.codebase, file, line) ===
                (0,source_lines/* codeAt */.L)(comparison.base.codebase, region.site.file, node.line));
    }
    return tests;
}
/** For each use in the base: what became of its target, and what its code would reach in the head. */
function meaningsInHead(region, comparison) {
    const meanings = new Map();
    const learn = (from, namesInHead) => {
        for (const { node, targets } of usesIn(from, () => true)) {
            const symbols = targets.flatMap(symbolsOf).flatMap(namesInHead).map(php_names/* foldCase */.SP);
            meanings.set(node, new Set([...(meanings.get(node) ?? []), ...symbols]));
        }
    };
    learn(region, (symbol) => comparison.moves.successorsOf(symbol));
    learn(transplant(region, comparison), (symbol) => [symbol]);
    return meanings;
}
function symbolsOf({ symbol, method }) {
    return method ? (0,overrides/* lineageOf */.b)(method).map((one) => methodTarget(one).symbol) : [symbol];
}
/** The base's code among the head's declarations. */
function transplant(region, { head: { codebase }, moves }) {
    const inHead = (phpClass) => (phpClass.name !== '' && codebase.findClass(moves.withMovedClass(phpClass.name))) || {
        ...phpClass,
        codebase,
    };
    const self = region.site.self && inHead(region.site.self);
    return { ...region, site: { ...region.site, codebase, self } };
}

;// CONCATENATED MODULE: ./build/js/policy/marked-uses/inspect.js






/** A rule's `inspect`. */
function inspectUses(rule) {
    const inHead = (0,collections/* memoize */.Bj)((comparison) => ({
        changed: violationsOf(comparison.head, comparison.changedFiles, rule),
        unchanged: newlyMarkedUses(comparison, rule),
    }));
    return ({ revision, files, comparison }) => {
        if (!comparison)
            return violationsOf(revision, files, rule);
        const { changed, unchanged } = inHead(comparison);
        const isHead = revision === comparison.head;
        return [...(isHead ? changed : baseViolations(comparison, changed, rule)), ...unchanged];
    };
}
function violationsOf(revision, files, rule) {
    const isWanted = files.length > 0 && markedNames(revision.codebase, rule);
    return isWanted ? violationsAmong(revision, files, isWanted, rule) : [];
}
function violationsAmong(revision, files, isWanted, rule) {
    const found = Array.from((0,usage_regions/* regionsInEach */.MB)(revision.codebase, files), (region) => [
        ...violationsIn(region, isWanted, rule, revision).values(),
    ]);
    return found.flat();
}
/** The uses, in files that both revisions have alike, of what this change marks. */
function newlyMarkedUses(comparison, rule) {
    const { base, head, changedFiles, replacedFiles, moves } = comparison;
    const markedNow = changedFiles.flatMap((file) => markedIn(head.codebase, file, rule));
    if (markedNow.length === 0)
        return [];
    const markedBefore = new Set(replacedFiles
        .flatMap((file) => markedIn(base.codebase, file, rule))
        .flatMap(({ symbol }) => moves.successorsOf(symbol).map(php_names/* foldCase */.SP)));
    const added = markedNow.filter(({ symbol }) => !markedBefore.has((0,php_names/* foldCase */.SP)(symbol)));
    const targets = new Set(added.map(({ symbol }) => symbol));
    const names = new Set(added.map(({ name }) => (0,php_names/* foldCase */.SP)(name)));
    const changed = new Set(changedFiles);
    const files = head.codebase
        .filesMentioning(added.map(({ word }) => word))
        .filter((file) => !changed.has(file));
    return violationsAmong(head, files, (_, name) => names.has((0,php_names/* foldCase */.SP)(name)), rule).filter(({ target = '' }) => targets.has(target));
}

;// CONCATENATED MODULE: ./build/js/policy/test-code.js
const TEST_FILE = /(?:^|\/)[Tt]ests?\/|Test\.php$/;
const TEST_CLASS = /Test(?:Case)?$/;
/** Goes by PHPUnit's conventions, since PHPUnit itself may not be installed. */
function isTestCode({ file, self }) {
    return (TEST_FILE.test(file) ||
        [self?.name, self?.parent?.name].some((name) => TEST_CLASS.test(name ?? '')));
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-deprecated-use.js













const PHPUNIT = 'PHPUnit\\Framework\\Attributes';
const noDeprecatedUse = {
    id: 'no-deprecated-use',
    summary: 'No new code uses what is deprecated.',
    readsOnlyChanges: true,
    inspect: inspectUses({
        mark: markers/* DEPRECATION_MARK */.H6,
        read: markers/* deprecationOf */.c5,
        isExempt: (region) => (0,usage_regions/* enclosuresOf */.vP)(region).some(isDeprecatedScope),
        objectTo,
    }),
};
function objectTo(used, use) {
    const origin = used.method && (0,overrides/* deprecatedOrigin */.u)(used.method);
    const target = origin ? methodTarget(origin) : used;
    const deprecation = (0,markers/* deprecationOf */.c5)(target.facts, target.site);
    if (!deprecation || continuesOverride(use) || typesDeprecatedParameter(use))
        return undefined;
    const { reason, since, replacement } = deprecation;
    const sentence = `${describe(target)} is deprecated${since && ` since ${since}`}`;
    const instead = replacement ? `Write \`${replacement}\` instead` : 'Use what replaces it';
    return {
        target: target.symbol,
        message: withReason(sentence, reason),
        help: `${instead}. If this use must stay, add \`// signal-gate-ignore no-deprecated-use: why\` above it.`,
    };
}
function isDeprecatedScope(region) {
    if (region.kind === 'file')
        return false;
    const { facts, site } = region;
    if ((0,markers/* deprecationOf */.c5)(facts, site) || testsDeprecatedCode(facts, site))
        return true;
    const method = region.kind === 'method' && site.self && (0,members/* findMethod */.XM)(site.self, facts.name);
    return Boolean(method && (0,overrides/* deprecatedOrigin */.u)(method));
}
function testsDeprecatedCode(declaration, site) {
    if (!isTestCode(site))
        return false;
    const groups = [
        ...(0,docblock/* tagsNamed */.zH)(declaration.doc, 'group').map(({ description }) => description.split(/\s/)[0]),
        ...(0,attributes/* attributesNamed */.r)(declaration, `${PHPUNIT}\\Group`)
            .flatMap((group) => (0,attributes/* argumentFor */.V)(group.arguments, 'name', 0) ?? [])
            .map(({ value }) => (0,evaluate/* evaluate */._)(value, site)),
    ];
    return (groups.includes('legacy') ||
        (0,attributes/* attributesNamed */.r)(declaration, `${PHPUNIT}\\IgnoreDeprecations`).length > 0);
}
/** An override must call the method that it extends for as long as that exists. */
function continuesOverride({ node, region }) {
    if (node.kind !== 'staticCall' || node.class.kind !== 'class')
        return false;
    if (node.class.name !== 'parent' || typeof node.name !== 'string')
        return false;
    return (0,php_names/* sameName */.q)(node.name, region.site.function ?? '') && !(0,php_names/* sameName */.q)(node.name, '__construct');
}
function typesDeprecatedParameter({ node, region }) {
    if (node.kind !== 'class' || (region.kind !== 'method' && region.kind !== 'function'))
        return false;
    return region.facts.parameters.some((parameter) => (0,class_references/* namesInHeader */.b7)(parameter).includes(node) && (0,markers/* deprecationOf */.c5)(parameter, region.site));
}

;// CONCATENATED MODULE: ./build/js/policy/marked-uses/modules.js
// The module that internal code belongs to: the namespaces from which it may be used.



/** The root namespace that Symfony and Laravel give to an application. */
const APPLICATION = 'App';
function isWithin(namespace, module) {
    return module === '' || (0,php_names/* foldCase */.SP)(`${namespace}\\`).startsWith((0,php_names/* foldCase */.SP)(`${module}\\`));
}
function modulesOf(target, marker, revision) {
    if (marker.namespaces.length > 0)
        return marker.namespaces;
    const { namespace } = target.site.names;
    const [root = ''] = namespace.split('\\');
    if (isInstalled(target))
        return [root];
    const declared = declaredModules(revision).find((module) => isWithin(namespace, module));
    if (declared !== undefined)
        return [declared];
    // In a library `@internal` means "not for other packages". An application has no such users.
    const isForPart = root === APPLICATION || new attribute_reader/* AttributeReader */.UR(target.facts, target.site).first('Internal');
    return [isForPart ? topFolderOf(namespace, revision) : root];
}
function isInstalled({ site }) {
    return site.codebase.vendor.contains(site.file);
}
/** The namespaces of the `#[Module]` classes, innermost first. */
const declaredModules = (0,collections/* memoize */.Bj)(({ catalogue }) => {
    const modules = catalogue.components.filter(({ notes }) => notes.type === 'module');
    return (0,collections/* sortedBy */.VW)(modules.map(({ name }) => (0,php_names/* namespaceOf */.N6)(name)), ({ length }) => -length);
});
/** `App\Billing` for `App\Billing\Tax`, where `App\` is a root in `composer.json` or there is none. */
function topFolderOf(namespace, { codebase }) {
    const depths = codebase.composer.psr4
        .filter(({ prefix }) => isWithin(namespace, prefix.replace(/\\$/, '')))
        .map(({ prefix }) => prefix.split('\\').length);
    const segments = namespace.split('\\');
    return segments.slice(0, Math.max(2, ...depths)).join('\\');
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-internal-use.js





const noInternalUse = {
    id: 'no-internal-use',
    summary: 'Internal code is used only inside its own module.',
    readsOnlyChanges: true,
    inspect: inspectUses({ mark: markers/* INTERNAL_MARK */.gd, read: markers/* internalOf */.Px, objectTo: no_internal_use_objectTo }),
};
function no_internal_use_objectTo(target, { region }, revision) {
    const marker = (0,markers/* internalOf */.Px)(target.facts, target.site);
    if (!marker)
        return undefined;
    const { names } = region.site;
    const isForeign = isInstalled(target);
    // Tests, and the scripts that wire a project together, belong to all of its modules.
    if (!isForeign && (names.namespace === '' || isTestCode(region.site)))
        return undefined;
    const modules = modulesOf(target, marker, revision).filter((module) => module !== '' || !isForeign);
    if (modules.some((module) => isWithin(names.namespace, module)))
        return undefined;
    const owner = isForeign ? 'its package' : modules.map((module) => `\`${module}\``).join(' and ');
    return {
        target: target.symbol,
        message: withReason(`${describe(target)} is internal to ${owner}`, marker.reason),
        help: isForeign
            ? "Use the package's public API: any release may change this."
            : 'Use what that module offers to others, or remove the marker if this is meant to be shared.',
    };
}

// EXTERNAL MODULE: ./build/js/diff/api/routes.js
var routes = __webpack_require__(4577);
;// CONCATENATED MODULE: ./build/js/policy/rules/no-removed-route.js



const noRemovedRoute = {
    id: 'no-removed-route',
    summary: 'An endpoint is deprecated before it is removed.',
    readsOnlyChanges: true,
    compare: (comparison) => (0,routes/* removedRoutes */.zF)(comparison)
        .filter(({ endpoint }) => !(0,routes/* isDeprecatedRoute */.RG)(endpoint, comparison.base.codebase))
        .map((route) => no_removed_route_violation(route, comparison)),
};
function no_removed_route_violation({ endpoint, methods, wider }, comparison) {
    const { handler, path } = endpoint;
    const target = (0,endpoints/* routeLabel */.qA)({ methods, path });
    if (wider) {
        const { file, line } = wider;
        const message = `\`${target}\` was removed, unless \`${(0,endpoints/* routeLabel */.qA)(wider)}\` answers it as before.`;
        const help = 'Make sure that it does, or keep the old route.';
        return { symbol: handler, target, file, line, message, help, ceiling: 'warning' };
    }
    const successors = comparison.moves.successorsOf(handler);
    const heir = comparison.head.catalogue.endpoints.find((now) => successors.includes(now.handler));
    const fate = heir?.path === path ? fateOnPath(methods, heir) : 'was removed';
    const remains = heir ? ` Its handler now answers \`${(0,endpoints/* routeLabel */.qA)(heir)}\`.` : '';
    const { file, line } = heir ?? placeOf(endpoint, comparison);
    return {
        symbol: handler,
        target,
        file,
        line,
        message: `\`${target}\` ${fate}, and was not deprecated first.${remains}`,
        help: (0,endpoints/* isInlineHandler */.CI)(handler)
            ? 'Keep the route, and move it to a method that is marked `@deprecated`. Remove it later.'
            : 'Keep the route, and mark its handler `@deprecated`. Remove it in a later change.',
    };
}
/** Of verbs that are lost although the handler's path reads the same. */
function fateOnPath(lost, { methods }) {
    if (lost.every((verb) => methods.includes(verb)))
        return 'lost the default of a placeholder';
    return lost.includes(endpoints/* ANY_VERB */.N5) ? 'no longer takes every verb' : 'was removed';
}
/** What is left of the handler, or else where the route was declared. */
function placeOf(endpoint, { head, moves }) {
    const { codebase } = head;
    const file = moves.fileInHead(endpoint.file);
    const method = (0,routes/* handlerOf */.A0)(endpoint, codebase);
    if (method?.declaredIn.file === file)
        return { file, line: method.facts.line };
    const phpClass = codebase.findClass((0,symbols/* splitSymbol */.bK)(endpoint.handler)[0]);
    if (phpClass?.file === file)
        return phpClass;
    const lines = codebase.snapshot.read(file)?.toString().trimEnd().split('\n');
    return { file, line: Math.min(endpoint.line, lines?.length ?? Infinity) };
}

// EXTERNAL MODULE: ./build/js/frameworks/guards/restrictions.js
var restrictions = __webpack_require__(8566);
// EXTERNAL MODULE: ./build/js/policy/inline-waivers.js
var inline_waivers = __webpack_require__(8);
;// CONCATENATED MODULE: ./build/js/policy/rules/no-weakened-authorization.js





const STRENGTH = {
    open: 0,
    public: 0,
    unknown: 0,
    authenticated: 1,
    authorized: 2,
};
const noWeakenedAuthorization = {
    id: 'no-weakened-authorization',
    summary: 'An endpoint that remains keeps its abilities and its access level.',
    compare(comparison) {
        const rename = (name) => comparison.moves.withMovedClass(name);
        return distinct(endpointPairs(comparison).flatMap(([old, now]) => losses(old, now, rename)));
    },
};
function losses(old, now, rename) {
    const [had, has] = [(0,endpoints/* abilitiesOf */.sT)(old), (0,endpoints/* abilitiesOf */.sT)(now)];
    const lost = had.filter((ability) => !now.guards.some((guard) => isAsStrict(guard, ability, rename)));
    if (lost.length === 0 && STRENGTH[now.access] >= STRENGTH[old.access]) {
        return has.length > had.length ? [] : lesserLosses(old, now);
    }
    const route = `\`${(0,endpoints/* routeLabel */.qA)(now)}\``;
    const gained = has.filter((ability) => !had.includes(ability));
    const instead = gained.length > 0 ? ` It now requires \`${gained.join('`, `')}\`.` : '';
    const comment = (0,inline_waivers/* waiverComment */.e)('no-weakened-authorization', now.file);
    const waiver = `If this is meant, write \`${comment}\` above the route.`;
    const common = {
        symbol: now.handler,
        file: now.file,
        line: now.line,
        // A new guard that is not understood may well do the same job.
        ceiling: unknownGuards(now) > unknownGuards(old) ? 'warning' : undefined,
    };
    if (lost.length === 0) {
        const message = `${route} has dropped from \`${old.access}\` to \`${now.access}\`.`;
        return [{ ...common, message, help: `Put its guard back. ${waiver}` }];
    }
    return lost.map((ability) => ({
        ...common,
        target: ability,
        message: `${route} no longer requires \`${ability}\`.${instead}`,
        help: `Put that guard back. ${waiver}`,
    }));
}
/** The source does not tell whether these let more people in, so they only warn. */
function lesserLosses(old, now) {
    const kept = [...(0,restrictions/* signInsOf */.b)(now), ...(0,restrictions/* unclearGuardsOf */.U)(now)];
    const unclear = unknownGuards(now) < unknownGuards(old) ? (0,restrictions/* unclearGuardsOf */.U)(old) : [];
    return [...(0,restrictions/* signInsOf */.b)(old), ...unclear]
        .filter((name) => !kept.includes(name))
        .map((name) => ({
        symbol: now.handler,
        target: name,
        file: now.file,
        line: now.line,
        ceiling: 'warning',
        message: `\`${(0,endpoints/* routeLabel */.qA)(now)}\` no longer requires \`${name}\`.`,
        help: 'Put that guard back, unless the endpoint is meant for those whom it turned away.',
    }));
}
/** Tells whether all who pass a guard would also have passed the check of an earlier ability. */
function isAsStrict(guard, ability, rename) {
    if (guard.access !== 'authorized' || guard.ability === null)
        return false;
    const sufficient = (0,endpoints/* alternativesOf */.c3)(ability).flatMap((name) => [name, rename(name)]);
    const suffices = (name) => sufficient.includes(name);
    return (0,endpoints/* alternativesOf */.c3)(guard.ability).every(suffices) || (guard.implies ?? []).some(suffices);
}
function unknownGuards({ guards }) {
    return guards.filter(({ access }) => access === 'unknown').length;
}

;// CONCATENATED MODULE: ./build/js/policy/rules/object-authorization.js





const objectAuthorization = {
    id: 'object-authorization',
    summary: 'A record that the URL chooses is the subject of a guard.',
    inspect({ revision: { catalogue, codebase }, options }) {
        const isExemptName = (0,symbols/* nameMatcher */.MH)(options['exempt-classes'] ?? []);
        const isExemptRole = (0,symbols/* nameMatcher */.MH)(options['exempt-roles'] ?? []);
        const isExempt = (name) => {
            const phpClass = options['exempt-classes'] && codebase.findClass(name);
            return [name, ...(phpClass ? (0,hierarchy/* supertypeNamesOf */.d2)(phpClass) : [])].some(isExemptName);
        };
        const violations = catalogue.endpoints
            .filter(({ access, objects }) => objects.length > 0 && access !== 'public')
            .filter(({ guards }) => !guards.some(({ ability }) => ability && (0,endpoints/* alternativesOf */.c3)(ability).every(isExemptRole)))
            .filter(({ handler }) => !isExempt((0,symbols/* splitSymbol */.bK)(handler)[0]))
            .flatMap((endpoint) => endpoint.objects
            .filter(({ parameter }) => !endpoint.guards.some(({ subjects }) => subjects.includes(parameter)))
            .filter((object) => !isExempt(object.class))
            .map((object) => ({
            symbol: endpoint.handler,
            target: object.class,
            file: endpoint.file,
            line: endpoint.line,
            message: `\`${(0,endpoints/* routeLabel */.qA)(endpoint)}\` loads any \`${(0,php_names/* shortName */.EU)(object.class)}\` that the URL names, and no guard asks whether this user may have it.`,
            help: `Add a guard with \`$${object.parameter}\` as its subject, or list the class under \`exempt-classes\`.`,
        })));
        return distinct(violations);
    },
};

// EXTERNAL MODULE: ./build/js/frameworks/signal/notes.js
var signal_notes = __webpack_require__(2482);
;// CONCATENATED MODULE: ./build/js/policy/rules/require-description.js


const requireDescription = {
    id: 'require-description',
    summary: 'Every documented class, route and MCP capability has a description.',
    inspect: ({ revision: { catalogue } }) => [
        ...catalogue.components.flatMap(undescribed),
        ...catalogue.capabilities
            .filter(({ description }) => isBlank(description))
            .map(({ handler, ...place }) => require_description_violation(handler, place, 'Give it a docblock or a `description`.')),
    ],
};
function undescribed(component) {
    const { name, notes, methods } = component;
    const advice = (attribute) => `Write \`description: '…'\` in its \`#[${attribute}]\`.`;
    const routes = methods
        .filter(({ notes: { route } }) => route && isBlank(route.description))
        .map((method) => require_description_violation((0,symbols/* memberSymbol */.zW)(name, method.name), method, advice('Route')));
    const isLacking = notes.type !== 'unknown' && isBlank(notes.description);
    return isLacking
        ? [require_description_violation(name, component, advice((0,signal_notes/* attributeForType */.SB)(notes.type))), ...routes]
        : routes;
}
function isBlank(text) {
    return text.trim() === '';
}
function require_description_violation(symbol, { file, line }, help) {
    return { symbol, file, line, message: `\`${(0,symbols/* shortSymbol */.z$)(symbol)}\` has no description.`, help };
}

;// CONCATENATED MODULE: ./build/js/model/usage/exceptions.js
// What an exception extends, through PHP's own exceptions too.



function exceptionLineage(name, codebase) {
    const phpClass = codebase.findClass(name);
    const declared = [name, ...(phpClass ? (0,hierarchy/* supertypeNamesOf */.d2)(phpClass) : [])];
    const builtin = declared.flatMap((one) => (0,builtin_classes/* builtinClass */.E)(one)?.supertypes ?? []);
    return {
        names: new Set([...declared, ...builtin, 'Throwable'].map(php_names/* foldCase */.SP)),
        isComplete: declared.every((one) => (0,builtin_classes/* builtinClass */.E)(one) ?? codebase.findClass(one)),
    };
}
/** Where a parent cannot be found, it may extend one of PHP's exceptions or have any interface. */
function mayExtend({ names, isComplete }, name) {
    if (names.has((0,php_names/* foldCase */.SP)(name)))
        return true;
    return !isComplete && ((0,builtin_classes/* builtinClass */.E)(name) !== undefined || name.endsWith('Interface'));
}

;// CONCATENATED MODULE: ./build/js/model/usage/throws.js
// The exceptions that a method's own `throw`s let out.





const CATCH_ALL = /^(?:Throwable|Exception|Error)$/i;
const CANNOT_THROW = new Set([
    ...['string', 'int', 'float', 'bool', 'null', 'magic', 'interpolation', 'array'],
    ...['constant', 'classConstant', 'variable', 'closure', 'instanceof', 'assign'],
    ...['binary', 'unary', 'ternary', 'match', 'throw'],
]);
function uncaughtThrows(region) {
    const { codebase } = region.site;
    const attempts = (0,usage_regions/* statementsOf */.GX)(region).filter((statement) => statement.kind === 'try');
    const guarded = attempts.map(({ body, catches }) => ({
        inside: new Set(throwsIn(body)),
        catches,
    }));
    return throwsIn(region.body).flatMap((node) => thrownBy(node, region).filter(({ name }) => !guarded.some(({ inside, catches }) => inside.has(node) && stops(catches, name, codebase))));
}
/** Whether anything but a `throw new` could raise an exception: a call, or a magic accessor. */
function mayThrowUnseen(region) {
    const made = new Set(throwsIn(region.body).map(({ value }) => value));
    const isSeen = (node) => made.has(node)
        ? node.kind === 'new' && node.class.kind === 'class'
        : CANNOT_THROW.has(node.kind) || isOwnProperty(node, region);
    return ((0,usage_regions/* statementsOf */.GX)(region).some(({ kind }) => kind === 'foreach') ||
        !ownExpressions(region.body).every(isSeen));
}
function isOwnProperty(node, { site }) {
    if (node.kind !== 'property' || node.receiver.kind !== 'variable')
        return false;
    const property = site.self?.properties.find(({ name }) => name === node.name);
    return node.receiver.name === 'this' && property !== undefined && !property.hooks;
}
function thrownBy({ value, line }, region) {
    const isExact = value.kind === 'new';
    return (objectsOf(inferTypes(region).get(value) ?? UNKNOWN) ?? [])
        .map(({ name, declaration }) => ({
        name: name || (declaration?.parent?.name ?? ''),
        line,
        isExact,
    }))
        .filter(({ name }) => name !== '' && (isExact || !CATCH_ALL.test(name)));
}
/** A `catch` that throws its exception again does not stop it. */
function stops(catches, name, codebase) {
    const lineage = exceptionLineage(name, codebase);
    const taken = catches.find(({ types }) => types.some((type) => mayExtend(lineage, type.name)));
    if (!taken)
        return false;
    return !throwsIn(taken.body).some(({ value }) => value.kind === 'variable' && value.name === taken.variable);
}
function throwsIn(statements) {
    return ownExpressions(statements).filter((node) => node.kind === 'throw');
}
/** Leaves out what is inside closures, which may run elsewhere. */
function ownExpressions(statements) {
    const found = [];
    (0,walk/* walkStatements */.cQ)(statements, (node) => {
        found.push(node);
        return node.kind !== 'closure';
    });
    return found;
}

;// CONCATENATED MODULE: ./build/js/policy/rules/throws-match.js








/** PHP raises these by itself, with no `throw` or call. */
const ENGINE_ERROR = /^(?:\w*Error|Throwable)$/i;
const throwsMatch = {
    id: 'throws-match',
    summary: "A documented method's `#[Throws]` attributes name what it throws.",
    readsOnlyChanges: true,
    inspect({ revision: { catalogue, codebase }, files }) {
        const wanted = new Set(files);
        const methods = catalogue.components
            .flatMap((component) => component.methods)
            .filter(({ file }) => wanted.has(file));
        const methodsByFile = (0,collections/* groupBy */.$z)(methods, ({ file }) => file);
        const found = new Map();
        for (const region of (0,usage_regions/* regionsInEach */.MB)(codebase, [...methodsByFile.keys()])) {
            for (const method of methodsByFile.get(region.site.file) ?? []) {
                if (found.has(method) || !isBodyOf(method, region))
                    continue;
                found.set(method, throws_match_mismatches(method, region));
            }
        }
        return distinct(methods.flatMap((method) => found.get(method) ?? []));
    },
};
function isBodyOf({ name, line }, region) {
    return (region.kind === 'method' &&
        region.facts.line === line &&
        region.facts.name === name &&
        region.facts.body !== undefined);
}
function throws_match_mismatches({ file, line, notes, unevaluated }, region) {
    const exceptions = notes.throws.map(({ exception }) => exception);
    if (exceptions.some((exception) => unevaluated.includes(exception)))
        return [];
    const documented = exceptions.map(php_names/* withoutLeadingBackslash */.Tl);
    const thrown = uncaughtThrows(region);
    const { symbol, site } = region;
    const method = `\`${(0,symbols/* shortSymbol */.z$)(symbol)}()\``;
    const missing = thrown
        .filter((one) => !documented.some((name) => covers(name, one, site.codebase)))
        .map((one) => {
        const suggestion = spellAttribute('Throws', `\\${one.name}::class`, site.names);
        const message = `${method} throws \`${(0,php_names/* shortName */.EU)(one.name)}\`, which is not documented.`;
        const help = `Add \`${suggestion}\` above the method.`;
        return { symbol, target: one.name, file, line: one.line, message, help };
    });
    const stale = (mayThrowUnseen(region) ? [] : documented)
        .filter((name) => !ENGINE_ERROR.test(name))
        .filter((name) => !thrown.some((one) => covers(name, one, site.codebase)))
        .map((target) => {
        const message = `${method} is documented as throwing \`${(0,php_names/* shortName */.EU)(target)}\`, which it cannot.`;
        const help = 'Remove that `#[Throws]`, or name the exception that is really thrown.';
        return { symbol, target, file, line, message, help, variant: 'stale' };
    });
    return [...missing, ...stale];
}
/** The attribute takes any string, and a name without its namespace is clear enough. */
function covers(documented, { name, isExact }, codebase) {
    const lineage = exceptionLineage(name, codebase);
    return (mayExtend(lineage, documented) ||
        (!codebase.findClass(documented) && (0,php_names/* foldCase */.SP)(documented) === (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name))) ||
        (!isExact && exceptionLineage(documented, codebase).names.has((0,php_names/* foldCase */.SP)(name))));
}

;// CONCATENATED MODULE: ./build/js/policy/rules/unreadable-source.js

const unreadableSource = {
    id: 'unreadable-source',
    summary: 'Every changed file can be read.',
    readsOnlyChanges: true,
    inspect({ revision, files, comparison }) {
        const { codebase } = revision;
        codebase.tryReading(files);
        // What is broken in the head but was not changed must be seen in the base too, to count as old.
        if (revision === comparison?.base) {
            for (const file of comparison.head.codebase.unreadable.keys()) {
                if (file.endsWith('.php'))
                    codebase.bodies(file);
            }
        }
        const broken = [...codebase.unreadable].map(([file, { line, message }]) => ({
            symbol: file,
            file,
            line,
            message: `The file cannot be read, so nothing in it is checked: ${message.replace(/\.$/, '')}.`,
            help: `Mend it. If it is not meant to be valid, ${howToExclude(file)}`,
            // Any edit to a broken file is one that could not be checked.
            variant: unreadable_source_contentOf(file, revision),
        }));
        return [...broken, ...revision.skipped.flatMap((entry) => notEntered(entry, revision))];
    },
};
/** `exclude` comes from the base, so by itself it does not help the change that adds it. */
function howToExclude(file) {
    const waiver = `{ rule: unreadable-source, symbol: '${file}', reason: why }`;
    return ('add it to `exclude` in `signal.json`. That applies once merged; ' +
        `until then add \`${waiver}\` to the policy's \`waivers\`.`);
}
function unreadable_source_contentOf(file, { codebase }) {
    if (!file.endsWith('.php'))
        return codebase.snapshot.read(file)?.toString().replaceAll('\r', '') ?? '';
    const { text, id } = codebase.content(file);
    return text || id;
}
function notEntered(entry, { codebase, skipped }) {
    const { snapshot } = codebase;
    const place = { symbol: entry, file: entry, line: 1, variant: snapshot.contentId(entry) };
    const help = `If it needs no checking, ${howToExclude(entry)}`;
    if (snapshot.kindOf(entry) === 'submodule') {
        const message = 'This is a submodule, whose code is not checked.';
        return [{ ...place, message, help, ceiling: 'warning' }];
    }
    const target = snapshot.linkTarget(entry);
    const reached = snapshot.list(target);
    const isReadAnyway = (file) => codebase.isInput(file) ||
        // The links in a folder of the inputs answer for themselves.
        (file !== target && skipped.includes(file)) ||
        (snapshot.isFile(file) && !/\.php$/i.test(file) && !/\.php$/i.test(entry));
    const isAsset = !['', '.php'].includes(external_node_path_.posix.extname(entry)) && reached.length <= 1;
    if (isAsset || (reached.length > 0 && reached.every(isReadAnyway)))
        return [];
    const message = `This is a link to \`${target}\`, outside the inputs. Links are not followed.`;
    return [{ ...place, message, help: `Put the code itself here. ${help}` }];
}

// EXTERNAL MODULE: ./build/js/frameworks/attribute-faults.js + 1 modules
var attribute_faults = __webpack_require__(6336);
// EXTERNAL MODULE: ./build/js/model/file-view.js
var file_view = __webpack_require__(7908);
;// CONCATENATED MODULE: ./build/js/policy/rules/valid-attributes.js





const HAS_ATTRIBUTE = /#\[/;
const validAttributes = {
    id: 'valid-attributes',
    summary: 'Attributes are imported, spelt, placed and called as their classes demand.',
    readsOnlyChanges: true,
    inspect({ revision: { codebase, catalogue }, files, comparison }) {
        const isUsed = ({ name }) => catalogue.frameworks.includes(name);
        // A missing import can be all that would have switched an adapter on, so every one takes part.
        const definitions = (0,collections/* sortedBy */.VW)(frameworks/* ADAPTERS */.R2, (adapter) => Number(!isUsed(adapter))).flatMap(({ attributes }) => attributes);
        // An argument can turn wrong through a constant in another file.
        const redefined = comparison ? filesUsingConstantsOf(comparison) : [];
        const examined = (0,collections/* unique */.Am)([...files, ...redefined]).filter((file) => codebase.isInput(file) && codebase.content(file).mayMatter(HAS_ATTRIBUTE));
        return [
            ...examined.flatMap((file) => (0,attribute_faults/* attributeFaults */.I)(new file_view/* FileView */.S(codebase, file), file, definitions)),
            ...frameworks/* ADAPTERS */.R2.filter(isUsed).flatMap((adapter) => adapter.attributeFaults?.(codebase) ?? []),
        ].map(({ attribute, kind, ...fault }) => ({ ...fault, target: attribute, variant: kind }));
    },
};
/** The inputs that name a class whose constants the change has altered. */
function filesUsingConstantsOf({ base, head, changedFiles }) {
    const constantsIn = (phpClass) => phpClass?.constants.map(({ name, initializer }) => `${name}=${initializer?.source}`).join() ??
        '';
    const altered = changedFiles
        .flatMap((file) => head.codebase.classesIn(file))
        .filter((phpClass) => constantsIn(phpClass) !== constantsIn(base.codebase.findClass(phpClass.name)));
    return head.codebase.filesMentioning(altered.map(({ name }) => (0,php_names/* shortName */.EU)(name)));
}

;// CONCATENATED MODULE: ./build/js/policy/rules/index.js

















const RULES = [
    controllerRoute,
    controllerAuthorize,
    noWeakenedAuthorization,
    objectAuthorization,
    declaredMatchesEnforced,
    duplicateRoute,
    validAttributes,
    unreadableSource,
    noDeprecatedUse,
    noInternalUse,
    requireDescription,
    docsUpToDate,
    dependenciesMatch,
    throwsMatch,
    eventsMatch,
    no_breaking_change/* noBreakingChange */.N,
    noRemovedRoute,
];


/***/ }),

/***/ 413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ noBreakingChange),
  n: () => (/* binding */ versionBump)
});

// EXTERNAL MODULE: ./build/js/diff/api/change.js
var change = __webpack_require__(235);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/signature.js
var signature = __webpack_require__(714);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/model/builtin-classes.js
var builtin_classes = __webpack_require__(2786);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/php/walk.js
var walk = __webpack_require__(4804);
;// CONCATENATED MODULE: ./build/js/diff/api/lineage.js
// A class's ancestry as users meet it: with PHP's own classes, implicit interfaces and aliases.







const ALIAS_CALL = /class_alias/i;
/** Real names by the folded alias, from the calls of `class_alias()` outside functions. */
const aliasesIn = (0,collections/* memoize */.Bj)((codebase) => {
    const aliases = new Map();
    for (const file of codebase.filesThatMayMatter(ALIAS_CALL)) {
        const { statements = [], scopes } = codebase.bodies(file);
        (0,walk/* walkStatements */.cQ)(statements, (call) => {
            if (call.kind !== 'call' || !(0,php_names/* sameName */.q)(call.fallback ?? call.name, 'class_alias'))
                return;
            const names = scopes.findLast(({ line }) => line <= call.line);
            const [real, alias] = call.arguments.map(({ value }) => names && (0,evaluate/* evaluate */._)(value, { codebase, file, names }));
            if (typeof real !== 'string' || typeof alias !== 'string')
                return;
            aliases.set((0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(alias)), (0,php_names/* withoutLeadingBackslash */.Tl)(real));
        });
    }
    return aliases;
});
function realName(name, codebase) {
    return aliasesIn(codebase).get((0,php_names/* foldCase */.SP)(name)) ?? name;
}
/** The class that users get under a name. One outside the inputs and packages is not shipped. */
function shippedClass(name, codebase) {
    const found = codebase.findClass(realName(name, codebase));
    const isShipped = found && (codebase.isInput(found.file) || codebase.vendor.contains(found.file));
    return isShipped ? found : undefined;
}
/** Every type that its instances have, but for its own name. */
const instanceTypesOf = (0,collections/* memoize */.Bj)((phpClass) => {
    const { kind, backingType, codebase } = phpClass;
    const names = [
        ...(0,hierarchy/* supertypeNamesOf */.d2)(phpClass).map((name) => realName(name, codebase)),
        ...(kind === 'enum' ? [backingType ? 'BackedEnum' : 'UnitEnum'] : []),
        ...(kind !== 'trait' && (0,members/* findMethod */.XM)(phpClass, '__toString') ? ['Stringable'] : []),
    ];
    return (0,collections/* unique */.Am)(names.flatMap((name) => [name, ...((0,builtin_classes/* builtinClass */.E)(name)?.supertypes ?? [])]));
});
/** Its missing parents and traits, which alone can give it properties and methods with a body. */
function missingImplementationsOf(phpClass) {
    const { codebase } = phpClass;
    return [phpClass, ...(0,hierarchy/* sourceNamesOf */.jB)(phpClass).flatMap((name) => codebase.findClass(name) ?? [])]
        .flatMap(({ parent, traits }) => (parent ? [parent, ...traits] : traits))
        .map(({ name }) => name)
        .filter((name) => !codebase.findClass(name));
}
/** Tells whether one of PHP's own classes among these has the member. A property has its `$`. */
function hasBuiltinMember(sources, member) {
    return sources.some((name) => (0,builtin_classes/* builtinClass */.E)(name)?.members?.some((one) => (0,php_names/* sameName */.q)(one, member)));
}
/** The first of these missing classes whose members are not known. */
function firstOpaque(sources) {
    return sources.find((name) => !(0,builtin_classes/* builtinClass */.E)(name)?.members);
}
/** The missing supertype through which a class might be an instance of a type after all. */
function possibleLink(phpClass, type) {
    const target = phpClass.codebase.findClass(type);
    const isClass = target ? target.kind === 'class' : (0,builtin_classes/* builtinClass */.E)(type)?.isInterface === false;
    const supertypes = (0,hierarchy/* supertypeNamesOf */.d2)(phpClass);
    return (isClass ? missingImplementationsOf(phpClass) : (0,hierarchy/* missingSourcesOf */.Y)(phpClass)).find((name) => !(0,builtin_classes/* builtinClass */.E)(name) && supertypes.some((supertype) => (0,php_names/* sameName */.q)(supertype, name)));
}
/** No package builds on a class of the project, so a missing class cannot lead to one. */
function isOwnClass(name, codebase) {
    const found = codebase.findClass(name);
    return found !== undefined && codebase.isInput(found.file);
}

// EXTERNAL MODULE: ./build/js/model/site.js
var site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/model/types.js
var model_types = __webpack_require__(1577);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
// EXTERNAL MODULE: ./build/js/diff/api/surface.js
var surface = __webpack_require__(9780);
;// CONCATENATED MODULE: ./build/js/diff/api/variance.js







const MIXED = (0,model_types/* builtinType */.CY)('mixed');
const EXPANSIONS = new Map([
    ['bool', ['true', 'false']],
    ['iterable', ['array', ['Traversable']]],
    ['never', []],
    ['array-key', ['int', 'string']],
    ['key-of', ['int', 'string']],
    ['int-mask', ['int']],
    ['int-mask-of', ['int']],
    ['numeric', ['int', 'float', 'string']],
    ['scalar', ['int', 'float', 'string', 'true', 'false']],
]);
/** What PHPDoc's refinements, such as `non-empty-list` and `class-string`, are at run time. */
const REFINEMENT = /(?:^|-)(array|list|string|int)$/;
/** Tells whether every value of the first type has the second. */
function isSubtype(sub, sup, context) {
    const wanted = expand(sup, context);
    return variance_all(expand(sub, context).map((given) => any(wanted.map((one) => fits(given, one, context)))));
}
/** Nothing where the verdict is yes. */
function unlessHolds(verdict, ...text) {
    if (verdict === true)
        return [];
    return [(0,change/* unlessUnknown */.jG)((0,change/* breaking */.q4)(...text), verdict === false ? undefined : verdict)];
}
/** Two classes are not each other's subtype, whichever of them cannot be found. */
function bothWays(forth, back) {
    return typeof forth === 'string' && typeof back === 'string' ? false : variance_all([forth, back]);
}
function variance_all(verdicts) {
    return !verdicts.includes(false) && (verdicts.find((verdict) => verdict !== true) ?? true);
}
function any(verdicts) {
    return verdicts.includes(true) || (verdicts.find((verdict) => verdict !== false) ?? false);
}
function expand(type, context) {
    return (0,model_types/* alternativesOf */.c3)(type).flatMap((one) => {
        const { holder } = context;
        switch (one.kind) {
            case 'class':
                return [[one.name]];
            case 'static':
                if (!holder)
                    return ['object'];
                return [(0,surface/* isSealed */.dy)(holder) ? [holder.name] : ['static', holder.name]];
            case 'union':
            case 'intersection':
                return [one.types.flatMap((part) => expand(part, context)).flat()];
            case 'template':
                return expand(one.bound ?? MIXED, context);
            case 'callable':
                return [one.name === 'Closure' ? ['Closure'] : 'callable'];
            case 'literal':
                return [literalType(one.text)];
            default: {
                const name = REFINEMENT.exec(one.name)?.[1]?.replace('list', 'array') ?? one.name;
                return EXPANSIONS.get(name) ?? [name];
            }
        }
    });
}
function literalType(text) {
    if (/^['"]/.test(text))
        return 'string';
    if (/^-?\d+$/.test(text))
        return 'int';
    return /^-?\d/.test(text) ? 'float' : 'mixed';
}
function fits(given, wanted, context) {
    if (wanted === 'mixed')
        return given !== 'void';
    if (typeof given === 'string')
        return given === wanted;
    if (wanted === 'callable')
        return given.some((name) => isInvokable(name, context));
    if (typeof wanted === 'string')
        return wanted === 'object';
    return variance_all(wanted.map((sup) => any(given.map((sub) => isSubclass(sub, sup, context)))));
}
function isInvokable(name, { head }) {
    const found = head.codebase.findClass(name);
    return (0,php_names/* sameName */.q)(name, 'Closure') || Boolean(found && (0,members/* findMethod */.XM)(found, '__invoke'));
}
/** Judged by the head's hierarchy, which is the one that users will run against. */
function isSubclass(sub, sup, { base, head }) {
    if ((0,php_names/* sameName */.q)(sub, sup))
        return true;
    if (sub === 'static' || sup === 'static')
        return false;
    const [given, wanted] = [realName(sub, head.codebase), realName(sup, head.codebase)];
    const found = head.codebase.findClass(given) ?? base.codebase.findClass(given);
    const supertypes = found ? instanceTypesOf(found) : (0,builtin_classes/* builtinClass */.E)(given)?.supertypes;
    if ([given, ...(supertypes ?? [])].some((name) => (0,php_names/* sameName */.q)(name, wanted)))
        return true;
    if (isOwnClass(wanted, head.codebase) || isOwnClass(wanted, base.codebase))
        return false;
    if (!supertypes)
        return given;
    return (found && possibleLink(found, wanted)) ?? false;
}

;// CONCATENATED MODULE: ./build/js/diff/api/callables.js
// A signature has two kinds of user. Callers allow wider parameters and a narrower result; a
// subclass that overrides the method allows only the opposite.







const FOR_OVERRIDES = 'which breaks a class that overrides it';
const NEW_METHOD = 'Add a new method instead, or leave this for a major release.';
function callableDifferences(before, after, context) {
    const [old, now] = [parametersOf(before), parametersOf(after)];
    const rest = now.find(({ facts }) => facts.variadic);
    // PHP itself makes the calls of a magic method, with the right types.
    const isCalledByPhp = (0,members/* isMagicMethod */.Nu)(before.facts.name) && !isConstructorName(before.facts.name);
    const promises = (index, { native = MIXED }) => isCalledByPhp ? [native] : promisedTypes(before, index);
    const kept = old.flatMap((parameter, index) => {
        // A variadic parameter takes the place of all that follow it.
        const heir = now[index] ?? rest;
        const { label } = parameter;
        if (!heir)
            return [(0,change/* breaking */.q4)(`no longer has the parameter \`${label}\``, change/* UNDO */.jg, label)];
        const isMoved = now.some((other, at) => other.label === label && at !== index);
        if (isMoved)
            return [(0,change/* breaking */.q4)(`has \`${label}\` in another position`, change/* UNDO */.jg, label)];
        return [
            ...parameterTypeDifferences(parameter, heir, () => promises(index, heir), context),
            ...passingDifferences(parameter, heir, context),
            ...(heir.label === label ? [] : renaming(parameter, heir, before)),
        ];
    });
    const added = now
        .slice(old.length)
        .filter(({ label }) => !old.some((parameter) => parameter.label === label))
        .flatMap((parameter) => addedParameter(parameter, context));
    return [...kept, ...added, ...resultDifferences(before, after, context)];
}
function isConstructorName(name) {
    return (0,php_names/* sameName */.q)(name, '__construct');
}
function typeChange(before, after) {
    const describe = (type, shortNames) => type ? `\`${(0,signature/* typeText */.wQ)(type, { shortNames })}\`` : 'none';
    const isClearInShort = describe(before, true) !== describe(after, true);
    return `from ${describe(before, isClearInShort)} to ${describe(after, isClearInShort)}`;
}
function parametersOf({ facts: callable, site }) {
    const required = (0,model_types/* requiredCount */.jw)(callable);
    return callable.parameters.map((facts, index) => ({
        facts,
        label: `$${facts.name}`,
        isRequired: index < required,
        native: (0,model_types/* parameterTypeOf */.j7)(facts, callable, site).native,
    }));
}
/** What callers were told to pass where the parameter has no native type. Any of them binds. */
function promisedTypes(callable, index) {
    const own = callable.facts.parameters[index];
    // A constructor need not keep the order of its parent's parameters.
    const isSame = ({ name }, at) => isConstructorName(callable.facts.name) ? name === own?.name : at === index;
    const promised = [callable, ...(callable.overridden?.() ?? [])]
        .map((declared) => statedTypes(declared, declared.facts.parameters.find(isSame)))
        .find((types) => types.length > 0);
    const defaultsToNull = own?.initializer?.value.kind === 'null';
    return promised?.map((type) => (defaultsToNull ? unionWith(type, 'null') : type)) ?? [MIXED];
}
function statedTypes({ facts, site }, parameter) {
    if (!parameter)
        return [];
    const { native } = (0,model_types/* parameterTypeOf */.j7)(parameter, facts, site);
    if (native)
        return [native];
    return (0,docblock/* tagsNamed */.zH)(facts.doc, 'param')
        .filter(({ variable }) => variable === parameter.name)
        .flatMap(({ type = '' }) => (0,model_types/* resolveDocType */.Le)(type, site, facts.doc) ?? [])
        .map((type) => ({ kind: 'union', types: (0,model_types/* alternativesOf */.c3)(type).filter(isSpelledOut) }));
}
/** `self::MODE_*` and `value-of<Suit>` allow certain values, and a new type is taken to hold them. */
function isSpelledOut(type) {
    if (type.kind === 'literal')
        return /^['"\d-]/.test(type.text);
    return type.kind !== 'builtin' || type.name !== 'value-of';
}
function passingDifferences(old, now, context) {
    const { label } = old;
    const broken = (what) => [(0,change/* breaking */.q4)(what, change/* UNDO */.jg, label)];
    if (old.facts.byReference !== now.facts.byReference) {
        return broken(`now takes \`${label}\` by ${now.facts.byReference ? 'reference' : 'value'}`);
    }
    if (old.facts.variadic && !now.facts.variadic)
        return broken(`takes only one \`${label}\` now`);
    if (now.isRequired && !old.isRequired)
        return broken(`now requires \`${now.label}\``);
    if (now.facts.variadic && !old.facts.variadic) {
        return extension(`takes any number of \`${now.label}\` now`, label, context);
    }
    const isFreed = old.isRequired && !now.isRequired;
    return isFreed ? extension(`no longer requires \`${label}\``, label, context) : [];
}
function parameterTypeDifferences({ native: old, label }, { native: now }, promised, context) {
    return typeDifferences(`changed the type of \`${label}\` ${typeChange(old, now)}`, label, context, {
        callers: !now ||
            any((old ? [old] : promised()).map((type) => isSubtype(type, acceptedBy(now), context))),
        overrides: () => isSubtype(now ?? MIXED, old ?? MIXED, context),
    });
}
/** Even strict types let an integer pass as a float. */
function acceptedBy(type) {
    const types = (0,model_types/* alternativesOf */.c3)(type);
    const takesFloat = types.some((one) => one.kind === 'builtin' && one.name === 'float');
    return takesFloat ? unionWith(type, 'int') : type;
}
function unionWith(type, builtin) {
    return { kind: 'union', types: [...(0,model_types/* alternativesOf */.c3)(type), (0,model_types/* builtinType */.CY)(builtin)] };
}
function renaming(old, now, { facts, site }) {
    const isPositional = [facts.doc, site.self?.doc].some((doc) => (0,docblock/* tagsNamed */.zH)(doc, 'no-named-arguments').length > 0);
    if (isPositional || old.facts.variadic)
        return [];
    const what = `renamed \`${old.label}\` to \`${now.label}\`, which breaks calls that name it`;
    return [(0,change/* risky */.XV)(what, 'Keep the old name.', old.label)];
}
function addedParameter({ label, isRequired }, context) {
    return isRequired
        ? [(0,change/* breaking */.q4)(`has a new required parameter, \`${label}\``, 'Give it a default value.', label)]
        : extension(`has a new optional parameter, \`${label}\``, label, context);
}
/** More ways to call it. Every implementation breaks, but few classes override a given method. */
function extension(what, target, { overriding }) {
    if (overriding === 'none')
        return [{ impact: 'addition', what, help: '' }];
    const report = overriding === 'required' ? change/* breaking */.q4 : change/* risky */.XV;
    return [report(`${what}, ${FOR_OVERRIDES}`, NEW_METHOD, target)];
}
function resultDifferences(before, after, context) {
    const [old, now] = [resultOf(before), resultOf(after)];
    const promised = now ?? (0,model_types/* returnTypeOf */.GD)(after.facts, after.site).documented ?? MIXED;
    const isVoid = (type) => type?.kind === 'builtin' && type.name === 'void';
    const told = (0,model_types/* returnTypeOf */.GD)(before.facts, before.site).documented;
    const losesResult = !old && isVoid(now) && told && !(0,model_types/* alternativesOf */.c3)(told).some(isNothing);
    const what = `changed its return type ${typeChange(old, now)}`;
    const differences = typeDifferences(what, undefined, context, {
        callers: old ? isVoid(old) || isSubtype(promised, old, context) : !losesResult,
        overrides: () => !now || (old !== undefined && isSubtype(old, now, context)),
    });
    if (before.facts.returnsReference && !after.facts.returnsReference) {
        differences.push((0,change/* breaking */.q4)('no longer returns a reference'));
    }
    const gainsReference = after.facts.returnsReference && !before.facts.returnsReference;
    if (gainsReference && context.overriding !== 'none') {
        differences.push((0,change/* breaking */.q4)(`now returns a reference, ${FOR_OVERRIDES}`));
    }
    return differences;
}
function isNothing(type) {
    return type.kind === 'builtin' && ['void', 'null', 'never', 'mixed'].includes(type.name);
}
function resultOf({ facts, site }) {
    const implied = (0,php_names/* sameName */.q)(facts.name, '__toString') ? (0,model_types/* builtinType */.CY)('string') : undefined;
    return (0,model_types/* returnTypeOf */.GD)(facts, site).native ?? implied;
}
function typeDifferences(what, target, { overriding }, { callers, overrides }) {
    if (callers === false)
        return [(0,change/* breaking */.q4)(what, change/* UNDO */.jg, target)];
    const forOverrides = overriding === 'none' || overrides();
    const verdict = bothWays(callers, forOverrides);
    const breaksOverrides = callers === true || forOverrides === false;
    return unlessHolds(verdict, breaksOverrides ? `${what}, ${FOR_OVERRIDES}` : what, change/* UNDO */.jg, target);
}

// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(5241);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/diff/api/values.js




/** Marks the parts of a value's text that stand for source code. No JSON string has it. */
const UNKNOWN = '\0';
const MAX_SHOWN_LENGTH = 40;
function valueDifferences(before, after) {
    const [old, now] = [valueText(before), valueText(after)];
    if (old === now)
        return [];
    if ((old + now).includes(UNKNOWN)) {
        return [(0,change/* risky */.XV)('is defined differently, and only running PHP would tell its value', change/* UNDO */.jg)];
    }
    const isShort = [old, now].every((text) => text.length <= MAX_SHOWN_LENGTH);
    return [(0,change/* breaking */.q4)(`changed its value${isShort ? ` from \`${old}\` to \`${now}\`` : ''}`)];
}
/** Equal for values that are identical to PHP. */
function valueText({ facts, site }) {
    return facts.initializer ? textOf((0,evaluate/* evaluate */._)(facts.initializer.value, site)) : '';
}
function textOf(value) {
    if (typeof value === 'string')
        return JSON.stringify(value);
    if (typeof value === 'number' && Number.isInteger(value))
        return value.toFixed(1);
    if ((0,model_value/* isScalar */.jn)(value))
        return String(value);
    switch (value.kind) {
        case 'array':
            return `[${[...value.entries].map((entry) => entry.map(textOf).join(' => ')).join(', ')}]`;
        case 'enum':
            return `${value.class}::${value.name}`;
        case 'instance':
            return `new ${value.class}(${value.arguments.map((one) => textOf(one.value)).join(', ')})`;
        default:
            return UNKNOWN + (0,print/* printExpression */.W)(value.expression);
    }
}

;// CONCATENATED MODULE: ./build/js/diff/api/member-kinds.js
// What can change in a method, a property or a constant that both revisions of a class have.











const METHODS = {
    noun: 'method',
    list: members/* methodsOf */.oz,
    find: members/* findMethod */.XM,
    signature: signature/* methodSignature */.Eq,
    compare: methodDifferences,
};
const PROPERTIES = {
    noun: 'property',
    list: members/* propertiesOf */.P1,
    find: members/* findProperty */.bs,
    signature: signature/* propertySignature */.Qs,
    compare: propertyDifferences,
};
const CONSTANTS = {
    noun: 'constant',
    list: members/* constantsOf */.Lg,
    find: members/* findConstant */.UW,
    signature: signature/* constantSignature */.rr,
    compare: constantDifferences,
};
const REACH = { private: 0, protected: 1, public: 2 };
function isConstructor({ name, facts }) {
    return 'parameters' in facts && isConstructorName(name);
}
function sited(member) {
    return { facts: member.facts, site: (0,site/* memberSite */.ew)(member) };
}
function methodDifferences(old, now, pair) {
    const overriding = overridingOf(old, pair.before);
    const context = { ...pair.comparison, holder: pair.before, overriding };
    const before = { ...sited(old), overridden: () => overriddenBy(old).map(sited) };
    const differences = callableDifferences(before, sited(now), context);
    // A static method can still be called on an instance, so only overrides mind.
    if (now.facts.static && !old.facts.static && overriding !== 'none') {
        differences.push((0,change/* breaking */.q4)('is now static'));
    }
    if (old.facts.static && !now.facts.static)
        differences.push((0,change/* breaking */.q4)('is no longer static'));
    return differences;
}
function overriddenBy(method) {
    const { owner, name } = method;
    return (0,hierarchy/* supertypeNamesOf */.d2)(owner).flatMap((supertype) => {
        const found = owner.codebase.findClass(supertype);
        return (found && (0,members/* findMethod */.XM)(found, name)) ?? [];
    });
}
function overridingOf(method, holder) {
    if (!(0,surface/* isOverridable */.UQ)(method, holder))
        return 'none';
    if (method.facts.abstract)
        return 'required';
    // PHP does not hold a subclass's constructor to its parent's.
    return isConstructor(method) ? 'none' : 'possible';
}
function constantDifferences(old, now) {
    if (old.facts.enumCase && !now.facts.enumCase) {
        return [(0,change/* breaking */.q4)('is no longer a case of the enum')];
    }
    // A case may gain a value. One that loses it is told of as an enum that is no longer backed.
    const hasValues = old.facts.initializer && now.facts.initializer;
    return hasValues ? valueDifferences(sited(old), sited(now)) : [];
}
function propertyDifferences(old, now, pair) {
    const differences = propertyTypeDifferences(old, now, pair);
    if (old.facts.static !== now.facts.static) {
        differences.push((0,change/* breaking */.q4)(now.facts.static ? 'is now static' : 'is no longer static'));
    }
    const writers = writersOf(now);
    if (isReadonly(now) && !isReadonly(old) && isWritable(old, pair.before)) {
        differences.push((0,change/* breaking */.q4)('is now readonly'));
    }
    else if (isWritable(old, pair.before) && writers !== now.visibility) {
        const isNarrower = REACH[writers] < REACH[writersOf(old)];
        if (isNarrower)
            differences.push((0,change/* breaking */.q4)('can no longer be written to as before'));
    }
    const gainsHook = now.facts.hooks?.some(({ name }) => !hasHook(old, name));
    if (isRequirement(old) && isRequirement(now) && gainsHook) {
        differences.push((0,change/* breaking */.q4)('asks more of the classes that implement it'));
    }
    return differences;
}
function propertyTypeDifferences(old, now, pair) {
    const context = { ...pair.comparison, holder: pair.before };
    const { native: before, documented } = (0,model_types/* propertyTypeOf */.V_)(old.facts, (0,site/* memberSite */.ew)(old));
    const { native: after } = (0,model_types/* propertyTypeOf */.V_)(now.facts, (0,site/* memberSite */.ew)(now));
    if (!before && !after)
        return [];
    const what = `changed its type ${typeChange(before, after)}`;
    const isOpen = (0,surface/* isOverridable */.UQ)(old, pair.before);
    // A subclass that declares it again must give it the very same type.
    if (isOpen && (!before || !after))
        return [(0,change/* breaking */.q4)(what)];
    const promised = before ?? documented ?? MIXED;
    const isOnlyRead = !isOpen && !isWritable(old, pair.before);
    const verdict = bothWays(isSubtype(after ?? MIXED, promised, context), isOnlyRead || isSubtype(promised, after ?? MIXED, context));
    return unlessHolds(verdict, what);
}
function isReadonly({ facts, owner }) {
    return Boolean(facts.readonly ?? owner.readonly);
}
function isRequirement({ facts, declaredIn }) {
    return facts.abstract ?? declaredIn.kind === 'interface';
}
function hasHook({ facts }, wanted) {
    return facts.hooks?.some(({ name }) => name === wanted) ?? false;
}
function writersOf(property) {
    if (isReadonly(property))
        return 'private';
    const isOnlyRead = !hasHook(property, 'set') && (isRequirement(property) || isVirtual(property));
    if (isOnlyRead)
        return 'private';
    return property.facts.setVisibility ?? property.visibility;
}
/** Its hooks do not use the property itself, so it stores nothing. */
function isVirtual({ facts, declaredIn }) {
    if (!facts.hooks || facts.initializer || facts.promoted)
        return false;
    const hooks = declaredIn.codebase
        .bodies(declaredIn.file)
        .classes.find(({ name }) => name === declaredIn.name)
        ?.properties.find(({ name }) => name === facts.name)?.hooks;
    let isStored = false;
    (0,walk/* walkStatements */.cQ)(hooks?.flatMap(({ body = [] }) => body) ?? [], (access) => {
        if (access.kind !== 'property' || access.name !== facts.name)
            return;
        if (access.receiver.kind === 'variable' && access.receiver.name === 'this')
            isStored = true;
    });
    return !isStored;
}
function isWritable(property, holder) {
    return REACH[writersOf(property)] > REACH[(0,surface/* isSealed */.dy)(holder) ? 'protected' : 'private'];
}

;// CONCATENATED MODULE: ./build/js/diff/api/overriding.js
// What a class's own source tells of the members of an ancestor that cannot be found.





/**
 * Tells whether a method that is gone was the class's own, and not one that a missing ancestor
 * still gives. A protected one is as likely a hook of that ancestor, such as `configure()`.
 */
function wasOwnMethod(method, sources, { before }) {
    return (method.visibility === 'public' &&
        !(0,members/* isMagicMethod */.Nu)(method.name) &&
        sources.every((name) => !firstOpaque([name]) || isPackageAncestor(name, before)) &&
        !saysItOverrides(method));
}
/** A new ancestor may be where the method went, and installing does not find a class of PHP. */
function isPackageAncestor(name, before) {
    return (0,php_names/* namespaceOf */.N6)(name) !== '' && (0,hierarchy/* missingSourcesOf */.Y)(before).some((old) => (0,php_names/* sameName */.q)(old, name));
}
function saysItOverrides(method) {
    const { attributes, doc } = method.facts;
    if (attributes.some(({ name }) => (0,php_names/* sameName */.q)(name, 'Override')))
        return true;
    if (/@inheritdoc\b/i.test(doc?.text ?? ''))
        return true;
    let callsParent = false;
    (0,walk/* walkStatements */.cQ)((0,members/* bodyOf */.EN)(method) ?? [], (call) => {
        if (call.kind !== 'staticCall' || call.class.kind !== 'class')
            return;
        const isSame = typeof call.name === 'string' && (0,php_names/* sameName */.q)(call.name, method.name);
        if (isSame && call.class.name === 'parent')
            callsParent = true;
    });
    return callsParent;
}

// EXTERNAL MODULE: ./build/js/model/internal-names.js
var internal_names = __webpack_require__(4082);
;// CONCATENATED MODULE: ./build/js/diff/api/supertypes.js








function supertypeChangeId(holder, supertype) {
    return (0,php_names/* foldCase */.SP)(`${holder} is ${supertype}`);
}
function removalId(name) {
    return (0,php_names/* foldCase */.SP)(`${name} is removed`);
}
function supertypeDifferences(pair) {
    const { before, after } = pair;
    const has = (names, wanted) => names.some((name) => (0,php_names/* sameName */.q)(name, wanted));
    const inHead = (name) => realName(name, after.codebase);
    const [old, now] = [instanceTypesOf(before), [after.name, ...instanceTypesOf(after)]];
    const dropped = old.filter((name) => !has(now, inHead(name)));
    const added = instanceTypesOf(after).filter((name) => !has(old.map(inHead), name));
    return [
        ...dropped.flatMap((name) => droppedSupertype(name, dropped, pair)),
        ...added.flatMap((name) => addedSupertype(name, pair)),
    ];
}
function droppedSupertype(name, dropped, pair) {
    const { before, after } = pair;
    const found = before.codebase.findClass(name);
    if (found ? !(0,surface/* isPublicSymbol */.y2)(found) : (0,internal_names/* isInternalName */.B)(name))
        return [];
    // Where the interface was only implied, the removal of the method says it all.
    if ((0,php_names/* sameName */.q)(name, 'Stringable') && (0,members/* findMethod */.XM)(before, '__toString'))
        return [];
    const verb = before.kind === 'interface' || isParentOf(before, name) ? 'extends' : 'implements';
    const unknown = isOwnClass(name, before.codebase) ? undefined : possibleLink(after, name);
    const isRemoved = found && !shippedClass(name, after.codebase);
    const through = dropped.filter((other) => leadsTo(other, name, before));
    return [
        {
            ...(0,change/* unlessUnknown */.jG)((0,change/* breaking */.q4)(`no longer ${verb} \`${name}\``, change/* UNDO */.jg, name), unknown),
            removesDeprecated: found && (0,surface/* isDeprecated */.oT)([found, found]),
            // The members that a removed parent gave are lost to this class, whatever is said of that.
            id: isRemoved ? undefined : supertypeChangeId(before.name, name),
            followsFrom: [
                removalId(name),
                ...(0,hierarchy/* supertypeNamesOf */.d2)(before).map((holder) => supertypeChangeId(holder, name)),
                ...through.map((other) => supertypeChangeId(before.name, other)),
            ],
        },
    ];
}
/** The methods of an interface that can be found are compared as members. */
function addedSupertype(name, { before, after }) {
    const isImplemented = before.kind === 'interface' || (before.abstract && !(0,surface/* isSealed */.dy)(before));
    if (!isImplemented || after.codebase.findClass(name) || isParentOf(after, name))
        return [change/* ADDITION */.F6];
    const given = [...(0,hierarchy/* missingSourcesOf */.Y)(before), ...missingImplementationsOf(after)];
    const isLacking = (method) => !(0,members/* findMethod */.XM)(before, method) && !(0,members/* findMethod */.XM)(after, method) && !hasBuiltinMember(given, method);
    const builtin = (0,builtin_classes/* builtinClass */.E)(name);
    if (builtin && (!builtin.isInterface || builtin.members?.some(isLacking) === false)) {
        return [change/* ADDITION */.F6];
    }
    const what = `now asks the classes that users have built on it to implement \`${name}\``;
    const others = [...(0,hierarchy/* supertypeNamesOf */.d2)(after)].filter((other) => leadsTo(other, name, after));
    return [
        {
            ...(0,change/* unlessUnknown */.jG)((0,change/* breaking */.q4)(what, change/* UNDO */.jg, name), firstOpaque([name, ...given])),
            id: supertypeChangeId(before.name, name),
            followsFrom: others.flatMap((other) => [
                supertypeChangeId(other, name),
                supertypeChangeId(before.name, other),
            ]),
        },
    ];
}
function isParentOf(phpClass, name) {
    const found = phpClass.codebase.findClass(name);
    if (found)
        return found.kind === 'class';
    const builtin = (0,builtin_classes/* builtinClass */.E)(name);
    if (builtin)
        return !builtin.isInterface;
    return missingImplementationsOf(phpClass).some((missing) => (0,php_names/* sameName */.q)(missing, name));
}
function leadsTo(from, to, { codebase }) {
    const found = codebase.findClass(from);
    const supertypes = found ? instanceTypesOf(found) : ((0,builtin_classes/* builtinClass */.E)(from)?.supertypes ?? []);
    return supertypes.some((name) => (0,php_names/* sameName */.q)(name, to));
}

;// CONCATENATED MODULE: ./build/js/diff/api/members.js













const LIFE_CYCLE_METHOD = /^__(?:destruct|clone|sleep|wakeup|(?:un)?serialize|debugInfo)$/i;
/** Compares what the class has, wherever it is declared, so that members are free to move. */
function memberChanges(pair) {
    return [
        ...changesOf(CONSTANTS, pair),
        ...changesOf(PROPERTIES, pair),
        ...changesOf(METHODS, pair),
    ];
}
function changesOf(kind, pair) {
    const { before, after } = pair;
    const existing = kind
        .list(before)
        .filter((old) => (0,surface/* isPublicMember */.Mi)(old, before))
        .flatMap((old) => {
        const now = kind.find(after, old.name);
        const differences = now
            ? [...modifierDifferences(old, now, pair), ...keptDifferences(kind, old, now, pair)]
            : removal(old, kind.noun, pair);
        return placed(differences, kind, [old, now], pair);
    });
    const added = kind.list(after).flatMap((now) => {
        const old = kind.find(before, now.name);
        if (old && (0,surface/* isPublicMember */.Mi)(old, before))
            return [];
        return placed(addition(now, old, kind.noun, pair), kind, [undefined, now], pair);
    });
    return [...existing, ...added];
}
function keptDifferences(kind, old, now, pair) {
    if (isHidden(old, now, pair.before))
        return [];
    return [...kind.compare(old, now, pair), ...(0,surface/* markerDifferences */.Bm)(marked(old), marked(now))];
}
function modifierDifferences(old, now, { before, after }) {
    if (isHidden(old, now, before)) {
        const removesDeprecated = wasDeprecated(old, before);
        return [{ ...(0,change/* breaking */.q4)(`is now ${now.visibility}`, change/* DEPRECATE_FIRST */.$n), removesDeprecated }];
    }
    const isWider = REACH[now.visibility] > REACH[old.visibility];
    if (!(0,surface/* isOverridable */.UQ)(old, before))
        return isWider ? [change/* ADDITION */.F6] : [];
    const differences = [];
    if (now.facts.final)
        differences.push((0,change/* breaking */.q4)('is now final'));
    if (now.facts.abstract && !old.facts.abstract && after.kind === before.kind) {
        differences.push((0,change/* breaking */.q4)('is now abstract'));
    }
    if (isWider && !isConstructor(old)) {
        const what = 'is now public, which breaks a class that declares it again as protected';
        differences.push((old.facts.abstract ? change/* breaking */.q4 : change/* risky */.XV)(what, change/* UNDO */.jg));
    }
    return differences;
}
function isHidden(old, now, holder) {
    // Only subclasses could call the constructor of an abstract class anyway.
    const isOnlyInherited = isConstructor(old) && holder.abstract && now.visibility === 'protected';
    return REACH[now.visibility] < REACH[old.visibility] && !isOnlyInherited;
}
function removal(old, noun, pair) {
    const { before, after } = pair;
    const method = noun === 'method' ? (0,members/* findMethod */.XM)(before, old.name) : undefined;
    const canBeInterface = noun === 'constant' || after.kind === 'interface' || after.abstract;
    const sources = canBeInterface ? (0,hierarchy/* missingSourcesOf */.Y)(after) : missingImplementationsOf(after);
    if (method && (0,surface/* isSealed */.dy)(before) && isCalledOnlyByPhp(method))
        return [];
    if (hasBuiltinMember(sources, labelOf(old, noun)))
        return [];
    const removed = {
        ...(0,change/* breaking */.q4)('was removed', change/* DEPRECATE_FIRST */.$n),
        removesDeprecated: wasDeprecated(old, before),
    };
    // Nothing but the enum itself can declare a case.
    const unknown = 'enumCase' in old.facts ? undefined : firstOpaque(sources);
    if (!unknown || !method || !wasOwnMethod(method, sources, pair)) {
        return [(0,change/* unlessUnknown */.jG)(removed, unknown)];
    }
    const remedy = `If \`${unknown}\` has it too, run \`composer install\` before the check.`;
    return [{ ...removed, help: `${removed.help} ${remedy}` }];
}
/** PHP does without these. Only a subclass would miss them, in a call of its parent's. */
function isCalledOnlyByPhp({ name, facts }) {
    return isConstructorName(name) ? facts.parameters.length === 0 : LIFE_CYCLE_METHOD.test(name);
}
/** `old` is what the base had under that name outside its API. */
function addition(now, old, noun, pair) {
    const { before, after } = pair;
    const isRequired = now.facts.abstract ?? (noun === 'property' && after.kind === 'interface');
    const isNew = !old || !(0,surface/* isReachable */.kj)(old, before);
    if (isRequired && isNew && !(0,surface/* isSealed */.dy)(before) && before.kind === after.kind) {
        const sources = (0,hierarchy/* missingSourcesOf */.Y)(before);
        const given = [...sources, ...missingImplementationsOf(after)];
        if (hasBuiltinMember(given, labelOf(now, noun)))
            return [];
        const what = 'was added, and the classes that users have built on this one lack it';
        const help = 'Put it in a new interface, or leave it for a major release.';
        const body = 'Give it a body, or leave it for a major release.';
        return [(0,change/* breaking */.q4)(what, after.kind === 'interface' ? help : body)];
    }
    if (isConstructor(now) && !old && before.kind === 'class')
        return addedConstructor(pair);
    if (noun === 'method' && (0,php_names/* sameName */.q)(now.name, '__clone') && !old && now.visibility !== 'public') {
        return [(0,change/* breaking */.q4)(`was added, and is ${now.visibility}, so that \`clone\` fails`)];
    }
    return (0,surface/* isPublicMember */.Mi)(now, after) ? [change/* ADDITION */.F6] : [];
}
function addedConstructor({ before, after }) {
    const constructor = (0,members/* findMethod */.XM)(after, '__construct');
    if (!constructor)
        return [];
    const { visibility, facts } = constructor;
    const inherited = firstOpaque(missingImplementationsOf(before));
    if (REACH[visibility] < REACH[before.abstract ? 'protected' : 'public']) {
        return [(0,change/* unlessUnknown */.jG)((0,change/* breaking */.q4)(`was added, and is ${visibility}`), inherited)];
    }
    if ((0,model_types/* requiredCount */.jw)(facts) === 0)
        return [change/* ADDITION */.F6];
    const required = (0,change/* breaking */.q4)('was added with a required parameter', 'Give it a default value.');
    return [(0,change/* unlessUnknown */.jG)(required, inherited)];
}
function placed(differences, kind, [old, now], { before, after }) {
    const member = old ?? now;
    if (!member || differences.length === 0)
        return [];
    const label = labelOf(member, kind.noun);
    const isOwn = now && after.codebase.isInput(now.declaredIn.file);
    const place = isOwn ? { file: now.declaredIn.file, line: now.facts.line } : after;
    const sources = (0,hierarchy/* sourceNamesOf */.jB)(old ? before : after);
    const lostWith = now ? [] : [before.name, ...sources];
    return differences.map((difference) => {
        const idIn = (holder) => [(0,php_names/* foldCase */.SP)(holder), member.declaredIn.name, label, difference.what].join(' ');
        return {
            ...difference,
            symbol: (0,symbols/* memberSymbol */.zW)(before.name, label),
            isCallable: kind.noun === 'method',
            file: place.file,
            line: place.line,
            signatures: old && (0,change/* signatureChange */.L$)(old, now, kind.signature),
            id: idIn(before.name),
            followsFrom: [
                ...sources.map(idIn),
                ...lostWith.map((holder) => supertypeChangeId(holder, member.owner.name)),
            ],
        };
    });
}
function labelOf({ name }, noun) {
    return noun === 'property' ? `$${name}` : name;
}
function marked(member) {
    return [member.facts, (0,site/* memberSite */.ew)(member)];
}
function wasDeprecated(member, holder) {
    return (0,surface/* isDeprecated */.oT)(marked(member)) || (0,surface/* isDeprecated */.oT)([holder, holder]);
}

// EXTERNAL MODULE: ./build/js/model/outline.js
var outline = __webpack_require__(4330);
// EXTERNAL MODULE: ./build/js/source/tree.js
var tree = __webpack_require__(6408);
;// CONCATENATED MODULE: ./build/js/diff/api/removals.js





/** It may be in a file of the head that cannot be read, which is no removal. */
function isLostFromSight({ name, file }, comparison) {
    const { codebase } = comparison.head;
    const isMentionedIn = (0,outline/* wordFinder */.vh)([(0,php_names/* shortName */.EU)(name)]);
    return comparison.changedFiles.some((changed) => codebase.declarations(changed).error &&
        (changed === file || isMentionedIn(codebase.content(changed))));
}
/** Tells whether a class has moved to where its users cannot load it, such as `tests/`. */
function hasLeftAutoload(before, after) {
    const isLoaded = ({ codebase: { composer, vendor }, file }) => composer.autoloadPaths.length === 0 ||
        [vendor.folder, ...composer.autoloadPaths].some((path) => path === '.' || (0,tree/* isWithin */.UO)(file, path));
    const wasListed = before.codebase.composer.autoloadPaths.length > 0 && isLoaded(before);
    return before.file !== after.file && wasListed && !isLoaded(after);
}
/** Placed where it stood, as far as the file still reaches. */
function removedSymbol(symbol, print, { head, moves }) {
    const file = moves.fileInHead(symbol.file);
    const text = head.codebase.isInput(file) ? head.codebase.content(file).text : undefined;
    return {
        ...(0,change/* breaking */.q4)('was removed', change/* DEPRECATE_FIRST */.$n),
        removesDeprecated: (0,surface/* isDeprecated */.oT)([symbol, symbol]),
        symbol: symbol.name,
        file,
        line: Math.min(symbol.line, text?.trimEnd().split('\n').length ?? Infinity),
        signatures: { before: print(symbol, { shortNames: true }), after: null },
    };
}

;// CONCATENATED MODULE: ./build/js/diff/api/classes.js










const ARTICLES = { class: 'a class', interface: 'an interface', trait: 'a trait', enum: 'an enum' };
/** What has become of a public class of the base. */
function classChanges(before, comparison) {
    const after = shippedClass(before.name, comparison.head.codebase);
    if (!after)
        return removedClass(before, comparison);
    if (hasLeftAutoload(before, after))
        return [unloadedClass(before, after, comparison)];
    if (inheritsFromUnreadable(before, comparison))
        return [];
    const pair = { before, after, comparison };
    const isOwn = after.codebase.isInput(after.file);
    const { file, line } = isOwn ? after : before;
    const signatures = (0,change/* signatureChange */.L$)(before, after, signature/* classSignature */.PW);
    const differences = [
        ...classes_modifierDifferences(pair),
        ...supertypeDifferences(pair),
        ...(0,surface/* markerDifferences */.Bm)([before, before], [after, after]),
    ];
    return [
        ...differences.map((one) => ({ ...one, symbol: before.name, file, line, signatures })),
        ...memberChanges(pair).map((change) => (isOwn ? change : { ...change, file, line })),
    ];
}
function removedClass(before, comparison) {
    if (isLostFromSight(before, comparison))
        return [];
    const change = {
        ...removedSymbol(before, signature/* classSignature */.PW, comparison),
        id: removalId(before.name),
    };
    const newName = comparison.moves.withMovedClass(before.name);
    const heir = !(0,php_names/* sameName */.q)(newName, before.name) && comparison.head.codebase.findClass(newName);
    if (!heir)
        return [change];
    const what = `was renamed to \`${heir.name}\``;
    const help = 'Keep the old name with `class_alias()` until the next major release.';
    return [{ ...change, what, help, file: heir.file, line: heir.line }];
}
function unloadedClass(before, { file, line }, comparison) {
    return {
        ...removedSymbol(before, signature/* classSignature */.PW, comparison),
        what: 'has moved to where Composer does not load it for users',
        help: 'Move it back, or add its folder to `autoload` in `composer.json`.',
        file,
        line,
    };
}
function inheritsFromUnreadable(before, comparison) {
    const { base, head } = comparison;
    return (0,hierarchy/* sourceNamesOf */.jB)(before).some((name) => {
        const source = !head.codebase.findClass(name) && base.codebase.findClass(name);
        return source && isLostFromSight(source, comparison);
    });
}
function classes_modifierDifferences({ before, after }) {
    if (before.kind !== after.kind) {
        return [(0,change/* breaking */.q4)(`is now ${ARTICLES[after.kind]}, not ${ARTICLES[before.kind]}`)];
    }
    const differences = [];
    const isOpen = !(0,surface/* isSealed */.dy)(before);
    if (after.final && isOpen) {
        const help = 'Mark it `@final` in its docblock until the next major release.';
        differences.push((0,change/* breaking */.q4)('is now final', help));
    }
    const couldBeMade = ((0,members/* findMethod */.XM)(before, '__construct')?.visibility ?? 'public') === 'public';
    if (after.abstract && !before.abstract && couldBeMade) {
        differences.push((0,change/* breaking */.q4)('is now abstract'));
    }
    if (isOpen && before.readonly !== after.readonly) {
        const state = after.readonly ? 'is now readonly' : 'is no longer readonly';
        differences.push((0,change/* breaking */.q4)(`${state}, which breaks every subclass`));
    }
    if (isAttribute(before) && !isAttribute(after)) {
        differences.push((0,change/* breaking */.q4)('is no longer an attribute'));
    }
    return differences;
}
function isAttribute({ attributes }) {
    return attributes.some(({ name }) => (0,php_names/* sameName */.q)(name, 'Attribute'));
}

;// CONCATENATED MODULE: ./build/js/diff/api/globals.js






/** What has become of the public functions and global constants in these files of the base. */
function globalChanges(files, comparison) {
    const { base } = comparison;
    const functions = globals_changesOf(files.flatMap((file) => base.codebase.functionsIn(file)), (codebase, name) => codebase.findFunction(name), signature/* functionSignature */.jh, (old, now) => callableDifferences(globals_sited(old), globals_sited(now), { ...comparison, overriding: 'none' }), comparison);
    const constants = globals_changesOf(files.flatMap((file) => base.codebase.constantsIn(file)), (codebase, name) => codebase.findConstant(name), signature/* globalConstantSignature */.O6, (old, now) => valueDifferences(globals_sited(old), globals_sited(now)), comparison);
    return [...functions.map((change) => ({ ...change, isCallable: true })), ...constants];
}
function globals_changesOf(declared, find, print, compare, comparison) {
    // Of two conditional declarations of one name, the same one stands for both in each revision.
    const isChosen = ({ codebase, name, file, line }) => {
        const chosen = find(codebase, name);
        return chosen?.file === file && chosen.line === line;
    };
    return declared
        .filter((old) => (0,surface/* isPublicSymbol */.y2)(old) && isChosen(old))
        .flatMap((old) => {
        const now = find(comparison.head.codebase, old.name);
        if (!now)
            return isLostFromSight(old, comparison) ? [] : removedSymbol(old, print, comparison);
        const { file, line } = now.codebase.isInput(now.file) ? now : old;
        const signatures = (0,change/* signatureChange */.L$)(old, now, print);
        return [...compare(old, now), ...(0,surface/* markerDifferences */.Bm)([old, old], [now, now])].map((difference) => ({ ...difference, symbol: old.name, file, line, signatures }));
    });
}
function globals_sited(symbol) {
    return { facts: symbol, site: symbol };
}

;// CONCATENATED MODULE: ./build/js/diff/api/reach.js
// How far a change reaches beyond its own files, so that no more is parsed than that.







const DECLARES_CONSTANT = /\b(?:const|enum|define)\b/i;
/** What changes no declaration's meaning. */
const LAYOUT = new Set('line startLine endLine bodyStart source codebase file scope'.split(' '));
/** Tells whether no more than bodies and layout differ. */
function isDeclaredAlike(before, after) {
    const outline = (phpClass) => JSON.stringify({ ...phpClass, names: undefined }, (key, value) => LAYOUT.has(key) ? undefined : value);
    return after !== undefined && outline(before) === outline(after);
}
/** The base's files that were replaced, and those whose constants take a value from them. */
function filesToCompare({ base, head, replacedFiles }) {
    const files = new Set(replacedFiles);
    for (let wave = replacedFiles; wave.length > 0;) {
        const names = wave.flatMap((file) => revaluedConstants(file, base.codebase, head.codebase));
        wave = base.codebase
            .filesMentioning((0,collections/* unique */.Am)(names))
            .filter((file) => !files.has(file) && base.codebase.content(file).mayMatter(DECLARES_CONSTANT));
        for (const file of wave)
            files.add(file);
    }
    return [...files];
}
/** Tells whether one of the class's own constants has another value in the head. */
function isRevalued(before, after) {
    return revaluedIn(before, after).length > 0;
}
/** Heirs mostly repeat what is found in a public class. This tells where they could add to it. */
function reachesHeirs(before, changes, { base, head }) {
    if (before.final || before.kind === 'enum')
        return false;
    const after = shippedClass(before.name, head.codebase);
    if (!after || !(0,surface/* isPublicSymbol */.y2)(before) || (0,surface/* isSealed */.dy)(before))
        return true;
    if (changes.some(({ removesDeprecated }) => removesDeprecated))
        return true;
    if (before.kind !== 'trait')
        return false;
    // A trait's new method displaces one that the class using it has inherited.
    const gained = (0,members/* methodsOf */.oz)(after).filter(({ name }) => !(0,members/* findMethod */.XM)(before, name));
    const mentioning = base.codebase.filesMentioning(gained.map(({ name }) => name));
    return mentioning.some((file) => file !== before.file);
}
function revaluedConstants(file, base, head) {
    const globals = base.constantsIn(file).filter((old) => {
        const now = head.findConstant(old.name);
        return now && differ([old, old], [now, now]);
    });
    return [
        ...globals.map(({ name }) => (0,php_names/* shortName */.EU)(name)),
        ...base.classesIn(file).flatMap((old) => revaluedIn(old, head.findClass(old.name))),
    ];
}
function revaluedIn(before, after) {
    return before.constants
        .filter((old) => {
        const now = after?.constants.find(({ name }) => name === old.name);
        return after && now && differ([old, (0,site/* classSite */.on)(before)], [now, (0,site/* classSite */.on)(after)]);
    })
        .map(({ name }) => name);
}
function differ(...sides) {
    return (0,collections/* unique */.Am)(sides.map(([facts, site]) => valueText({ facts, site }))).length > 1;
}

;// CONCATENATED MODULE: ./build/js/diff/api/index.js








/** Every change to the public API. An inherited one is there for each class that has it. */
const apiChanges = (0,collections/* memoize */.Bj)((comparison) => {
    const files = filesToCompare(comparison);
    return [
        ...changesOfClasses(files, comparison),
        ...globalChanges(files, comparison),
        ...newSymbols(comparison),
    ];
});
function changesOfClasses(files, comparison) {
    const { base, head } = comparison;
    const changes = new Map();
    const visit = (phpClass) => {
        if (changes.has(phpClass) || base.codebase.findClass(phpClass.name) !== phpClass)
            return;
        changes.set(phpClass, (0,surface/* isPublicSymbol */.y2)(phpClass) ? classChanges(phpClass, comparison) : []);
    };
    const edited = files
        .flatMap((file) => base.codebase.classesIn(file))
        .filter((before) => {
        const after = head.codebase.findClass(before.name);
        const isShipped = after && head.codebase.isInput(after.file) && !hasLeftAutoload(before, after);
        return !isShipped || !isDeclaredAlike(before, after) || isRevalued(before, after);
    });
    edited.forEach(visit);
    const sources = edited.filter((source) => reachesHeirs(source, changes.get(source) ?? [], comparison));
    (0,hierarchy/* descendantsOf */.gO)(base.codebase, sources.map(({ name }) => name)).forEach(visit);
    return [...changes.values()].flat();
}
function newSymbols({ base, head, changedFiles }) {
    const added = (symbols, find) => symbols.filter(surface/* isPublicSymbol */.y2).filter(({ name }) => {
        const old = find(base.codebase, name);
        return !old || !(0,surface/* isPublicSymbol */.y2)(old);
    });
    return changedFiles
        .flatMap((file) => [
        ...added(head.codebase.classesIn(file), (code, name) => code.findClass(name)),
        ...added(head.codebase.functionsIn(file), (code, name) => code.findFunction(name)),
        ...added(head.codebase.constantsIn(file), (code, name) => code.findConstant(name)),
    ])
        .map(({ name, file, line }) => ({ ...change/* ADDITION */.F6, symbol: name, file, line }));
}

// EXTERNAL MODULE: ./build/js/diff/api/routes.js
var routes = __webpack_require__(4577);
;// CONCATENATED MODULE: ./build/js/policy/rules/no-breaking-change.js




const noBreakingChange = {
    id: 'no-breaking-change',
    summary: 'Code that is written against the public API keeps working.',
    readsOnlyChanges: true,
    compare(comparison, options) {
        const changes = apiChanges(comparison)
            .filter(({ impact }) => impact === 'break' || impact === 'risk')
            .filter(({ removesDeprecated }) => !(removesDeprecated && options['allow-deprecated-removal']));
        return (0,change/* withoutConsequences */.Ro)(changes).map(violation);
    },
};
/** A break calls for a major release even where the policy or a waiver lets it through. */
function versionBump(comparison, isCovered) {
    const changes = apiChanges(comparison).filter(isCovered);
    const losesRoute = (0,routes/* removedRoutes */.zF)(comparison).some(({ endpoint, wider }) => !wider && isCovered({ symbol: endpoint.handler, file: endpoint.file }));
    if (losesRoute || changes.some(({ impact }) => impact === 'break'))
        return 'major';
    const { base, head } = comparison;
    // A file that the change made unreadable may hide a break.
    const broken = [...head.codebase.unreadable.keys()];
    if (broken.some((file) => !base.codebase.unreadable.has(file)))
        return null;
    return changes.length > 0 || (0,routes/* hasRouteNews */.FH)(comparison) ? 'minor' : 'patch';
}
function violation(change) {
    const { symbol, target, file, line, help, signatures, dependsOn } = change;
    const doubt = dependsOn
        ? ` Whether that is a break depends on \`${dependsOn}\`, which cannot be found.`
        : '';
    const message = `\`${(0,symbols/* shortSymbol */.z$)(symbol)}${change.isCallable ? '()' : ''}\` ${change.what}.${doubt}`;
    const ceiling = change.impact === 'risk' ? 'warning' : undefined;
    return { symbol, target, file, line, message, help, ...(signatures && { signatures }), ceiling };
}


/***/ }),

/***/ 1838:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ linesOf),
/* harmony export */   L: () => (/* binding */ codeAt)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);

const split = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((content) => content.text.split('\n'));
function linesOf(codebase, file) {
    return split(codebase.content(file));
}
/** Some lines without their white space, to tell whether two revisions have the same there. */
function codeAt(codebase, file, from, to = from) {
    return linesOf(codebase, file)
        .slice(from - 1, to)
        .join('')
        .replace(/\s+/g, '');
}


/***/ })

};
