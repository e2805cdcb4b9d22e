<?php

namespace App\Jobs;

use App\Models\Loan;
use App\Services\LoanDesk;
use Illuminate\Contracts\Queue\ShouldQueue;
use Illuminate\Foundation\Queue\Queueable;

class CancelLoan implements ShouldQueue
{
    use Queueable;

    public function __construct(public Loan $loan) {}

    public function handle(LoanDesk $desk): void
    {
        $desk->close($this->loan);
    }
}
