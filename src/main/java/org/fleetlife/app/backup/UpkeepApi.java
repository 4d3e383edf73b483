package org.fleetlife.app.backup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Viewer;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Backups and the room on the disks. */
@Path("/api/v1/upkeep")
@Tag(name = "Upkeep")
@RolesAllowed(Roles.ADMIN)
public class UpkeepApi {
  private final UpkeepWatch watch;
  private final BackupSchedules schedules;
  private final KeptBackups backups;
  private final Viewer viewer;

  UpkeepApi(UpkeepWatch watch, BackupSchedules schedules, KeptBackups backups, Viewer viewer) {
    this.watch = watch;
    this.schedules = schedules;
    this.backups = backups;
    this.viewer = viewer;
  }

  @GET
  @Operation(summary = "The backups, the room on the disks, and what needs an admin")
  public UpkeepWatch.UpkeepStatus getUpkeep() {
    return watch.status();
  }

  @PUT
  @Path("schedule")
  @Operation(summary = "Change the schedule of backups; what is left out stays as it is")
  public BackupSchedules.BackupSchedule changeBackupSchedule(
      BackupSchedules.BackupScheduleChange change) {
    return schedules.change(change);
  }

  @POST
  @Path("backups")
  @ResponseStatus(201)
  @Operation(summary = "Make a backup in the backup folder now")
  public KeptBackups.KeptBackup takeBackup() {
    return backups.takeNow(viewer.name());
  }
}
