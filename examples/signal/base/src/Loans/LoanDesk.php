<?php

namespace App\Loans;

use JustSteveKing\Signal\Attributes\Service;

#[Service('Applies the lending rules')]
final class LoanDesk
{
    /** @var array<string, string> */
    private array $dueDates = [];

    public function lend(string $isbn): string
    {
        return $this->dueDates[$isbn] = date('Y-m-d', strtotime('+28 days'));
    }

    public function cancel(string $isbn): void
    {
        unset($this->dueDates[$isbn]);
    }
}
