@import io.rerate.app.console.page.Frame
@param Frame frame
<section class="card">
    <header><h2>Upload facts</h2></header>
    @if(frame.mayWrite())
        <form class="body" method="post" action="/console/upload-facts" enctype="multipart/form-data">
            <label>CSV, Excel, JSON or JSON Lines<input type="file" name="file" required></label>
            <div class="fields">
                <label>03/04/2022 is
                    <select name="dateOrder"><option value="">Automatic</option><option value="DAY_FIRST">3 April</option><option value="MONTH_FIRST">March 4</option></select>
                </label>
                <label>Decimal mark
                    <select name="decimalMark"><option value="">Automatic</option><option value="POINT">Point</option><option value="COMMA">Comma</option></select>
                </label>
            </div>
            <div><button class="primary">Upload</button></div>
        </form>
    @else
        <p class="nothing">Sending facts needs the role writer.</p>
    @endif
</section>
