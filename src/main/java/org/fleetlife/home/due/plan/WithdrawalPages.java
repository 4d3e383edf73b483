package org.fleetlife.home.due.plan;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.fleetlife.study.Studies;
import org.fleetlife.study.Study;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** The form with which a manager ends a plan. */
@Path("/due/plans/{id}/withdraw")
@RolesAllowed(Roles.MANAGER)
public class WithdrawalPages {
  private final Withdrawals withdrawals;
  private final Studies studies;
  private final Forms forms;
  private final Viewer viewer;

  WithdrawalPages(Withdrawals withdrawals, Studies studies, Forms forms, Viewer viewer) {
    this.withdrawals = withdrawals;
    this.studies = studies;
    this.forms = forms;
    this.viewer = viewer;
  }

  static String path(long studyId) {
    return "/due/plans/" + studyId + "/withdraw";
  }

  @GET
  public Response form(@RestPath long id) {
    return page(id).response();
  }

  @POST
  public Response withdraw(@RestPath long id) {
    return forms.submit(
        page(id),
        Withdrawals.WithdrawalInput.class,
        input -> {
          withdrawals.withdraw(id, input, viewer.actor());
          return Redirect.to(Study.path(id)).saying("The plan is withdrawn.");
        });
  }

  private FormPage page(long id) {
    return new FormPage(
        "Withdraw the plan: " + studies.get(id).content().title(),
        "Its work leaves the due list at once, and the plans that it replaced do not come back. If"
            + " it is for one site, that site then follows any plan for every site. This cannot be"
            + " undone, but a re-run of the study can be approved.",
        Form.of(Field.of(Field.Type.LONG_TEXT, "reason", "Reason")).button("Withdraw the plan"),
        Study.path(id));
  }
}
