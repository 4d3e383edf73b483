package org.fleetlife.web;

import jakarta.annotation.Priority;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;
import jakarta.transaction.UserTransaction;
import jakarta.ws.rs.WebApplicationException;
import java.util.List;
import org.fleetlife.model.Problem;
import org.fleetlife.model.Refusal;
import org.jboss.resteasy.reactive.server.core.CurrentRequestManager;

/** Runs a route on what could be read of its body, in a transaction that is always undone. */
@ListsAllFaults
@Interceptor
@Priority(Interceptor.Priority.APPLICATION)
class PartlyReadBodies {
  private static final String UNREADABLE = "fleetlife.unreadable";

  private final UserTransaction transaction;

  PartlyReadBodies(UserTransaction transaction) {
    this.transaction = transaction;
  }

  private record Unreadable(List<Problem> problems) {}

  /** Keeps the faults for the current request's route, or refuses if it is not one of these. */
  static void note(List<Problem> problems) {
    Class<?> routes =
        CurrentRequestManager.get().getResteasyReactiveResourceInfo().getResourceClass();
    if (!routes.isAnnotationPresent(ListsAllFaults.class)) {
      throw new Refusal(problems);
    }
    Params.request().put(UNREADABLE, new Unreadable(problems));
  }

  @AroundInvoke
  Object run(InvocationContext route) throws Exception {
    Unreadable unreadable = Params.request().get(UNREADABLE);
    if (unreadable == null) {
      return route.proceed();
    }
    transaction.begin();
    try {
      throw AllFaults.without(unreadable.problems(), route::proceed);
    } catch (WebApplicationException later) {
      // As on every other route, the body's faults come before a record that is not there.
      throw new Refusal(unreadable.problems());
    } finally {
      transaction.rollback();
    }
  }
}
