<?php

// Prints, as JSON, every symbol of the running PHP and whether it is deprecated. It must run on PHP 7.4.

/** The text of the deprecation that an action raises, or null. */
function deprecationRaisedBy(callable $action): ?string
{
    $raised = null;
    set_error_handler(function (int $level, string $message) use (&$raised): bool {
        if ($level === E_DEPRECATED) {
            $raised = $message;
        }

        return true;
    });
    $action();
    restore_error_handler();

    return $raised;
}

/** @param ReflectionClass|ReflectionFunctionAbstract $reflection */
function deprecationOf($reflection): ?string
{
    $attributes = PHP_VERSION_ID >= 80000 ? $reflection->getAttributes('Deprecated') : [];
    if ($attributes !== []) {
        return $attributes[0]->getArguments()['message'] ?? '';
    }

    return $reflection instanceof ReflectionFunctionAbstract && $reflection->isDeprecated() ? '' : null;
}

function returnedClass(ReflectionMethod $method): ?string
{
    $type = $method->getReturnType() ?? (PHP_VERSION_ID >= 80100 ? $method->getTentativeReturnType() : null);
    $classes = array_filter(
        $type instanceof ReflectionUnionType ? $type->getTypes() : [$type],
        fn ($one) => $one instanceof ReflectionNamedType && !$one->isBuiltin(),
    );

    return count($classes) === 1 ? reset($classes)->getName() : null;
}

$symbols = [];
foreach (get_loaded_extensions() as $extension) {
    $add = function (string $symbol, ?string $deprecation, ?string $returns = null) use (&$symbols, $extension): void {
        $symbols[] = compact('symbol', 'extension', 'deprecation', 'returns');
    };
    $reflection = new ReflectionExtension($extension);
    foreach ($reflection->getFunctions() as $function) {
        $add("$function->name()", deprecationOf($function));
    }
    foreach (array_keys($reflection->getConstants()) as $name) {
        $add($name, deprecationRaisedBy(fn () => constant($name)));
    }
    foreach ($reflection->getClasses() as $class) {
        $add("$class->name::class", deprecationOf($class));
        foreach ($class->getMethods() as $method) {
            $add("$class->name::$method->name()", deprecationOf($method), returnedClass($method));
        }
        foreach ($class->getReflectionConstants() as $constant) {
            $name = "$class->name::$constant->name";
            $add($name, deprecationRaisedBy(fn () => constant($name)));
        }
    }
}
echo json_encode(['version' => PHP_VERSION, 'symbols' => $symbols]);
