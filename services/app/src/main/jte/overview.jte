@import io.rerate.app.console.page.Frame
@import io.rerate.app.console.page.Overview
@param Frame frame
@param Overview overview
@param boolean exampleFits
@template.part.frame(frame = frame, title = "Overview", section = "overview", body = @`
    <div class="heading">
        <div><h1>Overview</h1><p>What the service is doing now</p></div>
        <button class="small" data-pause aria-pressed="false" hidden>Pause updates</button>
    </div>
    <div class="stack" data-live="/console/live/overview">@template.live.overview(frame, overview, exampleFits)</div>
`)
