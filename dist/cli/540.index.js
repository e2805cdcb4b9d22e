export const id = 540;
export const ids = [540];
export const modules = {

/***/ 5540:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  z: () => (/* binding */ check)
});

// UNUSED EXPORTS: checkWithDocuments

// EXTERNAL MODULE: ./build/js/config/severity.js
var config_severity = __webpack_require__(5354);
// EXTERNAL MODULE: ./build/js/diff/comparison.js + 3 modules
var diff_comparison = __webpack_require__(4934);
// EXTERNAL MODULE: ./build/js/docs/signal-documents.js + 5 modules
var signal_documents = __webpack_require__(3986);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/policy/custom/attribute-names.js
var attribute_names = __webpack_require__(5856);
// EXTERNAL MODULE: ./build/js/policy/engine.js + 6 modules
var engine = __webpack_require__(8161);
// EXTERNAL MODULE: ./build/js/diff/fields.js
var fields = __webpack_require__(9647);
;// CONCATENATED MODULE: ./build/js/policy/policy-changes.js

/** Waivers are left out: they have a report of their own. */
function policyChanges(before, after, file) {
    const ids = [...before.rules.keys(), ...after.rules.keys()];
    const settingsOf = (policy) => ({
        rules: Object.fromEntries(ids.map((id) => [id, ruleSettings(policy, id)])),
        custom: Object.fromEntries(policy.custom),
        guards: policy.guards,
        'allow-new-waivers': policy.allowNewWaivers,
    });
    return settingChanges(settingsOf(before), settingsOf(after), file);
}
function scopeChanges(before, after, file) {
    const scopeOf = ({ inputs, exclude }) => ({ input: inputs, exclude });
    return settingChanges(scopeOf(before), scopeOf(after), file);
}
function ruleSettings(policy, id) {
    const { severity = 'off', include = [], exclude = [], options } = policy.rules.get(id) ?? {};
    return { severity, include, exclude, ...options };
}
function settingChanges(before, after, file) {
    return (0,fields/* changedFields */.E)(before, after).map(({ field, ...values }) => ({
        file,
        setting: field,
        ...values,
    }));
}

// EXTERNAL MODULE: ./build/js/policy/rules/no-breaking-change.js + 13 modules
var no_breaking_change = __webpack_require__(6421);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
;// CONCATENATED MODULE: ./build/js/policy/verdict.js


const STATES = ['new', 'waived', 'existing', 'fixed'];
function sortFindings(findings) {
    return (0,collections/* sortedBy */.VW)(findings, ({ state }) => STATES.indexOf(state), ({ severity }) => -config_severity/* SEVERITIES */.oC.indexOf(severity), ({ file }) => file, ({ line }) => line, ({ rule }) => rule, ({ symbol }) => symbol, ({ target }) => target ?? '');
}
function passes(findings, failOn) {
    return !findings.some(({ state, severity }) => state === 'new' && (0,config_severity/* isAtLeast */.du)(severity, failOn));
}
function countFindings(findings) {
    const inState = (state) => findings.filter((finding) => finding.state === state);
    const countNew = (severity) => inState('new').filter((finding) => finding.severity === severity).length;
    return {
        errors: countNew('error'),
        warnings: countNew('warning'),
        notices: countNew('notice'),
        existing: inState('existing').length,
        fixed: inState('fixed').length,
        waived: inState('waived').length,
    };
}

// EXTERNAL MODULE: ./build/js/config/rule-options.js
var rule_options = __webpack_require__(3032);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
// EXTERNAL MODULE: ./build/js/policy/inline-waivers.js
var inline_waivers = __webpack_require__(8);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
;// CONCATENATED MODULE: ./build/js/policy/near-waivers.js



const MAX_TYPOS = 2;
/** The one key to correct in a waiver that matches nothing, so that it would cover a finding. */
function nearMatch({ rule, symbol, target }, findings, codebase) {
    const isSymbol = (0,symbols/* nameMatcher */.MH)([symbol]);
    const ofSymbol = findings.filter((finding) => isSymbol(finding.symbol));
    const otherTarget = ofSymbol.find((finding) => finding.rule === rule)?.target;
    if (target !== undefined && otherTarget)
        return { key: 'target', value: otherTarget };
    const exists = isDeclared(symbol, codebase);
    const near = findings.find((finding) => finding.rule === rule &&
        !isSymbol(finding.symbol) &&
        (isWrittenFor(symbol, finding) || (!exists && isMisspelt(symbol, finding.symbol))));
    if (near)
        return { key: 'symbol', value: near.symbol };
    // An old finding of another rule is no sign of a slip: the waiver's own may have been fixed.
    const otherRule = ofSymbol.find((finding) => finding.state === 'new' && finding.rule !== rule);
    return otherRule && { key: 'rule', value: otherRule.rule };
}
/** It names the finding by its class, file, target or route, and not by its symbol. */
function isWrittenFor(written, { symbol, target, file, message }) {
    const isRoute = /^(?:[A-Z|]+ )?\//.test(written);
    if (isRoute)
        return message.includes(`\`${written}\``) || message.includes(` ${written}\``);
    return [(0,symbols/* splitSymbol */.bK)(symbol)[0], file, target].includes(written.replace(/^\\/, ''));
}
function isMisspelt(written, symbol) {
    const spelling = (name) => (0,symbols/* shortSymbol */.z$)(name.replaceAll('/', '\\').replace(/@|->/, '::'))
        .replace(/\(\)$/, '')
        .toLowerCase();
    return (0,mod/* distance */.Io)(spelling(written), spelling(symbol)) <= MAX_TYPOS;
}
function isDeclared(symbol, codebase) {
    const [holder, member] = (0,symbols/* splitSymbol */.bK)(symbol.replace(/^\\|\(\)$/g, ''));
    const phpClass = codebase.findClass(holder);
    if (!phpClass)
        return codebase.snapshot.isFile(symbol);
    return member === undefined || (0,members/* findMethod */.XM)(phpClass, member) !== undefined;
}

// EXTERNAL MODULE: ./build/js/policy/origin.js
var origin = __webpack_require__(6619);
;// CONCATENATED MODULE: ./build/js/policy/waivers.js







const MAY_HOLD_WAIVER = /\.(?:php|ya?ml)$/;
/** Marks the findings that a waiver covers as waived, and says what became of each waiver. */
function applyWaivers(findings, context) {
    const open = findings.filter(({ state }) => state !== 'fixed');
    const byRule = (0,collections/* groupBy */.$z)(open, ({ rule }) => rule);
    const today = new Date().toISOString().slice(0, 10);
    const unused = new Map();
    const waivers = [...policyWaivers(context), ...commentWaivers(open, context)];
    const reports = waivers.flatMap((waiver) => {
        const { rule, symbol, reason, until = null, isNew, file, line } = waiver;
        const report = (status, cause) => [
            { rule, symbol, reason, until, isNew, status, ...(cause && { cause }), file, line },
        ];
        const cause = causeOfRefusal(waiver, context);
        if (cause)
            return report('refused', cause);
        if (until !== null && until < today)
            return waiver.isDropped ? [] : report('expired');
        const covered = (byRule.get(rule) ?? []).filter(coverageOf(waiver, context.head));
        for (const finding of covered)
            Object.assign(finding, { state: 'waived', reason });
        if (covered.length > 0)
            return report('applied');
        if (!isNew && (waiver.isDropped || !wasExamined(waiver, context)))
            return [];
        const stale = report('unused');
        for (const it of stale)
            unused.set(it, waiver);
        return stale;
    });
    // Only now is it known which findings no other waiver covers.
    const unwaived = open.filter(({ state }) => state !== 'waived');
    return reports.map((report) => {
        const waiver = unused.get(report);
        const didYouMean = waiver && nearMatch(waiver, unwaived, context.head.codebase);
        // A comment has no symbol of its own to correct.
        const applies = didYouMean && (!waiver.code || didYouMean.key === 'rule');
        return applies ? { ...report, didYouMean } : report;
    });
}
function policyWaivers({ policy, headPolicy }) {
    const keyOf = ({ rule, symbol, target, reason, until }) => JSON.stringify([rule, symbol, target, reason, until]);
    const inBase = new Set(policy.waivers.map(keyOf));
    const inHead = new Set(headPolicy.waivers.map(keyOf));
    const dropped = policy.waivers.filter((waiver) => !inHead.has(keyOf(waiver)));
    return [
        ...headPolicy.waivers.map((waiver) => ({ ...waiver, isNew: !inBase.has(keyOf(waiver)) })),
        ...dropped.map((waiver) => ({ ...waiver, isNew: false, isDropped: true })),
    ];
}
function commentWaivers(findings, { head, comparison }) {
    const { codebase, catalogue } = head;
    // Routes and their guards also stand outside the inputs, some of them in YAML.
    const files = new Set(codebase.files);
    const add = ({ file }) => files.has(file) || (MAY_HOLD_WAIVER.test(file) && files.add(file));
    findings.forEach(add);
    for (const endpoint of catalogue.endpoints) {
        add(endpoint);
        endpoint.guards.forEach(add);
    }
    const waivers = (0,inline_waivers/* inlineWaivers */.v)(codebase, [...files]);
    if (!comparison)
        return waivers.map((waiver) => ({ ...waiver, isNew: false }));
    const { base, moves, replacedFiles } = comparison;
    const baseFiles = (0,collections/* unique */.Am)([...replacedFiles, ...waivers.map(({ file }) => file)]);
    const unclaimed = new Set(waivers.length > 0 ? (0,inline_waivers/* inlineWaivers */.v)(base.codebase, baseFiles) : []);
    const newFindings = findings.filter(({ state }) => state === 'new');
    // An old comment that now stands above other code, and excuses something new there, is new.
    const excusesNewCode = (waiver) => !waiver.isOnHead &&
        newFindings.some((finding) => finding.rule === waiver.rule && standsAt(waiver, finding));
    return waivers.map((waiver) => {
        const old = [...unclaimed].find(({ rule, reason, symbol, isOnHead, code }) => rule === waiver.rule &&
            reason === waiver.reason &&
            isOnHead === waiver.isOnHead &&
            moves.successorsOf(symbol).includes(waiver.symbol) &&
            (code.text === waiver.code.text || !excusesNewCode(waiver)));
        if (old)
            unclaimed.delete(old);
        return { ...waiver, isNew: !old };
    });
}
function causeOfRefusal({ rule, symbol, reason, isNew }, context) {
    const known = [...Object.keys(rule_options/* RULE_OPTIONS */.Q), ...context.headPolicy.custom.keys()];
    if (rule === '' || reason === '') {
        return 'It needs a rule and a reason: `signal-gate-ignore RULE: reason`.';
    }
    if (!known.includes(rule))
        return `There is no rule \`${rule}\`. ${(0,spelling/* suggestChoice */.Y)(rule, known)}`;
    if (!isNew)
        return undefined;
    if (!context.policy.allowNewWaivers) {
        return 'The policy of the base does not let a change waive its own findings.';
    }
    return symbol.includes('*') ? 'A pattern applies only once it is merged.' : undefined;
}
function coverageOf(waiver, { codebase }) {
    const { symbol, target, code, isOnHead } = waiver;
    if (code && !isOnHead)
        return (finding) => standsAt(waiver, finding);
    const isSymbol = (0,symbols/* nameMatcher */.MH)([symbol]);
    const isTarget = (0,symbols/* nameMatcher */.MH)([target ?? '*']);
    return (finding) => standsAt(waiver, finding) ||
        (isTarget(finding.target ?? '') && (0,origin/* originsOf */.T)(finding.symbol, codebase).symbols.some(isSymbol));
}
function standsAt({ file, code }, finding) {
    if (!code || finding.file !== file)
        return false;
    return code.from <= finding.line && finding.line <= code.to;
}
/** A waiver is only called stale if its rule looked at its symbol in this run. */
function wasExamined({ rule, symbol }, { rules, head, comparison }) {
    const check = rules.find(({ id }) => id === rule)?.check;
    if (!check)
        return true;
    if (!comparison)
        return check.inspect !== undefined;
    if (!check.readsOnlyChanges)
        return true;
    if (symbol.includes('*'))
        return false;
    const { codebase } = head;
    const files = [
        ...(0,origin/* originsOf */.T)(symbol, codebase).files,
        codebase.findFunction(symbol)?.file ?? symbol,
    ];
    return files
        .filter((file) => codebase.isInput(file))
        .every((file) => comparison.changedFiles.includes(file));
}

// EXTERNAL MODULE: ./build/js/project/coverage.js + 1 modules
var project_coverage = __webpack_require__(9496);
// EXTERNAL MODULE: ./build/js/project/project.js + 7 modules
var project_project = __webpack_require__(4362);
// EXTERNAL MODULE: ./build/js/project/reported-changes.js + 5 modules
var reported_changes = __webpack_require__(208);
// EXTERNAL MODULE: ./build/js/report/wording/coverage.js
var wording_coverage = __webpack_require__(2346);
;// CONCATENATED MODULE: ./build/js/check.js















/** Runs the gate. A result that fails is still a result: it rejects only if it cannot run. */
function check(options = {}) {
    return new Promise((resolve) => resolve(runGate(options).result));
}
/** Also gives the head's `signal.md` and `signal.json`, dated by its commit. */
function checkWithDocuments(options) {
    const { result, head, project } = runGate(options);
    const git = project.layout.location.repository?.git;
    const seconds = result.head && git?.text(['log', '-1', '--no-show-signature', '--format=%ct', result.head]);
    const time = generationTime(seconds ? new Date(Number(seconds) * 1000) : undefined);
    const documents = {
        markdown: renderDocument('markdown', head, time),
        json: renderDocument('json', head, time),
    };
    return { result, documents };
}
function runGate(options) {
    const { failOn = 'error', base: baseRef } = options;
    if (!config_severity/* FAIL_ON */.d$.includes(failOn)) {
        throw new errors/* GateError */.u(`\`${failOn}\` is not a severity to fail on. ${(0,spelling/* suggestChoice */.Y)(failOn, config_severity/* FAIL_ON */.d$)}`);
    }
    const project = new project_project/* Project */.M(options);
    const headPolicy = project.policy;
    const base = baseRef === undefined ? undefined : project.base({ ...options, base: baseRef });
    const comparison = base && (0,diff_comparison/* compare */.U)(project.revisions(base));
    const head = comparison?.head ?? project.revision();
    const policy = base?.inForce.policy ?? headPolicy;
    const rules = (0,engine/* activeRules */.IW)(policy);
    head.codebase.readAhead(comparison?.changedFiles ?? head.codebase.files, 'bodies');
    const findings = rules.flatMap((rule) => (0,engine/* runRule */.OA)(rule, head, comparison));
    const waivers = applyWaivers(findings, { policy, headPolicy, rules, head, comparison });
    const changes = comparison ? (0,reported_changes/* reportedChanges */.Z)(project, comparison) : [];
    const apiRule = rules.find(({ id }) => id === 'no-breaking-change');
    const inHead = (item) => ({
        ...item,
        file: project.reportedPath(item.file),
    });
    const placed = findings.map((finding) => finding.state === 'fixed'
        ? { ...finding, file: project.reportedPath(finding.file, base?.snapshot) }
        : inHead(finding));
    const coverage = (0,project_coverage/* coverageOf */._)(project, head, comparison?.base);
    const result = {
        version: 1,
        passed: passes(findings, failOn),
        failOn,
        base: base?.snapshot.commit ?? null,
        head: head.codebase.snapshot.commit,
        counts: { ...countFindings(findings), changes: changes.length },
        findings: sortFindings(placed),
        changes,
        waivers: waivers.map(inHead),
        policyChanges: base ? check_settingChanges(project, base).map(inHead) : [],
        versionBump: comparison && apiRule
            ? (0,no_breaking_change/* versionBump */.n)(comparison, (0,engine/* coverage */.vk)(apiRule.settings, head, comparison))
            : null,
        coverage,
        warnings: [
            ...project.warnings,
            ...(0,wording_coverage/* coverageWarnings */.sk)(coverage),
            ...(0,attribute_names/* attributeWarnings */.I0)(headPolicy, head.codebase),
        ],
    };
    project.close();
    return { result, head, project };
}
function check_settingChanges(project, base) {
    const { policyFile, configFile } = project.layout;
    const [before, after] = [base.own.settings, project.settings];
    // Where no file names the inputs, a new folder of PHP is not a change of the settings.
    const inputSource = after.inputSource ?? before.inputSource;
    const scope = scopeChanges(before.config, after.config, configFile).flatMap((change) => {
        if (change.setting !== 'input')
            return [change];
        return inputSource === undefined ? [] : [{ ...change, file: inputSource }];
    });
    return [...policyChanges(base.own.policy, project.policy, policyFile), ...scope];
}


/***/ }),

/***/ 5856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I0: () => (/* binding */ attributeWarnings),
/* harmony export */   RU: () => (/* binding */ findArgument),
/* harmony export */   aE: () => (/* binding */ fullAttributeNames)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6955);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9130);
/* harmony import */ var _frameworks_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2538);
/* harmony import */ var _frameworks_signal_definitions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4661);
/* harmony import */ var _model_attributes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9335);
/* harmony import */ var _model_members_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(379);
/* harmony import */ var _php_names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3869);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6934);








function knownAttributes() {
    return _frameworks_index_js__WEBPACK_IMPORTED_MODULE_1__/* .ADAPTERS */ .R2.flatMap(({ attributes }) => attributes);
}
/** The full names that a policy means by a name. A short one is Signal's, or else a framework's. */
function fullAttributeNames(written) {
    if (written.includes('\\'))
        return [(0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutLeadingBackslash */ .Tl)(written)];
    if ((0,_frameworks_signal_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalAttribute */ .Ds)((0,_frameworks_signal_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalName */ .yD)(written)))
        return [(0,_frameworks_signal_definitions_js__WEBPACK_IMPORTED_MODULE_2__/* .signalName */ .yD)(written)];
    const known = knownAttributes().filter(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .sameName */ .q)((0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .shortName */ .EU)(name), written));
    return [written, ...known.map(({ name }) => name)];
}
/** A short name that means nothing would let its rule pass everything, and nobody would see it. */
function attributeWarnings({ custom }, codebase) {
    if (custom.size === 0)
        return [];
    const known = knownAttributes().map(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .shortName */ .EU)(name));
    const isUnknown = (written) => !/[\\*]/.test(written) &&
        !known.some((name) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .sameName */ .q)(name, written)) &&
        !codebase.findClass(written);
    return [...custom].flatMap(([id, { select, require, forbid }]) => {
        const conditions = [...require, ...forbid];
        const criteria = [
            select,
            ...conditions.flatMap((one) => [
                one.dependency,
                one.among,
                ...(0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(one['depends-only-on']),
            ]),
        ];
        const parts = [...conditions, ...criteria, ...criteria.flatMap((one) => (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(one?.except))];
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(parts.flatMap((part) => (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(part?.attribute)))
            .filter(isUnknown)
            .map((written) => {
            const meant = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_6__/* .likelyMeant */ .SE)(written, known);
            const fix = meant
                ? `Did you mean \`${meant}\`?`
                : `Give its full name: \`\\${written}\` if it has no namespace.`;
            return `The custom rule \`${id}\` names the unknown attribute \`${written}\`. ${fix}`;
        });
    });
}
/** An attribute's argument, whether the policy or the code names it or gives its position. */
function findArgument(attribute, wanted, codebase) {
    const names = parameterNames(attribute.name, codebase);
    return typeof wanted === 'number'
        ? (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentFor */ .V)(attribute.arguments, names[wanted] ?? '', wanted)
        : (0,_model_attributes_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentFor */ .V)(attribute.arguments, wanted, names.indexOf(wanted));
}
function parameterNames(attribute, codebase) {
    const known = knownAttributes().find(({ name }) => (0,_php_names_js__WEBPACK_IMPORTED_MODULE_5__/* .sameName */ .q)(name, attribute));
    const phpClass = known ? undefined : codebase.findClass(attribute);
    const parameters = known?.parameters ?? (phpClass && (0,_model_members_js__WEBPACK_IMPORTED_MODULE_4__/* .findMethod */ .XM)(phpClass, '__construct')?.facts.parameters);
    return parameters?.map(({ name }) => name) ?? [];
}


/***/ }),

/***/ 8161:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IW: () => (/* binding */ activeRules),
  vk: () => (/* binding */ coverage),
  OA: () => (/* binding */ runRule)
});

// EXTERNAL MODULE: ./build/js/config/severity.js
var config_severity = __webpack_require__(5354);
// EXTERNAL MODULE: ./build/js/source/patterns.js
var patterns = __webpack_require__(8387);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/frameworks/endpoints.js
var endpoints = __webpack_require__(9028);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/config/schema.js
var schema = __webpack_require__(9130);
// EXTERNAL MODULE: ./build/js/model/evaluate.js + 1 modules
var evaluate = __webpack_require__(5480);
// EXTERNAL MODULE: ./build/js/model/site.js
var model_site = __webpack_require__(4101);
// EXTERNAL MODULE: ./build/js/model/value.js
var model_value = __webpack_require__(7622);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/policy/custom/attribute-names.js
var attribute_names = __webpack_require__(5856);
// EXTERNAL MODULE: ./build/js/model/hierarchy.js
var hierarchy = __webpack_require__(9987);
// EXTERNAL MODULE: ./build/js/model/members.js
var members = __webpack_require__(379);
// EXTERNAL MODULE: ./build/js/policy/former-controllers.js
var former_controllers = __webpack_require__(4384);
// EXTERNAL MODULE: ./build/js/policy/custom/abilities.js
var abilities = __webpack_require__(6747);
;// CONCATENATED MODULE: ./build/js/policy/custom/selection.js











const indexOf = (0,collections/* memoize */.Bj)(({ catalogue }) => ({
    components: new Map(catalogue.components.map((component) => [component.name, component])),
    endpoints: (0,collections/* groupBy */.$z)((0,collections/* unique */.Am)([...catalogue.endpoints, ...catalogue.declaredEndpoints]), ({ handler }) => (0,names/* foldCase */.SP)(handler)),
}));
function declarationOf({ phpClass, method }) {
    return method?.facts ?? phpClass;
}
/** The classes and methods in the inputs that meet every criterion. */
function selection_select(selection, revision, comparison) {
    const former = comparison?.head === revision ? (0,former_controllers/* formerControllers */.T)(comparison) : [];
    const { kind, visibility, route, attribute, name } = selection;
    const onlyMethods = kind ? kind === 'method' : Boolean(visibility ?? route);
    const withMethods = onlyMethods || (!kind && attribute !== undefined);
    const isWanted = (method) => !revision.codebase.vendor.contains(method.declaredIn.file) &&
        (Boolean(name ?? attribute) || !(0,members/* isMagicMethod */.Nu)(method.name));
    return candidateClasses(selection, revision, former)
        .flatMap((phpClass) => [
        ...(onlyMethods ? [] : [{ symbol: phpClass.name, phpClass }]),
        ...(withMethods ? (0,members/* methodsOf */.oz)(phpClass) : [])
            .filter(isWanted)
            .map((method) => ({ symbol: (0,symbols/* memberSymbol */.zW)(phpClass.name, method.name), phpClass, method })),
    ])
        .filter(selector(selection, revision, former));
}
/** The endpoints that meet every criterion, also those of closures and of packages' classes. */
function selectEndpoints({ route, ...rest }, revision) {
    const { catalogue, codebase } = revision;
    const isSelected = selector({ ...rest, ...(route && { kind: 'method' }) }, revision);
    const isByClass = rest.kind ? rest.kind === 'class' : !route && !rest.visibility;
    return catalogue.endpoints.filter(routeTest(route ?? true)).filter(({ handler }) => {
        if (Object.keys(rest).length === 0)
            return true;
        const [holder, member = '__invoke'] = (0,symbols/* splitSymbol */.bK)(handler);
        const phpClass = codebase.findClass(holder);
        const method = phpClass && (0,members/* findMethod */.XM)(phpClass, member);
        const isClassSelected = isByClass && isSelected({ symbol: holder, phpClass });
        const mayBeMethod = !isByClass || rest.attribute !== undefined;
        return isClassSelected || (mayBeMethod && isSelected({ symbol: handler, phpClass, method }));
    });
}
/** Narrows the classes down before any further file is parsed. */
function candidateClasses({ type, tag, route, path }, revision, former) {
    const { codebase } = revision;
    const { components, endpoints } = indexOf(revision);
    const named = (names) => (0,collections/* unique */.Am)(names.flatMap((name) => codebase.findClass(name) ?? [])).filter(({ file }) => codebase.isInput(file));
    if (route)
        return named([...endpoints.keys()].map((handler) => (0,symbols/* splitSymbol */.bK)(handler)[0]));
    if (type ?? tag)
        return named([...components.keys(), ...former]);
    const files = path ? codebase.files.filter((0,patterns/* pathMatcher */.k)((0,schema/* listOf */.c3)(path))) : codebase.files;
    return files.flatMap((file) => codebase.classesIn(file));
}
/** A criterion with several values is met by any of them. `former` still count as controllers. */
function selector(selection, revision, former = []) {
    const { type, tag, attribute, namespace, name, path, visibility, route, except } = selection;
    const { components, endpoints } = indexOf(revision);
    const componentOf = ({ phpClass }) => phpClass && components.get(phpClass.name);
    const tests = [];
    if (type) {
        const typeOf = (subject) => former.includes(subject.phpClass?.name ?? '')
            ? 'controller'
            : componentOf(subject)?.notes.type;
        tests.push((subject) => (0,schema/* listOf */.c3)(type).some((wanted) => wanted === typeOf(subject)));
    }
    if (tag) {
        tests.push((subject) => {
            const component = componentOf(subject);
            const method = component?.methods.find((documented) => documented.name === subject.method?.name);
            const tags = [...(component?.notes.tags ?? []), ...(method?.notes.route?.tags ?? [])];
            return (0,schema/* listOf */.c3)(tag).some((wanted) => tags.includes(wanted));
        });
    }
    if (attribute) {
        const isNamed = (0,symbols/* nameMatcher */.MH)((0,schema/* listOf */.c3)(attribute).flatMap(attribute_names/* fullAttributeNames */.aE));
        const carries = (declaration) => declaration?.attributes.some((used) => isNamed(used.name)) ?? false;
        // Where methods are asked for in so many words, an attribute of their class selects them too.
        const isByClass = Boolean(selection.kind ?? visibility ?? route);
        tests.push((subject) => carries(declarationOf(subject)) || (isByClass && carries(subject.phpClass)));
    }
    if (namespace) {
        const roots = (0,schema/* listOf */.c3)(namespace).map((written) => written.replace(/\\+(\*+)?$/, ''));
        const isWithin = (0,symbols/* nameMatcher */.MH)(roots.flatMap((root) => [root, `${root}\\*`]));
        tests.push(({ symbol }) => isWithin((0,names/* namespaceOf */.N6)((0,symbols/* splitSymbol */.bK)(symbol)[0])));
    }
    if (name) {
        const isNamed = (0,symbols/* nameMatcher */.MH)((0,schema/* listOf */.c3)(name));
        tests.push(({ symbol, method }) => isNamed(method?.name ?? (0,names/* shortName */.EU)(symbol)));
    }
    if (path) {
        const isWithin = (0,patterns/* pathMatcher */.k)((0,schema/* listOf */.c3)(path));
        tests.push(({ phpClass }) => phpClass !== undefined && isWithin(phpClass.file));
    }
    if (selection.extends) {
        const isNamed = (0,symbols/* nameMatcher */.MH)((0,schema/* listOf */.c3)(selection.extends));
        tests.push(({ phpClass }) => phpClass !== undefined && (0,hierarchy/* supertypeNamesOf */.d2)(phpClass).some(isNamed));
    }
    for (const criteria of (0,schema/* listOf */.c3)(except)) {
        const isLeftOut = selector(criteria, revision, former);
        tests.push((subject) => !isLeftOut(subject));
    }
    if (visibility)
        tests.push(({ method }) => (0,schema/* listOf */.c3)(visibility).some((wanted) => wanted === method?.visibility));
    if (route) {
        const isWanted = routeTest(route);
        tests.push(({ symbol }) => endpoints.get((0,names/* foldCase */.SP)(symbol))?.some(isWanted) ?? false);
    }
    return (subject) => tests.every((test) => test(subject));
}
function routeTest(route) {
    const { methods, path, access, ability } = route === true ? {} : route;
    const verbs = [...(0,schema/* listOf */.c3)(methods).map((verb) => verb.toUpperCase()), endpoints/* ANY_VERB */.N5];
    const isPath = (0,symbols/* nameMatcher */.MH)((0,schema/* listOf */.c3)(path ?? '*'));
    return (endpoint) => isPath(endpoint.path) &&
        (!methods || endpoint.methods.some((verb) => verbs.includes(verb))) &&
        (!access || (0,schema/* listOf */.c3)(access).includes(endpoint.access)) &&
        (!ability || (0,abilities/* requiresAbility */.f)(endpoint, (0,schema/* listOf */.c3)(ability)));
}

;// CONCATENATED MODULE: ./build/js/policy/custom/attribute-condition.js








/** Of several attributes, `require` wants one and `forbid` none. */
function attributeTest(condition, mode) {
    const written = (0,schema/* listOf */.c3)(condition.attribute);
    const tests = written.map((name) => singleTest(name, condition, mode));
    if (mode === 'forbid' || written.length === 1) {
        return (subject) => tests.flatMap((test) => test(subject));
    }
    const labels = written.map(labelOf).join(', ');
    const target = written.map((name) => (0,attribute_names/* fullAttributeNames */.aE)(name).at(-1)).join('|');
    const matchers = written.map((name) => (0,symbols/* nameMatcher */.MH)((0,attribute_names/* fullAttributeNames */.aE)(name)));
    return (subject) => {
        const attributes = declarationOf(subject)?.attributes ?? [];
        const results = tests
            .filter((_, index) => attributes.some(({ name }) => matchers[index]?.(name)))
            .map((test) => test(subject));
        if (results.length === 0) {
            return [{ target, fact: `has none of ${labels}`, help: 'Add one of them above it.' }];
        }
        return results.some((breaches) => breaches.length === 0) ? [] : results.flat();
    };
}
function labelOf(written) {
    return `\`#[${(0,names/* shortName */.EU)(written)}]\``;
}
/** With a pattern, `require` wants every value of every such attribute to match, and `forbid` none. */
function singleTest(written, { argument, pattern }, mode) {
    const names = (0,attribute_names/* fullAttributeNames */.aE)(written);
    const isNamed = (0,symbols/* nameMatcher */.MH)(names);
    const expression = new RegExp(pattern ?? '');
    const label = labelOf(written);
    const target = names.at(-1) ?? written;
    const wanted = `\`${argument}\`${pattern === undefined ? '' : ` that matches \`${pattern}\``}`;
    const judge = (used, subject) => {
        if (argument === undefined) {
            return mode === 'forbid' ? [{ fact: `has ${label}`, help: `Remove ${label}.` }] : [];
        }
        const values = valuesOf(used, argument, subject);
        const matching = values.filter((value) => value !== undefined && expression.test(value));
        const unknown = pattern === undefined ? 0 : values.filter((value) => value === undefined).length;
        const given = pattern === undefined ? values.length : matching.length;
        if (mode === 'forbid' && given > 0) {
            return [{ fact: `has ${label} with an argument ${wanted}`, help: 'Change or remove it.' }];
        }
        if (mode === 'require' && (values.length === 0 || given + unknown < values.length)) {
            return [
                {
                    fact: `has ${label} without an argument ${wanted}`,
                    help: `Give it an argument ${wanted}.`,
                },
            ];
        }
        const fact = `has ${label} with an argument \`${argument}\` that cannot be evaluated`;
        return unknown > 0 ? [{ fact, help: 'Write its value out.', ceiling: 'warning' }] : [];
    };
    return (subject) => {
        const present = declarationOf(subject)?.attributes.filter(({ name }) => isNamed(name)) ?? [];
        if (mode === 'require' && present.length === 0) {
            return [{ target, fact: `has no ${label}`, help: `Add ${label} above it.` }];
        }
        return present.flatMap((used) => judge(used, subject).map((breach) => ({ ...breach, target, line: used.line })));
    };
}
/** The argument's value, or the items of a list, as text. `undefined` stands for an unknown one. */
function valuesOf(used, wanted, { phpClass, method }) {
    const given = (0,attribute_names/* findArgument */.RU)(used, wanted, phpClass.codebase);
    const site = method ? (0,model_site/* memberSite */.ew)(method) : (0,model_site/* classSite */.on)(phpClass);
    return (0,model_value/* itemsOf */.S3)(given && (0,evaluate/* evaluate */._)(given.value, site)).map((value) => {
        const plain = (0,model_value/* toPlain */.Ul)(value);
        if (typeof plain === 'boolean')
            return String(plain);
        return typeof plain === 'string' ? plain : (0,model_value/* toText */.fE)(value);
    });
}

// EXTERNAL MODULE: ./build/js/model/project-code.js
var project_code = __webpack_require__(5851);
// EXTERNAL MODULE: ./build/js/model/usage/class-references.js
var class_references = __webpack_require__(4667);
;// CONCATENATED MODULE: ./build/js/policy/custom/dependency-condition.js
// A class depends on every class that it names. Each counts once, however often it is named.








/** PHP's classes have no namespace, but for those of a few newer extensions. */
const NAME_OF_PHP = /^(?:(?:BcMath|Dom|FFI|FTP|LDAP|Pdo|PgSql|Random(?:\\Engine)?|Uri\\\w+)\\)?\w+$/i;
const POLYFILL = /polyfill|compat|stubs/i;
/** Laravel gives its facades and helpers these names at run time, so no file declares them. */
const LARAVEL_ALIASES = new Set(('App Arr Artisan Auth Blade Broadcast Bus Cache Concurrency Config Context Cookie Crypt Date DB ' +
    'Eloquent Event File Gate Hash Http Js Lang Log Mail Notification Number Password Process Queue ' +
    'RateLimiter Redirect Request Response Route Schedule Schema Session Storage Str Uri URL ' +
    'Validator View Vite').split(' '));
const VERBS = {
    new: 'instantiates',
    static: 'uses a static member of',
    constant: 'uses a constant of',
    name: 'names',
    type: 'has a type that names',
    instanceof: 'tests for',
    catch: 'catches',
    extends: 'extends',
    implements: 'implements',
    trait: 'uses the trait',
    attribute: 'has the attribute',
    docblock: 'has a docblock type that names',
};
function dependencyTest(condition, mode, revision) {
    const { dependency = {}, use } = condition;
    const referencesOf = referenceFinder(condition, selector(dependency, revision), revision);
    if (mode === 'forbid') {
        return (subject) => referencesOf(subject).map((one) => breach(one, condition, revision));
    }
    const wanted = Object.entries(dependency)
        .filter(([key]) => key !== 'except')
        .map(([key, value]) => `${key} \`${(0,schema/* listOf */.c3)(value).join('` or `')}\``)
        .join(' and ');
    const how = use ? ` as \`${(0,schema/* listOf */.c3)(use).join('` or `')}\`` : '';
    const missing = { fact: `uses no class with ${wanted}${how}`, help: 'Use one.' };
    return (subject) => (referencesOf(subject).length > 0 ? [] : [missing]);
}
/** The selected classes may use each other, and any class may use PHP's. */
function allowListTest(condition, own, revision) {
    const { among = {} } = condition;
    const selectsClasses = own.kind ? own.kind === 'class' : !own.route && !own.visibility;
    const allowed = [...(0,schema/* listOf */.c3)(condition['depends-only-on']), ...(selectsClasses ? [own] : [])];
    const tests = allowed.map((criteria) => selector(criteria, revision));
    const isConcerned = selector(among, revision);
    const isOutside = (used) => isConcerned(used) && !isOfPhp(used, revision) && !tests.some((isAllowed) => isAllowed(used));
    const referencesOf = referenceFinder(condition, isOutside, revision);
    return (subject) => referencesOf(subject).map((reference) => {
        const found = breach(reference, condition, revision);
        return { ...found, fact: `${found.fact}, which is not among what it may depend on` };
    });
}
function isOfPhp({ symbol, phpClass }, { codebase, catalogue }) {
    if (!NAME_OF_PHP.test(symbol))
        return false;
    // A package may declare a class of PHP for the versions that lack it.
    if (phpClass)
        return codebase.vendor.contains(phpClass.file) && POLYFILL.test(phpClass.file);
    const usesLaravel = catalogue.frameworks.includes('laravel') ||
        codebase.composer.requires.has('illuminate/support');
    return !(usesLaravel && LARAVEL_ALIASES.has(symbol));
}
/** The first reference to each class that is wanted. */
function referenceFinder({ use, inherited }, isWanted, { codebase }) {
    const referencesByFile = new Map();
    const referencesOf = (holder, method) => (0,collections/* getOrCreate */.Ic)(referencesByFile, holder.file, () => (0,class_references/* classReferencesIn */.WR)(codebase, holder.file)).filter(({ symbol }) => {
        const [owner, member] = (0,symbols/* splitSymbol */.bK)(symbol);
        return owner === holder.name && (method === undefined || member === method);
    });
    const inheritedBy = (heir) => (0,hierarchy/* sourceNamesOf */.jB)(heir)
        .flatMap((name) => (0,project_code/* projectClass */.E)(codebase, name) ?? [])
        .flatMap((source) => referencesOf(source).map((one) => ({ ...one, line: heir.line, through: source.name })));
    return ({ phpClass, method }) => {
        const holder = method?.declaredIn ?? phpClass;
        const references = [
            ...referencesOf(holder, method?.facts.name),
            ...(inherited && !method ? inheritedBy(phpClass) : []),
        ].filter((one) => !(0,names/* sameName */.q)(one.name, holder.name) && (!use || (0,schema/* listOf */.c3)(use).includes(one.use)));
        return (0,collections/* uniqueBy */.pD)(references, ({ name }) => (0,names/* foldCase */.SP)(name)).filter(({ name }) => isWanted({ symbol: name, phpClass: codebase.findClass(name) }));
    };
}
function breach(reference, condition, { codebase }) {
    const { name, line, use, through } = reference;
    const origin = through ? ` through \`${(0,names/* shortName */.EU)(through)}\`` : '';
    const label = `\`${(0,names/* shortName */.EU)(name)}\``;
    return {
        target: codebase.findClass(name)?.name ?? name,
        line,
        fact: `${condition.use || use === 'docblock' ? VERBS[use] : 'uses'} ${label}${origin}`,
        help: condition.use ? `Remove that use of ${label}.` : `Remove its uses of ${label}.`,
    };
}

;// CONCATENATED MODULE: ./build/js/policy/custom/endpoint-condition.js



function endpointBreach(endpoint, { access, ability }, mode) {
    const breach = access
        ? accessBreach(endpoint, (0,schema/* listOf */.c3)(access), mode)
        : abilityBreach(endpoint, (0,schema/* listOf */.c3)(ability), mode);
    const unread = endpoint.guards.find((guard) => guard.access === 'unknown');
    if (!breach || !unread || mode === 'forbid')
        return breach;
    // The guard that could not be read may be the very one that is asked for.
    const doubt = `${breach.fact}, unless ${unread.source} sees to that`;
    return { ...breach, fact: doubt, ceiling: 'warning' };
}
function accessBreach({ access }, levels, mode) {
    const target = levels.join('|');
    if (mode === 'forbid') {
        const help = 'Change who may reach it.';
        return levels.includes(access) ? { target, fact: `is \`${access}\``, help } : undefined;
    }
    const isMet = levels.includes(access) || (access === 'authorized' && levels.includes('authenticated'));
    const fact = `is \`${access}\`, not ${either(levels)}`;
    return isMet ? undefined : { target, fact, help: `Make it ${either(levels)}.` };
}
function abilityBreach(endpoint, wanted, mode) {
    const target = wanted.join('|');
    const isRequired = (0,abilities/* requiresAbility */.f)(endpoint, wanted);
    if (isRequired === (mode === 'require'))
        return undefined;
    if (isRequired)
        return { target, fact: `requires ${either(wanted)}`, help: 'Check another one.' };
    const checked = (0,endpoints/* abilitiesOf */.sT)(endpoint).map((ability) => `\`${ability}\``);
    const instead = checked.length > 0 ? `: it checks ${checked.join(' and ')}` : '';
    const help = `Add a guard that checks ${either(wanted)}.`;
    return { target, fact: `does not require ${either(wanted)}${instead}`, help };
}
function either(names) {
    return `\`${names.join('` or `')}\``;
}

;// CONCATENATED MODULE: ./build/js/policy/custom/index.js







/** Makes a rule of a team's own, which is only ever data. */
function customCheck(rule) {
    const demands = ['require', 'forbid'].flatMap((mode) => rule[mode].map((condition) => ({ condition, mode })));
    const ofEndpoints = demands.filter(({ condition }) => condition.access ?? condition.ability);
    const ofCode = (0,collections/* without */.FF)(demands, ofEndpoints);
    return {
        readsOnlyChanges: ofCode.some(({ condition }) => !condition.attribute) || undefined,
        inspect: (inspection) => [
            ...(ofCode.length > 0 ? codeViolations(rule, ofCode, inspection) : []),
            ...(ofEndpoints.length > 0 ? endpointViolations(rule, ofEndpoints, inspection) : []),
        ],
    };
}
function codeViolations(rule, demands, inspection) {
    const tests = demands.map((demand) => codeTest(rule, demand, inspection));
    return selection_select(rule.select, inspection.revision, inspection.comparison).flatMap((subject) => {
        const { symbol, phpClass, method } = subject;
        const place = { symbol, file: fileOf(subject), line: (method?.facts ?? phpClass).line };
        const name = `${(0,symbols/* shortSymbol */.z$)(symbol)}${method ? '()' : ''}`;
        return tests.flatMap((test) => test(subject)).map((one) => violation(rule, name, place, one));
    });
}
function endpointViolations(rule, demands, { revision }) {
    return selectEndpoints(rule.select, revision).flatMap((endpoint) => {
        const { handler: symbol, file, line } = endpoint;
        return demands
            .flatMap(({ condition, mode }) => endpointBreach(endpoint, condition, mode) ?? [])
            .map((breach) => violation(rule, (0,endpoints/* routeLabel */.qA)(endpoint), { symbol, file, line }, breach));
    });
}
function codeTest(rule, { condition, mode }, inspection) {
    if (condition.attribute)
        return attributeTest(condition, mode);
    const { revision, files } = inspection;
    const test = condition.dependency
        ? dependencyTest(condition, mode, revision)
        : allowListTest(condition, rule.select, revision);
    const examined = new Set(files);
    return (subject) => (examined.has(fileOf(subject)) ? test(subject) : []);
}
function fileOf({ phpClass, method }) {
    return (method?.declaredIn ?? phpClass).file;
}
function violation(rule, name, place, { fact, line, help, ...rest }) {
    const finding = `\`${name}\` ${fact}.`;
    return {
        ...place,
        line: line ?? place.line,
        message: rule.message ?? finding,
        help: `${rule.message ? `${finding} ` : ''}${rule.help ?? help}`,
        ...rest,
    };
}

// EXTERNAL MODULE: ./build/js/policy/origin.js
var origin = __webpack_require__(6619);
// EXTERNAL MODULE: ./build/js/policy/source-lines.js
var source_lines = __webpack_require__(1838);
;// CONCATENATED MODULE: ./build/js/policy/pairing.js



function identity(symbol, target, { variant = '' }) {
    return `${(0,names/* foldCase */.SP)(symbol)}\0${(0,names/* foldCase */.SP)(target)}\0${variant}`;
}
/**
 * Finds which of the head's violations the base had too. Each old one excuses one, and those on an
 * unchanged line are paired first, so that of several alike the one that was added gets the blame.
 */
function pairViolations(before, after, comparison) {
    const { base, head, moves } = comparison;
    const asItIs = (violation) => [
        identity(violation.symbol, violation.target ?? '', violation),
    ];
    const afterMoves = (violation) => {
        const targets = violation.target ? moves.successorsOf(violation.target) : [''];
        return moves
            .successorsOf(violation.symbol)
            .flatMap((symbol) => targets.map((target) => identity(symbol, target, violation)));
    };
    const existing = new Set();
    let unpaired = before;
    const pair = (baseKeys, baseHint, headHint) => {
        if (unpaired.length === 0)
            return;
        const open = after.filter((violation) => !existing.has(violation));
        const candidates = (0,collections/* groupBy */.$z)(open, (now) => `${asItIs(now)[0]}\0${headHint(now)}`);
        unpaired = unpaired.filter((old) => {
            const keys = baseKeys(old).map((key) => `${key}\0${baseHint(old)}`);
            const match = keys
                .map((key) => candidates.get(key))
                .find((alike) => alike?.length)
                ?.shift();
            if (match)
                existing.add(match);
            return !match;
        });
    };
    const [baseLine, headLine] = [lineAndMessage(base.codebase), lineAndMessage(head.codebase)];
    const message = (violation) => violation.message;
    const nothing = () => '';
    for (const keys of [asItIs, afterMoves]) {
        pair(keys, baseLine, headLine);
        pair(keys, message, message);
        pair(keys, nothing, nothing);
    }
    return { existing, fixed: unpaired };
}
function lineAndMessage(codebase) {
    return ({ file, line, message }) => codebase.isInput(file) ? `${(0,source_lines/* codeAt */.L)(codebase, file, line)} ${message}` : message;
}

// EXTERNAL MODULE: ./build/js/policy/rules/index.js + 59 modules
var rules = __webpack_require__(4643);
;// CONCATENATED MODULE: ./build/js/policy/engine.js






function activeRules(policy) {
    return [...policy.rules].flatMap(([id, settings]) => {
        const custom = policy.custom.get(id);
        const check = custom ? customCheck(custom) : rules/* RULES */.y.find((rule) => rule.id === id);
        const { severity } = settings;
        return check && severity !== 'off' ? [{ id, check, settings, severity }] : [];
    });
}
/** A rule's findings as new, existing or fixed. Waivers come later. */
function runRule(rule, head, comparison) {
    const { check, settings } = rule;
    const inspect = (revision, files) => check.inspect?.({ revision, options: settings.options, files, comparison }) ?? [];
    const isCovered = coverage(settings, head, comparison);
    const report = (violations, state) => violations.filter(isCovered).map((violation) => toFinding(rule, violation, state));
    if (!comparison)
        return report(inspect(head, head.codebase.files), 'new');
    const after = inspect(head, comparison.changedFiles);
    const before = inspect(comparison.base, comparison.replacedFiles);
    const { existing, fixed } = pairViolations(before, after, comparison);
    const added = after.filter((violation) => !existing.has(violation));
    // A finding in a file that can no longer be read is not known to be fixed.
    const readable = fixed.filter(({ file }) => !head.codebase.unreadable.has(comparison.moves.fileInHead(file)));
    // Nor is a warning that has given way to an error.
    const worsened = new Set(added.filter(({ ceiling }) => !ceiling).map(({ symbol }) => symbol));
    const mended = readable.filter(({ symbol, ceiling, target }) => !ceiling || target || !worsened.has(symbol));
    return [
        ...report([...added, ...(check.compare?.(comparison, settings.options) ?? [])], 'new'),
        ...report([...existing], 'existing'),
        ...report(mended, 'fixed'),
    ];
}
/** Applies a rule's `include` and `exclude`. A file that the change moves away is still covered. */
function coverage({ include, exclude }, head, comparison) {
    if (include.length === 0 && exclude.length === 0)
        return () => true;
    const [isIncluded, isExcluded] = [(0,patterns/* pathMatcher */.k)(include), (0,patterns/* pathMatcher */.k)(exclude)];
    const covers = (files) => (include.length === 0 || files.some(isIncluded)) && !files.some(isExcluded);
    return ({ symbol, file }) => {
        const files = [file, ...(0,origin/* originsOf */.T)(symbol, head.codebase).files];
        return covers(files) || covers(files.map((path) => comparison?.moves.fileInBase(path) ?? path));
    };
}
function toFinding(rule, violation, state) {
    const { symbol, target = null, ceiling, variant, file, line, ...texts } = violation;
    const severity = ceiling && (0,config_severity/* isAtLeast */.du)(rule.severity, ceiling) ? ceiling : rule.severity;
    return { rule: rule.id, severity, state, symbol, target, file, line, ...texts };
}


/***/ })

};
