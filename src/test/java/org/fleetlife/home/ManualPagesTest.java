package org.fleetlife.home;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlife.testing.Api;
import org.fleetlife.testing.Reply;
import org.fleetlife.testing.Visitor;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ManualPagesTest {
  private static final Path DOCS = Path.of("docs");
  private static final URI HELP = URI.create("/help/");
  private static final Pattern HELP_IN_SOURCE = Pattern.compile("\"/help/([^\"]+\\.md[^\"]*)\"");
  private static final Pattern DOCS_IN_README = Pattern.compile("]\\(docs/([^)]+)\\)");

  /** Released pages that the guide has largely taken over. Links to them must go on working. */
  private static final List<String> BOOKMARKED =
      List.of("walk-through.md", "attachments.md", "phone.md", "studies.md", "terms.md");

  private final Map<String, Reply> opened = new HashMap<>();

  @Test
  void everyLinkFindsItsPageAndItsHeading() throws IOException {
    Visitor reader = Visitor.as(Api.as("auditor"));
    List<URI> links = new ArrayList<>(targets(reader, "a:not([href^=http])", "href"));
    links.addAll(mentioned(Path.of("README.md"), DOCS_IN_README));
    for (Path source : files(Path.of("src", "main"), ".+\\.(java|html)")) {
      links.addAll(mentioned(source, HELP_IN_SOURCE));
    }
    BOOKMARKED.forEach(page -> links.add(HELP.resolve(page)));

    assertThat(links)
        .contains(
            HELP.resolve("guide/technician.md#log-a-planned-job"),
            HELP.resolve("due-list.md#availability"),
            HELP.resolve("pictures/fleet-review.png"))
        .allSatisfy(
            link -> {
              Reply page = open(reader, link);
              if (link.getFragment() != null) {
                assertThat(page.html().getElementById(link.getFragment())).isNotNull();
              }
            });
  }

  @Test
  void everyPictureIsShownAndIsServedAsItIsKept() throws IOException {
    Visitor reader = Visitor.as(Api.as("technician"));
    List<Path> pictures = files(DOCS, ".+\\.png");

    assertThat(targets(reader, "img", "src"))
        .isNotEmpty()
        .hasSameElementsAs(pictures.stream().map(ManualPagesTest::address).toList());
    for (Path picture : pictures) {
      Reply served = open(reader, address(picture));
      assertThat(served.header("Content-Type")).isEqualTo("image/png");
      assertThat(served.bytes()).isEqualTo(Files.readAllBytes(picture));
    }
  }

  /** Where an attribute of the chosen elements leads, over all pages of the manual. */
  private List<URI> targets(Visitor reader, String elements, String attribute) throws IOException {
    return files(DOCS, ".+\\.md").stream()
        .map(ManualPagesTest::address)
        .flatMap(
            page ->
                open(reader, page).html().select(".manual " + elements).stream()
                    .map(element -> page.resolve(element.attr(attribute))))
        .distinct()
        .toList();
  }

  private Reply open(Visitor reader, URI address) {
    return opened.computeIfAbsent(address.getPath(), path -> reader.open(path).expect(200));
  }

  private static List<URI> mentioned(Path file, Pattern link) throws IOException {
    return link.matcher(Files.readString(file))
        .results()
        .map(found -> HELP.resolve(found.group(1)))
        .toList();
  }

  private static URI address(Path file) {
    return HELP.resolve(DOCS.toUri().relativize(file.toUri()));
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().matches(pattern)).toList();
    }
  }
}
