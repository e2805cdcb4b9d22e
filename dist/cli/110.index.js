export const id = 110;
export const ids = [110];
export const modules = {

/***/ 3110:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   define: () => (/* binding */ define),
/* harmony export */   run: () => (/* binding */ run)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2027);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8894);
/* harmony import */ var _seconds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6058);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4051);





/** Clients commonly give up on a call after a minute. */
const DEFAULT_WAIT_SECONDS = 20;
function define(command) {
    command
        .option('--policy <file>', 'the policy (default: signal.policy.yml beside the configuration)')
        .option('--embedding-url <url>', 'also search by meaning, with this embedding server', httpUrl)
        .option('--embedding-model <name>', 'the model that the embedding server is to use')
        .option('--embedding-wait <seconds>', 'how long a search waits for the embedding server', _seconds_js__WEBPACK_IMPORTED_MODULE_3__/* .seconds */ .Y, DEFAULT_WAIT_SECONDS);
}
async function run(command) {
    const flags = command.opts();
    const meaning = meaningOptions(flags);
    const { serve } = await Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(78), __webpack_require__.e(234), __webpack_require__.e(384), __webpack_require__.e(343), __webpack_require__.e(403), __webpack_require__.e(178), __webpack_require__.e(362), __webpack_require__.e(820), __webpack_require__.e(437), __webpack_require__.e(986), __webpack_require__.e(643), __webpack_require__.e(540), __webpack_require__.e(385), __webpack_require__.e(852)]).then(__webpack_require__.bind(__webpack_require__, 7852));
    const { Workspace } = await Promise.all(/* import() */[__webpack_require__.e(950), __webpack_require__.e(384), __webpack_require__.e(343), __webpack_require__.e(178), __webpack_require__.e(432)]).then(__webpack_require__.bind(__webpack_require__, 9432));
    const workspace = new Workspace({ config: flags.config, policy: flags.policy }, meaning);
    await serve(workspace, (message) => (0,_terminal_js__WEBPACK_IMPORTED_MODULE_4__/* .printWarnings */ .VW)([message]));
    return _command_js__WEBPACK_IMPORTED_MODULE_2__/* .EXIT */ .dc.passed;
}
/** From the command line alone: no file of the project can have its texts sent anywhere. */
function meaningOptions(flags) {
    const { embeddingUrl: url, embeddingModel: model, embeddingWait: waitSeconds } = flags;
    if (url === undefined && model === undefined)
        return undefined;
    if (!url || !model) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u('Search by meaning needs both --embedding-url and --embedding-model.');
    }
    if (url.username || url.password) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .u('--embedding-url cannot hold a user or password. Put the key in SIGNAL_GATE_EMBEDDING_KEY.');
    }
    return { url, model, waitSeconds, key: process.env.SIGNAL_GATE_EMBEDDING_KEY?.trim() };
}
function httpUrl(text) {
    if (/^https?:\/\//i.test(text) && URL.canParse(text))
        return new URL(text);
    throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di('Give a full address, such as http://localhost:11434/api/embed.');
}


/***/ }),

/***/ 6058:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ seconds)
/* harmony export */ });
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8179);

const MOST_SECONDS = 86_400;
/** Reads a flag that gives a time limit. */
function seconds(text) {
    const value = Number(text);
    if (value > 0 && value <= MOST_SECONDS)
        return value;
    throw new commander__WEBPACK_IMPORTED_MODULE_0__/* .InvalidArgumentError */ .Di(`Give a number above 0, and at most ${MOST_SECONDS}.`);
}


/***/ })

};
