<?php

namespace App\Http\Controllers;

use App\Models\Loan;
use App\Services\LoanDesk;
use Illuminate\Http\Request;

class LoanController
{
    public function show(Request $request, int $id)
    {
        $loan = $request->user()->loans()->findOrFail($id);

        return view('loan', ['loan' => $loan]);
    }

    public function destroy(Loan $loan, LoanDesk $desk)
    {
        $desk->cancel($loan);

        return response()->noContent();
    }
}
