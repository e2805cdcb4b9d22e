// The PHP side: it runs one example and writes down what happened. The verdict is not its own.

export interface Incident {
  message: string;
  file: string;
  line: number;
  /** The line of the example that led to it. */
  exampleLine: number | null;
}

export interface Thrown extends Incident {
  class: string;
  /** The first of the expected class's possible names that exists. */
  expected: string | null;
  isExpected: boolean;
}

export interface Observation {
  /** False if the autoloader or the bootstrap file did not return. */
  started: boolean;
  /** The example reached its end. */
  finished: boolean;
  thrown: Thrown | null;
  /** The first warning or notice. */
  warning: Incident | null;
  fatal: Incident | null;
}

export interface Job {
  /** The files to load first. */
  prelude: string[];
  example: string;
  expectedNames: string[];
  /** Where the observation is written. */
  report: string;
}

export const PHP_SETTINGS = [
  'zend.assertions=1',
  'assert.active=1',
  'assert.exception=1',
  'error_reporting=-1',
  'display_errors=0',
  'log_errors=0',
  'html_errors=0',
].flatMap((setting) => ['-d', setting]);

/** It runs on PHP 7.2 and later. The example is included at the top level, as a script would be. */
export const HARNESS = String.raw`<?php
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
