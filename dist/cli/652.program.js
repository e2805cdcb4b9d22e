"use strict";exports.id=652;exports.ids=[652];exports.modules={3652:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{define:()=>init_define,run:()=>run});var external_node_fs_=__webpack_require__(3024);var external_node_path_=__webpack_require__(6760);var signal_config=__webpack_require__(6216);
var errors=__webpack_require__(2027);var frameworks=__webpack_require__(3890);var core=__webpack_require__(3223);;const{Location,enclosingFolder,leadsOut,pathInRepository,relativePath}=core.project_location_js;
var project_project=__webpack_require__(8965);var write=__webpack_require__(6013);var cli_command=__webpack_require__(7296);var names=__webpack_require__(3869);var plain_text=__webpack_require__(350);
;function quoted(text){return`'${(0,plain_text.T)(text).replaceAll("'","''")}'`};const ASKS_FOR_A_RIGHT=/role|permission|privilege|admin|owner|grant|authoriz|acl/i;const EXAMPLE_GUARDS={attributes:["A\
pp\\Security\\RequiresRole"],middleware:[],calls:[]};function policyTemplate(candidates){return`# Signal Gate judges a pull request by the policy of its base branch.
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
`}function countCandidates(candidates){return Object.values(candidates).flat().length}function guardsSection(candidates){const hasCandidates=countCandidates(candidates)>0;const entries=Object.entries(
hasCandidates?candidates:EXAMPLE_GUARDS).filter(([,names2])=>names2.length>0).flatMap(([kind,names2])=>[`  ${kind}:`,...names2.map(name=>`    ${quoted(name)}: ${levelOf(name)}`)]);return[hasCandidates?
"These look like guards of your own. Uncomment only those that really turn callers away.":"Name the attributes, middleware and calls of your own that guard an endpoint.","Give each its level: public, \
authenticated (any signed-in user) or authorized (a role or ability).","guards:",...entries].map(line=>`# ${line}`).join("\n")}function levelOf(name){return ASKS_FOR_A_RIGHT.test((0,names.EU)(name))?"\
authorized":"authenticated"};const DEFAULT_ACTION="OWNER/signal-gate@main";function jobName(folder){const words=folder.toLowerCase().match(/[a-z0-9]+/g)??[];return["signal-gate",...words].join("-")}function workflowTemplate({
action,folder,config}){const inputs=Object.entries({"working-directory":folder,config}).flatMap(([name,value])=>value?[`          ${name}: ${quoted(value)}
`]:[]);return`name: ${folder?quoted(`Signal Gate (${folder})`):"Signal Gate"}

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
${inputs.join("")}`}var terminal=__webpack_require__(4051);;const ACTION_REFERENCE=/^[\w.-]+\/[\w./-]+@[\w./+-]+$/;function init_define(command){command.option("--action <owner/repo@ref>","the Action \
to use",DEFAULT_ACTION)}function run(command){const{action}=command.opts();if(!ACTION_REFERENCE.test(action)){throw new errors.u(`--action must look like ${DEFAULT_ACTION}, not \`${action}\`.`)}const project=new project_project.
M({...(0,cli_command.Mh)(command),cache:false});const{location,configFile,policyFile}=project.layout;const folder=relativePath(location.boundary,project.folder);const workflowPath=(0,external_node_path_.
join)(location.boundary,".github/workflows",`${jobName(folder)}.yml`);const policyPath=(0,external_node_path_.resolve)(project.folder,policyFile);for(const path of[workflowPath,policyPath])requireInside(
path,location.boundary);const config=configFile===signal_config.g2?void 0:configFile;if(create(workflowPath,workflowTemplate({action,folder,config}))){if(action===DEFAULT_ACTION){(0,terminal.cN)("  Re\
place OWNER in it by the account that hosts signal-gate.")}(0,terminal.cN)(`  Once it has run, make \`${jobName(folder)}\` a required check.`)}const candidates=guardCandidates(project);if(create(policyPath,
policyTemplate(candidates))&&countCandidates(candidates)>0){(0,terminal.cN)("  Under `guards` it lists what may be guards of your own: uncomment the real ones.")}return cli_command.dc.passed}function guardCandidates(project){
try{return(0,frameworks.f4)(project.codebase(),project.policy.guards)}catch(error){if(!(error instanceof errors.u))throw error;(0,terminal.VW)([error.message]);return{attributes:[],middleware:[],calls:[]}}}
function requireInside(path,boundary){if((0,write.FK)((0,external_node_path_.dirname)(path),boundary))return;throw new errors.u(`${(0,external_node_path_.relative)(".",(0,external_node_path_.dirname)(
path))} leads out of the project, so nothing was written. Replace the link by a folder.`)}function create(path,content){const name=(0,external_node_path_.relative)(".",path);try{if((0,external_node_fs_.
lstatSync)(path,{throwIfNoEntry:false})){(0,terminal.cN)(`Kept ${name}, which exists already.`);return false}(0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path),{recursive:true});(0,
external_node_fs_.writeFileSync)(path,content,{flag:"wx"})}catch(error){throw new errors.u(`${name} cannot be written: ${(0,errors.b)(error)}`)}(0,terminal.cN)(`Wrote ${name}`);return true}}),6216:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{DS:()=>OUTPUT_FORMATS,g2:()=>CONFIG_FILE});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{CONFIG_FILE,DEFAULT_CONFIG,OUTPUT_FORMATS,
parseSignalConfig}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.config_signal_config_js}),350:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,
{F:()=>inertLine,T:()=>oneLine});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{inertLine,oneLine}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.docs_plain_text_js}),3890:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{YW:()=>readCatalogue,f4:()=>suggestGuards});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{ADAPTERS,readCatalogue,suggestGuards}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.
frameworks_index_js}),3869:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{EU:()=>shortName,N6:()=>namespaceOf,SP:()=>foldCase,
Sj:()=>resolveClassName,Ss:()=>qualify,Tl:()=>withoutLeadingBackslash,my:()=>isRelativeClassName,q:()=>sameName});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{foldCase,isRelativeClassName,
namespaceOf,qualify,resolveClassName,sameName,shortName,withoutLeadingBackslash}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.php_names_js}),8965:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{M:()=>Project});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{Project}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.project_project_js})};
;
