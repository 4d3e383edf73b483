package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Visitor;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ManualPagesTest {
  private static final Path DOCS = Path.of("docs");

  @Test
  void everyLinkToASectionFindsItsHeading() throws IOException {
    Visitor reader = Visitor.as(Api.as("auditor"));
    List<URI> links;
    try (Stream<Path> files = Files.walk(DOCS)) {
      links =
          files
              .filter(file -> file.toString().endsWith(".md"))
              .map(file -> URI.create("/help/").resolve(DOCS.toUri().relativize(file.toUri())))
              .flatMap(
                  page ->
                      open(reader, page).select("a[href*=#]:not([href^=http])").stream()
                          .map(link -> page.resolve(link.attr("href"))))
              .distinct()
              .toList();
    }
    assertThat(links).contains(URI.create("/help/installation.md#docker"));
    assertThat(links)
        .allSatisfy(
            link -> assertThat(open(reader, link).getElementById(link.getFragment())).isNotNull());
  }

  private static Document open(Visitor reader, URI page) {
    return reader.open(page.getPath()).expect(200).html();
  }
}
