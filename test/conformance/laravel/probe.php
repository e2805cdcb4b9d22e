<?php

// Boots the application in the folder that a JSON file names, and prints `route:list` with the
// status that each route gives to an anonymous visitor, a member and an administrator.

use Illuminate\Contracts\Console\Kernel as ConsoleKernel;
use Illuminate\Contracts\Http\Kernel as HttpKernel;
use Illuminate\Http\Request;

const KEY = 'a key of exactly thirty-two byte';

$folder = json_decode(file_get_contents($argv[1]));
foreach (['APP_ENV' => 'testing', 'APP_KEY' => KEY] as $name => $value) {
    $_SERVER[$name] = $value;
}
require "$folder/vendor/autoload.php";
$app = require "$folder/bootstrap/app.php";
$app->instance('request', Request::create('/'));
$http = $app->make(HttpKernel::class);
$console = $app->make(ConsoleKernel::class);
// Without `-vv` the command empties the router's middleware groups.
$console->call('route:list', ['--json' => true, '-vv' => true]);
$listed = json_decode($console->output(), true, flags: JSON_THROW_ON_ERROR);

$statusFor = function (array $route, string $verb, string $user) use ($app, $http): int {
    $url = rtrim('http://'.($route['domain'] ?? 'localhost').'/'.$route['uri'], '/');
    $url = preg_replace('/\{.+?\}/', '7', $url);
    // Every request is signed, so that `signed` turns nobody away.
    $request = Request::create("$url?signature=".hash_hmac('sha256', $url, KEY), $verb);
    $request->headers->set('X-User', $user);
    $app['auth']->forgetGuards();
    $app['auth']->setDefaultDriver('web');

    return $http->handle($request)->getStatusCode();
};

$routes = [];
foreach ($listed as $route) {
    $verbs = array_diff(explode('|', $route['method']), ['HEAD']);
    $statuses = array_map(fn ($user) => $statusFor($route, reset($verbs), $user), ['', 'member', 'admin']);
    $routes[] = array_intersect_key($route, array_flip(['domain', 'method', 'uri', 'name', 'action'])) + ['statuses' => $statuses];
}
echo json_encode($routes);
