<?php
// Sends each request to each generated handler as each caller, and prints who got through.
// Usage: php run.php PLAN.json

/** The request that is being handled, and what the handler has done for it. */
final class Visit
{
    /** @var list<string> */
    public static array $caller;
    public static array $query;
    public static bool $hasWritten;

    public static function has(string $right): bool
    {
        return in_array($right, self::$caller, true);
    }

    /** The post's author is user 1. */
    public static function userId(): ?int
    {
        return self::has('signed-in') ? (self::has('owner') ? 1 : 2) : null;
    }
}

/** What both frameworks turn into an error page. Any other exception ends the run. */
interface Refusal
{
}

class Answer
{
    public function __construct(public mixed $content = null, public int $status = 200)
    {
    }
}

/** Makes an object, and the services that its constructor asks for. */
function make(string $class): object
{
    $parameters = (new ReflectionClass($class))->getConstructor()?->getParameters() ?? [];
    return new $class(...array_map(fn ($one) => make($one->getType()->getName()), $parameters));
}

function getsThrough(object $controller, string $action, array $arguments): bool
{
    Visit::$hasWritten = false;
    try {
        $status = $controller->$action(...$arguments)->status;
    } catch (Refusal) {
        $status = 403;
    }
    return $status === 200 || Visit::$hasWritten;
}

set_error_handler(fn ($level, $message, $file, $line) => throw new Error("$file:$line: $message"));

$plan = json_decode(file_get_contents($argv[1]), true, flags: JSON_THROW_ON_ERROR);
require __DIR__ . "/{$plan['standIns']}";
spl_autoload_register(function (string $class) use ($plan) {
    $file = $plan['folder'] . strtr(substr($class, strlen('App')), '\\', '/') . '.php';
    if (is_file($file)) {
        require $file;
    }
});
foreach (glob("{$plan['folder']}/Support/functions*.php") as $file) {
    require $file;
}

$admitted = [];
foreach ($plan['routes'] as $id => ['controller' => $class, 'action' => $action]) {
    $controller = make($class);
    $types = array_map(
        fn ($parameter) => $parameter->getType()->getName(),
        (new ReflectionMethod($class, $action))->getParameters(),
    );
    $arguments = argumentsFor(...$types);
    $admitted[$id] = [];
    foreach ($plan['callers'] as $index => $caller) {
        Visit::$caller = $caller;
        $outcomes = [];
        foreach ($plan['queries'] as $query) {
            Visit::$query = $query;
            $outcomes[] = getsThrough($controller, $action, $arguments);
        }
        if (in_array(true, $outcomes, true)) {
            $admitted[$id][] = $index;
        }
    }
}
echo json_encode($admitted);
