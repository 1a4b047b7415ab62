@import gg.jte.Content
@param String title
@param Content body
<!doctype html>
<html lang="en">
<head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${title} · Rerate</title>
    <link rel="icon" href="/console/assets/icon.svg">
    <link rel="stylesheet" href="/console/assets/console.css">
    <script src="/console/assets/console.js" defer></script>
</head>
<body>${body}</body>
</html>
