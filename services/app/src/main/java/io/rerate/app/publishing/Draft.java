package io.rerate.app.publishing;

import io.rerate.streams.book.Publication;
import io.rerate.streams.client.Settler;

/** Where a book stands on its way from an upload to a publication. */
public sealed interface Draft {
    /** Its facts are being read or priced. */
    record Working(Settler.Step step) implements Draft {}

    /** It awaits the operator. If restated, they had confirmed it, but facts that came since changed the stakes. */
    record Reviewed(Review review, boolean restated) implements Draft {}

    record Published(Publication publication) implements Draft {}

    record Failed(String reason) implements Draft {}
}
