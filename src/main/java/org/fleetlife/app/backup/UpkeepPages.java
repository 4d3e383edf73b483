package org.fleetlife.app.backup;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.fleetlife.report.Cell;
import org.fleetlife.report.Dates;
import org.fleetlife.report.Table;
import org.fleetlife.report.Tone;
import org.fleetlife.web.Blocks;
import org.fleetlife.web.Fact;
import org.fleetlife.web.Field;
import org.fleetlife.web.Form;
import org.fleetlife.web.FormPage;
import org.fleetlife.web.Forms;
import org.fleetlife.web.Link;
import org.fleetlife.web.Page;
import org.fleetlife.web.Redirect;
import org.fleetlife.web.Roles;
import org.fleetlife.web.Room;
import org.fleetlife.web.Viewer;

/** The admin's page on backups and disks. */
@Path("/upkeep")
@RolesAllowed(Roles.ADMIN)
public class UpkeepPages {
  private final UpkeepWatch watch;
  private final BackupSchedules schedules;
  private final KeptBackups backups;
  private final Forms forms;
  private final Viewer viewer;

  UpkeepPages(
      UpkeepWatch watch,
      BackupSchedules schedules,
      KeptBackups backups,
      Forms forms,
      Viewer viewer) {
    this.watch = watch;
    this.schedules = schedules;
    this.backups = backups;
    this.forms = forms;
    this.viewer = viewer;
  }

  @GET
  public Response show() {
    UpkeepWatch.UpkeepStatus status = watch.status();
    Page page =
        Page.titled("Backups and disks")
            .intro(
                "A backup on the database's own disk is lost with that disk. Keep copies on another"
                    + " machine.")
            .action(Link.to("Change the schedule", "/upkeep/schedule"))
            .action(Link.to("How to copy and restore", "/help/backup.md"))
            .add(Blocks.facts(facts(status)))
            .add(Blocks.button("Back up now", "/upkeep/backups"))
            .add(Blocks.heading("Kept backups", List.of()))
            .add(
                Blocks.table(
                    keptTable(status),
                    "There is none in the folder yet. Back up now, or turn the schedule on."))
            .add(Blocks.heading("Room on the disks", List.of()))
            .add(
                Blocks.table(
                    diskTable(status), "The system does not tell how much room there is."));
    if (Room.databaseFolder().isEmpty()) {
      page.add(
          Blocks.text(
              "The database is on a server of its own, whose disk Fleetlife cannot see. Watch it"
                  + " there."));
    }
    return page.response();
  }

  @POST
  @Path("backups")
  public Response backUp() {
    KeptBackups.KeptBackup made = backups.takeNow(viewer.name());
    return Redirect.to("/upkeep").saying("The backup is in " + made.file() + ".").response();
  }

  @GET
  @Path("schedule")
  public Response scheduleForm() {
    return schedulePage().response();
  }

  @POST
  @Path("schedule")
  public Response changeSchedule() {
    return forms.submit(
        schedulePage(),
        BackupSchedules.BackupScheduleChange.class,
        change -> {
          schedules.change(change);
          return Redirect.to("/upkeep").saying("The schedule is saved.");
        });
  }

  private FormPage schedulePage() {
    return new FormPage(
        "Schedule of backups",
        "They go to "
            + BackupFolder.current().path()
            + ". To choose another folder, start Fleetlife with FLEETLIFE_BACKUP_DIR.",
        Form.of(
                Field.of(Field.Type.CHECKBOX, "enabled", "Back up on a schedule"),
                Field.number("everyHours", "Time between backups").unit("hours"),
                Field.number("keep", "Backups to keep")
                    .hint("Older ones are deleted once a new one has been checked."))
            .showing(schedules.current())
            .button("Save"),
        "/upkeep");
  }

  private static List<Fact> facts(UpkeepWatch.UpkeepStatus status) {
    Long age = status.lastGoodBackupAgeSeconds();
    Instant next = status.nextBackup();
    return List.of(
        Fact.of("Last good backup", age == null ? "None" : ago(Duration.ofSeconds(age))),
        Fact.of("Next backup", next == null ? "Not scheduled" : Dates.format(next)),
        Fact.of("Backups to keep", status.schedule().keep()),
        Fact.of("Size of the database", Room.describe(status.databaseBytes())));
  }

  private static String ago(Duration age) {
    if (age.toMinutes() < 2) {
      return "Just now";
    }
    if (age.toHours() < 2) {
      return age.toMinutes() + " minutes ago";
    }
    return age.toDays() < 2 ? age.toHours() + " hours ago" : age.toDays() + " days ago";
  }

  private static Table keptTable(UpkeepWatch.UpkeepStatus status) {
    return Table.of(
        "",
        List.of("Made", "File", "Size"),
        status.backups().stream()
            .map(
                backup ->
                    List.of(
                        Cell.text(Dates.format(backup.at())),
                        Cell.text(backup.file()),
                        Cell.text(Room.describe(backup.bytes()))))
            .toList());
  }

  private static Table diskTable(UpkeepWatch.UpkeepStatus status) {
    return Table.of(
        "",
        List.of("Used for", "Folder", "Free", "State"),
        status.disks().stream()
            .map(
                disk ->
                    List.of(
                        Cell.text(disk.holds()),
                        Cell.text(disk.folder()),
                        Cell.text(
                            Room.describe(disk.freeBytes())
                                + " of "
                                + Room.describe(disk.totalBytes())),
                        disk.isLow()
                            ? Cell.badge("Low", Tone.BAD)
                            : Cell.badge("Enough", Tone.GOOD)))
            .toList());
  }
}
