<?php

use App\Http\Controllers\LoanController;
use App\Http\Controllers\ReturnController;
use Illuminate\Support\Facades\Route;

Route::view('hours', 'hours');
Route::view('login', 'login')->middleware('guest')->name('login');
Route::post('returns', ReturnController::class)->middleware('kiosk');

Route::middleware('auth')->group(function () {
    Route::get('loans/{id}', [LoanController::class, 'show']);
    Route::delete('loans/{loan}', [LoanController::class, 'destroy']);
});
