@import io.rerate.rating.book.Source
@param Source source
@if(source == Source.ILLUSTRATIVE)<span class="tag note" title="These rates are invented. No insurer published them.">Illustrative</span>@endif
