<?php
// Gives the supertypes and the reachable members of PHP's own classes.

$reachable = fn (array $members) => array_column(
    array_filter($members, fn ($member) => !$member->isPrivate()),
    'name',
);
$classes = [];
foreach (json_decode(stream_get_contents(STDIN)) as $name) {
    $class = new ReflectionClass($name);
    $classes[] = [
        'name' => $class->name,
        'isInterface' => $class->isInterface(),
        'supertypes' => [...array_keys(class_parents($name)), ...$class->getInterfaceNames()],
        'members' => [
            ...$reachable($class->getMethods()),
            ...array_map(fn ($property) => "\$$property", $reachable($class->getProperties())),
            ...array_keys($class->getConstants()),
        ],
    ];
}
echo json_encode($classes);
