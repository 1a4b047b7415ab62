@import io.rerate.app.console.page.Pager
@param Pager pager
@if(pager.isNeeded())
  <nav class="pager" aria-label="Pages of ${pager.anchor()}">
    <span>${pager.position()}</span>
    <span class="row">
      @if(pager.previous() != null)
        <a class="button small wide" href="${pager.first()}">First</a>
        <a class="button small" rel="prev" href="${pager.previous()}">Previous</a>
      @endif
      @if(pager.next() != null)
        <a class="button small" rel="next" href="${pager.next()}">Next</a>
        <a class="button small wide" href="${pager.last()}">Last</a>
      @endif
    </span>
  </nav>
@endif
