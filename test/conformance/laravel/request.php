<?php

// Boots an application, and prints the status that one request gets as an anonymous visitor, a
// member and an administrator. A JSON file names the folders, the verb and the path.

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Http\Request;

$input = json_decode(file_get_contents($argv[1]));
$_SERVER['APP_ENV'] = 'testing';
$_SERVER['APP_KEY'] = 'a key of exactly thirty-two byte';
$loader = require "$input->installed/vendor/autoload.php";
$loader->addPsr4('App\\', "$input->folder/app");
$app = require "$input->folder/bootstrap/app.php";
$kernel = $app->make(Kernel::class);

$statuses = [];
foreach (['', 'member', 'admin'] as $user) {
    $request = Request::create($input->path, $input->verb, server: ['HTTP_X_USER' => $user]);
    $statuses[] = $kernel->handle($request)->getStatusCode();
    $app['auth']->forgetGuards();
}
echo json_encode($statuses);
