export const id = 738;
export const ids = [738];
export const modules = {

/***/ 6738:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ init_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/js/config/signal-config.js
var signal_config = __webpack_require__(6216);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/js/frameworks/index.js + 82 modules
var frameworks = __webpack_require__(2538);
// EXTERNAL MODULE: ./build/js/project/location.js + 5 modules
var project_location = __webpack_require__(2119);
// EXTERNAL MODULE: ./build/js/project/project.js + 7 modules
var project_project = __webpack_require__(4362);
// EXTERNAL MODULE: ./build/js/source/write.js
var write = __webpack_require__(6013);
// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: ./build/js/php/names.js
var names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/docs/plain-text.js
var plain_text = __webpack_require__(350);
;// CONCATENATED MODULE: ./build/js/cli/init/scalar.js

/** A YAML string. In single quotes, the backslashes of a PHP name need no escape. */
function quoted(text) {
    return `'${(0,plain_text/* oneLine */.T)(text).replaceAll("'", "''")}'`;
}

;// CONCATENATED MODULE: ./build/js/cli/init/policy.js


const ASKS_FOR_A_RIGHT = /role|permission|privilege|admin|owner|grant|authoriz|acl/i;
const EXAMPLE_GUARDS = {
    attributes: ['App\\Security\\RequiresRole'],
    middleware: [],
    calls: [],
};
/** Only `extends` is in force: the rest is commented out, and valid once it is uncommented. */
function policyTemplate(candidates) {
    return `# Signal Gate judges a pull request by the policy of its base branch.
# A change to this file therefore applies once it is merged.

# The presets are recommended, strict, library and docs-only. A path to another file works too.
extends: [recommended]

# Set a rule to off, notice, warning or error, or give it options.
# Run \`signal-gate rules\` for the list, and \`signal-gate explain RULE\` for a rule's page.
# rules:
#   require-description: warning
#   controller-authorize: { minimum: authorized, exclude: ['src/Webhook/**'] }

${guardsSection(candidates)}

# Rules of your own.
# custom:
#   writes-are-validated:
#     select: { route: { methods: [POST, PUT, PATCH] } }
#     require: { attribute: Validates }
#     message: A route that writes must document its input.

# A waiver lets a finding through, and the comment shows it to the reviewer.
# It can also stand in the code: // signal-gate-ignore RULE: reason
# waivers:
#   - rule: controller-authorize
#     symbol: 'App\\Health::ping'
#     reason: Load balancer probe

# Keep a pull request from waiving its own findings.
# allow-new-waivers: false
`;
}
function countCandidates(candidates) {
    return Object.values(candidates).flat().length;
}
function guardsSection(candidates) {
    const hasCandidates = countCandidates(candidates) > 0;
    const entries = Object.entries(hasCandidates ? candidates : EXAMPLE_GUARDS)
        .filter(([, names]) => names.length > 0)
        .flatMap(([kind, names]) => [
        `  ${kind}:`,
        ...names.map((name) => `    ${quoted(name)}: ${levelOf(name)}`),
    ]);
    return [
        hasCandidates
            ? 'These look like guards of your own. Uncomment only those that really turn callers away.'
            : 'Name the attributes, middleware and calls of your own that guard an endpoint.',
        'Give each its level: public, authenticated (any signed-in user) or authorized (a role or ability).',
        'guards:',
        ...entries,
    ]
        .map((line) => `# ${line}`)
        .join('\n');
}
function levelOf(name) {
    return ASKS_FOR_A_RIGHT.test((0,names/* shortName */.EU)(name)) ? 'authorized' : 'authenticated';
}

;// CONCATENATED MODULE: ./build/js/cli/init/workflow.js

/** A branch, because a workflow that names a tag cannot start until a release has made it. */
const DEFAULT_ACTION = 'OWNER/signal-gate@main';
/** The name of the workflow's file and of its job. Each project of a monorepo has its own. */
function jobName(folder) {
    const words = folder.toLowerCase().match(/[a-z0-9]+/g) ?? [];
    return ['signal-gate', ...words].join('-');
}
function workflowTemplate({ action, folder, config }) {
    const inputs = Object.entries({ 'working-directory': folder, config }).flatMap(([name, value]) => value ? [`          ${name}: ${quoted(value)}\n`] : []);
    return `name: ${folder ? quoted(`Signal Gate (${folder})`) : 'Signal Gate'}

# Add no \`paths\` filter: a required check that does not run blocks the merge.
on:
  pull_request:
    # A pull request that gets another base branch is only \`edited\`.
    types: [opened, synchronize, reopened, edited]
  merge_group:

permissions:
  contents: read
  pull-requests: write # for the comment and the suggestions
  statuses: write # for the commit status

jobs:
  ${jobName(folder)}:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${action}
        with:
          suggestions: true # fixes that one click applies
${inputs.join('')}`;
}

// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/commands/init.js












const ACTION_REFERENCE = /^[\w.-]+\/[\w./-]+@[\w./+-]+$/;
function init_define(command) {
    command.option('--action <owner/repo@ref>', 'the Action to use', DEFAULT_ACTION);
}
function run(command) {
    const { action } = command.opts();
    if (!ACTION_REFERENCE.test(action)) {
        throw new errors/* GateError */.u(`--action must look like ${DEFAULT_ACTION}, not \`${action}\`.`);
    }
    const project = new project_project/* Project */.M({ ...(0,cli_command/* projectOptions */.Mh)(command), cache: false });
    const { location, configFile, policyFile } = project.layout;
    const folder = (0,project_location/* relativePath */.iZ)(location.boundary, project.folder);
    const workflowPath = (0,external_node_path_.join)(location.boundary, '.github/workflows', `${jobName(folder)}.yml`);
    const policyPath = (0,external_node_path_.resolve)(project.folder, policyFile);
    for (const path of [workflowPath, policyPath])
        requireInside(path, location.boundary);
    const config = configFile === signal_config/* CONFIG_FILE */.g2 ? undefined : configFile;
    if (create(workflowPath, workflowTemplate({ action, folder, config }))) {
        if (action === DEFAULT_ACTION) {
            (0,terminal/* printNote */.cN)('  Replace OWNER in it by the account that hosts signal-gate.');
        }
        (0,terminal/* printNote */.cN)(`  Once it has run, make \`${jobName(folder)}\` a required check.`);
    }
    const candidates = guardCandidates(project);
    if (create(policyPath, policyTemplate(candidates)) && countCandidates(candidates) > 0) {
        (0,terminal/* printNote */.cN)('  Under `guards` it lists what may be guards of your own: uncomment the real ones.');
    }
    return cli_command/* EXIT */.dc.passed;
}
/** The two files are still worth having where the code cannot be read yet. */
function guardCandidates(project) {
    try {
        return (0,frameworks/* suggestGuards */.f4)(project.codebase(), project.policy.guards);
    }
    catch (error) {
        if (!(error instanceof errors/* GateError */.u))
            throw error;
        (0,terminal/* printWarnings */.VW)([error.message]);
        return { attributes: [], middleware: [], calls: [] };
    }
}
function requireInside(path, boundary) {
    if ((0,write/* isInside */.FK)((0,external_node_path_.dirname)(path), boundary))
        return;
    throw new errors/* GateError */.u(`${(0,external_node_path_.relative)('.', (0,external_node_path_.dirname)(path))} leads out of the project, so nothing was written. ` +
        'Replace the link by a folder.');
}
/** Returns whether it wrote the file. Whatever is there stays, even a link that leads nowhere. */
function create(path, content) {
    const name = (0,external_node_path_.relative)('.', path);
    try {
        if ((0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })) {
            (0,terminal/* printNote */.cN)(`Kept ${name}, which exists already.`);
            return false;
        }
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.writeFileSync)(path, content, { flag: 'wx' });
    }
    catch (error) {
        throw new errors/* GateError */.u(`${name} cannot be written: ${(0,errors/* messageOf */.b)(error)}`);
    }
    (0,terminal/* printNote */.cN)(`Wrote ${name}`);
    return true;
}


/***/ })

};
