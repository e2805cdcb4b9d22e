<?php
// For each expression in a JSON list, PHP's own print of its syntax tree, which a failed assertion
// gives. Null for one that does not parse.

function tree(string $code): ?string
{
    try {
        eval("assert(false && ($code));");
    } catch (AssertionError $failure) {
        return $failure->getMessage();
    } catch (ParseError) {
    }
    return null;
}

error_reporting(0);
echo json_encode(array_map('tree', json_decode(file_get_contents($argv[1]))));
