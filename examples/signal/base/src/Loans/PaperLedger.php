<?php

namespace App\Loans;

use JustSteveKing\Signal\Attributes\{Deprecated, Repository};

#[Repository('The loans from before the desk had a computer')]
#[Deprecated('Use LoanDesk instead', since: '2.0')]
final class PaperLedger
{
    public static function extend(string $isbn): void
    {
        error_log("Renewed $isbn");
    }
}
