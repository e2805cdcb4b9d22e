<?php

// Boots the application in the current folder. Prints what `debug:router` lists, and the
// least privileged visitor whom each request lets through. Requests are handled in this process.

use Symfony\Bundle\FrameworkBundle\Console\Application;
use Symfony\Component\Console\Input\ArrayInput;
use Symfony\Component\Console\Output\BufferedOutput;
use Symfony\Component\HttpFoundation\Request;

require 'vendor/autoload.php';

const VERBS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];
const VISITORS = ['anonymous', 'member', 'admin'];

function debugRouter(): array
{
    $application = new Application(new App\Kernel('prod', false));
    $application->setAutoExit(false);
    $application->setCatchExceptions(false);
    $output = new BufferedOutput();
    $application->run(new ArrayInput(['command' => 'debug:router', '--format' => 'json']), $output);

    return json_decode($output->fetch(), true, flags: JSON_THROW_ON_ERROR);
}

/** A route's `probe` option names more URLs to try. */
function urlsOf(array $route): array
{
    $origin = ($route['scheme'] === 'ANY' ? 'http' : $route['scheme']) . '://'
        . ($route['host'] === 'ANY' ? 'localhost' : $route['host']);
    $path = preg_replace(['/\{_locale\}/', '/\{\w+\}/'], ['fr', '7'], $route['path']);

    return [$origin . $path, "$origin$path?flag", ...$route['options']['probe'] ?? []];
}

function firstLetIn(string $name, string $verb, string $url, string $address): string
{
    foreach (VISITORS as $visitor) {
        $server = ['REMOTE_ADDR' => $address];
        if ($visitor !== 'anonymous') {
            $server += ['PHP_AUTH_USER' => $visitor, 'PHP_AUTH_PW' => 'fixture'];
        }
        $request = Request::create($url, $verb, server: $server);
        $status = (new App\Kernel('prod', false))->handle($request)->getStatusCode();
        $matched = $request->attributes->get('_route');
        if ($status >= 404 || !str_starts_with($name, $matched)) {
            throw new RuntimeException("$verb $url, meant for $name, gave $status from $matched");
        }
        if ($status === 200) {
            return $visitor;
        }
    }

    return 'nobody';
}

$answers = [];
foreach (debugRouter() as $name => $route) {
    $letIn = [];
    foreach ($route['method'] === 'ANY' ? VERBS : explode('|', $route['method']) as $verb) {
        $visitors = [];
        foreach (urlsOf($route) as $url) {
            foreach (['127.0.0.1', '192.0.2.1'] as $address) {
                $visitors[] = firstLetIn($name, $verb, $url, $address);
            }
        }
        $letIn[$verb] = implode(' or ', array_intersect([...VISITORS, 'nobody'], $visitors));
    }
    $answers[$name] = [
        'methods' => $route['method'],
        'path' => $route['path'],
        'controller' => implode('::', (array) ($route['defaults']['_controller'] ?? [])),
        'letIn' => $letIn,
    ];
}
echo json_encode($answers, JSON_THROW_ON_ERROR);
