package io.rerate.app.publishing;

import io.rerate.files.book.LoadedBook;
import io.rerate.ratemaking.impact.Comparison;
import io.rerate.rating.portfolio.Portfolio;
import io.rerate.streams.Cluster;
import io.rerate.streams.ClusterException;
import io.rerate.streams.RefusedException;
import io.rerate.streams.book.BookShelf;
import io.rerate.streams.client.Settler;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Reviews and publishes books in the background, one at a time, since each takes every stored fact into memory. The
 * latest few drafts are kept, on this instance only. Thread-safe.
 */
public final class Drafts implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Drafts.class);
    private static final int KEPT = 8;

    /** A small portfolio is done by then, and its operator is spared a page that only says "wait". */
    private static final Duration WORTH_WAITING = Duration.ofSeconds(3);

    private static final long HEAP_BYTES_A_FACT = 1000;

    private final Cluster cluster;
    private final BookShelf shelf;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> new Thread(work, "book-review"));
    private final Map<String, Draft> drafts = new LinkedHashMap<>();

    public Drafts(Cluster cluster, BookShelf shelf) {
        this.cluster = cluster;
        this.shelf = shelf;
    }

    /**
     * Starts to work out what a book would do, and returns the draft's id.
     *
     * @param on the day of the impact report, or null for the usual one
     * @throws RefusedException if the book could not be published whatever the facts
     */
    public String review(LoadedBook book, @Nullable LocalDate on) {
        Candidate candidate = Candidate.of(cluster, shelf, book);
        if (candidate.isCurrent()) {
            throw new RefusedException("this book is the current one, so there is nothing to publish");
        }
        Comparison comparison = Review.comparison(candidate, on);
        String id = UUID.randomUUID().toString();
        awaitBriefly(start(id, () -> new Draft.Reviewed(review(id, candidate, comparison), false)));
        return id;
    }

    public synchronized Optional<Draft> find(String id) {
        return Optional.ofNullable(drafts.get(id));
    }

    /**
     * Starts to publish a reviewed draft. Any other is left as it is, so a repeat does nothing.
     *
     * @throws RefusedException if a guard holds
     */
    public void publish(String id, Consent consent, String note) {
        Future<?> work;
        synchronized (this) {
            if (!(drafts.get(id) instanceof Draft.Reviewed reviewed)) {
                return;
            }
            if (!reviewed.review().stakes().areCoveredBy(consent)) {
                throw new RefusedException("the book was not published: accept each of its consequences first");
            }
            work = start(id, () -> publish(id, reviewed.review(), consent, note));
        }
        awaitBriefly(work);
    }

    private Draft publish(String id, Review seen, Consent consent, String note) {
        Candidate now = Candidate.of(cluster, shelf, seen.candidate().book());
        if (!now.inputs().book().equals(seen.candidate().inputs().book())) {
            throw new RefusedException("another book was published after this one was reviewed; review it again");
        }
        if (!now.inputs().equals(seen.candidate().inputs())) {
            Review again = review(id, now, Review.comparison(now, seen.on()));
            if (!again.stakes().areCoveredBy(consent) || !again.stakes().isNear(seen.stakes())) {
                return new Draft.Reviewed(again, true);
            }
        }
        return new Draft.Published(now.publish(cluster, note));
    }

    private Review review(String id, Candidate candidate, Comparison comparison) {
        long facts = candidate.inputs().records();
        if (facts * HEAP_BYTES_A_FACT > Runtime.getRuntime().maxMemory() / 2) {
            throw new RefusedException(String.format(
                    Locale.ROOT,
                    "%,d stored facts would crowd this instance's heap; use rerate impact and rerate publish, which run in a process of their own",
                    facts));
        }
        Portfolio portfolio = candidate.inputs().portfolio(cluster, step -> set(id, new Draft.Working(step)));
        set(id, working("pricing every fact under both books"));
        return Review.of(candidate, comparison, portfolio);
    }

    private Future<?> start(String id, Supplier<Draft> work) {
        set(id, working("waiting for its turn"));
        return worker.submit(() -> {
            Draft outcome = new Draft.Failed("the service could not finish; its log says why");
            try {
                outcome = work.get();
            } catch (ClusterException e) {
                outcome = new Draft.Failed(String.valueOf(e.getMessage()));
            } catch (RuntimeException | OutOfMemoryError e) {
                LOG.error("The review or publication of a book failed", e);
            } finally {
                set(id, outcome);
            }
        });
    }

    private static Draft working(String doing) {
        return new Draft.Working(new Settler.Step(doing, 0, 0));
    }

    private synchronized void set(String id, Draft draft) {
        drafts.remove(id);
        drafts.put(id, draft);
        if (drafts.size() > KEPT) {
            drafts.remove(drafts.keySet().iterator().next());
        }
    }

    private static void awaitBriefly(Future<?> work) {
        try {
            work.get(WORTH_WAITING.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
            // The draft says how it is going, or why it failed.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
