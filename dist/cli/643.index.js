export const id = 643;
export const ids = [643];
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
/* harmony import */ var _model_hierarchy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9987);
/* harmony import */ var _model_internal_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4082);
/* harmony import */ var _model_markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4527);
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4101);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4122);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(235);
// What belongs to the public API, and what users may do with it.






/** A class, function or global constant. */
function isPublicSymbol(symbol) {
    if ('methods' in symbol && isUnitTest(symbol))
        return false;
    return !(0,_model_internal_names_js__WEBPACK_IMPORTED_MODULE_4__/* .isInternalName */ .B)(symbol.name) && !(0,_model_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .internalOf */ .Px)(symbol, symbol);
}
/** Some libraries keep their tests beside the code. A `…TestCase` may be meant for users. */
function isUnitTest(phpClass) {
    return (!phpClass.abstract &&
        phpClass.name.endsWith('Test') &&
        (0,_model_hierarchy_js__WEBPACK_IMPORTED_MODULE_0__/* .supertypeNamesOf */ .d2)(phpClass).some((name) => name.endsWith('TestCase')));
}
/** Users may not extend it. `@final` says so as well as the keyword does. */
function isSealed(phpClass) {
    return phpClass.kind === 'enum' || isFinal(phpClass);
}
function isOverridable(member, holder) {
    const isOnlyCalled = member.visibility === 'private' && !member.facts.abstract;
    return !isSealed(holder) && !isFinal(member.facts) && !isOnlyCalled;
}
/** A class that uses a trait has the trait's private members as its own. */
function isReachable({ visibility }, holder) {
    if (holder.kind === 'trait')
        return true;
    return visibility === 'public' || (visibility === 'protected' && !isSealed(holder));
}
function isPublicMember(member, holder) {
    return isReachable(member, holder) && !(0,_model_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .internalOf */ .Px)(member.facts, (0,_model_site_js__WEBPACK_IMPORTED_MODULE_5__/* .memberSite */ .ew)(member));
}
function isDeprecated([declaration, site]) {
    return (0,_model_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .deprecationOf */ .c5)(declaration, site) !== undefined;
}
function markerDifferences(before, after) {
    if ((0,_model_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .internalOf */ .Px)(...after)) {
        const help = 'Mark it `@deprecated` instead, or leave this for a major release.';
        const withdrawn = (0,_change_js__WEBPACK_IMPORTED_MODULE_3__/* .risky */ .XV)('is now internal, so later breaks of it will not be found', help);
        return [{ ...withdrawn, removesDeprecated: isDeprecated(before) }];
    }
    const isAnnounced = (test) => test(after) && !test(before);
    return isAnnounced(isDeprecated) || isAnnounced(([facts]) => isFinal(facts)) ? [_change_js__WEBPACK_IMPORTED_MODULE_3__/* .DEPRECATION */ .P5] : [];
}
function isFinal({ final, doc }) {
    return final ?? (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_2__/* .tagsNamed */ .zH)(doc, 'final').length > 0;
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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _annotations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4678);
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _docblock_references_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1924);





/** Every place where a class is named, docblocks too. Imports, `self`, `static` and `parent` are none. */
function classReferencesIn(codebase, file) {
    const references = (0,_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .regionsIn */ .v$)(codebase, file).flatMap((region) => {
        const { symbol, site } = region;
        // A word that names no class, such as a mistyped keyword, resolves to the file's own namespace.
        const documented = (0,_docblock_references_js__WEBPACK_IMPORTED_MODULE_3__/* .docblockNamesIn */ .P)(region).filter(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namespaceOf */ .N6)(name) !== site.names.namespace || codebase.findClass(name));
        return [
            ...namedIn(region).map(([{ name, line }, use]) => ({ name, use, symbol, line })),
            ...annotationsIn(region).map(({ name, line }) => ({
                name,
                use: 'attribute',
                symbol,
                line,
            })),
            ...documented.map(({ name, line }) => ({ name, use: 'docblock', symbol, line })),
        ];
    });
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .sortedBy */ .VW)(references, ({ line }) => line);
}
/** Doctrine's annotations. Only an import or a backslash tells one from a tag such as `@TODO`. */
function annotationsIn(region) {
    if (region.kind === 'file')
        return [];
    const { names } = region.site;
    return (0,_annotations_js__WEBPACK_IMPORTED_MODULE_1__/* .annotationsOf */ .I)(region.facts, names).filter(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namespaceOf */ .N6)(name) !== names.namespace);
}
/** The names in code, without those in docblocks. */
function classNamesIn(region) {
    return namedIn(region).map(([node]) => node);
}
function namedIn(region) {
    const caught = (0,_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .statementsOf */ .GX)(region).flatMap((statement) => statement.kind === 'try' ? statement.catches.flatMap(({ types }) => types) : []);
    return [
        ...(region.kind === 'file' ? [] : namedInHeader(region.facts)),
        ...(0,_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .expressionsOf */ .Bi)(region).flatMap(namedInExpression),
        ...usedAs('catch', caught),
    ].filter(([{ name }]) => !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .isRelativeClassName */ .my)(name));
}
function usedAs(use, nodes) {
    return nodes.map((node) => [node, use]);
}
function namesInHeader(header) {
    return namedInHeader(header).map(([node]) => node);
}
function namedInHeader(header) {
    const { attributes, parent, interfaces = [], traits = [], parameters = [] } = header;
    return [
        ...attributes.map(({ name, line }) => [{ kind: 'class', name, line }, 'attribute']),
        ...usedAs('extends', parent ? [parent] : []),
        ...usedAs(header.kind === 'interface' ? 'extends' : 'implements', interfaces),
        ...usedAs('trait', traits),
        ...parameters.flatMap(namedInHeader),
        ...usedAs('type', namesInType(header.type ?? header.returnType)),
    ];
}
function namesInType(type) {
    if (!type || type.kind === 'builtin')
        return [];
    return type.kind === 'class' ? [type] : type.types.flatMap(namesInType);
}
function namedInExpression(expression) {
    if (expression.kind === 'closure')
        return namedInHeader(expression.declaration);
    if (!('class' in expression) || expression.class.kind !== 'class')
        return [];
    const { kind, class: node } = expression;
    if (kind === 'classConstant')
        return [[node, expression.name === 'class' ? 'name' : 'constant']];
    return [[node, kind === 'new' || kind === 'instanceof' ? kind : 'static']];
}


/***/ }),

/***/ 1924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ docblockNamesIn)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _php_docblock_type_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9555);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4122);
/* harmony import */ var _php_method_tag_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3957);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3869);
/* harmony import */ var _regions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5577);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1577);
// The classes that a region's docblocks use as types.







/** The tags of PHPStan and Psalm that only matter here, with the text from their type on. */
const ANALYSERS_TAG = /^(?:assert(?:-if-\w+)?|require-(?:extends|implements)|(?:self|this)-out|import-type \w+\s+from)\s+!?=?(.+)/s;
/** A docblock gives the same nodes each time, so that they can serve as keys. */
const namesByDocblock = new WeakMap();
/** Each class once for each docblock. Prose, `@see` and the region's own class are left out. */
const docblockNamesIn = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((region) => {
    const closures = (0,_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .expressionsOf */ .Bi)(region).flatMap((expression) => expression.kind === 'closure' ? expression.declaration : []);
    const own = region.kind === 'file' ? undefined : region.facts;
    const declarations = [...(own ? [own] : []), ...closures].flatMap(withParameters);
    return [...declarations, ...(0,_regions_js__WEBPACK_IMPORTED_MODULE_2__/* .statementsOf */ .GX)(region)].flatMap(({ doc, line }) => {
        if (!doc)
            return [];
        const known = namesByDocblock.get(doc);
        if (known)
            return known;
        const names = namesIn(doc, region.site, own?.doc).map((name) => ({
            kind: 'docblock',
            name,
            line,
        }));
        namesByDocblock.set(doc, names);
        return names;
    });
});
function withParameters(declaration) {
    return [declaration, ...(declaration.parameters ?? [])];
}
/** `around` is the docblock of the function, whose templates hold in its body too. */
function namesIn(doc, site, around) {
    const { tags } = (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocblock */ .p5)(doc);
    const declared = [around, doc, site.declaredIn?.doc]
        .flatMap((block) => (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocblock */ .p5)(block).tags)
        .filter(({ name }) => name.startsWith('template'))
        .map(({ variable = '' }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveClassName */ .Sj)(variable, site.names));
    const names = tags
        .flatMap(typeTextsOf)
        .flatMap((text) => (0,_types_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveDocType */ .Le)(text, site, doc) ?? [])
        .flatMap((type) => classesIn(type, site))
        .filter((name) => !declared.includes(name) && !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .sameName */ .q)(name, site.self?.name ?? ''));
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(names, _php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP);
}
function typeTextsOf(tag) {
    const { name, type, description, tool } = tag;
    if (type !== undefined)
        return [type];
    const method = (0,_php_method_tag_js__WEBPACK_IMPORTED_MODULE_5__/* .readMethodTag */ .s)(tag);
    if (method) {
        return [method.returnType, `callable(${method.parameters.replace(/\s*=\s*[^,]*/g, '')})`];
    }
    const text = tool && ANALYSERS_TAG.exec(`${name} ${description}`)?.[1];
    return text ? [text.slice(0, (0,_php_docblock_type_js__WEBPACK_IMPORTED_MODULE_6__/* .typeLength */ .t)(text))] : [];
}
function classesIn(type, site) {
    const within = (types) => types.flatMap((inner) => (inner ? classesIn(inner, site) : []));
    switch (type.kind) {
        case 'class':
            return [type.name, ...within(type.arguments)];
        case 'builtin':
        case 'static':
            return within(type.arguments);
        case 'template':
            return within([type.bound]);
        case 'shape':
            return within(type.fields.map((field) => field.type));
        case 'callable':
            return within([...type.parameters, type.returns]);
        case 'literal': {
            const holder = /^([\w\\]+)::/.exec(type.text)?.[1];
            return holder && !(0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isRelativeClassName */ .my)(holder) ? [(0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveClassName */ .Sj)(holder, site.names)] : [];
        }
        default:
            return within(type.types);
    }
}


/***/ }),

/***/ 6747:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ requiresAbility)
/* harmony export */ });
/* harmony import */ var _access_requirement_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(538);
/* harmony import */ var _access_guard_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2500);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7245);



/** Whether everyone who gets in has one of these roles or abilities. `*` stands for any text. */
function requiresAbility({ guards }, wanted) {
    const isWanted = (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_2__/* .nameMatcher */ .MH)(wanted);
    return guards
        .filter(_access_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .isProven */ .nn)
        .map(_access_guard_js__WEBPACK_IMPORTED_MODULE_1__/* .requirementOf */ .h2)
        .some((requirement) => {
        const held = (0,_access_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .atomsOf */ .QJ)(requirement).flatMap((atom) => [
            atom,
            ...(atom.implies ?? []).map((role) => (0,_access_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .ability */ .P$)(role)),
        ]);
        return (0,_access_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .implies */ .M0)(requirement, (0,_access_requirement_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)(held.filter(({ name }) => name && isWanted(name))));
    });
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
function strippedHandlers(comparison) {
    const { base, head, moves } = comparison;
    const before = base.catalogue.declaredEndpoints;
    const kept = new Set((0,_diff_endpoint_pairs_js__WEBPACK_IMPORTED_MODULE_0__/* .pairEndpoints */ .j)(before, head.catalogue.endpoints, comparison).map(([old]) => old));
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

/***/ 4643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/diff/endpoint-pairs.js
var endpoint_pairs = __webpack_require__(4811);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var frameworks_endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./build/js/frameworks/symfony/security/config.js + 1 modules
var config = __webpack_require__(4495);
// EXTERNAL MODULE: ./build/js/frameworks/symfony/security/matching.js
var matching = __webpack_require__(5228);
// EXTERNAL MODULE: ./build/js/frameworks/symfony/security/sample-urls.js
var sample_urls = __webpack_require__(7764);
// EXTERNAL MODULE: ./build/js/frameworks/symfony/values.js
var values = __webpack_require__(5068);
// EXTERNAL MODULE: ./build/js/frameworks/symfony/routing/route.js
var routing_route = __webpack_require__(676);
;// CONCATENATED MODULE: ./build/js/frameworks/routing/url-pattern.js
// The URLs that an endpoint answers. Laravel's placeholders mean the same as Symfony's.



const REQUIREMENT = /^placeholder (\d+) matches (.*)$/s;
/** What could not be evaluated stands in a path as `<code>` or `%parameter%`. */
const UNKNOWN_PART = /[<%]/;
const urlPatternOf = (0,collections/* memoize */.Bj)((endpoint) => {
    const { path, constraints, defaulted = [] } = endpoint;
    // Laravel counts the placeholders of the host first.
    const host = endpoint.framework === 'laravel' && constraints.find((one) => /^host /.test(one));
    const names = (0,routing_route/* placeholdersOf */.iJ)(`${host || ''}${path}`);
    const requirements = constraints.flatMap((constraint) => {
        const [, position, pattern = ''] = REQUIREMENT.exec(constraint) ?? [];
        const name = names[Number(position) - 1];
        return name ? [[name, pattern.replace(/^\^|\$$/g, '')]] : [];
    });
    const settings = {
        path,
        requirements: Object.fromEntries(requirements),
        defaults: Object.fromEntries(defaulted.map((name) => [name, ''])),
    };
    const [route] = (0,routing_route/* createRoutes */.V1)(endpoint.name ?? '', settings, endpoint);
    return {
        route,
        expression: UNKNOWN_PART.test(path) ? undefined : (0,sample_urls/* compilePattern */.Eb)(`^${sourceOf(route)}$`),
        samples: new sample_urls/* SampleUrls */.Bq(route).typical(),
        conditions: constraints.filter((constraint) => !REQUIREMENT.test(constraint)),
    };
});
function sourceOf({ path, requirements, defaults }) {
    const parts = path.split(/([/.]?\{!?\w+\})/).filter((part) => part !== '');
    let source = '';
    // Only placeholders at the end can be left out.
    let isOptional = true;
    parts.toReversed().forEach((part, index, reversed) => {
        const [, separator = '', name] = /^([/.]?)\{!?(\w+)\}$/.exec(part) ?? [];
        isOptional &&= name !== undefined && name in defaults;
        if (name === undefined) {
            source = escaped(part) + source;
            return;
        }
        const nextSeparator = /^[,;.:\-_~+*=@|]/.exec(reversed[index - 1] ?? '')?.[0] ?? '';
        const value = requirements[name] ?? `[^/${escaped(nextSeparator)}]+`;
        source = `${escaped(separator)}(?:${value})${source}`;
        if (isOptional)
            source = `(?:${source})?`;
    });
    return isOptional ? `(?:/|${source})` : source;
}
function escaped(text) {
    return text.replace(/[\\^$.*+?()[\]{}|-]/g, '\\$&');
}

;// CONCATENATED MODULE: ./build/js/frameworks/routing/unused-access-rules.js
// The rules of Symfony's `access_control` that decide no request.








/** What narrows a rule beside its path and its verbs. */
const CONDITIONS = ['host', 'port', 'ip', 'ips', 'request_matcher', 'attributes', 'route'];
const OPEN_TO_ALL = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY'];
/** In a shorter word, one other letter is as likely another word as a slip. */
const SHORTEST_MISSPELT = 6;
const unusedAccessRules = (0,collections/* memoize */.Bj)((revision) => {
    if (!revision.catalogue.frameworks.includes('symfony'))
        return [];
    const { rules, unread } = (0,config/* securityOf */.KH)(revision.codebase);
    const matchers = unread ? [] : rules.map((rule) => new matching/* Matcher */.PN(rule));
    return matchers.flatMap((matcher, index) => {
        const { entry: rule, pattern } = matcher;
        if (pattern === undefined || !(0,sample_urls/* compilePattern */.Eb)(pattern))
            return [];
        const urls = urlsMatching(pattern, revision);
        const fault = (urls.length === 0 ? impossibility(pattern) : undefined) ??
            widerRule(matcher, matchers.slice(0, index), urls) ??
            (urls.length === 0 ? absence(rule, pattern, revision) : undefined);
        return fault ? { rule, pattern, ...fault } : [];
    });
});
function symfonyEndpoints({ catalogue }) {
    return catalogue.routingOrder.filter(({ framework }) => !['signal', 'laravel'].includes(framework));
}
function urlsMatching(pattern, revision) {
    const aims = (0,sample_urls/* aimAt */.hB)(pattern);
    const ofRoutes = symfonyEndpoints(revision).flatMap((endpoint) => {
        const { route, samples } = urlPatternOf(endpoint);
        return [...samples, ...new sample_urls/* SampleUrls */.Bq(route).aimedAt(aims)];
    });
    const doors = (0,config/* securityOf */.KH)(revision.codebase).firewalls.flatMap(config/* doorsOf */.lJ);
    return [...ofRoutes, ...doors].filter((url) => (0,sample_urls/* compilePattern */.Eb)(pattern)?.test(url));
}
/** No URL can match it, whatever the routes are. */
function impossibility(pattern) {
    const required = pattern.replace(/\(.*\)/, '');
    if (required.includes('|'))
        return undefined;
    const placeholder = /(?<!\\)\{[a-z_]\w*\}/i.exec(required)?.[0];
    if (placeholder)
        return { cause: 'placeholder', placeholder };
    return /^\^\w(?![?*{])/.test(pattern) ? { cause: 'no-slash' } : undefined;
}
function widerRule(own, earlier, urls) {
    // The routes of today are not all that the rule speaks of: it may be there for later ones.
    const [aim] = (0,sample_urls/* aimAt */.hB)(own.pattern ?? '');
    const start = aim?.start ?? '';
    const conceivable = [start, `${start}zq`, `${start}/zq/7`, '/zq'];
    const probes = [...urls, ...conceivable.filter((url) => aim?.expression.test(url))];
    const verbs = own.methods.length > 0 ? own.methods : [frameworks_endpoints/* ANY_VERB */.N5];
    const wider = earlier.find(({ entry, methods, pattern = '' }) => CONDITIONS.every((key) => !entry.settings[key]) &&
        verbs.every((verb) => (0,matching/* coversVerb */.Yh)(methods, verb)) &&
        probes.every((url) => (0,sample_urls/* compilePattern */.Eb)(pattern)?.test(url)));
    if (!wider || probes.length === 0)
        return undefined;
    if (demandOf(wider.entry) === demandOf(own.entry))
        return undefined;
    return { cause: 'behind', wider: wider.entry, widerPattern: wider.pattern ?? '' };
}
function demandOf({ settings }) {
    const roles = (0,values/* listOf */.c3)(settings.roles ?? settings.role).toSorted();
    return JSON.stringify([roles, settings.allow_if, settings.requires_channel]);
}
/** Where some routes are not known, a rule may be for those, unless it nearly fits a known one. */
function absence({ settings }, pattern, revision) {
    const roles = (0,values/* listOf */.c3)(settings.roles ?? settings.role);
    // Rules that open up assets and the profiler match no route, and do no harm.
    if (!settings.allow_if && roles.every((role) => OPEN_TO_ALL.includes(role)))
        return undefined;
    const endpoints = symfonyEndpoints(revision);
    const nearest = nearestRoute(pattern, endpoints);
    const isComplete = endpoints.length > 0 &&
        endpoints.every((endpoint) => urlPatternOf(endpoint).expression) &&
        revision.catalogue.gaps.length === 0;
    return nearest || isComplete ? { cause: 'no-route', nearest } : undefined;
}
/** A route that the pattern misses only by a leading placeholder, or by one letter. */
function nearestRoute(pattern, endpoints) {
    const start = (0,sample_urls/* aimAt */.hB)(pattern)[0]?.start ?? '';
    if (start.length < 2)
        return undefined;
    return endpoints.find(({ path }) => {
        const unprefixed = path.replace(/^\/\{\w+\}/, '');
        if (unprefixed !== path && (0,sample_urls/* compilePattern */.Eb)(pattern)?.test(unprefixed))
            return true;
        const own = path.split('/').slice(0, start.split('/').length).join('/');
        return own.length >= SHORTEST_MISSPELT && (0,mod/* distance */.Io)(own, start) === 1;
    });
}
/** A rule that would guard the endpoint if its `{placeholder}` were one. */
function ruleMeantFor(endpoint, revision) {
    return unusedAccessRules(revision).find((unused) => {
        if (unused.cause !== 'placeholder')
            return false;
        const meant = (0,sample_urls/* compilePattern */.Eb)(unused.pattern.replace(/\{[a-z_]\w*\}/gi, '[^/]+'));
        return meant?.test(endpoint.path) ?? false;
    });
}

// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
;// CONCATENATED MODULE: ./build/js/policy/careless-handlers.js
// A handler that asks for no ability, in a class whose other handlers do.



/** Fewer handlers than this make no habit. */
const FEWEST_SIBLINGS = 3;
function carelessHandlers(endpoints) {
    const handlers = endpoints.filter(({ handler, access, admitsNoOne, isImplemented, kind, writes }) => !(0,frameworks_endpoints/* isInlineHandler */.CI)(handler) &&
        access !== 'public' &&
        !admitsNoOne &&
        isImplemented !== false &&
        (kind !== 'action' || writes));
    return [...(0,collections/* groupBy */.$z)(handlers, ({ handler }) => (0,symbols/* splitSymbol */.bK)(handler)[0]).values()].flatMap((routes) => {
        const siblings = (0,collections/* uniqueBy */.pD)(routes, ({ handler }) => handler);
        const careful = siblings.filter(({ access }) => access === 'authorized');
        const careless = siblings.filter(asksNothing);
        const [example] = careful;
        if (!example || careful.length < FEWEST_SIBLINGS || careful.length < careless.length)
            return [];
        const asked = (0,frameworks_endpoints/* abilitiesOf */.sT)(example)
            .map((ability) => `\`${ability}\``)
            .join(', ');
        return careless.map((endpoint) => ({
            symbol: endpoint.handler,
            file: endpoint.file,
            line: endpoint.line,
            variant: 'siblings',
            ceiling: 'warning',
            message: `\`${(0,frameworks_endpoints/* routeLabel */.qA)(endpoint)}\` lets in any signed-in user, though ${careful.length} of the ${siblings.length} handlers of its class check a role or an ability.`,
            help: `If it is not meant for every user, add a check, as \`${(0,symbols/* shortSymbol */.z$)(example.handler)}\` does${asked && ` with ${asked}`}.`,
        }));
    });
}
/** A query that is limited to the user does as well as an ability. */
function asksNothing({ access, guards, implicit = [], records = [] }) {
    const mayAsk = guards.some((guard) => guard.access === 'unknown' && (guard.ability !== null || guard.source === 'condition'));
    return (access === 'authenticated' &&
        !mayAsk &&
        implicit.length === 0 &&
        !records.some(({ isGuarded }) => isGuarded));
}

// EXTERNAL MODULE: ./build/js/frameworks/index.js + 82 modules
var frameworks = __webpack_require__(2538);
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
const routedHandlers = (0,collections/* memoize */.Bj)(({ catalogue }) => new Set((0,frameworks_endpoints/* enforcedEndpoints */.LE)(catalogue).map(({ handler }) => (0,php_names/* foldCase */.SP)(handler))));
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
            .map((endpoint) => about(endpoint, lacksAuthorize(endpoint.handler, endpoint, revision, (0,frameworks_endpoints/* routeLabel */.qA)(endpoint))));
        const unrouted = controllerActions(revision, comparison)
            .filter((action) => action.isDeclared && !action.hasSignalGuard && !action.isRouted)
            .map(({ symbol, method }) => lacksAuthorize(symbol, { file: method.declaredIn.file, line: method.facts.line }, revision));
        const enforced = (0,frameworks_endpoints/* enforcedEndpoints */.LE)(revision.catalogue).flatMap((endpoint) => fallsShort(endpoint, minimum, revision.catalogue).map((violation) => about(endpoint, withMissedRule(violation, endpoint, revision))));
        const careless = minimum === 'authorized' ? [] : carelessHandlers((0,frameworks_endpoints/* enforcedEndpoints */.LE)(revision.catalogue));
        return [...declared, ...unrouted, ...enforced, ...careless];
    },
    // An old finding excuses the verbs that its route had, and no more.
    compare(comparison, { minimum = 'authenticated' }) {
        const pairs = (0,collections/* groupBy */.$z)((0,endpoint_pairs/* endpointPairs */.l)(comparison), ([, now]) => now);
        return [...pairs].flatMap(([now, own]) => {
            const former = own.map(([old]) => old);
            const gained = gainedVerbs(former, now);
            if (gained.length === 0 || former.every((old) => fallsShort(old, minimum).length === 0))
                return [];
            return fallsShort({ ...now, methods: gained }, minimum, comparison.head.catalogue).map((violation) => ({
                ...violation,
                target: gained.join('|'),
            }));
        });
    },
};
/** Whoever wrote `^/{_locale}/` believes that the page is guarded, and needs to hear why it is not. */
function withMissedRule(violation, endpoint, revision) {
    const missed = endpoint.access === 'open' && ruleMeantFor(endpoint, revision);
    if (!missed)
        return violation;
    const { pattern, rule } = missed;
    const cause = `The \`access_control\` rule \`${pattern}\` in \`${rule.file}\` never matches, because a placeholder is plain text there: write \`[^/]+\` in its place.`;
    return { ...violation, help: `${cause} ${violation.help}` };
}
/** The endpoints of the base that are guarded well enough in the head. */
function mendedEndpoints(comparison, minimum) {
    const pairs = (0,endpoint_pairs/* endpointPairs */.l)(comparison);
    const stillShort = pairs.filter(([, now]) => fallsShort(now, minimum).length > 0);
    return new Set((0,collections/* without */.FF)(pairs.map(([old]) => old), stillShort.map(([old]) => old)));
}
/** The verbs that an endpoint takes on top of all that it had. */
function gainedVerbs(former, { methods }) {
    const had = former.flatMap((old) => old.methods);
    const keepsAll = methods.includes(frameworks_endpoints/* ANY_VERB */.N5) || had.every((verb) => methods.includes(verb));
    return keepsAll && !had.includes(frameworks_endpoints/* ANY_VERB */.N5) ? (0,collections/* without */.FF)(methods, [...had, 'HEAD', 'OPTIONS']) : [];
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
function fallsShort(endpoint, minimum, catalogue) {
    const { access, handler, guards, file, line } = endpoint;
    if (access === 'public' || access === 'authorized' || access === minimum)
        return [];
    if (endpoint.admitsNoOne || endpoint.isImplemented === false)
        return [];
    // Most actions of a component only sort or page what it shows.
    if (endpoint.kind === 'action' && (access === 'unknown' || !endpoint.writes))
        return [];
    const route = `\`${(0,frameworks_endpoints/* routeLabel */.qA)(endpoint)}\``;
    const place = { symbol: handler, file, line };
    const unknown = guards.find((guard) => guard.access === 'unknown');
    if (unknown) {
        const cause = (unknown.cause ?? `\`${unknown.source}\` is not understood`).replace(/\.$/, '');
        const message = `The source does not tell who can reach ${route}: ${cause}.`;
        const help = 'If that is a guard, name it under `guards` in the policy. If not, add one.';
        // A page that some guests already reach is the same page once all of them do.
        const admitsGuests = guards.every(({ appliesTo }) => appliesTo === 'guests');
        return [
            {
                ...place,
                message,
                help,
                variant: admitsGuests ? undefined : 'unknown',
                ceiling: 'warning',
            },
        ];
    }
    const message = access === 'open'
        ? `${route} has no guard: anyone can reach it.`
        : `${route} lets in any signed-in user.`;
    return [
        {
            ...place,
            message,
            help: 'Add a guard.',
            ...catalogue?.guardAdvice?.(endpoint.framework, minimum),
        },
    ];
}

// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/project-code.js
var project_code = __webpack_require__(5851);
;// CONCATENATED MODULE: ./build/js/policy/rules/controller-route.js






const controllerRoute = {
    id: 'controller-route',
    summary: 'Every public method of a controller has a route.',
    inspect: ({ revision, comparison }) => controllerActions(revision, comparison)
        .filter((action) => !action.isRouted && (action.isDeclared || !isRequired(action)))
        .map(violation),
};
/** A parent or an interface declares it, so it cannot be made private. */
function isRequired({ method: { name, owner } }) {
    return (0,hierarchy/* supertypeNamesOf */.d2)(owner).some((supertype) => {
        const found = (0,project_code/* projectClass */.E)(owner.codebase, supertype);
        return found && (0,members/* findMethod */.XM)(found, name)?.visibility === 'public';
    });
}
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
        const enforced = (0,frameworks_endpoints/* enforcedEndpoints */.LE)(catalogue);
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
    const isThatRoute = (endpoint) => (0,frameworks_endpoints/* isSameRoute */.eo)(declared, withoutRequirements(endpoint));
    if (constraints.length > 0 || own.some(isThatRoute))
        return [];
    const [served] = own;
    const rival = served ? undefined : all.find(isThatRoute);
    const fact = served
        ? `the framework serves it at \`${(0,frameworks_endpoints/* routeLabel */.qA)(served)}\``
        : rival && `the framework sends that to \`${(0,symbols/* shortSymbol */.z$)(rival.handler)}\``;
    if (!fact)
        return [];
    const target = (0,frameworks_endpoints/* routeLabel */.qA)(declared);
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
    const checked = (0,frameworks_endpoints/* abilitiesOf */.sT)(endpoint);
    const fact = checked.length > 0 ? `checks \`${checked.join('`, `')}\`` : `leaves it \`${access}\``;
    return method.notes.authorize
        .filter(({ ability }) => !words.includes(ability) && !method.unevaluated.includes(ability))
        .map(({ ability }) => ({
        symbol,
        target: ability,
        file: method.file,
        line: method.line,
        message: `\`${(0,frameworks_endpoints/* routeLabel */.qA)(endpoint)}\` is documented as requiring \`${ability}\`, but the framework ${fact}.`,
        help: `Signal's \`#[Authorize]\` enforces nothing: add a guard for \`${ability}\`, or correct the attribute.`,
    }));
}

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
// EXTERNAL MODULE: ./build/js/docs/signal-documents.js + 5 modules
var signal_documents = __webpack_require__(3986);
;// CONCATENATED MODULE: ./build/js/policy/rules/docs-up-to-date.js



const docsUpToDate = {
    id: 'docs-up-to-date',
    summary: 'The committed `signal.md` and `signal.json` are what `generate` would write.',
    inspect({ revision }) {
        const { path, formats } = revision.config.output;
        const catalogue = revision.ownCatalogue?.() ?? revision.catalogue;
        const own = { ...revision, catalogue, codebase: revision.ownCodebase?.() ?? revision.codebase };
        return formats
            .filter((format) => format === 'markdown' || format === 'json')
            .flatMap((format) => {
            const file = external_node_path_.posix.join(path, signal_documents/* SIGNAL_DOCUMENTS */.kB[format].file);
            const { committed, expected } = (0,signal_documents/* comparedByGate */.YA)(format, own, revision.codebase.snapshot.read(file));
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
            return [duplicate_route_violation(endpoint, first, movedTo || (0,frameworks_endpoints/* pathShape */.j4)(endpoint.path))];
        }));
    },
};
function rivalOf(endpoint, group, codebase) {
    const first = group.find((other) => other === endpoint || clash(other, endpoint, codebase));
    return first === endpoint ? undefined : first;
}
/** What is documented and what is served, the latter with the routes that a later one replaced. */
function routeTables(catalogue) {
    const registered = (0,frameworks_endpoints/* enforcedEndpoints */.LE)(catalogue).flatMap((endpoint) => endpoint.replaces
        ? [...endpoint.replaces.map((replaced) => ({ ...endpoint, ...replaced })), endpoint]
        : endpoint);
    return [catalogue.declaredEndpoints, registered];
}
const byHandler = (0,collections/* memoize */.Bj)((catalogue) => (0,collections/* groupBy */.$z)(routeTables(catalogue).flat(), ({ handler }) => handler));
function addressOf({ path, constraints }) {
    const shape = (0,frameworks_endpoints/* pathShape */.j4)(path);
    return constraints.length === 0 ? shape : [shape, ...constraints].join('\0');
}
/** The one that was there first is not the duplicate. */
function oldestFirst({ base, moves }) {
    let byAddress;
    const positionInBase = (now) => {
        byAddress ??= (0,collections/* groupBy */.$z)(routeTables(base.catalogue).flat(), addressOf);
        const position = (byAddress.get(addressOf(now)) ?? []).findIndex((old) => moves.successorsOf(old.handler).includes(now.handler) && (0,frameworks_endpoints/* sharedVerbs */.ax)(old, now).length > 0);
        return position < 0 ? Infinity : position;
    };
    return (group) => (0,collections/* sortedBy */.VW)(group, positionInBase);
}
/** One method that several classes inherit, or that is routed to twice alike, hides nothing. */
function clash(first, second, codebase) {
    if ((0,frameworks_endpoints/* sharedVerbs */.ax)(first, second).length === 0)
        return false;
    if ((0,frameworks_endpoints/* isInlineHandler */.CI)(first.handler) || first.access !== second.access)
        return true;
    const declarationOf = ({ handler }) => (0,origin/* originsOf */.T)(handler, codebase).symbols.at(-1);
    return declarationOf(first) !== declarationOf(second);
}
/** Where two rivals of the base both are in the head. A new prefix does not make their clash new. */
function sharedNewPath(first, second, { head, moves }) {
    const pathsOf = ({ handler }) => moves
        .successorsOf(handler)
        .flatMap((heir) => byHandler(head.catalogue).get(heir) ?? [])
        .map(({ path }) => (0,frameworks_endpoints/* pathShape */.j4)(path));
    const others = pathsOf(second);
    const shared = pathsOf(first).filter((path) => others.includes(path));
    const own = (0,frameworks_endpoints/* pathShape */.j4)(first.path);
    return shared.includes(own) ? own : shared[0];
}
function duplicate_route_violation(endpoint, first, shape) {
    const { handler, path, file, line } = endpoint;
    const verbs = (0,frameworks_endpoints/* sharedVerbs */.ax)(first, endpoint).toSorted().join('|');
    const other = (0,frameworks_endpoints/* isInlineHandler */.CI)(first.handler)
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

// EXTERNAL MODULE: ./build/js/frameworks/symfony/routing/loader.js + 3 modules
var loader = __webpack_require__(3730);
;// CONCATENATED MODULE: ./build/js/policy/rules/duplicate-route-name.js





const HELP = 'Give one of them another name.';
/** The name is the finding's symbol, since a move can change which of the routes comes later. */
const duplicateRouteName = {
    id: 'duplicate-route-name',
    summary: 'No two different routes have the same name.',
    inspect: ({ revision }) => [...inSymfony(revision), ...inLaravel(revision)],
};
/** Symfony drops the earlier route. On the same path, that is how a route is overridden on purpose. */
function inSymfony({ catalogue, codebase }) {
    if (!catalogue.frameworks.includes('symfony'))
        return [];
    const { routes, replaced } = (0,loader/* routeTableOf */.L)(codebase);
    return replaced.flatMap((lost) => {
        const winner = routes.find(({ name }) => name === lost.name);
        if (!winner || codebase.vendor.contains(lost.file) || !isLoss(lost, winner))
            return [];
        const label = (0,frameworks_endpoints/* routeLabel */.qA)({
            ...lost,
            methods: lost.methods.length > 0 ? lost.methods : [frameworks_endpoints/* ANY_VERB */.N5],
        });
        const message = `The name \`${lost.name}\` is also that of \`${label}\` in \`${lost.file}\`. Symfony drops that route for this one.`;
        return [{ symbol: lost.name, file: winner.file, line: winner.line, message, help: HELP }];
    });
}
function isLoss(lost, winner) {
    const isImportedAgain = lost.file === winner.file &&
        lost.line === winner.line &&
        lost.defaults._controller === winner.defaults._controller;
    const keepsVerbs = winner.methods.length === 0 ||
        (lost.methods.length > 0 && lost.methods.every((verb) => winner.methods.includes(verb)));
    const isOverridden = (0,frameworks_endpoints/* pathShape */.j4)(lost.path) === (0,frameworks_endpoints/* pathShape */.j4)(winner.path) && keepsVerbs;
    return !isImportedAgain && !isOverridden && lost.condition === winner.condition;
}
/** Laravel serves both, but `route()` gives the URL of only one. */
function inLaravel({ catalogue }) {
    // A name that ends with a dot is only the prefix of its group, and one with `<` was not evaluated.
    const named = catalogue.routingOrder.filter(({ framework, name }) => framework === 'laravel' && name && !/\.$|</.test(name));
    return [...(0,collections/* groupBy */.$z)(named, ({ name }) => name ?? '')].flatMap(([name, namesakes]) => namesakes.flatMap((endpoint, index) => {
        const first = namesakes.slice(0, index).find((other) => leadElsewhere(other, endpoint));
        if (!first)
            return [];
        const message = `The name \`${name}\` is also that of \`${(0,frameworks_endpoints/* routeLabel */.qA)(first)}\`. \`route()\` gives only one of their URLs, and \`route:cache\` fails.`;
        return [{ symbol: name, file: endpoint.file, line: endpoint.line, message, help: HELP }];
    }));
}
/** Routes under different conditions may never be registered together. */
function leadElsewhere(first, second) {
    const conditionsOf = (endpoint) => urlPatternOf(endpoint).conditions.join();
    return ((0,frameworks_endpoints/* pathShape */.j4)(first.path) !== (0,frameworks_endpoints/* pathShape */.j4)(second.path) && conditionsOf(first) === conditionsOf(second));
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
var no_breaking_change = __webpack_require__(6421);
// EXTERNAL MODULE: ./build/js/config/schema.js
var schema = __webpack_require__(9130);
// EXTERNAL MODULE: ./build/js/model/deprecations/php.js
var php = __webpack_require__(1730);
// EXTERNAL MODULE: ./build/js/model/markers.js
var markers = __webpack_require__(4527);
// EXTERNAL MODULE: ./build/js/model/inference/inferred-types.js
var inferred_types = __webpack_require__(6297);
// EXTERNAL MODULE: ./build/js/model/regions.js
var model_regions = __webpack_require__(5577);
// EXTERNAL MODULE: ./build/js/model/usage/class-references.js
var class_references = __webpack_require__(4667);
// EXTERNAL MODULE: ./build/js/model/inference/calls.js
var calls = __webpack_require__(8753);
// EXTERNAL MODULE: ./build/js/model/inference/expressions.js
var expressions = __webpack_require__(8223);
// EXTERNAL MODULE: ./build/js/model/inference/flow.js + 1 modules
var flow = __webpack_require__(7681);
// EXTERNAL MODULE: ./build/js/model/inference/generics.js
var generics = __webpack_require__(8768);
// EXTERNAL MODULE: ./build/js/model/inference/receivers.js
var receivers = __webpack_require__(8666);
// EXTERNAL MODULE: ./build/js/model/site.js
var site = __webpack_require__(4101);
;// CONCATENATED MODULE: ./build/js/model/usage/targets.js
// The declaration that a use reaches.


function classTarget(phpClass) {
    return { kind: phpClass.kind, symbol: phpClass.name, facts: phpClass, site: (0,site/* classSite */.on)(phpClass) };
}
function methodTarget(method, receiver) {
    return { ...memberTarget('method', method, receiver), method };
}
function memberTarget(kind, member, receiver) {
    const { facts, declaredIn } = member;
    const name = kind === 'property' ? `$${facts.name}` : facts.name;
    const symbol = (0,symbols/* memberSymbol */.zW)(declaredIn.name || 'class@anonymous', name);
    return { kind, symbol, facts, site: (0,site/* memberSite */.ew)(member), receiver };
}

;// CONCATENATED MODULE: ./build/js/model/usage/uses.js
// The declarations that a region's code uses.











/** Classes come before members. What cannot be resolved is left out. */
function usesIn(region, isWanted) {
    const classes = (0,class_references/* classNamesIn */.Gl)(region).map((node) => {
        const found = isWanted('class', (0,php_names/* shortName */.EU)(node.name)) && region.site.codebase.findClass(node.name);
        return { node, region, targets: found ? [classTarget(found)] : [] };
    });
    const others = (0,model_regions/* expressionsOf */.Bi)(region).map((node) => ({
        node,
        region,
        targets: targetsOf(node, region, isWanted),
    }));
    return [...classes, ...others].filter(({ targets }) => targets.length > 0);
}
function targetsOf(node, region, isWanted) {
    const { codebase } = region.site;
    if (node.kind === 'call' || node.kind === 'constant') {
        if (!isWanted('global', (0,php_names/* shortName */.EU)(node.name)))
            return [];
        const found = node.kind === 'call'
            ? (0,calls/* findFunction */.W$)(node, codebase)
            : (codebase.findConstant(node.name) ?? codebase.findConstant(node.fallback ?? node.name));
        const kind = node.kind === 'call' ? 'function' : 'constant';
        return found ? [{ kind, symbol: found.name, facts: found, site: found }] : [];
    }
    const name = memberNameOf(node);
    if (name === undefined || !isWanted('member', name))
        return [];
    return (0,receivers/* lookUp */.T)(receiverOf(node, region), codebase, (phpClass) => findTarget(node, name, phpClass));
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
function receiverOf(node, region) {
    const { site } = region;
    if ('class' in node) {
        // A class that is named needs no inference.
        const types = node.class.kind === 'class' ? new Map() : (0,flow/* inferTypes */.W)(region);
        return (0,expressions/* classTypeOf */.U4)(node.class, { types, site, self: site.self && (0,generics/* ownType */.ZZ)(site.self) });
    }
    const receiver = 'receiver' in node ? node.receiver : 'callee' in node && node.callee;
    return (receiver && (0,flow/* inferTypes */.W)(region).get(receiver)) || inferred_types/* UNKNOWN */.HV;
}
function findTarget(node, name, phpClass) {
    if (node.kind === 'classConstant') {
        const constant = (0,members/* findConstant */.UW)(phpClass, name);
        return (constant && memberTarget(constant.facts.enumCase ? 'case' : 'constant', constant, phpClass));
    }
    if (node.kind === 'property' || node.kind === 'staticProperty') {
        const property = (0,members/* findProperty */.bs)(phpClass, name);
        return property && memberTarget('property', property, phpClass);
    }
    const method = (0,members/* findMethod */.XM)(phpClass, name);
    return method && methodTarget(method, phpClass);
}

;// CONCATENATED MODULE: ./build/js/model/usage/builtin-uses.js
// Uses of what PHP itself deprecates.









const CALLBACK_POSITIONS = new Map([
    ['array_map', 0],
    ['call_user_func', 0],
    ['call_user_func_array', 0],
    ['array_filter', 1],
    ['array_walk', 1],
    ['array_walk_recursive', 1],
]);
const words = (0,collections/* once */.Oo)(() => new Set((0,php/* phpDeprecatedWords */.Ts)()));
function builtinUsesIn(region) {
    const use = (node, kind, found) => {
        if (found.length === 0 || !found.every((builtin) => builtin !== undefined))
            return [];
        const targets = found.map((builtin) => {
            const facts = { name: builtin.symbol, line: node.line, attributes: [] };
            return { kind, symbol: builtin.symbol, facts, site: region.site, builtin };
        });
        return [{ node, region, targets }];
    };
    return [
        ...(0,class_references/* classNamesIn */.Gl)(region).flatMap((node) => use(node, 'class', [(0,php/* phpDeprecation */.$o)(`${node.name}::class`)])),
        ...(0,model_regions/* expressionsOf */.Bi)(region)
            .flatMap(namedCallback)
            .flatMap((node) => use(node, 'function', [(0,php/* phpDeprecation */.$o)(`${node.value}()`)])),
        ...(0,model_regions/* expressionsOf */.Bi)(region).flatMap((node) => {
            if (node.kind === 'call' || node.kind === 'constant') {
                const kind = node.kind === 'call' ? 'function' : 'constant';
                return use(node, kind, [globalDeprecation(node, region.site.codebase)]);
            }
            const kind = node.kind === 'classConstant' ? 'constant' : 'method';
            return use(node, kind, memberDeprecations(node, region));
        }),
    ];
}
/** The string in `array_map('utf8_encode', $names)`. */
function namedCallback(call) {
    if (call.kind !== 'call')
        return [];
    const position = CALLBACK_POSITIONS.get((0,php_names/* foldCase */.SP)(call.fallback ?? call.name));
    const callback = position === undefined ? undefined : call.arguments[position]?.value;
    return callback?.kind === 'string' ? [callback] : [];
}
function globalDeprecation(node, codebase) {
    const isCall = node.kind === 'call';
    const globalName = node.fallback ?? node.name;
    const found = (0,php/* phpDeprecation */.$o)(isCall ? `${globalName}()` : globalName);
    if (!found)
        return undefined;
    // A namespace's own declaration comes first. A polyfill applies only once PHP's is gone.
    const rivals = [...(node.fallback ? [node.name] : []), ...(found.removed ? [globalName] : [])];
    const isDeclared = (name) => isCall ? codebase.findFunction(name) : codebase.findConstant(name);
    return rivals.some(isDeclared) ? undefined : found;
}
/** One answer for each class that the receiver may be. */
function memberDeprecations(node, region) {
    const isConstant = node.kind === 'classConstant';
    if (!isConstant && node.kind !== 'methodCall' && node.kind !== 'staticCall')
        return [];
    const { name } = node;
    if (typeof name !== 'string' || !words().has((0,php_names/* foldCase */.SP)(name)))
        return [];
    const inPhp = (holder) => (0,php/* phpDeprecation */.$o)(`${holder}::${name}${isConstant ? '' : '()'}`);
    const deprecationIn = (object) => {
        const phpClass = (0,inferred_types/* classOf */.Kl)(object, region.site.codebase);
        if (!phpClass)
            return inPhp(object.name);
        if ((isConstant ? members/* findConstant */.UW : members/* findMethod */.XM)(phpClass, name))
            return undefined;
        return (0,hierarchy/* missingSourcesOf */.Y)(phpClass).map(inPhp).find(Boolean);
    };
    return ((0,inferred_types/* objectsOf */.iZ)(receiverOf(node, region)) ?? []).map(deprecationIn);
}

// EXTERNAL MODULE: ./build/js/php/walk.js
var walk = __webpack_require__(4804);
;// CONCATENATED MODULE: ./build/js/model/usage/conversions.js
// The values that PHP converts to a string, which calls an object's `__toString()`.






/** PHP's common functions that take an object only as a string, wherever it stands. */
const STRING_FUNCTIONS = /^(?:strval|s?printf|[lr]?trim|(?:mb_)?(?:strlen|substr|stri?pos|strto(?:lower|upper))|str_(?:contains|starts_with|ends_with|replace|pad|repeat)|str(?:case)?cmp|[lu]cfirst|explode|implode|join|htmlspecialchars|htmlentities|(?:raw)?urlencode|preg_(?:match|replace|split)|md5|sha1)$/;
/** No object fits these, so beside `string` they leave only the conversion. */
const OTHER_PLAIN_TYPES = ['null', 'int', 'float', 'bool', 'false', 'true', 'array'];
/** `strict_types` needs no test: with it, an object in place of a string is a `TypeError`. */
function convertedValuesIn(region) {
    const echoed = (0,model_regions/* statementsOf */.GX)(region).flatMap((statement) => statement.kind === 'other' && statement.construct === 'echo' ? statement.operands : []);
    const own = region.kind === 'method' || region.kind === 'function' ? region.facts : undefined;
    return [
        ...echoed,
        ...(takesOnlyString(own?.returnType) ? region.body.flatMap(returnedValues) : []),
        ...(0,model_regions/* expressionsOf */.Bi)(region).flatMap((expression) => convertedOperands(expression, region)),
    ].filter(({ kind }) => kind !== 'string' && kind !== 'interpolation');
}
function convertedOperands(expression, region) {
    switch (expression.kind) {
        case 'interpolation':
            return expression.parts;
        case 'binary': {
            const operands = [expression.left, expression.right];
            const isLoose = expression.operator === '==' || expression.operator === '!=';
            const comparesText = isLoose && operands.some(({ kind }) => kind === 'string');
            return expression.operator === '.' || comparesText ? operands : [];
        }
        case 'assign':
            return expression.operator === '.=' ? [expression.target, expression.value] : [];
        case 'unary':
            return expression.operator === '(string)' ? [expression.operand] : [];
        case 'other':
            return expression.construct === 'print' ? expression.operands : [];
        case 'closure': {
            const { returnType, body = [] } = expression.declaration;
            return takesOnlyString(returnType) ? body.flatMap(returnedValues) : [];
        }
        case 'call':
        case 'methodCall':
        case 'staticCall':
        case 'new':
            return convertedArguments(expression, region);
        default:
            return [];
    }
}
function convertedArguments(call, region) {
    if (call.arguments.length === 0)
        return [];
    const callees = calleesOf(call, region);
    if (callees.length > 0) {
        return call.arguments
            .filter((one, index) => callees.every((callee) => takesAsString(callee, one, index)))
            .map(({ value }) => value);
    }
    if (!STRING_FUNCTIONS.test((0,calls/* functionName */.AQ)(call)))
        return [];
    return call.arguments
        .flatMap((one) => (one.value.kind === 'array' ? one.value.items : [one]))
        .flatMap(({ spread, value }) => (spread ? [] : value));
}
function calleesOf(call, region) {
    const { codebase } = region.site;
    if (call.kind === 'call')
        return [(0,calls/* findFunction */.W$)(call, codebase) ?? []].flat();
    const name = call.kind === 'new' ? '__construct' : call.name;
    if (typeof name !== 'string')
        return [];
    return (0,receivers/* lookUp */.T)(receiverOf(call, region), codebase, (one) => (0,members/* findMethod */.XM)(one, name)?.facts);
}
function takesAsString(callee, argument, index) {
    return !argument.spread && takesOnlyString((0,calls/* parameterFor */.zw)(callee, argument, index)?.type);
}
function takesOnlyString(type) {
    const [only, ...others] = (type?.kind === 'union' ? type.types : [type]).filter((one) => one?.kind !== 'builtin' || !OTHER_PLAIN_TYPES.includes(one.name));
    return others.length === 0 && only?.kind === 'builtin' && only.name === 'string';
}
function returnedValues(statement) {
    if (statement.kind !== 'return')
        return (0,walk/* childStatements */.hD)(statement).flatMap(returnedValues);
    return statement.value ? [statement.value] : [];
}

// EXTERNAL MODULE: ./build/js/model/usage/docblock-references.js
var docblock_references = __webpack_require__(1924);
;// CONCATENATED MODULE: ./build/js/model/usage/implied-uses.js
// Uses that the code does not spell out: a conversion to a string, an override, a docblock's type.










// Each place has one node, so that nodes can serve as keys.
const conversionOf = (0,collections/* memoize */.Bj)((value) => ({
    kind: 'conversion',
    value,
    line: value.line,
}));
const overrideBy = (0,collections/* memoize */.Bj)((facts) => ({
    kind: 'override',
    facts,
    line: facts.line,
}));
function impliedUsesIn(region, isWanted) {
    return [
        ...(isWanted('member', '__toString') ? conversionsIn(region) : []),
        ...overridesIn(region, isWanted),
        ...docblockUsesIn(region, isWanted),
    ].filter(({ targets }) => targets.length > 0);
}
function conversionsIn(region) {
    return convertedValuesIn(region).map((value) => {
        const type = (0,flow/* inferTypes */.W)(region).get(value) ?? inferred_types/* UNKNOWN */.HV;
        const targets = (0,receivers/* lookUp */.T)(type, region.site.codebase, (phpClass) => {
            const method = (0,members/* findMethod */.XM)(phpClass, '__toString');
            return method && methodTarget(method, phpClass);
        });
        return { node: conversionOf(value), region, targets };
    });
}
function overridesIn(region, isWanted) {
    const { self } = region.site;
    if (!self)
        return [];
    const sources = [...self.traits, ...(self.parent ? [self.parent] : []), ...self.interfaces];
    const overriding = (kind, members, find) => members
        .filter(({ name }) => !(0,php_names/* sameName */.q)(name, '__construct') && isWanted('member', name))
        .flatMap((facts) => {
        const inherited = sources
            .flatMap(({ name }) => self.codebase.findClass(name) ?? [])
            .flatMap((source) => find(source, facts.name) ?? [])
            .find(({ visibility, owner }) => visibility !== 'private' || owner.kind === 'trait');
        if (!inherited)
            return [];
        return { node: overrideBy(facts), region, targets: [memberTarget(kind, inherited)] };
    });
    if (region.kind === 'method')
        return overriding('method', [region.facts], members/* findMethod */.XM);
    // A promoted property has no region of its own, so the class's stands for all of them.
    if (region.kind !== 'class')
        return [];
    return [
        ...overriding('property', region.facts.properties, members/* findProperty */.bs),
        ...overriding('constant', region.facts.constants, members/* findConstant */.UW),
    ];
}
/** A docblock that repeats what the code beside it names adds no use. */
function docblockUsesIn(region, isWanted) {
    const wanted = (0,docblock_references/* docblockNamesIn */.P)(region).filter(({ name }) => isWanted('class', (0,php_names/* shortName */.EU)(name)));
    if (wanted.length === 0)
        return [];
    const inHeader = region.kind === 'file' ? [] : (0,class_references/* namesInHeader */.b7)(region.facts);
    const inCode = (0,class_references/* classNamesIn */.Gl)(region);
    return wanted.flatMap((node) => {
        const beside = [...inHeader, ...inCode.filter(({ line }) => line === node.line)];
        if (beside.some(({ name }) => (0,php_names/* sameName */.q)(name, node.name)))
            return [];
        const found = region.site.codebase.findClass(node.name);
        return found ? { node, region, targets: [classTarget(found)] } : [];
    });
}

// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/policy/deprecations/branches.js
// For each expression of a region, the conditions that must have held for it to run.



/** The keys are expressions, class names, and the lines of the classes and functions inside it. */
const conditionsIn = (0,collections/* memoize */.Bj)((region) => {
    const found = new Map();
    function visitBlock(statements, outer) {
        let known = outer;
        for (const statement of statements) {
            visitStatement(statement, known);
            known = [...known, ...conditionsAfter(statement)];
        }
    }
    function visitStatement(statement, known) {
        if (statement.kind === 'if') {
            const { condition: test, then, otherwise } = statement;
            visit(test, known);
            visitBlock(then, [...known, { test, holds: true }]);
            visitBlock(otherwise, [...known, { test, holds: false }]);
            return;
        }
        if ('declaration' in statement)
            found.set(statement.declaration.line, known);
        if (statement.kind === 'try') {
            for (const type of statement.catches.flatMap(({ types }) => types))
                found.set(type, known);
        }
        for (const block of blocksOf(statement)) {
            visitBlock(block, [...known, ...conditionsOfCase(block, statement)]);
        }
        (0,walk/* walkStatements */.cQ)([statement], (expression) => {
            if (!found.has(expression))
                visit(expression, known);
            return false;
        });
    }
    function visit(expression, known) {
        found.set(expression, known);
        if ('class' in expression)
            found.set(expression.class, known);
        if (expression.kind === 'anonymousClass')
            found.set(expression.declaration.line, known);
        if (expression.kind === 'closure') {
            for (const name of (0,class_references/* namesInHeader */.b7)(expression.declaration))
                found.set(name, known);
            visitBlock(expression.declaration.body ?? [], known);
        }
        for (const operand of (0,walk/* childExpressions */.GW)(expression)) {
            visit(operand, [...known, ...conditionsOn(operand, expression)]);
        }
    }
    visitBlock(region.body, []);
    return found;
});
function blocksOf(statement) {
    if (statement.kind === 'switch')
        return statement.cases.map(({ body }) => body);
    if (statement.kind !== 'try')
        return [(0,walk/* childStatements */.hD)(statement)];
    return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally];
}
/** In a `switch (true)`, unless the case before it falls through. */
function conditionsOfCase(block, statement) {
    if (statement.kind !== 'switch' || !isTrue(statement.subject))
        return [];
    const { cases } = statement;
    const index = cases.findIndex(({ body }) => body === block);
    const previous = cases[index - 1];
    if (previous && !leaves(previous.body))
        return [];
    const tests = cases.map(({ test }) => (test ? [test] : []));
    return conditionsOfArm(tests, index);
}
function isTrue(subject) {
    return subject.kind === 'bool' && subject.value;
}
/** What follows an `if` with a branch that leaves belongs to its other branch. */
function conditionsAfter(statement) {
    if (statement.kind !== 'if')
        return [];
    const { condition: test, then, otherwise } = statement;
    if (leaves(then))
        return [{ test, holds: false }, ...otherwise.flatMap(conditionsAfter)];
    return leaves(otherwise) ? [{ test, holds: true }] : [];
}
function leaves(block) {
    const last = block.at(-1);
    if (last?.kind === 'if')
        return leaves(last.then) && leaves(last.otherwise);
    if (last?.kind === 'other')
        return last.construct === 'continue' || last.construct === 'break';
    return last?.kind === 'return' || (last?.kind === 'expression' && last.value.kind === 'throw');
}
function conditionsOn(operand, parent) {
    if (parent.kind === 'ternary' && operand !== parent.condition) {
        return [{ test: parent.condition, holds: operand === parent.then }];
    }
    if (parent.kind === 'binary' && operand === parent.right) {
        if (['&&', 'and'].includes(parent.operator))
            return [{ test: parent.left, holds: true }];
        if (['||', 'or'].includes(parent.operator))
            return [{ test: parent.left, holds: false }];
    }
    if (parent.kind !== 'match' || !isTrue(parent.subject))
        return [];
    const tests = parent.arms.map(({ conditions }) => conditions);
    return conditionsOfArm(tests, parent.arms.findIndex(({ value }) => value === operand));
}
/** Takes the tests of each arm. The default arm has none. */
function conditionsOfArm(arms, index) {
    const own = arms[index];
    if (!own)
        return [];
    const passedOver = own.length === 0 ? arms : arms.slice(0, index);
    return [
        ...passedOver.flat().map((test) => ({ test, holds: false })),
        ...(own.length === 1 ? own.map((test) => ({ test, holds: true })) : []),
    ];
}

// EXTERNAL MODULE: ./build/js/model/deprecations/php-table.js
var php_table = __webpack_require__(3487);
// EXTERNAL MODULE: ./build/js/model/deprecations/version-range.js
var version_range = __webpack_require__(7654);
// EXTERNAL MODULE: ./build/js/model/builtin-classes.js
var builtin_classes = __webpack_require__(2786);
// EXTERNAL MODULE: ./build/js/model/overrides.js
var overrides = __webpack_require__(6825);
;// CONCATENATED MODULE: ./build/js/policy/marked-uses/marker-rule.js


const LONGEST_REASON = 300;
/** One violation for each use that the rule objects to, whichever class its receiver may be. */
function violationsIn(region, isWanted, rule, revision) {
    const violations = new Map();
    if (rule.isExempt?.(region))
        return violations;
    for (const use of rule.usesIn(region, isWanted)) {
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
            variant: variantOf(node),
        });
    }
    return violations;
}
/** A docblock or an override in the base does not excuse a use in code. */
function variantOf({ kind }) {
    return kind === 'docblock' || kind === 'override' ? kind : undefined;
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

;// CONCATENATED MODULE: ./build/js/policy/marked-uses/modules.js
// The module that internal code belongs to: the namespaces from which it may be used.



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
    // A bare `@internal` means "not for other packages". Signal's attribute speaks of a module.
    const isForPart = new attribute_reader/* AttributeReader */.UR(target.facts, target.site).first('Internal');
    return isForPart ? [topFolderOf(namespace, revision)] : packageNamespaces(root, target);
}
/** One `composer.json` may give its package several root namespaces, such as `App` and `Domain`. */
function packageNamespaces(root, { site }) {
    const own = site.codebase.composer.psr4.map(({ prefix }) => prefix.replace(/\\$/, ''));
    if (!own.some((prefix) => isWithin(site.names.namespace, prefix)))
        return [root];
    return (0,collections/* unique */.Am)([root, ...own.filter((prefix) => prefix !== '' && !isWithin(prefix, root))]);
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

;// CONCATENATED MODULE: ./build/js/policy/deprecations/origin.js
// Why a target is deprecated: by its own marker, by the one it inherits, with its class, or by PHP.













function deprecatedTarget(used) {
    if (used.builtin)
        return deprecatedByPhp(used, used.builtin);
    const origin = used.method && (0,overrides/* deprecatedOrigin */.u)(used.method);
    const target = origin ? methodTarget(origin) : used;
    const own = (0,markers/* deprecationOf */.c5)(target.facts, target.site);
    if (own)
        return marked(target, `${describe(target)} is deprecated`, own);
    const holder = deprecatedHolder(used);
    const inherited = holder && classDeprecation(holder);
    if (!inherited)
        return undefined;
    const name = `\`${(0,symbols/* shortSymbol */.z$)(holder.name)}\``;
    const sentence = `${describe(used)} belongs to the ${holder.kind} ${name}, which is deprecated`;
    return { ...marked(used, sentence, inherited), holder };
}
function classDeprecation(phpClass) {
    return (0,markers/* deprecationOf */.c5)(phpClass, (0,site/* classSite */.on)(phpClass));
}
function marked(target, sentence, deprecation) {
    const { reason, since, replacement } = deprecation;
    return {
        symbol: target.symbol,
        by: isInstalled(target) ? 'packages' : 'project',
        message: withReason(`${sentence}${since && ` since ${since}`}`, reason),
        replacement,
    };
}
/** A member goes with its class, unless a parent or interface that stays has it too. */
function deprecatedHolder(member) {
    const { receiver, site } = member;
    if (!receiver)
        return undefined;
    const holder = [site.declaredIn, ...traitsThatBring(member), site.self].find((one) => one && classDeprecation(one));
    if (!holder)
        return undefined;
    return (0,hierarchy/* supertypeNamesOf */.d2)(receiver).some((name) => keeps(name, member)) ? undefined : holder;
}
/** A trait may pass on the members of the traits that it uses. */
function traitsThatBring({ site: { self, declaredIn, codebase } }) {
    if (!self || declaredIn?.kind !== 'trait')
        return [];
    return (0,hierarchy/* sourceNamesOf */.jB)(self)
        .flatMap((name) => codebase.findClass(name) ?? [])
        .filter((one) => one.kind === 'trait' && (0,hierarchy/* sourceNamesOf */.jB)(one).includes(declaredIn.name));
}
function keeps(supertype, { kind, facts, site }) {
    const isNamed = (name) => (0,php_names/* sameName */.q)(name, facts.name);
    const found = site.codebase.findClass(supertype);
    if (!found)
        return (0,builtin_classes/* builtinClass */.E)(supertype)?.members?.some(isNamed) ?? false;
    if (classDeprecation(found) || isNamed('__construct'))
        return false;
    const { methods, properties, constants } = found;
    const members = kind === 'method' ? methods : kind === 'property' ? properties : constants;
    return members.some(({ name, visibility }) => isNamed(name) && visibility !== 'private');
}
function deprecatedByPhp(target, builtin) {
    const { symbol, since, removed, replacement = '' } = builtin;
    const { lowest, highest } = (0,php/* allowedPhpVersions */._c)(target.site.codebase);
    if (highest < (0,version_range/* versionNumber */.e)(since))
        return undefined;
    const when = `since PHP ${since}${since === php_table/* OLDEST_PROBED */.Jm ? ' or earlier' : ''}`;
    const removal = removed ? `, and was removed in ${removed}` : '';
    return {
        symbol,
        by: 'php',
        message: `${describe(target)} is deprecated ${when}${removal}.`,
        replacement,
        isOnlyInLaterPhp: lowest < (0,version_range/* versionNumber */.e)(since),
    };
}

;// CONCATENATED MODULE: ./build/js/policy/deprecations/version-tests.js
// Which side of a comparison of versions is the older release.




const VERSION_CONSTANT = /^(?:PHP_)?(?:MAJOR_|MINOR_)?VERSION(?:_ID)?$|_VERSION(?:_ID)?$/;
const VERSION_METHOD = /^(?:get\w*)?version(?:id)?$/i;
const BELOW = new Set(['<', '<=', 'lt', 'le']);
const ABOVE = new Set(['>', '>=', 'gt', 'ge']);
const LIMITS = new Set(['string', 'int', 'float', 'constant', 'classConstant']);
/** Nothing where the test is no comparison of a version. */
function versionTestShowsOlder({ test, holds }, resolve) {
    if (test.kind === 'staticCall')
        return satisfiesOlder(test, holds, resolve);
    if (test.kind === 'call' && isVersionCompare(test)) {
        const operator = test.arguments[2] && resolve(test.arguments[2].value);
        return isBelow(operator?.kind === 'string' ? operator.value : '', !hasLimitFirst(test), holds);
    }
    if (test.kind !== 'binary' || !/^(?:[<>]=?|[!=]==?)$/.test(test.operator))
        return undefined;
    const [left, right] = [resolve(test.left), resolve(test.right)];
    const [version, limit] = isVersion(left) ? [left, right] : [right, left];
    // A version that is compared with data, as in `$file->format !== self::VERSION`, is no release's.
    if (!isVersion(version) || !isLimit(limit))
        return undefined;
    const isInOrder = !hasLimitFirst(version);
    const sign = (0,print/* printExpression */.W)(limit);
    if (isVersionCompare(version) && /^[!=]=/.test(test.operator) && /^-?1$/.test(sign)) {
        const isEqual = holds === test.operator.startsWith('=');
        return isBelow(sign === '1' ? '>' : '<', isInOrder, isEqual);
    }
    return isBelow(test.operator, isInOrder === (version === left), holds);
}
/** Composer's test of a constraint. One with two ends, such as `^2.0`, may mean either side. */
function satisfiesOlder(call, holds, resolve) {
    const holder = call.class.kind === 'class' ? (0,php_names/* shortName */.EU)(call.class.name) : '';
    const last = call.arguments.at(-1);
    const isComposers = holder === 'InstalledVersions' || holder === 'Semver';
    if (!isComposers || call.name !== 'satisfies' || !last)
        return undefined;
    const constraint = resolve(last.value);
    const { lowest, highest } = (0,version_range/* versionRange */.Q)(constraint.kind === 'string' ? constraint.value : '*');
    const [hasFloor, hasCeiling] = [lowest > 0, highest < Infinity];
    return hasFloor === hasCeiling || holds === hasCeiling;
}
/** A test for one exact version does not tell which side is older, so both count. */
function isBelow(operator, isVersionFirst, holds) {
    if (!BELOW.has(operator) && !ABOVE.has(operator))
        return true;
    return (BELOW.has(operator) === isVersionFirst) === holds;
}
function isVersion(expression) {
    switch (expression.kind) {
        case 'constant':
            return VERSION_CONSTANT.test((0,php_names/* shortName */.EU)(expression.name));
        case 'classConstant':
            return typeof expression.name === 'string' && VERSION_CONSTANT.test(expression.name);
        case 'call':
            return ['version_compare', 'phpversion'].includes((0,calls/* functionName */.AQ)(expression));
        case 'staticCall':
            return typeof expression.name === 'string' && VERSION_METHOD.test(expression.name);
        case 'methodCall':
            return (0,print/* printExpression */.W)(expression).endsWith('app()->version()');
        case 'unary':
            return expression.operator.startsWith('(') && isVersion(expression.operand);
        default:
            return false;
    }
}
function isLimit(expression) {
    return expression.kind === 'unary' ? isLimit(expression.operand) : LIMITS.has(expression.kind);
}
function isVersionCompare(expression) {
    return expression.kind === 'call' && (0,calls/* functionName */.AQ)(expression) === 'version_compare';
}
/** As in `version_compare('8.1', PHP_VERSION)`. */
function hasLimitFirst(version) {
    if (version.kind !== 'call' || !isVersionCompare(version))
        return false;
    return version.arguments[0]?.value.kind === 'string';
}

;// CONCATENATED MODULE: ./build/js/policy/deprecations/fallbacks.js
// Code that serves older releases: it runs only where a test has shown that the new way is missing.












const CLASS_TEST = /^(?:class|interface|trait|enum)_exists$/;
const MEMBER_TEST = /^(?:method|property)_exists$/;
/** The tests of `ReflectionClass`. */
const REFLECTED = /^has(?:Method|Property|Constant)$/;
/** How many variables and helper methods a test is followed through. */
const MAX_STEPS = 3;
function isFallback({ node, region }, target) {
    const context = { region, target, node, steps: 0 };
    const conditions = conditionsIn(region).get(node.kind === 'conversion' ? node.value : node);
    return ((conditions ?? []).some((condition) => showsOlderRelease(condition, context)) ||
        (0,model_regions/* enclosuresOf */.vP)(region).some((enclosure) => isDeclaredInFallback(enclosure, target)) ||
        isAlternativeDeclaration(region, target));
}
function isDeclaredInFallback(inner, target) {
    const region = inner.outer;
    if (!region || (inner.kind !== 'class' && inner.kind !== 'function'))
        return false;
    const conditions = conditionsIn(region).get(inner.facts.line) ?? [];
    return conditions.some((one) => showsOlderRelease(one, { region, target, steps: 0 }));
}
function showsOlderRelease({ test, holds }, context) {
    const shows = (inner, innerHolds = holds) => showsOlderRelease({ test: inner, holds: innerHolds }, context);
    if (test.kind === 'unary' && test.operator === '!')
        return shows(test.operand, !holds);
    const isOlder = versionTestShowsOlder({ test, holds }, (one) => resolved(one, context.region));
    if (isOlder !== undefined)
        return isOlder;
    if (test.kind === 'call')
        return callShowsOlderRelease(test, holds, context);
    if (test.kind === 'methodCall' && typeof test.name === 'string' && REFLECTED.test(test.name)) {
        const member = test.arguments[0] && textOf(test.arguments[0].value, context.region);
        return Boolean(member) && holds === (0,php_names/* sameName */.q)(member ?? '', context.target.facts.name);
    }
    if (test.kind !== 'binary') {
        const meant = context.steps < MAX_STEPS && testBehind(test, context.region);
        const next = { ...context, steps: context.steps + 1 };
        return meant ? showsOlderRelease({ test: meant, holds }, next) : false;
    }
    const { operator, left, right } = test;
    if (/^(?:&&|and|\|\||or)$/.test(operator)) {
        const areBothKnown = holds === (operator === '&&' || operator === 'and');
        return areBothKnown ? shows(left) || shows(right) : shows(left) && shows(right);
    }
    const [literal, other] = left.kind === 'bool' ? [left, right] : [right, left];
    if (literal.kind !== 'bool' || !/^[!=]==?$/.test(operator))
        return false;
    return shows(other, (literal.value === operator.startsWith('=')) === holds);
}
function callShowsOlderRelease(call, holds, context) {
    const name = (0,calls/* functionName */.AQ)(call);
    const { target, region } = context;
    const texts = call.arguments.map(({ value }) => textOf(value, region));
    const [first = '', second = ''] = texts;
    const [argument] = call.arguments.map(({ value }) => value);
    // The test either fails to find the replacement, or finds the very thing that is deprecated.
    const isTarget = (tested) => (0,php_names/* sameName */.q)((0,php_names/* shortName */.EU)(tested), (0,php_names/* shortName */.EU)(target.facts.name));
    // A name that is only known at run time is data, and tells nothing of a release.
    if (CLASS_TEST.test(name) && first !== '') {
        const tested = region.site.codebase.findClass(first);
        const isOld = (0,php_names/* sameName */.q)(first, target.symbol) || Boolean(tested && classDeprecation(tested));
        return holds === isOld;
    }
    if (MEMBER_TEST.test(name) && argument && second !== '') {
        return !isDuckTyping(argument, context) && holds === isTarget(second);
    }
    if (name === 'extension_loaded')
        return !holds;
    if (name === 'function_exists')
        return first !== '' && holds === isTarget(first);
    if (name === 'is_callable' && argument?.kind === 'array' && argument.items[1]) {
        return holds === isTarget(textOf(argument.items[1].value, region));
    }
    // `defined('DEBUG')` is a setting. It tells of a release only where constants are at stake.
    if (name !== 'defined' || (target.kind !== 'constant' && !first.includes('::')))
        return false;
    return holds === isTarget((0,symbols/* splitSymbol */.bK)(first)[1] ?? first);
}
/** `method_exists($value, 'toArray')` asks what kind of value was passed, unless the use is on it. */
function isDuckTyping(subject, { region, node }) {
    if (subject.kind !== 'variable' || !('facts' in region) || !('parameters' in region.facts)) {
        return false;
    }
    const isParameter = region.facts.parameters.some(({ name }) => name === subject.name);
    const isUsed = node && 'receiver' in node && (0,print/* printExpression */.W)(node).includes(`$${subject.name}`);
    return isParameter && !isUsed && !(0,inferred_types/* objectsOf */.iZ)((0,flow/* inferTypes */.W)(region).get(subject) ?? inferred_types/* UNKNOWN */.HV);
}
function resolved(expression, region) {
    return testBehind(expression, region) ?? expression;
}
/** The test in a variable that is assigned once, or in an own method that only returns it. */
function testBehind(test, region) {
    if (test.kind === 'variable') {
        const [only, ...others] = (0,model_regions/* expressionsOf */.Bi)(region)
            .filter((expression) => expression.kind === 'assign')
            .filter(({ target }) => target.kind === 'variable' && target.name === test.name);
        return others.length === 0 ? only?.value : undefined;
    }
    if (test.kind !== 'methodCall' && test.kind !== 'staticCall')
        return undefined;
    const { self } = region.site;
    const isOwn = /^(?:\$this->|self::|static::)\w+\(\)$/.test((0,print/* printExpression */.W)(test));
    const method = isOwn && self && typeof test.name === 'string' && (0,members/* findMethod */.XM)(self, test.name);
    const [statement] = (method && (0,members/* bodyOf */.EN)(method)) || [];
    return statement?.kind === 'return' ? statement.value : undefined;
}
/** A file may declare a class twice, once for each side of such a test. */
function isAlternativeDeclaration(region, target) {
    const { codebase, file } = region.site;
    const outermost = (0,model_regions/* enclosuresOf */.vP)(region).at(-1);
    if (outermost?.kind !== 'class')
        return false;
    const namesakes = codebase.classesIn(file).filter(({ name }) => name === outermost.facts.name);
    if (namesakes.length < 2)
        return false;
    const holds = namesakes[0]?.line === outermost.facts.line;
    return (0,model_regions/* regionsIn */.v$)(codebase, file)
        .filter(({ kind }) => kind === 'file')
        .some((top) => (0,model_regions/* statementsOf */.GX)(top).some((statement) => statement.kind === 'if' &&
        showsOlderRelease({ test: statement.condition, holds }, { region: top, target, steps: 0 })));
}
function textOf(expression, region) {
    const value = (0,evaluate/* evaluate */._)(resolved(expression, region), region.site);
    return typeof value === 'string' ? (0,php_names/* withoutLeadingBackslash */.Tl)(value) : '';
}

;// CONCATENATED MODULE: ./build/js/policy/deprecations/announcements.js
// Code that announces a deprecation must name what is deprecated.






/** An `Old::class` in a deprecation's message, in `class_alias()` or in `class_exists()`. */
function isMereMention({ node, region }) {
    return mentionsIn(region).has(node);
}
/** In an announcement, or in an `if` that leads straight to one: its condition and that branch. */
function isAnnounced({ node, region }) {
    return announcedIn(region).has(node.kind === 'conversion' ? node.value : node);
}
const mentionsIn = (0,collections/* memoize */.Bj)((region) => {
    const names = new Set();
    for (const call of (0,model_regions/* expressionsOf */.Bi)(region).filter((one) => announces(one) || takesName(one))) {
        (0,walk/* walkExpression */.WX)(call, (part) => {
            if (part.kind === 'classConstant' && part.name === 'class')
                names.add(part.class);
        });
    }
    return names;
});
const announcedIn = (0,collections/* memoize */.Bj)((region) => {
    const nodes = new Set();
    const add = (expression) => {
        nodes.add(expression);
        if ('class' in expression)
            nodes.add(expression.class);
    };
    for (const call of (0,model_regions/* expressionsOf */.Bi)(region).filter(announces))
        (0,walk/* walkExpression */.WX)(call, add);
    for (const statement of (0,model_regions/* statementsOf */.GX)(region)) {
        if (statement.kind !== 'if')
            continue;
        for (const branch of [statement.then, statement.otherwise].filter(hasAnnouncement)) {
            (0,walk/* walkExpression */.WX)(statement.condition, add);
            (0,walk/* walkStatements */.cQ)(branch, add);
        }
    }
    return nodes;
});
function hasAnnouncement(branch) {
    return branch.some((statement) => statement.kind === 'expression' && announces(statement.value));
}
/** Symfony's function, PHP's own, or Doctrine's `Deprecation::trigger()`. */
function announces(expression) {
    if (expression.kind === 'unary')
        return announces(expression.operand);
    if (expression.kind === 'staticCall') {
        const { class: holder, name } = expression;
        const isDoctrines = holder.kind === 'class' && (0,php_names/* shortName */.EU)(holder.name) === 'Deprecation';
        return isDoctrines && typeof name === 'string' && name.startsWith('trigger');
    }
    if (expression.kind !== 'call')
        return false;
    const name = (0,calls/* functionName */.AQ)(expression);
    const level = expression.arguments[1]?.value;
    const isDeprecation = level?.kind === 'constant' && level.name.endsWith('E_USER_DEPRECATED');
    return name === 'trigger_deprecation' || (name === 'trigger_error' && isDeprecation);
}
function takesName(expression) {
    if (expression.kind !== 'call')
        return false;
    const name = (0,calls/* functionName */.AQ)(expression);
    return name === 'class_alias' || CLASS_TEST.test(name) || MEMBER_TEST.test(name);
}

;// CONCATENATED MODULE: ./build/js/policy/deprecations/objection.js
// What the rule says of one use of something deprecated.








const WAIVER = 'If this use must stay, add `// signal-gate-ignore no-deprecated-use: why` above it.';
function objectionTo(deprecated, target, use) {
    const { symbol, message, replacement, holder } = deprecated;
    if (holder && addsNothingTo(holder, use))
        return undefined;
    if (typesDeprecatedParameter(use) || isJustifiedOverride(target, use))
        return undefined;
    const instead = replacement ? `Write \`${replacement}\` instead.` : 'Use what replaces it.';
    const objection = { target: symbol, message, help: `${instead} ${WAIVER}` };
    const isRequired = continuesOverride(use) && !holder && !isConstructing(use);
    if (isRequired || isMereMention(use))
        return { ...objection, isAllowed: true };
    if (isFallback(use, target) || isAnnounced(use)) {
        const help = 'This code serves older releases or callers. Remove it when they are dropped.';
        return { ...objection, ceiling: 'notice', help };
    }
    const doubt = doubtAbout(deprecated, target, use);
    return doubt
        ? { ...objection, ceiling: 'warning', help: `${doubt} ${objection.help}` }
        : objection;
}
/** Why this use is no proof that the code will break. */
function doubtAbout(deprecated, target, use) {
    const { holder, isOnlyInLaterPhp } = deprecated;
    if (use.node.kind === 'docblock')
        return 'A docblock names it as a type.';
    if (use.node.kind === 'override')
        return 'This override will have no effect once it is removed.';
    if (holder && continuesOverride(use))
        return 'This override extends it.';
    if (holder && isThroughSuccessor(holder, target, use)) {
        return 'The class that inherits it may take it over.';
    }
    if (isOwnConstruction(target, use))
        return 'The class may keep it as a private constructor.';
    return isOnlyInLaterPhp ? 'Not every PHP that the project allows deprecates it.' : undefined;
}
/**
 * A library often replaces a class by a subclass, and later moves the members down into that.
 * In the project's own code, the deprecation has to name that subclass.
 */
function isThroughSuccessor(holder, { receiver }, { region }) {
    if (!receiver || holder.kind === 'trait' || receiver === region.site.self)
        return false;
    if (classDeprecation(receiver))
        return false;
    const { vendor } = holder.codebase;
    if (vendor.contains(holder.file))
        return vendor.contains(receiver.file);
    const { reason = '', replacement = '' } = classDeprecation(holder) ?? {};
    const words = `${reason} ${replacement}`.split(/\W+/);
    return [receiver, ...(0,hierarchy/* ancestorsOf */.Gw)(receiver)].some((heir) => (0,hierarchy/* ancestorsOf */.Gw)(heir).includes(holder) && words.includes((0,php_names/* shortName */.EU)(heir.name)));
}
/** `new self()` in a named constructor, which replaces the deprecated one for everyone else. */
function isOwnConstruction({ site }, { node, region }) {
    if (node.kind !== 'new' || region.kind !== 'method' || !site.self)
        return false;
    return site.self === region.site.self && 'static' in region.facts;
}
/** Whether a use of a deprecated class's member is told by the use of the class itself. */
function addsNothingTo(holder, { node }) {
    const isNewByName = node.kind === 'new' && node.class.kind === 'class';
    return node.kind === 'override' || isNewByName || chainNames(holder, node);
}
/** In `Ledger::open()->add()` the name of the class is the use, and the calls add nothing. */
function chainNames(holder, node) {
    if (node.kind === 'conversion')
        return chainNames(holder, node.value);
    if ('receiver' in node)
        return chainNames(holder, node.receiver);
    return 'class' in node && node.class.kind === 'class' && (0,php_names/* sameName */.q)(node.class.name, holder.name);
}
/** An override must call the method that it extends for as long as that exists. */
function continuesOverride({ node, region }) {
    if (node.kind !== 'staticCall' || node.class.kind !== 'class')
        return false;
    if (node.class.name !== 'parent' || typeof node.name !== 'string')
        return false;
    return (0,php_names/* sameName */.q)(node.name, region.site.function ?? '');
}
function isConstructing({ region }) {
    return (0,php_names/* sameName */.q)(region.site.function ?? '', '__construct');
}
/** PHP demands it, or the override says itself whether it is deprecated. */
function isJustifiedOverride({ facts: overridden }, { node, region }) {
    if (node.kind !== 'override')
        return false;
    return ('abstract' in overridden ||
        (0,markers/* deprecationOf */.c5)(node.facts, region.site) !== undefined ||
        (0,docblock/* tagsNamed */.zH)(node.facts.doc, 'not-deprecated').length > 0);
}
function typesDeprecatedParameter({ node, region }) {
    if (node.kind !== 'class' || (region.kind !== 'method' && region.kind !== 'function'))
        return false;
    return region.facts.parameters.some((parameter) => (0,class_references/* namesInHeader */.b7)(parameter).includes(node) && (0,markers/* deprecationOf */.c5)(parameter, region.site));
}

// EXTERNAL MODULE: ./build/js/model/attributes.js
var attributes = __webpack_require__(9335);
;// CONCATENATED MODULE: ./build/js/policy/test-code.js
const TEST_FILE = /(?:^|\/)[Tt]ests?\/|Test\.php$/;
const TEST_CLASS = /Test(?:Case)?$/;
/** Goes by PHPUnit's conventions, since PHPUnit itself may not be installed. */
function isTestCode({ file, self }) {
    return (TEST_FILE.test(file) ||
        [self?.name, self?.parent?.name].some((name) => TEST_CLASS.test(name ?? '')));
}

;// CONCATENATED MODULE: ./build/js/policy/deprecations/scopes.js
// The code that may use what is deprecated: deprecated code itself, and the tests of it.








const PHPUNIT = 'PHPUnit\\Framework\\Attributes';
/** The deprecated declarations that a region is or lies in, innermost first. */
function deprecatedEnclosures(region) {
    return (0,model_regions/* enclosuresOf */.vP)(region)
        .filter((enclosure) => enclosure.kind !== 'file')
        .filter(({ kind, facts, site }) => {
        if ((0,markers/* deprecationOf */.c5)(facts, site))
            return true;
        const method = kind === 'method' && site.self && (0,members/* findMethod */.XM)(site.self, facts.name);
        return Boolean(method && (0,overrides/* deprecatedOrigin */.u)(method));
    });
}
function isInLegacyTest(region) {
    return (0,model_regions/* enclosuresOf */.vP)(region).some(isLegacyTest);
}
function isLegacyTest(region) {
    if (region.kind === 'file' || !isTestCode(region.site))
        return false;
    const { facts, site } = region;
    const groups = [
        ...(0,docblock/* tagsNamed */.zH)(facts.doc, 'group').map(({ description }) => description.split(/\s/)[0]),
        ...(0,attributes/* attributesNamed */.r)(facts, `${PHPUNIT}\\Group`)
            .flatMap((group) => (0,attributes/* argumentFor */.V)(group.arguments, 'name', 0) ?? [])
            .map(({ value }) => (0,evaluate/* evaluate */._)(value, site)),
    ];
    return (groups.includes('legacy') || (0,attributes/* attributesNamed */.r)(facts, `${PHPUNIT}\\IgnoreDeprecations`).length > 0);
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
        ...classes.filter((phpClass) => marker.read(phpClass, (0,site/* classSite */.on)(phpClass))),
        ...globals.filter((declared) => marker.read(declared, declared)),
    ].map(({ name, line }) => ({ symbol: name, name: (0,php_names/* shortName */.EU)(name), word: (0,php_names/* shortName */.EU)(name), line }));
    const members = classes.flatMap((phpClass) => {
        const marked = (list, prefix = '') => list
            .filter((member) => marker.read(member, (0,site/* classSite */.on)(phpClass)))
            .map(({ name, line }) => ({
            symbol: (0,symbols/* memberSymbol */.zW)(phpClass.name, prefix + name),
            name,
            word: name.startsWith('__') ? (0,php_names/* shortName */.EU)(phpClass.name) : name,
            line,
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
    const markedNamesIn = (file) => (0,collections/* getOrCreate */.Ic)(marked, file, () => [...markedIn(codebase, file, marker), ...coveredMembers(codebase, file, marker)].map(({ name }) => (0,php_names/* foldCase */.SP)(name)));
    return (kind, written) => {
        const name = (0,php_names/* foldCase */.SP)(written);
        const candidates = index(kind === 'class' ? outline/* possibleClasses */.sY : possibleMembers).get(name) ?? [];
        return candidates.some((file) => markedNamesIn(file).includes(name));
    };
}
function coveredMembers(codebase, file, marker) {
    if (!marker.coversMembers)
        return [];
    return codebase
        .classesIn(file)
        .filter((phpClass) => marker.read(phpClass, (0,site/* classSite */.on)(phpClass)))
        .flatMap((phpClass) => [
        ...(0,members/* methodsOf */.oz)(phpClass),
        ...(0,members/* propertiesOf */.P1)(phpClass),
        ...(0,members/* constantsOf */.Lg)(phpClass),
    ]);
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
function spliced_code_calls(caller, callee) {
    return calledNames(caller).has((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(callee.site.function ?? '')));
}
/** For a region of the base, the other symbols of the head that may hold some of its code. */
function splicedCode(comparison) {
    const { base, head, replacedFiles, changedFiles, moves } = comparison;
    const before = replacedFiles.flatMap((file) => (0,model_regions/* regionsIn */.v$)(base.codebase, file));
    const after = changedFiles.flatMap((file) => (0,model_regions/* regionsIn */.v$)(head.codebase, file));
    const bySymbol = (0,collections/* groupBy */.$z)(after, ({ symbol }) => (0,php_names/* foldCase */.SP)(symbol));
    const heirsOf = ({ symbol }) => moves.successorsOf(symbol).flatMap((successor) => bySymbol.get((0,php_names/* foldCase */.SP)(successor)) ?? []);
    const remaining = new Set(before.flatMap(heirsOf));
    const added = after.filter((region) => isCallable(region) && !remaining.has(region));
    const splicedWith = (region) => {
        const heirs = heirsOf(region);
        return heirs.length > 0
            ? added.filter((extracted) => heirs.some((heir) => spliced_code_calls(heir, extracted)))
            : before.filter((caller) => spliced_code_calls(caller, region)).flatMap(heirsOf);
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









function matchWithBase(comparison, inHead, rule) {
    const { base, replacedFiles, moves } = comparison;
    const isWanted = replacedFiles.length > 0 && markedNames(base.codebase, rule);
    if (!isWanted && !rule.builtinWords && inHead.length === 0)
        return { inBase: [], added: [] };
    const unmatched = (0,collections/* groupBy */.$z)(inHead, ({ symbol }) => (0,php_names/* foldCase */.SP)(symbol));
    const regions = replacedFiles.flatMap((file) => (0,model_regions/* regionsIn */.v$)(base.codebase, file));
    const found = new Map(regions.map((region) => [region, violationsIn(region, isWanted || (() => false), rule, base)]));
    const claimed = new Set();
    const claimFrom = (symbolsFor) => {
        for (const [region, violations] of found) {
            const heirs = symbolsFor(region).map((symbol) => unmatched.get((0,php_names/* foldCase */.SP)(symbol)) ?? []);
            if (heirs.every((list) => list.length === 0))
                continue;
            for (const [node, isThisUse] of useTests(region, comparison, rule)) {
                if (claimed.has(node))
                    continue;
                const fits = (one) => one.variant === variantOf(node) && isThisUse(one);
                // An old fallback is paired with the fallback, and leaves a plain use beside it new.
                const { isAllowed, ceiling } = violations.get(node) ?? {};
                const match = take(heirs, (one) => fits(one) && one.isAllowed === isAllowed && one.ceiling === ceiling) ?? take(heirs, fits);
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
    return {
        inBase: [...found.values()].flatMap((violations) => [...violations.values()]),
        added: [...unmatched.values()].flat(),
    };
}
function take(lists, fits) {
    const list = lists.find((candidate) => candidate.some(fits));
    return list?.splice(list.findIndex(fits), 1)[0];
}
/** For each use in a region of the base, a test of whether a violation in the head is that use. */
function useTests(region, comparison, rule) {
    const tests = new Map();
    for (const [node, meanings] of meaningsInHead(region, comparison, rule)) {
        tests.set(node, ({ target = '' }) => meanings.has((0,php_names/* foldCase */.SP)(target)));
    }
    // Where the base did not tell the receiver's class, only the unchanged line can show it.
    for (const node of (0,model_regions/* expressionsOf */.Bi)(region)) {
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
function meaningsInHead(region, comparison, rule) {
    const meanings = new Map();
    const learn = (from, namesInHead) => {
        for (const { node, targets } of rule.usesIn(from, () => true)) {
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
            return reported(violationsOf(revision, files, rule));
        const { changed, unchanged } = inHead(comparison);
        const isHead = revision === comparison.head;
        const own = isHead ? changed : matchWithBase(comparison, changed, rule).inBase;
        return reported([...own, ...unchanged]);
    };
}
function reported(violations) {
    return violations.flatMap(({ isAllowed, ...violation }) => (isAllowed ? [] : violation));
}
function violationsOf(revision, files, rule) {
    const { codebase } = revision;
    const isWanted = files.length > 0 && markedNames(codebase, rule);
    if (isWanted)
        return violationsAmong(revision, files, isWanted, rule);
    if (!rule.builtinWords)
        return [];
    const hasWord = (0,outline/* wordFinder */.vh)(rule.builtinWords());
    const candidates = files.filter((file) => hasWord(codebase.content(file)));
    return violationsAmong(revision, candidates, () => false, rule);
}
function violationsAmong(revision, files, isWanted, rule) {
    const found = Array.from((0,model_regions/* regionsInEach */.MB)(revision.codebase, files), (region) => [
        ...violationsIn(region, isWanted, rule, revision).values(),
    ]);
    return found.flat();
}
/** The declarations that have the marker in the head, and did not have it or exist in the base. */
function newlyMarked({ base, head, changedFiles, replacedFiles, moves }, rule) {
    const markedNow = changedFiles.flatMap((file) => markedIn(head.codebase, file, rule).map((marked) => ({ ...marked, file })));
    if (markedNow.length === 0)
        return [];
    const markedBefore = new Set(replacedFiles
        .flatMap((file) => markedIn(base.codebase, file, rule))
        .flatMap(({ symbol }) => moves.successorsOf(symbol).map(php_names/* foldCase */.SP)));
    return markedNow.filter(({ symbol }) => !markedBefore.has((0,php_names/* foldCase */.SP)(symbol)));
}
/** The uses, in files that both revisions have alike, of what this change marks. */
function newlyMarkedUses(comparison, rule) {
    const { head, changedFiles } = comparison;
    const added = newlyMarked(comparison, rule);
    const targets = new Set(added.map(({ symbol }) => symbol));
    const names = new Set(added.map(({ name }) => (0,php_names/* foldCase */.SP)(name)));
    const changed = new Set(changedFiles);
    const files = head.codebase
        .filesMentioning(added.map(({ word }) => word))
        .filter((file) => !changed.has(file));
    return violationsAmong(head, files, (_, name) => names.has((0,php_names/* foldCase */.SP)(name)), rule).filter(({ target }) => targets.has(target));
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-deprecated-use.js













const inspectors = new Map();
const noDeprecatedUse = {
    id: 'no-deprecated-use',
    summary: 'No new code uses what is deprecated.',
    readsOnlyChanges: true,
    inspect(inspection) {
        const { options } = inspection;
        const create = () => inspectUses(inCurrentCode(anywhere(options)));
        return (0,collections/* getOrCreate */.Ic)(inspectors, ownersIn(options).join(), create)(inspection);
    },
    compare: (comparison, options) => inNewlyDeprecatedCode(comparison, anywhere(options)),
};
function ownersIn(options) {
    return (0,schema/* listOf */.c3)(options['deprecated-by'] ?? ['project', 'packages', 'php']);
}
/** Objects to a use whether or not the code around it is deprecated. */
function anywhere(options) {
    const owners = ownersIn(options);
    return {
        mark: markers/* DEPRECATION_MARK */.H6,
        read: markers/* deprecationOf */.c5,
        coversMembers: true,
        builtinWords: php/* phpDeprecatedWords */.Ts,
        usesIn: (region, isWanted) => [
            ...usesIn(region, isWanted),
            ...impliedUsesIn(region, isWanted),
            ...builtinUsesIn(region),
        ],
        isExempt: isInLegacyTest,
        objectTo(target, use) {
            const deprecated = deprecatedTarget(target);
            if (!deprecated || !owners.includes(deprecated.by))
                return undefined;
            return objectionTo(deprecated, target, use);
        },
    };
}
/** Deprecated code is exempt, but for a notice where it cannot load without the other. */
function inCurrentCode(rule) {
    return {
        ...rule,
        objectTo(target, use, revision) {
            const objection = rule.objectTo(target, use, revision);
            if (!objection || !isInDeprecatedCode(use))
                return objection;
            const help = 'This class is deprecated too, and cannot load without it. Remove it no later.';
            return isSupertype(use) ? { ...objection, ceiling: 'notice', help } : undefined;
        },
    };
}
/** An override is not excused by the deprecation that it inherits. */
function isInDeprecatedCode({ node, region }) {
    const isOverridingMethod = node.kind === 'override' && region.kind === 'method';
    return deprecatedEnclosures(region).some((one) => !isOverridingMethod || one !== region);
}
function isSupertype({ node, region }) {
    if (region.kind !== 'class' || region.facts.name === '')
        return false;
    const { parent, interfaces, traits } = region.facts;
    return [parent, ...interfaces, ...traits].some((name) => name === node);
}
/** A marker that comes with the use would otherwise be a silent way round the rule. */
function inNewlyDeprecatedCode(comparison, rule) {
    const marked = newlyMarked(comparison, rule);
    const isNewlyMarked = ({ facts, site }) => marked.some(({ file, line }) => file === site.file && line === facts.line);
    const objectTo = (target, use, revision) => {
        const enclosures = deprecatedEnclosures(use.region);
        const isExcused = enclosures.length === 0 || !enclosures.every(isNewlyMarked);
        if (isExcused || isSupertype(use) || isOwn(target, use))
            return undefined;
        return asNotice(rule.objectTo(target, use, revision));
    };
    const files = [...new Set(marked.map(({ file }) => file))];
    const found = violationsOf(comparison.head, files, { ...rule, objectTo });
    return found.length === 0 ? [] : distinct(reported(matchWithBase(comparison, found, rule).added));
}
/** Deprecated code may refer to itself and to its siblings in the class. */
function isOwn({ site, symbol, builtin }, { region }) {
    const own = region.site.self;
    return symbol === region.symbol || (!builtin && own !== undefined && site.self === own);
}
function asNotice(objection) {
    const help = 'This new use passes only because the same change marks the code around it as deprecated. Make sure that the marker is meant.';
    return objection && { ...objection, ceiling: 'notice', help };
}

// EXTERNAL MODULE: ./build/js/diff/api/routes.js
var routes = __webpack_require__(4577);
;// CONCATENATED MODULE: ./build/js/diff/hidden-routes.js



/**
 * The endpoints of the base that the head seems to have still, but does not show. `remaining` are
 * those that have a successor in the head.
 */
function hiddenRoutes(comparison, remaining) {
    const { base, head, moves } = comparison;
    const keyOf = ({ kind, message }, file) => [kind, file, message].join('\n');
    const old = (0,collections/* groupBy */.$z)(base.catalogue.gaps, (gap) => keyOf(gap, moves.fileInHead(gap.file)));
    const gaps = head.catalogue.gaps
        // A package brings routes of its own, and hides none of the project's.
        .filter(({ kind }) => kind !== 'package')
        .filter((gap) => !old.get(keyOf(gap, gap.file))?.pop());
    const [first] = gaps;
    if (!first)
        return [];
    const hidden = (0,frameworks_endpoints/* enforcedEndpoints */.LE)(base.catalogue).filter((endpoint) => !remaining.has(endpoint) && isStillThere(endpoint, comparison));
    const causeOf = ({ file }) => gaps.find((gap) => `${moves.fileInHead(file)}/`.startsWith(`${gap.file}/`)) ?? first;
    return [...(0,collections/* groupBy */.$z)(hidden, causeOf)].map(([gap, endpoints]) => ({ gap, endpoints }));
}
/** Its handler is left, or the line that declared it. */
function isStillThere(endpoint, { base, head, moves }) {
    const handlers = moves.successorsOf(endpoint.handler);
    if (handlers.some((handler) => (0,routes/* handlerOf */.A0)({ ...endpoint, handler }, head.codebase)))
        return true;
    const line = linesOf(base.codebase, endpoint.file)[endpoint.line - 1];
    return linesOf(head.codebase, moves.fileInHead(endpoint.file)).includes(line ?? '\n');
}
function linesOf({ snapshot }, file) {
    const text = snapshot.read(file)?.toString();
    return text?.split('\n').map((line) => line.trim()) ?? [];
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-hidden-route.js



const MAX_NAMED = 3;
const noHiddenRoute = {
    id: 'no-hidden-route',
    summary: 'A route that the gate could read stays readable.',
    compare(comparison) {
        const shown = new Set(comparison.head.catalogue.endpoints);
        const paired = (0,endpoint_pairs/* endpointPairs */.l)(comparison).map(([old]) => old);
        return hiddenRoutes(comparison, new Set([...shown, ...paired])).map(no_hidden_route_violation);
    },
};
function no_hidden_route_violation({ gap, endpoints }) {
    const named = endpoints.slice(0, MAX_NAMED).map((endpoint) => `\`${(0,frameworks_endpoints/* routeLabel */.qA)(endpoint)}\``);
    const more = endpoints.length - named.length;
    const routes = named.join(', ') + (more > 0 ? ` and ${more} more` : '');
    return {
        symbol: gap.file,
        file: gap.file,
        line: gap.line ?? 1,
        message: `This change hides ${routes} from the gate. ${gap.message}`,
        help: gap.remedy,
    };
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-internal-use.js






const noInternalUse = {
    id: 'no-internal-use',
    summary: 'Internal code is used only inside its own module.',
    readsOnlyChanges: true,
    inspect: inspectUses({ mark: markers/* INTERNAL_MARK */.gd, read: markers/* internalOf */.Px, usesIn: usesIn, objectTo }),
};
function objectTo(target, { region }, revision) {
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

// EXTERNAL MODULE: ./build/js/access/requirement.js
var access_requirement = __webpack_require__(538);
// EXTERNAL MODULE: ./build/js/access/guard.js
var access_guard = __webpack_require__(2500);
// EXTERNAL MODULE: ./build/js/frameworks/restrictions.js
var restrictions = __webpack_require__(2875);
;// CONCATENATED MODULE: ./build/js/diff/lost-guards.js
// The guards that an endpoint has lost, and how far the source shows that more people get in.





const STRENGTH = {
    open: 0,
    public: 0,
    unknown: 0,
    authenticated: 1,
    authorized: 2,
};
function isLower(now, old) {
    return STRENGTH[now.access] < STRENGTH[old.access];
}
const lostGuards = (0,collections/* memoize */.Bj)((comparison) => (0,endpoint_pairs/* endpointPairs */.l)(comparison)
    .filter(([old, now]) => old !== now && !now.admitsNoOne && now.isImplemented !== false)
    .map(([old, now]) => compareGuards(old, now, (name) => comparison.moves.withMovedClass(name)))
    .filter(({ lost, lostUnclear }) => lost.length + lostUnclear.length > 0));
function totalRequirement({ guards, implicit = [] }) {
    return (0,access_requirement/* allOf */.bn)([...guards.filter(access_guard/* isProven */.nn).map(access_guard/* requirementOf */.h2), ...implicit]);
}
/** By the abilities' names where that settles it, and else by what they are defined as. */
function covers(premise, conclusion) {
    return (0,access_requirement/* implies */.M0)(premise, conclusion) || (0,access_requirement/* implies */.M0)((0,access_requirement/* expand */.fT)(premise), (0,access_requirement/* expand */.fT)(conclusion));
}
function compareGuards(old, now, rename) {
    const has = totalRequirement(now);
    const align = aligner(totalRequirement(old), has, rename);
    const had = align(totalRequirement(old));
    const lost = old.guards.filter((guard) => (0,access_guard/* isProven */.nn)(guard) && !covers(has, align((0,access_guard/* requirementOf */.h2)(guard))));
    const gained = now.guards.filter((guard) => (0,access_guard/* isProven */.nn)(guard) && !covers(had, (0,access_guard/* requirementOf */.h2)(guard)));
    const gainsScope = (now.implicit ?? []).some((part) => !covers(had, part));
    const hasNewDoubt = gainsScope || gainsDoubt(old, now);
    const isReplaced = gained.length > 0 || gainsScope;
    const lostUnclear = old.admitsNoOne ? [] : lostUnclearGuards(old, now, isReplaced, align);
    return { old, now, lost, gained, hasNewDoubt, lostUnclear };
}
function labelOf({ ability, source }) {
    return ability ?? source;
}
function gainsDoubt(old, now) {
    const doubtsIn = ({ guards }) => guards.filter(({ access, isBypassed }) => access === 'unknown' && !isBypassed);
    const known = old.guards.filter(restrictions/* isUnclear */.Z5).map(labelOf);
    const isNew = (guard) => (0,restrictions/* isUnclear */.Z5)(guard) && !known.includes(labelOf(guard));
    return doubtsIn(now).length > doubtsIn(old).length || doubtsIn(now).some(isNew);
}
function lostUnclearGuards(old, now, isReplaced, align) {
    const [before, after] = [old.guards.filter(restrictions/* isUnclear */.Z5), now.guards.filter(restrictions/* isUnclear */.Z5)];
    const has = totalRequirement(now);
    const kept = after.map(labelOf);
    const isGone = (guard) => !kept.includes(labelOf(guard)) && !covers(has, align((0,access_guard/* requirementOf */.h2)(guard)));
    // `A or` something unknown keeps its label when `A` gives way to less.
    const mayHave = (0,access_requirement/* allOf */.bn)([has, ...after.map(access_guard/* requirementOf */.h2)]);
    const isWidened = (guard) => {
        const requirement = (0,access_guard/* requirementOf */.h2)(guard);
        const hasChoice = requirement.kind === 'any' && (0,access_requirement/* atomsOf */.QJ)(requirement).some(access_requirement/* isPrivilege */.Mn);
        return hasChoice && !covers(mayHave, align(requirement));
    };
    const hasFewer = !isReplaced && after.length < before.length;
    return (0,collections/* uniqueBy */.pD)(before.filter((guard) => isWidened(guard) || (hasFewer && isGone(guard))), labelOf);
}
/** Gives the base's atoms the names that classes and records have in the head. */
function aligner(had, has, rename) {
    const [before, after] = [had, has].map((tree) => (0,collections/* uniqueBy */.pD)((0,access_requirement/* atomsOf */.QJ)(tree), access_requirement/* keyOf */.TN));
    const [oldKeys, newKeys] = [before, after].map((atoms) => new Set(atoms.map(access_requirement/* keyOf */.TN)));
    const free = after.filter((atom) => !oldKeys.has((0,access_requirement/* keyOf */.TN)(atom)));
    const fits = (old, now) => {
        if (!old || !now)
            return !old;
        const losesRecord = now.id.endsWith('::class') && !old.id.endsWith('::class');
        return !losesRecord && (!old.class || !now.class || rename(old.class) === now.class);
    };
    const subjects = new Map();
    const match = (isCandidate) => {
        for (const atom of before.filter((one) => !newKeys.has((0,access_requirement/* keyOf */.TN)(one)) && !subjects.has((0,access_requirement/* keyOf */.TN)(one)))) {
            const index = free.findIndex((other) => isCandidate(atom, other) && fits(atom.subject, other.subject));
            if (index >= 0)
                subjects.set((0,access_requirement/* keyOf */.TN)(atom), free.splice(index, 1)[0]?.subject);
        }
    };
    match((atom, other) => atom.kind === other.kind && rename(atom.name) === other.name);
    match((atom, other) => atom.subject !== undefined && other.subject !== undefined);
    return (requirement) => (0,access_requirement/* mapAtoms */.zn)(requirement, (atom) => ({
        ...atom,
        name: rename(atom.name),
        subject: subjects.has((0,access_requirement/* keyOf */.TN)(atom)) ? subjects.get((0,access_requirement/* keyOf */.TN)(atom)) : atom.subject,
    }));
}

;// CONCATENATED MODULE: ./build/js/diff/loosened-abilities.js
// The abilities that keep their name while the policy, gate or voter behind them admits more.




/** One for each function that changed, with all the endpoints that it decides over. */
const loosenedAbilities = (0,collections/* memoize */.Bj)((comparison) => {
    const verdicts = new Map();
    const rename = (name) => comparison.moves.withMovedClass(name);
    const found = (0,endpoint_pairs/* endpointPairs */.l)(comparison).flatMap(([old, now]) => {
        if (old === now || now.admitsNoOne)
            return [];
        const former = definedAtoms(old);
        return definedAtoms(now).flatMap(({ name, subject, definition }) => {
            const before = former.find((atom) => atom.name === name && rename(atom.subject?.class ?? '') === (subject?.class ?? ''));
            if (!before?.definition || !definition)
                return [];
            const key = `${name}\n${subject?.class ?? ''}`;
            const loosening = (0,collections/* getOrCreate */.Ic)(verdicts, key, () => compare(before.definition, definition));
            return loosening ? { loosening, name, endpoint: now } : [];
        });
    });
    return [
        ...(0,collections/* groupBy */.$z)(found, ({ loosening }) => `${loosening.decider.file}:${loosening.decider.line}`).values(),
    ].map((alike) => ({
        ...(alike.find(({ loosening }) => loosening.isShown) ?? alike[0])
            .loosening,
        abilities: (0,collections/* unique */.Am)(alike.map(({ name }) => name)).sort(),
        endpoints: (0,collections/* unique */.Am)(alike.map(({ endpoint }) => endpoint)),
    }));
});
function definedAtoms(endpoint) {
    const partial = endpoint.guards.flatMap(({ access, requirement }) => (access === 'unknown' && requirement) || []);
    const withNested = (tree) => (0,access_requirement/* atomsOf */.QJ)(tree).flatMap((atom) => atom.definition ? [atom, ...withNested(atom.definition.requirement)] : []);
    return [totalRequirement(endpoint), ...partial].flatMap(withNested);
}
function compare(old, now) {
    const [before, after] = [old.requirement, now.requirement];
    if ((0,access_requirement/* fingerprintOf */.ax)(before) === (0,access_requirement/* fingerprintOf */.ax)(after) || covers(after, before))
        return undefined;
    // A feature switch or a test of a class's name guards nothing.
    const counts = (atom) => (0,access_requirement/* isAboutCaller */.vN)(atom) || atom.name.includes(`${access_requirement/* DEFINED_SUBJECT */.tk}->`);
    const isWider = covers(before, after);
    const [gone, added] = [onlyIn(before, after), onlyIn(after, before)];
    if (![...gone, ...added].some(counts) && gone.length + added.length > 0) {
        if ((0,access_requirement/* implies */.M0)((0,access_requirement/* expand */.fT)(after), (0,access_requirement/* expand */.fT)(before), counts))
            return undefined;
    }
    const onlyDropsState = gone.length > 0 && !gone.some(access_requirement/* isAboutCaller */.vN) && added.length === 0;
    const known = old.deciders.map(({ logic }) => logic);
    const decider = now.deciders.find(({ logic }) => !known.includes(logic)) ?? now.deciders.at(-1);
    return decider && { isShown: isWider && !onlyDropsState, before, after, decider };
}
function onlyIn(own, other) {
    const known = new Set((0,access_requirement/* atomsOf */.QJ)(other).map(access_requirement/* keyOf */.TN));
    return (0,collections/* uniqueBy */.pD)((0,access_requirement/* atomsOf */.QJ)(own), access_requirement/* keyOf */.TN).filter((atom) => !known.has((0,access_requirement/* keyOf */.TN)(atom)));
}

// EXTERNAL MODULE: ./build/js/access/analysis.js
var analysis = __webpack_require__(8451);
// EXTERNAL MODULE: ./build/js/access/logic.js
var access_logic = __webpack_require__(8931);
// EXTERNAL MODULE: ./build/js/model/calls.js
var model_calls = __webpack_require__(149);
// EXTERNAL MODULE: ./build/js/access/index.js + 5 modules
var access = __webpack_require__(8790);
// EXTERNAL MODULE: ./build/js/access/meanings.js
var meanings = __webpack_require__(941);
// EXTERNAL MODULE: ./build/js/access/observation.js
var observation = __webpack_require__(3423);
// EXTERNAL MODULE: ./build/js/access/responses.js
var responses = __webpack_require__(6009);
// EXTERNAL MODULE: ./build/js/access/parameters.js
var parameters = __webpack_require__(6409);
// EXTERNAL MODULE: ./build/js/access/terms.js
var terms = __webpack_require__(5054);
;// CONCATENATED MODULE: ./build/js/access/profile.js
// What one function's own statements do, and how each of them depends on who is asking.











function emptyProfile() {
    return {
        checks: [],
        unreached: new Set(),
        operations: [],
        scopes: [],
        builders: [],
        refused: access_logic/* FALSE */.W8,
        denied: access_logic/* FALSE */.W8,
        thrown: access_logic/* FALSE */.W8,
        callees: new Set(),
    };
}
function placeOf(site) {
    return `${site.file} ${site.function}`;
}
/** The operation of a predicate that says yes. */
const GRANT = 'say yes';
/** The operation of returning at all, which is all that a function protects if it only checks. */
const END = 'come to an end';
const ACTOR_NAME = /^(\w*[uU]ser|actor|viewer|member|account|customer)$/;
/** In a function that is no handler, the first parameter that is a user is taken for the caller. */
function profileOf(entry, isHandler, context, conditions, maxDepth) {
    const { logic } = conditions;
    const profile = emptyProfile();
    const observer = {
        check: (check) => void (check.atoms.length > 0 && profile.checks.push(check)),
        operation: (operation) => void profile.operations.push(operation),
        scope: (scope) => void profile.scopes.push({ ...scope, position: profile.operations.length }),
        unreached: (condition) => void profile.unreached.add((0,print/* printExpression */.W)(condition)),
        callee: (site) => void profile.callees.add(placeOf(site)),
        skip: (reach) => void (profile.refused = logic.or(profile.refused, reach)),
    };
    const frame = (0,parameters/* frameOf */.Dm)(entry, new analysis/* Analysis */.h(context, conditions, observer));
    frame.analysis.maxDepth = maxDepth ?? frame.analysis.maxDepth;
    profile.builders = [...frame.state.variables.values()].filter(observation/* isBuilder */.a).map(({ text }) => text);
    if (isHandler)
        (0,access/* fillFromRequest */.TL)(frame);
    else
        bindCaller(entry, frame);
    frame.run(entry.body() ?? []);
    const outcomes = frame.exits.flatMap(({ state, value }) => (0,terms/* optionsOf */.cz)(value).map(({ when, term: answer }) => ({
        reach: logic.and(state.reach, when),
        answer,
    })));
    const isYesOrNo = outcomes.some(({ answer }) => typeof answer.constant === 'boolean' || (answer.truth ?? answer.decision) !== undefined);
    if (isYesOrNo)
        profile.operations.push({ name: GRANT, reach: granted(entry, frame, profile) });
    profile.operations.push({
        name: END,
        reach: logic.any(frame.exits.map(({ state }) => state.reach)),
    });
    const refusals = outcomes.filter(({ answer }) => (0,responses/* refusalOfAnswer */.kZ)(answer));
    profile.thrown = logic.any(frame.throws.map(({ state }) => state.reach));
    profile.refused = logic.any([
        profile.refused,
        profile.thrown,
        ...refusals.map(({ reach }) => reach),
    ]);
    profile.denied = logic.any([
        frame.analysis.denied,
        ...refusals.flatMap(({ answer, reach }) => (answer.refusal === 'denial' ? reach : [])),
    ]);
    return profile;
}
/** What a predicate returns is a check too, though no `if` tests it. */
function granted({ facts }, frame, { checks }) {
    const { logic, analysis } = frame;
    return logic.any(frame.exits.map(({ state, value, line = facts.line }) => {
        const decision = (0,meanings/* decisionOf */.u)(value, line, frame);
        const atoms = analysis.conditions
            .aboutCaller(decision)
            .filter((atom) => !checks.some((check) => check.atoms.includes(atom)));
        if (atoms.length > 0)
            checks.push({ line, text: value.text, atoms });
        return logic.and(state.reach, decision);
    }));
}
function bindCaller({ facts }, frame) {
    const { vocabulary, codebase } = frame.analysis.context;
    const { variables } = frame.state;
    const user = facts.parameters.find(({ name, type }) => {
        const className = variables.get(name)?.class;
        if (className === undefined)
            return !type && name === 'user';
        const userClass = vocabulary.userClass();
        const isUser = /^(\w*User(Interface)?|Authenticatable|AccountInterface)$/.test((0,php_names/* shortName */.EU)(className)) ||
            (userClass !== undefined && (0,model_calls/* isOfType */.gh)(userClass, className, codebase) === true);
        return isUser && ACTOR_NAME.test(name);
    });
    if (user)
        frame.bind(user.name, (0,terms/* userTerm */.Ir)(variables.get(user.name)?.class));
    if (facts.parameters[1]?.name === 'next')
        frame.bind('next', (0,terms/* term */.jk)('$next', { role: 'next' }));
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/classes.js
// Limits that a class puts on queries that stand elsewhere, and guards that stand in attributes.



const QUERY_EXTENSION = /Query(Collection|Item)ExtensionInterface$|\\SQLFilter$/;
const GUARD_ATTRIBUTE = /^(Symfony|Sensio|Illuminate|Livewire)\\.*\\(IsGranted|Security|Authorize)$/;
/** A class of the base, with the one that carries it on unless it is gone. */
function lostClassScopes(comparison, before, after) {
    const { base, head, moves } = comparison;
    const added = comparison.changedFiles
        .flatMap((file) => head.codebase.classesIn(file))
        .filter(({ name }) => !base.codebase.findClass(name));
    return comparison.replacedFiles
        .flatMap((file) => base.codebase.classesIn(file))
        .map((old) => ({
        old,
        now: head.codebase.findClass(moves.withMovedClass(old.name)),
        method: limitingMethod(old, before),
    }))
        .filter(({ old, now, method }) => {
        if (now)
            return limitsItself(old, before) && !limitsItself(now, after);
        return method !== undefined && !added.some((one) => limitingMethod(one, after));
    });
}
function limitsItself(phpClass, context) {
    const { vocabulary } = context;
    return vocabulary.isRecord(phpClass) && vocabulary.scopesItself?.(phpClass, context) === true;
}
/** The method by which a query extension or a filter ties queries to the caller. */
function limitingMethod(phpClass, context) {
    if (!(0,hierarchy/* supertypeNamesOf */.d2)(phpClass).some((name) => QUERY_EXTENSION.test(name)))
        return undefined;
    return (0,members/* methodsOf */.oz)(phpClass).find((method) => context.summaries.of((0,access/* methodCallee */.sK)(method, phpClass), context).scopes.length > 0)?.name;
}
/** Those of a method and of its class count together, so that one may move between them. */
function lostGuardAttributes(old, now) {
    const guardsOn = (region) => (region.kind === 'method'
        ? [...region.facts.attributes, ...(region.site.self?.attributes ?? [])]
        : []).filter(({ name }) => GUARD_ATTRIBUTE.test(name));
    const codeOf = (attribute) => attribute.arguments.map(({ source }) => source).join();
    const [before, after] = [guardsOn(old), guardsOn(now)];
    if (after.length >= before.length)
        return [];
    return before.filter((attribute) => !after.some((other) => codeOf(other) === codeOf(attribute)));
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(8965);
;// CONCATENATED MODULE: ./build/js/diff/lost-checks/matching.js

/** For each item of the base that the head still has, in the same order, the head's item. */
function survivors(before, after) {
    const kept = new Map();
    let [from, to] = [0, 0];
    const names = (items) => items.map(({ name }) => name);
    for (const { added, removed, count } of (0,array/* diffArrays */.E)(names(before), names(after))) {
        for (let step = 0; step < count && !added && !removed; step++) {
            kept.set(before[from + step], after[to + step]);
        }
        if (!added)
            from += count;
        if (!removed)
            to += count;
    }
    return kept;
}
/** The items for which the other list has none with the same text. Each excuses one. */
function unmatched(own, other) {
    const texts = other.map(({ text }) => text);
    return own.filter(({ text }) => {
        const index = texts.indexOf(text);
        if (index >= 0)
            texts.splice(index, 1);
        return index < 0;
    });
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/conditions.js
// The checks that a function has lost, while it still does what they protected.






/** Roles that keep their holders out. */
const BAN = /demo|guest|ban|block|suspend|read_?only|impersonat|restricted/i;
/** Running these for everybody lets nobody in. */
const RESTRICTION = /^((and)?where|setparameter|unset|filter)/;
function lostConditions(before, after, conditions) {
    const gone = checksOnlyIn(before, after);
    if (gone.length === 0)
        return [];
    const added = checksOnlyIn(after, before);
    const kept = survivors(before.operations, after.operations);
    const reported = new Set();
    return gone.flatMap((check) => {
        const candidates = (0,collections/* unique */.Am)(check.atoms).filter((index) => !reported.has(index) && timesAsked(index, after) < timesAsked(index, before));
        // A privilege says more than the sign-in that comes with it.
        candidates.sort((a, b) => Number((0,access_requirement/* isPrivilege */.Mn)(conditions.atomAt(b))) - Number((0,access_requirement/* isPrivilege */.Mn)(conditions.atomAt(a))));
        for (const index of candidates) {
            const exposed = passingValues(index, before, conditions).flatMap((value) => exposedOperations([index, value], before.operations, kept, conditions));
            if (exposed.length === 0)
                continue;
            const others = added.filter(({ atoms }) => atoms.some((atom) => isReplacement(atom, index, exposed, conditions)));
            const replacement = others.find((other) => asksSameHelper(check, other));
            if (others.length > 0 && !replacement)
                return [];
            for (const atom of check.atoms)
                reported.add(atom);
            return [{ check, atom: conditions.atomAt(index), replacement }];
        }
        return [];
    });
}
function checksOnlyIn(own, other) {
    return unmatched(own.checks, other.checks).filter(({ condition }) => !condition || !other.unreached.has((0,print/* printExpression */.W)(condition)));
}
function timesAsked(atom, { checks }) {
    return checks.filter(({ atoms }) => atoms.includes(atom)).length;
}
/** The values of an atom that may be the ones that let a request through, if it is a check at all. */
function passingValues(index, profile, conditions) {
    const { logic } = conditions;
    const atom = conditions.atomAt(index);
    const leadsTo = (outcome, passing) => logic.decidedBy(outcome, [index, !passing]) !== access_logic/* FALSE */.W8;
    const refuses = (passing) => leadsTo(profile.refused, passing);
    if (atom.kind === 'sign-in')
        return refuses(true) ? [true] : [];
    if (atom.kind === 'credential')
        return [true];
    if ((0,access_requirement/* isPrivilege */.Mn)(atom))
        return BAN.test(atom.name) || leadsTo(logic.or(profile.denied, profile.thrown), false)
            ? [false, true]
            : [true];
    const denials = [true, false].filter((passing) => leadsTo(profile.denied, passing));
    if (denials.length > 0 || !conditions.originAt(index).isTelling)
        return denials;
    const refusals = [true, false].filter(refuses);
    return refusals.length > 0 ? refusals : [true];
}
/** The operations of the head that now run for a request that only this atom kept from them. */
function exposedOperations(passing, operations, kept, { logic }) {
    const [index, value] = passing;
    const failing = logic.choose(logic.variable(index), Number(!value), Number(value));
    const depending = operations.filter(({ name, reach }) => !RESTRICTION.test(name) && logic.decidedBy(reach, passing) !== access_logic/* FALSE */.W8);
    // What needed the check outright is what it protected. If that went with it, nothing is exposed.
    const needing = depending.filter(({ reach }) => !logic.overlap(reach, failing));
    const protectedOnes = [needing, depending]
        .map((some) => some.filter(({ name }) => name !== END))
        .find((some) => some.length > 0) ?? depending;
    const remaining = protectedOnes.filter((operation) => kept.has(operation));
    if (remaining.length * 2 < protectedOnes.length && !remaining.some(({ name }) => name === GRANT))
        return [];
    return remaining.flatMap((operation) => {
        const now = kept.get(operation);
        const keptOut = logic.and(logic.decidedBy(operation.reach, passing), failing);
        const opened = logic.and(keptOut, now.reach);
        return opened === access_logic/* FALSE */.W8 ? [] : { old: operation, now, opened };
    });
}
/** A new check stands before the same operations. A sign-in makes up for nothing but a sign-in. */
function isReplacement(added, lost, exposed, conditions) {
    const isWeaker = conditions.atomAt(added).kind === 'sign-in' && conditions.atomAt(lost).kind !== 'sign-in';
    const { logic } = conditions;
    const closes = ({ old, now, opened }) => {
        const fresh = (0,collections/* without */.FF)(conditions.aboutCaller(now.reach), logic.variablesOf(old.reach));
        if (!fresh.includes(added))
            return false;
        // No request may get there whatever the new checks say.
        const regardless = (formula, atom) => logic.and(logic.assumeOne(formula, [atom, true]), logic.assumeOne(formula, [atom, false]));
        return fresh.reduce(regardless, opened) === access_logic/* FALSE */.W8;
    };
    return !isWeaker && exposed.some(closes);
}
/** Two calls that differ in nothing but a string that they are given. */
function asksSameHelper(old, now) {
    const shapeOf = ({ text }) => text.replace(/'[^']*'/g, "''");
    return old.text.endsWith(')') && shapeOf(old) === shapeOf(now);
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/functions.js
// The functions that a change edits or adds.




function editedFunctions({ base, head, moves, changedFiles, replacedFiles, }) {
    const [before, after] = [
        functionsIn(base.codebase, replacedFiles),
        functionsIn(head.codebase, changedFiles),
    ];
    const candidates = (0,collections/* groupBy */.$z)(after, (region) => keyOf(region.symbol, region));
    const origins = new Map();
    for (const old of before) {
        const now = moves
            .successorsOf(old.symbol)
            .map((symbol) => candidates.get(keyOf(symbol, old)))
            .find((alike) => alike?.length)
            ?.shift();
        if (now)
            origins.set(now, old);
    }
    return after
        .map((now) => ({ old: origins.get(now), now }))
        .filter(({ old, now }) => !old || codeOf(old) !== codeOf(now));
}
function functionsIn(codebase, files) {
    return files
        .flatMap((file) => (0,model_regions/* regionsIn */.v$)(codebase, file))
        .filter(({ kind, body }) => kind === 'method' || kind === 'function' || body.length > 0);
}
/** The methods of an anonymous class all go by the symbol around them. */
function keyOf(symbol, { site }) {
    return (0,php_names/* foldCase */.SP)(site.self?.name === '' ? `${symbol} ${site.function}` : symbol);
}
function codeOf(region) {
    const { text } = region.site.codebase.content(region.site.file);
    if (region.kind === 'file' || !('endLine' in region.facts))
        return text;
    return text
        .split('\n')
        .slice(region.facts.startLine - 1, region.facts.endLine)
        .join('\n');
}
function entryOf(region) {
    const facts = region.kind !== 'file' && 'parameters' in region.facts
        ? region.facts
        : { parameters: [], line: 1 };
    return {
        facts,
        site: (0,site/* siteWith */.G1)(region.site, { static: region.site.self }),
        body: () => region.body,
    };
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/scopes.js
// The queries that a function still makes, and no longer ties to the caller or to a parent record.

function lostScopes(before, after) {
    const lostCount = before.scopes.length - after.scopes.length;
    const gainsCheck = after.checks.length > before.checks.length ||
        unmatched(after.checks, before.checks).length > unmatched(before.checks, after.checks).length;
    if (lostCount <= 0 || gainsCheck)
        return [];
    const unscoped = ({ operations }) => operations.filter(({ isScoped }) => isScoped === false).length;
    const hasBareQuery = unscoped(after) > unscoped(before);
    const kept = survivors(before.operations, after.operations);
    // A new call that is handed the user may well limit its query by them. A log entry does not.
    const handed = ({ operations }) => operations
        .filter(({ takesCaller, isScoped }) => takesCaller && (!hasBareQuery || isScoped !== undefined))
        .map(({ name }) => ({ text: name }));
    if (unmatched(handed(after), handed(before)).length > 0)
        return [];
    const goesOn = ({ query, text: call, position }) => {
        const next = before.operations[position + 1];
        const users = after.operations.filter(({ text }) => text?.includes(query));
        const isTiedAnyway = after.scopes.some((scope) => scope.query.startsWith(query));
        const isHandedIn = after.builders.some((name) => query.startsWith(name) || call.includes(name));
        return !isTiedAnyway && (isHandedIn || (users.length > 0 && (!next || kept.has(next))));
    };
    return unmatched(before.scopes, after.scopes)
        .filter((scope) => hasBareQuery || goesOn(scope))
        .slice(0, lostCount);
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/validation-rules.js
// Laravel's `exists` rules that no longer tie an id from the request to the caller.


const EXISTS = /\bexists(?::|\(['"]?)([\w\\]+)/;
const NAMES_CALLER = /\bauth\(|\bAuth::|user\(\)|\$user\b|(company|team|tenant)(_?id)?\(\)/i;
function losesRuleScope(old, now) {
    const scoped = existsRules(old).filter(({ isScoped }) => isScoped);
    if (scoped.length === 0)
        return false;
    const bare = existsRules(now).filter(({ isScoped }) => !isScoped);
    return scoped.some(({ id }) => bare.some((rule) => rule.id === id));
}
function existsRules({ body }) {
    const rules = [];
    (0,walk/* walkStatements */.cQ)(body, (expression) => {
        for (const { key, value } of expression.kind === 'array' ? expression.items : []) {
            if (!key)
                continue;
            const parts = [];
            (0,walk/* walkExpression */.WX)(value, (part) => void parts.push((0,print/* printExpression */.W)(part)));
            const code = parts.join(' ');
            const table = EXISTS.exec(code)?.[1];
            if (table === undefined)
                continue;
            // Any variable in a rule may stand for the caller, so only a rule without one is bare.
            const isScoped = NAMES_CALLER.test(code);
            if (isScoped || !code.includes('$'))
                rules.push({ id: `${(0,print/* printExpression */.W)(key)} ${table}`, isScoped });
        }
    });
    return rules;
}

;// CONCATENATED MODULE: ./build/js/diff/lost-checks/index.js
// What depended on who is asking in the functions that a change edits, and is gone.
















/** Methods that a framework calls on the way to other code. */
const RUNS_BEFORE_OTHERS = /^(boot|apply|__construct$|resolveRouteBinding|newQuery$|getEloquentQuery$|handle$|authorize$|mount$|onKernel|voteOnAttribute$|provide$)/;
const SERVES_ITS_USERS = /^(__construct|getEloquentQuery|authorize|mount)$/;
const NOTHING = emptyProfile();
function lostChecks(comparison) {
    const { base, head } = comparison;
    const functions = editedFunctions(comparison);
    const profiled = (0,collections/* memoize */.Bj)((edited) => profile(edited, base, head));
    const inFunctions = functions
        .filter(({ old }) => old)
        .flatMap((edited) => lossesIn(profiled(edited)).filter((loss) => !hasMoved(loss, edited, functions.filter((other) => other !== edited), profiled, comparison)));
    const inClasses = lostClassScopes(comparison, base.catalogue.access(), head.catalogue.access()).map(({ old, now = old, method }) => ({
        kind: 'class-scope',
        symbol: method ? (0,symbols/* memberSymbol */.zW)(now.name, method) : now.name,
        was: old,
        place: { site: { ...now, self: now }, line: now.line },
    }));
    return [...inFunctions, ...inClasses];
}
const endpointsByHandler = (0,collections/* memoize */.Bj)(({ catalogue }) => (0,collections/* groupBy */.$z)(catalogue.endpoints, ({ handler }) => (0,php_names/* foldCase */.SP)(handler)));
function endpointsOf({ symbol }, revision) {
    return endpointsByHandler(revision).get((0,php_names/* foldCase */.SP)(symbol)) ?? [];
}
/** Where following its helpers is too complex, or blurs a loss, each counts as one condition. */
function profile(edited, base, head) {
    const deep = profileAt(undefined, edited, base, head);
    const isSettled = deep && (deep.lost.length > 0 || deep.after.checks.length >= deep.before.checks.length);
    const shallow = isSettled ? undefined : profileAt(0, edited, base, head);
    const lost = shallow?.lost.filter(({ check }) => !deep || check.condition) ?? [];
    if (deep)
        return isSettled ? deep : { ...deep, lost };
    return (shallow ?? { ...edited, conditions: new analysis/* Conditions */.X(), before: NOTHING, after: NOTHING, lost });
}
function profileAt(maxDepth, edited, base, head) {
    const { old, now } = edited;
    const isHandler = endpointsOf(now, head).length > 0;
    const conditions = new analysis/* Conditions */.X();
    const of = (region, { catalogue }) => profileOf(entryOf(region), isHandler, catalogue.access(), conditions, maxDepth);
    try {
        const [before, after] = [old ? of(old, base) : NOTHING, of(now, head)];
        return {
            ...edited,
            conditions,
            before,
            after,
            lost: lostConditions(before, after, conditions),
        };
    }
    catch (error) {
        if (error instanceof access_logic/* TooComplex */.hx)
            return undefined;
        throw error;
    }
}
function lossesIn({ old, now, before, after, lost }) {
    if (!old)
        return [];
    const at = (line) => ({
        symbol: now.symbol,
        was: { file: old.site.file, line },
        place: { site: now.site, line: entryOf(now).facts.line },
    });
    const scopes = lostScopes(before, after).map(({ line }) => ({
        kind: 'scope',
        ...at(line),
    }));
    const gainsCheck = unmatched(after.checks, before.checks).length > 0;
    if (scopes.length === 0 && !gainsCheck && losesRuleScope(old, now)) {
        scopes.push({ kind: 'scope', ...at(entryOf(old).facts.line) });
    }
    const attributes = gainsCheck ? [] : lostGuardAttributes(old, now);
    const checks = lost
        // That the limited query found nothing is part of the same loss.
        .filter(({ atom }) => scopes.length === 0 || atom.kind !== 'condition')
        .map(({ check, atom, replacement }) => ({
        kind: 'condition',
        ...at(check.line),
        atom,
        replacedAt: replacement?.line,
    }));
    return [
        ...attributes.map(({ line }) => ({ kind: 'condition', ...at(line) })),
        ...checks,
        ...scopes,
    ];
}
/** Tells whether a route, a caller, a callee or some shared code has taken the check over. */
function hasMoved(loss, edited, others, profiled, comparison) {
    const { head } = comparison;
    const { now } = edited;
    const endpoints = endpointsOf(now, head);
    if (endpoints.length > 0 && endpoints.every((endpoint) => makesUpFor(loss, endpoint, comparison)))
        return true;
    const calls = (caller, { site }) => profiled(caller).after.callees.has(placeOf(site));
    return others.some((other) => {
        const isLinked = calls(edited, other.now) || (mentions(other.now, now) && calls(other, now));
        if (!isLinked && !mayRunBefore(other.now, now, head))
            return false;
        const { before, after, conditions } = profiled(other);
        const gained = unmatched(after.checks, before.checks).flatMap(({ atoms }) => atoms.map((index) => conditions.atomAt(index)));
        const gainsScope = after.scopes.length > before.scopes.length;
        if (isLinked)
            return (gainsScope || gained.some(({ kind }) => kind !== 'sign-in' || loss.atom?.kind === kind));
        if (loss.kind === 'scope')
            return gainsScope;
        return gained.some((atom) => loss.atom !== undefined && (0,access_requirement/* labelOfAtom */.L5)(atom) === (0,access_requirement/* labelOfAtom */.L5)(loss.atom));
    });
}
/** Shared code may serve any function. That of a model or a controller serves those that use it. */
function mayRunBefore(hook, edited, head) {
    const { self: holder, function: name = '' } = hook.site;
    if (!RUNS_BEFORE_OTHERS.test(name))
        return false;
    if (!holder || holder.kind === 'trait' || holder.abstract)
        return true;
    const isShared = !head.catalogue.access().vocabulary.isRecord(holder) &&
        !SERVES_ITS_USERS.test(name) &&
        endpointsOf(hook, head).length === 0;
    if (isShared)
        return true;
    const user = edited.site.self;
    if (user && (user === holder || (0,hierarchy/* supertypeNamesOf */.d2)(user).includes(holder.name)))
        return true;
    // A model is also reached through a relation or a repository, which carries its name.
    return (0,php_names/* foldCase */.SP)(`${edited.symbol} ${codeOf(edited)}`).includes((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(holder.name)));
}
function mentions(caller, { site }) {
    const name = (0,php_names/* shortName */.EU)(site.function ?? '').replace(/^scope|^__invoke$/, '');
    return (0,php_names/* foldCase */.SP)(codeOf(caller)).includes((0,php_names/* foldCase */.SP)(name));
}
function makesUpFor({ atom, place }, endpoint, comparison) {
    if (endpoint.admitsNoOne)
        return true;
    const asked = (0,access_requirement/* atomsOf */.QJ)(totalRequirement(endpoint));
    if (atom?.kind === 'sign-in' && !atom.isNarrow)
        return asked.length > 0;
    const old = (0,endpoint_pairs/* endpointPairs */.l)(comparison).find(([, now]) => now === endpoint)?.[0];
    const inBody = ({ file }) => file === place.site.file;
    const isNew = endpoint.guards.filter((guard) => !old?.guards.some(({ source, ability }) => source === guard.source && ability === guard.ability));
    const isAskedOutside = endpoint.guards.some((guard) => guard.access === 'authorized' &&
        guard.ability === atom?.name &&
        guard.subjects.length >= (atom?.subject?.parameters.length ?? 0) &&
        /^(middleware|#\[|access_control|authorizeResource)/.test(guard.source));
    return (isAskedOutside ||
        isNew.some((guard) => guard.access !== 'authenticated' && (!inBody(guard) || guard.access === 'authorized')));
}

// EXTERNAL MODULE: ./build/js/policy/inline-waivers.js
var inline_waivers = __webpack_require__(8);
;// CONCATENATED MODULE: ./build/js/policy/rules/no-lost-check.js








const ID = 'no-lost-check';
const LONGEST_QUOTE = 160;
/** Code that prepares the database, and that no request runs. */
const SET_UP_FILE = /(^|\/)(migrations?|seeders|seeds|factories|DataFixtures|spec|Behat)\//i;
const noLostCheck = {
    id: ID,
    summary: 'A function that is edited keeps its checks on who is asking, and its limits on queries.',
    compare(comparison) {
        const losses = lostChecks(comparison)
            .filter(({ place: { site } }) => !isTestCode(site) && !SET_UP_FILE.test(site.file))
            .filter((loss) => !isWeakening(loss, comparison));
        return (0,collections/* uniqueBy */.pD)(losses, ({ symbol, was }) => `${symbol}\n${was.line}`).map((loss) => violationOf(loss, comparison));
    },
};
/** `no-weakened-authorization` has said it already. */
function isWeakening({ symbol, was, atom, kind, place }, comparison) {
    if (loosenedAbilities(comparison).some(({ decider }) => decider.symbol === symbol))
        return true;
    return lostGuards(comparison).some(({ now, lost, lostUnclear }) => [...lost, ...lostUnclear].some((guard) => {
        const isSameLine = guard.file === was.file && guard.line === was.line;
        const isInFunction = guard.file === was.file && guard.line >= place.line && guard.ability === atom?.name;
        const isOfHandler = now.handler === symbol &&
            kind === 'condition' &&
            (guard.ability === null || atom?.kind !== 'ability' || guard.ability.includes(atom.name));
        return isSameLine || isInFunction || isOfHandler;
    }));
}
function quote(codebase, file, line) {
    const code = ((0,source_lines/* linesOf */.D)(codebase, file)[line - 1] ?? '').trim().replaceAll('`', "'");
    return code.length > LONGEST_QUOTE ? `${code.slice(0, LONGEST_QUOTE)}…` : code;
}
function violationOf(loss, { base, head }) {
    const { kind, symbol, was, place, replacedAt } = loss;
    const { file } = place.site;
    const code = quote(base.codebase, was.file, was.line);
    const name = `\`${(0,symbols/* shortSymbol */.z$)(symbol)}${symbol.includes('::') ? '()' : ''}\``;
    const replacement = replacedAt && quote(head.codebase, file, replacedAt);
    const message = {
        condition: replacement
            ? `${name} now checks \`${replacement}\` in place of \`${code}\`.`
            : `${name} has lost a check on who is asking: \`${code}\``,
        scope: `${name} no longer limits a query to the user, the tenant or a parent record: \`${code}\``,
        'class-scope': `${name} no longer limits queries to the user or the tenant.`,
    }[kind];
    const advice = replacement
        ? 'Make sure that it lets in nobody who should stay out.'
        : 'Put it back.';
    return {
        symbol,
        target: kind === 'class-scope' ? undefined : code,
        file,
        line: replacedAt ?? place.line,
        message,
        help: `${advice} If this is meant, write \`${(0,inline_waivers/* waiverComment */.e)(ID, file)}\` above the function.`,
    };
}

;// CONCATENATED MODULE: ./build/js/policy/rules/no-removed-route.js



const noRemovedRoute = {
    id: 'no-removed-route',
    summary: 'An endpoint is deprecated before it is removed.',
    readsOnlyChanges: true,
    compare: (comparison) => (0,routes/* removedRoutes */.zF)(comparison)
        // Only the component's own template calls an action.
        .filter(({ endpoint }) => endpoint.kind !== 'action')
        .filter(({ endpoint }) => !(0,routes/* isDeprecatedRoute */.RG)(endpoint, comparison.base.codebase))
        .map((route) => no_removed_route_violation(route, comparison)),
};
function no_removed_route_violation({ endpoint, methods, wider }, comparison) {
    const { handler, path } = endpoint;
    const target = (0,frameworks_endpoints/* routeLabel */.qA)({ methods, path });
    if (wider) {
        const { file, line } = wider;
        const message = `\`${target}\` was removed, unless \`${(0,frameworks_endpoints/* routeLabel */.qA)(wider)}\` answers it as before.`;
        const help = 'Make sure that it does, or keep the old route.';
        return { symbol: handler, target, file, line, message, help, ceiling: 'warning' };
    }
    const successors = comparison.moves.successorsOf(handler);
    const heir = comparison.head.catalogue.endpoints.find((now) => successors.includes(now.handler));
    const fate = heir?.path === path ? fateOnPath(methods, heir) : 'was removed';
    const remains = heir ? ` Its handler now answers \`${(0,frameworks_endpoints/* routeLabel */.qA)(heir)}\`.` : '';
    const { file, line } = heir ?? no_removed_route_placeOf(endpoint, comparison);
    return {
        symbol: handler,
        target,
        file,
        line,
        message: `\`${target}\` ${fate}, and was not deprecated first.${remains}`,
        help: (0,frameworks_endpoints/* isInlineHandler */.CI)(handler)
            ? 'Keep the route, and move it to a method that is marked `@deprecated`. Remove it later.'
            : 'Keep the route, and mark its handler `@deprecated`. Remove it in a later change.',
    };
}
/** Of verbs that are lost although the handler's path reads the same. */
function fateOnPath(lost, { methods }) {
    if (lost.every((verb) => methods.includes(verb)))
        return 'lost the default of a placeholder';
    return lost.includes(frameworks_endpoints/* ANY_VERB */.N5) ? 'no longer takes every verb' : 'was removed';
}
/** What is left of the handler, or else where the route was declared. */
function no_removed_route_placeOf(endpoint, { head, moves }) {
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

;// CONCATENATED MODULE: ./build/js/policy/rules/no-weakened-authorization.js










const no_weakened_authorization_ID = 'no-weakened-authorization';
const MAX_NAMED_ROUTES = 5;
const MAX_REQUIREMENT_LENGTH = 300;
const noWeakenedAuthorization = {
    id: no_weakened_authorization_ID,
    summary: 'An endpoint that remains lets in nobody whom it turned away.',
    compare(comparison, { 'fail-on-replacement': failsOnReplacement = false }) {
        const declared = new Set(comparison.head.catalogue.declaredEndpoints);
        const violations = [
            // Nothing tells what one of Signal's abilities means, so each must stay as it is.
            ...lostGuards(comparison).flatMap((loss) => lossesOf(loss, failsOnReplacement || declared.has(loss.now))),
            ...loosenedAbilities(comparison).map((one) => loosened(one, failsOnReplacement)),
        ];
        // Of two routes of one handler, the one that is shown to be weaker must be the one that stays.
        return distinct(violations.toSorted((a, b) => Number(a.ceiling !== undefined) - Number(b.ceiling !== undefined)));
    },
};
function lossesOf(loss, failsOnReplacement) {
    const { old, now, lost } = loss;
    const route = `\`${(0,frameworks_endpoints/* routeLabel */.qA)(now)}\``;
    let found;
    if (lost.some(isAbility))
        found = lostAbilities(loss, failsOnReplacement);
    else if (lost.length > 0 && isLower(now, old))
        found = [lostLevel(loss)];
    else
        found = lesserLosses(loss);
    const place = { symbol: now.handler, file: now.file, line: now.line };
    return found.map((one) => ({ ...place, ...one, message: `${route} ${one.message}` }));
}
function isAbility({ access }) {
    return access === 'authorized';
}
function waiverAdvice({ file }) {
    return `If this is meant, write \`${(0,inline_waivers/* waiverComment */.e)(no_weakened_authorization_ID, file)}\` above the route.`;
}
function lostAbilities(loss, failsOnReplacement) {
    const { old, now, hasNewDoubt } = loss;
    const [lost, gained] = [loss.lost.filter(isAbility), loss.gained.filter(isAbility)];
    const isReplaced = !isLower(now, old) && gained.length > 0 && ![...lost, ...gained].every(isRoleOfRule);
    const isShown = !hasNewDoubt && (!isReplaced || failsOnReplacement);
    const advice = isReplaced || hasNewDoubt
        ? 'The source does not show which of the two lets more people in, so check that the change is meant.'
        : 'Put that guard back.';
    const has = now.guards.filter(isAbility);
    const added = has.filter((guard) => gained.includes(guard) || !old.guards.some(({ ability }) => ability === guard.ability));
    return lost.map((guard) => {
        const isNamesake = ({ ability }) => ability === guard.ability;
        const names = added.map((other) => nameOf(other, isNamesake(other)));
        const instead = names.length > 0 ? ` It now requires ${names.join(', ')}.` : '';
        return {
            target: guard.ability ?? undefined,
            ceiling: isShown ? undefined : 'warning',
            message: `no longer requires ${nameOf(guard, has.some(isNamesake))}.${instead}`,
            help: `${advice} ${waiverAdvice(now)}`,
        };
    });
}
function lostLevel({ old, now, lost, hasNewDoubt }) {
    const isSignedNow = now.access === 'public' && lost.every(isCredential);
    return {
        ceiling: hasNewDoubt || isSignedNow ? 'warning' : undefined,
        message: `has dropped from \`${old.access}\` to \`${now.access}\`.`,
        help: `Put its guard back. ${waiverAdvice(now)}`,
    };
}
/** The source does not tell whether these let more people in, so they only warn. */
function lesserLosses({ now, lost, gained, lostUnclear }) {
    if (gained.some(isAbility))
        return [];
    return [...lost, ...(now.access === 'open' ? [] : tellingOf(lostUnclear))].map((guard) => {
        const requirement = (0,access_guard/* requirementOf */.h2)(guard);
        const code = (0,access_requirement/* printRequirement */.z4)(requirement);
        const isNamed = guard.access !== 'unknown' || (0,access_requirement/* atomsOf */.QJ)(requirement).length > 1;
        const target = isNamed ? code : (guard.ability ?? guard.source);
        return {
            target,
            ceiling: 'warning',
            message: target === 'condition'
                ? `no longer turns requests away on \`${code}\`.`
                : `no longer requires \`${target}\`.`,
            help: 'Put that guard back, unless the endpoint is meant for those whom it turned away.',
        };
    });
}
/** One helper may ask for many things, and its loss is one. */
function tellingOf(unclear) {
    const named = unclear.filter(({ source }) => source !== 'condition');
    return (0,collections/* uniqueBy */.pD)(named.length > 0 ? named : unclear, ({ source, file }) => `${source} ${file}`);
}
/** `role_hierarchy` tells all there is to know of these, so another role is other people. */
function isRoleOfRule(guard) {
    const atoms = (0,access_requirement/* atomsOf */.QJ)((0,access_guard/* requirementOf */.h2)(guard));
    return guard.source === 'access_control' && atoms.every(({ name }) => name.startsWith('ROLE_'));
}
function isCredential(guard) {
    return (0,access_requirement/* atomsOf */.QJ)((0,access_guard/* requirementOf */.h2)(guard)).every(({ kind }) => kind === 'credential');
}
/** The subject is named where the ability alone would not tell two guards apart. */
function nameOf(guard, withSubject) {
    const subject = (0,access_requirement/* atomsOf */.QJ)((0,access_guard/* requirementOf */.h2)(guard)).find((atom) => atom.subject)?.subject;
    const record = subject?.class ? (0,php_names/* shortName */.EU)(subject.class) : subject?.id;
    const about = withSubject && record ? ` on \`${subject?.id.startsWith('$') ? subject.id : record}\`` : '';
    return `\`${guard.ability ?? guard.source}\`${about}`;
}
function loosened(ability, failsOnReplacement) {
    const { decider, abilities, endpoints, before, after, isShown } = ability;
    const { symbol, file, line } = decider;
    const names = abilities.map((name) => `\`${name}\``).join(', ');
    const verb = isShown ? `now grants ${names} to more users` : `decides ${names} differently`;
    const waiver = `If this is meant, write \`${(0,inline_waivers/* waiverComment */.e)(no_weakened_authorization_ID, file)}\` above it.`;
    return {
        symbol,
        file,
        line,
        target: abilities.join(', '),
        ceiling: isShown || failsOnReplacement ? undefined : 'warning',
        message: `\`${(0,symbols/* shortSymbol */.z$)(symbol)}()\` ${verb}. Before: ${no_weakened_authorization_describe(before)}. Now: ${no_weakened_authorization_describe(after)}. It guards ${routesOf(endpoints)}.`,
        help: `${isShown ? 'Put the condition back.' : 'Check that it lets in nobody who should stay out.'} ${waiver}`,
    };
}
function no_weakened_authorization_describe(requirement) {
    if ((0,access_requirement/* implies */.M0)(access_requirement/* ALWAYS */.qI, requirement))
        return 'anyone';
    if ((0,access_requirement/* implies */.M0)(access_requirement/* SIGNED_IN */.xY, requirement))
        return 'any signed-in user';
    const labelOf = (atom) => {
        if (atom.kind === 'sign-in' && !atom.isNarrow)
            return '';
        return atom.kind === 'ownership' ? atom.name : (0,access_requirement/* labelOfAtom */.L5)(atom);
    };
    const text = (0,access_requirement/* printRequirement */.z4)(requirement, labelOf) || 'nobody';
    return `\`${text.length > MAX_REQUIREMENT_LENGTH ? `${text.slice(0, MAX_REQUIREMENT_LENGTH)}…` : text}\``;
}
function routesOf(endpoints) {
    const labels = (0,collections/* unique */.Am)(endpoints.map(frameworks_endpoints/* routeLabel */.qA));
    const named = labels
        .slice(0, MAX_NAMED_ROUTES)
        .map((label) => `\`${label}\``)
        .join(', ');
    const more = labels.length - MAX_NAMED_ROUTES;
    return more > 0 ? `${named} and ${more} more` : named;
}

// EXTERNAL MODULE: ./build/js/policy/custom/abilities.js
var abilities = __webpack_require__(6747);
;// CONCATENATED MODULE: ./build/js/policy/rules/object-authorization.js









const objectAuthorization = {
    id: 'object-authorization',
    summary: 'A record that the request chooses is checked, as the project checks it elsewhere.',
    inspect({ revision: { catalogue, codebase }, options }) {
        const isExemptName = (0,symbols/* nameMatcher */.MH)(options['exempt-classes'] ?? []);
        const exemptRoles = options['exempt-roles'] ?? [];
        const isExempt = (name) => {
            const phpClass = options['exempt-classes'] && codebase.findClass(name);
            return [name, ...(phpClass ? (0,hierarchy/* supertypeNamesOf */.d2)(phpClass) : [])].some(isExemptName);
        };
        const loads = catalogue.endpoints
            .filter(({ access, admitsNoOne }) => access !== 'public' && !admitsNoOne)
            .filter((endpoint) => exemptRoles.length === 0 || !(0,abilities/* requiresAbility */.f)(endpoint, exemptRoles))
            .filter(({ handler }) => !isExempt((0,symbols/* splitSymbol */.bK)(handler)[0]))
            .flatMap((endpoint) => recordsOf(endpoint).map((record) => ({ endpoint, record })))
            .filter(({ record }) => !isExempt(record.class));
        const violations = [...(0,collections/* groupBy */.$z)(loads, ({ record }) => record.class).values()].flatMap((alike) => alike.filter(({ record }) => !record.isGuarded).map((load) => unchecked(load, alike)));
        return distinct(violations);
    },
};
function recordsOf({ records = [], objects, guards }) {
    const bound = objects.map((object) => ({
        ...object,
        isGuarded: guards.some(({ subjects }) => subjects.includes(object.parameter)) ||
            records.some(({ parameter, isGuarded }) => isGuarded && parameter === object.parameter),
    }));
    return [...bound, ...records.filter(({ parameter }) => parameter === undefined)];
}
/** The project's own habit is the evidence: a class that nothing checks may be a catalogue. */
function unchecked({ endpoint, record }, alike) {
    const name = `\`${(0,php_names/* shortName */.EU)(record.class)}\``;
    const near = alike.filter((load) => folderOf(load.endpoint) === folderOf(endpoint));
    const { careful, total, isHabit } = [near, alike].map(habitOf).find((one) => one.isHabit) ?? habitOf(alike);
    const [example] = careful;
    const chooser = record.parameter === undefined ? 'request' : 'URL';
    const problem = `\`${(0,frameworks_endpoints/* routeLabel */.qA)(endpoint)}\` loads any ${name} that the ${chooser} names, and no guard asks whether this user may have it.`;
    const habit = ` ${careful.length} of ${total} handlers that load ${name} ${howChecked(careful)}; this one does not.`;
    const advice = record.parameter === undefined
        ? 'Check the record or limit the query to the user'
        : `Add a guard with \`$${record.parameter}\` as its subject`;
    const model = example
        ? `, as \`${(0,symbols/* shortSymbol */.z$)(example.endpoint.handler)}\` does (${example.endpoint.file}:${example.endpoint.line})`
        : '';
    return {
        symbol: endpoint.handler,
        target: record.class,
        file: endpoint.file,
        line: endpoint.line,
        ceiling: isHabit ? undefined : 'notice',
        message: example ? problem + habit : problem,
        help: `${advice}${model}, or list the class under \`exempt-classes\`.`,
    };
}
/** A shop and its back office may well treat one class differently. */
function folderOf({ handler }) {
    return (0,php_names/* namespaceOf */.N6)((0,symbols/* splitSymbol */.bK)(handler)[0]);
}
function habitOf(loads) {
    const handlerOf = (load) => load.endpoint.handler;
    const careless = new Set(loads.filter((load) => !load.record.isGuarded).map(handlerOf));
    const careful = (0,collections/* uniqueBy */.pD)(loads.filter((load) => !careless.has(handlerOf(load))), handlerOf);
    const isHabit = careful.length > 0 && careful.length >= careless.size - 1;
    return { careful, total: careful.length + careless.size, isHabit };
}
function howChecked(careful) {
    const asked = careful.flatMap(({ endpoint, record }) => endpoint.guards
        .flatMap((guard) => (0,access_requirement/* atomsOf */.QJ)((0,access_guard/* requirementOf */.h2)(guard)))
        .filter(({ kind, subject }) => kind === 'ability' && subject?.class === record.class)
        .map(({ name }) => `\`${name}\``));
    const names = (0,collections/* unique */.Am)(asked).sort().slice(0, 3);
    return `${names.length > 0 ? `ask ${names.join(', ')}` : 'check it'} or limit it to the user`;
}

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

;// CONCATENATED MODULE: ./build/js/frameworks/routing/shadowing.js
// A router gives a request to the first route that matches it.



/** The routers that are known to try their routes in order. */
const ORDERED = new Set(['symfony', 'laravel']);
/** Laravel tries its fallback last, wherever it is declared. */
const FALLBACK = '{fallbackPlaceholder}';
function shadowedRoutes({ routingOrder }) {
    const routes = routingOrder.filter(({ framework, kind, path }) => ORDERED.has(framework) && !kind && isUrl(path));
    return [...(0,collections/* groupBy */.$z)(routes, ({ framework }) => framework).values()].flatMap((table) => {
        const earlier = [];
        return table.flatMap((endpoint) => {
            const by = earlier.find((one) => endpoint.path.startsWith(one.start) && takesEveryUrl(one.endpoint, endpoint))?.endpoint;
            const placeholder = endpoint.path.search(/[/.]?\{/);
            if (placeholder >= 0)
                earlier.push({ endpoint, start: endpoint.path.slice(0, placeholder) });
            return by ? { endpoint, by, verbs: (0,frameworks_endpoints/* sharedVerbs */.ax)(by, endpoint) } : [];
        });
    });
}
/** What a package adds to a path after `#` or `?` is not for the router. */
function isUrl(path) {
    return !path.includes(FALLBACK) && !/#|\?(?!\})/.test(path);
}
function takesEveryUrl(first, second) {
    const verbs = (0,frameworks_endpoints/* sharedVerbs */.ax)(first, second);
    // A route for any verb behind one for a single verb is there for the others, unless that is GET.
    const isForOtherVerbs = second.methods.includes(frameworks_endpoints/* ANY_VERB */.N5) && !verbs.includes(frameworks_endpoints/* ANY_VERB */.N5);
    if (verbs.length === 0 || (isForOtherVerbs && !verbs.includes('GET')))
        return false;
    if (first.handler === second.handler && first.access === second.access)
        return false;
    if (isDuplicate(first, second))
        return false;
    const [wide, narrow] = [urlPatternOf(first), urlPatternOf(second)];
    const hostOf = (conditions) => conditions.find((one) => one.startsWith('host '));
    const samples = narrow.samples.filter((url) => narrow.expression?.test(url));
    return (hostOf(wide.conditions) === hostOf(narrow.conditions) &&
        wide.conditions.every((condition) => narrow.conditions.includes(condition)) &&
        samples.length > 0 &&
        samples.every((url) => wide.expression?.test(url)) &&
        takesAnyValue(first, second));
}
/** That is for `duplicate-route` to say. */
function isDuplicate(first, second) {
    const addressOf = ({ path, constraints }) => [(0,frameworks_endpoints/* pathShape */.j4)(path), ...constraints].join();
    return addressOf(first) === addressOf(second);
}
/** Samples cannot show that one requirement includes another, so only equal ones count. */
function takesAnyValue(first, second) {
    const [wide = [], narrow = []] = [first, second].map((endpoint) => {
        const { path, requirements } = urlPatternOf(endpoint).route;
        return path
            .split('/')
            .map((part) => part.replace(/\{!?(\w+)\}/g, (_, name) => `{${requirements[name] ?? ''}}`));
    });
    return narrow.every((part, index) => {
        const taker = wide[Math.min(index, wide.length - 1)] ?? '';
        return !part.includes('{') || part === taker || /^\{(?:\.[*+]|\(\.[*+]\))?\}$/.test(taker);
    });
}

;// CONCATENATED MODULE: ./build/js/policy/rules/shadowed-route.js



const AUDIENCES = {
    open: 'has no guard',
    public: 'is public',
    authenticated: 'lets in any signed-in user',
    authorized: 'has a guard of its own',
    unknown: 'has a guard that cannot be read',
};
const shadowedRoute = {
    id: 'shadowed-route',
    summary: 'No route stands behind a pattern that takes all of its URLs.',
    inspect: ({ revision }) => distinct(shadowedRoutes(revision.catalogue).map(shadowed_route_violation)),
};
function shadowed_route_violation({ endpoint, by, verbs }) {
    const { handler, path, file, line } = endpoint;
    const label = (0,frameworks_endpoints/* routeLabel */.qA)({ methods: verbs, path });
    return {
        symbol: handler,
        target: by.handler,
        file,
        line,
        message: `\`${label}\` is never reached: \`${(0,frameworks_endpoints/* routeLabel */.qA)(by)}\` comes first and answers instead. That route ${audienceOf(by)}.`,
        help: endpoint.framework === 'symfony'
            ? "Give this route a higher `priority`, or the other one's placeholder a requirement."
            : "Declare this route first, or limit the other one's placeholder with `->where()`.",
    };
}
function audienceOf(endpoint) {
    const abilities = (0,frameworks_endpoints/* abilitiesOf */.sT)(endpoint);
    return abilities.length > 0
        ? `requires \`${abilities.join('` and `')}\``
        : AUDIENCES[endpoint.access];
}

// EXTERNAL MODULE: ./build/js/model/usage/exceptions.js
var exceptions = __webpack_require__(2920);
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
    const attempts = (0,model_regions/* statementsOf */.GX)(region).filter((statement) => statement.kind === 'try');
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
    return ((0,model_regions/* statementsOf */.GX)(region).some(({ kind }) => kind === 'foreach') ||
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
    return ((0,inferred_types/* objectsOf */.iZ)((0,flow/* inferTypes */.W)(region).get(value) ?? inferred_types/* UNKNOWN */.HV) ?? [])
        .map(({ name, declaration }) => ({
        name: name || (declaration?.parent?.name ?? ''),
        line,
        isExact,
    }))
        .filter(({ name }) => name !== '' && (isExact || !CATCH_ALL.test(name)));
}
/** A `catch` that throws its exception again does not stop it. */
function stops(catches, name, codebase) {
    const lineage = (0,exceptions/* exceptionLineage */.B)(name, codebase);
    const taken = catches.find(({ types }) => types.some((type) => (0,exceptions/* mayExtend */.G)(lineage, type.name)));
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
        for (const region of (0,model_regions/* regionsInEach */.MB)(codebase, [...methodsByFile.keys()])) {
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
        .filter((one) => !documented.some((name) => throws_match_covers(name, one, site.codebase)))
        .map((one) => {
        const suggestion = spellAttribute('Throws', `\\${one.name}::class`, site.names);
        const message = `${method} throws \`${(0,php_names/* shortName */.EU)(one.name)}\`, which is not documented.`;
        const help = `Add \`${suggestion}\` above the method.`;
        return { symbol, target: one.name, file, line: one.line, message, help };
    });
    const stale = (mayThrowUnseen(region) ? [] : documented)
        .filter((name) => !ENGINE_ERROR.test(name))
        .filter((name) => !thrown.some((one) => throws_match_covers(name, one, site.codebase)))
        .map((target) => {
        const message = `${method} is documented as throwing \`${(0,php_names/* shortName */.EU)(target)}\`, which it cannot.`;
        const help = 'Remove that `#[Throws]`, or name the exception that is really thrown.';
        return { symbol, target, file, line, message, help, variant: 'stale' };
    });
    return [...missing, ...stale];
}
/** The attribute takes any string, and a name without its namespace is clear enough. */
function throws_match_covers(documented, { name, isExact }, codebase) {
    const lineage = (0,exceptions/* exceptionLineage */.B)(name, codebase);
    return ((0,exceptions/* mayExtend */.G)(lineage, documented) ||
        (!codebase.findClass(documented) && (0,php_names/* foldCase */.SP)(documented) === (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name))) ||
        (!isExact && (0,exceptions/* exceptionLineage */.B)(documented, codebase).names.has((0,php_names/* foldCase */.SP)(name))));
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
                if (file.endsWith('.php') || codebase.isInput(file))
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
            variant: contentOf(file, revision),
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
function contentOf(file, { codebase }) {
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

;// CONCATENATED MODULE: ./build/js/policy/rules/unused-access-rule.js

const unusedAccessRule = {
    id: 'unused-access-rule',
    summary: "Each rule of Symfony's `access_control` decides some request.",
    inspect: ({ revision }) => unusedAccessRules(revision).map((unused) => {
        const { file, line } = unused.rule;
        const { message, help } = explanation(unused);
        const subject = `The \`access_control\` rule \`${unused.pattern}\``;
        return {
            symbol: file,
            target: unused.pattern,
            file,
            line,
            message: `${subject} ${message}`,
            help,
        };
    }),
};
function explanation(unused) {
    switch (unused.cause) {
        case 'placeholder':
            return {
                message: `never matches, so it guards nothing: \`path\` is a regular expression, in which \`${unused.placeholder}\` is plain text.`,
                help: 'Write `[^/]+` in place of the placeholder.',
            };
        case 'no-slash':
            return {
                message: 'never matches, so it guards nothing: every path starts with a slash.',
                help: 'Start the pattern with `^/`.',
            };
        case 'no-route':
            return {
                message: `matches no route${unused.nearest ? `, not even \`${unused.nearest.path}\`` : ''}, so it guards nothing.`,
                help: 'Correct its `path`, or remove it.',
            };
        case 'behind':
            return {
                message: `never applies: \`${unused.widerPattern}\` on line ${unused.wider.line} comes first and takes all of its requests.`,
                help: 'Symfony uses only the first rule that matches. Move this one above the wider one.',
            };
    }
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
    noLostCheck,
    objectAuthorization,
    declaredMatchesEnforced,
    duplicateRoute,
    shadowedRoute,
    duplicateRouteName,
    unusedAccessRule,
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
    noHiddenRoute,
];


/***/ }),

/***/ 6421:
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
        if (parameter.facts.variadic && rest && heir !== rest) {
            // The arguments that it took now fill the parameters before it first.
            return now
                .slice(index)
                .flatMap((taker) => [
                ...parameterTypeDifferences(parameter, taker, () => promises(index, taker), context),
                ...passingDifferences(taker === rest ? parameter : asSingle(parameter), taker, context),
            ]);
        }
        const isMoved = now.some((other, at) => other.label === label && at !== index);
        if (isMoved)
            return [(0,change/* breaking */.q4)(`has \`${label}\` in another position`, change/* UNDO */.jg, label)];
        return [
            ...parameterTypeDifferences(parameter, heir, () => promises(index, heir), context),
            ...passingDifferences(parameter, heir, context),
            ...(heir.label === label ? [] : renaming(parameter, heir, before)),
        ];
    });
    const added = (rest && old.at(-1)?.facts.variadic ? [] : now.slice(old.length))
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
function asSingle(parameter) {
    return { ...parameter, facts: { ...parameter.facts, variadic: undefined } };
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
var model_value = __webpack_require__(7622);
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
    if (holder.kind === 'trait' && property.visibility === 'private')
        return !isReadonly(property);
    return REACH[writersOf(property)] > REACH[(0,surface/* isSealed */.dy)(holder) ? 'protected' : 'private'];
}

// EXTERNAL MODULE: ./build/js/php/method-tag.js
var method_tag = __webpack_require__(3957);
;// CONCATENATED MODULE: ./build/js/diff/api/substitutes.js
// What may still serve the callers of a member that a class no longer declares.






/** A `@method` or `@property` tag of the class or of what it inherits from promises the member. */
function isAnnouncedByTag(phpClass, { name, facts }) {
    const inherited = (0,hierarchy/* sourceNamesOf */.jB)(phpClass).flatMap((one) => phpClass.codebase.findClass(one) ?? []);
    return [phpClass, ...inherited]
        .flatMap(({ doc }) => (0,docblock/* parseDocblock */.p5)(doc).tags)
        .some((tag) => {
        if (!('parameters' in facts))
            return tag.name === 'property' && tag.variable === name;
        return (0,php_names/* sameName */.q)((0,method_tag/* readMethodTag */.s)(tag)?.name ?? '', name);
    });
}
/** Whether the class has the magic methods that PHP calls in the member's place. */
function hasMagicFor(phpClass, { name, facts }) {
    const has = (method) => (0,members/* findMethod */.XM)(phpClass, method) !== undefined;
    const isStatic = 'static' in facts;
    if ('parameters' in facts)
        return !(0,members/* isMagicMethod */.Nu)(name) && has(isStatic ? '__callStatic' : '__call');
    return !isStatic && has('__get') && ('readonly' in facts || has('__set'));
}
/** An override cannot narrow a parameter, and no package knows the project's classes. */
function cannotBeOverride({ name, facts, owner }) {
    return (!(0,members/* isMagicMethod */.Nu)(name) &&
        facts.parameters.some(({ type, initializer }) => !initializer && type?.kind === 'class' && isOwnClass(type.name, owner.codebase)));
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
    if ('enumCase' in old.facts)
        return [removed];
    if (noun !== 'constant' && isAnnouncedByTag(after, old)) {
        if (hasMagicFor(after, old) && !old.facts.abstract)
            return [];
        const what = 'is now only a docblock tag, which no class has to implement';
        if (after.kind === 'interface')
            return [{ ...removed, ...(0,change/* risky */.XV)(what, change/* DEPRECATE_FIRST */.$n) }];
        return [(0,change/* unlessUnknown */.jG)(removed, firstOpaque(sources))];
    }
    const isNew = (name) => !(0,hierarchy/* missingSourcesOf */.Y)(before).includes(name);
    const isCertain = method && cannotBeOverride(method) && !sources.some(isNew);
    return [(0,change/* unlessUnknown */.jG)(removed, isCertain ? undefined : firstOpaque(sources))];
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
    if (!(0,surface/* isPublicMember */.Mi)(now, after))
        return [];
    if (!('enumCase' in now.facts) || before.kind !== 'enum')
        return [change/* ADDITION */.F6];
    const what = 'was added, which breaks a `match` over all cases that has no default';
    return [(0,change/* risky */.XV)(what, 'Say so in the release notes, or leave it for a major release.')];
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
