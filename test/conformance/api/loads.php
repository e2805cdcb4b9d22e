<?php
// Tells for each piece of code whether PHP loads it. A refusal is fatal, so each gets a process.

$verdicts = [];
foreach (json_decode(stream_get_contents(STDIN)) as $code) {
    if (pcntl_fork() === 0) {
        error_reporting(0);
        eval($code);
        exit(0);
    }
    pcntl_wait($status);
    $verdicts[] = pcntl_wexitstatus($status) === 0;
}
echo json_encode($verdicts);
