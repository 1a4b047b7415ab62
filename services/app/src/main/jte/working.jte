@import io.rerate.app.console.page.Frame
@import io.rerate.app.console.page.Links
@import io.rerate.streams.client.Settler
@param Frame frame
@param String id
@param Settler.Step step
@template.part.frame(frame = frame, title = "Working out the impact", section = "rates", body = @`
    <div class="heading"><div><p class="kind">Rate change</p><h1>Working out what this book does</h1><p>Every stored fact is priced under both books. This page moves on by itself.</p></div></div>
    <section class="card">
        <div class="body" role="status" data-live="${Links.to("live/draft", "id", id)}">@template.live.draft(step)</div>
    </section>
    <noscript><p>Reload the page to see how far it has got.</p></noscript>
`)
