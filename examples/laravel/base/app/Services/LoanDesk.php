<?php

namespace App\Services;

use App\Models\Loan;
use Illuminate\Support\Facades\Gate;

class LoanDesk
{
    public function cancel(Loan $loan): void
    {
        Gate::authorize('cancel', $loan);

        $this->close($loan);
    }

    public function close(Loan $loan): void
    {
        $loan->delete();
    }
}
