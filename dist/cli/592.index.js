export const id = 592;
export const ids = [592];
export const modules = {

/***/ 3913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ paragraphs),
/* harmony export */   v: () => (/* binding */ layOut)
/* harmony export */ });
/** Items after these fold away. */
const UNFOLDED_ITEMS = 10;
/** What surrounds an item: a bullet and a line break, or an empty line. */
const BYTES_AROUND_ITEM = 3;
/** More than a fold and a line that counts what was left out can take. */
const BYTES_AROUND_LIST = 120;
/**
 * The opening and the sections, within `maxBytes` of UTF-8. Where that leaves items out, `notice`
 * follows the opening. The opening itself is always kept.
 */
function layOut(opening, allSections, { maxBytes = Infinity, notice = '' } = {}) {
    const sections = allSections.filter(({ items }) => items.length > 0);
    const whole = joinBlocks([opening, ...sections.map((it) => renderSection(it, it.items))]);
    if (Buffer.byteLength(whole) <= maxBytes)
        return whole;
    const skeleton = joinBlocks([opening, notice, ...sections.map((it) => renderSection(it, []))]);
    const room = maxBytes - Buffer.byteLength(skeleton) - sections.length * BYTES_AROUND_LIST;
    if (room < 0)
        return joinBlocks([opening, notice]);
    const kept = selectItems(sections, room);
    return joinBlocks([
        opening,
        notice,
        ...sections.map((section) => renderSection(section, kept.get(section) ?? [])),
    ]);
}
/** The sections take turns, so that a thousand findings cannot push out one new waiver. */
function selectItems(sections, bytes) {
    const kept = new Map(sections.map((section) => [section, []]));
    let room = bytes;
    for (const isBackground of [false, true]) {
        const queue = [...kept].filter(([section]) => Boolean(section.isBackground) === isBackground);
        // The loop also visits what it appends.
        for (const [section, taken] of queue) {
            const item = section.items[taken.length];
            if (item === undefined)
                continue;
            const size = Buffer.byteLength(item) + BYTES_AROUND_ITEM;
            if (size > room)
                continue;
            room -= size;
            taken.push(item);
            queue.push([section, taken]);
        }
    }
    return kept;
}
function renderSection(section, kept) {
    const { heading, introduction = '', items, isSpaced, isBackground } = section;
    const list = (some) => isSpaced ? some.join('\n\n') : some.map((item) => `- ${item}`).join('\n');
    const omission = kept.length < items.length ? `_${items.length - kept.length} not shown._` : '';
    if (isBackground)
        return fold(`${heading} (${items.length})`, [introduction, list(kept), omission]);
    const rest = kept.slice(UNFOLDED_ITEMS);
    return paragraphs([
        `#### ${heading}`,
        introduction,
        list(kept.slice(0, UNFOLDED_ITEMS)),
        rest.length > 0 ? fold(`${rest.length} more`, [list(rest)]) : '',
        omission,
    ]);
}
function fold(summary, blocks) {
    return paragraphs([`<details><summary>${summary}</summary>`, ...blocks, '</details>']);
}
function paragraphs(blocks) {
    return blocks.filter(Boolean).join('\n\n');
}
function joinBlocks(blocks) {
    return `${paragraphs(blocks)}\n`;
}


/***/ }),

/***/ 9403:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ sectionsOf),
/* harmony export */   d: () => (/* binding */ changeSections)
/* harmony export */ });
/* harmony import */ var _docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7195);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(630);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6671);
/* harmony import */ var _wording_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7413);
/* harmony import */ var _wording_policy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9834);
/* harmony import */ var _wording_style_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3295);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3913);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8382);








const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const LINE_BREAK = '  \n';
/** About two lines on a phone. Longer help is given once for findings in a row that share it. */
const MAX_REPEATED_HELP_LENGTH = 80;
/** The comment's sections, in the order in which a reviewer needs them. */
function sectionsOf(result, style) {
    const waivers = (matches) => result.waivers
        .filter(matches)
        .map((waiver) => `${(0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .describeWaiver */ .kr)(waiver, style)}${LINE_BREAK}  ${where(waiver, style)}`);
    const background = (heading, state) => ({
        heading,
        items: (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .findingsIn */ ._0)(result, state).map((finding) => briefFinding(finding, style)),
        isBackground: true,
    });
    return [
        {
            heading: 'New findings',
            items: (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .findingsIn */ ._0)(result, 'new').map((finding, index, all) => fullFinding(finding, all[index - 1], style)),
            isSpaced: true,
        },
        { heading: '🔓 New waivers to review', items: waivers(({ isNew }) => isNew) },
        {
            heading: 'Waivers that no longer apply',
            items: waivers((it) => !it.isNew && (it.status === 'expired' || it.status === 'refused')),
        },
        {
            heading: '⚙️ Policy changes to review',
            introduction: 'They apply once merged, not to this check.',
            items: result.policyChanges.map((change) => (0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_2__/* .describePolicyChange */ .ku)(change, style)),
        },
        ...changeSections(result.changes, style),
        background('Fixed findings', 'fixed'),
        background('Waived findings', 'waived'),
        {
            heading: 'Unused waivers',
            items: waivers(({ isNew, status }) => !isNew && status === 'unused'),
            isBackground: true,
        },
        {
            heading: 'What the check assumed or left out',
            items: result.warnings.map((warning) => style.prose(warning)),
            isBackground: true,
        },
        background('Existing findings, which do not fail the check', 'existing'),
    ];
}
function changeSections(changes, style) {
    return (0,_wording_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChanges */ .D)(changes, style).map(({ heading, sentences }) => ({
        heading,
        items: sentences,
    }));
}
function fullFinding(finding, previous, style) {
    const { severity, rule, message, signatures } = finding;
    const title = `${ICONS[severity]} ${where(finding, style)} (${style.prose(rule)})`;
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .q)([
        `${title}${LINE_BREAK}${style.prose(message)}`,
        signatures ? block('diff', (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .signatureLines */ .YF)(signatures)) : '',
        fixFor(finding, previous, style),
    ]);
}
function fixFor(finding, previous, style) {
    const { help } = finding;
    const isRepeated = help === previous?.help && finding.suggestion === previous.suggestion;
    if (isRepeated && help.length > MAX_REPEATED_HELP_LENGTH)
        return '> Same fix as above.';
    const suggestion = (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .suggestionOf */ .y0)(finding);
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .paragraphs */ .q)([
        help && `> ${style.prose(help)}`,
        suggestion && block('php', suggestion.split('\n')),
    ]);
}
function briefFinding(finding, style) {
    const place = where(finding, style, finding.state === 'fixed' ? 'base' : 'head');
    const reason = finding.reason ? ` Waived: ${(0,_wording_style_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(finding.reason, style)}` : '';
    return `${place} (${style.prose(finding.rule)}): ${style.prose(finding.message)}${reason}`;
}
function where({ file, line }, style, side = 'head') {
    return style.reference(`${file}:${line}`, { file, line, side });
}
function block(language, lines) {
    return (0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_5__/* .codeBlock */ .DV)(language, lines.map((line) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(line, _style_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_TEXT_LENGTH */ .Gt)));
}


/***/ }),

/***/ 8382:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gt: () => (/* binding */ MAX_TEXT_LENGTH),
/* harmony export */   Tb: () => (/* binding */ markdownStyle),
/* harmony export */   nf: () => (/* binding */ link)
/* harmony export */ });
/* harmony import */ var _docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7195);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(630);


/** No single text from the project may crowd out the rest. The JSON report has it whole. */
const MAX_TEXT_LENGTH = 2000;
function markdownStyle(fileUrl) {
    const code = (text) => (0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_TEXT_LENGTH));
    return {
        code,
        prose: (text) => (0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeProse */ .fd)((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_TEXT_LENGTH)),
        strong: (words) => `**${words}**`,
        reference: (name, { file, line, side }) => fileUrl ? link(code(name), fileUrl(file, line, side)) : code(name),
    };
}
function link(markdown, url) {
    const destination = url
        .replace(/[\s\p{Cc}<>\\`|]/gu, encodeURIComponent)
        .replaceAll('(', '%28')
        .replaceAll(')', '%29');
    return `[${markdown}](${destination})`;
}


/***/ }),

/***/ 6671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qb: () => (/* binding */ explanation),
/* harmony export */   YF: () => (/* binding */ signatureLines),
/* harmony export */   _0: () => (/* binding */ findingsIn),
/* harmony export */   g0: () => (/* binding */ fingerprinted),
/* harmony export */   y0: () => (/* binding */ suggestionOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

function findingsIn(result, ...states) {
    return result.findings.filter((finding) => states.includes(finding.state));
}
/** What is wrong and what to write, for a format that has one field for both. */
function explanation(finding) {
    const suggestion = suggestionOf(finding);
    return [finding.message, finding.help, suggestion && `\`${suggestion}\``]
        .filter(Boolean)
        .join(' ');
}
/** The line to add. Empty where there is none, or where the help already shows it. */
function suggestionOf({ help, suggestion = '' }) {
    return help.includes(suggestion) ? '' : suggestion;
}
function signatureLines({ before, after }) {
    return after === null ? [`- ${before}`] : [`- ${before}`, `+ ${after}`];
}
/** Gives each finding an id that is unique in the list and stays the same when lines shift. */
function fingerprinted(findings) {
    const occurrences = new Map();
    return findings.map((finding) => {
        const identity = JSON.stringify([finding.rule, finding.symbol, finding.target]);
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        return [finding, (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${identity}${occurrence}`).digest('hex')];
    });
}


/***/ }),

/***/ 4489:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pl: () => (/* binding */ headline),
/* harmony export */   fx: () => (/* binding */ otherCounts),
/* harmony export */   s_: () => (/* binding */ findingCounts)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6934);

/** The verdict and the counts, in plain ASCII and with no text from the project. */
function headline(result) {
    return `${result.passed ? 'Passed' : 'Failed'}: ${[findingCounts(result), ...otherCounts(result)].join(', ')}`;
}
function findingCounts({ counts }) {
    const parts = nonZero([
        [counts.errors, 'new error'],
        [counts.warnings, 'new warning'],
        [counts.notices, 'new notice'],
    ]);
    return parts.join(', ') || 'no new findings';
}
/** What else the change brings, where there is any. */
function otherCounts({ counts, waivers, policyChanges }) {
    return nonZero([
        [waivers.filter((waiver) => waiver.isNew).length, 'new waiver'],
        [policyChanges.length, 'policy change'],
        [counts.changes, 'documentation change'],
        [counts.fixed, 'fixed finding'],
    ]);
}
function nonZero(counts) {
    return counts.filter(([total]) => total > 0).map(([total, noun]) => (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(total, noun));
}


/***/ }),

/***/ 6650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText),
/* harmony export */   g: () => (/* binding */ textList)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6934);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(630);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6671);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4489);
/* harmony import */ var _wording_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7413);
/* harmony import */ var _wording_policy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9834);
/* harmony import */ var _wording_style_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3295);







/** The verdict comes last, where a terminal leaves the reader. */
function renderText(result) {
    const waivers = (isNew) => result.waivers
        .filter((waiver) => waiver.isNew === isNew && (isNew || waiver.status !== 'applied'))
        .map((waiver) => `${waiver.file}:${waiver.line}: ${(0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .describeWaiver */ .kr)(waiver, _wording_style_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ)}`);
    const policyChanges = result.policyChanges.map((change) => (0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .describePolicyChange */ .ku)(change, _wording_style_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ));
    const versionBump = (0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_4__/* .describeVersionBump */ .OG)(result, _wording_style_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ);
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .textDocument */ .T6)([
        ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsIn */ ._0)(result, 'new').flatMap(findingLines),
        ...textList('New waivers', waivers(true)),
        ...textList('Waivers that waive nothing', waivers(false)),
        ...textList('Policy changes, which apply once merged', policyChanges),
        ...(0,_wording_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .describeChanges */ .D)(result.changes, _wording_style_js__WEBPACK_IMPORTED_MODULE_5__/* .PLAIN */ .tZ).flatMap((it) => textList(it.heading, it.sentences)),
        ...(versionBump ? [versionBump] : []),
        ...unlisted(result),
        (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(result),
    ]);
}
/** A heading and its items, and then an empty line. Nothing where there are no items. */
function textList(heading, items) {
    return items.length === 0 ? [] : [`${heading}:`, ...items.map((item) => `  - ${item}`), ''];
}
function findingLines(finding) {
    const { file, line, severity, rule, message, help, signatures } = finding;
    const code = [(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestionOf */ .y0)(finding), ...(signatures ? (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureLines */ .YF)(signatures) : [])];
    return [
        `${file}:${line}: ${severity} (${rule})`,
        ...[message, help].filter(Boolean).map((sentence) => `  ${sentence}`),
        ...code.filter(Boolean).map((codeLine) => `    ${codeLine}`),
        '',
    ];
}
function unlisted({ counts }) {
    const parts = [
        counts.existing > 0 && (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.existing, 'existing finding'),
        counts.waived > 0 && (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.waived, 'waived finding'),
    ].filter(Boolean);
    return parts.length > 0 ? [`Not shown: ${parts.join(', ')} (see \`--format markdown\`).`] : [];
}


/***/ }),

/***/ 7413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ describeChanges)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/report/wording/style.js
var wording_style = __webpack_require__(3295);
;// CONCATENATED MODULE: ./build/js/report/wording/capabilities.js


/** Sentences on the MCP tools, resources and prompts. A client knows them by kind and name. */
function describeCapabilities(changes, style) {
    const before = offeredBy(changes, 'before');
    const after = offeredBy(changes, 'after');
    return [...new Map([...before, ...after])].flatMap(([key, { capability, change }]) => {
        const kind = capability.kind.replace('-', ' ');
        const name = `${kind} ${style.reference(capability.name, (0,wording_style/* placeOf */.$t)(change))}`;
        const earlier = before.get(key)?.capability;
        if (!after.has(key))
            return [`Removed ${name}`];
        if (!earlier) {
            return [
                `Added ${name}${capability.description && `: ${style.prose(capability.description)}`}`,
            ];
        }
        const clauses = clausesFor(earlier, capability, style);
        return clauses.length > 0 ? [`The ${name} ${(0,wording_style/* joinWords */.yZ)(clauses)}`] : [];
    });
}
function offeredBy(changes, side) {
    const offered = new Map();
    for (const change of changes) {
        for (const capability of change[side]?.capabilities ?? []) {
            offered.set(`${capability.kind} ${capability.name}`, { capability, change });
        }
    }
    return offered;
}
function clausesFor(before, after, style) {
    const clauses = inputClauses(before, after, style);
    if (before.uri !== after.uri) {
        clauses.push(after.uri === null ? 'has lost its URI' : `is now at ${style.code(after.uri)}`);
    }
    if (before.description !== after.description) {
        const { description } = after;
        clauses.push(description ? `is now described as ${(0,wording_style/* quote */.hD)(description, style)}` : 'has lost its description');
    }
    return clauses;
}
function inputClauses(before, after, style) {
    if ((0,external_node_util_.isDeepStrictEqual)(before.inputSchema, after.inputSchema))
        return [];
    const old = inputsOf(before);
    const now = inputsOf(after);
    const kept = now.names.filter((name) => old.names.includes(name));
    const groups = [
        ['now requires', (0,wording_style/* difference */.iv)(now.required, old.required)],
        ['now accepts', (0,wording_style/* difference */.iv)(now.names, [...old.names, ...now.required])],
        ['no longer accepts', (0,wording_style/* difference */.iv)(old.names, now.names)],
        [
            'no longer requires',
            (0,wording_style/* difference */.iv)(old.required, now.required).filter((it) => kept.includes(it)),
        ],
        [
            'has a different schema for',
            kept.filter((name) => !(0,external_node_util_.isDeepStrictEqual)(old.schemas[name], now.schemas[name])),
        ],
    ];
    const clauses = groups
        .filter(([, names]) => names.length > 0)
        .map(([verb, names]) => `${verb} ${(0,wording_style/* codeList */.E5)(names, style)}`);
    return clauses.length > 0 ? clauses : ['has a different input schema'];
}
function inputsOf({ inputSchema }) {
    const { properties, required } = inputSchema ?? {};
    const schemas = typeof properties === 'object' ? { ...properties } : {};
    return {
        schemas,
        names: Object.keys(schemas),
        required: Array.isArray(required) ? required.map(String) : [],
    };
}

// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
;// CONCATENATED MODULE: ./build/js/report/wording/endpoint-pairs.js


const SAME = (it) => [
    it.change.symbol,
    (0,endpoints/* routeLabel */.qA)(it),
    it.access,
    it.abilities,
    it.restrictions,
];
/** From the surest sign that two endpoints are one, to the weakest. */
const ALIKE = [
    (it) => [it.change.symbol, (0,endpoints/* routeLabel */.qA)(it)],
    (it) => [it.methods, (0,endpoints/* pathShape */.j4)(it.path)],
    (it) => [it.change.symbol, it.path],
    (it) => [it.change.symbol, it.methods],
];
/**
 * Changes come by symbol, but a reviewer thinks of URLs: a route that passes from one handler to
 * another is one endpoint, and may have lost a guard on the way.
 */
function pairEndpoints(changes) {
    let removed = endpointsOf(changes, 'before');
    let added = endpointsOf(changes, 'after');
    const altered = [];
    for (const key of [SAME, ...ALIKE]) {
        const candidates = (0,collections/* groupBy */.$z)(removed, (endpoint) => JSON.stringify(key(endpoint)));
        const paired = new Set();
        for (const after of added) {
            const before = candidates.get(JSON.stringify(key(after)))?.shift();
            if (!before)
                continue;
            paired.add(before).add(after);
            if (key !== SAME)
                altered.push({ before, after });
        }
        removed = removed.filter((endpoint) => !paired.has(endpoint));
        added = added.filter((endpoint) => !paired.has(endpoint));
    }
    return { added, removed, altered };
}
function endpointsOf(changes, side) {
    return changes.flatMap((change) => (change[side]?.endpoints ?? []).map((endpoint) => ({ ...endpoint, change })));
}

;// CONCATENATED MODULE: ./build/js/report/wording/endpoints.js




/** Higher is harder to reach. An unknown guard may be anything, so it counts for little. */
const STRENGTH = {
    open: 0,
    public: 0,
    unknown: 1,
    authenticated: 2,
    authorized: 3,
};
const AUDIENCE = {
    open: 'has no guard',
    public: 'is public',
    unknown: 'has a guard that the source does not explain',
    authenticated: 'admits any signed-in user',
    authorized: 'checks a role or ability',
};
/** Sentences on who can reach what, the loosened first, and on endpoints that came, went or moved. */
function describeEndpoints(changes, style) {
    const { added, removed, altered } = pairEndpoints(changes);
    const name = (endpoint) => style.reference((0,endpoints/* routeLabel */.qA)(endpoint), (0,wording_style/* placeOf */.$t)(endpoint.change));
    const loosened = [];
    const tightened = [];
    const moved = [];
    for (const { before, after } of altered) {
        const clause = accessClause(before, after, style);
        if (clause)
            (isLoosened(before, after) ? loosened : tightened).push(`${name(after)} ${clause}`);
        if ((0,endpoints/* routeLabel */.qA)(before) !== (0,endpoints/* routeLabel */.qA)(after)) {
            moved.push(`${style.code((0,endpoints/* routeLabel */.qA)(before))} is now ${name(after)}`);
        }
        else if (before.change !== after.change) {
            moved.push(`${name(after)} is now handled by ${style.code((0,symbols/* shortSymbol */.z$)(after.change.symbol))}`);
        }
    }
    const leastGuardedFirst = added.toSorted((a, b) => STRENGTH[a.access] - STRENGTH[b.access]);
    return {
        access: [...loosened, ...tightened],
        endpoints: [
            ...leastGuardedFirst.map((it) => `Added ${name(it)}, which ${requirement(it, style)}`),
            ...removed.map((endpoint) => `Removed ${name(endpoint)}`),
            ...moved,
        ],
    };
}
/** An open door requires nothing, even if a name such as `PUBLIC_ACCESS` opened it. */
function requiredAbilities({ access, abilities, restrictions = [] }) {
    return STRENGTH[access] === STRENGTH.open ? [] : [...abilities, ...restrictions];
}
function isLoosened(before, after) {
    const lost = (0,wording_style/* difference */.iv)(requiredAbilities(before), requiredAbilities(after));
    return lost.length > 0 || STRENGTH[after.access] < STRENGTH[before.access];
}
function requirement({ access, abilities }, style) {
    if (access === 'authorized' && abilities.length > 0) {
        return `requires ${(0,wording_style/* codeList */.E5)(abilities, style)}`;
    }
    return access === 'open' ? style.strong(AUDIENCE.open) : AUDIENCE[access];
}
function accessClause(before, after, style) {
    const abilities = abilityClause(requiredAbilities(before), requiredAbilities(after), style);
    if (before.access === after.access)
        return abilities;
    const rose = STRENGTH[after.access] > STRENGTH[before.access];
    if (rose && after.access === 'authorized' && abilities)
        return abilities;
    if (rose && after.access === 'authenticated')
        return 'now requires signing in';
    const audience = after.access === 'public' ? 'is now public' : `now ${AUDIENCE[after.access]}`;
    const fell = STRENGTH[after.access] < STRENGTH[before.access];
    const level = fell ? style.strong(audience) : audience;
    if (abilities)
        return `${abilities} and ${level}`;
    const lostSignIn = STRENGTH[after.access] === STRENGTH.open && STRENGTH[before.access] >= STRENGTH.authenticated;
    return lostSignIn ? `no longer requires signing in and ${level}` : level;
}
/** Empty where the two lists hold the same. */
function abilityClause(before, after, style) {
    const lost = (0,wording_style/* codeList */.E5)((0,wording_style/* difference */.iv)(before, after), style);
    const gained = (0,wording_style/* codeList */.E5)((0,wording_style/* difference */.iv)(after, before), style);
    if (lost && gained)
        return `now requires ${gained} instead of ${lost}`;
    if (lost)
        return `no longer requires ${lost}`;
    if (gained)
        return `now ${before.length > 0 ? 'also ' : ''}requires ${gained}`;
    return '';
}

;// CONCATENATED MODULE: ./build/js/report/wording/notes.js




const WORDINGS = {
    authorize(before = [], after = [], style) {
        const abilities = (list) => list.map(({ ability }) => ability);
        const clause = abilityClause(abilities(before), abilities(after), style);
        return [clause || 'describes its abilities differently'];
    },
    deprecated(before, after, style) {
        if (!after)
            return ['is no longer deprecated'];
        const since = after.since && ` since ${style.prose(after.since)}`;
        return [`is ${before ? 'still' : 'now'} deprecated${since}${reasonOf(after, style)}`];
    },
    internal(before, after, style) {
        if (!after)
            return ['is no longer internal'];
        return [`is ${before ? 'still' : 'now'} internal${reasonOf(after, style)}`];
    },
    type(before = 'unknown', after = 'unknown') {
        return [`changed from ${typeName(before)} to ${typeName(after)}`];
    },
    route(before, after, style) {
        if (!after)
            return ['no longer documents a route'];
        if (before?.method !== after.method || before.path !== after.path) {
            return [`now documents the route ${style.code(`${after.method} ${after.path}`)}`];
        }
        return before.description === after.description || !after.description
            ? ['describes its route differently']
            : [`now describes its route as ${(0,wording_style/* quote */.hD)(after.description, style)}`];
    },
    description: (_, after, style) => [
        after ? `is now described as ${(0,wording_style/* quote */.hD)(after, style)}` : 'has lost its description',
    ],
    cached(before, after, style) {
        if (!after)
            return ['is no longer cached'];
        if (before?.ttl !== after.ttl) {
            const { ttl } = after;
            return [`is now cached for ${typeof ttl === 'number' ? ttl : style.code(ttl)} seconds`];
        }
        return before.key === after.key
            ? ['describes its cache differently']
            : [`is now cached under ${after.key ? style.code(after.key) : 'no key'}`];
    },
    priority: setting('priority'),
    queue: setting('queue'),
    validates: list('validates', ({ field, rules }) => (rules ? `${field}: ${rules}` : field)),
    depends_on: list('depends on', (dependency) => dependency.class, symbols/* shortSymbol */.z$),
    listens_to: list('listens to', ({ event }) => event, symbols/* shortSymbol */.z$),
    emits: list('emits', ({ event }) => event, symbols/* shortSymbol */.z$),
    throws: list('throws', ({ exception }) => exception, symbols/* shortSymbol */.z$),
    side_effects: list('has the side effect', ({ description }) => description),
    tags: list('has the tag', (tag) => tag),
};
const NOTE_FIELDS = Object.keys(WORDINGS);
function noteClauses(field, before, after, style) {
    return WORDINGS[field](before[field], after[field], style);
}
function typeName(type) {
    return type === 'unknown' ? 'class' : type.replace('_', ' ');
}
function reasonOf({ reason }, style) {
    return reason && ` (${style.prose(reason)})`;
}
function setting(noun) {
    return (_, after = null, style) => [
        after === null ? `no longer has a ${noun}` : `now has the ${noun} ${style.code(String(after))}`,
    ];
}
function list(verb, nameOf, shorten = (name) => name) {
    return (before = [], after = [], style) => {
        const gained = (0,wording_style/* difference */.iv)(after.map(nameOf), before.map(nameOf));
        const lost = (0,wording_style/* difference */.iv)(before.map(nameOf), after.map(nameOf));
        if (gained.length + lost.length === 0) {
            const reworded = after.filter((item) => !before.some((old) => (0,external_node_util_.isDeepStrictEqual)(old, item)));
            const names = (0,wording_style/* codeList */.E5)(reworded.map(nameOf).map(shorten), style);
            return names ? [`has new notes on ${names}`] : [];
        }
        // A class that only changed its namespace needs its full name to be told from the old one.
        const isAmbiguous = (0,wording_style/* difference */.iv)(gained.map(shorten), lost.map(shorten)).length < gained.length;
        const show = (names) => (0,wording_style/* codeList */.E5)(isAmbiguous ? names : names.map(shorten), style);
        if (lost.length === 0)
            return [`now ${verb} ${show(gained)}`];
        if (gained.length === 0)
            return [`no longer ${verb} ${show(lost)}`];
        return [`now ${verb} ${show(gained)} instead of ${show(lost)}`];
    };
}

;// CONCATENATED MODULE: ./build/js/report/wording/changes.js






/** The notes that say the same as a part of an endpoint. */
const ENDPOINT_FIELDS = {
    route: {
        documented: ({ route }) => route ? [route.method.toUpperCase(), route.path] : [],
        served: ({ methods, path }) => [...methods, path],
    },
    authorize: {
        documented: ({ authorize = [] }) => authorize.map(({ ability }) => ability),
        served: ({ abilities }) => abilities,
    },
};
/** The changes in a reviewer's words, access first. A group with nothing to tell is left out. */
function describeChanges(changes, style) {
    const { access, endpoints } = describeEndpoints(changes, style);
    return [
        { heading: 'Access changes', sentences: access },
        { heading: 'Endpoints', sentences: endpoints },
        { heading: 'MCP capabilities', sentences: describeCapabilities(changes, style) },
        { heading: 'Documentation', sentences: changes.flatMap((it) => describeSymbol(it, style)) },
    ].filter(({ sentences }) => sentences.length > 0);
}
/** What the sentences on endpoints and capabilities leave unsaid. */
function describeSymbol(change, style) {
    const { kind, before, after } = change;
    const name = style.reference((0,symbols/* shortSymbol */.z$)(change.symbol), (0,wording_style/* placeOf */.$t)(change));
    if (kind === 'added' || kind === 'removed') {
        const record = after ?? before ?? {};
        if (record.endpoints?.length || record.capabilities?.length)
            return [];
        const noun = change.subject === 'class' ? typeName(record.type ?? 'unknown') : change.subject;
        const description = after?.description ? `: ${style.prose(after.description)}` : '';
        return [`${kind === 'added' ? 'Added' : 'Removed'} ${noun} ${name}${description}`];
    }
    const clauses = [
        ...moveClauses(change, style),
        ...untoldFields(change).flatMap((field) => noteClauses(field, before ?? {}, after ?? {}, style)),
    ];
    return clauses.length > 0 ? [`${name} ${clauses.join('; ')}`] : [];
}
function moveClauses({ from, symbol, file }, style) {
    if (!from)
        return [];
    if (from.symbol === symbol)
        return [`moved from ${style.code(from.file)} to ${style.code(file)}`];
    const name = (0,symbols/* shortSymbol */.z$)(symbol);
    const formerName = (0,symbols/* shortSymbol */.z$)(from.symbol);
    if (formerName !== name)
        return [`was renamed from ${style.code(formerName)}`];
    const namespace = (full) => full === name ? 'the global namespace' : style.code(full.slice(0, -name.length - 1));
    return [`moved from ${namespace(from.symbol)} to ${namespace(symbol)}`];
}
function untoldFields({ before, after, fields }) {
    const changed = new Set(fields.map(({ field }) => field.split('.')[0]));
    return NOTE_FIELDS.filter((field) => changed.has(field) && !isToldByEndpoints(field, before ?? {}, after ?? {}));
}
/** Signal's `#[Route]` and `#[Authorize]` are the endpoint, unless a framework routes the method. */
function isToldByEndpoints(field, before, after) {
    if (field !== 'route' && field !== 'authorize')
        return false;
    const { documented, served } = ENDPOINT_FIELDS[field];
    const isMirrored = (record) => (0,external_node_util_.isDeepStrictEqual)(new Set(documented(record)), new Set((record.endpoints ?? []).flatMap(served)));
    const differs = !(0,external_node_util_.isDeepStrictEqual)(new Set(documented(before)), new Set(documented(after)));
    return differs && isMirrored(before) && isMirrored(after);
}


/***/ }),

/***/ 9834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OG: () => (/* binding */ describeVersionBump),
/* harmony export */   kr: () => (/* binding */ describeWaiver),
/* harmony export */   ku: () => (/* binding */ describePolicyChange)
/* harmony export */ });
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3295);

function describeWaiver(waiver, style) {
    const subject = `${style.code(waiver.rule)} for ${style.code(waiver.symbol)}`;
    const until = waiver.until === null ? '' : ` until ${style.prose(waiver.until)}`;
    const reason = waiver.reason && `: ${(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .quote */ .hD)(waiver.reason, style)}`;
    const problem = problemOf(waiver, style);
    return `${subject}${until}${reason}${problem && `. ${problem}`}`;
}
function problemOf({ status, cause }, style) {
    switch (status) {
        case 'applied':
            return '';
        case 'unused':
            return `${style.strong('Unused:')} it matches no finding, so remove it.`;
        case 'expired':
            return `${style.strong('Expired:')} it no longer waives anything.`;
        case 'refused':
            return `${style.strong('Refused:')} ${style.prose(cause ?? 'it waives nothing.')}`;
    }
}
function describePolicyChange(change, style) {
    const { before, after } = change;
    const setting = `${style.code(change.setting)} in ${style.code(change.file)}`;
    const value = (it) => style.code(valueText(it));
    if (Array.isArray(before) && Array.isArray(after)) {
        const gained = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(after.map(valueText), before.map(valueText)), style);
        const lost = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(before.map(valueText), after.map(valueText)), style);
        const clauses = [gained && `gains ${gained}`, lost && `loses ${lost}`].filter(Boolean);
        if (clauses.length > 0)
            return `${setting} ${clauses.join(', and ')}`;
    }
    if (before === null)
        return `${setting} is set to ${value(after)}`;
    if (after === null)
        return `${setting} is removed (it was ${value(before)})`;
    return `${setting} changes from ${value(before)} to ${value(after)}`;
}
function valueText(value) {
    if (Array.isArray(value))
        return `[${value.map(valueText).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return String(value);
    const entries = Object.entries(value).map(([key, item]) => `${key}: ${valueText(item)}`);
    return `{ ${entries.join(', ')} }`;
}
function describeVersionBump({ versionBump }, style) {
    return versionBump && `The public API calls for a ${style.strong(versionBump)} release.`;
}


/***/ }),

/***/ 3295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   iv: () => (/* binding */ difference),
/* harmony export */   tZ: () => (/* binding */ PLAIN),
/* harmony export */   yZ: () => (/* binding */ joinWords)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);

const PLAIN = {
    code: (text) => `\`${text}\``,
    prose: (text) => text,
    strong: (words) => words,
    reference: (name) => `\`${name}\``,
};
function placeOf({ file, line, kind }) {
    return { file, line, side: kind === 'removed' ? 'base' : 'head' };
}
/** `a`, `a and b`, `a, b and c`. */
function joinWords(words) {
    if (words.length < 2)
        return words.join('');
    return `${words.slice(0, -1).join(', ')} and ${words.slice(-1).join('')}`;
}
function codeList(names, style) {
    return joinWords(names.map((name) => style.code(name)));
}
/** The items of `list` that `other` lacks, each once. */
function difference(list, other) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .without */ .FF)((0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(list), other);
}
function quote(text, style) {
    return `“${style.prose(text)}”`;
}


/***/ })

};
