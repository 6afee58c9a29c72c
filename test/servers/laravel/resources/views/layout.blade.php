<!doctype html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="csrf-token" content="{{ csrf_token() }}">
    <title>@yield('title')</title>
    <script type="module" src="/attune/loader.js"></script>
</head>
<body>
    @if (session('status'))
        <div class="alert alert-success">{{ session('status') }}</div>
    @endif
    <h1>@yield('title')</h1>
    @yield('content')
</body>
</html>
