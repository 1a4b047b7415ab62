package io.rerate.app.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.rerate.app.access.Open;
import io.rerate.app.access.TokenCookie;
import io.rerate.app.access.Tokens;
import io.rerate.app.web.ProblemException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Lets a browser carry the same token as the API takes. */
@Controller
@Open
@Consumes(MediaType.ALL)
@Produces(MediaType.TEXT_HTML)
@ExecuteOn(TaskExecutors.BLOCKING)
final class SignInController {
    private static final Pattern OWN_PAGE = Pattern.compile("/console/[a-z-]+(\\?[!-~]*)?");

    private final Tokens tokens;

    SignInController(Tokens tokens) {
        this.tokens = tokens;
    }

    @Post("/login")
    HttpResponse<String> signIn(HttpRequest<?> request, Optional<String> token, Optional<String> next) {
        String page = next.filter(OWN_PAGE.asMatchPredicate()).orElse("/");
        if (!tokens.areRequired()) {
            return Html.seeOther(page);
        }
        String given = token.orElse("").strip();
        try {
            tokens.verify(given);
        } catch (ProblemException refused) {
            return Html.of(Html.PAGES.signIn(page, refused.problem().detail())).status(HttpStatus.UNAUTHORIZED);
        }
        return Html.seeOther(page).cookie(TokenCookie.of(request, given));
    }

    @Post("/logout")
    HttpResponse<String> signOut(HttpRequest<?> request) {
        return Html.seeOther("/").cookie(TokenCookie.cleared(request));
    }
}
