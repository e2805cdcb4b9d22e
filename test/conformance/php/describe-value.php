<?php
// A value as text, with paths from the root folder.

function value(mixed $value, string $root): string
{
    if (is_array($value)) {
        $entry = fn ($key) => value($key, $root) . ' => ' . value($value[$key], $root);
        return '[' . implode(', ', array_map($entry, array_keys($value))) . ']';
    }
    if (is_string($value)) {
        $flags = JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_LINE_TERMINATORS;
        return json_encode(str_replace("$root/", '', $value), $flags) ?: '<bytes>';
    }
    return match (true) {
        $value instanceof UnitEnum => $value::class . '::' . $value->name,
        $value instanceof Closure => 'closure',
        is_object($value) => 'new ' . $value::class,
        is_float($value) && !is_finite($value) => var_export($value, true),
        is_float($value) => preg_replace('/\.?0*e/', 'e', sprintf('%.16e', $value)),
        default => json_encode($value),
    };
}

function attempt(Closure $read, string $root): string
{
    try {
        return value(@$read(), $root);
    } catch (Throwable) {
        return '<unknown>';
    }
}
