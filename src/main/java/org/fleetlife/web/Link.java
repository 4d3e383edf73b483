package org.fleetlife.web;

/**
 * A link drawn as a button or a tab. The primary one is the likeliest next step, or the open tab.
 */
public record Link(String label, String path, boolean primary) {
  public static Link to(String label, String path) {
    return new Link(label, path, false);
  }

  public static Link primary(String label, String path) {
    return new Link(label, path, true);
  }
}
