export const id = 993;
export const ids = [993];
export const modules = {

/***/ 9993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   define: () => (/* binding */ define),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var _policy_rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4643);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4362);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(630);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8894);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4051);





function define(command) {
    (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .addReportFlags */ .FU)(command, ['text', 'json']);
}
/** Lists the built-in and the custom rules, each with its severity in the project's policy. */
function run(command) {
    const { format, output } = command.opts();
    const { policy } = new _project_project_js__WEBPACK_IMPORTED_MODULE_1__/* .Project */ .M({ ...(0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .projectOptions */ .Mh)(command), cache: false });
    const custom = [...policy.custom].map(([id, { message }]) => ({
        id,
        summary: message ?? 'A custom rule.',
    }));
    const rules = [..._policy_rules_index_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y, ...custom].map(({ id, summary }) => ({
        id,
        severity: policy.rules.get(id)?.severity ?? 'off',
        summary,
    }));
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .printReport */ .Y_)(format === 'json' ? JSON.stringify({ version: 1, rules }, null, 2) : asText(rules), output);
    return _command_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed;
}
function asText(rows) {
    const width = Math.max(...rows.map(({ id }) => id.length));
    const lines = rows.map(({ id, severity, summary }) => `${id.padEnd(width)}  ${severity.padEnd(7)}  ${summary}`);
    return (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .logSafe */ .sN)(lines.join('\n'));
}


/***/ })

};
