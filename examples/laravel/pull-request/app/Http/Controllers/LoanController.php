<?php

namespace App\Http\Controllers;

use App\Jobs\CancelLoan;
use App\Models\Loan;
use Illuminate\Http\Request;

class LoanController
{
    public function show(Request $request, int $id)
    {
        $loan = $request->user()->loans()->findOrFail($id);

        return view('loan', ['loan' => $loan]);
    }

    public function destroy(Loan $loan)
    {
        CancelLoan::dispatch($loan);

        return response()->noContent();
    }
}
