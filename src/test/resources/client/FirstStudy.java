import java.io.File;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import org.openapitools.client.ApiClient;
import org.openapitools.client.api.AccessApi;
import org.openapitools.client.api.ImportAndExportApi;
import org.openapitools.client.api.ReviewApi;
import org.openapitools.client.api.StudiesApi;
import org.openapitools.client.model.RecordsRequest;
import org.openapitools.client.model.StudyRequest;
import org.openapitools.client.model.StudyView;

/** The first example of the API's manual. Its arguments are an address, a password and a folder. */
public final class FirstStudy {
  public static void main(String[] arguments) throws Exception {
    ApiClient client = new ApiClient().setBasePath(arguments[0]).setReadTimeout(120_000);
    client.setUsername("admin");
    client.setPassword(arguments[1]);
    client.setBearerToken(new AccessApi(client).issueToken(null, null).getToken());

    importFile(client, "units", new File(arguments[2], "units.csv"));
    importFile(client, "events", new File(arguments[2], "events.csv"));

    StudiesApi studies = new StudiesApi(client);
    StudyView fit =
        studies.saveStudy(
            new StudyRequest()
                .kind("life-fit")
                .input(Map.of("distribution", "weibull"))
                .records(new RecordsRequest().type("Generator 30 kW")));
    StudyView overhaul =
        studies.saveStudy(
            new StudyRequest()
                .kind("overhaul-interval")
                .from(fit.getId())
                .input(Map.of("overhaulCost", 9500, "tolerance", 0.05)));

    File pdf = new ReviewApi(client).exportStudy("pdf", overhaul.getId());
    if (pdf.length() == 0 || !pdf.delete()) {
      throw new IllegalStateException("The study's PDF did not arrive");
    }
    System.out.println(overhaul.getAnswer());
  }

  /** Leaves every optional parameter null, however many the route has come to have. */
  private static void importFile(ApiClient client, String table, File file) throws Exception {
    Method method =
        Arrays.stream(ImportAndExportApi.class.getMethods())
            .filter(each -> each.getName().equals("importFile"))
            .findFirst()
            .orElseThrow();
    method.invoke(
        new ImportAndExportApi(client),
        Arrays.copyOf(new Object[] {table, file}, method.getParameterCount()));
  }
}
