<?php

namespace App\Http\Controllers;

use App\Models\Loan;
use App\Services\LoanDesk;
use Illuminate\Http\Request;

class ReturnController
{
    public function __invoke(Request $request, LoanDesk $desk)
    {
        $desk->close(Loan::where('barcode', $request->input('barcode'))->firstOrFail());

        return response()->noContent();
    }
}
