<?php
// For each source in a JSON list: null if PHP parses it, else the line of the error.

function verdict(string $source): ?int
{
    try {
        @token_get_all($source, TOKEN_PARSE);
        return null;
    } catch (CompileError $error) {
        return $error->getLine();
    }
}

echo json_encode(array_map('verdict', json_decode(file_get_contents($argv[1]))));
