@import io.rerate.app.console.page.Show
@import io.rerate.streams.client.Settler
@param Settler.Step step
<p>${Show.sentence(step.doing())} @if(step.total() > 0)<span class="soft">${Show.number(step.done())} of ${Show.number(step.total())}</span>@endif</p>
@if(step.total() > 0)<progress aria-label="Progress" value="${step.done()}" max="${step.total()}"></progress>
@else<progress aria-label="Progress"></progress>@endif
