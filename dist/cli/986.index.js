export const id = 986;
export const ids = [986];
export const modules = {

/***/ 5094:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ endpointTable)
/* harmony export */ });
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _markdown_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7195);


/** It names no lines, so that committed documentation does not change with every edit. */
function endpointTable(endpoints) {
    const rows = endpoints.map(({ methods, path, handler, access, guards, kind, isImplemented }) => [
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeText */ .X1)(methods.join(', ') + (kind && kind !== 'route' ? ` (${kind})` : '')),
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(path),
        isImplemented === false ? 'not implemented' : access,
        guards.map(describeGuard).join('; ') || '—',
        (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .isInlineHandler */ .CI)(handler) ? '—' : (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(handler),
    ]);
    return (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(['Method', 'Path', 'Access', 'Guards', 'Handler'], rows);
}
function describeGuard({ source, ability, cause, file }) {
    const what = ability === null ? (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(source) : `${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(ability)} by ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(source)}`;
    return `${what} in ${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(file)}${cause ? ` (${(0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeProse */ .fd)(cause)})` : ''}`;
}


/***/ }),

/***/ 7195:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   SS: () => (/* binding */ codeSpan),
/* harmony export */   X1: () => (/* binding */ escapeText),
/* harmony export */   fd: () => (/* binding */ escapeProse),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(350);

// GitHub finds mentions, references and addresses after it has undone Markdown's escapes, so a
// backslash does not stop them. A zero-width space does, and a reader does not see it.
const BREAK = '\u200b';
const BREAK_ENTITY = '&#8203;';
/** What would be read as syntax in a line. An underscore inside a word never is. */
const INLINE_SYNTAX = /[`*~[\]|]|\\(?![\p{L}\p{N}])|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;
/** The position of what would open a heading, a quote, a list, a rule or a table. */
const BLOCK_SYNTAX = /^(?=[>:=]|#+(?: |$)|[-+](?![\p{L}\p{N}]))|(?<=^\d{1,9})(?=[.)](?: |$))/u;
/** A position inside a mention, a reference, an address or an emoji's name. */
const AUTOMATIC_LINK = /(?<=@)(?=\S)|(?<=(?<!&)#|\bGH-)(?=\d)|(?<=:)(?=\/\/)|(?<=www)(?=\.)|(?<=(?<![\w:]):)(?=[\w+-]+:)/gi;
const ESCAPE_OR_CODE_OR_PIPE = /\\.|(`+).*?(?<!`)\1(?!`)|\|/g;
/** Most text needs no escaping at all, and one look shows that. */
const PLAIN_PROSE = /^(?!.*(?:www\.|GH-| $))[A-Z][A-Z\d ,.;'"()/?!-]*$/i;
const PLAIN_CODE = /^[\w/][\w ./{}\\|,:-]*$/;
/** One line of prose that renders as it is written: no HTML, image, link, mention or table. */
function escapeText(text) {
    if (PLAIN_PROSE.test(text))
        return text;
    return escapeInline(trimmedLine(text)).replace(BLOCK_SYNTAX, '\\');
}
/** Like `escapeText`, but what stands between backticks is shown as code. */
function escapeProse(text) {
    if (PLAIN_PROSE.test(text))
        return text;
    // The odd parts are code. A span that touches another backtick would merge with it.
    return trimmedLine(text)
        .split(/(?<!`)`([^`]+)`(?!`)/)
        .map((part, index) => (index % 2 === 1 ? codeSpan(part) : escapeInline(part)))
        .join('')
        .replace(BLOCK_SYNTAX, '\\');
}
function codeSpan(text) {
    if (PLAIN_CODE.test(text))
        return `\`${text}\``;
    const code = inertCode(text) || ' ';
    const fence = '`'.repeat(longestBacktickRun(code) + 1);
    const needsPadding = /^`|`$/.test(code) || (/^ .* $/.test(code) && code.trim() !== '');
    return needsPadding ? `${fence} ${code} ${fence}` : `${fence}${code}${fence}`;
}
/** A fenced block, with one line for each of `lines`. */
function codeBlock(language, lines) {
    const code = lines.map(inertCode).join('\n');
    const fence = '`'.repeat(Math.max(3, longestBacktickRun(code) + 1));
    return `${fence}${language}\n${code}\n${fence}`;
}
/** The headers and the cells are Markdown already. There is no line break at the end. */
function table(headers, rows) {
    const rule = `|${headers.map((header) => '-'.repeat(header.length + 2)).join('|')}|`;
    return [tableRow(headers), rule, ...rows.map(tableRow)].join('\n');
}
function tableRow(cells) {
    return `| ${cells.map(tableCell).join(' | ')} |`;
}
function tableCell(markdown) {
    if (!/[^ -{}~—]/.test(markdown))
        return markdown;
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .T)(markdown).replace(ESCAPE_OR_CODE_OR_PIPE, (token) => {
        if (token.startsWith('\\'))
            return token;
        // Renderers disagree on whether `\\|` ends a cell.
        return token.replaceAll('\\|', `\\${BREAK}|`).replaceAll('|', '\\|');
    });
}
/** Invisible characters go too, so that none can stand before what `BLOCK_SYNTAX` looks for. */
function trimmedLine(text) {
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .T)(text)
        .replace(/^[\s\p{Cf}]+/u, '')
        .trimEnd();
}
function escapeInline(text) {
    const escaped = text
        .replace(INLINE_SYNTAX, '\\$&')
        .replace(/&(?=#|\w+;)/g, '&amp;')
        .replace(/<(?! )/g, '&lt;')
        .replace(AUTOMATIC_LINK, BREAK_ENTITY);
    const couldBeFormula = text.indexOf('$') !== text.lastIndexOf('$');
    return couldBeFormula ? escaped.replaceAll('$', '\\$') : escaped;
}
/** Code has no escapes, yet the raw Markdown is read too: by a CI runner, and for our marker. */
function inertCode(text) {
    return (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .inertLine */ .F)(text).replaceAll('<!--', `<${BREAK}!--`);
}
function longestBacktickRun(text) {
    return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}


/***/ }),

/***/ 1118:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hasFrameworkEndpoints),
/* harmony export */   K: () => (/* binding */ sectionsOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _config_component_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9082);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);



const SECTION_TYPES = _config_component_types_js__WEBPACK_IMPORTED_MODULE_1__/* .COMPONENT_TYPES */ .O.flatMap((type) => type === 'job' ? [type, 'message_handler'] : [type]);
const TITLES = {
    module: 'Modules',
    service: 'Services',
    repository: 'Repositories',
    action: 'Actions',
    controller: 'Controllers',
    event: 'Events',
    listener: 'Listeners',
    middleware: 'Middleware',
    job: 'Jobs',
    message_handler: 'Message Handlers',
    command: 'Commands',
    query: 'Queries',
    aggregate: 'Aggregates',
    value_object: 'Value Objects',
    unknown: 'Unknown',
};
/** One section for each type that occurs. Middleware is ordered by priority, lowest first. */
function sectionsOf(components) {
    const byType = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(components, ({ notes }) => notes.inferred && notes.handles ? 'message_handler' : notes.type);
    const priorityOf = ({ notes }) => typeof notes.priority === 'number' ? notes.priority : Infinity;
    return SECTION_TYPES.filter((type) => byType.has(type)).map((type) => ({
        title: TITLES[type],
        components: (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(byType.get(type) ?? [], priorityOf),
    }));
}
/** Endpoints that are only documented already stand with their classes, and need no table. */
function hasFrameworkEndpoints(catalogue) {
    return (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .enforcedEndpoints */ .LE)(catalogue).length > 0;
}


/***/ }),

/***/ 3986:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kB: () => (/* binding */ SIGNAL_DOCUMENTS),
  YA: () => (/* binding */ comparedByGate),
  Kc: () => (/* binding */ expectedDocument),
  sO: () => (/* binding */ generationTime),
  xm: () => (/* binding */ isUpToDate),
  yQ: () => (/* binding */ renderDocument)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/index.js
var inferred = __webpack_require__(1460);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var frameworks_endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
;// CONCATENATED MODULE: ./build/js/docs/component-markdown.js




const EMPTY_CELL = '—';
const INFERRED_MARK = '_Inferred from the code';
function componentMarkdown(component, context) {
    const { refer, endpointsOf } = context;
    const { name, notes, methods, unevaluated } = component;
    const dependencies = notes.depends_on.map((dependency) => [
        refer(dependency.class),
        proseCell(dependency.description),
    ]);
    return joinBlocks([
        `### ${(0,markdown_text/* escapeText */.X1)((0,php_names/* shortName */.EU)(name))}`,
        provenance(notes),
        field('Namespace', code((0,php_names/* namespaceOf */.N6)(name))),
        paragraphs(notes.description),
        field('Tags', codeList(notes.tags)),
        field('Priority', code(String(notes.priority ?? ''))),
        field('Queue', code(notes.queue ?? '')),
        field('Signature', code(notes.signature ?? '')),
        field('Schedule', codeList(notes.schedule ?? [])),
        field('Handles', (notes.handles ?? []).map((message) => refer(message.class)).join(', ')),
        ...lifecycleBlocks(notes),
        titledTable('Dependencies', ['Class', 'Description'], dependencies),
        eventBlock('Listens To', notes.listens_to, notes, refer),
        field('Not evaluated', codeList(unevaluated)),
        methods.length > 0 ? '**Methods:**' : '',
        ...methods.flatMap((method) => [
            `#### ${(0,markdown_text/* codeSpan */.SS)(`${method.name}()`)}`,
            notes.inferred ? '' : provenance(method.notes),
            ...methodBlocks(method, endpointsOf((0,symbols/* memberSymbol */.zW)(name, method.name)), refer),
        ]),
    ]);
}
/** A record that belongs to no component. */
function standaloneMarkdown(record, { refer, endpointsOf }) {
    const blocks = methodBlocks(record, endpointsOf(record.name), refer);
    return joinBlocks([`### ${(0,markdown_text/* codeSpan */.SS)(record.name)}`, provenance(record.notes), ...blocks]);
}
function provenance({ inferred, inferred_notes: added }) {
    if (inferred)
        return `${INFERRED_MARK}._`;
    return added ? `${INFERRED_MARK}:_ ${codeList(added)}` : '';
}
function isInferred(key, { inferred, inferred_notes: added = [] }) {
    return inferred ?? added.includes(key);
}
function joinBlocks(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function methodBlocks({ notes, unevaluated }, endpoints, refer) {
    const { route, cached } = notes;
    const abilities = notes.authorize.map(({ ability, description }) => [
        codeCell(ability),
        proseCell(description),
    ]);
    const validations = notes.validates.map(({ field, rules, description }) => [
        codeCell(field),
        codeCell(rules),
        proseCell(description),
    ]);
    const documented = route ? (0,markdown_text/* codeSpan */.SS)(`${route.method.toUpperCase()} ${route.path}`) : '';
    const served = endpoints.map((endpoint) => `${(0,markdown_text/* codeSpan */.SS)((0,frameworks_endpoints/* routeLabel */.qA)(endpoint))} (${endpoint.access})`);
    const jobs = (notes.dispatches ?? []).map(({ class: job, queue }) => refer(job) + (queue ? ` on queue ${(0,markdown_text/* codeSpan */.SS)(queue)}` : ''));
    const effects = notes.side_effects.map(({ description, tags }) => [
        proseCell(description),
        codeList(tags) || EMPTY_CELL,
    ]);
    const exceptions = notes.throws.map(({ exception, description }) => [
        refer(exception),
        proseCell(description),
    ]);
    return [
        field('Route', isInferred('route', notes) ? served.join(', ') : documented),
        paragraphs(notes.description ?? route?.description ?? ''),
        ...lifecycleBlocks(notes),
        titledTable('Requires Authorization', ['Ability', 'Description'], abilities),
        field('Cached', cached ? cacheText(cached.ttl, cached.key) : ''),
        paragraphs(cached?.description ?? ''),
        isInferred('validates', notes)
            ? titledTable('Validates', ['Field', 'Rules'], validations.map((row) => row.slice(0, 2)))
            : titledTable('Validates', ['Field', 'Rules', 'Description'], validations),
        eventBlock('Emits', notes.emits, notes, refer),
        field('Dispatches', jobs.join(', ')),
        titledTable('Side Effects', ['Description', 'Tags'], effects),
        titledTable('Throws', ['Exception', 'Description'], exceptions),
        field('Not evaluated', codeList(unevaluated)),
    ];
}
function lifecycleBlocks({ deprecated, internal }) {
    const since = deprecated?.since ? ` since ${(0,markdown_text/* escapeText */.X1)(deprecated.since)}` : '';
    return [
        deprecated ? `> **Deprecated**${since}: ${(0,markdown_text/* escapeProse */.fd)(deprecated.reason)}` : '',
        internal ? `> **Internal**: ${(0,markdown_text/* escapeProse */.fd)(internal.reason)}` : '',
    ];
}
function cacheText(ttl, key) {
    const lifetime = `TTL ${(0,markdown_text/* codeSpan */.SS)(typeof ttl === 'number' ? `${ttl}s` : ttl)}`;
    return key === '' ? lifetime : `${lifetime}, key ${(0,markdown_text/* codeSpan */.SS)(key)}`;
}
/** Inferred events have no description and no tags, and so need no table. */
function eventBlock(title, events, { inferred }, refer) {
    if (inferred)
        return field(title, events.map(({ event }) => refer(event)).join(', '));
    const rows = events.map(({ event, description, tags }) => [
        refer(event),
        proseCell(description),
        codeList(tags) || EMPTY_CELL,
    ]);
    return titledTable(title, ['Event', 'Description', 'Tags'], rows);
}
function titledTable(title, headers, rows) {
    return rows.length > 0 ? `**${title}:**\n\n${(0,markdown_text/* table */.tp)(headers, rows)}` : '';
}
function field(label, markdown) {
    return markdown && `**${label}:** ${markdown}`;
}
function paragraphs(text) {
    return text && text.trim().split('\n').map(markdown_text/* escapeProse */.fd).join('\n');
}
function code(text) {
    return text && (0,markdown_text/* codeSpan */.SS)(text);
}
function codeList(texts) {
    return texts.map(markdown_text/* codeSpan */.SS).join(', ');
}
function codeCell(text) {
    return code(text) || EMPTY_CELL;
}
function proseCell(text) {
    return (text && (0,markdown_text/* escapeProse */.fd)(text)) || EMPTY_CELL;
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
;// CONCATENATED MODULE: ./build/js/docs/class-names.js


const CLASS_NAME = /^\\?[\w\u0080-\uffff]+(\\[\w\u0080-\uffff]+)*$/;
/** Shortens the class names in the documentation, except where two would then read the same. */
function classNameShortener(components) {
    const names = [...classNamesIn(components)]
        .filter((name) => CLASS_NAME.test(name))
        .map((name) => (0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(name)));
    const byShortName = (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)(names), php_names/* shortName */.EU);
    const shorten = (name) => {
        const isUnambiguous = byShortName.get((0,php_names/* foldCase */.SP)((0,php_names/* shortName */.EU)(name)))?.length === 1;
        return isUnambiguous && CLASS_NAME.test(name) ? (0,php_names/* shortName */.EU)(name) : name;
    };
    const known = new Map();
    return (name) => (0,collections/* getOrCreate */.Ic)(known, name, () => shorten(name));
}
function classNamesIn(components) {
    const names = new Set();
    // An event without a namespace is a label rather than a class.
    const addEvent = ({ event }) => event.includes('\\') && names.add(event);
    for (const { name, notes, methods } of components) {
        names.add(name);
        for (const dependency of notes.depends_on)
            names.add(dependency.class);
        for (const message of notes.handles ?? [])
            names.add(message.class);
        notes.listens_to.forEach(addEvent);
        for (const method of methods) {
            for (const { exception } of method.notes.throws)
                names.add(exception);
            for (const job of method.notes.dispatches ?? [])
                names.add(job.class);
            method.notes.emits.forEach(addEvent);
        }
    }
    return names;
}

// EXTERNAL MODULE: ./build/js/docs/endpoint-table.js
var endpoint_table = __webpack_require__(5094);
// EXTERNAL MODULE: ./build/js/docs/sections.js
var docs_sections = __webpack_require__(1118);
;// CONCATENATED MODULE: ./build/js/docs/signal-markdown.js








const TITLE = 'Signal Documentation';
const CONTENTS = 'Table of Contents';
const RULE = '---';
function renderSignalMarkdown(catalogue, time, { components, closures, validatedClasses }) {
    const overviews = overviewsOf(catalogue);
    const sections = (0,docs_sections/* sectionsOf */.K)(components);
    const shorten = classNameShortener(components);
    const { contents, anchors } = outline(overviews, sections, shorten);
    const appendices = [
        { title: 'Routes to Closures', records: closures },
        { title: 'Other Validated Classes', records: validatedClasses },
    ].filter(({ records }) => records.length > 0);
    contents.push(...appendices.map(({ title }) => `- [${title}](#${(0,github_slugger/* slug */.y)(title)})`));
    const references = new Map();
    const refer = (name) => (0,collections/* getOrCreate */.Ic)(references, name, () => {
        const anchor = anchors.get((0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(name)));
        const text = (0,markdown_text/* codeSpan */.SS)(shorten(name));
        return anchor === undefined ? text : `[${text}](#${anchor})`;
    });
    const byHandler = (0,collections/* groupBy */.$z)(catalogue.endpoints, ({ handler }) => handler);
    const context = { refer, endpointsOf: (handler) => byHandler.get(handler) ?? [] };
    const blocks = [
        `# ${TITLE}`,
        `_Generated at ${time.toISOString().slice(0, 19).replace('T', ' ')}_`,
        RULE,
        ...(contents.length > 0 ? [`## ${CONTENTS}`, contents.join('\n'), RULE] : []),
        ...overviews.flatMap((overview) => [`## ${overview.title}`, overview.table, RULE]),
        ...sections.flatMap((section) => [
            `## ${section.title}`,
            ...section.components.map((component) => `${componentMarkdown(component, context)}\n\n${RULE}`),
        ]),
        ...appendices.flatMap(({ title, records }) => [
            `## ${title}`,
            ...records.flatMap((record) => [standaloneMarkdown(record, context), RULE]),
        ]),
    ];
    return `${blocks.join('\n\n')}\n`;
}
/** Goes through every heading in order, because GitHub numbers the anchors that repeat. */
function outline(overviews, sections, shorten) {
    const slugger = new github_slugger/* default */.A();
    const entry = (title) => `- [${title}](#${slugger.slug(title)})`;
    slugger.slug(TITLE);
    slugger.slug(CONTENTS);
    const contents = overviews.map(({ title }) => entry(title));
    const anchors = new Map();
    // A method's heading matters only if it could take the anchor of one that is linked to.
    const linkedNames = new Set(sections
        .flatMap(({ title, components }) => [title, ...components.map(({ name }) => (0,php_names/* shortName */.EU)(name))])
        .map((name) => name.toLowerCase()));
    for (const { title, components } of sections) {
        contents.push(entry(title));
        for (const { name, methods } of components) {
            const anchor = slugger.slug((0,php_names/* shortName */.EU)(name));
            anchors.set((0,php_names/* foldCase */.SP)(name), anchor);
            contents.push(`  - [${(0,markdown_text/* escapeText */.X1)(shorten(name))}](#${anchor})`);
            for (const method of methods) {
                if (linkedNames.has(method.name.toLowerCase()))
                    slugger.slug(method.name);
            }
        }
    }
    return { contents, anchors };
}
function overviewsOf(catalogue) {
    const overviews = [];
    if ((0,docs_sections/* hasFrameworkEndpoints */.H)(catalogue)) {
        overviews.push({ title: 'Endpoints', table: (0,endpoint_table/* endpointTable */._)(catalogue.endpoints) });
    }
    if (catalogue.capabilities.length > 0) {
        const headers = ['Kind', 'Name', 'Description', 'Input', 'Handler'];
        const rows = catalogue.capabilities.map(capabilityRow);
        overviews.push({ title: 'MCP Capabilities', table: (0,markdown_text/* table */.tp)(headers, rows) });
    }
    return overviews;
}
function capabilityRow({ kind, name, description, uri, inputSchema, completions = {}, handler, }) {
    const properties = inputSchema?.properties;
    const inputs = [...(uri ? [uri] : []), ...((0,collections/* isRecord */.u4)(properties) ? Object.keys(properties) : [])];
    const offers = new Map(Object.entries(completions));
    const withOffer = (input) => {
        const offer = offers.get(input);
        const list = offer && ('values' in offer ? offer.values.map(String) : [offer.provider]);
        return (0,markdown_text/* codeSpan */.SS)(input) + (list ? ` (completes from ${list.map(markdown_text/* codeSpan */.SS).join(', ')})` : '');
    };
    const input = inputs.map(withOffer).join(', ') || '—';
    return [kind, (0,markdown_text/* codeSpan */.SS)(name), proseCell(description), input, (0,markdown_text/* codeSpan */.SS)(handler)];
}

;// CONCATENATED MODULE: ./build/js/docs/declared-part.js
// A generated file without its inferred records, for a project in which Signal's attributes
// document no class. Two such parts can be compared, but are no documents.


const INFERRED_KEYS = /^ {4}"(?:classes|closures|validated_classes)": \[(?:\]|.*?^ {4}\]),?\r?\n/gms;
function declaredMarkdown(text) {
    return text
        .split(/^(?=## )/m)
        .filter((part) => !part.startsWith(`## ${CONTENTS}`) && !part.includes(`\n${INFERRED_MARK}`))
        .join('');
}
function declaredJson(text) {
    return text.replace(INFERRED_KEYS, '').replace(/,(?=\s*\}\s*$)/, '');
}

// EXTERNAL MODULE: ./build/js/access/guard.js
var guard = __webpack_require__(2500);
;// CONCATENATED MODULE: ./build/js/docs/signal-json.js




/** A key that Signal does not have is written only where it has something to say. */
function renderSignalJson(catalogue, time, { components, closures, validatedClasses }) {
    const { endpoints, capabilities } = catalogue;
    const shorten = classNameShortener(components);
    const document = {
        generated_at: `${time.toISOString().slice(0, 19)}+00:00`,
        // Each entry is made when its turn comes, so that a large project never holds them all.
        classes: components.map((component) => ({ toJSON: () => classEntry(component, shorten) })),
        endpoints: (0,docs_sections/* hasFrameworkEndpoints */.H)(catalogue) ? endpoints.map(endpointEntry) : undefined,
        closures: unlessEmpty(closures.map(methodEntry)),
        validated_classes: unlessEmpty(validatedClasses.map(({ name, file, notes: { validates, inferred } }) => ({
            name,
            file,
            validates,
            inferred,
        }))),
        capabilities: unlessEmpty(capabilities.map(({ line, ...capability }) => capability)),
    };
    // As PHP's json_encode does, so that the file does not change when a team switches to this tool.
    return JSON.stringify(document, null, 4).replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
function classEntry(component, shorten) {
    const { name, file, notes, methods, unevaluated } = component;
    return {
        name: (0,php_names/* shortName */.EU)(name),
        namespace: (0,php_names/* namespaceOf */.N6)(name),
        fully_qualified_name: name,
        file,
        ...notes,
        dependencies: notes.depends_on.map((dependency) => ({
            ...dependency,
            class: shorten(dependency.class),
        })),
        unevaluated: unlessEmpty(unevaluated),
        methods: methods.map(methodEntry),
    };
}
function methodEntry({ name, notes, unevaluated }) {
    return {
        name,
        ...notes,
        internal: notes.internal ?? undefined,
        unevaluated: unlessEmpty(unevaluated),
    };
}
function endpointEntry({ methods, path, name, handler, access, guards, file }) {
    const unplacedGuards = guards.map(guard/* publicFields */.p0).map(({ line, ...guard }) => guard);
    return { methods, path, name, handler, access, guards: unplacedGuards, file };
}
function unlessEmpty(items) {
    return items.length > 0 ? items : undefined;
}

;// CONCATENATED MODULE: ./build/js/docs/signal-documents.js






const SIGNAL_DOCUMENTS = {
    markdown: {
        file: 'signal.md',
        render: renderSignalMarkdown,
        inferredMark: `\n${INFERRED_MARK}`,
        declaredPart: declaredMarkdown,
    },
    json: {
        file: 'signal.json',
        render: renderSignalJson,
        inferredMark: '"inferred": true',
        declaredPart: declaredJson,
    },
};
function renderDocument(format, revision, time) {
    return SIGNAL_DOCUMENTS[format].render(revision.catalogue, time, (0,inferred/* documentationOf */.yM)(revision));
}
/**
 * What a committed file has to say. One that has no inferred record, as those of earlier releases,
 * is held to the rest alone, unless the configuration asks for inference.
 */
function expectedDocument(format, revision, committed) {
    const { render, inferredMark } = SIGNAL_DOCUMENTS[format];
    const isInferred = revision.config.infer ?? committed?.includes(inferredMark);
    return render(revision.catalogue, ANY_TIME, isInferred ? (0,inferred/* documentationOf */.yM)(revision) : (0,inferred/* declaredDocumentation */.f)(revision));
}
/**
 * The two texts that the gate compares. It asks nothing of inferred records unless the
 * configuration turns inference on in so many words.
 */
function comparedByGate(format, revision, committed) {
    const { inferredMark, declaredPart } = SIGNAL_DOCUMENTS[format];
    const isByDefault = revision.config.infer === undefined && (0,inferred/* isInferring */.Db)(revision);
    if (!isByDefault || !committed?.includes(inferredMark)) {
        return { committed, expected: expectedDocument(format, revision, committed) };
    }
    return {
        committed: Buffer.from(declaredPart(committed.toString())),
        expected: declaredPart(expectedDocument(format, revision, undefined)),
    };
}
/** The comparison ignores the timestamp, so any will do. */
const ANY_TIME = new Date(0);
const TIMESTAMP = /(?<=^_Generated at |^ {4}"generated_at": ")[\d: T+-]+/m;
const PART_BYTES = 64 * 1024;
/** Tells whether a file says the same but for its timestamp and what git or an editor does to it. */
function isUpToDate(existing, content) {
    if (existing === undefined)
        return false;
    if (typeof content !== 'string')
        return existing.equals(content);
    const expected = content.replaceAll('\r\n', '\n').trim();
    let offset = 0;
    for (const part of partsOf(existing)) {
        let text = part.replaceAll('\r\n', '\n');
        if (offset === 0)
            text = text.trimStart().replace(TIMESTAMP, () => timestampOf(expected));
        const counterpart = expected.slice(offset, offset + text.length);
        if (text.slice(0, counterpart.length) !== counterpart)
            return false;
        if (text.slice(counterpart.length).trim() !== '')
            return false;
        offset += counterpart.length;
    }
    return offset === expected.length;
}
function timestampOf(text) {
    return TIMESTAMP.exec(text)?.[0] ?? '';
}
/** Whole lines, a few at a time: a large project's document is too large to be held twice. */
function* partsOf(bytes) {
    for (let start = 0; start < bytes.length;) {
        const end = bytes.indexOf('\n', start + PART_BYTES) + 1 || bytes.length;
        yield bytes.toString('utf8', start, end);
        start = end;
    }
}
/** `SOURCE_DATE_EPOCH` if it is set, for builds that must be reproducible. */
function generationTime(fallback = new Date()) {
    const epoch = process.env.SOURCE_DATE_EPOCH;
    if (!epoch)
        return fallback;
    if (/^\d{1,11}$/.test(epoch))
        return new Date(Number(epoch) * 1000);
    throw new errors/* GateError */.u(`SOURCE_DATE_EPOCH must be the seconds since 1970, not \`${epoch}\`.`);
}


/***/ })

};
