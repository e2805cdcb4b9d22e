<?php

// Boots the application in the current folder, and prints the status that one request gets as an
// anonymous visitor, a member and an administrator. Arguments: the installation, a verb, a path.

use Symfony\Component\HttpFoundation\Request;

[, $installed, $verb, $path] = $argv;
$loader = require "$installed/vendor/autoload.php";
$loader->addPsr4('App\\', getcwd().'/src');

$statuses = [];
foreach ([null, 'member', 'admin'] as $user) {
    $server = $user ? ['PHP_AUTH_USER' => $user, 'PHP_AUTH_PW' => 'fixture'] : [];
    $request = Request::create($path, $verb, server: $server);
    $statuses[] = (new App\Kernel('prod', false))->handle($request)->getStatusCode();
}
echo json_encode($statuses);
