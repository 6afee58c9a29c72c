<?php

namespace App;

use Illuminate\{Cookie, Foundation\Http, Routing, Session, View};

class Kernel extends Http\Kernel
{
    protected $middleware = [
        Http\Middleware\TrimStrings::class,
        Http\Middleware\ConvertEmptyStringsToNull::class,
    ];

    protected $middlewareGroups = [
        'web' => [
            Cookie\Middleware\EncryptCookies::class,
            Cookie\Middleware\AddQueuedCookiesToResponse::class,
            Session\Middleware\StartSession::class,
            View\Middleware\ShareErrorsFromSession::class,
            Http\Middleware\VerifyCsrfToken::class,
            Routing\Middleware\SubstituteBindings::class,
        ],
    ];
}
