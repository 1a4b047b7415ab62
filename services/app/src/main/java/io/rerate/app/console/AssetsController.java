package io.rerate.app.console;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.rerate.app.access.Open;
import io.rerate.app.web.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** The style sheet, script, icon and font, from the jar. */
@Controller
@Open
@Produces(MediaType.ALL)
final class AssetsController {
    private record Asset(String type, String tag, ByteBuffer content) {}

    private final Map<String, Asset> assets = new HashMap<>();

    AssetsController() throws IOException {
        add("console.css", "text/css; charset=utf-8");
        add("console.js", "text/javascript; charset=utf-8");
        add("icon.svg", "image/svg+xml");
        add("inter.woff2", "font/woff2");
        add("inter-licence.txt", "text/plain; charset=utf-8");
    }

    private void add(String name, String type) throws IOException {
        try (InputStream in = requireNonNull(AssetsController.class.getResourceAsStream(name), name)) {
            byte[] content = in.readAllBytes();
            assets.put(name, new Asset(type, "\"" + UUID.nameUUIDFromBytes(content) + "\"", ByteBuffer.wrap(content)));
        }
    }

    /** A browser asks again each time, so that an upgrade never meets an old style sheet. */
    @Get("/console/assets/{name}")
    HttpResponse<byte[]> asset(HttpRequest<?> request, String name) {
        Asset asset = assets.get(name);
        if (asset == null) {
            throw ProblemException.notFound("the console has no such file");
        }
        MutableHttpResponse<byte[]> response =
                asset.tag().equals(request.getHeaders().get(HttpHeaders.IF_NONE_MATCH))
                        ? HttpResponse.notModified()
                        : HttpResponse.ok(bytesOf(asset)).contentType(asset.type());
        return response.header(HttpHeaders.ETAG, asset.tag()).header(HttpHeaders.CACHE_CONTROL, "no-cache");
    }

    /** Browsers ask for it on a page that names no icon, such as the impact report. */
    @Get("/favicon.ico")
    HttpResponse<byte[]> icon(HttpRequest<?> request) {
        return asset(request, "icon.svg");
    }

    private static byte[] bytesOf(Asset asset) {
        byte[] bytes = new byte[asset.content().remaining()];
        asset.content().get(0, bytes);
        return bytes;
    }
}
