package org.fleetlife.home;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.Authenticated;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Redirect;
import org.jboss.resteasy.reactive.RestPath;

/** The manual, which is the project's {@code docs} folder, inside the application. */
@Path("/help")
@Authenticated
public class ManualPages {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());
  private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
  private static final TextContentRenderer TEXT = TextContentRenderer.builder().build();
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder()
          .extensions(TABLES)
          .escapeHtml(true)
          .attributeProviderFactory(context -> ManualPages::anchor)
          .attributeProviderFactory(context -> ManualPages::focusable)
          .build();

  @GET
  public Response contents() {
    return Redirect.to("/help/README.md").response();
  }

  @GET
  @Path("{name: (?:guide/|methods/)?[A-Za-z-]+\\.md}")
  public Response page(@RestPath String name) throws IOException {
    try (InputStream file =
        Thread.currentThread().getContextClassLoader().getResourceAsStream("manual/" + name)) {
      if (file == null) {
        throw new NotFoundException("The manual has no such page.");
      }
      String text = new String(file.readAllBytes(), UTF_8);
      int titleEnd = text.indexOf('\n');
      return Page.titled(text.substring(0, titleEnd).replaceAll("^# |`", ""))
          .actionIf(!name.equals("README.md"), Link.to("Contents", "/help"))
          .add(Blocks.manual(HTML.render(PARSER.parse(text.substring(titleEnd)))))
          .response();
    }
  }

  @GET
  @Path("pictures/{name: [a-z-]+}.png")
  public Response picture(@RestPath String name) {
    InputStream file =
        Thread.currentThread()
            .getContextClassLoader()
            .getResourceAsStream("manual/pictures/" + name + ".png");
    if (file == null) {
      throw new NotFoundException("The manual has no such picture.");
    }
    return Response.ok(file, "image/png").build();
  }

  /** Gives a heading the id that GitHub gives it, so that one link works in both places. */
  private static void anchor(Node node, String tag, Map<String, String> attributes) {
    if (node instanceof Heading) {
      String words = TEXT.render(node).strip().toLowerCase(Locale.ROOT);
      attributes.put("id", words.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'));
    }
  }

  /** A table scrolls sideways on a narrow screen, and a keyboard must be able to scroll it. */
  private static void focusable(Node node, String tag, Map<String, String> attributes) {
    if (tag.equals("table")) {
      attributes.put("tabindex", "0");
    }
  }
}
