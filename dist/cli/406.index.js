export const id = 406;
export const ids = [406];
export const modules = {

/***/ 4406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  define: () => (/* binding */ doctest_define),
  run: () => (/* binding */ run)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(542);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(8179);
// EXTERNAL MODULE: ./build/js/collections.js
var collections = __webpack_require__(6955);
// EXTERNAL MODULE: ./build/js/config/text.js
var config_text = __webpack_require__(1614);
// EXTERNAL MODULE: ./build/js/model/namespace-readmes.js
var namespace_readmes = __webpack_require__(9201);
// EXTERNAL MODULE: ./build/js/model/symbols.js
var symbols = __webpack_require__(7245);
// EXTERNAL MODULE: ./build/js/php/docblock.js
var docblock = __webpack_require__(4122);
// EXTERNAL MODULE: ./build/js/source/tree.js
var tree = __webpack_require__(6408);
// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
// EXTERNAL MODULE: ./build/js/spelling.js
var spelling = __webpack_require__(6934);
;// CONCATENATED MODULE: ./build/js/doctest/blocks.js


const SECTION = /^(?:examples|exceptions):?$/i;
const LANGUAGE = /^php(?=$|[\s,{])/i;
/** What documentation sites put after the language: `title="Loan.php"`, `{2,4}`. */
const DECORATION = /\w+=(?:"[^"]*"|'[^']*'|[^\s,]*)|\{[^}]*\}/g;
const MARKER = /[^\s,(]*\([^)]*\)|[^\s,]+/g;
const MUST_THROW = /^must_throw(?:\(\s*([\w\\\u0080-\uffff]+)\s*\))?$/;
// With HTML on, a block inside `<!-- -->` is a comment, as it is on GitHub.
const parser = (0,markdown_it/* default */.A)({ html: true });
/** The `php` blocks of the Examples and Exceptions sections, their subsections included. */
function blocksIn(markdown) {
    const tokens = parser.parse(markdown, {});
    const blocks = [];
    let sectionLevel;
    for (const [index, token] of tokens.entries()) {
        const { type, tag, map, content } = token;
        if (type === 'heading_open' && (sectionLevel === undefined || tag <= sectionLevel)) {
            sectionLevel = SECTION.test(titleOf(tokens[index + 1])) ? tag : undefined;
        }
        const info = token.info.trim();
        if (type === 'fence' && sectionLevel && map && LANGUAGE.test(info)) {
            const expectation = expectationOf(info.replace(LANGUAGE, ''));
            blocks.push({ offset: map[0], code: content, expectation });
        }
    }
    return blocks;
}
function titleOf(inline) {
    const pieces = (inline?.children ?? []).filter(({ type }) => type === 'text');
    return pieces
        .map(({ content }) => content)
        .join('')
        .trim();
}
/** A marker that is not understood must not let the block run as if it had none. */
function expectationOf(info) {
    const markers = info.replace(DECORATION, '').match(MARKER) ?? [];
    if (markers.includes('ignore'))
        return { kind: 'ignore' };
    const unknown = markers.find((marker) => !MUST_THROW.test(marker));
    if (unknown !== undefined) {
        const fix = (0,spelling/* suggestChoice */.Y)(unknown, ['ignore', 'must_throw', 'must_throw(Class)']);
        return { kind: 'invalid', problem: `\`${unknown}\` is not a marker. ${fix}` };
    }
    const [marker, second] = markers;
    if (second)
        return { kind: 'invalid', problem: 'A block can have only one `must_throw`.' };
    return marker ? { kind: 'throw', exception: MUST_THROW.exec(marker)?.[1] } : { kind: 'succeed' };
}

;// CONCATENATED MODULE: ./build/js/doctest/examples.js







const FENCE = /(?:```|~~~)\s*php/i;
const MARKDOWN = /\.(?:md|markdown)$/i;
/**
 * Those of the inputs and their namespaces' READMEs. `paths` narrows them, and a path that holds no
 * input is read as it is: its PHP files and its Markdown files.
 */
function findExamples(codebase, paths = ['']) {
    const isChosen = (file) => paths.some((path) => (0,tree/* isWithin */.UO)(file, path));
    const others = paths
        .filter((path) => path !== '' && !codebase.files.some((file) => (0,tree/* isWithin */.UO)(file, path)))
        .flatMap((path) => codebase.snapshot.list(path))
        .filter((file) => codebase.snapshot.isFile(file));
    const code = [
        ...codebase.filesThatMayMatter(FENCE).filter(isChosen),
        ...others.filter((file) => file.endsWith('.php') && codebase.content(file).mayMatter(FENCE)),
    ];
    const pages = [
        ...(0,namespace_readmes/* namespaceReadmes */.P)(codebase).filter(({ file }) => isChosen(file)),
        ...others.filter((file) => MARKDOWN.test(file)).map((file) => pageAt(codebase, file)),
    ];
    const found = [
        ...code.flatMap((file) => examplesIn(codebase, file)),
        ...pages.flatMap(examplesOnPage),
    ];
    // The constants or properties of one statement share its docblock.
    const examples = (0,collections/* uniqueBy */.pD)(found, ({ file, line }) => `${file}:${line}`);
    return (0,collections/* sortedBy */.VW)(examples, ({ file }) => file, ({ line }) => line);
}
function pageAt({ snapshot }, file) {
    return { namespace: '', file, text: (0,config_text/* decodeText */.g)(snapshot.read(file) ?? Buffer.of(), file) };
}
function examplesOnPage({ namespace, file, text }) {
    return blocksIn(text).map(({ offset, ...block }) => ({
        ...block,
        symbol: namespace || file,
        file,
        line: offset + 1,
        names: { namespace, line: 1, imports: [] },
    }));
}
function examplesIn(codebase, file) {
    const of = ({ doc }, symbol, { names }) => (doc ? blocksInDocblock(doc) : []).map((block) => ({ ...block, symbol, file, names }));
    const globals = [...codebase.functionsIn(file), ...codebase.constantsIn(file)];
    return [
        ...globals.flatMap((declaration) => of(declaration, declaration.name, declaration)),
        ...codebase.classesIn(file).flatMap((phpClass) => {
            const { name, constants, properties, methods } = phpClass;
            const ofMember = (member, prefix = '') => of(member, (0,symbols/* memberSymbol */.zW)(name, prefix + member.name), phpClass);
            return [
                ...of(phpClass, name, phpClass),
                ...[...constants, ...methods].flatMap((member) => ofMember(member)),
                ...properties.flatMap((property) => ofMember(property, '$')),
            ];
        }),
    ];
}
/** A section that follows a tag is part of that tag's text. */
function blocksInDocblock(doc) {
    const parsed = (0,docblock/* parseDocblock */.p5)(doc);
    const lines = doc.text.split('\n');
    return [parsed, ...parsed.tags].flatMap(({ description, line }) => blocksIn(description).map(({ offset, ...block }) => {
        // The text of a tag starts lower than the tag where its type takes several lines.
        const earliest = line + offset;
        const lower = lines.slice(earliest - doc.line).findIndex((text) => FENCE.test(text));
        return { ...block, line: earliest + Math.max(0, lower) };
    }));
}

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}

// EXTERNAL MODULE: ./build/js/config/composer.js
var composer = __webpack_require__(3267);
// EXTERNAL MODULE: ./build/js/errors.js
var errors = __webpack_require__(2027);
;// CONCATENATED MODULE: ./build/js/doctest/harness.js
// The PHP side: it runs one example and writes down what happened. The verdict is not its own.
const PHP_SETTINGS = [
    'zend.assertions=1',
    'assert.active=1',
    'assert.exception=1',
    'error_reporting=-1',
    'display_errors=0',
    'log_errors=0',
    'html_errors=0',
].flatMap((setting) => ['-d', setting]);
/** It runs on PHP 7.2 and later. The example is included at the top level, as a script would be. */
const HARNESS = String.raw `<?php
namespace SignalGate\Doctest;

final class Harness
{
    public static $job;
    public static $seen = [
        'started' => false, 'finished' => false,
        'thrown' => null, 'warning' => null, 'fatal' => null,
    ];

    public static function prepare(string $jobFile): void
    {
        self::$job = json_decode(file_get_contents($jobFile));
        register_shutdown_function(function () { self::report(); });
    }

    public static function start(): void
    {
        set_error_handler(function ($level, $message, $file, $line) {
            $isHeeded = $level & error_reporting() & (E_WARNING | E_NOTICE | E_USER_WARNING | E_USER_NOTICE);
            if ($isHeeded && self::$seen['warning'] === null) {
                $trace = debug_backtrace(DEBUG_BACKTRACE_IGNORE_ARGS);
                self::$seen['warning'] = self::incident($message, $file, $line, $trace);
            }
            return false;
        });
        self::$seen['started'] = true;
    }

    public static function caught(\Throwable $thrown): void
    {
        $expected = null;
        // Asked only now, since the example may have declared the class.
        foreach (self::$job->expectedNames as $name) {
            if (class_exists($name) || interface_exists($name)) {
                $expected = $name;
                break;
            }
        }
        self::$seen['thrown'] = [
            'class' => explode("\0", get_class($thrown))[0],
            'expected' => $expected,
            'isExpected' => $expected !== null && $thrown instanceof $expected,
        ] + self::incident($thrown->getMessage(), $thrown->getFile(), $thrown->getLine(), $thrown->getTrace());
    }

    private static function incident(string $message, string $file, int $line, array $trace): array
    {
        $exampleLine = null;
        foreach (array_merge([['file' => $file, 'line' => $line]], $trace) as $frame) {
            if (($frame['file'] ?? '') === self::$job->example) {
                $exampleLine = $frame['line'];
                break;
            }
        }
        $message = substr($message, 0, 4000);
        return compact('message', 'file', 'line', 'exampleLine');
    }

    private static function report(): void
    {
        ini_set('memory_limit', '-1');
        $error = error_get_last();
        if ($error && $error['type'] & (E_ERROR | E_PARSE | E_CORE_ERROR | E_COMPILE_ERROR | E_USER_ERROR)) {
            self::$seen['fatal'] = self::incident($error['message'], $error['file'], $error['line'], []);
        }
        file_put_contents(self::$job->report, json_encode(self::$seen, JSON_INVALID_UTF8_SUBSTITUTE));
        // Destructors and other shutdown functions are still to come.
        ini_set('display_errors', 'stderr');
    }
}

Harness::prepare($argv[1]);
try {
    foreach (Harness::$job->prelude as $signalGatePrelude) {
        require_once $signalGatePrelude;
    }
    Harness::start();
    require Harness::$job->example;
    Harness::$seen['finished'] = true;
} catch (\Throwable $signalGateThrown) {
    Harness::caught($signalGateThrown);
}
`;

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./build/js/doctest/process.js

const MAX_OUTPUT_MIB = 16;
const KEPT_OUTPUT_BYTES = 2000;
/** How long a child that has left the process group may hold the pipes open. */
const DRAIN_MS = 500;
/** Runs programs so that neither they nor their children outlive their run. */
class Processes {
    constructor(cwd, timeoutMs) {
        this.cwd = cwd;
        this.timeoutMs = timeoutMs;
        this.running = new Set();
    }
    /** Rejects only if the program cannot be started. */
    run(program, args) {
        const child = (0,external_node_child_process_.spawn)(program, args, {
            cwd: this.cwd,
            stdio: ['ignore', 'pipe', 'pipe'],
            // A process group of its own, which can be killed whole.
            detached: process.platform !== 'win32',
        });
        this.running.add(child);
        let exceeded;
        const stop = (limit) => {
            exceeded ??= limit;
            killTree(child);
        };
        let timer = setTimeout(() => stop('time'), this.timeoutMs);
        let printed = 0;
        let tail = Buffer.alloc(0);
        const streams = [child.stdout, child.stderr];
        for (const stream of streams) {
            stream.on('data', (chunk) => {
                printed += chunk.length;
                tail = Buffer.concat([tail, chunk]).subarray(-KEPT_OUTPUT_BYTES);
                if (printed > MAX_OUTPUT_MIB << 20)
                    stop('output');
            });
        }
        child.on('exit', () => {
            killTree(child);
            clearTimeout(timer);
            timer = setTimeout(() => streams.forEach((stream) => stream.destroy()), DRAIN_MS);
        });
        return new Promise((resolve, reject) => {
            child.on('error', reject);
            child.on('close', (code, signal) => {
                const output = (printed > tail.length ? '…' : '') + tail.toString();
                resolve({ code, signal, exceeded, output });
            });
        }).finally(() => {
            clearTimeout(timer);
            this.running.delete(child);
        });
    }
    killAll() {
        this.running.forEach(killTree);
    }
}
function killTree({ pid, exitCode }) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        if (exitCode === null)
            (0,external_node_child_process_.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f']);
        return;
    }
    try {
        process.kill(-pid, 'SIGKILL');
    }
    catch {
        // The group has ended already.
    }
}

// EXTERNAL MODULE: ./build/js/php/names.js
var php_names = __webpack_require__(3869);
// EXTERNAL MODULE: ./build/js/php/read.js + 22 modules
var read = __webpack_require__(3167);
;// CONCATENATED MODULE: ./build/js/doctest/script.js



/** An opening tag, perhaps after comments such as a file's name. */
const OPENING_TAG = /^((?:[ \t]*(?:(?:\/\/|#).*)?\n)*[ \t]*)<\?php\b/i;
/** The block as a file, with every line at its place. A template is one already. */
function scriptOf({ code }) {
    const bare = code.replace(OPENING_TAG, '$1');
    return bare === code && code.trimStart().startsWith('<') ? code : `<?php ${bare}`;
}
/** What the `E` of `must_throw(E)` may mean: in the block, as a full name, or beside the docblock. */
function expectedNames(example) {
    const { expectation, names } = example;
    const written = expectation.kind === 'throw' ? expectation.exception : undefined;
    if (written === undefined)
        return [];
    const { scopes } = (0,read/* readPhp */.TG)(scriptOf(example), 'declarations');
    return (0,collections/* unique */.Am)([
        ...scopes.map((scope) => (0,php_names/* resolveClassName */.Sj)(written, scope)),
        (0,php_names/* withoutLeadingBackslash */.Tl)(written),
        (0,php_names/* resolveClassName */.Sj)(written, names),
    ]);
}

;// CONCATENATED MODULE: ./build/js/doctest/verdict.js


/** What PHP throws at a name that does not exist. */
const UNKNOWN_NAME = /^(?:Call to undefined |Undefined (?:class )?constant |\w+ .+ not found$)/;
/** Why the example failed, if it did. */
function problemOf({ expectation }, { exit, seen }, timeout) {
    if (exit.exceeded === 'time')
        return { message: `It did not end within ${timeout} s.` };
    if (exit.exceeded === 'output')
        return { message: `It printed more than ${MAX_OUTPUT_MIB} MiB.` };
    if (seen?.fatal)
        return { message: `Fatal error: ${seen.fatal.message}`, incident: seen.fatal };
    if (!seen)
        return endedEarly(exit);
    const { thrown, warning, started, finished } = seen;
    const mustThrow = started && expectation.kind === 'throw';
    const unmet = mustThrow ? throwProblem(expectation.exception, seen) : undefined;
    if (unmet)
        return unmet;
    if (thrown && !mustThrow)
        return { message: thrownText(thrown), incident: thrown };
    if (warning)
        return { message: `Warning: ${warning.message}`, incident: warning };
    if (exit.code === 0 && started)
        return undefined;
    return finished || thrown ? { message: `PHP ${endOf(exit)} after its end.` } : endedEarly(exit);
}
function throwProblem(exception, seen) {
    const { thrown, finished } = seen;
    const demand = `It must throw${exception ? ` ${exception}` : ''}`;
    if (!thrown)
        return { message: `${demand}, but ${finished ? 'threw nothing' : 'exited'}.` };
    const { expected } = thrown;
    if (exception && !expected && !isSlip(thrown)) {
        return { message: `${demand}, but there is no such class. It threw ${thrown.class}.` };
    }
    const isMet = isSlip(thrown)
        ? (0,php_names/* sameName */.q)(thrown.class, expected ?? '')
        : !expected || thrown.isExpected;
    return isMet
        ? undefined
        : { message: `${demand}, but failed with ${thrownText(thrown)}`, incident: thrown };
}
/** A mistake in the example is not the exception that it documents, unless it names that class. */
function isSlip({ class: name, message }) {
    if (name === 'Error')
        return UNKNOWN_NAME.test(message);
    return ['AssertionError', 'ParseError', 'CompileError'].includes(name);
}
function thrownText({ class: name, message }) {
    return message === '' ? name : `${name}: ${message}`;
}
function endedEarly(exit) {
    return { message: `PHP ${endOf(exit)}.` };
}
function endOf({ code, signal }) {
    return signal ? `was ended by ${signal}` : `exited with status ${code}`;
}

;// CONCATENATED MODULE: ./build/js/doctest/runner.js








const LINE_AFTER_FILE = /(?<=^(?::|\(| on line ))\d+/;
const LINE_OF_BRACKET = /(?<=Unclosed '.' on line )\d+/;
const INSTALL_ADVICE = 'Install the PHP command line (`apt install php-cli`, `brew install php`, or ' +
    '`shivammathur/setup-php` in GitHub Actions), or name yours with --php.';
/** Runs examples from a temporary folder, which `close` removes. */
class Runner {
    constructor(options) {
        this.options = options;
        this.scratch = (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'signal-gate-doctest-')));
        this.harness = (0,external_node_path_.join)(this.scratch, 'harness.php');
        this.jobs = 0;
        this.processes = new Processes(options.folder, options.timeout * 1000);
        (0,external_node_fs_.writeFileSync)(this.harness, HARNESS);
    }
    async run(example, prelude) {
        const base = (0,external_node_path_.join)(this.scratch, String(++this.jobs));
        const job = {
            prelude,
            example: `${base}.php`,
            expectedNames: expectedNames(example),
            report: `${base}.report`,
        };
        (0,external_node_fs_.writeFileSync)(job.example, scriptOf(example));
        (0,external_node_fs_.writeFileSync)(`${base}.job`, JSON.stringify(job));
        const run = await this.start(`${base}.job`, job.report);
        const problem = problemOf(example, run, this.options.timeout);
        if (!problem)
            return undefined;
        const { message, incident } = problem;
        const lastLine = example.code.trimEnd().split('\n').length;
        const localize = (text) => this.localize(text, job.example, example);
        const isElsewhere = incident && incident.file !== job.example;
        return {
            line: example.line + Math.min(incident?.exampleLine ?? 0, lastLine),
            message: localize(isElsewhere ? message : message.replace(LINE_OF_BRACKET, below(example.line))),
            origin: isElsewhere ? localize(`${incident.file}:${incident.line}`) : undefined,
            output: localize(run.exit.output),
        };
    }
    close() {
        this.processes.killAll();
        (0,external_node_fs_.rmSync)(this.scratch, { recursive: true, force: true });
    }
    async start(jobFile, report) {
        const { php } = this.options;
        const exit = await this.processes
            .run(php, [...PHP_SETTINGS, this.harness, jobFile])
            .catch((error) => {
            const cause = error.code === 'ENOENT' ? 'was not found' : `failed: ${(0,errors/* messageOf */.b)(error)}`;
            throw new errors/* GateError */.u(`doctest needs PHP, and \`${php}\` ${cause}. ${INSTALL_ADVICE}`);
        });
        const written = !exit.exceeded && (0,external_node_fs_.existsSync)(report) ? (0,external_node_fs_.readFileSync)(report, 'utf8') : '';
        return { exit, seen: written ? JSON.parse(written) : undefined };
    }
    /** PHP's messages name the temporary file and its lines, and this machine's folders. */
    localize(text, script, { file, line }) {
        const [first = '', ...rest] = text.split(script);
        return [first, ...rest.map((after) => after.replace(LINE_AFTER_FILE, below(line)))]
            .join(file)
            .replaceAll(this.scratch + external_node_path_.sep, '')
            .replaceAll(this.options.folder + external_node_path_.sep, '');
    }
}
/** Turns the number of a line in a block into its number in the file. */
function below(fenceLine) {
    return (number) => String(fenceLine + Number(number));
}

;// CONCATENATED MODULE: ./build/js/doctest/index.js
// The one part of the tool that runs the project's code. Only its own command may import it.






/** PHP runs in process groups of its own, which a terminal's Ctrl-C does not reach. */
const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
const NOT_LOADED = /Call to undefined function (\S+)\(\)|(?:Class|Interface|Trait) ["'](\S+)["'] not found/;
const EMPTY_EXAMPLE = {
    symbol: '',
    file: '',
    line: 0,
    code: '',
    expectation: { kind: 'succeed' },
    names: { namespace: '', line: 1, imports: [] },
};
/** The outcomes are in the order of the examples. */
async function runExamples(examples, options) {
    const runner = new Runner(options);
    const limit = pLimit(options.jobs);
    const interrupt = (signal) => {
        runner.close();
        process.kill(process.pid, signal);
    };
    for (const signal of INTERRUPTIONS)
        process.once(signal, interrupt);
    try {
        await requireWorking(runner, [], `\`${options.php}\` does not work as a PHP command line.`);
        if (examples.length === 0)
            return [];
        const prelude = preludeOf(options);
        await requireWorking(runner, prelude, 'The autoloader or the bootstrap file fails.');
        const outcomes = await limit.map(examples, (example) => outcomeOf(example, runner, prelude));
        return outcomes.map((outcome) => withLoadingAdvice(outcome, prelude, options));
    }
    finally {
        for (const signal of INTERRUPTIONS)
            process.off(signal, interrupt);
        limit.clearQueue();
        runner.close();
    }
}
/** What would fail every example is said once. */
async function requireWorking(runner, prelude, problem) {
    const failure = await runner.run(EMPTY_EXAMPLE, prelude);
    if (!failure)
        return;
    const { message, origin, output } = failure;
    const lines = [`${problem} ${message}`, origin && `at ${origin}`, output.trim()];
    throw new errors/* GateError */.u(lines.filter(Boolean).join('\n'));
}
function preludeOf({ folder, vendorFolder, bootstrap }) {
    const autoloader = (0,external_node_path_.join)(folder, vendorFolder, 'autoload.php');
    const isInstalled = (0,external_node_fs_.existsSync)(autoloader);
    if (!isInstalled && bootstrap === undefined && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, composer/* COMPOSER_FILE */.OT))) {
        throw new errors/* GateError */.u(`${vendorFolder}/autoload.php does not exist. Run \`composer install\`, ` +
            'or name a file that loads the code with --bootstrap.');
    }
    return [...(isInstalled ? [autoloader] : []), ...(bootstrap === undefined ? [] : [bootstrap])];
}
/** Examples that need none of the project's code run without an autoloader. The others cannot. */
function withLoadingAdvice(outcome, prelude, options) {
    const { failure } = outcome;
    const [, functionName, className] = NOT_LOADED.exec(failure?.message ?? '') ?? [];
    const name = functionName ?? className;
    const file = name && options.fileDeclaring(name);
    if (!failure || !file)
        return outcome;
    if (prelude.length === 0) {
        throw new errors/* GateError */.u(`There is no autoloader, so the examples cannot load \`${name}\` from ${file}. ` +
            `Add a ${composer/* COMPOSER_FILE */.OT} and run \`composer install\`, ` +
            'or name a file that loads the code with --bootstrap.');
    }
    const advice = `${file} declares it, but is not loaded. Check \`autoload\` in ${composer/* COMPOSER_FILE */.OT}.`;
    return { ...outcome, failure: { ...failure, message: `${failure.message}. ${advice}` } };
}
async function outcomeOf(example, runner, prelude) {
    const { symbol, file, line, expectation } = example;
    if (expectation.kind === 'ignore')
        return { symbol, file, line, status: 'ignored' };
    const failure = expectation.kind === 'invalid'
        ? { line, message: expectation.problem, output: '' }
        : await runner.run(example, prelude);
    return { symbol, file, line, status: failure ? 'failed' : 'passed', failure };
}

// EXTERNAL MODULE: ./build/js/project/project.js + 7 modules
var project_project = __webpack_require__(4362);
// EXTERNAL MODULE: ./build/js/queries.js
var queries = __webpack_require__(514);
// EXTERNAL MODULE: ./build/js/report/escape.js
var report_escape = __webpack_require__(630);
// EXTERNAL MODULE: ./build/js/report/xml.js
var xml = __webpack_require__(8916);
;// CONCATENATED MODULE: ./build/js/report/doctest.js




const RENDERERS = { text: asText, junit: asJunit };
const DOCTEST_FORMATS = Object.keys(RENDERERS);
function renderDoctests(format, outcomes) {
    return RENDERERS[format](outcomes);
}
function howMany(outcomes, wanted) {
    return outcomes.filter(({ status }) => status === wanted).length;
}
function asText(outcomes) {
    const failures = outcomes.flatMap(({ symbol, file, failure }) => {
        if (!failure)
            return [];
        const { line, message, origin, output } = failure;
        const printed = output.trim() === '' ? [] : output.trimEnd().split(/\r?\n/);
        const details = [
            ...message.split(/\r?\n/),
            ...(origin ? [`at ${origin}`] : []),
            ...printed.map((text) => `| ${text}`),
        ];
        return [`${file}:${line}: ${symbol}`, ...details.map((text) => `  ${text}`), ''];
    });
    const totals = ['passed', 'failed', 'ignored'].map((status) => `${howMany(outcomes, status)} ${status}`);
    return (0,report_escape/* textDocument */.T6)([...failures, `${(0,spelling/* plural */.LS)(outcomes.length, 'example')}: ${totals.join(', ')}`]);
}
/** A suite for each file. */
function asJunit(outcomes) {
    const totals = (name, some) => ({
        name,
        tests: some.length,
        failures: howMany(some, 'failed'),
        errors: 0,
        skipped: howMany(some, 'ignored'),
    });
    const suites = [...(0,collections/* groupBy */.$z)(outcomes, ({ file }) => file)].flatMap(([file, some]) => (0,xml/* element */.N)('testsuite', totals(file, some), some.flatMap(testCase)));
    return (0,xml/* xmlDocument */.R)((0,xml/* element */.N)('testsuites', totals('signal-gate doctest', outcomes), suites));
}
function testCase({ symbol, file, line, status, failure }) {
    const name = `${symbol} (${file}:${line})`;
    const attributes = { name, classname: symbol, file, line: failure?.line ?? line };
    if (!failure)
        return (0,xml/* element */.N)('testcase', attributes, status === 'ignored' ? (0,xml/* element */.N)('skipped', {}) : []);
    const { message, origin, output } = failure;
    const details = `${file}:${failure.line}: ${message}${origin ? ` (at ${origin})` : ''}`;
    return (0,xml/* element */.N)('testcase', attributes, [
        ...(0,xml/* element */.N)('failure', { message }, details),
        ...(output === '' ? [] : (0,xml/* element */.N)('system-out', {}, output)),
    ]);
}

// EXTERNAL MODULE: ./build/js/source/write.js
var write = __webpack_require__(6013);
// EXTERNAL MODULE: ./build/js/cli/command.js
var cli_command = __webpack_require__(8894);
// EXTERNAL MODULE: ./build/js/cli/seconds.js
var seconds = __webpack_require__(6058);
// EXTERNAL MODULE: ./build/js/cli/terminal.js
var terminal = __webpack_require__(4051);
;// CONCATENATED MODULE: ./build/js/cli/commands/doctest.js














const DEFAULT_SECONDS = 10;
const MOST_DEFAULT_JOBS = 8;
const NONE_FOUND = 'No examples were found. They are `php` blocks under a heading `Examples` or `Exceptions`, ' +
    "in a docblock or in a namespace's README.md.";
function doctest_define(command) {
    command
        .argument('[paths...]', 'PHP files, Markdown files or folders (default: the inputs)')
        .option('--php <program>', 'the PHP command line', 'php')
        .option('--timeout <seconds>', 'the time that one example may take', seconds/* seconds */.Y, DEFAULT_SECONDS)
        .option('-j, --jobs <count>', 'how many run at once (default: one a core, up to 8)', jobCount)
        .option('--bootstrap <file>', 'a file to load after the autoloader')
        .option('--filter <text>', 'only the examples whose symbol or file has this text');
    (0,cli_command/* addReportFlags */.FU)(command, DOCTEST_FORMATS);
}
async function run(command) {
    const { php, timeout, jobs, bootstrap, filter, format, output } = command.opts();
    if (bootstrap !== undefined && !(0,external_node_fs_.existsSync)(bootstrap)) {
        throw new errors/* GateError */.u(`The bootstrap file ${bootstrap} does not exist. Correct the path.`);
    }
    const project = new project_project/* Project */.M({ ...(0,cli_command/* projectOptions */.Mh)(command), cache: false });
    const codebase = project.codebase();
    const paths = command.args.map((path) => projectPath(path, project, codebase));
    const found = findExamples(codebase, paths.length > 0 ? paths : undefined);
    (0,queries/* requireReadable */.CM)({ codebase });
    const examples = found
        .map((example) => ({ ...example, file: project.reportedPath(example.file) }))
        .filter(({ symbol, file }) => [symbol, file].some((text) => text.includes(filter ?? '')));
    if (filter !== undefined && examples.length === 0) {
        throw new errors/* GateError */.u(`No example has \`${filter}\` in its symbol or file. Correct --filter.`);
    }
    const outcomes = await runExamples(examples, {
        folder: project.folder,
        vendorFolder: codebase.composer.vendorFolder,
        // PHP starts in the project's folder, which need not be the working directory.
        php: (0,external_node_path_.basename)(php) === php ? php : (0,external_node_path_.resolve)(php),
        bootstrap: bootstrap && (0,external_node_path_.resolve)(bootstrap),
        timeout,
        fileDeclaring(name) {
            const found = codebase.findClass(name) ?? codebase.findFunction(name);
            return found && project.reportedPath(found.file);
        },
        jobs: jobs ?? Math.min((0,external_node_os_.availableParallelism)(), MOST_DEFAULT_JOBS),
    });
    (0,terminal/* printWarnings */.VW)([...project.warnings, ...(examples.length === 0 ? [NONE_FOUND] : [])]);
    (0,terminal/* printReport */.Y_)(renderDoctests(format, outcomes), output);
    return outcomes.some(({ status }) => status === 'failed') ? cli_command/* EXIT */.dc.failed : cli_command/* EXIT */.dc.passed;
}
/** A path from the working directory, as a path from the project's folder. */
function projectPath(given, { folder }, { snapshot }) {
    if (!(0,external_node_fs_.existsSync)(given))
        throw new errors/* GateError */.u(`${given} does not exist. Correct the path.`);
    if (!(0,write/* isInside */.FK)((0,external_node_path_.resolve)(given), folder)) {
        throw new errors/* GateError */.u(`${given} lies outside the project. Name that project's file with --config.`);
    }
    const path = (0,external_node_path_.relative)((0,write/* realPath */.Ye)(folder), (0,write/* realPath */.Ye)((0,external_node_path_.resolve)(given))).replaceAll(external_node_path_.sep, '/');
    if (snapshot.list(path).length > 0)
        return path;
    throw new errors/* GateError */.u(`${given} is empty, or git ignores it.`);
}
function jobCount(text) {
    const value = Number(text);
    if (Number.isInteger(value) && value > 0)
        return value;
    throw new esm/* InvalidArgumentError */.Di('Give a whole number above 0.');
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


/***/ }),

/***/ 9201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ namespaceReadmes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6955);
/* harmony import */ var _config_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1614);



const README = /(^|\/)readme\.md$/i;
const NAMESPACE_PART = /^[a-z_\u0080-\uffff][\w\u0080-\uffff]*$/i;
/**
 * The README.md files in the folders that Composer's PSR-4 map gives to namespaces, sorted by file.
 * A folder counts only if an input lies in or below it. A namespace with two folders may have two.
 */
function namespaceReadmes(codebase) {
    const { snapshot, composer } = codebase;
    const withCode = foldersAbove(codebase.files);
    const files = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(composer.psr4.flatMap(({ folder }) => snapshot.list(folder)))
        .filter((file) => README.test(file) && withCode.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)))
        .sort();
    snapshot.preload(files);
    return files.flatMap((file) => {
        const namespace = namespaceIn(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file), codebase);
        const bytes = snapshot.read(file);
        if (namespace === undefined || !bytes)
            return [];
        return [{ namespace, file, text: (0,_config_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g)(bytes, file) }];
    });
}
function foldersAbove(files) {
    const folders = new Set(files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file)));
    for (const folder of folders)
        folders.add(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(folder));
    return folders;
}
/** Where one mapped folder lies within another, the nearer decides. */
function namespaceIn(folder, { composer }) {
    const candidates = composer.psr4
        .map(({ prefix, folder: root }) => ({
        prefix: prefix.split('\\').filter(Boolean),
        rest: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${root}`, `/${folder}`).split('/').filter(Boolean),
    }))
        .filter(({ rest }) => rest.every((part) => NAMESPACE_PART.test(part)));
    const [nearest] = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedBy */ .VW)(candidates, ({ rest }) => rest.length);
    return nearest && [...nearest.prefix, ...nearest.rest].join('\\');
}


/***/ }),

/***/ 514:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bn: () => (/* binding */ listRoutes),
/* harmony export */   CM: () => (/* binding */ requireReadable),
/* harmony export */   G_: () => (/* binding */ diffDocumentation)
/* harmony export */ });
/* harmony import */ var _access_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2500);
/* harmony import */ var _diff_comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4934);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2027);
/* harmony import */ var _project_coverage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9496);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4362);
/* harmony import */ var _project_reported_changes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(208);
/* harmony import */ var _report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2346);
// The questions that the command line and the MCP server both ask of a project.







function diffDocumentation(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(options);
    const base = project.base(options);
    const comparison = (0,_diff_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .compare */ .U)(project.revisions(base));
    const changes = (0,_project_reported_changes_js__WEBPACK_IMPORTED_MODULE_5__/* .reportedChanges */ .Z)(project, comparison);
    project.close();
    requireReadable(comparison.head);
    const head = comparison.head.codebase.snapshot.commit;
    const coverage = (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageOf */ ._)(project, comparison.head, comparison.base);
    const report = { version: 1, base: base.snapshot.commit, head, changes, coverage };
    return { report, warnings: [...project.warnings, ...(0,_report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__/* .coverageWarnings */ .sk)(coverage)] };
}
function listRoutes(options) {
    const project = new _project_project_js__WEBPACK_IMPORTED_MODULE_4__/* .Project */ .M(options);
    const revision = project.revision();
    project.close();
    requireReadable(revision);
    const routes = revision.catalogue.endpoints.map(({ replaces, defaulted, implicit, records, writes, admitsNoOne, ...endpoint }) => ({
        ...endpoint,
        kind: endpoint.kind ?? 'route',
        guards: endpoint.guards.map((guard) => ({
            ...(0,_access_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .publicFields */ .p0)(guard),
            file: project.reportedPath(guard.file),
        })),
        file: project.reportedPath(endpoint.file),
    }));
    const coverage = (0,_project_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageOf */ ._)(project, revision);
    const warnings = [...project.warnings, ...(0,_report_wording_coverage_js__WEBPACK_IMPORTED_MODULE_6__/* .coverageWarnings */ .sk)(coverage)];
    return { version: 1, routes, coverage, warnings };
}
/** An answer that silently lacks what a broken file declares would mislead. */
function requireReadable({ codebase }, otherwise = 'add it to `exclude` in signal.json') {
    const faults = [...codebase.unreadable].map(([file, { line, message }]) => `${file}:${line}: ${message}`);
    if (faults.length === 0)
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .u(`${faults.sort().join('\n')}\nMend it, or ${otherwise}.`);
}


/***/ }),

/***/ 8916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ element),
/* harmony export */   R: () => (/* binding */ xmlDocument)
/* harmony export */ });
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(630);

/** The lines of an element, whose content is text or the lines of other elements. */
function element(name, attributes, content = []) {
    const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(String(value))}"`);
    const tag = name + pairs.join('');
    if (content.length === 0)
        return [`<${tag}/>`];
    if (typeof content === 'string')
        return [`<${tag}>${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .escapeXml */ .X)(content)}</${name}>`];
    return [`<${tag}>`, ...content.map((line) => `  ${line}`), `</${name}>`];
}
function xmlDocument(root) {
    return `<?xml version="1.0" encoding="UTF-8"?>\n${root.join('\n')}\n`;
}


/***/ })

};
