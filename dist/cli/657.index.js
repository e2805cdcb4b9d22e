export const id = 657;
export const ids = [657];
export const modules = {

/***/ 3913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AU: () => (/* binding */ fold),
/* harmony export */   Fb: () => (/* binding */ LINE_BREAK),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   uG: () => (/* binding */ layOutWithin),
/* harmony export */   v8: () => (/* binding */ layOut)
/* harmony export */ });
const LINE_BREAK = '  \n';
/** Items after these fold away. */
const UNFOLDED_ITEMS = 10;
/** What surrounds an item: a bullet and a line break, or an empty line. */
const BYTES_AROUND_ITEM = 3;
/** More than a fold and a line that counts what was left out can take. */
const BYTES_AROUND_LIST = 120;
function layOut(opening, sections) {
    const filled = sections.filter(({ items }) => items.length > 0);
    return joinBlocks([opening, ...filled.map((it) => renderSection(it, it.items))]);
}
/** As many items as fit in `maxBytes` of UTF-8. The opening and the `notice` are always kept. */
function layOutWithin(opening, allSections, { maxBytes, notice }) {
    const sections = allSections.filter(({ items }) => items.length > 0);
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
    const { heading, introduction = '', items, total = items.length, isSpaced, isBackground, } = section;
    const list = (some) => isSpaced ? some.join('\n\n') : some.map((item) => `- ${item}`).join('\n');
    const omission = kept.length < items.length ? `_${items.length - kept.length} not shown._` : '';
    if (isBackground)
        return fold(`${heading} (${total})`, [introduction, list(kept), omission]);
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

/***/ 3322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ changeSections),
  K: () => (/* binding */ sectionsOf)
});

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/report/findings.js
var report_findings = __webpack_require__(6671);
// EXTERNAL MODULE: ./build/js/report/wording/changes.js + 5 modules
var wording_changes = __webpack_require__(5358);
// EXTERNAL MODULE: ./build/js/report/wording/coverage.js
var wording_coverage = __webpack_require__(2346);
// EXTERNAL MODULE: ./build/js/report/wording/policy.js
var policy = __webpack_require__(9834);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/report/wording/reported-routes.js
var reported_routes = __webpack_require__(8174);
// EXTERNAL MODULE: ./build/js/report/wording/style.js
var wording_style = __webpack_require__(3295);
;// CONCATENATED MODULE: ./build/js/report/comment/causes.js
// One cause is one item of the comment, however many findings it gives.





/** They say of a route that lost its guard what the weakening already does. */
const CONSEQUENT_RULES = ['controller-authorize', 'object-authorization'];
/** In the order of the findings, which must be sorted by severity. */
function causesOf(findings, changes) {
    const weakened = (0,reported_routes/* weakenedRoutes */.$F)(findings, (0,reported_routes/* alteredEndpoints */.mG)(changes));
    const weakeningOf = new Map();
    for (const finding of findings.filter(({ rule }) => rule === reported_routes/* WEAKENING_RULE */.FA)) {
        const routes = weakened.get(finding)?.map(({ after }) => (0,endpoints/* routeLabel */.qA)(after));
        for (const route of routes ?? [(0,reported_routes/* routeOf */.Lu)(finding)]) {
            const key = `${finding.symbol} ${route}`;
            if (!weakeningOf.has(key))
                weakeningOf.set(key, finding);
        }
    }
    const leaderOf = (finding) => {
        const leader = weakeningOf.get(`${finding.symbol} ${(0,reported_routes/* routeOf */.Lu)(finding)}`);
        const canJoin = [reported_routes/* WEAKENING_RULE */.FA, ...CONSEQUENT_RULES].includes(finding.rule);
        return leader && canJoin ? leader : finding;
    };
    const singles = [...(0,collections/* groupBy */.$z)(findings, leaderOf)].map(([leader, own]) => causeAt(leader, own, weakened.get(leader) ?? []));
    return [...(0,collections/* groupBy */.$z)(singles, identityOf).values()].flatMap((alike) => alike.slice(0, 1).map((first) => ({
        ...first,
        rules: (0,collections/* unique */.Am)(alike.flatMap(({ rules }) => rules)),
        occurrences: (0,collections/* uniqueBy */.pD)(alike.flatMap(({ occurrences }) => occurrences), (occurrence) => JSON.stringify(occurrence)),
        pairs: alike.flatMap(({ pairs }) => pairs),
    })));
}
function causeAt(leader, findings, pairs) {
    const { file, line } = leader;
    const { severity } = findings[0] ?? leader;
    // The other rule's words are needed only where they are the graver ones.
    const said = findings.filter(({ rule }) => rule === leader.rule || severity !== leader.severity);
    const names = pairs.length > 0 ? pairs.map(({ after }) => (0,endpoints/* routeLabel */.qA)(after)) : [subjectOf(leader)?.name];
    return {
        severity,
        rules: (0,collections/* unique */.Am)([leader, ...findings].map(({ rule }) => rule)),
        findings: joinTargets(said),
        occurrences: names.map((name) => ({ name, file, line })),
        pairs,
    };
}
/** Findings on one route that differ only in their target become one, which names all targets. */
function joinTargets(findings) {
    const withTarget = ({ message, target }, words) => target === null ? message : message.replace(`\`${target}\``, () => words);
    const wordingOf = (it) => JSON.stringify([withTarget(it, '\0'), it.help, it.suggestion]);
    return [...(0,collections/* groupBy */.$z)(findings, wordingOf).values()].flatMap((alike) => {
        const targets = (0,wording_style/* codeList */.E5)((0,collections/* unique */.Am)(alike.flatMap(({ target }) => target ?? [])), wording_style/* PLAIN */.tZ);
        return alike.slice(0, 1).map((first) => ({ ...first, message: withTarget(first, targets) }));
    });
}
function identityOf({ severity, findings, pairs: [pair] }) {
    const texts = findings.map((finding) => {
        const { rule, help, suggestion, signatures, reason } = finding;
        return [rule, messageAbout(finding, '\0'), help, suggestion, signatures, reason];
    });
    const gained = pair ? (0,wording_style/* difference */.iv)(pair.after.abilities, pair.before.abilities) : [];
    return JSON.stringify([severity, texts, gained]);
}
/** A finding's message, with these words in place of the route or symbol that it is about. */
function messageAbout(finding, words) {
    const subject = subjectOf(finding);
    return subject ? finding.message.replace(subject.text, () => words) : finding.message;
}
/** How the message names what it is about: as `A::b()` (`GET /c`), or as either of the two. */
function subjectOf({ message, symbol }) {
    const [span, route] = reported_routes/* ROUTE_SPAN */.Zl.exec(message) ?? [];
    const name = [`${(0,symbols/* shortSymbol */.z$)(symbol)}()`, (0,symbols/* shortSymbol */.z$)(symbol)].find((it) => message.startsWith(`\`${it}\` `));
    if (span === undefined || route === undefined) {
        return name === undefined ? undefined : { name, text: `\`${name}\`` };
    }
    const both = `\`${name}\` (${span})`;
    return { name: route, text: message.startsWith(both) ? both : span };
}

// EXTERNAL MODULE: ./build/js/docs/markdown-text.js
var markdown_text = __webpack_require__(7195);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
// EXTERNAL MODULE: ./build/js/report/wording/access-changes.js
var access_changes = __webpack_require__(290);
// EXTERNAL MODULE: ./build/js/report/comment/layout.js
var layout = __webpack_require__(3913);
// EXTERNAL MODULE: ./build/js/report/comment/style.js
var style = __webpack_require__(8382);
;// CONCATENATED MODULE: ./build/js/report/comment/findings.js










const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
/** About two lines on a phone. Longer help is given once for causes in a row that share it. */
const MAX_REPEATED_HELP_LENGTH = 80;
/** What is wrong, where, and what to write. */
function fullCause(cause, previous, style) {
    const { severity, findings, occurrences } = cause;
    const [only] = occurrences.length === 1 ? occurrences : [];
    const where = only ? style.place(only) : style.strong(`${occurrences.length} places`);
    const title = `${ICONS[severity]} ${where} (${rulesOf(cause, style)})`;
    return (0,layout/* paragraphs */.qN)([
        [title, ...messagesOf(cause, style), ...beforeAndNow(cause, style)].join(layout/* LINE_BREAK */.Fb),
        only ? '' : style.bullets(occurrenceList(cause, style, 'head')),
        ...findings.map(({ signatures }) => signatures ? block('diff', (0,report_findings/* signatureLines */.YF)(signatures)) : ''),
        fixFor(cause, previous, style),
    ]);
}
/** One bullet, for what asks nothing of the reviewer. */
function briefCause(cause, style) {
    const [{ state, reason } = {}] = cause.findings;
    const side = state === 'fixed' ? 'base' : 'head';
    const waiver = reason ? ` Waived: ${(0,wording_style/* quote */.hD)(reason, style)}` : '';
    const text = `(${rulesOf(cause, style)}): ${messagesOf(cause, style).join(' ')}${waiver}`;
    const [only] = cause.occurrences.length === 1 ? cause.occurrences : [];
    if (only)
        return `${style.place(only, side)} ${text}`;
    const places = style.list(occurrenceList(cause, style, side));
    return `${cause.occurrences.length} places ${text}${places}`;
}
function rulesOf({ rules }, style) {
    return rules.map((rule) => style.prose(rule)).join(', ');
}
function hasSeveralNames({ occurrences }) {
    return occurrences.some(({ name }) => name !== occurrences[0]?.name);
}
/** The first names what the cause is about, so the others need not. */
function messagesOf(cause, style) {
    const about = (finding, words) => messageAbout(finding, words).replace(/^(?:each|it)\b/, wording_style/* capitalise */.sK);
    return (0,collections/* uniqueBy */.pD)(cause.findings, (finding) => about(finding, '')).map((finding, index) => {
        if (!hasSeveralNames(cause))
            return style.prose(index > 0 ? about(finding, 'it') : finding.message);
        return style.prose(about(finding, (0,reported_routes/* routeOf */.Lu)(finding) ? 'each of these routes' : 'each of these'));
    });
}
function occurrenceList(cause, style, side) {
    const isNamed = hasSeveralNames(cause);
    return cause.occurrences.map((it) => isNamed && it.name !== undefined ? style.named(it.name, it, side) : style.place(it, side));
}
/** Routes that lost the same guard may have others that differ. Then their levels are counted. */
function beforeAndNow({ pairs }, style) {
    const shared = (side) => [access_changes/* fullRequirementOf */.uh, access_changes/* requirementOf */.h2]
        .map((describe) => (0,collections/* unique */.Am)(pairs.map((pair) => describe(pair[side], style))))
        .find(({ length }) => length === 1)?.[0];
    const [before, now] = [shared('before'), shared('after')];
    if (before !== undefined && before === now)
        return [];
    const levels = (0,collections/* groupBy */.$z)((0,collections/* sortedBy */.VW)(pairs, ({ after }) => access_changes/* STRENGTH */.Ul[after.access]), ({ after }) => (0,access_changes/* requirementOf */.h2)({ ...after, abilities: [] }, style));
    return [
        ...(before === undefined ? [] : [`Before: ${before}`]),
        ...(now === undefined
            ? [...levels].map(([level, { length }]) => `Now, for ${length} of them: ${level}`)
            : [`Now: ${now}`]),
    ];
}
function fixFor(cause, previous, style) {
    const fixOf = (finding) => {
        const suggestion = (0,report_findings/* suggestionOf */.y0)(finding);
        return (0,layout/* paragraphs */.qN)([
            finding.help && `> ${style.prose(finding.help)}`,
            suggestion && block('php', suggestion.split('\n')),
        ]);
    };
    const fixesOf = ({ findings }) => (0,layout/* paragraphs */.qN)((0,collections/* uniqueBy */.pD)(findings, fixOf).map(fixOf));
    const fixes = fixesOf(cause);
    const isLong = cause.findings.some(({ help }) => help.length > MAX_REPEATED_HELP_LENGTH);
    return isLong && previous && fixes === fixesOf(previous) ? '> Same fix as above.' : fixes;
}
function block(language, lines) {
    return (0,markdown_text/* codeBlock */.DV)(language, lines.map((line) => (0,report_escape/* clip */.$Q)(line, style/* MAX_TEXT_LENGTH */.Gt)));
}

;// CONCATENATED MODULE: ./build/js/report/comment/sections.js








/** The report's sections, in the order in which a reviewer needs them. */
function sectionsOf(result, style) {
    const { changes, coverage } = result;
    const news = (0,report_findings/* findingsIn */._0)(result, 'new');
    const waivers = (matches) => result.waivers
        .filter(matches)
        .map((waiver) => `${(0,policy/* describeWaiver */.kr)(waiver, style)}${layout/* LINE_BREAK */.Fb}  ${style.place(waiver)}`);
    const gaps = (isNew) => (coverage?.gaps ?? [])
        .filter((gap) => gap.isNew === isNew)
        .map(({ file, line, message, remedy }) => {
        const place = line === undefined ? style.code(file) : style.place({ file, line });
        return `${place}: ${style.prose(`${message} ${remedy}`)}`;
    });
    const background = (heading, state) => {
        const findings = (0,report_findings/* findingsIn */._0)(result, state);
        const items = causesOf(findings, []).map((cause) => briefCause(cause, style));
        return { heading, items, total: findings.length, isBackground: true };
    };
    const needsAttention = ({ status, didYouMean }) => status === 'expired' || status === 'refused' || didYouMean !== undefined;
    const saidOfGaps = coverage?.gaps.length ? (0,wording_coverage/* coverageWarnings */.sk)(coverage) : [];
    return [
        {
            heading: 'New findings',
            items: causesOf(news, changes).map((it, index, all) => fullCause(it, all[index - 1], style)),
            isSpaced: true,
        },
        { heading: '🔓 New waivers to review', items: waivers(({ isNew }) => isNew) },
        {
            heading: 'Waivers that no longer apply',
            items: waivers((it) => !it.isNew && needsAttention(it)),
        },
        {
            heading: '⚙️ Policy changes to review',
            introduction: 'They apply once merged, not to this check.',
            items: result.policyChanges.map((change) => (0,policy/* describePolicyChange */.ku)(change, style)),
        },
        { heading: '⚠️ New in this change, and not read', items: gaps(true) },
        ...changeSections(changes, style, news),
        background('Fixed findings', 'fixed'),
        background('Waived findings', 'waived'),
        {
            heading: 'Unused waivers',
            items: waivers((it) => !it.isNew && it.status === 'unused' && !needsAttention(it)),
            isBackground: true,
        },
        { heading: 'Not read', items: gaps(false), isBackground: true },
        {
            heading: 'What the check assumed or left out',
            items: (0,collections/* without */.FF)(result.warnings, saidOfGaps).map((warning) => style.prose(warning)),
            isBackground: true,
        },
        background('Existing findings, which do not fail the check', 'existing'),
    ];
}
function changeSections(changes, style, findings = []) {
    return (0,wording_changes/* describeChanges */.D)(changes, style, findings).map(({ heading, sentences }) => ({
        heading,
        items: sentences,
    }));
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
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3913);



/** No single text from the project may crowd out the rest. The JSON report has it whole. */
const MAX_TEXT_LENGTH = 2000;
/** A longer list within an item shows only `UNFOLDED_BULLETS`. */
const MAX_UNFOLDED_LIST = 6;
const UNFOLDED_BULLETS = 4;
const MAX_PATH_LENGTH = 32;
/** A path or a route between backticks that has a backtick of its own. */
const PATH_WITH_BACKTICK = /(?<=^|[\s(])`((?:[A-Z|]+ )?(?=[^\s]*[/.])[^\s`]+`\S*?)`(?=[.,:;)]*(?:\s|$))/;
/** A list within an item is cut after `maxListed` entries. */
function markdownStyle(fileUrl, maxListed = Infinity) {
    const code = (text) => (0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_TEXT_LENGTH));
    const reference = (name, { file, line, side }) => fileUrl ? link(code(name), fileUrl(file, line, side)) : code(name);
    // On a phone a whole path takes three lines, and the link has it anyway.
    const place = ({ file, line }, side = 'head') => reference(`${fileUrl ? shortPath(file) : file}:${line}`, { file, line, side });
    const bullets = (items) => foldedList(items, maxListed);
    return {
        code,
        reference,
        place,
        bullets,
        prose: (text) => prose((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .clip */ .$Q)(text, MAX_TEXT_LENGTH)),
        strong: (words) => `**${words}**`,
        named: (name, line, side) => fileUrl ? reference(name, { ...line, side }) : `${code(name)} at ${place(line)}`,
        list: (items) => `\n${bullets(items).replace(/^(?=.)/gm, '  ')}`,
    };
}
/** Without as many leading folders as it takes to fit a line. */
function shortPath(file) {
    const parts = file.split('/');
    while (parts.length > 1 && parts.join('/').length > MAX_PATH_LENGTH)
        parts.shift();
    const end = parts.join('/');
    return end === file ? file : `…/${end}`;
}
function foldedList(items, maxListed) {
    const list = (some) => some.map((item) => `- ${item}`).join('\n');
    if (items.length <= MAX_UNFOLDED_LIST)
        return list(items);
    const rest = items.slice(UNFOLDED_BULLETS);
    const omission = rest.length > maxListed ? `_${rest.length - maxListed} not shown._` : '';
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)([
        list(items.slice(0, UNFOLDED_BULLETS)),
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .fold */ .AU)(`${rest.length} more`, [list(rest.slice(0, maxListed)), omission]),
    ]);
}
function prose(text) {
    // The odd parts are paths. Escaping trims the others, so their outer spaces are put back.
    return text
        .split(PATH_WITH_BACKTICK)
        .map((part, index, { length }) => {
        if (index % 2 === 1)
            return (0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .codeSpan */ .SS)(part);
        const before = index > 0 && /^\s/.test(part) ? ' ' : '';
        const after = index < length - 1 && /\S\s+$/.test(part) ? ' ' : '';
        return `${before}${(0,_docs_markdown_text_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeProse */ .fd)(part)}${after}`;
    })
        .join('');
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
/* harmony export */   RZ: () => (/* binding */ BLINDNESS),
/* harmony export */   fx: () => (/* binding */ otherCounts),
/* harmony export */   s_: () => (/* binding */ findingCounts)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6934);

const BLINDNESS = 'saw no entry point in this web application';
/** The verdict and the counts, in plain ASCII and with no text from the project. */
function headline(result) {
    const counts = [findingCounts(result), ...otherCounts(result)].join(', ');
    return `${verdictOf(result)}: ${counts}`;
}
/** A pass says what would otherwise make it mislead. */
function verdictOf({ passed, counts, coverage }) {
    if (!passed)
        return coverage?.isBlind ? `Failed, and ${BLINDNESS}` : 'Failed';
    const verdict = counts.errors > 0 ? 'Passed only because fail-on is never' : 'Passed';
    return coverage?.isBlind ? `${verdict}, but ${BLINDNESS}` : verdict;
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
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(630);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6671);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4489);
/* harmony import */ var _wording_changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5358);
/* harmony import */ var _wording_coverage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2346);
/* harmony import */ var _wording_policy_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9834);
/* harmony import */ var _wording_style_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3295);








/** The verdict comes last, where a terminal leaves the reader. */
function renderText(result) {
    const waivers = (isNew) => result.waivers
        .filter((waiver) => waiver.isNew === isNew && (isNew || waiver.status !== 'applied'))
        .map((waiver) => `${waiver.file}:${waiver.line}: ${(0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .describeWaiver */ .kr)(waiver, _wording_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ)}`);
    const policyChanges = result.policyChanges.map((change) => (0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .describePolicyChange */ .ku)(change, _wording_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ));
    const versionBump = (0,_wording_policy_js__WEBPACK_IMPORTED_MODULE_5__/* .describeVersionBump */ .OG)(result, _wording_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ);
    return (0,_escape_js__WEBPACK_IMPORTED_MODULE_7__/* .textDocument */ .T6)([
        ...(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsIn */ ._0)(result, 'new').flatMap(findingLines),
        ...textList('New waivers', waivers(true)),
        ...textList('Waivers that waive nothing', waivers(false)),
        ...textList('Policy changes, which apply once merged', policyChanges),
        ...(0,_wording_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .describeChanges */ .D)(result.changes, _wording_style_js__WEBPACK_IMPORTED_MODULE_6__/* .PLAIN */ .tZ, (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsIn */ ._0)(result, 'new')).flatMap((it) => textList(it.heading, it.sentences)),
        ...(versionBump ? [versionBump] : []),
        ...unlisted(result),
        ...(0,_wording_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .coverageLines */ .Uo)(result.coverage),
        (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .headline */ .Pl)(result),
    ]);
}
/** A heading and its items, and then an empty line. Nothing where there are no items. */
function textList(heading, items) {
    return items.length === 0 ? [] : [`${heading}:`, ...items.map((item) => `  - ${item}`), ''];
}
function findingLines(finding) {
    const { file, line, severity, rule, symbol, message, help, signatures } = finding;
    const code = [(0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .suggestionOf */ .y0)(finding), ...(signatures ? (0,_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .signatureLines */ .YF)(signatures) : [])];
    return [
        `${file}:${line}: ${severity} (${rule})`,
        ...[message, help].filter(Boolean).map((sentence) => `  ${sentence}`),
        ...code.filter(Boolean).map((codeLine) => `    ${codeLine}`),
        `  symbol: ${symbol}`,
        '',
    ];
}
function unlisted({ counts }) {
    const parts = [
        counts.existing > 0 && (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.existing, 'existing finding'),
        counts.waived > 0 && (0,_spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(counts.waived, 'waived finding'),
    ].filter(Boolean);
    return parts.length > 0 ? [`Not shown: ${parts.join(', ')} (see \`--format summary\`).`] : [];
}


/***/ }),

/***/ 290:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AR: () => (/* binding */ isLoosened),
/* harmony export */   ME: () => (/* binding */ accessClause),
/* harmony export */   Ul: () => (/* binding */ STRENGTH),
/* harmony export */   h2: () => (/* binding */ requirementOf),
/* harmony export */   uh: () => (/* binding */ fullRequirementOf),
/* harmony export */   ys: () => (/* binding */ abilityClause)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _guards_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1558);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3295);
// Who can reach an endpoint, and how that changed.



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
/** Follows the endpoint's name: "requires `update` on `$loan`". */
function requirementOf(endpoint, style) {
    const { access, abilities, isImplemented } = endpoint;
    if (isImplemented === false)
        return 'is not implemented';
    if (access === 'authorized' && abilities.length > 0) {
        return `requires ${abilityList(abilities, endpoint, style)}`;
    }
    return access === 'open' ? style.strong(AUDIENCE.open) : AUDIENCE[access];
}
/** As `requirementOf`, with the guards that only a comparison of two sides makes worth naming. */
function fullRequirementOf(endpoint, style) {
    const others = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(requiredAbilities(endpoint), endpoint.abilities);
    const rest = others.length > 0 ? `, behind ${(0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)(others, style)}` : '';
    return `${requirementOf(endpoint, style)}${rest}`;
}
function isLoosened(before, after) {
    const lost = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(requiredAbilities(before), requiredAbilities(after));
    return lost.length > 0 || STRENGTH[after.access] < STRENGTH[before.access];
}
/** Empty where nothing changed. */
function accessClause(before, after, style) {
    if (before.isImplemented !== after.isImplemented) {
        return after.isImplemented === false
            ? 'is no longer implemented'
            : `is now implemented, and ${requirementOf(after, style)}`;
    }
    const [had, has] = [requiredAbilities(before), requiredAbilities(after)];
    const abilities = lostAndGained(abilityList((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(had, has), before, style), abilityList((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(has, had), after, style), had.length > 0);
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
    const lost = (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(before, after), style);
    return lostAndGained(lost, (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .codeList */ .E5)((0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .difference */ .iv)(after, before), style), before.length > 0);
}
function lostAndGained(lost, gained, hadAny) {
    if (lost && gained)
        return `now requires ${gained} instead of ${lost}`;
    if (lost)
        return `no longer requires ${lost}`;
    if (gained)
        return `now ${hadAny ? 'also ' : ''}requires ${gained}`;
    return '';
}
/** An open door requires nothing, even if a name such as `PUBLIC_ACCESS` opened it. */
function requiredAbilities({ access, abilities, restrictions = [] }) {
    return STRENGTH[access] === STRENGTH.open ? [] : [...abilities, ...restrictions];
}
function abilityList(abilities, { askedAbout = [] }, style) {
    const code = (text) => style.code(text);
    const subjectsOf = (ability) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(askedAbout.flatMap((it) => (it.ability === ability ? it.subjects : [])));
    return (0,_style_js__WEBPACK_IMPORTED_MODULE_0__/* .joinWords */ .yZ)(abilities.map((it) => code(it) + (0,_guards_js__WEBPACK_IMPORTED_MODULE_2__/* .onSubjects */ .DX)(subjectsOf(it), code)));
}


/***/ }),

/***/ 5358:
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
    if (!(0,external_node_util_.isDeepStrictEqual)(before.completions, after.completions))
        clauses.push('has different completions');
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

// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/report/wording/access-changes.js
var access_changes = __webpack_require__(290);
// EXTERNAL MODULE: ./build/js/report/wording/endpoint-pairs.js
var endpoint_pairs = __webpack_require__(8401);
// EXTERNAL MODULE: ./build/js/report/wording/reported-routes.js
var reported_routes = __webpack_require__(8174);
;// CONCATENATED MODULE: ./build/js/report/wording/endpoints.js








/** More routes than this are a list, not part of a sentence. */
const MAX_INLINE_ROUTES = 2;
/**
 * Sentences on who can reach what, the loosened first, and on endpoints that came, went or moved.
 * Routes that changed alike share a sentence. What the `findings` say is not repeated.
 */
function describeEndpoints(changes, style, findings = []) {
    const { added, removed, altered } = (0,endpoint_pairs/* endpointsByFate */.Y)(changes);
    const told = new Set([...(0,reported_routes/* weakenedRoutes */.$F)(findings, altered).values()].flat());
    const findingsByRoute = (0,collections/* groupBy */.$z)(findings, reported_routes/* routeOf */.Lu);
    const findingsOn = (endpoint) => findingsByRoute.get((0,endpoints/* routeLabel */.qA)(endpoint)) ?? [];
    const cameOrWent = (verb, endpoints, clause = '') => {
        const names = namesOf(endpoints, style);
        const which = clause && `, ${names.length > 1 ? 'each of which' : 'which'} ${clause}`;
        if (names.length <= MAX_INLINE_ROUTES)
            return `${verb} ${(0,wording_style/* joinWords */.yZ)(names)}${which}`;
        return endpoints.every((endpoint) => findingsOn(endpoint).length > 0)
            ? `${verb} ${names.length} routes, which the findings name`
            : `${verb} ${names.length} routes${which}:${style.list(names)}`;
    };
    const isAccessTold = (endpoint) => findingsOn(endpoint).some(
    // A finding on a Signal attribute does not say what the framework enforces.
    ({ rule, message }) => rule === 'controller-authorize' && !message.includes('#[Authorize]'));
    const additions = (0,collections/* groupBy */.$z)(added.toSorted((a, b) => access_changes/* STRENGTH */.Ul[a.access] - access_changes/* STRENGTH */.Ul[b.access]), (endpoint) => (isAccessTold(endpoint) ? '' : (0,access_changes/* requirementOf */.h2)(endpoint, style)));
    return {
        access: accessSentences(altered.filter((pair) => !told.has(pair)), isAccessTold, style),
        endpoints: [
            ...[...additions].map(([clause, endpoints]) => cameOrWent('Added', endpoints, clause)),
            ...(removed.length > 0 ? [cameOrWent('Removed', removed)] : []),
            ...moveSentences(altered, style),
        ],
    };
}
function accessSentences(pairs, isNamed, style) {
    const loosenedFirst = [true, false].flatMap((wanted) => pairs.filter(({ before, after }) => (0,access_changes/* isLoosened */.AR)(before, after) === wanted));
    const byClause = (0,collections/* groupBy */.$z)(loosenedFirst, ({ before, after }) => (0,access_changes/* accessClause */.ME)(before, after, style));
    byClause.delete('');
    return [...byClause].map(([clause, alike]) => {
        const routes = alike.map(({ after }) => after);
        const { length } = namesOf(routes, style);
        return length > MAX_INLINE_ROUTES && routes.every(isNamed)
            ? `Each of ${length} routes that the findings name ${clause}`
            : sentenceOn(alike, clause, style);
    });
}
function moveSentences(pairs, style) {
    const hasMoved = ({ before, after }) => (0,endpoints/* routeLabel */.qA)(before) !== (0,endpoints/* routeLabel */.qA)(after);
    const moves = [...(0,collections/* groupBy */.$z)(pairs.filter(hasMoved), prefixChange)].flatMap(([prefixes, alike]) => {
        if (prefixes === undefined || alike.length <= MAX_INLINE_ROUTES) {
            return alike.map(({ before, after }) => `${style.code((0,endpoints/* routeLabel */.qA)(before))} is now ${nameOf(after, style)}`);
        }
        const [from, to] = prefixes.split('\n').map((prefix) => style.code(`${prefix}/`));
        return [sentenceOn(alike, `moved from ${from} to ${to}`, style)];
    });
    const handedOver = (0,collections/* groupBy */.$z)(pairs.filter((pair) => !hasMoved(pair) && pair.before.change !== pair.after.change), ({ after }) => `is now handled by ${style.code((0,symbols/* shortSymbol */.z$)(after.change.symbol))}`);
    return [...moves, ...[...handedOver].map(([clause, alike]) => sentenceOn(alike, clause, style))];
}
/** The two beginnings of a path whose end stayed, with a line break between them. */
function prefixChange({ before, after }) {
    if (before.methods.join() !== after.methods.join())
        return undefined;
    const [old, now] = [before.path.split('/'), after.path.split('/')];
    while (old.length > 1 && now.length > 1 && old.at(-1) === now.at(-1)) {
        old.pop();
        now.pop();
    }
    return `${old.join('/')}\n${now.join('/')}`;
}
function sentenceOn(pairs, clause, style) {
    const names = namesOf(pairs.map(({ after }) => after), style);
    if (names.length > MAX_INLINE_ROUTES) {
        return `Each of these ${names.length} routes ${clause}:${style.list(names)}`;
    }
    return `${names.length > 1 ? 'Each of ' : ''}${(0,wording_style/* joinWords */.yZ)(names)} ${clause}`;
}
function namesOf(endpoints, style) {
    return (0,collections/* unique */.Am)(endpoints.map((endpoint) => nameOf(endpoint, style)));
}
function nameOf(endpoint, style) {
    return style.reference((0,endpoints/* routeLabel */.qA)(endpoint), (0,wording_style/* placeOf */.$t)(endpoint.change));
}

// EXTERNAL MODULE: ./build/js/frameworks/inferred/input/rules.js
var rules = __webpack_require__(8508);
// EXTERNAL MODULE: ./build/js/frameworks/inferred/records.js
var records = __webpack_require__(5666);
;// CONCATENATED MODULE: ./build/js/report/wording/input.js
// The clauses on the fields that a handler takes.




const MAX_NAMED_FIELDS = 8;
const UNREAD = 'rules that the source does not tell';
/** For a new handler. */
function inputSummary(all, style) {
    const fields = all.filter(isKnown);
    const required = fields.filter(rules/* isRequired */.gx);
    const others = fields.filter((field) => !(0,rules/* isRequired */.gx)(field));
    const parts = [
        required.length > 0 && `requires ${fieldList(required, style)}`,
        others.length > 0 && `${required.length > 0 ? 'also ' : ''}takes ${fieldList(others, style)}`,
        fields.length < all.length && `has ${UNREAD}`,
    ];
    return parts.filter(Boolean).join('; ');
}
function input_inputClauses(before, after, style) {
    const rulesIn = (fields) => new Map(fields.map(({ field, rules }) => [field, rules]));
    const [old, now] = [rulesIn(before), rulesIn(after)];
    const added = after.filter((one) => isKnown(one) && !old.has(one.field));
    const dropped = before.filter((one) => isKnown(one) && !now.has(one.field));
    // What vanishes among rules that cannot be read may still be there, and the other way round.
    const isHidden = now.has(records/* UNKNOWN */.HV) && !old.has(records/* UNKNOWN */.HV);
    const isRevealed = old.has(records/* UNKNOWN */.HV) && !now.has(records/* UNKNOWN */.HV);
    const news = (fields, kind) => fields.length === 1
        ? `takes a new ${kind}field ${fieldList(fields, style)}`
        : fields.length > 1 && `takes the new ${kind}fields ${fieldList(fields, style)}`;
    const gains = isRevealed
        ? [added.length > 0 && `validates ${fieldList(added, style)} in place of ${UNREAD}`]
        : [
            news(added.filter(rules/* isRequired */.gx), 'required '),
            news(added.filter((one) => !(0,rules/* isRequired */.gx)(one)), ''),
        ];
    const loss = isHidden
        ? `now has ${UNREAD}`
        : dropped.length > 0 && `no longer validates ${fieldList(dropped, style)}`;
    const edited = after.filter((one) => old.has(one.field) && old.get(one.field) !== one.rules);
    const editOf = ({ field, rules }) => ruleEdit(old.get(field) ?? '', rules, style);
    const edits = [...(0,collections/* groupBy */.$z)(edited.filter(isKnown), editOf)].map(([edit, fields]) => `${edit} ${fieldList(fields, style)}`);
    const clauses = [...gains, ...edits, loss].filter((clause) => clause !== false);
    const isUntold = clauses.length === 0 && old.get(records/* UNKNOWN */.HV) !== now.get(records/* UNKNOWN */.HV);
    return isUntold ? [`has a change in ${UNREAD}`] : clauses;
}
/** What stands before the names of the fields. */
function ruleEdit(before, after, style) {
    const [old, now] = [(0,rules/* splitRules */.KV)(before), (0,rules/* splitRules */.KV)(after)];
    const [gained, lost] = [(0,wording_style/* difference */.iv)(now, old), (0,wording_style/* difference */.iv)(old, now)];
    if (lost.length === 0) {
        return gained.join() === 'required'
            ? 'now requires'
            : `now checks ${(0,wording_style/* codeList */.E5)(gained, style)} on`;
    }
    if (gained.length === 0) {
        return lost.join() === 'required'
            ? 'no longer requires'
            : `no longer checks ${(0,wording_style/* codeList */.E5)(lost, style)} on`;
    }
    return `now checks ${(0,wording_style/* codeList */.E5)(gained, style)} instead of ${(0,wording_style/* codeList */.E5)(lost, style)} on`;
}
function isKnown({ field }) {
    return field !== records/* UNKNOWN */.HV;
}
function fieldList(fields, style) {
    const names = fields.map(({ field }) => style.code(field));
    if (names.length <= MAX_NAMED_FIELDS + 1)
        return (0,wording_style/* joinWords */.yZ)(names);
    return (0,wording_style/* joinWords */.yZ)([
        ...names.slice(0, MAX_NAMED_FIELDS),
        `${names.length - MAX_NAMED_FIELDS} more`,
    ]);
}

;// CONCATENATED MODULE: ./build/js/report/wording/notes.js




const WORDINGS = {
    authorize(before = [], after = [], style) {
        const abilities = (list) => list.map(({ ability }) => ability);
        const clause = (0,access_changes/* abilityClause */.ys)(abilities(before), abilities(after), style);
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
    signature: setting('signature'),
    schedule: list('runs', (timing) => timing),
    handles: list('handles', (message) => message.class, symbols/* shortSymbol */.z$),
    dispatches: list('dispatches', jobName, symbols/* shortSymbol */.z$),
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
function jobName({ class: name, queue }) {
    return queue ? `${name} on ${queue}` : name;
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

;// CONCATENATED MODULE: ./build/js/report/wording/inferred.js
// The sentences on records that no attribute of Signal's documents.






const MAX_NAMED_HANDLERS = 4;
function isInferred({ before, after }) {
    const sides = [before, after].filter((record) => record !== null);
    const isDeclared = (record) => !record.inferred && ('type' in record || 'route' in record);
    return sides.some(({ inferred }) => inferred) && !sides.some(isDeclared);
}
/** A method, a closure, or a class that is known only by its rules. */
function isToldAsHandler(change) {
    const record = change.after ?? change.before;
    return (isInferred(change) && (change.subject !== 'class' || (!record?.type && !!record?.validates)));
}
/** "Added job `SendReminder` on queue `mail`". */
function describeComponent(change, name, style) {
    const { type = 'unknown', handles = [] } = change.after ?? change.before ?? {};
    const noun = handles.length > 0 ? 'message handler' : typeName(type);
    if (!change.after)
        return `Removed ${noun} ${name}`;
    const { signature, queue, listens_to: events = [], schedule = [], description } = change.after;
    const subjects = [
        ...events.map(({ event }) => event),
        ...handles.map((message) => message.class),
    ];
    return [
        `Added ${noun} ${name}`,
        signature && signature !== change.symbol && ` as ${style.code(signature)}`,
        subjects.length > 0 && ` for ${(0,wording_style/* codeList */.E5)(subjects.map(symbols/* shortSymbol */.z$), style)}`,
        queue && ` on queue ${style.code(queue)}`,
        schedule.length > 0 && `, scheduled ${(0,wording_style/* codeList */.E5)(schedule, style)}`,
        description && `: ${style.prose(description)}`,
    ]
        .filter(Boolean)
        .join('');
}
/** What handlers take and send. Those that changed alike, as by one form request, share a sentence. */
function describeHandlers(changes, style) {
    const removed = new Set(changes.filter(({ kind }) => kind === 'removed').map(({ symbol }) => symbol));
    const told = changes
        .filter(isToldAsHandler)
        .filter(({ kind, symbol, before }) => kind !== 'removed' || !(before?.endpoints ?? removed.has((0,symbols/* splitSymbol */.bK)(symbol)[0])))
        .map((change) => ({ change, text: handlerClauses(change, style).join('; ') }))
        .filter(({ text }) => text !== '');
    return [...(0,collections/* groupBy */.$z)(told, ({ text }) => text)].map(([text, alike]) => {
        const names = (0,collections/* unique */.Am)(alike.flatMap(({ change }) => inferred_namesOf(change, style)));
        if (names.length === 1)
            return `${names.join()} ${text}`;
        const hidden = names.length > MAX_NAMED_HANDLERS ? names.length - MAX_NAMED_HANDLERS + 1 : 0;
        const shown = hidden > 0 ? [...names.slice(0, -hidden), `${hidden} more`] : names;
        return `Each of ${(0,wording_style/* joinWords */.yZ)(shown)} ${text}`;
    });
}
function inferred_namesOf(change, style) {
    const labels = change.after?.endpoints?.map(endpoints/* routeLabel */.qA) ?? [(0,symbols/* shortSymbol */.z$)(change.symbol)];
    return labels.map((label) => style.reference(label, (0,wording_style/* placeOf */.$t)(change)));
}
function handlerClauses({ before, after, fields }, style) {
    if (!after)
        return ['no longer has its validation rules'];
    // Its route has gone, which the sentences on endpoints tell.
    if (before?.endpoints && !after.endpoints)
        return [];
    if (!before || (after.endpoints && !before.endpoints)) {
        const { validates = [], emits = [], dispatches = [] } = after;
        return [
            validates.length > 0 && inputSummary(validates, style),
            emits.length > 0 &&
                `emits ${(0,wording_style/* codeList */.E5)(emits.map(({ event }) => (0,symbols/* shortSymbol */.z$)(event)), style)}`,
            dispatches.length > 0 &&
                `dispatches ${(0,wording_style/* codeList */.E5)(dispatches.map(jobName).map(symbols/* shortSymbol */.z$), style)}`,
        ].filter((clause) => clause !== false);
    }
    const changed = new Set(fields.map(({ field }) => field));
    return [
        ...input_inputClauses(before.validates ?? [], after.validates ?? [], style),
        ...['emits', 'dispatches', 'description']
            .filter((field) => changed.has(field))
            .flatMap((field) => noteClauses(field, before, after, style)),
    ];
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
function describeChanges(changes, style, findings = []) {
    const { access, endpoints } = describeEndpoints(changes, style, findings);
    const symbols = (some) => some.flatMap((it) => describeSymbol(it, style));
    return [
        { heading: 'Access changes', sentences: access },
        { heading: 'Endpoints', sentences: endpoints },
        { heading: 'MCP capabilities', sentences: describeCapabilities(changes, style) },
        { heading: 'Documentation', sentences: symbols(changes.filter((it) => !isInferred(it))) },
        { heading: 'Input and dispatches (inferred)', sentences: describeHandlers(changes, style) },
        { heading: 'Components (inferred)', sentences: symbols(changes.filter(isInferred)) },
    ].filter(({ sentences }) => sentences.length > 0);
}
/** What the sentences on endpoints and capabilities leave unsaid. */
function describeSymbol(change, style) {
    const { kind, before, after } = change;
    const name = style.reference((0,symbols/* shortSymbol */.z$)(change.symbol), (0,wording_style/* placeOf */.$t)(change));
    const isTold = isToldAsHandler(change);
    if (kind === 'added' || kind === 'removed') {
        const record = after ?? before ?? {};
        if (isTold || record.endpoints?.length || record.capabilities?.length)
            return [];
        if (record.inferred)
            return [describeComponent(change, name, style)];
        const noun = change.subject === 'class' ? typeName(record.type ?? 'unknown') : change.subject;
        const description = after?.description ? `: ${style.prose(after.description)}` : '';
        return [`${kind === 'added' ? 'Added' : 'Removed'} ${noun} ${name}${description}`];
    }
    const clauses = [
        ...moveClauses(change, style),
        ...(isTold ? [] : untoldFields(change)).flatMap((field) => noteClauses(field, before ?? {}, after ?? {}, style)),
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

/***/ 8401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ endpointsByFate)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);


/** Changes come by symbol, but a reviewer thinks of URLs. The pairs are those that diff/ found. */
function endpointsByFate(changes) {
    const [old, current] = [endpointsOf(changes, 'before'), endpointsOf(changes, 'after')];
    const byOrigin = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(old, (endpoint) => {
        const { from, symbol } = endpoint.change;
        return `${from?.symbol ?? symbol} ${(0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .routeLabel */ .qA)(endpoint)}`;
    });
    const pairs = current.flatMap((after) => {
        const origins = [
            { symbol: after.change.symbol, route: (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .routeLabel */ .qA)(after) },
            ...(after.was ?? []),
        ];
        return origins.flatMap(({ symbol, route }) => {
            const alike = byOrigin.get(`${symbol} ${route}`) ?? [];
            const before = alike.length > 1 ? alike.shift() : alike[0];
            return before ? { before, after } : [];
        });
    });
    return {
        added: (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(current, pairs.map(({ after }) => after)),
        removed: (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .without */ .FF)(old, pairs.map(({ before }) => before)),
        altered: pairs.filter(({ before, after }) => before.change !== after.change || summaryOf(before) !== summaryOf(after)),
    };
}
function summaryOf(endpoint) {
    const { access, abilities, restrictions, isImplemented } = endpoint;
    return JSON.stringify([(0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .routeLabel */ .qA)(endpoint), access, abilities, restrictions, isImplemented]);
}
function endpointsOf(changes, side) {
    return changes.flatMap((change) => (change[side]?.endpoints ?? []).map((endpoint) => ({ ...endpoint, change })));
}


/***/ }),

/***/ 1558:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ abilityOn),
/* harmony export */   DX: () => (/* binding */ onSubjects),
/* harmony export */   Hm: () => (/* binding */ accessLabel)
/* harmony export */ });
function accessLabel({ access, isImplemented }) {
    return isImplemented === false ? 'not implemented' : access;
}
/** `update on $loan`. */
function abilityOn({ ability, subjects }) {
    return ability === null ? undefined : `${ability}${onSubjects(subjects)}`;
}
function onSubjects(subjects, code = (name) => name) {
    return subjects.length > 0 ? ` on ${subjects.map((name) => code(`$${name}`)).join(', ')}` : '';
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
function problemOf({ status, cause, didYouMean }, style) {
    switch (status) {
        case 'applied':
            return '';
        case 'unused':
            return didYouMean
                ? `${style.strong('Unused:')} it matches no finding. Did you mean the ${didYouMean.key} ${style.code(didYouMean.value)}?`
                : `${style.strong('Unused:')} it matches no finding, so remove it.`;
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

/***/ 8174:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $F: () => (/* binding */ weakenedRoutes),
/* harmony export */   FA: () => (/* binding */ WEAKENING_RULE),
/* harmony export */   Lu: () => (/* binding */ routeOf),
/* harmony export */   Zl: () => (/* binding */ ROUTE_SPAN),
/* harmony export */   mG: () => (/* binding */ alteredEndpoints)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6955);
/* harmony import */ var _frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9028);
/* harmony import */ var _access_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(290);
/* harmony import */ var _endpoint_pairs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8401);
/* harmony import */ var _style_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3295);
// Ties findings to the routes that they speak of, so that a report can say each thing once.





/** `GET|POST /loans` between backticks. The path may have backticks of its own. */
const ROUTE_SPAN = /`((?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|ANY)[A-Z|]* .+?)`(?=[.,:;)]*(?:\s|$))/;
const WEAKENING_RULE = 'no-weakened-authorization';
/** The first route that a finding's message names. */
function routeOf({ message }) {
    return ROUTE_SPAN.exec(message)?.[1];
}
/**
 * For each finding on a weakened route: that route before and after, and then the other routes of
 * its handler that changed in the same way.
 */
function weakenedRoutes(findings, altered) {
    const byHandler = (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(altered, ({ after }) => after.change.symbol);
    const clauseOf = ({ before, after }) => (0,_access_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .accessClause */ .ME)(before, after, _style_js__WEBPACK_IMPORTED_MODULE_3__/* .PLAIN */ .tZ);
    const weakened = new Map();
    for (const finding of findings.filter(({ rule }) => rule === WEAKENING_RULE)) {
        const pairs = byHandler.get(finding.symbol) ?? [];
        const named = pairs.find(({ after }) => (0,_frameworks_endpoints_js__WEBPACK_IMPORTED_MODULE_0__/* .routeLabel */ .qA)(after) === routeOf(finding));
        if (!named || clauseOf(named) === '')
            continue;
        const alike = pairs.filter((pair) => pair !== named && clauseOf(pair) === clauseOf(named));
        weakened.set(finding, [named, ...alike]);
    }
    return weakened;
}
function alteredEndpoints(changes) {
    return (0,_endpoint_pairs_js__WEBPACK_IMPORTED_MODULE_2__/* .endpointsByFate */ .Y)(changes).altered;
}


/***/ }),

/***/ 3295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   E5: () => (/* binding */ codeList),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   iv: () => (/* binding */ difference),
/* harmony export */   sK: () => (/* binding */ capitalise),
/* harmony export */   tZ: () => (/* binding */ PLAIN),
/* harmony export */   yZ: () => (/* binding */ joinWords)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6955);

const PLAIN = {
    code: (text) => `\`${text}\``,
    prose: (text) => text,
    strong: (words) => words,
    reference: (name) => `\`${name}\``,
    list: (items) => ` ${items.join(', ')}`,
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
function capitalise(words) {
    return words.charAt(0).toUpperCase() + words.slice(1);
}


/***/ })

};
