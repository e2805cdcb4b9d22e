export const id = 600;
export const ids = [600];
export const modules = {

/***/ 8600:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createClient: () => (/* binding */ createClient)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1351);
/* harmony import */ var _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8282);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6856);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4084);





/** For all calls together. It has room for the one minute that a secondary rate limit asks for. */
const BUDGET_MS = 75_000;
const REQUEST_LIMIT_MS = 10_000;
const RETRIES = 2;
const TOO_LATE = 'no answer in time';
/** A client that retries, but is done within its budget whatever the server does. */
function createClient(token, apiUrl) {
    const deadline = Date.now() + BUDGET_MS;
    const isWorthWaiting = (seconds, _options, _client, retries) => retries < RETRIES && Date.now() + seconds * 1000 < deadline;
    const options = {
        baseUrl: apiUrl,
        userAgent: 'signal-gate',
        request: { fetch: boundedFetch(apiUrl, deadline), log: { warn: () => undefined } },
        // The throttling plug-in has the rate limits, so 429 is not retried here.
        retry: { retries: RETRIES, doNotRetry: [400, 401, 403, 404, 410, 413, 422, 429, 451] },
        throttle: { onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting },
    };
    const client = (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, options, nameSecondaryLimits, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_3__/* .retry */ .L, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_4__/* .throttling */ .A);
    client.hook.before('request', (request) => {
        if (Date.now() >= deadline)
            throw new Error(TOO_LATE);
        // The retry plug-in counts in this object. Shared, it would lengthen every later pause.
        request.request = { ...request.request };
    });
    return client;
}
/** The throttling plug-in knows a secondary limit by its wording alone, which not all replies have. */
function nameSecondaryLimits(client) {
    client.hook.error('request', (error) => {
        const headers = 'response' in error ? error.response?.headers : undefined;
        const isPrimary = headers?.['x-ratelimit-remaining'] === '0' && !headers['retry-after'];
        if ((0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .isRateLimit */ .a5)(error) && !isPrimary) {
            error.message = `Secondary rate limit (HTTP ${(0,_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error)})`;
        }
        throw error;
    });
}
function boundedFetch(apiUrl, deadline) {
    const proxyAwareFetch = _actions_github_lib_utils__WEBPACK_IMPORTED_MODULE_1__/* .defaults */ .NT.request?.fetch;
    const { origin } = new URL(apiUrl);
    return async (url, init) => {
        // The address of a next page comes from the reply, and the token would go with it.
        if (typeof url !== 'string' || new URL(url).origin !== origin) {
            throw new Error(`the reply points away from ${origin}`);
        }
        const limit = Math.min(REQUEST_LIMIT_MS, deadline - Date.now());
        if (limit <= 0)
            throw new Error(TOO_LATE);
        const timeout = new AbortController();
        setTimeout(() => timeout.abort(new Error(TOO_LATE)), limit).unref();
        const response = await proxyAwareFetch(url, { ...init, signal: timeout.signal });
        // Octokit takes a body that breaks off for an empty one, which would read as "no comments".
        const body = await response.arrayBuffer();
        return new Response(body.byteLength > 0 ? body : null, response);
    };
}


/***/ })

};
