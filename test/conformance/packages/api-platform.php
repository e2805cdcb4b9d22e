<?php

// Prints each operation of the application in the current folder, with the least privileged visitor
// who gets through it.

use Symfony\Component\HttpFoundation\Request;

require 'vendor/autoload.php';

function firstLetIn(string $verb, string $url): string
{
    foreach (['guest', 'member', 'admin'] as $visitor) {
        $server = ['CONTENT_TYPE' => $verb === 'PATCH' ? 'application/merge-patch+json' : 'application/json'];
        if ($visitor !== 'guest') {
            $server += ['PHP_AUTH_USER' => $visitor, 'PHP_AUTH_PW' => $visitor];
        }
        $response = (new App\Kernel('prod', false))->handle(Request::create($url, $verb, server: $server, content: '{}'));
        if ($response->isSuccessful()) {
            return $visitor;
        }
    }
    throw new RuntimeException("$verb $url lets no one in: $response");
}

$kernel = new App\Kernel('prod', false);
$kernel->boot();
$answers = [];
foreach ($kernel->getContainer()->get('router')->getRouteCollection() as $route) {
    if (str_starts_with($route->getDefault('_api_resource_class') ?? '', 'App\\')) {
        [$verb] = $route->getMethods();
        $url = preg_replace(['/\.\{_format\}/', '/\{\w+\}/'], ['', '7'], $route->getPath());
        $answers["$verb {$route->getPath()}"] = firstLetIn($verb, $url);
    }
}

echo json_encode($answers);
