package org.fleetlife.web;

import jakarta.ws.rs.core.Response;

/**
 * A page that holds one form, which is sent back to the page's own address.
 *
 * @param back where "Cancel" leads; empty for none
 */
public record FormPage(String title, String intro, Form form, String back) {
  public Page page() {
    return Page.titled(title).intro(intro).add(Blocks.form(form, "", back));
  }

  public Response response() {
    return page().response();
  }
}
