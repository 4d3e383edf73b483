package org.fleetlife.home.availability;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Paged;
import org.fleetlife.web.Paging;

/** The cards of the types, with what their figures mean. */
@ApplicationScoped
public class TypeCards {
  static final String TITLE = "Availability and failure trend";
  private static final int ON_HOME = 6;

  private final Availabilities availabilities;

  TypeCards(Availabilities availabilities) {
    this.availabilities = availabilities;
  }

  @CheckedTemplate(basePath = "home")
  static final class Templates {
    private Templates() {}

    static native TemplateInstance types(List<TypeCard> cards);
  }

  /** Adds the largest types that have recent records, and a link where there are others. */
  public void addTo(Page page) {
    Paged<TypeAvailability> types = availabilities.page(new Paging(1, ON_HOME));
    List<TypeAvailability> shown =
        types.items().stream().filter(type -> type.failureRate() != null).toList();
    boolean more = types.hasNext() || shown.size() < types.items().size();
    page.add(
            Blocks.heading(
                TITLE, more ? List.of(Link.to("All types", "/availability")) : List.of()))
        .add(of(shown));
  }

  static TemplateInstance of(List<TypeAvailability> types) {
    return Templates.types(types.stream().map(TypeCard::of).toList());
  }
}
