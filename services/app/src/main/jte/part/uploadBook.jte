<form class="body" method="post" action="/console/upload-book" enctype="multipart/form-data">
    <label>A rate book, as a zip of its folder<input type="file" name="file" accept=".zip,application/zip" required></label>
    <label>Measure its impact on
        <input type="date" name="on">
        <small>Leave it blank for the day that its latest program starts.</small>
    </label>
    <div><button class="primary">Check and review</button></div>
</form>
