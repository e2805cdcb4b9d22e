export const id = 245;
export const ids = [245];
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
    const rows = endpoints.map(({ methods, path, handler, access, guards }) => [
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeText */ .X1)(methods.join(', ')),
        (0,_markdown_text_js__WEBPACK_IMPORTED_MODULE_1__/* .codeSpan */ .SS)(path),
        access,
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
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _config_component_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9082);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);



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
    command: 'Commands',
    query: 'Queries',
    aggregate: 'Aggregates',
    value_object: 'Value Objects',
    unknown: 'Unknown',
};
/** One section for each type that occurs. Middleware is ordered by priority, lowest first. */
function sectionsOf(components) {
    const byType = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(components, ({ notes }) => notes.type);
    const priorityOf = ({ notes }) => typeof notes.priority === 'number' ? notes.priority : Infinity;
    return _config_component_types_js__WEBPACK_IMPORTED_MODULE_2__/* .COMPONENT_TYPES */ .O.filter((type) => byType.has(type)).map((type) => ({
        title: TITLES[type],
        components: (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sortedBy */ .VW)(byType.get(type) ?? [], priorityOf),
    }));
}
/** Endpoints that are only documented already stand with their classes, and need no table. */
function hasFrameworkEndpoints(catalogue) {
    return (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .enforcedEndpoints */ .LE)(catalogue).length > 0;
}


/***/ }),

/***/ 2245:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  kB: () => (/* binding */ SIGNAL_DOCUMENTS),
  sO: () => (/* binding */ generationTime),
  xm: () => (/* binding */ isUpToDate)
});

// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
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
        notes.listens_to.forEach(addEvent);
        for (const method of methods) {
            for (const { exception } of method.notes.throws)
                names.add(exception);
            method.notes.emits.forEach(addEvent);
        }
    }
    return names;
}

// EXTERNAL MODULE: ./build/js/docs/sections.js
var docs_sections = __webpack_require__(1118);
;// CONCATENATED MODULE: ./build/js/docs/signal-json.js



/** A key that Signal does not have is written only where it has something to say. */
function renderSignalJson(catalogue, time) {
    const { components, endpoints, capabilities } = catalogue;
    const shorten = classNameShortener(components);
    const document = {
        generated_at: `${time.toISOString().slice(0, 19)}+00:00`,
        // Each entry is made when its turn comes, so that a large project never holds them all.
        classes: components.map((component) => ({ toJSON: () => classEntry(component, shorten) })),
        endpoints: (0,docs_sections/* hasFrameworkEndpoints */.H)(catalogue) ? endpoints.map(endpointEntry) : undefined,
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
    const unplacedGuards = guards.map(({ line, implies, ...guard }) => guard);
    return { methods, path, name, handler, access, guards: unplacedGuards, file };
}
function unlessEmpty(items) {
    return items.length > 0 ? items : undefined;
}

// EXTERNAL MODULE: ./node_modules/github-slugger/index.js + 1 modules
var github_slugger = __webpack_require__(2710);
// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
;// CONCATENATED MODULE: ./build/js/docs/component-markdown.js


const EMPTY_CELL = '—';
function componentMarkdown(component, refer) {
    const { name, notes, methods, unevaluated } = component;
    const dependencies = notes.depends_on.map((dependency) => [
        refer(dependency.class),
        proseCell(dependency.description),
    ]);
    return joinBlocks([
        `### ${(0,markdown_text/* escapeText */.X1)((0,php_names/* shortName */.EU)(name))}`,
        field('Namespace', code((0,php_names/* namespaceOf */.N6)(name))),
        paragraphs(notes.description),
        field('Tags', codeList(notes.tags)),
        field('Priority', code(String(notes.priority ?? ''))),
        field('Queue', code(notes.queue ?? '')),
        ...lifecycleBlocks(notes),
        titledTable('Dependencies', ['Class', 'Description'], dependencies),
        eventTable('Listens To', notes.listens_to, refer),
        field('Not evaluated', codeList(unevaluated)),
        methods.length > 0 ? '**Methods:**' : '',
        ...methods.map((method) => joinBlocks(methodBlocks(method, refer))),
    ]);
}
function joinBlocks(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function methodBlocks({ name, notes, unevaluated }, refer) {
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
    const effects = notes.side_effects.map(({ description, tags }) => [
        proseCell(description),
        codeList(tags) || EMPTY_CELL,
    ]);
    const exceptions = notes.throws.map(({ exception, description }) => [
        refer(exception),
        proseCell(description),
    ]);
    return [
        `#### ${(0,markdown_text/* codeSpan */.SS)(`${name}()`)}`,
        field('Route', route ? (0,markdown_text/* codeSpan */.SS)(`${route.method.toUpperCase()} ${route.path}`) : ''),
        paragraphs(route?.description ?? ''),
        ...lifecycleBlocks(notes),
        titledTable('Requires Authorization', ['Ability', 'Description'], abilities),
        field('Cached', cached ? cacheText(cached.ttl, cached.key) : ''),
        paragraphs(cached?.description ?? ''),
        titledTable('Validates', ['Field', 'Rules', 'Description'], validations),
        eventTable('Emits', notes.emits, refer),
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
function eventTable(title, events, refer) {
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

// EXTERNAL MODULE: ./build/js/docs/endpoint-table.js
var endpoint_table = __webpack_require__(5094);
;// CONCATENATED MODULE: ./build/js/docs/signal-markdown.js








const TITLE = 'Signal Documentation';
const CONTENTS = 'Table of Contents';
const RULE = '---';
function renderSignalMarkdown(catalogue, time) {
    const overviews = overviewsOf(catalogue);
    const sections = (0,docs_sections/* sectionsOf */.K)(catalogue.components);
    const shorten = classNameShortener(catalogue.components);
    const { contents, anchors } = outline(overviews, sections, shorten);
    const references = new Map();
    const refer = (name) => (0,collections/* getOrCreate */.Ic)(references, name, () => {
        const anchor = anchors.get((0,php_names/* foldCase */.SP)((0,php_names/* withoutLeadingBackslash */.Tl)(name)));
        const text = (0,markdown_text/* codeSpan */.SS)(shorten(name));
        return anchor === undefined ? text : `[${text}](#${anchor})`;
    });
    const describe = (component) => `${componentMarkdown(component, refer)}\n\n${RULE}`;
    const blocks = [
        `# ${TITLE}`,
        `_Generated at ${time.toISOString().slice(0, 19).replace('T', ' ')}_`,
        RULE,
        ...(contents.length > 0 ? [`## ${CONTENTS}`, contents.join('\n'), RULE] : []),
        ...overviews.flatMap((overview) => [`## ${overview.title}`, overview.table, RULE]),
        ...sections.flatMap(({ title, components }) => [`## ${title}`, ...components.map(describe)]),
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
function capabilityRow({ kind, name, description, uri, inputSchema, handler, }) {
    const properties = inputSchema?.properties;
    const inputs = [...(uri ? [uri] : []), ...((0,collections/* isRecord */.u4)(properties) ? Object.keys(properties) : [])];
    const input = inputs.map(markdown_text/* codeSpan */.SS).join(', ') || '—';
    return [kind, (0,markdown_text/* codeSpan */.SS)(name), proseCell(description), input, (0,markdown_text/* codeSpan */.SS)(handler)];
}

;// CONCATENATED MODULE: ./build/js/docs/signal-documents.js



const SIGNAL_DOCUMENTS = {
    markdown: { file: 'signal.md', render: renderSignalMarkdown },
    json: { file: 'signal.json', render: renderSignalJson },
};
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
