<?php

namespace App\Http;

use App\Loans\LoanDesk;
use JustSteveKing\Signal\Attributes\{Authorize, Controller, Route};

#[Controller('Lends books and takes them back')]
final class LoanController
{
    public function __construct(private readonly LoanDesk $desk) {}

    #[Route('POST', '/v1/loans/{isbn}', 'Borrow a book')]
    #[Authorize('loans.borrow')]
    public function borrow(string $isbn): array
    {
        return ['due' => $this->desk->lend($isbn)];
    }

    #[Route('DELETE', '/v1/loans/{isbn}', 'Cancel a loan')]
    #[Authorize('loans.view')]
    #[Authorize('loans.cancel')]
    public function cancel(string $isbn): void
    {
        $this->desk->cancel($isbn);
    }
}
