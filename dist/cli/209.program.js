"use strict";exports.id=209;exports.ids=[209];exports.modules={9209:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(
__webpack_exports__,{define:()=>define,run:()=>run});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var _errors_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(2027);var _package_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
6062);var _policy_rules_index_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(6189);var _project_project_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(8965);var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(
630);var _spelling_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(6934);var _command_js__WEBPACK_IMPORTED_MODULE_7__=__webpack_require__(7296);var _terminal_js__WEBPACK_IMPORTED_MODULE_8__=__webpack_require__(
4051);function define(command){command.argument("<rule>","a rule, as `signal-gate rules` lists it")}function run(command){const[id=""]=command.args;const builtIn=_policy_rules_index_js__WEBPACK_IMPORTED_MODULE_3__.
y.map(rule2=>rule2.id);if(builtIn.includes(id)){(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__.Y_)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_package_js__WEBPACK_IMPORTED_MODULE_2__.nR)(`\
docs/rules/${id}.md`),"utf8"));return _command_js__WEBPACK_IMPORTED_MODULE_7__.dc.passed}const{custom}=new _project_project_js__WEBPACK_IMPORTED_MODULE_4__.M({...(0,_command_js__WEBPACK_IMPORTED_MODULE_7__.
Mh)(command),cache:false}).policy;const rule=custom.get(id);if(!rule){throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__.u(`There is no rule \`${id}\`. ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_6__.Y)(
id,[...builtIn,...custom.keys()])}`)}(0,_terminal_js__WEBPACK_IMPORTED_MODULE_8__.Y_)((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__.sN)(`# ${id}

A custom rule of this project:

${JSON.stringify(rule,null,2)}`));return _command_js__WEBPACK_IMPORTED_MODULE_7__.dc.passed}}),6189:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.
d(__webpack_exports__,{y:()=>RULES});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{RULES}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.policy_rules_index_js}),8965:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{M:()=>Project});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{Project}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.project_project_js})};
;
