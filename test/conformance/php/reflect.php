<?php
// Describes classes by reflection, in the form of test/model/describe.ts, and appends one line of
// JSON for each to a file. Loading a class can be fatal, so the caller starts again after it.

require __DIR__ . '/describe-value.php';

function attributes(string $key, object $holder, string $root): Generator
{
    foreach ($holder->getAttributes() as $index => $attribute) {
        yield "$key attribute $index" => $attribute->getName();
        yield "$key attribute $index value" => attempt($attribute->getArguments(...), $root);
    }
}

function visibility(object $member): string
{
    return $member->isPublic() ? 'public' : ($member->isProtected() ? 'protected' : 'private');
}

function declaredInPhp(array $members): array
{
    return array_filter($members, fn ($member) => $member->getDeclaringClass()->isUserDefined());
}

function describe(ReflectionClass $class, string $root): Generator
{
    yield 'parent' => strtolower($class->getParentClass()->name ?? '');
    yield 'doc' => $class->getDocComment() ?: '';
    yield from attributes('class', $class, $root);

    $methods = array_filter($class->getMethods(), fn ($method) => $method->isUserDefined());
    yield 'methods' => implode(' ', array_column($methods, 'name'));
    foreach ($methods as $method) {
        $key = "method $method->name";
        $flags = ($method->isStatic() ? ' static' : '') . ($method->isAbstract() ? ' abstract' : '');
        $place = basename($method->getFileName()) . ':' . $method->getEndLine();
        $parameters = implode(', ', array_column($method->getParameters(), 'name'));
        yield $key => visibility($method) . "$flags ($parameters) of $method->class, to $place";
        yield "$key doc" => $method->getDocComment() ?: '';
        yield from attributes($key, $method, $root);
        foreach ($method->getParameters() as $parameter) {
            yield from attributes("$key \$$parameter->name", $parameter, $root);
        }
    }
    foreach (declaredInPhp($class->getProperties()) as $property) {
        if ($class->isEnum()) {
            continue;
        }
        yield "property $property->name" => visibility($property);
        yield from attributes("property $property->name", $property, $root);
    }
    foreach (declaredInPhp($class->getReflectionConstants()) as $constant) {
        yield "constant $constant->name value" => attempt($constant->getValue(...), $root);
        yield from attributes("constant $constant->name", $constant, $root);
    }
}

error_reporting(0);
$request = json_decode(file_get_contents($argv[1]));
foreach ($request->require as $file) {
    require $file;
}
foreach ($request->classes as $name) {
    try {
        $class = new ReflectionClass($name);
        // An alias, or a class of PHP's own, has no source under this name to compare with.
        $isComparable = $class->isUserDefined() && $class->name === $name;
        $all = $isComparable ? iterator_to_array(describe($class, $request->root)) : null;
        $facts = $all ? (object) array_filter($all, 'strlen') : null;
    } catch (Throwable) {
        $facts = null;
    }
    $line = json_encode($facts, JSON_INVALID_UTF8_SUBSTITUTE);
    file_put_contents($request->output, "$line\n", FILE_APPEND);
}
