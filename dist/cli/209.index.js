export const id = 209;
export const ids = [209];
export const modules = {

/***/ 9209:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   define: () => (/* binding */ define),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2027);
/* harmony import */ var _package_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1968);
/* harmony import */ var _policy_rules_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4643);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4362);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(630);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6934);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8894);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4051);









function define(command) {
    command.argument('<rule>', 'a rule, as `signal-gate rules` lists it');
}
function run(command) {
    const [id = ''] = command.args;
    const builtIn = _policy_rules_index_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y.map((rule) => rule.id);
    if (builtIn.includes(id)) {
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .printReport */ .Y_)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)((0,_package_js__WEBPACK_IMPORTED_MODULE_2__/* .packageFile */ .nR)(`docs/rules/${id}.md`), 'utf8'));
        return _command_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.passed;
    }
    const { custom } = new _project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M({ ...(0,_command_js__WEBPACK_IMPORTED_MODULE_6__/* .projectOptions */ .Mh)(command), cache: false }).policy;
    const rule = custom.get(id);
    if (!rule) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u(`There is no rule \`${id}\`. ${(0,_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .suggestChoice */ .Y)(id, [...builtIn, ...custom.keys()])}`);
    }
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .printReport */ .Y_)((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .logSafe */ .sN)(`# ${id}\n\nA custom rule of this project:\n\n${JSON.stringify(rule, null, 2)}`));
    return _command_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .dc.passed;
}


/***/ })

};
