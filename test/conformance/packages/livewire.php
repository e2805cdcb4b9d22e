<?php

// Requests every page of the application in the current folder, and calls every method of its
// component with the state that an administrator's page had. Prints the least privileged visitor
// who gets through each. What Livewire refuses to call is left out.

use Illuminate\Contracts\Http\Kernel;
use Illuminate\Http\Request;

require 'vendor/autoload.php';

$_SERVER = [
    'APP_ENV' => 'testing',
    'APP_KEY' => str_repeat('k', 32),
    'SESSION_DRIVER' => 'array',
    'CACHE_STORE' => 'array',
    'LOG_CHANNEL' => 'null',
] + $_SERVER;

function send(string $visitor, string $path, ?array $update = null)
{
    $app = require 'bootstrap/app.php';
    $server = ['HTTP_VISITOR' => $visitor];
    if ($update) {
        $server += ['HTTP_X_LIVEWIRE' => '1', 'CONTENT_TYPE' => 'application/json'];
    }
    $request = Request::create($path, $update ? 'POST' : 'GET', server: $server, content: json_encode($update));
    $response = $app->make(Kernel::class)->handle($request);
    $app['livewire']->flushState();
    Illuminate\View\Component::flushCache();
    Illuminate\View\Component::forgetFactory();

    return $response;
}

function firstLetIn(string $path, ?array $update = null): ?string
{
    foreach (['guest', 'member', 'admin'] as $visitor) {
        if (send($visitor, $path, $update)->isOk()) {
            return $visitor;
        }
    }

    return null;
}

$missing = send('guest', '/');
if (! $missing->isNotFound()) {
    throw new RuntimeException('The application does not start.', previous: $missing->exception);
}
$updatePath = app('livewire')->getUpdateUri();
$answers = [];
foreach (app('router')->getRoutes() as $route) {
    $path = '/'.$route->uri();
    if (! in_array('web', $route->middleware()) || str_starts_with($path, '/livewire')) {
        continue;
    }
    $page = send('admin', $path);
    if (! preg_match('/wire:snapshot="([^"]*)"/', $page->getContent(), $found)) {
        throw new RuntimeException("$path shows no component.", previous: $page->exception);
    }
    $answers[$path] = firstLetIn($path);
    $snapshot = html_entity_decode($found[1]);
    $name = json_decode($snapshot)->memo->name;
    foreach ((new ReflectionObject(app('livewire')->new($name)))->getMethods() as $method) {
        if (str_contains($method->getFileName(), '/vendor/')) {
            continue;
        }
        $calls = [['path' => '', 'method' => $method->name, 'params' => []]];
        $update = ['components' => [['snapshot' => $snapshot, 'updates' => [], 'calls' => $calls]]];
        $answers["/livewire/update#$name@$method->name"] = firstLetIn($updatePath, $update);
    }
}

echo json_encode(array_filter($answers));
