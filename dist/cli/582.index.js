export const id = 582;
export const ids = [582];
export const modules = {

/***/ 9082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ COMPONENT_TYPES)
/* harmony export */ });
/** Signal's kinds of class, in the order of their precedence and of their sections. */
const COMPONENT_TYPES = [
    'module',
    'service',
    'repository',
    'action',
    'controller',
    'event',
    'listener',
    'middleware',
    'job',
    'command',
    'query',
    'aggregate',
    'value_object',
    'unknown',
];


/***/ }),

/***/ 7814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ defaultPolicy),
  t: () => (/* binding */ loadPolicy)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/package.js + 1 modules
var js_package = __webpack_require__(1968);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/config/document.js
var config_document = __webpack_require__(1432);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/schemas.js
var schemas = __webpack_require__(4343);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(3759);
// EXTERNAL MODULE: ./node_modules/zod/v4/mini/iso.js
var iso = __webpack_require__(3102);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/config/component-types.js
var component_types = __webpack_require__(9082);
// EXTERNAL MODULE: ./build/js/config/schema.js
var config_schema = __webpack_require__(9130);
;// CONCATENATED MODULE: ./build/js/config/custom-rule-schema.js



const texts = () => (0,config_schema/* oneOrMany */.Pl)(config_schema/* nonEmptyText */.al);
function isPattern(pattern) {
    try {
        new RegExp(pattern);
        return true;
    }
    catch {
        return false;
    }
}
function optional(description, schema) {
    return (0,config_schema/* described */.WY)(description, schemas/* optional */.lqM(schema));
}
const classCriteria = () => ({
    type: optional("The class's Signal type.", (0,config_schema/* oneOrMany */.Pl)(schemas/* enum */.k5n(component_types/* COMPONENT_TYPES */.O))),
    tag: optional('A tag of the class or of the route.', texts()),
    attribute: optional("An attribute's full name, or the short name of one of Signal's.", texts()),
    namespace: optional('A namespace, with those below it. `*` stands for any text.', texts()),
    name: optional('The short name of the class or the method. `*` stands for any text.', texts()),
    path: optional('A path or a glob.', texts()),
});
const selection = () => (0,config_schema/* closedObject */.YI)({
    ...classCriteria(),
    kind: optional('What is selected. Default: methods where `visibility` or `route` is given, else classes.', schemas/* enum */.k5n(['class', 'method'])),
    visibility: optional('Of the method.', (0,config_schema/* oneOrMany */.Pl)(schemas/* enum */.k5n(['public', 'protected', 'private']))),
    route: optional('The method handles an endpoint, with one of these verbs and paths if they are given.', schemas/* union */.KCZ([
        schemas/* literal */.euz(true),
        (0,config_schema/* closedObject */.YI)({ methods: schemas/* optional */.lqM(texts()), path: schemas/* optional */.lqM(texts()) }),
    ])),
});
const condition = () => (0,config_schema/* closedObject */.YI)({
    attribute: optional("An attribute's full name, or the short name of one of Signal's.", config_schema/* nonEmptyText */.al),
    argument: optional("One of the attribute's arguments: a name, or a position from 0.", schemas/* union */.KCZ([config_schema/* nonEmptyText */.al, schemas/* int */.Whr()])),
    pattern: optional('A regular expression for the argument.', schemas/* string */.YjP().check(schemas/* refine */.YPB(isPattern, 'is not a valid regular expression.'))),
    dependency: optional('The classes that are used.', (0,config_schema/* closedObject */.YI)(classCriteria())),
}).check(schemas/* refine */.YPB(({ attribute, dependency }) => (attribute === undefined) !== (dependency === undefined), 'needs either `attribute` or `dependency`.'), schemas/* refine */.YPB(({ attribute, argument, pattern }) => argument === undefined ? pattern === undefined : attribute !== undefined, 'needs an `attribute` for its `argument`, and an `argument` for its `pattern`.'));
function customRuleShape() {
    const conditions = schemas/* optional */.lqM((0,config_schema/* oneOrMany */.Pl)(condition()));
    return {
        select: selection(),
        require: conditions,
        forbid: conditions,
        message: optional('What a finding says.', config_schema/* nonEmptyText */.al),
        help: optional('What to write to put it right.', config_schema/* nonEmptyText */.al),
    };
}

// EXTERNAL MODULE: ./build/js/config/rule-options.js
var rule_options = __webpack_require__(3032);
// EXTERNAL MODULE: ./build/js/config/severity.js
var severity = __webpack_require__(5354);
;// CONCATENATED MODULE: ./build/js/config/policy-schema.js






const level = schemas/* enum */.k5n(['off', ...severity/* SEVERITIES */.oC]);
const commonOptions = (0,collections/* once */.Oo)(() => ({
    severity: schemas/* optional */.lqM(level),
    include: (0,config_schema/* described */.WY)('Report only in these paths or globs.', schemas/* optional */.lqM((0,config_schema/* oneOrMany */.Pl)(config_schema/* nonEmptyText */.al))),
    exclude: (0,config_schema/* described */.WY)('Report nothing in these paths or globs.', schemas/* optional */.lqM((0,config_schema/* oneOrMany */.Pl)(config_schema/* nonEmptyText */.al))),
}));
function ruleSetting(options) {
    const own = Object.entries(options).map(([name, schema]) => [name, schemas/* optional */.lqM(schema)]);
    const settings = (0,config_schema/* closedObject */.YI)({ ...Object.fromEntries(own), ...commonOptions() }, 'option');
    return schemas/* optional */.lqM(schemas/* union */.KCZ([level, settings]));
}
function rules() {
    const settings = Object.entries(rule_options/* RULE_OPTIONS */.Q).map(([id, own]) => [id, ruleSetting(own)]);
    return (0,config_schema/* closedObject */.YI)(Object.fromEntries(settings), 'rule');
}
function customRules() {
    const id = schemas/* string */.YjP().check(api/* _regex */.Fk(/^[\w.-]+$/, 'must consist of letters, digits, `-`, `_` and `.`.'), schemas/* refine */.YPB((name) => !Object.hasOwn(rule_options/* RULE_OPTIONS */.Q, name), 'is a built-in rule. Choose another name.'));
    const rule = (0,config_schema/* closedObject */.YI)({ ...customRuleShape(), ...commonOptions() }).check(schemas/* refine */.YPB(({ require, forbid }) => Boolean(require ?? forbid), 'needs `require` or `forbid`.'));
    return schemas/* record */.g1P(id, schemas/* union */.KCZ([level, rule]));
}
function waiver() {
    return (0,config_schema/* closedObject */.YI)({
        rule: config_schema/* nonEmptyText */.al,
        symbol: config_schema/* nonEmptyText */.al,
        target: (0,config_schema/* described */.WY)('Waive only the findings with this target.', schemas/* optional */.lqM(config_schema/* nonEmptyText */.al)),
        reason: config_schema/* nonEmptyText */.al,
        until: (0,config_schema/* described */.WY)('The last day on which it applies.', schemas/* optional */.lqM(iso/* date */.p6('must be a date such as 2030-06-30.'))),
    });
}
function guards() {
    const levels = schemas/* nullish */.cl6(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* enum */.k5n(['public', 'authenticated', 'authorized'])));
    return (0,config_schema/* closedObject */.YI)({ attributes: levels, middleware: levels, calls: levels });
}
/** Built on first use: a project without a policy of its own never needs it. */
const policySchema = (0,collections/* once */.Oo)(() => (0,config_schema/* closedObject */.YI)({
    $schema: schemas/* optional */.lqM(schemas/* string */.YjP()),
    extends: (0,config_schema/* described */.WY)('Presets, or paths from this file. Default: `recommended`.', schemas/* nullish */.cl6((0,config_schema/* oneOrMany */.Pl)(config_schema/* nonEmptyText */.al))),
    rules: schemas/* nullish */.cl6(rules()),
    custom: schemas/* nullish */.cl6(customRules()),
    guards: (0,config_schema/* described */.WY)("The project's own guards, each with the access level that it establishes.", schemas/* nullish */.cl6(guards())),
    waivers: schemas/* nullish */.cl6(schemas/* array */.YOg(waiver())),
    'allow-new-waivers': (0,config_schema/* described */.WY)('Whether a pull request may waive its own findings. Default: true.', schemas/* optional */.lqM(schemas/* boolean */.zMY())),
}));
/** For editors. */
function policyJsonSchema() {
    return { title: 'Signal Gate policy', ...z.toJSONSchema(policySchema(), { target: 'draft-7' }) };
}

// EXTERNAL MODULE: ./build/js/config/yaml.js
var yaml = __webpack_require__(4166);
;// CONCATENATED MODULE: ./build/js/config/load-policy.js









const PRESETS = ['recommended', 'strict', 'library', 'docs-only'];
const DEFAULT_PRESET = 'recommended';
/** The policy in a file, or the default one where there is no such file. */
function loadPolicy(file, read) {
    const bytes = read(file);
    const layers = bytes ? layersOf(parseLayer(bytes, file), read, []) : presetLayers(DEFAULT_PRESET);
    if (!layers.some(({ content }) => extendsNothing(content))) {
        layers.unshift(...presetLayers(DEFAULT_PRESET));
    }
    const policy = {
        rules: new Map(),
        custom: new Map(),
        guards: { attributes: {}, middleware: {}, calls: {} },
        waivers: [],
        allowNewWaivers: true,
    };
    // What two files both extend counts once, so that the second does not undo the first.
    const applied = new Set();
    for (const layer of layers) {
        if (!applied.has(layer.document.file))
            apply(layer, policy);
        applied.add(layer.document.file);
    }
    checkWaivedRules(policy);
    return policy;
}
function defaultPolicy() {
    return loadPolicy('', () => undefined);
}
function extendsNothing(content) {
    return Array.isArray(content.extends) && content.extends.length === 0;
}
function parseLayer(bytes, file) {
    const document = (0,yaml/* parseYaml */.h)(bytes, file);
    return {
        document,
        content: (0,config_schema/* validate */.tf)(policySchema(), { ...document, data: document.data ?? {} }),
    };
}
function presetLayers(name) {
    const document = (0,yaml/* parseYaml */.h)((0,external_node_fs_.readFileSync)((0,js_package/* packageFile */.nR)(`policies/${name}.yml`)), `preset ${name}`);
    // The tests validate the presets, so that no run has to.
    return layersOf({ document, content: document.data }, () => undefined, []);
}
/** A file after everything that it extends. */
function layersOf(layer, read, descendants) {
    const { document, content } = layer;
    const chain = [...descendants, document.file];
    const inherited = (0,config_schema/* listOf */.c3)(content.extends).flatMap((name, index) => {
        if (PRESETS.includes(name))
            return presetLayers(name);
        const fault = (problem) => new config_document/* DocumentError */.M(document.file, document.lineOf(['extends', index]), problem);
        const file = external_node_path_.posix.join(external_node_path_.posix.dirname(document.file), name.replaceAll('\\', '/'));
        if (chain.includes(file)) {
            throw fault(`\`extends\` runs in a circle: ${[...chain, file].join(' → ')}. Remove one step.`);
        }
        const bytes = read(file);
        if (bytes)
            return layersOf(parseLayer(bytes, file), read, chain);
        const fix = /[./\\]/.test(name)
            ? 'A path starts from this file, and names a regular file in the repository that git does not ignore.'
            : (0,spelling/* suggestChoice */.Y)(name, PRESETS);
        throw fault(`\`extends\` names \`${name}\`, which is neither a preset nor a file. ${fix}`);
    });
    return [...inherited, layer];
}
function apply({ document, content }, policy) {
    for (const [id, setting] of Object.entries(content.rules ?? {})) {
        if (setting)
            configureRule(policy, id, setting);
    }
    for (const [id, setting] of Object.entries(content.custom ?? {})) {
        if (typeof setting !== 'string') {
            const { select, require, forbid, message, help, ...common } = setting;
            const conditions = { require: (0,config_schema/* listOf */.c3)(require), forbid: (0,config_schema/* listOf */.c3)(forbid) };
            policy.custom.set(id, { select, ...conditions, message, help });
            configureRule(policy, id, common);
        }
        else if (policy.custom.has(id)) {
            configureRule(policy, id, setting);
        }
        else {
            const problem = `no extended file defines \`${id}\`. Give it \`select\` and a condition.`;
            throw new config_document/* DocumentError */.M(document.file, document.lineOf(['custom', id]), problem);
        }
    }
    for (const kind of ['attributes', 'middleware', 'calls']) {
        Object.assign(policy.guards[kind], content.guards?.[kind]);
    }
    for (const [index, waiver] of (0,config_schema/* listOf */.c3)(content.waivers).entries()) {
        const line = document.lineOf(['waivers', index]);
        policy.waivers.push({ ...waiver, file: document.file, line });
    }
    policy.allowNewWaivers = content['allow-new-waivers'] ?? policy.allowNewWaivers;
}
/** What a setting leaves unsaid is inherited. Giving options switches a rule on. */
function configureRule(policy, id, setting) {
    const inherited = policy.rules.get(id);
    const { severity, include, exclude, ...options } = typeof setting === 'string' ? { severity: setting } : setting;
    policy.rules.set(id, {
        severity: severity ?? (inherited && inherited.severity !== 'off' ? inherited.severity : 'error'),
        include: (0,config_schema/* listOf */.c3)(include ?? inherited?.include),
        exclude: (0,config_schema/* listOf */.c3)(exclude ?? inherited?.exclude),
        options: { ...inherited?.options, ...options },
    });
}
function checkWaivedRules({ waivers, custom }) {
    const known = [...Object.keys(rule_options/* RULE_OPTIONS */.Q), ...custom.keys()];
    for (const { rule, file, line } of waivers) {
        if (known.includes(rule))
            continue;
        const problem = `the waiver names the unknown rule \`${rule}\`. ${(0,spelling/* suggestChoice */.Y)(rule, known)}`;
        throw new config_document/* DocumentError */.M(file, line, problem);
    }
}


/***/ }),

/***/ 8841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ parsePlainYaml)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
// Most YAML is maps, lists and scalars. js-yaml reads that several times faster than `yaml`, but
// refuses some of what people write, such as a closing bracket that is not indented.


/** The tags that start with one `!` are an application's own. */
const OWN_TAG = /^![\w/]+$/;
const SPECIAL_KEYS = new Set(['', '<<', '~', 'null', 'Null', 'NULL']);
class NotPlain extends Error {
}
/** `undefined` for a text that is invalid, or has aliases, directives or unusual keys. */
function parsePlainYaml(source, file) {
    try {
        const events = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseEvents */ .PH)(source, {});
        const root = new OutlineReader(events, source).read();
        const [data] = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .constructFromEvents */ .fw)(events, { source, schema: js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .CORE_SCHEMA */ .OU });
        return { file, data, lineOf: lineFinder(root, source) };
    }
    catch (error) {
        if (error instanceof js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .YAMLException */ .tB || error instanceof NotPlain)
            return undefined;
        throw error;
    }
}
/** Finds where each value stands, and takes the application's tags off the events. */
class OutlineReader {
    constructor(events, source) {
        this.events = events;
        this.source = source;
        this.position = 1;
    }
    read() {
        const [document] = this.events;
        if (document?.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.DOCUMENT || document.directives.length > 0) {
            throw new NotPlain();
        }
        const root = this.node();
        if (this.position !== this.events.length - 1)
            throw new NotPlain();
        return root;
    }
    node() {
        const event = this.events[this.position++];
        if (!event || !('tagStart' in event))
            throw new NotPlain();
        if (event.tagStart >= 0) {
            if (!OWN_TAG.test(this.source.slice(event.tagStart, event.tagEnd)))
                throw new NotPlain();
            // The tag `!` alone leaves a value as it is written.
            event.tagEnd = event.tagStart + 1;
        }
        if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
            return { offset: event.valueStart };
        const children = new Map();
        while (this.events[this.position]?.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.POP) {
            if (event.type === js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.MAPPING)
                this.addPair(children);
            else
                this.addItem(children);
        }
        this.position++;
        return { offset: event.start, children };
    }
    addPair(map) {
        const key = this.events[this.position];
        if (key?.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR || !startsAtItsValue(key))
            throw new NotPlain();
        const name = (0,js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .getScalarValue */ .KE)(this.source, key);
        if (SPECIAL_KEYS.has(name) || key.tagStart >= 0 || key.anchorStart >= 0)
            throw new NotPlain();
        const { offset } = this.node();
        map.set(name, { offset, children: this.node().children });
    }
    addItem(list) {
        if (!startsAtItsValue(this.events[this.position]))
            throw new NotPlain();
        list.set(String(list.size), this.node());
    }
}
/** The events do not tell on which line an empty scalar or a block scalar starts. */
function startsAtItsValue(event) {
    if (event?.type !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .EVENT_ID */ .hy.SCALAR)
        return true;
    return event.valueStart >= 0 && event.style < js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .SCALAR_STYLE */ .jK.LITERAL_BLOCK;
}
function lineFinder(root, source) {
    const lineStarts = [0];
    for (let end = -1; (end = source.indexOf('\n', end + 1)) >= 0;)
        lineStarts.push(end + 1);
    return (path) => {
        let nearest = root;
        for (const key of path) {
            const child = nearest.children?.get(String(key));
            if (!child)
                break;
            nearest = child;
        }
        return nearest === root ? 1 : (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .countBelow */ .BC)(lineStarts, nearest.offset + 1);
    };
}


/***/ }),

/***/ 3032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ RULE_OPTIONS)
/* harmony export */ });
/* harmony import */ var zod_mini__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4343);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9130);


const names = zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .nonEmptyText */ .al);
/** The id of each built-in rule, with the options that it has beyond the common ones. */
const RULE_OPTIONS = {
    'controller-route': {},
    'controller-authorize': {
        minimum: (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)('The lowest access level that an endpoint may have, unless it is declared public.', zod_mini__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['authenticated', 'authorized'])),
    },
    'no-weakened-authorization': {},
    'object-authorization': {
        'exempt-classes': (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)('Entities and models that anyone who gets in may reach.', names),
        'exempt-roles': (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)('Roles and abilities whose holders may reach every record.', names),
    },
    'declared-matches-enforced': {},
    'duplicate-route': {},
    'valid-attributes': {},
    'unreadable-source': {},
    'no-deprecated-use': {},
    'no-internal-use': {},
    'require-description': {},
    'docs-up-to-date': {},
    'dependencies-match': {},
    'throws-match': {},
    'events-match': {},
    'no-breaking-change': {
        'allow-deprecated-removal': (0,_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .described */ .WY)('Allow removing what the base deprecated.', zod_mini__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY()),
    },
    'no-removed-route': {},
};


/***/ }),

/***/ 5354:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
const SEVERITIES = ['notice', 'warning', 'error'];
const FAIL_ON = [...SEVERITIES, 'never'];
function isAtLeast(severity, threshold) {
    return FAIL_ON.indexOf(severity) >= FAIL_ON.indexOf(threshold);
}


/***/ }),

/***/ 4166:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ parseAnyYaml),
/* harmony export */   h: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2027);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1968);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1432);
/* harmony import */ var _plain_yaml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8841);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1614);





const yamlLibrary = (0,_package_js__WEBPACK_IMPORTED_MODULE_1__/* .onDemand */ .hd)('yaml');
/** Far above real files, and far below what an alias bomb needs. */
const MAX_ALIAS_COUNT = 1000;
const FIXES = {
    BAD_DQ_ESCAPE: 'Put names with backslashes in single quotes.',
    TAB_AS_INDENT: 'Indent with spaces.',
    DUPLICATE_KEY: 'Remove one of the two.',
};
/** Reads YAML. A value with an application's own tag, such as `!php/const`, is read without it. */
function parseYaml(bytes, file) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g)(bytes, file);
    return (0,_plain_yaml_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePlainYaml */ .r)(text, file) ?? parseAnyYaml(text, file);
}
function parseAnyYaml(text, file) {
    const { isNode, LineCounter, parseDocument } = yamlLibrary();
    const lineCounter = new LineCounter();
    const options = { lineCounter, merge: true, prettyErrors: false, logLevel: 'error' };
    const document = parseDocument(text, options);
    const [error] = document.errors;
    if (error) {
        const fix = FIXES[error.code] ?? 'Check the indentation, quotes and brackets there.';
        const { line } = lineCounter.linePos(error.pos[0]);
        throw new _document_js__WEBPACK_IMPORTED_MODULE_2__/* .DocumentError */ .M(file, line, `invalid YAML: ${error.message}. ${fix}`);
    }
    const lineOf = (path) => {
        const key = path.at(-1);
        if (key === undefined)
            return 1;
        const node = childAt(document.getIn(path.slice(0, -1), true), key);
        return isNode(node) && node.range
            ? lineCounter.linePos(node.range[0]).line
            : lineOf(path.slice(0, -1));
    };
    try {
        return { file, data: document.toJS({ maxAliasCount: MAX_ALIAS_COUNT }), lineOf };
    }
    catch (error) {
        const limit = `An alias needs an anchor, and may be expanded ${MAX_ALIAS_COUNT} times at most.`;
        throw new _document_js__WEBPACK_IMPORTED_MODULE_2__/* .DocumentError */ .M(file, 1, `invalid YAML: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .b)(error)}. ${limit}`);
    }
}
function childAt(parent, key) {
    const { isMap, isScalar, isSeq } = yamlLibrary();
    if (isSeq(parent))
        return parent.items[Number(key)];
    if (!isMap(parent))
        return undefined;
    return parent.items.find((pair) => isScalar(pair.key) && String(pair.key.value) === String(key))
        ?.key;
}


/***/ }),

/***/ 6336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  I: () => (/* binding */ attributeFaults)
});

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/model/attributes.js
var attributes = __webpack_require__(9335);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(5241);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
;// CONCATENATED MODULE: ./build/js/frameworks/attribute-arguments.js





const COMMON_VERBS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const RARE_VERBS = 'ANY TRACE CONNECT QUERY PURGE LINK UNLINK SEARCH REPORT';
const WEBDAV_VERBS = 'PROPFIND PROPPATCH MKCOL MKCALENDAR COPY MOVE LOCK UNLOCK';
const VERBS = new Set([...COMMON_VERBS, ...RARE_VERBS.split(' '), ...WEBDAV_VERBS.split(' ')]);
const STRICT_TYPES = /^(?:<\?php)?\s*declare\s*\(\s*strict_types\s*=\s*1/im;
const TYPES = {
    string: { name: 'a string', example: "'…'" },
    int: { name: 'an integer', example: '10' },
    strings: { name: 'a list of strings', example: "['…']" },
};
/** What PHP would object to when it constructs the attribute. It ignores surplus positional ones. */
function argumentProblems(attribute, { name, parameters }, site) {
    const problems = [];
    const given = attribute.arguments;
    given.forEach((argument) => {
        if (argument.name === undefined)
            return;
        const position = parameters.findIndex((parameter) => parameter.name === argument.name);
        if (position < 0) {
            problems.push({
                kind: `unknown argument ${argument.name}`,
                message: `${labelOf(name)} has no argument \`${argument.name}\`.`,
                help: (0,spelling/* suggestChoice */.Y)(argument.name, parameters.map((parameter) => parameter.name)),
            });
        }
        else if ((0,attributes/* argumentFor */.V)(given, argument.name, position) !== argument) {
            problems.push({
                kind: `repeated argument ${argument.name}`,
                message: `${labelOf(name)} is given \`${argument.name}\` twice.`,
                help: 'Remove one of the two.',
            });
        }
    });
    // A misspelt name explains a missing argument.
    const isExplained = problems.length > 0;
    parameters.forEach((parameter, position) => {
        const argument = (0,attributes/* argumentFor */.V)(given, parameter.name, position);
        if (argument && (parameter.type ?? parameter.verbs)) {
            problems.push(...valueProblems((0,evaluate/* evaluate */._)(argument.value, site), parameter, name, site));
        }
        else if (!argument && parameter.required && !isExplained) {
            problems.push({
                kind: `missing argument ${parameter.name}`,
                message: `${labelOf(name)} lacks its argument \`${parameter.name}\`.`,
                help: `Add \`${parameter.name}: ${TYPES[parameter.type ?? 'string'].example}\`.`,
            });
        }
    });
    return problems;
}
function labelOf(attribute) {
    return `\`#[${(0,names/* shortName */.EU)(attribute)}]\``;
}
function valueProblems(value, parameter, attribute, site) {
    const { name, type, verbs } = parameter;
    if (type && !fits(value, type, site)) {
        const help = (0,model_value/* isKind */.VF)(value, 'enum')
            ? `Write \`${(0,names/* shortName */.EU)(value.class)}::${value.name}->${value.value === null ? 'name' : 'value'}\`.`
            : `Write it as \`${name}: ${TYPES[type].example}\`.`;
        const message = `The argument \`${name}\` of ${labelOf(attribute)} must be ${TYPES[type].name}.`;
        return [{ kind: `mistyped argument ${name}`, message, help }];
    }
    if (!verbs)
        return [];
    return (0,model_value/* itemsOf */.S3)(value)
        .filter((verb) => typeof verb === 'string')
        .filter((verb) => !VERBS.has(verb.toUpperCase()))
        .map((verb) => ({
        kind: 'unknown verb',
        message: `${labelOf(attribute)} names \`${verb}\`, which is not an HTTP verb.`,
        help: (0,spelling/* suggestChoice */.Y)(verb, COMMON_VERBS),
    }));
}
/** Without `strict_types`, PHP converts between strings, numbers and booleans where it can. */
function fits(value, type, site) {
    if ((0,model_value/* isKind */.VF)(value, 'unknown'))
        return true;
    if (type === 'strings') {
        return ((0,model_value/* isKind */.VF)(value, 'array') &&
            (0,model_value/* itemsOf */.S3)(value).every((item) => (0,model_value/* isScalar */.jn)(item) || (0,model_value/* isKind */.VF)(item, 'unknown')));
    }
    if (typeof value === (type === 'int' ? 'bigint' : 'string'))
        return true;
    if (value === null || !(0,model_value/* isScalar */.jn)(value))
        return false;
    if (site.codebase.content(site.file).contains(STRICT_TYPES))
        return false;
    return typeof value !== 'string' || (value.trim() !== '' && Number.isFinite(Number(value)));
}

// EXTERNAL MODULE: ./build/js/frameworks/attribute-uses.js
var attribute_uses = __webpack_require__(2371);
;// CONCATENATED MODULE: ./build/js/frameworks/attribute-faults.js





const indexOf = (0,collections/* memoize */.Bj)((definitions) => new Map(definitions.flatMap((known) => [
    [known.name, known],
    [(0,names/* foldCase */.SP)(known.name), known],
])));
/** Checks the attributes in a file. Where two definitions could be meant, the first is named. */
function attributeFaults(codebase, file, definitions) {
    const byName = indexOf(definitions);
    const faults = [];
    for (const holder of (0,attribute_uses/* attributedIn */.g)(codebase, file)) {
        for (const attribute of holder.declaration.attributes) {
            const definition = byName.get(attribute.name) ?? byName.get((0,names/* foldCase */.SP)(attribute.name));
            const problems = definition
                ? [
                    ...placeProblems(attribute, definition, holder),
                    ...argumentProblems(attribute, definition, holder.site),
                ]
                : nameProblems(attribute.name, definitions, holder.site);
            const name = definition?.name ?? (0,names/* shortName */.EU)(attribute.name);
            for (const problem of problems) {
                faults.push({
                    symbol: holder.symbol,
                    attribute: name,
                    ...problem,
                    file,
                    line: attribute.line,
                });
            }
        }
    }
    return faults;
}
function placeProblems(attribute, { name, targets, repeatable }, holder) {
    if (!holder.targets.some((target) => targets.includes(target))) {
        const message = `\`#[${(0,names/* shortName */.EU)(name)}]\` cannot stand on a ${holder.targets[0]}.`;
        return [{ kind: 'wrong target', message, help: `Move it to a ${targets.join(' or a ')}.` }];
    }
    if (repeatable)
        return [];
    if (holder.declaration.attributes.find((other) => (0,names/* sameName */.q)(other.name, name)) === attribute)
        return [];
    const message = `\`#[${(0,names/* shortName */.EU)(name)}]\` may stand only once here.`;
    return [{ kind: 'repeated', message, help: 'Remove this one.' }];
}
/** PHP ignores an attribute whose class does not exist, so a slip in its name goes unnoticed. */
function nameProblems(name, definitions, site) {
    const { namespace, imports } = site.names;
    // A global name may be one of PHP's own attributes.
    if (namespace === '' && PHP_ATTRIBUTES.has((0,names/* foldCase */.SP)(name)))
        return [];
    const isImported = imports.some((used) => (0,names/* foldCase */.SP)(`${name}\\`).startsWith((0,names/* foldCase */.SP)(`${used.name}\\`)));
    const isLocal = !isImported && (namespace === '' ? !name.includes('\\') : name.startsWith(`${namespace}\\`));
    const meant = isLocal
        ? nearest((0,names/* shortName */.EU)(name), definitions, names/* shortName */.EU)
        : nearest(name, definitions, (known) => known);
    if (!meant || site.codebase.findClass(name))
        return [];
    const written = (0,names/* shortName */.EU)(name);
    const message = `\`#[${written}]\` means \`${name}\` here, which does not exist, so it does nothing.`;
    const line = `use ${meant.name};`;
    if (isLocal && (0,names/* sameName */.q)(written, (0,names/* shortName */.EU)(meant.name))) {
        return [{ kind: 'missing import', message, help: `Add \`${line}\`.` }];
    }
    const isSibling = (0,names/* sameName */.q)((0,names/* namespaceOf */.N6)(name), (0,names/* namespaceOf */.N6)(meant.name));
    const help = `Write \`#[${(0,names/* shortName */.EU)(meant.name)}]\`${isSibling ? '' : `, with \`${line}\``}.`;
    return [{ kind: 'misspelt', message, help }];
}
const PHP_ATTRIBUTES = new Set(['attribute', 'deprecated', 'override', 'nodiscard']);
/** The definition whose name is this one but for a slip. A short name allows for less. */
function nearest(name, definitions, part) {
    const tolerance = (0,names/* shortName */.EU)(name).length > 5 ? 2 : 1;
    const distances = definitions.map((known) => (0,mod/* distance */.Io)((0,names/* foldCase */.SP)(part(known.name)), (0,names/* foldCase */.SP)(name)));
    const least = Math.min(...distances);
    return least <= tolerance ? definitions[distances.indexOf(least)] : undefined;
}


/***/ }),

/***/ 2371:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ attributedIn)
/* harmony export */ });
/* harmony import */ var _model_site_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4101);
/* harmony import */ var _model_symbols_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7245);


/** Every declaration in a file that has an attribute. */
function attributedIn(codebase, file) {
    const found = [];
    const add = (declaration, symbol, site, ...targets) => {
        if (declaration.attributes.length > 0)
            found.push({ declaration, targets, symbol, site });
    };
    const addCallable = (callable, symbol, site, target) => {
        add(callable, symbol, site, target);
        for (const parameter of callable.parameters) {
            add(parameter, symbol, site, 'parameter', ...(parameter.promoted ? ['property'] : []));
        }
    };
    for (const phpClass of codebase.classesIn(file)) {
        const { name, constants, properties, methods } = phpClass;
        const site = (0,_model_site_js__WEBPACK_IMPORTED_MODULE_0__/* .classSite */ .on)(phpClass);
        add(phpClass, name, site, 'class');
        for (const constant of constants)
            add(constant, name, site, 'constant');
        for (const property of properties)
            if (!property.promoted)
                add(property, name, site, 'property');
        for (const method of methods) {
            addCallable(method, (0,_model_symbols_js__WEBPACK_IMPORTED_MODULE_1__/* .memberSymbol */ .zW)(name, method.name), (0,_model_site_js__WEBPACK_IMPORTED_MODULE_0__/* .siteWith */ .G1)(site, { function: method.name }), 'method');
        }
    }
    for (const callable of codebase.functionsIn(file)) {
        addCallable(callable, callable.name, callable, 'function');
    }
    return found;
}


/***/ }),

/***/ 9028:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CI: () => (/* binding */ isInlineHandler),
/* harmony export */   LE: () => (/* binding */ enforcedEndpoints),
/* harmony export */   N5: () => (/* binding */ ANY_VERB),
/* harmony export */   YK: () => (/* binding */ accessOf),
/* harmony export */   ax: () => (/* binding */ sharedVerbs),
/* harmony export */   c3: () => (/* binding */ alternativesOf),
/* harmony export */   cX: () => (/* binding */ inlineHandler),
/* harmony export */   eo: () => (/* binding */ isSameRoute),
/* harmony export */   j4: () => (/* binding */ pathShape),
/* harmony export */   qA: () => (/* binding */ routeLabel),
/* harmony export */   sT: () => (/* binding */ abilitiesOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);

const ANY_VERB = 'ANY';
/** All guards must pass, so the strongest that is known decides. */
function accessOf(guards) {
    const strongestFirst = ['authorized', 'authenticated', 'unknown', 'public'];
    return strongestFirst.find((level) => guards.some(({ access }) => access === level)) ?? 'open';
}
/** The roles and abilities that an endpoint checks, sorted. */
function abilitiesOf({ guards }) {
    const checks = guards.filter(({ access }) => access === 'authorized');
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(checks.flatMap(({ ability }) => ability ?? [])).sort();
}
/** The abilities of which any one passes a guard. */
function alternativesOf(ability) {
    return ability?.split(' or ') ?? [];
}
/** `GET|POST /loans`. */
function routeLabel({ methods, path }) {
    return `${methods.join('|')} ${path}`;
}
/** The handler of an endpoint that has no method of its own. */
function inlineHandler(methods, path) {
    return routeLabel({ methods: methods.toSorted(), path });
}
function isInlineHandler(handler) {
    return /^[A-Z|-]+ /.test(handler);
}
/** A path without the names of its placeholders, which no client sees. */
function pathShape(path) {
    const unnamed = path.includes('{') ? path.replace(/\{!?\w+(?::\w+)?/g, '{') : path;
    const shape = unnamed.includes('/:') ? unnamed.replace(/\/:\w+/g, '/{}') : unnamed;
    return shape.startsWith('/') ? shape : `/${shape}`;
}
/** The endpoints that a framework serves, as opposed to those that are only documented. */
const enforcedEndpoints = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)(({ endpoints, declaredEndpoints }) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)(endpoints, declaredEndpoints));
/** The verbs that both accept. */
function sharedVerbs(first, second) {
    if (first.methods.includes(ANY_VERB))
        return second.methods;
    if (second.methods.includes(ANY_VERB))
        return first.methods;
    return first.methods.filter((verb) => second.methods.includes(verb));
}
/** Tells whether some request has the verb and the path of both. */
function isSameRoute(first, second) {
    return pathShape(first.path) === pathShape(second.path) && sharedVerbs(first, second).length > 0;
}


/***/ }),

/***/ 7854:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R2: () => (/* binding */ ADAPTERS),
  YW: () => (/* binding */ readCatalogue),
  f4: () => (/* binding */ frameworks_suggestGuards)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/walk.js
var walk = __webpack_require__(4804);
;// CONCATENATED MODULE: ./build/js/frameworks/guards/suggestions.js
// What looks like a guard of the project's own.





const GUARD_LIKE = /grant|secur|authoriz|authenticat|permission|privilege|require[sd]?[A-Z]|access|guard|role|admin(?:only)?$|login|logged|acl/i;
const NOT_GUARDS = /^(Symfony|Illuminate|Spatie.RouteAttributes|Sensio|Nelmio|OpenApi|JustSteveKing|JetBrains|EasyCorp)\\/;
const GUARD_CALL = /^(?:(?:check|require|ensure|assert|verify|deny)\w*(?:Access|Auth|Admin|Permission|Role|Login|Logged|Owner|Granted|Privilege)|authori[sz]e$|guard)/;
/** A name of the project's own that no class has is a forgotten import, which does nothing. */
function looksLikeGuard(name, codebase) {
    if (NOT_GUARDS.test(name) || !GUARD_LIKE.test((0,php_names/* shortName */.EU)(name)))
        return false;
    const found = codebase.findClass(name);
    if (found && !codebase.vendor.contains(found.file))
        return true;
    const isOwn = codebase.composer.psr4.some(({ prefix }) => name.startsWith(prefix));
    return !isOwn && !/^App\\|(^|\\)(IsGranted|Security)$/.test(name);
}
/** Looks only at the handlers for which no guard is known. */
function guardCandidates(endpoints, { codebase, guards: custom }) {
    const attributes = [];
    const calls = [];
    const unguarded = endpoints.filter(({ access }) => access === 'open' || access === 'unknown');
    for (const handler of (0,collections/* unique */.Am)(unguarded.map((endpoint) => endpoint.handler))) {
        const [className, name] = (0,symbols/* splitSymbol */.bK)(handler);
        const phpClass = name === undefined ? undefined : codebase.findClass(className);
        const method = phpClass && (0,members/* findMethod */.XM)(phpClass, name ?? '');
        if (!method)
            continue;
        const names = [...phpClass.attributes, ...method.facts.attributes].map((it) => it.name);
        attributes.push(...names.filter((attribute) => looksLikeGuard(attribute, codebase)));
        (0,walk/* walkStatements */.cQ)((0,members/* bodyOf */.EN)(method) ?? [], (part) => {
            const isCall = part.kind === 'methodCall' || part.kind === 'staticCall' || part.kind === 'call';
            const called = isCall && typeof part.name === 'string' ? (0,php_names/* shortName */.EU)(part.name) : '';
            if (GUARD_CALL.test(called) && called !== 'denyAccessUnlessGranted')
                calls.push(called);
        });
    }
    return {
        attributes: attributes.filter((name) => !(name in custom.attributes)),
        calls: calls.filter((name) => !(name in custom.calls)),
    };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/attributes.js
const CONTROLLERS = 'Illuminate\\Routing\\Attributes\\Controllers';
const MIDDLEWARE_ATTRIBUTE = `${CONTROLLERS}\\Middleware`;
const AUTHORIZE_ATTRIBUTE = `${CONTROLLERS}\\Authorize`;
const WITHOUT_MIDDLEWARE_ATTRIBUTE = `${CONTROLLERS}\\WithoutMiddleware`;
const SPATIE_MARK = /RouteAttributes\b/i;
const BOTH = ['class', 'method'];
const required = (name) => ({ name, required: true });
const attributes_text = (name) => ({ name, required: true, type: 'string' });
const optional = (...names) => names.map((name) => ({ name }));
function controllerAttribute(name, ...own) {
    return {
        name,
        targets: BOTH,
        repeatable: true,
        parameters: [...own, ...optional('only', 'except')],
    };
}
const CONTROLLER_ATTRIBUTES = [
    controllerAttribute(MIDDLEWARE_ATTRIBUTE, required('middleware')),
    controllerAttribute(AUTHORIZE_ATTRIBUTE, required('ability'), { name: 'models' }),
    controllerAttribute(WITHOUT_MIDDLEWARE_ATTRIBUTE, attributes_text('middleware')),
];
function spatie(targets, repeatable) {
    return (name, ...parameters) => ({
        name: `Spatie\\RouteAttributes\\Attributes\\${name}`,
        targets,
        repeatable,
        parameters,
    });
}
const route = spatie(['method'], true);
const onceOnClass = spatie(['class'], false);
const anywhere = spatie(BOTH, true);
const onceAnywhere = spatie(BOTH, false);
const ROUTE_OPTIONS = optional('name', 'middleware', 'withoutMiddleware');
const RESOURCE_OPTIONS = optional('except', 'only', 'names', 'parameters', 'shallow');
const SPATIE_ATTRIBUTES = [
    route('Route', { ...required('methods'), verbs: true }, attributes_text('uri'), ...ROUTE_OPTIONS),
    ...['Get', 'Post', 'Put', 'Patch', 'Delete', 'Any'].map((name) => route(name, attributes_text('uri'), ...ROUTE_OPTIONS)),
    route('Options', attributes_text('uri'), ...optional('name', 'middleware')),
    spatie(['method'], false)('Fallback'),
    spatie(['class'], true)('Group', ...optional('prefix', 'domain', 'as', 'where')),
    onceOnClass('Prefix', attributes_text('prefix')),
    onceOnClass('Middleware', { name: 'middleware' }),
    onceOnClass('Domain', attributes_text('domain')),
    onceOnClass('DomainFromConfig', attributes_text('domain')),
    onceOnClass('Resource', attributes_text('resource'), { name: 'apiResource' }, ...RESOURCE_OPTIONS),
    onceOnClass('ApiResource', attributes_text('resource'), ...RESOURCE_OPTIONS),
    onceAnywhere('ScopeBindings', { name: 'scopeBindings' }),
    onceAnywhere('WithTrashed', { name: 'withTrashed' }),
    anywhere('Defaults', attributes_text('key'), attributes_text('value')),
    anywhere('Where', attributes_text('param'), attributes_text('constraint')),
    anywhere('WhereIn', attributes_text('param'), required('constraint')),
    ...['Alpha', 'AlphaNumeric', 'Number', 'Ulid', 'Uuid'].map((name) => anywhere(`Where${name}`, attributes_text('param'))),
];

// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(5241);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/objects.js
// Objects of the project's own classes.






function projectObject(phpClass, base) {
    const { name } = phpClass;
    return { kind: 'instance', class: name, arguments: [], phpClass, properties: new Map(), base };
}
function isProjectObject(value) {
    return (0,model_value/* isKind */.VF)(value, 'instance') && 'phpClass' in value;
}
/** Installed code is never followed, so that the routes are the same with and without it. */
function projectClass(codebase, name) {
    const found = name.startsWith('Illuminate\\') ? undefined : codebase.findClass(name);
    return found && !codebase.vendor.contains(found.file) ? found : undefined;
}
function projectMethod(phpClass, name) {
    const method = (0,members/* findMethod */.XM)(phpClass, name);
    return method && !phpClass.codebase.vendor.contains(method.declaredIn.file) ? method : undefined;
}
const contentsOf = (0,collections/* memoize */.Bj)((phpClass) => {
    const { codebase } = phpClass;
    const sources = (0,hierarchy/* sourceNamesOf */.jB)(phpClass).flatMap((name) => projectClass(codebase, name) ?? []);
    return [phpClass, ...sources].map(({ file }) => codebase.content(file));
});
/** Tells whether the text of a class matches, or that of a parent or trait in the project. */
function mentions(phpClass, pattern) {
    return contentsOf(phpClass).some((content) => content.mayMatter(pattern));
}
function propertyOf(object, name) {
    if (object.properties.has(name))
        return object.properties.get(name);
    const initial = initialValueOf(object.phpClass, name);
    return initial === undefined ? object.base?.member?.(name) : initial;
}
function staticPropertyOf(expression, site) {
    const { class: holder, name } = expression;
    const phpClass = holder.kind === 'class' ? (0,model_site/* findClassAt */.$C)(holder.name, site) : undefined;
    const value = phpClass && typeof name === 'string' ? initialValueOf(phpClass, name) : undefined;
    // A static switch is there to be set from elsewhere.
    return typeof value === 'boolean' || value === null ? undefined : value;
}
function initialValueOf(phpClass, name) {
    const property = (0,members/* findProperty */.bs)(phpClass, name);
    const initializer = property?.facts.initializer;
    if (!initializer || phpClass.codebase.vendor.contains(property.declaredIn.file))
        return undefined;
    return (0,evaluate/* evaluate */._)(initializer.value, (0,model_site/* memberSite */.ew)(property));
}

// EXTERNAL MODULE: ./build/js/model/attributes.js
var model_attributes = __webpack_require__(9335);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/values.js
// What start-up code handles besides plain data: objects, closures and half-known text.



function standIn(className, receive) {
    return { kind: 'instance', class: className, arguments: [], receive };
}
function isStandIn(value) {
    return (0,model_value/* isKind */.VF)(value, 'instance') && 'receive' in value;
}
function isBoundClosure(value) {
    return (0,model_value/* isKind */.VF)(value, 'closure') && 'frame' in value;
}
function unknown(expression) {
    return { kind: 'unknown', expression };
}
/** A value that is handed to the project's code under this name, and of which nothing is known. */
function unknownVariable(name) {
    return unknown({ kind: 'variable', name, line: 1 });
}
/** What is not known stands as its code, between angle brackets. */
function textOf(value) {
    if (value === undefined)
        return '';
    if ((0,model_value/* isKind */.VF)(value, 'enum'))
        return typeof value.value === 'string' ? value.value : value.name;
    if ((0,model_value/* isKind */.VF)(value, 'unknown')) {
        return 'text' in value ? String(value.text) : `<${(0,print/* printExpression */.W)(value.expression)}>`;
    }
    return (0,model_value/* toText */.fE)(value) ?? '<…>';
}
function optionalText(value) {
    return value === undefined || value === null ? undefined : textOf(value);
}
function textsOf(value) {
    return (0,model_value/* itemsOf */.S3)(value).map(textOf);
}
function entryOf(array, key) {
    return (0,model_value/* isKind */.VF)(array, 'array') ? array.entries.get(key) : undefined;
}
function entriesOf(array) {
    if (!(0,model_value/* isKind */.VF)(array, 'array'))
        return [];
    return [...array.entries].map(([key, value]) => [String(key), value]);
}
function textMapOf(array) {
    return new Map(entriesOf(array).map(([key, value]) => [key, textOf(value)]));
}
function argumentOf(call, position, name = '') {
    return (0,model_attributes/* argumentFor */.V)(call.arguments, name, position)?.value;
}
/** The items of a method that takes either one array or any number of arguments. */
function listedArguments(call) {
    const first = call.arguments[0]?.value;
    return (0,model_value/* isKind */.VF)(first, 'array') ? (0,model_value/* itemsOf */.S3)(first) : call.arguments.map(({ value }) => value);
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/uses.js

/** Laravel takes one middleware or a list, and drops empty items. */
function usesOf(given, { file, line, conditions }) {
    const flatten = (value) => (0,model_value/* isKind */.VF)(value, 'array') ? (0,model_value/* itemsOf */.S3)(value).flatMap(flatten) : [value];
    return (Array.isArray(given) ? given : (0,model_value/* itemsOf */.S3)(given))
        .flatMap(flatten)
        .filter((value) => (0,model_value/* toBoolean */.G4)(value) !== false)
        .map((value) => ({ value, file, line, conditions }));
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/configuration.js
// The places where an application names its middleware: bootstrap/app.php and the HTTP kernel.





const HTTP_KERNEL = 'Illuminate\\Foundation\\Http\\Kernel';
/** Gives `configure` the argument of `withMiddleware()`, and applies its calls in Laravel's order. */
function configureMiddleware(registry, configure) {
    const calls = [];
    const middleware = standIn('Illuminate\\Foundation\\Configuration\\Middleware', (call) => {
        calls.push(...(call.name === 'web' || call.name === 'api' ? groupChanges(call) : [call]));
        return middleware;
    });
    configure(middleware);
    const named = (...names) => calls.filter(({ name }) => names.includes(name));
    const groupOf = (call) => textOf(argumentOf(call, 0, 'group'));
    const listOf = (call, position) => argumentOf(call, position, 'middleware');
    // A second call of `alias()` discards the first.
    for (const call of named('alias').slice(-1))
        addAliases(registry, argumentOf(call, 0, 'aliases'));
    for (const call of named('group'))
        registry.groups.set(groupOf(call), usesOf(listOf(call, 1), call));
    for (const call of named('replaceingroup')) {
        registry.removeFromGroup(groupOf(call), textsOf(argumentOf(call, 1, 'search')));
        registry.addToGroup(groupOf(call), usesOf(argumentOf(call, 2, 'replace'), call));
    }
    for (const call of named('removefromgroup')) {
        registry.removeFromGroup(groupOf(call), textsOf(listOf(call, 1)));
    }
    for (const call of named('prependtogroup', 'appendtogroup')) {
        registry.addToGroup(groupOf(call), usesOf(listOf(call, 1), call));
    }
    for (const call of named('insertbeforeingroup', 'insertafteringroup')) {
        registry.addToGroup(groupOf(call), usesOf(listOf(call, 2), call));
    }
    const removed = named('remove').flatMap((call) => textsOf(listOf(call, 0)));
    registry.global = [
        ...[...named('use').slice(-1), ...named('prepend', 'append')].flatMap((call) => usesOf(listOf(call, 0), call)),
        ...named('replace').flatMap((call) => usesOf(argumentOf(call, 1, 'replace'), call)),
    ].filter(({ value }) => !removed.includes(textOf(value)));
}
/** `web()` and `api()`, as the calls that they stand for. */
function groupChanges(call) {
    const change = (name, ...values) => ({
        ...call,
        name,
        arguments: [call.name, ...values].map((value) => ({ value })),
    });
    const list = (position, name) => argumentOf(call, position, name) ?? (0,model_value/* listValue */.a3)([]);
    return [
        change('appendtogroup', list(0, 'append')),
        change('prependtogroup', list(1, 'prepend')),
        change('removefromgroup', list(2, 'remove')),
        ...entriesOf(list(3, 'replace')).map((pair) => change('replaceingroup', ...pair)),
    ];
}
function addAliases(registry, aliases) {
    for (const [name, target] of entriesOf(aliases))
        registry.aliases.set(name, target);
}
function readKernel(registry, kernel) {
    const valueOf = (name) => propertyOf(projectObject(kernel), name);
    const originOf = (name) => {
        const property = (0,members/* findProperty */.bs)(kernel, name);
        const { file } = property?.declaredIn ?? kernel;
        return { file, line: (property?.facts ?? kernel).line, conditions: [] };
    };
    registry.global = usesOf(valueOf('middleware'), originOf('middleware'));
    for (const [name, members] of entriesOf(valueOf('middlewareGroups'))) {
        registry.groups.set(name, usesOf(members, originOf('middlewareGroups')));
    }
    addAliases(registry, valueOf('routeMiddleware'));
    addAliases(registry, valueOf('middlewareAliases'));
}
/** What a service provider can do to middleware, through the router or the kernel. */
function changeMiddleware(registry, call) {
    const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
    switch (call.name) {
        case 'aliasmiddleware':
            registry.aliases.set(textOf(first), second ?? null);
            return true;
        case 'middlewaregroup':
            registry.groups.set(textOf(first), usesOf(second, call));
            return true;
        case 'pushmiddlewaretogroup':
        case 'appendmiddlewaretogroup':
        case 'prependmiddlewaretogroup':
            registry.addToGroup(textOf(first), usesOf(second, call));
            return true;
        case 'removemiddlewarefromgroup':
            registry.removeFromGroup(textOf(first), textsOf(second));
            return true;
        case 'pushmiddleware':
        case 'prependmiddleware':
            registry.global.push(...usesOf(first, call));
            return true;
        default:
            return false;
    }
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/source/patterns.js
var source_patterns = __webpack_require__(8387);
// EXTERNAL MODULE: ./build/js/source/tree.js
var tree = __webpack_require__(6408);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/builtins.js
// The few functions of PHP, and methods of collections, that route files use.




/** A function of strings, which is known only where all of them are. */
function ofTexts(compute) {
    return (values, interpreter) => values.every((value) => typeof value === 'string' || typeof value === 'bigint')
        ? compute(values.map(String), interpreter)
        : undefined;
}
function trimmer(start, end) {
    return ofTexts(([text = '', characters = ' \t\n\r']) => {
        let [from, to] = [0, text.length];
        while (start && from < to && characters.includes(text.charAt(from)))
            from++;
        while (end && from < to && characters.includes(text.charAt(to - 1)))
            to--;
        return text.slice(from, to);
    });
}
const isFile = ofTexts(([path = ''], { codebase }) => codebase.snapshot.isFile(path) || undefined);
const implode = ([glue, items]) => typeof glue === 'string' && isKnownList(items)
    ? (0,model_value/* itemsOf */.S3)(items).map(textOf).join(glue)
    : undefined;
function isKnownList(value) {
    return (0,model_value/* isKind */.VF)(value, 'array') && !(0,model_value/* itemsOf */.S3)(value).some((item) => (0,model_value/* isKind */.VF)(item, 'unknown'));
}
/** An operand that is not known becomes one unknown item, so that the others stay known. */
const merge = (values) => {
    const entries = new Map();
    let next = 0n;
    for (const value of values) {
        for (const [key, item] of (0,model_value/* isKind */.VF)(value, 'array') ? value.entries : [[0n, value]]) {
            entries.set(typeof key === 'string' ? key : next++, item);
        }
    }
    return { kind: 'array', entries };
};
const filter = ([array, callback]) => {
    if (!(0,model_value/* isKind */.VF)(array, 'array') || callback !== undefined)
        return undefined;
    const kept = [...array.entries].filter(([, item]) => (0,model_value/* toBoolean */.G4)(item) !== false);
    return { kind: 'array', entries: new Map(kept) };
};
function mapped(array, callback, interpreter) {
    if (!(0,model_value/* isKind */.VF)(array, 'array') || !(0,model_value/* isKind */.VF)(callback, 'closure'))
        return undefined;
    const entries = new Map();
    for (const [key, item] of array.entries) {
        const result = interpreter.callClosure(callback, [item, key]);
        entries.set(key, result === undefined ? { ...callback, kind: 'unknown' } : result);
    }
    return { kind: 'array', entries };
}
const values = ([array]) => (0,model_value/* isKind */.VF)(array, 'array') ? (0,model_value/* listValue */.a3)((0,model_value/* itemsOf */.S3)(array)) : undefined;
const FUNCTIONS = new Map(Object.entries({
    dirname: ofTexts(([path = '', levels = '1']) => external_node_path_.posix.join(path, '../'.repeat(Math.min(Math.abs(Number(levels)) || 1, 100)), '.')),
    basename: ofTexts(([path = '', suffix]) => external_node_path_.posix.basename(path, suffix)),
    realpath: ofTexts(([path = '']) => external_node_path_.posix.normalize(path)),
    define: ([name, value = null], { constants }) => Boolean(constants.set(textOf(name), value)),
    defined: ([name], { constants }) => constants.has(textOf(name)) || undefined,
    file_exists: isFile,
    is_file: isFile,
    glob: ofTexts(([pattern = ''], { codebase }) => {
        const glob = external_node_path_.posix.normalize(pattern);
        const folder = external_node_path_.posix.dirname(glob.replace(/[*?[{].*/, '_'));
        const depth = glob.split('/').length;
        const matches = codebase.snapshot.list(folder).filter((0,source_patterns/* pathMatcher */.k)([glob]));
        const cut = matches.map((path) => path.split('/').slice(0, depth).join('/'));
        return (0,model_value/* listValue */.a3)([...new Set(cut)]);
    }),
    strtolower: ofTexts(([text = '']) => text.toLowerCase()),
    strtoupper: ofTexts(([text = '']) => text.toUpperCase()),
    ucfirst: ofTexts(([text = '']) => text.charAt(0).toUpperCase() + text.slice(1)),
    trim: trimmer(true, true),
    ltrim: trimmer(true, false),
    rtrim: trimmer(false, true),
    sprintf: ofTexts(([format = '', ...rest]) => /%[^sd]/.test(format) ? undefined : format.replace(/%[sd]/g, () => rest.shift() ?? '')),
    implode,
    join: implode,
    array_merge: merge,
    array_filter: filter,
    array_values: values,
    array_keys: ([array]) => (0,model_value/* isKind */.VF)(array, 'array') ? (0,model_value/* listValue */.a3)([...array.entries.keys()]) : undefined,
    array_map: ([callback, array], interpreter) => mapped(array, callback, interpreter),
    in_array: ([item, array]) => typeof item === 'string' && isKnownList(array) ? (0,model_value/* itemsOf */.S3)(array).includes(item) : undefined,
    // A collection is played by its array.
    collect: ([array]) => ((0,model_value/* isKind */.VF)(array, 'array') ? array : undefined),
}));
const COLLECTION_METHODS = new Map(Object.entries({
    each: ([array, callback], interpreter) => mapped(array, callback, interpreter) && array,
    map: ([array, callback], interpreter) => mapped(array, callback, interpreter),
    all: ([array]) => array,
    toarray: ([array]) => array,
    merge,
    filter,
    values,
}));
function callBuiltin(call, interpreter, collection) {
    const given = call.arguments.map(({ value }) => value);
    return collection
        ? COLLECTION_METHODS.get(call.name)?.([collection, ...given], interpreter)
        : FUNCTIONS.get(call.name.replace(/^safe\\/, ''))?.(given, interpreter);
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/calls.js
// Hands a call to the framework's stand-ins, or follows it into the project's code.









/** Code without these words declares no route and no middleware. */
const ROUTING_WORDS = /route|middleware|authorizeResource|->register\(/i;
const DECLARING_METHOD = /^(get|post|put|patch|delete|any|match|group|\w*resources?)$/i;
function dispatch(expression, frame, interpreter, { isValueUsed }) {
    if (expression.kind === 'anonymousClass' || 'reference' in expression)
        return undefined;
    interpreter.step(frame, expression.line);
    return new Dispatch(interpreter, frame, isValueUsed).of(expression);
}
/** Runs a method that the project declares, and else asks the framework's parent class. */
function callMethod(interpreter, object, call, from = object.phpClass) {
    const method = projectMethod(from, call.name);
    if (!method)
        return object.base?.receive(call);
    const site = { ...(0,model_site/* memberSite */.ew)(method), static: object.phpClass };
    const frame = { site, variables: new Map([['this', object]]) };
    const whole = (0,members/* bodyOf */.EN)(method);
    const body = whole && object.prune && call.name === '__construct' ? object.prune(whole) : whole;
    return interpreter.call({ ...method.facts, body }, frame, call.arguments);
}
class Dispatch {
    constructor(interpreter, frame, isValueUsed) {
        this.interpreter = interpreter;
        this.frame = frame;
        this.isValueUsed = isValueUsed;
    }
    of(expression) {
        switch (expression.kind) {
            case 'call':
                return this.callFunction(expression);
            case 'invoke': {
                const closure = this.value(expression.callee);
                const values = this.describe('', expression).arguments.map(({ value }) => value);
                return this.interpreter.callClosure(closure, values);
            }
            case 'methodCall':
                return this.callOn(this.value(expression.receiver), expression);
            case 'staticCall':
                return this.callStatic(expression);
            case 'new':
                return this.construct(expression);
        }
    }
    value(expression) {
        return this.interpreter.evaluate(expression, this.frame);
    }
    nameOf(name) {
        if (typeof name === 'string')
            return name;
        return name.kind === 'class' ? name.name : textOf(this.value(name));
    }
    describe(name, expression) {
        return {
            ...this.interpreter.origin(this.frame, expression.line),
            name: (0,php_names/* foldCase */.SP)(this.nameOf(name)),
            arguments: expression.arguments.flatMap((argument) => {
                const value = this.value(argument.value);
                if (argument.spread)
                    return (0,model_value/* itemsOf */.S3)(value).map((item) => ({ value: item }));
                return [{ name: argument.name, value }];
            }),
        };
    }
    callFunction(expression) {
        const { interpreter } = this;
        const { codebase, framework } = interpreter;
        const { name, fallback = name } = expression;
        const call = this.describe(fallback, expression);
        const answer = answerOf(() => callBuiltin(call, interpreter), () => framework.callFunction(call));
        if (answer !== undefined)
            return answer;
        const declared = interpreter.functions.get((0,php_names/* foldCase */.SP)(name)) ??
            codebase.findFunction(name) ??
            codebase.findFunction(fallback);
        if (!declared || codebase.vendor.contains(declared.file))
            return this.miss(call, expression);
        const site = { codebase, file: declared.file, names: declared.names };
        const callable = { ...declared, body: (0,members/* functionBodyOf */.yk)(declared) };
        return interpreter.call(callable, { site, variables: new Map() }, call.arguments);
    }
    callOn(receiver, expression) {
        const call = this.describe(expression.name, expression);
        let answer;
        if (isStandIn(receiver))
            answer = receiver.receive(call);
        else if ((0,model_value/* isKind */.VF)(receiver, 'array'))
            answer = callBuiltin(call, this.interpreter, receiver);
        else if (isProjectObject(receiver) &&
            (receiver.base ?? this.isWorthFollowing(receiver.phpClass))) {
            answer = callMethod(this.interpreter, receiver, call);
        }
        else if ((0,model_value/* isKind */.VF)(receiver, 'enum')) {
            const phpClass = projectClass(this.interpreter.codebase, receiver.class);
            answer = phpClass && this.follow(phpClass, call, receiver);
        }
        return answer === undefined ? this.miss(call, expression) : answer;
    }
    callStatic(expression) {
        const { interpreter, frame } = this;
        const written = this.nameOf(expression.class);
        const className = (0,model_site/* classNameAt */.HN)(written, frame.site) ?? written;
        const call = this.describe(expression.name, expression);
        const phpClass = projectClass(interpreter.codebase, className);
        const self = frame.variables.get('this');
        if ((0,php_names/* isRelativeClassName */.my)(written) && isProjectObject(self)) {
            return phpClass ? callMethod(interpreter, self, call, phpClass) : self.base?.receive(call);
        }
        if (phpClass && projectMethod(phpClass, call.name)) {
            return this.follow(phpClass, call, undefined, (0,php_names/* isRelativeClassName */.my)(written));
        }
        const base = phpClass && interpreter.framework.baseOf(phpClass);
        const answer = interpreter.framework.callStatic(base?.class ?? className, call);
        return answer === undefined ? this.miss(call, expression) : answer;
    }
    follow(phpClass, call, self, keepsStatic = false) {
        const method = this.isWorthFollowing(phpClass) && projectMethod(phpClass, call.name);
        if (!method)
            return undefined;
        const late = keepsStatic ? this.frame.site.static : phpClass;
        const frame = {
            site: { ...(0,model_site/* memberSite */.ew)(method), static: late },
            variables: new Map(self === undefined ? [] : [['this', self]]),
        };
        return this.interpreter.call({ ...method.facts, body: (0,members/* bodyOf */.EN)(method) }, frame, call.arguments);
    }
    construct(expression) {
        const written = this.nameOf(expression.class);
        const className = (0,model_site/* classNameAt */.HN)(written, this.frame.site) ?? written;
        const call = this.describe('__construct', expression);
        const phpClass = projectClass(this.interpreter.codebase, className);
        if (!phpClass) {
            const made = this.interpreter.framework.callStatic(className, call);
            return made ?? { kind: 'instance', class: className, arguments: call.arguments };
        }
        const base = this.interpreter.framework.baseOf(phpClass);
        const object = { ...projectObject(phpClass, base), arguments: call.arguments };
        if (mentions(phpClass, ROUTING_WORDS))
            callMethod(this.interpreter, object, call);
        return object;
    }
    isWorthFollowing(phpClass) {
        return this.isValueUsed || mentions(phpClass, ROUTING_WORDS);
    }
    /** A closure that declares routes must not be lost because its caller is not known. */
    miss(call, expression) {
        for (const { value } of call.arguments) {
            if (!isBoundClosure(value) || !declaresRoutes(value.expression))
                continue;
            const caller = (0,print/* printExpression */.W)({ ...expression, arguments: [] });
            this.interpreter.under([`inside ${caller}`], () => this.interpreter.callClosure(value, []));
        }
        return undefined;
    }
}
/** The first answer that is given, which may be `null`. */
function answerOf(first, second) {
    const answer = first();
    return answer === undefined ? second() : answer;
}
function declaresRoutes(closure) {
    let isFound = false;
    (0,walk/* walkExpression */.WX)(closure, (part) => {
        if (part.kind !== 'staticCall' && part.kind !== 'methodCall')
            return;
        let root = part;
        while (root.kind === 'methodCall')
            root = root.receiver;
        isFound ||=
            root.kind === 'staticCall' &&
                root.class.kind === 'class' &&
                (0,php_names/* shortName */.EU)(root.class.name) === 'Route' &&
                typeof part.name === 'string' &&
                DECLARING_METHOD.test(part.name);
    });
    return isFound;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/attribute-calls.js
// An attribute as the call of a framework's constructor, also where a subclass makes that call.





function attributeCalls({ attributes }, site, classes, interpreter) {
    const known = (name) => classes.find((candidate) => (0,php_names/* sameName */.q)(candidate, name));
    return attributes.flatMap((attribute) => {
        const subclass = known(attribute.name)
            ? undefined
            : projectClass(site.codebase, attribute.name);
        const lineage = [attribute.name, ...(subclass ? (0,hierarchy/* supertypeNamesOf */.d2)(subclass) : [])];
        const base = lineage.map(known).find((name) => name !== undefined);
        if (base === undefined)
            return [];
        const frame = { site, variables: new Map() };
        const written = {
            name: '__construct',
            arguments: attribute.arguments.map(({ name, value }) => ({
                name,
                value: interpreter.evaluate(value, frame),
            })),
            file: site.file,
            line: attribute.line,
            conditions: [],
        };
        let given = written.arguments;
        if (subclass) {
            const parent = standIn(base, (call) => {
                if (call.name === '__construct')
                    given = call.arguments;
                return null;
            });
            callMethod(interpreter, projectObject(subclass, parent), written);
        }
        return [{ ...written, arguments: given, class: base, attribute }];
    });
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/group.js
// The attributes that groups and routes share, and how nested ones combine.



function trimSlashes(path) {
    return path.replace(/^\/+|(?<!\/)\/+$/g, '');
}
function joinPaths(first = '', second = '') {
    return trimSlashes(`${trimSlashes(first)}/${trimSlashes(second)}`);
}
function nest(outer, inner) {
    const both = (key) => [
        ...(outer[key] ?? []),
        ...(inner[key] ?? []),
    ];
    return {
        prefix: joinPaths(outer.prefix, inner.prefix),
        name: outer.name === undefined ? inner.name : outer.name + (inner.name ?? ''),
        namespace: nestNamespace(outer.namespace, inner.namespace),
        controller: inner.controller ?? outer.controller,
        domain: inner.domain ?? outer.domain,
        where: new Map([...(outer.where ?? []), ...(inner.where ?? [])]),
        middleware: both('middleware'),
        can: both('can'),
        excluded: both('excluded'),
        scopesBindings: inner.scopesBindings ?? outer.scopesBindings,
    };
}
function nestNamespace(outer, inner) {
    if (inner === undefined)
        return outer;
    const own = inner.replace(/^\\|\\$/g, '');
    return outer && !inner.startsWith('\\') ? `${outer}\\${own}` : own;
}
/** The array form: `['prefix' => 'admin', 'middleware' => 'auth']`. Absent keys stay absent. */
function attributesOf(array, origin) {
    // Nothing is known of its middleware, so that must not pass for none.
    if ((0,model_value/* isKind */.VF)(array, 'unknown'))
        return { middleware: usesOf(array, origin) };
    const read = (key, convert) => {
        const value = entryOf(array, key);
        return value === undefined || value === null ? undefined : convert(value);
    };
    const uses = (value) => usesOf(value, origin);
    const attributes = {
        prefix: read('prefix', textOf),
        name: read('as', textOf),
        namespace: read('namespace', textOf),
        controller: read('controller', textOf),
        domain: read('domain', textOf),
        where: read('where', textMapOf),
        middleware: read('middleware', uses),
        excluded: read('excluded_middleware', uses),
        scopesBindings: read('scope_bindings', model_value/* toBoolean */.G4),
    };
    return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
/** The fluent form. Most calls replace what an earlier one of the same name has set. */
function attributesFor(call, earlier) {
    const text = optionalText(call.arguments[0]?.value);
    switch (call.name) {
        case 'prefix':
        case 'namespace':
        case 'controller':
        case 'domain':
            return { [call.name]: text };
        case 'as':
        case 'name':
            return { name: text };
        case 'middleware':
            return { middleware: usesOf(listedArguments(call), call) };
        case 'can':
            return { can: [canUse(argumentOf(call, 0, 'ability'), argumentOf(call, 1, 'models'), call)] };
        case 'withoutmiddleware':
            return { excluded: [...(earlier.excluded ?? []), ...usesOf(call.arguments[0]?.value, call)] };
        case 'scopebindings':
        case 'withoutscopedbindings':
            return { scopesBindings: call.name === 'scopebindings' };
        case 'missing':
        case 'metadata':
            return {};
        default: {
            const where = whereFor(call);
            return where && { where };
        }
    }
}
function canUse(ability, models, { file, line, conditions }) {
    const value = `can:${[textOf(ability), ...textsOf(models)].join(',')}`;
    return { value, file, line, conditions };
}
const WHERE_PATTERNS = new Map([
    ['wherealpha', '[a-zA-Z]+'],
    ['wherealphanumeric', '[a-zA-Z0-9]+'],
    ['wherenumber', '[0-9]+'],
    ['whereulid', '[0-7][0-9a-hjkmnp-tv-zA-HJKMNP-TV-Z]{25}'],
    ['whereuuid', String.raw `[\da-fA-F]{8}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{4}-[\da-fA-F]{12}`],
]);
/** The patterns that `where()` or one of its short forms sets. */
function whereFor(call) {
    const [names, second] = call.arguments.map(({ value }) => value);
    if (call.name === 'where' && (0,model_value/* isKind */.VF)(names, 'array'))
        return textMapOf(names);
    const isListed = call.name === 'where' || call.name === 'wherein';
    const pattern = isListed ? textsOf(second).join('|') : WHERE_PATTERNS.get(call.name);
    if (pattern === undefined)
        return undefined;
    return new Map((0,model_value/* itemsOf */.S3)(names).map((name) => [textOf(name), pattern]));
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/spatie.js
// The routes that spatie/laravel-route-attributes makes from attributes.













const CONFIG = { file: 'config/route-attributes.php', line: 1, conditions: [] };
const ROUTES = new Set(['route', 'get', 'post', 'put', 'patch', 'delete', 'options', 'any']);
function addSpatieRoutes(app) {
    const { codebase, router } = app;
    const marked = codebase
        .filesThatMayMatter(SPATIE_MARK)
        .flatMap((file) => codebase.classesIn(file));
    if (marked.length === 0)
        return;
    const config = app.configFile('route-attributes', CONFIG);
    if ((0,model_value/* toBoolean */.G4)(entryOf(config, 'enabled') ?? true) === false)
        return;
    // A class may inherit its routes, or use a subclass of one of the attributes.
    const names = marked.filter(({ final }) => !final).map(({ name }) => name);
    const subclasses = marked.filter(({ parent }) => parent && SPATIE_MARK.test(parent.name));
    const users = codebase
        .filesMentioning(subclasses.map(({ name }) => (0,php_names/* shortName */.EU)(name)))
        .flatMap((file) => codebase.classesIn(file));
    const classes = new Set([...marked, ...users, ...(0,hierarchy/* descendantsOf */.gO)(codebase, names)]);
    const middleware = usesOf(entryOf(config, 'middleware'), CONFIG);
    for (const { folder, options } of directoriesIn(config)) {
        const isRegistered = fileFilter(folder, options);
        router.within(attributesOf(options, CONFIG), () => {
            for (const phpClass of classes) {
                const isRoutable = phpClass.kind === 'class' && !phpClass.abstract;
                if (isRoutable && isRegistered(phpClass.file))
                    addClass(app, phpClass, middleware);
            }
        });
    }
}
function directoriesIn(config) {
    const directories = entryOf(config, 'directories');
    if (directories === undefined) {
        const entries = new Map([
            ['prefix', 'api'],
            ['middleware', 'api'],
            ['patterns', '*Controller.php'],
        ]);
        return [
            { folder: 'app/Http/Controllers' },
            { folder: 'app/Http/Controllers/Api', options: { kind: 'array', entries } },
        ];
    }
    if (!(0,model_value/* isKind */.VF)(directories, 'array'))
        return [{ folder: '<unknown>' }];
    return entriesOf(directories).map(([key, value]) => {
        if (!(0,model_value/* isKind */.VF)(value, 'array'))
            return { folder: textOf(value) };
        const entries = new Map([...value.entries].filter(([name]) => name !== 'namespace'));
        return { folder: key, options: { kind: 'array', entries } };
    });
}
function fileFilter(folder, options) {
    const patterns = textsOf(entryOf(options, 'patterns'));
    const isWanted = (0,source_patterns/* pathMatcher */.k)(patterns.length > 0 ? patterns : ['*.php']);
    const isUnwanted = (0,source_patterns/* pathMatcher */.k)(textsOf(entryOf(options, 'not_patterns')));
    return (file) => (folder.includes('<') || (0,tree/* isWithin */.UO)(file, external_node_path_.posix.join(folder, '.'))) &&
        isWanted(external_node_path_.posix.basename(file)) &&
        !isUnwanted(external_node_path_.posix.basename(file));
}
function attributesOn(app, declaration, site) {
    const classes = SPATIE_ATTRIBUTES.map(({ name }) => name);
    return attributeCalls(declaration, site, classes, app.interpreter).map((call) => {
        const parameters = SPATIE_ATTRIBUTES[classes.indexOf(call.class)]?.parameters ?? [];
        const get = (wanted) => {
            const position = parameters.findIndex(({ name }) => name === wanted);
            return argumentOf(call, position, wanted) ?? undefined;
        };
        return { ...call, name: (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(call.class)), get };
    });
}
function addClass(app, phpClass, configured) {
    const { router } = app;
    const onClass = attributesOn(app, phpClass, (0,model_site/* classSite */.on)(phpClass));
    const first = (name) => onClass.find((found) => found.name === name);
    const text = (name) => optionalText(first(name)?.get(name));
    const own = first('middleware');
    const middleware = [...configured, ...(own ? usesOf(own.get('middleware'), own) : [])];
    const plain = { prefix: text('prefix'), domain: text('domain') };
    const key = first('domainfromconfig')?.get('domain');
    const domain = key === undefined
        ? plain.domain
        : textOf(app.config(key, undefined, CONFIG) ?? `<config('${textOf(key)}')>`);
    const groups = onClass.filter(({ name }) => name === 'group').map(groupOf);
    for (const group of groups.length > 0 ? groups : [{ ...plain, domain }]) {
        router.within(group, () => addMethods(app, phpClass, onClass, middleware));
    }
    const found = first('resource') ?? first('apiresource');
    if (!found)
        return;
    router.within(plain, () => {
        const isApi = found.name === 'apiresource' || found.get('apiResource') === true;
        const name = textOf(found.get('resource'));
        const kind = { isApi, isSingleton: false };
        const resource = router.addResource(name, `\\${phpClass.name}`, kind, { middleware }, found);
        for (const option of ['only', 'except', 'names', 'parameters', 'shallow']) {
            const value = found.get(option);
            if (value !== undefined)
                resource.apply({ ...found, name: option, arguments: [{ value }] });
        }
    });
}
function groupOf(group) {
    const text = (name) => optionalText(group.get(name));
    const where = textMapOf(group.get('where'));
    return { prefix: text('prefix'), domain: text('domain'), name: text('as'), where };
}
function addMethods(app, phpClass, onClass, shared) {
    for (const method of (0,members/* methodsOf */.oz)(phpClass)) {
        const onMethod = attributesOn(app, method.facts, (0,model_site/* memberSite */.ew)(method));
        const all = [...onClass, ...onMethod];
        const scope = all.findLast(({ name }) => name === 'scopebindings');
        for (const found of onMethod.filter(({ name }) => ROUTES.has(name))) {
            const attributes = {
                name: optionalText(found.get('name')),
                where: new Map(all.flatMap((attribute) => [...(whereFor(attribute) ?? [])])),
                middleware: [...shared, ...usesOf(found.get('middleware'), found)],
                excluded: usesOf(found.get('withoutMiddleware'), found),
                scopesBindings: scope && scope.get('scopeBindings') !== false,
            };
            const verbs = found.name === 'route' ? textsOf(found.get('methods')) : [found.name];
            const action = { kind: 'method', class: phpClass.name, method: method.name };
            app.router.add(verbs, textOf(found.get('uri')), action, attributes, found);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/pluralize/pluralize.js
var pluralize = __webpack_require__(6112);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/conventions.js
// How Laravel derives one name from another.

/** The ability that each method of a resource controller asks for. */
const RESOURCE_ABILITIES = new Map([
    ['index', 'viewAny'],
    ['show', 'view'],
    ['create', 'create'],
    ['store', 'create'],
    ['edit', 'update'],
    ['update', 'update'],
    ['destroy', 'delete'],
]);
function snakeCase(name) {
    return name.replace(/(?<=.)(?=[A-Z])/g, '_').toLowerCase();
}
/** Where Laravel's inflector disagrees with the library, whether or not it is right. */
const SINGULARS = new Map(Object.entries({
    analytics: 'analytic',
    appendices: 'appendice',
    bases: 'basis',
    caches: 'cache',
    canvases: 'canvas',
    cookies: 'cookie',
    data: 'data',
    lenses: 'lens',
    media: 'medium',
    metadata: 'metadata',
    niches: 'niche',
    premises: 'premise',
    reserves: 'reserf',
    skus: 'sku',
    sms: 'sms',
    uris: 'uri',
}));
function singular(name) {
    return SINGULARS.get(name) ?? pluralize.singular(name).replace(/(?<=[-_])media$/, 'medium');
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/constructors.js
// What matters in a controller's constructor. A base controller's runs once for every heir, and
// most of it has nothing to do with access.






const LISTING_CALL = /^(middleware|authorizeResource|__construct)$/i;
const STOPPING_CALL = /^(authorize|abort|throw_|authenticate|allowIf|denyIf)/i;
/** Those that run with the statement, so none inside a closure. */
function expressionsIn(statement) {
    const found = [];
    (0,walk/* walkStatements */.cQ)([statement], (part) => found.push(part) && part.kind !== 'closure');
    return found;
}
function ownCallName(part) {
    const isOwn = part.kind === 'methodCall'
        ? part.receiver.kind === 'variable' && part.receiver.name === 'this'
        : part.kind === 'staticCall' &&
            part.class.kind === 'class' &&
            (0,php_names/* isRelativeClassName */.my)(part.class.name);
    if (!isOwn || !('name' in part))
        return undefined;
    return typeof part.name === 'string' ? part.name : '';
}
function mayReturn(statement) {
    return statement.kind === 'if'
        ? [...statement.then, ...statement.otherwise].some(mayReturn)
        : statement.kind === 'return';
}
/** The statements that call the controller's own methods, and those that these depend on. */
const listingStatements = (0,collections/* memoize */.Bj)((body) => {
    const needed = new Set();
    const isNeeded = (statement) => {
        const parts = expressionsIn(statement);
        const targets = parts.flatMap((part) => (part.kind === 'assign' ? [part.target] : []));
        const isKept = mayReturn(statement) ||
            parts.some((part) => ownCallName(part) !== undefined) ||
            // Another method may read a property.
            targets.some((target) => target.kind !== 'variable' || needed.has(target.name));
        for (const part of isKept ? parts : [])
            if (part.kind === 'variable')
                needed.add(part.name);
        return isKept;
    };
    return body.toReversed().filter(isNeeded).reverse();
});
const mayStop = (0,collections/* memoize */.Bj)((body) => body.flatMap(expressionsIn).some((part) => {
    const own = ownCallName(part);
    if (own !== undefined)
        return !LISTING_CALL.test(own);
    const name = 'arguments' in part && 'name' in part ? part.name : undefined;
    return (part.kind === 'throw' || (typeof name === 'string' && STOPPING_CALL.test((0,php_names/* shortName */.EU)(name))));
}));
/** Tells whether a constructor may turn a request away by itself, rather than by middleware. */
function constructorMayStop(controller) {
    return [controller, ...(0,hierarchy/* ancestorsOf */.Gw)(controller)].some((phpClass) => {
        const constructor = projectMethod(phpClass, '__construct');
        const body = constructor && (0,members/* bodyOf */.EN)(constructor);
        return body !== undefined && mayStop(body);
    });
}
/** Tells whether a parent's code does the same in this heir, which overrides none of it. */
function runsAlike(parent, heir) {
    const lineage = [heir, ...(0,hierarchy/* ancestorsOf */.Gw)(heir)];
    const isOverride = ({ name }) => name !== '__construct' && (0,members/* findMethod */.XM)(parent, name);
    return !lineage.slice(0, lineage.indexOf(parent)).some(({ methods }) => methods.some(isOverride));
}

// EXTERNAL MODULE: ./build/js/config/composer.js
var config_composer = __webpack_require__(3267);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/version.js


const FRAMEWORK_PACKAGE = 'laravel/framework';
const APPLICATION_FILE = `${FRAMEWORK_PACKAGE}/src/Illuminate/Foundation/Application.php`;
/** The locked release, or the installed one, or else the newest that `composer.json` allows. */
const releaseOf = (0,collections/* memoize */.Bj)(({ snapshot, composer, vendor }) => {
    const locked = (0,config_composer/* parseComposerLock */.jp)(snapshot.read('composer.lock')).find(({ name }) => name === FRAMEWORK_PACKAGE);
    const installed = () => {
        const code = vendor.snapshot.read(`${vendor.folder}/${APPLICATION_FILE}`)?.toString();
        return /const VERSION = '(.+)'/.exec(code ?? '')?.[1];
    };
    const constraint = locked?.version ?? installed() ?? composer.requires.get(FRAMEWORK_PACKAGE) ?? '';
    const newest = constraint.split('|').at(-1)?.trim() ?? '';
    const [, operator, major, minor, patch] = /^([\^~]?)v?(\d+)(?:\.(\d+))?(\.)?/.exec(newest) ?? [];
    const isMinorFixed = minor !== undefined && (operator === '' || (operator === '~' && patch));
    return [major ? Number(major) : Infinity, isMinorFixed ? Number(minor) : Infinity];
});
function isAtLeast(codebase, [major, minor]) {
    const [ownMajor, ownMinor] = releaseOf(codebase);
    return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/controller-attributes.js
// Laravel 13's controller attributes, and the releases that overlook them.







const HAS_MIDDLEWARE = 'Illuminate\\Routing\\Controllers\\HasMiddleware';
const BASE_CONTROLLER = 'Illuminate\\Routing\\Controller';
/** Those of the class and of its parents, and those of one method. */
function controllerAttributes(controller, method, interpreter) {
    const names = CONTROLLER_ATTRIBUTES.map(({ name }) => name);
    const onClasses = [...(0,hierarchy/* ancestorsOf */.Gw)(controller).toReversed(), controller].flatMap((holder) => attributeCalls(holder, (0,model_site/* classSite */.on)(holder), names, interpreter).map((call) => ({
        ...call,
        holder,
    })));
    const onMethod = method
        ? attributeCalls(method.facts, (0,model_site/* memberSite */.ew)(method), names, interpreter).map((call) => ({
            ...call,
            holder: method.declaredIn,
            method,
        }))
        : [];
    return [...onClasses, ...onMethod].map((found) => ({
        ...found,
        ignored: whyIgnored(found, controller),
    }));
}
function whyIgnored(found, controller) {
    const hasOwnList = (0,hierarchy/* isSubtypeOf */.yK)(controller, HAS_MIDDLEWARE) ||
        (0,hierarchy/* isSubtypeOf */.yK)(controller, BASE_CONTROLLER) ||
        (0,members/* findMethod */.XM)(controller, 'getMiddleware') !== undefined;
    const reasons = [
        found.class === WITHOUT_MIDDLEWARE_ATTRIBUTE && {
            why: 'has no such attribute',
            until: [13, 20],
        },
        { why: 'has no such attribute', until: [13, 0] },
        hasOwnList && {
            why: `ignores it because \`${(0,php_names/* shortName */.EU)(controller.name)}\` implements \`HasMiddleware\` or extends Laravel's \`Controller\``,
            until: [13, 8],
        },
        !found.method &&
            found.holder !== controller && { why: 'ignores it on a parent class', until: [13, 5] },
    ];
    return reasons
        .filter((reason) => reason !== false)
        .find((reason) => reason && !isAtLeast(controller.codebase, reason.until));
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/controllers.js
// The middleware that a controller gives its own methods.














const MIDDLEWARE_OBJECT = 'Illuminate\\Routing\\Controllers\\Middleware';
const MIDDLEWARE_WORDS = /middleware|authorizeResource/i;
const NEEDS_BASE = `if the controller extends \`${BASE_CONTROLLER}\`: as it is, its constructor fails`;
/** Plays `new Middleware(…)`, and what `$this->middleware()` returns. */
function entryStandIn(call, only, except) {
    const entry = { uses: usesOf(argumentOf(call, 0, 'middleware'), call), only, except };
    const self = {
        ...standIn(MIDDLEWARE_OBJECT, (next) => {
            if (next.name === 'only' || next.name === 'except') {
                entry[next.name] = (0,model_value/* listValue */.a3)(listedArguments(next));
            }
            return self;
        }),
        entry,
    };
    return self;
}
class ControllerMiddleware {
    constructor(interpreter) {
        this.interpreter = interpreter;
        this.entries = new Map();
    }
    of(controller, method) {
        const listed = (0,collections/* getOrCreate */.Ic)(this.entries, controller, () => this.listedBy(controller));
        const uses = listed.flatMap((entry) => usesFor(entry, method));
        const excluded = [];
        const found = controllerAttributes(controller, (0,members/* findMethod */.XM)(controller, method), this.interpreter);
        for (const call of found.filter(({ ignored }) => !ignored)) {
            const isAuthorize = call.class === AUTHORIZE_ATTRIBUTE;
            const own = isAuthorize
                ? [canUse(argumentOf(call, 0, 'ability'), argumentOf(call, 1, 'models'), call)]
                : usesOf(argumentOf(call, 0, 'middleware'), call);
            const entry = {
                uses: own.map((use) => ({ ...use, source: isAuthorize ? '#[Authorize]' : undefined })),
                only: argumentOf(call, isAuthorize ? 2 : 1, 'only'),
                except: argumentOf(call, isAuthorize ? 3 : 2, 'except'),
            };
            (call.class === WITHOUT_MIDDLEWARE_ATTRIBUTE ? excluded : uses).push(...usesFor(entry, method));
        }
        return { uses, excluded };
    }
    /** With `HasMiddleware`, Laravel does not ask what the constructor has listed. */
    listedBy(controller) {
        if (!mentions(controller, MIDDLEWARE_WORDS))
            return [];
        const entries = [];
        const object = projectObject(controller, standIn(BASE_CONTROLLER, (call) => {
            if (call.name === 'authorizeresource')
                entries.push(...this.resourceEntries(object, call));
            if (call.name !== 'middleware')
                return undefined;
            const options = argumentOf(call, 1, 'options');
            const added = entryStandIn(call, entryOf(options, 'only'), entryOf(options, 'except'));
            entries.push(added.entry);
            return added;
        }));
        if (!(0,hierarchy/* isSubtypeOf */.yK)(controller, HAS_MIDDLEWARE)) {
            object.prune = listingStatements;
            this.run(object, '__construct');
            if (entries.length === 0 || mayList(controller))
                return entries;
            return entries.map((entry) => ({ ...entry, uses: limited(entry.uses, NEEDS_BASE) }));
        }
        const { call, result = unknownVariable('middleware') } = this.run(object, 'middleware');
        return (0,model_value/* itemsOf */.S3)(result).map((item) => (0,model_value/* isKind */.VF)(item, 'instance') && 'entry' in item
            ? item.entry
            : { uses: usesOf(item, call) });
    }
    run(object, name) {
        const method = projectMethod(object.phpClass, name);
        const { file } = method?.declaredIn ?? object.phpClass;
        const { line } = method?.facts ?? object.phpClass;
        const call = { name, arguments: [], file, line, conditions: [] };
        return { call, result: callMethod(this.interpreter, object, call) };
    }
    resourceEntries(object, call) {
        const model = textsOf(argumentOf(call, 0, 'model')).join(',');
        const parameter = textsOf(argumentOf(call, 1, 'parameter')).join(',') || snakeCase((0,php_names/* shortName */.EU)(model));
        const overridden = (name) => {
            const { result } = this.run(object, name);
            return (0,model_value/* isKind */.VF)(result, 'array') ? result : undefined;
        };
        const ownAbilities = overridden('resourceAbilityMap');
        const ownList = overridden('resourceMethodsWithoutModels');
        // An override that builds on the parent's answer has an unknown item in its place.
        const isWhole = (list) => list && !(0,model_value/* itemsOf */.S3)(list).some((item) => (0,model_value/* isKind */.VF)(item, 'unknown'));
        const abilities = new Map([
            ...(isWhole(ownAbilities) ? [] : RESOURCE_ABILITIES),
            ...textMapOf(ownAbilities),
        ]);
        const withoutModel = [
            ...(isWhole(ownList) ? [] : ['index', 'create', 'store']),
            ...textsOf(ownList),
        ];
        const except = entryOf(argumentOf(call, 2, 'options'), 'except');
        return [...abilities].map(([method, ability]) => {
            const use = canUse(ability, withoutModel.includes(method) ? model : parameter, call);
            return { uses: [{ ...use, source: 'authorizeResource' }], only: method, except };
        });
    }
}
/** The skeleton's base controller has no `middleware()` from Laravel 11 on. */
function mayList(controller) {
    const isForeign = ({ parent }) => parent !== undefined && !projectClass(controller.codebase, parent.name);
    return [controller, ...(0,hierarchy/* ancestorsOf */.Gw)(controller)].some(isForeign);
}
function limited(uses, condition) {
    return uses.map((use) => ({ ...use, conditions: [...use.conditions, condition] }));
}
/** Laravel compares the names with their letter case, although PHP calls a method in any. */
function usesFor({ uses, only, except }, method) {
    const isLimited = only !== undefined && only !== null;
    const open = [...(0,model_value/* itemsOf */.S3)(only), ...(0,model_value/* itemsOf */.S3)(except)].find((name) => (0,model_value/* isKind */.VF)(name, 'unknown'));
    if (textsOf(except).includes(method))
        return [];
    if (open !== undefined && !textsOf(only).includes(method)) {
        return limited(uses, `for the methods that ${textOf(open)} decides`);
    }
    return !isLimited || textsOf(only).includes(method) ? uses : [];
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/either.js


/** What is known of a value that is one of two. Two lists keep the items that they share. */
function eitherOf(first, second, written) {
    if (first === second)
        return first;
    if (!isList(first) || !isList(second))
        return unknown(written);
    const [left, right] = [(0,model_value/* itemsOf */.S3)(first), (0,model_value/* itemsOf */.S3)(second)];
    return (0,model_value/* listValue */.a3)([
        ...left.map((item) => (right.includes(item) ? item : doubtful(item, written))),
        ...right.filter((item) => !left.includes(item)).map((item) => doubtful(item, written)),
    ]);
}
function isList(value) {
    return ((0,model_value/* isKind */.VF)(value, 'array') && [...value.entries.keys()].every((key) => typeof key !== 'string'));
}
/** An item of a list that is there on some ways only. */
function doubtful(item, written) {
    const marked = {
        ...unknown(written),
        text: textOf(item),
        isDoubtful: true,
    };
    return marked;
}
function isDoubtful(item) {
    return (0,model_value/* isKind */.VF)(item, 'unknown') && 'isDoubtful' in item;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/known.js
// What the middleware of Laravel and of common packages establish.
const AUTHENTICATE = 'Illuminate\\Auth\\Middleware\\Authenticate';
const AUTHORIZE = 'Illuminate\\Auth\\Middleware\\Authorize';
const BASIC = 'Illuminate\\Auth\\Middleware\\AuthenticateWithBasicAuth';
const GUEST = 'Illuminate\\Auth\\Middleware\\RedirectIfAuthenticated';
const PASSWORD = 'Illuminate\\Auth\\Middleware\\RequirePassword';
const VERIFIED = 'Illuminate\\Auth\\Middleware\\EnsureEmailIsVerified';
const SIGNED = 'Illuminate\\Routing\\Middleware\\ValidateSignature';
const DEFAULT_ALIASES = {
    auth: AUTHENTICATE,
    'auth.basic': BASIC,
    'auth.session': 'Illuminate\\Session\\Middleware\\AuthenticateSession',
    bindings: 'Illuminate\\Routing\\Middleware\\SubstituteBindings',
    'cache.headers': 'Illuminate\\Http\\Middleware\\SetCacheHeaders',
    can: AUTHORIZE,
    guest: GUEST,
    'password.confirm': PASSWORD,
    precognitive: 'Illuminate\\Foundation\\Http\\Middleware\\HandlePrecognitiveRequests',
    signed: SIGNED,
    throttle: 'Illuminate\\Routing\\Middleware\\ThrottleRequests',
    verified: VERIFIED,
};
/** The first that matches a class, or an alias that a package registers, decides. */
const EFFECTS = [
    [AUTHENTICATE, 'authenticated'],
    [BASIC, 'authenticated'],
    [VERIFIED, 'authenticated'],
    [PASSWORD, 'authenticated'],
    [AUTHORIZE, 'authorized'],
    [GUEST, 'public'],
    [SIGNED, 'public'],
    [/^Laravel\\Sanctum\\.*\\Check(Abilities|ForAnyAbility|Scopes|ForAnyScope)$/, 'authorized'],
    [/^Laravel\\Passport\\.*\\Check(Scopes|ForAnyScope|TokenForAnyScope)$/, 'authorized'],
    [/^Laravel\\Passport\\.*\\(Check\w+|EnsureClientIsResourceOwner)$/, 'authenticated'],
    [
        /^Spatie\\Permission\\Middlewares?\\(Role|Permission|RoleOrPermission)Middleware$/,
        'authorized',
    ],
    [/^Laratrust\\Middleware\\/, 'authorized'],
    [/^(role|permission|role_or_permission|ability)$/, 'authorized'],
    [/^(Tymon|PHPOpenSourceSaver)\\JWTAuth\\.*\\Authenticate(AndRenew)?$/, 'authenticated'],
    [/^(jwt\.auth|Filament\\Http\\Middleware\\Authenticate)$/, 'authenticated'],
    [/^Laravel\\.*\\(AuthenticateSession|EnsureFrontendRequestsAreStateful)$/, 'none'],
    [/^Laravel\\Passport\\.*\\CreateFreshApiToken$/, 'none'],
    [/^(Illuminate|Inertia|Fruitcake\\Cors|Fideloper\\Proxy|Mcamara)\\/, 'none'],
    [/^Spatie\\(Csp|Honeypot|ResponseCache)\\/, 'none'],
];
function knownEffect(name) {
    const isMatch = (key) => typeof key === 'string' ? key === name : key.test(name);
    return EFFECTS.find(([key]) => isMatch(key))?.[1];
}
/** What middleware asks of a sign-in, if that is more than the default one. */
function signInOf(className, parameters) {
    if (className === VERIFIED)
        return 'verified';
    if (className === PASSWORD)
        return 'password.confirm';
    const guards = className === AUTHENTICATE ? parameters.toSorted().join(',') : '';
    return guards === '' || guards === 'web' ? null : `auth:${guards}`;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/middleware/registry.js
// Middleware aliases and groups, and how Laravel turns a route's names into classes.





class MiddlewareRegistry {
    constructor() {
        this.aliases = new Map(Object.entries(DEFAULT_ALIASES));
        this.groups = new Map([
            ['web', []],
            ['api', []],
        ]);
        /** What every request passes. */
        this.global = [];
    }
    addToGroup(group, uses) {
        this.groups.set(group, [...(this.groups.get(group) ?? []), ...uses]);
    }
    removeFromGroup(group, names) {
        const kept = this.groups.get(group)?.filter(({ value }) => !names.includes(textOf(value)));
        if (kept)
            this.groups.set(group, kept);
    }
    /** `seen` has the groups that one use has already brought in. */
    resolve(uses, groups = [], seen) {
        return uses.flatMap((use) => {
            const text = (0,php_names/* withoutLeadingBackslash */.Tl)(textOf(use.value));
            const doubt = isDoubtful(use.value) ? 'is in the list on some paths only' : undefined;
            if (seen?.has(text))
                return [];
            const members = this.groups.get(text);
            if (!members)
                return [{ ...this.resolveOne(use, text), groups, doubt }];
            const inner = this.resolve(members, [...groups, text], (seen ?? new Set()).add(text)).map((member) => ({
                ...member,
                conditions: [...use.conditions, ...member.conditions],
                doubt: member.doubt ?? doubt,
            }));
            const group = { ...use, name: text, class: text, parameters: [], groups, doubt };
            return [{ ...group, isGroup: true }, ...inner];
        });
    }
    resolveOne(use, text) {
        const [, name = text, list] = /^([^:<]+):(.*)$/s.exec(text) ?? [];
        const target = (0,model_value/* isKind */.VF)(use.value, 'closure') ? use.value : (this.aliases.get(name) ?? name);
        // The commas in code that could not be evaluated part nothing.
        const parameters = list?.match(/(?:<.*?(?<!-)>|[^,])+/gs)?.map((part) => part.trim()) ?? [];
        if (!isBoundClosure(target)) {
            return { ...use, name, class: (0,php_names/* withoutLeadingBackslash */.Tl)(textOf(target)), parameters };
        }
        const label = target === use.value ? 'closure' : name;
        return { ...use, name: label, class: label, parameters, closure: target };
    }
}

// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var frameworks_endpoints = __webpack_require__(9028);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/actions.js



/** Reads every form that a route's action can have, within a group. */
function actionOf(given, group, codebase) {
    if (isBoundClosure(given))
        return { kind: 'closure', closure: given };
    if (given === undefined || given === null)
        return { kind: 'builtin' };
    if (typeof given === 'string')
        return namedAction(given, group, codebase);
    if (!(0,model_value/* isKind */.VF)(given, 'array'))
        return { kind: 'unknown', code: textOf(given) };
    const uses = entryOf(given, 'uses') ?? (0,model_value/* itemsOf */.S3)(given).find(isBoundClosure);
    if (uses !== undefined)
        return actionOf(uses, group, codebase);
    const [className, method = '__invoke'] = [entryOf(given, 0n), entryOf(given, 1n)];
    if (className === undefined)
        return { kind: 'builtin' };
    return typeof className === 'string' && typeof method === 'string'
        ? methodAction(className, method)
        : { kind: 'unknown', code: `${textOf(className)}@${textOf(method)}` };
}
function namedAction(text, { controller, namespace }, codebase) {
    const isMethodName = controller !== undefined && /^\w+$/.test(text) && !codebase.findClass(text);
    const written = isMethodName ? `${controller}@${text}` : text;
    const isRelative = namespace && !written.startsWith('\\') && !written.startsWith(namespace);
    const full = isRelative ? `${namespace}\\${written}` : written;
    if (full.includes('<'))
        return { kind: 'unknown', code: full };
    const [className = '', method = '__invoke'] = full.split(/@|::/);
    return methodAction(className, method);
}
function methodAction(className, method) {
    return { kind: 'method', class: (0,php_names/* withoutLeadingBackslash */.Tl)(className), method };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/resources.js
// Resource routes of every kind.





const ACTIONS = {
    index: { verbs: ['GET'], hasId: false },
    create: { verbs: ['GET'], hasId: false },
    store: { verbs: ['POST'], hasId: false },
    show: { verbs: ['GET'], hasId: true },
    edit: { verbs: ['GET'], hasId: true },
    update: { verbs: ['PUT', 'PATCH'], hasId: true },
    destroy: { verbs: ['DELETE'], hasId: true },
};
const FORM_ACTIONS = ['create', 'edit'];
/** A resource whose options may still change. */
class Resource {
    constructor(name, kind, 
    /** Of a chain before it, a resource takes only the name and the middleware. */
    shared) {
        this.name = name;
        this.kind = kind;
        this.shared = shared;
        this.except = [];
        this.singletonActions = ['show', 'edit', 'update'];
        this.names = new Map();
        this.parameters = new Map();
        this.isShallow = false;
        this.middlewareFor = new Map();
        this.excludedFor = new Map();
        if (kind.isApi)
            this.only = Object.keys(ACTIONS).filter((it) => !FORM_ACTIONS.includes(it));
    }
    /** The array form of the calls below. */
    applyOptions(options, call) {
        const names = new Map([
            ['excluded_middleware', 'withoutmiddleware'],
            ['bindingFields', 'scoped'],
            ['wheres', 'where'],
        ]);
        for (const [key, value] of entriesOf(options)) {
            if (key === 'as')
                this.shared.name ??= textOf(value);
            else if (value !== null && !(key === 'middleware' && this.shared.middleware)) {
                this.apply({ ...call, name: names.get(key) ?? key, arguments: [{ value }] });
            }
        }
    }
    apply(call) {
        const [first, second] = [call.arguments[0]?.value, call.arguments[1]?.value];
        const { shared } = this;
        switch (call.name) {
            case 'only':
            case 'except':
                // A list that is not known must hide no route.
                if ((0,model_value/* isKind */.VF)(first, 'unknown'))
                    break;
                this[call.name] = textsOf((0,model_value/* listValue */.a3)(listedArguments(call)));
                break;
            case 'names':
                this.baseName = (0,model_value/* isKind */.VF)(first, 'array') ? undefined : textOf(first);
                this.names = textMapOf(first);
                break;
            case 'name':
                this.names.set(textOf(first), textOf(second));
                break;
            case 'parameters':
                this.parameters = textMapOf(first);
                break;
            case 'parameter':
                this.parameters.set(textOf(first), textOf(second));
                break;
            case 'scoped':
                this.isScoped = true;
                break;
            case 'shallow':
                this.isShallow = first === undefined || (0,model_value/* toBoolean */.G4)(first) !== false;
                break;
            case 'creatable':
                this.singletonActions = ['create', 'store', 'show', 'edit', 'update', 'destroy'];
                break;
            case 'destroyable':
                this.singletonActions = [...this.singletonActions, 'destroy'];
                break;
            case 'middleware':
                shared.middleware = usesOf(first, call);
                for (const uses of this.middlewareFor.values())
                    uses.push(...shared.middleware);
                break;
            case 'withoutmiddleware':
                shared.excluded = [...(shared.excluded ?? []), ...usesOf(first, call)];
                break;
            case 'middlewarefor':
            case 'withoutmiddlewarefor':
                this.applyToMethods(call);
                break;
            default:
                this.where = whereFor(call) ?? this.where;
        }
    }
    applyToMethods(call) {
        const uses = usesOf(argumentOf(call, 1, 'middleware'), call);
        for (const method of textsOf(argumentOf(call, 0, 'methods'))) {
            if (call.name === 'withoutmiddlewarefor')
                this.excludedFor.set(method, uses);
            else
                this.middlewareFor.set(method, [...(this.shared.middleware ?? []), ...uses]);
        }
    }
    routes(settings) {
        const { kind, shared } = this;
        const slash = this.name.lastIndexOf('/');
        const prefix = this.name.slice(0, slash + 1);
        const nesting = this.name.slice(slash + 1).split('.');
        return Object.entries(ACTIONS)
            .filter(([method]) => this.has(method))
            .map(([method, { verbs, hasId }]) => {
            const isCut = this.isShallow && hasId && !(kind.isSingleton && method === 'show');
            const segments = isCut ? nesting.slice(-1) : nesting;
            const parts = segments.flatMap((segment) => [segment, this.placeholder(segment, settings)]);
            if (!hasId || kind.isSingleton)
                parts.pop();
            if (FORM_ACTIONS.includes(method))
                parts.push(settings.words.get(method) ?? method);
            const name = [shared.name, this.baseName ?? segments.join('.'), method]
                .filter((part) => part !== undefined)
                .join('.')
                .replace(/^\.+/, '');
            const attributes = {
                name: this.names.get(method) ?? name,
                where: this.where,
                middleware: this.middlewareFor.get(method) ?? shared.middleware,
                excluded: [...(shared.excluded ?? []), ...(this.excludedFor.get(method) ?? [])],
                scopesBindings: this.isScoped,
            };
            return { verbs, uri: prefix + parts.join('/'), method, attributes };
        });
    }
    has(method) {
        const isOffered = !this.kind.isSingleton || this.singletonActions.includes(method);
        return isOffered && (this.only?.includes(method) ?? true) && !this.except.includes(method);
    }
    placeholder(segment, settings) {
        const name = this.parameters.get(segment) ??
            settings.parameters.get(segment) ??
            (settings.isSingular ? singular(segment) : segment);
        return `{${name.replaceAll('-', '_')}}`;
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/route.js


const EVERY_VERB = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const PLACEHOLDER = /\{(\w+)(:\w+)?(\??)\}/g;
function makeRoute({ verbs, uri, action }, group, own, { file, line, conditions }) {
    const { where, middleware = [], can = [], excluded = [], ...merged } = nest(group, own);
    return {
        verbs: verbsOf(verbs),
        // A route's own prefix goes before that of its group.
        uri: joinPaths(own.prefix, joinPaths(group.prefix, uri)),
        action,
        name: merged.name,
        domain: merged.domain,
        where: new Map(where),
        middleware: [...middleware, ...can],
        excluded,
        scopesBindings: merged.scopesBindings,
        file,
        line,
        conditions,
    };
}
/** Laravel adds `HEAD` to every `GET`, so it goes without saying. */
function verbsOf(written) {
    const verbs = new Set(written.map((verb) => verb.toUpperCase()));
    if (verbs.has('GET'))
        verbs.delete('HEAD');
    const isAny = EVERY_VERB.every((verb) => verbs.has(verb)) || written.some((verb) => verb.includes('<'));
    return isAny ? [frameworks_endpoints/* ANY_VERB */.N5] : [...verbs];
}
function withoutBindingFields(uri) {
    return uri.replace(PLACEHOLDER, '{$1$3}');
}
function pathOf({ uri }) {
    return `/${withoutBindingFields(uri)}`;
}
function domainOf({ domain = '' }) {
    return withoutBindingFields(domain.replace(/^https?:\/\//, ''));
}
/** In the order in which the domain and the path have them. */
function placeholdersOf({ domain = '', uri }) {
    return [...`${domain}/${uri}`.matchAll(PLACEHOLDER)].map(([, name = '', field]) => ({
        name,
        hasField: field !== undefined,
    }));
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/route-calls.js
// The calls that follow a route: `Route::get(…)->name(…)->middleware(…)`.





/** What spatie/laravel-permission adds to a route, and the middleware of each. */
const PERMISSION_MACROS = new Map([
    ['role', 'role'],
    ['permission', 'permission'],
    ['roleorpermission', 'role_or_permission'],
]);
function routeStandIn(route, router) {
    const self = standIn('Illuminate\\Routing\\Route', (call) => {
        const { interpreter, macros, group } = router;
        const values = call.arguments.map(({ value }) => value);
        const [first] = values;
        const alias = PERMISSION_MACROS.get(call.name);
        if (macros.has(call.name)) {
            interpreter.callClosure(macros.get(call.name), values, self);
        }
        else if (call.name === 'uses') {
            route.action = actionOf(first, { namespace: group.namespace }, interpreter.codebase);
        }
        else if (call.name === 'when' || call.name === 'unless') {
            callIf(call, self, router);
        }
        else if (alias) {
            route.middleware.push(...usesOf(`${alias}:${textsOf(first).join('|')}`, call));
        }
        else {
            extend(route, call);
        }
        return self;
    });
    return self;
}
/** Unlike those on a group, these calls add to what earlier ones have set. */
function extend(route, call) {
    const { middleware = [], can = [], excluded = [], ...given } = attributesFor(call, {}) ?? {};
    route.middleware.push(...middleware, ...can);
    route.excluded.push(...excluded);
    route.where = new Map([...route.where, ...(given.where ?? [])]);
    route.uri = joinPaths(given.prefix, route.uri);
    route.domain = given.domain ?? route.domain;
    route.scopesBindings = given.scopesBindings ?? route.scopesBindings;
    if (given.name !== undefined)
        route.name = (route.name ?? '') + given.name;
}
function callIf(call, self, { interpreter }) {
    const [condition = null, ...callbacks] = call.arguments.map(({ value }) => value);
    const truth = typeof condition === 'object' && condition ? undefined : (0,model_value/* toBoolean */.G4)(condition);
    const taken = truth === undefined ? callbacks : [callbacks[truth === (call.name === 'when') ? 0 : 1]];
    interpreter.under(truth === undefined ? [`as \`${call.name}()\` decides`] : [], () => {
        for (const callback of taken)
            interpreter.callClosure(callback, [self, condition]);
    });
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/router.js
// Plays Laravel's router, and keeps the routes that it is given.










const ROUTER = 'Illuminate\\Routing\\Router';
const VERBS = new Set(['get', 'post', 'put', 'patch', 'delete', 'options', 'query', 'any']);
/** Laravel's `view`, and what Inertia, Livewire and Volt add like it. */
const PAGES = new Set(['view', 'inertia', 'livewire', 'volt']);
const RESOURCE_CALL = /^(api|softdeletable)?(resource|singleton)(s)?$/;
/** These take a closure that is no group of routes. */
const HOOKS = new Set(['matched', 'substituteimplicitbindingsusing', 'mixin']);
class Router {
    constructor(interpreter, registry) {
        this.interpreter = interpreter;
        this.registry = registry;
        this.standIn = standIn(ROUTER, (call) => this.receive(call));
        /** The class that `Route::model()` gives a placeholder, or `null` after `Route::bind()`. */
        this.bindings = new Map();
        this.macros = new Map();
        this.group = {};
        /** A resource's routes are made last, when nothing can change its options. */
        this.declared = [];
        this.patterns = new Map();
        this.resourceSettings = {
            words: new Map(),
            parameters: new Map(),
            isSingular: true,
        };
    }
    routes() {
        return this.declared.flatMap((make) => make());
    }
    within(attributes, declare) {
        const outer = this.group;
        this.group = nest(outer, attributes);
        try {
            declare();
        }
        finally {
            this.group = outer;
        }
    }
    /** `routes` is a closure, a file or a list of them. */
    mount(attributes, routes, origin) {
        this.within(attributes, () => {
            for (const item of (0,model_value/* itemsOf */.S3)(routes)) {
                if (isBoundClosure(item))
                    this.interpreter.callClosure(item, [this.standIn]);
                else
                    this.interpreter.load(item, origin, new Map([['router', this.standIn]]));
            }
        });
    }
    add(verbs, uri, action, own, origin) {
        const route = makeRoute({ verbs, uri, action }, this.surroundings(), own, origin);
        this.declared.push(() => [route]);
        return route;
    }
    addResource(name, controller, kind, own, at) {
        const resource = new Resource(name, kind, { ...own });
        const { resourceSettings } = this;
        const group = this.surroundings();
        const actionFor = (method) => actionOf(`${textOf(controller)}@${method}`, group, this.interpreter.codebase);
        this.declared.push(() => resource
            .routes(resourceSettings)
            .map(({ method, attributes, ...route }) => makeRoute({ ...route, action: actionFor(method) }, group, attributes, at)));
        return resource;
    }
    surroundings() {
        return nest({ where: this.patterns }, this.group);
    }
    receive(call) {
        if (call.name === 'group') {
            const attributes = attributesOf(argumentOf(call, 0, 'attributes'), call);
            this.mount(attributes, argumentOf(call, 1, 'routes'), call);
            return this.standIn;
        }
        if (changeMiddleware(this.registry, call) || this.configure(call))
            return this.standIn;
        return this.chain({}).receive(call);
    }
    configure(call) {
        const [first, second] = [argumentOf(call, 0), argumentOf(call, 1)];
        const change = (settings) => (this.resourceSettings = { ...this.resourceSettings, ...settings });
        if (call.name === 'pattern')
            this.patterns.set(textOf(first), textOf(second));
        else if (call.name === 'patterns')
            this.patterns = new Map([...this.patterns, ...textMapOf(first)]);
        else if (call.name === 'model')
            this.bindings.set(textOf(first), textOf(second));
        else if (call.name === 'bind')
            this.bindings.set(textOf(first), null);
        else if (call.name === 'macro')
            this.macros.set(textOf(first).toLowerCase(), second ?? null);
        else if (call.name === 'resourceverbs')
            change({ words: textMapOf(first) });
        else if (call.name === 'resourceparameters')
            change({ parameters: textMapOf(first) });
        else if (call.name === 'singularresourceparameters')
            change({ isSingular: (0,model_value/* toBoolean */.G4)(first ?? true) });
        else
            return HOOKS.has(call.name);
        return true;
    }
    /** Plays `Route::prefix(…)->middleware(…)`, which ends in a group or a route. */
    chain(own) {
        const chain = standIn('Illuminate\\Routing\\RouteRegistrar', (call) => {
            const attributes = attributesFor(call, own);
            if (attributes)
                Object.assign(own, attributes);
            else if (call.name === 'group')
                this.mount(own, call.arguments[0]?.value, call);
            else
                return this.route(call, own) ?? this.resources(call, own) ?? this.macro(call, own);
            return chain;
        });
        return chain;
    }
    route(call, own) {
        const { name } = call;
        const uri = textOf(argumentOf(call, 0, 'uri'));
        const add = (verbs, action) => routeStandIn(this.add(verbs, uri, action, own, call), this);
        const addHandled = (verbs, path, position) => {
            const given = argumentOf(call, position, 'action');
            const action = actionOf(given, this.group, this.interpreter.codebase);
            const inline = (0,model_value/* isKind */.VF)(given, 'array') ? attributesOf(given, call) : {};
            return this.add(verbs, path, action, { ...own, ...inline }, call);
        };
        if (VERBS.has(name))
            return routeStandIn(addHandled([name], uri, 1), this);
        if (name === 'livewire' && textOf(argumentOf(call, 1)).includes('\\')) {
            return routeStandIn(addHandled(['GET'], uri, 1), this);
        }
        if (PAGES.has(name))
            return add(['GET'], { kind: 'builtin' });
        if (name === 'redirect' || name === 'permanentredirect') {
            return add([frameworks_endpoints/* ANY_VERB */.N5], { kind: 'builtin', publicAs: 'Route::redirect' });
        }
        if (name === 'match' || name === 'addroute') {
            const path = textOf(argumentOf(call, 1, 'uri'));
            return routeStandIn(addHandled(textsOf(argumentOf(call, 0, 'methods')), path, 2), this);
        }
        if (name !== 'fallback')
            return undefined;
        const fallback = addHandled(['GET'], '{fallbackPlaceholder}', 0);
        fallback.where.set('fallbackPlaceholder', '.*');
        return routeStandIn(fallback, this);
    }
    resources(call, own) {
        const [, flavour, noun, plural] = RESOURCE_CALL.exec(call.name) ?? [];
        if (!noun)
            return undefined;
        const kind = { isApi: flavour === 'api', isSingleton: noun === 'singleton' };
        const add = (name, controller) => {
            const resource = this.addResource(name, controller, kind, own, call);
            resource.applyOptions(argumentOf(call, plural ? 1 : 2, 'options'), call);
            return resource;
        };
        if (plural) {
            for (const entry of entriesOf(call.arguments[0]?.value))
                add(...entry);
            return null;
        }
        const name = textOf(argumentOf(call, 0, 'name'));
        const resource = add(name, argumentOf(call, 1, 'controller') ?? null);
        const pending = standIn('Illuminate\\Routing\\PendingResourceRegistration', (next) => {
            resource.apply(next);
            return pending;
        });
        return pending;
    }
    /** A package's macro that takes a closure is taken for a group, with middleware of its own. */
    macro(call, own) {
        const values = call.arguments.map(({ value }) => value);
        const macro = this.macros.get(call.name);
        if (macro !== undefined)
            return this.interpreter.callClosure(macro, values, this.standIn);
        const routes = values.find(isBoundClosure);
        if (!routes)
            return undefined;
        const middleware = usesOf(`<Route::${call.name}()>`, call);
        this.mount(nest(own, { middleware }), routes, call);
        return null;
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/ui-routes.js
// `Auth::routes()` of laravel/ui, whose routes lead to controllers of the project.


/** By option: verb, path, action and name. */
const ui_routes_ROUTES = {
    login: [
        ['GET', 'login', 'Login@showLoginForm', 'login'],
        ['POST', 'login', 'Login@login'],
    ],
    logout: [['POST', 'logout', 'Login@logout', 'logout']],
    register: [
        ['GET', 'register', 'Register@showRegistrationForm', 'register'],
        ['POST', 'register', 'Register@register'],
    ],
    reset: [
        ['GET', 'password/reset', 'ForgotPassword@showLinkRequestForm', 'password.request'],
        ['POST', 'password/email', 'ForgotPassword@sendResetLinkEmail', 'password.email'],
        ['GET', 'password/reset/{token}', 'ResetPassword@showResetForm', 'password.reset'],
        ['POST', 'password/reset', 'ResetPassword@reset', 'password.update'],
    ],
    confirm: [
        ['GET', 'password/confirm', 'ConfirmPassword@showConfirmForm', 'password.confirm'],
        ['POST', 'password/confirm', 'ConfirmPassword@confirm'],
    ],
    verify: [
        ['GET', 'email/verify', 'Verification@show', 'verification.notice'],
        ['GET', 'email/verify/{id}/{hash}', 'Verification@verify', 'verification.verify'],
        ['POST', 'email/resend', 'Verification@resend', 'verification.resend'],
    ],
};
function addUiRoutes(router, call) {
    const namespace = `${router.group.namespace ?? 'App\\Http\\Controllers'}\\Auth`;
    const isOnByDefault = (option) => option === 'confirm'
        ? router.interpreter.codebase.findClass(`${namespace}\\ConfirmPasswordController`) !==
            undefined
        : option !== 'verify';
    for (const [option, routes] of Object.entries(ui_routes_ROUTES)) {
        const isOn = (0,model_value/* toBoolean */.G4)(entryOf(call.arguments[0]?.value, option) ?? isOnByDefault(option));
        if (isOn === false)
            continue;
        const conditions = isOn
            ? call.conditions
            : [...call.conditions, `if the option ${option} is on`];
        for (const [verb, uri, target, name] of routes) {
            const [stem = '', method = ''] = target.split('@');
            const action = { kind: 'method', class: `${namespace}\\${stem}Controller`, method };
            router.add([verb], uri, action, { name }, { ...call, conditions });
        }
    }
}

// EXTERNAL MODULE: ./build/js/model/operators.js
var operators = __webpack_require__(7622);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/expressions.js
// The expressions that `evaluate` leaves open: variables, calls, and choices that are not decided.








const MAX_TEXT_LENGTH = 2000;
class Evaluation {
    constructor(interpreter, frame) {
        this.interpreter = interpreter;
        this.frame = frame;
        this.site = { ...frame.site, resolve: (part) => this.resolve(part) };
    }
    of(expression) {
        return (0,evaluate/* evaluate */._)(expression, this.site);
    }
    assign(target, value) {
        if (target.kind === 'variable') {
            this.frame.variables.set(target.name, value);
        }
        else if (target.kind === 'array') {
            target.items.forEach((item, position) => {
                const key = item.key ? textOf(this.of(item.key)) : BigInt(position);
                this.assign(item.value, entryOf(value, key) ?? unknown(item.value));
            });
        }
        else if (target.kind === 'index') {
            const array = this.of(target.target);
            const key = target.key && this.of(target.key);
            const isKnown = key === undefined || typeof key === 'string' || typeof key === 'bigint';
            const changed = (0,model_value/* isKind */.VF)(array, 'array') && isKnown && arrayOf([...array.entries, [key, value]]);
            this.assign(target.target, changed || unknown(target.target));
        }
        else if (target.kind === 'property' && typeof target.name === 'string') {
            const object = this.of(target.receiver);
            if (!isProjectObject(object))
                return;
            const before = propertyOf(object, target.name) ?? null;
            const isCertain = this.interpreter.conditions.length === 0;
            object.properties.set(target.name, isCertain ? value : eitherOf(before, value, target));
        }
    }
    resolve(expression) {
        if ('arguments' in expression) {
            return orUnknown(dispatch(expression, this.frame, this.interpreter, { isValueUsed: true }), expression);
        }
        switch (expression.kind) {
            case 'variable':
                return this.frame.variables.get(expression.name);
            case 'constant':
                return this.interpreter.constants.get(expression.fallback ?? expression.name);
            case 'closure':
                return bind(expression, this.frame);
            case 'assign':
                return this.assignment(expression);
            case 'include': {
                const path = this.of(expression.path);
                const origin = this.interpreter.origin(this.frame, expression.line);
                return orUnknown(this.interpreter.load(path, origin, this.frame.variables), expression);
            }
            case 'interpolation':
                return this.join(expression.parts, expression);
            case 'binary':
                return this.binary(expression);
            case 'ternary':
                return this.ternary(expression);
            case 'property':
            case 'index':
                return this.member(expression);
            case 'staticProperty':
                return staticPropertyOf(expression, this.frame.site);
            default:
                return undefined;
        }
    }
    assignment({ operator, target, value, line }) {
        const combined = /^=&?$/.test(operator)
            ? value
            : { kind: 'binary', operator: operator.slice(0, -1), left: target, right: value, line };
        const result = this.of(combined);
        this.assign(target, result);
        return result;
    }
    join(parts, whole) {
        const values = parts.map((part) => this.of(part));
        const text = () => values.map(textOf).join('').slice(0, MAX_TEXT_LENGTH);
        return (0,operators/* concatenate */.u1)(values) ?? { ...unknown(whole), text: text() };
    }
    binary(expression) {
        const { operator, left, right } = expression;
        if (operator === '.')
            return this.join([left, right], expression);
        const isOr = operator === '||' || operator === 'or';
        if (!isOr && operator !== '&&' && operator !== 'and')
            return undefined;
        const first = (0,model_value/* toBoolean */.G4)(this.of(left));
        if (first === isOr)
            return isOr;
        const condition = `${isOr ? 'unless' : 'if'} ${(0,print/* printExpression */.W)(left)}`;
        const conditions = first === undefined ? [condition] : [];
        const second = (0,model_value/* toBoolean */.G4)(this.interpreter.under(conditions, () => this.of(right)));
        return second === isOr || first !== undefined
            ? (second ?? unknown(expression))
            : unknown(expression);
    }
    ternary(expression) {
        const { condition, then, otherwise } = expression;
        const tested = this.of(condition);
        const first = () => (then ? this.of(then) : tested);
        const second = () => this.of(otherwise);
        const truth = (0,model_value/* toBoolean */.G4)(tested);
        if (truth !== undefined)
            return truth ? first() : second();
        const code = (0,print/* printExpression */.W)(condition);
        const ways = [
            this.interpreter.under([`if ${code}`], first),
            this.interpreter.under([`unless ${code}`], second),
        ];
        return eitherOf(...ways, expression);
    }
    /** A member of an object. Those of arrays and enums are left to `evaluate`. */
    member(expression) {
        const [holder, name] = expression.kind === 'property'
            ? [expression.receiver, expression.name]
            : [expression.target, expression.key];
        if (!name || !isPlainReference(holder))
            return undefined;
        const object = this.of(holder);
        if (!(0,model_value/* isKind */.VF)(object, 'instance'))
            return undefined;
        const key = typeof name === 'string' ? name : textOf(this.of(name));
        if (isProjectObject(object))
            return propertyOf(object, key);
        return isStandIn(object) ? object.member?.(key) : undefined;
    }
}
/** Evaluating it twice is cheap and does nothing. */
function isPlainReference(expression) {
    const object = expression.kind === 'property' ? expression.receiver : expression;
    return object.kind === 'variable' || (object.kind === 'call' && object.arguments.length === 0);
}
function orUnknown(value, expression) {
    return value === undefined ? unknown(expression) : value;
}
function bind(expression, { site, variables }) {
    const isCaptured = ([name]) => expression.arrow ?? (name === 'this' || expression.uses.includes(name));
    const frame = { site, variables: new Map([...variables].filter(isCaptured)) };
    return { kind: 'closure', expression, frame };
}
/** An entry without a key is appended. */
function arrayOf(given) {
    const entries = new Map();
    let next = 0n;
    for (const [key = next, value] of given) {
        entries.set(key, value);
        if (typeof key === 'bigint' && key >= next)
            next = key + 1n;
    }
    return { kind: 'array', entries };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/statements.js
// Runs statements. Where the source does not decide a branch or a loop, every way is taken once,
// under a condition that the routes declared there carry.





/** One run of a function's body or of a file. */
class Run {
    constructor(interpreter, frame) {
        this.interpreter = interpreter;
        this.frame = frame;
        this.returned = [];
        this.evaluation = new Evaluation(interpreter, frame);
    }
    /** Gives what the statements return, unless the ways through them disagree. */
    result(statements) {
        this.interpreter.under([], () => this.block(statements));
        const [first = null] = this.returned;
        return this.returned.every((value) => value === first) ? first : undefined;
    }
    block(statements) {
        for (const statement of statements) {
            this.interpreter.step(this.frame, statement.line);
            const jump = this.statement(statement);
            if (jump)
                return jump;
        }
        return undefined;
    }
    statement(statement) {
        switch (statement.kind) {
            case 'expression':
                this.interpreter.perform(statement.value, this.frame);
                return isFatal(statement.value) ? 'return' : undefined;
            case 'return':
                this.returned.push(statement.value ? this.evaluation.of(statement.value) : null);
                return 'return';
            case 'if':
                return this.branch(statement);
            case 'switch':
                return this.choose(statement);
            case 'foreach':
                return this.iterate(statement);
            case 'loop':
                return this.repeat(statement);
            case 'try':
                return this.block([...statement.body, ...statement.finally]);
            case 'other':
                return ['break', 'continue'].find((jump) => jump === statement.construct);
            default:
                return undefined;
        }
    }
    branch({ condition, then, otherwise, line }) {
        const truth = (0,model_value/* toBoolean */.G4)(this.evaluation.of(condition));
        if (truth !== undefined)
            return this.block(truth ? then : otherwise);
        const negation = condition.kind === 'unary' && condition.operator === '!'
            ? condition.operand
            : { kind: 'unary', operator: '!', operand: condition, line };
        const first = this.attempt(then, `if ${(0,print/* printExpression */.W)(condition)}`);
        const second = this.attempt(otherwise, `if ${(0,print/* printExpression */.W)(negation)}`);
        if (first.jump && second.jump)
            return first.jump;
        const survivor = first.jump ? second : second.jump && first;
        if (survivor)
            this.interpreter.conditions.push(...survivor.conditions);
        this.frame.variables = survivor?.variables ?? mergeVariables(first.variables, second.variables);
        return undefined;
    }
    /** Runs a block that may not run, and leaves the variables as they were. */
    attempt(statements, condition) {
        const { frame, interpreter } = this;
        const before = frame.variables;
        const depth = interpreter.conditions.length;
        frame.variables = new Map(before);
        const outcome = interpreter.under([condition], () => ({
            jump: this.block(statements),
            variables: frame.variables,
            conditions: interpreter.conditions.slice(depth),
        }));
        frame.variables = before;
        return outcome;
    }
    maybe(statements, condition) {
        const { variables } = this.attempt(statements, condition);
        this.frame.variables = mergeVariables(this.frame.variables, variables);
    }
    choose({ subject, cases }) {
        for (const { test, body } of cases) {
            const label = test ? (0,print/* printExpression */.W)(test) : 'anything else';
            this.maybe(body, `if ${(0,print/* printExpression */.W)(subject)} is ${label}`);
        }
    }
    iterate({ source, key, item, body }) {
        const items = this.evaluation.of(source);
        if (!(0,model_value/* isKind */.VF)(items, 'array')) {
            for (const target of key ? [key, item] : [item]) {
                this.evaluation.assign(target, unknown(target));
            }
            return this.maybe(body, `for each of ${(0,print/* printExpression */.W)(source)}`);
        }
        for (const [index, value] of items.entries) {
            if (key)
                this.evaluation.assign(key, index);
            this.evaluation.assign(item, value);
            const jump = this.interpreter.under([], () => this.block(body));
            if (jump === 'return')
                return jump;
            if (jump === 'break')
                break;
        }
        return undefined;
    }
    repeat({ header, body }) {
        for (const part of header) {
            if (part.kind !== 'assign')
                continue;
            this.evaluation.assign(part.target, unknown(part.target));
        }
        this.maybe(body, 'in a loop');
    }
}
function isFatal(expression) {
    return (expression.kind === 'throw' || (expression.kind === 'other' && expression.construct === 'exit'));
}
function mergeVariables(first, second) {
    const merged = new Map([...first, ...second]);
    for (const name of merged.keys()) {
        const written = { kind: 'variable', name, line: 1 };
        merged.set(name, eitherOf(first.get(name) ?? null, second.get(name) ?? null, written));
    }
    return merged;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/script/interpreter.js
// Follows an application's start-up code on paper. Nothing is run: the framework's objects are
// stand-ins, and whatever the source does not decide stays unknown.








const MAX_STEPS = 200_000;
const MAX_DEPTH = 60;
/** The code recurses or loops beyond what any real application does. */
class Runaway extends Error {
    constructor(place) {
        super('the code that sets up its routes does not come to an end');
        this.place = place;
    }
}
class Interpreter {
    constructor(codebase, framework) {
        this.codebase = codebase;
        this.framework = framework;
        /** What must hold for the current code to run, outermost first. */
        this.conditions = [];
        this.loadedFiles = new Set();
        /** The functions that the loaded files declare, by folded name. */
        this.functions = new Map();
        /** What `define()` has been given. */
        this.constants = new Map();
        this.running = new Set();
        this.steps = 0;
    }
    step({ site }, line) {
        const isRunaway = ++this.steps > MAX_STEPS || this.running.size > MAX_DEPTH;
        if (isRunaway)
            throw new Runaway({ file: site.file, line });
    }
    origin({ site }, line) {
        return { file: site.file, line, conditions: [...this.conditions] };
    }
    /** The conditions that `work` adds end with it. */
    under(conditions, work) {
        const depth = this.conditions.length;
        this.conditions.push(...conditions);
        try {
            return work();
        }
        finally {
            this.conditions.length = depth;
        }
    }
    /** Runs a file as `require` does, and gives what it returns. */
    load(path, origin, variables = new Map()) {
        const { codebase } = this;
        const file = external_node_path_.posix.normalize(textOf(path));
        if (codebase.vendor.contains(file))
            return undefined;
        if (typeof path !== 'string' || !codebase.snapshot.isFile(file)) {
            this.framework.missFile(file, origin);
            return undefined;
        }
        this.loadedFiles.add(file);
        const facts = codebase.bodies(file);
        const names = facts.scopes[0];
        if (!names)
            return undefined;
        for (const declared of facts.functions) {
            this.functions.set((0,php_names/* foldCase */.SP)(declared.name), { ...declared, codebase, file, names });
        }
        const frame = { site: { codebase, file, names }, variables };
        const result = this.once(facts, () => new Run(this, frame).result(facts.statements ?? []));
        for (const [name, value] of frame.variables)
            variables.set(name, value);
        return result;
    }
    /** Calls a closure; anything else is left alone. `self` rebinds its `$this`. */
    callClosure(closure, values, self) {
        if (!isBoundClosure(closure))
            return undefined;
        const variables = new Map(closure.frame.variables);
        if (self !== undefined)
            variables.set('this', self);
        const given = values.map((value) => ({ value }));
        return this.call(closure.expression.declaration, { ...closure.frame, variables }, given);
    }
    /** A parameter without an argument gets what the container would give it. */
    call(callable, frame, given) {
        const { parameters, body } = callable;
        if (!body)
            return undefined;
        parameters.forEach(({ name, type, initializer, variadic }, position) => {
            const argument = (0,model_attributes/* argumentFor */.V)(given, name, position);
            const injected = type?.kind === 'class' ? this.framework.make(type.name) : undefined;
            let value = injected ?? unknownVariable(name);
            if (variadic)
                value = (0,model_value/* listValue */.a3)(given.slice(position).map((rest) => rest.value));
            else if (argument)
                value = argument.value;
            else if (initializer)
                value = this.evaluate(initializer.value, frame);
            frame.variables.set(name, value);
        });
        // Helpers that wrap a group may run inside themselves, so only the depth is bounded.
        return this.once({}, () => new Run(this, frame).result(body));
    }
    once(key, work) {
        if (this.running.has(key))
            return undefined;
        if (this.running.size === 0)
            this.steps = 0;
        this.running.add(key);
        try {
            return work();
        }
        finally {
            this.running.delete(key);
        }
    }
    /** Evaluates an expression whose value is dropped. */
    perform(expression, frame) {
        if ('arguments' in expression)
            dispatch(expression, frame, this, { isValueUsed: false });
        else
            this.evaluate(expression, frame);
    }
    evaluate(expression, frame) {
        return new Evaluation(this, frame).of(expression);
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/boot/builder.js
// Plays `Application::configure()`, with which bootstrap/app.php starts from Laravel 11.



const ROUTING_PARAMETERS = [
    'using',
    'web',
    'api',
    'commands',
    'channels',
    'pages',
    'health',
    'apiPrefix',
    'then',
];
function builderStandIn(app) {
    const builder = standIn('Illuminate\\Foundation\\Configuration\\ApplicationBuilder', (call) => {
        const first = call.arguments[0]?.value;
        if (call.name === 'create')
            return app.standIn;
        if (call.name === 'withrouting') {
            app.whenBooted.unshift(() => mountRoutes(app, call));
        }
        else if (call.name === 'withmiddleware') {
            configureMiddleware(app.registry, (given) => app.interpreter.callClosure(first, [given]));
        }
        else if (call.name === 'withproviders') {
            for (const name of textsOf(argumentOf(call, 0, 'providers')))
                app.providers.add(name);
        }
        else if (['booted', 'booting', 'registered'].includes(call.name)) {
            app.whenBooted.push(app.deferred(first, call, [app.standIn]));
        }
        return builder;
    });
    return builder;
}
function mountRoutes(app, call) {
    const { router, interpreter } = app;
    const given = (name) => argumentOf(call, ROUTING_PARAMETERS.indexOf(name), name) ?? undefined;
    // With `then`, Laravel disregards `using`; otherwise `using` takes the place of all the rest.
    if (given('using') !== undefined && given('then') === undefined) {
        if (isBoundClosure(given('using')))
            interpreter.callClosure(given('using'), []);
        else
            app.missFile('<using>', call);
        return;
    }
    const prefix = textOf(given('apiPrefix') ?? 'api');
    router.mount({ middleware: usesOf('api', call), prefix }, given('api'), call);
    if (given('health') !== undefined) {
        const action = { kind: 'builtin', publicAs: 'health route' };
        router.add(['GET'], textOf(given('health')), action, {}, call);
    }
    router.mount({ middleware: usesOf('web', call) }, given('web'), call);
    if (isBoundClosure(given('then')))
        interpreter.callClosure(given('then'), [app.standIn]);
    else if (given('then') !== undefined)
        app.missFile('<then>', call);
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/boot/application.js
// Plays the application: its container, its helper functions and its facades.














const APPLICATION = 'Illuminate\\Foundation\\Application';
/** The folder of each `…_path()` helper. The application has a method for each as well. */
const FOLDERS = new Map([
    ['base_path', '.'],
    ['app_path', 'app'],
    ['config_path', 'config'],
    ['resource_path', 'resources'],
    ['basepath', '.'],
    ['path', 'app'],
]);
/** `Authorize::using('update', 'post')` and its like spell a middleware with parameters. */
const MIDDLEWARE_BUILDERS = new Set(['using', 'with', 'relative', 'absolute', 'redirectto']);
class Application {
    constructor(codebase) {
        this.codebase = codebase;
        this.registry = new MiddlewareRegistry();
        /** The service providers that are registered, in order. It grows while they run. */
        this.providers = new Set();
        /** What runs once all providers have booted. */
        this.whenBooted = [];
        /** The classes that start-up code binds as the HTTP kernel. */
        this.kernels = [];
        /** Where a file is loaded whose name cannot be told, and the group around that. */
        this.unknownMounts = [];
        this.standIn = {
            ...standIn(APPLICATION, (call) => this.receive(call)),
            member: (name) => this.make(name),
        };
        this.kernel = standIn(HTTP_KERNEL, (call) => changeMiddleware(this.registry, call) ? this.kernel : undefined);
        this.configFiles = new Map();
        this.interpreter = new Interpreter(codebase, this);
        this.router = new Router(this.interpreter, this.registry);
    }
    make(name) {
        if (/^(router|Illuminate\\(Routing\\Router|Contracts\\Routing\\Registrar))$/.test(name)) {
            return this.router.standIn;
        }
        if (/^Illuminate\\(Contracts|Foundation)\\Http\\Kernel$/.test(name))
            return this.kernel;
        const isApplication = /^(app|Illuminate\\(Contracts\\)?Foundation\\Application)$/.test(name);
        return isApplication ? this.standIn : undefined;
    }
    callFunction(call) {
        const first = call.arguments[0]?.value;
        if (call.name === 'config')
            return this.config(first, argumentOf(call, 1, 'default'), call);
        if (call.name === 'app' || call.name === 'resolve') {
            return first === undefined ? this.standIn : this.build(textOf(first));
        }
        return call.name.endsWith('_path') ? pathIn(call) : undefined;
    }
    callStatic(className, call) {
        const facade = className.replace('Illuminate\\Support\\Facades\\', '');
        const isMacro = call.name === 'macro' && className.startsWith('Illuminate\\Routing\\');
        if (facade === 'Route' || isMacro)
            return this.router.standIn.receive(call);
        if (className === MIDDLEWARE_OBJECT) {
            return entryStandIn(call, argumentOf(call, 1, 'only'), argumentOf(call, 2, 'except'));
        }
        if (facade === 'Livewire\\Volt\\Volt' && call.name === 'route') {
            return this.router.standIn.receive({ ...call, name: 'volt' });
        }
        if (facade === 'App')
            return this.receive(call);
        if (facade === 'Config' && call.name === 'get')
            return this.callFunction({ ...call, name: 'config' });
        if (facade === 'Auth' && call.name === 'routes') {
            addUiRoutes(this.router, call);
            return null;
        }
        if (className === APPLICATION) {
            return call.name === 'configure' ? builderStandIn(this) : this.standIn;
        }
        return middlewareFrom(className, call);
    }
    baseOf(phpClass) {
        return (0,hierarchy/* isSubtypeOf */.yK)(phpClass, APPLICATION) ? this.standIn : undefined;
    }
    missFile(path, origin) {
        const isMissing = !path.includes('<') && this.codebase.snapshot.kindOf(path) === undefined;
        if (!isMissing)
            this.unknownMounts.push({ ...origin, group: this.router.group });
    }
    /** Runs a closure later, under the conditions that hold now. */
    deferred(closure, { conditions }, values = []) {
        return () => {
            this.interpreter.under(conditions, () => this.interpreter.callClosure(closure, values));
        };
    }
    /**
     * What a file in config/ says outright. A switch, and whatever comes from the environment, can
     * differ between installations.
     */
    config(key, fallback, origin) {
        if (typeof key !== 'string')
            return undefined;
        const [name = '', ...keys] = key.split('.');
        const settings = this.configFile(name, origin);
        let value = settings;
        for (const part of keys) {
            if (!(0,model_value/* isKind */.VF)(value, 'array'))
                return undefined;
            value = entryOf(value, part);
        }
        if (value === undefined)
            value = (0,model_value/* isKind */.VF)(settings, 'array') ? fallback : undefined;
        const isOpen = typeof value === 'boolean' || value === null || (0,model_value/* isKind */.VF)(value, 'unknown');
        return isOpen ? undefined : value;
    }
    configFile(name, origin) {
        return (0,collections/* getOrCreate */.Ic)(this.configFiles, name, () => {
            this.configFiles.set(name, undefined);
            return this.interpreter.load(`config/${name}.php`, origin);
        });
    }
    build(name) {
        const phpClass = name.includes('\\') ? projectClass(this.codebase, name) : undefined;
        return phpClass ? projectObject(phpClass) : this.make(name);
    }
    receive(call) {
        const [first, second] = call.arguments.map(({ value }) => value);
        switch (call.name) {
            case 'make':
            case 'get':
                return this.build(textOf(first));
            case 'register':
                this.providers.add((0,model_value/* isKind */.VF)(first, 'instance') ? first.class : textOf(first));
                return null;
            case 'singleton':
            case 'bind':
                if (typeof second === 'string' && this.make(textOf(first)) === this.kernel) {
                    this.kernels.push(second);
                }
                return null;
            case 'booted':
            case 'booting':
                this.whenBooted.push(this.deferred(first, call, [this.standIn]));
                return null;
            case 'call':
                return this.interpreter.callClosure(first, []);
            case 'afterresolving':
            case 'resolving': {
                const made = this.make(textOf(first));
                return made && this.interpreter.callClosure(second, [made, this.standIn]);
            }
            case 'routesarecached':
            case 'runninginconsole':
                return false;
            default:
                return pathIn(call);
        }
    }
}
function pathIn({ name, arguments: [first] }) {
    const folder = FOLDERS.get(name);
    const rest = first?.value ?? '';
    return folder && typeof rest === 'string' ? external_node_path_.posix.join(folder, rest) : undefined;
}
function middlewareFrom(className, call) {
    const isMiddleware = /\\Middlewares?\\/.test(className) && MIDDLEWARE_BUILDERS.has(call.name);
    if (!isMiddleware)
        return undefined;
    const separator = /^(Role|Permission)/.test((0,php_names/* shortName */.EU)(className)) ? '|' : ',';
    const parameters = call.arguments.map(({ value }) => (0,model_value/* itemsOf */.S3)(value).map(textOf).join(separator));
    return parameters.length > 0 ? `${className}:${parameters.join(',')}` : className;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/boot/convention.js
// Where the source does not tell how route files are mounted, their names are the best evidence.



const ROUTES_FOLDER = 'routes';
const DECLARES_ROUTES = /(\bRoute::|\$router->)\w+\s*\(/;
function mountByConvention(app, warn) {
    const { codebase, interpreter, router, unknownMounts } = app;
    const files = codebase.snapshot.list(ROUTES_FOLDER).filter((file) => file.endsWith('.php'));
    const [mount] = unknownMounts;
    if (!mount && files.some((file) => interpreter.loadedFiles.has(file)))
        return;
    // The files may well lie in a group whose guards cannot be tied to them.
    const doubts = unknownMounts
        .filter(({ group }) => group.middleware?.some(({ value }) => !/^(web|api)$/.test(textOf(value))))
        .flatMap((origin) => usesOf('<the group around its file>', { ...origin, conditions: [] }))
        .slice(0, 1);
    // These two come first because they may require the others.
    const ordered = [`${ROUTES_FOLDER}/api.php`, `${ROUTES_FOLDER}/web.php`, ...files];
    const read = [];
    for (const file of ordered) {
        const isUnread = files.includes(file) && !interpreter.loadedFiles.has(file);
        if (!isUnread || !codebase.content(file).contains(DECLARES_ROUTES))
            continue;
        const origin = { file, line: 1, conditions: [] };
        const isApi = /^api\b/.test(external_node_path_.posix.relative(ROUTES_FOLDER, file));
        const middleware = [...usesOf(isApi ? 'api' : 'web', origin), ...doubts];
        router.mount({ middleware, prefix: isApi ? 'api' : undefined }, file, origin);
        read.push(file);
    }
    const cause = mount
        ? `${mount.file}:${mount.line} loads routes that cannot be told from the source`
        : 'Nothing was found that mounts the route files';
    if (read.length > 0) {
        warn(`${cause}, so these are read by convention, \`api\` ones under /api and the others as \`web\`: ${read.join(', ')}.`);
    }
    else if (mount?.group.middleware) {
        warn(`${cause}. They are not checked.`);
    }
}

// EXTERNAL MODULE: ./build/js/config/json.js
var json = __webpack_require__(1087);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/boot/providers.js
// Finds the project's service providers, and follows the ones that concern routes.











const PROVIDER_LISTS = ['config/app.php', 'bootstrap/providers.php'];
const EXTENDS_PROVIDER = /extends\s+\S*ServiceProvider\b/;
const MODULE_MANIFEST = /^([^/]+\/){1,3}(module|composer)\.json$/;
/** A project that lists none, such as a package without discovery, is taken to use all it has. */
function listedProviders(codebase) {
    const lists = PROVIDER_LISTS.filter((file) => codebase.snapshot.isFile(file));
    const names = [
        ...lists.flatMap((file) => classesNamedIn(codebase, file)),
        ...discovered(codebase),
    ];
    if (lists.length > 0 || names.length > 0)
        return names;
    return codebase
        .filesMatching(EXTENDS_PROVIDER)
        .flatMap((file) => codebase.classesIn(file))
        .map(({ name }) => name);
}
function classesNamedIn(codebase, file) {
    const names = [];
    (0,walk/* walkStatements */.cQ)(codebase.bodies(file).statements ?? [], (expression) => {
        if (expression.kind === 'string' && expression.value.includes('\\'))
            names.push(expression.value);
        if (expression.kind === 'classConstant' && expression.class.kind === 'class') {
            names.push(expression.class.name);
        }
    });
    return names;
}
/** The providers that Composer's package discovery, or a module's manifest, names. */
function discovered({ snapshot, composer, vendor }) {
    const nested = snapshot
        .candidates('')
        .filter((file) => file.endsWith('.json') && MODULE_MANIFEST.test(file))
        .filter((file) => !vendor.contains(file) && !/^(node_modules|tests)\//.test(file));
    snapshot.preload(nested);
    return [config_composer/* COMPOSER_FILE */.OT, ...nested].flatMap((file) => {
        const manifest = readManifest(snapshot.read(file), file);
        if (external_node_path_.posix.basename(file) !== config_composer/* COMPOSER_FILE */.OT)
            return textsAt(manifest, 'providers');
        const isRequired = textsAt(manifest, 'name').some((name) => composer.requires.has(name));
        const isLoaded = file === config_composer/* COMPOSER_FILE */.OT || isRequired;
        return isLoaded ? textsAt(manifest, 'extra', 'laravel', 'providers') : [];
    });
}
/** A file of that name may belong to some other tool, so a broken one is no error. */
function readManifest(bytes, file) {
    try {
        return bytes && (0,json/* parseJson */.q)(bytes, file).data;
    }
    catch (error) {
        if (error instanceof errors/* GateError */.u)
            return undefined;
        throw error;
    }
}
function textsAt(data, ...keys) {
    const value = keys.reduce((inner, key) => ((0,collections/* isRecord */.u4)(inner) ? inner[key] : undefined), data);
    return [value].flat().filter((item) => typeof item === 'string');
}
/** Registers them all and then boots them, as Laravel does. One may register more at either step. */
function runProviders(app) {
    const started = new Set();
    const waiting = [];
    const registerNew = () => {
        for (const name of app.providers) {
            const className = (0,php_names/* withoutLeadingBackslash */.Tl)(name);
            if (started.has(className))
                continue;
            started.add(className);
            const phpClass = projectClass(app.codebase, className);
            if (!phpClass || !(0,hierarchy/* isInstantiable */.zx)(phpClass) || !isRoutingProvider(phpClass))
                continue;
            const provider = new Provider(app, phpClass);
            provider.run('register');
            waiting.push(provider);
        }
    };
    registerNew();
    for (const provider of waiting) {
        provider.boot();
        registerNew();
    }
}
function isRoutingProvider(phpClass) {
    const isProvider = (0,hierarchy/* supertypeNamesOf */.d2)(phpClass).some((name) => name.endsWith('ServiceProvider'));
    return isProvider && mentions(phpClass, ROUTING_WORDS);
}
class Provider {
    constructor(app, phpClass) {
        this.app = app;
        this.phpClass = phpClass;
        this.afterBoot = [];
        const base = {
            ...standIn('Illuminate\\Support\\ServiceProvider', (call) => this.receive(call)),
            member: (name) => (name === 'namespace' ? null : app.make(name)),
        };
        this.object = projectObject(phpClass, base);
    }
    run(name) {
        const { file, line } = this.phpClass;
        if (!projectMethod(this.phpClass, name))
            return;
        callMethod(this.app.interpreter, this.object, {
            name,
            arguments: [],
            file,
            line,
            conditions: [],
        });
    }
    boot() {
        this.run('boot');
        if (this.loadRoutes)
            this.loadRoutes();
        else if (this.isRouteProvider())
            this.run('map');
        for (const callback of this.afterBoot)
            callback();
    }
    isRouteProvider() {
        return (0,hierarchy/* supertypeNamesOf */.d2)(this.phpClass).some((name) => name.endsWith('\\RouteServiceProvider'));
    }
    receive(call) {
        const { app } = this;
        const [first = null] = call.arguments.map(({ value }) => value);
        switch (call.name) {
            case 'routes':
                this.loadRoutes = app.deferred(first, call);
                return null;
            case 'booted':
                this.afterBoot.push(app.deferred(first, call));
                return null;
            case 'loadroutesfrom':
                app.router.mount({}, first, call);
                return null;
            case 'callafterresolving':
                return app.standIn.receive({ ...call, name: 'afterresolving' });
            default:
                // A route provider hands what it does not know to the router.
                return this.isRouteProvider() ? app.router.standIn.receive(call) : undefined;
        }
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/boot/index.js







const BOOTSTRAP_FILE = 'bootstrap/app.php';
const USES_BUILDER = /::configure\s*\(/;
const CONVENTIONAL_KERNEL = 'app/Http/Kernel.php';
/** Follows the application's start, up to where its router has every route. */
function boot({ codebase, warn }) {
    const { snapshot } = codebase;
    const app = new Application(codebase);
    snapshot.preload([ROUTES_FOLDER, 'bootstrap', 'config']
        .flatMap((folder) => snapshot.list(folder))
        .filter((file) => file.endsWith('.php') && !file.startsWith('bootstrap/cache/')));
    app.interpreter.load(BOOTSTRAP_FILE, { file: BOOTSTRAP_FILE, line: 1, conditions: [] });
    const kernel = kernelOf(app);
    if (kernel)
        readKernel(app.registry, kernel);
    addSpatieRoutes(app);
    for (const name of listedProviders(codebase))
        app.providers.add(name);
    runProviders(app);
    for (const callback of app.whenBooted)
        callback();
    mountByConvention(app, warn);
    return app;
}
function kernelOf({ codebase, kernels }) {
    const bound = kernels.at(-1);
    if (bound !== undefined)
        return projectClass(codebase, bound);
    // A kernel that is left over from an upgrade is not used.
    if (codebase.content(BOOTSTRAP_FILE).contains(USES_BUILDER))
        return undefined;
    return codebase
        .classesIn(CONVENTIONAL_KERNEL)
        .find((phpClass) => (0,hierarchy/* isInstantiable */.zx)(phpClass) && (0,hierarchy/* isSubtypeOf */.yK)(phpClass, HTTP_KERNEL));
}

// EXTERNAL MODULE: ./build/js/model/markers.js
var markers = __webpack_require__(4527);
;// CONCATENATED MODULE: ./build/js/frameworks/guards/responses.js
// What all frameworks spell alike: responses that turn a request away, and calls that store.


const REFUSING_NAME = /^(redirect|back$|to_route$)|RedirectResponse|(notfound|error)(response|page)?$/i;
const RESPONSE_NAME = /^(redirect|back$|to_route$|json$|render$|response$|view$)/i;
const DENYING_NAME = /(forbidden|unauthori[sz]ed|unauthenticated|denied|authorization(?=exception))(http)?(response|exception|error|page)?$/i;
const ERROR_CONSTANT = /^HTTP_(BAD_|NOT_(?!MODIFIED)|METHOD_|GONE|CONFLICT|UNPROCESSABLE|TOO_|INTERNAL|SERVICE)/;
const NOTICE_NAME = /flash|^(log|debug|info|notice|warning|error|alert|critical)/i;
const WRITING_NAME = /^(flush|save|delete|forcedelete|update|destroy|truncate)$/i;
const PASSING_STORE = /session|cache|redis|lock|cookie|pool|log|hash/i;
const TRANSACTION_NAME = /^(transaction|transactional|wrapintransaction)$/;
/** The names of a chain of calls, and the arguments of them all. */
function chainOf(expression) {
    const { kind } = expression;
    if (kind !== 'new' && kind !== 'call' && kind !== 'methodCall' && kind !== 'staticCall') {
        return { names: [], given: [] };
    }
    const { names, given } = kind === 'methodCall' ? chainOf(expression.receiver) : { names: [], given: [] };
    if ('class' in expression && expression.class.kind === 'class') {
        names.push((0,php_names/* shortName */.EU)(expression.class.name));
    }
    if ('name' in expression && typeof expression.name === 'string') {
        names.push((0,php_names/* shortName */.EU)(expression.name));
    }
    return { names, given: [...given, ...expression.arguments.map(({ value }) => value)] };
}
function constantName(expression) {
    return expression.kind === 'classConstant' && typeof expression.name === 'string'
        ? expression.name
        : '';
}
/** 401 or 403, as a number or as a constant of a package that may not be installed. */
function isDenyingStatus(status, value) {
    if (value === 401n || value === 403n)
        return true;
    if (status.kind === 'int')
        return status.digits === '401' || status.digits === '403';
    return /^HTTP_(FORBIDDEN|UNAUTHORIZED)$/.test(constantName(status));
}
/** An exception or a response that says "not for you". */
function isDenial(expression) {
    const { names, given } = chainOf(expression);
    return (names.some((name) => DENYING_NAME.test(name)) || given.some((value) => isDenyingStatus(value)));
}
/** A redirect, or a response with an error status. */
function isRefusal(response) {
    const { names, given } = chainOf(response);
    const isErrorStatus = (value) => value.kind === 'int'
        ? /^[45]\d\d$/.test(value.digits)
        : ERROR_CONSTANT.test(constantName(value));
    return (isDenial(response) ||
        names.some((name) => REFUSING_NAME.test(name)) ||
        given.some(isErrorStatus));
}
/** What is surely an object, and so true. */
function isResponse(value) {
    return value.kind === 'new' || chainOf(value).names.some((name) => RESPONSE_NAME.test(name));
}
/** The response of a block that does nothing but leave a notice and turn the request away. */
function refusalIn(block) {
    const last = block.at(-1);
    if (last?.kind !== 'return' || !last.value || !isRefusal(last.value))
        return undefined;
    return isDenial(last.value) || block.slice(0, -1).every(isNotice) ? last.value : undefined;
}
/** A flash message or a log entry. */
function isNotice(statement) {
    return (statement.kind === 'expression' &&
        chainOf(statement.value).names.some((name) => NOTICE_NAME.test(name)));
}
/** A call that changes the application's data. */
function isWriting(call) {
    if (call.kind !== 'methodCall' && call.kind !== 'staticCall')
        return false;
    if (typeof call.name !== 'string' || !WRITING_NAME.test(call.name))
        return false;
    return !PASSING_STORE.test((0,print/* printExpression */.W)({ ...call, arguments: [] }));
}
/** Such a call runs its closure at once, and lets an exception through. */
function isTransaction(callName) {
    return TRANSACTION_NAME.test(callName);
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/belonging.js
// A handler that makes sure that one record belongs to another needs a guard on only one of them.



const COMPARISONS = new Map([
    ['===', true],
    ['==', true],
    ['!==', false],
    ['!=', false],
    ['is', true],
    ['contains', true],
    ['isnot', false],
]);
/** Gives each guard the records that the body ties to its subjects. */
function withBelongings(guards, objects, readBody) {
    const names = objects.map(({ parameter }) => parameter);
    const covered = names.filter((name) => guards.some(({ subjects }) => subjects.includes(name)));
    if (covered.length === 0 || covered.length === names.length)
        return guards;
    const ties = (readBody?.() ?? []).flatMap(assertedTies);
    return guards.map((guard) => {
        const subjects = new Set(guard.subjects);
        for (const subject of subjects) {
            const tied = ties.filter((tie) => tie.includes(subject)).flat();
            for (const name of tied)
                if (names.includes(name))
                    subjects.add(name);
        }
        return { ...guard, subjects: [...subjects] };
    });
}
function helperName(expression) {
    return expression.kind === 'call' ? (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(expression.name)) : '';
}
function assertedTies(statement) {
    if (statement.kind === 'if') {
        const last = statement.then.at(-1);
        const isStop = last?.kind === 'expression' &&
            (last.value.kind === 'throw' || helperName(last.value) === 'abort');
        return isStop || refusalIn(statement.then) ? tiesIf(statement.condition, false) : [];
    }
    if (statement.kind !== 'expression' || statement.value.kind !== 'call')
        return [];
    const sense = /^(?:abort|throw)_(if|unless)$/.exec(helperName(statement.value))?.[1];
    const condition = statement.value.arguments[0]?.value;
    return sense && condition ? tiesIf(condition, sense === 'unless') : [];
}
/** The pairs of variables that are known to match if the condition has this truth. */
function tiesIf(condition, truth) {
    const compare = (how, sides) => COMPARISONS.get(how) === truth ? [(0,collections/* unique */.Am)(sides.flatMap(variableOf))] : [];
    switch (condition.kind) {
        case 'unary':
            return condition.operator === '!' ? tiesIf(condition.operand, !truth) : [];
        case 'binary': {
            const { operator, left, right } = condition;
            const isBoth = (truth ? ['&&', 'and'] : ['||', 'or']).includes(operator);
            return isBoth
                ? [left, right].flatMap((side) => tiesIf(side, truth))
                : compare(operator, [left, right]);
        }
        case 'methodCall': {
            const { name, receiver, arguments: given } = condition;
            const sides = [receiver, ...given.map(({ value }) => value)];
            return typeof name === 'string' ? compare((0,php_names/* foldCase */.SP)(name), sides) : [];
        }
        default:
            return [];
    }
}
/** The variable that `$comment->post->id` starts from. */
function variableOf(expression) {
    if (expression.kind === 'variable')
        return [expression.name];
    if (expression.kind === 'unary')
        return variableOf(expression.operand);
    return 'receiver' in expression ? variableOf(expression.receiver) : [];
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/ability.js


/** An ability's value where it is known, and else its code in one fixed spelling. */
function abilityText(value) {
    if ((0,model_value/* isKind */.VF)(value, 'array'))
        return (0,model_value/* itemsOf */.S3)(value).map(abilityText).join(', ');
    if ((0,model_value/* isKind */.VF)(value, 'enum')) {
        return typeof value.value === 'string' ? value.value : `${value.class}::${value.name}`;
    }
    if ((0,model_value/* isKind */.VF)(value, 'instance')) {
        return `${value.class}(${value.arguments.map((given) => abilityText(given.value)).join(', ')})`;
    }
    if ((0,model_value/* isKind */.VF)(value, 'unknown') || (0,model_value/* isKind */.VF)(value, 'closure')) {
        return (0,print/* printExpression */.W)(value.expression);
    }
    return (0,model_value/* toText */.fE)(value) ?? '';
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/custom.js
// The guards that a policy names.








const QUESTION = /^(is|has|can|may|allows)(?![a-z])/;
/** A policy may give a class's full name or its short one. A subclass counts as its parent. */
function isClassNamed(name, wanted, codebase) {
    const phpClass = codebase.findClass(name);
    const names = [name, ...(phpClass ? (0,hierarchy/* sourceNamesOf */.jB)(phpClass) : [])];
    return wanted.includes('\\')
        ? names.some((known) => (0,php_names/* sameName */.q)(known, (0,php_names/* withoutLeadingBackslash */.Tl)(wanted)))
        : names.some((known) => (0,php_names/* sameName */.q)((0,php_names/* shortName */.EU)(known), wanted));
}
function abilityFor(name, values) {
    const known = values.filter((value) => !(0,model_value/* isKind */.VF)(value, 'unknown') || value.expression.kind === 'classConstant');
    return known.length > 0 ? `${name}(${known.map(abilityText).join(', ')})` : name;
}
/** The guards that the policy's attributes put on a class or a method. */
function customAttributeGuards({ attributes }, site, custom, parameters = []) {
    const named = Object.entries(custom.attributes);
    if (named.length === 0)
        return [];
    return attributes.flatMap((attribute) => {
        const [, access] = named.find(([wanted]) => isClassNamed(attribute.name, wanted, site.codebase)) ?? [];
        if (!access)
            return [];
        const name = (0,php_names/* shortName */.EU)(attribute.name);
        const values = attribute.arguments.map(({ value }) => (0,evaluate/* evaluate */._)(value, site));
        return {
            access,
            source: `#[${name}]`,
            ability: access === 'authorized' ? abilityFor(name, values) : null,
            subjects: parameters.map((parameter) => parameter.name).filter((it) => values.includes(it)),
            file: site.file,
            line: attribute.line,
        };
    });
}
const namedCalls = (0,collections/* memoize */.Bj)(({ calls }) => Object.entries(calls).map(([written, access]) => {
    const [first, member] = (0,symbols/* splitSymbol */.bK)(written.replace(/\(\)$/, ''));
    const name = (0,php_names/* withoutLeadingBackslash */.Tl)(member ?? first);
    return { class: member === undefined ? undefined : first, name, access };
}));
/** Matches the text of a file that may make one of the policy's calls. */
const customMentions = (0,collections/* memoize */.Bj)((custom) => {
    const words = namedCalls(custom).map(({ name }) => (0,php_names/* shortName */.EU)(name).replace(/\W/g, '.'));
    return words.length > 0 ? new RegExp(words.join('|'), 'i') : undefined;
});
/** A call that is named like a question, or returns a `bool`, guards only where it is heeded. */
function customMeaning(call, custom, codebase) {
    const named = namedCalls(custom).find((wanted) => (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(wanted.name)) === (0,php_names/* shortName */.EU)(call.name) &&
        (wanted.class === undefined ||
            (call.class !== undefined && isClassNamed(call.class, wanted.class, codebase))));
    if (!named)
        return undefined;
    const { name, access } = named;
    const about = call.arguments.map(({ value }) => value);
    const values = about.map((value) => call.valueOf(value));
    const ability = access === 'authorized' ? abilityFor(name, values) : null;
    if (call.receiver)
        about.push(call.receiver);
    const checks = [{ access, source: `${name}()`, ability, about }];
    const phpClass = call.class === undefined ? undefined : codebase.findClass(call.class);
    const type = phpClass && (0,members/* findMethod */.XM)(phpClass, name)?.facts.returnType;
    const isQuestion = type ? type.kind === 'builtin' && type.name === 'bool' : QUESTION.test(name);
    return isQuestion ? { kind: 'answers', checks, passesWhen: true } : { kind: 'enforces', checks };
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/locals.js

/** Every local starts from this, so that all have one shape, which V8 copies fastest. */
const UNKNOWN_LOCAL = {
    value: undefined,
    class: undefined,
    subjects: [],
    isUser: false,
    isFromHelper: false,
    origin: undefined,
    ifTrue: [],
    ifFalse: [],
};
/** What is known of the variables: a chain of assignments, which the ways through a body share. */
class Locals {
    static { this.NONE = new Locals(undefined, '', undefined, 0); }
    constructor(earlier, name, local, length) {
        this.earlier = earlier;
        this.name = name;
        this.local = local;
        this.length = length;
    }
    get(name) {
        if (this.name === name)
            return this.local;
        let link = this.earlier;
        while (link && link.name !== name)
            link = link.earlier;
        return link?.local;
    }
    with(name, local) {
        return new Locals(this, name, local, this.length + 1);
    }
    /** What holds after two ways meet. */
    static join(first, second) {
        if (first === second)
            return first;
        const assigned = new Set();
        let [left, right] = [first, second];
        while (left !== right) {
            const longer = left.length >= right.length ? left : right;
            assigned.add(longer.name);
            if (longer === left)
                left = longer.earlier ?? Locals.NONE;
            else
                right = longer.earlier ?? Locals.NONE;
        }
        let joined = left;
        for (const name of assigned)
            joined = joined.with(name, either(first.get(name), second.get(name)));
        return joined;
    }
}
function either(first, second) {
    if (first === second)
        return first;
    return {
        ...UNKNOWN_LOCAL,
        subjects: (0,collections/* unique */.Am)([...(first?.subjects ?? []), ...(second?.subjects ?? [])]),
        isUser: first?.isUser === true && second?.isUser === true,
    };
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/path.js
// What is known at one point of a handler, whichever way a request came there. A point that no
// request reaches is `undefined`.


const SOME_PATHS = 'runs for only some requests';
function eitherWay(path) {
    return { ifTrue: path, ifFalse: path };
}
function negate({ ifTrue, ifFalse }) {
    return { ifTrue: ifFalse, ifFalse: ifTrue };
}
function passedBy(guard, isEnforced) {
    const key = `${guard.access}\n${guard.ability ?? ''}\n${guard.subjects.join('\n')}`;
    return { guard, key, isEnforced, doubt: undefined };
}
function isIn(list, { key }) {
    return list.some((other) => other.key === key);
}
/** Keeps the surest entry for each check. */
function distinct(entries) {
    const rank = ({ doubt, isEnforced }) => (doubt ? 0 : 2) + Number(isEnforced);
    const best = new Map();
    for (const entry of entries) {
        const known = best.get(entry.key);
        if (!known || rank(entry) > rank(known))
            best.set(entry.key, entry);
    }
    return [...best.values()];
}
function pass(path, entries) {
    if (!path || entries.length === 0)
        return path;
    const late = path.wrote && `runs only after \`${path.wrote}()\``;
    const added = entries.map((entry) => ({ ...entry, doubt: entry.doubt ?? late }));
    return { ...path, passed: distinct([...path.passed, ...added]) };
}
function passedSince(start, end) {
    if (!end || end.passed === start.passed)
        return [];
    return end.passed.filter((entry) => !start.passed.includes(entry));
}
function withLocal(path, name, local) {
    return path && { ...path, locals: path.locals.with(name, local) };
}
/** The other way ended the request, so what set this way apart from it is enforced. */
function enforce(start, end, otherWay) {
    if (!end || end.passed === start.passed)
        return end;
    const isNew = (entry) => !isIn(start.passed, entry) && !isIn(otherWay.passed, entry);
    const passed = end.passed.map((entry) => (isNew(entry) ? { ...entry, isEnforced: true } : entry));
    return settle(start, { ...end, passed });
}
/** Where all ways from `start` have met: drops the checks since then that stopped nobody. */
function settle(start, end) {
    if (!end || end.passed === start.passed)
        return end;
    const isSettled = (entry) => entry.isEnforced || isIn(start.passed, entry);
    if (end.passed.every(isSettled))
        return end;
    const passed = end.passed
        .filter((entry) => isSettled(entry) || !entry.doubt)
        .map((entry) => (isSettled(entry) ? entry : { ...entry, isEnforced: true }));
    return { ...end, passed };
}
/** Forgets the checks since `start` that stopped nobody, where not all ways have met yet. */
function forgetAsked(start, end) {
    const counts = (entry) => entry.isEnforced || isIn(start.passed, entry);
    return end && { ...end, passed: end.passed.filter(counts) };
}
function joinAll(paths, doubt = SOME_PATHS) {
    return paths.reduce((first, second) => join(first, second, doubt), undefined);
}
/** What holds after two ways meet. */
function join(first, second, doubt = SOME_PATHS) {
    if (!first || !second || first === second)
        return first ?? second;
    return {
        passed: joinPassed(first.passed, second.passed, doubt),
        locals: Locals.join(first.locals, second.locals),
        wrote: first.wrote ?? second.wrote,
    };
}
function joinPassed(first, second, doubt) {
    const isSame = first.length === second.length && first.every((entry, at) => entry === second[at]);
    if (isSame)
        return first;
    const left = first.filter((entry) => !entry.doubt);
    const right = second.filter((entry) => !entry.doubt);
    const onlyLeft = left.filter((entry) => !isIn(right, entry));
    const onlyRight = right.filter((entry) => !isIn(left, entry));
    const apart = onlyLeft.concat(onlyRight);
    const choice = oneOf(onlyLeft, onlyRight);
    const shared = first.concat(second).filter((entry) => !apart.includes(entry));
    return distinct(shared.concat(choice ?? apart.map((entry) => ({ ...entry, doubt }))));
}
/** Each way has checks of its own: together they are as strong as the weaker way. */
function oneOf(left, right) {
    if (left.length === 0 || right.length === 0)
        return undefined;
    const ways = [left, right].map(strongest);
    const all = ways.flat();
    const [first] = all;
    if (!first || ways.some((way) => way.length === 0))
        return undefined;
    const isAuthorized = all.every(({ guard }) => guard.access === 'authorized');
    const choices = ways.flatMap((way) => {
        const abilities = (0,collections/* unique */.Am)(way.map(({ guard }) => guard.ability ?? guard.source)).sort();
        return abilities.length > 1 ? `(${abilities.join(' and ')})` : abilities[0]?.split(' or ');
    });
    const guard = {
        ...first.guard,
        implies: undefined,
        access: isAuthorized ? 'authorized' : 'authenticated',
        ability: isAuthorized ? (0,collections/* unique */.Am)(choices).sort().join(' or ') : null,
        subjects: (0,collections/* unique */.Am)(all.flatMap((entry) => entry.guard.subjects)),
    };
    return passedBy(guard, ways.some((way) => way.every((entry) => entry.isEnforced)));
}
function strongest(entries) {
    const at = (access) => entries.filter(({ guard }) => guard.access === access);
    return at('authorized').length > 0 ? at('authorized') : at('authenticated');
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/guests.js
// `if ($user?->cannot('edit')) abort(403)` stops no guest, for whom the answer is `null`.

const MISSES_GUESTS = 'lets a guest pass, for whom `?->` gives `null`';
function isNullsafe(expression) {
    if (expression.kind !== 'methodCall' && expression.kind !== 'property')
        return false;
    return expression.nullsafe === true || isNullsafe(expression.receiver);
}
/** Guests come this way too, with none of the checks since `start`. */
function withGuests(start, end) {
    const asked = passedSince(start, end).filter(({ isEnforced }) => !isEnforced);
    const passed = end?.passed.map((entry) => asked.includes(entry) ? { ...entry, doubt: entry.doubt ?? MISSES_GUESTS } : entry);
    return end && passed && { ...end, passed };
}
function onlyMissesGuests({ ability, cause }) {
    return ability !== null && cause?.endsWith(MISSES_GUESTS) === true;
}
/** Such a check is whole where another guard keeps guests out. */
function settleGuests(guards) {
    const isClosed = guards.some(({ access }) => access === 'authenticated' || access === 'authorized');
    if (!isClosed)
        return guards;
    return guards.map((guard) => onlyMissesGuests(guard) ? { ...guard, access: 'authorized', cause: undefined } : guard);
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/choices.js
// Spells `match`, `switch` and `?:` as the conditions that they stand for.
/** A longer `match` or `switch` is a table of values, and too deep a chain. */
const MAX_CONDITIONS = 30;
function matchAsTernary(match) {
    const { subject, arms, line } = match;
    const cases = arms.flatMap(({ conditions, value }) => conditions.map((right) => ({ right, then: value })));
    if (cases.length === 0 || cases.length > MAX_CONDITIONS)
        return undefined;
    const unmatched = { kind: 'throw', value: { kind: 'null', line }, line };
    return cases.reduceRight((otherwise, { right, then }) => {
        const condition = { kind: 'binary', operator: '===', left: subject, right, line };
        return { kind: 'ternary', condition, then, otherwise, line };
    }, arms.find(({ conditions }) => conditions.length === 0)?.value ?? unmatched);
}
/** A case with statements of its own is taken not to fall through. */
function switchAsIf(statement) {
    if (statement.kind !== 'switch' || statement.cases.length > MAX_CONDITIONS)
        return statement;
    const { subject, cases, line } = statement;
    const bodyFrom = (index) => cases.slice(index).find(({ body }) => body.length > 0)?.body ?? [];
    const fallback = cases.findIndex(({ test }) => !test);
    const chain = cases.reduceRight((otherwise, { test }, index) => {
        if (!test)
            return otherwise;
        const condition = {
            kind: 'binary',
            operator: '==',
            left: subject,
            right: test,
            line,
        };
        return [{ kind: 'if', condition, then: bodyFrom(index), otherwise, line }];
    }, fallback < 0 ? [] : bodyFrom(fallback));
    return (cases.some(({ test }) => test) && chain[0]) || statement;
}
/** `return a ? b : c;` as an `if` that returns either way, if one of the outcomes is wanted. */
function returnAsIf(value, isWanted) {
    const choice = value.kind === 'match' ? matchAsTernary(value) : value;
    if (choice?.kind !== 'ternary' || !choice.then || !outcomesOf(choice).some(isWanted)) {
        return undefined;
    }
    const { condition, then, otherwise, line } = choice;
    const leave = (outcome) => [
        { kind: outcome.kind === 'throw' ? 'expression' : 'return', value: outcome, line },
    ];
    return { kind: 'if', condition, then: leave(then), otherwise: leave(otherwise), line };
}
/** The expressions of which one gives the value. */
function outcomesOf(value) {
    if (value.kind === 'match')
        return value.arms.flatMap((arm) => outcomesOf(arm.value));
    if (value.kind !== 'ternary')
        return [value];
    return [value.then ?? value.condition, value.otherwise].flatMap(outcomesOf);
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/frame.js
// What the expressions of one method stand for.








const CALL_KINDS = { call: 'function', methodCall: 'method', staticCall: 'static' };
const USER_HELPER = /^(get|require)?(current|authenticated|logged(in)?)?user(or[a-z]+)?$/i;
const USER_HELPER_CALL = new RegExp(String.raw `\b${USER_HELPER.source.slice(1, -1)}\s*\(`, 'i');
function isCall(expression) {
    const { kind } = expression;
    const isInvocation = kind === 'call' || kind === 'methodCall' || kind === 'staticCall';
    return isInvocation && !expression.reference;
}
function classOfType(type) {
    if (type?.kind === 'class')
        return type.name;
    return type && 'types' in type ? type.types.map(classOfType).find(Boolean) : undefined;
}
function isThis(expression) {
    return expression.kind === 'variable' && expression.name === 'this';
}
function ownClass({ site }) {
    return site.static ?? site.self;
}
/** Evaluates with what is known of the local variables. */
function valueOn(expression, path, { site }) {
    const resolve = (part) => part.kind === 'variable' ? path.locals.get(part.name)?.value : site.resolve?.(part);
    return (0,evaluate/* evaluate */._)(expression, (0,model_site/* siteWith */.G1)(site, { resolve }));
}
/** Most calls are told by their name to be no check, so all else is worked out on demand. */
class DescribedCall {
    constructor(name, call, path, frame) {
        this.name = name;
        this.call = call;
        this.path = path;
        this.frame = frame;
        this.kind = CALL_KINDS[call.kind];
        this.receiver = call.kind === 'methodCall' ? call.receiver : undefined;
        this.arguments = call.arguments;
    }
    get class() {
        if (this.receiver)
            return classOf(this.receiver, this.path, this.frame);
        return this.writtenClass && (0,model_site/* classNameAt */.HN)(this.writtenClass, this.frame.site);
    }
    get target() {
        const { receiver, path } = this;
        return receiver?.kind === 'variable' ? path.locals.get(receiver.name)?.origin : receiver;
    }
    get isOwn() {
        return this.receiver ? isThis(this.receiver) : (0,php_names/* isRelativeClassName */.my)(this.writtenClass ?? '');
    }
    get isOnUser() {
        return this.receiver !== undefined && isUser(this.receiver, this.path, this.frame);
    }
    valueOf(expression) {
        return valueOn(expression, this.path, this.frame);
    }
    abilityOf(expression) {
        return abilityText(this.valueOf(expression));
    }
    get writtenClass() {
        const { call } = this;
        return call.kind === 'staticCall' && call.class.kind === 'class' ? call.class.name : undefined;
    }
}
function meaningAt(expression, path, frame) {
    if (!isCall(expression))
        return undefined;
    const name = calledName(expression);
    if (name === undefined)
        return undefined;
    return frame.dialect.meaningOf(new DescribedCall(name, expression, path, frame));
}
/** In lower case. */
function calledName(call) {
    const name = call.kind === 'call' ? (call.fallback ?? call.name) : call.name;
    return typeof name === 'string' ? (0,php_names/* foldCase */.SP)(name) : undefined;
}
function classOf(expression, path, frame) {
    if (isThis(expression))
        return ownClass(frame)?.name;
    if (expression.kind === 'variable')
        return path.locals.get(expression.name)?.class;
    if (expression.kind === 'new' && expression.class.kind === 'class')
        return expression.class.name;
    if (expression.kind !== 'property' || !isThis(expression.receiver))
        return undefined;
    const { name } = expression;
    const { self } = frame.site;
    return self && typeof name === 'string'
        ? classOfType((0,members/* findProperty */.bs)(self, name)?.facts.type)
        : undefined;
}
function isUser(expression, path, frame) {
    if (expression.kind === 'variable')
        return path.locals.get(expression.name)?.isUser === true;
    if (expression.kind === 'assign')
        return isUser(expression.value, path, frame);
    if (expression.kind === 'binary' && expression.right.kind === 'throw') {
        return isUser(expression.left, path, frame);
    }
    if (!isCall(expression))
        return false;
    const helper = expression.arguments.length === 0 ? helperFor(expression, frame) : undefined;
    return ((helper !== undefined && USER_HELPER.test(helper.name)) ||
        meaningAt(expression, path, frame)?.kind === 'user');
}
/** The handler's parameters that these expressions are made from. */
function subjectsOf(expressions, path, frame) {
    const subjects = [];
    const add = (name) => subjects.includes(name) || subjects.push(name);
    const visit = (part) => {
        if (part.kind === 'variable')
            path.locals.get(part.name)?.subjects.forEach(add);
        const meaning = mayGiveSubject(part, frame) ? meaningAt(part, path, frame) : undefined;
        if (meaning?.kind === 'subject')
            add(meaning.name);
    };
    for (const expression of expressions)
        (0,walk/* walkExpression */.WX)(expression, visit);
    return subjects;
}
function mayGiveSubject(part, { dialect: { subjectCalls } }) {
    return (subjectCalls !== undefined && isCall(part) && subjectCalls.includes(calledName(part) ?? ''));
}
/** What a variable knows once it is given this expression. */
function localFor(expression, path, frame) {
    const alias = expression.kind === 'variable' ? path.locals.get(expression.name) : undefined;
    if (alias)
        return alias;
    const isCalled = isCall(expression);
    const value = isCalled ? undefined : valueOn(expression, path, frame);
    return {
        ...UNKNOWN_LOCAL,
        value: (0,model_value/* isKind */.VF)(value, 'unknown') && expression.kind !== 'classConstant' ? undefined : value,
        class: classOf(expression, path, frame),
        subjects: subjectsOf([expression], path, frame),
        isUser: isUser(expression, path, frame),
        origin: isCalled ? expression : undefined,
        isFromHelper: isCalled && helperFor(expression, frame) !== undefined,
    };
}
/** The method of the same class that a call runs. Installed packages are left to the dialect. */
function helperFor(call, frame) {
    if (call.kind === 'call' || typeof call.name !== 'string')
        return undefined;
    const { name } = call;
    const methodOf = (phpClass) => phpClass && (0,members/* findMethod */.XM)(phpClass, name);
    let helper;
    if (call.kind === 'methodCall' && isThis(call.receiver)) {
        const nearest = methodOf(frame.site.self);
        helper = nearest?.visibility === 'private' ? nearest : methodOf(ownClass(frame));
    }
    else if (call.kind === 'staticCall' && call.class.kind === 'class') {
        const written = call.class.name;
        if ((0,php_names/* isRelativeClassName */.my)(written))
            helper = methodOf((0,model_site/* findClassAt */.$C)(written, frame.site));
    }
    return helper && !frame.site.codebase.vendor.contains(helper.declaredIn.file)
        ? helper
        : undefined;
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/user-checks.js
// Checks that a handler makes by hand, with the signed-in user.




const SIGNED_IN = { access: 'authenticated', source: 'user check', ability: null };
const PRIVILEGE = /^(?!(?:is_?)?no[tn])(?:.*(?:admin|super|staff|moderator|owner|manager)|can_)/i;
const RANK = /role|type|level|group|permission/i;
/** The name of the user's property or getter that an expression reads. */
function memberOfUser(expression, path, frame) {
    const isRead = expression.kind === 'property' ||
        (expression.kind === 'methodCall' && expression.arguments.length === 0);
    if (!isRead || typeof expression.name !== 'string')
        return undefined;
    if (expression.name === 'value')
        return memberOfUser(expression.receiver, path, frame);
    return isUser(expression.receiver, path, frame) ? expression.name : undefined;
}
/** `$user->is_admin`, `$user->isAdmin()`. */
function privilegeCheck(expression, path, frame) {
    const name = 'name' in expression ? expression.name : undefined;
    if (typeof name !== 'string' || !PRIVILEGE.test(name) || !memberOfUser(expression, path, frame))
        return undefined;
    return { access: 'authorized', source: 'user check', ability: name };
}
/** `$user->role === 'admin'`, `in_array('admin', $user->getRoles())`, either way round. */
function rankCheck(sides, path, frame) {
    const [other, ...more] = sides.filter((side) => !RANK.test(memberOfUser(side, path, frame) ?? ''));
    if (!other || more.length > 0 || sides.length !== 2)
        return undefined;
    const values = (0,model_value/* itemsOf */.S3)(valueOn(other, path, frame));
    if (values.length === 0 || values.some((value) => (0,model_value/* isKind */.VF)(value, 'unknown')))
        return undefined;
    const ability = values.map(abilityText).sort().join(' or ');
    return { access: 'authorized', source: 'user check', ability };
}
/** The user, or something of theirs such as an id. */
function isOfUser(expression, path, frame) {
    if (isUser(expression, path, frame))
        return true;
    if (expression.kind === 'unary')
        return isOfUser(expression.operand, path, frame);
    return 'receiver' in expression && isOfUser(expression.receiver, path, frame);
}
/** `$post->getAuthor() === $user`, either way round. */
function ownerCheck({ left, right }, path, frame) {
    const others = [left, right].filter((side) => !isOfUser(side, path, frame));
    const isOfObject = subjectsOf(others, path, frame).length > 0;
    if (others.length !== 1 || !isOfObject)
        return undefined;
    return { access: 'authorized', source: 'owner check', ability: 'owner', about: others };
}
/** A request is denied on a condition that is no known check. A CSRF token is no authorization. */
function unknownCheck(condition) {
    const code = (0,print/* printExpression */.W)(condition);
    if (/csrf|xsrf/i.test(code))
        return undefined;
    return {
        access: 'unknown',
        source: 'condition',
        ability: null,
        cause: `access is denied on a condition that is no known check (\`${code}\`)`,
        about: [condition],
    };
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/expressions.js
// Follows a request through an expression.










const LOGICAL = new Set(['&&', 'and', '||', 'or', '??']);
const PLAIN_VALUES = new Set(['string', 'int', 'float', 'bool', 'null', 'magic', 'constant']);
function entriesFor(checks, line, path, frame) {
    const { file } = frame.site;
    return checks.map(({ about = [], ...check }) => {
        const subjects = subjectsOf(about, path, frame);
        return passedBy(Object.assign(check, { subjects, file, line }), false);
    });
}
function stop(path, frame) {
    if (path)
        frame.search.stops.push(path);
    return undefined;
}
/** Runs an expression whose truth decides nothing here. */
function run(expression, path, frame) {
    if (!path || !expression)
        return path;
    if (isIdle(expression, path))
        return path;
    const { ifTrue, ifFalse } = test(expression, path, frame);
    return settle(path, join(ifTrue, ifFalse));
}
/** Most operands are plain values, at which nothing happens. */
function isIdle(expression, path) {
    if (expression.kind !== 'variable')
        return PLAIN_VALUES.has(expression.kind);
    const local = path.locals.get(expression.name);
    return !local || (!local.isUser && local.ifTrue.length + local.ifFalse.length === 0);
}
function runAll(expressions, path, frame) {
    let reached = path;
    for (let index = 0; index < expressions.length; index++) {
        reached = run(expressions[index], reached, frame);
    }
    return reached;
}
/** Runs an expression, and tells what is known if it is true and if it is false. */
function test(expression, path, frame) {
    if (!path)
        return eitherWay(undefined);
    if (isCall(expression))
        return builtInTest(expression, path, frame) ?? runCall(expression, path, frame);
    switch (expression.kind) {
        case 'bool':
        case 'null':
            return known(expression.kind === 'bool' && expression.value, path);
        case 'variable':
            return variable(expression, path, frame);
        case 'property':
            return asked(privilegeCheck(expression, path, frame), expression, path, frame);
        case 'assign':
            return assignment(expression, path, frame);
        case 'binary':
            return binary(expression, path, frame);
        case 'ternary':
            return ternary(expression, path, frame);
        case 'match': {
            const chain = matchAsTernary(expression);
            if (chain)
                return test(chain, path, frame);
            const start = run(expression.subject, path, frame);
            return eitherWay(joinAll(expression.arms.map(({ value }) => run(value, start, frame))));
        }
        case 'invoke': {
            const end = runAll((0,walk/* childExpressions */.GW)(expression), path, frame);
            const { callee } = expression;
            const isOnward = callee.kind === 'variable' && callee.name === frame.dialect.onward;
            return eitherWay(end && isOnward ? { ...end, wrote: end.wrote ?? `$${callee.name}` } : end);
        }
        case 'throw':
            return eitherWay(stop(path, frame));
        case 'closure':
            return eitherWay(runUncalled(expression, path, frame));
        case 'instanceof': {
            const fork = test(expression.value, path, frame);
            // What is no response from a helper is its "go on".
            const isResponse = expression.class.kind === 'class' && expression.class.name.endsWith('Response');
            const other = settle(path, join(fork.ifTrue, fork.ifFalse));
            return { ifTrue: fork.ifTrue, ifFalse: (isResponse && fork.ifFalse) || other };
        }
        case 'unary':
            if (expression.operator === '!')
                return negate(test(expression.operand, path, frame));
            if (expression.operator === '(bool)')
                return test(expression.operand, path, frame);
            break;
        case 'other': {
            const [operand] = expression.operands;
            if (expression.construct === 'exit')
                return eitherWay(stop(path, frame));
            if (expression.construct === 'empty' && operand)
                return negate(test(operand, path, frame));
            break;
        }
        default:
    }
    return eitherWay(runAll((0,walk/* childExpressions */.GW)(expression), path, frame));
}
function isObjectOrNull(expression, path, frame) {
    if (expression.kind === 'assign')
        return isObjectOrNull(expression.value, path, frame);
    const local = expression.kind === 'variable' ? path.locals.get(expression.name) : undefined;
    if (local?.isFromHelper || isUser(expression, path, frame))
        return true;
    return isCall(expression) && helperFor(expression, frame) !== undefined;
}
/** Runs an expression's operands. If it is true, the check has passed. */
function asked(check, expression, path, frame) {
    const after = runAll((0,walk/* childExpressions */.GW)(expression), path, frame);
    if (!check)
        return eitherWay(after);
    return { ifTrue: pass(after, entriesFor([check], expression.line, path, frame)), ifFalse: after };
}
function builtInTest(call, path, frame) {
    if (call.kind !== 'call')
        return undefined;
    const name = call.fallback ?? call.name;
    const given = call.arguments.map(({ value }) => value);
    if (name === 'in_array')
        return asked(rankCheck(given.slice(0, 2), path, frame), call, path, frame);
    const value = name === 'is_null' || name === 'is_object' ? given[0] : undefined;
    if (!value || !isObjectOrNull(value, path, frame))
        return undefined;
    const fork = test(value, path, frame);
    return name === 'is_null' ? negate(fork) : fork;
}
function known(truth, path) {
    return truth ? { ifTrue: path, ifFalse: undefined } : { ifTrue: undefined, ifFalse: path };
}
function variable({ name, line }, path, frame) {
    const local = path.locals.get(name);
    if (!local)
        return eitherWay(path);
    if (typeof local.value === 'boolean')
        return known(local.value, path);
    const signedIn = local.isUser ? entriesFor([SIGNED_IN], line, path, frame) : [];
    return { ifTrue: pass(path, local.ifTrue.concat(signedIn)), ifFalse: pass(path, local.ifFalse) };
}
function assignment(expression, path, frame) {
    const { operator, target, value } = expression;
    if (target.kind !== 'variable' || operator !== '=') {
        const end = run(value, path, frame);
        const after = operator === '??=' ? join(path, end) : end;
        if (target.kind !== 'variable')
            return eitherWay(after);
        return eitherWay(withLocal(after, target.name, {
            ...UNKNOWN_LOCAL,
            subjects: subjectsOf([target], path, frame),
        }));
    }
    const fork = test(value, path, frame);
    const askedOn = (way) => passedSince(path, way).filter((entry) => !entry.isEnforced);
    const local = {
        ...localFor(value, path, frame),
        ifTrue: askedOn(fork.ifTrue),
        ifFalse: askedOn(fork.ifFalse),
    };
    const assigned = withLocal(fork.ifTrue ?? fork.ifFalse, target.name, local);
    if (!assigned || fork.ifTrue === fork.ifFalse)
        return eitherWay(assigned);
    const { locals } = assigned;
    return {
        ifTrue: fork.ifTrue && { ...fork.ifTrue, locals },
        ifFalse: fork.ifFalse && { ...fork.ifFalse, locals },
    };
}
function binary(expression, path, frame) {
    const { operator, left, right } = expression;
    if (operator === '===' || operator === '==')
        return equality(expression, path, frame);
    if (operator === '!==' || operator === '!=')
        return negate(equality(expression, path, frame));
    const isAnd = operator === '&&' || operator === 'and';
    if (!LOGICAL.has(operator))
        return eitherWay(runAll([left, right], path, frame));
    // `a && b` is `!(!a || !b)`.
    const asOr = (fork) => (isAnd ? negate(fork) : fork);
    const first = asOr(test(left, path, frame));
    const second = asOr(test(right, first.ifFalse, frame));
    if (second.ifTrue ?? second.ifFalse) {
        return asOr({ ifTrue: join(first.ifTrue, second.ifTrue), ifFalse: second.ifFalse });
    }
    const survivor = first.ifFalse ? enforce(path, first.ifTrue, first.ifFalse) : first.ifTrue;
    return asOr({ ifTrue: survivor, ifFalse: undefined });
}
function equality(expression, path, frame) {
    const { left, right } = expression;
    const isLiteral = ({ kind }) => kind === 'bool' || kind === 'null';
    const [literal, other] = isLiteral(left) ? [left, right] : [right, left];
    if (literal.kind === 'bool') {
        const fork = test(other, path, frame);
        if (literal.value)
            return fork;
        const isNullApart = ['===', '!=='].includes(expression.operator) && isNullsafe(other);
        return negate(isNullApart ? { ...fork, ifTrue: withGuests(path, fork.ifTrue) } : fork);
    }
    if (literal.kind === 'null' && isObjectOrNull(other, path, frame)) {
        return negate(test(other, path, frame));
    }
    const check = rankCheck([left, right], path, frame) ?? ownerCheck(expression, path, frame);
    return asked(check, expression, path, frame);
}
function ternary(expression, path, frame) {
    const way = (value) => ({
        run: (start) => run(value, start, frame),
        denies: value !== undefined && denies(value, path, frame),
    });
    const { condition, then, otherwise } = expression;
    return eitherWay(branch(condition, [way(then), way(otherwise)], path, frame));
}
/** It ends the request with a 401 or a 403. */
function denies(value, path, frame) {
    if (value.kind === 'throw')
        return isDenial(value.value);
    const meaning = meaningAt(value, path, frame);
    return meaning?.kind === 'stops' && meaning.denies;
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/branches.js
// Follows a request both ways from a condition.



/** Runs a condition and both ways on from it. A check counts where failing it ends the request. */
function branch(condition, ways, path, frame) {
    const { ifTrue, ifFalse } = withUnknownCheck(condition, ways, path, frame);
    const returnCount = () => frame.returns.ifTrue.length + frame.returns.ifFalse.length;
    const earlierReturns = returnCount();
    const [first, second] = [ifTrue && ways[0].run(ifTrue), ifFalse && ways[1].run(ifFalse)];
    if (!ifTrue || !ifFalse || (first && second))
        return settle(path, join(first, second));
    // A helper's `return` ends no request: that is up to its caller.
    if (!frame.responds && returnCount() > earlierReturns)
        return first ?? second;
    return first ? enforce(path, first, ifFalse) : enforce(path, second, ifTrue);
}
/** A condition that decides over a 401 or 403 is some check, even if it is no known one. */
function withUnknownCheck(condition, ways, path, frame) {
    const fork = test(condition, path, frame);
    // Beside a check that somebody is signed in, the rest of a condition may still ask for more.
    const isCompound = condition.kind === 'binary' && LOGICAL.has(condition.operator);
    const explains = ({ guard }) => !isCompound || guard.access !== 'authenticated';
    const isAsked = [fork.ifTrue, fork.ifFalse].some((way) => !way || passedSince(path, way).some(explains));
    const check = !isAsked && ways[0].denies !== ways[1].denies && unknownCheck(condition);
    if (!check)
        return fork;
    const entries = entriesFor([check], condition.line, path, frame);
    return ways[0].denies
        ? { ...fork, ifFalse: pass(fork.ifFalse, entries) }
        : { ...fork, ifTrue: pass(fork.ifTrue, entries) };
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/relevance.js
// Tells from a method's text whether it could hold a guard, so that most bodies are never parsed.



const OWN_CALL = /(?:\$this\s*\??->|\b(?:self|static|(parent))\s*::)\s*(\w+)\s*\(/gi;
const STOPS = /\b(?:throw|exit|die)\b/i;
const linesOf = (0,collections/* memoize */.Bj)(({ text }) => text.split('\n'));
/** Revisions that share a file share its facts, and so these. */
const outlines = new WeakMap();
function outlineOf({ facts, declaredIn: { codebase, file } }) {
    let outline = outlines.get(facts);
    if (!outline) {
        const text = linesOf(codebase.content(file))
            .slice(facts.line - 1, facts.endLine)
            .join('\n');
        const calls = [...text.matchAll(OWN_CALL)].map(([, parent, name = '']) => ({
            name,
            isOnParent: parent !== undefined,
        }));
        outline = { text, calls, matches: new Map() };
        outlines.set(facts, outline);
    }
    return outline;
}
/** The method, or a helper that it may call at any depth, has text that matches. */
function mentionsAny(start, routed, patterns) {
    const methods = new Set([start]);
    for (const method of methods) {
        if (routed.codebase.vendor.contains(method.declaredIn.file))
            continue;
        const { text, calls, matches } = outlineOf(method);
        if (patterns.some((it) => (0,collections/* getOrCreate */.Ic)(matches, it, () => text.search(it) >= 0)))
            return true;
        for (const { name, isOnParent } of calls) {
            for (const phpClass of isOnParent ? [(0,hierarchy/* parentOf */.gN)(method.owner)] : [routed, method.owner]) {
                const helper = phpClass && (0,members/* findMethod */.XM)(phpClass, name);
                if (helper)
                    methods.add(helper);
            }
        }
    }
    return false;
}
/** It may end every request that calls it. */
function mayNeverReturn(method, routed) {
    return !/\breturn\b/i.test(outlineOf(method).text) && mentionsAny(method, routed, [STOPS]);
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/statements.js
// Follows a request through statements.











const CATCH_ALL = ['Throwable', 'Exception'];
function runBlock(block, start, frame) {
    let path = start;
    for (let index = 0; path && index < block.length; index++) {
        const statement = switchAsIf(block[index]);
        if (statement.kind !== 'if') {
            path = runStatement(statement, path, frame);
            continue;
        }
        const rest = block.slice(index + 1);
        const isAllThereIs = frame.responds && refusalIn(rest) !== undefined;
        if (isOnlyWayOn(statement, rest, path, frame)) {
            return runIf({ ...statement, otherwise: rest }, path, frame);
        }
        path = runIf(statement, path, frame, isAllThereIs);
    }
    return path;
}
/** `if (allowed) { …; return …; } throw …;` is an `if` with an `else`. */
function isOnlyWayOn(statement, rest, path, frame) {
    if (statement.otherwise.length > 0 || statement.then.at(-1)?.kind !== 'return')
        return false;
    if (frame.responds && refusalIn(rest))
        return true;
    return rest.length === 1 && endsInDenial(rest, path, frame);
}
function runStatement(statement, path, frame) {
    switch (statement.kind) {
        case 'expression':
            return run(statement.value, path, frame);
        case 'return':
            return runReturn(statement.value, path, frame);
        case 'switch':
            return runSwitch(statement, path, frame);
        case 'foreach': {
            const { source, item, body } = statement;
            const start = run(source, path, frame);
            const local = { ...UNKNOWN_LOCAL, subjects: subjectsOf([source], path, frame) };
            return runLoop(body, item.kind === 'variable' ? withLocal(start, item.name, local) : start, frame);
        }
        case 'loop':
            return runLoop(statement.body, runAll(statement.header, path, frame), frame);
        case 'try':
            return runTry(statement, path, frame);
        case 'other':
            return runAll(statement.operands, path, frame);
        default:
            return path;
    }
}
function runReturn(value, path, frame) {
    const { returns, responds } = frame;
    const decides = (outcome) => !responds || isRefusal(outcome) || frame.dialect.refuses?.(outcome) === true;
    const choice = value && returnAsIf(value, decides);
    if (choice)
        return runIf(choice, path, frame);
    if (!value) {
        returns.ifFalse.push(path);
    }
    else if (responds && (isDenial(value) || frame.dialect.refuses?.(value))) {
        stop(path, frame);
    }
    else if (!responds && isResponse(value)) {
        returns.ifTrue.push(run(value, path, frame));
    }
    else {
        const isDelegated = responds && isCall(value);
        const fork = isDelegated ? runCall(value, path, frame, true) : test(value, path, frame);
        const isAnswer = responds && !isDelegated;
        returns.ifTrue.push(isAnswer ? settle(path, join(fork.ifTrue, fork.ifFalse)) : fork.ifTrue);
        if (!isAnswer)
            returns.ifFalse.push(fork.ifFalse);
    }
    return undefined;
}
/** A branch that only turns the request away is no way past a later guard. */
function runBranch(block, path, frame) {
    const isTurnedAway = frame.responds && !path.wrote && refusalIn(block) !== undefined;
    if (isTurnedAway)
        return stop(path, frame);
    const works = block.some((statement) => statement.kind === 'expression' && !isNotice(statement));
    return runBlock(block, path, works ? { ...frame, isInWorkingBranch: true } : frame);
}
/** After a branch has done its work, a choice between two redirects is its answer. */
function onlyChoosesAnswer({ then, otherwise }, frame) {
    if (!frame.isInWorkingBranch)
        return false;
    return [then, otherwise].map(refusalIn).every((answer) => answer && !isDenial(answer));
}
/** `isAllThereIs`: only a redirect follows, so a check here decides whether anything is done. */
function runIf(statement, path, frame, isAllThereIs = false) {
    const runWay = onlyChoosesAnswer(statement, frame) ? runBlock : runBranch;
    const way = (block) => ({
        denies: endsInDenial(block, path, frame),
        run(start) {
            if (passesOnResponse(statement.condition, block, start, frame))
                return stop(start, frame);
            const { ifTrue: returns } = frame.returns;
            const earlier = returns.length;
            const end = runWay(block, isAllThereIs ? (enforce(path, start, path) ?? start) : start, frame);
            // The branch may run to its end, so its condition only added something for some users.
            if (end && frame.responds) {
                returns.push(...returns.splice(earlier).map((exit) => forgetAsked(path, exit)));
            }
            return end;
        },
    });
    return branch(statement.condition, [way(statement.then), way(statement.otherwise)], path, frame);
}
/** `if ($response = $this->check()) return $response;` */
function passesOnResponse(condition, [only], path, frame) {
    const value = frame.responds && only?.kind === 'return' ? only.value : undefined;
    if (value?.kind !== 'variable' || !path.locals.get(value.name)?.isFromHelper)
        return false;
    let isTested = false;
    (0,walk/* walkExpression */.WX)(condition, (part) => {
        isTested ||= part.kind === 'variable' && part.name === value.name;
    });
    return isTested;
}
function endsInDenial(block, path, frame, followsHelper = true) {
    const last = block.at(-1);
    const value = last?.kind === 'expression' || last?.kind === 'return' ? last.value : undefined;
    if (!value)
        return false;
    if (denies(value, path, frame))
        return true;
    if (last?.kind === 'return')
        return frame.responds && isDenial(value);
    const helper = followsHelper && isCall(value) ? helperFor(value, frame) : undefined;
    return helper !== undefined && endsInDenial((0,members/* bodyOf */.EN)(helper) ?? [], path, frame, false);
}
function runSwitch({ subject, cases }, path, frame) {
    const start = run(subject, path, frame);
    if (!start)
        return undefined;
    const ends = cases
        .filter(({ body }, index) => body.length > 0 || index === cases.length - 1)
        .map(({ body }) => runBranch(body, start, frame));
    const hasDefault = cases.some((entry) => !entry.test);
    return joinAll(hasDefault ? ends : [start, ...ends]);
}
function runLoop(body, start, frame) {
    return join(start, runBlock(body, start, frame), 'stands in a loop that may never run');
}
function runTry(statement, path, frame) {
    const { ifTrue, ifFalse } = frame.returns;
    const [trueBefore, falseBefore] = [ifTrue.length, ifFalse.length];
    const end = runBlock(statement.body, path, frame);
    const tried = joinAll([end, ...ifTrue.slice(trueBefore), ...ifFalse.slice(falseBefore)]);
    const swallowed = tried && join(path, tried, 'is caught by a `catch`');
    const ends = statement.catches.map((clause) => {
        const start = (catchesDenial(clause, frame) ? swallowed : tried) ?? path;
        const last = clause.body.at(-1);
        const refuses = frame.responds && last?.kind === 'return' && last.value && isRefusal(last.value);
        return refuses ? stop(start, frame) : runBlock(clause.body, start, frame);
    });
    const after = joinAll([...ends, end], 'is caught by a `catch`');
    const discards = statement.finally.some(({ kind }) => kind === 'return');
    const start = discards ? join(path, after, 'is undone by the `return` in `finally`') : after;
    return runBlock(statement.finally, start, frame);
}
function catchesDenial({ types }, { dialect }) {
    const denials = [...CATCH_ALL, ...dialect.denials];
    return types.some(({ name }) => denials.some((denial) => (0,php_names/* sameName */.q)(denial, name)));
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/calls.js
// Follows a request through a call: a check, a helper of the same class, or a closure.














const MAX_HELPER_DEPTH = 6;
const MAX_HELPER_RUNS = 300;
/** `responds`: the call's value is returned as the response. */
function runCall(expression, path, frame, responds = false) {
    const meaning = meaningAt(expression, path, frame);
    if (meaning)
        return runMeaning(meaning, expression, path, frame);
    const privilege = privilegeCheck(expression, path, frame);
    if (privilege)
        return asked(privilege, expression, path, frame);
    const closure = expression.arguments[0]?.value;
    const name = calledName(expression);
    if (closure?.kind === 'closure' && name !== undefined && isTransaction(name)) {
        return eitherWay(runClosure(closure, path, frame));
    }
    const start = runAll((0,walk/* childExpressions */.GW)(expression), path, frame);
    if (!start || name === undefined)
        return eitherWay(start);
    const helper = helperFor(expression, frame);
    if (helper && (responds || matters(helper, expression, start, frame)))
        return runHelper(helper, expression, start, { ...frame, responds });
    const writes = !helper && isWriting(expression);
    return eitherWay(writes ? { ...start, wrote: start.wrote ?? name } : start);
}
function runMeaning(meaning, call, path, frame) {
    if (meaning.kind === 'stops')
        return eitherWay(stop(path, frame));
    if (meaning.kind === 'subject')
        return eitherWay(path);
    if (meaning.kind === 'asserts') {
        const onward = { run: (start) => start, denies: false };
        const ended = { run: (start) => stop(start, frame), denies: meaning.denies };
        const ways = meaning.continuesWhen ? [onward, ended] : [ended, onward];
        return eitherWay(branch(meaning.condition, ways, path, frame));
    }
    const start = runAll((0,walk/* childExpressions */.GW)(call), path, frame);
    const checks = meaning.kind === 'user' ? [SIGNED_IN] : meaning.checks;
    const entries = entriesFor(checks, call.line, path, frame);
    if (meaning.kind === 'enforces') {
        const enforced = entries.map((entry) => ({ ...entry, isEnforced: true }));
        return eitherWay(pass(start, enforced));
    }
    const fork = { ifTrue: pass(start, entries), ifFalse: start };
    if (meaning.kind !== 'answers' || meaning.passesWhen)
        return fork;
    return { ifTrue: start, ifFalse: isNullsafe(call) ? withGuests(path, fork.ifTrue) : fork.ifTrue };
}
/** Runs a body in a frame of its own, and gathers the ways out of it. */
function runBody(body, path, outer) {
    const frame = { ...outer, returns: { ifTrue: [], ifFalse: [] } };
    const end = runBlock(body, path, frame);
    const { ifTrue, ifFalse } = frame.returns;
    return { ifTrue: joinAll(ifTrue), ifFalse: joinAll([...ifFalse, end]) };
}
/** A helper is worth following if it may check something, end the request, or judge the user. */
function matters(helper, call, path, frame) {
    const routed = frame.site.static ?? helper.owner;
    return (mentionsAny(helper, routed, frame.search.patterns) ||
        mayNeverReturn(helper, routed) ||
        call.arguments.some(({ value }) => isUser(value, path, frame)));
}
function runHelper(helper, call, path, caller) {
    const { stack, search } = caller;
    const isBounded = stack.length < MAX_HELPER_DEPTH && search.helperRuns++ < MAX_HELPER_RUNS;
    const body = isBounded && !stack.includes(helper) ? (0,members/* bodyOf */.EN)(helper) : undefined;
    if (!body)
        return eitherWay(path);
    const site = (0,model_site/* siteWith */.G1)((0,model_site/* memberSite */.ew)(helper), {
        static: caller.site.static,
        resolve: caller.site.resolve,
    });
    const frame = { ...caller, site, stack: [...stack, helper] };
    let locals = Locals.NONE;
    helper.facts.parameters.forEach(({ name, type, initializer }, position) => {
        const given = (0,model_attributes/* argumentFor */.V)(call.arguments, name, position)?.value;
        const fallback = () => (initializer ? localFor(initializer.value, path, frame) : UNKNOWN_LOCAL);
        const local = given ? localFor(given, path, caller) : fallback();
        locals = locals.with(name, { ...local, class: local.class ?? classOfType(type) });
    });
    const { ifTrue, ifFalse } = runBody(body, { ...path, locals }, frame);
    // What a helper stores before the guard is most often a log of the access.
    const back = (end) => end && { ...end, locals: path.locals, wrote: path.wrote };
    return { ifTrue: back(ifTrue), ifFalse: back(ifFalse) };
}
function runClosure({ declaration }, path, frame) {
    let { locals } = path;
    for (const { name } of declaration.parameters)
        locals = locals.with(name, undefined);
    const inner = { ...frame, responds: false };
    const { ifTrue, ifFalse } = runBody(declaration.body ?? [], { ...path, locals }, inner);
    const end = settle(path, join(ifTrue, ifFalse));
    return end && { ...end, locals: path.locals };
}
function runUncalled(closure, path, frame) {
    const end = runClosure(closure, path, frame);
    const doubt = 'stands in a closure that may never be called';
    return join(path, end && { ...end, wrote: path.wrote }, doubt);
}

;// CONCATENATED MODULE: ./build/js/frameworks/guards/index.js
// Finds the guards in a handler's body: the checks that every request must pass to get an answer.









const DENYING_WORDS = /Denied|Forbidden|Unauthori[sz]ed|\b40[13]\b/i;
function patternsOf({ dialect, custom }) {
    const named = customMentions(custom);
    const patterns = [dialect.mentions, DENYING_WORDS, USER_HELPER_CALL];
    return named ? [...patterns, named] : patterns;
}
/** `routed` is the class that is routed to, which may inherit the method. */
function guardsInMethod(method, routed, search) {
    if (!mentionsAny(method, routed, patternsOf(search)))
        return [];
    const { parameters } = method.facts;
    const site = (0,model_site/* siteWith */.G1)((0,model_site/* memberSite */.ew)(method), { static: routed });
    return guardsInCallable({ parameters, body: (0,members/* bodyOf */.EN)(method) }, site, search);
}
/** For a closure, or anything else that comes with its body. */
function guardsInCallable(handler, site, search) {
    const { dialect, custom, resolve, isPredicate = false } = search;
    const meaningOf = (call) => customMeaning(call, custom, site.codebase) ?? dialect.meaningOf(call);
    const frame = {
        dialect: customMentions(custom) ? { ...dialect, meaningOf } : dialect,
        site: (0,model_site/* siteWith */.G1)(site, { resolve }),
        stack: [],
        responds: !isPredicate,
        returns: { ifTrue: [], ifFalse: [] },
        search: { stops: [], helperRuns: 0, patterns: patternsOf(search) },
    };
    const start = { passed: [], locals: parametersOf(handler, search), wrote: undefined };
    const { ifTrue, ifFalse } = runBody(handler.body ?? [], start, frame);
    const answered = isPredicate ? ifTrue : join(ifTrue, ifFalse);
    if (answered)
        return withoutNoise(answered.passed.map(toGuard));
    // For a handler that only ever redirects or throws, the last of those is its answer.
    const passed = frame.search.stops.at(-1)?.passed ?? [];
    return withoutNoise(passed.filter(({ isEnforced }) => isEnforced).map(toGuard));
}
function parametersOf({ parameters }, { dialect, given }) {
    let locals = Locals.NONE;
    for (const parameter of parameters) {
        const { name } = parameter;
        const className = classOfType(parameter.type);
        const isUser = (0,model_attributes/* attributesNamed */.r)(parameter, ...(dialect.userAttributes ?? [])).length > 0;
        const subjects = isUser || className?.endsWith('Request') ? [] : [name];
        const value = given?.get(name);
        locals = locals.with(name, { ...UNKNOWN_LOCAL, value, class: className, subjects, isUser });
    }
    return locals;
}
function toGuard({ guard, doubt }) {
    if (!doubt || guard.access === 'unknown')
        return guard;
    return { ...guard, access: 'unknown', cause: `\`${guard.source}\` ${doubt}` };
}
/** Of the unknown guards that name no ability and no subject, one at most is worth telling. */
function withoutNoise(guards) {
    const telling = guards.filter(({ access, ability, subjects }) => access !== 'unknown' || ability !== null || subjects.length > 0);
    const isExplained = telling.some(({ access }) => access !== 'authenticated');
    const vague = guards.filter((guard) => !telling.includes(guard));
    const kept = telling.length > 0 ? vague.filter(({ source }) => source === 'condition') : vague;
    return isExplained ? telling : [...telling, ...kept.slice(0, 1)];
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/bindings.js
// Route model binding: which of a handler's parameters the URL fills with a record.






const MODEL = /^Illuminate\\(Database\\Eloquent\\|Foundation\\Auth\\User$|Contracts\\Routing\\UrlRoutable$)/;
class Bindings {
    /** `explicit` has the placeholders that `Route::model()` or `Route::bind()` resolves. */
    constructor(route, parameters, explicit, codebase) {
        this.parameters = parameters;
        this.bindings = [];
        const placeholders = placeholdersOf(route);
        if (placeholders.length === 0)
            return;
        const typed = parameters.flatMap(({ name, type }) => {
            const className = classOfType(type);
            return className === undefined ? [] : [{ parameter: name, class: className }];
        });
        const isNamed = ({ parameter }, name) => parameter === name || snakeCase(parameter) === name;
        // An explicit binding is handed over by its class, whatever the parameter's name.
        const spare = typed.filter((object) => !placeholders.some(({ name }) => isNamed(object, name)));
        const takeSpare = () => {
            const index = spare.findIndex((object) => isModel(object.class, codebase) === true);
            return index < 0 ? undefined : spare.splice(index, 1)[0];
        };
        let previous;
        for (const { name, hasField } of placeholders) {
            const named = typed.find((object) => isNamed(object, name));
            const object = named ?? (explicit.has(name) ? takeSpare() : undefined);
            const isScoped = (route.scopesBindings ?? hasField) && !explicit.has(name);
            previous =
                object && isModel(object.class, codebase) !== false
                    ? { ...object, placeholder: name, parent: isScoped ? previous : undefined }
                    : undefined;
            if (previous)
                this.bindings.push(previous);
        }
    }
    get objects() {
        return this.bindings.map((binding) => ({ parameter: binding.parameter, class: binding.class }));
    }
    /**
     * The parameters that a guard on these placeholders or parameters is about. A scoped child
     * belongs to its parent, so a guard on one of them covers the other.
     */
    subjects(names) {
        const rootOf = (binding) => binding.parent ? rootOf(binding.parent) : binding;
        const asked = this.bindings
            .filter(({ placeholder, parameter }) => names.includes(placeholder) || names.includes(parameter))
            .map(rootOf);
        return (0,collections/* unique */.Am)([
            ...this.bindings
                .filter((binding) => asked.includes(rootOf(binding)))
                .map(({ parameter }) => parameter),
            ...names.filter((name) => this.parameters.some((parameter) => parameter.name === name)),
        ]);
    }
}
/** `undefined` for a class that a package declares, or that extends one which does. */
function isModel(name, codebase) {
    const phpClass = projectClass(codebase, name);
    if (!phpClass)
        return name.endsWith('Request') ? false : undefined;
    if ((0,hierarchy/* supertypeNamesOf */.d2)(phpClass).some((supertype) => MODEL.test(supertype)))
        return true;
    return phpClass.parent ? undefined : false;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/checks.js



function given(call, position, name) {
    return (0,model_attributes/* argumentFor */.V)(call.arguments, name, position)?.value;
}
/** A list of abilities must all be granted, unless any one of them will do. */
function checksOf(call, source, ability, about) {
    const value = call.valueOf(ability);
    const names = (0,model_value/* isKind */.VF)(value, 'array')
        ? (0,model_value/* itemsOf */.S3)(value).map(abilityText)
        : [call.abilityOf(ability)];
    const isAny = /any|^none$|^hasrole$/.test(call.name);
    return (isAny ? [names.toSorted().join(' or ')] : names).map((name) => ({
        access: 'authorized',
        source,
        ability: name,
        about: about ? subjectsIn(about) : [],
    }));
}
/** A request gives a route's parameter as a property too, which is `route('post')` to the search. */
function subjectsIn(about) {
    if (about.kind === 'array')
        return about.items.flatMap(({ value }) => subjectsIn(value));
    if (about.kind !== 'property' || typeof about.name !== 'string')
        return [about];
    const { receiver, name, line } = about;
    if (receiver.kind !== 'variable' || !/^(this|request)$/.test(receiver.name))
        return subjectsIn(receiver);
    const parameter = { value: { kind: 'string', value: name, line } };
    return [{ kind: 'methodCall', receiver, name: 'route', arguments: [parameter], line }];
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/gate.js
// Calls to Laravel's gate.






const GATE_RESPONSE = 'Illuminate\\Auth\\Access\\Response';
/** Each with the answer that lets a user pass. */
const GATE_QUESTIONS = new Map([
    ['allows', true],
    ['check', true],
    ['any', true],
    ['denies', false],
    ['none', false],
]);
function isGateClass(name) {
    return name !== undefined && /^(Illuminate\\.*\\)?Gate$/.test(name);
}
function isGate(expression) {
    if (expression?.kind === 'methodCall')
        return ((expression.name === 'forUser' || expression.name === 'inspect') &&
            isGate(expression.receiver));
    if (expression?.kind === 'classConstant' || expression?.kind === 'staticCall') {
        return expression.class.kind === 'class' && isGateClass(expression.class.name);
    }
    const isMade = expression?.kind === 'call' && /^(app|resolve)$/.test((0,php_names/* shortName */.EU)(expression.name));
    return isMade && isGate(expression.arguments[0]?.value);
}
function gateMeaning(call) {
    const { name, target } = call;
    if (!isGateClass(call.class) && !isGate(target))
        return undefined;
    // `Gate::inspect(…)->allowed()` has its question in the receiver.
    const isResponse = (target?.kind === 'staticCall' || target?.kind === 'methodCall') && target.name === 'inspect';
    const asked = isResponse ? target : call;
    const first = asked.arguments[0]?.value;
    if (!first)
        return undefined;
    const checks = (label) => checksOf(call, `Gate::${label}`, first, given(asked, 1, 'arguments'));
    if (name === 'authorize')
        return { kind: 'enforces', checks: checks(name) };
    if (name === 'allowif' || name === 'denyif') {
        const continuesWhen = name === 'allowif';
        if (first.kind !== 'closure')
            return { kind: 'asserts', condition: first, continuesWhen, denies: true };
        const source = continuesWhen ? 'Gate::allowIf' : 'Gate::denyIf';
        const code = callbackCode(first);
        const ability = continuesWhen ? code : `!(${code})`;
        const check = { access: 'authorized', source, ability, about: [first] };
        return { kind: 'enforces', checks: [check] };
    }
    const passesWhen = isResponse && /^(allowed|denied)$/.test(name) ? name === 'allowed' : GATE_QUESTIONS.get(name);
    if (passesWhen === undefined)
        return undefined;
    return { kind: 'answers', checks: checks(isResponse ? 'inspect' : name), passesWhen };
}
/** What a callback asks of the user, whatever it calls them. */
function callbackCode({ declaration }) {
    const parts = [];
    (0,walk/* walkStatements */.cQ)(declaration.body ?? [], (part) => {
        parts.push((0,print/* printExpression */.W)(part));
        return false;
    });
    const user = declaration.parameters[0]?.name;
    return parts.join('; ').replace(/\$(\w+)/g, (code, name) => (name === user ? '$user' : code));
}
/** A form request may answer with the gate's response in place of a `bool`. */
function responseMeaning(call) {
    if (call.class === GATE_RESPONSE && call.name.startsWith('deny'))
        return { kind: 'stops', denies: true };
    const ability = call.name === 'inspect' && isGateClass(call.class) && given(call, 0, 'ability');
    if (!ability)
        return undefined;
    const checks = checksOf(call, 'Gate::inspect', ability, given(call, 1, 'arguments'));
    return { kind: 'answers', checks, passesWhen: true };
}
function controllerMeaning(call, handlerName) {
    const offset = ['authorize', 'authorizeforuser'].indexOf(call.name);
    const ability = call.isOwn && offset >= 0 ? given(call, offset, 'ability') : undefined;
    if (!ability)
        return undefined;
    const about = given(call, offset + 1, 'arguments');
    const value = call.valueOf(ability);
    const isModel = typeof value === 'string'
        ? value.includes('\\')
        : !about && ability.kind === 'variable' && (0,model_value/* isKind */.VF)(value, 'unknown');
    const guessed = RESOURCE_ABILITIES.get(handlerName) ?? handlerName;
    const checks = isModel
        ? checksOf(call, 'authorize()', { kind: 'string', value: guessed, line: ability.line }, ability)
        : checksOf(call, 'authorize()', ability, about);
    return { kind: 'enforces', checks };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/users.js
// Questions about the signed-in user.


const AUTH_CLASS = /^(Auth|Illuminate\\(Contracts\\)?Auth\\(\w*Guard|Factory|AuthManager))$/;
/** Questions to a user that take abilities, with the answer that lets them pass. */
const USER_QUESTIONS = new Map([
    ['can', true],
    ['canany', true],
    ['cannot', false],
    ['cant', false],
    ['tokencan', true],
    ['tokencant', false],
]);
/** As in `hasRole('editor')`. */
const HAS_PRIVILEGE = /^(has(any|all|direct|team)?(role|permission|access)s?(to)?|isableto|isan?)$/;
/** As in `$user->owns($post)` and `$post->isOwnedBy($user)`. */
const OWNS = /^(is|isnot|owns\w*|belongsto\w+|(is)?(owned|authored)by)$/;
function isAuthClass(name) {
    return name !== undefined && AUTH_CLASS.test(name.replace('Illuminate\\Support\\Facades\\', ''));
}
function isAuth(expression) {
    switch (expression?.kind) {
        case 'call':
            return (0,php_names/* shortName */.EU)(expression.name) === 'auth';
        case 'property':
            return expression.name === 'auth';
        case 'methodCall':
            return expression.name === 'guard' && isAuth(expression.receiver);
        case 'staticCall':
            return (expression.name === 'guard' &&
                expression.class.kind === 'class' &&
                isAuthClass(expression.class.name));
        default:
            return false;
    }
}
function authMeaning({ name, class: className, receiver }) {
    if (!isAuthClass(className) && !isAuth(receiver))
        return undefined;
    if (name === 'user' || name === 'id')
        return { kind: 'user' };
    const checks = [{ access: 'authenticated', source: `Auth::${name}`, ability: null }];
    if (name === 'authenticate')
        return { kind: 'enforces', checks };
    const isQuestion = name === 'check' || name === 'guest';
    return isQuestion ? { kind: 'answers', checks, passesWhen: name === 'check' } : undefined;
}
/** `Auth::user()`, `$request->user()`, or the `user()` function that many projects have. */
function looksLikeUser(expression) {
    if (expression?.kind === 'call')
        return (0,php_names/* foldCase */.SP)(expression.name).endsWith('user');
    const isCall = expression?.kind === 'methodCall' || expression?.kind === 'staticCall';
    return isCall && expression.name === 'user';
}
function userMeaning(call) {
    const { name, receiver } = call;
    const first = call.arguments[0]?.value;
    if (!first || !receiver)
        return undefined;
    const isOnUser = () => call.isOnUser || (receiver.kind === 'call' && looksLikeUser(receiver));
    const passesWhen = HAS_PRIVILEGE.test(name) || USER_QUESTIONS.get(name);
    if (passesWhen !== undefined && isOnUser()) {
        const checks = checksOf(call, 'user check', first, given(call, 1, 'arguments'));
        return { kind: 'answers', checks, passesWhen };
    }
    if (!OWNS.test(name) || !(isOnUser() || looksLikeUser(first)))
        return undefined;
    const about = [isOnUser() ? first : receiver];
    const check = { access: 'authorized', source: 'owner check', ability: 'owner', about };
    return { kind: 'answers', checks: [check], passesWhen: name !== 'isnot' };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/dialect.js
// How Laravel spells the checks in a handler's body.





/** The calls that check or that lead to the user, on whatever receiver. */
const MENTIONS = /authoriz|authenticate|abort|throw_|CurrentUser|(?:user|\b(?:id|check|guest|allows|denies|any|none|inspect|allowIf|denyIf))\s*\(/i;
/** `handlerName` is the ability that `$this->authorize($post)` leaves Laravel to guess. */
function laravelDialect(handlerName = '') {
    return {
        mentions: MENTIONS,
        subjectCalls: ['route', 'parameter'],
        denials: [
            'Illuminate\\Auth\\Access\\AuthorizationException',
            'Illuminate\\Auth\\AuthenticationException',
        ],
        userAttributes: ['CurrentUser', 'Authenticated'].map((name) => `Illuminate\\Container\\Attributes\\${name}`),
        meaningOf: (call) => call.kind === 'function'
            ? helperMeaning(call)
            : (gateMeaning(call) ??
                controllerMeaning(call, handlerName) ??
                requestMeaning(call) ??
                authMeaning(call) ??
                userMeaning(call)),
    };
}
function helperMeaning(call) {
    const denies = (status) => status !== undefined && (isDenyingStatus(status, call.valueOf(status)) || isDenial(status));
    if (call.name === 'abort')
        return { kind: 'stops', denies: denies(given(call, 0, 'code')) };
    const [, verb, sense] = /^(abort|throw)_(if|unless)$/.exec(call.name) ?? [];
    const condition = verb && given(call, 0, verb === 'abort' ? 'boolean' : 'condition');
    if (!condition)
        return undefined;
    const outcome = given(call, 1, verb === 'abort' ? 'code' : 'exception');
    // `throw_if($no, Denied::class)` says as much as `new Denied()`.
    const thrown = outcome?.kind === 'classConstant' && outcome.name === 'class'
        ? { kind: 'new', class: outcome.class, arguments: [], line: outcome.line }
        : outcome;
    return { kind: 'asserts', condition, continuesWhen: sense === 'unless', denies: denies(thrown) };
}
function isRequest({ class: className, receiver }) {
    if (className?.endsWith('Request'))
        return true;
    const isNamed = receiver?.kind === 'variable' || receiver?.kind === 'call' || receiver?.kind === 'property';
    return isNamed && typeof receiver.name === 'string' && (0,php_names/* shortName */.EU)(receiver.name) === 'request';
}
function requestMeaning(call) {
    const { name, receiver } = call;
    if (name === 'user')
        return call.isOwn || isRequest(call) ? { kind: 'user' } : undefined;
    const isOnRoute = receiver?.kind === 'methodCall' && receiver.name === 'route';
    const isLookUp = name === 'route' ? call.isOwn || isRequest(call) : name === 'parameter' && isOnRoute;
    const key = isLookUp ? call.arguments[0]?.value : undefined;
    const parameter = key && call.valueOf(key);
    return typeof parameter === 'string' ? { kind: 'subject', name: parameter } : undefined;
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/form-requests.js










const FORM_REQUEST = 'Illuminate\\Foundation\\Http\\FormRequest';
/** Spares the parsing of what else handlers take. */
const NO_REQUEST = /\\(Models|Repositories|Services)\\\w+(?<!Request)$|Interface$/;
/** The guards in the `authorize()` of the form requests that a handler takes. */
function formRequestGuards(parameters, codebase, custom) {
    return parameters.flatMap(({ type }) => {
        const name = classOfType(type);
        const request = name && !NO_REQUEST.test(name) ? projectClass(codebase, name) : undefined;
        return request ? guardsOfRequest(custom)(request) : [];
    });
}
const guardsOfRequest = (0,collections/* memoize */.Bj)((custom) => (0,collections/* memoize */.Bj)((request) => {
    const authorize = (0,hierarchy/* isSubtypeOf */.yK)(request, FORM_REQUEST) && projectMethod(request, 'authorize');
    return authorize ? guardsOf(request, authorize, custom) : [];
}));
function guardsOf(request, authorize, custom) {
    const body = (0,members/* bodyOf */.EN)(authorize) ?? [];
    const [first] = body;
    const answer = first?.kind === 'return' ? first.value : undefined;
    if (answer && isApproval(answer))
        return [];
    const source = `${(0,php_names/* shortName */.EU)(request.name)}::authorize()`;
    const site = { ...(0,model_site/* memberSite */.ew)(authorize), static: request };
    const common = laravelDialect();
    const dialect = {
        ...common,
        meaningOf: (call) => responseMeaning(call) ?? common.meaningOf(call),
    };
    const search = { dialect, custom, isPredicate: true };
    const guards = guardsInCallable({ ...authorize.facts, body }, site, search);
    if (guards.length > 0)
        return guards.map((guard) => ({ ...guard, source }));
    const cause = answer?.kind === 'bool'
        ? `\`${source}\` turns everyone away`
        : `\`${source}\` decides by no check that is known`;
    const { file } = authorize.declaredIn;
    return [
        {
            access: 'unknown',
            source,
            ability: null,
            subjects: [],
            cause,
            file,
            line: authorize.facts.line,
        },
    ];
}
function isApproval(answer) {
    if (answer.kind === 'bool')
        return answer.value;
    const isResponse = answer.kind === 'staticCall' &&
        answer.class.kind === 'class' &&
        answer.class.name === GATE_RESPONSE;
    return isResponse && answer.name === 'allow';
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/own-middleware.js
// Reads what a project's own middleware does.










const own_middleware_STOPPING_CALL = /^(abort|throw_|authoriz|authenticate|allowif|denyif)|orfail$/;
/** `undefined` if the class leaves `handle()` to a parent that is not the project's. */
function handleOf(phpClass) {
    const method = projectMethod(phpClass, 'handle') ?? projectMethod(phpClass, '__invoke');
    if (!method)
        return undefined;
    const site = { ...(0,model_site/* memberSite */.ew)(method), static: phpClass };
    return { callable: { ...method.facts, body: (0,members/* bodyOf */.EN)(method) }, site };
}
function readHandle(handle, parameters, custom) {
    const { callable, site, inherited } = handle;
    const mayRefuse = mayAnswerItself(callable, site, new Set()) || own_middleware_mayStop(callable.body ?? [], site, new Set());
    const mayCallGuard = inherited !== undefined || Object.keys(custom.calls).length > 0;
    if (!mayRefuse && !mayCallGuard)
        return { guards: [], mayRefuse };
    const isOnward = onwardTest(callable);
    const common = laravelDialect();
    const dialect = {
        ...common,
        onward: callable.parameters[1]?.name,
        // A helper may keep the handler's response in a variable of its own.
        refuses: (response) => response.kind !== 'variable' && !isOnward(response),
        meaningOf: (call) => {
            const isParents = call.isOwn &&
                (call.name === 'authenticate' || (call.name === 'handle' && call.kind === 'static'));
            return inherited && isParents
                ? { kind: 'enforces', checks: inherited }
                : common.meaningOf(call);
        },
    };
    const given = new Map();
    callable.parameters.slice(2).forEach(({ name, variadic }, position) => {
        const value = variadic ? (0,model_value/* listValue */.a3)(parameters.slice(position)) : parameters[position];
        if (value !== undefined)
            given.set(name, value);
    });
    return { guards: guardsInCallable(callable, site, { dialect, custom, given }), mayRefuse };
}
/** Follows the methods of its own class that it hands `$next` to. */
function mayAnswerItself(callable, site, seen) {
    const isOnward = onwardTest(callable);
    return returnsIn(callable.body ?? []).some((value) => {
        if (!isOnward(value))
            return true;
        const helper = unseenHelper(value, site, seen);
        return helper && mayAnswerItself({ ...helper.facts, body: (0,members/* bodyOf */.EN)(helper) }, site, seen);
    });
}
function unseenHelper(call, site, seen) {
    const isMethod = call.kind === 'methodCall' || call.kind === 'staticCall';
    if (!isMethod || typeof call.name !== 'string' || seen.has(call.name))
        return undefined;
    seen.add(call.name);
    const isOnParent = call.kind === 'staticCall' && call.class.kind === 'class' && call.class.name === 'parent';
    const owner = isOnParent ? site.self && (0,hierarchy/* parentOf */.gN)(site.self) : (site.static ?? site.self);
    return owner && projectMethod(owner, call.name);
}
/** Tells whether an expression is made from `$next`, and so is the handler's own response. */
function onwardTest({ parameters, body = [] }) {
    const names = new Set([parameters[1]?.name, 'next']);
    const isOnward = (value) => {
        let isFound = false;
        (0,walk/* walkExpression */.WX)(value, (part) => void (isFound ||= part.kind === 'variable' && names.has(part.name)));
        return isFound;
    };
    (0,walk/* walkStatements */.cQ)(body, (part) => {
        if (part.kind === 'assign' && part.target.kind === 'variable' && isOnward(part.value)) {
            names.add(part.target.name);
        }
    });
    return isOnward;
}
function returnsIn(statements) {
    return statements.flatMap((statement) => {
        switch (statement.kind) {
            case 'return':
                return statement.value ? outcomesOf(statement.value) : [];
            case 'if':
                return returnsIn([...statement.then, ...statement.otherwise]);
            case 'switch':
                return returnsIn(statement.cases.flatMap(({ body }) => body));
            case 'try':
                return returnsIn([...statement.body, ...statement.catches.flatMap(({ body }) => body)]);
            default:
                return 'body' in statement ? returnsIn(statement.body) : [];
        }
    });
}
/** Tells whether the code throws or aborts anywhere, the methods of its own class included. */
function own_middleware_mayStop(body, site, seen) {
    let isFound = false;
    (0,walk/* walkStatements */.cQ)(body, (part) => {
        isFound ||= part.kind === 'throw' || (part.kind === 'other' && part.construct === 'exit');
        const isCall = part.kind === 'call' || part.kind === 'methodCall' || part.kind === 'staticCall';
        if (isFound || !isCall || typeof part.name !== 'string')
            return;
        const helper = unseenHelper(part, site, seen);
        isFound = own_middleware_STOPPING_CALL.test((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(part.name)));
        if (helper)
            isFound ||= own_middleware_mayStop((0,members/* bodyOf */.EN)(helper) ?? [], site, seen);
    });
    return isFound;
}
/** An `Authenticate` whose override may return lets anonymous requests through, as optional sign-in does. */
function softensAuthentication(phpClass) {
    return ['authenticate', 'unauthenticated'].some((name) => {
        const method = projectMethod(phpClass, name);
        if (!method)
            return false;
        const last = (0,members/* bodyOf */.EN)(method)?.at(-1);
        const value = last?.kind === 'expression' || last?.kind === 'return' ? last.value : undefined;
        const called = value && 'arguments' in value && 'name' in value ? value.name : undefined;
        const isStrict = typeof called === 'string' && /(^|\\)(abort|authenticate|unauthenticated)$/.test(called);
        return value?.kind !== 'throw' && !isStrict;
    });
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/middleware.js
// What each middleware establishes.









/** The name under which a project says that a route is open on purpose. */
const PUBLIC_NAME = 'public';
const SOUNDS_LIKE_GUARD = /auth(?!or(?!i))|admin|role|permission|token|api_?key|login|acl\b|access/i;
const SOUNDS_LIKE_SIGN_IN = /(Authenticate|Auth|Login|(?<!Csrf)Token|ApiKey)(d|Middleware|IsValid)?$/i;
function labelOf({ name, parameters }) {
    const short = name.includes('<') ? name : (0,php_names/* shortName */.EU)(name);
    return parameters.length > 0 ? `${short}:${parameters.join(',')}` : short;
}
/** It runs for nearly every request: a member of `web` or `api`, or global middleware. */
function isAmbient({ groups }) {
    return groups.some((group) => group === 'web' || group === 'api' || group === GLOBAL_GROUP);
}
const GLOBAL_GROUP = '<global>';
class MiddlewareGuards {
    constructor(context) {
        this.context = context;
        this.verdicts = new Map();
        this.named = Object.entries(context.guards.middleware).map(([pattern, access]) => ({
            matches: (0,symbols/* nameMatcher */.MH)([pattern]),
            access,
        }));
    }
    of(middleware) {
        const { name, parameters, closure, isGroup, file, line } = middleware;
        const key = closure
            ? identityOf(closure)
            : [name, parameters, isGroup, middleware.groups].join('\n');
        const verdicts = (0,collections/* getOrCreate */.Ic)(this.verdicts, key, () => this.judge(middleware));
        const source = middleware.source ?? `middleware ${labelOf(middleware)}`;
        return verdicts.map((verdict) => ({ ...verdict, source, file, line }));
    }
    judge(middleware) {
        const { name, isGroup, groups } = middleware;
        const access = this.namedAccess([name, labelOf(middleware), middleware.class]);
        if (access)
            return [verdict(access, access === 'authorized' ? labelOf(middleware) : null)];
        if (isGroup)
            return name === PUBLIC_NAME ? [verdict('public')] : [];
        const verdicts = this.read(middleware);
        const isUnclear = verdicts.every((found) => found.access === 'unknown');
        if (!isUnclear)
            return verdicts;
        // What the policy says of a group answers for its members.
        if (this.namedAccess(groups))
            return [];
        const isGuest = name === 'guest' || (0,php_names/* shortName */.EU)(middleware.class) === 'RedirectIfAuthenticated';
        if (isGuest || name === PUBLIC_NAME)
            return [verdict('public')];
        // Otherwise no endpoint of most applications could ever be called open.
        const isOrdinary = isAmbient(middleware) && !SOUNDS_LIKE_SIGN_IN.test(middleware.class);
        return isOrdinary ? [] : verdicts;
    }
    namedAccess(names) {
        const spellings = names.flatMap((name) => [name, (0,php_names/* shortName */.EU)(name)]);
        return this.named.findLast(({ matches }) => spellings.some(matches))?.access;
    }
    read(middleware) {
        const { codebase, guards } = this.context;
        const { closure, parameters } = middleware;
        if (closure) {
            const handle = { callable: closure.expression.declaration, site: closure.frame.site };
            return fromReading(readHandle(handle, parameters, guards), middleware);
        }
        const known = knownEffect(middleware.class);
        if (known)
            return fromEffect(known, middleware.class, parameters);
        if (middleware.class.includes('<')) {
            return [middleware_unknown(`its middleware ${middleware.class} cannot be evaluated`)];
        }
        const phpClass = projectClass(codebase, middleware.class);
        return phpClass
            ? this.readClass(phpClass, middleware)
            : [middleware_unknown(`the middleware \`${labelOf(middleware)}\` is not in the project`)];
    }
    readClass(phpClass, middleware) {
        const { parameters } = middleware;
        const label = labelOf(middleware);
        const parents = (0,hierarchy/* supertypeNamesOf */.d2)(phpClass).filter((name) => !name.includes('\\Contracts\\'));
        const access = this.namedAccess(parents);
        if (access)
            return [verdict(access, access === 'authorized' ? label : null)];
        const parent = parents.find(knownEffect);
        const effect = parent === undefined ? undefined : knownEffect(parent);
        let inherited = parent && effect ? fromEffect(effect, parent, parameters) : undefined;
        if (effect === 'authenticated' && softensAuthentication(phpClass)) {
            inherited = [middleware_unknown(`the middleware \`${label}\` overrides how a guest is turned away`)];
        }
        const handle = handleOf(phpClass);
        if (!handle)
            return inherited ?? [middleware_unknown(`the middleware \`${label}\` has its code in a package`)];
        const checks = inherited?.map((check) => ({ ...check, source: `middleware ${label}` }));
        const reading = readHandle({ ...handle, inherited: checks }, parameters, this.context.guards);
        // The search knows subjects as variables only, so those of `can` are put back.
        const subjects = inherited?.flatMap((check) => check.subjects) ?? [];
        return fromReading(reading, middleware).map((found) => ({
            ...found,
            subjects: [...found.subjects, ...subjects],
        }));
    }
}
/** A parent's closure is read once for all the heirs in which it does the same. */
function identityOf(closure) {
    const { self, static: heir } = closure.frame.site;
    return self && heir && runsAlike(self, heir) ? closure.expression : closure;
}
function verdict(access, ability = null, subjects = []) {
    return { access, ability, subjects };
}
function middleware_unknown(cause) {
    return { ...verdict('unknown'), cause };
}
function fromEffect(effect, className, parameters) {
    if (effect === 'none')
        return [];
    if (effect === 'authenticated')
        return [verdict(effect, signInOf(className, parameters))];
    const [first, ...rest] = parameters;
    if (effect !== 'authorized' || first === undefined)
        return [verdict(effect)];
    if (className === AUTHORIZE)
        return [verdict(effect, first, rest)];
    if (/Check(Abilities|Scopes)$/.test(className)) {
        return parameters.map((ability) => verdict(effect, ability));
    }
    const choices = className.includes('ForAny') ? parameters : first.split('|');
    return [verdict(effect, choices.toSorted().join(' or '))];
}
/** An ability that stays a variable, as in a loop over roles, comes from the parameters. */
function withParameters(ability, { parameters }) {
    if (parameters.length === 0 || !ability.includes('$'))
        return ability;
    const names = parameters.flatMap((parameter) => parameter.split('|')).sort();
    return /^\$\w+$/.test(ability) ? names.join(' or ') : `${ability} with ${names.join(', ')}`;
}
function fromReading({ guards, mayRefuse }, middleware) {
    const certain = guards
        .filter((guard) => guard.access !== 'unknown' || onlyMissesGuests(guard))
        .map(({ access, ability, subjects, cause }) => ({
        ...verdict(access, ability && withParameters(ability, middleware), subjects),
        ...(cause && { cause }),
    }));
    const isUnclear = certain.length > 0
        ? certain.length < guards.length
        : guards.length > 0 ||
            mayRefuse ||
            (!isAmbient(middleware) && SOUNDS_LIKE_GUARD.test((0,php_names/* shortName */.EU)(middleware.class)));
    if (!isUnclear)
        return certain;
    const cause = `the middleware \`${labelOf(middleware)}\` may turn requests away, by no check that is known`;
    return [...certain, middleware_unknown(cause)];
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/guards/route-middleware.js
// The middleware that a request to a route passes, once exclusions are taken out.





/** Before this, `withoutMiddleware('auth')` leaves `auth:sanctum` in place. */
const EXCLUDES_ANY_PARAMETERS = [13, 39];
class RouteMiddleware {
    constructor(registry, context) {
        this.registry = registry;
        this.context = context;
        /** The routes of a group share its uses. */
        this.guarding = (0,collections/* memoize */.Bj)((use) => this.resolve([use]));
        this.judge = new MiddlewareGuards(context);
        this.global = this.resolve(registry.global, [GLOBAL_GROUP]);
    }
    /** Leaves out the middleware that has no bearing on access. */
    of(route) {
        const doubtOf = ({ doubt, conditions }) => {
            const condition = conditions.find((one) => !route.conditions.includes(one));
            return doubt ?? (condition && `applies only ${condition}`);
        };
        const exclusions = this.registry.resolve(route.excluded);
        const isAnyUnknown = exclusions.some(({ name }) => name.includes('<'));
        const kept = route.middleware.flatMap(this.guarding).flatMap((found) => {
            const matching = exclusions.filter((exclusion) => this.excludes(exclusion, found.middleware));
            if (matching.some((exclusion) => !doubtOf(exclusion)))
                return [];
            const mayBeExcluded = matching.length > 0 || isAnyUnknown;
            return withDoubt(found, mayBeExcluded ? 'may be excluded' : doubtOf(found.middleware));
        });
        return [...this.global.map((found) => withDoubt(found, doubtOf(found.middleware))), ...kept];
    }
    resolve(uses, groups) {
        return this.registry
            .resolve(uses, groups)
            .map((middleware) => ({ middleware, guards: this.judge.of(middleware) }))
            .filter(({ guards }) => guards.length > 0);
    }
    excludes(exclusion, middleware) {
        const { codebase } = this.context;
        if (middleware.closure)
            return false;
        const isSameClass = exclusion.class === middleware.class;
        if (isSameClass && exclusion.parameters.join() === middleware.parameters.join())
            return true;
        if (exclusion.parameters.length > 0 || !middleware.class.includes('\\'))
            return false;
        if (middleware.parameters.length > 0 && !isAtLeast(codebase, EXCLUDES_ANY_PARAMETERS)) {
            return false;
        }
        const phpClass = projectClass(codebase, middleware.class);
        return isSameClass || (phpClass !== undefined && (0,hierarchy/* isSubtypeOf */.yK)(phpClass, exclusion.class));
    }
}
function withDoubt(found, doubt) {
    if (!doubt)
        return found;
    const weaken = (guard) => guard.access === 'public'
        ? guard
        : { ...guard, access: 'unknown', cause: `\`${guard.source}\` ${doubt}` };
    return { middleware: { ...found.middleware, doubt }, guards: found.guards.map(weaken) };
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/endpoints.js
// A route with its middleware and its handler, as an endpoint.




















const FRAMEWORK = 'laravel';
class EndpointReader {
    constructor(app, context) {
        this.app = app;
        this.context = context;
        this.constructorGuards = new Map();
        this.routeMiddleware = new RouteMiddleware(app.registry, context);
        this.controllerMiddleware = new ControllerMiddleware(app.interpreter);
    }
    controllerOf({ action }) {
        return action.kind === 'method' ? projectClass(this.app.codebase, action.class) : undefined;
    }
    middlewareOf(route) {
        const { action, middleware, excluded, conditions } = route;
        const controller = this.controllerOf(route);
        const own = controller && action.kind === 'method'
            ? this.controllerMiddleware.of(controller, action.method)
            : undefined;
        return this.routeMiddleware.of({
            middleware: [...middleware, ...(own?.uses ?? [])],
            excluded: [...excluded, ...(own?.excluded ?? [])],
            conditions,
        });
    }
    endpoint({ route, replaces }) {
        const { codebase, router } = this.app;
        const { parameters, guards: own, readBody, isDeprecated = false } = this.handlerOf(route);
        const bindings = new Bindings(route, parameters, router.bindings, codebase);
        const found = [
            ...this.middlewareOf(route).flatMap(({ guards }) => guards),
            ...formRequestGuards(parameters, codebase, this.context.guards),
            ...own,
        ].map((guard) => guard.subjects.length === 0
            ? guard
            : { ...guard, subjects: bindings.subjects(guard.subjects) });
        const guards = withBelongings(essential(settleGuests(found)), bindings.objects, readBody);
        const endpoint = {
            framework: FRAMEWORK,
            methods: route.verbs,
            path: pathOf(route),
            name: route.name ?? null,
            constraints: constraintsOf(route),
            handler: this.symbolOf(route),
            access: (0,frameworks_endpoints/* accessOf */.YK)(guards),
            guards,
            objects: bindings.objects,
            deprecated: isDeprecated,
            file: route.file,
            line: route.line,
        };
        if (replaces.length === 0)
            return endpoint;
        const dropped = replaces.map((old) => ({
            handler: this.symbolOf(old),
            file: old.file,
            line: old.line,
        }));
        return { ...endpoint, replaces: dropped };
    }
    symbolOf(route) {
        const { action } = route;
        if (action.kind !== 'method')
            return (0,frameworks_endpoints/* inlineHandler */.cX)(route.verbs, pathOf(route));
        const controller = this.controllerOf(route);
        const method = controller && (0,members/* findMethod */.XM)(controller, action.method);
        return (0,symbols/* memberSymbol */.zW)(controller?.name ?? action.class, method?.name ?? action.method);
    }
    handlerOf(route) {
        const { action, file, line } = route;
        const custom = this.context.guards;
        const only = (guard) => ({
            parameters: [],
            guards: [{ ability: null, subjects: [], ...guard, file, line }],
        });
        const unread = (cause) => only({ access: 'unknown', source: 'handler', cause });
        if (action.kind === 'unknown')
            return unread(`its action ${action.code} cannot be evaluated`);
        if (action.kind === 'builtin') {
            const source = action.publicAs;
            return source ? only({ access: 'public', source }) : { parameters: [], guards: [] };
        }
        if (action.kind === 'closure') {
            const { declaration } = action.closure.expression;
            const { site } = action.closure.frame;
            const { parameters } = declaration;
            const guards = [
                ...customAttributeGuards(declaration, site, custom, parameters),
                ...guardsInCallable(declaration, site, { dialect: laravelDialect(), custom }),
            ];
            const isDeprecated = (0,markers/* deprecationOf */.c5)(declaration, site) !== undefined;
            return { parameters, guards, readBody: () => declaration.body, isDeprecated };
        }
        const controller = this.controllerOf(route);
        const method = controller && projectMethod(controller, action.method);
        if (method)
            return this.methodHandler(controller, method);
        if (controller && isLivewireComponent(controller)) {
            const mount = projectMethod(controller, 'mount');
            return mount ? this.methodHandler(controller, mount) : { parameters: [], guards: [] };
        }
        return unread(`\`${(0,php_names/* shortName */.EU)(action.class)}::${action.method}()\` is not in the project`);
    }
    methodHandler(controller, method) {
        const custom = this.context.guards;
        const { parameters } = method.facts;
        const search = { dialect: laravelDialect(method.name), custom };
        const guards = [
            ...customAttributeGuards(controller, (0,model_site/* classSite */.on)(controller), custom),
            ...customAttributeGuards(method.facts, (0,model_site/* memberSite */.ew)(method), custom, parameters),
            ...(0,collections/* getOrCreate */.Ic)(this.constructorGuards, controller, () => {
                const constructor = projectMethod(controller, '__construct');
                // A closure there is middleware, and is read as such.
                const found = constructor && constructorMayStop(controller)
                    ? guardsInMethod(constructor, controller, search)
                    : [];
                return found.filter(({ access }) => access !== 'unknown');
            }),
            ...guardsInMethod(method, controller, search),
        ];
        const deprecation = (0,markers/* deprecationOf */.c5)(method.facts, (0,model_site/* memberSite */.ew)(method)) ??
            (0,markers/* deprecationOf */.c5)(controller, (0,model_site/* classSite */.on)(controller));
        return {
            parameters,
            guards,
            readBody: () => (0,members/* bodyOf */.EN)(method),
            isDeprecated: deprecation !== undefined,
        };
    }
}
/** Its `mount()` handles the route, and its other public methods are meant to have none. */
function isLivewireComponent(phpClass) {
    return (0,hierarchy/* isSubtypeOf */.yK)(phpClass, 'Livewire\\Component');
}
/** Drops repeats, and the doubts about a route that is declared public anyway. */
function essential(guards) {
    const isPublic = guards.some(({ access }) => access === 'public');
    const seen = new Set();
    return guards.filter(({ access, source, ability, subjects }) => {
        const key = [access, source, ability, ...subjects].join('\n');
        return !(isPublic && access === 'unknown') && !seen.has(key) && seen.add(key);
    });
}
function constraintsOf(route) {
    const domain = domainOf(route);
    // Placeholders go by position, because their names tell no two routes apart.
    const patterns = placeholdersOf(route).flatMap(({ name }, index) => {
        const pattern = route.where.get(name);
        return pattern === undefined ? [] : `placeholder ${index + 1} matches ${pattern}`;
    });
    return [...(domain ? [`host ${domain}`] : []), ...patterns, ...route.conditions];
}

// EXTERNAL MODULE: ./build/js/frameworks/attribute-uses.js
var attribute_uses = __webpack_require__(2371);
;// CONCATENATED MODULE: ./build/js/frameworks/laravel/faults.js
// Controller attributes that Laravel ignores.










const ROUTING_MARK = /Routing\\(?:Attributes|Controllers)\\/;
function ignoredAttributes(codebase) {
    const files = codebase
        .filesThatMayMatter(ROUTING_MARK)
        .filter((file) => codebase.content(file).text.includes('#['));
    return [...tooNew(codebase, files), ...files.flatMap((file) => namesakes(codebase, file))];
}
/** The class that `HasMiddleware` lists has the attribute's name, and is easily imported for it. */
function namesakes(codebase, file) {
    return (0,attribute_uses/* attributedIn */.g)(codebase, file).flatMap(({ declaration, symbol }) => (0,model_attributes/* attributesNamed */.r)(declaration, MIDDLEWARE_OBJECT).map(({ line }) => ({
        symbol,
        attribute: MIDDLEWARE_OBJECT,
        kind: 'ignored',
        message: `\`#[Middleware]\` means \`${MIDDLEWARE_OBJECT}\` here, which is no attribute, so it does nothing.`,
        help: `Import \`${MIDDLEWARE_ATTRIBUTE}\`, which Laravel has from 13.0.`,
        file,
        line,
    })));
}
function tooNew(codebase, files) {
    const marked = files.flatMap((file) => codebase.classesIn(file));
    if (marked.length === 0)
        return [];
    const { interpreter } = new Application(codebase);
    const heirs = (0,hierarchy/* descendantsOf */.gO)(codebase, marked.map(({ name }) => name));
    const found = [...marked, ...heirs]
        .filter(hierarchy/* isInstantiable */.zx)
        .flatMap((controller) => [undefined, ...(0,members/* methodsOf */.oz)(controller)].flatMap((method) => controllerAttributes(controller, method, interpreter)));
    const faults = new Map();
    for (const { attribute, ignored, holder, method, file, line } of found) {
        if (!ignored || faults.has(attribute))
            continue;
        faults.set(attribute, {
            symbol: method ? (0,symbols/* memberSymbol */.zW)(holder.name, method.name) : holder.name,
            attribute: attribute.name,
            kind: 'ignored',
            message: `\`#[${(0,php_names/* shortName */.EU)(attribute.name)}]\` does nothing: this release of Laravel ${ignored.why}.`,
            help: `Update Laravel to ${ignored.until.join('.')} or later, or give the middleware on the route.`,
            file,
            line,
        });
    }
    return [...faults.values()];
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/routing/replacement.js

/** Laravel keeps only the last route with the same verbs, domain and path, whatever its `where`. */
function servedRoutes(routes) {
    const served = new Map();
    for (const route of routes) {
        const key = [route.verbs.toSorted().join(), domainOf(route), pathOf(route)].join(' ');
        const rivals = served.get(key) ?? [];
        const replaced = rivals.filter((earlier) => route.conditions.every((condition) => earlier.route.conditions.includes(condition)));
        const replaces = replaced
            .flatMap((earlier) => [...earlier.replaces, earlier.route])
            .filter(({ file, line }) => file !== route.file || line !== route.line);
        served.set(key, [...rivals.filter((rival) => !replaced.includes(rival)), { route, replaces }]);
    }
    return [...served.values()].flat();
}

;// CONCATENATED MODULE: ./build/js/frameworks/laravel/index.js









const PACKAGES = [FRAMEWORK_PACKAGE, 'illuminate/routing', 'spatie/laravel-route-attributes'];
const TELLING_FILES = [BOOTSTRAP_FILE, 'routes/web.php', 'routes/api.php'];
const LARAVEL_CODE = /Illuminate\\Foundation\\Application|\bRoute::/;
const ON_PURPOSE = "If it is meant to be open, add `->middleware('guest')` (a login page), `'signed'` (a mailed link) or `'public'`, an empty middleware group that you define once.";
const laravel = {
    name: FRAMEWORK,
    isUsed,
    read: (context) => {
        const inventory = unlessRunaway(context.codebase, () => readInventory(context));
        if (!inventory)
            context.warn("Laravel's routes are not checked: their code does not come to an end.");
        return inventory ?? {};
    },
    attributes: [...CONTROLLER_ATTRIBUTES, ...SPATIE_ATTRIBUTES],
    attributeFaults: (codebase) => unlessRunaway(codebase, () => ignoredAttributes(codebase)) ?? [],
    guardAdvice: (level) => {
        const suggestion = level === 'authorized' ? "->can('…')" : "->middleware('auth')";
        const inBody = level === 'authorized' ? ", or call `Gate::authorize('…')` in its handler" : '';
        return { help: `Add \`${suggestion}\` to the route${inBody}. ${ON_PURPOSE}` };
    },
    suggestGuards: (context) => unlessRunaway(context.codebase, () => suggestGuards(context)) ?? {},
};
function isUsed(codebase) {
    const { composer, snapshot } = codebase;
    if (PACKAGES.some((name) => composer.requires.has(name)))
        return true;
    // Lumen's router only looks like Laravel's.
    if (composer.requires.has('laravel/lumen-framework'))
        return false;
    const isPackage = [...composer.requires.keys()].some((name) => name.startsWith('illuminate/'));
    return (isPackage ||
        TELLING_FILES.some((file) => snapshot.isFile(file) && codebase.content(file).contains(LARAVEL_CODE)));
}
function unlessRunaway(codebase, read) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof Runaway))
            throw error;
        codebase.unreadable.set(error.place.file, { message: error.message, line: error.place.line });
        return undefined;
    }
}
function laravel_open(context) {
    const app = boot(context);
    return { reader: new EndpointReader(app, context), served: servedRoutes(app.router.routes()) };
}
function readInventory(context) {
    const { reader, served } = laravel_open(context);
    const controllers = (0,collections/* unique */.Am)(served.flatMap(({ route }) => reader.controllerOf(route) ?? [])).filter((phpClass) => !isLivewireComponent(phpClass));
    return {
        endpoints: served.map((route) => reader.endpoint(route)),
        controllers: controllers.map(({ name }) => ({ framework: FRAMEWORK, name })),
    };
}
function suggestGuards(context) {
    const { reader, served } = laravel_open(context);
    const unclear = served
        .flatMap(({ route }) => reader.middlewareOf(route))
        .filter(({ guards }) => guards.every(({ access }) => access === 'unknown'))
        .map(({ middleware }) => middleware)
        .filter(({ name, closure, doubt }) => !closure && !doubt && !name.includes('<'));
    const endpoints = served.map((route) => reader.endpoint(route));
    const { attributes, calls } = guardCandidates(endpoints, context);
    return {
        attributes,
        calls: calls?.filter((name) => name !== 'authorize'),
        middleware: (0,collections/* unique */.Am)(unclear.map(({ name }) => name)),
    };
}

// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
;// CONCATENATED MODULE: ./build/js/frameworks/mcp/arguments.js




/** The arguments that are given and not `null`, by their parameter's name. */
function argumentsOf(attribute, parameters, site) {
    const entries = parameters.map(({ name }, position) => {
        const argument = (0,model_attributes/* argumentFor */.V)(attribute.arguments, name, position);
        return [name, argument ? jsonValue(argument.value, site) : null];
    });
    return Object.fromEntries(entries.filter(([, value]) => value !== null));
}
/** What cannot be evaluated stands as its code. */
function jsonValue(expression, site) {
    const value = (0,evaluate/* evaluate */._)(expression, site);
    const plain = (0,model_value/* toPlain */.Ul)((0,model_value/* isKind */.VF)(value, 'enum') ? (value.value ?? value.name) : value);
    return plain === undefined ? (0,print/* printExpression */.W)(expression) : plain;
}

;// CONCATENATED MODULE: ./build/js/frameworks/mcp/definitions.js
const OFFICIAL = 'Mcp\\Capability\\Attribute';
const COMMUNITY = 'PhpMcp\\Server\\Attributes';
const HANDLERS = [
    {
        kind: 'tool',
        attribute: 'McpTool',
        official: 'name title description annotations icons meta outputSchema',
        community: 'name description annotations',
        titledSince: 5,
    },
    {
        kind: 'resource',
        attribute: 'McpResource',
        official: 'uri name title description mimeType size annotations icons meta',
        community: 'uri name description mimeType size annotations',
        titledSince: 6,
    },
    {
        kind: 'prompt',
        attribute: 'McpPrompt',
        official: 'name title description icons meta',
        community: 'name description',
        titledSince: 5,
    },
    {
        kind: 'resource-template',
        attribute: 'McpResourceTemplate',
        official: 'uriTemplate name title description mimeType annotations meta',
        community: 'uriTemplate name description mimeType annotations',
        titledSince: 6,
    },
];
const SCHEMA_PARAMETERS = 'definition type description enum format minLength maxLength pattern minimum maximum ' +
    'exclusiveMinimum exclusiveMaximum multipleOf items minItems maxItems uniqueItems ' +
    'properties required additionalProperties';
function definitions_define(name, list, other) {
    const parameters = list
        .split(' ')
        .map((parameter) => parameter.startsWith('uri')
        ? { name: parameter, type: 'string', required: true }
        : { name: parameter });
    return { name, targets: ['method', other], repeatable: false, parameters };
}
/** In the order in which discovery tries them. */
const HANDLER_ATTRIBUTES = HANDLERS.flatMap(({ attribute, official, community, ...shared }) => [
    {
        ...definitions_define(`${OFFICIAL}\\${attribute}`, official, 'class'),
        ...shared,
        fallback: 'description',
    },
    { ...definitions_define(`${COMMUNITY}\\${attribute}`, community, 'class'), ...shared, fallback: 'summary' },
]);
const SCHEMA_ATTRIBUTES = [OFFICIAL, COMMUNITY].map((namespace) => definitions_define(`${namespace}\\Schema`, SCHEMA_PARAMETERS, 'parameter'));

// EXTERNAL MODULE: ./build/js/model/types.js
var types = __webpack_require__(1577);
;// CONCATENATED MODULE: ./build/js/frameworks/mcp/input-schema.js








/** The SDK passes these itself. */
const INJECTED = [
    'Mcp\\Server\\RequestContext',
    'Mcp\\Server\\ClientGateway',
    'PhpMcp\\Server\\Context',
];
/** By the last word of a built-in type, so that `non-empty-string` is a string. */
const JSON_TYPES = new Map(Object.entries({
    string: ['string', 'scalar'],
    integer: ['int'],
    number: ['float', 'numeric'],
    boolean: ['bool', 'true', 'false'],
    array: ['array', 'list', 'iterable'],
    null: ['null'],
}).flatMap(([json, names]) => names.map((name) => [name, json])));
/** A parameter's `#[Schema]` overrides the method's, and that overrides signature and docblock. */
function inputSchemaOf(method) {
    const { facts } = method;
    const site = (0,model_site/* memberSite */.ew)(method);
    const { definition, properties, required, ...stated } = statedSchema(facts, site);
    if ((0,collections/* isRecord */.u4)(definition))
        return definition;
    const schemas = (0,collections/* isRecord */.u4)(properties) ? { ...properties } : {};
    const names = new Set(Array.isArray(required) ? required : []);
    for (const [position, parameter] of facts.parameters.entries()) {
        if (isInjected(parameter))
            continue;
        schemas[parameter.name] = parameterSchema(parameter, method, schemas[parameter.name]);
        if (position < (0,types/* requiredCount */.jw)(facts))
            names.add(parameter.name);
        else
            names.delete(parameter.name);
    }
    return {
        type: 'object',
        ...stated,
        properties: schemas,
        ...(names.size > 0 && { required: [...names] }),
    };
}
function isInjected({ type }) {
    const members = type?.kind === 'union' ? type.types : [type];
    return members.some((member) => member?.kind === 'class' && INJECTED.some((name) => (0,php_names/* sameName */.q)(name, member.name)));
}
function statedSchema(declaration, site) {
    for (const { name, parameters } of SCHEMA_ATTRIBUTES) {
        const [attribute] = (0,model_attributes/* attributesNamed */.r)(declaration, name);
        if (attribute)
            return argumentsOf(attribute, parameters, site);
    }
    return {};
}
function parameterSchema(parameter, method, fromMethod) {
    const site = (0,model_site/* memberSite */.ew)(method);
    const { initializer, variadic, name } = parameter;
    const { definition, ...stated } = statedSchema(parameter, site);
    const preset = initializer && { default: jsonValue(initializer.value, site) };
    if ((0,collections/* isRecord */.u4)(definition))
        return { ...preset, ...definition };
    const { type, native } = (0,types/* parameterTypeOf */.j7)(parameter, method.facts, site);
    const nulls = (native ? (0,types/* alternativesOf */.c3)(native) : []).filter((one) => jsonType(one) === 'null');
    const schema = type ? typeSchema([...(0,types/* alternativesOf */.c3)(type), ...nulls], site) : {};
    const description = (0,docblock/* tagsNamed */.zH)(method.facts.doc, 'param')
        .find((tag) => tag.variable === name && tag.description)
        ?.description.trim()
        .replace(/\n\s+/g, '\n');
    const merged = {
        ...(variadic ? { type: 'array', items: schema } : schema),
        ...(description && { description }),
        ...preset,
        ...((0,collections/* isRecord */.u4)(fromMethod) && fromMethod),
        ...stated,
    };
    // An array that is restated as an object has no items.
    if (merged.type === 'object')
        delete merged.items;
    return merged;
}
function typeSchema(alternatives, site) {
    const parts = alternatives.map((type) => partSchema(type, site));
    if (parts.some(({ type }) => type === undefined))
        return {};
    const types = (0,collections/* unique */.Am)(parts.map(({ type }) => String(type))).sort();
    const [only, ...others] = parts.filter(({ type }) => type !== 'null');
    const details = { ...(others.length === 0 && only) };
    if (Array.isArray(details.enum) && types.includes('null'))
        details.enum = details.enum.concat(null);
    return { ...details, type: types.length === 1 ? types[0] : types };
}
function partSchema(type, site) {
    const inner = (nested) => typeSchema((0,types/* alternativesOf */.c3)(nested), site);
    if (type.kind === 'shape' && type.fields.every(({ key }) => key !== undefined)) {
        const fields = type.fields.map((field) => ({ ...field, key: unquoted(field.key ?? '') }));
        return {
            type: 'object',
            properties: Object.fromEntries(fields.map((field) => [field.key, inner(field.type)])),
            required: fields.filter(({ optional }) => !optional).map(({ key }) => key),
        };
    }
    const phpClass = type.kind === 'class' ? site.codebase.findClass(type.name) : undefined;
    if (phpClass?.kind === 'enum')
        return enumSchema(phpClass);
    const json = jsonType(type);
    if (json !== 'array')
        return { type: json };
    const [item, key] = type.kind === 'builtin' ? type.arguments.toReversed() : [];
    const items = item ? inner(item) : {};
    const isMap = key !== undefined && inner(key).type === 'string';
    return isMap ? { type: 'object', additionalProperties: items } : { type: json, items };
}
function jsonType(type) {
    if (type.kind === 'shape')
        return 'array';
    if (type.kind === 'template')
        return undefined;
    if (type.kind === 'literal') {
        if (/^-?\d/.test(type.text))
            return type.text.includes('.') ? 'number' : 'integer';
        return unquoted(type.text) === type.text ? undefined : 'string';
    }
    if (type.kind !== 'builtin')
        return 'object';
    if (type.name === 'mixed')
        return undefined;
    return JSON_TYPES.get(type.name.replace(/.*-/, '')) ?? 'object';
}
function enumSchema(phpClass) {
    const cases = phpClass.constants.filter(({ enumCase }) => enumCase);
    return {
        type: phpClass.backingType === 'int' ? 'integer' : 'string',
        enum: cases.map(({ name, initializer }) => initializer ? jsonValue(initializer.value, (0,model_site/* classSite */.on)(phpClass)) : name),
    };
}
function unquoted(text) {
    return text.replace(/^(['"])(.*)\1$/, '$2');
}

;// CONCATENATED MODULE: ./build/js/frameworks/mcp/index.js











/** However it imports them, a file with the attributes spells the start of their namespace. */
const SDK_MARK = /Mcp\\(?:Capability|Server|\{)/i;
const mcp = {
    name: 'mcp',
    isUsed: (codebase) => codebase.filesMatching(SDK_MARK).length > 0,
    read: ({ codebase }) => ({ capabilities: candidatesIn(codebase).flatMap(capabilitiesOf) }),
    attributes: [...HANDLER_ATTRIBUTES, ...SCHEMA_ATTRIBUTES],
};
function candidatesIn(codebase) {
    const marked = codebase.filesThatMayMatter(SDK_MARK).flatMap((file) => codebase.classesIn(file));
    const traits = marked.filter(({ kind }) => kind === 'trait').map(({ name }) => name);
    return (0,collections/* unique */.Am)([...marked, ...(0,hierarchy/* descendantsOf */.gO)(codebase, traits)]).filter(hierarchy/* isInstantiable */.zx);
}
/** As the SDKs discover them: an invokable class as a whole, or else the methods it declares. */
function capabilitiesOf(phpClass) {
    const invoke = (0,members/* findMethod */.XM)(phpClass, '__invoke');
    const classMark = markOn(phpClass, (0,model_site/* classSite */.on)(phpClass));
    if (classMark && invoke && isCallable(invoke)) {
        return [capability(phpClass, invoke, classMark, (0,php_names/* shortName */.EU)(invoke.owner.name))];
    }
    return (0,members/* methodsOf */.oz)(phpClass)
        .filter((method) => method.owner === phpClass && isCallable(method))
        .filter(({ name }) => !(0,members/* isMagicMethod */.Nu)(name) && !(0,php_names/* sameName */.q)(name, '__invoke'))
        .flatMap((method) => {
        const mark = markOn(method.facts, (0,model_site/* memberSite */.ew)(method));
        return mark ? [capability(phpClass, method, mark, method.name)] : [];
    });
}
function isCallable({ visibility, facts }) {
    return visibility === 'public' && !facts.static;
}
function markOn(declaration, site) {
    return HANDLER_ATTRIBUTES.flatMap((definition) => (0,model_attributes/* attributesNamed */.r)(declaration, definition.name).map((attribute) => ({
        attribute,
        definition,
        site,
    })))[0];
}
function capability(phpClass, method, { attribute, definition, site }, defaultName) {
    const { kind, fallback } = definition;
    const given = argumentsOf(attribute, mcp_parametersOf(definition, site.codebase), site);
    const text = (value) => (typeof value === 'string' ? value : null);
    return {
        kind,
        name: text(given.name) ?? defaultName,
        description: text(given.description) ?? (0,docblock/* parseDocblock */.p5)(method.facts.doc)[fallback],
        uri: text(given.uri ?? given.uriTemplate),
        inputSchema: kind === 'resource' ? null : inputSchemaOf(method),
        handler: (0,symbols/* memberSymbol */.zW)(phpClass.name, method.name),
        file: site.file,
        line: attribute.line,
    };
}
function mcp_parametersOf({ parameters, titledSince }, { composer }) {
    const release = /^[\^~v]*0\.(\d+)[\d.*]*$/.exec(composer.requires.get('mcp/sdk') ?? '')?.[1];
    const hasTitle = release === undefined || Number(release) >= titledSince;
    return parameters.filter(({ name }) => hasTitle || name !== 'title');
}

// EXTERNAL MODULE: ./build/js/frameworks/signal/index.js
var signal = __webpack_require__(5575);
;// CONCATENATED MODULE: ./build/js/frameworks/symfony/definitions.js
const SENSIO = 'Sensio\\Bundle\\FrameworkExtraBundle\\Configuration';
const SECURITY = 'Symfony\\Component\\Security\\Http\\Attribute';
function symfony_definitions_define(name, parameters, repeatable = true) {
    const parameterFor = (written) => ({
        name: written.replace('!', ''),
        ...(written.endsWith('!') && { required: true }),
        ...(written === 'methods' && { verbs: true }),
    });
    return {
        name,
        targets: ['class', 'method', 'function'],
        repeatable,
        parameters: parameters.split(' ').map(parameterFor),
    };
}
const ROUTE_PARAMETERS = 'path name requirements options defaults host methods schemes condition priority locale ' +
    'format utf8 stateless env alias';
const definitions_ROUTES = ['Attribute', 'Annotation'].map((folder) => ({
    ...symfony_definitions_define(`Symfony\\Component\\Routing\\${folder}\\Route`, ROUTE_PARAMETERS),
    targets: ['class', 'method'],
}));
const IS_GRANTED = symfony_definitions_define(`${SECURITY}\\IsGranted`, 'attribute! subject message statusCode exceptionCode methods');
const IS_SIGNATURE_VALID = symfony_definitions_define('Symfony\\Component\\HttpKernel\\Attribute\\IsSignatureValid', 'methods');
const SENSIO_IS_GRANTED = symfony_definitions_define(`${SENSIO}\\IsGranted`, 'data subject message statusCode');
const SENSIO_SECURITY = symfony_definitions_define(`${SENSIO}\\Security`, 'data message statusCode');
const GUARDS = [IS_GRANTED, IS_SIGNATURE_VALID, SENSIO_IS_GRANTED, SENSIO_SECURITY];
const CURRENT_USER = `${SECURITY}\\CurrentUser`;
const DEFINITIONS = [
    ...definitions_ROUTES,
    ...GUARDS,
    symfony_definitions_define(`${SECURITY}\\IsCsrfTokenValid`, 'id! tokenKey methods tokenSource'),
];

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/values.js
// Values as the adapter needs them, and the same whether or not Symfony is installed.





/** Routes and security are read as this environment has them. */
const ENVIRONMENT = 'prod';
const REQUIREMENTS = {
    ASCII_SLUG: '[A-Za-z0-9]+(?:-[A-Za-z0-9]+)*',
    CATCH_ALL: '.+',
    DIGITS: '[0-9]+',
    POSITIVE_INT: '[1-9][0-9]*',
};
/** Symfony's own constants that routes and guards are written with. */
function symfonyConstant(expression) {
    if (expression.kind !== 'classConstant' || expression.class.kind !== 'class')
        return undefined;
    const { name } = expression;
    const className = expression.class.name;
    if (typeof name !== 'string' || name === 'class' || !className.startsWith('Symfony\\')) {
        return undefined;
    }
    switch ((0,php_names/* shortName */.EU)(className)) {
        case 'Request':
            return /^METHOD_(\w+)$/.exec(name)?.[1];
        case 'AuthenticatedVoter':
            return name;
        case 'Requirement':
            return REQUIREMENTS[name] ?? `Requirement::${name}`;
        default:
            return undefined;
    }
}
function valueAt(expression, site) {
    const resolve = (part) => site.resolve?.(part) ?? symfonyConstant(part);
    return withSymfonyConstants((0,evaluate/* evaluate */._)(expression, (0,model_site/* siteWith */.G1)(site, { resolve })));
}
/** A constant of the project may be defined by one of Symfony's. */
function withSymfonyConstants(value) {
    if ((0,model_value/* isKind */.VF)(value, 'unknown'))
        return symfonyConstant(value.expression) ?? value;
    if (!(0,model_value/* isKind */.VF)(value, 'array'))
        return value;
    const entries = [...value.entries].map(([key, item]) => [key, withSymfonyConstants(item)]);
    return { kind: 'array', entries: new Map(entries) };
}
/** As configuration data. What cannot be evaluated becomes a `%parameter%` that has no value. */
function dataOf(value) {
    if ((0,model_value/* isKind */.VF)(value, 'array')) {
        const entries = [...value.entries];
        return entries.every(([key]) => typeof key === 'bigint')
            ? (0,model_value/* itemsOf */.S3)(value).map(dataOf)
            : Object.fromEntries(entries.map(([key, item]) => [String(key), dataOf(item)]));
    }
    if (value === null || typeof value === 'boolean')
        return value;
    const text = abilityText(value);
    return (0,model_value/* isKind */.VF)(value, 'unknown') ? `%${text.replace(/[\s%]/g, '')}%` : text;
}
/** A scalar, or a list of them, as a list of strings. */
function values_textsOf(data) {
    if (typeof data === 'string')
        return [data];
    return (Array.isArray(data) ? data : [data])
        .filter((item) => typeof item === 'string' || typeof item === 'number')
        .map(String);
}
function values_textOf(data) {
    return typeof data === 'string' || typeof data === 'number' ? String(data) : undefined;
}
/** Symfony takes `a, b` and `a|b` for a list in many places. */
function listOf(data) {
    return values_textsOf(data)
        .join()
        .split(/[,|]/)
        .map((text) => text.trim())
        .filter(Boolean);
}
/** Installed packages are not read, so that a verdict does not depend on `composer install`. */
function values_projectClass(codebase, name) {
    const found = name.startsWith('Symfony\\Component\\') ? undefined : codebase.findClass(name);
    return found && !codebase.vendor.contains(found.file) ? found : undefined;
}

// EXTERNAL MODULE: ./build/js/config/document.js
var config_document = __webpack_require__(1432);
// EXTERNAL MODULE: ./build/js/config/plain-yaml.js
var plain_yaml = __webpack_require__(8841);
// EXTERNAL MODULE: ./build/js/config/text.js
var config_text = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/js/config/yaml.js
var yaml = __webpack_require__(4166);
;// CONCATENATED MODULE: ./build/js/frameworks/symfony/config/lenient-yaml.js
// Between brackets, Symfony's parser accepts what YAML does not: `{ path: ^/a/[^/]+ }`,
// `{ slug: - }`, and any indentation. This rewrites such text as valid YAML, line for line.
const FLOW_START = /^( *(?:- +)*)(?:(?:[^\s#'"{[][^\n]*?|'[^\n']*'|"[^\n"]*"): +)?(?:&\S+ +)?(?=[{[])/gm;
const BLANK = /(?:\s|(?<=\s)#[^\n]*)*/y;
const QUOTED = /'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"/y;
const KEY = /[^\s:,{}[\]'"]+(?:::[^\s:,{}[\]]+)* *:|(?:'[^']*'|"[^"]*") *:/y;
const TAG = /![\w/!]* +/y;
const PLAIN = { '}': /(?:(?! #)[^,}\n])*/y, ']': /(?:(?! #)[^,\]\n])*/y };
const lenient_yaml_MAX_DEPTH = 100;
function toStrictYaml(text) {
    let result = '';
    let done = 0;
    for (const { index, 0: lead, 1: indent = '' } of text.matchAll(FLOW_START)) {
        if (index < done)
            continue;
        const reader = new FlowReader(text, index + lead.length);
        const collection = reader.collection(0);
        if (collection === undefined)
            continue;
        result += text.slice(done, index + lead.length);
        result += collection.replaceAll('\n', `\n${' '.repeat(indent.length + 1)}`);
        done = reader.position;
    }
    return result + text.slice(done);
}
class FlowReader {
    constructor(text, position) {
        this.text = text;
        this.position = position;
    }
    /** `undefined` for one that Symfony would refuse too. */
    collection(depth) {
        const opening = this.text.charAt(this.position++);
        const closing = opening === '{' ? '}' : ']';
        let result = opening + this.take(BLANK);
        while (this.text[this.position] !== closing) {
            const key = closing === '}' ? this.take(KEY) : '';
            const lead = (key && `${key} `) + this.take(BLANK) + this.take(TAG);
            const value = this.value(closing, depth);
            if (value === undefined)
                return undefined;
            result += lead + value + this.take(BLANK);
            if (this.text[this.position] === closing)
                break;
            if (this.text[this.position++] !== ',')
                return undefined;
            result += `,${this.take(BLANK)}`;
        }
        this.position++;
        return result + closing;
    }
    value(closing, depth) {
        const first = this.text[this.position];
        if (first === '{' || first === '[') {
            return depth < lenient_yaml_MAX_DEPTH ? this.collection(depth + 1) : undefined;
        }
        const quoted = this.take(QUOTED);
        if (quoted)
            return quoted;
        const plain = this.take(PLAIN[closing]).trimEnd();
        return /[[\]{]|^[-?]$/.test(plain) ? JSON.stringify(plain) : plain;
    }
    take(pattern) {
        pattern.lastIndex = this.position;
        const taken = pattern.exec(this.text)?.[0] ?? '';
        this.position += taken.length;
        return taken;
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/config/files.js
// Configuration files: finding them, and reading YAML.











/** What `!php/const` leaves. */
const CONSTANT = /^\\?((?:\w+\\)+\w+)::([A-Z][A-Z\d_]*)$/;
function recordOf(data) {
    return (0,collections/* isRecord */.u4)(data) ? data : {};
}
function isGlob(pattern) {
    return /[*?{[]/.test(pattern);
}
/** Symfony writes `{routes}` for a name that may be missing. */
function plainPath(path) {
    return external_node_path_.posix.normalize(path.replace(/\{([\w.-]+)\}/g, '$1')).replace(/(?<=.)\/$/, '');
}
/** The files at or below a path or a glob, sorted. */
function filesAt({ snapshot, vendor }, pattern) {
    const segments = pattern.split('/');
    const wild = segments.findIndex(isGlob);
    const folder = wild < 0 ? pattern : segments.slice(0, wild).join('/');
    const files = snapshot.list(folder).filter((file) => !vendor.contains(file));
    return wild < 0 ? files : files.filter((0,source_patterns/* pathMatcher */.k)([pattern]));
}
/** For a search by pattern. Bytes that cannot be decoded are reported once the file is parsed. */
function textIn({ snapshot }, file) {
    const bytes = snapshot.read(file) ?? Buffer.alloc(0);
    try {
        return (0,config_text/* decodeText */.g)(bytes, file);
    }
    catch {
        return bytes.toString();
    }
}
/** A file that cannot be parsed is noted as unreadable. */
function readYaml(codebase, file) {
    if (!codebase.snapshot.isFile(file))
        return undefined;
    try {
        const { document, hasConstants } = parseOnce(codebase.snapshot, file);
        return hasConstants ? { ...document, data: withConstants(document.data, codebase) } : document;
    }
    catch (error) {
        if (!(error instanceof config_document/* DocumentError */.M))
            throw error;
        codebase.unreadable.set(file, { message: error.problem, line: error.line });
        return undefined;
    }
}
/** The latest content of each file: the base and the head mostly have the same. */
const parsed = new Map();
function parseOnce(snapshot, file) {
    const id = snapshot.contentId(file);
    let latest = parsed.get(file);
    if (latest?.id !== id) {
        const text = (0,config_text/* decodeText */.g)(snapshot.read(file) ?? Buffer.alloc(0), file);
        latest = {
            id,
            document: parseAsSymfony(text, file),
            hasConstants: text.includes('!php/const'),
        };
        parsed.set(file, latest);
    }
    return latest;
}
function parseAsSymfony(text, file) {
    const plain = (0,plain_yaml/* parsePlainYaml */.r)(text, file) ?? (0,plain_yaml/* parsePlainYaml */.r)(toStrictYaml(text), file);
    try {
        return plain ?? (0,yaml/* parseAnyYaml */.d)(text, file);
    }
    catch {
        return (0,yaml/* parseAnyYaml */.d)(toStrictYaml(text), file);
    }
}
function mapTexts(data, change) {
    if (typeof data === 'string')
        return change(data);
    if (Array.isArray(data))
        return data.map((item) => mapTexts(item, change));
    if (!(0,collections/* isRecord */.u4)(data))
        return data;
    return Object.fromEntries(Object.entries(data).map(([key, it]) => [key, mapTexts(it, change)]));
}
function withConstants(data, codebase) {
    return mapTexts(data, (text) => {
        const [, className, name] = CONSTANT.exec(text) ?? [];
        if (!className || !name)
            return text;
        if (className.startsWith('Symfony\\'))
            return name.replace(/^METHOD_/, '');
        const phpClass = values_projectClass(codebase, className);
        const constant = phpClass && (0,members/* findConstant */.UW)(phpClass, name);
        const value = constant && (0,evaluate/* constantValue */.y)(constant);
        return value === undefined ? `%${text}%` : dataOf(value);
    });
}
/** The entries of a file, with those under `when@prod` in their place, and where each stands. */
function files_entriesOf({ data, }) {
    return Object.entries(recordOf(data)).flatMap(([key, value]) => {
        if (!key.startsWith('when@'))
            return { key, path: [key], data: value };
        if (key !== `when@${ENVIRONMENT}`)
            return [];
        return Object.entries(recordOf(value)).map(([inner, item]) => ({
            key: inner,
            path: [key, inner],
            data: item,
        }));
    });
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/config/php-config.js
// Configuration that is written in PHP: an array, or calls on a configurator.




/** Marks a path that starts at the project's folder. */
const PROJECT_FOLDER = '%kernel.project_dir%';
const KNOWN_MEMBERS = new Map([
    ['env', ENVIRONMENT],
    ['environment', ENVIRONMENT],
    ['getEnvironment', ENVIRONMENT],
    ['getProjectDir', PROJECT_FOLDER],
    ['getConfigDir', `${PROJECT_FOLDER}/config`],
]);
function readPhpConfig(codebase, file) {
    const { statements = [], scopes } = codebase.bodies(file);
    const site = { codebase, file, names: scopes.at(-1) ?? { namespace: '', line: 1, imports: [] } };
    const returned = statements.find((statement) => statement.kind === 'return')?.value;
    if (returned?.kind === 'closure')
        return readConfigurator(returned.declaration, site);
    const array = returned?.kind === 'staticCall' ? returned.arguments[0]?.value : returned;
    if (array?.kind !== 'array')
        return { calls: [], isPartial: true };
    const data = dataOf(valueAt(array, site));
    return { data, calls: [], isPartial: typeof data === 'string' };
}
function readConfigurator({ parameters, body = [] }, site) {
    const root = { name: '', arguments: [], line: 1, calls: [] };
    const reader = new ConfiguratorReader(site);
    for (const { name } of parameters) {
        if (name === 'env')
            reader.values.set(name, ENVIRONMENT);
        else
            reader.objects.set(name, root);
    }
    reader.readBlock(body);
    return { calls: root.calls, isPartial: reader.isPartial };
}
class ConfiguratorReader {
    constructor(site) {
        this.objects = new Map();
        this.values = new Map();
        this.isPartial = false;
        this.site = { ...site, resolve: (expression) => this.resolve(expression) };
    }
    /** Tells whether the code after the block runs. */
    readBlock(block) {
        for (const statement of block) {
            if (statement.kind === 'return')
                return false;
            const truth = statement.kind === 'if' ? (0,model_value/* toBoolean */.G4)(this.value(statement.condition)) : undefined;
            if (statement.kind === 'if' && truth !== undefined) {
                if (!this.readBlock(truth ? statement.then : statement.otherwise))
                    return false;
            }
            else if (statement.kind === 'expression') {
                this.readExpression(statement.value);
            }
            else {
                (0,walk/* walkStatements */.cQ)([statement], (part) => this.noteUse(part));
            }
        }
        return true;
    }
    readExpression(expression) {
        const isAssignment = expression.kind === 'assign' && expression.operator === '=';
        const value = isAssignment ? expression.value : expression;
        const object = this.objectOf(value);
        if (!object)
            (0,walk/* walkExpression */.WX)(value, (part) => this.noteUse(part));
        if (!isAssignment || expression.target.kind !== 'variable')
            return;
        if (object)
            this.objects.set(expression.target.name, object);
        else
            this.values.set(expression.target.name, this.value(value));
    }
    noteUse(part) {
        if (part.kind === 'variable' && this.objects.has(part.name))
            this.isPartial = true;
    }
    objectOf(expression) {
        if (expression.kind === 'variable')
            return this.objects.get(expression.name);
        if (expression.kind !== 'methodCall' || typeof expression.name !== 'string')
            return undefined;
        const receiver = this.objectOf(expression.receiver);
        if (!receiver)
            return undefined;
        const call = {
            name: expression.name,
            arguments: expression.arguments.map(({ name, value }) => ({
                name,
                data: dataOf(this.value(value)),
            })),
            line: expression.line,
            calls: [],
        };
        receiver.calls.push(call);
        return call;
    }
    value(expression) {
        return valueAt(expression, this.site);
    }
    resolve(expression) {
        const { kind } = expression;
        if (kind === 'variable')
            return this.values.get(expression.name);
        if (kind === 'magic' && expression.name === '__DIR__') {
            return `${PROJECT_FOLDER}/${external_node_path_.posix.dirname(this.site.file)}`;
        }
        if ((kind === 'property' || kind === 'methodCall') && typeof expression.name === 'string') {
            return KNOWN_MEMBERS.get(expression.name);
        }
        if (kind === 'assign' && expression.target.kind === 'variable') {
            const value = this.value(expression.value);
            this.values.set(expression.target.name, value);
            return value;
        }
        if (kind !== 'call')
            return undefined;
        const [path, levels = '1'] = (0,walk/* childExpressions */.GW)(expression).map((it) => (0,model_value/* toText */.fE)(this.value(it)));
        if (!path?.startsWith(PROJECT_FOLDER))
            return undefined;
        const name = expression.fallback ?? expression.name;
        if (name === 'dirname')
            return path + '/..'.repeat(Math.min(Number(levels) || 1, 20));
        const isTest = name === 'is_file' || name === 'file_exists';
        return isTest ? this.site.codebase.snapshot.isFile(fromProjectFolder(path)) : undefined;
    }
}
function fromProjectFolder(path) {
    return external_node_path_.posix.join('.', path.slice(PROJECT_FOLDER.length));
}
/** The path that an import in a file means. */
function importedPath(resource, importer) {
    return resource.startsWith(PROJECT_FOLDER)
        ? fromProjectFolder(resource)
        : external_node_path_.posix.join(external_node_path_.posix.dirname(importer), resource);
}
/** The calls made on a call's result, and on theirs, up to those that start something new. */
function chainedTo({ calls }, ends = []) {
    return calls.flatMap((call) => ends.includes(call.name) ? [] : [call, ...chainedTo(call, ends)]);
}
/** `->loginPath('x')` as `login_path: x`. */
function settingsOf(calls) {
    const keyOf = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    return Object.fromEntries(calls.map((call) => [keyOf(call.name), call.arguments[0]?.data]));
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/config/container.js
// The configuration of the service container: parameters, services and the bundles' sections.




const PARAMETER = /%([^%\s]+)%/g;
const MAX_PARAMETER_DEPTH = 5;
const LOADED = new RegExp(String.raw `^config/(?:packages/(?:${ENVIRONMENT}/)?[^/]+|(?:services|parameters|security)(?:_${ENVIRONMENT})?)\.(?:ya?ml|php|xml)$`);
/** Parses a file only if its text names the section that is asked for. */
class Container {
    constructor(codebase) {
        this.codebase = codebase;
        this.texts = new Map();
        this.merged = new Map();
        const files = filesAt(codebase, 'config').filter((file) => LOADED.test(file));
        const isLate = (file) => file.includes(`/${ENVIRONMENT}/`);
        codebase.snapshot.preload(files);
        for (const file of [...files.filter((it) => !isLate(it)), ...files.filter(isLate)]) {
            this.add(file);
        }
    }
    /** The files whose text matches, in the order in which Symfony loads them. */
    filesMatching(pattern) {
        return [...this.texts].filter(([, text]) => pattern.test(text)).map(([file]) => file);
    }
    /** `undefined` for a file that cannot be read in full. */
    sectionsIn(file, key, fromBuilder) {
        if (file.endsWith('.php'))
            return phpSections(this.codebase, file, key, fromBuilder);
        if (file.endsWith('.xml'))
            return undefined;
        const document = readYaml(this.codebase, file);
        if (!document)
            return undefined;
        return files_entriesOf(document)
            .filter((entry) => entry.key === key)
            .map(({ data, path }) => ({
            data: recordOf(data),
            placeOf: (inner) => ({ file, line: document.lineOf([...path, ...inner]) }),
        }));
    }
    /** Fills in `%parameters%`. Those without a known value stay as they are. */
    resolve(data, depth = 0) {
        if (depth > MAX_PARAMETER_DEPTH)
            return data;
        const valueOf = (name) => this.resolve(this.setting('parameters', name), depth + 1);
        return mapTexts(data, (text) => {
            const whole = /^%([^%\s]+)%$/.exec(text)?.[1];
            if (whole !== undefined)
                return valueOf(whole) ?? text;
            return text.replace(PARAMETER, (written, name) => values_textOf(valueOf(name)) ?? written);
        });
    }
    /** The class of a service. An id that is not defined is its own class. */
    classOf(id, depth = 0) {
        const definition = id.includes('\\') ? undefined : this.setting('services', id);
        const { class: className, alias } = recordOf(definition);
        const target = values_textOf(alias ?? definition)?.replace(/^@/, '');
        if (target && depth < MAX_PARAMETER_DEPTH)
            return this.classOf(target, depth + 1);
        return values_textOf(this.resolve(className)) ?? id;
    }
    setting(key, name) {
        if (name.startsWith('env('))
            return undefined;
        const settings = (0,collections/* getOrCreate */.Ic)(this.merged, key, () => {
            const files = this.filesMatching(new RegExp(String.raw `\b${key}['"]?\s*(?::|=>|\()`));
            const sections = files.flatMap((file) => this.sectionsIn(file, key, setCalls(key)) ?? []);
            return new Map(sections.flatMap(({ data }) => Object.entries(data)));
        });
        return settings.get(name);
    }
    add(file) {
        if (this.texts.has(file) || !/\.(ya?ml|php|xml)$/.test(file))
            return;
        const text = textIn(this.codebase, file);
        this.texts.set(file, text);
        if (!/^\s*imports\s*:/m.test(text))
            return;
        const document = readYaml(this.codebase, file);
        const imports = document ? files_entriesOf(document).filter(({ key }) => key === 'imports') : [];
        const resources = imports
            .flatMap(({ data }) => [data].flat())
            .flatMap((entry) => values_textsOf(recordOf(entry).resource ?? entry));
        for (const resource of resources) {
            for (const found of filesAt(this.codebase, plainPath(importedPath(resource, file)))) {
                this.add(found);
            }
        }
        // What a file imports is loaded before the file itself.
        this.texts.delete(file);
        this.texts.set(file, text);
    }
}
const containerOf = (0,collections/* memoize */.Bj)((codebase) => new Container(codebase));
function hasParameter(text) {
    return /%(?![\dA-F]{2}\b)[^%\s]+%/.test(text);
}
/** `$container->parameters()->set('name', 'value')`. */
function setCalls(key) {
    const flatten = (call) => [call, ...call.calls.flatMap(flatten)];
    return (calls, file) => {
        const entries = calls
            .filter(({ name }) => name === key)
            .flatMap(flatten)
            .filter(({ name }) => name === 'set')
            .map(({ arguments: [name, value] }) => [String(name?.data), value?.data]);
        return { data: Object.fromEntries(entries), placeOf: () => ({ file, line: 1 }) };
    };
}
function phpSections(codebase, file, key, fromBuilder) {
    const { data, calls, isPartial } = readPhpConfig(codebase, file);
    if (isPartial)
        return undefined;
    const section = (content, line) => ({
        data: recordOf(content),
        placeOf: () => ({ file, line }),
    });
    const returned = files_entriesOf({ file, data, lineOf: () => 1 }).filter((entry) => entry.key === key);
    const extensions = calls.filter(({ name, arguments: [first] }) => /extension/i.test(name) && first?.data === key);
    return [
        ...returned.map((entry) => section(entry.data, 1)),
        ...extensions.map((call) => section(call.arguments[1]?.data, call.line)),
        ...(fromBuilder ? [fromBuilder(calls, file)] : []),
    ];
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/routing/route.js
// A route as Symfony's router holds it, and what an import does to it.



const route_PLACEHOLDER = /\{(!?)([\w\u0080-\uffff]+)(?::([\w\u0080-\uffff]+)(?:\.\w+)?)?(?:<(.*?)>)?(\?[^}]*)?\}/g;
/** Takes `{id<\d+>?1}` apart. */
function withPath(route, written) {
    const requirements = { ...route.requirements };
    const defaults = { ...route.defaults };
    const mapped = [...route.mapped];
    const path = written.replace(route_PLACEHOLDER, (...groups) => {
        const [, important = '', name = '', parameter, requirement, fallback] = groups;
        if (parameter)
            mapped.push(parameter);
        if (requirement)
            requirements[name] = requirement;
        if (fallback)
            defaults[name] = fallback.slice(1);
        return `{${important}${name}}`;
    });
    return { ...route, path: `/${path.trim().replace(/^\/+/, '')}`, requirements, defaults, mapped };
}
function inLocale(route, locale) {
    return {
        ...route,
        name: `${route.name}.${locale}`,
        defaults: { ...route.defaults, _locale: locale },
        requirements: { ...route.requirements, _locale: locale },
    };
}
/** One route, or one for each locale of its path. */
function createRoutes(name, settings, place) {
    const blank = {
        file: place.file,
        line: place.line,
        name,
        path: '',
        methods: [],
        host: '',
        schemes: [],
        condition: '',
        requirements: {},
        defaults: {},
        mapped: [],
    };
    const { path } = settings;
    const routes = (0,collections/* isRecord */.u4)(path)
        ? Object.entries(path).map(([locale, it]) => withPath(inLocale(blank, locale), String(it)))
        : [withPath(blank, values_textOf(path) ?? '')];
    return routes.flatMap((route) => configure(route, settings));
}
function applyImport(routes, settings) {
    const namePrefix = values_textOf(settings.name_prefix) ?? '';
    const keepsSlash = settings.trailing_slash_on_root !== false;
    const prefixed = (route, written) => {
        const prefix = written.trim().replace(/^\/+|\/+$/g, '');
        const rest = route.path === '/' && !keepsSlash ? '' : route.path;
        return prefix === '' ? route : withPath(route, `/${prefix}${rest}`);
    };
    return routes
        .flatMap((route) => byLocale(route, settings.prefix, prefixed))
        .flatMap((route) => configure(route, settings))
        .map((route) => ({ ...route, name: namePrefix + route.name }));
}
/** A prefix or a host may be given for each locale. */
function byLocale(route, setting, set) {
    if (!(0,collections/* isRecord */.u4)(setting)) {
        const text = values_textOf(setting);
        return [text === undefined ? route : set(route, text)];
    }
    const own = values_textOf(route.defaults._locale);
    if (own !== undefined)
        return [set(route, values_textOf(setting[own]) ?? '')];
    return Object.entries(setting).map(([locale, it]) => set(inLocale(route, locale), String(it)));
}
function configure(route, settings) {
    const { methods, schemes, condition, controller, locale } = settings;
    const configured = byLocale(route, settings.host, (it, host) => ({ ...it, host }));
    return configured.map((it) => {
        const defaults = { ...it.defaults, ...recordOf(settings.defaults) };
        if (controller !== undefined)
            defaults._controller = controller;
        if (values_textOf(locale) !== undefined)
            defaults._locale = locale;
        const requirements = { ...it.requirements, ...recordOf(settings.requirements) };
        // A localized route keeps its locale, whatever an import says.
        if (canonicalName(it) !== it.name) {
            requirements._locale = defaults._locale = it.defaults._locale;
        }
        return {
            ...it,
            methods: methods ? (0,collections/* unique */.Am)(listOf(methods).map((verb) => verb.toUpperCase())) : it.methods,
            schemes: schemes ? (0,collections/* unique */.Am)(listOf(schemes).map((name) => name.toLowerCase())) : it.schemes,
            condition: values_textOf(condition) ?? it.condition,
            requirements,
            defaults,
        };
    });
}
/** The name without the locale that was appended to it. */
function canonicalName({ name, defaults: { _locale } }) {
    const suffix = `.${values_textOf(_locale)}`;
    return name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
}
/** A later route takes the place of an earlier one with its name. */
function lastOfEachName(routes) {
    return [...new Map(routes.map((route) => [route.name, route])).values()];
}
function route_placeholdersOf(path) {
    const names = [];
    for (let found; (found = route_PLACEHOLDER.exec(path));)
        names.push(found[2] ?? '');
    return names;
}
/** Without the anchors, which Symfony adds itself. */
function requirementOf({ requirements }, placeholder) {
    return values_textOf(requirements[placeholder])?.replace(/^(\^|\\A)|(\$|\\z)$/g, '');
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/objects.js
// The entities that Doctrine's resolver loads for a handler from the values in the URL.








const ENTITY_NAMESPACE = /\\(?:Entity|Document)\\/;
const MAPPING = /^(?:#\[| \* @)(?:[\w\\]*\\)?(?:Entity|Document)\b/m;
const OTHER_RESOLVERS = /^(?:CurrentUser|Map(?!Entity$)\w+|Autowire)$/;
function objectsOf(route, { facts, declaredIn }) {
    const placeholders = route_placeholdersOf(route.path).filter((name) => !name.startsWith('_'));
    if (placeholders.length === 0)
        return [];
    const isConverted = facts.attributes.some(({ name }) => /\\(ParamConverter|Entity)$/.test(name));
    return facts.parameters.flatMap((parameter) => {
        const className = classOfType(parameter.type);
        if (className === undefined || isResolvedOtherwise(parameter))
            return [];
        const isMapped = route.mapped.includes(parameter.name) ||
            parameter.attributes.some(({ name }) => (0,php_names/* shortName */.EU)(name) === 'MapEntity');
        const isNamed = isConverted || placeholders.some((name) => name === parameter.name || name === 'id');
        const isBound = isMapped || isEntityFor(className, isNamed ? [] : placeholders, declaredIn.codebase);
        return isBound ? { parameter: parameter.name, class: className } : [];
    });
}
function isResolvedOtherwise({ attributes }) {
    return attributes.some(({ name, arguments: given }) => {
        const disabled = (0,model_attributes/* argumentFor */.V)(given, 'disabled', 8)?.value;
        return OTHER_RESOLVERS.test((0,php_names/* shortName */.EU)(name)) || (disabled?.kind === 'bool' && disabled.value);
    });
}
/** With `fields`, it must have one of them. A class mapped in XML shows only by its namespace. */
function isEntityFor(name, fields, codebase) {
    if (/(Repository|Interface|Service|Manager)$/.test(name))
        return false;
    const isLikely = ENTITY_NAMESPACE.test(name) || mappedNames(codebase).has((0,php_names/* shortName */.EU)(name));
    const found = isLikely ? values_projectClass(codebase, name) : undefined;
    return (found?.kind === 'class' && (fields.length === 0 || fields.some((it) => (0,members/* findProperty */.bs)(found, it))));
}
const mappedNames = (0,collections/* memoize */.Bj)((codebase) => new Set(codebase.filesMatching(MAPPING).map((file) => external_node_path_.posix.basename(file, '.php'))));

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/config.js
// The `security` configuration: firewalls and `access_control`.






const SECURITY_SECTION = /^(?: {0,4}|\{\s*)["']?security["']?\s*:|access_control|SecurityConfig\b|["']security["']\s*(?:,|=>)|dic\/security/m;
const ACCESS_RULES = /^ *access_control: *\r?\n *-|['"]access_control['"] *=>|->accessControl\(/m;
const securityOf = (0,collections/* memoize */.Bj)((codebase) => {
    const container = containerOf(codebase);
    const firewalls = new Map();
    const hierarchy = new Map();
    let rules = [];
    let unread;
    for (const file of container.filesMatching(SECURITY_SECTION)) {
        const sections = container.sectionsIn(file, 'security', fromBuilder);
        if (!sections)
            unread ??= file;
        for (const section of sections ?? []) {
            const entry = (key, name, data) => ({
                name: String(name),
                settings: recordOf(container.resolve(data)),
                ...section.placeOf([key, name]),
            });
            for (const [name, data] of Object.entries(recordOf(section.data.firewalls))) {
                const earlier = firewalls.get(name);
                const firewall = entry('firewalls', name, { ...earlier?.settings, ...recordOf(data) });
                firewalls.set(name, firewall);
            }
            for (const [role, data] of Object.entries(recordOf(container.resolve(section.data.role_hierarchy)))) {
                hierarchy.set(role, listOf(data));
            }
            const listed = container.resolve(section.data.access_control) ?? [];
            const items = (0,collections/* isRecord */.u4)(listed) ? Object.values(listed) : listed;
            if (!Array.isArray(items) || !items.every(collections/* isRecord */.u4))
                unread ??= file;
            else if (items.length > 0)
                rules = items.map((it, index) => entry('access_control', index, it));
        }
    }
    if (firewalls.size + rules.length === 0)
        unread ??= configuredElsewhere(codebase);
    return { firewalls: [...firewalls.values()], rules, hierarchy, unread };
});
/** A kernel may load its security from anywhere, and a link is not followed. */
function configuredElsewhere(codebase) {
    const { snapshot } = codebase;
    const named = filesAt(codebase, 'config').filter((file) => /security/i.test(file) && !/\b(dev|test|routes)\b/.test(file));
    snapshot.preload(named);
    return (named.find((file) => !snapshot.isFile(file) || ACCESS_RULES.test(textIn(codebase, file))) ??
        codebase.filesMatching(ACCESS_RULES)[0]);
}
/** Reads the calls on Symfony's generated `SecurityConfig`. */
function fromBuilder(calls, file) {
    const rules = calls.filter(({ name }) => name === 'accessControl');
    const firewalls = {};
    for (const call of calls.filter(({ name }) => name === 'firewall')) {
        const [name, given] = call.arguments;
        const chained = chainedTo(call);
        const nested = chained
            .filter((link) => /Login|^logout$/.test(link.name))
            .map((link) => ({
            ...link,
            arguments: [{ data: link.arguments[0]?.data ?? settingsOf(chainedTo(link)) }],
        }));
        const key = String(name?.data);
        firewalls[key] = {
            ...firewalls[key],
            ...recordOf(given?.data),
            ...settingsOf([...chained, ...nested]),
        };
    }
    const roles = calls
        .filter(({ name }) => name === 'roleHierarchy')
        .map(({ arguments: [role, brought] }) => [String(role?.data), brought?.data]);
    const settingsOfRule = (call) => ({
        ...recordOf(call.arguments[0]?.data),
        ...settingsOf(chainedTo(call)),
    });
    return {
        data: {
            firewalls,
            access_control: rules.map(settingsOfRule),
            role_hierarchy: Object.fromEntries(roles),
        },
        placeOf: ([key, index]) => ({
            file,
            line: (key === 'access_control' ? rules[Number(index)] : calls[0])?.line ?? 1,
        }),
    };
}
function logoutPath({ settings }) {
    if (!('logout' in settings) || settings.logout === false)
        return undefined;
    return values_textOf(recordOf(settings.logout).path) ?? '/logout';
}
/** The paths and route names at which a firewall signs users in and out. */
const doorsOf = (0,collections/* memoize */.Bj)((firewall) => {
    const { settings } = firewall;
    const logins = Object.entries(settings).flatMap(([key, data]) => {
        if (!/login/.test(key) || key === 'login_throttling' || data === false)
            return [];
        const { login_path, check_path, check_route } = recordOf(data);
        const defaults = key.startsWith('form_login') ? ['/login', '/login_check'] : [];
        return [login_path ?? defaults[0], check_path ?? defaults[1], check_route];
    });
    return [...logins, logoutPath(firewall)].flatMap((door) => values_textOf(door) ?? []);
});
/** The routes that Symfony adds for the firewalls whose logout is a path. */
function logoutRoutes({ firewalls }) {
    const byPath = new Map();
    for (const firewall of firewalls) {
        const path = logoutPath(firewall);
        if (path?.startsWith('/') && !byPath.has(path))
            byPath.set(path, firewall);
    }
    return [...byPath].flatMap(([path, { name, file, line }]) => createRoutes(`_logout_${name}`, { path }, { file, line }));
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/checks.js
// What Symfony's security attributes, such as `ROLE_ADMIN`, establish.








const ANYONE = ['PUBLIC_ACCESS', 'IS_AUTHENTICATED_ANONYMOUSLY', 'IS_ANONYMOUS'];
const checks_SIGNED_IN = /^IS_(AUTHENTICATED|REMEMBERED)/;
const WEAKEST_FIRST = ['public', 'unknown', 'authenticated', 'authorized'];
const USER_CLASS = /function\s+getRoles\s*\(/;
const BASE_ROLE = 'ROLE_USER';
/** Most applications' `getRoles()` hands `ROLE_USER` to everybody. */
const everyUserHasBaseRole = (0,collections/* memoize */.Bj)((codebase) => {
    const methods = codebase
        .filesMatching(USER_CLASS)
        .filter((file) => codebase.content(file).text.includes('UserInterface'))
        .flatMap((file) => codebase.classesIn(file))
        .filter(hierarchy/* isInstantiable */.zx)
        .flatMap((phpClass) => (0,members/* findMethod */.XM)(phpClass, 'getRoles') ?? []);
    return methods.some((method) => {
        let namesIt = false;
        (0,walk/* walkStatements */.cQ)((0,members/* bodyOf */.EN)(method) ?? [], (part) => {
            const isName = part.kind === 'string' || part.kind === 'classConstant';
            namesIt ||= isName && valueAt(part, (0,model_site/* memberSite */.ew)(method)) === BASE_ROLE;
        });
        return namesIt;
    });
});
function rolesBelow(role, codebase) {
    const { hierarchy } = securityOf(codebase);
    const roles = new Set([role]);
    for (const held of roles)
        for (const brought of hierarchy.get(held) ?? [])
            roles.add(brought);
    return [...roles].slice(1).sort();
}
function everyUserHas(role, codebase) {
    const comesWithBase = role === BASE_ROLE || rolesBelow(BASE_ROLE, codebase).includes(role);
    return comesWithBase && everyUserHasBaseRole(codebase);
}
function demandFor(attribute, codebase) {
    if (ANYONE.includes(attribute))
        return { access: 'public', ability: null };
    if (checks_SIGNED_IN.test(attribute) || everyUserHas(attribute, codebase)) {
        return { access: 'authenticated', ability: attribute };
    }
    if (hasParameter(attribute))
        return unknownDemand(attribute, 'has no value in the source');
    if (/(^|')PUBLIC_|ANONYMOUS/.test(attribute)) {
        return unknownDemand(attribute, 'is decided by a voter that may let anyone in');
    }
    const implies = rolesBelow(attribute, codebase);
    return { access: 'authorized', ability: attribute, ...(implies.length > 0 && { implies }) };
}
function unknownDemand(ability, reason) {
    return { access: 'unknown', ability, cause: `\`${ability}\` ${reason}` };
}
/** One of them is enough, so the weakest decides. */
function anyOf(demands) {
    const access = WEAKEST_FIRST.find((level) => demands.some((it) => it.access === level));
    const weakest = demands.filter((demand) => demand.access === access);
    const abilities = (0,collections/* unique */.Am)(weakest.flatMap(({ ability }) => ability?.split(' or ') ?? [])).sort();
    const { implies, ...first } = weakest[0] ?? { access: 'public', ability: null };
    const shared = implies?.filter((role) => weakest.every((it) => it.ability === role || it.implies?.includes(role)));
    return { ...first, ability: abilities.join(' or ') || null, ...(shared && { implies: shared }) };
}
/** All of them must pass, as one demand. */
function allOf(demands) {
    const access = WEAKEST_FIRST.findLast((level) => demands.some((it) => it.access === level));
    const strongest = demands.filter((demand) => demand.access === access);
    const abilities = (0,collections/* unique */.Am)(strongest.flatMap(({ ability }) => ability ?? [])).sort();
    const ability = abilities.length > 1 ? `(${abilities.join(' and ')})` : (abilities[0] ?? null);
    return { access: 'public', ...strongest[0], ability };
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/expression.js
// Reads as much of Symfony's expression language as tells who is let in.




const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\w+|[=!]==?|&&|\|\||\?\.|\S/g;
const ASKS = /^(?:is_granted|has_role) \( '([^']*)' (?:, .* )?\)$|^'([^']*)' in (?:role_names|roles)$/;
const expression_SIGNED_IN = /^(?:is_authenticated \( \)|is_remember_me \( \)|user(?: !==? null)?)$/;
const expression_OWNS = /^(?:user\b[^=]* ===? (?!null|true|false)[a-z].*|(?!null|true|false)[a-z].* ===? user\b.*)$/;
function tokensOf(expression) {
    const tokens = expression.match(TOKEN) ?? [];
    return tokens.map((token) => (token.startsWith('"') ? `'${token.slice(1, -1)}'` : token));
}
/** The text of a `new Expression('…')`. */
function expressionText(value) {
    if (!(0,model_value/* isKind */.VF)(value, 'instance') || (0,php_names/* shortName */.EU)(value.class) !== 'Expression')
        return undefined;
    const text = value.arguments[0]?.value;
    return typeof text === 'string' ? text : undefined;
}
/** The names and strings in an expression, among which are the arguments that it is about. */
function wordsIn(expression) {
    const tokens = tokensOf(expression);
    return tokens
        .filter((token, index) => tokens[index - 1] !== '.' && (token !== 'user' || tokens[index - 1] === ','))
        .map((token) => token.replace(/^'|'$/g, ''));
}
/** What is asked for by the first argument of `isGranted()` and its like. All must pass. */
function demandsOfValue(value, codebase) {
    const expression = expressionText(value);
    if (expression !== undefined)
        return demandsOfExpression(expression, codebase);
    if ((0,model_value/* isKind */.VF)(value, 'closure')) {
        return [{ access: 'unknown', ability: null, cause: 'a closure decides' }];
    }
    if (!(0,model_value/* isKind */.VF)(value, 'array'))
        return [demandFor(abilityText(value), codebase)];
    return [anyOf((0,model_value/* itemsOf */.S3)(value).map((item) => demandFor(abilityText(item), codebase)))];
}
function demandsOfExpression(expression, codebase) {
    return demandsOf(tokensOf(expression), codebase);
}
function demandsOf(tokens, codebase) {
    const choices = split(tokens, ['or', '||']);
    if (split(tokens, ['?']).length === 1) {
        if (choices.length > 1)
            return [anyOf(choices.map((it) => allOf(demandsOf(it, codebase))))];
        const parts = split(tokens, ['and', '&&']);
        if (parts.length > 1)
            return parts.flatMap((part) => demandsOf(part, codebase));
        if (isParenthesized(tokens))
            return demandsOf(tokens.slice(1, -1), codebase);
    }
    return [demandOfTerm(tokens, codebase)];
}
function demandOfTerm(tokens, codebase) {
    const spaced = tokens.join(' ');
    const code = spaced.replace(/ (?=[.,()[\]]|\?\.)|(?<=[.([]) /g, '');
    const [, granted, role] = ASKS.exec(spaced) ?? [];
    const attribute = granted ?? role;
    if (attribute !== undefined && split(tokens, ['==', '===', '!=', '!==', '?']).length === 1) {
        return demandFor(attribute, codebase);
    }
    if (spaced === 'true')
        return { access: 'public', ability: null };
    if (code === 'is_fully_authenticated()')
        return demandFor('IS_AUTHENTICATED_FULLY', codebase);
    if (expression_SIGNED_IN.test(spaced))
        return { access: 'authenticated', ability: code };
    if (expression_OWNS.test(spaced) && !/^not | \? /.test(spaced)) {
        const userFirst = code.replace(/^(?!user\b)(.*) (===?) (user\b.*)$/, '$3 $2 $1');
        return { access: 'authorized', ability: userFirst };
    }
    return unknownDemand(code, 'is an expression that only a request can decide');
}
function depthChange(token) {
    return Number('([{'.includes(token)) - Number(')]}'.includes(token));
}
/** Splits at the operators outside all brackets. */
function split(tokens, operators) {
    const parts = [[]];
    let depth = 0;
    for (const token of tokens) {
        depth += depthChange(token);
        if (depth === 0 && operators.includes(token))
            parts.push([]);
        else
            parts.at(-1)?.push(token);
    }
    return parts;
}
function isParenthesized(tokens) {
    let depth = 0;
    const closing = tokens.findIndex((token) => (depth += depthChange(token)) === 0);
    return tokens[0] === '(' && closing === tokens.length - 1;
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/sample-urls.js
// `access_control` matches URLs, and a route stands for many. It is judged by samples of them.




const TYPICAL = ['7', 'zq', 'zq-7', 'Zq_7.x', 'zq/7'];
const RARE = [
    '2024',
    '2024-01-31',
    '07',
    'ZQ',
    'z',
    'zq.json',
    '01890a5d-ac96-774b-bcce-b302099a8057',
];
const LOCALE = /^[a-z]{2}([_-][A-Z]{2})?$/;
const ANY_SEGMENT = '[^/]+';
const ANY_PLACEHOLDER = /\{([^{}]+)\}/;
const compiled = new Map();
/** `undefined` for a pattern that JavaScript would read differently, or not at all. */
function compilePattern(pattern) {
    // Real requirements backtrack for minutes on a sample that nearly fits. PCRE gives up there.
    if (compiled.size === 0)
        (0,external_node_v8_.setFlagsFromString)('--enable-experimental-regexp-engine-on-excessive-backtracks');
    return (0,collections/* getOrCreate */.Ic)(compiled, pattern, () => {
        if (hasParameter(pattern) || /\[:\w+:\]|\\[pPhHRKQGX]/.test(pattern))
            return undefined;
        const source = pattern
            .replace(/^(\^?)\(\?i\)/, '$1')
            .replace(/\\./g, (escape) => ({ '\\A': '^', '\\z': '$', '\\Z': '$' })[escape] ?? escape)
            .replace(/(?<!\\)([+*?])\+/g, '$1')
            .replaceAll('(?P<', '(?<');
        try {
            return new RegExp(source, /^\^?\(\?i\)/.test(pattern) ? 'i' : '');
        }
        catch {
            return undefined;
        }
    });
}
function wordsOf(pattern) {
    return (0,collections/* unique */.Am)(pattern.replace(/\\[a-zA-Z]|\[[^\]]*\]|\{[\d,]+\}/g, ' ').match(/[\w-]+/g) ?? []);
}
function aimAt(pattern) {
    const expression = compilePattern(pattern);
    if (!expression)
        return [];
    const start = /^\^([\w/-]*)(?![?*{]|.*\|)/.exec(pattern)?.[1] ?? '';
    const segments = pattern.split('/').map((segment) => wordsOf(segment)[0]);
    const isAnchored = pattern.startsWith('^');
    return [{ expression, isAnchored, start, words: wordsOf(pattern), segments }];
}
/** A placeholder with its requirement, which many routes have alike. */
class Placeholder {
    static { this.known = new Map(); }
    constructor(name, written) {
        this.name = name;
        const isUnknown = written?.startsWith('Requirement::');
        this.requirement = isUnknown ? undefined : compilePattern(`^(?:${written ?? ANY_SEGMENT})$`);
        const ordinary = name === '_locale' ? ['en', 'zq'] : TYPICAL;
        const found = [...ordinary, ...wordsOf(written ?? '')].filter((value) => this.accepts(value));
        const rare = () => RARE.find((value) => this.accepts(value)) ?? 'zq';
        this.typicalValues = found.length > 0 ? found : [rare()];
    }
    static of(route, name) {
        const written = requirementOf(route, name);
        const key = written === undefined ? name : `${name} ${written}`;
        return (0,collections/* getOrCreate */.Ic)(Placeholder.known, key, () => new Placeholder(name, written));
    }
    accepts(value) {
        if (this.name === '_locale' && !LOCALE.test(value))
            return false;
        return this.requirement?.test(value) ?? false;
    }
}
class SampleUrls {
    constructor(route) {
        this.route = route;
        const names = route_placeholdersOf(route.path);
        this.placeholders = new Map(names.map((name) => [name, Placeholder.of(route, name)]));
        this.parts = route.path.split(ANY_PLACEHOLDER);
    }
    /** URLs with ordinary values, and without the placeholders that may be left out. */
    typical() {
        const urls = [this.fill(this.parts)];
        for (const { name, typicalValues } of this.placeholders.values()) {
            for (const value of typicalValues)
                urls.push(this.fillOne(name, value));
        }
        return (0,collections/* unique */.Am)(urls.concat(this.shortened()));
    }
    /** URLs that one of the patterns matches because a placeholder spells one of its words. */
    aimedAt(aims) {
        if (this.placeholders.size === 0)
            return [];
        const [fixed = ''] = this.route.path.split('{');
        return aims
            .filter(({ start }) => start.startsWith(fixed) || fixed.startsWith(start))
            .flatMap((aim) => this.spelling(aim).filter((url) => aim.expression.test(url)));
    }
    /** With a word in one placeholder, and with each in the segment in which the pattern has it. */
    spelling({ words, segments }) {
        const urls = [];
        for (const placeholder of this.placeholders.values()) {
            for (const word of words) {
                if (placeholder.accepts(word))
                    urls.push(this.fillOne(placeholder.name, word));
            }
        }
        const aligned = new Map();
        this.route.path.split('/').forEach((segment, index) => {
            const word = segments[index];
            const name = word && route_placeholdersOf(segment)[0];
            if (name)
                aligned.set(name, word);
        });
        const isAccepted = [...aligned].every(([name, word]) => this.placeholders.get(name)?.accepts(word));
        if (isAccepted)
            urls.push(this.fill(this.parts, (name) => aligned.get(name)));
        return urls;
    }
    shortened() {
        const urls = [];
        for (let { path } = this.route;;) {
            const [last, name = ''] = /[/.]\{(\w+)\}$/.exec(path) ?? [];
            if (!last || !(name in this.route.defaults))
                return urls;
            path = path.slice(0, -last.length);
            urls.push(this.fill((path || '/').split(ANY_PLACEHOLDER)));
        }
    }
    fillOne(chosen, value) {
        return this.fill(this.parts, (name) => (name === chosen ? value : undefined));
    }
    fill(parts, valueOf) {
        const filled = parts.map((part, index) => {
            if (index % 2 === 0)
                return part;
            const name = part.startsWith('!') ? part.slice(1) : part;
            return valueOf?.(name) ?? this.placeholders.get(name)?.typicalValues[0] ?? `{${part}}`;
        });
        return filled.join('');
    }
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/matching.js
// Which firewall, or which rule of `access_control`, a request meets first.




const NO_ENTRY = { entry: undefined, dependsOn: undefined };
function coversVerb(methods, verb) {
    return (methods.length === 0 || methods.includes(verb) || (verb === 'HEAD' && methods.includes('GET')));
}
/** What an entry asks of a request, other than a path and a verb. */
function conditionsOf({ settings }) {
    const { host, port, ip, ips, request_matcher: matcher, attributes, route: name } = settings;
    const patterns = Object.entries({ ...recordOf(attributes), ...(name ? { _route: name } : {}) });
    const unknowable = [
        ...(values_textsOf(ips ?? ip).length > 0 ? ['the address of the client'] : []),
        ...(port ? ['the port'] : []),
        ...(matcher ? [`\`${values_textOf(matcher)}\``] : []),
    ];
    return [
        ...patterns.map(([key, pattern]) => (route) => matchAttribute(key, values_textOf(pattern) ?? '', route)),
        ...values_textsOf(host).map((pattern) => (route) => matchHost(pattern, route)),
        ...unknowable.map((cause) => () => cause),
    ];
}
/** An entry, made ready for the many requests that are tried on it. */
class Matcher {
    constructor(entry) {
        this.entry = entry;
        const { settings } = entry;
        this.methods = listOf(settings.methods ?? settings.method).map((verb) => verb.toUpperCase());
        this.pattern = values_textOf(settings.path) ?? (values_textsOf(settings.pattern).join('|') || undefined);
        this.expression = this.pattern ? compilePattern(this.pattern) : undefined;
        this.conditions = conditionsOf(entry);
    }
    match(route, verb, url) {
        const byPath = this.expression?.test(url) ?? matching_test(this.pattern, url);
        if (byPath === false || !coversVerb(this.methods, verb))
            return false;
        if (this.conditions.length === 0)
            return byPath;
        const matches = [byPath, ...this.conditions.map((condition) => condition(route))];
        return !matches.includes(false) && (matches.find((match) => match !== true) ?? true);
    }
}
/** Each entry that may be the first to match a request. */
function firstMatches(matchers, { route, verb, url }) {
    const found = [];
    const isSure = matchers.some((matcher) => {
        const match = matcher.match(route, verb, url);
        if (match !== false) {
            found.push({ entry: matcher.entry, dependsOn: match === true ? undefined : match });
        }
        return match === true;
    });
    return isSure ? found : [...found, NO_ENTRY];
}
function matching_test(pattern, text) {
    if (!pattern)
        return true;
    return compilePattern(pattern)?.test(text) ?? `the pattern \`${pattern}\``;
}
function matchHost(pattern, { host }) {
    return /^[\w.-]+$/.test(host) ? matching_test(`(?i)${pattern}`, host) : 'the host';
}
function matchAttribute(key, pattern, route) {
    if (key === '_route')
        return matching_test(pattern, canonicalName(route));
    const value = route_placeholdersOf(route.path).includes(key) ? undefined : values_textOf(route.defaults[key]);
    return value === undefined ? `the request's \`${key}\`` : matching_test(pattern, value);
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/access-control.js
// What the firewalls and `access_control` do to the requests for one route.









/** The recipe's firewall for assets and the profiler: a route under it is so by accident. */
const ASSET_FIREWALL = 'dev';
class AccessControl {
    constructor(codebase, routes) {
        this.codebase = codebase;
        this.guardOfRule = (0,collections/* memoize */.Bj)((rule) => {
            const { settings } = rule;
            const expression = values_textOf(settings.allow_if);
            // A rule that only asks for HTTPS ends the search, and declares nothing.
            if (!expression && !('roles' in settings) && 'requires_channel' in settings && !settings.role) {
                return undefined;
            }
            const demands = listOf(settings.roles ?? settings.role).map((it) => demandFor(it, this.codebase));
            if (expression)
                demands.push(allOf(demandsOfExpression(expression, this.codebase)));
            return guardAt(rule, 'access_control', anyOf(demands));
        });
        this.config = securityOf(codebase);
        this.firewalls = this.config.firewalls.map((entry) => new Matcher(entry));
        this.rules = this.config.rules.map((entry) => new Matcher(entry));
        const matchers = [...this.firewalls, ...this.rules];
        this.verbs = (0,collections/* unique */.Am)(matchers.flatMap(({ methods }) => methods));
        this.aims = (0,collections/* unique */.Am)(matchers.flatMap(({ pattern }) => pattern ?? [])).flatMap(aimAt);
        this.fixedPaths = new Set(routes.map(({ path }) => path));
    }
    guardFor(route, verb) {
        const { unread, rules, firewalls } = this.config;
        if (unread)
            return unknownGuard({ file: unread, line: 1 }, `\`${unread}\` cannot be read`);
        if (rules.length + firewalls.length === 0)
            return undefined;
        if (rules[0] && hasParameter(route.path)) {
            return unknownGuard(rules[0], 'the path is not known, so any `access_control` rule may apply');
        }
        const samples = new SampleUrls(route);
        const typical = this.outcomesAt(samples.typical(), route, verb);
        if (typical.every(({ guard }) => guard?.access === 'public'))
            return typical[0]?.guard;
        // A pattern with no anchor matches some value of almost any placeholder.
        const aims = typical.some(guards) ? this.aims : this.aims.filter((aim) => aim.isAnchored);
        // A URL that is another route's whole path is taken to be meant for that route.
        const aimed = samples.aimedAt(aims).filter((url) => !this.fixedPaths.has(url));
        return combine(typical, this.outcomesAt(aimed, route, verb));
    }
    outcomesAt(urls, route, verb) {
        const outcomes = [];
        for (const url of urls) {
            const request = { route, verb, url };
            if (this.firewalls.length === 0)
                outcomes.push(...this.ruleOutcomes(request));
            else
                this.addFirewallOutcomes(outcomes, request);
        }
        return outcomes;
    }
    addFirewallOutcomes(outcomes, request) {
        for (const firewall of firstMatches(this.firewalls, request)) {
            for (const { guard, dependsOn } of this.firewallOutcomes(firewall.entry, request)) {
                outcomes.push({ guard, dependsOn: dependsOn ?? firewall.dependsOn });
            }
        }
    }
    /** `access_control` runs only behind a firewall that is switched on. */
    firewallOutcomes(firewall, request) {
        if (!firewall)
            return [{}];
        const asPublic = () => guardAt(firewall, `firewall ${firewall.name}`, { access: 'public', ability: null });
        if (firewall.settings.security === false) {
            return [firewall.name === ASSET_FIREWALL ? {} : { guard: asPublic() }];
        }
        const { route } = request;
        const outcomes = this.ruleOutcomes(request);
        const doors = doorsOf(firewall);
        const isDoor = doors.includes(route.path) || doors.includes(canonicalName(route));
        return isDoor ? outcomes.map((it) => ({ ...it, guard: it.guard ?? asPublic() })) : outcomes;
    }
    ruleOutcomes(request) {
        return firstMatches(this.rules, request).map(({ entry, dependsOn }) => ({
            guard: entry && this.guardOfRule(entry),
            dependsOn,
        }));
    }
}
function guards({ guard }) {
    return guard !== undefined && guard.access !== 'public';
}
function guardAt({ file, line }, source, demand) {
    return { ...demand, source, subjects: [], file, line };
}
function unknownGuard({ file, line }, cause) {
    const source = 'access_control';
    return { access: 'unknown', source, ability: null, subjects: [], cause, file, line };
}
/** One guard for all that may happen to a route's requests. */
function combine(typical, aimed) {
    const all = [...typical, ...aimed];
    const guard = all.find(guards)?.guard;
    if (!guard)
        return typical.every((outcome) => outcome.guard) ? typical[0]?.guard : undefined;
    if (!all.every(guards)) {
        const reason = typical.find(({ dependsOn }) => dependsOn)?.dependsOn ?? 'the values in the URL';
        return unknownGuard(guard, `whether \`access_control\` guards it depends on ${reason}`);
    }
    const weaker = aimed.filter((outcome) => outcome.guard?.access !== 'authorized');
    const deciding = (0,collections/* unique */.Am)([...typical, ...weaker].map((outcome) => outcome.guard ?? guard));
    return Object.assign({}, guard, { implies: undefined }, anyOf(deciding));
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/attribute-arguments.js
// What one of Symfony's attributes is constructed with, also through a subclass of the project.







const MAX_SUBCLASS_DEPTH = 10;
/** The attributes of a declaration that are, or extend, one of these. */
function attribute_arguments_usesOf({ attributes }, definitions, site) {
    const uses = [];
    for (const attribute of attributes) {
        const definition = definitionOf(attribute, definitions, site.codebase);
        if (definition)
            uses.push({ attribute, values: valuesOf(attribute, definition, site) });
    }
    return uses;
}
function definitionOf({ name }, definitions, codebase) {
    const exact = definitions.find((known) => (0,php_names/* sameName */.q)(known.name, name));
    const subclass = exact ? undefined : values_projectClass(codebase, name);
    return subclass ? definitions.find((known) => (0,hierarchy/* isSubtypeOf */.yK)(subclass, known.name)) : exact;
}
function valuesOf(attribute, definition, site) {
    const isExact = (0,php_names/* sameName */.q)(definition.name, attribute.name);
    const subclass = isExact ? undefined : values_projectClass(site.codebase, attribute.name);
    const given = passedOn(subclass, givenAt(attribute.arguments, site), 0);
    if (!given)
        return undefined;
    const values = {};
    definition.parameters.forEach(({ name }, position) => {
        values[name] = (0,model_attributes/* argumentFor */.V)(given, name, position)?.value;
    });
    return values;
}
function givenAt(written, site) {
    return written.flatMap(({ name, spread, value: expression }) => {
        const value = valueAt(expression, site);
        if (!spread || !(0,model_value/* isKind */.VF)(value, 'array'))
            return [{ name, value }];
        return [...value.entries].map(([key, item]) => ({
            name: typeof key === 'string' ? key : undefined,
            value: item,
        }));
    });
}
/** Follows `parent::__construct()` up to Symfony's own class. */
function passedOn(subclass, given, depth) {
    if (!subclass?.parent || depth > MAX_SUBCLASS_DEPTH)
        return given;
    const parent = values_projectClass(subclass.codebase, subclass.parent.name);
    const facts = subclass.methods.find(({ name }) => (0,php_names/* sameName */.q)(name, '__construct'));
    if (!facts)
        return passedOn(parent, given, depth + 1);
    const { name, visibility } = facts;
    const body = (0,members/* bodyOf */.EN)({ name, visibility, facts, declaredIn: subclass, owner: subclass }) ?? [];
    const variables = attribute_arguments_bind(facts, given, (0,model_site/* classSite */.on)(subclass));
    const resolve = (part) => part.kind === 'variable' ? variables.get(part.name) : undefined;
    const site = { ...(0,model_site/* classSite */.on)(subclass), resolve };
    for (const statement of body) {
        if (statement.kind !== 'expression')
            return undefined;
        const { value } = statement;
        if (value.kind === 'staticCall' && value.name === '__construct') {
            return passedOn(parent, givenAt(value.arguments, site), depth + 1);
        }
        if (value.kind === 'assign' && value.target.kind === 'variable') {
            if (value.operator !== '=')
                return undefined;
            variables.set(value.target.name, valueAt(value.value, site));
        }
    }
    return undefined;
}
function attribute_arguments_bind({ parameters }, given, site) {
    return new Map(parameters.map(({ name, variadic, initializer }, position) => {
        if (variadic)
            return [name, restOf(given, position, parameters)];
        const argument = (0,model_attributes/* argumentFor */.V)(given, name, position);
        if (argument)
            return [name, argument.value];
        return [name, initializer ? valueAt(initializer.value, site) : null];
    }));
}
function restOf(given, from, parameters) {
    const rest = (0,model_value/* listValue */.a3)(given.slice(from).flatMap((it) => (it.name ? [] : [it.value])));
    for (const { name, value } of given) {
        if (name && !parameters.some((known) => known.name === name))
            rest.entries.set(name, value);
    }
    return rest;
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/dialect.js





const dialect_MENTIONS = /Granted\s*\(|getUser\s*\(|CurrentUser/i;
const KNOWS_USER = /(?:^|\\)(?:Security|\w*Token(?:Interface)?|ControllerHelper)$/;
function symfonyDialect(codebase) {
    return {
        mentions: dialect_MENTIONS,
        denials: [
            'Symfony\\Component\\Security\\Core\\Exception\\AccessDeniedException',
            'Symfony\\Component\\Security\\Core\\Exception\\RuntimeException',
            'Symfony\\Component\\Security\\Core\\Exception\\ExceptionInterface',
            'RuntimeException',
        ],
        userAttributes: [CURRENT_USER],
        meaningOf: (call) => meaningOf(call, codebase),
    };
}
function meaningOf(call, codebase) {
    if (call.kind === 'function')
        return undefined;
    switch (call.name) {
        case 'denyaccessunlessgranted':
            return { kind: 'enforces', checks: dialect_checksOf(call, 'denyAccessUnlessGranted()', codebase) };
        case 'isgranted':
            return { kind: 'answers', checks: dialect_checksOf(call, 'isGranted()', codebase), passesWhen: true };
        case 'getuser':
            return knowsUser(call) ? { kind: 'user' } : undefined;
        default:
            return undefined;
    }
}
/** Entities have a `getUser()` too. */
function knowsUser({ isOwn, class: className, receiver, arguments: given }) {
    if (given.length > 0)
        return false;
    if (isOwn)
        return true;
    if (className !== undefined)
        return className.startsWith('Symfony\\') && KNOWS_USER.test(className);
    const name = receiver && 'name' in receiver ? receiver.name : undefined;
    return name === 'getToken' || name === 'security';
}
function dialect_checksOf(call, source, codebase) {
    const attribute = ((0,model_attributes/* argumentFor */.V)(call.arguments, 'attribute', 0) ?? (0,model_attributes/* argumentFor */.V)(call.arguments, 'attributes', 0))?.value;
    if (!attribute)
        return [];
    const subject = (0,model_attributes/* argumentFor */.V)(call.arguments, 'subject', 1)?.value;
    const value = call.valueOf(attribute);
    const known = (0,model_value/* isKind */.VF)(value, 'unknown') ? (symfonyConstant(value.expression) ?? value) : value;
    return demandsOfValue(known, codebase).map((demand) => {
        const about = subject && heedsSubject(demand.ability) ? [subject] : [];
        return Object.assign({}, demand, { source, about });
    });
}
/** The voters for roles and for signing in ignore the subject. */
function heedsSubject(ability) {
    return !/^(ROLE_|IS_AUTHENTICATED)[\w:]*$/.test(ability ?? '');
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/security/handler-guards.js
// The guards on a controller's class and method, and in the method's body.
















const USER_INTERFACE = 'Symfony\\Component\\Security\\Core\\User\\UserInterface';
/** Once the bundle is removed, its attributes are left over and do nothing. */
const lacksSensio = (0,collections/* memoize */.Bj)(({ snapshot }) => {
    const packages = (0,config_composer/* parseComposerLock */.jp)(snapshot.read('composer.lock'));
    return (packages.length > 0 && !packages.some(({ name }) => name.startsWith('sensio/framework-extra')));
});
function handlerGuards(phpClass, method, custom) {
    const { parameters } = method.facts;
    const site = (0,model_site/* memberSite */.ew)(method);
    const search = { dialect: symfonyDialect(phpClass.codebase), custom, resolve: symfonyConstant };
    const always = [
        ...parameters.flatMap((parameter) => userGuard(parameter, site)),
        ...guardsInMethod(method, phpClass, search),
    ];
    return [
        ...declaredGuards(phpClass, (0,model_site/* classSite */.on)(phpClass), parameters, custom),
        ...declaredGuards(method.facts, site, parameters, custom),
        ...always.map((guard) => ({ guard, methods: [], isInBody: true })),
    ];
}
function declaredGuards(declaration, site, parameters, custom) {
    const guards = [];
    for (const attribute of declaration.attributes) {
        const named = customAttributeGuards({ attributes: [attribute] }, site, custom, parameters);
        if (named.length > 0)
            guards.push(...named.map((guard) => ({ guard, methods: [] })));
        else
            guards.push(...attributeGuards(attribute, site, parameters));
    }
    return guards.concat(annotationGuards(declaration, site));
}
function attributeGuards(attribute, site, parameters) {
    const { demands, about = [], methods = [] } = readAttribute(attribute, site);
    return demands.map((demand) => {
        const asked = heedsSubject(demand.ability) ? parameters.map(({ name }) => name) : [];
        const subjects = asked.filter((name) => about.includes(name));
        const source = `#[${(0,php_names/* shortName */.EU)(attribute.name)}]`;
        const { file } = site;
        const guard = Object.assign({}, demand, { subjects, source, file, line: attribute.line });
        return { guard, methods };
    });
}
function readAttribute(attribute, site) {
    const { codebase } = site;
    const label = `#[${(0,php_names/* shortName */.EU)(attribute.name)}]`;
    const definition = definitionOf(attribute, GUARDS, codebase);
    if (!definition) {
        const isSuspect = looksLikeGuard(attribute.name, codebase);
        return { demands: isSuspect ? [unknownDemand(label, 'may be a guard of the project')] : [] };
    }
    const values = valuesOf(attribute, definition, site);
    if (!values)
        return { demands: [unknownDemand(label, 'computes what it checks')] };
    const methods = listOf(dataOf(values.methods ?? null)).map((verb) => verb.toUpperCase());
    if (definition === IS_SIGNATURE_VALID) {
        return { demands: [{ access: 'authorized', ability: 'signed URL' }], methods };
    }
    if (definition !== IS_GRANTED && lacksSensio(codebase))
        return { demands: [] };
    const asked = (definition === IS_GRANTED ? values.attribute : values.data) ?? null;
    if (definition === SENSIO_SECURITY && typeof asked === 'string') {
        return { demands: demandsOfExpression(asked, codebase), about: wordsIn(asked) };
    }
    if (asked === null || (definition !== IS_GRANTED && definition !== SENSIO_IS_GRANTED)) {
        return { demands: [unknownDemand(label, 'does not say what it checks')] };
    }
    const about = [
        ...(0,model_value/* itemsOf */.S3)(values.subject).flatMap(handler_guards_wordsOf),
        ...((0,model_value/* isKind */.VF)(asked, 'closure') ? handler_guards_wordsOf(asked) : []),
    ];
    return { demands: demandsOfValue(asked, codebase), about, methods };
}
function handler_guards_wordsOf(subject) {
    if (typeof subject === 'string')
        return [subject];
    if (!(0,model_value/* isKind */.VF)(subject, 'closure'))
        return wordsIn(expressionText(subject) ?? '');
    const strings = [];
    (0,walk/* walkExpression */.WX)(subject.expression, (part) => part.kind === 'string' && strings.push(part.value));
    return strings;
}
function annotationGuards({ doc }, { file, names }) {
    // `@Security(name="…")` is NelmioApiDocBundle's, and only documents.
    const source = doc?.text.match(/@[\w\\]+(?=\((?!\s*name\s*=))/g)?.find((tag) => {
        const written = tag.slice(1);
        const imported = names.imports.find(({ alias }) => alias === written)?.name;
        return /^(IsGranted|Security)$/.test((0,php_names/* shortName */.EU)(imported ?? written));
    });
    if (!doc || !source)
        return [];
    const demand = unknownDemand(source, 'is an annotation, and those are not read');
    return [{ guard: { ...demand, source, subjects: [], file, line: doc.line }, methods: [] }];
}
/** Symfony turns a visitor away from a handler that cannot do without a user. */
function userGuard(parameter, { file }) {
    const { type, initializer, line } = parameter;
    const types = type && 'types' in type ? type.types : [type];
    const isOptional = initializer ?? types.some((it) => !it || (it.kind === 'builtin' && /null|mixed/.test(it.name)));
    const isMarked = (0,model_attributes/* attributesNamed */.r)(parameter, CURRENT_USER).length > 0;
    const isUser = isMarked || (type?.kind === 'class' && type.name === USER_INTERFACE);
    if (!isUser || isOptional)
        return [];
    const source = isMarked ? '#[CurrentUser]' : 'UserInterface argument';
    return [{ access: 'authenticated', source, ability: null, subjects: [], file, line }];
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/endpoints.js
// Joins a route with its handler and its guards.
















const endpoints_FRAMEWORK = 'symfony';
/** What a route for every verb is split into, where its guards differ by verb. */
const COMMON_VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const BUILT_IN = /^Symfony\\Bundle\\FrameworkBundle\\Controller\\(Template|Redirect)Controller\b/;
function endpointsOf(routes, { codebase, guards: custom }) {
    const accessControl = new AccessControl(codebase, routes);
    const guardsByHandler = new Map();
    return routes.flatMap((route) => {
        const handler = handlerOf(route, codebase);
        const symbol = handler && (0,symbols/* memberSymbol */.zW)(handler.phpClass.name, handler.method.name);
        const own = handler && symbol
            ? (0,collections/* getOrCreate */.Ic)(guardsByHandler, symbol, () => handlerGuards(handler.phpClass, handler.method, custom))
            : [];
        const objects = handler ? objectsOf(route, handler.method) : [];
        const guardsFor = (verb) => {
            const configured = accessControl.guardFor(route, verb);
            const applying = own.filter(({ methods }) => coversVerb(methods, verb));
            if (!handler)
                return configured ? [configured] : guardsWithoutHandler(route);
            const declared = [
                ...(configured ? [configured] : []),
                ...applying.flatMap((it) => (it.isInBody ? [] : it.guard)),
            ];
            // A public page that holds some things back is still public.
            const isPublic = (0,frameworks_endpoints/* accessOf */.YK)(declared) === 'public';
            const inBody = applying.filter(({ isInBody, guard }) => isInBody && !(isPublic && guard.access === 'unknown'));
            const guards = settleGuests([...declared, ...inBody.map(({ guard }) => guard)]);
            return withBelongings(guards, objects, () => (0,members/* bodyOf */.EN)(handler.method));
        };
        const named = [...accessControl.verbs, ...own.flatMap(({ methods }) => methods)];
        return byGuards(route, named, guardsFor).map(({ methods, guards }) => ({
            framework: endpoints_FRAMEWORK,
            methods,
            path: route.path,
            defaulted: route_placeholdersOf(route.path).filter((name) => name in route.defaults),
            name: route.name,
            constraints: endpoints_constraintsOf(route),
            handler: symbol ?? (0,frameworks_endpoints/* inlineHandler */.cX)(methods, route.path),
            access: (0,frameworks_endpoints/* accessOf */.YK)(guards),
            guards,
            objects,
            deprecated: handler !== undefined && isDeprecated(handler),
            file: route.file,
            line: route.line,
        }));
    });
}
/** A route becomes one endpoint for each set of verbs that is guarded alike. */
function byGuards(route, namedVerbs, guardsFor) {
    const whole = route.methods.length > 0 ? route.methods : [frameworks_endpoints/* ANY_VERB */.N5];
    if (namedVerbs.length === 0)
        return [{ methods: whole, guards: guardsFor(frameworks_endpoints/* ANY_VERB */.N5) }];
    const verbs = route.methods.length > 0 ? whole : (0,collections/* unique */.Am)([...COMMON_VERBS, ...namedVerbs]);
    const judged = verbs.map((verb) => ({ verb, guards: guardsFor(verb) }));
    const groups = [...(0,collections/* groupBy */.$z)(judged, ({ guards }) => JSON.stringify(guards)).values()];
    return groups.map((group) => ({
        methods: groups.length === 1 ? whole : group.map(({ verb }) => verb),
        guards: group[0]?.guards ?? [],
    }));
}
function controllerOf({ defaults }) {
    return (0,php_names/* withoutLeadingBackslash */.Tl)(values_textsOf(defaults._controller).join('::'));
}
function handlerOf(route, codebase) {
    const [service, name = '__invoke'] = controllerOf(route).split(/::?/);
    const phpClass = service
        ? values_projectClass(codebase, containerOf(codebase).classOf(service))
        : undefined;
    const method = phpClass && (0,members/* findMethod */.XM)(phpClass, name);
    const isOwn = method && !codebase.vendor.contains(method.declaredIn.file);
    return phpClass && isOwn ? { phpClass, method } : undefined;
}
function guardsWithoutHandler(route) {
    const controller = controllerOf(route);
    const builtIn = BUILT_IN.exec(controller)?.[1];
    if (builtIn === 'Template')
        return [];
    const guard = { ability: null, subjects: [], file: route.file, line: route.line };
    // A redirect shows nothing: its target has guards of its own.
    if (builtIn === 'Redirect')
        return [{ ...guard, access: 'public', source: 'redirect' }];
    const cause = controller
        ? `its controller \`${controller}\` is not in the project's source`
        : 'it has no controller, so a listener must answer it';
    return [{ ...guard, access: 'unknown', source: 'controller', cause }];
}
function isDeprecated({ phpClass, method }) {
    const marker = (0,markers/* deprecationOf */.c5)(method.facts, (0,model_site/* memberSite */.ew)(method)) ?? (0,markers/* deprecationOf */.c5)(phpClass, (0,model_site/* classSite */.on)(phpClass));
    return marker !== undefined;
}
/** Placeholders go by position, because their names tell no two routes apart. */
function endpoints_constraintsOf(route) {
    const { host, schemes, condition, path } = route;
    const requirementsIn = (pattern, label) => route_placeholdersOf(pattern).flatMap((name, index) => {
        const requirement = requirementOf(route, name);
        return requirement === undefined ? [] : `${label} ${index + 1} matches ${requirement}`;
    });
    const locale = route_placeholdersOf(path).includes('_locale')
        ? undefined
        : requirementOf(route, '_locale');
    return [
        ...(host ? [`host ${host}`, ...requirementsIn(host, 'host placeholder')] : []),
        ...requirementsIn(path, 'placeholder'),
        ...(schemes.length > 0 ? [`schemes ${schemes.toSorted().join(', ')}`] : []),
        ...(condition ? [`condition ${condition}`] : []),
        ...(locale && route.name.endsWith(`.${locale}`) ? [`locale ${locale}`] : []),
    ];
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/routing/attribute-routes.js
// The routes that `#[Route]` declares.










const ROUTE_IMPORT = /Routing\\(?:Attribute|Annotation|\{)|Component\\(?:\{|Routing\s*(?:;|as\b))/i;
/** The classes in the inputs that may have a route, of their own or inherited, by file. */
const classesWithRoutes = (0,collections/* memoize */.Bj)((codebase) => {
    const classesIn = (files) => files.flatMap((file) => codebase.classesIn(file));
    const importing = classesIn(codebase.filesThatMayMatter(ROUTE_IMPORT));
    const subclasses = withDescendants(importing.filter((it) => definitions_ROUTES.some(({ name }) => it.parent && (0,hierarchy/* isSubtypeOf */.yK)(it, name))));
    const words = subclasses.map(({ name }) => (0,php_names/* shortName */.EU)(name));
    const candidates = [
        ...importing,
        ...classesIn(words.length > 0 ? codebase.filesMentioning(words) : []),
    ];
    const declaring = (0,collections/* unique */.Am)(candidates).filter((phpClass) => [phpClass, ...phpClass.methods].some((it) => attribute_arguments_usesOf(it, definitions_ROUTES, (0,model_site/* classSite */.on)(phpClass)).length > 0));
    return (0,collections/* sortedBy */.VW)(withDescendants(declaring), ({ file }) => file);
});
function withDescendants(classes) {
    const open = classes.filter((phpClass) => !phpClass.final);
    const codebase = open[0]?.codebase;
    const names = open.map(({ name }) => name);
    return (0,collections/* unique */.Am)([...classes, ...(codebase ? (0,hierarchy/* descendantsOf */.gO)(codebase, names) : [])]);
}
function declaredOn(declaration, site) {
    return attribute_arguments_usesOf(declaration, definitions_ROUTES, site).map(({ attribute, values }) => {
        const entries = Object.entries(values ?? { path: `%${(0,php_names/* shortName */.EU)(attribute.name)}%` });
        const settings = Object.fromEntries(entries.map(([key, value]) => [key, dataOf(value ?? null) ?? undefined]));
        return { settings, file: site.file, line: attribute.line };
    });
}
function isInEnvironment({ env }) {
    const names = values_textsOf(env);
    return names.length === 0 || names.includes(ENVIRONMENT);
}
const routesOfClass = (0,collections/* memoize */.Bj)((phpClass) => {
    const onClass = (0,hierarchy/* isInstantiable */.zx)(phpClass) ? declaredOn(phpClass, (0,model_site/* classSite */.on)(phpClass)) : undefined;
    const shared = onClass?.[0]?.settings ?? {};
    if (!onClass || !isInEnvironment(shared))
        return [];
    const routes = (0,members/* methodsOf */.oz)(phpClass)
        .filter(({ declaredIn }) => !phpClass.codebase.vendor.contains(declaredIn.file))
        .flatMap((method) => routesOfMethod(phpClass, method, declaredOn(method.facts, (0,model_site/* memberSite */.ew)(method)), shared));
    const invoke = (0,members/* findMethod */.XM)(phpClass, '__invoke');
    return routes.length === 0 && invoke ? routesOfMethod(phpClass, invoke, onClass, {}) : routes;
});
function routesOfMethod(phpClass, method, declared, shared) {
    let unnamed = 0;
    const optional = method.facts.parameters.filter(({ initializer }) => initializer);
    return declared
        .filter(({ settings }) => isInEnvironment(settings))
        .flatMap(({ settings, file, line }) => {
        const name = values_textOf(settings.name) ?? defaultName(phpClass.name, method.name, unnamed++);
        const merged = { ...attribute_routes_merge(shared, settings), controller: `${phpClass.name}::${method.name}` };
        return createRoutes((values_textOf(shared.name) ?? '') + name, merged, { file, line });
    })
        .map((route) => {
        const filled = route_placeholdersOf(route.path).filter((it) => optional.some((p) => p.name === it));
        const defaults = Object.fromEntries(filled.map((placeholder) => [placeholder, null]));
        return { ...route, defaults: { ...defaults, ...route.defaults } };
    });
}
function attribute_routes_merge(shared, own) {
    return {
        path: attribute_routes_joinPaths(shared.path, own.path),
        methods: [...values_textsOf(shared.methods), ...values_textsOf(own.methods)],
        schemes: [...values_textsOf(shared.schemes), ...values_textsOf(own.schemes)],
        requirements: { ...recordOf(shared.requirements), ...recordOf(own.requirements) },
        defaults: { ...recordOf(shared.defaults), ...recordOf(own.defaults) },
        host: own.host ?? shared.host,
        condition: own.condition ?? shared.condition,
        locale: own.locale ?? shared.locale,
    };
}
/** Either may be a map by locale. No slash is put between them. */
function attribute_routes_joinPaths(prefix, path) {
    const join = (locale) => [prefix, path].map((part) => values_textOf((0,collections/* isRecord */.u4)(part) ? part[locale] : part) ?? '').join('');
    const locales = Object.keys({ ...recordOf(prefix), ...recordOf(path) });
    return locales.length > 0 ? Object.fromEntries(locales.map((it) => [it, join(it)])) : join('');
}
function defaultName(className, method, index) {
    const plain = (0,php_names/* foldCase */.SP)(`${className.replaceAll('\\', '_')}_${method}`);
    const name = /(Action|_action)$/.test(method) ? plain.slice(0, -'action'.length) : plain;
    return (index > 0 ? `${name}_${index}` : name)
        .replace(/(bundle|controller)_/g, '_')
        .replaceAll('__', '_');
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/faults.js
// Attributes that Symfony passes over in silence.











const GUARD_IMPORT = /\\IsGranted\b|Security\\Http\\Attribute|FrameworkExtraBundle/;
const SENSIO_IMPORT = /FrameworkExtraBundle/;
function symfonyFaults(codebase) {
    const routed = classesWithRoutes(codebase);
    const sources = routed
        .flatMap(hierarchy/* sourceNamesOf */.jB)
        .flatMap((name) => values_projectClass(codebase, name) ?? []);
    const guarded = codebase
        .filesThatMayMatter(GUARD_IMPORT)
        .flatMap((file) => codebase.classesIn(file));
    const holders = (0,collections/* unique */.Am)([...routed, ...sources, ...guarded]).filter((phpClass) => !phpClass.final && faults_attributesOn(phpClass, [...definitions_ROUTES, ...GUARDS]).length > 0);
    const heirs = (0,hierarchy/* descendantsOf */.gO)(codebase, holders.map(({ name }) => name)).filter(hierarchy/* isInstantiable */.zx);
    return [
        ...holders.flatMap((holder) => notInherited(holder, heirs)),
        ...guarded.flatMap(onHelpers),
        ...leftOver(codebase),
    ];
}
function faults_attributesOn(phpClass, definitions) {
    return attribute_arguments_usesOf(phpClass, definitions, (0,model_site/* classSite */.on)(phpClass)).map(({ attribute }) => attribute);
}
/** Symfony reads the attributes of the class that is routed to, and of no parent or trait. */
function notInherited(holder, allHeirs) {
    const heirs = allHeirs.filter((heir) => (0,hierarchy/* sourceNamesOf */.jB)(heir).includes(holder.name));
    return [definitions_ROUTES, GUARDS].flatMap((definitions) => {
        const lacking = heirs.filter((heir) => faults_attributesOn(heir, definitions).length === 0);
        const isUsed = (0,hierarchy/* isInstantiable */.zx)(holder) || heirs.length > 0;
        if (isUsed && lacking.length === 0)
            return [];
        return faults_attributesOn(holder, definitions).flatMap(({ name, line }) => {
            const label = `\`#[${(0,php_names/* shortName */.EU)(name)}]\``;
            const fault = { attribute: name, kind: 'not inherited', file: holder.file, line };
            if (!(0,hierarchy/* isInstantiable */.zx)(holder)) {
                const message = `${label} on \`${(0,php_names/* shortName */.EU)(holder.name)}\` does nothing: Symfony reads it only on the controller class itself.`;
                return { ...fault, symbol: holder.name, message, help: `Put ${label} on each controller.` };
            }
            return lacking.map((heir) => ({
                ...fault,
                symbol: heir.name,
                file: heir.file,
                line: heir.line,
                message: `\`${(0,php_names/* shortName */.EU)(heir.name)}\` does not inherit the ${label} of \`${(0,php_names/* shortName */.EU)(holder.name)}\`.`,
                help: `Repeat ${label} on this class.`,
            }));
        });
    });
}
/** Symfony looks at the method that it calls, and at none that this one calls. */
function onHelpers(phpClass) {
    return phpClass.methods
        .filter(({ visibility }) => visibility !== 'public')
        .flatMap((method) => attribute_arguments_usesOf(method, GUARDS, (0,model_site/* classSite */.on)(phpClass)).map(({ attribute: { name, line } }) => ({
        symbol: (0,symbols/* memberSymbol */.zW)(phpClass.name, method.name),
        attribute: name,
        kind: 'not a handler',
        message: `\`#[${(0,php_names/* shortName */.EU)(name)}]\` does nothing on a ${method.visibility} method.`,
        help: 'Move it to the routed method, or call `denyAccessUnlessGranted()` here.',
        file: phpClass.file,
        line,
    })));
}
function leftOver(codebase) {
    const files = codebase.filesThatMayMatter(SENSIO_IMPORT);
    if (files.length === 0 || !lacksSensio(codebase))
        return [];
    return files
        .flatMap((file) => (0,attribute_uses/* attributedIn */.g)(codebase, file))
        .flatMap(({ declaration, symbol, site }) => attribute_arguments_usesOf(declaration, [SENSIO_IS_GRANTED, SENSIO_SECURITY], site).map(({ attribute }) => ({
        symbol,
        attribute: attribute.name,
        kind: 'package missing',
        message: `\`#[${(0,php_names/* shortName */.EU)(attribute.name)}]\` does nothing: \`sensio/framework-extra-bundle\` is not in \`composer.lock\`.`,
        help: 'Use `Symfony\\Component\\Security\\Http\\Attribute\\IsGranted`.',
        file: site.file,
        line: attribute.line,
    })));
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/routing/php-routes.js
// Turns the calls on a `RoutingConfigurator` into the entries that YAML would have.



const STARTERS = ['add', 'import', 'collection'];
function entriesFromCalls(calls, file) {
    return calls.flatMap((call) => {
        const given = (name, position) => (0,model_attributes/* argumentFor */.V)(call.arguments, name, position)?.data;
        const chained = chainedTo(call, STARTERS);
        const following = [call, ...chained].flatMap((link) => link.calls.filter(({ name }) => STARTERS.includes(name)));
        const prefix = chained.find(({ name }) => name === 'prefix')?.arguments ?? [];
        const settings = {
            ...settingsOf(chained),
            trailing_slash_on_root: (0,model_attributes/* argumentFor */.V)(prefix, 'trailingSlashOnRoot', 1)?.data,
        };
        const name = values_textOf(given('name', 0)) ?? '';
        const place = { file, line: call.line };
        switch (call.name) {
            case 'add':
                return [
                    { name, settings: { path: given('path', 1), ...settings }, place },
                    ...entriesFromCalls(following, file),
                ];
            case 'import': {
                const source = { resource: given('resource', 0), type: given('type', 1) };
                return [
                    { name, settings: { ...source, exclude: given('exclude', 3), ...settings }, place },
                ];
            }
            case 'collection': {
                const entries = entriesFromCalls(following, file);
                return [{ name, settings: { ...settings, name_prefix: name }, place, entries }];
            }
            default:
                return [];
        }
    });
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/routing/loader.js
// Loads routes as the kernel does, following every import.












const KERNEL = /\bMicroKernelTrait\b/;
const ROUTE_FILE = /\.(ya?ml|php|xml)$/;
const ATTRIBUTE_TYPES = ['attribute', 'annotation'];
const FILE_TYPES = ['yaml', 'php', 'xml', 'glob', 'directory'];
const MAX_IMPORTS = 5000;
/** `logoutRoutes` are what Symfony's own loader makes from the firewalls. */
function loadRoutes(codebase, logoutRoutes) {
    const loader = new RouteLoader(codebase, logoutRoutes);
    const routes = loader.loadAll();
    const container = containerOf(codebase);
    const resolved = lastOfEachName(routes).map((route) => ({
        ...route,
        ...applyParameters(route, (data) => container.resolve(data)),
    }));
    return { routes: resolved, unread: (0,collections/* unique */.Am)(loader.unread), unimported: loader.unimported() };
}
function applyParameters(route, resolve) {
    return {
        path: values_textOf(resolve(route.path))?.replace(/^\/+/, '/'),
        host: values_textOf(resolve(route.host)) ?? '',
        requirements: recordOf(resolve(route.requirements)),
    };
}
class RouteLoader {
    constructor(codebase, logoutRoutes) {
        this.codebase = codebase;
        this.logoutRoutes = logoutRoutes;
        this.unread = [];
        this.loading = new Set();
        this.imported = new Set();
        this.imports = 0;
        /** Some of the project's own configuration is unread, and may import any controller. */
        this.isPartial = false;
    }
    loadAll() {
        const kernel = this.codebase
            .filesMatching(KERNEL)
            .flatMap((file) => this.codebase.classesIn(file))
            .find(({ name }) => /Kernel$/.test(name) && !/Test/.test(name));
        const configured = (kernel && this.fromKernel(kernel)) ?? this.byConvention();
        const own = kernel ? this.ofClasses((phpClass) => phpClass === kernel) : [];
        if (configured && !this.isPartial)
            return [...configured, ...own];
        const others = this.ofClasses((phpClass) => !this.imported.has(phpClass));
        return [...others, ...(configured ?? []), ...own];
    }
    unimported() {
        const classes = classesWithRoutes(this.codebase);
        if (classes.some((phpClass) => this.imported.has(phpClass)))
            return [];
        return (0,collections/* unique */.Am)(classes.flatMap(routesOfClass).map(({ file }) => file));
    }
    fromKernel(kernel) {
        const method = (0,members/* findMethod */.XM)(kernel, 'configureRoutes');
        if (!method || this.codebase.vendor.contains(method.declaredIn.file))
            return undefined;
        const config = readConfigurator({ ...method.facts, body: (0,members/* bodyOf */.EN)(method) }, (0,model_site/* memberSite */.ew)(method));
        const { file } = method.declaredIn;
        const entries = entriesFromCalls(config.calls, file);
        const isUnknown = ({ settings }) => /%\$|%[\w\\]+\(/.test(String(settings.resource));
        const routes = this.ofEntries(entries.filter((entry) => !isUnknown(entry)));
        // Most often it hands the configurator on to the trait's own method.
        const isComplete = !config.isPartial && !entries.some(isUnknown);
        return isComplete ? routes : [...(this.byConvention() ?? []), ...routes];
    }
    /** `undefined` for a project with no route files, such as a bundle. */
    byConvention() {
        const all = filesAt(this.codebase, 'config').filter((file) => ROUTE_FILE.test(file));
        const inFolder = (folder) => all.filter((file) => external_node_path_.posix.dirname(file) === folder);
        const main = ['yaml', 'php', 'yml', 'xml'].map((it) => `config/routes.${it}`);
        const files = [
            ...inFolder(`config/routes/${ENVIRONMENT}`),
            ...inFolder('config/routes'),
            ...main.filter((file) => all.includes(file)).slice(0, 1),
        ];
        return files.length > 0 ? this.ofFiles(files) : undefined;
    }
    ofFiles(files) {
        this.codebase.snapshot.preload(files);
        return files.flatMap((file) => {
            if (this.loading.has(file) || this.imports++ > MAX_IMPORTS)
                return this.skip(file);
            this.loading.add(file);
            const routes = this.ofEntries(this.entriesIn(file));
            this.loading.delete(file);
            return routes;
        });
    }
    entriesIn(file) {
        if (file.endsWith('.php'))
            return this.phpEntries(readPhpConfig(this.codebase, file), file);
        if (file.endsWith('.xml') || !this.codebase.snapshot.isFile(file))
            return this.skip(file);
        const document = readYaml(this.codebase, file);
        this.isPartial ||= !document;
        return document ? dataEntries(document) : [];
    }
    phpEntries({ data, calls, isPartial }, file) {
        if (isPartial)
            this.skip(file);
        return [...dataEntries({ file, data, lineOf: () => 1 }), ...entriesFromCalls(calls, file)];
    }
    skip(file) {
        this.isPartial = true;
        this.unread.push(file);
        return [];
    }
    ofEntries(entries) {
        return entries.flatMap(({ name, settings, place, entries: inner }) => {
            if (inner)
                return this.ofCollection(inner, settings);
            if (settings.resource)
                return applyImport(this.ofImport(settings, place.file), settings);
            return settings.path === undefined ? [] : createRoutes(name, settings, place);
        });
    }
    /** Unlike an import's, a collection's settings give way to those of its routes. */
    ofCollection(entries, settings) {
        const { prefix, name_prefix, ...shared } = settings;
        const inner = entries.map((it) => ({ ...it, settings: { ...shared, ...it.settings } }));
        return applyImport(this.ofEntries(inner), { prefix, name_prefix });
    }
    ofImport(settings, importer) {
        const resource = values_textOf(recordOf(settings.resource).path ?? settings.resource) ?? '';
        const type = values_textOf(settings.type);
        if (resource === 'routing.controllers')
            return this.ofClasses(() => true);
        if (resource === 'security.route_loader.logout')
            return this.logoutRoutes;
        const isAttribute = type !== undefined && ATTRIBUTE_TYPES.includes(type);
        const named = /^[\w\\]+\\\w+$/.test(resource) && values_projectClass(this.codebase, resource);
        if (named && (isAttribute || !type))
            return this.ofClasses((phpClass) => phpClass === named);
        const path = this.locate(resource, importer);
        if (path === undefined || (type && !isAttribute && !FILE_TYPES.includes(type))) {
            this.isPartial ||= path !== undefined;
            this.unread.push(path === undefined || !type || type === 'service' ? resource : type);
            return [];
        }
        const isExcluded = (0,source_patterns/* pathMatcher */.k)(
        // Symfony applies `exclude` to a glob only.
        values_textsOf(isGlob(resource) ? settings.exclude : []).map((it) => plainPath(importedPath(it, importer))));
        const files = filesAt(this.codebase, path).filter((file) => !isExcluded(file));
        const isFolder = !ROUTE_FILE.test(path) && !isGlob(external_node_path_.posix.basename(path));
        if (isAttribute || (isFolder && !type)) {
            const wanted = new Set(files);
            return this.ofClasses(({ file }) => wanted.has(file));
        }
        if (files.length === 0 && !/[*{]/.test(resource))
            this.unread.push(resource);
        return this.ofFiles(files.filter((file) => ROUTE_FILE.test(file)));
    }
    /** `undefined` for what lies in an installed package. */
    locate(resource, importer) {
        const [, bundle, rest = ''] = /^@(\w+)(.*)$/.exec(resource) ?? [];
        if (bundle) {
            const name = `${bundle}.php`;
            const file = this.codebase.files.find((it) => it.endsWith(name) && external_node_path_.posix.basename(it) === name);
            return file && plainPath(external_node_path_.posix.dirname(file) + rest);
        }
        const path = plainPath(importedPath(resource, importer));
        return this.codebase.vendor.contains(path) ? undefined : path;
    }
    ofClasses(isWanted) {
        const classes = classesWithRoutes(this.codebase).filter(isWanted);
        for (const phpClass of classes)
            this.imported.add(phpClass);
        return classes.flatMap(routesOfClass);
    }
}
function dataEntries(document) {
    return files_entriesOf(document).map(({ key, path, data }) => ({
        name: key,
        settings: recordOf(data),
        place: { file: document.file, line: document.lineOf(path) },
    }));
}

;// CONCATENATED MODULE: ./build/js/frameworks/symfony/index.js










const symfony_PACKAGES = ['symfony/framework-bundle', 'symfony/symfony'];
// A search is several times faster if its pattern starts with plain text, and looks back from there.
const IMPORT = /Symfony\\(?<=^\s*use\s+\\?Symfony\\)(?:Component\\Routing\\(?:Attribute|Annotation)|Bundle\\FrameworkBundle\\(?:Controller|Kernel))\b|Symfony\\(?<=#\[\\Symfony\\)Component\\Routing\\/m;
const ANNOTATED_ROUTE = /@Route\((?<=^\s*(?:\/\*)?\*\s*@Route\()/m;
const REQUIRED = 'Symfony\\Contracts\\Service\\Attribute\\Required';
const MAX_NAMED = 3;
const symfony = {
    name: endpoints_FRAMEWORK,
    isUsed: (codebase) => symfony_PACKAGES.some((name) => codebase.composer.requires.has(name)) ||
        codebase.snapshot.isFile('config/routes.yaml') ||
        codebase.filesMatching(IMPORT).length > 0,
    read(context) {
        const endpoints = readEndpoints(context);
        const classes = endpoints
            .filter(({ handler }) => !(0,frameworks_endpoints/* isInlineHandler */.CI)(handler))
            .map(({ handler }) => (0,symbols/* splitSymbol */.bK)(handler)[0]);
        return {
            endpoints,
            controllers: (0,collections/* unique */.Am)(classes).map((name) => ({ framework: endpoints_FRAMEWORK, name })),
        };
    },
    attributes: DEFINITIONS,
    attributeFaults: symfonyFaults,
    isCalledByContainer: (method) => method.name === 'setContainer' ||
        (0,model_attributes/* attributesNamed */.r)(method, REQUIRED).length > 0 ||
        /@required\b/.test(method.doc?.text ?? ''),
    guardAdvice(level) {
        const suggestion = `#[IsGranted('${level === 'authorized' ? 'ROLE_…' : 'IS_AUTHENTICATED'}')]`;
        const help = `Add \`${suggestion}\` to its method, or a rule to \`access_control\`. If it is meant for everyone, say so with \`PUBLIC_ACCESS\`.`;
        return { help, suggestion };
    },
    suggestGuards: (context) => guardCandidates(readEndpoints(context), context),
};
function readEndpoints(context) {
    const { codebase, warn } = context;
    const { routes, unread, unimported } = loadRoutes(codebase, logoutRoutes(securityOf(codebase)));
    if (unread.length > 0) {
        warn(`Symfony routes from ${listed(unread)} cannot be read, and are left out.`);
    }
    if (unimported.length > 0) {
        warn(`No route file imports the #[Route] attributes in ${listed(unimported)}, so they are left out.`);
    }
    const annotated = codebase.filesMatching(ANNOTATED_ROUTE);
    if (annotated.length > 0) {
        warn(`@Route annotations are not read, only attributes. They are in ${listed(annotated)}.`);
    }
    return endpointsOf(routes, context);
}
function listed(names) {
    const more = names.length - MAX_NAMED;
    return names.slice(0, MAX_NAMED).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

;// CONCATENATED MODULE: ./build/js/frameworks/index.js






const ADAPTERS = [signal/* signal */.v, symfony, laravel, mcp];
/** `alsoUsed` names the adapters of the base, so that a change cannot switch one off. */
function readCatalogue(codebase, guards, alsoUsed = []) {
    const warnings = [];
    const context = { codebase, guards, warn: (message) => void warnings.push(message) };
    const used = ADAPTERS.filter((adapter) => alsoUsed.includes(adapter.name) || adapter.isUsed(codebase));
    const found = used.map((adapter) => adapter.read(context));
    const gather = (kind) => [].concat(...found.map((inventory) => inventory[kind] ?? []));
    const endpoints = sortEndpoints(gather('endpoints'));
    const isDeclared = ({ framework }) => framework === signal/* signal */.v.name;
    const routedHandlers = new Set(endpoints.filter((endpoint) => !isDeclared(endpoint)).map(({ handler }) => (0,php_names/* foldCase */.SP)(handler)));
    const isRouted = ({ handler }) => routedHandlers.size > 0 && routedHandlers.has((0,php_names/* foldCase */.SP)(handler));
    return {
        components: (0,collections/* sortedBy */.VW)(gather('components'), ({ name }) => name, ({ file }) => file),
        controllers: gather('controllers'),
        endpoints: endpoints.filter((endpoint) => !isDeclared(endpoint) || !isRouted(endpoint)),
        declaredEndpoints: endpoints.filter(isDeclared),
        capabilities: (0,collections/* sortedBy */.VW)(gather('capabilities'), ({ kind }) => kind, ({ name }) => name),
        frameworks: used.map(({ name }) => name),
        warnings: (0,collections/* unique */.Am)(warnings),
    };
}
function sortEndpoints(endpoints) {
    return (0,collections/* sortedBy */.VW)(endpoints, ({ path }) => path, ({ methods }) => methods.join(), ({ handler }) => handler);
}
/** What looks like a guard of the project's own, and is not yet named as one. */
function frameworks_suggestGuards(codebase, guards) {
    const found = ADAPTERS.filter((adapter) => adapter.isUsed(codebase)).map((adapter) => adapter.suggestGuards?.({ codebase, guards, warn: () => undefined }) ?? {});
    const merge = (kind) => (0,collections/* unique */.Am)(found.flatMap((candidates) => candidates[kind] ?? [])).sort();
    return {
        attributes: merge('attributes'),
        middleware: merge('middleware'),
        calls: merge('calls'),
    };
}


/***/ }),

/***/ 6123:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ED: () => (/* binding */ carries),
/* harmony export */   TL: () => (/* binding */ hasSignalAttribute),
/* harmony export */   UR: () => (/* binding */ AttributeReader)
/* harmony export */ });
/* unused harmony export Annotation */
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9335);
/* harmony import */ var _model_evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5480);
/* harmony import */ var _model_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5241);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4661);




/** One of Signal's attributes. An argument that cannot be evaluated reads as its source text. */
class Annotation {
    constructor(kind, facts, reader) {
        this.kind = kind;
        this.facts = facts;
        this.reader = reader;
    }
    argument(name) {
        return (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_0__/* .argumentFor */ .V)(this.facts.arguments, name, (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .parameterPosition */ .rS)(this.kind, name));
    }
    text(name, fallback = '') {
        const argument = this.argument(name);
        if (!argument)
            return fallback;
        return (0,_model_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE)((0,_model_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(argument.value, this.reader.site)) ?? this.keep(argument.source);
    }
    integer(name, fallback) {
        const text = this.text(name, String(fallback));
        return /^-?\d+$/.test(text) ? Number(text) : text;
    }
    list(name) {
        const argument = this.argument(name);
        if (!argument)
            return [];
        const value = (0,_model_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(argument.value, this.reader.site);
        const texts = (0,_model_value_js__WEBPACK_IMPORTED_MODULE_3__/* .itemsOf */ .S3)(value).map(_model_value_js__WEBPACK_IMPORTED_MODULE_3__/* .toText */ .fE);
        const isKnown = (0,_model_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isKind */ .VF)(value, 'array') && texts.every((text) => text !== undefined);
        return isKnown ? texts : [this.keep(argument.source)];
    }
    keep(source) {
        if (!this.reader.unevaluated.includes(source))
            this.reader.unevaluated.push(source);
        return source;
    }
}
/** Signal's attributes on one class or method. */
class AttributeReader {
    constructor({ attributes }, site) {
        this.site = site;
        this.unevaluated = [];
        this.annotations = [];
        for (const facts of attributes) {
            const kind = (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalAttribute */ .Ds)(facts.name);
            if (kind)
                this.annotations.push(new Annotation(kind, facts, this));
        }
    }
    all(kind) {
        return this.annotations.filter((annotation) => annotation.kind === kind);
    }
    first(kind) {
        return this.annotations.find((annotation) => annotation.kind === kind);
    }
}
function hasSignalAttribute({ attributes }) {
    return attributes.some(({ name }) => (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalAttribute */ .Ds)(name));
}
function carries({ attributes }, kind) {
    return attributes.some(({ name }) => (0,_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalAttribute */ .Ds)(name) === kind);
}


/***/ }),

/***/ 4661:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ signalAttribute),
/* harmony export */   bh: () => (/* binding */ SIGNAL),
/* harmony export */   lP: () => (/* binding */ SIGNAL_MARK),
/* harmony export */   pP: () => (/* binding */ SIGNAL_ATTRIBUTES),
/* harmony export */   rS: () => (/* binding */ parameterPosition),
/* harmony export */   yD: () => (/* binding */ signalName)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);

/** The adapter's name. */
const SIGNAL = 'signal';
const SIGNAL_NAMESPACE = 'JustSteveKing\\Signal\\Attributes';
/** However it imports them, a file with Signal's attributes spells the vendor's name. */
const SIGNAL_MARK = /JustSteveKing/i;
const required = (name) => ({ name, type: 'string', required: true });
const text = (name) => ({ name, type: 'string' });
const integer = (name) => ({ name, type: 'int' });
const description = text('description');
const tags = { name: 'tags', type: 'strings' };
function once(targets, ...parameters) {
    return { targets, repeatable: false, parameters };
}
function repeated(target, ...parameters) {
    return { targets: [target], repeatable: true, parameters };
}
function classType(...more) {
    return once(['class'], required('description'), tags, ...more);
}
const SHAPES = {
    Module: classType(),
    Service: classType(),
    Repository: classType(),
    Action: classType(),
    Controller: classType(),
    Event: classType(),
    Listener: classType(),
    Middleware: classType(integer('priority')),
    Job: classType(text('queue')),
    Command: classType(),
    Query: classType(),
    Aggregate: classType(),
    ValueObject: classType(),
    DependsOn: repeated('class', required('class'), description),
    ListensTo: repeated('class', required('event'), description, tags),
    Deprecated: once(['class', 'method'], required('reason'), text('since')),
    Internal: once(['class', 'method'], required('reason')),
    Route: once(['method'], { ...required('method'), verbs: true }, required('path'), description, tags),
    Cached: once(['method'], integer('ttl'), text('key'), description),
    Authorize: repeated('method', required('ability'), description),
    Validates: repeated('method', required('field'), text('rules'), description),
    Emits: repeated('method', required('event'), description, tags),
    Throws: repeated('method', required('exception'), description),
    SideEffect: repeated('method', required('description'), tags),
};
function signalName(attribute) {
    return `${SIGNAL_NAMESPACE}\\${attribute}`;
}
const SIGNAL_ATTRIBUTES = Object.entries(SHAPES).map(([attribute, shape]) => ({ name: signalName(attribute), ...shape }));
const BY_FULL_NAME = new Map(Object.keys(SHAPES).flatMap((attribute) => [
    [signalName(attribute), attribute],
    [(0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(signalName(attribute)), attribute],
]));
/** Which of Signal's attributes a full class name is. */
function signalAttribute(name) {
    return BY_FULL_NAME.get(name) ?? BY_FULL_NAME.get((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name));
}
function parameterPosition(attribute, name) {
    return SHAPES[attribute].parameters.findIndex((parameter) => parameter.name === name);
}


/***/ }),

/***/ 5575:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ signal)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6955);
/* harmony import */ var _model_derive_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1725);
/* harmony import */ var _model_outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4330);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3869);
/* harmony import */ var _definitions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4661);
/* harmony import */ var _stored_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5155);






const signal = {
    name: _definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNAL */ .bh,
    isUsed: (codebase) => codebase.composer.requires.has('juststeveking/signal') ||
        codebase.filesMatching(_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNAL_MARK */ .lP).length > 0,
    read: ({ codebase }) => readInventory(codebase),
    attributes: _definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNAL_ATTRIBUTES */ .pP,
};
function readInventory(codebase) {
    const classes = annotatedClasses(codebase);
    const inUse = new Set(classes.flatMap(({ sources }) => sources).map(_php_names_js__WEBPACK_IMPORTED_MODULE_2__/* .foldCase */ .SP));
    // What a trait or an abstract class has appears through the classes that use it.
    const isLent = ({ isOnlyASource, component }) => isOnlyASource && inUse.has((0,_php_names_js__WEBPACK_IMPORTED_MODULE_2__/* .foldCase */ .SP)(component.name));
    return {
        components: classes
            .filter((found) => found.hasClassAttribute || !isLent(found))
            .map(({ component }) => component),
        controllers: classes.flatMap(({ controller }) => controller ?? []),
        endpoints: classes.flatMap((found) => (isLent(found) ? [] : found.endpoints)),
    };
}
/** Starts from the files that name Signal, and goes on to those that may inherit from them. */
function annotatedClasses(codebase) {
    let classes = [];
    let unread = codebase.files;
    for (let wave = codebase.filesThatMayMatter(_definitions_js__WEBPACK_IMPORTED_MODULE_3__/* .SIGNAL_MARK */ .lP); wave.length > 0;) {
        const found = (0,_model_derive_js__WEBPACK_IMPORTED_MODULE_0__/* .deriveFromEach */ .H)(codebase, wave, _stored_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .FILE_DIGEST */ .A).flatMap((digest) => digest.classes);
        classes = [...classes, ...found];
        const lenders = found.filter(({ isLender }) => isLender);
        if (lenders.length === 0)
            break;
        const namesLender = (0,_model_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .wordFinder */ .vh)(lenders.map(({ component }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_2__/* .shortName */ .EU)(component.name)));
        const rest = (0,_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .without */ .FF)(unread, wave);
        wave = rest.filter((file) => namesLender(codebase.content(file)));
        unread = rest;
    }
    return classes;
}


/***/ }),

/***/ 2482:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $R: () => (/* binding */ methodNotes),
/* harmony export */   SB: () => (/* binding */ attributeForType),
/* harmony export */   eS: () => (/* binding */ classNotes)
/* harmony export */ });
/* harmony import */ var _config_component_types_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9082);

const DEFAULT_TTL = 3600;
/** `value_object` is given by `ValueObject`. */
function attributeForType(type) {
    return type.replace(/(?:^|_)(\w)/g, (_, letter) => letter.toUpperCase());
}
const TYPE_ATTRIBUTES = _config_component_types_js__WEBPACK_IMPORTED_MODULE_0__/* .COMPONENT_TYPES */ .O.map((type) => ({
    type,
    attribute: attributeForType(type),
}));
function classNotes(reader) {
    const winner = TYPE_ATTRIBUTES.find(({ attribute }) => reader.first(attribute));
    const main = winner && reader.first(winner.attribute);
    return {
        type: winner?.type ?? 'unknown',
        description: main?.text('description') ?? '',
        tags: main?.list('tags') ?? [],
        priority: main?.kind === 'Middleware' ? main.integer('priority', 0) : null,
        queue: main?.kind === 'Job' ? main.text('queue', 'default') : null,
        depends_on: reader.all('DependsOn').map((dependency) => ({
            class: dependency.text('class'),
            description: dependency.text('description'),
        })),
        listens_to: reader.all('ListensTo').map(eventNote),
        ...lifecycleNotes(reader),
    };
}
function methodNotes(reader) {
    const route = reader.first('Route');
    const cached = reader.first('Cached');
    const { deprecated, internal } = lifecycleNotes(reader);
    return {
        route: route ? routeNote(route) : null,
        deprecated,
        internal,
        cached: cached ? cacheNote(cached) : null,
        authorize: reader.all('Authorize').map((authorize) => ({
            ability: authorize.text('ability'),
            description: authorize.text('description'),
        })),
        validates: reader.all('Validates').map((validates) => ({
            field: validates.text('field'),
            rules: validates.text('rules'),
            description: validates.text('description'),
        })),
        side_effects: reader.all('SideEffect').map((effect) => ({
            description: effect.text('description'),
            tags: effect.list('tags'),
        })),
        emits: reader.all('Emits').map(eventNote),
        throws: reader.all('Throws').map((throws) => ({
            exception: throws.text('exception'),
            description: throws.text('description'),
        })),
    };
}
function routeNote(route) {
    const method = route.text('method');
    return {
        // Source text that stands in for the verb keeps its case.
        method: method === route.argument('method')?.source ? method : method.toLowerCase(),
        path: route.text('path'),
        description: route.text('description'),
        tags: route.list('tags'),
    };
}
function cacheNote(cached) {
    return {
        ttl: cached.integer('ttl', DEFAULT_TTL),
        key: cached.text('key'),
        description: cached.text('description'),
    };
}
function eventNote(annotation) {
    return {
        event: annotation.text('event'),
        description: annotation.text('description'),
        tags: annotation.list('tags'),
    };
}
function lifecycleNotes(reader) {
    const deprecated = reader.first('Deprecated');
    const internal = reader.first('Internal');
    return {
        deprecated: deprecated
            ? { reason: deprecated.text('reason'), since: deprecated.text('since') }
            : null,
        internal: internal ? { reason: internal.text('reason') } : null,
    };
}


/***/ }),

/***/ 5155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ FILE_DIGEST)
});

// EXTERNAL MODULE: ./build/js/frameworks/signal/definitions.js
var definitions = __webpack_require__(4661);
// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/site.js
var site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/print.js
var print = __webpack_require__(7642);
// EXTERNAL MODULE: ./build/js/frameworks/attribute-faults.js + 1 modules
var attribute_faults = __webpack_require__(6336);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/frameworks/signal/attribute-reader.js
var attribute_reader = __webpack_require__(6123);
// EXTERNAL MODULE: ./build/js/frameworks/signal/notes.js
var signal_notes = __webpack_require__(2482);
;// CONCATENATED MODULE: ./build/js/frameworks/signal/digest.js










function digestFile(codebase, file) {
    return {
        classes: codebase.classesIn(file).flatMap(digestOf),
        faults: (0,attribute_faults/* attributeFaults */.I)(codebase, file, definitions/* SIGNAL_ATTRIBUTES */.pP),
    };
}
function digestOf(phpClass) {
    const { name, file, line } = phpClass;
    const annotated = (0,members/* methodsOf */.oz)(phpClass).filter(({ facts }) => (0,attribute_reader/* hasSignalAttribute */.TL)(facts));
    const hasClassAttribute = (0,attribute_reader/* hasSignalAttribute */.TL)(phpClass);
    if (!hasClassAttribute && annotated.length === 0)
        return [];
    const reader = new attribute_reader/* AttributeReader */.UR(phpClass, (0,site/* classSite */.on)(phpClass));
    const notes = (0,signal_notes/* classNotes */.eS)(reader);
    const component = {
        name,
        file,
        line,
        notes,
        unevaluated: reader.unevaluated,
        methods: [],
    };
    const endpoints = [];
    component.methods = annotated.map((method) => {
        const methodReader = new attribute_reader/* AttributeReader */.UR(method.facts, (0,site/* memberSite */.ew)(method));
        const documented = documentMethod(method, methodReader);
        if (!method.facts.abstract)
            endpoints.push(...endpointsOf(component, documented, methodReader));
        return documented;
    });
    return [
        {
            component,
            endpoints,
            controller: (0,attribute_reader/* carries */.ED)(phpClass, 'Controller') ? controllerOf(phpClass) : null,
            hasClassAttribute,
            isOnlyASource: phpClass.abstract ?? phpClass.kind === 'trait',
            isLender: !phpClass.final && annotated.length > 0,
            sources: (0,hierarchy/* sourceNamesOf */.jB)(phpClass),
        },
    ];
}
function documentMethod({ name, facts, declaredIn }, reader) {
    const notes = (0,signal_notes/* methodNotes */.$R)(reader);
    return { name, file: declaredIn.file, line: facts.line, notes, unevaluated: reader.unevaluated };
}
function controllerOf(phpClass) {
    const isFullyRouted = (0,members/* methodsOf */.oz)(phpClass).every(({ name, visibility, facts }) => visibility !== 'public' || (0,members/* isMagicMethod */.Nu)(name) || (0,attribute_reader/* carries */.ED)(facts, 'Route'));
    return { framework: definitions/* SIGNAL */.bh, name: phpClass.name, isFullyRouted };
}
function endpointsOf(owner, method, reader) {
    const { name, file, line, notes, unevaluated } = method;
    if (!notes.route)
        return [];
    // An empty ability only silences the gate. A missing one is a fault of its own.
    const checks = reader
        .all('Authorize')
        .filter((given) => given.text('ability', '?').trim() !== '');
    const guards = checks.map((authorize) => {
        const argument = authorize.argument('ability');
        const text = authorize.text('ability');
        return {
            access: 'authorized',
            source: '#[Authorize]',
            ability: argument && unevaluated.includes(text) ? (0,print/* printExpression */.W)(argument.value) : text,
            subjects: [],
            file,
            line: authorize.facts.line,
        };
    });
    const endpoint = {
        framework: definitions/* SIGNAL */.bh,
        methods: [notes.route.method.toUpperCase()],
        path: notes.route.path,
        name: null,
        // The same source text can mean another path in another class.
        constraints: unevaluated.includes(notes.route.path) ? [`as ${owner.name} defines it`] : [],
        handler: (0,symbols/* memberSymbol */.zW)(owner.name, name),
        access: (0,endpoints/* accessOf */.YK)(guards),
        guards,
        objects: [],
        deprecated: notes.deprecated !== null || owner.notes.deprecated !== null,
        file,
        line,
    };
    return [endpoint];
}

;// CONCATENATED MODULE: ./build/js/frameworks/signal/stored-digest.js
// A file's digest as the cache holds it. A check needs every endpoint, but the notes of few classes.


class StoredComponent {
    constructor(name, file, line, details) {
        this.name = name;
        this.file = file;
        this.line = line;
        this.details = details;
    }
    get notes() {
        return this.details().notes;
    }
    get unevaluated() {
        return this.details().unevaluated;
    }
    get methods() {
        return this.details().methods;
    }
}
const FILE_DIGEST = {
    name: definitions/* SIGNAL */.bh,
    compute: digestFile,
    summaryOf: ({ classes, faults }) => [
        classes.map(({ component, ...rest }) => [component.name, component.line, rest]),
        faults,
    ],
    detailsOf: ({ classes }) => classes.map(({ component: { notes, unevaluated, methods } }) => ({
        notes,
        unevaluated,
        methods,
    })),
    restore: ([classes, faults], file, details) => ({
        classes: classes.map(([name, line, rest], index) => {
            const component = new StoredComponent(name, file, line, () => details()[index]);
            return Object.assign(rest, { component });
        }),
        faults,
    }),
};


/***/ }),

/***/ 9335:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ argumentFor),
/* harmony export */   r: () => (/* binding */ attributesNamed)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);

/** A declaration's attributes with one of these full names. */
function attributesNamed({ attributes }, ...names) {
    if (attributes.length === 0)
        return [];
    return attributes.filter((attribute) => names.some((name) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(attribute.name, name)));
}
/** The argument that a call or an attribute gives to a parameter, by name or by position. */
function argumentFor(given, name, position) {
    const positional = given[position];
    if (positional && positional.name === undefined)
        return positional;
    for (const argument of given)
        if (argument.name === name)
            return argument;
    return undefined;
}


/***/ }),

/***/ 2918:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ Codebase)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4330);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3462);




const GLOBAL_SCOPE = { namespace: '', line: 1, imports: [] };
/** Syntax trees, with the types inferred in them, take about thirty times the room of their text. */
const MAX_KEPT_CHARACTERS = 15_000_000;
/**
 * The PHP code of one revision. Nothing is parsed until it is asked for. Look-ups reach beyond the
 * inputs, to the project's other files and to installed packages.
 */
class Codebase {
    constructor(sources, composer) {
        this.sources = sources;
        this.composer = composer;
        /** See memo.ts. */
        this.tables = [];
        this.classesByFile = new Map();
        this.classesByName = new Map();
        this.functionsByName = new Map();
        this.constantsByName = new Map();
        this.snapshot = sources.snapshot;
        this.vendor = sources.vendor;
        this.files = sources.files;
        this.unreadable = sources.unreadable;
    }
    isInput(file) {
        return this.sources.inputs.has(file);
    }
    content(file) {
        return this.sources.content(file);
    }
    /** The inputs whose text matches. The pattern should be a constant: its answers are kept. */
    filesMatching(pattern) {
        return this.filesWhere((content) => content.contains(pattern));
    }
    /** See `PhpContent.mayMatter`. */
    filesThatMayMatter(sign) {
        return this.filesWhere((content) => content.mayMatter(sign));
    }
    /** The inputs that have one of these words. Whatever uses a class spells its short name. */
    filesMentioning(words) {
        const wanted = [...words];
        return wanted.length === 0 ? [] : this.filesWhere((0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .wordFinder */ .vh)(wanted));
    }
    declarations(file) {
        return this.sources.facts(file, 'declarations');
    }
    /** The declarations again, now with bodies and top-level code. Several times dearer. */
    bodies(file) {
        return this.sources.facts(file, 'bodies');
    }
    /** As `bodies`, for one use. */
    passingBodies(file) {
        const facts = this.content(file).passingFactsAt('bodies');
        return facts.error ? this.bodies(file) : facts;
    }
    hasRoomForBodies(files) {
        const size = files.reduce((sum, file) => sum + this.content(file).text.length, 0);
        return size <= MAX_KEPT_CHARACTERS;
    }
    /** Parses files in full, so that the broken ones are among the `unreadable`. */
    tryReading(files) {
        const areKept = this.hasRoomForBodies(files);
        for (const file of files) {
            if (areKept)
                this.bodies(file);
            else
                this.passingBodies(file);
        }
    }
    /** Says that these files are about to be parsed, in this order, so that other threads can help. */
    readAhead(files, depth) {
        this.sources.store.readAhead(files.map((file) => this.content(file)), depth);
    }
    /** Ties a class to this codebase. It serves anonymous classes too. */
    place(facts, file) {
        return Object.assign(this.placeIn(file, facts.scope), facts);
    }
    classesIn(file) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.classesByFile, file, () => this.declarations(file).classes.map((facts) => this.place(facts, file)));
    }
    functionsIn(file) {
        const { functions } = this.declarations(file);
        return functions.map((facts) => ({ ...facts, ...this.placeIn(file, facts.scope) }));
    }
    constantsIn(file) {
        const { constants, scopes } = this.declarations(file);
        return constants.map((facts) => {
            const scope = scopes.findLastIndex(({ line }) => line <= facts.line);
            return { ...facts, ...this.placeIn(file, scope) };
        });
    }
    /** Parses every input: prefer `filesThatMayMatter`. */
    allClasses() {
        this.readAhead(this.files, 'declarations');
        return this.files.flatMap((file) => this.classesIn(file));
    }
    findClass(name) {
        const known = this.classesByName.get(name);
        if (known !== undefined)
            return known ?? undefined;
        const found = this.find('classes', name, (file) => this.classesIn(file));
        this.classesByName.set(name, found ?? null);
        return found;
    }
    findFunction(name) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.functionsByName, (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name), () => this.find('functions', name, (file) => this.functionsIn(file)));
    }
    findConstant(name) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .getOrCreate */ .Ic)(this.constantsByName, name, () => this.find('constants', name, (file) => this.constantsIn(file)));
    }
    fileDeclaring(kind, name) {
        return this.sources.fileDeclaring(kind, name);
    }
    filesWhere(test) {
        const contents = this.sources.inputContents;
        return this.files.filter((_, index) => test(contents[index]));
    }
    find(kind, name, declaredIn) {
        const file = this.fileDeclaring(kind, name);
        return file === undefined
            ? undefined
            : declaredIn(file).find((found) => (0,_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .isNamed */ .e)(kind, found.name, name));
    }
    placeIn(file, scope) {
        return { codebase: this, file, names: this.declarations(file).scopes[scope] ?? GLOBAL_SCOPE };
    }
}


/***/ }),

/***/ 1725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ deriveFromEach)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _file_view_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7908);


/**
 * Derives a result from each file, or takes it from the other revision or an earlier run, provided
 * that every name that was looked up then still leads to the same code.
 */
function deriveFromEach(codebase, files, derivation) {
    const deriver = new Deriver(codebase, derivation);
    const known = files.map((file) => deriver.recall(file));
    codebase.readAhead(files.filter((_, index) => !known[index]), 'declarations');
    return files.map((file, index) => (known[index] ?? deriver.derive(file)).result);
}
class Deriver {
    constructor(codebase, derivation) {
        this.codebase = codebase;
        this.derivation = derivation;
        this.sources = codebase.sources;
        const entries = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .getOrCreate */ .Ic)(this.sources.store.derived, derivation.name, () => new Map());
        this.entries = entries;
        this.detailsTable = `${derivation.name} details`;
    }
    recall(file) {
        const key = this.keyOf(file);
        const own = this.entries.get(key);
        if (own)
            return this.holds(own.lookups) ? own : undefined;
        const json = this.sources.store.cache?.get(this.derivation.name, key);
        if (json === undefined)
            return undefined;
        const [lookups, summary] = JSON.parse(json);
        if (!this.holds(lookups))
            return undefined;
        const details = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .once */ .Oo)(() => this.details(file, lookups));
        const entry = { lookups, result: this.derivation.restore(summary, file, details) };
        this.entries.set(key, entry);
        return entry;
    }
    derive(file) {
        const { name, compute, summaryOf, detailsOf } = this.derivation;
        const view = new _file_view_js__WEBPACK_IMPORTED_MODULE_0__/* .FileView */ .S(this.codebase, file);
        const { lookups } = view;
        const result = compute(view, file);
        const entry = { lookups, result };
        if (!view.isReadable)
            return entry;
        const key = this.keyOf(file);
        this.entries.set(key, entry);
        const { cache } = this.sources.store;
        if (cache?.hasRoom) {
            cache.set(name, key, JSON.stringify([lookups, summaryOf(result)]));
            cache.set(this.detailsTable, detailsKey(key, lookups), JSON.stringify(detailsOf(result)));
        }
        return entry;
    }
    details(file, lookups) {
        const { compute, detailsOf } = this.derivation;
        const key = detailsKey(this.keyOf(file), lookups);
        const { cache } = this.sources.store;
        const json = cache?.get(this.detailsTable, key);
        if (json !== undefined)
            return JSON.parse(json);
        const details = detailsOf(compute(new _file_view_js__WEBPACK_IMPORTED_MODULE_0__/* .FileView */ .S(this.codebase, file), file));
        if (cache?.hasRoom)
            cache.set(this.detailsTable, key, JSON.stringify(details));
        return details;
    }
    keyOf(file) {
        return `${this.sources.content(file).id} ${file}`;
    }
    holds(lookups) {
        return lookups.every(([kind, name, answer]) => (0,_file_view_js__WEBPACK_IMPORTED_MODULE_0__/* .answerTo */ .o)(this.sources, kind, name) === answer);
    }
}
/** Details belong to a summary only if they were worked out from the same code. */
function detailsKey(key, lookups) {
    return [key, ...lookups.map(([, , answer]) => answer)].join('\0');
}


/***/ }),

/***/ 5480:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ constantValue),
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
;// CONCATENATED MODULE: ./build/js/model/builtin-constants.js
// The constants of PHP itself that attributes and class constants are likely to use, as in PHP 8.5
// on a 64-bit Unix system. The class in a name is in lower case.
/** By the prefix that they share. */
const INTEGERS = {
    E_: {
        ERROR: 1,
        WARNING: 2,
        PARSE: 4,
        NOTICE: 8,
        CORE_ERROR: 16,
        CORE_WARNING: 32,
        COMPILE_ERROR: 64,
        COMPILE_WARNING: 128,
        USER_ERROR: 256,
        USER_WARNING: 512,
        USER_NOTICE: 1024,
        RECOVERABLE_ERROR: 4096,
        DEPRECATED: 8192,
        USER_DEPRECATED: 16384,
    },
    JSON_: {
        HEX_TAG: 1,
        HEX_AMP: 2,
        HEX_APOS: 4,
        HEX_QUOT: 8,
        FORCE_OBJECT: 16,
        NUMERIC_CHECK: 32,
        UNESCAPED_SLASHES: 64,
        PRETTY_PRINT: 128,
        UNESCAPED_UNICODE: 256,
        PARTIAL_OUTPUT_ON_ERROR: 512,
        PRESERVE_ZERO_FRACTION: 1024,
        UNESCAPED_LINE_TERMINATORS: 2048,
        OBJECT_AS_ARRAY: 1,
        BIGINT_AS_STRING: 2,
        INVALID_UTF8_IGNORE: 1048576,
        INVALID_UTF8_SUBSTITUTE: 2097152,
        THROW_ON_ERROR: 4194304,
    },
    PREG_: {
        PATTERN_ORDER: 1,
        SET_ORDER: 2,
        OFFSET_CAPTURE: 256,
        UNMATCHED_AS_NULL: 512,
        SPLIT_NO_EMPTY: 1,
        SPLIT_DELIM_CAPTURE: 2,
        SPLIT_OFFSET_CAPTURE: 4,
        GREP_INVERT: 1,
    },
    ENT_: {
        COMPAT: 2,
        QUOTES: 3,
        NOQUOTES: 0,
        IGNORE: 4,
        SUBSTITUTE: 8,
        DISALLOWED: 128,
        HTML401: 0,
        XML1: 16,
        XHTML: 32,
        HTML5: 48,
    },
    SORT_: {
        ASC: 4,
        DESC: 3,
        REGULAR: 0,
        NUMERIC: 1,
        STRING: 2,
        LOCALE_STRING: 5,
        NATURAL: 6,
        FLAG_CASE: 8,
    },
    CASE_: { LOWER: 0, UPPER: 1 },
    STR_PAD_: { LEFT: 0, RIGHT: 1, BOTH: 2 },
    PHP_ROUND_HALF_: { UP: 1, DOWN: 2, EVEN: 3, ODD: 4 },
    PHP_URL_: { SCHEME: 0, HOST: 1, PORT: 2, USER: 3, PASS: 4, PATH: 5, QUERY: 6, FRAGMENT: 7 },
    PHP_QUERY_: { RFC1738: 1, RFC3986: 2 },
    UPLOAD_ERR_: {
        OK: 0,
        INI_SIZE: 1,
        FORM_SIZE: 2,
        PARTIAL: 3,
        NO_FILE: 4,
        NO_TMP_DIR: 6,
        CANT_WRITE: 7,
        EXTENSION: 8,
    },
    FILTER_VALIDATE_: {
        INT: 257,
        BOOLEAN: 258,
        BOOL: 258,
        FLOAT: 259,
        REGEXP: 272,
        DOMAIN: 277,
        URL: 273,
        EMAIL: 274,
        IP: 275,
        MAC: 276,
    },
    FILTER_FLAG_: {
        NONE: 0,
        ALLOW_OCTAL: 1,
        ALLOW_HEX: 2,
        ALLOW_FRACTION: 4096,
        ALLOW_THOUSAND: 8192,
        ALLOW_SCIENTIFIC: 16384,
        PATH_REQUIRED: 262144,
        QUERY_REQUIRED: 524288,
        IPV4: 1048576,
        IPV6: 2097152,
        NO_RES_RANGE: 4194304,
        NO_PRIV_RANGE: 8388608,
        HOSTNAME: 1048576,
        EMAIL_UNICODE: 1048576,
    },
    FILTER_: {
        REQUIRE_SCALAR: 33554432,
        REQUIRE_ARRAY: 16777216,
        FORCE_ARRAY: 67108864,
        NULL_ON_FAILURE: 134217728,
        DEFAULT: 516,
        UNSAFE_RAW: 516,
        CALLBACK: 1024,
    },
    'attribute::': {
        TARGET_CLASS: 1,
        TARGET_FUNCTION: 2,
        TARGET_METHOD: 4,
        TARGET_PROPERTY: 8,
        TARGET_CLASS_CONSTANT: 16,
        TARGET_PARAMETER: 32,
        TARGET_CONSTANT: 64,
        TARGET_ALL: 127,
        IS_REPEATABLE: 128,
    },
};
const DATE_FORMATS = {
    ATOM: String.raw `Y-m-d\TH:i:sP`,
    COOKIE: 'l, d-M-Y H:i:s T',
    ISO8601: String.raw `Y-m-d\TH:i:sO`,
    RFC822: 'D, d M y H:i:s O',
    RFC1123: 'D, d M Y H:i:s O',
    RFC2822: 'D, d M Y H:i:s O',
    RFC3339: String.raw `Y-m-d\TH:i:sP`,
    RFC3339_EXTENDED: String.raw `Y-m-d\TH:i:s.vP`,
    RSS: 'D, d M Y H:i:s O',
    W3C: String.raw `Y-m-d\TH:i:sP`,
};
const DATE_PREFIXES = ['DATE_', 'datetime::', 'datetimeimmutable::', 'datetimeinterface::'];
const BUILTIN_CONSTANTS = new Map([
    ['PHP_EOL', '\n'],
    ['DIRECTORY_SEPARATOR', '/'],
    ['PATH_SEPARATOR', ':'],
    ['PHP_INT_MAX', 2n ** 63n - 1n],
    ['PHP_INT_MIN', -(2n ** 63n)],
    ['PHP_INT_SIZE', 8n],
    ['PHP_FLOAT_MAX', Number.MAX_VALUE],
    ['PHP_FLOAT_EPSILON', Number.EPSILON],
    ['INF', Infinity],
    ['NAN', NaN],
    ['M_PI', Math.PI],
    ['M_E', Math.E],
    ...Object.entries(INTEGERS).flatMap(([prefix, values]) => Object.entries(values).map(([name, value]) => [prefix + name, BigInt(value)])),
    ...DATE_PREFIXES.flatMap((prefix) => Object.entries(DATE_FORMATS).map(([name, format]) => [prefix + name, format])),
]);

// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/model/memo.js
var memo = __webpack_require__(6676);
// EXTERNAL MODULE: ./build/js/model/operators.js
var operators = __webpack_require__(7622);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(5241);
;// CONCATENATED MODULE: ./build/js/model/evaluate.js









/** Of an array with all that is in it. Constants that hold each other twice grow exponentially. */
const MAX_ARRAY_SIZE = 1_000_000;
/** Of expressions inside one another, through any number of constants. */
const MAX_DEPTH = 1200;
let depth = 0;
/** Evaluates an expression as PHP would, as far as the source alone allows. */
function evaluate(expression, site) {
    const resolved = site.resolve?.(expression);
    const value = resolved === undefined ? computeWithinDepth(expression, site) : resolved;
    return value === undefined ? { kind: 'unknown', expression } : value;
}
/** The value of a class constant or enum case; `undefined` for one that is defined by itself. */
function constantValue(constant) {
    const value = initialValue(constant.facts, constant.owner, (0,model_site/* memberSite */.ew)(constant));
    if (!constant.facts.enumCase)
        return value;
    return { kind: 'enum', class: constant.owner.name, name: constant.name, value: value ?? null };
}
function computeWithinDepth(expression, site) {
    // Passing through a constant takes several times the stack that an operator does.
    const cost = expression.kind === 'classConstant' || expression.kind === 'constant' ? 4 : 1;
    depth += cost;
    try {
        return depth > MAX_DEPTH ? undefined : compute(expression, site);
    }
    finally {
        depth -= cost;
    }
}
function compute(expression, site) {
    switch (expression.kind) {
        case 'string':
        case 'bool':
            return expression.value;
        case 'null':
            return null;
        case 'int':
            return BigInt(expression.digits);
        case 'float':
            return Number(expression.digits);
        case 'magic':
            return magicConstant(expression, site);
        case 'interpolation':
            return (0,operators/* concatenate */.u1)(expression.parts.map((part) => evaluate(part, site)));
        case 'array':
            return array(expression, site);
        case 'constant':
            return globalConstant(expression, site);
        case 'classConstant':
            return classConstant(expression, site);
        case 'index':
            return evaluate_element(expression, site);
        case 'property':
            return enumProperty(expression, site);
        case 'unary':
            return (0,operators/* applyUnary */.Gz)(expression.operator, evaluate(expression.operand, site));
        case 'binary':
            return binary(expression, site);
        case 'ternary':
            return ternary(expression, site);
        case 'new':
            return instance(expression, site);
        case 'closure':
            return { kind: 'closure', expression };
        default:
            return undefined;
    }
}
/** Paths are those from the project's folder, so that no machine shows in the output. */
function magicConstant({ name, line }, site) {
    const { file, names, self, declaredIn, function: callable = '' } = site;
    const values = {
        __LINE__: BigInt(line),
        __FILE__: file,
        __DIR__: external_node_path_.posix.dirname(file),
        __NAMESPACE__: names.namespace,
        __CLASS__: self?.name ?? '',
        __TRAIT__: declaredIn?.kind === 'trait' ? declaredIn.name : '',
        __FUNCTION__: callable,
        __METHOD__: declaredIn && callable ? `${declaredIn.name}::${callable}` : callable,
    };
    return values[name];
}
function arrayKey(value) {
    if (!(0,model_value/* isScalar */.jn)(value))
        return undefined;
    if (value === null)
        return '';
    if (typeof value === 'string' && !/^-?\d{1,19}$/.test(value))
        return value;
    const integer = (0,operators/* toInteger */.yJ)(value);
    return typeof value === 'string' && value !== integer?.toString() ? value : integer;
}
function sizeOf(value) {
    if ((0,model_value/* isKind */.VF)(value, 'array'))
        return sizeOfArray(value);
    return typeof value === 'string' ? 1 + (value.length >> 4) : 1;
}
const sizeOfArray = (0,collections/* memoize */.Bj)(({ entries }) => [...entries.values()].reduce((sum, item) => sum + sizeOf(item), 1));
function array({ items }, site) {
    const entries = new Map();
    let nextIndex;
    let size = 0;
    const put = (value, key = nextIndex ?? 0n) => {
        entries.set(key, value);
        if (typeof key === 'bigint' && key >= (nextIndex ?? key))
            nextIndex = key + 1n;
    };
    for (const item of items) {
        const value = evaluate(item.value, site);
        size += sizeOf(value);
        if (size > MAX_ARRAY_SIZE)
            return undefined;
        if (item.spread) {
            if (!(0,model_value/* isKind */.VF)(value, 'array'))
                return undefined;
            for (const [key, spread] of value.entries)
                put(spread, typeof key === 'string' ? key : undefined);
            continue;
        }
        const key = item.key && arrayKey(evaluate(item.key, site));
        if (item.key && key === undefined)
            return undefined;
        put(value, key);
    }
    // PHP throws when the next index would lie beyond its integers.
    return entries.has(2n ** 63n) ? undefined : { kind: 'array', entries };
}
const valuesOf = (0,memo/* memoizePlaced */.O)(() => new Map());
function initialValue(facts, holder, site) {
    const { initializer } = facts;
    if (!initializer)
        return undefined;
    const values = valuesOf(holder);
    return (0,collections/* getOrCreate */.Ic)(values, facts, () => {
        // Marked as unknown while it is evaluated, so that a cycle ends here.
        values.set(facts, undefined);
        return evaluate(initializer.value, site);
    });
}
function globalConstant({ name, fallback }, site) {
    const { codebase } = site;
    const builtin = BUILTIN_CONSTANTS.get(fallback ?? name);
    const found = codebase.findConstant(name) ??
        (fallback === undefined ? undefined : codebase.findConstant(fallback));
    // A polyfill's `define()` does not replace PHP's own constant.
    if (!found || (builtin !== undefined && !found.name.includes('\\')))
        return builtin;
    // Which of several definitions counts is decided at run time.
    const definitions = codebase.constantsIn(found.file).filter((one) => one.name === found.name);
    return definitions.length === 1 ? initialValue(found, found, found) : undefined;
}
function nameOf(name, site) {
    if (typeof name === 'string')
        return name;
    const value = name.kind === 'class' ? name.name : evaluate(name, site);
    return typeof value === 'string' ? value : undefined;
}
function classConstant(expression, site) {
    const className = nameOf(expression.class, site);
    const name = nameOf(expression.name, site);
    if (className === undefined || name === undefined)
        return undefined;
    if (name === 'class')
        return (0,model_site/* classNameAt */.HN)(className, site);
    const builtin = BUILTIN_CONSTANTS.get(`${(0,names/* foldCase */.SP)(className)}::${name}`);
    if (builtin !== undefined)
        return builtin;
    const phpClass = (0,model_site/* findClassAt */.$C)(className, site);
    const constant = phpClass && (0,members/* findConstant */.UW)(phpClass, name);
    return constant && constantValue(constant);
}
/** A missing element is `whenMissing`, which only `??` defines. */
function evaluate_element({ target, key }, site, whenMissing) {
    const container = whenMissing === null ? optional(target, site) : evaluate(target, site);
    const index = key && arrayKey(evaluate(key, site));
    if (index === undefined)
        return undefined;
    if (container === null)
        return whenMissing;
    if ((0,model_value/* isKind */.VF)(container, 'array')) {
        return container.entries.has(index) ? container.entries.get(index) : whenMissing;
    }
    if (typeof container !== 'string' || typeof index !== 'bigint')
        return undefined;
    const byte = Buffer.from(container).at(Number(index));
    return byte === undefined ? whenMissing : String.fromCharCode(byte);
}
/** The left side of `??`. */
function optional(expression, site) {
    return expression.kind === 'index' ? evaluate_element(expression, site, null) : evaluate(expression, site);
}
function enumProperty({ receiver, name }, site) {
    const value = evaluate(receiver, site);
    return (0,model_value/* isKind */.VF)(value, 'enum') && (name === 'name' || name === 'value') ? value[name] : undefined;
}
function binary({ operator, left, right }, site) {
    if (operator === '??') {
        const value = optional(left, site);
        return value === null ? evaluate(right, site) : value;
    }
    const first = evaluate(left, site);
    const isOr = operator === '||' || operator === 'or';
    if (!isOr && operator !== '&&' && operator !== 'and') {
        return (0,operators/* applyBinary */.UE)(operator, first, evaluate(right, site));
    }
    const truth = (0,model_value/* toBoolean */.G4)(first);
    return truth === undefined || truth === isOr ? truth : (0,model_value/* toBoolean */.G4)(evaluate(right, site));
}
function ternary({ condition, then, otherwise }, site) {
    const value = evaluate(condition, site);
    const truth = (0,model_value/* toBoolean */.G4)(value);
    if (truth === undefined)
        return undefined;
    if (!truth)
        return evaluate(otherwise, site);
    return then ? evaluate(then, site) : value;
}
function instance(expression, site) {
    const written = nameOf(expression.class, site);
    const name = written && (0,model_site/* classNameAt */.HN)(written, site);
    if (!name || expression.arguments.some(({ spread }) => spread))
        return undefined;
    const values = expression.arguments.map((argument) => ({
        name: argument.name,
        value: evaluate(argument.value, site),
    }));
    return { kind: 'instance', class: name, arguments: values };
}


/***/ }),

/***/ 7908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ FileView),
/* harmony export */   o: () => (/* binding */ answerTo)
/* harmony export */ });
/* harmony import */ var _codebase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2918);

function answerTo(sources, kind, name) {
    const file = sources.fileDeclaring(kind, name);
    return file === undefined ? '' : `${file} ${sources.content(file).id}`;
}
/**
 * The codebase as the work on one file sees it. It has its own classes, so nothing that is remembered for
 * them can hide a look-up. The file's facts are dropped with it, which keeps large projects small.
 */
class FileView extends _codebase_js__WEBPACK_IMPORTED_MODULE_0__/* .Codebase */ .B {
    constructor({ sources, composer }, file) {
        super(sources, composer);
        this.file = file;
        this.lookups = [];
        this.facts = sources.content(file).passingFactsAt('declarations');
        if (this.facts.error)
            sources.unreadable.set(file, this.facts.error);
    }
    get isReadable() {
        return !this.facts.error;
    }
    declarations(file) {
        return file === this.file ? this.facts : super.declarations(file);
    }
    fileDeclaring(kind, name) {
        this.lookups.push([kind, name, answerTo(this.sources, kind, name)]);
        return super.fileDeclaring(kind, name);
    }
}


/***/ }),

/***/ 9987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Y: () => (/* binding */ missingSourcesOf),
/* harmony export */   d2: () => (/* binding */ supertypeNamesOf),
/* harmony export */   gN: () => (/* binding */ parentOf),
/* harmony export */   gO: () => (/* binding */ descendantsOf),
/* harmony export */   jB: () => (/* binding */ sourceNamesOf),
/* harmony export */   yK: () => (/* binding */ isSubtypeOf),
/* harmony export */   zx: () => (/* binding */ isInstantiable)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6676);
// A class that cannot be found ends a chain, and so does a cycle: each class counts once.


function parentOf(phpClass) {
    const parent = phpClass.parent && phpClass.codebase.findClass(phpClass.parent.name);
    return parent === phpClass ? undefined : parent;
}
/** Its parent, that one's parent, and so on. */
const ancestorsOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizePlaced */ .O)((phpClass) => {
    const chain = new Set([phpClass]);
    for (const current of chain) {
        const parent = parentOf(current);
        if (parent)
            chain.add(parent);
    }
    return [...chain].slice(1);
});
function directSupertypes({ parent, interfaces }) {
    return parent ? [parent, ...interfaces] : interfaces;
}
function directSources(phpClass) {
    return [...phpClass.traits, ...directSupertypes(phpClass)];
}
function reachableNames(start, step) {
    const names = new Map();
    const visited = new Set([start]);
    for (const current of visited) {
        for (const { name } of step(current)) {
            const found = start.codebase.findClass(name);
            if (found !== start)
                names.set((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name), found?.name ?? name);
            if (found)
                visited.add(found);
        }
    }
    return [...names.values()];
}
/** Every parent and interface, nearest first, also those that cannot be found. */
const supertypeNamesOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizePlaced */ .O)((phpClass) => reachableNames(phpClass, directSupertypes));
/** Every trait, parent and interface that it takes members from, nearest first. */
const sourceNamesOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizePlaced */ .O)((phpClass) => reachableNames(phpClass, directSources));
/** The traits, parents and interfaces that cannot be found, and whose members are unknown. */
function missingSourcesOf(phpClass) {
    return sourceNamesOf(phpClass).filter((name) => !phpClass.codebase.findClass(name));
}
/** A class is a subtype of itself. */
function isSubtypeOf(phpClass, name) {
    return ((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(phpClass.name, name) ||
        supertypeNamesOf(phpClass).some((supertype) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(supertype, name)));
}
function isInstantiable({ kind, abstract }) {
    return kind === 'class' && !abstract;
}
/** The classes in the inputs that extend, implement or use one of these, at any distance. */
function descendantsOf(codebase, names) {
    const descendants = new Set();
    for (let wave = names; wave.length > 0;) {
        const wanted = new Set(wave.map(_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP));
        const children = codebase
            .filesMentioning(wave.map(_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU))
            .flatMap((file) => codebase.classesIn(file))
            .filter((candidate) => !descendants.has(candidate))
            .filter((candidate) => directSources(candidate).some(({ name }) => wanted.has((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name))));
        for (const child of children)
            descendants.add(child);
        wave = children.filter((child) => !child.final).map((child) => child.name);
    }
    return [...descendants];
}


/***/ }),

/***/ 4527:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ DEPRECATION_MARK),
/* harmony export */   Px: () => (/* binding */ internalOf),
/* harmony export */   c5: () => (/* binding */ deprecationOf),
/* harmony export */   gd: () => (/* binding */ INTERNAL_MARK)
/* harmony export */ });
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4122);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3869);
/* harmony import */ var _attributes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9335);
/* harmony import */ var _evaluate_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5480);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5241);
// The attributes and tags that mark a declaration as deprecated or internal.





/** A file without this word marks nothing: even an aliased attribute is imported by its name. */
const DEPRECATION_MARK = /deprecated/i;
const INTERNAL_MARK = /[@-]internal|Internal\b/i;
/** Each attribute, with the name and position of the parameter that gives each text. */
const DEPRECATING_ATTRIBUTES = {
    'JustSteveKing\\Signal\\Attributes\\Deprecated': { reason: ['reason', 0], since: ['since', 1] },
    Deprecated: { reason: ['message', 0], since: ['since', 1] },
    // Its `since` is a version of PHP, not of the code.
    'JetBrains\\PhpStorm\\Deprecated': { reason: ['reason', 0], replacement: ['replacement', 1] },
};
const INTERNAL_ATTRIBUTE = 'JustSteveKing\\Signal\\Attributes\\Internal';
/** `2.0`, `since version 2.0`, or with its package: `since Symfony 7.4`. */
const LEADING_VERSION = /^(?:(?:since:?|as of) (?:(?!version )(?<owner>[a-z][\w/-]*) )?)?(?:version )?v?(?<version>\d+(?:\.\w+)+)(?:[,.:;]| -|(?= )|$) ?/i;
/** What the declaration's own markers say. Where it has several, each text comes from the first. */
function deprecationOf(declaration, site) {
    const tag = tagsOn(declaration, 'deprecated', DEPRECATION_MARK)[0];
    if (!tag && !declaration.attributes.some(({ name }) => DEPRECATION_MARK.test(name)))
        return undefined;
    const markers = [...attributeDeprecations(declaration, site), ...(tag ? [fromTag(tag)] : [])];
    const first = (key) => markers.find((marker) => marker[key])?.[key] ?? '';
    if (markers.length === 0)
        return undefined;
    return { reason: first('reason'), since: first('since'), replacement: first('replacement') };
}
function internalOf(declaration, site) {
    const [attribute] = (0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .attributesNamed */ .r)(declaration, INTERNAL_ATTRIBUTE);
    const tags = tagsOn(declaration, 'internal', INTERNAL_MARK);
    if (!attribute && tags.length === 0)
        return undefined;
    const plain = tags.find(({ tool }) => tool !== 'psalm');
    return {
        reason: attribute ? argumentText(attribute, ['reason', 0], site) : firstParagraph(plain),
        namespaces: tags
            .filter(({ tool }) => tool === 'psalm')
            .flatMap(({ description }) => /^\S+/.exec(description) ?? [])
            .map((namespace) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutLeadingBackslash */ .Tl)(namespace).replace(/\\$/, '')),
    };
}
function tagsOn({ doc }, name, mark) {
    return doc && mark.test(doc.text) ? (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsNamed */ .zH)(doc, name) : [];
}
function attributeDeprecations(declaration, site) {
    return Object.entries(DEPRECATING_ATTRIBUTES).flatMap(([name, parameters]) => (0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .attributesNamed */ .r)(declaration, name).map((attribute) => ({
        reason: argumentText(attribute, parameters.reason, site),
        since: argumentText(attribute, parameters.since, site),
        replacement: argumentText(attribute, parameters.replacement, site),
    })));
}
function argumentText(attribute, parameter, site) {
    const argument = parameter && (0,_attributes_js__WEBPACK_IMPORTED_MODULE_2__/* .argumentFor */ .V)(attribute.arguments, ...parameter);
    return argument ? (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)((0,_value_js__WEBPACK_IMPORTED_MODULE_4__/* .toText */ .fE)((0,_evaluate_js__WEBPACK_IMPORTED_MODULE_3__/* .evaluate */ ._)(argument.value, site)) ?? argument.source) : '';
}
function fromTag(tag) {
    const text = firstParagraph(tag);
    const match = LEADING_VERSION.exec(text);
    const { owner, version = '' } = match?.groups ?? {};
    return {
        reason: text.slice(match?.[0].length).replace(/^[-–—:] /, ''),
        since: owner ? `${owner} ${version}` : version,
        replacement: '',
    };
}
function firstParagraph(tag) {
    return (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(tag?.description.split(/\n\s*\n/)[0] ?? '');
}


/***/ }),

/***/ 379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ bodyOf),
/* harmony export */   Lg: () => (/* binding */ constantsOf),
/* harmony export */   Nu: () => (/* binding */ isMagicMethod),
/* harmony export */   P1: () => (/* binding */ propertiesOf),
/* harmony export */   UW: () => (/* binding */ findConstant),
/* harmony export */   XM: () => (/* binding */ findMethod),
/* harmony export */   bs: () => (/* binding */ findProperty),
/* harmony export */   oz: () => (/* binding */ methodsOf),
/* harmony export */   yk: () => (/* binding */ functionBodyOf)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _memo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6676);
// Members as PHP's reflection gives them: a class's own, then those of its traits, its parent and
// its interfaces. A parent's private members are left out.


function memberTable(kind) {
    const tablesFor = (0,_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .codebaseTable */ .v)();
    function tableOf(phpClass) {
        const tables = tablesFor(phpClass);
        const known = tables.get(phpClass);
        if (known)
            return known;
        // Registered before it is filled, so that an inheritance cycle ends here.
        const table = new Map();
        tables.set(phpClass, table);
        for (const facts of kind.own(phpClass)) {
            const { name, visibility } = facts;
            const key = kind.key(name);
            if (table.has(key))
                continue;
            table.set(key, { name, visibility, facts, declaredIn: phpClass, owner: phpClass });
        }
        const used = phpClass.traits.length > 0 ? takenFromTraits(phpClass) : [];
        const take = (member) => add(table, kind.key(member.name), member);
        used.filter(({ facts }) => !facts.abstract).forEach(take);
        if (phpClass.parent)
            inherit(table, phpClass.parent, phpClass);
        // What a trait only requires gives way to anything else of that name.
        used.forEach(take);
        for (const name of phpClass.interfaces)
            inherit(table, name, phpClass);
        return table;
    }
    function takenFromTraits(user) {
        const members = [];
        for (const { name } of user.traits) {
            const trait = user.codebase.findClass(name);
            if (!trait)
                continue;
            for (const member of tableOf(trait).values()) {
                const taken = { ...member, owner: user };
                members.push(...(kind.adapt?.(taken, trait, user) ?? [taken]));
            }
        }
        return members;
    }
    function inherit(table, { name }, heir) {
        const supertype = heir.codebase.findClass(name);
        if (!supertype)
            return;
        tableOf(supertype).forEach((member, key) => {
            if (member.visibility !== 'private')
                add(table, key, member);
        });
    }
    return tableOf;
}
function add(table, key, member) {
    if (!table.has(key))
        table.set(key, member);
}
function applyTraitRules(method, trait, user) {
    if (user.traitRules.length === 0)
        return [method];
    const aliases = [];
    let { visibility } = method;
    let isExcluded = false;
    for (const rule of user.traitRules) {
        if (!(0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(rule.method, method.name))
            continue;
        if (rule.kind === 'insteadof') {
            isExcluded ||= rule.excluded.some((name) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(name, trait.name));
        }
        else if ((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(rule.trait ?? trait.name, trait.name)) {
            const changed = rule.visibility ?? method.visibility;
            if (rule.alias === undefined)
                visibility = changed;
            else
                aliases.push({ ...method, name: rule.alias, visibility: changed });
        }
    }
    return isExcluded ? aliases : [...aliases, { ...method, visibility }];
}
const exactName = (name) => name;
const methodTable = memberTable({
    own: ({ methods }) => methods,
    key: _php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP,
    adapt: applyTraitRules,
});
const propertyTable = memberTable({ own: ({ properties }) => properties, key: exactName });
const constantTable = memberTable({ own: ({ constants }) => constants, key: exactName });
const methodsOf = (0,_memo_js__WEBPACK_IMPORTED_MODULE_1__/* .memoizePlaced */ .O)((phpClass) => [...methodTable(phpClass).values()]);
function findMethod(phpClass, name) {
    return methodTable(phpClass).get((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name));
}
function propertiesOf(phpClass) {
    return [...propertyTable(phpClass).values()];
}
function findProperty(phpClass, name) {
    return propertyTable(phpClass).get(name);
}
/** Constants and enum cases. */
function constantsOf(phpClass) {
    return [...constantTable(phpClass).values()];
}
function findConstant(phpClass, name) {
    return constantTable(phpClass).get(name);
}
/** Absent for an abstract method, and for one that cannot be read. */
function bodyOf({ facts, declaredIn: { codebase, file }, }) {
    const body = facts.body ?? codebase.content(file).bodyOf(facts);
    // Reading the whole file finds the fault, and notes the file as unreadable.
    if (!body && facts.bodyStart)
        codebase.bodies(file);
    return body;
}
function functionBodyOf({ codebase, file, name }) {
    return codebase.bodies(file).functions.find((candidate) => candidate.name === name)?.body;
}
/** Constructors and the like: every magic method but `__invoke`. */
function isMagicMethod(name) {
    return name.startsWith('__') && MAGIC_METHODS.has((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name.slice(2)));
}
const MAGIC_METHODS = new Set(('construct destruct call callstatic get set isset unset sleep wakeup serialize unserialize ' +
    'tostring set_state clone debuginfo').split(' '));


/***/ }),

/***/ 6676:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ memoizePlaced),
/* harmony export */   v: () => (/* binding */ codebaseTable)
/* harmony export */ });
let slotCount = 0;
/**
 * Gives each codebase a table of its own. A `WeakMap` would do, but V8 keeps an entry whose value
 * refers to its key until the next full collection, and with it the syntax tree of the whole file.
 */
function codebaseTable() {
    const slot = slotCount++;
    return ({ codebase }) => (codebase.tables[slot] ??= new Map());
}
/** Remembers a function's result for as long as the codebase of its argument lives. */
function memoizePlaced(compute) {
    const resultsFor = codebaseTable();
    return (key) => {
        const results = resultsFor(key);
        let value = results.get(key);
        if (!value) {
            value = compute(key);
            results.set(key, value);
        }
        return value;
    };
}


/***/ }),

/***/ 7622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ applyUnary),
/* harmony export */   UE: () => (/* binding */ applyBinary),
/* harmony export */   u1: () => (/* binding */ concatenate),
/* harmony export */   yJ: () => (/* binding */ toInteger)
/* harmony export */ });
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5241);
// PHP's operators on known values. `undefined` means that PHP would throw, or that the result
// depends on something that is not modelled.

const INT_BITS = 64;
const INT_MAX = 2n ** 63n - 1n;
const MAX_TEXT_LENGTH = 1 << 20;
const NUMBER_PREFIX = /^\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?\s*/i;
/** An integer that overflows becomes a float. */
function fit(value) {
    return BigInt.asIntN(INT_BITS, value) === value ? value : Number(value);
}
function parseNumber(text, wholeOnly) {
    const prefix = NUMBER_PREFIX.exec(text)?.[0];
    if (prefix === undefined || (wholeOnly && prefix !== text))
        return undefined;
    return /[.e]/i.test(prefix) ? Number(prefix) : fit(BigInt(prefix.trim()));
}
function toNumber(value) {
    if (!(0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(value))
        return undefined;
    if (typeof value === 'string')
        return parseNumber(value, false);
    return typeof value === 'number' ? value : BigInt(value ?? 0);
}
function toInteger(value) {
    const number = toNumber(value);
    if (typeof number !== 'number')
        return number;
    if (!Number.isFinite(number))
        return 0n;
    const whole = BigInt(Math.trunc(number));
    // A float wraps around, but a numeric string stops at the limit.
    if (typeof value !== 'string' || fit(whole) === whole)
        return BigInt.asIntN(INT_BITS, whole);
    return whole > 0n ? INT_MAX : -INT_MAX - 1n;
}
function integerArithmetic(operator, left, right) {
    if (operator === '+')
        return fit(left + right);
    if (operator === '-')
        return fit(left - right);
    if (operator === '*')
        return fit(left * right);
    if (operator === '/' && right !== 0n && left % right === 0n)
        return fit(left / right);
    if (operator === '**' && right >= 0n) {
        if (right <= INT_BITS)
            return fit(left ** right);
        const size = left * left <= 1n ? left * left : Math.abs(Number(left)) ** Number(right);
        return left < 0n && right % 2n === 1n ? -size : size;
    }
    return floatArithmetic(operator, Number(left), Number(right));
}
function floatArithmetic(operator, left, right) {
    if (operator === '+')
        return left + right;
    if (operator === '-')
        return left - right;
    if (operator === '*')
        return left * right;
    if (operator === '**')
        return power(left, right);
    return right === 0 ? undefined : left / right;
}
/** Unlike JavaScript, PHP takes 1 to any power for 1. */
function power(base, exponent) {
    return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}
function arithmetic(operator, left, right) {
    if (operator === '+' && (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(left, 'array') && (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(right, 'array')) {
        const added = [...right.entries].filter(([key]) => !left.entries.has(key));
        return { kind: 'array', entries: new Map([...left.entries, ...added]) };
    }
    const [first, second] = [toNumber(left), toNumber(right)];
    if (first === undefined || second === undefined)
        return undefined;
    return typeof first === 'bigint' && typeof second === 'bigint'
        ? integerArithmetic(operator, first, second)
        : floatArithmetic(operator, Number(first), Number(second));
}
function integerOperation(operator, left, right) {
    const isBytewise = typeof left === 'string' && typeof right === 'string' && '&|^'.includes(operator);
    const [first, second] = [toInteger(left), toInteger(right)];
    if (isBytewise || first === undefined || second === undefined)
        return undefined;
    if (operator === '&')
        return first & second;
    if (operator === '|')
        return first | second;
    if (operator === '^')
        return first ^ second;
    if (operator === '%')
        return second === 0n ? undefined : first % second;
    if (second < 0n)
        return undefined;
    const places = second > INT_BITS ? BigInt(INT_BITS) : second;
    return operator === '<<' ? BigInt.asIntN(INT_BITS, first << places) : first >> places;
}
/** NaN when one of them is. */
function order(left, right) {
    const [first, second] = typeof left === typeof right ? [left, right] : [Number(left), Number(right)];
    if (first === second)
        return 0;
    return first > second ? 1 : first < second ? -1 : NaN;
}
function orderAsText(left, right) {
    if (Number.isNaN(left) || Number.isNaN(right))
        return NaN;
    return Buffer.compare(Buffer.from((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(left) ?? ''), Buffer.from((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(right) ?? ''));
}
/** PHP 8's loose comparison. */
function compare(left, right) {
    const [leftIsText, rightIsText] = [typeof left === 'string', typeof right === 'string'];
    if ((left === null && rightIsText) || (right === null && leftIsText)) {
        return orderAsText(left, right);
    }
    if (left === null || right === null || typeof left === 'boolean' || typeof right === 'boolean') {
        return Number((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(left)) - Number((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(right));
    }
    const first = typeof left === 'string' ? parseNumber(left, true) : left;
    const second = typeof right === 'string' ? parseNumber(right, true) : right;
    return first === undefined || second === undefined
        ? orderAsText(left, right)
        : order(first, second);
}
function isIdentical(left, right) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(left, 'unknown') || (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(right, 'unknown'))
        return undefined;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(left) || (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(right))
        return left === right;
    if (left.kind === 'array' && right.kind === 'array')
        return areIdenticalArrays(left, right);
    if (left.kind !== 'enum' || right.kind !== 'enum')
        return undefined;
    return left.class === right.class && left.name === right.name;
}
function areIdenticalArrays(left, right) {
    if (left.entries.size !== right.entries.size)
        return false;
    const others = [...right.entries];
    const verdicts = [...left.entries].map(([key, value], index) => {
        const other = others[index];
        return other?.[0] === key && isIdentical(value, other[1]);
    });
    if (verdicts.includes(false))
        return false;
    return verdicts.includes(undefined) ? undefined : true;
}
const COMPARISONS = {
    '==': (ordering) => ordering === 0,
    '!=': (ordering) => ordering !== 0,
    '<': (ordering) => ordering < 0,
    '<=': (ordering) => ordering <= 0,
    '>': (ordering) => ordering > 0,
    '>=': (ordering) => ordering >= 0,
    '<=>': (ordering) => (Number.isNaN(ordering) ? 1n : BigInt(ordering)),
};
function concatenate(values) {
    const texts = values.map(_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE);
    const length = texts.reduce((sum, text) => sum + (text?.length ?? Infinity), 0);
    return length <= MAX_TEXT_LENGTH ? texts.join('') : undefined;
}
/** The operators that always evaluate both sides. */
function applyBinary(operator, left, right) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(left, 'unknown') || (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(right, 'unknown'))
        return undefined;
    if (operator === '.')
        return concatenate([left, right]);
    if (operator === 'xor')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(left) !== (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(right);
    if (['+', '-', '*', '/', '**'].includes(operator))
        return arithmetic(operator, left, right);
    if (['%', '&', '|', '^', '<<', '>>'].includes(operator)) {
        return integerOperation(operator, left, right);
    }
    const areCases = (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(left, 'enum') && (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(right, 'enum');
    if (['===', '!=='].includes(operator) || (areCases && ['==', '!='].includes(operator))) {
        const identical = isIdentical(left, right);
        return identical === undefined ? undefined : identical === operator.startsWith('=');
    }
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(left) && (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(right)
        ? COMPARISONS[operator]?.(compare(left, right))
        : undefined;
}
function applyUnary(operator, operand) {
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(operand, 'unknown'))
        return undefined;
    switch (operator) {
        case '!':
            return !(0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(operand);
        case '-':
            return arithmetic('*', operand, -1n);
        case '+':
            return toNumber(operand);
        case '~':
            return typeof operand === 'bigint' || typeof operand === 'number'
                ? integerOperation('^', operand, -1n)
                : undefined;
        case '(array)':
            if ((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isKind */ .VF)(operand, 'array'))
                return operand;
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(operand) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .listValue */ .a3)((0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .itemsOf */ .S3)(operand)) : undefined;
        case '(bool)':
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toBoolean */ .G4)(operand);
        case '(string)':
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .toText */ .fE)(operand);
        case '(int)':
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(operand) ? (toInteger(operand) ?? 0n) : undefined;
        case '(float)':
            return (0,_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(operand) ? Number(toNumber(operand) ?? 0) : undefined;
        default:
            return undefined;
    }
}


/***/ }),

/***/ 4330:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $4: () => (/* binding */ possibleFunctions),
/* harmony export */   sY: () => (/* binding */ possibleClasses),
/* harmony export */   vh: () => (/* binding */ wordFinder)
/* harmony export */ });
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
// What a file may declare, told from its text alone, so that only likely files are parsed. A word
// in a comment or a string can add a name here; no declared name is ever missed.

const GAP = String.raw `(?:[\s&]|\/\*(?:[^*]|\*(?!\/)){0,2000}\*\/|(?:\/\/|#).{0,2000}\n){1,200}`;
const NAME = String.raw `[\w\u0080-\uffff]+`;
function namesAfter(keyword) {
    const pattern = new RegExp(String.raw `\b${keyword}(?=${GAP}(${NAME}))`, 'gi');
    const answer = (text) => {
        const names = new Set();
        for (let found; (found = pattern.exec(text));)
            names.add((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(found[1] ?? ''));
        return [...names];
    };
    const question = { name: `names after ${keyword}`, answer };
    return (content) => content.ask(question);
}
const possibleClasses = namesAfter('(?:class|interface|trait|enum)');
/** Leaves out what a modifier shows to be a method. */
const possibleFunctions = namesAfter('function(?<!(?:public|protected|private|static) function)');
const WORD = new RegExp(NAME, 'g');
const FEW_WORDS = 50;
/** Tells whether a text has one of these words, in any letter case. */
function wordFinder(words) {
    const wanted = new Set(Array.from(words, _php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP));
    const isFew = wanted.size <= FEW_WORDS && [...wanted].every((word) => /^\w+$/.test(word));
    if (wanted.size === 0)
        return () => false;
    if (!isFew)
        return ({ text }) => (text.match(WORD) ?? []).some((word) => wanted.has((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(word)));
    const pattern = new RegExp(String.raw `\b(?:${[...wanted].join('|')})\b`, 'i');
    return ({ text }) => pattern.test(text);
}


/***/ }),

/***/ 4101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ findClassAt),
/* harmony export */   G1: () => (/* binding */ siteWith),
/* harmony export */   HN: () => (/* binding */ classNameAt),
/* harmony export */   ew: () => (/* binding */ memberSite),
/* harmony export */   on: () => (/* binding */ classSite)
/* harmony export */ });
function classSite(phpClass) {
    const { codebase, file, names } = phpClass;
    return { codebase, file, names, self: phpClass, declaredIn: phpClass };
}
function memberSite({ facts, declaredIn, owner }) {
    const { codebase, file, names } = declaredIn;
    const promoter = 'promoted' in facts ? '__construct' : undefined;
    const name = 'parameters' in facts ? facts.name : promoter;
    return { codebase, file, names, self: owner, declaredIn, function: name };
}
/** Spelt out, since V8 is slow to spread an object into one with more keys. */
function siteWith(site, changes) {
    const { codebase, file, names, self, declaredIn } = site;
    const { static: routed = site.static, function: name = site.function } = changes;
    const { resolve = site.resolve } = changes;
    return { codebase, file, names, self, declaredIn, static: routed, function: name, resolve };
}
/** The name that a class name means at a site: `self`, `static` and `parent` become real ones. */
function classNameAt(name, site) {
    if (name === 'self')
        return site.self?.name;
    if (name === 'static')
        return (site.static ?? site.self)?.name;
    return name === 'parent' ? site.self?.parent?.name : name;
}
function findClassAt(name, site) {
    if (name === 'self')
        return site.self;
    if (name === 'static')
        return site.static ?? site.self;
    const resolved = classNameAt(name, site);
    return resolved === undefined ? undefined : site.codebase.findClass(resolved);
}


/***/ }),

/***/ 3462:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isNamed),
/* harmony export */   j: () => (/* binding */ Sources)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3869);
/* harmony import */ var _outline_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4330);



/** A constant's own name is the one part of any name in which letter case counts. */
function isNamed(kind, declared, wanted) {
    return ((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .sameName */ .q)(declared, wanted) &&
        (kind !== 'constants' || (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(declared) === (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(wanted)));
}
/** The PHP files of one revision, and which of them declares a name. */
class Sources {
    constructor(snapshot, files, vendor, store) {
        this.snapshot = snapshot;
        this.files = files;
        this.vendor = vendor;
        this.store = store;
        this.unreadable = new Map();
        this.contents = new Map();
        this.declaringFiles = new Map();
        this.indexes = new Map();
        this.inputs = new Set(files);
        store.preload(snapshot, files);
        this.inputContents = files.map((file) => this.content(file));
    }
    content(file) {
        let content = this.contents.get(file);
        if (!content) {
            const isInstalled = this.vendor.contains(file) && !this.snapshot.isFile(file);
            content = this.store.contentOf(isInstalled ? this.vendor.snapshot : this.snapshot, file);
            this.contents.set(file, content);
        }
        return content;
    }
    facts(file, depth) {
        const facts = this.content(file).factsAt(depth);
        if (facts.error && this.snapshot.isFile(file))
            this.unreadable.set(file, facts.error);
        return facts;
    }
    fileDeclaring(kind, name) {
        const key = `${kind} ${kind === 'constants' ? name : (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(name)}`;
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.declaringFiles, key, () => {
            for (const file of this.candidates(kind, name)) {
                if (!this.spellsNamespace(file, (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .namespaceOf */ .N6)(name)))
                    continue;
                const declarations = this.facts(file, 'declarations')[kind];
                if (declarations.some((declared) => isNamed(kind, declared.name, name)))
                    return file;
            }
            return undefined;
        });
    }
    /** Of two classes with one name, the one in a file of that name wins, and then the first. */
    *candidates(kind, name) {
        const short = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)((0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name));
        if (kind === 'classes') {
            const mayDeclare = (file) => (0,_outline_js__WEBPACK_IMPORTED_MODULE_1__/* .possibleClasses */ .sY)(this.content(file)).includes(short);
            yield* this.inputsNamed(short).filter(mayDeclare);
            const declaring = this.index(kind, this.files, _outline_js__WEBPACK_IMPORTED_MODULE_1__/* .possibleClasses */ .sY).get(short) ?? [];
            yield* declaring.filter((file) => stemOf(file) !== short);
            yield* this.vendor.filesForClass(name);
            yield* this.otherFilesNamed(short);
            return;
        }
        const files = (this.globalFiles ??= (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...this.files, ...this.vendor.eagerFiles()]));
        if (kind === 'functions') {
            yield* this.index(kind, files, _outline_js__WEBPACK_IMPORTED_MODULE_1__/* .possibleFunctions */ .$4).get(short) ?? [];
        }
        else {
            // As `const NAME =`, perhaps with a comment between, or as `define('NAME',`.
            const word = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .shortName */ .EU)(name).replace(/\W/g, '.');
            const assignment = new RegExp(String.raw `(?<![\w$:>])${word}(\s*(=(?![=>])|/[*/]|#)|['"]\s*,)`);
            yield* files.filter((file) => assignment.test(this.content(file).text));
        }
    }
    spellsNamespace(file, namespace) {
        const { text } = this.content(file);
        if (text.includes(namespace))
            return true;
        // In any letter case, and perhaps in a string, where each backslash is written twice.
        const spelling = namespace.replace(/\W/g, (sign) => (sign === '\\' ? '\\\\{1,2}' : '.'));
        return new RegExp(spelling, 'i').test(text);
    }
    inputsNamed(stem) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.indexes, 'inputs', () => (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(this.files, stemOf)).get(stem) ?? [];
    }
    /** Outside the inputs, a class is looked for in the files that are named after it. */
    otherFilesNamed(stem) {
        const index = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.indexes, 'others', () => {
            const isOther = (file) => file.endsWith('.php') && !this.inputs.has(file) && !this.vendor.contains(file);
            return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(this.snapshot.candidates('').filter(isOther), stemOf);
        });
        return (index.get(stem) ?? []).filter((file) => this.snapshot.kindOf(file));
    }
    index(name, files, namesIn) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.indexes, name, () => {
            const index = new Map();
            for (const file of files) {
                for (const declared of namesIn(this.content(file))) {
                    (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(index, declared, () => []).push(file);
                }
            }
            return index;
        });
    }
}
function stemOf(file) {
    const end = file.endsWith('.php') ? -'.php'.length : undefined;
    return (0,_php_names_js__WEBPACK_IMPORTED_MODULE_0__/* .foldCase */ .SP)(file.slice(file.lastIndexOf('/') + 1, end));
}


/***/ }),

/***/ 7245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ nameMatcher),
/* harmony export */   bK: () => (/* binding */ splitSymbol),
/* harmony export */   z$: () => (/* binding */ shortSymbol),
/* harmony export */   zW: () => (/* binding */ memberSymbol)
/* harmony export */ });
/** How reports name a method, constant or case of a class. */
function memberSymbol(className, member) {
    return `${className}::${member}`;
}
/** A symbol's class, function or file, and its member if it has one. */
function splitSymbol(symbol) {
    const separator = symbol.indexOf('::');
    return separator < 0
        ? [symbol, undefined]
        : [symbol.slice(0, separator), symbol.slice(separator + 2)];
}
/** A symbol without its namespace, for use in a sentence. */
function shortSymbol(symbol) {
    return symbol.replace(/^[^\s:/]*\\/, '');
}
/** Tells whether a name matches one of these patterns, in which `*` stands for any text. */
function nameMatcher(patterns) {
    const sources = patterns.map((pattern) => pattern
        .replace(/^\\|\(\)$/g, '')
        .replace(/[\\^$.+?()[\]{}|]/g, '\\$&')
        .replace(/\*+/g, '.*'));
    const expression = new RegExp(`^(?:${sources.join('|')})$`, 'is');
    return (name) => patterns.length > 0 && expression.test(name);
}


/***/ }),

/***/ 1577:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ builtinType),
/* harmony export */   DH: () => (/* binding */ parameterTagOf),
/* harmony export */   GD: () => (/* binding */ returnTypeOf),
/* harmony export */   HD: () => (/* binding */ nativeParameterType),
/* harmony export */   Le: () => (/* binding */ resolveDocType),
/* harmony export */   V_: () => (/* binding */ propertyTypeOf),
/* harmony export */   c3: () => (/* binding */ alternativesOf),
/* harmony export */   j7: () => (/* binding */ parameterTypeOf),
/* harmony export */   jw: () => (/* binding */ requiredCount),
/* harmony export */   qS: () => (/* binding */ returnTagOf),
/* harmony export */   tS: () => (/* binding */ propertyTagOf)
/* harmony export */ });
/* harmony import */ var _php_docblock_type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9555);
/* harmony import */ var _php_docblock_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4122);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3869);
/* harmony import */ var _site_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4101);




const BUILTINS = new Set(('array bool callable false float int iterable mixed never null object string true void ' +
    'list resource scalar numeric min max empty').split(' '));
const SYNONYMS = new Map([
    ['integer', 'int'],
    ['boolean', 'bool'],
    ['double', 'float'],
    ['noreturn', 'never'],
]);
/** These are legal class names too, and mean a class unless they are in lower case. */
const UNRESERVED = /^(?:resource|scalar|numeric|min|max|integer|boolean|double)$/;
function builtinType(name) {
    return { kind: 'builtin', name, arguments: [] };
}
function resolveNativeType(type, site) {
    if (type.kind === 'builtin' || type.kind === 'class') {
        const isBuiltin = type.kind === 'builtin' && BUILTINS.has(type.name);
        return isBuiltin ? builtinType(type.name) : classType(type.name, [], site);
    }
    return { kind: type.kind, types: type.types.map((member) => resolveNativeType(member, site)) };
}
/**
 * `undefined` for a text that is not a type. Templates and aliases are those of the site's class,
 * and of `doc`, the docblock of the function around the type.
 */
function resolveDocType(text, site, doc) {
    const declared = [doc, site.declaredIn?.doc].flatMap((block) => (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocblock */ .p5)(block).tags);
    return resolveText(text, site, declared);
}
function returnTypeOf(callable, site) {
    const { returnType, doc } = callable;
    return declaredType(returnType, returnTagOf(callable), site, doc);
}
/** Of a variadic parameter, the type of one argument. A default of `null` allows `null`. */
function parameterTypeOf(parameter, callable, site) {
    const tag = parameterTagOf(parameter, callable);
    return declaredType(nativeParameterType(parameter), tag, site, callable.doc);
}
function propertyTypeOf(property, site) {
    return declaredType(property.type, propertyTagOf(property, site), site);
}
function returnTagOf({ doc }) {
    return (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsNamed */ .zH)(doc, 'return').find(({ type }) => type);
}
function parameterTagOf(parameter, { doc }) {
    return variableTag(doc, 'param', parameter.name) ?? varTag(parameter);
}
function propertyTagOf(property, { declaredIn }) {
    const constructor = declaredIn?.methods.find(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(name) === '__construct');
    const promoted = property.promoted && variableTag(constructor?.doc, 'param', property.name);
    return varTag(property) ?? promoted;
}
/** A default does not count where a required parameter follows. */
function requiredCount({ parameters }) {
    return parameters.findLastIndex(({ initializer, variadic }) => !initializer && !variadic) + 1;
}
/** The members of a union; any other type as a list of one. */
function alternativesOf(type) {
    return type.kind === 'union' ? type.types : [type];
}
function variableTag(doc, name, wanted) {
    return (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsNamed */ .zH)(doc, name).find(({ type, variable }) => type && variable === wanted);
}
function varTag({ doc, name }) {
    return (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .tagsNamed */ .zH)(doc, 'var').find(({ type, variable = name }) => type && variable === name);
}
function nativeParameterType({ type, initializer }) {
    if (!type || initializer?.value.kind !== 'null')
        return type;
    const members = type.kind === 'union' ? type.types : [type];
    const allowsNull = members.some((member) => member.kind === 'builtin' && ['null', 'mixed'].includes(member.name));
    return allowsNull
        ? type
        : { kind: 'union', types: [...members, { kind: 'builtin', name: 'null' }] };
}
function declaredType(written, tag, site, doc) {
    const native = written && resolveNativeType(written, site);
    const documented = tag?.type === undefined ? undefined : resolveDocType(tag.type, site, doc);
    const isRefined = !native || isVague(native) || (documented && isDetailed(documented));
    return { native, documented, type: isRefined ? (documented ?? native) : native };
}
function isVague(type) {
    const vague = ['array', 'iterable', 'mixed', 'object', 'callable'];
    return alternativesOf(type).some((one) => one.kind === 'builtin' && vague.includes(one.name));
}
/** Whether it says what no native type can. */
function isDetailed(type) {
    if ('types' in type)
        return type.kind === 'intersection' || type.types.some(isDetailed);
    if (type.kind === 'builtin')
        return type.arguments.length > 0 || type.name.includes('-');
    return type.kind !== 'class' || type.arguments.length > 0;
}
function classType(name, list, site) {
    return name === 'static'
        ? { kind: 'static', name, arguments: list }
        : { kind: 'class', name: (0,_site_js__WEBPACK_IMPORTED_MODULE_2__/* .classNameAt */ .HN)(name, site) ?? name, arguments: list };
}
function resolveText(text, site, declared) {
    const type = (0,_php_docblock_type_js__WEBPACK_IMPORTED_MODULE_3__/* .parseDocType */ .u)(text);
    return type && resolveTree(type, site, declared);
}
function resolveTree(type, site, declared) {
    const resolve = (inner) => resolveTree(inner, site, declared);
    switch (type.kind) {
        case 'literal':
            return type;
        case 'name':
            return (resolveDeclaredName(type.name, site, declared) ??
                resolveName(type.name, type.arguments.map(resolve), site));
        case 'shape':
            return {
                ...type,
                fields: type.fields.map((field) => ({ ...field, type: resolve(field.type) })),
            };
        case 'callable':
            return {
                kind: 'callable',
                name: /closure$/i.test(type.name) ? 'Closure' : 'callable',
                parameters: type.parameters.map(resolve),
                returns: type.returns && resolve(type.returns),
            };
        default: {
            const { kind } = type;
            const members = type.types.map(resolve);
            return { kind, types: members.flatMap((one) => (one.kind === kind ? one.types : one)) };
        }
    }
}
function resolveDeclaredName(name, site, declared) {
    const tag = declared.find((candidate) => declaredName(candidate) === name);
    if (!tag)
        return undefined;
    if ((0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .isTemplateTag */ .Ri)(tag)) {
        // Inside a bound, templates have no bounds, so that `T of Comparable<T>` ends.
        const unbounded = declared.map((other) => ({ ...other, type: undefined }));
        const bound = tag.type === undefined ? undefined : resolveText(tag.type, site, unbounded);
        return { kind: 'template', name, bound };
    }
    // Likewise an alias is expanded one level deep: those inside it stay names.
    const shallow = declared.map((other) => (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .isTemplateTag */ .Ri)(other)
        ? other
        : { ...other, type: undefined, name: 'type', variable: declaredName(other) });
    const type = tag.name === 'type' ? resolveText(tag.type ?? '', site, shallow) : importedType(tag, site);
    return type ?? { kind: 'literal', text: name };
}
/** Of `@phpstan-import-type Row from Table as Line`. */
function importParts({ description }) {
    const [name, , source = '', keyword, alias] = description.split(/\s+/);
    return { name, source, alias: keyword === 'as' ? alias : name };
}
function importedType(tag, site) {
    const { name, source } = importParts(tag);
    const holder = site.codebase.findClass((0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveClassName */ .Sj)(source, site.names));
    const declared = (0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDocblock */ .p5)(holder?.doc).tags;
    const isOwn = declared.find((other) => declaredName(other) === name)?.name === 'type';
    return holder && name && isOwn
        ? resolveDeclaredName(name, (0,_site_js__WEBPACK_IMPORTED_MODULE_2__/* .classSite */ .on)(holder), declared)
        : undefined;
}
function declaredName(tag) {
    if ((0,_php_docblock_js__WEBPACK_IMPORTED_MODULE_0__/* .isTemplateTag */ .Ri)(tag) || tag.name === 'type')
        return tag.variable;
    return tag.name === 'import-type' ? importParts(tag).alias : undefined;
}
function resolveName(written, list, site) {
    if (written === '$this')
        return { kind: 'static', name: written, arguments: list };
    const folded = (0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(written);
    const name = SYNONYMS.get(folded) ?? folded;
    const isKeyword = BUILTINS.has(name) && (written === folded || !UNRESERVED.test(folded));
    return isKeyword || name.includes('-')
        ? { kind: 'builtin', name, arguments: list }
        : classType((0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveClassName */ .Sj)(written, site.names), list, site);
}


/***/ }),

/***/ 5241:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G4: () => (/* binding */ toBoolean),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   Ul: () => (/* binding */ toPlain),
/* harmony export */   VF: () => (/* binding */ isKind),
/* harmony export */   a3: () => (/* binding */ listValue),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   jn: () => (/* binding */ isScalar)
/* harmony export */ });
function isScalar(value) {
    return value === null || typeof value !== 'object';
}
function isKind(value, kind) {
    return typeof value === 'object' && value?.kind === kind;
}
function listValue(items) {
    return { kind: 'array', entries: new Map(items.map((item, index) => [BigInt(index), item])) };
}
/** The items of an array; any other value but `null` as a list of one. */
function itemsOf(value) {
    if (value === undefined || value === null)
        return [];
    return isKind(value, 'array') ? [...value.entries.values()] : [value];
}
/** As PHP's `(string)`, where that is defined. */
function toText(value) {
    if (!isScalar(value))
        return undefined;
    if (typeof value === 'number')
        return floatToText(value);
    if (typeof value === 'boolean')
        return value ? '1' : '';
    return value === null ? '' : String(value);
}
/** As PHP's `(bool)`. */
function toBoolean(value) {
    if (isScalar(value))
        return value !== '0' && (Number.isNaN(value) || Boolean(value));
    if (value.kind === 'unknown')
        return undefined;
    return value.kind !== 'array' || value.entries.size > 0;
}
/** The value as JSON would have it; `undefined` unless all of it is known and is data. */
function toPlain(value) {
    if (typeof value === 'bigint')
        return Number(value);
    if (isScalar(value))
        return value;
    if (value.kind === 'enum')
        return `${value.class}::${value.name}`;
    if (value.kind !== 'array')
        return undefined;
    const entries = [...value.entries].map(([key, item]) => [key, toPlain(item)]);
    if (entries.some(([, item]) => item === undefined))
        return undefined;
    return entries.every(([key], index) => key === BigInt(index))
        ? entries.map(([, item]) => item)
        : Object.fromEntries(entries.map(([key, item]) => [String(key), item]));
}
/** PHP prints floats to 14 significant digits when it turns them into strings. */
const PRECISION = 14;
function floatToText(value) {
    if (Number.isNaN(value))
        return 'NAN';
    if (!Number.isFinite(value))
        return value > 0 ? 'INF' : '-INF';
    if (Object.is(value, -0))
        return '-0';
    const rounded = Number(value.toPrecision(PRECISION));
    const [digits = '', exponent = ''] = rounded.toExponential().split('e');
    if (Number(exponent) >= -4 && Number(exponent) < PRECISION)
        return String(rounded);
    return `${digits.includes('.') ? digits : `${digits}.0`}E${exponent}`;
}


/***/ }),

/***/ 3044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ Vendor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3869);



const CLASS_MAPS = ['classmap', 'psr4', 'namespaces'];
const MAP_ENTRY = /^\s*'((?:[^'\\]|\\.)*)' => (.*)$/gm;
const MAPPED_PATH = /\$(vendorDir|baseDir) \. '((?:[^'\\]|\\.)*)'/g;
/** Installed packages, found through the maps that Composer generates. They are read, not run. */
class Vendor {
    constructor(
    /** The disk: no revision has its own installation. */
    snapshot, folder) {
        this.snapshot = snapshot;
        this.folder = folder;
        this.maps = new Map();
        this.hasMaps = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .once */ .Oo)(() => CLASS_MAPS.some((name) => this.map(name).size > 0));
    }
    get isInstalled() {
        return this.snapshot.isFile(`${this.folder}/composer/autoload_psr4.php`);
    }
    contains(file) {
        return file.startsWith(this.folder) && file[this.folder.length] === '/';
    }
    /** The files in which Composer would look for a class. */
    filesForClass(name) {
        if (!this.hasMaps())
            return [];
        const candidates = this.pathsIn('classmap', name);
        const segments = name.split('\\');
        for (let length = segments.length - 1; length >= 0; length--) {
            const prefix = [...segments.slice(0, length), ''].join('\\');
            const rest = `${segments.slice(length).join('/')}.php`;
            candidates.push(...this.pathsIn('psr4', prefix).map((folder) => `${folder}/${rest}`));
        }
        const psr0File = `${name.replace(/\\|_(?!.*\\)/g, '/')}.php`;
        for (const prefix of this.map('namespaces').keys()) {
            if (!(0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(name).startsWith(prefix))
                continue;
            candidates.push(...this.pathsIn('namespaces', prefix).map((path) => `${path}/${psr0File}`));
        }
        return candidates.filter((file) => this.snapshot.isFile(file));
    }
    /** The files that Composer always loads, which is where packages declare functions. */
    eagerFiles() {
        return [...this.map('files').keys()]
            .flatMap((key) => this.pathsIn('files', key))
            .filter((file) => this.snapshot.isFile(file));
    }
    /** The maps also name the project's own files, which each revision has for itself. */
    pathsIn(map, key) {
        const code = this.map(map).get((0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(key)) ?? '';
        return [...code.matchAll(MAPPED_PATH)]
            .map(([, base, path = '']) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base === 'vendorDir' ? this.folder : '.', path))
            .filter((path) => this.contains(path));
    }
    map(name) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .getOrCreate */ .Ic)(this.maps, name, () => {
            const code = this.snapshot.read(`${this.folder}/composer/autoload_${name}.php`) ?? '';
            const entries = [...code.toString().matchAll(MAP_ENTRY)];
            return new Map(entries.map(([, key = '', paths = '']) => [(0,_php_names_js__WEBPACK_IMPORTED_MODULE_1__/* .foldCase */ .SP)(key.replaceAll('\\\\', '\\')), paths]));
        });
    }
}


/***/ }),

/***/ 9555:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ typeLength),
/* harmony export */   u: () => (/* binding */ parseDocType)
/* harmony export */ });
// The type language of PHPDoc, as PHPStan and Psalm extend it. Names stay as they are written.
const MAX_DEPTH = 64;
const GAP = /(?:\s|\/\/.*)*/y;
const NAME = /\$this\b|\\?[a-z_\u0080-\uffff](?:[\w\\\u0080-\uffff]|-(?=\w))*/iy;
const LITERAL = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|-?\d\w*(?:\.\d+)?|[\w\\]+::[\w*]+|\*(?!\/)/y;
const FIELD_KEY = /([\w\\-]+(?:::\w+)?|'[^'\n]*'|"[^"\n]*")\s*(\?)?\s*:(?!:)/y;
const CONDITION = /\$?\w+\s+is\s+(?:not\s+)?/y;
const PARAMETER_TAIL = /\s*&?\s*(?:\.\.\.)?\s*(?:\$\w+)?\s*=?/y;
const CALLABLE = /^\\?(?:pure-)?(?:callable|closure)$/i;
/** `undefined` unless all of the text is one type. */
function parseDocType(text) {
    const reader = new TypeReader(text);
    const type = reader.type();
    return reader.position === text.length ? type : undefined;
}
/** How much of the start of a text is a type. Where that is malformed, its first word. */
function typeLength(text) {
    const reader = new TypeReader(text);
    if (/^\s/.test(text))
        return 0;
    return reader.type() ? reader.position : (/^[^\s$]*/.exec(text)?.[0].length ?? 0);
}
/** Each method gives `undefined` where the text is not what it reads. */
class TypeReader {
    constructor(text) {
        this.text = text;
        this.position = 0;
        this.depth = 0;
    }
    type() {
        if (++this.depth > MAX_DEPTH)
            return undefined;
        const type = this.joined('union', /\s*\|/y, () => 
        // Before a variable, `&` marks a reference.
        this.joined('intersection', /\s*&(?!\s*[$.,)=])/y, () => this.postfixed()));
        this.depth--;
        return type;
    }
    joined(kind, separator, member) {
        const types = [];
        do {
            const type = member();
            if (!type)
                return undefined;
            types.push(type);
        } while (this.take(separator));
        return types.length === 1 ? types[0] : { kind, types };
    }
    postfixed() {
        const isNullable = this.next(/\?/y);
        let type = this.atom();
        for (let level = 0; type && this.take(/\[\]/y); level++) {
            type = level < MAX_DEPTH ? named('array', [type]) : undefined;
        }
        // An offset, as in `T['id']`, is not followed.
        if (type && this.take(/(?:\[[^\]\n]+\])+/y))
            type = named('mixed');
        return type && isNullable ? { kind: 'union', types: [type, named('null')] } : type;
    }
    atom() {
        if (this.next(/\(/y)) {
            const type = this.take(GAP) && this.take(CONDITION) ? this.outcomes() : this.type();
            return this.next(/\)/y) && type;
        }
        const literal = this.take(LITERAL);
        if (literal)
            return { kind: 'literal', text: literal[0] };
        const name = this.take(NAME)?.[0];
        if (name === undefined)
            return undefined;
        if (CALLABLE.test(name) && this.take(/(?:<[^<>]*>)?\(| \((?=[^)]*\)\s*:)/y)) {
            return this.callable(name);
        }
        if (this.take(/\{(?!@)/y))
            return this.shape(name);
        if (!this.take(/</y))
            return named(name);
        const list = this.list(/>/y, () => {
            this.next(/(?:co|contra)variant\s/y);
            return this.type();
        });
        return list && named(name, list);
    }
    outcomes() {
        const then = this.type() && this.next(/\?/y) && this.type();
        const otherwise = then && this.next(/:/y) && this.type();
        return then && otherwise && { kind: 'union', types: [then, otherwise] };
    }
    callable(name) {
        const parameters = this.list(/\)/y, () => {
            const type = this.next(/\.\.\./y) ? named('mixed') : this.type();
            this.take(PARAMETER_TAIL);
            return type;
        });
        if (!parameters)
            return undefined;
        if (!this.take(/[ \t]*:/y))
            return { kind: 'callable', name, parameters };
        const returns = ++this.depth > MAX_DEPTH ? undefined : this.postfixed();
        this.depth--;
        return returns && { kind: 'callable', name, parameters, returns };
    }
    shape(name) {
        const fields = this.list(/(?:\.\.\.(?:<[^{}]*>)?,?\s*)?\}/y, () => {
            const [, key, optional] = this.next(FIELD_KEY) ?? [];
            const type = this.type();
            return type && { key, type, ...(optional && { optional: true }) };
        });
        return fields && { kind: 'shape', name, fields };
    }
    list(end, item) {
        const items = [];
        while (!this.next(end)) {
            const found = item();
            if (!found)
                return undefined;
            items.push(found);
            if (!this.next(/,/y))
                return this.next(end) && items;
        }
        return items;
    }
    next(pattern) {
        this.take(GAP);
        return this.take(pattern);
    }
    take(pattern) {
        pattern.lastIndex = this.position;
        const match = pattern.exec(this.text);
        if (match)
            this.position = pattern.lastIndex;
        return match ?? undefined;
    }
}
function named(name, list = []) {
    return { kind: 'name', name, arguments: list };
}


/***/ }),

/***/ 4122:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ onOneLine),
/* harmony export */   Ri: () => (/* binding */ isTemplateTag),
/* harmony export */   p5: () => (/* binding */ parseDocblock),
/* harmony export */   zH: () => (/* binding */ tagsNamed)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);
/* harmony import */ var _docblock_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9555);


const EMPTY = { summary: '', description: '', line: 0, tags: [] };
const TAG = /^\s*@(?:(phpstan|psalm)-)?([a-z_\\][\w\\:-]*)/i;
const FENCE = /^\s*(`{3,}(?=[^`]*$)|~{3,})/;
const VARIABLE = /^&?\s*(?:\.\.\.)?\$(?!this\b)([\w\u0080-\uffff]+)(?:,?\.\.\.)?[ \t]*/;
const TEMPLATE = /^([\w\u0080-\uffff]+)(\s+(?:of|as)\s+)?[ \t]*/;
const ALIAS = /^([\w\u0080-\uffff]+)\s*=?\s*/;
const TAGS_WITH_VARIABLE = /^(?:param(?:-out)?|var|property(?:-read|-write)?)$/;
const TAGS_WITH_TYPE = /^(?:return|throws|mixin|(?:template-)?(?:extends|implements|use))$/;
const TEMPLATE_TAGS = /^template(?:-covariant|-contravariant)?$/;
function parseDocblock(doc) {
    return doc ? parseOnce(doc) : EMPTY;
}
/** The tags of one name. Those with an analyser's prefix come first: they are the more exact. */
function tagsNamed(doc, name) {
    const tags = parseDocblock(doc).tags.filter((tag) => tag.name === name);
    return ['phpstan', 'psalm', undefined].flatMap((tool) => tags.filter((tag) => tag.tool === tool));
}
function isTemplateTag({ name }) {
    return TEMPLATE_TAGS.test(name);
}
function onOneLine(text) {
    return text.replace(/\s+/g, ' ').trim();
}
const parseOnce = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .Bj)((doc) => {
    const lines = contentLines(doc.text);
    const starts = tagStarts(lines);
    const prose = lines.slice(0, starts[0]);
    const skipped = Math.max(0, prose.findIndex((line) => line.trim() !== ''));
    const description = prose.slice(skipped).join('\n').trimEnd();
    return {
        summary: summaryOf(description),
        description,
        line: doc.line + skipped,
        tags: starts.map((start, index) => readTag(lines.slice(start, starts[index + 1]).join('\n'), doc.line + start)),
    };
});
function contentLines(text) {
    const inner = text.replace(/^\/\*+/, '').replace(/(?<!\*)\*+\/$/, '');
    const [first = '', ...rest] = inner.split(/\r\n|\n|\r/);
    const lines = rest.map((line) => line.replace(/^\s*\*/, '').trimEnd());
    const margin = lines
        .filter((line) => line !== '')
        .reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
    // Text on the opening line has set the margin already: deeper lines are indented on purpose.
    const cut = first.trim() === '' ? margin : Math.min(margin, 1);
    return [first.trim(), ...lines.map((line) => line.slice(cut))];
}
/** An `@` inside a fenced block is code. A fence that is never closed hides nothing. */
function tagStarts(lines) {
    const starts = [];
    let fenceEnd = -1;
    lines.forEach((line, index) => {
        if (index <= fenceEnd)
            return;
        const fence = FENCE.exec(line)?.[1];
        if (fence)
            fenceEnd = lines.findIndex((later, at) => at > index && closes(later, fence));
        else if (TAG.test(line))
            starts.push(index);
    });
    return starts;
}
function closes(line, fence) {
    const text = line.trim();
    return text.startsWith(fence) && /^[`~]+$/.test(text);
}
function summaryOf(description) {
    const lines = description.split('\n');
    const end = lines.findIndex((line) => line === '' || FENCE.test(line));
    return onOneLine(lines.slice(0, end < 0 ? undefined : end).join(' '));
}
function readTag(text, line) {
    const [head = '', prefix, written = ''] = TAG.exec(text) ?? [];
    const name = written.toLowerCase().replace(/:$/, '');
    const tool = ['phpstan', 'psalm'].find((known) => known === prefix?.toLowerCase());
    const body = text.slice(head.length).replace(/^[ \t]+/, '');
    return { name, ...(tool && { tool }), ...readTagBody(name, body.trimEnd()), line };
}
function readTagBody(name, body) {
    if (TAGS_WITH_TYPE.test(name))
        return readType(body);
    if (TAGS_WITH_VARIABLE.test(name))
        return readTypedVariable(name, body);
    if (TEMPLATE_TAGS.test(name)) {
        const [head = '', variable, hasBound] = TEMPLATE.exec(body) ?? [];
        const rest = body.slice(head.length);
        return { variable, ...(hasBound ? readType(rest) : { description: rest }) };
    }
    if (name === 'type') {
        const [head = '', variable] = ALIAS.exec(body) ?? [];
        return { variable, ...readType(body.slice(head.length)) };
    }
    return { description: body };
}
function readTypedVariable(name, body) {
    const [head, variable] = VARIABLE.exec(body) ?? [];
    if (head !== undefined) {
        const rest = body.slice(head.length);
        // `@var $loan Loan` is an old spelling of `@var Loan $loan`.
        return { variable, ...(name === 'var' ? readType(rest) : { description: rest }) };
    }
    const typed = readType(body);
    const rest = typed.description.trimStart();
    const named = VARIABLE.exec(rest);
    return named ? { ...typed, variable: named[1], description: rest.slice(named[0].length) } : typed;
}
function readType(body) {
    const length = (0,_docblock_type_js__WEBPACK_IMPORTED_MODULE_1__/* .typeLength */ .t)(body);
    if (length === 0)
        return { description: body };
    const type = onOneLine(body.slice(0, length).replace(/(?<=\s)\/\/.*/g, ''))
        .replace(/(?<=[<{(]) /g, '')
        .replace(/,? (?=[>})])/g, '');
    return { type, description: body.slice(length).replace(/^[ \t]+/, '') };
}


/***/ }),

/***/ 4804:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GW: () => (/* binding */ childExpressions),
/* harmony export */   WX: () => (/* binding */ walkExpression),
/* harmony export */   cQ: () => (/* binding */ walkStatements),
/* harmony export */   hD: () => (/* binding */ childStatements)
/* harmony export */ });
const NONE = [];
/** The statements directly inside a statement, in source order. */
function childStatements(statement) {
    return contentsOf(statement)
        .filter((content) => Array.isArray(content))
        .flat();
}
/** Visits every expression, outermost first. Enters closures, but no class or function declaration. */
function walkExpression(expression, visit) {
    if (visit(expression) === false)
        return;
    if (expression.kind === 'closure')
        walkStatements(expression.declaration.body ?? [], visit);
    const children = childExpressions(expression);
    for (let index = 0; index < children.length; index++) {
        walkExpression(children[index], visit);
    }
}
function walkStatements(statements, visit) {
    for (const statement of statements) {
        for (const content of contentsOf(statement)) {
            if (Array.isArray(content))
                walkStatements(content, visit);
            else if (content)
                walkExpression(content, visit);
        }
    }
}
function isExpression(part) {
    return typeof part === 'object' && part.kind !== 'class';
}
/** Those of two parts that are expressions, and then the values of some arguments. */
function operands(first, second, list) {
    const found = isExpression(first) ? [first] : [];
    if (isExpression(second))
        found.push(second);
    list?.forEach(({ value }) => found.push(value));
    return found;
}
function keysAndValues(items) {
    const found = [];
    for (const { key, value } of items) {
        if (key)
            found.push(key);
        found.push(value);
    }
    return found;
}
/** An expression's direct operands, in source order. A closure's body is not among them. */
function childExpressions(expression) {
    switch (expression.kind) {
        case 'variable':
        case 'string':
        case 'int':
        case 'float':
        case 'bool':
        case 'null':
        case 'magic':
        case 'constant':
        case 'closure':
            return NONE;
        case 'methodCall':
            return operands(expression.receiver, expression.name, expression.arguments);
        case 'property':
            return operands(expression.receiver, expression.name);
        case 'interpolation':
            return expression.parts;
        case 'array':
            return keysAndValues(expression.items);
        case 'index':
            return operands(expression.target, expression.key);
        case 'classConstant':
        case 'staticProperty':
            return operands(expression.class, expression.name);
        case 'call':
        case 'anonymousClass':
            return operands(undefined, undefined, expression.arguments);
        case 'invoke':
            return operands(expression.callee, undefined, expression.arguments);
        case 'staticCall':
            return operands(expression.class, expression.name, expression.arguments);
        case 'new':
            return operands(expression.class, undefined, expression.arguments);
        case 'instanceof':
            return operands(expression.value, expression.class);
        case 'assign':
            return [expression.target, expression.value];
        case 'binary':
            return [expression.left, expression.right];
        case 'unary':
            return [expression.operand];
        case 'ternary':
            return [expression.condition, expression.then, expression.otherwise].filter(isExpression);
        case 'match':
            return [
                expression.subject,
                ...expression.arms.flatMap((arm) => [...arm.conditions, arm.value]),
            ];
        case 'throw':
            return [expression.value];
        case 'include':
            return [expression.path];
        case 'other':
            return expression.operands;
    }
}
function contentsOf(statement) {
    switch (statement.kind) {
        case 'expression':
        case 'return':
            return [statement.value];
        case 'if':
            return [statement.condition, statement.then, statement.otherwise];
        case 'switch':
            return [statement.subject, ...statement.cases.flatMap(({ test, body }) => [test, body])];
        case 'foreach':
            return [statement.source, statement.key, statement.item, statement.body];
        case 'loop':
            return [...statement.header, statement.body];
        case 'try':
            return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally];
        case 'classDeclaration':
        case 'functionDeclaration':
            return [];
        case 'other':
            return statement.operands;
    }
}


/***/ }),

/***/ 4582:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M: () => (/* binding */ Project)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/config/composer.js
var composer = __webpack_require__(3267);
// EXTERNAL MODULE: ./build/js/config/load-policy.js + 2 modules
var load_policy = __webpack_require__(7814);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/frameworks/index.js + 89 modules
var frameworks = __webpack_require__(7854);
// EXTERNAL MODULE: ./build/js/model/codebase.js
var codebase = __webpack_require__(2918);
// EXTERNAL MODULE: ./build/js/model/fact-store.js + 2 modules
var fact_store = __webpack_require__(4744);
// EXTERNAL MODULE: ./build/js/model/sources.js
var model_sources = __webpack_require__(3462);
// EXTERNAL MODULE: ./build/js/model/vendor.js
var model_vendor = __webpack_require__(3044);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/project/settings.js + 1 modules
var settings = __webpack_require__(7012);
;// CONCATENATED MODULE: ./build/js/project/inputs.js






/**
 * Refuses an input without a PHP file, which would otherwise pass every check. Where a folder may
 * be empty, it returns a warning for it instead.
 */
function checkInputs({ location, configFile }, inputs, { mayBeEmpty }) {
    const fix = `Set \`input\` in ${configFile} to the folder that holds the code.`;
    if (inputs.length === 0) {
        const above = projectAbove(location);
        const advice = above ? `If the project is the one in ${above}, run this there.` : fix;
        throw new errors/* GateError */.u(`No PHP file was found in Composer's autoload folders, src/ or app/. ${advice}`);
    }
    return inputs.flatMap((input) => {
        const subject = `${configFile}: the input \`${input}\``;
        if (location.isOutside(input))
            throw new errors/* GateError */.u(`${subject} lies outside the repository. ${fix}`);
        if (location.head.list(input).some(settings/* isPhpFile */.b))
            return [];
        const isFolder = !location.disk.kindOf(input) && (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(location.folder, input));
        if (mayBeEmpty && isFolder)
            return [`${subject} matches no PHP file.`];
        const isLink = location.head.kindOf(input) === 'link';
        const problem = isLink ? 'is a link, and links are not followed' : 'matches no PHP file';
        throw new errors/* GateError */.u(`${subject} ${problem}. ${fix}`);
    });
}
/** The nearest folder of the repository that looks like a project, if this one does not. */
function projectAbove(location) {
    const isProject = (folder) => [signal_config/* CONFIG_FILE */.g2, composer/* COMPOSER_FILE */.OT].some((name) => location.head.isFile(`${folder}${name}`));
    if (!location.repository || isProject(''))
        return undefined;
    for (let folder = '../'; !location.isOutside(folder); folder += '../') {
        if (isProject(folder))
            return folder;
    }
    return undefined;
}

// EXTERNAL MODULE: ./build/js/model/outline.js
var outline = __webpack_require__(4330);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/source/patterns.js
var patterns = __webpack_require__(8387);
// EXTERNAL MODULE: ./build/js/source/tree.js
var tree = __webpack_require__(6408);
;// CONCATENATED MODULE: ./build/js/project/scope.js








function selectFiles(snapshot, { inputs, exclude, stillExcluded, vendorFolder }) {
    const isExcluded = (0,patterns/* pathMatcher */.k)(exclude);
    const entries = new Set();
    for (const input of inputs) {
        const takesPackages = (0,tree/* isWithin */.UO)(input, vendorFolder);
        for (const path of snapshot.list(input)) {
            if (!isExcluded(path) && (takesPackages || !(0,tree/* isWithin */.UO)(path, vendorFolder)))
                entries.add(path);
        }
    }
    for (const path of stillExcluded)
        entries.delete(path);
    const selection = { files: [], skipped: [] };
    for (const path of [...entries].sort()) {
        if (!snapshot.isFile(path))
            selection.skipped.push(path);
        else if ((0,settings/* isPhpFile */.b)(path))
            selection.files.push(path);
    }
    return selection;
}
/** Renaming an excluded folder, and `exclude` with it, does not bring its files into the gate. */
function movedWithinExclusions(base, head, inputs) {
    if ((0,external_node_util_.isDeepStrictEqual)(base.exclude, head.exclude))
        return [];
    const onlyIn = ({ snapshot, exclude }, other) => (0,collections/* unique */.Am)(inputs.flatMap((input) => snapshot.list(input)))
        .filter((0,patterns/* pathMatcher */.k)(exclude))
        .filter((file) => !other.snapshot.kindOf(file));
    const gone = (0,collections/* groupBy */.$z)(onlyIn(base, head), (file) => external_node_path_.posix.basename(file));
    return onlyIn(head, base).filter((file) => gone.get(external_node_path_.posix.basename(file))?.pop());
}
/** The new files outside the inputs that take over a file or a class from within them. */
function filesMovedOut(base, head) {
    const gone = base.files.filter((file) => !head.isInput(file));
    if (gone.length === 0)
        return [];
    const names = new Set(gone.map((file) => external_node_path_.posix.basename(file)));
    const classes = gone.flatMap((file) => base.classesIn(file).map(({ name }) => (0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name))));
    // A class that is still among the inputs has only moved within them.
    const added = head.files.filter((file) => !base.isInput(file));
    const kept = new Set(added.flatMap((file) => (0,outline/* possibleClasses */.sY)(head.content(file))));
    const lost = new Set(classes.filter((name) => !kept.has(name)));
    for (const file of added)
        names.delete(external_node_path_.posix.basename(file));
    const candidates = head.snapshot
        .list('')
        .filter((file) => (0,settings/* isPhpFile */.b)(file) && head.snapshot.isFile(file) && !head.vendor.contains(file))
        .filter((file) => !head.isInput(file) && !base.snapshot.isFile(file));
    head.snapshot.preload(candidates);
    return candidates.filter((file) => names.has(external_node_path_.posix.basename(file)) ||
        (0,outline/* possibleClasses */.sY)(head.content(file)).some((name) => lost.has(name)));
}

;// CONCATENATED MODULE: ./build/js/project/project.js














/** A project, opened for one run: it finds the settings and gives the revisions to be read. */
class Project {
    constructor(options) {
        this.options = options;
        this.layout = new settings/* Layout */.P(options);
        const { location } = this.layout;
        this.settings = this.layout.settingsOf(location.head);
        this.warnings = [...this.layout.warnings];
        const cache = options.cache === false ? undefined : location.openCache();
        this.store = options.store ?? new fact_store/* FactStore */.g(cache, options.onProgress);
    }
    /** The project's folder on disk. */
    get folder() {
        return this.layout.location.folder;
    }
    /** The head's policy. */
    get policy() {
        const { location, policyFile } = this.layout;
        if (!this.loadedPolicy && !this.layout.read(location.head, policyFile)) {
            if (this.options.policy) {
                throw new errors/* GateError */.u(`The policy ${this.options.policy} does not exist. Correct the path, or name none.`);
            }
            const misnamed = policyFile.replace(/\.yml$/, '.yaml');
            if (location.head.kindOf(misnamed)) {
                throw new errors/* GateError */.u(`${misnamed} would not be read. Rename it to ${policyFile}.`);
            }
        }
        return (this.loadedPolicy ??= this.policyIn(location.head));
    }
    /** The head's code alone, or other files and folders in place of its inputs. */
    codebase(inputs) {
        if (!inputs)
            this.requireInputs({ mayBeEmpty: true });
        const scope = this.scopeOf(this.settings);
        const chosen = inputs ? { ...scope, inputs, exclude: [] } : scope;
        return this.open(this.layout.location.head, this.settings, chosen).codebase;
    }
    /** The head, with what the adapters find in it. */
    revision({ mayBeEmpty = false } = {}) {
        this.requireInputs({ mayBeEmpty });
        const opened = this.open(this.layout.location.head, this.settings, this.scopeOf(this.settings));
        return this.describe(opened, this.policy);
    }
    /** The commit that the head is compared with. */
    base({ base, mergeBase = true, policyFrom }) {
        const { location } = this.layout;
        const repository = location.requireRepository();
        const snapshot = location.snapshotAt(mergeBase ? repository.mergeBase(base, this.options.head) : base);
        const own = this.termsAt(snapshot);
        return {
            snapshot,
            own,
            inForce: policyFrom ? this.termsAt(location.snapshotAt(policyFrom)) : own,
        };
    }
    /** Both revisions, read with the inputs of both and with the exclusions and guards of the base. */
    revisions({ snapshot, own, inForce }) {
        const { settings, policy } = inForce;
        this.requireInputs({ mayBeEmpty: false });
        const inputs = (0,collections/* unique */.Am)([own.settings, settings, this.settings].flatMap(({ config }) => config.inputs));
        const scope = { ...this.scopeOf(settings), inputs };
        scope.stillExcluded = movedWithinExclusions({ snapshot, exclude: scope.exclude }, { snapshot: this.layout.location.head, exclude: this.settings.config.exclude }, inputs);
        // The head comes first: on disk its files are cheaper to get, and the base shares most of them.
        let head = this.open(this.layout.location.head, this.settings, scope);
        const base = this.open(snapshot, own.settings, scope);
        const movedOut = filesMovedOut(base.codebase, head.codebase);
        if (movedOut.length > 0) {
            head = this.open(head.codebase.snapshot, this.settings, scope, movedOut);
        }
        for (const file of movedOut) {
            this.warnings.push(`${file} has moved out of the inputs. It is checked this time, but no longer once merged.`);
        }
        const baseRevision = { ...base, catalogue: (0,frameworks/* readCatalogue */.YW)(base.codebase, policy.guards) };
        const headRevision = this.describe(head, policy, baseRevision.catalogue.frameworks);
        const ownScope = this.scopeOf(this.settings);
        if (movedOut.length > 0 ||
            !(0,external_node_util_.isDeepStrictEqual)([scope, policy.guards], [ownScope, this.policy.guards])) {
            headRevision.ownCatalogue = () => (0,frameworks/* readCatalogue */.YW)(this.codebase(), this.policy.guards);
        }
        return { base: baseRevision, head: headRevision };
    }
    /** A path from the project's folder, as reports give it. */
    reportedPath(file, snapshot = this.layout.location.head) {
        return this.layout.location.repository ? snapshot.locate(file) : file;
    }
    /** Keeps what was read for the next run. */
    close() {
        this.store.close();
    }
    policyIn(snapshot) {
        const { location } = this.layout;
        const policyFile = this.layout.policyFileIn(snapshot);
        // No base has a file that git does not keep. Only a policy that is such a file may extend one.
        const isKept = (file) => !location.isOutside(file) && Boolean(snapshot.kindOf(file));
        const isOffLimits = (file) => isKept(policyFile) && !isKept(file);
        return (0,load_policy/* loadPolicy */.t)(policyFile, (file) => isOffLimits(file) ? undefined : this.layout.read(snapshot, file));
    }
    /** The defaults stand in for what is broken, or the change that mends it could never pass. */
    termsAt(snapshot) {
        const unconfigured = {
            ...this.settings,
            config: { ...signal_config/* DEFAULT_CONFIG */.PV, inputs: this.settings.config.inputs },
            composer: (0,composer/* parseComposerManifest */.J$)(undefined),
        };
        return {
            settings: this.orDefault(() => this.layout.settingsOf(snapshot), () => unconfigured),
            policy: this.orDefault(() => this.policyIn(snapshot), load_policy/* defaultPolicy */.G),
        };
    }
    orDefault(load, fallback) {
        try {
            return load();
        }
        catch (error) {
            if (!(error instanceof errors/* GateError */.u))
                throw error;
            this.warnings.push(`The defaults stand in for a broken file of the base: ${error.message}`);
            return fallback();
        }
    }
    scopeOf({ config, composer }) {
        const { inputs, exclude } = config;
        return { inputs, exclude, stillExcluded: [], vendorFolder: composer.vendorFolder };
    }
    open(snapshot, { config, composer }, scope, more = []) {
        const { files, skipped } = selectFiles(snapshot, scope);
        const vendor = new model_vendor/* Vendor */.N(this.layout.location.disk, scope.vendorFolder);
        const sources = new model_sources/* Sources */.j(snapshot, [...files, ...more].sort(), vendor, this.store);
        return { codebase: new codebase/* Codebase */.B(sources, composer), config, skipped };
    }
    describe(opened, policy, adapters) {
        const catalogue = (0,frameworks/* readCatalogue */.YW)(opened.codebase, policy.guards, adapters);
        this.warnings.push(...catalogue.warnings);
        return { ...opened, catalogue };
    }
    requireInputs({ mayBeEmpty }) {
        const { layout, settings } = this;
        this.warnings.push(...checkInputs(layout, settings.config.inputs, { mayBeEmpty }));
        if (mayBeEmpty || settings.config.exclude.length === 0)
            return;
        if (selectFiles(layout.location.head, this.scopeOf(settings)).files.length === 0) {
            throw new errors/* GateError */.u(`${layout.configFile}: \`exclude\` leaves no PHP file to read. Narrow it.`);
        }
    }
}


/***/ }),

/***/ 8387:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1968);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6408);


const minimatch = (0,_package_js__WEBPACK_IMPORTED_MODULE_0__/* .onDemand */ .hd)('minimatch');
/** Tells whether a path is, or lies below, one of these paths or globs. */
function pathMatcher(patterns) {
    if (patterns.length === 0)
        return () => false;
    const cleaned = patterns.map((pattern) => pattern
        .replaceAll('\\', '/')
        .replace(/^(\.(\/|$))+/, '')
        .replace(/\/+$/, ''));
    const options = { dot: true, nonegate: true, nocomment: true, platform: 'linux' };
    const globs = cleaned
        .filter((pattern) => /[*?[{(]/.test(pattern))
        .flatMap((pattern) => [pattern, `${pattern}/**`])
        .map((pattern) => new (minimatch().Minimatch)(pattern, options));
    return (path) => cleaned.some((pattern) => (0,_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .isWithin */ .UO)(path, pattern)) || globs.some((glob) => glob.match(path));
}


/***/ })

};
