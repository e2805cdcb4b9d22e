export const id = 728;
export const ids = [728];
export const modules = {

/***/ 8322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fA: () => (/* binding */ BLUEPRINT_FORMATS),
/* harmony export */   wQ: () => (/* binding */ BLUEPRINT_CONFIG_FILE),
/* harmony export */   yj: () => (/* binding */ parseBlueprintSettings)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4343);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9130);


const BLUEPRINT_CONFIG_FILE = '.blueprint.config.php';
const BLUEPRINT_FORMATS = ['json', 'toon', 'both'];
const flag = zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY());
const schema = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .closedObject */ .YI)({
    path: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyText */ .al),
    output: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyText */ .al),
    namespace: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    exclude: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM((0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOrMany */ .Pl)(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyText */ .al)),
    'include-private': flag,
    'include-internal': flag,
    'short-docs': flag,
    'compact-enums': flag,
    format: zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .optional */ .lqM(zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(BLUEPRINT_FORMATS)),
});
function parseBlueprintSettings(document) {
    const written = (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .tf)(schema, document);
    return {
        path: written.path,
        output: written.output,
        namespace: written.namespace,
        exclude: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(written.exclude),
        includePrivate: written['include-private'],
        includeInternal: written['include-internal'],
        shortDocs: written['short-docs'],
        compactEnums: written['compact-enums'],
        format: written.format,
    };
}


/***/ }),

/***/ 4471:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readBlueprintConfig)
/* harmony export */ });
/* harmony import */ var _config_blueprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8322);
/* harmony import */ var _config_document_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1432);
/* harmony import */ var _model_evaluate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5480);
/* harmony import */ var _model_value_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7622);
/* harmony import */ var _php_decode_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(511);
/* harmony import */ var _php_read_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3167);






const NEVER_RUN = 'The file is read, not run: write the value itself.';
/** Reads a PHP file that returns an array of constant expressions. `file` gives it its `__DIR__`. */
function readBlueprintConfig(bytes, file, codebase) {
    const { error, statements = [], scopes } = (0,_php_read_js__WEBPACK_IMPORTED_MODULE_4__/* .readPhp */ .TG)((0,_php_decode_js__WEBPACK_IMPORTED_MODULE_3__/* .decodePhp */ .X)(bytes), 'bodies');
    if (error)
        throw new _config_document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, error.line, error.message);
    const returned = returnedArray(statements, file);
    const names = scopes.at(-1) ?? { namespace: '', line: 1, imports: [] };
    const site = { codebase, file, names };
    const lineOf = ([name]) => returned.items.find(({ key }) => key && (0,_model_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._)(key, site) === name)?.value.line ??
        returned.line;
    const array = (0,_model_evaluate_js__WEBPACK_IMPORTED_MODULE_2__/* .evaluate */ ._)(returned, site);
    if (!(0,_model_value_js__WEBPACK_IMPORTED_MODULE_5__/* .isKind */ .VF)(array, 'array')) {
        throw new _config_document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, returned.line, `The array's keys cannot be known. ${NEVER_RUN}`);
    }
    const entries = [...array.entries].map(([key, value]) => {
        const plain = (0,_model_value_js__WEBPACK_IMPORTED_MODULE_5__/* .toPlain */ .Ul)(value);
        if (plain !== undefined)
            return [String(key), plain ?? undefined];
        throw new _config_document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, lineOf([key.toString()]), `\`${key}\` is computed. ${NEVER_RUN}`);
    });
    return (0,_config_blueprint_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBlueprintSettings */ .yj)({ file, data: Object.fromEntries(entries), lineOf });
}
/** A condition before the `return` could return something else. */
function returnedArray(statements, file) {
    const first = statements.find(({ kind }) => kind !== 'expression' && kind !== 'other');
    if (first?.kind === 'return' && first.value?.kind === 'array')
        return first.value;
    const problem = 'The file is read, not run, so it must be `<?php return [ … ];`.';
    throw new _config_document_js__WEBPACK_IMPORTED_MODULE_1__/* .DocumentError */ .M(file, first?.line ?? 1, problem);
}


/***/ }),

/***/ 5476:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ describeApi)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/model/internal-names.js
var internal_names = __webpack_require__(4082);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(7622);
;// CONCATENATED MODULE: ./build/js/docs/blueprint/constants.js



const COMPACT_LENGTH = 5;
const UNKNOWN = '<expr>';
/** Names with their values. The cases of a pure enum have none, and make a list of names. */
function describeConstants(constants, phpClass, isCompact) {
    const ordered = [true, undefined].flatMap((isCase) => constants.filter(({ enumCase }) => enumCase === isCase));
    const entries = ordered.map(({ name, initializer }) => {
        if (!initializer)
            return [undefined, name];
        return [name, describeValue((0,evaluate/* evaluate */._)(initializer.value, (0,model_site/* classSite */.on)(phpClass)), isCompact)];
    });
    return entries.length > 0 ? collect(entries, isCompact) : undefined;
}
function describeValue(value, isCompact) {
    if (typeof value === 'bigint' || typeof value === 'number') {
        const number = Number(value);
        const fitsJson = (typeof value === 'bigint' ? Number.isSafeInteger : Number.isFinite)(number);
        return fitsJson ? number : ((0,model_value/* toText */.fE)(value) ?? UNKNOWN);
    }
    if ((0,model_value/* isScalar */.jn)(value))
        return value;
    if (value.kind === 'enum')
        return `${value.class}::${value.name}`;
    if (value.kind !== 'array')
        return UNKNOWN;
    const entries = [...value.entries];
    if (entries.some(([, item]) => (0,model_value/* isKind */.VF)(item, 'array')))
        return outline(value);
    const isList = entries.every(([key], index) => key === BigInt(index));
    return collect(entries.map(([key, item]) => [isList ? undefined : String(key), describeValue(item, false)]), isCompact);
}
/** A table is given by its size and the keys of its first row. */
function outline({ entries }) {
    const [[key, row] = []] = entries;
    const columns = (0,model_value/* isKind */.VF)(row, 'array') ? `, {${[...row.entries.keys()].join(', ')}}` : '';
    const keyType = typeof key === 'string' ? 'string' : 'int';
    return `array<${keyType}${columns}> (${entries.size} entries)`;
}
function collect(entries, isCompact) {
    const shown = isCompact && entries.length > COMPACT_LENGTH
        ? [...entries.slice(0, COMPACT_LENGTH), ['...', `(${entries.length} total)`]]
        : entries;
    return shown.every(([key]) => key === undefined)
        ? shown.map(([, value]) => value)
        : Object.fromEntries(shown.map(([key, value], index) => [key ?? index, value]));
}

// EXTERNAL MODULE: ./build/js/model/signature.js
var signature = __webpack_require__(714);
// EXTERNAL MODULE: ./build/js/model/types.js
var types = __webpack_require__(1577);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/docs/blueprint/members.js
// Members as single lines. A docblock's type stands as it is written, a native one in full.









const FIRST_SENTENCE = /^.+?(?<!\b(?:e\.g|i\.e|vs|cf))[.!?](?= |$)/;
function summaryOf({ doc }, isShort) {
    const { summary } = (0,docblock/* parseDocblock */.p5)(doc);
    if (/^\{@inheritdoc\}\.?$/i.test(summary))
        return '';
    return isShort ? (FIRST_SENTENCE.exec(summary)?.[0] ?? summary) : summary;
}
function describeProperty(property, phpClass) {
    return (0,signature/* words */.aL)(property.static && 'static', (property.readonly ?? phpClass.readonly) && 'readonly', typeOf((0,types/* propertyTagOf */.tS)(property, (0,model_site/* classSite */.on)(phpClass)), property.type), `$${property.name}`);
}
function describeCallable(callable, site, isShort) {
    const required = (0,types/* requiredCount */.jw)(callable);
    const parameters = callable.parameters.map((parameter, index) => {
        const initializer = index < required ? undefined : parameter.initializer;
        return (0,signature/* words */.aL)(typeOf((0,types/* parameterTagOf */.DH)(parameter, callable), (0,types/* nativeParameterType */.HD)(parameter)), `${parameter.byReference ? '&' : ''}${parameter.variadic ? '...' : ''}$${parameter.name}`, remarkOn(parameter, callable), initializer && `= ${defaultOf(initializer, site)}`);
    });
    const result = typeOf((0,types/* returnTagOf */.qS)(callable), callable.returnType);
    const summary = summaryOf(callable, isShort);
    const thrown = (0,collections/* unique */.Am)((0,docblock/* tagsNamed */.zH)(callable.doc, 'throws').flatMap(({ type }) => type ?? []));
    return (0,signature/* words */.aL)(callable.static && 'static', `${(0,names/* shortName */.EU)(callable.name)}(${parameters.join(', ')})${result ? `: ${result}` : ''}`, summary && `— ${summary}`, thrown.length > 0 && `@throws ${thrown.join('|')}`);
}
function typeOf(tag, native) {
    return tag?.type ?? (native && (0,print/* printType */.O)(native));
}
function remarkOn({ name }, { doc }) {
    const tag = (0,docblock/* tagsNamed */.zH)(doc, 'param').find((one) => one.variable === name && one.description);
    return tag && `/*${(0,docblock/* onOneLine */.GJ)(tag.description)}*/`;
}
/** A constant gives way to its value where that is a scalar. */
function defaultOf({ value: expression }, site) {
    const value = (0,evaluate/* evaluate */._)(expression, site);
    if (!(0,model_value/* isScalar */.jn)(value) || typeof value === 'number')
        return (0,print/* printExpression */.W)(expression);
    if (typeof value !== 'string')
        return String(value);
    return (0,print/* printExpression */.W)({ kind: 'string', value, line: expression.line });
}

;// CONCATENATED MODULE: ./build/js/docs/blueprint/describe.js







function describeApi(codebase, settings) {
    const isWanted = ({ name }) => isSelected(name, settings);
    const classes = codebase
        .allClasses()
        .filter((phpClass) => isWanted(phpClass) && codebase.findClass(phpClass.name) === phpClass)
        .map((phpClass) => [phpClass.name, describeClass(phpClass, settings)]);
    const functions = codebase.files
        .flatMap((file) => codebase.functionsIn(file))
        .filter(isWanted)
        .map((found) => [`${found.name}()`, describeFunction(found, settings)]);
    return Object.fromEntries((0,collections/* sortedBy */.VW)([...classes, ...functions], ([name]) => name));
}
function isSelected(name, settings) {
    const { namespace = '', exclude = [], includeInternal } = settings;
    const startsWith = (prefix) => (0,names/* foldCase */.SP)(name).startsWith((0,names/* foldCase */.SP)(cleanPrefix(prefix)));
    // Whoever asks for an internal namespace by name wants to see it.
    const isHidden = !includeInternal && (0,internal_names/* isInternalName */.B)(name.slice(cleanPrefix(namespace).length));
    return startsWith(namespace) && !exclude.some(startsWith) && !isHidden;
}
/** Backslashes get doubled on the way through shells and JSON. */
function cleanPrefix(prefix) {
    return (0,names/* withoutLeadingBackslash */.Tl)(prefix.replace(/\\+/g, '\\'));
}
function describeClass(phpClass, settings) {
    const { includePrivate, shortDocs = false, compactEnums = false } = settings;
    const { kind } = phpClass;
    const isShown = ({ visibility }) => visibility === 'public' || includePrivate;
    const namesOf = (names) => names.map(({ name }) => name);
    const site = (0,model_site/* classSite */.on)(phpClass);
    return withoutEmptyFields({
        type: kind === 'class' ? undefined : kind,
        abstract: kind === 'class' ? phpClass.abstract : undefined,
        final: kind === 'class' ? phpClass.final : undefined,
        doc: summaryOf(phpClass, shortDocs),
        extends: phpClass.parent?.name,
        implements: namesOf(phpClass.interfaces),
        uses: namesOf(phpClass.traits),
        constants: describeConstants(phpClass.constants.filter(isShown), phpClass, compactEnums),
        properties: phpClass.properties.filter(isShown).map((one) => describeProperty(one, phpClass)),
        methods: phpClass.methods
            .filter(isShown)
            .filter(({ name }) => !(0,members/* isMagicMethod */.Nu)(name) || (0,names/* sameName */.q)(name, '__construct'))
            .map((method) => describeCallable(method, site, shortDocs)),
    });
}
function describeFunction(found, { shortDocs = false }) {
    return { type: 'function', signature: describeCallable(found, found, shortDocs) };
}
function withoutEmptyFields(fields) {
    const filled = Object.entries(fields).flatMap(([key, value]) => {
        const isEmpty = value === undefined || value === '' || (Array.isArray(value) && !value.length);
        return isEmpty ? [] : [[key, value]];
    });
    return Object.fromEntries(filled);
}


/***/ }),

/***/ 2728:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderBlueprint: () => (/* binding */ renderBlueprint),
/* harmony export */   renderBlueprintOutput: () => (/* binding */ renderBlueprintOutput)
/* harmony export */ });
/* harmony import */ var _toon_format_toon__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2460);
/* harmony import */ var _config_blueprint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8322);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4471);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5476);




const INDENT = 4;
/** The contents by file. Where there are two, or no name is given, each gets its own extension. */
function renderBlueprint(blueprint, { format = 'json', output = 'blueprint.json' }) {
    const formats = format === 'both' ? ['json', 'toon'] : [format];
    const keepsName = format !== 'both' && output !== 'blueprint.json';
    return new Map(formats.map((one) => [
        keepsName ? output : `${output.replace(/\.(?:json|toon)$/i, '')}.${one}`,
        `${one === 'json' ? JSON.stringify(blueprint, null, INDENT) : (0,_toon_format_toon__WEBPACK_IMPORTED_MODULE_3__/* .encode */ .lF)(blueprint)}\n`,
    ]));
}
/** As a format of `generate`, which has its own inputs and its own folder. */
function renderBlueprintOutput({ revision: { codebase } }) {
    const bytes = codebase.snapshot.read(_config_blueprint_js__WEBPACK_IMPORTED_MODULE_0__/* .BLUEPRINT_CONFIG_FILE */ .wQ);
    const settings = bytes ? (0,_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readBlueprintConfig */ .E)(bytes, _config_blueprint_js__WEBPACK_IMPORTED_MODULE_0__/* .BLUEPRINT_CONFIG_FILE */ .wQ, codebase) : {};
    return { files: renderBlueprint((0,_describe_js__WEBPACK_IMPORTED_MODULE_2__/* .describeApi */ .G)(codebase, settings), { format: settings.format }) };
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


/***/ })

};
