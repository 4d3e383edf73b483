package org.fleetlife.home.due.plan;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.RestPath;

/** Ends the plans of approved studies. */
@Path("/api/v1/due/plans/{id}/withdraw")
@Tag(name = "Due list")
@RolesAllowed(Roles.MANAGER)
public class WithdrawalApi {

  private final Withdrawals withdrawals;
  private final Viewer viewer;

  WithdrawalApi(Withdrawals withdrawals, Viewer viewer) {
    this.withdrawals = withdrawals;
    this.viewer = viewer;
  }

  @POST
  @Operation(summary = "Withdraw the plan of an approved study, with a reason")
  public Withdrawals.Withdrawal withdrawPlan(@RestPath long id, Withdrawals.WithdrawalInput input) {
    return withdrawals.withdraw(id, input, viewer.actor());
  }
}
