<?php
// For each expression in a JSON list, its value in the form of test/model/describe.ts.

require __DIR__ . '/describe-value.php';

error_reporting(0);
$evaluate = fn (string $code) => attempt(fn () => eval("return $code;"), '//');
echo json_encode(array_map($evaluate, json_decode(file_get_contents($argv[1]))));
