package org.fleetlife.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import org.fleetlife.web.Form;

/** The templates of the home page. */
@CheckedTemplate(basePath = "home")
final class HomeBlocks {
  private HomeBlocks() {}

  static native TemplateInstance demo(boolean mayRemove);

  /** A form that carries its serial on to the form of an event. */
  static native TemplateInstance quickEntry(Form form);
}
