"use strict";exports.id=39;exports.ids=[39];exports.modules={4039:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{define:()=>check_define,run:()=>run});var esm=__webpack_require__(8179);var core=__webpack_require__(3223);;const{check}=core.check_js;var severity=__webpack_require__(5354);;const{REPORT_FORMATS,renderReport}=core.
report_formats_js;var cli_command=__webpack_require__(7296);var terminal=__webpack_require__(4051);;function check_define(command){command.option("--base <ref>","what to compare with (without it, ever\
y finding is new)");(0,cli_command.t$)(command);(0,cli_command.sL)(command);const failOn=new esm.c$("--fail-on <severity>","the lowest severity that fails the check");command.addOption(failOn.choices(
severity.d$).default("error"));(0,cli_command.FU)(command,REPORT_FORMATS)}async function run(command){const{base,mergeBase,failOn,format,output}=command.opts();const result=await check({...(0,cli_command.
Mh)(command),base,mergeBase,failOn});(0,terminal.VW)(result.warnings);(0,terminal.Y_)(renderReport(format,result),output);return result.passed?cli_command.dc.passed:cli_command.dc.failed}}),5354:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{d$:()=>FAIL_ON});var _core_cjs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3223);const{FAIL_ON,SEVERITIES,isAtLeast}=_core_cjs__WEBPACK_IMPORTED_MODULE_0__.
config_severity_js})};;
